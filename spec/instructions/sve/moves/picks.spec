aslgen 1

// Picking lanes by a position, by a predicate or by indexes. `size` picks lanes of 8, 16, 32 or
// 64 bits. SVE2 adds forms that read a pair of registers, which wraps past 31.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<Zn2> z (UInt(Zn) + 1) MOD 32

library
  // `count` lanes of the first vector from `start` on, and then as many of the second as fit.
  func SplicedLanes{VL, size}(first : bits(VL), start : integer, count : integer,
                              second : bits(VL)) => bits(VL)
  begin
      var spliced : bits(VL);
      for lane = 0 to (VL DIV size) - 1 do
          if lane < count then
              spliced[lane*:size] = first[(start + lane)*:size];
          else
              spliced[lane*:size] = second[Max(lane - count, 0)*:size];
          end;
      end;
      return spliced;
  end;

page ext_z_zi: EXT (scalable)
  summary Take a vector's worth of bytes from two. A start beyond the first counts as zero.
  <start> number imm8h :: imm8l
  encoding ext_z_zi_des: EXT <Zdn>.B, <Zdn>.B, <Zm>.B, #<start>
    bits 00000101001 imm8h:5 000 imm8l:3 Zm:5 Zdn:5
    decode
      NeedsEither(FEAT_SVE, FEAT_SME);
      let (d, n, m) = (UInt(Zdn), UInt(Zdn), UInt(Zm));
  encoding ext_z_zi_con: EXT <Zd>.B, { <Zn>.B, <Zn2>.B }, #<start>
    features FEAT_SVE2 || FEAT_SME
    bits 00000101011 imm8h:5 000 imm8l:3 Zn:5 Zd:5
    decode
      NeedsEither(FEAT_SVE2, FEAT_SME);
      let (d, n, m) = (UInt(Zd), UInt(Zn), (UInt(Zn) + 1) MOD 32);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let start = if UInt(imm8h :: imm8l) < VL DIV 8 then UInt(imm8h :: imm8l) else 0;
    Z{VL}(d) = SplicedLanes{VL, 8}(Z{VL}(n), start, (VL DIV 8) - start, Z{VL}(m));

page splice_z_p_zz: SPLICE
  summary Take a vector from its first to its last active lane, and fill up from another.
  encoding splice_z_p_zz_des: SPLICE <Zdn>.<T>, <Pv>, <Zdn>.<T>, <Zm>.<T>
    bits 00000101 size:2 101100100 Pv:3 Zm:5 Zdn:5
    decode
      NeedsEither(FEAT_SVE, FEAT_SME);
      let (d, n, m) = (UInt(Zdn), UInt(Zdn), UInt(Zm));
  encoding splice_z_p_zz_con: SPLICE <Zd>.<T>, <Pv>, { <Zn>.<T>, <Zn2>.<T> }
    features FEAT_SVE2 || FEAT_SME
    bits 00000101 size:2 101101100 Pv:3 Zn:5 Zd:5
    decode
      NeedsEither(FEAT_SVE2, FEAT_SME);
      let (d, n, m) = (UInt(Zd), UInt(Zn), (UInt(Zn) + 1) MOD 32);
  decode
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pv));
    var start : integer{0..255} = 0;
    for lane = (VL DIV width) - 1 downto 0 do
        if LaneIsActive{VL DIV 8}(active, lane, width) then start = lane as integer{0..255}; end;
    end;
    let count = Max(LastActiveLane{VL DIV 8}(active, width) + 1 - start, 0);
    Z{VL}(d) = SplicedLanes{VL, width}(Z{VL}(n), start, count, Z{VL}(m));

page compact_z_p_z: COMPACT
  summary Pack the active lanes into the lowest ones, and clear the rest.
  features FEAT_SVE || FEAT_SME2p2
  bits 000001011 sz 100001100 Pg:3 Zn:5 Zd:5
  <T> table sz { 0 S, 1 D }
  encoding compact_z_p_z_: COMPACT <Zd>.<T>, <Pg>, <Zn>.<T>
  decode
    NeedsEither(FEAT_SVE, FEAT_SME2p2);
    let width = 32 << UInt(sz);
  operation
    CheckSVEEnabled();
    if !IsFeatureImplemented(FEAT_SME2p2) then CheckNonStreamingSVEEnabled(); end;
    let VL = CurrentVL();
    let (active, source) = (P{VL DIV 8}(UInt(Pg)), Z{VL}(UInt(Zn)));
    var packed = Zeros{VL};
    var filled = Zeros{7};
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, width) then
            packed[UInt(filled)*:width] = source[lane*:width];
            filled = filled + 1;
        end;
    end;
    Z{VL}(UInt(Zd)) = packed;

// Each lane of Zm is an index into a table of one vector or two. One that is out of range gives
// zero, or for TBX leaves the lane as it was.
class
  bits 00000101 size:2 1 Zm:5 001 opc:3 Zn:5 Zd:5
  decode
    let width = 8 << UInt(size);
    let (paired, merges) = (opc == '010', opc == '011');
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let lanes = VL DIV width;
    let (table, indexes) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = if merges then Z{VL}(UInt(Zd)) else Zeros{VL};
    for lane = 0 to lanes - 1 do
        let index = UInt(indexes[lane*:width]);
        if index < lanes then
            vector[lane*:width] = table[index*:width];
        elsif paired && index < 2 * lanes then
            vector[lane*:width] = Z{VL}((UInt(Zn) + 1) MOD 32)[(index - lanes)*:width];
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page tbl_z_zz: TBL (scalable)
    summary Look up each lane in a table of one or two vectors.
    encoding tbl_z_zz_1 where opc=100: TBL <Zd>.<T>, { <Zn>.<T> }, <Zm>.<T>
      decode
        NeedsEither(FEAT_SVE, FEAT_SME);
    encoding tbl_z_zz_2 where opc=010: TBL <Zd>.<T>, { <Zn>.<T>, <Zn2>.<T> }, <Zm>.<T>
      features FEAT_SVE2 || FEAT_SME
      decode
        NeedsEither(FEAT_SVE2, FEAT_SME);
  page tbx_z_zz where opc=011: TBX (scalable)
    summary Look up each lane in a vector, and keep those whose indexes are out of range.
    features FEAT_SVE2 || FEAT_SME
    encoding tbx_z_zz_: TBX <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
    decode
      NeedsEither(FEAT_SVE2, FEAT_SME);
