aslgen 1

// One register, at a base plus a constant. `size`, `VR` and `opc` say what moves.

<simm> number SInt(imm9)
<pimm> number UInt(imm12) << TransferScale(size, VR, opc) default 0

// Each page has two diagrams. With `imm9`, a signed count of bytes, the base moves: after the access
// in mode 01, and before it in mode 11. With `imm12`, an unsigned count of items, it stays.
class
  bits size:2 111 VR 00 opc:2 0 imm9:9 mode=x1 Rn:5 Rt:5
  decode
    if VR == '1' then Needs(FEAT_FP); end;
  operation
    let n = UInt(Rn);
    let indexed = mode[0] == '1';
    let updates = indexed && UpdatesBase(n, VR == '0' && Rt == Rn, opc != '00');
    let base = CheckedBase(n);
    let address = if mode == '01' then base else base + offset;
    TransferRegister(size, VR, opc, UInt(Rt), address, indexed || n != 31);
    if updates then XOrSP{64}(n) = base + offset; end;

  page ldr_imm_gen where VR=0 opc=01: LDR (immediate)
    summary Load a word or a doubleword.
    class
      decode let offset = SInt(imm9);
      encoding LDR_32_ldst_immpost where size=10 mode=01: LDR <Wt>, [<Xn|SP>], #<simm>
      encoding LDR_64_ldst_immpost where size=11 mode=01: LDR <Xt>, [<Xn|SP>], #<simm>
      encoding LDR_32_ldst_immpre where size=10 mode=11: LDR <Wt>, [<Xn|SP>, #<simm>]!
      encoding LDR_64_ldst_immpre where size=11 mode=11: LDR <Xt>, [<Xn|SP>, #<simm>]!
    class
      bits size:2 111 VR=0 01 opc=01 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDR_32_ldst_pos where size=10: LDR <Wt>, [<Xn|SP>{, #<pimm>}]
      encoding LDR_64_ldst_pos where size=11: LDR <Xt>, [<Xn|SP>{, #<pimm>}]

  page ldrb_imm where VR=0 size=00 opc=01: LDRB (immediate)
    summary Load an unsigned byte.
    class
      decode let offset = SInt(imm9);
      encoding LDRB_32_ldst_immpost where mode=01: LDRB <Wt>, [<Xn|SP>], #<simm>
      encoding LDRB_32_ldst_immpre where mode=11: LDRB <Wt>, [<Xn|SP>, #<simm>]!
    class
      bits size=00 111 VR=0 01 opc=01 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDRB_32_ldst_pos: LDRB <Wt>, [<Xn|SP>{, #<pimm>}]

  page ldrh_imm where VR=0 size=01 opc=01: LDRH (immediate)
    summary Load an unsigned halfword.
    class
      decode let offset = SInt(imm9);
      encoding LDRH_32_ldst_immpost where mode=01: LDRH <Wt>, [<Xn|SP>], #<simm>
      encoding LDRH_32_ldst_immpre where mode=11: LDRH <Wt>, [<Xn|SP>, #<simm>]!
    class
      bits size=01 111 VR=0 01 opc=01 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDRH_32_ldst_pos: LDRH <Wt>, [<Xn|SP>{, #<pimm>}]

  page ldrsb_imm where VR=0 size=00: LDRSB (immediate)
    summary Load a signed byte.
    class
      decode let offset = SInt(imm9);
      encoding LDRSB_32_ldst_immpost where opc=11 mode=01: LDRSB <Wt>, [<Xn|SP>], #<simm>
      encoding LDRSB_64_ldst_immpost where opc=10 mode=01: LDRSB <Xt>, [<Xn|SP>], #<simm>
      encoding LDRSB_32_ldst_immpre where opc=11 mode=11: LDRSB <Wt>, [<Xn|SP>, #<simm>]!
      encoding LDRSB_64_ldst_immpre where opc=10 mode=11: LDRSB <Xt>, [<Xn|SP>, #<simm>]!
    class
      bits size=00 111 VR=0 01 opc:2 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDRSB_32_ldst_pos where opc=11: LDRSB <Wt>, [<Xn|SP>{, #<pimm>}]
      encoding LDRSB_64_ldst_pos where opc=10: LDRSB <Xt>, [<Xn|SP>{, #<pimm>}]

  page ldrsh_imm where VR=0 size=01: LDRSH (immediate)
    summary Load a signed halfword.
    class
      decode let offset = SInt(imm9);
      encoding LDRSH_32_ldst_immpost where opc=11 mode=01: LDRSH <Wt>, [<Xn|SP>], #<simm>
      encoding LDRSH_64_ldst_immpost where opc=10 mode=01: LDRSH <Xt>, [<Xn|SP>], #<simm>
      encoding LDRSH_32_ldst_immpre where opc=11 mode=11: LDRSH <Wt>, [<Xn|SP>, #<simm>]!
      encoding LDRSH_64_ldst_immpre where opc=10 mode=11: LDRSH <Xt>, [<Xn|SP>, #<simm>]!
    class
      bits size=01 111 VR=0 01 opc:2 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDRSH_32_ldst_pos where opc=11: LDRSH <Wt>, [<Xn|SP>{, #<pimm>}]
      encoding LDRSH_64_ldst_pos where opc=10: LDRSH <Xt>, [<Xn|SP>{, #<pimm>}]

  page ldrsw_imm where VR=0 size=10 opc=10: LDRSW (immediate)
    summary Load a signed word.
    class
      decode let offset = SInt(imm9);
      encoding LDRSW_64_ldst_immpost where mode=01: LDRSW <Xt>, [<Xn|SP>], #<simm>
      encoding LDRSW_64_ldst_immpre where mode=11: LDRSW <Xt>, [<Xn|SP>, #<simm>]!
    class
      bits size=10 111 VR=0 01 opc=10 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDRSW_64_ldst_pos: LDRSW <Xt>, [<Xn|SP>{, #<pimm>}]

  page ldr_imm_fpsimd where VR=1: LDR (immediate, SIMD&FP)
    summary Load a SIMD&FP register.
    features FEAT_FP
    class
      decode let offset = SInt(imm9);
      encoding LDR_B_ldst_immpost where size=00 opc=01 mode=01: LDR <Bt>, [<Xn|SP>], #<simm>
      encoding LDR_H_ldst_immpost where size=01 opc=01 mode=01: LDR <Ht>, [<Xn|SP>], #<simm>
      encoding LDR_S_ldst_immpost where size=10 opc=01 mode=01: LDR <St>, [<Xn|SP>], #<simm>
      encoding LDR_D_ldst_immpost where size=11 opc=01 mode=01: LDR <Dt>, [<Xn|SP>], #<simm>
      encoding LDR_Q_ldst_immpost where size=00 opc=11 mode=01: LDR <Qt>, [<Xn|SP>], #<simm>
      encoding LDR_B_ldst_immpre where size=00 opc=01 mode=11: LDR <Bt>, [<Xn|SP>, #<simm>]!
      encoding LDR_H_ldst_immpre where size=01 opc=01 mode=11: LDR <Ht>, [<Xn|SP>, #<simm>]!
      encoding LDR_S_ldst_immpre where size=10 opc=01 mode=11: LDR <St>, [<Xn|SP>, #<simm>]!
      encoding LDR_D_ldst_immpre where size=11 opc=01 mode=11: LDR <Dt>, [<Xn|SP>, #<simm>]!
      encoding LDR_Q_ldst_immpre where size=00 opc=11 mode=11: LDR <Qt>, [<Xn|SP>, #<simm>]!
    class
      bits size:2 111 VR=1 01 opc:2 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding LDR_B_ldst_pos where size=00 opc=01: LDR <Bt>, [<Xn|SP>{, #<pimm>}]
      encoding LDR_H_ldst_pos where size=01 opc=01: LDR <Ht>, [<Xn|SP>{, #<pimm>}]
      encoding LDR_S_ldst_pos where size=10 opc=01: LDR <St>, [<Xn|SP>{, #<pimm>}]
      encoding LDR_D_ldst_pos where size=11 opc=01: LDR <Dt>, [<Xn|SP>{, #<pimm>}]
      encoding LDR_Q_ldst_pos where size=00 opc=11: LDR <Qt>, [<Xn|SP>{, #<pimm>}]

  page str_imm_gen where VR=0 opc=00: STR (immediate)
    summary Store a word or a doubleword.
    class
      decode let offset = SInt(imm9);
      encoding STR_32_ldst_immpost where size=10 mode=01: STR <Wt>, [<Xn|SP>], #<simm>
      encoding STR_64_ldst_immpost where size=11 mode=01: STR <Xt>, [<Xn|SP>], #<simm>
      encoding STR_32_ldst_immpre where size=10 mode=11: STR <Wt>, [<Xn|SP>, #<simm>]!
      encoding STR_64_ldst_immpre where size=11 mode=11: STR <Xt>, [<Xn|SP>, #<simm>]!
    class
      bits size:2 111 VR=0 01 opc=00 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding STR_32_ldst_pos where size=10: STR <Wt>, [<Xn|SP>{, #<pimm>}]
      encoding STR_64_ldst_pos where size=11: STR <Xt>, [<Xn|SP>{, #<pimm>}]

  page strb_imm where VR=0 size=00 opc=00: STRB (immediate)
    summary Store a byte.
    class
      decode let offset = SInt(imm9);
      encoding STRB_32_ldst_immpost where mode=01: STRB <Wt>, [<Xn|SP>], #<simm>
      encoding STRB_32_ldst_immpre where mode=11: STRB <Wt>, [<Xn|SP>, #<simm>]!
    class
      bits size=00 111 VR=0 01 opc=00 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding STRB_32_ldst_pos: STRB <Wt>, [<Xn|SP>{, #<pimm>}]

  page strh_imm where VR=0 size=01 opc=00: STRH (immediate)
    summary Store a halfword.
    class
      decode let offset = SInt(imm9);
      encoding STRH_32_ldst_immpost where mode=01: STRH <Wt>, [<Xn|SP>], #<simm>
      encoding STRH_32_ldst_immpre where mode=11: STRH <Wt>, [<Xn|SP>, #<simm>]!
    class
      bits size=01 111 VR=0 01 opc=00 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding STRH_32_ldst_pos: STRH <Wt>, [<Xn|SP>{, #<pimm>}]

  page str_imm_fpsimd where VR=1: STR (immediate, SIMD&FP)
    summary Store a SIMD&FP register.
    features FEAT_FP
    class
      decode let offset = SInt(imm9);
      encoding STR_B_ldst_immpost where size=00 opc=00 mode=01: STR <Bt>, [<Xn|SP>], #<simm>
      encoding STR_H_ldst_immpost where size=01 opc=00 mode=01: STR <Ht>, [<Xn|SP>], #<simm>
      encoding STR_S_ldst_immpost where size=10 opc=00 mode=01: STR <St>, [<Xn|SP>], #<simm>
      encoding STR_D_ldst_immpost where size=11 opc=00 mode=01: STR <Dt>, [<Xn|SP>], #<simm>
      encoding STR_Q_ldst_immpost where size=00 opc=10 mode=01: STR <Qt>, [<Xn|SP>], #<simm>
      encoding STR_B_ldst_immpre where size=00 opc=00 mode=11: STR <Bt>, [<Xn|SP>, #<simm>]!
      encoding STR_H_ldst_immpre where size=01 opc=00 mode=11: STR <Ht>, [<Xn|SP>, #<simm>]!
      encoding STR_S_ldst_immpre where size=10 opc=00 mode=11: STR <St>, [<Xn|SP>, #<simm>]!
      encoding STR_D_ldst_immpre where size=11 opc=00 mode=11: STR <Dt>, [<Xn|SP>, #<simm>]!
      encoding STR_Q_ldst_immpre where size=00 opc=10 mode=11: STR <Qt>, [<Xn|SP>, #<simm>]!
    class
      bits size:2 111 VR=1 01 opc:2 imm12:12 Rn:5 Rt:5
      decode let (offset, mode) = (UInt(imm12) << TransferScale(size, VR, opc), '00');
      encoding STR_B_ldst_pos where size=00 opc=00: STR <Bt>, [<Xn|SP>{, #<pimm>}]
      encoding STR_H_ldst_pos where size=01 opc=00: STR <Ht>, [<Xn|SP>{, #<pimm>}]
      encoding STR_S_ldst_pos where size=10 opc=00: STR <St>, [<Xn|SP>{, #<pimm>}]
      encoding STR_D_ldst_pos where size=11 opc=00: STR <Dt>, [<Xn|SP>{, #<pimm>}]
      encoding STR_Q_ldst_pos where size=00 opc=10: STR <Qt>, [<Xn|SP>{, #<pimm>}]
