aslgen 1

// The steps of SHA-3's permutation (FIPS 202), on two of its lanes at once.

features FEAT_SHA3

<Va> v Ra

class
  decode
    Needs(FEAT_SHA3);

  class
    bits 1100111000 clears Rm:5 0 Ra:5 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (b, c) = (V{128}(UInt(Rm)), V{128}(UInt(Ra)));
      V{128}(UInt(Rd)) = V{128}(UInt(Rn)) XOR (if clears == '1' then b AND NOT c else b XOR c);

    page eor3_advsimd where clears=0: EOR3
      summary Take the parity of three vectors.
      encoding EOR3_VVV16_crypto4: EOR3 <Vd>.16B, <Vn>.16B, <Vm>.16B, <Va>.16B
    page bcax_advsimd where clears=1: BCAX
      summary Flip the bits that are set in Vm and clear in Va.
      encoding BCAX_VVV16_crypto4: BCAX <Vd>.16B, <Vn>.16B, <Vm>.16B, <Va>.16B

  page rax1_advsimd: RAX1
    summary Flip the bits that are set in doublewords rotated left by one.
    bits 11001110011 Rm:5 100011 Rn:5 Rd:5
    encoding RAX1_VVV2_cryptosha512_3: RAX1 <Vd>.2D, <Vn>.2D, <Vm>.2D
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (low, high) = DoublewordsOf(V{128}(UInt(Rm)));
      V{128}(UInt(Rd)) = V{128}(UInt(Rn)) XOR (ROL(high, 1) :: ROL(low, 1));
  page xar_advsimd: XAR
    summary Take the bits in which doublewords differ, and rotate them right.
    bits 11001110100 Rm:5 imm6:6 Rn:5 Rd:5
    <right> number imm6
    encoding XAR_VVV2_crypto3_imm6: XAR <Vd>.2D, <Vn>.2D, <Vm>.2D, #<right>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (low, high) = DoublewordsOf(V{128}(UInt(Rn)) XOR V{128}(UInt(Rm)));
      V{128}(UInt(Rd)) = ROR(high, UInt(imm6)) :: ROR(low, UInt(imm6));
