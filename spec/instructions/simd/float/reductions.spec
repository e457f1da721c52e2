aslgen 1

// One value from a `pair` of lanes, or from all of them. Neighbours are combined first, and then
// neighbouring results, which decides the NaN that comes out.

features FEAT_AdvSIMD

<V> table sz { 0 S, 1 D }
<d> decimal Rd

class
  bits 0 Q wide pair 1110 least sz 110000 opcode:4 10 Rn:5 Rd:5
  decode
    let width = FloatLaneWidth(wide == '0', sz, Q);
    let lanes = if pair == '1' then 2 else LanesIn(Q, width);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    var vector = V{128}(UInt(Rn));
    for round = 1 to 3 do
        for lane = 0 to (lanes >> round) - 1 do
            let (x, y) = (vector[(2 * lane)*:width], vector[(2 * lane + 1)*:width]);
            vector[lane*:width] = if opcode == '1101' then FPAdd{width}(x, y, FPCR())
                                  else FloatExtreme{width}(least == '1', opcode == '1100', x, y);
        end;
    end;
    V{width}(UInt(Rd)) = vector[0+:width];

  class where pair=1 Q=1
    <T> table sz { 0 2S, 1 2D }

    page faddp_advsimd_pair where least=0 opcode=1101: FADDP (scalar)
      summary Add two lanes.
      encoding FADDP_asisdpair_only_SD where wide=1: FADDP <V><d>, <Vn>.<T>
      encoding FADDP_asisdpair_only_H where wide=0 sz=0: FADDP H<d>, <Vn>.2H
        features FEAT_AdvSIMD && FEAT_FP16
    page fmaxp_advsimd_pair where least=0 opcode=1111: FMAXP (scalar)
      summary Take the greater of two lanes.
      encoding FMAXP_asisdpair_only_SD where wide=1: FMAXP <V><d>, <Vn>.<T>
      encoding FMAXP_asisdpair_only_H where wide=0 sz=0: FMAXP H<d>, <Vn>.2H
        features FEAT_AdvSIMD && FEAT_FP16
    page fminp_advsimd_pair where least=1 opcode=1111: FMINP (scalar)
      summary Take the lesser of two lanes.
      encoding FMINP_asisdpair_only_SD where wide=1: FMINP <V><d>, <Vn>.<T>
      encoding FMINP_asisdpair_only_H where wide=0 sz=0: FMINP H<d>, <Vn>.2H
        features FEAT_AdvSIMD && FEAT_FP16
    page fmaxnmp_advsimd_pair where least=0 opcode=1100: FMAXNMP (scalar)
      summary Take the greater of two lanes, passing over quiet NaNs.
      encoding FMAXNMP_asisdpair_only_SD where wide=1: FMAXNMP <V><d>, <Vn>.<T>
      encoding FMAXNMP_asisdpair_only_H where wide=0 sz=0: FMAXNMP H<d>, <Vn>.2H
        features FEAT_AdvSIMD && FEAT_FP16
    page fminnmp_advsimd_pair where least=1 opcode=1100: FMINNMP (scalar)
      summary Take the lesser of two lanes, passing over quiet NaNs.
      encoding FMINNMP_asisdpair_only_SD where wide=1: FMINNMP <V><d>, <Vn>.<T>
      encoding FMINNMP_asisdpair_only_H where wide=0 sz=0: FMINNMP H<d>, <Vn>.2H
        features FEAT_AdvSIMD && FEAT_FP16

  class where pair=0 sz=0
    <T> table Q { 0 4H, 1 8H }

    page fmaxv_advsimd where least=0 opcode=1111: FMAXV
      summary Take the greatest of all lanes.
      encoding FMAXV_asimdall_only_SD where wide=1 Q=1: FMAXV S<d>, <Vn>.4S
      encoding FMAXV_asimdall_only_H where wide=0: FMAXV H<d>, <Vn>.<T>
        features FEAT_AdvSIMD && FEAT_FP16
    page fminv_advsimd where least=1 opcode=1111: FMINV
      summary Take the least of all lanes.
      encoding FMINV_asimdall_only_SD where wide=1 Q=1: FMINV S<d>, <Vn>.4S
      encoding FMINV_asimdall_only_H where wide=0: FMINV H<d>, <Vn>.<T>
        features FEAT_AdvSIMD && FEAT_FP16
    page fmaxnmv_advsimd where least=0 opcode=1100: FMAXNMV
      summary Take the greatest of all lanes, passing over quiet NaNs.
      encoding FMAXNMV_asimdall_only_SD where wide=1 Q=1: FMAXNMV S<d>, <Vn>.4S
      encoding FMAXNMV_asimdall_only_H where wide=0: FMAXNMV H<d>, <Vn>.<T>
        features FEAT_AdvSIMD && FEAT_FP16
    page fminnmv_advsimd where least=1 opcode=1100: FMINNMV
      summary Take the least of all lanes, passing over quiet NaNs.
      encoding FMINNMV_asimdall_only_SD where wide=1 Q=1: FMINNMV S<d>, <Vn>.4S
      encoding FMINNMV_asimdall_only_H where wide=0: FMINNMV H<d>, <Vn>.<T>
        features FEAT_AdvSIMD && FEAT_FP16
