aslgen 1

// Integer operations whose results are twice as wide as their operands. `size` is that of the
// narrow lanes, and `Q` picks which half of a register they fill. `U` makes them unsigned.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }
<W> table size { 00 8H, 01 4S, 10 2D }
<2> table Q { 0 "", 1 2 }

class
  decode
    Needs(FEAT_AdvSIMD);
    if size == '11' then Undefined(); end;
    let narrow = 8 << UInt(size);
    let wide = 2 * narrow;
    let signed = U == '0';

  class
    bits 0 Q U 01110 size:2 1 Rm:5 opcode:4 00 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      var vector = Zeros{128};
      for lane = 0 to (64 DIV narrow) - 1 do
          let a = if opcode == '00x1' then UInt(V{128}(UInt(Rn))[lane*:wide])
                  else HalfLane{narrow}(UInt(Rn), Q, lane, signed);
          let b = HalfLane{narrow}(UInt(Rm), Q, lane, signed);
          var value : integer;
          case opcode of
              when '000x' => value = a + b;
              when '001x' => value = a - b;
              when '1100' => value = a * b;
              when '0111' => value = Abs(a - b);
              when '0101' => value = UInt(V{128}(UInt(Rd))[lane*:wide]) + Abs(a - b);
              when '1000' => value = UInt(V{128}(UInt(Rd))[lane*:wide]) + a * b;
              when '1010' => value = UInt(V{128}(UInt(Rd))[lane*:wide]) - a * b;
          end;
          vector[lane*:wide] = value[0+:wide];
      end;
      V{128}(UInt(Rd)) = vector;

    page saddl_advsimd where U=0 opcode=0000: SADDL (vector)
      summary Add signed lanes into wide ones.
      encoding SADDL_asimddiff_L: SADDL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page uaddl_advsimd where U=1 opcode=0000: UADDL (vector)
      summary Add unsigned lanes into wide ones.
      encoding UADDL_asimddiff_L: UADDL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page saddw_advsimd where U=0 opcode=0001: SADDW (vector)
      summary Add signed lanes to wide ones.
      encoding SADDW_asimddiff_W: SADDW<2> <Vd>.<W>, <Vn>.<W>, <Vm>.<T>
    page uaddw_advsimd where U=1 opcode=0001: UADDW (vector)
      summary Add unsigned lanes to wide ones.
      encoding UADDW_asimddiff_W: UADDW<2> <Vd>.<W>, <Vn>.<W>, <Vm>.<T>
    page ssubl_advsimd where U=0 opcode=0010: SSUBL (vector)
      summary Subtract signed lanes into wide ones.
      encoding SSUBL_asimddiff_L: SSUBL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page usubl_advsimd where U=1 opcode=0010: USUBL (vector)
      summary Subtract unsigned lanes into wide ones.
      encoding USUBL_asimddiff_L: USUBL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page ssubw_advsimd where U=0 opcode=0011: SSUBW (vector)
      summary Subtract signed lanes from wide ones.
      encoding SSUBW_asimddiff_W: SSUBW<2> <Vd>.<W>, <Vn>.<W>, <Vm>.<T>
    page usubw_advsimd where U=1 opcode=0011: USUBW (vector)
      summary Subtract unsigned lanes from wide ones.
      encoding USUBW_asimddiff_W: USUBW<2> <Vd>.<W>, <Vn>.<W>, <Vm>.<T>
    page sabdl_advsimd where U=0 opcode=0111: SABDL (vector)
      summary Take the distances between signed lanes, as wide ones.
      encoding SABDL_asimddiff_L: SABDL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page uabdl_advsimd where U=1 opcode=0111: UABDL (vector)
      summary Take the distances between unsigned lanes, as wide ones.
      encoding UABDL_asimddiff_L: UABDL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page sabal_advsimd where U=0 opcode=0101: SABAL (vector)
      summary Add the distances between signed lanes to wide ones.
      encoding SABAL_asimddiff_L: SABAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page uabal_advsimd where U=1 opcode=0101: UABAL (vector)
      summary Add the distances between unsigned lanes to wide ones.
      encoding UABAL_asimddiff_L: UABAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page smull_advsimd_vec where U=0 opcode=1100: SMULL (vector)
      summary Multiply signed lanes into wide ones.
      encoding SMULL_asimddiff_L: SMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page umull_advsimd_vec where U=1 opcode=1100: UMULL (vector)
      summary Multiply unsigned lanes into wide ones.
      encoding UMULL_asimddiff_L: UMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page smlal_advsimd_vec where U=0 opcode=1000: SMLAL (vector)
      summary Add the products of signed lanes to wide ones.
      encoding SMLAL_asimddiff_L: SMLAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page umlal_advsimd_vec where U=1 opcode=1000: UMLAL (vector)
      summary Add the products of unsigned lanes to wide ones.
      encoding UMLAL_asimddiff_L: UMLAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page smlsl_advsimd_vec where U=0 opcode=1010: SMLSL (vector)
      summary Subtract the products of signed lanes from wide ones.
      encoding SMLSL_asimddiff_L: SMLSL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
    page umlsl_advsimd_vec where U=1 opcode=1010: UMLSL (vector)
      summary Subtract the products of unsigned lanes from wide ones.
      encoding UMLSL_asimddiff_L: UMLSL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>

  // Here `Q` gives the length of both vectors.
  class
    bits 0 Q U 01110 size:2 1000000 op 1010 Rn:5 Rd:5
    <W> table size :: Q { 000 4H, 001 8H, 010 2S, 011 4S, 100 1D, 101 2D }
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let source = V{128}(UInt(Rn));
      var vector = Zeros{128};
      for lane = 0 to LanesIn(Q, wide) - 1 do
          let start = if op == '1' then V{128}(UInt(Rd))[lane*:wide] else Zeros{wide};
          vector[lane*:wide] = start + Extend{wide}(source[(2 * lane)*:narrow], !signed) +
                               Extend{wide}(source[(2 * lane + 1)*:narrow], !signed);
      end;
      V{128}(UInt(Rd)) = vector;

    page saddlp_advsimd where U=0 op=0: SADDLP (vector)
      summary Add signed neighbours into wide lanes.
      encoding SADDLP_asimdmisc_P: SADDLP <Vd>.<W>, <Vn>.<T>
    page uaddlp_advsimd where U=1 op=0: UADDLP (vector)
      summary Add unsigned neighbours into wide lanes.
      encoding UADDLP_asimdmisc_P: UADDLP <Vd>.<W>, <Vn>.<T>
    page sadalp_advsimd where U=0 op=1: SADALP (vector)
      summary Add pairs of signed neighbours to wide lanes.
      encoding SADALP_asimdmisc_P: SADALP <Vd>.<W>, <Vn>.<T>
    page uadalp_advsimd where U=1 op=1: UADALP (vector)
      summary Add pairs of unsigned neighbours to wide lanes.
      encoding UADALP_asimdmisc_P: UADALP <Vd>.<W>, <Vn>.<T>

  page shll_advsimd: SHLL
    summary Put each lane in the high half of a wide one.
    bits 0 Q U=1 01110 size:2 100001001110 Rn:5 Rd:5
    <shift> decimal 8 << UInt(size)
    encoding SHLL_asimdmisc_S: SHLL<2> <Vd>.<W>, <Vn>.<T>, #<shift>
    operation
      WidenLanes{narrow}(UInt(Rd), Q, UInt(Rn), narrow, signed);

page pmull_advsimd: PMULL
  summary Multiply bytes or doublewords without carries, into wide lanes.
  bits 0 Q 001110 size:2 1 Rm:5 111000 Rn:5 Rd:5
  <T> table size :: Q { 000 8B, 001 16B, 110 1D, 111 2D }
  <W> table size { 00 8H, 11 1Q }
  encoding PMULL_asimddiff_L: PMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
  decode
    Needs(FEAT_AdvSIMD);
    if size[1] != size[0] then Undefined(); end;
    if size == '11' then Needs(FEAT_PMULL); end;
    let narrow = if size == '11' then 64 else 8;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (Vpart{64}(UInt(Rn), UInt(Q)), Vpart{64}(UInt(Rm), UInt(Q)));
    var vector = Zeros{128};
    for lane = 0 to (64 DIV narrow) - 1 do
        let (a, b) = (first[lane*:narrow], second[lane*:narrow]);
        vector[lane*:(2 * narrow)] = CarrylessProduct{narrow}(a, b);
    end;
    V{128}(UInt(Rd)) = vector;

// Products with one lane of Vm, a halfword or a word. A halfword's number takes `M` from Vm's.
class
  bits 0 Q U 01111 size:2 L M Rm:4 opcode:4 H 0 Rn:5 Rd:5
  <Vm> v if size == '01' then UInt(Rm) else UInt(M :: Rm)
  <L> table size { 01 H, 10 S }
  <lane> decimal if size == '01' then UInt(H :: L :: M) else UInt(H :: L)
  decode
    Needs(FEAT_AdvSIMD);
    if size[1] == size[0] then Undefined(); end;
    let narrow = if size == '01' then 16 else 32;
    let (m, chosen) = ElementOperand(size, H, L, M, Rm);
    let widens = opcode[1] == '1';
    let width = if widens then 2 * narrow else narrow;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let factor = NumberOf{narrow}(V{128}(m)[chosen*:narrow], U == '0');
    var vector = Zeros{128};
    for lane = 0 to LanesIn(if widens then '1' else Q, width) - 1 do
        let a = if widens then HalfLane{narrow}(UInt(Rn), Q, lane, U == '0')
                else UInt(V{128}(UInt(Rn))[lane*:narrow]);
        let start = if opcode[3] == '1' then Zeros{width} else V{128}(UInt(Rd))[lane*:width];
        vector[lane*:width] = if opcode[2] == '1' then start - a * factor else start + a * factor;
    end;
    V{128}(UInt(Rd)) = vector;

  page mul_advsimd_elt where U=0 opcode=1000: MUL (by element)
    summary Multiply every lane by one.
    encoding MUL_asimdelem_R: MUL <Vd>.<T>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page mla_advsimd_elt where U=1 opcode=0000: MLA (by element)
    summary Add the products of every lane with one.
    encoding MLA_asimdelem_R: MLA <Vd>.<T>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page mls_advsimd_elt where U=1 opcode=0100: MLS (by element)
    summary Subtract the products of every lane with one.
    encoding MLS_asimdelem_R: MLS <Vd>.<T>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page smull_advsimd_elt where U=0 opcode=1010: SMULL (by element)
    summary Multiply signed lanes by one, into wide lanes.
    encoding SMULL_asimdelem_L: SMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page umull_advsimd_elt where U=1 opcode=1010: UMULL (by element)
    summary Multiply unsigned lanes by one, into wide lanes.
    encoding UMULL_asimdelem_L: UMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page smlal_advsimd_elt where U=0 opcode=0010: SMLAL (by element)
    summary Add the products of signed lanes with one to wide lanes.
    encoding SMLAL_asimdelem_L: SMLAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page umlal_advsimd_elt where U=1 opcode=0010: UMLAL (by element)
    summary Add the products of unsigned lanes with one to wide lanes.
    encoding UMLAL_asimdelem_L: UMLAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page smlsl_advsimd_elt where U=0 opcode=0110: SMLSL (by element)
    summary Subtract the products of signed lanes with one from wide lanes.
    encoding SMLSL_asimdelem_L: SMLSL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
  page umlsl_advsimd_elt where U=1 opcode=0110: UMLSL (by element)
    summary Subtract the products of unsigned lanes with one from wide lanes.
    encoding UMLSL_asimdelem_L: UMLSL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<L>[<lane>]
