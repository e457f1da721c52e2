aslgen 1

// System operations, which are numbered as system registers are. The platform says which of them a
// process has, and what they do. Their names are in named-operations.spec and translation.spec.

<op1> number op1
<Cn> c CRn
<Cm> c CRm
<op2> number op2

class
  bits 1101010100 L 01 op1:3 CRn:4 CRm:4 op2:3 Rt:5

  page sys where L=0: SYS
    summary Start a system operation, with a register for its argument.
    <argument> x Rt default 31
    encoding SYS_CR_systeminstrs: SYS #<op1>, <Cn>, <Cm>, #<op2>{, <argument>}
    operation
      AArch64_SysInstr('01', op1, CRn, CRm, op2, UInt(Rt));
  page sysl where L=1: SYSL
    summary Start a system operation that has a result.
    encoding SYSL_RC_systeminstrs: SYSL <Xt>, #<op1>, <Cn>, <Cm>, #<op2>
    operation
      AArch64_SysInstrWithResult('01', op1, CRn, CRm, op2, UInt(Rt));

page sysp: SYSP
  summary Start a system operation, with a pair of registers or zero for its argument.
  features FEAT_SYSINSTR128
  bits 1101010101 0 01 op1:3 CRn:4 CRm:4 op2:3 Rt:5
  <Xt1> x Rt default 31
  <Xt2> x Min(UInt(Rt) + 1, 31) default 31
  encoding SYSP_CR_syspairinstrs: SYSP #<op1>, <Cn>, <Cm>, #<op2>{, <Xt1>, <Xt2>}
  decode
    Needs(FEAT_SYSINSTR128);
    if Rt[0] == '1' && Rt != '11111' then Undefined(); end;
  operation
    AArch64_SysInstr128('01', op1, CRn, CRm, op2, UInt(Rt), Min(UInt(Rt) + 1, 31));
