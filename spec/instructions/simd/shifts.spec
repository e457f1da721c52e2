aslgen 1

// Shifts of every lane by a constant. The highest set bit of `immh :: immb` is the size of a lane,
// or of the narrow lane where there are two sizes. The bits below it are a left shift's count, or
// how far a right shift falls short of that size.

features FEAT_AdvSIMD

class
  bits 0 Q U scalar 11110 immh!=0000 immb:3 opcode:5 1 Rn:5 Rd:5
  <T> table immh :: Q {
    00010 8B, 00011 16B, 001x0 4H, 001x1 8H, 01xx0 2S, 01xx1 4S, 1xxx1 2D }
  <W> table immh { 0001 8H, 001x 4S, 01xx 2D }
  <L> table immh { 0001 B, 001x H, 01xx S, 1xxx D }
  <d> decimal Rd
  <n> decimal Rn
  <2> table Q { 0 "", 1 2 }
  <left> number UInt(immh :: immb) - (8 << HighestSetBit(immh))
  <right> number (16 << HighestSetBit(immh)) - UInt(immh :: immb)
  decode
    Needs(FEAT_AdvSIMD);
    if immh[3] :: Q == '10' then Undefined(); end;
    let width = 8 << (HighestSetBit(immh) as integer{0..3});
    let left = UInt(immh :: immb) MOD width;
    let right = width - left;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to (if scalar == '1' then 1 else LanesIn(Q, width)) - 1 do
        let a = source[lane*:width];
        let number = NumberOf{width}(a, U == '0' || opcode == '01100');
        let usesOld = opcode :: U IN {'00x10 x', '010x0 1'};
        let old = if usesOld then V{128}(UInt(Rd))[lane*:width] else Zeros{width};
        var value : bits(width);
        case opcode :: U of
            when '000x0 x' => value = old + (if U == '1' then LSR(a, right) else ASR(a, right));
            when '001x0 x' => value = old + ScaledDown(number, right, TRUE);
            when '01010 0' => value = LSL(a, left);
            when '01010 1' => value = ShiftedInto{width}(old, a, left, TRUE);
            when '01000 1' => value = ShiftedInto{width}(old, a, right, FALSE);
            when '011x0 x' => value = SaturatedWithFlag{width}(number << left, U == '0');
        end;
        vector[lane*:width] = value;
    end;
    V{128}(UInt(Rd)) = vector;

  page shl_advsimd where U=0 opcode=01010: SHL
    summary Shift lanes left.
    encoding SHL_asimdshf_R where scalar=0: SHL <Vd>.<T>, <Vn>.<T>, #<left>
    encoding SHL_asisdshf_R where scalar=1 Q=1 immh=1xxx: SHL <Dd>, <Dn>, #<left>
  page sshr_advsimd where U=0 opcode=00000: SSHR
    summary Shift signed lanes right.
    encoding SSHR_asimdshf_R where scalar=0: SSHR <Vd>.<T>, <Vn>.<T>, #<right>
    encoding SSHR_asisdshf_R where scalar=1 Q=1 immh=1xxx: SSHR <Dd>, <Dn>, #<right>
  page ushr_advsimd where U=1 opcode=00000: USHR
    summary Shift unsigned lanes right.
    encoding USHR_asimdshf_R where scalar=0: USHR <Vd>.<T>, <Vn>.<T>, #<right>
    encoding USHR_asisdshf_R where scalar=1 Q=1 immh=1xxx: USHR <Dd>, <Dn>, #<right>
  page ssra_advsimd where U=0 opcode=00010: SSRA
    summary Shift signed lanes right, and add them to a vector.
    encoding SSRA_asimdshf_R where scalar=0: SSRA <Vd>.<T>, <Vn>.<T>, #<right>
    encoding SSRA_asisdshf_R where scalar=1 Q=1 immh=1xxx: SSRA <Dd>, <Dn>, #<right>
  page usra_advsimd where U=1 opcode=00010: USRA
    summary Shift unsigned lanes right, and add them to a vector.
    encoding USRA_asimdshf_R where scalar=0: USRA <Vd>.<T>, <Vn>.<T>, #<right>
    encoding USRA_asisdshf_R where scalar=1 Q=1 immh=1xxx: USRA <Dd>, <Dn>, #<right>
  page srshr_advsimd where U=0 opcode=00100: SRSHR
    summary Shift signed lanes right, and round.
    encoding SRSHR_asimdshf_R where scalar=0: SRSHR <Vd>.<T>, <Vn>.<T>, #<right>
    encoding SRSHR_asisdshf_R where scalar=1 Q=1 immh=1xxx: SRSHR <Dd>, <Dn>, #<right>
  page urshr_advsimd where U=1 opcode=00100: URSHR
    summary Shift unsigned lanes right, and round.
    encoding URSHR_asimdshf_R where scalar=0: URSHR <Vd>.<T>, <Vn>.<T>, #<right>
    encoding URSHR_asisdshf_R where scalar=1 Q=1 immh=1xxx: URSHR <Dd>, <Dn>, #<right>
  page srsra_advsimd where U=0 opcode=00110: SRSRA
    summary Shift signed lanes right, round, and add them to a vector.
    encoding SRSRA_asimdshf_R where scalar=0: SRSRA <Vd>.<T>, <Vn>.<T>, #<right>
    encoding SRSRA_asisdshf_R where scalar=1 Q=1 immh=1xxx: SRSRA <Dd>, <Dn>, #<right>
  page ursra_advsimd where U=1 opcode=00110: URSRA
    summary Shift unsigned lanes right, round, and add them to a vector.
    encoding URSRA_asimdshf_R where scalar=0: URSRA <Vd>.<T>, <Vn>.<T>, #<right>
    encoding URSRA_asisdshf_R where scalar=1 Q=1 immh=1xxx: URSRA <Dd>, <Dn>, #<right>
  page sli_advsimd where U=1 opcode=01010: SLI
    summary Shift lanes left, over the low bits of those in Vd.
    encoding SLI_asimdshf_R where scalar=0: SLI <Vd>.<T>, <Vn>.<T>, #<left>
    encoding SLI_asisdshf_R where scalar=1 Q=1 immh=1xxx: SLI <Dd>, <Dn>, #<left>
  page sri_advsimd where U=1 opcode=01000: SRI
    summary Shift lanes right, under the high bits of those in Vd.
    encoding SRI_asimdshf_R where scalar=0: SRI <Vd>.<T>, <Vn>.<T>, #<right>
    encoding SRI_asisdshf_R where scalar=1 Q=1 immh=1xxx: SRI <Dd>, <Dn>, #<right>
  page sqshl_advsimd_imm where U=0 opcode=01110: SQSHL (immediate)
    summary Shift signed lanes left, and saturate.
    encoding SQSHL_asimdshf_R where scalar=0: SQSHL <Vd>.<T>, <Vn>.<T>, #<left>
    encoding SQSHL_asisdshf_R where scalar=1 Q=1: SQSHL <L><d>, <L><n>, #<left>
  page uqshl_advsimd_imm where U=1 opcode=01110: UQSHL (immediate)
    summary Shift unsigned lanes left, and saturate.
    encoding UQSHL_asimdshf_R where scalar=0: UQSHL <Vd>.<T>, <Vn>.<T>, #<left>
    encoding UQSHL_asisdshf_R where scalar=1 Q=1: UQSHL <L><d>, <L><n>, #<left>
  page sqshlu_advsimd where U=1 opcode=01100: SQSHLU
    summary Shift signed lanes left, and saturate to unsigned ones.
    encoding SQSHLU_asimdshf_R where scalar=0: SQSHLU <Vd>.<T>, <Vn>.<T>, #<left>
    encoding SQSHLU_asisdshf_R where scalar=1 Q=1: SQSHLU <L><d>, <L><n>, #<left>

  // `Q` picks which half of a register holds the narrow lanes.
  class where scalar=0
    decode
      if immh[3] == '1' then Undefined(); end;
    operation
      WidenLanes{width}(UInt(Rd), Q, UInt(Rn), left as integer{0..width}, U == '0');

    page sshll_advsimd where U=0 opcode=10100: SSHLL
      summary Widen signed lanes, and shift them left.
      encoding SSHLL_asimdshf_L: SSHLL<2> <Vd>.<W>, <Vn>.<T>, #<left>
    page ushll_advsimd where U=1 opcode=10100: USHLL
      summary Widen unsigned lanes, and shift them left.
      encoding USHLL_asimdshf_L: USHLL<2> <Vd>.<W>, <Vn>.<T>, #<left>
