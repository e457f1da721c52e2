// What only a kernel or a debugger can reach, for specs that come without shared pseudocode.
// `effects` knows these by name, so a page that calls them says what it does at any level.

func AArch64_CallHypervisor(immediate : bits(16)) begin UndefinedAtEL0(); end;
func AArch64_CallSecureMonitor(immediate : bits(16)) begin UndefinedAtEL0(); end;
func EnterDebugState() begin UndefinedAtEL0(); end;
func ReturnFromException() begin UndefinedAtEL0(); end;
func ReturnFromException(target : bits(64)) begin UndefinedAtEL0(); end;
func KernelRegister(name : string) => bits(64) begin UndefinedAtEL0(); end;

func MemStore64BWithRet(address : bits(64), value : bits(512),
                        accdesc : AccessDescriptor) => bits(64)
begin
    UndefinedAtEL0();
end;

// System state that an instruction uses, though not in a process. `inspect` lists it.
func NoteSystemRead(name : string) begin pass; end;
func NoteSystemWrite(name : string) begin pass; end;

func CheckInterruptMasks()
begin
    Cpu_stop("trap", "interrupt masks belong to the kernel");
end;

// A process's guarded control stack is off.
func PushControlStack() begin pass; end;
func PopControlStack() begin pass; end;
