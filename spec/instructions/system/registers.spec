aslgen 1

// System registers and operations. The platform says which of them a process has.

class
  bits 1101010100 L 1 o0 op1:3 CRn:4 CRm:4 op2:3 Rt:5
  <op0> decimal 2 + UInt(o0)
  <op1> decimal op1
  <Cn> c CRn
  <Cm> c CRm
  <op2> decimal op2
  decode
    let name = '1' :: o0 :: op1 :: CRn :: CRm :: op2;

  page mrs where L=1: MRS
    summary Read a system register.
    <sysreg> sysreg-read '1' :: o0 :: op1 :: CRn :: CRm :: op2
    encoding MRS_RS_systemmove: MRS <Xt>, (<sysreg>|S<op0>_<op1>_<Cn>_<Cm>_<op2>)
    operation
      X{64}(UInt(Rt)) = ReadSystemRegister(name);
  page msr_reg where L=0: MSR (register)
    summary Write a system register.
    <sysreg> sysreg-write '1' :: o0 :: op1 :: CRn :: CRm :: op2
    encoding MSR_SR_systemmove: MSR (<sysreg>|S<op0>_<op1>_<Cn>_<Cm>_<op2>), <Xt>
    operation
      WriteSystemRegister(name, X{64}(UInt(Rt)));

page msr_imm: MSR (immediate)
  summary Set one field of PSTATE, or switch streaming mode and ZA.
  bits 1101010100000 op1:3 0100 CRm:4 op2:3 11111
  <field> table op1 :: op2 :: CRm[1] {
    000011x UAO, 000100x PAN, 000101x SPSel, 0010000 ALLINT, 0010001 PM,
    011001x SSBS, 011010x DIT, 011100x TCO, 011110x DAIFSet, 011111x DAIFClr }
  <imm> number if op1 == '001' then UInt(CRm[0]) else UInt(CRm)
  <modes> table CRm[2:1] { 01 SVCRSM, 10 SVCRZA, 11 SVCRSMZA }
  <mode> table CRm[2:1] { 01 SM, 10 ZA, 11 "" }
  encoding MSR_SI_pstate where !(op1=000 op2 in {00x, 010}): MSR (<field>|<modes>), #<imm>
    alias SMSTART_MSR_SI_pstate where op1=011 CRm=0xx1 op2=011: SMSTART {<mode>}
      features FEAT_SME
    alias SMSTOP_MSR_SI_pstate where op1=011 CRm=0xx0 op2=011: SMSTOP {<mode>}
      features FEAT_SME
  decode
    case op1 :: op2 :: CRm of
        when '000 011 xxxx' => Needs(FEAT_UAO);
        when '000 100 xxxx' => Needs(FEAT_PAN);
        when '001 000 000x' => Needs(FEAT_NMI);
        when '001 000 001x' => Needs(FEAT_EBEP);
        when '011 001 xxxx' => Needs(FEAT_SSBS);
        when '011 010 xxxx' => Needs(FEAT_DIT);
        when '011 011 001x', '011 011 01xx' => Needs(FEAT_SME);
        when '011 100 xxxx' => Needs(FEAT_MTE);
        when '000 101 xxxx', '011 11x xxxx' => pass;
        otherwise => Undefined();
    end;
  operation
    let value = CRm[0];
    case op1 :: op2 of
        when '011 001' => PSTATE.SSBS = value;
        when '011 010' => PSTATE.DIT = value;
        when '011 100' => PSTATE.TCO = value;
        when '011 011' =>
            if CRm[1] == '1' then SetPSTATE_SM(value); end;
            if CRm[2] == '1' then SetPSTATE_ZA(value); end;
        when '011 11x' =>
            // CRm picks the masks, which DAIFSet sets and DAIFClr clears.
            CheckInterruptMasks();
            if CRm[3] == '1' then PSTATE.D = NOT op2[0]; end;
            if CRm[2] == '1' then PSTATE.A = NOT op2[0]; end;
            if CRm[1] == '1' then PSTATE.I = NOT op2[0]; end;
            if CRm[0] == '1' then PSTATE.F = NOT op2[0]; end;
        when '000 011' => PSTATE.UAO = value;
        when '000 100' => PSTATE.PAN = value;
        when '000 101' => PSTATE.SP = value;
        otherwise => if CRm[1] == '0' then PSTATE.ALLINT = value; else PSTATE.PM = value; end;
    end;

// Only the cache maintenance that Armv8.0 gives to EL0 is here.
page sys: SYS
  summary Zero or clean a block of data, or drop a line of instructions.
  bits 1101010100001 op1=011 CRn=0111 CRm:4 op2=001 Rt:5
  <op1> number op1
  <Cn> c CRn
  <Cm> c CRm
  <op2> number op2
  <argument> x Rt default 31
  <operation> table CRm { 0100 ZVA, 1010 CVAC, 1011 CVAU, 1110 CIVAC }
  encoding SYS_CR_systeminstrs where CRm in {010x, 101x, 1110}
    syntax SYS #<op1>, <Cn>, <Cm>, #<op2>{, <argument>}
    alias DC_SYS_CR_systeminstrs: DC <operation>, <Xt>
    alias IC_SYS_CR_systeminstrs where CRm=0101: IC IVAU, <Xt>
  operation
    AArch64_SysInstr('01', op1, CRn, CRm, op2, UInt(Rt));
