aslgen 1

// Steps of the block ciphers AES and SM4, on one block. `D` goes the way of decryption.

class
  features FEAT_AES
  bits 010011100010100001 mixes D 10 Rn:5 Rd:5
  decode
    Needs(FEAT_AES);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    V{128}(UInt(Rd)) = if mixes == '1' then AesMixed(source, D == '1')
                       else AesSubstituted(V{128}(UInt(Rd)) XOR source, D == '1');

  page aese_advsimd where mixes=0 D=0: AESE
    summary Add a round key, shift the rows and substitute the bytes.
    encoding AESE_B_cryptoaes: AESE <Vd>.16B, <Vn>.16B
  page aesd_advsimd where mixes=0 D=1: AESD
    summary Add a round key, and undo the shift of rows and the substitution.
    encoding AESD_B_cryptoaes: AESD <Vd>.16B, <Vn>.16B
  page aesmc_advsimd where mixes=1 D=0: AESMC
    summary Mix the columns.
    encoding AESMC_B_cryptoaes: AESMC <Vd>.16B, <Vn>.16B
  page aesimc_advsimd where mixes=1 D=1: AESIMC
    summary Undo the mixing of columns.
    encoding AESIMC_B_cryptoaes: AESIMC <Vd>.16B, <Vn>.16B

class
  features FEAT_SM4
  decode
    Needs(FEAT_SM4);

  page sm4e_advsimd: SM4E
    summary Put a block through four rounds, with the keys in Vn.
    bits 1100111011000000100001 Rn:5 Rd:5
    encoding SM4E_VV4_cryptosha512_2: SM4E <Vd>.4S, <Vn>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{128}(UInt(Rd)) = Sm4Rounds(V{128}(UInt(Rd)), V{128}(UInt(Rn)), FALSE);
  page sm4ekey_advsimd: SM4EKEY
    summary Make four round keys from the four before, with the constants in Vm.
    bits 11001110011 Rm:5 110010 Rn:5 Rd:5
    encoding SM4EKEY_VVV4_cryptosha512_3: SM4EKEY <Vd>.4S, <Vn>.4S, <Vm>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{128}(UInt(Rd)) = Sm4Rounds(V{128}(UInt(Rn)), V{128}(UInt(Rm)), TRUE);
