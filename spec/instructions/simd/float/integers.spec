aslgen 1

// Conversions between lanes and integers of the same width. `U` makes those unsigned. Out of range
// they saturate, and a NaN gives zero.

features FEAT_AdvSIMD

<T> table half[0] :: sz :: Q { 1x0 4H, 1x1 8H, 000 2S, 001 4S, 011 2D }
<V> table sz { 0 S, 1 D }
<d> decimal Rd
<n> decimal Rn

class
  bits 0 Q U scalar 1110 a sz 1 half:2 00 opcode:5 10 Rn:5 Rd:5
  decode
    let width = FloatLaneWidth(half == '11', sz, Q);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
  operation
    CheckFloatLanes(scalar == '1' && IsFeatureImplemented(FEAT_FPRCVT));
    var rounding : FPRounding;
    case opcode of
        when '1101x' => rounding = FPDecodeRounding(opcode[0] :: a);
        when '11100' => rounding = FPRounding_TIEAWAY;
        when '11101' => rounding = FPRoundingMode(FPCR());
    end;
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let x = source[lane*:width];
        vector[lane*:width] =
            if opcode == '11101' then FixedToFP{width, width}(x, 0, U == '1', FPCR(), rounding)
            else FPToFixed{width, width}(x, 0, U == '1', FPCR(), rounding);
    end;
    WriteFloatLanes{width}(UInt(Rd), vector, scalar == '1', UInt(Rd));

  page fcvtns_advsimd where U=0 a=0 opcode=11010: FCVTNS (vector)
    summary Turn each lane into the nearest signed integer. A tie takes the even one.
    class where half=00
      encoding FCVTNS_asimdmisc_R where scalar=0: FCVTNS <Vd>.<T>, <Vn>.<T>
      encoding FCVTNS_asisdmisc_R where Q=1 scalar=1: FCVTNS <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTNS_asimdmiscfp16_R where scalar=0: FCVTNS <Vd>.<T>, <Vn>.<T>
      encoding FCVTNS_asisdmiscfp16_R where Q=1 scalar=1: FCVTNS <Hd>, <Hn>
  page fcvtnu_advsimd where U=1 a=0 opcode=11010: FCVTNU (vector)
    summary Turn each lane into the nearest unsigned integer. A tie takes the even one.
    class where half=00
      encoding FCVTNU_asimdmisc_R where scalar=0: FCVTNU <Vd>.<T>, <Vn>.<T>
      encoding FCVTNU_asisdmisc_R where Q=1 scalar=1: FCVTNU <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTNU_asimdmiscfp16_R where scalar=0: FCVTNU <Vd>.<T>, <Vn>.<T>
      encoding FCVTNU_asisdmiscfp16_R where Q=1 scalar=1: FCVTNU <Hd>, <Hn>
  page fcvtps_advsimd where U=0 a=1 opcode=11010: FCVTPS (vector)
    summary Convert each lane to a signed integer, rounding upward.
    class where half=00
      encoding FCVTPS_asimdmisc_R where scalar=0: FCVTPS <Vd>.<T>, <Vn>.<T>
      encoding FCVTPS_asisdmisc_R where Q=1 scalar=1: FCVTPS <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTPS_asimdmiscfp16_R where scalar=0: FCVTPS <Vd>.<T>, <Vn>.<T>
      encoding FCVTPS_asisdmiscfp16_R where Q=1 scalar=1: FCVTPS <Hd>, <Hn>
  page fcvtpu_advsimd where U=1 a=1 opcode=11010: FCVTPU (vector)
    summary Convert each lane to an unsigned integer, rounding upward.
    class where half=00
      encoding FCVTPU_asimdmisc_R where scalar=0: FCVTPU <Vd>.<T>, <Vn>.<T>
      encoding FCVTPU_asisdmisc_R where Q=1 scalar=1: FCVTPU <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTPU_asimdmiscfp16_R where scalar=0: FCVTPU <Vd>.<T>, <Vn>.<T>
      encoding FCVTPU_asisdmiscfp16_R where Q=1 scalar=1: FCVTPU <Hd>, <Hn>
  page fcvtms_advsimd where U=0 a=0 opcode=11011: FCVTMS (vector)
    summary Convert each lane to a signed integer, rounding downward.
    class where half=00
      encoding FCVTMS_asimdmisc_R where scalar=0: FCVTMS <Vd>.<T>, <Vn>.<T>
      encoding FCVTMS_asisdmisc_R where Q=1 scalar=1: FCVTMS <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTMS_asimdmiscfp16_R where scalar=0: FCVTMS <Vd>.<T>, <Vn>.<T>
      encoding FCVTMS_asisdmiscfp16_R where Q=1 scalar=1: FCVTMS <Hd>, <Hn>
  page fcvtmu_advsimd where U=1 a=0 opcode=11011: FCVTMU (vector)
    summary Convert each lane to an unsigned integer, rounding downward.
    class where half=00
      encoding FCVTMU_asimdmisc_R where scalar=0: FCVTMU <Vd>.<T>, <Vn>.<T>
      encoding FCVTMU_asisdmisc_R where Q=1 scalar=1: FCVTMU <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTMU_asimdmiscfp16_R where scalar=0: FCVTMU <Vd>.<T>, <Vn>.<T>
      encoding FCVTMU_asisdmiscfp16_R where Q=1 scalar=1: FCVTMU <Hd>, <Hn>
  page fcvtzs_advsimd_int where U=0 a=1 opcode=11011: FCVTZS (vector)
    summary Convert each lane to a signed integer, rounding toward zero.
    class where half=00
      encoding FCVTZS_asimdmisc_R where scalar=0: FCVTZS <Vd>.<T>, <Vn>.<T>
      encoding FCVTZS_asisdmisc_R where Q=1 scalar=1: FCVTZS <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTZS_asimdmiscfp16_R where scalar=0: FCVTZS <Vd>.<T>, <Vn>.<T>
      encoding FCVTZS_asisdmiscfp16_R where Q=1 scalar=1: FCVTZS <Hd>, <Hn>
  page fcvtzu_advsimd_int where U=1 a=1 opcode=11011: FCVTZU (vector)
    summary Convert each lane to an unsigned integer, rounding toward zero.
    class where half=00
      encoding FCVTZU_asimdmisc_R where scalar=0: FCVTZU <Vd>.<T>, <Vn>.<T>
      encoding FCVTZU_asisdmisc_R where Q=1 scalar=1: FCVTZU <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTZU_asimdmiscfp16_R where scalar=0: FCVTZU <Vd>.<T>, <Vn>.<T>
      encoding FCVTZU_asisdmiscfp16_R where Q=1 scalar=1: FCVTZU <Hd>, <Hn>
  page fcvtas_advsimd where U=0 a=0 opcode=11100: FCVTAS (vector)
    summary Turn each lane into the nearest signed integer. A tie goes away from zero.
    class where half=00
      encoding FCVTAS_asimdmisc_R where scalar=0: FCVTAS <Vd>.<T>, <Vn>.<T>
      encoding FCVTAS_asisdmisc_R where Q=1 scalar=1: FCVTAS <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTAS_asimdmiscfp16_R where scalar=0: FCVTAS <Vd>.<T>, <Vn>.<T>
      encoding FCVTAS_asisdmiscfp16_R where Q=1 scalar=1: FCVTAS <Hd>, <Hn>
  page fcvtau_advsimd where U=1 a=0 opcode=11100: FCVTAU (vector)
    summary Turn each lane into the nearest unsigned integer. A tie goes away from zero.
    class where half=00
      encoding FCVTAU_asimdmisc_R where scalar=0: FCVTAU <Vd>.<T>, <Vn>.<T>
      encoding FCVTAU_asisdmisc_R where Q=1 scalar=1: FCVTAU <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCVTAU_asimdmiscfp16_R where scalar=0: FCVTAU <Vd>.<T>, <Vn>.<T>
      encoding FCVTAU_asisdmiscfp16_R where Q=1 scalar=1: FCVTAU <Hd>, <Hn>
  page scvtf_advsimd_int where U=0 a=0 opcode=11101: SCVTF (vector)
    summary Convert each lane from a signed integer.
    class where half=00
      encoding SCVTF_asimdmisc_R where scalar=0: SCVTF <Vd>.<T>, <Vn>.<T>
      encoding SCVTF_asisdmisc_R where Q=1 scalar=1: SCVTF <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding SCVTF_asimdmiscfp16_R where scalar=0: SCVTF <Vd>.<T>, <Vn>.<T>
      encoding SCVTF_asisdmiscfp16_R where Q=1 scalar=1: SCVTF <Hd>, <Hn>
  page ucvtf_advsimd_int where U=1 a=0 opcode=11101: UCVTF (vector)
    summary Convert each lane from an unsigned integer.
    class where half=00
      encoding UCVTF_asimdmisc_R where scalar=0: UCVTF <Vd>.<T>, <Vn>.<T>
      encoding UCVTF_asisdmisc_R where Q=1 scalar=1: UCVTF <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding UCVTF_asimdmiscfp16_R where scalar=0: UCVTF <Vd>.<T>, <Vn>.<T>
      encoding UCVTF_asisdmiscfp16_R where Q=1 scalar=1: UCVTF <Hd>, <Hn>

// Fixed point. As in a right shift, `immh :: immb` gives the width and the bits after the point.
class
  bits 0 Q U scalar 11110 immh!=0000 immb:3 111 outward:2 1 Rn:5 Rd:5
  <V> table immh { 001x H, 01xx S, 1xxx D }
  <T> table immh :: Q { 001x0 4H, 001x1 8H, 01xx0 2S, 01xx1 4S, 1xxx1 2D }
  <fbits> number (if immh[3] == '1' then 128 elsif immh[2] == '1' then 64 else 32)
    - UInt(immh :: immb)
  decode
    if immh == '0001' then Undefined(); end;
    let width = FloatLaneWidth(immh == '00xx', immh[3], Q);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
    let places = width - (UInt(immh :: immb) MOD width);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let rounding = if outward == '11' then FPRounding_ZERO else FPRoundingMode(FPCR());
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let x = source[lane*:width];
        vector[lane*:width] =
            if outward == '11' then FPToFixed{width, width}(x, places, U == '1', FPCR(), rounding)
            else FixedToFP{width, width}(x, places, U == '1', FPCR(), rounding);
    end;
    WriteFloatLanes{width}(UInt(Rd), vector, scalar == '1', UInt(Rd));

  page fcvtzs_advsimd_fix where U=0 outward=11: FCVTZS (vector, fixed-point)
    summary Convert each lane to a signed fixed-point number, rounding toward zero.
    encoding FCVTZS_asimdshf_C where scalar=0: FCVTZS <Vd>.<T>, <Vn>.<T>, #<fbits>
    encoding FCVTZS_asisdshf_C where Q=1 scalar=1: FCVTZS <V><d>, <V><n>, #<fbits>
  page fcvtzu_advsimd_fix where U=1 outward=11: FCVTZU (vector, fixed-point)
    summary Convert each lane to an unsigned fixed-point number, rounding toward zero.
    encoding FCVTZU_asimdshf_C where scalar=0: FCVTZU <Vd>.<T>, <Vn>.<T>, #<fbits>
    encoding FCVTZU_asisdshf_C where Q=1 scalar=1: FCVTZU <V><d>, <V><n>, #<fbits>
  page scvtf_advsimd_fix where U=0 outward=00: SCVTF (vector, fixed-point)
    summary Convert each lane from a signed fixed-point number.
    encoding SCVTF_asimdshf_C where scalar=0: SCVTF <Vd>.<T>, <Vn>.<T>, #<fbits>
    encoding SCVTF_asisdshf_C where Q=1 scalar=1: SCVTF <V><d>, <V><n>, #<fbits>
  page ucvtf_advsimd_fix where U=1 outward=00: UCVTF (vector, fixed-point)
    summary Convert each lane from an unsigned fixed-point number.
    encoding UCVTF_asimdshf_C where scalar=0: UCVTF <Vd>.<T>, <Vn>.<T>, #<fbits>
    encoding UCVTF_asisdshf_C where Q=1 scalar=1: UCVTF <V><d>, <V><n>, #<fbits>
