aslgen 1

// Products that are twice as wide as their factors. `size` is that of the wide lanes. Each lies
// over two narrow ones, of which `T` picks the odd (top) one. `U` makes them unsigned, and `S`
// subtracts. An `indexed` form takes one lane from each 128 bits of Zm.

features FEAT_SVE2 || FEAT_SME

<W> table size { 01 H, 10 S, 11 D }
<T> table size { 01 B, 10 H, 11 S }
<ofEight> decimal i3h :: i3l
<ofFour> decimal i2h :: i2l

// `sign` says whether the product is added to the destination (1), subtracted from it (-1), or
// replaces it (0). That of `fractions` is doubled, and saturates before it is added and again
// after.
class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    if size == '00' then Undefined(); end;
    let narrow = 4 << UInt(size);
    let wide = 2 * narrow;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = if sign == 0 then Zeros{VL} else Z{VL}(d);
    for lane = 0 to (VL DIV wide) - 1 do
        let other = if indexed then LaneOfSegment(2 * lane, narrow, index) else 2 * lane + index;
        let product = NumberOf{narrow}(first[(2 * lane + UInt(T))*:narrow], signed) *
                      NumberOf{narrow}(second[other*:narrow], signed);
        let term = if fractions then SInt(Saturated{wide}(2 * product, TRUE)) else product;
        let value = if sign == 0 then term else SInt(vector[lane*:wide]) + sign * term;
        vector[lane*:wide] = if fractions then Saturated{wide}(value, TRUE) else value[0+:wide];
    end;
    Z{VL}(d) = vector;

  class
    decode
      let (d, sign, signed, fractions) = (UInt(Zd), 0, U == '0', FALSE);

    class
      bits 01000101 size:2 0 Zm:5 0111 U T Zn:5 Zd:5
      decode let (indexed, index) = (FALSE, UInt(T));

      page smullb_z_zz where U=0 T=0: SMULLB (vectors)
        summary Multiply signed even lanes into wide ones.
        encoding smullb_z_zz_: SMULLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page smullt_z_zz where U=0 T=1: SMULLT (vectors)
        summary Multiply signed odd lanes into wide ones.
        encoding smullt_z_zz_: SMULLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page umullb_z_zz where U=1 T=0: UMULLB (vectors)
        summary Multiply unsigned even lanes into wide ones.
        encoding umullb_z_zz_: UMULLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page umullt_z_zz where U=1 T=1: UMULLT (vectors)
        summary Multiply unsigned odd lanes into wide ones.
        encoding umullt_z_zz_: UMULLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>

    page smullb_z_zzi: SMULLB (indexed)
      summary Multiply signed even lanes by one of each segment, into wide lanes.
      encoding smullb_z_zzi_s: SMULLB <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 110 U=0 i3l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smullb_z_zzi_d: SMULLB <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 110 U=0 i2l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page smullt_z_zzi: SMULLT (indexed)
      summary Multiply signed odd lanes by one of each segment, into wide lanes.
      encoding smullt_z_zzi_s: SMULLT <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 110 U=0 i3l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smullt_z_zzi_d: SMULLT <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 110 U=0 i2l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umullb_z_zzi: UMULLB (indexed)
      summary Multiply unsigned even lanes by one of each segment, into wide lanes.
      encoding umullb_z_zzi_s: UMULLB <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 110 U=1 i3l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umullb_z_zzi_d: UMULLB <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 110 U=1 i2l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umullt_z_zzi: UMULLT (indexed)
      summary Multiply unsigned odd lanes by one of each segment, into wide lanes.
      encoding umullt_z_zzi_s: UMULLT <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 110 U=1 i3l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umullt_z_zzi_d: UMULLT <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 110 U=1 i2l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));

  class
    decode
      let (d, sign, signed, fractions) = (UInt(Zda), 1 - 2 * UInt(S), U == '0', FALSE);

    class
      bits 01000100 size:2 0 Zm:5 010 S U T Zn:5 Zda:5
      decode let (indexed, index) = (FALSE, UInt(T));

      page smlalb_z_zzz where S=0 U=0 T=0: SMLALB (vectors)
        summary Add the products of signed even lanes to wide ones.
        encoding smlalb_z_zzz_: SMLALB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page smlalt_z_zzz where S=0 U=0 T=1: SMLALT (vectors)
        summary Add the products of signed odd lanes to wide ones.
        encoding smlalt_z_zzz_: SMLALT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page umlalb_z_zzz where S=0 U=1 T=0: UMLALB (vectors)
        summary Add the products of unsigned even lanes to wide ones.
        encoding umlalb_z_zzz_: UMLALB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page umlalt_z_zzz where S=0 U=1 T=1: UMLALT (vectors)
        summary Add the products of unsigned odd lanes to wide ones.
        encoding umlalt_z_zzz_: UMLALT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page smlslb_z_zzz where S=1 U=0 T=0: SMLSLB (vectors)
        summary Subtract the products of signed even lanes from wide ones.
        encoding smlslb_z_zzz_: SMLSLB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page smlslt_z_zzz where S=1 U=0 T=1: SMLSLT (vectors)
        summary Subtract the products of signed odd lanes from wide ones.
        encoding smlslt_z_zzz_: SMLSLT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page umlslb_z_zzz where S=1 U=1 T=0: UMLSLB (vectors)
        summary Subtract the products of unsigned even lanes from wide ones.
        encoding umlslb_z_zzz_: UMLSLB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page umlslt_z_zzz where S=1 U=1 T=1: UMLSLT (vectors)
        summary Subtract the products of unsigned odd lanes from wide ones.
        encoding umlslt_z_zzz_: UMLSLT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>

    page smlalb_z_zzzi: SMLALB (indexed)
      summary Add the products of signed even lanes with one to wide lanes.
      encoding smlalb_z_zzzi_s: SMLALB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=0 U=0 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smlalb_z_zzzi_d: SMLALB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=0 U=0 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page smlalt_z_zzzi: SMLALT (indexed)
      summary Add the products of signed odd lanes with one to wide lanes.
      encoding smlalt_z_zzzi_s: SMLALT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=0 U=0 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smlalt_z_zzzi_d: SMLALT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=0 U=0 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umlalb_z_zzzi: UMLALB (indexed)
      summary Add the products of unsigned even lanes with one to wide lanes.
      encoding umlalb_z_zzzi_s: UMLALB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=0 U=1 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umlalb_z_zzzi_d: UMLALB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=0 U=1 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umlalt_z_zzzi: UMLALT (indexed)
      summary Add the products of unsigned odd lanes with one to wide lanes.
      encoding umlalt_z_zzzi_s: UMLALT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=0 U=1 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umlalt_z_zzzi_d: UMLALT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=0 U=1 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page smlslb_z_zzzi: SMLSLB (indexed)
      summary Subtract the products of signed even lanes with one from wide lanes.
      encoding smlslb_z_zzzi_s: SMLSLB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=1 U=0 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smlslb_z_zzzi_d: SMLSLB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=1 U=0 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page smlslt_z_zzzi: SMLSLT (indexed)
      summary Subtract the products of signed odd lanes with one from wide lanes.
      encoding smlslt_z_zzzi_s: SMLSLT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=1 U=0 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding smlslt_z_zzzi_d: SMLSLT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=1 U=0 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umlslb_z_zzzi: UMLSLB (indexed)
      summary Subtract the products of unsigned even lanes with one from wide lanes.
      encoding umlslb_z_zzzi_s: UMLSLB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=1 U=1 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umlslb_z_zzzi_d: UMLSLB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=1 U=1 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page umlslt_z_zzzi: UMLSLT (indexed)
      summary Subtract the products of unsigned odd lanes with one from wide lanes.
      encoding umlslt_z_zzzi_s: UMLSLT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 10 S=1 U=1 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding umlslt_z_zzzi_d: UMLSLT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 10 S=1 U=1 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));

  class
    decode
      let (d, sign, signed, fractions) = (UInt(Zd), 0, TRUE, TRUE);

    class
      bits 01000101 size:2 0 Zm:5 01100 T Zn:5 Zd:5
      decode let (indexed, index) = (FALSE, UInt(T));

      page sqdmullb_z_zz where T=0: SQDMULLB (vectors)
        summary Multiply even fractions into wide ones.
        encoding sqdmullb_z_zz_: SQDMULLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page sqdmullt_z_zz where T=1: SQDMULLT (vectors)
        summary Multiply odd fractions into wide ones.
        encoding sqdmullt_z_zz_: SQDMULLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>

    page sqdmullb_z_zzi: SQDMULLB (indexed)
      summary Multiply even fractions by one of each segment, into wide ones.
      encoding sqdmullb_z_zzi_s: SQDMULLB <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 1110 i3l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmullb_z_zzi_d: SQDMULLB <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 1110 i2l T=0 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page sqdmullt_z_zzi: SQDMULLT (indexed)
      summary Multiply odd fractions by one of each segment, into wide ones.
      encoding sqdmullt_z_zzi_s: SQDMULLT <Zd>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 1110 i3l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmullt_z_zzi_d: SQDMULLT <Zd>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 1110 i2l T=1 Zn:5 Zd:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));

  class
    decode
      let (d, sign, signed, fractions) = (UInt(Zda), 1 - 2 * UInt(S), TRUE, TRUE);

    class
      bits 01000100 size:2 0 Zm:5 00001 S Zn:5 Zda:5
      decode let (T, indexed, index) = ('0', FALSE, 1);

      page sqdmlalbt_z_zzz where S=0: SQDMLALBT
        summary Add the products of even and odd fractions to wide ones.
        encoding sqdmlalbt_z_zzz_: SQDMLALBT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page sqdmlslbt_z_zzz where S=1: SQDMLSLBT
        summary Subtract the products of even and odd fractions from wide ones.
        encoding sqdmlslbt_z_zzz_: SQDMLSLBT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>

    class
      bits 01000100 size:2 0 Zm:5 0110 S T Zn:5 Zda:5
      decode let (indexed, index) = (FALSE, UInt(T));

      page sqdmlalb_z_zzz where S=0 T=0: SQDMLALB (vectors)
        summary Add the products of even fractions to wide ones.
        encoding sqdmlalb_z_zzz_: SQDMLALB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page sqdmlalt_z_zzz where S=0 T=1: SQDMLALT (vectors)
        summary Add the products of odd fractions to wide ones.
        encoding sqdmlalt_z_zzz_: SQDMLALT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page sqdmlslb_z_zzz where S=1 T=0: SQDMLSLB (vectors)
        summary Subtract the products of even fractions from wide ones.
        encoding sqdmlslb_z_zzz_: SQDMLSLB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page sqdmlslt_z_zzz where S=1 T=1: SQDMLSLT (vectors)
        summary Subtract the products of odd fractions from wide ones.
        encoding sqdmlslt_z_zzz_: SQDMLSLT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>

    page sqdmlalb_z_zzzi: SQDMLALB (indexed)
      summary Add the products of even fractions with one to wide ones.
      encoding sqdmlalb_z_zzzi_s: SQDMLALB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 001 S=0 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmlalb_z_zzzi_d: SQDMLALB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 001 S=0 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page sqdmlalt_z_zzzi: SQDMLALT (indexed)
      summary Add the products of odd fractions with one to wide ones.
      encoding sqdmlalt_z_zzzi_s: SQDMLALT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 001 S=0 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmlalt_z_zzzi_d: SQDMLALT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 001 S=0 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page sqdmlslb_z_zzzi: SQDMLSLB (indexed)
      summary Subtract the products of even fractions with one from wide ones.
      encoding sqdmlslb_z_zzzi_s: SQDMLSLB <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 001 S=1 i3l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmlslb_z_zzzi_d: SQDMLSLB <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 001 S=1 i2l T=0 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
    page sqdmlslt_z_zzzi: SQDMLSLT (indexed)
      summary Subtract the products of odd fractions with one from wide ones.
      encoding sqdmlslt_z_zzzi_s: SQDMLSLT <Zda>.S, <Zn>.H, <Zm>.H[<ofEight>]
        bits 01000100 size=10 1 i3h:2 Zm:3 001 S=1 i3l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));
      encoding sqdmlslt_z_zzzi_d: SQDMLSLT <Zda>.D, <Zn>.S, <Zm>.S[<ofFour>]
        bits 01000100 size=11 1 i2h Zm:4 001 S=1 i2l T=1 Zn:5 Zda:5
        decode let (indexed, index) = (TRUE, UInt(i2h :: i2l));
