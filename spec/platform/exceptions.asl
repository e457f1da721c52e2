// No exception is taken. Each ends the instruction with an outcome for the host to handle.

// Leaves out the check of the branch target, as no page is guarded.
func EndOfDecode(reason : DecodeType)
begin
    if reason == Decode_UNDEF then Undefined(); end;
    if reason == Decode_NOP then EndOfInstruction(); end;
end;

// After 2025-09 the end has a reason. An instruction that retires early has done well.
func EndOfInstruction(reason : EndOfInstructionReason)
begin
    if reason != EndOfInstructionReason_Retired then
        Cpu_stop("unsupported", "the pseudocode takes an exception");
    end;
    EndOfInstruction();
end;

func AArch64_CheckForSVCTrap(immediate : bits(16)) begin pass; end;
func AArch64_CallSupervisor(immediate : bits(16)) begin Cpu_supervisorCall(immediate); end;
func AArch64_SoftwareBreakpoint(immediate : bits(16)) begin Cpu_stop("trap", "breakpoint"); end;

noreturn func UndefinedAtEL0()
begin
    Cpu_stop("undefined", "not available at EL0");
end;

func AArch64_CheckForSMCUndefOrTrap(immediate : bits(16)) begin UndefinedAtEL0(); end;
func DCPSInstruction(level : bits(2)) begin UndefinedAtEL0(); end;
func DRPSInstruction() begin UndefinedAtEL0(); end;

func AArch64_SystemAccessTrap(level : bits(2), class : integer)
begin
    Cpu_stop("trap", "the kernel traps this system access");
end;

func AArch64_CheckDAIFAccess(field : PSTATEField)
begin
    Cpu_stop("trap", "interrupt masks belong to the kernel");
end;

noreturn func Misaligned(address : bits(64))
begin
    Cpu_fault("misaligned access", address);
end;

// The runtime raises faults of unmapped memory itself, so pages abort only for alignment.
func AArch64_Abort(fault : FaultRecord) begin Misaligned(fault.vaddress); end;

// As in QEMU, floating-point exceptions never trap: they only set their flag.
func SetCumulativeFlag(raised : FPExc)
begin
    var flag : integer{1..128};
    case raised of
        when FPExc_InvalidOp => flag = 0x01;
        when FPExc_DivideByZero => flag = 0x02;
        when FPExc_Overflow => flag = 0x04;
        when FPExc_Underflow => flag = 0x08;
        when FPExc_Inexact => flag = 0x10;
        when FPExc_InputDenorm => flag = 0x80;
    end;
    Cpu_fpsr = Cpu_fpsr OR flag[31:0];
end;

func FPProcessException(raised : FPExc, fpcr : FPCR_Type) begin SetCumulativeFlag(raised); end;
