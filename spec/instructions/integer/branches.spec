aslgen 1

// Branches. An offset counts words from the instruction, and a call leaves its way back in X30.

<label> label 4 * SInt(imm19)

library
  func BranchIf(taken : boolean, words : integer)
  begin
      if taken then BranchTo{64}(PC64() + 4 * words, BranchType_DIR, TRUE); end;
  end;

  func Link()
  begin
      X{64}(30) = PC64() + 4;
      if IsFeatureImplemented(FEAT_GCS) then PushControlStack(); end;
  end;

  func ReturnFromCall(target : bits(64))
  begin
      if IsFeatureImplemented(FEAT_GCS) then PopControlStack(); end;
      BranchTo{64}(target, BranchType_RET, FALSE);
  end;

class
  bits op 00101 imm26:26
  <label> label 4 * SInt(imm26)
  operation
    if op == '1' then Link(); end;
    let kind = if op == '1' then BranchType_DIRCALL else BranchType_DIR;
    BranchTo{64}(PC64() + 4 * SInt(imm26), kind, FALSE);

  page b_uncond where op=0: B
    summary Jump.
    encoding B_only_branch_imm: B <label>
  page bl where op=1: BL
    summary Call.
    encoding BL_only_branch_imm: BL <label>

class
  bits 110101100 op:2 11111 000000 Rn:5 00000

  page br where op=00: BR
    summary Jump to the address in a register.
    encoding BR_64_branch_reg: BR <Xn>
    operation
      BranchTo{64}(X{64}(UInt(Rn)), BranchType_INDIR, FALSE);
  page blr where op=01: BLR
    summary Call the address in a register, which may be X30.
    encoding BLR_64_branch_reg: BLR <Xn>
    operation
      let callee = X{64}(UInt(Rn));
      Link();
      BranchTo{64}(callee, BranchType_INDCALL, FALSE);
  page ret where op=10: RET
    summary Return from a call.
    <Xn> x Rn default 30
    encoding RET_64R_branch_reg: RET {<Xn>}
    operation
      ReturnFromCall(X{64}(UInt(Rn)));

class
  bits 01010100 imm19:19 o0 cond:4
  operation
    BranchIf(Passes(cond), SInt(imm19));

  page b_cond where o0=0: B.cond
    summary Jump if the flags pass a condition.
    encoding B_only_condbranch: B.<cond> <label>
  page bc_cond where o0=1: BC.cond
    summary Jump if the flags pass a condition, which nearly always goes the same way.
    features FEAT_HBC
    encoding BC_only_condbranch: BC.<cond> <label>
    decode
      Needs(FEAT_HBC);

class
  bits sf 011010 op imm19:19 Rt:5
  operation
    BranchIf(IsZero(X{32 << UInt(sf)}(UInt(Rt))) == (op == '0'), SInt(imm19));

  page cbz where op=0: CBZ
    summary Jump if a register is zero.
    encoding CBZ_32_compbranch where sf=0: CBZ <Wt>, <label>
    encoding CBZ_64_compbranch where sf=1: CBZ <Xt>, <label>
  page cbnz where op=1: CBNZ
    summary Jump unless a register is zero.
    encoding CBNZ_32_compbranch where sf=0: CBNZ <Wt>, <label>
    encoding CBNZ_64_compbranch where sf=1: CBNZ <Xt>, <label>

class
  bits b5 011011 op b40:5 imm14:14 Rt:5
  <R> table b5 { 0 W, 1 X }
  <t> r Rt
  <bit> number b5 :: b40
  <label> label 4 * SInt(imm14)
  operation
    BranchIf(X{64}(UInt(Rt))[UInt(b5 :: b40)] == op, SInt(imm14));

  page tbz where op=0: TBZ
    summary Jump if one bit of a register is clear.
    encoding TBZ_only_testbranch: TBZ <R><t>, #<bit>, <label>
  page tbnz where op=1: TBNZ
    summary Jump if one bit of a register is set.
    encoding TBNZ_only_testbranch: TBNZ <R><t>, #<bit>, <label>
