aslgen 1

// Arithmetic on the like-numbered lanes of two vectors. `size` picks half, single or double
// precision. An inactive lane keeps its value, and raises nothing.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }

library
  // The classes that combine two lanes number their operations alike.
  func CombineFloats{width}(opcode : integer, x : bits(width), y : bits(width)) => bits(width)
  begin
      case opcode[3:0] of
          when '0000' => return FPAdd{width}(x, y, FPCR());
          when '0001' => return FPSub{width}(x, y, FPCR());
          when '0010' => return FPMul{width}(x, y, FPCR());
          when '0011' => return FPSub{width}(y, x, FPCR());
          when '01xx' => return FloatExtreme{width}(opcode[0] == '1', opcode[1] == '0', x, y);
          when '1000' => return FPAbs{width}(FPSub{width}(x, y, FPCR()), FPCR());
          when '1001' => return FPScale{width}(x, SInt(y), FPCR());
          when '1010' => return FPMulX{width}(x, y, FPCR());
          when '1100' => return FPDiv{width}(y, x, FPCR());
          when '1101' => return FPDiv{width}(x, y, FPCR());
          when '1110' => return FPAbsMax{width}(x, y, FPCR());
          when '1111' => return FPAbsMin{width}(x, y, FPCR());
      end;
  end;

class
  bits 01100101 size!=00 0 Zm:5 000 opc:3 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector : bits(VL);
    for lane = 0 to (VL DIV width) - 1 do
        let (x, y) = (first[lane*:width], second[lane*:width]);
        case opc of
            when '0xx' => vector[lane*:width] = CombineFloats{width}(UInt(opc), x, y);
            when '110' => vector[lane*:width] = FPRecipStepFused{width}(x, y, FPCR());
            when '111' => vector[lane*:width] = FPRSqrtStepFused{width}(x, y, FPCR());
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page fadd_z_zz where opc=000: FADD (vectors)
    summary Add lanes.
    encoding fadd_z_zz_: FADD <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page fsub_z_zz where opc=001: FSUB (vectors)
    summary Subtract lanes.
    encoding fsub_z_zz_: FSUB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page fmul_z_zz where opc=010: FMUL (vectors)
    summary Multiply lanes.
    encoding fmul_z_zz_: FMUL <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page frecps_z_zz where opc=110: FRECPS
    summary Give 2 - n * m, the factor that refines a reciprocal.
    encoding frecps_z_zz_: FRECPS <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page frsqrts_z_zz where opc=111: FRSQRTS
    summary Give (3 - n * m) / 2, the factor that refines a reciprocal square root.
    encoding frsqrts_z_zz_: FRSQRTS <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

class
  bits 01100101 size!=00 00 opc:4 100 Pg:3 Zm:5 Zdn:5
  decode
    let magnitudes = opc IN {'111x'};
    if magnitudes then NeedsScalableForm(FEAT_FAMINMAX); else NeedsEither(FEAT_SVE, FEAT_SME); end;
    let width = 8 << UInt(size);
  operation
    if magnitudes then CheckScalableFormEnabled(FEAT_SME2); else CheckSVEEnabled(); end;
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let second = Z{VL}(UInt(Zm));
    var vector = Z{VL}(UInt(Zdn));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            vector[lane*:width] =
                CombineFloats{width}(UInt(opc), vector[lane*:width], second[lane*:width]);
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

  page fadd_z_p_zz where opc=0000: FADD (predicated)
    summary Add active lanes.
    encoding fadd_z_p_zz_: FADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fsub_z_p_zz where opc=0001: FSUB (predicated)
    summary Subtract active lanes.
    encoding fsub_z_p_zz_: FSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmul_z_p_zz where opc=0010: FMUL (predicated)
    summary Multiply active lanes.
    encoding fmul_z_p_zz_: FMUL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fsubr_z_p_zz where opc=0011: FSUBR (predicated)
    summary Subtract active lanes, the first from the second.
    encoding fsubr_z_p_zz_: FSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmaxnm_z_p_zz where opc=0100: FMAXNM (predicated)
    summary Take the greater of each two active lanes, passing over a quiet NaN.
    encoding fmaxnm_z_p_zz_: FMAXNM <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fminnm_z_p_zz where opc=0101: FMINNM (predicated)
    summary Take the lesser of each two active lanes, passing over a quiet NaN.
    encoding fminnm_z_p_zz_: FMINNM <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmax_z_p_zz where opc=0110: FMAX (predicated)
    summary Take the greater of each two active lanes.
    encoding fmax_z_p_zz_: FMAX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmin_z_p_zz where opc=0111: FMIN (predicated)
    summary Take the lesser of each two active lanes.
    encoding fmin_z_p_zz_: FMIN <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fabd_z_p_zz where opc=1000: FABD (predicated)
    summary Take the distances between active lanes.
    encoding fabd_z_p_zz_: FABD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fscale_z_p_zz where opc=1001: FSCALE (predicated)
    summary Multiply active lanes by two to the power of signed integers.
    encoding fscale_z_p_zz_: FSCALE <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmulx_z_p_zz where opc=1010: FMULX (predicated)
    summary Multiply active lanes, with zero times infinity giving two.
    encoding fmulx_z_p_zz_: FMULX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fdivr_z_p_zz where opc=1100: FDIVR (predicated)
    summary Divide active lanes, the second by the first.
    encoding fdivr_z_p_zz_: FDIVR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fdiv_z_p_zz where opc=1101: FDIV (predicated)
    summary Divide active lanes.
    encoding fdiv_z_p_zz_: FDIV <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  class
    features (FEAT_SVE2 && FEAT_FAMINMAX) || (FEAT_SME2 && FEAT_FAMINMAX)
    page famax_z_p_zz where opc=1110: FAMAX (predicated)
      summary Take the greater magnitude of each two active lanes.
      encoding famax_z_p_zz_: FAMAX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page famin_z_p_zz where opc=1111: FAMIN (predicated)
      summary Take the lesser magnitude of each two active lanes.
      encoding famin_z_p_zz_: FAMIN <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>

// `i1` picks one of two constants that suit the operation.
class
  bits 01100101 size!=00 011 opc:3 100 Pg:3 0000 i1 Zdn:5
  <const> table i1 { 0 #0.5, 1 #1.0 }
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    var y : bits(width);
    case opc :: i1 of
        when '1xx 0' => y = Zeros{width};
        when '0xx 0' => y = ShortFloat{width}('01100000');  // 0.5
        when '010 1' => y = ShortFloat{width}('00000000');  // 2.0
        otherwise => y = ShortFloat{width}('01110000');     // 1.0
    end;
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    var vector = Z{VL}(UInt(Zdn));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            vector[lane*:width] = CombineFloats{width}(UInt(opc), vector[lane*:width], y);
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

  page fadd_z_p_zs where opc=000: FADD (immediate)
    summary Add a half or one to active lanes.
    encoding fadd_z_p_zs_: FADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
  page fsub_z_p_zs where opc=001: FSUB (immediate)
    summary Subtract a half or one from active lanes.
    encoding fsub_z_p_zs_: FSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
  page fmul_z_p_zs where opc=010: FMUL (immediate)
    summary Halve or double active lanes.
    <const> table i1 { 0 #0.5, 1 #2.0 }
    encoding fmul_z_p_zs_: FMUL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
  page fsubr_z_p_zs where opc=011: FSUBR (immediate)
    summary Subtract active lanes from a half or one.
    encoding fsubr_z_p_zs_: FSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
  class
    <const> table i1 { 0 #0.0, 1 #1.0 }
    page fmaxnm_z_p_zs where opc=100: FMAXNM (immediate)
      summary Raise active lanes to at least zero or one, quiet NaNs too.
      encoding fmaxnm_z_p_zs_: FMAXNM <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
    page fminnm_z_p_zs where opc=101: FMINNM (immediate)
      summary Lower active lanes to at most zero or one, quiet NaNs too.
      encoding fminnm_z_p_zs_: FMINNM <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
    page fmax_z_p_zs where opc=110: FMAX (immediate)
      summary Raise active lanes to at least zero or one.
      encoding fmax_z_p_zs_: FMAX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>
    page fmin_z_p_zs where opc=111: FMIN (immediate)
      summary Lower active lanes to at most zero or one.
      encoding fmin_z_p_zs_: FMIN <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <const>

// An even lane gets the result of a pair from Zdn, and an odd lane that of a pair from Zm.
class
  features FEAT_SVE2 || FEAT_SME
  bits 01100100 size!=00 010 opc:3 100 Pg:3 Zm:5 Zdn:5
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let (first, second) = (Z{VL}(UInt(Zdn)), Z{VL}(UInt(Zm)));
    var vector = first;
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let even = lane - (lane MOD 2);
            let x = if lane == even then first[even*:width] else second[even*:width];
            let y = if lane == even then first[(even + 1)*:width] else second[(even + 1)*:width];
            vector[lane*:width] = CombineFloats{width}(UInt(opc), x, y);
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

  page faddp_z_p_zz where opc=000: FADDP
    summary Add neighbouring lanes.
    encoding faddp_z_p_zz_: FADDP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmaxnmp_z_p_zz where opc=100: FMAXNMP
    summary Take the greater of neighbouring lanes, passing over a quiet NaN.
    encoding fmaxnmp_z_p_zz_: FMAXNMP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fminnmp_z_p_zz where opc=101: FMINNMP
    summary Take the lesser of neighbouring lanes, passing over a quiet NaN.
    encoding fminnmp_z_p_zz_: FMINNMP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fmaxp_z_p_zz where opc=110: FMAXP
    summary Take the greater of neighbouring lanes.
    encoding fmaxp_z_p_zz_: FMAXP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page fminp_z_p_zz where opc=111: FMINP
    summary Take the lesser of neighbouring lanes.
    encoding fminp_z_p_zz_: FMINP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
