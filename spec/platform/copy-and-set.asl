// Memory copy and set. The prologue and epilogue move nothing; the main instruction does it all,
// 16 bytes at a time. If it faults, the registers stay as they were when it began.

func CPYOptionA() => boolean begin return TRUE; end;
func CPYFOptionA() => boolean begin return TRUE; end;
func SETOptionA() => boolean begin return TRUE; end;
func SETGOptionA() => boolean begin return TRUE; end;

func CPYPreSizeChoice(copy : CPYParams) => integer begin return 0; end;
func CPYPostSizeChoice(copy : CPYParams) => integer begin return 0; end;
func SETPreSizeChoice(fill : SETParams) => integer begin return 0; end;
func SETPostSizeChoice(fill : SETParams) => integer begin return 0; end;

// The same choice, as the bundled spec asks for it. Stage 01 is the main one.
func BytesForStage(stage : bits(2), left : bits(64)) => bits(64)
begin
    return if stage == '01' then left else Zeros{64};
end;

func BlockSize(remaining : integer) => integer{1, 16}
begin
    return if Abs(remaining) >= 16 then 16 else 1;
end;

// A prologue leaves a negative count for a forward operation. Any other did not come from one.
// That is checked here, since a forward-only copy has not set its direction any earlier.
func CPYSizeChoice(copy : CPYParams) => integer{1, 16}
begin
    if copy.forward && copy.stagecpysize > 0 then OutOfSequence(); end;
    return BlockSize(copy.stagecpysize);
end;

func SETSizeChoice(fill : SETParams, granule : integer) => integer{1, 16}
begin
    return BlockSize(fill.stagesetsize);
end;

func MemCpyParametersIllformedM(copy : CPYParams) => boolean begin return FALSE; end;
func MemCpyParametersIllformedE(copy : CPYParams) => boolean begin return FALSE; end;
func MemSetParametersIllformedE(fill : SETParams) => boolean begin return FALSE; end;

func MemSetParametersIllformedM(fill : SETParams) => boolean
begin
    return fill.setsize > 0;
end;

noreturn func OutOfSequence()
begin
    Cpu_stop("trap", "the registers are not as the previous stage of the copy or set leaves them");
end;

func MismatchedMemCpyException(copy : CPYParams, options : bits(4), format : bits(2))
begin
    OutOfSequence();
end;

func MismatchedMemSetException(fill : SETParams, options : bits(2), format : bits(2))
begin
    OutOfSequence();
end;

// The runtime raises faults itself, so the three below only return to report success.
func MemCpyBytes(toaddress : bits(64), fromaddress : bits(64), forward : boolean, bytes : integer,
                 raccdesc : AccessDescriptor, waccdesc : AccessDescriptor)
    => (integer, boolean, AddressDescriptor, PhysMemRetStatus)
begin
    if bytes == 16 then
        Mem{128}(toaddress, waccdesc) = Mem{128}(fromaddress, raccdesc);
    else
        Mem{8}(toaddress, waccdesc) = Mem{8}(fromaddress, raccdesc);
    end;
    var translated : AddressDescriptor;
    var status : PhysMemRetStatus;
    return (bytes, FALSE, translated, status);
end;

func MemSetBytes(target : bits(64), byte : bits(8), bytes : integer, writing : AccessDescriptor)
    => (integer, AddressDescriptor, PhysMemRetStatus)
begin
    if bytes == 16 then
        Mem{128}(target, writing) = Replicate{128}(byte);
    else
        Mem{8}(target, writing) = byte;
    end;
    var translated : AddressDescriptor;
    var status : PhysMemRetStatus;
    return (bytes, translated, status);
end;

func MemSetTags(target : bits(64), tag : bits(4), bytes : integer, writing : AccessDescriptor)
    => (integer, AddressDescriptor, PhysMemRetStatus)
begin
    var translated : AddressDescriptor;
    var status : PhysMemRetStatus;
    return (bytes DIVRM 16, translated, status);
end;

func TagFilledGranule(address : bits(64)) begin pass; end;

func IsFault(translated : AddressDescriptor) => boolean begin return FALSE; end;
func IsFault(status : PhysMemRetStatus) => boolean begin return FALSE; end;
func IsFault(kind : Fault) => boolean begin return kind != Fault_None; end;

func HandleExternalAbort(status : PhysMemRetStatus, writing : boolean,
                         translated : AddressDescriptor, bytes : integer,
                         accdesc : AccessDescriptor)
begin
    unreachable;
end;
