aslgen 1

// One value from all active lanes. `size` picks half, single or double precision.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }

// Neighbours are combined first, and then neighbouring results. An inactive lane, or one that a
// vector lacks of a power of two, counts as the value that changes nothing.
class
  bits 01100101 size!=00 000 opc:3 001 Pg:3 Zn:5 Vd:5
  <d> decimal Vd
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    var neutral : bits(width);
    case opc of
        when '000' => neutral = Zeros{width};
        when '10x' => neutral = FPDefaultNaN{width}(FPCR());
        when '11x' => neutral = FPInfinity{width}(NOT opc[0]);
    end;
    let VL = CurrentVL();
    let lanes = VL DIV width;
    let governing = P{VL DIV 8}(UInt(Pg));
    var vector = Z{VL}(UInt(Zn));
    for lane = 0 to lanes - 1 do
        if !LaneIsActive{VL DIV 8}(governing, lane, width) then vector[lane*:width] = neutral; end;
    end;
    for round = 0 to FloorLog2(lanes - 1) do
        let last = (lanes - 1) >> round;
        for lane = 0 to last >> 1 do
            let y = if 2 * lane < last then vector[(2 * lane + 1)*:width] else neutral;
            vector[lane*:width] = CombineFloats{width}(UInt(opc), vector[(2 * lane)*:width], y);
        end;
    end;
    V{width}(UInt(Vd)) = vector[0+:width];

  page faddv_v_p_z where opc=000: FADDV
    summary Add all active lanes, in pairs.
    encoding faddv_v_p_z_: FADDV <T><d>, <Pg>, <Zn>.<T>
  page fmaxnmv_v_p_z where opc=100: FMAXNMV
    summary Take the greatest active lane, passing over quiet NaNs.
    encoding fmaxnmv_v_p_z_: FMAXNMV <T><d>, <Pg>, <Zn>.<T>
  page fminnmv_v_p_z where opc=101: FMINNMV
    summary Take the least active lane, passing over quiet NaNs.
    encoding fminnmv_v_p_z_: FMINNMV <T><d>, <Pg>, <Zn>.<T>
  page fmaxv_v_p_z where opc=110: FMAXV
    summary Take the greatest active lane.
    encoding fmaxv_v_p_z_: FMAXV <T><d>, <Pg>, <Zn>.<T>
  page fminv_v_p_z where opc=111: FMINV
    summary Take the least active lane.
    encoding fminv_v_p_z_: FMINV <T><d>, <Pg>, <Zn>.<T>

page fadda_v_p_z: FADDA
  summary Add all active lanes to a scalar, one by one from the lowest.
  features FEAT_SVE
  bits 01100101 size!=00 011000001 Pg:3 Zm:5 Vdn:5
  <dn> decimal Vdn
  encoding fadda_v_p_z_: FADDA <T><dn>, <Pg>, <T><dn>, <Zm>.<T>
  decode
    Needs(FEAT_SVE);
    let width = 8 << UInt(size);
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let terms = Z{VL}(UInt(Zm));
    var sum = V{width}(UInt(Vdn));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            sum = FPAdd{width}(sum, terms[lane*:width], FPCR());
        end;
    end;
    V{width}(UInt(Vdn)) = sum;
