aslgen 1

// System registers. The platform says which of them a process has.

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

  // 128 bits, in a pair that starts at an even register.
  class
    features FEAT_SYSREG128
    bits 1101010101 L 1 o0 op1:3 CRn:4 CRm:4 op2:3 Rt:5
    <Xt2> x UInt(Rt) + 1
    decode
      Needs(FEAT_SYSREG128);
      if Rt[0] == '1' then Undefined(); end;

    page mrrs where L=1: MRRS
      summary Read a wide system register.
      <sysreg> sysreg-read '1' :: o0 :: op1 :: CRn :: CRm :: op2
      encoding MRRS_RS_systemmovepr: MRRS <Xt>, <Xt2>, (<sysreg>|S<op0>_<op1>_<Cn>_<Cm>_<op2>)
      operation
        AArch64_SysRegRead128('1' :: o0, op1, CRn, CRm, op2, UInt(Rt), UInt(Rt) + 1);
    page msrr where L=0: MSRR
      summary Write a wide system register.
      <sysreg> sysreg-write '1' :: o0 :: op1 :: CRn :: CRm :: op2
      encoding MSRR_SR_systemmovepr: MSRR (<sysreg>|S<op0>_<op1>_<Cn>_<Cm>_<op2>), <Xt>, <Xt2>
      operation
        AArch64_SysRegWrite128('1' :: o0, op1, CRn, CRm, op2, UInt(Rt), UInt(Rt) + 1);

page msr_imm: MSR (immediate)
  summary Set one field of PSTATE, or switch streaming mode and ZA.
  bits 1101010100000 op1:3 0100 CRm:4 op2:3 11111
  <field> table op1 :: op2 :: CRm[3:1] {
    000011xxx UAO, 000100xxx PAN, 000101xxx SPSel, 001000000 ALLINT, 001000001 PM,
    011001xxx SSBS, 011010xxx DIT, 011100xxx TCO, 011110xxx DAIFSet, 011111xxx DAIFClr,
    011011001 SVCRSM, 011011010 SVCRZA, 011011011 SVCRSMZA }
  // Where CRm also chooses the field, only its low bit is the value.
  <imm> number if op1 :: op2 IN {'001 000', '011 011'} then UInt(CRm[0]) else UInt(CRm)
  <mode> table CRm[2:1] { 01 SM, 10 ZA, 11 "" }
  encoding MSR_SI_pstate where !(op1=000 op2 in {00x, 010}): MSR <field>, #<imm>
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
            let masks = PSTATE.[D,A,I,F];
            PSTATE.[D,A,I,F] = if op2[0] == '0' then masks OR CRm else masks AND NOT CRm;
        when '000 011' => PSTATE.UAO = value;
        when '000 100' => PSTATE.PAN = value;
        when '000 101' => PSTATE.SP = value;
        otherwise =>
            // A hypervisor can trap a kernel that masks all interrupts.
            if CRm[1] == '0' then NoteSystemRead("HCRX_EL2"); end;
            if CRm[1] == '0' then PSTATE.ALLINT = value; else PSTATE.PM = value; end;
    end;
