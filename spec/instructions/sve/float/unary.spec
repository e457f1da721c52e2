aslgen 1

// Operations on each lane of one vector, and constants. `size` picks half, single or double
// precision. An inactive lane keeps its value.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }

class
  bits 0 group:7 size!=00 0 opc:5 101 Pg:3 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let x = source[lane*:width];
            case opc of
                when '00xxx' => vector[lane*:width] = FloatToIntegral{width}(opc[2:0], x);
                when '01100' => vector[lane*:width] = FPRecpX{width}(x, FPCR());
                when '01101' => vector[lane*:width] = FPSqrt{width}(x, FPCR());
                when '11100' => vector[lane*:width] = FPAbs{width}(x, FPCR());
                when '11101' => vector[lane*:width] = FPNeg{width}(x, FPCR());
            end;
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page fabs_z_p_z where group=0000100 opc=11100: FABS
    summary Clear the sign of active lanes.
    encoding fabs_z_p_z_m: FABS <Zd>.<T>, <Pg>/M, <Zn>.<T>
  page fneg_z_p_z where group=0000100 opc=11101: FNEG
    summary Invert the sign of active lanes.
    encoding fneg_z_p_z_m: FNEG <Zd>.<T>, <Pg>/M, <Zn>.<T>
  page frecpx_z_p_z where group=1100101 opc=01100: FRECPX
    summary Give the powers of two that scale active lanes to near one.
    encoding frecpx_z_p_z_m: FRECPX <Zd>.<T>, <Pg>/M, <Zn>.<T>
  page fsqrt_z_p_z where group=1100101 opc=01101: FSQRT
    summary Take the square root of active lanes.
    encoding fsqrt_z_p_z_m: FSQRT <Zd>.<T>, <Pg>/M, <Zn>.<T>
  page frinta_z_p_z where group=1100101: FRINT<r>
    summary Round active lanes to integers, in a given way or as FPCR says.
    encoding frintn_z_p_z_m where opc=00000: FRINTN <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frintp_z_p_z_m where opc=00001: FRINTP <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frintm_z_p_z_m where opc=00010: FRINTM <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frintz_z_p_z_m where opc=00011: FRINTZ <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frinta_z_p_z_m where opc=00100: FRINTA <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frintx_z_p_z_m where opc=00110: FRINTX <Zd>.<T>, <Pg>/M, <Zn>.<T>
    encoding frinti_z_p_z_m where opc=00111: FRINTI <Zd>.<T>, <Pg>/M, <Zn>.<T>

page flogb_z_p_z: FLOGB
  summary Take the exponents of active lanes, as signed integers.
  features FEAT_SVE2 || FEAT_SME
  bits 0110010100011 size!=00 0101 Pg:3 Zn:5 Zd:5
  encoding flogb_z_p_z_m: FLOGB <Zd>.<T>, <Pg>/M, <Zn>.<T>
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            vector[lane*:width] = FPLogB{width}(source[lane*:width], FPCR());
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

class
  bits 01100101 size!=00 00111 root 001100 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    var vector = Z{VL}(UInt(Zn));
    for lane = 0 to (VL DIV width) - 1 do
        let x = vector[lane*:width];
        vector[lane*:width] = if root == '1' then FPRSqrtEstimate{width}(x, FPCR())
                              else FPRecipEstimate{width}(x, FPCR());
    end;
    Z{VL}(UInt(Zd)) = vector;

  page frecpe_z_z where root=0: FRECPE
    summary Estimate the reciprocal of each lane.
    encoding frecpe_z_z_: FRECPE <Zd>.<T>, <Zn>.<T>
  page frsqrte_z_z where root=1: FRSQRTE
    summary Estimate the reciprocal square root of each lane.
    encoding frsqrte_z_z_: FRSQRTE <Zd>.<T>, <Zn>.<T>

// The same estimates, of unsigned fractions.
class
  features FEAT_SVE2 || FEAT_SME
  bits 01000100 size:2 00000 root 101 Pg:3 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    if size != '10' then Undefined(); end;
    let width = 32;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            vector[lane*:32] = if root == '1' then UnsignedRSqrtEstimate{32}(source[lane*:32])
                               else UnsignedRecipEstimate{32}(source[lane*:32]);
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page urecpe_z_p_z where root=0: URECPE
    summary Estimate the reciprocals of the unsigned fractions in active lanes.
    encoding urecpe_z_p_z_m: URECPE <Zd>.S, <Pg>/M, <Zn>.S
  page ursqrte_z_p_z where root=1: URSQRTE
    summary Estimate the reciprocal square roots of the unsigned fractions in active lanes.
    encoding ursqrte_z_p_z_m: URSQRTE <Zd>.S, <Pg>/M, <Zn>.S

class
  <const> float imm8
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  page fdup_z_i: FDUP
    summary Copy a short constant to every lane.
    bits 00100101 size!=00 111001110 imm8:8 Zd:5
    encoding fdup_z_i_: FDUP <Zd>.<T>, #<const>
      alias fmov_z_i__fdup_z_i_: FMOV <Zd>.<T>, #<const>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Z{VL}(UInt(Zd)) = Replicate{VL}(ShortFloat{width}(imm8));

  page fcpy_z_p_i: FCPY
    summary Copy a short constant to active lanes.
    bits 00000101 size!=00 01 Pg:4 110 imm8:8 Zd:5
    encoding fcpy_z_p_i_: FCPY <Zd>.<T>, <Pg>/M, #<const>
      alias fmov_z_p_i__fcpy_z_p_i_: FMOV <Zd>.<T>, <Pg>/M, #<const>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      var vector = Z{VL}(UInt(Zd));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              vector[lane*:width] = ShortFloat{width}(imm8);
          end;
      end;
      Z{VL}(UInt(Zd)) = vector;
