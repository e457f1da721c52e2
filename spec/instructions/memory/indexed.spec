aslgen 1

// One register, at a base plus an index of 32 or 64 bits. `size`, `VR` and `opc` say what moves, and
// `S` makes the index count items of that size. For a byte, `S` only shows in the text, as #0.
class
  bits size:2 111 VR 00 opc:2 1 Rm:5 option:3 S 10 Rn:5 Rt:5
  <Wm> w Rm when option[0] == '0'
  <extend> table option { 010 UXTW, 011 LSL, 110 SXTW, 111 SXTX } default LSL
  <amount> table S :: VR :: opc[1] :: size {
    0xxxx "", 111xx #4, 1xx00 #0, 1xx01 #1, 1xx10 #2, 1xx11 #3 }
  decode
    if VR == '1' then Needs(FEAT_FP); end;
    if option[1] == '0' then Undefined(); end;
    let scale = UInt(S) * TransferScale(size, VR, opc);
  operation
    let address = CheckedBase(UInt(Rn)) + LSL(Extended{64}(UInt(Rm), option), scale);
    TransferRegister(size, VR, opc, UInt(Rt), address, TRUE);

  page ldr_reg_gen where VR=0 opc=01: LDR (register)
    summary Load a word or a doubleword, at an index.
    encoding LDR_32_ldst_regoff where size=10
      syntax LDR <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDR_64_ldst_regoff where size=11
      syntax LDR <Xt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page ldrb_reg where VR=0 size=00 opc=01: LDRB (register)
    summary Load an unsigned byte, at an index.
    encoding LDRB_32B_ldst_regoff where option!=011
      syntax LDRB <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDRB_32BL_ldst_regoff where option=011: LDRB <Wt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
  page ldrh_reg where VR=0 size=01 opc=01: LDRH (register)
    summary Load an unsigned halfword, at an index.
    encoding LDRH_32_ldst_regoff: LDRH <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page ldrsb_reg where VR=0 size=00: LDRSB (register)
    summary Load a signed byte, at an index.
    encoding LDRSB_32B_ldst_regoff where opc=11 option!=011
      syntax LDRSB <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDRSB_32BL_ldst_regoff where opc=11 option=011
      syntax LDRSB <Wt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
    encoding LDRSB_64B_ldst_regoff where opc=10 option!=011
      syntax LDRSB <Xt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDRSB_64BL_ldst_regoff where opc=10 option=011
      syntax LDRSB <Xt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
  page ldrsh_reg where VR=0 size=01: LDRSH (register)
    summary Load a signed halfword, at an index.
    encoding LDRSH_32_ldst_regoff where opc=11
      syntax LDRSH <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDRSH_64_ldst_regoff where opc=10
      syntax LDRSH <Xt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page ldrsw_reg where VR=0 size=10 opc=10: LDRSW (register)
    summary Load a signed word, at an index.
    encoding LDRSW_64_ldst_regoff: LDRSW <Xt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page ldr_reg_fpsimd where VR=1: LDR (register, SIMD&FP)
    summary Load a SIMD&FP register, at an index.
    features FEAT_FP
    encoding LDR_B_ldst_regoff where size=00 opc=01 option!=011
      syntax LDR <Bt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDR_BL_ldst_regoff where size=00 opc=01 option=011
      syntax LDR <Bt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
    encoding LDR_H_ldst_regoff where size=01 opc=01
      syntax LDR <Ht>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDR_S_ldst_regoff where size=10 opc=01
      syntax LDR <St>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDR_D_ldst_regoff where size=11 opc=01
      syntax LDR <Dt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding LDR_Q_ldst_regoff where size=00 opc=11
      syntax LDR <Qt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page str_reg_gen where VR=0 opc=00: STR (register)
    summary Store a word or a doubleword, at an index.
    encoding STR_32_ldst_regoff where size=10
      syntax STR <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STR_64_ldst_regoff where size=11
      syntax STR <Xt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page strb_reg where VR=0 size=00 opc=00: STRB (register)
    summary Store a byte, at an index.
    encoding STRB_32B_ldst_regoff where option!=011
      syntax STRB <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STRB_32BL_ldst_regoff where option=011: STRB <Wt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
  page strh_reg where VR=0 size=01 opc=00: STRH (register)
    summary Store a halfword, at an index.
    encoding STRH_32_ldst_regoff: STRH <Wt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
  page str_reg_fpsimd where VR=1: STR (register, SIMD&FP)
    summary Store a SIMD&FP register, at an index.
    features FEAT_FP
    encoding STR_B_ldst_regoff where size=00 opc=00 option!=011
      syntax STR <Bt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STR_BL_ldst_regoff where size=00 opc=00 option=011
      syntax STR <Bt>, [<Xn|SP>, <Xm>{, LSL <amount>}]
    encoding STR_H_ldst_regoff where size=01 opc=00
      syntax STR <Ht>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STR_S_ldst_regoff where size=10 opc=00
      syntax STR <St>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STR_D_ldst_regoff where size=11 opc=00
      syntax STR <Dt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
    encoding STR_Q_ldst_regoff where size=00 opc=10
      syntax STR <Qt>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {<amount>}}]
