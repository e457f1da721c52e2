aslgen 1

// Operations on the like-numbered lanes of two vectors. `U`, `a` and `opcode` pick the operation.
// Half precision has a row of the opcode map to itself; in the `wide` one, `sz` picks the width.

features FEAT_AdvSIMD

<T> table wide :: sz :: Q { 0x0 4H, 0x1 8H, 100 2S, 101 4S, 111 2D }
<V> table sz { 0 S, 1 D }
<d> decimal Rd
<n> decimal Rn
<m> decimal Rm

class
  bits 0 Q U scalar 1110 a sz wide Rm:5 form:2 opcode:3 1 Rn:5 Rd:5
  decode
    let width = FloatLaneWidth(wide == '0', sz, Q);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
    // The pairwise forms take neighbouring lanes instead, from Vn and then from Vm.
    let pairwise = (opcode :: U :: a) IN {'000 1x', '110 1x', '010 10'};
    let compares = opcode == '10x';
  operation
    CheckFloatLanes(scalar == '1' && opcode == 'x11');
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        var x = if pairwise then JoinedLane{width}(first, second, lanes, 2 * lane)
                else first[lane*:width];
        var y = if pairwise then JoinedLane{width}(first, second, lanes, 2 * lane + 1)
                else second[lane*:width];
        if opcode == '101' then (x, y) = (FPAbs{width}(x, FPCR()), FPAbs{width}(y, FPCR())); end;
        var value : bits(width);
        case opcode :: U :: a of
            when '010 x0' => value = FPAdd{width}(x, y, FPCR());
            when '010 01' => value = FPSub{width}(x, y, FPCR());
            when '010 11' => value = FPAbs{width}(FPSub{width}(x, y, FPCR()), FPCR());
            when '011 10' => value = FPMul{width}(x, y, FPCR());
            when '011 00' => value = FPMulX{width}(x, y, FPCR());
            when '111 10' => value = FPDiv{width}(x, y, FPCR());
            when '001 0x' =>
                let addend = V{128}(UInt(Rd))[lane*:width];
                value = FPMulAdd{width}(addend, FloatNegatedIf{width}(a == '1', x), y, FPCR());
            when '111 00' => value = FPRecipStepFused{width}(x, y, FPCR());
            when '111 01' => value = FPRSqrtStepFused{width}(x, y, FPCR());
            when '000 xx', '110 xx' => value = FloatExtreme{width}(a == '1', opcode == '000', x, y);
            when '100 00' => value = FloatMask{width}(FPCompareEQ{width}(x, y, FPCR()));
            when '10x 10' => value = FloatMask{width}(FPCompareGE{width}(x, y, FPCR()));
            when '10x 11' => value = FloatMask{width}(FPCompareGT{width}(x, y, FPCR()));
        end;
        vector[lane*:width] = value;
    end;
    WriteFloatLanes{width}(UInt(Rd), vector, scalar == '1', UInt(if compares then Rm else Rn));

  page fadd_advsimd where U=0 a=0 opcode=010 scalar=0: FADD (vector)
    summary Add lanes.
    encoding FADD_asimdsame_only where wide:form=111: FADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FADD_asimdsamefp16_only where sz:wide:form=1000: FADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fsub_advsimd where U=0 a=1 opcode=010 scalar=0: FSUB (vector)
    summary Subtract lanes.
    encoding FSUB_asimdsame_only where wide:form=111: FSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FSUB_asimdsamefp16_only where sz:wide:form=1000: FSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fabd_advsimd where U=1 a=1 opcode=010: FABD
    summary Take the distances between lanes.
    class where wide:form=111
      encoding FABD_asimdsame_only where scalar=0: FABD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FABD_asisdsame_only where Q=1 scalar=1: FABD <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FABD_asimdsamefp16_only where scalar=0: FABD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FABD_asisdsamefp16_only where Q=1 scalar=1: FABD <Hd>, <Hn>, <Hm>
  page fmul_advsimd_vec where U=1 a=0 opcode=011 scalar=0: FMUL (vector)
    summary Multiply lanes.
    encoding FMUL_asimdsame_only where wide:form=111: FMUL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMUL_asimdsamefp16_only where sz:wide:form=1000: FMUL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmulx_advsimd_vec where U=0 a=0 opcode=011: FMULX (vector)
    summary Multiply lanes, with zero times infinity giving two.
    class where wide:form=111
      encoding FMULX_asimdsame_only where scalar=0: FMULX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FMULX_asisdsame_only where Q=1 scalar=1: FMULX <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FMULX_asimdsamefp16_only where scalar=0: FMULX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FMULX_asisdsamefp16_only where Q=1 scalar=1: FMULX <Hd>, <Hn>, <Hm>
  page fdiv_advsimd where U=1 a=0 opcode=111 scalar=0: FDIV (vector)
    summary Divide lanes.
    encoding FDIV_asimdsame_only where wide:form=111: FDIV <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FDIV_asimdsamefp16_only where sz:wide:form=1000: FDIV <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmla_advsimd_vec where U=0 a=0 opcode=001 scalar=0: FMLA (vector)
    summary Add the products of lanes to a vector, rounding once.
    encoding FMLA_asimdsame_only where wide:form=111: FMLA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMLA_asimdsamefp16_only where sz:wide:form=1000: FMLA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmls_advsimd_vec where U=0 a=1 opcode=001 scalar=0: FMLS (vector)
    summary Subtract the products of lanes from a vector, rounding once.
    encoding FMLS_asimdsame_only where wide:form=111: FMLS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMLS_asimdsamefp16_only where sz:wide:form=1000: FMLS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page frecps_advsimd where U=0 a=0 opcode=111: FRECPS
    summary Give 2 - n * m, the factor that refines a reciprocal.
    class where wide:form=111
      encoding FRECPS_asimdsame_only where scalar=0: FRECPS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FRECPS_asisdsame_only where Q=1 scalar=1: FRECPS <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FRECPS_asimdsamefp16_only where scalar=0: FRECPS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FRECPS_asisdsamefp16_only where Q=1 scalar=1: FRECPS <Hd>, <Hn>, <Hm>
  page frsqrts_advsimd where U=0 a=1 opcode=111: FRSQRTS
    summary Give (3 - n * m) / 2, the factor that refines a reciprocal square root.
    class where wide:form=111
      encoding FRSQRTS_asimdsame_only where scalar=0: FRSQRTS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FRSQRTS_asisdsame_only where Q=1 scalar=1: FRSQRTS <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FRSQRTS_asimdsamefp16_only where scalar=0: FRSQRTS <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FRSQRTS_asisdsamefp16_only where Q=1 scalar=1: FRSQRTS <Hd>, <Hn>, <Hm>
  page fmax_advsimd where U=0 a=0 opcode=110 scalar=0: FMAX (vector)
    summary Take the greater of each two lanes.
    encoding FMAX_asimdsame_only where wide:form=111: FMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMAX_asimdsamefp16_only where sz:wide:form=1000: FMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmin_advsimd where U=0 a=1 opcode=110 scalar=0: FMIN (vector)
    summary Take the lesser of each two lanes.
    encoding FMIN_asimdsame_only where wide:form=111: FMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMIN_asimdsamefp16_only where sz:wide:form=1000: FMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmaxnm_advsimd where U=0 a=0 opcode=000 scalar=0: FMAXNM (vector)
    summary Take the greater of each two lanes, passing over a quiet NaN.
    encoding FMAXNM_asimdsame_only where wide:form=111: FMAXNM <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMAXNM_asimdsamefp16_only where sz:wide:form=1000: FMAXNM <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fminnm_advsimd where U=0 a=1 opcode=000 scalar=0: FMINNM (vector)
    summary Take the lesser of each two lanes, passing over a quiet NaN.
    encoding FMINNM_asimdsame_only where wide:form=111: FMINNM <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMINNM_asimdsamefp16_only where sz:wide:form=1000: FMINNM <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page faddp_advsimd_vec where U=1 a=0 opcode=010 scalar=0: FADDP (vector)
    summary Add neighbouring lanes.
    encoding FADDP_asimdsame_only where wide:form=111: FADDP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FADDP_asimdsamefp16_only where sz:wide:form=1000: FADDP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmaxp_advsimd_vec where U=1 a=0 opcode=110 scalar=0: FMAXP (vector)
    summary Take the greater of neighbouring lanes.
    encoding FMAXP_asimdsame_only where wide:form=111: FMAXP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMAXP_asimdsamefp16_only where sz:wide:form=1000: FMAXP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fminp_advsimd_vec where U=1 a=1 opcode=110 scalar=0: FMINP (vector)
    summary Take the lesser of neighbouring lanes.
    encoding FMINP_asimdsame_only where wide:form=111: FMINP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMINP_asimdsamefp16_only where sz:wide:form=1000: FMINP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fmaxnmp_advsimd_vec where U=1 a=0 opcode=000 scalar=0: FMAXNMP (vector)
    summary Take the greater of neighbouring lanes, passing over a quiet NaN.
    encoding FMAXNMP_asimdsame_only where wide:form=111: FMAXNMP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMAXNMP_asimdsamefp16_only where sz:wide:form=1000
      syntax FMAXNMP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fminnmp_advsimd_vec where U=1 a=1 opcode=000 scalar=0: FMINNMP (vector)
    summary Take the lesser of neighbouring lanes, passing over a quiet NaN.
    encoding FMINNMP_asimdsame_only where wide:form=111: FMINNMP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FMINNMP_asimdsamefp16_only where sz:wide:form=1000
      syntax FMINNMP <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      features FEAT_AdvSIMD && FEAT_FP16
  page fcmeq_advsimd_reg where U=0 a=0 opcode=100: FCMEQ (register)
    summary Mark the lanes that are equal.
    class where wide:form=111
      encoding FCMEQ_asimdsame_only where scalar=0: FCMEQ <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMEQ_asisdsame_only where Q=1 scalar=1: FCMEQ <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMEQ_asimdsamefp16_only where scalar=0: FCMEQ <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMEQ_asisdsamefp16_only where Q=1 scalar=1: FCMEQ <Hd>, <Hn>, <Hm>
  page fcmge_advsimd_reg where U=1 a=0 opcode=100: FCMGE (register)
    summary Mark the lanes that are greater or equal.
    class where wide:form=111
      encoding FCMGE_asimdsame_only where scalar=0: FCMGE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMGE_asisdsame_only where Q=1 scalar=1: FCMGE <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMGE_asimdsamefp16_only where scalar=0: FCMGE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMGE_asisdsamefp16_only where Q=1 scalar=1: FCMGE <Hd>, <Hn>, <Hm>
  page fcmgt_advsimd_reg where U=1 a=1 opcode=100: FCMGT (register)
    summary Mark the lanes that are greater.
    class where wide:form=111
      encoding FCMGT_asimdsame_only where scalar=0: FCMGT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMGT_asisdsame_only where Q=1 scalar=1: FCMGT <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FCMGT_asimdsamefp16_only where scalar=0: FCMGT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FCMGT_asisdsamefp16_only where Q=1 scalar=1: FCMGT <Hd>, <Hn>, <Hm>
  page facge_advsimd where U=1 a=0 opcode=101: FACGE
    summary Mark the lanes that are greater or equal in magnitude.
    class where wide:form=111
      encoding FACGE_asimdsame_only where scalar=0: FACGE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FACGE_asisdsame_only where Q=1 scalar=1: FACGE <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FACGE_asimdsamefp16_only where scalar=0: FACGE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FACGE_asisdsamefp16_only where Q=1 scalar=1: FACGE <Hd>, <Hn>, <Hm>
  page facgt_advsimd where U=1 a=1 opcode=101: FACGT
    summary Mark the lanes that are greater in magnitude.
    class where wide:form=111
      encoding FACGT_asimdsame_only where scalar=0: FACGT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FACGT_asisdsame_only where Q=1 scalar=1: FACGT <V><d>, <V><n>, <V><m>
    class where sz:wide:form=1000
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FACGT_asimdsamefp16_only where scalar=0: FACGT <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding FACGT_asisdsamefp16_only where Q=1 scalar=1: FACGT <Hd>, <Hn>, <Hm>

// Later additions to the same rows, whose own features cover half precision.
class
  bits 0 Q U 01110 size=1x wide Rm:5 form:2 opcode:3 1 Rn:5 Rd:5
  <T> table wide :: size[0] :: Q { 0x0 4H, 0x1 8H, 100 2S, 101 4S, 111 2D }
  decode
    if opcode == '111' then Needs(FEAT_FP8); else Needs(FEAT_AdvSIMD); Needs(FEAT_FAMINMAX); end;
    if wide :: size[0] :: Q == '110' then Undefined(); end;
    let width = if wide == '0' then 16 else 32 << UInt(size[0]);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, width) - 1 do
        let (x, y) = (first[lane*:width], second[lane*:width]);
        case opcode :: U of
            when '011 0' => vector[lane*:width] = FPAbsMax{width}(x, y, FPCR());
            when '011 1' => vector[lane*:width] = FPAbsMin{width}(x, y, FPCR());
            when '111 1' => vector[lane*:width] = FPScale{width}(x, SInt(y), FPCR());
        end;
    end;
    V{128}(UInt(Rd)) = vector;

  page famax_advsimd where U=0 opcode=011: FAMAX
    summary Take the greater magnitude of each two lanes.
    features FEAT_AdvSIMD && FEAT_FAMINMAX
    encoding FAMAX_asimdsame_only where wide:form=111: FAMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FAMAX_asimdsamefp16_only where size:wide:form=11000: FAMAX <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page famin_advsimd where U=1 opcode=011: FAMIN
    summary Take the lesser magnitude of each two lanes.
    features FEAT_AdvSIMD && FEAT_FAMINMAX
    encoding FAMIN_asimdsame_only where wide:form=111: FAMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FAMIN_asimdsamefp16_only where size:wide:form=11000: FAMIN <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
  page fscale_advsimd where U=1 opcode=111: FSCALE (vector)
    summary Multiply lanes by two to the power of signed integers.
    features FEAT_FP8
    encoding FSCALE_asimdsame_only where wide:form=111: FSCALE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
    encoding FSCALE_asimdsamefp16_only where size:wide:form=11000
      syntax FSCALE <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
