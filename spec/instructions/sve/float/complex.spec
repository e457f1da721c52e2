aslgen 1

// Complex numbers, each an even lane for its real part and the next for its imaginary part. `rot`
// turns the second operand by quarters of a circle.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }
<const> table rot { 00 #0, 01 #90, 10 #180, 11 #270 }

page fcadd_z_p_zz: FCADD
  summary Add complex numbers in active lanes, the second times i or -i.
  bits 01100100 size!=00 00000 rot 100 Pg:3 Zm:5 Zdn:5
  <const> table rot { 0 #90, 1 #270 }
  encoding fcadd_z_p_zz_: FCADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>, <const>
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let second = Z{VL}(UInt(Zm));
    var vector = Z{VL}(UInt(Zdn));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let y = TurnedPart{width, VL}(second, lane - (lane MOD 2), IsOdd(lane), rot :: '1');
            vector[lane*:width] = FPAdd{width}(vector[lane*:width], y, FPCR());
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

// These add half of a complex product: one part of the first operand, times the turned second.
page fcmla_z_p_zzz: FCMLA (vectors)
  summary Add half of each complex product to active lanes.
  bits 01100100 size!=00 0 Zm:5 0 rot:2 Pg:3 Zn:5 Zda:5
  encoding fcmla_z_p_zzz_: FCMLA <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>, <const>
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let pair = lane - (lane MOD 2);
            let x = first[(pair + UInt(rot[0]))*:width];
            let y = TurnedPart{width, VL}(second, pair, IsOdd(lane), rot);
            vector[lane*:width] = FPMulAdd{width}(vector[lane*:width], x, y, FPCR());
        end;
    end;
    Z{VL}(UInt(Zda)) = vector;

page fcmla_z_zzzi: FCMLA (indexed)
  summary Add half of each product with one complex number of each segment to a vector.
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  encoding fcmla_z_zzzi_h: FCMLA <Zda>.H, <Zn>.H, <Zm>.H[<imm>], <const>
    bits 01100100101 i2:2 Zm:3 0001 rot:2 Zn:5 Zda:5
    <imm> number i2
    decode
      let (width, index) = (16, UInt(i2));
  encoding fcmla_z_zzzi_s: FCMLA <Zda>.S, <Zn>.S, <Zm>.S[<imm>], <const>
    bits 01100100111 i1 Zm:4 0001 rot:2 Zn:5 Zda:5
    <imm> number i1
    decode
      let (width, index) = (32, UInt(i1));
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV width) - 1 do
        let x = first[((lane - (lane MOD 2)) + UInt(rot[0]))*:width];
        let y = TurnedPart{width, VL}(second, LaneOfSegment(lane, width, 2 * index), IsOdd(lane),
                                      rot);
        vector[lane*:width] = FPMulAdd{width}(vector[lane*:width], x, y, FPCR());
    end;
    Z{VL}(UInt(Zda)) = vector;
