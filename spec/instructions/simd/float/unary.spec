aslgen 1

// Operations on each lane of one vector. `U`, `a` and `opcode` pick the operation. Lanes have
// `half` precision, or else `sz` picks single or double.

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
    let scalarEstimate = opcode == '111x1' && scalar == '1';
  operation
    CheckFloatLanes(scalarEstimate);
    let source = V{128}(UInt(Rn));
    let zero = Zeros{width};
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let x = source[lane*:width];
        var value : bits(width);
        case opcode :: U of
            when '01111 0' => value = FPAbs{width}(x, FPCR());
            when '01111 1' => value = FPNeg{width}(x, FPCR());
            when '11111 1' => value = FPSqrt{width}(x, FPCR());
            when '11111 0' => value = FPRecpX{width}(x, FPCR());
            when '11101 0' => value = FPRecipEstimate{width}(x, FPCR());
            when '11101 1' => value = FPRSqrtEstimate{width}(x, FPCR());
            when '1100x x' => value = FloatToIntegral{width}(U :: opcode[0] :: a, x);
            when '01100 0' => value = FloatMask{width}(FPCompareGT{width}(x, zero, FPCR()));
            when '01100 1' => value = FloatMask{width}(FPCompareGE{width}(x, zero, FPCR()));
            when '01101 0' => value = FloatMask{width}(FPCompareEQ{width}(x, zero, FPCR()));
            when '01101 1' => value = FloatMask{width}(FPCompareGE{width}(zero, x, FPCR()));
            when '01110 0' => value = FloatMask{width}(FPCompareGT{width}(zero, x, FPCR()));
        end;
        vector[lane*:width] = value;
    end;
    // A comparison with zero always clears the rest of its register.
    WriteFloatLanes{width}(UInt(Rd), vector, scalarEstimate, UInt(Rd));

  page fabs_advsimd where U=0 a=1 opcode=01111 scalar=0: FABS (vector)
    summary Clear the sign of each lane.
    encoding FABS_asimdmisc_R where half=00: FABS <Vd>.<T>, <Vn>.<T>
    encoding FABS_asimdmiscfp16_R where sz:half=111: FABS <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fneg_advsimd where U=1 a=1 opcode=01111 scalar=0: FNEG (vector)
    summary Invert the sign of each lane.
    encoding FNEG_asimdmisc_R where half=00: FNEG <Vd>.<T>, <Vn>.<T>
    encoding FNEG_asimdmiscfp16_R where sz:half=111: FNEG <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fsqrt_advsimd where U=1 a=1 opcode=11111 scalar=0: FSQRT (vector)
    summary Take the square root of each lane.
    encoding FSQRT_asimdmisc_R where half=00: FSQRT <Vd>.<T>, <Vn>.<T>
    encoding FSQRT_asimdmiscfp16_R where sz:half=111: FSQRT <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frecpx_advsimd where U=0 a=1 opcode=11111 Q=1 scalar=1: FRECPX
    summary Give a power of two that scales a value to near one.
    encoding FRECPX_asisdmisc_R where half=00: FRECPX <V><d>, <V><n>
    encoding FRECPX_asisdmiscfp16_R where sz:half=111: FRECPX <Hd>, <Hn>
      features FEAT_AdvSIMD && FEAT_FP16
  page frecpe_advsimd where U=0 a=1 opcode=11101: FRECPE
    summary Estimate the reciprocal of each lane.
    class where half=00
      encoding FRECPE_asimdmisc_R where scalar=0: FRECPE <Vd>.<T>, <Vn>.<T>
      encoding FRECPE_asisdmisc_R where Q=1 scalar=1: FRECPE <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FRECPE_asimdmiscfp16_R where scalar=0: FRECPE <Vd>.<T>, <Vn>.<T>
      encoding FRECPE_asisdmiscfp16_R where Q=1 scalar=1: FRECPE <Hd>, <Hn>
  page frsqrte_advsimd where U=1 a=1 opcode=11101: FRSQRTE
    summary Estimate the reciprocal square root of each lane.
    class where half=00
      encoding FRSQRTE_asimdmisc_R where scalar=0: FRSQRTE <Vd>.<T>, <Vn>.<T>
      encoding FRSQRTE_asisdmisc_R where Q=1 scalar=1: FRSQRTE <V><d>, <V><n>
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FRSQRTE_asimdmiscfp16_R where scalar=0: FRSQRTE <Vd>.<T>, <Vn>.<T>
      encoding FRSQRTE_asisdmiscfp16_R where Q=1 scalar=1: FRSQRTE <Hd>, <Hn>
  page frintn_advsimd where U=0 a=0 opcode=11000 scalar=0: FRINTN (vector)
    summary Round each lane to the nearest integer, with ties to even.
    encoding FRINTN_asimdmisc_R where half=00: FRINTN <Vd>.<T>, <Vn>.<T>
    encoding FRINTN_asimdmiscfp16_R where sz:half=111: FRINTN <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frintp_advsimd where U=0 a=1 opcode=11000 scalar=0: FRINTP (vector)
    summary Round each lane to an integer, upward.
    encoding FRINTP_asimdmisc_R where half=00: FRINTP <Vd>.<T>, <Vn>.<T>
    encoding FRINTP_asimdmiscfp16_R where sz:half=111: FRINTP <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frintm_advsimd where U=0 a=0 opcode=11001 scalar=0: FRINTM (vector)
    summary Round each lane to an integer, downward.
    encoding FRINTM_asimdmisc_R where half=00: FRINTM <Vd>.<T>, <Vn>.<T>
    encoding FRINTM_asimdmiscfp16_R where sz:half=111: FRINTM <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frintz_advsimd where U=0 a=1 opcode=11001 scalar=0: FRINTZ (vector)
    summary Round each lane to an integer, toward zero.
    encoding FRINTZ_asimdmisc_R where half=00: FRINTZ <Vd>.<T>, <Vn>.<T>
    encoding FRINTZ_asimdmiscfp16_R where sz:half=111: FRINTZ <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frinta_advsimd where U=1 a=0 opcode=11000 scalar=0: FRINTA (vector)
    summary Round each lane to the nearest integer, with ties away from zero.
    encoding FRINTA_asimdmisc_R where half=00: FRINTA <Vd>.<T>, <Vn>.<T>
    encoding FRINTA_asimdmiscfp16_R where sz:half=111: FRINTA <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frintx_advsimd where U=1 a=0 opcode=11001 scalar=0: FRINTX (vector)
    summary Round each lane to an integer as FPCR says, and report any change.
    encoding FRINTX_asimdmisc_R where half=00: FRINTX <Vd>.<T>, <Vn>.<T>
    encoding FRINTX_asimdmiscfp16_R where sz:half=111: FRINTX <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frinti_advsimd where U=1 a=1 opcode=11001 scalar=0: FRINTI (vector)
    summary Round each lane to an integer as FPCR says.
    encoding FRINTI_asimdmisc_R where half=00: FRINTI <Vd>.<T>, <Vn>.<T>
    encoding FRINTI_asimdmiscfp16_R where sz:half=111: FRINTI <Vd>.<T>, <Vn>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fcmgt_advsimd_zero where U=0 a=1 opcode=01100: FCMGT (zero)
    summary Mark the lanes that are above zero.
    class where half=00
      encoding FCMGT_asimdmisc_FZ where scalar=0: FCMGT <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMGT_asisdmisc_FZ where Q=1 scalar=1: FCMGT <V><d>, <V><n>, #0.0
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMGT_asimdmiscfp16_FZ where scalar=0: FCMGT <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMGT_asisdmiscfp16_FZ where Q=1 scalar=1: FCMGT <Hd>, <Hn>, #0.0
  page fcmge_advsimd_zero where U=1 a=1 opcode=01100: FCMGE (zero)
    summary Mark the lanes that are zero or above.
    class where half=00
      encoding FCMGE_asimdmisc_FZ where scalar=0: FCMGE <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMGE_asisdmisc_FZ where Q=1 scalar=1: FCMGE <V><d>, <V><n>, #0.0
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMGE_asimdmiscfp16_FZ where scalar=0: FCMGE <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMGE_asisdmiscfp16_FZ where Q=1 scalar=1: FCMGE <Hd>, <Hn>, #0.0
  page fcmeq_advsimd_zero where U=0 a=1 opcode=01101: FCMEQ (zero)
    summary Mark the lanes that are zero.
    class where half=00
      encoding FCMEQ_asimdmisc_FZ where scalar=0: FCMEQ <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMEQ_asisdmisc_FZ where Q=1 scalar=1: FCMEQ <V><d>, <V><n>, #0.0
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMEQ_asimdmiscfp16_FZ where scalar=0: FCMEQ <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMEQ_asisdmiscfp16_FZ where Q=1 scalar=1: FCMEQ <Hd>, <Hn>, #0.0
  page fcmle_advsimd where U=1 a=1 opcode=01101: FCMLE (zero)
    summary Mark the lanes that are zero or below.
    class where half=00
      encoding FCMLE_asimdmisc_FZ where scalar=0: FCMLE <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMLE_asisdmisc_FZ where Q=1 scalar=1: FCMLE <V><d>, <V><n>, #0.0
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMLE_asimdmiscfp16_FZ where scalar=0: FCMLE <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMLE_asisdmiscfp16_FZ where Q=1 scalar=1: FCMLE <Hd>, <Hn>, #0.0
  page fcmlt_advsimd where U=0 a=1 opcode=01110: FCMLT (zero)
    summary Mark the lanes that are below zero.
    class where half=00
      encoding FCMLT_asimdmisc_FZ where scalar=0: FCMLT <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMLT_asisdmisc_FZ where Q=1 scalar=1: FCMLT <V><d>, <V><n>, #0.0
    class where sz:half=111
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMLT_asimdmiscfp16_FZ where scalar=0: FCMLT <Vd>.<T>, <Vn>.<T>, #0.0
      encoding FCMLT_asisdmiscfp16_FZ where Q=1 scalar=1: FCMLT <Hd>, <Hn>, #0.0

// A value out of range gives the most negative integer of the size.
class
  features FEAT_FRINTTS
  bits 0 Q asSet 011100 sz 100001111 long 10 Rn:5 Rd:5
  <T> table sz :: Q { 00 2S, 01 4S, 11 2D }
  decode
    Needs(FEAT_FRINTTS);
    if sz :: Q == '10' then Undefined(); end;
    let width = 32 << UInt(sz);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let rounding = if asSet == '1' then FPRoundingMode(FPCR()) else FPRounding_ZERO;
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, width) - 1 do
        vector[lane*:width] =
            FPRoundIntN{width}(source[lane*:width], FPCR(), rounding, 32 << UInt(long));
    end;
    V{128}(UInt(Rd)) = vector;

  page frint32z_advsimd where long=0 asSet=0: FRINT32Z (vector)
    summary Round each lane toward zero to an integer that fits 32 bits.
    encoding FRINT32Z_asimdmisc_R: FRINT32Z <Vd>.<T>, <Vn>.<T>
  page frint32x_advsimd where long=0 asSet=1: FRINT32X (vector)
    summary Round each lane as FPCR says to an integer that fits 32 bits.
    encoding FRINT32X_asimdmisc_R: FRINT32X <Vd>.<T>, <Vn>.<T>
  page frint64z_advsimd where long=1 asSet=0: FRINT64Z (vector)
    summary Round each lane toward zero to an integer that fits 64 bits.
    encoding FRINT64Z_asimdmisc_R: FRINT64Z <Vd>.<T>, <Vn>.<T>
  page frint64x_advsimd where long=1 asSet=1: FRINT64X (vector)
    summary Round each lane as FPCR says to an integer that fits 64 bits.
    encoding FRINT64X_asimdmisc_R: FRINT64X <Vd>.<T>, <Vn>.<T>

// The same estimates, of unsigned fractions.
class
  bits 0 Q root 011101 sz 100001110010 Rn:5 Rd:5
  <T> table sz :: Q { 00 2S, 01 4S }
  decode
    Needs(FEAT_AdvSIMD);
    if sz == '1' then Undefined(); end;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, 32) - 1 do
        vector[lane*:32] = if root == '1' then UnsignedRSqrtEstimate{32}(source[lane*:32])
                           else UnsignedRecipEstimate{32}(source[lane*:32]);
    end;
    V{128}(UInt(Rd)) = vector;

  page urecpe_advsimd where root=0: URECPE
    summary Estimate the reciprocal of each unsigned fraction.
    encoding URECPE_asimdmisc_R: URECPE <Vd>.<T>, <Vn>.<T>
  page ursqrte_advsimd where root=1: URSQRTE
    summary Estimate the reciprocal square root of each unsigned fraction.
    encoding URSQRTE_asimdmisc_R: URSQRTE <Vd>.<T>, <Vn>.<T>
