aslgen 1

// Products of signed fractions, Q15 or Q31 by `size`. Doubling a product puts its point back after
// the sign. Results saturate and set FPSR.QC. `scalar` asks for one lane.

features FEAT_AdvSIMD

<T> table size :: Q { 010 4H, 011 8H, 100 2S, 101 4S }
<W> table size { 01 4S, 10 2D }
<L> table size { 01 H, 10 S }
<LL> table size { 01 S, 10 D }
<2> table Q { 0 "", 1 2 }
<d> decimal Rd
<n> decimal Rn
<m> decimal Rm

// The forms by element take one lane of Vm. A halfword's number takes `M` from the register's.
<Ve> v if size == '01' then UInt(Rm) else UInt(M :: Rm)
<lane> decimal if size == '01' then UInt(H :: L :: M) else UInt(H :: L)

// Each class below says where its factors are, and `sign`: whether the product is added to Vd (1),
// subtracted from it (-1), or replaces it (0).
class
  decode
    if size[1] == size[0] then Undefined(); end;
    let width = if size == '01' then 16 else 32;

  // The high half of each product. `Q` picks a vector of 64 or 128 bits.
  class
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (first, second) = (V{128}(UInt(Rn)), V{128}(m));
      var vector = Zeros{128};
      for lane = 0 to (if scalar == '1' then 1 else LanesIn(Q, width)) - 1 do
          let factor = SInt(second[(if byElement then chosen else lane)*:width]);
          let product = SInt(first[lane*:width]) * factor;
          let high = ScaledDown(if sign < 0 then -product else product, width - 1, rounds);
          let start = if sign == 0 then 0 else SInt(V{128}(UInt(Rd))[lane*:width]);
          vector[lane*:width] = SaturatedWithFlag{width}(start + high, TRUE);
      end;
      V{128}(UInt(Rd)) = vector;

    class
      bits 0 Q rounding scalar 1110 size:2 1 Rm:5 101101 Rn:5 Rd:5
      decode
        Needs(FEAT_AdvSIMD);
        let (byElement, m, chosen) = (FALSE, UInt(Rm), 0);
        let (sign, rounds) = (0, rounding == '1');

      page sqdmulh_advsimd_vec where rounding=0: SQDMULH (vector)
        summary Multiply fractions, rounding down.
        encoding SQDMULH_asimdsame_only where scalar=0: SQDMULH <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        encoding SQDMULH_asisdsame_only where scalar=1 Q=1: SQDMULH <L><d>, <L><n>, <L><m>
      page sqrdmulh_advsimd_vec where rounding=1: SQRDMULH (vector)
        summary Multiply fractions, rounding to nearest.
        encoding SQRDMULH_asimdsame_only where scalar=0: SQRDMULH <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        encoding SQRDMULH_asisdsame_only where scalar=1 Q=1: SQRDMULH <L><d>, <L><n>, <L><m>

    class
      bits 0 Q 0 scalar 1111 size:2 L M Rm:4 110 rounding H 0 Rn:5 Rd:5
      decode
        Needs(FEAT_AdvSIMD);
        let (m, chosen) = ElementOperand(size, H, L, M, Rm);
        let (byElement, sign, rounds) = (TRUE, 0, rounding == '1');

      page sqdmulh_advsimd_elt where rounding=0: SQDMULH (by element)
        summary Multiply fractions by one, rounding down.
        encoding SQDMULH_asimdelem_R where scalar=0: SQDMULH <Vd>.<T>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQDMULH_asisdelem_R where scalar=1 Q=1: SQDMULH <L><d>, <L><n>, <Ve>.<L>[<lane>]
      page sqrdmulh_advsimd_elt where rounding=1: SQRDMULH (by element)
        summary Multiply fractions by one, rounding to nearest.
        encoding SQRDMULH_asimdelem_R where scalar=0: SQRDMULH <Vd>.<T>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQRDMULH_asisdelem_R where scalar=1 Q=1: SQRDMULH <L><d>, <L><n>, <Ve>.<L>[<lane>]

    class
      features FEAT_RDM
      bits 0 Q 1 scalar 1110 size:2 0 Rm:5 1000 S 1 Rn:5 Rd:5
      decode
        Needs(FEAT_RDM);
        let (byElement, m, chosen) = (FALSE, UInt(Rm), 0);
        let (sign, rounds) = (1 - 2 * UInt(S), TRUE);

      page sqrdmlah_advsimd_vec where S=0: SQRDMLAH (vector)
        summary Add the rounded products of fractions to a vector.
        encoding SQRDMLAH_asimdsame2_only where scalar=0: SQRDMLAH <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        encoding SQRDMLAH_asisdsame2_only where scalar=1 Q=1: SQRDMLAH <L><d>, <L><n>, <L><m>
      page sqrdmlsh_advsimd_vec where S=1: SQRDMLSH (vector)
        summary Subtract the products of fractions from a vector, and round.
        encoding SQRDMLSH_asimdsame2_only where scalar=0: SQRDMLSH <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
        encoding SQRDMLSH_asisdsame2_only where scalar=1 Q=1: SQRDMLSH <L><d>, <L><n>, <L><m>

    class
      features FEAT_RDM
      bits 0 Q 1 scalar 1111 size:2 L M Rm:4 11 S 1 H 0 Rn:5 Rd:5
      decode
        Needs(FEAT_RDM);
        let (m, chosen) = ElementOperand(size, H, L, M, Rm);
        let (byElement, sign, rounds) = (TRUE, 1 - 2 * UInt(S), TRUE);

      page sqrdmlah_advsimd_elt where S=0: SQRDMLAH (by element)
        summary Add the rounded products of fractions with one to a vector.
        encoding SQRDMLAH_asimdelem_R where scalar=0: SQRDMLAH <Vd>.<T>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQRDMLAH_asisdelem_R where scalar=1 Q=1: SQRDMLAH <L><d>, <L><n>, <Ve>.<L>[<lane>]
      page sqrdmlsh_advsimd_elt where S=1: SQRDMLSH (by element)
        summary Subtract the products of fractions with one from a vector, and round.
        encoding SQRDMLSH_asimdelem_R where scalar=0: SQRDMLSH <Vd>.<T>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQRDMLSH_asisdelem_R where scalar=1 Q=1: SQRDMLSH <L><d>, <L><n>, <Ve>.<L>[<lane>]

  // Whole products, which saturate before they are added and again after. `Q` picks which half of a
  // register has the factors.
  class
    decode
      Needs(FEAT_AdvSIMD);
      let wide = 2 * width;
      let sign = if alone == '1' then 0 else 1 - 2 * UInt(S);
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let half = Q AND NOT scalar;
      var vector = Zeros{128};
      for lane = 0 to (if scalar == '1' then 1 else 64 DIV width) - 1 do
          let factor = if byElement then SInt(V{128}(m)[chosen*:width])
                       else HalfLane{width}(m, half, lane, TRUE);
          let doubled = 2 * HalfLane{width}(UInt(Rn), half, lane, TRUE) * factor;
          var value = SaturatedWithFlag{wide}(doubled, TRUE);
          if sign != 0 then
              let start = SInt(V{128}(UInt(Rd))[lane*:wide]);
              value = SaturatedWithFlag{wide}(start + sign * SInt(value), TRUE);
          end;
          vector[lane*:wide] = value;
      end;
      V{128}(UInt(Rd)) = vector;

    class
      bits 0 Q 0 scalar 1110 size:2 1 Rm:5 1 alone S 100 Rn:5 Rd:5
      decode
        let (byElement, m, chosen) = (FALSE, UInt(Rm), 0);

      page sqdmull_advsimd_vec where alone=1 S=0: SQDMULL (vector)
        summary Multiply fractions into wide ones.
        encoding SQDMULL_asimddiff_L where scalar=0: SQDMULL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
        encoding SQDMULL_asisddiff_only where scalar=1 Q=1: SQDMULL <LL><d>, <L><n>, <L><m>
      page sqdmlal_advsimd_vec where alone=0 S=0: SQDMLAL (vector)
        summary Add the products of fractions to wide ones.
        encoding SQDMLAL_asimddiff_L where scalar=0: SQDMLAL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
        encoding SQDMLAL_asisddiff_only where scalar=1 Q=1: SQDMLAL <LL><d>, <L><n>, <L><m>
      page sqdmlsl_advsimd_vec where alone=0 S=1: SQDMLSL (vector)
        summary Subtract the products of fractions from wide ones.
        encoding SQDMLSL_asimddiff_L where scalar=0: SQDMLSL<2> <Vd>.<W>, <Vn>.<T>, <Vm>.<T>
        encoding SQDMLSL_asisddiff_only where scalar=1 Q=1: SQDMLSL <LL><d>, <L><n>, <L><m>

    class
      bits 0 Q 0 scalar 1111 size:2 L M Rm:4 alone S 11 H 0 Rn:5 Rd:5
      decode
        let byElement = TRUE;
        let (m, chosen) = ElementOperand(size, H, L, M, Rm);

      page sqdmull_advsimd_elt where alone=1 S=0: SQDMULL (by element)
        summary Multiply fractions by one, into wide ones.
        encoding SQDMULL_asimdelem_L where scalar=0: SQDMULL<2> <Vd>.<W>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQDMULL_asisdelem_L where scalar=1 Q=1: SQDMULL <LL><d>, <L><n>, <Ve>.<L>[<lane>]
      page sqdmlal_advsimd_elt where alone=0 S=0: SQDMLAL (by element)
        summary Add the products of fractions with one to wide ones.
        encoding SQDMLAL_asimdelem_L where scalar=0: SQDMLAL<2> <Vd>.<W>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQDMLAL_asisdelem_L where scalar=1 Q=1: SQDMLAL <LL><d>, <L><n>, <Ve>.<L>[<lane>]
      page sqdmlsl_advsimd_elt where alone=0 S=1: SQDMLSL (by element)
        summary Subtract the products of fractions with one from wide ones.
        encoding SQDMLSL_asimdelem_L where scalar=0: SQDMLSL<2> <Vd>.<W>, <Vn>.<T>, <Ve>.<L>[<lane>]
        encoding SQDMLSL_asisdelem_L where scalar=1 Q=1: SQDMLSL <LL><d>, <L><n>, <Ve>.<L>[<lane>]
