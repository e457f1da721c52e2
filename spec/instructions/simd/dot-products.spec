aslgen 1

// Sums of products of bytes, which are added to the words of Vd and wrap.

<T> table Q { 0 2S, 1 4S }
<B> table Q { 0 8B, 1 16B }
<Ve> v M :: Rm
<lane> decimal H :: L

// A word takes its own four bytes of Vn, and of Vm either its own or the four that are chosen.
class
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(m));
    let sums = V{128}(UInt(Rd));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, 32) - 1 do
        let (a, b) = (first[lane*:32], second[(if byElement then chosen else lane)*:32]);
        vector[lane*:32] = sums[lane*:32] + ByteDotProduct{32}(a, b, firstSigned, secondSigned);
    end;
    V{128}(UInt(Rd)) = vector;

  class
    features FEAT_DotProd
    decode
      Needs(FEAT_DotProd);
      if size != '10' then Undefined(); end;
      let (firstSigned, secondSigned) = (U == '0', U == '0');

    class
      bits 0 Q U 01110 size:2 0 Rm:5 100101 Rn:5 Rd:5
      decode
        let (byElement, m, chosen) = (FALSE, UInt(Rm), 0);

      page sdot_advsimd_vec where U=0: SDOT (vector)
        summary Add dot products of four signed bytes to words.
        encoding SDOT_asimdsame2_D: SDOT <Vd>.<T>, <Vn>.<B>, <Vm>.<B>
      page udot_advsimd_vec where U=1: UDOT (vector)
        summary Add dot products of four unsigned bytes to words.
        encoding UDOT_asimdsame2_D: UDOT <Vd>.<T>, <Vn>.<B>, <Vm>.<B>

    class
      bits 0 Q U 01111 size:2 L M Rm:4 1110 H 0 Rn:5 Rd:5
      decode
        let (byElement, m, chosen) = (TRUE, UInt(M :: Rm), UInt(H :: L));

      page sdot_advsimd_elt where U=0: SDOT (by element)
        summary Add dot products with one group of signed bytes to words.
        encoding SDOT_asimdelem_D: SDOT <Vd>.<T>, <Vn>.<B>, <Ve>.4B[<lane>]
      page udot_advsimd_elt where U=1: UDOT (by element)
        summary Add dot products with one group of unsigned bytes to words.
        encoding UDOT_asimdelem_D: UDOT <Vd>.<T>, <Vn>.<B>, <Ve>.4B[<lane>]

  // One source is signed: Vm with `US`, and otherwise Vn.
  class
    features FEAT_I8MM
    decode
      Needs(FEAT_I8MM);
      let (firstSigned, secondSigned) = (US == '0', US == '1');

    page usdot_advsimd_vec: USDOT (vector)
      summary Add dot products of unsigned and signed bytes to words.
      bits 0 Q 001110 US=1 00 Rm:5 100111 Rn:5 Rd:5
      encoding USDOT_asimdsame2_D: USDOT <Vd>.<T>, <Vn>.<B>, <Vm>.<B>
      decode
        let (byElement, m, chosen) = (FALSE, UInt(Rm), 0);

    class
      bits 0 Q 001111 US 0 L M Rm:4 1111 H 0 Rn:5 Rd:5
      decode
        let (byElement, m, chosen) = (TRUE, UInt(M :: Rm), UInt(H :: L));

      page usdot_advsimd_elt where US=1: USDOT (by element)
        summary Add dot products of unsigned bytes with one signed group to words.
        encoding USDOT_asimdelem_D: USDOT <Vd>.<T>, <Vn>.<B>, <Ve>.4B[<lane>]
      page sudot_advsimd_elt where US=0: SUDOT (by element)
        summary Add dot products of signed bytes with one unsigned group to words.
        encoding SUDOT_asimdelem_D: SUDOT <Vd>.<T>, <Vn>.<B>, <Ve>.4B[<lane>]

// `U` makes both matrices unsigned, and `mixed` only the first.
class
  features FEAT_I8MM
  bits 01 U 01110100 Rm:5 1010 mixed 1 Rn:5 Rd:5
  decode
    Needs(FEAT_I8MM);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    V{128}(UInt(Rd)) = PlusByteMatrixProduct(V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(UInt(Rm)),
                                             U :: mixed == '00', U == '0');

  page smmla_advsimd_vec where U=0 mixed=0: SMMLA (vector)
    summary Add the product of two matrices of signed bytes to one of words.
    encoding SMMLA_asimdsame2_G: SMMLA <Vd>.4S, <Vn>.16B, <Vm>.16B
  page ummla_advsimd_vec where U=1 mixed=0: UMMLA (vector)
    summary Add the product of two matrices of unsigned bytes to one of words.
    encoding UMMLA_asimdsame2_G: UMMLA <Vd>.4S, <Vn>.16B, <Vm>.16B
  page usmmla_advsimd_vec where U=0 mixed=1: USMMLA (vector)
    summary Add the product of an unsigned and a signed matrix of bytes to one of words.
    encoding USMMLA_asimdsame2_G: USMMLA <Vd>.4S, <Vn>.16B, <Vm>.16B
