// Releases from 2022 to 2025-03 pass a width as an argument, and shape a few helpers differently.
// Each of these hands on to the definition that the latest release uses.

accessor X(n : integer, width : integer) <=> value : bits(width)
begin
    getter return X{width}(n); end;
    setter X{width}(n) = value; end;
end;

accessor V(n : integer, width : integer) <=> value : bits(width)
begin
    getter return V{width}(n); end;
    setter V{width}(n) = value; end;
end;

accessor Z(n : integer, width : integer) <=> value : bits(width)
begin
    getter return Z{width}(n); end;
    setter Z{width}(n) = value; end;
end;

accessor P(n : integer, width : integer) <=> value : bits(width)
begin
    getter return P{width}(n); end;
    setter P{width}(n) = value; end;
end;

accessor ZAvector(n : integer, width : integer) <=> value : bits(width)
begin
    getter return ZAvector{width}(n); end;
    setter ZAvector{width}(n) = value; end;
end;

accessor SP(width : integer) <=> value : bits(width)
begin
    getter return SP{width}(); end;
    setter SP{width}() = value; end;
end;

accessor FFR(width : integer) <=> value : bits(width)
begin
    getter return FFR{width}(); end;
    setter FFR{width}() = value; end;
end;

accessor ZT0(width : integer) <=> value : bits(width)
begin
    getter return ZT0{width}(); end;
    setter ZT0{width}() = value; end;
end;

accessor Vpart(n : integer, part : integer, width : integer) <=> value : bits(width)
begin
    getter return Vpart{width}(n, part); end;
    setter Vpart{width}(n, part) = value; end;
end;

accessor ZAslice(tile : integer, esize : integer, vertical : boolean, index : integer,
                 width : integer) <=> value : bits(width)
begin
    getter return ZAslice{width}(tile, esize, vertical, index); end;
    setter ZAslice{width}(tile, esize, vertical, index) = value; end;
end;

// Not all of their descriptors say whether an access is a pair. An ordered one of 16 bytes is.
accessor Mem(address : bits(64), bytes : integer,
             accdesc : AccessDescriptor) <=> value : bits(8 * bytes)
begin
    getter return Mem(address, bytes, accdesc, bytes == 16); end;
    setter Mem(address, bytes, accdesc, bytes == 16) = value; end;
end;

accessor Mem(address : bits(64), bytes : integer, accdesc : AccessDescriptor,
             pair : boolean) <=> value : bits(8 * bytes)
begin
    getter
        CheckAccessAlignment(address, bytes, accdesc, pair);
        return FlatMemory{8 * bytes}(address, AccessFlags(accdesc));
    end;
    setter
        CheckAccessAlignment(address, bytes, accdesc, pair);
        FlatMemory{8 * bytes}(address, AccessFlags(accdesc)) = value;
    end;
end;

accessor Mem(address : bits(64), bytes : integer, accdesc : AccessDescriptor, pair : boolean,
             downward : boolean) <=> value : bits(8 * bytes)
begin
    getter return Mem(address, bytes, accdesc, pair); end;
    setter Mem(address, bytes, accdesc, pair) = value; end;
end;

accessor AArch64_MemSingle(address : bits(64), bytes : integer, accdesc : AccessDescriptor,
                           aligned : boolean) <=> value : bits(8 * bytes)
begin
    getter return FlatMemory{8 * bytes}(address, AccessFlags(accdesc)); end;
    setter FlatMemory{8 * bytes}(address, AccessFlags(accdesc)) = value; end;
end;

func MemNF(address : bits(64), bytes : integer,
           accdesc : AccessDescriptor) => (bits(8 * bytes), boolean)
begin
    return MemNF{8 * bytes}(address, accdesc);
end;

func ThisInstrAddr(width : integer) => bits(width) begin return ThisInstrAddr{width}(); end;
func AArch64_Abort(address : bits(64), fault : FaultRecord) begin Misaligned(address); end;
func FPProcessException(raised : FPExc, fpcr : FPCRType) begin SetCumulativeFlag(raised); end;
func Hint_WFE(deadline : integer, kind : WFxType) begin pass; end;
func Hint_WFI(deadline : integer, kind : WFxType) begin pass; end;

// The accesses themselves say what EL0 may do.
func AArch64_CheckSystemAccess(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                               op2 : bits(3), t : bits(5), reads : bit)
begin pass; end;
func AArch64_CheckSystemAccess(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                               op2 : bits(3), t : integer, reads : bit)
begin pass; end;

func SystemName(op0 : integer, op1 : integer, crn : integer, crm : integer,
                op2 : integer) => bits(16)
begin
    return op0[1:0] :: op1[2:0] :: crn[3:0] :: crm[3:0] :: op2[2:0];
end;

func AArch64_SysRegRead(op0 : integer, op1 : integer, crn : integer, crm : integer,
                        op2 : integer, t : integer)
begin
    X{64}(t) = ReadSystemRegister(SystemName(op0, op1, crn, crm, op2));
end;

func AArch64_SysRegWrite(op0 : integer, op1 : integer, crn : integer, crm : integer,
                         op2 : integer, t : integer)
begin
    WriteSystemRegister(SystemName(op0, op1, crn, crm, op2), X{64}(t));
end;

func AArch64_SysInstr(op0 : integer, op1 : integer, crn : integer, crm : integer,
                      op2 : integer, t : integer)
begin
    SystemOperation(SystemName(op0, op1, crn, crm, op2), X{64}(t));
end;

func AArch64_SysInstrWithResult(op0 : integer, op1 : integer, crn : integer, crm : integer,
                                op2 : integer, t : integer)
begin
    SystemOperationWithResult(SystemName(op0, op1, crn, crm, op2));
end;

func AArch64_SysRegRead128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                           op2 : integer, t : integer, t2 : integer)
begin
    NoSuchSystemAccess();
end;

func AArch64_SysRegWrite128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                            op2 : integer, t : integer, t2 : integer)
begin
    NoSuchSystemAccess();
end;

func AArch64_SysInstr128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                         op2 : integer, t : integer, t2 : integer)
begin
    NoSuchSystemAccess();
end;

// Copy and set, a byte at a time.
func MemCpyOptionA() => boolean begin return TRUE; end;
func MaxBlockSizeCopiedBytes() => integer begin return 16; end;
func SETPreSizeChoice(fill : SETParams, granule : integer) => integer begin return 0; end;
func SETPostSizeChoice(fill : SETParams, granule : integer) => integer begin return 0; end;
func CPYPreSizeChoice(target : bits(64), source : bits(64), count : bits(64)) => bits(64)
begin return Zeros{64}; end;
func CPYPostSizeChoice(target : bits(64), source : bits(64), count : bits(64)) => bits(64)
begin return Zeros{64}; end;
func CPYSizeChoice(target : bits(64), source : bits(64), count : bits(64)) => integer
begin return 1; end;
func SETPreSizeChoice(target : bits(64), count : bits(64), tags : boolean) => bits(64)
begin return Zeros{64}; end;
func SETPostSizeChoice(target : bits(64), count : bits(64), tags : boolean) => bits(64)
begin return Zeros{64}; end;
func SETSizeChoice(target : bits(64), count : bits(64), granule : integer) => integer
begin return granule; end;

func MemCpyDirectionChoice(source : bits(64), target : bits(64), count : bits(64)) => boolean
begin return TRUE; end;
func MemCpyParametersIllformedM(target : bits(64), source : bits(64), count : bits(64)) => boolean
begin return FALSE; end;
func MemCpyParametersIllformedE(target : bits(64), source : bits(64), count : bits(64)) => boolean
begin return FALSE; end;
func MemSetParametersIllformedM(target : bits(64), count : bits(64), tags : boolean) => boolean
begin return SInt(count) > 0; end;
func MemSetParametersIllformedE(target : bits(64), count : bits(64), tags : boolean) => boolean
begin return FALSE; end;

func MismatchedMemCpyException(optionA : boolean, d : integer, s : integer, n : integer,
                               wrongOption : boolean, epilogue : boolean, options : bits(4))
begin OutOfSequence(); end;
func MismatchedMemSetException(optionA : boolean, d : integer, s : integer, n : integer,
                               wrongOption : boolean, epilogue : boolean, options : bits(2),
                               tags : boolean)
begin OutOfSequence(); end;
func MismatchedMemCpyException(copy : CPYParams, options : bits(4)) begin OutOfSequence(); end;
func MismatchedMemSetException(fill : SETParams, options : bits(2)) begin OutOfSequence(); end;
