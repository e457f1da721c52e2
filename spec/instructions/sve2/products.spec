aslgen 1

// Products that are as wide as their factors. An `indexed` form takes one lane from each 128 bits
// of Zm, and the wider its lanes, the more bits are left for the register's number.

features FEAT_SVE2 || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<ofEight> decimal i3h :: i3l
<ofFour> decimal i2
<ofTwo> decimal i1

// Low halves and products of fractions. `sign` says whether the product is added to the destination
// (1), subtracted from it (-1), or replaces it (0).
class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = if sign == 0 then Zeros{VL} else Z{VL}(d);
    for lane = 0 to (VL DIV width) - 1 do
        let x = first[lane*:width];
        let y = second[(if indexed then LaneOfSegment(lane, width, index) else lane)*:width];
        let start = if sign == 0 then Zeros{width} else vector[lane*:width];
        vector[lane*:width] = PlusProduct{width}(start, x, y, sign < 0, fractions, rounds);
    end;
    Z{VL}(d) = vector;

  class
    decode
      let (d, sign, fractions, rounds) = (UInt(Zd), 0, FALSE, FALSE);

    page mul_z_zz: MUL (vectors, unpredicated)
      summary Multiply lanes.
      bits 00000100 size:2 1 Zm:5 011000 Zn:5 Zd:5
      encoding mul_z_zz_: MUL <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
      decode let (width, indexed, index) = (8 << UInt(size), FALSE, 0);
    page mul_z_zzi: MUL (indexed)
      summary Multiply the lanes of each segment by one.
      encoding mul_z_zzi_h: MUL <Zd>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 111110 Zn:5 Zd:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding mul_z_zzi_s: MUL <Zd>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 111110 Zn:5 Zd:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding mul_z_zzi_d: MUL <Zd>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 111110 Zn:5 Zd:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));

  class
    decode
      let (d, sign, fractions, rounds) = (UInt(Zda), 1 - 2 * UInt(S), FALSE, FALSE);

    page mla_z_zzzi: MLA (indexed)
      summary Add the products of lanes with one of each segment to a vector.
      encoding mla_z_zzzi_h: MLA <Zda>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 00001 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding mla_z_zzzi_s: MLA <Zda>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 00001 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding mla_z_zzzi_d: MLA <Zda>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 00001 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));
    page mls_z_zzzi: MLS (indexed)
      summary Subtract the products of lanes with one of each segment from a vector.
      encoding mls_z_zzzi_h: MLS <Zda>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 00001 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding mls_z_zzzi_s: MLS <Zda>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 00001 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding mls_z_zzzi_d: MLS <Zda>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 00001 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));

  class
    decode
      let (d, sign, fractions, rounds) = (UInt(Zd), 0, TRUE, R == '1');

    class
      bits 00000100 size:2 1 Zm:5 01110 R Zn:5 Zd:5
      decode let (width, indexed, index) = (8 << UInt(size), FALSE, 0);

      page sqdmulh_z_zz where R=0: SQDMULH (vectors)
        summary Multiply fractions, rounding down.
        encoding sqdmulh_z_zz_: SQDMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
      page sqrdmulh_z_zz where R=1: SQRDMULH (vectors)
        summary Multiply fractions, rounding to nearest.
        encoding sqrdmulh_z_zz_: SQRDMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

    page sqdmulh_z_zzi: SQDMULH (indexed)
      summary Multiply the fractions of each segment by one, rounding down.
      encoding sqdmulh_z_zzi_h: SQDMULH <Zd>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 11110 R=0 Zn:5 Zd:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding sqdmulh_z_zzi_s: SQDMULH <Zd>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 11110 R=0 Zn:5 Zd:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding sqdmulh_z_zzi_d: SQDMULH <Zd>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 11110 R=0 Zn:5 Zd:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));
    page sqrdmulh_z_zzi: SQRDMULH (indexed)
      summary Multiply the fractions of each segment by one, rounding to nearest.
      encoding sqrdmulh_z_zzi_h: SQRDMULH <Zd>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 11110 R=1 Zn:5 Zd:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding sqrdmulh_z_zzi_s: SQRDMULH <Zd>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 11110 R=1 Zn:5 Zd:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding sqrdmulh_z_zzi_d: SQRDMULH <Zd>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 11110 R=1 Zn:5 Zd:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));

  class
    decode
      let (d, sign, fractions, rounds) = (UInt(Zda), 1 - 2 * UInt(S), TRUE, TRUE);

    class
      bits 01000100 size:2 0 Zm:5 01110 S Zn:5 Zda:5
      decode let (width, indexed, index) = (8 << UInt(size), FALSE, 0);

      page sqrdmlah_z_zzz where S=0: SQRDMLAH (vectors)
        summary Add the rounded products of fractions to a vector.
        encoding sqrdmlah_z_zzz_: SQRDMLAH <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
      page sqrdmlsh_z_zzz where S=1: SQRDMLSH (vectors)
        summary Subtract the products of fractions from a vector, and round.
        encoding sqrdmlsh_z_zzz_: SQRDMLSH <Zda>.<T>, <Zn>.<T>, <Zm>.<T>

    page sqrdmlah_z_zzzi: SQRDMLAH (indexed)
      summary Add the rounded products with one fraction of each segment to a vector.
      encoding sqrdmlah_z_zzzi_h: SQRDMLAH <Zda>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 00010 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding sqrdmlah_z_zzzi_s: SQRDMLAH <Zda>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 00010 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding sqrdmlah_z_zzzi_d: SQRDMLAH <Zda>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 00010 S=0 Zn:5 Zda:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));
    page sqrdmlsh_z_zzzi: SQRDMLSH (indexed)
      summary Subtract the products with one fraction of each segment from a vector, and round.
      encoding sqrdmlsh_z_zzzi_h: SQRDMLSH <Zda>.H, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 0 i3h 1 i3l:2 Zm:3 00010 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (16, TRUE, UInt(i3h :: i3l));
      encoding sqrdmlsh_z_zzzi_s: SQRDMLSH <Zda>.S, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 101 i2:2 Zm:3 00010 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (32, TRUE, UInt(i2));
      encoding sqrdmlsh_z_zzzi_d: SQRDMLSH <Zda>.D, <Zn>.D, <Zm>.D[<ofTwo>]
        bits 01000100 111 i1 Zm:4 00010 S=1 Zn:5 Zda:5
        decode let (width, indexed, index) = (64, TRUE, UInt(i1));

// With `high`, the high halves of products, which `U` makes unsigned.
class
  bits 00000100 size:2 1 Zm:5 0110 high U Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Zeros{VL};
    for lane = 0 to (VL DIV width) - 1 do
        let (x, y) = (first[lane*:width], second[lane*:width]);
        let product = NumberOf{width}(x, U == '0') * NumberOf{width}(y, U == '0');
        vector[lane*:width] = if high == '1' then product[width+:width]
                              else CarrylessProduct{width}(x, y)[0+:width];
    end;
    Z{VL}(UInt(Zd)) = vector;

  page smulh_z_zz where high=1 U=0: SMULH (unpredicated)
    summary Take the high halves of the products of signed lanes.
    encoding smulh_z_zz_: SMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page umulh_z_zz where high=1 U=1: UMULH (unpredicated)
    summary Take the high halves of the products of unsigned lanes.
    encoding umulh_z_zz_: UMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page pmul_z_zz where high=0 U=1 size=00: PMUL
    summary Multiply bytes without carries.
    encoding pmul_z_zz_: PMUL <Zd>.B, <Zn>.B, <Zm>.B
