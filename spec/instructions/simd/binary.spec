aslgen 1

// Integer operations on the like-numbered lanes of two vectors. `size` picks lanes of 8 to 64 bits,
// and `Q` a vector of 64 or 128. `U` makes the lanes unsigned, or else picks a kindred operation.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }
<Dm> d Rm

class
  bits 0 Q U scalar 1110 size:2 1 Rm:5 opcode:5 1 Rn:5 Rd:5
  decode
    Needs(FEAT_AdvSIMD);
    if size :: Q == '110' then Undefined(); end;
    let width = 8 << UInt(size);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
    // The pairwise forms take neighbouring lanes instead, from Vn and then from Vm.
    let pairwise = opcode == '101xx';
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let x = if pairwise then JoinedLane{width}(first, second, lanes, 2 * lane)
                else first[lane*:width];
        let y = if pairwise then JoinedLane{width}(first, second, lanes, 2 * lane + 1)
                else second[lane*:width];
        let (a, b) = (NumberOf{width}(x, U == '0'), NumberOf{width}(y, U == '0'));
        var value : integer;
        case opcode :: U of
            when '10000 0', '10111 0' => value = a + b;
            when '10000 1' => value = a - b;
            when '10011 0' => value = a * b;
            when '10011 1' => value = UInt(CarrylessProduct{width}(x, y));
            when '10010 0' => value = UInt(V{128}(UInt(Rd))[lane*:width]) + a * b;
            when '10010 1' => value = UInt(V{128}(UInt(Rd))[lane*:width]) - a * b;
            when '00000 x' => value = (a + b) >> 1;
            when '00010 x' => value = (a + b + 1) >> 1;
            when '00100 x' => value = (a - b) >> 1;
            when '01100 x', '10100 x' => value = Max(a, b);
            when '01101 x', '10101 x' => value = Min(a, b);
            when '01110 x' => value = Abs(a - b);
            when '01111 x' => value = UInt(V{128}(UInt(Rd))[lane*:width]) + Abs(a - b);
            when '010x0 x' => value = ScaledByCount(a, SInt(y[7:0]), width, opcode[1] == '1');
            when '00110 x' => value = MaskIf(a > b);
            when '00111 x' => value = MaskIf(a >= b);
            when '10001 0' => value = MaskIf(!IsZero(x AND y));
            when '10001 1' => value = MaskIf(x == y);
        end;
        vector[lane*:width] = value[0+:width];
    end;
    V{128}(UInt(Rd)) = vector;

  page add_advsimd where U=0 opcode=10000: ADD (vector)
    summary Add lanes.
    encoding ADD_asimdsame_only where scalar=0: ADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding ADD_asisdsame_only where scalar=1 Q=1 size=11: ADD <Dd>, <Dn>, <Dm>
  page sub_advsimd where U=1 opcode=10000: SUB (vector)
    summary Subtract lanes.
    encoding SUB_asimdsame_only where scalar=0: SUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding SUB_asisdsame_only where scalar=1 Q=1 size=11: SUB <Dd>, <Dn>, <Dm>
  page sshl_advsimd where U=0 opcode=01000: SSHL (vector)
    summary Shift signed lanes left, or right by a negative count.
    encoding SSHL_asimdsame_only where scalar=0: SSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding SSHL_asisdsame_only where scalar=1 Q=1 size=11: SSHL <Dd>, <Dn>, <Dm>
  page ushl_advsimd where U=1 opcode=01000: USHL (vector)
    summary Shift unsigned lanes left, or right by a negative count.
    encoding USHL_asimdsame_only where scalar=0: USHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding USHL_asisdsame_only where scalar=1 Q=1 size=11: USHL <Dd>, <Dn>, <Dm>
  page srshl_advsimd where U=0 opcode=01010: SRSHL (vector)
    summary Shift signed lanes left, or right by a negative count and round.
    encoding SRSHL_asimdsame_only where scalar=0: SRSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding SRSHL_asisdsame_only where scalar=1 Q=1 size=11: SRSHL <Dd>, <Dn>, <Dm>
  page urshl_advsimd where U=1 opcode=01010: URSHL (vector)
    summary Shift unsigned lanes left, or right by a negative count and round.
    encoding URSHL_asimdsame_only where scalar=0: URSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding URSHL_asisdsame_only where scalar=1 Q=1 size=11: URSHL <Dd>, <Dn>, <Dm>
  page cmeq_advsimd_reg where U=1 opcode=10001: CMEQ (vector)
    summary Mark the lanes that are equal.
    encoding CMEQ_asimdsame_only where scalar=0: CMEQ <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMEQ_asisdsame_only where scalar=1 Q=1 size=11: CMEQ <Dd>, <Dn>, <Dm>
  page cmtst_advsimd where U=0 opcode=10001: CMTST (vector)
    summary Mark the lanes that have a set bit in common.
    encoding CMTST_asimdsame_only where scalar=0: CMTST <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMTST_asisdsame_only where scalar=1 Q=1 size=11: CMTST <Dd>, <Dn>, <Dm>
  page cmgt_advsimd_reg where U=0 opcode=00110: CMGT (vector)
    summary Mark the lanes that are greater, as signed numbers.
    encoding CMGT_asimdsame_only where scalar=0: CMGT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMGT_asisdsame_only where scalar=1 Q=1 size=11: CMGT <Dd>, <Dn>, <Dm>
  page cmge_advsimd_reg where U=0 opcode=00111: CMGE (vector)
    summary Mark the lanes that are not less, as signed numbers.
    encoding CMGE_asimdsame_only where scalar=0: CMGE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMGE_asisdsame_only where scalar=1 Q=1 size=11: CMGE <Dd>, <Dn>, <Dm>
  page cmhi_advsimd where U=1 opcode=00110: CMHI (vector)
    summary Mark the lanes that are greater, as unsigned numbers.
    encoding CMHI_asimdsame_only where scalar=0: CMHI <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMHI_asisdsame_only where scalar=1 Q=1 size=11: CMHI <Dd>, <Dn>, <Dm>
  page cmhs_advsimd where U=1 opcode=00111: CMHS (vector)
    summary Mark the lanes that are not less, as unsigned numbers.
    encoding CMHS_asimdsame_only where scalar=0: CMHS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding CMHS_asisdsame_only where scalar=1 Q=1 size=11: CMHS <Dd>, <Dn>, <Dm>
  page addp_advsimd_vec where U=0 opcode=10111 scalar=0: ADDP (vector)
    summary Add neighbouring lanes.
    encoding ADDP_asimdsame_only: ADDP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page pmul_advsimd where U=1 opcode=10011 scalar=0: PMUL (vector)
    summary Multiply bytes without carries.
    encoding PMUL_asimdsame_only: PMUL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    decode
      if size != '00' then Undefined(); end;

  class where scalar=0
    decode
      if size == '11' then Undefined(); end;

    page mul_advsimd_vec where U=0 opcode=10011: MUL (vector)
      summary Multiply lanes.
      encoding MUL_asimdsame_only: MUL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page mla_advsimd_vec where U=0 opcode=10010: MLA (vector)
      summary Add the products of lanes to a vector.
      encoding MLA_asimdsame_only: MLA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page mls_advsimd_vec where U=1 opcode=10010: MLS (vector)
      summary Subtract the products of lanes from a vector.
      encoding MLS_asimdsame_only: MLS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page shadd_advsimd where U=0 opcode=00000: SHADD (vector)
      summary Average signed lanes, rounding down.
      encoding SHADD_asimdsame_only: SHADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page uhadd_advsimd where U=1 opcode=00000: UHADD (vector)
      summary Average unsigned lanes, rounding down.
      encoding UHADD_asimdsame_only: UHADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page srhadd_advsimd where U=0 opcode=00010: SRHADD (vector)
      summary Average signed lanes, rounding up.
      encoding SRHADD_asimdsame_only: SRHADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page urhadd_advsimd where U=1 opcode=00010: URHADD (vector)
      summary Average unsigned lanes, rounding up.
      encoding URHADD_asimdsame_only: URHADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page shsub_advsimd where U=0 opcode=00100: SHSUB (vector)
      summary Halve the differences of signed lanes, rounding down.
      encoding SHSUB_asimdsame_only: SHSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page uhsub_advsimd where U=1 opcode=00100: UHSUB (vector)
      summary Halve the differences of unsigned lanes, rounding down.
      encoding UHSUB_asimdsame_only: UHSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page smax_advsimd where U=0 opcode=01100: SMAX (vector)
      summary Take the larger of signed lanes.
      encoding SMAX_asimdsame_only: SMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page umax_advsimd where U=1 opcode=01100: UMAX (vector)
      summary Take the larger of unsigned lanes.
      encoding UMAX_asimdsame_only: UMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page smin_advsimd where U=0 opcode=01101: SMIN (vector)
      summary Take the smaller of signed lanes.
      encoding SMIN_asimdsame_only: SMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page umin_advsimd where U=1 opcode=01101: UMIN (vector)
      summary Take the smaller of unsigned lanes.
      encoding UMIN_asimdsame_only: UMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page smaxp_advsimd where U=0 opcode=10100: SMAXP (vector)
      summary Take the larger of signed neighbours.
      encoding SMAXP_asimdsame_only: SMAXP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page umaxp_advsimd where U=1 opcode=10100: UMAXP (vector)
      summary Take the larger of unsigned neighbours.
      encoding UMAXP_asimdsame_only: UMAXP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page sminp_advsimd where U=0 opcode=10101: SMINP (vector)
      summary Take the smaller of signed neighbours.
      encoding SMINP_asimdsame_only: SMINP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page uminp_advsimd where U=1 opcode=10101: UMINP (vector)
      summary Take the smaller of unsigned neighbours.
      encoding UMINP_asimdsame_only: UMINP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page sabd_advsimd where U=0 opcode=01110: SABD (vector)
      summary Take the distance between signed lanes.
      encoding SABD_asimdsame_only: SABD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page uabd_advsimd where U=1 opcode=01110: UABD (vector)
      summary Take the distance between unsigned lanes.
      encoding UABD_asimdsame_only: UABD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page saba_advsimd where U=0 opcode=01111: SABA (vector)
      summary Add the distances between signed lanes to a vector.
      encoding SABA_asimdsame_only: SABA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    page uaba_advsimd where U=1 opcode=01111: UABA (vector)
      summary Add the distances between unsigned lanes to a vector.
      encoding UABA_asimdsame_only: UABA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>

class
  bits 0 Q U 01110 size:2 1 Rm:5 000111 Rn:5 Rd:5
  <T> table Q { 0 8B, 1 16B }
  decode
    Needs(FEAT_AdvSIMD);
    let width = 64 << UInt(Q);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (a, b) = (V{width}(UInt(Rn)), V{width}(UInt(Rm)));
    let d = UInt(Rd);
    case U :: size of
        when '000' => V{width}(d) = a AND b;
        when '001' => V{width}(d) = a AND NOT b;
        when '010' => V{width}(d) = a OR b;
        when '011' => V{width}(d) = a OR NOT b;
        when '100' => V{width}(d) = a XOR b;
        when '101' => V{width}(d) = (a AND V{width}(d)) OR (b AND NOT V{width}(d));
        when '110' => V{width}(d) = (a AND b) OR (V{width}(d) AND NOT b);
        when '111' => V{width}(d) = (a AND NOT b) OR (V{width}(d) AND b);
    end;

  page and_advsimd where U=0 size=00: AND (vector)
    summary Keep the bits that are set in a vector.
    encoding AND_asimdsame_only: AND <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page bic_advsimd_reg where U=0 size=01: BIC (vector)
    summary Clear the bits that are set in a vector.
    encoding BIC_asimdsame_only: BIC <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page orr_advsimd_reg where U=0 size=10: ORR (vector)
    summary Set the bits that are set in a vector.
    encoding ORR_asimdsame_only: ORR <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      alias MOV_ORR_asimdsame_only: MOV <Vd>.<T>, <Vn>.<T>
        when Rn == Rm
  page orn_advsimd where U=0 size=11: ORN (vector)
    summary Set the bits that are clear in a vector.
    encoding ORN_asimdsame_only: ORN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page eor_advsimd where U=1 size=00: EOR (vector)
    summary Flip the bits that are set in a vector.
    encoding EOR_asimdsame_only: EOR <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page bsl_advsimd where U=1 size=01: BSL (vector)
    summary Take each bit from Vn where Vd is set, and otherwise from Vm.
    encoding BSL_asimdsame_only: BSL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page bit_advsimd where U=1 size=10: BIT (vector)
    summary Copy the bits of Vn where Vm is set.
    encoding BIT_asimdsame_only: BIT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page bif_advsimd where U=1 size=11: BIF (vector)
    summary Copy the bits of Vn where Vm is clear.
    encoding BIF_asimdsame_only: BIF <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
