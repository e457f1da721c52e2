aslgen 1

// Integer operations whose results are half as wide as their operands. `Q` picks which half of Vd
// they fill: writing the upper half keeps the lower one. `scalar` asks for one lane.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S }
<W> table size { 00 8H, 01 4S, 10 2D }
<2> table Q { 0 "", 1 2 }
<d> decimal Rd
<n> decimal Rn

// `kind` says how a number is made to fit: 00 cuts it, and the others saturate, from signed to
// unsigned (01), signed (10) or unsigned (11).
class
  decode
    Needs(FEAT_AdvSIMD);
    let kind = alike :: U;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var narrowed = Zeros{64};
    for lane = 0 to (if scalar == '1' then 1 else 64 DIV narrow) - 1 do
        let a = NumberOf{2 * narrow}(source[lane*:(2 * narrow)], alike != U);
        let value = if shifts then ScaledDown(a, right, rounds) else a;
        narrowed[lane*:narrow] = if kind == '00' then value[0+:narrow]
                                 else SaturatedWithFlag{narrow}(value, kind == '10');
    end;
    Vpart{64}(UInt(Rd), UInt(Q AND NOT scalar)) = narrowed;

  class
    bits 0 Q U scalar 1110 size:2 1000010 alike unlike 010 Rn:5 Rd:5
    <L> table size { 00 B, 01 H, 10 S }
    <LL> table size { 00 H, 01 S, 10 D }
    decode
      if size == '11' then Undefined(); end;
      let narrow = 8 << UInt(size);
      let (shifts, right, rounds) = (FALSE, 0, FALSE);

    page xtn_advsimd where alike=0 unlike=1 U=0 scalar=0: XTN
      summary Keep the low half of each lane.
      encoding XTN_asimdmisc_N: XTN<2> <Vd>.<T>, <Vn>.<W>
      operation
        NarrowLanes{narrow}(UInt(Rd), Q, UInt(Rn), 0);
    page sqxtun_advsimd where alike=0 unlike=1 U=1: SQXTUN
      summary Saturate signed lanes to unsigned ones of half the width.
      encoding SQXTUN_asimdmisc_N where scalar=0: SQXTUN<2> <Vd>.<T>, <Vn>.<W>
      encoding SQXTUN_asisdmisc_N where scalar=1 Q=1: SQXTUN <L><d>, <LL><n>
    page sqxtn_advsimd where alike=1 unlike=0 U=0: SQXTN
      summary Saturate signed lanes to half their width.
      encoding SQXTN_asimdmisc_N where scalar=0: SQXTN<2> <Vd>.<T>, <Vn>.<W>
      encoding SQXTN_asisdmisc_N where scalar=1 Q=1: SQXTN <L><d>, <LL><n>
    page uqxtn_advsimd where alike=1 unlike=0 U=1: UQXTN
      summary Saturate unsigned lanes to half their width.
      encoding UQXTN_asimdmisc_N where scalar=0: UQXTN<2> <Vd>.<T>, <Vn>.<W>
      encoding UQXTN_asisdmisc_N where scalar=1 Q=1: UQXTN <L><d>, <LL><n>

  // The highest set bit of `immh :: immb` is the size of a narrow lane, and the bits below it say
  // how far the shift falls short of that. `R` rounds.
  class
    bits 0 Q U scalar 11110 immh!=0000 immb:3 100 alike R 1 Rn:5 Rd:5
    <T> table immh :: Q { 00010 8B, 00011 16B, 001x0 4H, 001x1 8H, 01xx0 2S, 01xx1 4S }
    <W> table immh { 0001 8H, 001x 4S, 01xx 2D }
    <L> table immh { 0001 B, 001x H, 01xx S }
    <LL> table immh { 0001 H, 001x S, 01xx D }
    <right> number (16 << HighestSetBit(immh)) - UInt(immh :: immb)
    decode
      if immh[3] == '1' then Undefined(); end;
      let narrow = 8 << (HighestSetBit(immh) as integer{0..2});
      let right = narrow - (UInt(immh :: immb) MOD narrow);
      let (shifts, rounds) = (TRUE, R == '1');

    page shrn_advsimd where alike=0 U=0 R=0 scalar=0: SHRN
      summary Shift lanes right, and keep the low half of each.
      encoding SHRN_asimdshf_N: SHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      operation
        NarrowLanes{narrow}(UInt(Rd), Q, UInt(Rn), right as integer{0..narrow});
    page rshrn_advsimd where alike=0 U=0 R=1 scalar=0: RSHRN
      summary Shift lanes right, round, and keep the low half of each.
      encoding RSHRN_asimdshf_N: RSHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
    page sqshrun_advsimd where alike=0 U=1 R=0: SQSHRUN
      summary Shift signed lanes right, and saturate to unsigned ones of half the width.
      encoding SQSHRUN_asimdshf_N where scalar=0: SQSHRUN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding SQSHRUN_asisdshf_N where scalar=1 Q=1: SQSHRUN <L><d>, <LL><n>, #<right>
    page sqrshrun_advsimd where alike=0 U=1 R=1: SQRSHRUN
      summary Shift signed lanes right, round, and saturate to unsigned ones of half the width.
      encoding SQRSHRUN_asimdshf_N where scalar=0: SQRSHRUN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding SQRSHRUN_asisdshf_N where scalar=1 Q=1: SQRSHRUN <L><d>, <LL><n>, #<right>
    page sqshrn_advsimd where alike=1 U=0 R=0: SQSHRN
      summary Shift signed lanes right, and saturate to half their width.
      encoding SQSHRN_asimdshf_N where scalar=0: SQSHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding SQSHRN_asisdshf_N where scalar=1 Q=1: SQSHRN <L><d>, <LL><n>, #<right>
    page sqrshrn_advsimd where alike=1 U=0 R=1: SQRSHRN
      summary Shift signed lanes right, round, and saturate to half their width.
      encoding SQRSHRN_asimdshf_N where scalar=0: SQRSHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding SQRSHRN_asisdshf_N where scalar=1 Q=1: SQRSHRN <L><d>, <LL><n>, #<right>
    page uqshrn_advsimd where alike=1 U=1 R=0: UQSHRN
      summary Shift unsigned lanes right, and saturate to half their width.
      encoding UQSHRN_asimdshf_N where scalar=0: UQSHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding UQSHRN_asisdshf_N where scalar=1 Q=1: UQSHRN <L><d>, <LL><n>, #<right>
    page uqrshrn_advsimd where alike=1 U=1 R=1: UQRSHRN
      summary Shift unsigned lanes right, round, and saturate to half their width.
      encoding UQRSHRN_asimdshf_N where scalar=0: UQRSHRN<2> <Vd>.<T>, <Vn>.<W>, #<right>
      encoding UQRSHRN_asisdshf_N where scalar=1 Q=1: UQRSHRN <L><d>, <LL><n>, #<right>

// The high halves of sums, or of differences with `S`. `R` rounds.
class
  bits 0 Q R 01110 size:2 1 Rm:5 01 S 000 Rn:5 Rd:5
  decode
    Needs(FEAT_AdvSIMD);
    if size == '11' then Undefined(); end;
    let narrow = 8 << UInt(size);
    let wide = 2 * narrow;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var narrowed = Zeros{64};
    for lane = 0 to (64 DIV narrow) - 1 do
        let (a, b) = (first[lane*:wide], second[lane*:wide]);
        narrowed[lane*:narrow] = HighHalf{narrow}(if S == '1' then a - b else a + b, R == '1');
    end;
    Vpart{64}(UInt(Rd), UInt(Q)) = narrowed;

  page addhn_advsimd where S=0 R=0: ADDHN
    summary Add lanes, and keep the high half of each sum.
    encoding ADDHN_asimddiff_N: ADDHN<2> <Vd>.<T>, <Vn>.<W>, <Vm>.<W>
  page raddhn_advsimd where S=0 R=1: RADDHN
    summary Add lanes, and round each sum to its high half.
    encoding RADDHN_asimddiff_N: RADDHN<2> <Vd>.<T>, <Vn>.<W>, <Vm>.<W>
  page subhn_advsimd where S=1 R=0: SUBHN
    summary Subtract lanes, and keep the high half of each difference.
    encoding SUBHN_asimddiff_N: SUBHN<2> <Vd>.<T>, <Vn>.<W>, <Vm>.<W>
  page rsubhn_advsimd where S=1 R=1: RSUBHN
    summary Subtract lanes, and round each difference to its high half.
    encoding RSUBHN_asimddiff_N: RSUBHN<2> <Vd>.<T>, <Vn>.<W>, <Vm>.<W>
