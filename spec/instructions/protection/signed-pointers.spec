aslgen 1

// Branches and loads that check a pointer's signature as they use it. `M` picks key B.

class
  features FEAT_PAuth
  bits 1101011 salted op:3 11111 00001 M Rn:5 Rm:5
  <Xm|SP> x|sp Rm
  decode
    Needs(FEAT_PAuth);
  operation
    let salt = if salted == '1' then XOrSP{64}(UInt(Rm)) else Zeros{64};
    let target = VerifiedPointer('0' :: M, X{64}(UInt(Rn)), salt, TRUE);
    if op == '001' then Link(); end;
    BranchTo{64}(target, if op == '001' then BranchType_INDCALL else BranchType_INDIR, FALSE);

  page bra where op=000: BRAA, BRAB
    summary Jump to a signed address.
    encoding BRAA_64P_branch_reg where salted=1 M=0: BRAA <Xn>, <Xm|SP>
    encoding BRAB_64P_branch_reg where salted=1 M=1: BRAB <Xn>, <Xm|SP>
    encoding BRAAZ_64_branch_reg where salted=0 M=0 Rm=11111: BRAAZ <Xn>
    encoding BRABZ_64_branch_reg where salted=0 M=1 Rm=11111: BRABZ <Xn>
  page blra where op=001: BLRAA, BLRAB
    summary Call a signed address.
    encoding BLRAA_64P_branch_reg where salted=1 M=0: BLRAA <Xn>, <Xm|SP>
    encoding BLRAB_64P_branch_reg where salted=1 M=1: BLRAB <Xn>, <Xm|SP>
    encoding BLRAAZ_64_branch_reg where salted=0 M=0 Rm=11111: BLRAAZ <Xn>
    encoding BLRABZ_64_branch_reg where salted=0 M=1 Rm=11111: BLRABZ <Xn>

  class where salted=0 Rn=11111 Rm=11111
    page reta where op=010: RETAA, RETAB
      summary Return to an X30 that was salted with SP, and after PACM with X16 too.
      encoding RETAA_64E_branch_reg where M=0: RETAA
      encoding RETAB_64E_branch_reg where M=1: RETAB
      operation
        ReturnFromCall(
            if TakesSecondSalt() then VerifiedWithTwo(M, X{64}(30), SP{64}(), X{64}(16), TRUE)
            else VerifiedPointer('0' :: M, X{64}(30), SP{64}(), TRUE));
    page ereta where op=100: ERETAA, ERETAB
      summary Go back from an exception, to an address that was salted with SP.
      encoding ERETAA_64E_branch_reg where M=0: ERETAA
      encoding ERETAB_64E_branch_reg where M=1: ERETAB
      operation
        ReturnFromException(VerifiedPointer('0' :: M, KernelRegister("ELR_ELx"), SP{64}(), TRUE));

class
  features FEAT_PAuth_LR
  decode
    Needs(FEAT_PAuth_LR);

  page retasppc_imm: RETAASPPC, RETABSPPC
    summary Return to an X30 that was signed at an earlier label.
    bits 0101010100 M imm16:16 11111
    <label> label -4 * UInt(imm16)
    encoding RETAASPPC_only_miscbranch where M=0: RETAASPPC <label>
    encoding RETABSPPC_only_miscbranch where M=1: RETABSPPC <label>
    operation
      ReturnFromCall(VerifiedWithTwo(M, X{64}(30), SP{64}(), PC64() - 4 * UInt(imm16), TRUE));
  page retasppcr_reg: RETAASPPCR, RETABSPPCR
    summary Return to an X30 that was signed at the address in a register.
    bits 11010110010 11111 00001 M 11111 Rm!=11111
    encoding RETAASPPCR_64M_branch_reg where M=0: RETAASPPCR <Xm>
    encoding RETABSPPCR_64M_branch_reg where M=1: RETABSPPCR <Xm>
    operation
      ReturnFromCall(VerifiedWithTwo(M, X{64}(30), SP{64}(), X{64}(UInt(Rm)), TRUE));

page ldra: LDRAA, LDRAB
  summary Load a doubleword through a signed pointer. `W` keeps the address, which has no signature.
  features FEAT_PAuth
  bits 11111000 M S 1 imm9:9 W 1 Rn:5 Rt:5
  <simm> number 8 * SInt(S :: imm9) default 0
  encoding LDRAA_64_ldst_pac where M=0 W=0: LDRAA <Xt>, [<Xn|SP>{, #<simm>}]
  encoding LDRAB_64_ldst_pac where M=1 W=0: LDRAB <Xt>, [<Xn|SP>{, #<simm>}]
  encoding LDRAA_64W_ldst_pac where M=0 W=1: LDRAA <Xt>, [<Xn|SP>, #<simm>]!
  encoding LDRAB_64W_ldst_pac where M=1 W=1: LDRAB <Xt>, [<Xn|SP>, #<simm>]!
  decode
    Needs(FEAT_PAuth);
  operation
    let n = UInt(Rn);
    let updates = W == '1' && UpdatesBase(n, Rt == Rn, TRUE);
    let address = VerifiedPointer('1' :: M, CheckedBase(n), Zeros{64}, TRUE) + 8 * SInt(S :: imm9);
    X{64}(UInt(Rt)) = Mem{64}(address, ScalarAccess('0', TRUE, FALSE, W == '1' || n != 31));
    if updates then XOrSP{64}(n) = address; end;
