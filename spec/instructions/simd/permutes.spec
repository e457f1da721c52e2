aslgen 1

// Rearranging lanes. Where there are two sources, lane numbers run through Vn and on into Vm.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }
<B> table Q { 0 8B, 1 16B }

class
  bits 0 Q 001110 size:2 0 Rm:5 0 op kind:2 10 Rn:5 Rd:5
  decode
    Needs(FEAT_AdvSIMD);
    if size :: Q == '110' then Undefined(); end;
    let width = 8 << UInt(size);
    let lanes = LanesIn(Q, width);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let odd = lane MOD 2;
        var source : integer{0..31};
        case kind of
            when '01' => source = 2 * lane + UInt(op);
            when '10' => source = (odd * lanes + lane - odd + UInt(op)) as integer{0..31};
            when '11' => source = odd * lanes + ((lane + UInt(op) * lanes) DIVRM 2);
        end;
        vector[lane*:width] = JoinedLane{width}(first, second, lanes, source);
    end;
    V{128}(UInt(Rd)) = vector;

  page uzp1_advsimd where kind=01 op=0: UZP1
    summary Collect the even lanes of two vectors.
    encoding UZP1_asimdperm_only: UZP1 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page uzp2_advsimd where kind=01 op=1: UZP2
    summary Collect the odd lanes of two vectors.
    encoding UZP2_asimdperm_only: UZP2 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page trn1_advsimd where kind=10 op=0: TRN1
    summary Interleave the even lanes of two vectors.
    encoding TRN1_asimdperm_only: TRN1 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page trn2_advsimd where kind=10 op=1: TRN2
    summary Interleave the odd lanes of two vectors.
    encoding TRN2_asimdperm_only: TRN2 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page zip1_advsimd where kind=11 op=0: ZIP1
    summary Interleave the lower halves of two vectors.
    encoding ZIP1_asimdperm_only: ZIP1 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page zip2_advsimd where kind=11 op=1: ZIP2
    summary Interleave the upper halves of two vectors.
    encoding ZIP2_asimdperm_only: ZIP2 <Vd>.<T>, <Vn>.<T>, <Vm>.<T>

page ext_advsimd: EXT
  summary Take a vector's worth of bytes from two, starting at any byte of the first.
  bits 0 Q 101110000 Rm:5 0 imm4:4 0 Rn:5 Rd:5
  <start> number imm4
  encoding EXT_asimdext_only: EXT <Vd>.<B>, <Vn>.<B>, <Vm>.<B>, #<start>
  decode
    Needs(FEAT_AdvSIMD);
    let lanes = LanesIn(Q, 8);
    if UInt(imm4) >= lanes then Undefined(); end;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        vector[lane*:8] = JoinedLane{8}(first, second, lanes, UInt(imm4) + lane);
    end;
    V{128}(UInt(Rd)) = vector;

class
  bits 0 Q U 01110 size:2 100000000 o0 10 Rn:5 Rd:5
  decode
    Needs(FEAT_AdvSIMD);
    let group = 64 >> UInt(o0 :: U);
    if (8 << UInt(size)) >= group then Undefined(); end;
    let width = 64 << UInt(Q);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    V{width}(UInt(Rd)) = Mirrored{width}(V{width}(UInt(Rn)), 8 << UInt(size), group);

  page rev64_advsimd where o0=0 U=0: REV64 (vector)
    summary Reverse the lanes of each doubleword.
    encoding REV64_asimdmisc_R: REV64 <Vd>.<T>, <Vn>.<T>
  page rev32_advsimd where o0=0 U=1: REV32 (vector)
    summary Reverse the lanes of each word.
    encoding REV32_asimdmisc_R: REV32 <Vd>.<T>, <Vn>.<T>
  page rev16_advsimd where o0=1 U=0: REV16 (vector)
    summary Swap the bytes of each halfword.
    encoding REV16_asimdmisc_R: REV16 <Vd>.<T>, <Vn>.<T>

page rbit_advsimd: RBIT (vector)
  summary Reverse the bits of each byte.
  bits 0 Q 10111001100000010110 Rn:5 Rd:5
  encoding RBIT_asimdmisc_R: RBIT <Vd>.<B>, <Vn>.<B>
  decode
    Needs(FEAT_AdvSIMD);
    let width = 64 << UInt(Q);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    V{width}(UInt(Rd)) = Mirrored{width}(V{width}(UInt(Rn)), 1, 8);

// Each byte of Vm picks a byte from a table of one to four registers, which wraps past 31.
class
  bits 0 Q 001110000 Rm:5 0 len:2 op 00 Rn:5 Rd:5
  <Vn2> v (UInt(Rn) + 1) MOD 32
  <Vn3> v (UInt(Rn) + 2) MOD 32
  <Vn4> v (UInt(Rn) + 3) MOD 32
  decode
    Needs(FEAT_AdvSIMD);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let width = 64 << UInt(Q);
    let picks = V{width}(UInt(Rm));
    var vector = if op == '1' then V{width}(UInt(Rd)) else Zeros{width};
    for member = 0 to UInt(len) do
        let row = V{128}((UInt(Rn) + member) MOD 32);
        for lane = 0 to LanesIn(Q, 8) - 1 do
            let pick = picks[lane*:8];
            if UInt(pick[7:4]) == member then vector[lane*:8] = row[UInt(pick[3:0])*:8]; end;
        end;
    end;
    V{width}(UInt(Rd)) = vector;

  page tbl_advsimd where op=0: TBL
    summary Look bytes up in a table. Past its end they are zero.
    encoding TBL_asimdtbl_L1_1 where len=00: TBL <Vd>.<B>, { <Vn>.16B }, <Vm>.<B>
    encoding TBL_asimdtbl_L2_2 where len=01: TBL <Vd>.<B>, { <Vn>.16B, <Vn2>.16B }, <Vm>.<B>
    encoding TBL_asimdtbl_L3_3 where len=10
      syntax TBL <Vd>.<B>, { <Vn>.16B, <Vn2>.16B, <Vn3>.16B }, <Vm>.<B>
    encoding TBL_asimdtbl_L4_4 where len=11
      syntax TBL <Vd>.<B>, { <Vn>.16B, <Vn2>.16B, <Vn3>.16B, <Vn4>.16B }, <Vm>.<B>
  page tbx_advsimd where op=1: TBX
    summary Look bytes up in a table. Past its end they stay as they were.
    encoding TBX_asimdtbl_L1_1 where len=00: TBX <Vd>.<B>, { <Vn>.16B }, <Vm>.<B>
    encoding TBX_asimdtbl_L2_2 where len=01: TBX <Vd>.<B>, { <Vn>.16B, <Vn2>.16B }, <Vm>.<B>
    encoding TBX_asimdtbl_L3_3 where len=10
      syntax TBX <Vd>.<B>, { <Vn>.16B, <Vn2>.16B, <Vn3>.16B }, <Vm>.<B>
    encoding TBX_asimdtbl_L4_4 where len=11
      syntax TBX <Vd>.<B>, { <Vn>.16B, <Vn2>.16B, <Vn3>.16B, <Vn4>.16B }, <Vm>.<B>

// Vm is a row of indexes of 2 or 4 bits, in segments that each have one for every lane of Vd.
class
  features FEAT_AdvSIMD && FEAT_LUT
  bits 01001110 op2:2 0 Rm:5 0 len:2 op 00 Rn:5 Rd:5
  <Vn2> v (UInt(Rn) + 1) MOD 32
  decode
    Needs(FEAT_AdvSIMD);
    Needs(FEAT_LUT);
    let indexWidth = if op2[1] == '1' then 2 else 4;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let lanes = 128 DIV width;
    let (picks, first) = (V{128}(UInt(Rm)), V{128}(UInt(Rn)));
    let spans = (1 << indexWidth) > lanes;
    let second = if spans then V{128}((UInt(Rn) + 1) MOD 32) else first;
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let pick = UInt(picks[(segment * lanes + lane)*:indexWidth]);
        vector[lane*:width] = if spans then JoinedLane{width}(first, second, lanes, pick)
                              else first[pick*:width];
    end;
    V{128}(UInt(Rd)) = vector;

  page luti2_advsimd: LUTI2
    summary Look lanes up in a table of four, by packed indexes.
    encoding LUTI2_asimdtbl_L5 where op2=10 op=1: LUTI2 <Vd>.16B, { <Vn>.16B }, <Vm>[<segment>]
      <segment> decimal len
      decode let (width, segment) = (8, UInt(len));
    encoding LUTI2_asimdtbl_L6 where op2=11: LUTI2 <Vd>.8H, { <Vn>.8H }, <Vm>[<segment>]
      <segment> decimal len :: op
      decode let (width, segment) = (16, UInt(len :: op));
  page luti4_advsimd where op2=01: LUTI4
    summary Look lanes up in a table of sixteen, by packed indexes.
    encoding LUTI4_asimdtbl_L5 where len=x1 op=0: LUTI4 <Vd>.16B, { <Vn>.16B }, <Vm>[<segment>]
      <segment> decimal len[1]
      decode let (width, segment) = (8, UInt(len[1]));
    encoding LUTI4_asimdtbl_L7 where op=1: LUTI4 <Vd>.8H, { <Vn>.8H, <Vn2>.8H }, <Vm>[<segment>]
      <segment> decimal len
      decode let (width, segment) = (16, UInt(len));
