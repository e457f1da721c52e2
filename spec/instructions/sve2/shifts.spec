aslgen 1

// Shifts of every lane by a constant. `tszh :: tszl` gives the size of a lane, and with `imm3` the
// count. `U` makes the lanes unsigned.

features FEAT_SVE2 || FEAT_SME

<T> table tszh :: tszl { 0001 B, 001x H, 01xx S, 1xxx D }
<left> number LeftShiftAmount(tszh :: tszl, imm3)
<right> number RightShiftAmount(tszh :: tszl, imm3)

class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let tsz = ZeroExtend{4}(tszh :: tszl);
    if tsz == '0000' then Undefined(); end;
    let width = 8 << (HighestSetBit(tsz) as integer{0..3});
    let left = UInt(tsz :: imm3) MOD width;
    let right = width - left;

  // Inactive lanes keep their values. `L` shifts left and saturates, and otherwise a shift rounds.
  class
    bits 00000100 tszh:2 00 op 1 L U 100 Pg:3 tszl:2 imm3:3 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              let a = NumberOf{width}(vector[lane*:width], U == '0' || op :: L == '11');
              vector[lane*:width] = if L == '1' then Saturated{width}(a << left, U == '0')
                                    else ScaledDown(a, right, TRUE)[0+:width];
          end;
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page sqshl_z_p_zi where op=0 L=1 U=0: SQSHL (immediate)
      summary Shift signed lanes left, and saturate.
      encoding sqshl_z_p_zi_: SQSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<left>
    page uqshl_z_p_zi where op=0 L=1 U=1: UQSHL (immediate)
      summary Shift unsigned lanes left, and saturate.
      encoding uqshl_z_p_zi_: UQSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<left>
    page sqshlu_z_p_zi where op=1 L=1 U=1: SQSHLU
      summary Shift signed lanes left, and saturate to unsigned ones.
      encoding sqshlu_z_p_zi_: SQSHLU <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<left>
    page srshr_z_p_zi where op=1 L=0 U=0: SRSHR
      summary Shift signed lanes right, and round.
      encoding srshr_z_p_zi_: SRSHR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<right>
    page urshr_z_p_zi where op=1 L=0 U=1: URSHR
      summary Shift unsigned lanes right, and round.
      encoding urshr_z_p_zi_: URSHR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<right>

  class
    bits 01000101 tszh:2 0 tszl:2 imm3:3 1110 R U Zn:5 Zda:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let source = Z{VL}(UInt(Zn));
      var vector = Z{VL}(UInt(Zda));
      for lane = 0 to (VL DIV width) - 1 do
          let a = NumberOf{width}(source[lane*:width], U == '0');
          vector[lane*:width] = vector[lane*:width] + ScaledDown(a, right, R == '1');
      end;
      Z{VL}(UInt(Zda)) = vector;

    page ssra_z_zi where R=0 U=0: SSRA
      summary Shift signed lanes right, and add them to a vector.
      encoding ssra_z_zi_: SSRA <Zda>.<T>, <Zn>.<T>, #<right>
    page usra_z_zi where R=0 U=1: USRA
      summary Shift unsigned lanes right, and add them to a vector.
      encoding usra_z_zi_: USRA <Zda>.<T>, <Zn>.<T>, #<right>
    page srsra_z_zi where R=1 U=0: SRSRA
      summary Shift signed lanes right, round, and add them to a vector.
      encoding srsra_z_zi_: SRSRA <Zda>.<T>, <Zn>.<T>, #<right>
    page ursra_z_zi where R=1 U=1: URSRA
      summary Shift unsigned lanes right, round, and add them to a vector.
      encoding ursra_z_zi_: URSRA <Zda>.<T>, <Zn>.<T>, #<right>

  class
    bits 01000101 tszh:2 0 tszl:2 imm3:3 11110 L Zn:5 Zd:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let source = Z{VL}(UInt(Zn));
      var vector = Z{VL}(UInt(Zd));
      for lane = 0 to (VL DIV width) - 1 do
          vector[lane*:width] = ShiftedInto{width}(vector[lane*:width], source[lane*:width],
                                                   if L == '1' then left else right, L == '1');
      end;
      Z{VL}(UInt(Zd)) = vector;

    page sli_z_zzi where L=1: SLI
      summary Shift lanes left, over the low bits of those in Zd.
      encoding sli_z_zzi_: SLI <Zd>.<T>, <Zn>.<T>, #<left>
    page sri_z_zzi where L=0: SRI
      summary Shift lanes right, under the high bits of those in Zd.
      encoding sri_z_zzi_: SRI <Zd>.<T>, <Zn>.<T>, #<right>

  page xar_z_zzi: XAR
    summary Take the bits in which lanes differ, and rotate them right.
    bits 00000100 tszh:2 1 tszl:2 imm3:3 001101 Zm:5 Zdn:5
    encoding xar_z_zzi_: XAR <Zdn>.<T>, <Zdn>.<T>, <Zm>.<T>, #<right>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      var vector = Z{VL}(UInt(Zdn)) XOR Z{VL}(UInt(Zm));
      for lane = 0 to (VL DIV width) - 1 do
          vector[lane*:width] = ROR(vector[lane*:width], right);
      end;
      Z{VL}(UInt(Zdn)) = vector;

  // The size is that of the narrow lanes, of which `T` picks the odd ones.
  class
    bits 010001010 tszh 0 tszl:2 imm3:3 1010 U T Zn:5 Zd:5
    <T> table tszh :: tszl { 001 B, 01x H, 1xx S }
    <W> table tszh :: tszl { 001 H, 01x S, 1xx D }
    <left> number LeftShiftAmount('0' :: tszh :: tszl, imm3)
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let source = Z{VL}(UInt(Zn));
      var vector = Zeros{VL};
      for lane = 0 to (VL DIV (2 * width)) - 1 do
          let widened = Extend{2 * width}(source[(2 * lane + UInt(T))*:width], U == '1');
          vector[lane*:(2 * width)] = LSL(widened, left);
      end;
      Z{VL}(UInt(Zd)) = vector;

    page sshllb_z_zi where U=0 T=0: SSHLLB
      summary Widen signed even lanes, and shift them left.
      encoding sshllb_z_zi_: SSHLLB <Zd>.<W>, <Zn>.<T>, #<left>
    page sshllt_z_zi where U=0 T=1: SSHLLT
      summary Widen signed odd lanes, and shift them left.
      encoding sshllt_z_zi_: SSHLLT <Zd>.<W>, <Zn>.<T>, #<left>
    page ushllb_z_zi where U=1 T=0: USHLLB
      summary Widen unsigned even lanes, and shift them left.
      encoding ushllb_z_zi_: USHLLB <Zd>.<W>, <Zn>.<T>, #<left>
    page ushllt_z_zi where U=1 T=1: USHLLT
      summary Widen unsigned odd lanes, and shift them left.
      encoding ushllt_z_zi_: USHLLT <Zd>.<W>, <Zn>.<T>, #<left>
