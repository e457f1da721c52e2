aslgen 1

// Sums of products of bytes, for the matrices of FEAT_I8MM. They are added to words, and wrap.

// One source is signed: Zn with `U`, and otherwise Zm. An `indexed` form takes one group of four
// bytes from each 128 bits of Zm.
class
  features (FEAT_SVE && FEAT_I8MM) || (FEAT_SME && FEAT_I8MM)
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    Needs(FEAT_I8MM);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV 32) - 1 do
        let a = first[lane*:32];
        let b = second[(if indexed then LaneOfSegment(lane, 32, index) else lane)*:32];
        vector[lane*:32] = vector[lane*:32] + ByteDotProduct{32}(a, b, U == '1', U == '0');
    end;
    Z{VL}(UInt(Zda)) = vector;

  page usdot_z_zzz: USDOT (vectors)
    summary Add dot products of unsigned and signed bytes to words.
    bits 01000100 100 Zm:5 01111 U=0 Zn:5 Zda:5
    encoding usdot_z_zzz_s: USDOT <Zda>.S, <Zn>.B, <Zm>.B
    decode let (indexed, index) = (FALSE, 0);

  class
    bits 01000100 101 i2:2 Zm:3 00011 U Zn:5 Zda:5
    <ofFour> decimal i2
    decode let (indexed, index) = (TRUE, UInt(i2));

    page usdot_z_zzzi where U=0: USDOT (indexed)
      summary Add dot products of unsigned bytes with one signed group to words.
      encoding usdot_z_zzzi_s: USDOT <Zda>.S, <Zn>.B, <Zm>.B[<ofFour>]
    page sudot_z_zzzi where U=1: SUDOT (indexed)
      summary Add dot products of signed bytes with one unsigned group to words.
      encoding sudot_z_zzzi_s: SUDOT <Zda>.S, <Zn>.B, <Zm>.B[<ofFour>]

// Each 128 bits are a matrix. `Un` and `Um` make those of Zn and Zm unsigned.
class
  features FEAT_SVE && FEAT_I8MM
  bits 01000101 Un Um 0 Zm:5 100110 Zn:5 Zda:5
  decode
    Needs(FEAT_SVE);
    Needs(FEAT_I8MM);
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let (rows, columns) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for block = 0 to (VL DIV 128) - 1 do
        vector[block*:128] = PlusByteMatrixProduct(vector[block*:128], rows[block*:128],
                                                   columns[block*:128], Un == '0', Um == '0');
    end;
    Z{VL}(UInt(Zda)) = vector;

  page smmla_z_zzz where Un=0 Um=0: SMMLA
    summary Add products of matrices of signed bytes to those of words.
    encoding smmla_z_zzz_: SMMLA <Zda>.S, <Zn>.B, <Zm>.B
  page ummla_z_zzz where Un=1 Um=1: UMMLA
    summary Add products of matrices of unsigned bytes to those of words.
    encoding ummla_z_zzz_: UMMLA <Zda>.S, <Zn>.B, <Zm>.B
  page usmmla_z_zzz where Un=1 Um=0: USMMLA
    summary Add products of unsigned and signed matrices of bytes to those of words.
    encoding usmmla_z_zzz_: USMMLA <Zda>.S, <Zn>.B, <Zm>.B
