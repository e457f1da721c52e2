aslgen 1

// Combining two integers in each lane. `size` picks lanes of 8, 16, 32 or 64 bits. The forms with a
// predicate, with an immediate and with three vectors number their operations alike.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

library
  // Where the sign matters, the lowest bit of `opc` makes both numbers unsigned. `opc` is an
  // integer so that each operation is compiled by itself, and no lane has to choose.
  func ScalableArithmetic{width}(opc : integer, a : bits(width), b : bits(width)) => bits(width)
  begin
      let signed = IsEven(opc);
      let (x, y) = (NumberOf{width}(a, signed), NumberOf{width}(b, signed));
      case opc[4:0] of
          when '00000' => return a + b;
          when '00001' => return a - b;
          when '00011' => return b - a;
          when '0010x' => return Saturated{width}(x + y, signed);
          when '0011x' => return Saturated{width}(x - y, signed);
          when '0100x' => return if x > y then a else b;
          when '0101x' => return if x < y then a else b;
          when '0110x' => return if x > y then a - b else b - a;
          when '10000' => return (UInt(a) * UInt(b))[0+:width];
          when '1001x' => return (x * y)[width+:width];
          when '1010x' => return LaneQuotient(x, y)[0+:width];
          when '1011x' => return LaneQuotient(y, x)[0+:width];
          when '11000' => return a OR b;
          when '11001' => return a XOR b;
          when '11010' => return a AND b;
          when '11011' => return a AND NOT b;
      end;
  end;

  // Rounded toward zero. Dividing by zero gives zero.
  func LaneQuotient(above : integer, below : integer) => integer
  begin
      let magnitude = if below == 0 then 0 else Abs(above) DIVRM Abs(below);
      return if (above < 0) == (below < 0) then magnitude else -magnitude;
  end;

// Inactive lanes keep their values.
class
  bits 00000100 size:2 0 opc:5 000 Pg:3 Zm:5 Zdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pg));
    let second = Z{VL}(UInt(Zm));
    var vector = Z{VL}(UInt(Zdn));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, width) then
            let (a, b) = (vector[lane*:width], second[lane*:width]);
            vector[lane*:width] = ScalableArithmetic{width}(UInt(opc), a, b);
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

  page add_z_p_zz where opc=00000: ADD (predicated)
    summary Add active lanes.
    encoding add_z_p_zz_: ADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page sub_z_p_zz where opc=00001: SUB (predicated)
    summary Subtract active lanes.
    encoding sub_z_p_zz_: SUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page subr_z_p_zz where opc=00011: SUBR (predicated)
    summary Subtract active lanes from those of the second vector.
    encoding subr_z_p_zz_: SUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page smax_z_p_zz where opc=01000: SMAX (predicated)
    summary Keep the larger signed number in each active lane.
    encoding smax_z_p_zz_: SMAX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page umax_z_p_zz where opc=01001: UMAX (predicated)
    summary Keep the larger unsigned number in each active lane.
    encoding umax_z_p_zz_: UMAX <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page smin_z_p_zz where opc=01010: SMIN (predicated)
    summary Keep the smaller signed number in each active lane.
    encoding smin_z_p_zz_: SMIN <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page umin_z_p_zz where opc=01011: UMIN (predicated)
    summary Keep the smaller unsigned number in each active lane.
    encoding umin_z_p_zz_: UMIN <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page sabd_z_p_zz where opc=01100: SABD (predicated)
    summary Give the distance between signed numbers in active lanes.
    encoding sabd_z_p_zz_: SABD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page uabd_z_p_zz where opc=01101: UABD (predicated)
    summary Give the distance between unsigned numbers in active lanes.
    encoding uabd_z_p_zz_: UABD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page mul_z_p_zz where opc=10000: MUL (predicated)
    summary Multiply active lanes, keeping the low half.
    encoding mul_z_p_zz_: MUL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page smulh_z_p_zz where opc=10010: SMULH (predicated)
    summary Multiply active signed lanes, keeping the high half.
    encoding smulh_z_p_zz_: SMULH <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page umulh_z_p_zz where opc=10011: UMULH (predicated)
    summary Multiply active unsigned lanes, keeping the high half.
    encoding umulh_z_p_zz_: UMULH <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page orr_z_p_zz where opc=11000: ORR (predicated)
    summary Set the bits of active lanes that either vector has.
    encoding orr_z_p_zz_: ORR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page eor_z_p_zz where opc=11001: EOR (predicated)
    summary Flip the bits of active lanes that the second vector has.
    encoding eor_z_p_zz_: EOR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page and_z_p_zz where opc=11010: AND (predicated)
    summary Keep the bits of active lanes that both vectors have.
    encoding and_z_p_zz_: AND <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
  page bic_z_p_zz where opc=11011: BIC (predicated)
    summary Clear the bits of active lanes that the second vector has.
    encoding bic_z_p_zz_: BIC <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>

  class
    decode
      if width < 32 then Undefined(); end;

    page sdiv_z_p_zz where opc=10100: SDIV (predicated)
      summary Divide active signed lanes.
      encoding sdiv_z_p_zz_: SDIV <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page udiv_z_p_zz where opc=10101: UDIV (predicated)
      summary Divide active unsigned lanes.
      encoding udiv_z_p_zz_: UDIV <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sdivr_z_p_zz where opc=10110: SDIVR (predicated)
      summary Divide the second vector by the first, in active signed lanes.
      encoding sdivr_z_p_zz_: SDIVR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page udivr_z_p_zz where opc=10111: UDIVR (predicated)
      summary Divide the second vector by the first, in active unsigned lanes.
      encoding udivr_z_p_zz_: UDIVR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>

class
  bits 00000100 size:2 1 Zm:5 0 opc:5 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector : bits(VL);
    for lane = 0 to (VL DIV width) - 1 do
        let (a, b) = (first[lane*:width], second[lane*:width]);
        vector[lane*:width] = ScalableArithmetic{width}(UInt(opc), a, b);
    end;
    Z{VL}(UInt(Zd)) = vector;

  page add_z_zz where opc=00000: ADD (whole vectors)
    summary Add lanes.
    encoding add_z_zz_: ADD <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page sub_z_zz where opc=00001: SUB (whole vectors)
    summary Subtract lanes.
    encoding sub_z_zz_: SUB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page sqadd_z_zz where opc=00100: SQADD (whole vectors)
    summary Add signed lanes, saturating.
    encoding sqadd_z_zz_: SQADD <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page uqadd_z_zz where opc=00101: UQADD (whole vectors)
    summary Add unsigned lanes, saturating.
    encoding uqadd_z_zz_: UQADD <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page sqsub_z_zz where opc=00110: SQSUB (whole vectors)
    summary Subtract signed lanes, saturating.
    encoding sqsub_z_zz_: SQSUB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page uqsub_z_zz where opc=00111: UQSUB (whole vectors)
    summary Subtract unsigned lanes, saturating.
    encoding uqsub_z_zz_: UQSUB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

class
  bits 00100101 size:2 1 opc:5 11 sh imm8:8 Zdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    var vector = Z{VL}(UInt(Zdn));
    for lane = 0 to (VL DIV width) - 1 do
        let (a, b) = (vector[lane*:width], imm[0+:width]);
        vector[lane*:width] = ScalableArithmetic{width}(UInt(opc), a, b);
    end;
    Z{VL}(UInt(Zdn)) = vector;

  // An unsigned byte, which `sh` multiplies by 256. The text names the shift only for zero.
  class
    <imm> number UInt(imm8) << (8 * UInt(sh))
    <shift> number if IsZero(imm8) then 8 * UInt(sh) else 0 default 0
    decode
      if width == 8 && sh == '1' then Undefined(); end;
      let imm = UInt(imm8) << (8 * UInt(sh));

    page add_z_zi where opc=00000: ADD (constant)
      summary Add a constant to each lane.
      encoding add_z_zi_: ADD <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}
    page sub_z_zi where opc=00001: SUB (constant)
      summary Subtract a constant from each lane.
      encoding sub_z_zi_: SUB <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}
    page subr_z_zi where opc=00011: SUBR (constant)
      summary Subtract each lane from a constant.
      encoding subr_z_zi_: SUBR <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}

    // The constant stays unsigned where the lanes are signed.
    class
      operation
        CheckSVEEnabled();
        StepLanesSaturating{width}(UInt(Zdn), if opc[1] == '1' then -imm else imm, opc[0] == '0');

      page sqadd_z_zi where opc=00100: SQADD (constant)
        summary Add a constant to each signed lane, saturating.
        encoding sqadd_z_zi_: SQADD <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}
      page uqadd_z_zi where opc=00101: UQADD (constant)
        summary Add a constant to each unsigned lane, saturating.
        encoding uqadd_z_zi_: UQADD <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}
      page sqsub_z_zi where opc=00110: SQSUB (constant)
        summary Subtract a constant from each signed lane, saturating.
        encoding sqsub_z_zi_: SQSUB <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}
      page uqsub_z_zi where opc=00111: UQSUB (constant)
        summary Subtract a constant from each unsigned lane, saturating.
        encoding uqsub_z_zi_: UQSUB <Zdn>.<T>, <Zdn>.<T>, #<imm>{, LSL #<shift>}

  // A byte that is signed as the lanes are.
  class where sh=0
    <imm> number if opc[0] == '0' then SInt(imm8) else UInt(imm8)
    decode
      let imm = NumberOf{8}(imm8, opc[0] == '0');

    page smax_z_zi where opc=01000: SMAX (constant)
      summary Raise each signed lane to at least a constant.
      encoding smax_z_zi_: SMAX <Zdn>.<T>, <Zdn>.<T>, #<imm>
    page umax_z_zi where opc=01001: UMAX (constant)
      summary Raise each unsigned lane to at least a constant.
      encoding umax_z_zi_: UMAX <Zdn>.<T>, <Zdn>.<T>, #<imm>
    page smin_z_zi where opc=01010: SMIN (constant)
      summary Lower each signed lane to at most a constant.
      encoding smin_z_zi_: SMIN <Zdn>.<T>, <Zdn>.<T>, #<imm>
    page umin_z_zi where opc=01011: UMIN (constant)
      summary Lower each unsigned lane to at most a constant.
      encoding umin_z_zi_: UMIN <Zdn>.<T>, <Zdn>.<T>, #<imm>
    page mul_z_zi where opc=10000: MUL (constant)
      summary Multiply each lane by a signed constant.
      encoding mul_z_zi_: MUL <Zdn>.<T>, <Zdn>.<T>, #<imm>
