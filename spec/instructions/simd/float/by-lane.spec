aslgen 1

// Products of each lane of one vector with one lane of another. Lanes have half precision, or are
// `wide` and picked by `sz`. Eight lanes need `M` for the index, so then Vm is one of sixteen.

features FEAT_AdvSIMD

<T> table wide :: sz :: Q { 0x0 4H, 0x1 8H, 100 2S, 101 4S, 111 2D }
<Ts> table sz { 0 S, 1 D }
<V> table sz { 0 S, 1 D }
<d> decimal Rd
<n> decimal Rn
<Vm> v (wide AND M) :: Rm
<index> table wide :: sz :: L { 00x = UInt(H :: L :: M), 10x = UInt(H :: L), 110 = UInt(H) }

class
  bits 0 Q U scalar 1111 wide sz L M Rm:4 opcode:4 H 0 Rn:5 Rd:5
  decode
    if sz :: L == '11' then Undefined(); end;
    let width = FloatLaneWidth(wide == '0', sz, Q);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
    let index = UInt(H :: L :: M) DIVRM (width DIV 16);
    let accumulates = opcode == '0x01';
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    let y = V{128}(UInt((wide AND M) :: Rm))[index*:width];
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let x = FloatNegatedIf{width}(opcode == '0101', source[lane*:width]);
        vector[lane*:width] =
            if accumulates then FPMulAdd{width}(V{128}(UInt(Rd))[lane*:width], x, y, FPCR())
            elsif U == '0' then FPMul{width}(x, y, FPCR())
            else FPMulX{width}(x, y, FPCR());
    end;
    WriteFloatLanes{width}(UInt(Rd), vector, scalar == '1', UInt(if accumulates then Rd else Rn));

  page fmul_advsimd_elt where U=0 opcode=1001: FMUL (by element)
    summary Multiply by one lane.
    class where wide=1
      encoding FMUL_asimdelem_R_SD where scalar=0: FMUL <Vd>.<T>, <Vn>.<T>, <Vm>.<Ts>[<index>]
      encoding FMUL_asisdelem_R_SD where Q=1 scalar=1: FMUL <V><d>, <V><n>, <Vm>.<Ts>[<index>]
    class where wide=0 sz=0
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FMUL_asimdelem_RH_H where scalar=0: FMUL <Vd>.<T>, <Vn>.<T>, <Vm>.H[<index>]
      encoding FMUL_asisdelem_RH_H where Q=1 scalar=1: FMUL <Hd>, <Hn>, <Vm>.H[<index>]
  page fmulx_advsimd_elt where U=1 opcode=1001: FMULX (by element)
    summary Multiply by one lane, with zero times infinity giving two.
    class where wide=1
      encoding FMULX_asimdelem_R_SD where scalar=0: FMULX <Vd>.<T>, <Vn>.<T>, <Vm>.<Ts>[<index>]
      encoding FMULX_asisdelem_R_SD where Q=1 scalar=1: FMULX <V><d>, <V><n>, <Vm>.<Ts>[<index>]
    class where wide=0 sz=0
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FMULX_asimdelem_RH_H where scalar=0: FMULX <Vd>.<T>, <Vn>.<T>, <Vm>.H[<index>]
      encoding FMULX_asisdelem_RH_H where Q=1 scalar=1: FMULX <Hd>, <Hn>, <Vm>.H[<index>]
  page fmla_advsimd_elt where U=0 opcode=0001: FMLA (by element)
    summary Add the products with one lane to a vector, rounding once.
    class where wide=1
      encoding FMLA_asimdelem_R_SD where scalar=0: FMLA <Vd>.<T>, <Vn>.<T>, <Vm>.<Ts>[<index>]
      encoding FMLA_asisdelem_R_SD where Q=1 scalar=1: FMLA <V><d>, <V><n>, <Vm>.<Ts>[<index>]
    class where wide=0 sz=0
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FMLA_asimdelem_RH_H where scalar=0: FMLA <Vd>.<T>, <Vn>.<T>, <Vm>.H[<index>]
      encoding FMLA_asisdelem_RH_H where Q=1 scalar=1: FMLA <Hd>, <Hn>, <Vm>.H[<index>]
  page fmls_advsimd_elt where U=0 opcode=0101: FMLS (by element)
    summary Subtract the products with one lane from a vector, rounding once.
    class where wide=1
      encoding FMLS_asimdelem_R_SD where scalar=0: FMLS <Vd>.<T>, <Vn>.<T>, <Vm>.<Ts>[<index>]
      encoding FMLS_asisdelem_R_SD where Q=1 scalar=1: FMLS <V><d>, <V><n>, <Vm>.<Ts>[<index>]
    class where wide=0 sz=0
      features FEAT_AdvSIMD && FEAT_FP16
      encoding FMLS_asimdelem_RH_H where scalar=0: FMLS <Vd>.<T>, <Vn>.<T>, <Vm>.H[<index>]
      encoding FMLS_asisdelem_RH_H where Q=1 scalar=1: FMLS <Hd>, <Hn>, <Vm>.H[<index>]
