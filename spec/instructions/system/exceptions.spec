aslgen 1

// Instructions that leave the program. The platform turns each exception into an outcome.

<imm> table imm16 { 0000000000000000 0, xxxxxxxxxxxxxxxx = imm16 }

page udf_perm_undef: UDF
  summary Be undefined, in every version of the architecture.
  bits 0000000000000000 imm16:16
  <imm> number imm16
  encoding UDF_only_perm_undef: UDF #<imm>
  operation
    Undefined();

class
  bits 11010100 opc:3 imm16:16 000 LL:2

  page svc where opc=000 LL=01: SVC
    summary Call the kernel.
    encoding SVC_EX_exception: SVC #<imm>
    operation
      AArch64_CallSupervisor(imm16);
  page brk where opc=001 LL=00: BRK
    summary Stop at a breakpoint.
    encoding BRK_EX_exception: BRK #<imm>
    operation
      AArch64_SoftwareBreakpoint(imm16);

// Only a kernel or an external debugger can use these.
class
  bits 11010100 opc:3 imm16:16 000 LL:2

  page hvc where opc=000 LL=10: HVC
    summary Call the hypervisor.
    encoding HVC_EX_exception: HVC #<imm>
    operation
      NoteSystemRead("HCR_EL2");
      NoteSystemRead("SCR_EL3");
      AArch64_CallHypervisor(imm16);
  page smc where opc=000 LL=11: SMC
    summary Call the firmware.
    encoding SMC_EX_exception: SMC #<imm>
    operation
      AArch64_CallSecureMonitor(imm16);
  page hlt where opc=010 LL=00: HLT
    summary Hand the processor to an external debugger.
    encoding HLT_EX_exception: HLT #<imm>
    operation
      EnterDebugState();
  page eret: ERET
    summary Go back to where an exception was taken.
    bits 11010110100 11111 000000 11111 00000
    encoding ERET_64E_branch_reg: ERET
    operation
      ReturnFromException();

// An external debugger has a halted processor run these, to move between exception levels.
class
  bits 11010100101 imm16:16 000 LL:2
  <imm> number imm16 default 0
  operation
    if !Halted() then Undefined(); end;
    DCPSInstruction(LL);

  page dcps1 where LL=01: DCPS1
    summary Go up to EL1 while halted.
    encoding DCPS1_DC_exception: DCPS1 {#<imm>}
  page dcps2 where LL=10: DCPS2
    summary Go up to EL2 while halted.
    encoding DCPS2_DC_exception: DCPS2 {#<imm>}
  page dcps3 where LL=11: DCPS3
    summary Go up to EL3 while halted.
    encoding DCPS3_DC_exception: DCPS3 {#<imm>}
  page drps: DRPS
    summary Restore the saved PSTATE while halted.
    bits 11010110101 11111 000000 11111 00000
    encoding DRPS_64E_branch_reg: DRPS
    operation
      if !Halted() || PSTATE.EL == EL0 then Undefined(); end;
      DRPSInstruction();
