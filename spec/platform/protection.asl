// Pointer authentication, branch targets, memory tags, the guarded control stack and checked
// pointer arithmetic, each as in a process that has not turned it on.

// With the keys disabled, signing and authenticating leave the pointer `x` as it is.
func AddPACIA(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AddPACIB(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AddPACDA(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AddPACDB(x : bits(64), modifier : bits(64)) => bits(64) begin return x; end;
func AddPACIA2(x : bits(64), first : bits(64), second : bits(64)) => bits(64)
begin return x; end;
func AddPACIB2(x : bits(64), first : bits(64), second : bits(64)) => bits(64)
begin return x; end;

func AuthIA(x : bits(64), modifier : bits(64), combined : boolean) => bits(64)
begin return x; end;
func AuthIB(x : bits(64), modifier : bits(64), combined : boolean) => bits(64)
begin return x; end;
func AuthDA(x : bits(64), modifier : bits(64), combined : boolean) => bits(64)
begin return x; end;
func AuthDB(x : bits(64), modifier : bits(64), combined : boolean) => bits(64)
begin return x; end;
func AuthIA2(x : bits(64), first : bits(64), second : bits(64),
             combined : boolean) => bits(64)
begin return x; end;
func AuthIB2(x : bits(64), first : bits(64), second : bits(64),
             combined : boolean) => bits(64)
begin return x; end;

func IsPACMEnabled() => boolean begin return FALSE; end;

accessor PSTATE_PACM() <=> value : bit
begin getter return '0'; end; setter pass; end; end;

// Stripping needs no key. Addresses have 48 bits, and only the lower half keeps its top byte.
func Strip(pointer : bits(64), data : boolean) => bits(64)
begin
    let top = if pointer[55] == '1' then Ones{16} else pointer[63:56] :: Zeros{8};
    return top :: pointer[47:0];
end;

// PACGA cannot be turned off, and its algorithm is the implementation's. This one is a plain,
// keyless hash, so that runs repeat.
func AddPACGA(x : bits(64), modifier : bits(64)) => bits(64)
begin
    let mixed = (UInt(x XOR ROR(modifier, 29)) * 0x9E37_79B9_7F4A_7C15)[63:0];
    return mixed[63:32] :: Zeros{32};
end;

// No page is guarded, so the type of the last branch is never looked at.
constant InGuardedPage : boolean = FALSE;

accessor BTypeNext() <=> value : bits(2)
begin getter return '00'; end; setter pass; end; end;

func SetBTypeNext(kind : bits(2)) begin pass; end;
func SetBTypeCompatible(compatible : boolean) begin pass; end;
func BTypeCompatible_BTI(targets : bits(2)) => boolean begin return TRUE; end;
func BTypeCompatible_PAC(kind : PACInstType) => boolean begin return TRUE; end;
func BTypeCompatible_PACIXSP() => boolean begin return TRUE; end;

// Every tag that is made or loaded is zero, and a stored tag is dropped.
type GCR_Type of bits(32) { [16] RRND, [15:0] Exclude };
func GCR_EL1() => GCR_Type begin return Ones{32}; end;

func AArch64_AllocationTagAccessIsEnabled(level : bits(2)) => boolean begin return FALSE; end;
func AArch64_ChooseTagOrZero(excluded : bits(16)) => bits(4) begin return '0000'; end;
func AArch64_ChooseNonExcludedTagOrZero(tag : bits(4), steps : bits(4),
                                        excluded : bits(16)) => bits(4)
begin return '0000'; end;

func CheckGranule(address : bits(64))
begin
    RequireAligned(address, 16);
    if !Cpu_probe(address, 1) then Cpu_fault("cannot reach the tag", address); end;
end;

accessor AArch64_MemTag(address : bits(64), accdesc : AccessDescriptor) <=> tag : bits(4)
begin
    getter
        CheckGranule(address);
        return '0000';
    end;
    setter
        CheckGranule(address);
    end;
end;

func GCSEnabled(level : bits(2)) => boolean begin return FALSE; end;
func GCSPCREnabled(level : bits(2)) => boolean begin return FALSE; end;
func CheckGCSSTREnabled() begin Cpu_stop("trap", "the guarded control stack is not turned on"); end;

// Unchecked, pointer arithmetic is plain arithmetic.
func PointerAddCheck(sum : bits(64), base : bits(64)) => bits(64) begin return sum; end;
func PointerMultiplyAddCheck(sum : bits(64), base : bits(64), overflowed : boolean) => bits(64)
begin return sum; end;

func AddressAdd(base : bits(64), step : integer, accdesc : AccessDescriptor) => bits(64)
begin return base + step; end;
func AddressAdd(base : bits(64), step : bits(64), accdesc : AccessDescriptor) => bits(64)
begin return base + step; end;
func AddressIncrement(base : bits(64), step : integer, accdesc : AccessDescriptor) => bits(64)
begin return base + step; end;
func AddressIncrement(base : bits(64), step : bits(64), accdesc : AccessDescriptor) => bits(64)
begin return base + step; end;
