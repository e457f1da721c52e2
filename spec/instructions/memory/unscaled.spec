aslgen 1

// One register, at a base plus a signed count of bytes. `size`, `VR` and `opc` say what moves.
// Mode 10 asks for EL0's permissions, which at EL0 changes nothing.
class
  bits size:2 111 VR 00 opc:2 0 imm9:9 mode=x0 Rn:5 Rt:5
  <simm> number SInt(imm9) default 0
  decode
    if VR == '1' then Needs(FEAT_FP); end;
  operation
    TransferRegister(size, VR, opc, UInt(Rt), CheckedBase(UInt(Rn)) + SInt(imm9), Rn != '11111');

  page ldur_gen where mode=00 VR=0 opc=01: LDUR
    summary Load a word or a doubleword, at an offset in bytes.
    encoding LDUR_32_ldst_unscaled where size=10: LDUR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDUR_64_ldst_unscaled where size=11: LDUR <Xt>, [<Xn|SP>{, #<simm>}]
  page ldurb where mode=00 VR=0 size=00 opc=01: LDURB
    summary Load an unsigned byte, at an offset in bytes.
    encoding LDURB_32_ldst_unscaled: LDURB <Wt>, [<Xn|SP>{, #<simm>}]
  page ldurh where mode=00 VR=0 size=01 opc=01: LDURH
    summary Load an unsigned halfword, at an offset in bytes.
    encoding LDURH_32_ldst_unscaled: LDURH <Wt>, [<Xn|SP>{, #<simm>}]
  page ldursb where mode=00 VR=0 size=00: LDURSB
    summary Load a signed byte, at an offset in bytes.
    encoding LDURSB_32_ldst_unscaled where opc=11: LDURSB <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDURSB_64_ldst_unscaled where opc=10: LDURSB <Xt>, [<Xn|SP>{, #<simm>}]
  page ldursh where mode=00 VR=0 size=01: LDURSH
    summary Load a signed halfword, at an offset in bytes.
    encoding LDURSH_32_ldst_unscaled where opc=11: LDURSH <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDURSH_64_ldst_unscaled where opc=10: LDURSH <Xt>, [<Xn|SP>{, #<simm>}]
  page ldursw where mode=00 VR=0 size=10 opc=10: LDURSW
    summary Load a signed word, at an offset in bytes.
    encoding LDURSW_64_ldst_unscaled: LDURSW <Xt>, [<Xn|SP>{, #<simm>}]
  page ldur_fpsimd where mode=00 VR=1: LDUR (SIMD&FP)
    summary Load a SIMD&FP register, at an offset in bytes.
    features FEAT_FP
    encoding LDUR_B_ldst_unscaled where size=00 opc=01: LDUR <Bt>, [<Xn|SP>{, #<simm>}]
    encoding LDUR_H_ldst_unscaled where size=01 opc=01: LDUR <Ht>, [<Xn|SP>{, #<simm>}]
    encoding LDUR_S_ldst_unscaled where size=10 opc=01: LDUR <St>, [<Xn|SP>{, #<simm>}]
    encoding LDUR_D_ldst_unscaled where size=11 opc=01: LDUR <Dt>, [<Xn|SP>{, #<simm>}]
    encoding LDUR_Q_ldst_unscaled where size=00 opc=11: LDUR <Qt>, [<Xn|SP>{, #<simm>}]
  page stur_gen where mode=00 VR=0 opc=00: STUR
    summary Store a word or a doubleword, at an offset in bytes.
    encoding STUR_32_ldst_unscaled where size=10: STUR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding STUR_64_ldst_unscaled where size=11: STUR <Xt>, [<Xn|SP>{, #<simm>}]
  page sturb where mode=00 VR=0 size=00 opc=00: STURB
    summary Store a byte, at an offset in bytes.
    encoding STURB_32_ldst_unscaled: STURB <Wt>, [<Xn|SP>{, #<simm>}]
  page sturh where mode=00 VR=0 size=01 opc=00: STURH
    summary Store a halfword, at an offset in bytes.
    encoding STURH_32_ldst_unscaled: STURH <Wt>, [<Xn|SP>{, #<simm>}]
  page stur_fpsimd where mode=00 VR=1: STUR (SIMD&FP)
    summary Store a SIMD&FP register, at an offset in bytes.
    features FEAT_FP
    encoding STUR_B_ldst_unscaled where size=00 opc=00: STUR <Bt>, [<Xn|SP>{, #<simm>}]
    encoding STUR_H_ldst_unscaled where size=01 opc=00: STUR <Ht>, [<Xn|SP>{, #<simm>}]
    encoding STUR_S_ldst_unscaled where size=10 opc=00: STUR <St>, [<Xn|SP>{, #<simm>}]
    encoding STUR_D_ldst_unscaled where size=11 opc=00: STUR <Dt>, [<Xn|SP>{, #<simm>}]
    encoding STUR_Q_ldst_unscaled where size=00 opc=10: STUR <Qt>, [<Xn|SP>{, #<simm>}]

  page ldtr where mode=10 VR=0 opc=01: LDTR
    summary Load a word or a doubleword, with EL0's permissions.
    encoding LDTR_32_ldst_unpriv where size=10: LDTR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDTR_64_ldst_unpriv where size=11: LDTR <Xt>, [<Xn|SP>{, #<simm>}]
  page ldtrb where mode=10 VR=0 size=00 opc=01: LDTRB
    summary Load an unsigned byte, with EL0's permissions.
    encoding LDTRB_32_ldst_unpriv: LDTRB <Wt>, [<Xn|SP>{, #<simm>}]
  page ldtrh where mode=10 VR=0 size=01 opc=01: LDTRH
    summary Load an unsigned halfword, with EL0's permissions.
    encoding LDTRH_32_ldst_unpriv: LDTRH <Wt>, [<Xn|SP>{, #<simm>}]
  page ldtrsb where mode=10 VR=0 size=00: LDTRSB
    summary Load a signed byte, with EL0's permissions.
    encoding LDTRSB_32_ldst_unpriv where opc=11: LDTRSB <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDTRSB_64_ldst_unpriv where opc=10: LDTRSB <Xt>, [<Xn|SP>{, #<simm>}]
  page ldtrsh where mode=10 VR=0 size=01: LDTRSH
    summary Load a signed halfword, with EL0's permissions.
    encoding LDTRSH_32_ldst_unpriv where opc=11: LDTRSH <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDTRSH_64_ldst_unpriv where opc=10: LDTRSH <Xt>, [<Xn|SP>{, #<simm>}]
  page ldtrsw where mode=10 VR=0 size=10 opc=10: LDTRSW
    summary Load a signed word, with EL0's permissions.
    encoding LDTRSW_64_ldst_unpriv: LDTRSW <Xt>, [<Xn|SP>{, #<simm>}]
  page sttr where mode=10 VR=0 opc=00: STTR
    summary Store a word or a doubleword, with EL0's permissions.
    encoding STTR_32_ldst_unpriv where size=10: STTR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding STTR_64_ldst_unpriv where size=11: STTR <Xt>, [<Xn|SP>{, #<simm>}]
  page sttrb where mode=10 VR=0 size=00 opc=00: STTRB
    summary Store a byte, with EL0's permissions.
    encoding STTRB_32_ldst_unpriv: STTRB <Wt>, [<Xn|SP>{, #<simm>}]
  page sttrh where mode=10 VR=0 size=01 opc=00: STTRH
    summary Store a halfword, with EL0's permissions.
    encoding STTRH_32_ldst_unpriv: STTRH <Wt>, [<Xn|SP>{, #<simm>}]
