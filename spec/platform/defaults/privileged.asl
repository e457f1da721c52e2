// What only a kernel or a debugger can reach, for specs that come without shared pseudocode.
// `effects` knows these by name, so a page that calls them says what it does at any level.

func AArch64_CallHypervisor(immediate : bits(16)) begin UndefinedAtEL0(); end;
func AArch64_CallSecureMonitor(immediate : bits(16)) begin UndefinedAtEL0(); end;
func EnterDebugState() begin UndefinedAtEL0(); end;
func ReturnFromException() begin UndefinedAtEL0(); end;

func CheckInterruptMasks()
begin
    Cpu_stop("trap", "interrupt masks belong to the kernel");
end;

// A process's guarded control stack is off.
func PushControlStack() begin pass; end;
func PopControlStack() begin pass; end;
