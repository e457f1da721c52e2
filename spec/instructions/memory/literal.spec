aslgen 1

// Loads from within a megabyte of the instruction.
class
  bits opc:2 011 VR 00 imm19:19 Rt:5
  <label> label 4 * SInt(imm19)
  decode
    if VR == '1' then Needs(FEAT_FP); end;
    let address = PC64() + 4 * SInt(imm19);
  operation
    let width = 32 << UInt(opc);
    DataRegister{width}(VR, UInt(Rt)) = Mem{width}(address, ScalarAccess(VR, TRUE, FALSE, FALSE));

  page ldr_lit_gen where VR=0: LDR (literal)
    summary Load a word or a doubleword from near the instruction.
    encoding LDR_32_loadlit where opc=00: LDR <Wt>, <label>
    encoding LDR_64_loadlit where opc=01: LDR <Xt>, <label>
  page ldr_lit_fpsimd where VR=1: LDR (literal, SIMD&FP)
    summary Load a SIMD&FP register from near the instruction.
    features FEAT_FP
    encoding LDR_S_loadlit where opc=00: LDR <St>, <label>
    encoding LDR_D_loadlit where opc=01: LDR <Dt>, <label>
    encoding LDR_Q_loadlit where opc=10: LDR <Qt>, <label>
  page ldrsw_lit where VR=0 opc=10: LDRSW (literal)
    summary Load a signed word from near the instruction.
    encoding LDRSW_64_loadlit: LDRSW <Xt>, <label>
    operation
      X{64}(UInt(Rt)) = SignExtend{64}(Mem{32}(address, ScalarAccess(VR, TRUE, FALSE, FALSE)));
