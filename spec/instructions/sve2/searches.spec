aslgen 1

// Looking for each lane of Zn among those of Zm.

features FEAT_SVE2

<T> table size { 00 B, 01 H, 10 S, 11 D }

class
  decode
    Needs(FEAT_SVE2);
    let width = 8 << UInt(size);

  // Within the same 128 bits, whether Zm's lanes are active or not.
  class
    bits 01000101 size:2 1 Zm:5 100 Pg:3 Zn:5 absent Pd:4
    decode
      if size[1] == '1' then Undefined(); end;
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let PL = VL DIV 8;
      let governing = P{PL}(UInt(Pg));
      let (sought, known) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      var outcome = Zeros{PL};
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{PL}(governing, lane, width) then
              let a = sought[lane*:width];
              var found = '0';
              for i = 0 to (128 DIV width) - 1 do
                  if a == known[LaneOfSegment(lane, width, i)*:width] then found = '1'; end;
              end;
              outcome[lane * (width DIV 8)] = found XOR absent;
          end;
      end;
      SetPredicateFlags{PL}(governing, outcome, width);
      P{PL}(UInt(Pd)) = outcome;

    page match_p_p_zz where absent=0: MATCH
      summary Mark the lanes that are in a set, and set the flags.
      encoding match_p_p_zz_: MATCH <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    page nmatch_p_p_zz where absent=1: NMATCH
      summary Mark the lanes that are not in a set, and set the flags.
      encoding nmatch_p_p_zz_: NMATCH <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>

  page histseg_z_zz: HISTSEG
    summary Count the bytes that equal each one, within the same 128 bits.
    bits 01000101 size:2 1 Zm:5 101000 Zn:5 Zd:5
    encoding histseg_z_zz_: HISTSEG <Zd>.B, <Zn>.B, <Zm>.B
    decode
      if size != '00' then Undefined(); end;
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let (sought, known) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      var vector = Zeros{VL};
      for lane = 0 to (VL DIV 8) - 1 do
          let a = sought[lane*:8];
          var count = Zeros{8};
          for i = 0 to 15 do
              if a == known[LaneOfSegment(lane, 8, i)*:8] then count = count + 1; end;
          end;
          vector[lane*:8] = count;
      end;
      Z{VL}(UInt(Zd)) = vector;

  page histcnt_z_p_zz: HISTCNT
    summary Count the active lanes that equal each active one, up to its own place.
    bits 01000101 size:2 1 Zm:5 110 Pg:3 Zn:5 Zd:5
    encoding histcnt_z_p_zz_: HISTCNT <Zd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    decode
      if size[1] == '0' then Undefined(); end;
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      let (sought, known) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      var vector = Zeros{VL};
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              let a = sought[lane*:width];
              var count = Zeros{8};
              for i = 0 to lane do
                  if LaneIsActive{VL DIV 8}(governing, i, width) && a == known[i*:width] then
                      count = count + 1;
                  end;
              end;
              vector[lane*:width] = ZeroExtend{width}(count);
          end;
      end;
      Z{VL}(UInt(Zd)) = vector;
