aslgen 1

// How the loads and stores of this folder move lanes. A lane has `width` bits in a register and
// `stored` in memory. Lanes go lowest first. An inactive one touches no memory, and loads as zero.
// A load writes its registers last, so a fault leaves them as they were.

library
  // What is added to the base for a lane: its number, or up to 64 or 32 of its bits in a vector.
  type LaneOffset of enumeration {LaneOffset_NUMBER, LaneOffset_WHOLE, LaneOffset_WORD};

  type LanePlaces of record {
      base : bits(64), offset : LaneOffset, vector : integer, signed : boolean, scale : integer,
      nonTemporal : boolean, tagChecked : boolean
  };

  // Lanes side by side, from `bytes` past the base register.
  func LanesInRow(n : integer, g : integer, width : integer, stored : integer, bytes : bits(64),
                  tagChecked : boolean) => LanePlaces
  begin
      let PL = CurrentVL() DIV 8;
      return LanePlaces {
          base = GovernedBase{PL}(n, P{PL}(g), width) + bytes, offset = LaneOffset_NUMBER,
          vector = 0, signed = FALSE, scale = Log2(stored DIV 8), nonTemporal = FALSE,
          tagChecked = tagChecked
      };
  end;

  // The immediate of a row counts as much memory as a vector's lanes take.
  func LanesAtMultiple(n : integer, g : integer, width : integer, stored : integer,
                       multiple : integer) => LanePlaces
  begin
      let bytes = multiple * (CurrentVL() DIV width) * (stored DIV 8);
      return LanesInRow(n, g, width, stored, bytes[63:0], n != 31);
  end;

  func LanesAtIndex(n : integer, g : integer, width : integer, stored : integer,
                    m : integer) => LanePlaces
  begin
      return LanesInRow(n, g, width, stored, LSL(X{64}(m), Log2(stored DIV 8)), TRUE);
  end;

  func LanesAtPointers(n : integer, bytes : bits(64), nonTemporal : boolean) => LanePlaces
  begin
      return LanePlaces {
          base = bytes, offset = LaneOffset_WHOLE, vector = n, signed = FALSE, scale = 0,
          nonTemporal = nonTemporal, tagChecked = TRUE
      };
  end;

  func LanesAtOffsets(n : integer, g : integer, width : integer, m : integer, whole : boolean,
                      signed : boolean, scale : integer) => LanePlaces
  begin
      let PL = CurrentVL() DIV 8;
      return LanePlaces {
          base = GovernedBase{PL}(n, P{PL}(g), width),
          offset = if whole then LaneOffset_WHOLE else LaneOffset_WORD,
          vector = m, signed = signed, scale = scale, nonTemporal = FALSE, tagChecked = TRUE
      };
  end;

  func LaneAddress{width}(places : LanePlaces, lane : integer) => bits(64)
  begin
      if places.offset == LaneOffset_NUMBER then return places.base + (lane << places.scale); end;
      let value = Z{CurrentVL()}(places.vector)[width * lane +: Min(width, 64)];
      let offset = if places.offset == LaneOffset_WHOLE then ZeroExtend{64}(value)
                   else Extend{64}(value[31:0], !places.signed);
      return places.base + LSL(offset, places.scale);
  end;

  func LaneAccess(direction : MemOp, places : LanePlaces) => AccessDescriptor
  begin
      let contiguous = places.offset == LaneOffset_NUMBER;
      return CreateAccDescSVE(direction, places.nonTemporal, contiguous, places.tagChecked);
  end;

  // A load's `dtype` is the size in memory and then that of a lane. A lane cannot be the narrower,
  // so where it seems to be, both sizes are inverted and the load is signed.
  func LoadedLaneShape(dtype : bits(4)) => (integer{8..64}, integer{8..64}, boolean)
  begin
      let signed = UInt(dtype[3:2]) > UInt(dtype[1:0]);
      let sizes = if signed then NOT dtype else dtype;
      return (8 << UInt(sizes[3:2]), 8 << UInt(sizes[1:0]), signed);
  end;

  // The first `N` bits of a vector.
  func LoadedLanes{N, width, stored}(g : integer, places : LanePlaces, signed : boolean) => bits(N)
  begin
      let active = P{N DIV 8}(g);
      let access = LaneAccess(MemOp_LOAD, places);
      var vector = Zeros{N};
      for lane = 0 to (N DIV width) - 1 do
          if LaneIsActive{N DIV 8}(active, lane, width) then
              let data = Mem{stored}(LaneAddress{width}(places, lane), access);
              vector[lane*:width] = Extend{width}(data, !signed);
          end;
      end;
      return vector;
  end;

  func LoadLanes{width, stored}(t : integer, g : integer, places : LanePlaces, signed : boolean)
  begin
      let VL = CurrentVL();
      Z{VL}(t) = LoadedLanes{VL, width, stored}(g, places, signed);
  end;

  func StoreLanes{width, stored}(t : integer, g : integer, places : LanePlaces)
  begin
      let VL = CurrentVL();
      let (active, vector) = (P{VL DIV 8}(g), Z{VL}(t));
      let access = LaneAccess(MemOp_STORE, places);
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              let address = LaneAddress{width}(places, lane);
              Mem{stored}(address, access) = vector[width * lane +: stored];
          end;
      end;
  end;

  // A lane that would fault is missed instead. With `firstFaults`, the first active one is not.
  func ProbeLanes{width, stored}(t : integer, g : integer, places : LanePlaces, signed : boolean,
                                 firstFaults : boolean)
  begin
      let VL = CurrentVL();
      let active = P{VL DIV 8}(g);
      let access = LaneAccess(MemOp_LOAD, places);
      var vector = Zeros{VL};
      var missed = Zeros{VL DIV 8};
      var mayFault = firstFaults;
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              let address = LaneAddress{width}(places, lane);
              var data : bits(stored);
              var suppressed = FALSE;
              if mayFault then
                  data = Mem{stored}(address, access);
              else
                  (data, suppressed) = MemNF{stored}(address, access);
              end;
              vector[lane*:width] = Extend{width}(data, !signed);
              missed[lane * (width DIV 8)] = if suppressed then '1' else '0';
              mayFault = FALSE;
          end;
      end;
      KeepProbedLanes{VL, width}(t, vector, missed);
  end;

  // FFR loses the first lane that was missed, and all after it. A program cannot rely on any lane
  // from the first that FFR lacks, so the platform chooses: what was read, zero or the old value.
  func KeepProbedLanes{VL, width}(t : integer, probed : bits(VL), missed : bits(VL DIV 8))
  begin
      let PL = VL DIV 8;
      let reliable = FFR{PL}() AND BitsToFirstOne{PL}(missed, FALSE);
      let keepsData = ConstrainUnpredictableBool(Unpredictable_SVELDNFDATA);
      let zeroes = ConstrainUnpredictableBool(Unpredictable_SVELDNFZERO);
      var vector = if zeroes then Zeros{VL} else Z{VL}(t);
      var unbroken = TRUE;
      for lane = 0 to (VL DIV width) - 1 do
          unbroken = unbroken && LaneIsActive{PL}(reliable, lane, width);
          if (keepsData && !LaneIsActive{PL}(missed, lane, width)) || unbroken then
              vector[lane*:width] = probed[lane*:width];
          end;
      end;
      FFR{PL}() = reliable;
      Z{VL}(t) = vector;
  end;

  // Structures lie one after another. Each has a lane of its own, and each of its members has a
  // register. The registers count on from Zt, and wrap past 31.
  func LoadMembers{members, width}(t : integer, g : integer, places : LanePlaces)
  begin
      let VL = CurrentVL();
      let active = P{VL DIV 8}(g);
      let access = LaneAccess(MemOp_LOAD, places);
      var loaded : array [[members]] of bits(VL);
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              for member = 0 to members - 1 do
                  let address = LaneAddress{width}(places, members * lane + member);
                  loaded[[member]][lane*:width] = Mem{width}(address, access);
              end;
          end;
      end;
      for member = 0 to members - 1 do Z{VL}((t + member) MOD 32) = loaded[[member]]; end;
  end;

  func StoreMembers{members, width}(t : integer, g : integer, places : LanePlaces)
  begin
      let VL = CurrentVL();
      let active = P{VL DIV 8}(g);
      let access = LaneAccess(MemOp_STORE, places);
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              for member = 0 to members - 1 do
                  let address = LaneAddress{width}(places, members * lane + member);
                  Mem{width}(address, access) = Z{VL}((t + member) MOD 32)[lane*:width];
              end;
          end;
      end;
  end;
