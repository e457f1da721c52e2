aslgen 1

// Fused multiply-adds, which do not round the product, and products with an indexed lane.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }

// The result replaces the addend, or else the first factor. Signs are changed on the way in.
class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let (addends, first, second) = (Z{VL}(a), Z{VL}(n), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(d);
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let addend = FloatNegatedIf{width}(negates == '1', addends[lane*:width]);
            let x = FloatNegatedIf{width}(negates != subtracts, first[lane*:width]);
            vector[lane*:width] = FPMulAdd{width}(addend, x, second[lane*:width], FPCR());
        end;
    end;
    Z{VL}(d) = vector;

  class
    bits 01100101 size!=00 1 Zm:5 0 negates subtracts Pg:3 Zn:5 Zda:5
    decode
      let (d, a, n) = (UInt(Zda), UInt(Zda), UInt(Zn));
    page fmla_z_p_zzz where negates=0 subtracts=0: FMLA (vectors)
      summary Add the products of active lanes to the destination.
      encoding fmla_z_p_zzz_: FMLA <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>
    page fmls_z_p_zzz where negates=0 subtracts=1: FMLS (vectors)
      summary Subtract the products of active lanes from the destination.
      encoding fmls_z_p_zzz_: FMLS <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>
    page fnmla_z_p_zzz where negates=1 subtracts=0: FNMLA (vectors)
      summary Subtract the products of active lanes from the negation of the destination.
      encoding fnmla_z_p_zzz_: FNMLA <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>
    page fnmls_z_p_zzz where negates=1 subtracts=1: FNMLS (vectors)
      summary From the products of active lanes, subtract the destination.
      encoding fnmls_z_p_zzz_: FNMLS <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>
  class
    bits 01100101 size!=00 1 Za:5 1 negates subtracts Pg:3 Zm:5 Zdn:5
    decode
      let (d, a, n) = (UInt(Zdn), UInt(Za), UInt(Zdn));
    page fmad_z_p_zzz where negates=0 subtracts=0: FMAD
      summary Add the products of active lanes to a third vector.
      encoding fmad_z_p_zzz_: FMAD <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>
    page fmsb_z_p_zzz where negates=0 subtracts=1: FMSB
      summary Subtract the products of active lanes from a third vector.
      encoding fmsb_z_p_zzz_: FMSB <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>
    page fnmad_z_p_zzz where negates=1 subtracts=0: FNMAD
      summary Subtract the products of active lanes from the negation of a third vector.
      encoding fnmad_z_p_zzz_: FNMAD <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>
    page fnmsb_z_p_zzz where negates=1 subtracts=1: FNMSB
      summary From the products of active lanes, subtract a third vector.
      encoding fnmsb_z_p_zzz_: FNMSB <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>

// The second factor is one lane of each 128-bit segment. Its index takes bits from Zm and the size.
class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector : bits(VL);
    for lane = 0 to (VL DIV width) - 1 do
        let x = FloatNegatedIf{width}(opc == '0001', first[lane*:width]);
        let y = second[LaneOfSegment(lane, width, index)*:width];
        vector[lane*:width] = if opc == '1000' then FPMul{width}(x, y, FPCR())
                              else FPMulAdd{width}(Z{VL}(d)[lane*:width], x, y, FPCR());
    end;
    Z{VL}(d) = vector;

  page fmul_z_zzi: FMUL (indexed)
    summary Multiply by one lane of each segment.
    decode
      let d = UInt(Zd);
    encoding fmul_z_zzi_h: FMUL <Zd>.H, <Zn>.H, <Zm>.H[<imm>]
      bits 01100100 0 i3h 1 i3l:2 Zm:3 00 opc=1000 Zn:5 Zd:5
      <imm> number i3h :: i3l
      decode
        let (width, index) = (16, UInt(i3h :: i3l));
    encoding fmul_z_zzi_s: FMUL <Zd>.S, <Zn>.S, <Zm>.S[<imm>]
      bits 01100100 101 i2:2 Zm:3 00 opc=1000 Zn:5 Zd:5
      <imm> number i2
      decode
        let (width, index) = (32, UInt(i2));
    encoding fmul_z_zzi_d: FMUL <Zd>.D, <Zn>.D, <Zm>.D[<imm>]
      bits 01100100 111 i1 Zm:4 00 opc=1000 Zn:5 Zd:5
      <imm> number i1
      decode
        let (width, index) = (64, UInt(i1));
  page fmla_z_zzzi: FMLA (indexed)
    summary Add the products with one lane of each segment to a vector.
    decode
      let d = UInt(Zda);
    encoding fmla_z_zzzi_h: FMLA <Zda>.H, <Zn>.H, <Zm>.H[<imm>]
      bits 01100100 0 i3h 1 i3l:2 Zm:3 00 opc=0000 Zn:5 Zda:5
      <imm> number i3h :: i3l
      decode
        let (width, index) = (16, UInt(i3h :: i3l));
    encoding fmla_z_zzzi_s: FMLA <Zda>.S, <Zn>.S, <Zm>.S[<imm>]
      bits 01100100 101 i2:2 Zm:3 00 opc=0000 Zn:5 Zda:5
      <imm> number i2
      decode
        let (width, index) = (32, UInt(i2));
    encoding fmla_z_zzzi_d: FMLA <Zda>.D, <Zn>.D, <Zm>.D[<imm>]
      bits 01100100 111 i1 Zm:4 00 opc=0000 Zn:5 Zda:5
      <imm> number i1
      decode
        let (width, index) = (64, UInt(i1));
  page fmls_z_zzzi: FMLS (indexed)
    summary Subtract the products with one lane of each segment from a vector.
    decode
      let d = UInt(Zda);
    encoding fmls_z_zzzi_h: FMLS <Zda>.H, <Zn>.H, <Zm>.H[<imm>]
      bits 01100100 0 i3h 1 i3l:2 Zm:3 00 opc=0001 Zn:5 Zda:5
      <imm> number i3h :: i3l
      decode
        let (width, index) = (16, UInt(i3h :: i3l));
    encoding fmls_z_zzzi_s: FMLS <Zda>.S, <Zn>.S, <Zm>.S[<imm>]
      bits 01100100 101 i2:2 Zm:3 00 opc=0001 Zn:5 Zda:5
      <imm> number i2
      decode
        let (width, index) = (32, UInt(i2));
    encoding fmls_z_zzzi_d: FMLS <Zda>.D, <Zn>.D, <Zm>.D[<imm>]
      bits 01100100 111 i1 Zm:4 00 opc=0001 Zn:5 Zda:5
      <imm> number i1
      decode
        let (width, index) = (64, UInt(i1));
