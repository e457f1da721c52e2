// Releases up to 2021 describe an access by an `AccType`, and shape a few helpers differently.

func PC() => bits(64) begin return PC64(); end;
func VL() => integer{128..2048} begin return CurrentVL(); end;
func PL() => integer{16..256} begin return CurrentVL() DIV 8; end;
func SVL() => integer{128..2048} begin return CurrentSVL(); end;
func BranchTo{N}(target : bits(N), kind : BranchType) begin BranchTo{N}(target, kind, FALSE); end;

type FPCRType of FPCR_Type;

func BigEndian() => boolean begin return FALSE; end;
func BigEndian(kind : AccType) => boolean begin return FALSE; end;

// A page says beforehand whether its accesses are tag-checked. None says that they are contiguous.
var TagChecked : boolean;
func SetTagCheckedInstruction(checked : boolean) begin TagChecked = checked; end;
func SetNotTagCheckedInstruction(unchecked : boolean) begin TagChecked = !unchecked; end;

func AccessFlags(kind : AccType) => bits(3)
begin
    let streams = kind IN {AccType_STREAM, AccType_VECSTREAM, AccType_SVESTREAM, AccType_SMESTREAM};
    return AccessFlags(FALSE, streams, TagChecked);
end;

func AArch64_CheckAlignment(address : bits(64), bytes : integer, kind : AccType,
                            writing : boolean) => boolean
begin
    if kind IN {AccType_ATOMIC, AccType_ORDERED, AccType_ORDEREDATOMIC, AccType_LIMITEDORDERED,
                AccType_ATOMICRW, AccType_ORDEREDRW, AccType_ORDEREDATOMICRW} then
        RequireIndivisible(address, bytes);
    end;
    return UInt(address[5:0]) MOD bytes == 0;
end;

accessor Mem(address : bits(64), bytes : integer, kind : AccType) <=> value : bits(8 * bytes)
begin
    getter
        - = AArch64_CheckAlignment(address, bytes, kind, FALSE);
        return FlatMemory{8 * bytes}(address, AccessFlags(kind));
    end;
    setter
        - = AArch64_CheckAlignment(address, bytes, kind, TRUE);
        FlatMemory{8 * bytes}(address, AccessFlags(kind)) = value;
    end;
end;

accessor Mem(address : bits(64), bytes : integer, kind : AccType,
             pair : boolean) <=> value : bits(8 * bytes)
begin
    getter return Mem(address, bytes, kind); end;
    setter Mem(address, bytes, kind) = value; end;
end;

accessor AArch64_MemSingle(address : bits(64), bytes : integer, kind : AccType,
                           aligned : boolean) <=> value : bits(8 * bytes)
begin
    getter return FlatMemory{8 * bytes}(address, AccessFlags(kind)); end;
    setter FlatMemory{8 * bytes}(address, AccessFlags(kind)) = value; end;
end;

func MemNF(address : bits(64), bytes : integer, kind : AccType) => (bits(8 * bytes), boolean)
begin
    return LoadWithoutFault{8 * bytes}(address, AccessFlags(kind));
end;

func MemAtomic{size}(address : bits(64), op : MemAtomicOp, operand : bits(size), ldacctype : AccType,
                     store : AccType) => bits(size)
begin
    return Modify{size}(address, op, operand, AccessFlags(ldacctype));
end;

func MemAtomicCompareAndSwap{size}(address : bits(64), expected : bits(size),
                                   newvalue : bits(size), ldacctype : AccType,
                                   store : AccType) => bits(size)
begin
    return CompareAndSwap{size}(address, expected, newvalue, AccessFlags(ldacctype));
end;

func MemLoad64B(address : bits(64), kind : AccType) => bits(512)
begin
    RequireAligned(address, 64);
    return FlatMemory{512}(address, AccessFlags(kind));
end;

func MemStore64B(address : bits(64), value : bits(512), kind : AccType)
begin
    RequireAligned(address, 64);
    FlatMemory{512}(address, AccessFlags(kind)) = value;
end;

func AuthIA(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AuthIB(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AuthDA(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AuthDB(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;

func AArch64_AllocationTagAccessIsEnabled() => boolean begin return FALSE; end;
func AArch64_AllocationTagAccessIsEnabled(kind : AccType) => boolean begin return FALSE; end;

accessor AArch64_MemTag(address : bits(64), kind : AccType) <=> tag : bits(4)
begin
    getter
        CheckGranule(address);
        return '0000';
    end;
    setter
        CheckGranule(address);
    end;
end;

// WFE and WFI are spelt out in their page: they always find what they would wait for.
func IsEventRegisterSet() => boolean begin return TRUE; end;
func InterruptPending() => boolean begin return TRUE; end;
func ClearEventRegister() begin pass; end;
func DataSynchronizationBarrier(domain : AnyLabel, kinds : AnyLabel) begin pass; end;

func AArch64_SysRegRead(op0 : integer, op1 : integer, crn : integer, crm : integer,
                        op2 : integer) => bits(64)
begin
    return ReadSystemRegister(SystemName(op0, op1, crn, crm, op2));
end;

func AArch64_SysRegWrite(op0 : integer, op1 : integer, crn : integer, crm : integer,
                         op2 : integer, value : bits(64))
begin
    WriteSystemRegister(SystemName(op0, op1, crn, crm, op2), value);
end;

func AArch64_SysInstr(op0 : integer, op1 : integer, crn : integer, crm : integer,
                      op2 : integer, value : bits(64))
begin
    SystemOperation(SystemName(op0, op1, crn, crm, op2), value);
end;

func AArch64_SysInstrWithResult(op0 : integer, op1 : integer, crn : integer, crm : integer,
                                op2 : integer) => bits(64)
begin
    NoSuchSystemAccess();
end;
