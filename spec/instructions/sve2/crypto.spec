aslgen 1

// The cryptography of Advanced SIMD, done in each 128 bits of a vector.

library
  // For an instruction that streaming mode allows only where a further feature is there.
  func CheckVectorsStreamingWith(feature : Feature)
  begin
      if IsFeatureImplemented(feature) then CheckSVEEnabled();
      else CheckNonStreamingSVEEnabled(); end;
  end;

// `D` goes the way of decryption.
class
  features FEAT_SVE_AES
  decode
    Needs(FEAT_SVE_AES);

  class
    bits 01000101 0010001011100 D Zm:5 Zdn:5
    operation
      CheckVectorsStreamingWith(FEAT_SSVE_AES);
      let VL = CurrentVL();
      var vector = Z{VL}(UInt(Zdn)) XOR Z{VL}(UInt(Zm));
      for block = 0 to (VL DIV 128) - 1 do
          vector[block*:128] = AesSubstituted(vector[block*:128], D == '1');
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page aese_z_zz where D=0: AESE (vectors)
      summary Add a round key to each block, shift its rows and substitute its bytes.
      encoding aese_z_zz_: AESE <Zdn>.B, <Zdn>.B, <Zm>.B
    page aesd_z_zz where D=1: AESD (vectors)
      summary Add a round key to each block, and undo the shift of rows and the substitution.
      encoding aesd_z_zz_: AESD <Zdn>.B, <Zdn>.B, <Zm>.B

  class
    bits 01000101 0010000011100 D 00000 Zdn:5
    operation
      CheckVectorsStreamingWith(FEAT_SSVE_AES);
      let VL = CurrentVL();
      var vector = Z{VL}(UInt(Zdn));
      for block = 0 to (VL DIV 128) - 1 do
          vector[block*:128] = AesMixed(vector[block*:128], D == '1');
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page aesmc_z_z where D=0: AESMC (vectors)
      summary Mix the columns of each block.
      encoding aesmc_z_z_: AESMC <Zdn>.B, <Zdn>.B
    page aesimc_z_z where D=1: AESIMC (vectors)
      summary Undo the mixing of each block's columns.
      encoding aesimc_z_z_: AESIMC <Zdn>.B, <Zdn>.B

class
  features FEAT_SVE_SM4
  decode
    Needs(FEAT_SVE_SM4);
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let keys = Z{VL}(UInt(Zm));
    var vector = Z{VL}(n);
    for block = 0 to (VL DIV 128) - 1 do
        vector[block*:128] = Sm4Rounds(vector[block*:128], keys[block*:128], makesKeys);
    end;
    Z{VL}(d) = vector;

  page sm4e_z_zz: SM4E (vectors)
    summary Put each block through four rounds, with the keys in Zm.
    bits 01000101 00100011111000 Zm:5 Zdn:5
    encoding sm4e_z_zz_: SM4E <Zdn>.S, <Zdn>.S, <Zm>.S
    decode let (d, n, makesKeys) = (UInt(Zdn), UInt(Zdn), FALSE);
  page sm4ekey_z_zz: SM4EKEY (vectors)
    summary Make each four round keys from the four before, with the constants in Zm.
    bits 01000101 001 Zm:5 111100 Zn:5 Zd:5
    encoding sm4ekey_z_zz_: SM4EKEY <Zd>.S, <Zn>.S, <Zm>.S
    decode let (d, n, makesKeys) = (UInt(Zd), UInt(Zn), TRUE);

page rax1_z_zz: RAX1 (vectors)
  summary Flip the bits that are set in doublewords rotated left by one.
  features FEAT_SVE_SHA3
  bits 01000101 001 Zm:5 111101 Zn:5 Zd:5
  encoding rax1_z_zz_: RAX1 <Zd>.D, <Zn>.D, <Zm>.D
  decode
    Needs(FEAT_SVE_SHA3);
  operation
    CheckVectorsStreamingWith(FEAT_SME2p1);
    let VL = CurrentVL();
    var rotated = Z{VL}(UInt(Zm));
    for lane = 0 to (VL DIV 64) - 1 do rotated[lane*:64] = ROL(rotated[lane*:64], 1); end;
    Z{VL}(UInt(Zd)) = Z{VL}(UInt(Zn)) XOR rotated;

// Products without carries, of the odd (top) lanes with `T` and otherwise of the even ones.
class
  features FEAT_SVE2 || FEAT_SME
  bits 01000101 size:2 0 Zm:5 01101 T Zn:5 Zd:5
  <W> table size { 01 H, 11 D }
  <T> table size { 01 B, 11 S }
  decode
    if size == '00' then Needs(FEAT_SVE_PMULL128); else NeedsEither(FEAT_SVE2, FEAT_SME); end;
    if size == '10' then Undefined(); end;
    let narrow = if size == '00' then 64 else 4 << UInt(size);
  operation
    if size == '00' then CheckVectorsStreamingWith(FEAT_SSVE_AES); else CheckSVEEnabled(); end;
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Zeros{VL};
    for pair = 0 to (VL DIV (2 * narrow)) - 1 do
        let lane = 2 * pair + UInt(T);
        let (a, b) = (first[lane*:narrow], second[lane*:narrow]);
        vector[pair*:(2 * narrow)] = CarrylessProduct{narrow}(a, b);
    end;
    Z{VL}(UInt(Zd)) = vector;

  page pmullb_z_zz where T=0: PMULLB
    summary Multiply even lanes without carries, into wide ones.
    encoding pmullb_z_zz_ where size!=00: PMULLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
    encoding pmullb_z_zz_q where size=00: PMULLB <Zd>.Q, <Zn>.D, <Zm>.D
      features FEAT_SVE_PMULL128
  page pmullt_z_zz where T=1: PMULLT
    summary Multiply odd lanes without carries, into wide ones.
    encoding pmullt_z_zz_ where size!=00: PMULLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
    encoding pmullt_z_zz_q where size=00: PMULLT <Zd>.Q, <Zn>.D, <Zm>.D
      features FEAT_SVE_PMULL128
