aslgen 1

// Products of halves or of BFloat16 that are added to singles. An `indexed` form takes its second
// factors from one place in each 128-bit segment of Zm.

features FEAT_SVE2 || FEAT_SME

// `T` takes the odd lanes instead of the even ones, and `S` subtracts.
class
  decode
    if bfloat == '1' then Needs(FEAT_BF16); NeedsEither(FEAT_SVE, FEAT_SME); end;
    if bfloat == '0' then NeedsEither(FEAT_SVE2, FEAT_SME); end;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV 32) - 1 do
        let place = 2 * lane + UInt(T);
        let x = FloatNegatedIf{16}(S == '1', first[place*:16]);
        let y = second[(if indexed then LaneOfSegment(place, 16, index) else place)*:16];
        vector[lane*:32] = if bfloat == '1' then BFMulAddH(vector[lane*:32], x, y, FPCR())
                           else FPMulAddH(vector[lane*:32], x, y, FPCR());
    end;
    Z{VL}(UInt(Zda)) = vector;

  class
    bits 011001001 bfloat 1 Zm:5 10 S 00 T Zn:5 Zda:5
    decode
      let (indexed, index) = (FALSE, 0);
    page fmlalb_z_zzz where bfloat=0 S=0 T=0: FMLALB (vectors)
      summary Add the products of even halves to singles.
      encoding fmlalb_z_zzz_: FMLALB <Zda>.S, <Zn>.H, <Zm>.H
    page fmlalt_z_zzz where bfloat=0 S=0 T=1: FMLALT (vectors)
      summary Add the products of odd halves to singles.
      encoding fmlalt_z_zzz_: FMLALT <Zda>.S, <Zn>.H, <Zm>.H
    page fmlslb_z_zzz where bfloat=0 S=1 T=0: FMLSLB (vectors)
      summary Subtract the products of even halves from singles.
      encoding fmlslb_z_zzz_: FMLSLB <Zda>.S, <Zn>.H, <Zm>.H
    page fmlslt_z_zzz where bfloat=0 S=1 T=1: FMLSLT (vectors)
      summary Subtract the products of odd halves from singles.
      encoding fmlslt_z_zzz_: FMLSLT <Zda>.S, <Zn>.H, <Zm>.H
    class where bfloat=1 S=0
      features (FEAT_SVE && FEAT_BF16) || (FEAT_SME && FEAT_BF16)
      page bfmlalb_z_zzz where T=0: BFMLALB (vectors)
        summary Add the products of even BFloat16 lanes to singles.
        encoding bfmlalb_z_zzz_: BFMLALB <Zda>.S, <Zn>.H, <Zm>.H
      page bfmlalt_z_zzz where T=1: BFMLALT (vectors)
        summary Add the products of odd BFloat16 lanes to singles.
        encoding bfmlalt_z_zzz_: BFMLALT <Zda>.S, <Zn>.H, <Zm>.H

  class
    bits 011001001 bfloat 1 i3h:2 Zm:3 01 S 0 i3l T Zn:5 Zda:5
    <imm> number i3h :: i3l
    decode
      let (indexed, index) = (TRUE, UInt(i3h :: i3l));
    page fmlalb_z_zzzi where bfloat=0 S=0 T=0: FMLALB (indexed)
      summary Add the products of even halves with one of each segment to singles.
      encoding fmlalb_z_zzzi_s: FMLALB <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
    page fmlalt_z_zzzi where bfloat=0 S=0 T=1: FMLALT (indexed)
      summary Add the products of odd halves with one of each segment to singles.
      encoding fmlalt_z_zzzi_s: FMLALT <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
    page fmlslb_z_zzzi where bfloat=0 S=1 T=0: FMLSLB (indexed)
      summary Subtract the products of even halves with one of each segment from singles.
      encoding fmlslb_z_zzzi_s: FMLSLB <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
    page fmlslt_z_zzzi where bfloat=0 S=1 T=1: FMLSLT (indexed)
      summary Subtract the products of odd halves with one of each segment from singles.
      encoding fmlslt_z_zzzi_s: FMLSLT <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
    class where bfloat=1 S=0
      features (FEAT_SVE && FEAT_BF16) || (FEAT_SME && FEAT_BF16)
      page bfmlalb_z_zzzi where T=0: BFMLALB (indexed)
        summary Add the products of even BFloat16 lanes with one of each segment to singles.
        encoding bfmlalb_z_zzzi_: BFMLALB <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
      page bfmlalt_z_zzzi where T=1: BFMLALT (indexed)
        summary Add the products of odd BFloat16 lanes with one of each segment to singles.
        encoding bfmlalt_z_zzzi_: BFMLALT <Zda>.S, <Zn>.H, <Zm>.H[<imm>]

class
  features (FEAT_SVE && FEAT_BF16) || (FEAT_SME && FEAT_BF16)
  decode
    Needs(FEAT_BF16);
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV 32) - 1 do
        let y = second[(if indexed then LaneOfSegment(lane, 32, index) else lane)*:32];
        vector[lane*:32] = AddPairProducts(TRUE, vector[lane*:32], first[lane*:32], y);
    end;
    Z{VL}(UInt(Zda)) = vector;

  page bfdot_z_zzz: BFDOT (vectors)
    summary Add the dot products of pairs of BFloat16 to singles.
    bits 01100100011 Zm:5 100000 Zn:5 Zda:5
    encoding bfdot_z_zzz_: BFDOT <Zda>.S, <Zn>.H, <Zm>.H
    decode
      let (indexed, index) = (FALSE, 0);
  page bfdot_z_zzzi: BFDOT (indexed)
    summary Add the dot products with one pair of BFloat16 of each segment to singles.
    bits 01100100011 i2:2 Zm:3 010000 Zn:5 Zda:5
    <imm> number i2
    encoding bfdot_z_zzzi_: BFDOT <Zda>.S, <Zn>.H, <Zm>.H[<imm>]
    decode
      let (indexed, index) = (TRUE, UInt(i2));
