aslgen 1

// Complex integers: an even lane is a real part, and the next lane its imaginary part. `rot` turns
// the number from Zm by right angles. An `indexed` form takes one number, or one pair of them, from
// each 128 bits of Zm.

features FEAT_SVE2 || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<angle> table rot { 00 #0, 01 #90, 10 #180, 11 #270 }
<ofFour> decimal i2
<ofTwo> decimal i1

class
  bits 01000101 size:2 00000 saturates 11011 rot Zm:5 Zdn:5
  <angle> table rot { 0 #90, 1 #270 }
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let second = Z{VL}(UInt(Zm));
    var vector = Z{VL}(UInt(Zdn));
    for pair = 0 to (VL DIV (2 * width)) - 1 do
        for part = 0 to 1 do
            let lane = 2 * pair + part;
            let a = SInt(vector[lane*:width]);
            let b = SInt(second[((2 * pair + 1) - part)*:width]);
            let value = if part == UInt(rot) then a - b else a + b;
            vector[lane*:width] = if saturates == '1' then Saturated{width}(value, TRUE)
                                  else value[0+:width];
        end;
    end;
    Z{VL}(UInt(Zdn)) = vector;

  page cadd_z_zz where saturates=0: CADD
    summary Add complex numbers, one of them turned.
    encoding cadd_z_zz_: CADD <Zdn>.<T>, <Zdn>.<T>, <Zm>.<T>, <angle>
  page sqcadd_z_zz where saturates=1: SQCADD
    summary Add complex numbers, one of them turned, and saturate.
    encoding sqcadd_z_zz_: SQCADD <Zdn>.<T>, <Zdn>.<T>, <Zm>.<T>, <angle>

// Half of a complex product: the turned number times one part from Zn, which is the imaginary one
// at 90 and 270 degrees. With `fractions` it is rounded, and the sum saturates.
class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    let across = UInt(rot[0]);
    var vector = Z{VL}(UInt(Zda));
    for pair = 0 to (VL DIV (2 * width)) - 1 do
        let other = if indexed then LaneOfSegment(pair, 2 * width, index) else pair;
        let x = first[(2 * pair + across)*:width];
        for part = 0 to 1 do
            let lane = 2 * pair + part;
            let y = second[(2 * other + ((part + across) MOD 2))*:width];
            let subtracts = if part == 0 then rot[1] != rot[0] else rot[1] == '1';
            vector[lane*:width] = PlusProduct{width}(vector[lane*:width], x, y, subtracts,
                                                     fractions == '1', TRUE);
        end;
    end;
    Z{VL}(UInt(Zda)) = vector;

  class
    bits 01000100 size:2 0 Zm:5 001 fractions rot:2 Zn:5 Zda:5
    decode let (width, indexed, index) = (8 << UInt(size), FALSE, 0);

    page cmla_z_zzz where fractions=0: CMLA (vectors)
      summary Add half of each complex product to a vector.
      encoding cmla_z_zzz_: CMLA <Zda>.<T>, <Zn>.<T>, <Zm>.<T>, <angle>
    page sqrdcmlah_z_zzz where fractions=1: SQRDCMLAH (vectors)
      summary Add half of each product of complex fractions to a vector.
      encoding sqrdcmlah_z_zzz_: SQRDCMLAH <Zda>.<T>, <Zn>.<T>, <Zm>.<T>, <angle>

  page cmla_z_zzzi: CMLA (indexed)
    summary Add half of each complex product with one number to a vector.
    encoding cmla_z_zzzi_h: CMLA <Zda>.H, <Zn>.H, <Zm>.H[<ofFour>], <angle>
      bits 01000100 10 1 i2:2 Zm:3 011 fractions=0 rot:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (16, TRUE, UInt(i2));
    encoding cmla_z_zzzi_s: CMLA <Zda>.S, <Zn>.S, <Zm>.S[<ofTwo>], <angle>
      bits 01000100 11 1 i1 Zm:4 011 fractions=0 rot:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (32, TRUE, UInt(i1));
  page sqrdcmlah_z_zzzi: SQRDCMLAH (indexed)
    summary Add half of each product with one complex fraction to a vector.
    encoding sqrdcmlah_z_zzzi_h: SQRDCMLAH <Zda>.H, <Zn>.H, <Zm>.H[<ofFour>], <angle>
      bits 01000100 10 1 i2:2 Zm:3 011 fractions=1 rot:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (16, TRUE, UInt(i2));
    encoding sqrdcmlah_z_zzzi_s: SQRDCMLAH <Zda>.S, <Zn>.S, <Zm>.S[<ofTwo>], <angle>
      bits 01000100 11 1 i1 Zm:4 011 fractions=1 rot:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (32, TRUE, UInt(i1));

// A lane of Zda lies over two numbers of each source, and gains one part of both products: the
// imaginary part with `rot[0]`. With `rot[1]`, the number from Zn is conjugated first.
class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    if size[1] == '0' then Undefined(); end;
    let narrow = 8 << UInt(size[0]);
    let wide = 4 * narrow;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    let across = UInt(rot[0]);
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV wide) - 1 do
        let other = if indexed then LaneOfSegment(lane, wide, index) else lane;
        var sum = vector[lane*:wide];
        for i = 0 to 3 do
            let partner = (i - (i MOD 2)) + ((i + across) MOD 2);
            let product = SInt(first[(4 * lane + i)*:narrow]) *
                          SInt(second[(4 * other + partner)*:narrow]);
            sum = if IsOdd(i) && rot[1] == rot[0] then sum - product else sum + product;
        end;
        vector[lane*:wide] = sum;
    end;
    Z{VL}(UInt(Zda)) = vector;

  page cdot_z_zzz: CDOT (vectors)
    summary Add one part of complex dot products to wide lanes.
    bits 01000100 size:2 0 Zm:5 0001 rot:2 Zn:5 Zda:5
    <N> table size { 10 B, 11 H }
    encoding cdot_z_zzz_: CDOT <Zda>.<T>, <Zn>.<N>, <Zm>.<N>, <angle>
    decode let (indexed, index) = (FALSE, 0);
  page cdot_z_zzzi: CDOT (indexed)
    summary Add one part of complex dot products with one pair of numbers to wide lanes.
    encoding cdot_z_zzzi_s: CDOT <Zda>.S, <Zn>.B, <Zm>.B[<ofFour>], <angle>
      bits 01000100 size=10 1 i2:2 Zm:3 0100 rot:2 Zn:5 Zda:5
      decode let (indexed, index) = (TRUE, UInt(i2));
    encoding cdot_z_zzzi_d: CDOT <Zda>.D, <Zn>.H, <Zm>.H[<ofTwo>], <angle>
      bits 01000100 size=11 1 i1 Zm:4 0100 rot:2 Zn:5 Zda:5
      decode let (indexed, index) = (TRUE, UInt(i1));
