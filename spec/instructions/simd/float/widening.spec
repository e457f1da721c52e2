aslgen 1

// Products of halves or of BFloat16 that are added to singles. An `indexed` form takes all its
// second factors from one place in Vm.

<Ta> table Q { 0 2S, 1 4S }
<Tb> table Q { 0 4H, 1 8H }

// There are twice as many halves as singles, so the `upper` or the lower ones are taken.
class
  features FEAT_FHM
  <Tb> table Q { 0 2H, 1 4H }
  decode
    Needs(FEAT_FHM);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (addends, first, second) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    let lanes = LanesIn(Q, 32);
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let place = lane + lanes * UInt(upper);
        let x = FloatNegatedIf{16}(S == '1', first[place*:16]);
        let y = second[(if indexed then index else place)*:16];
        vector[lane*:32] = FPMulAddH(addends[lane*:32], x, y, FPCR());
    end;
    V{128}(UInt(Rd)) = vector;

  class
    bits 0 Q upper 01110 S 01 Rm:5 11 lower 011 Rn:5 Rd:5
    decode
      let (indexed, index) = (FALSE, 0);
    page fmlal_advsimd_vec where S=0: FMLAL, FMLAL2 (vector)
      summary Add the products of halves to singles.
      encoding FMLAL_asimdsame_F where upper=0 lower=1: FMLAL <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
      encoding FMLAL2_asimdsame_F where upper=1 lower=0: FMLAL2 <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
    page fmlsl_advsimd_vec where S=1: FMLSL, FMLSL2 (vector)
      summary Subtract the products of halves from singles.
      encoding FMLSL_asimdsame_F where upper=0 lower=1: FMLSL <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
      encoding FMLSL2_asimdsame_F where upper=1 lower=0: FMLSL2 <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
  class
    bits 0 Q upper 0111110 L M Rm:4 too S 00 H 0 Rn:5 Rd:5
    <index> number H :: L :: M
    decode
      let (indexed, index) = (TRUE, UInt(H :: L :: M));
    page fmlal_advsimd_elt where S=0: FMLAL, FMLAL2 (by element)
      summary Add the products with one half to singles.
      encoding FMLAL_asimdelem_LH where upper=0 too=0: FMLAL <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.H[<index>]
      encoding FMLAL2_asimdelem_LH where upper=1 too=1: FMLAL2 <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.H[<index>]
    page fmlsl_advsimd_elt where S=1: FMLSL, FMLSL2 (by element)
      summary Subtract the products with one half from singles.
      encoding FMLSL_asimdelem_LH where upper=0 too=0: FMLSL <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.H[<index>]
      encoding FMLSL2_asimdelem_LH where upper=1 too=1: FMLSL2 <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.H[<index>]

// `Q` takes the odd lanes instead of the even ones.
class
  features FEAT_BF16
  <bt> table Q { 0 B, 1 T }
  decode
    Needs(FEAT_BF16);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = V{128}(UInt(Rd));
    for lane = 0 to 3 do
        let place = 2 * lane + UInt(Q);
        let y = second[(if indexed then index else place)*:16];
        vector[lane*:32] = BFMulAddH(vector[lane*:32], first[place*:16], y, FPCR());
    end;
    V{128}(UInt(Rd)) = vector;

  page bfmlal_advsimd_vec: BFMLALB, BFMLALT (vector)
    summary Add the products of even or odd BFloat16 lanes to singles.
    bits 0 Q 101110110 Rm:5 111111 Rn:5 Rd:5
    encoding BFMLAL_asimdsame2_F_: BFMLAL<bt> <Vd>.4S, <Vn>.8H, <Vm>.8H
    decode
      let (indexed, index) = (FALSE, 0);
  page bfmlal_advsimd_elt: BFMLALB, BFMLALT (by element)
    summary Add the products of even or odd BFloat16 lanes with one lane to singles.
    bits 0 Q 00111111 L M Rm:4 1111 H 0 Rn:5 Rd:5
    <index> number H :: L :: M
    encoding BFMLAL_asimdelem_F: BFMLAL<bt> <Vd>.4S, <Vn>.8H, <Vm>.H[<index>]
    decode
      let (indexed, index) = (TRUE, UInt(H :: L :: M));

// Dot products of pairs.
class
  postdecode
    if isBFloat then Needs(FEAT_BF16); else Needs(FEAT_F16F32DOT); end;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (addends, first, second) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(m));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, 32) - 1 do
        let y = second[(if indexed then index else lane)*:32];
        vector[lane*:32] = AddPairProducts(isBFloat, addends[lane*:32], first[lane*:32], y);
    end;
    V{128}(UInt(Rd)) = vector;

  class
    bits 0 Q U 01110 size:2 0 Rm:5 111111 Rn:5 Rd:5
    decode
      let (isBFloat, m, indexed, index) = (U == '1', UInt(Rm), FALSE, 0);
    page bfdot_advsimd_vec where U=1 size=01: BFDOT (vector)
      summary Add the dot products of pairs of BFloat16 to singles.
      features FEAT_BF16
      encoding BFDOT_asimdsame2_D: BFDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
    page fdot_advsimd_fp16fp32 where U=0 size=10: FDOT (halves, vector)
      summary Add the dot products of pairs of halves to singles.
      features FEAT_F16F32DOT
      encoding FDOT_asimdsame2_FP16FP32: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
  class
    bits 0 Q 00111101 L M Rm:4 opcode:4 H 0 Rn:5 Rd:5
    <Vm> v M :: Rm
    <index> number H :: L
    decode
      let (isBFloat, m, indexed, index) = (opcode == '1111', UInt(M :: Rm), TRUE, UInt(H :: L));
    page bfdot_advsimd_elt where opcode=1111: BFDOT (by element)
      summary Add the dot products with one pair of BFloat16 to singles.
      features FEAT_BF16
      encoding BFDOT_asimdelem_E: BFDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.2H[<index>]
    page fdot_advsimd_elt_fp16fp32 where opcode=1001: FDOT (halves, by element)
      summary Add the dot products with one pair of halves to singles.
      features FEAT_F16F32DOT
      encoding FDOT_asimdelem_FP16FP32: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.2H[<index>]

library
  func AddPairProducts(isBFloat : boolean, addend : bits(32), x : bits(32),
                       y : bits(32)) => bits(32)
  begin
      return if isBFloat then BFDotAdd(addend, x[15:0], x[31:16], y[15:0], y[31:16], FPCR())
             else FPDotAdd(addend, x[15:0], x[31:16], y[15:0], y[31:16], FPCR());
  end;
