// Branches keep their kind, and what the platform chooses is left open.

func BranchTo{N}(target : bits(N), kind : BranchType, conditional : boolean)
begin
    if kind IN {BranchType_DIRCALL, BranchType_INDCALL} then
        Cpu_call(ZeroExtend{64}(target));
    elsif kind == BranchType_RET then
        Cpu_return(ZeroExtend{64}(target));
    else
        Cpu_branch(ZeroExtend{64}(target));
    end;
end;

func PushControlStack()
begin
    Cpu_writeSystem{64}("GCSPR_ELx", Cpu_readSystem("GCSPR_ELx"));
    Cpu_writeControlStack();
end;

func PopControlStack()
begin
    Cpu_writeSystem{64}("GCSPR_ELx", Cpu_readSystem("GCSPR_ELx"));
    Cpu_readControlStack();
end;

func KernelRegister(name : string) => bits(64) begin return Cpu_readSystem(name); end;
func NoteSystemRead(name : string) begin Cpu_use{64}(Cpu_readSystem(name)); end;
func NoteSystemWrite(name : string) begin Cpu_writeSystem{64}(name, Cpu_anyValue()); end;

func ReturnFromException() begin ReturnFromException(Cpu_readSystem("ELR_ELx")); end;

func ReturnFromException(target : bits(64))
begin
    Cpu_use{64}(Cpu_readSystem("SPSR_ELx"));
    Cpu_writeSystem{64}("PSTATE", Cpu_anyValue());
    PSTATE.[N,Z,C,V] = Cpu_anyValue()[3:0];
    Cpu_return(target);
end;

// A page that ends here at every level does not say what the instruction does for a kernel.
noreturn func UndefinedAtEL0()
begin
    Cpu_stop("unsupported", "its page says only that EL0 cannot run it");
end;

func ConstrainUnpredictableBool(which : Unpredictable) => boolean
begin
    return Cpu_anyValue()[0] == '1';
end;

func MemStore64BWithRet(address : bits(64), value : bits(512),
                        accdesc : AccessDescriptor) => bits(64)
begin
    FlatMemory{512}(address, '000') = value;
    return Cpu_anyValue();
end;

func MemStore64BWithRet(address : bits(64), value : bits(512), kind : AccType) => bits(64)
begin
    FlatMemory{512}(address, '000') = value;
    return Cpu_anyValue();
end;
