aslgen 1

// Conversions that double or halve the width of lanes. The narrow lanes are in the lower half of
// their register, or with `Q` in the upper. Writing the upper half keeps the lower one.

features FEAT_AdvSIMD

<2> table Q { 0 "", 1 2 }
<Ta> table sz { 0 4S, 1 2D }
<Tb> table sz :: Q { 00 4H, 01 8H, 10 2S, 11 4S }

page fcvtl_advsimd: FCVTL, FCVTL2
  summary Convert lanes to the next greater precision.
  bits 0 Q 0011100 sz 100001011110 Rn:5 Rd:5
  encoding FCVTL_asimdmisc_L: FCVTL{<2>} <Vd>.<Ta>, <Vn>.<Tb>
  decode
    Needs(FEAT_AdvSIMD);
    let narrow = 16 << UInt(sz);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = Vpart{64}(UInt(Rn), UInt(Q));
    var vector : bits(128);
    for lane = 0 to (64 DIV narrow) - 1 do
        vector[lane*:(2 * narrow)] =
            FPConvert{2 * narrow, narrow}(source[lane*:narrow], FPCR(), FPRoundingMode(FPCR()));
    end;
    V{128}(UInt(Rd)) = vector;

page fcvtn_advsimd: FCVTN, FCVTN2
  summary Round lanes to the next lesser precision.
  bits 0 Q 0011100 sz 100001011010 Rn:5 Rd:5
  encoding FCVTN_asimdmisc_N: FCVTN{<2>} <Vd>.<Tb>, <Vn>.<Ta>
  decode
    Needs(FEAT_AdvSIMD);
    let narrow = 16 << UInt(sz);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let rounding = FPRoundingMode(FPCR());
    let source = V{128}(UInt(Rn));
    var half : bits(64);
    for lane = 0 to (64 DIV narrow) - 1 do
        half[lane*:narrow] =
            FPConvert{narrow, 2 * narrow}(source[lane*:(2 * narrow)], FPCR(), rounding);
    end;
    Vpart{64}(UInt(Rd), UInt(Q)) = half;

// Rounding to odd keeps what a second narrowing needs in order to round as if once.
page fcvtxn_advsimd: FCVTXN, FCVTXN2
  summary Round doubles to singles, to odd.
  bits 0 Q 1 scalar 111001100001011010 Rn:5 Rd:5
  <Tb> table Q { 0 2S, 1 4S }
  <d> decimal Rd
  <n> decimal Rn
  encoding FCVTXN_asimdmisc_N where scalar=0: FCVTXN{<2>} <Vd>.<Tb>, <Vn>.2D
  encoding FCVTXN_asisdmisc_N where Q=1 scalar=1: FCVTXN S<d>, D<n>
  decode
    Needs(FEAT_AdvSIMD);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    let low = FPConvert{32, 64}(source[63:0], FPCR(), FPRounding_ODD);
    if scalar == '1' then
        WriteFloat{32}(UInt(Rd), low, UInt(Rd));
    else
        let high = FPConvert{32, 64}(source[127:64], FPCR(), FPRounding_ODD);
        Vpart{64}(UInt(Rd), UInt(Q)) = high :: low;
    end;

page bfcvtn_advsimd: BFCVTN, BFCVTN2
  summary Round singles to BFloat16.
  features FEAT_BF16
  bits 0 Q 00111010100001011010 Rn:5 Rd:5
  <Tb> table Q { 0 4H, 1 8H }
  encoding BFCVTN_asimdmisc_4S: BFCVTN{<2>} <Vd>.<Tb>, <Vn>.4S
  decode
    Needs(FEAT_BF16);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var half : bits(64);
    for lane = 0 to 3 do half[lane*:16] = FPConvertBF(source[lane*:32], FPCR()); end;
    Vpart{64}(UInt(Rd), UInt(Q)) = half;
