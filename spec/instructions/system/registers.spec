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

// Only the fields that EL0 can name are here.
page msr_imm: MSR (immediate)
  summary Set one field of PSTATE, or switch streaming mode and ZA.
  bits 1101010100000 op1=011 0100 CRm:4 op2:3 11111
  <field> table op2 :: CRm[2:1] {
    001xx SSBS, 010xx DIT, 100xx TCO, 110xx DAIFSet, 111xx DAIFClr,
    01101 SVCRSM, 01110 SVCRZA, 01111 SVCRSMZA }
  <imm> number CRm
  <part> table CRm[2:1] { 01 SM, 10 ZA, 11 "" }
  encoding MSR_SI_pstate: MSR <field>, #<imm>
    alias SMSTART_MSR_SI_pstate where CRm=0xx1 op2=011: SMSTART {<part>}
      features FEAT_SME
    alias SMSTOP_MSR_SI_pstate where CRm=0xx0 op2=011: SMSTOP {<part>}
      features FEAT_SME
  decode
    case op2 :: CRm of
        when '001 xxxx' => Needs(FEAT_SSBS);
        when '010 xxxx' => Needs(FEAT_DIT);
        when '011 001x', '011 01xx' => Needs(FEAT_SME);
        when '100 xxxx' => Needs(FEAT_MTE);
        when '11x xxxx' => pass;
        otherwise => Undefined();
    end;
  operation
    let value = CRm[0];
    case op2 of
        when '001' => PSTATE.SSBS = value;
        when '010' => PSTATE.DIT = value;
        when '100' => PSTATE.TCO = value;
        when '011' =>
            if CRm[1] == '1' then SetPSTATE_SM(value); end;
            if CRm[2] == '1' then SetPSTATE_ZA(value); end;
        // The interrupt masks are the register DAIF, which the platform keeps from a process.
        otherwise => WriteSystemRegister('11 011 0100 0010 001', ZeroExtend{64}(CRm :: '000000'));
    end;

// Only the cache maintenance that Armv8.0 gives to EL0 is here.
page sys: SYS
  summary Zero or clean a block of data, or drop a line of instructions.
  bits 1101010100001 op1=011 CRn=0111 CRm:4 op2=001 Rt:5
  <Cm> c CRm
  <operation> table CRm { 0100 ZVA, 1010 CVAC, 1011 CVAU, 1110 CIVAC }
  encoding SYS_CR_systeminstrs where CRm in {010x, 101x, 1110}: SYS #3, C7, <Cm>, #1, <Xt>
    alias DC_SYS_CR_systeminstrs: DC <operation>, <Xt>
    alias IC_SYS_CR_systeminstrs where CRm=0101: IC IVAU, <Xt>
  operation
    SystemOperation('01' :: op1 :: CRn :: CRm :: op2, X{64}(UInt(Rt)));
