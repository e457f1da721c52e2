aslgen 1

// Shifts of every lane by a constant. The highest set bit of `immh :: immb` is the size of a lane, or
// of the narrow lane where there are two sizes. The bits below it are a left shift's count, or how
// far a right shift falls short of that size.

features FEAT_AdvSIMD

class
  bits 0 Q U scalar 11110 immh!=0000 immb:3 opcode:5 1 Rn:5 Rd:5
  <T> table immh :: Q {
    00010 8B, 00011 16B, 001x0 4H, 001x1 8H, 01xx0 2S, 01xx1 4S, 1xxx1 2D }
  <W> table immh { 0001 8H, 001x 4S, 01xx 2D }
  <2> table Q { 0 "", 1 2 }
  <left> number UInt(immh :: immb) - (8 << HighestSetBit(immh))
  <right> number (16 << HighestSetBit(immh)) - UInt(immh :: immb)
  decode
    Needs(FEAT_AdvSIMD);
    if immh[3] :: Q == '10' then Undefined(); end;
    let width = 8 << (HighestSetBit(immh) as integer{0..3});
    let left = UInt(immh :: immb) - width;
    let right = width - left;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to (if scalar == '1' then 1 else LanesIn(Q, width)) - 1 do
        let a = source[lane*:width];
        let start = if opcode == '00010' then V{128}(UInt(Rd))[lane*:width] else Zeros{width};
        vector[lane*:width] = start + (if opcode == '01010' then LSL(a, left)
                                       elsif U == '1' then LSR(a, right) else ASR(a, right));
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
    page shrn_advsimd where U=0 opcode=10000: SHRN
      summary Shift lanes right, and keep the low half of each.
      encoding SHRN_asimdshf_N: SHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      operation
        NarrowLanes{width}(UInt(Rd), Q, UInt(Rn), right as integer{0..width});
