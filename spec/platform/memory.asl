// Flat, little-endian memory, in place of translation, permissions and tag checks.

func BigEndian(kind : AccessType) => boolean begin return FALSE; end;
func AlignmentEnforced() => boolean begin return FALSE; end;
func AArch64_IsUnprivAccessPriv() => boolean begin return FALSE; end;

// Every other field starts as FALSE or zero. Arm's asks for security state and MPAM labels.
func NewAccDesc(kind : AccessType) => AccessDescriptor
begin
    var blank : AccessDescriptor;
    blank.acctype = kind;
    return blank;
end;

func NewAccDesc(kind : AccessType, labels : MPAMinfo) => AccessDescriptor
begin
    return NewAccDesc(kind);
end;

// What the memory hook is told about an access. runtime/cpu/bus.ts unpacks it.
func AccessFlags(contiguous : boolean, nontemporal : boolean, tagchecked : boolean) => bits(3)
begin
    return ((if tagchecked then '1' else '0') :: (if nontemporal then '1' else '0') ::
            (if contiguous then '1' else '0'));
end;

func AccessFlags(accdesc : AccessDescriptor) => bits(3)
begin
    return AccessFlags(accdesc.contiguous, accdesc.nontemporal, accdesc.tagchecked);
end;

// One access of any size: all of it happens, or it faults.
accessor FlatMemory{size}(address : bits(64), flags : bits(3)) <=> value : bits(size)
begin
    getter
        case size of
            when 8 => return Cpu_load8(address, flags);
            when 16 => return Cpu_load16(address, flags);
            when 32 => return Cpu_load32(address, flags);
            when 64 => return Cpu_load64(address, flags);
            otherwise => return Cpu_loadVector{size}(address, size DIV 8, flags);
        end;
    end;
    setter
        case size of
            when 8 => Cpu_store8(address, value, flags);
            when 16 => Cpu_store16(address, value, flags);
            when 32 => Cpu_store32(address, value, flags);
            when 64 => Cpu_store64(address, value, flags);
            otherwise => Cpu_storeVector{size}(address, size DIV 8, value, flags);
        end;
    end;
end;

func RequireAligned(address : bits(64), bytes : integer)
begin
    if UInt(address[5:0]) MOD bytes != 0 then Misaligned(address); end;
end;

// With FEAT_LSE2 an atomic or ordered access only has to stay inside 16 aligned bytes.
func RequireIndivisible(address : bits(64), bytes : integer)
begin
    if !IsFeatureImplemented(FEAT_LSE2) then
        RequireAligned(address, bytes);
    elsif UInt(address[3:0]) + bytes > 16 then
        Misaligned(address);
    end;
end;

func CheckAccessAlignment(address : bits(64), bytes : integer, accdesc : AccessDescriptor,
                          pair : boolean)
begin
    let ordered = accdesc.acqsc || accdesc.acqpc || accdesc.relsc;
    if accdesc.exclusive || (ordered && !pair) then
        RequireIndivisible(address, bytes);
    elsif ordered then
        RequireIndivisible(address, bytes DIV 2);
        RequireIndivisible(address + bytes DIV 2, bytes DIV 2);
    end;
end;

accessor Mem{size}(address : bits(64), accdesc : AccessDescriptor) <=> value : bits(size)
begin
    getter
        CheckAccessAlignment(address, size DIV 8, accdesc, accdesc.ispair);
        return FlatMemory{size}(address, AccessFlags(accdesc));
    end;
    setter
        CheckAccessAlignment(address, size DIV 8, accdesc, accdesc.ispair);
        FlatMemory{size}(address, AccessFlags(accdesc)) = value;
    end;
end;

accessor AArch64_MemSingle{size}(address : bits(64), accdesc : AccessDescriptor,
                                 aligned : boolean) <=> value : bits(size)
begin
    getter return FlatMemory{size}(address, AccessFlags(accdesc)); end;
    setter FlatMemory{size}(address, AccessFlags(accdesc)) = value; end;
end;

// The data and whether the load was suppressed, which it is only where it would fault.
func LoadWithoutFault{size}(address : bits(64), flags : bits(3)) => (bits(size), boolean)
begin
    let suppressed = !Cpu_probe(address, size DIV 8);
    var data : bits(size) = Zeros{size};
    if !suppressed then data = FlatMemory{size}(address, flags); end;
    return (data, suppressed);
end;

func MemNF{size}(address : bits(64), accdesc : AccessDescriptor) => (bits(size), boolean)
begin
    return LoadWithoutFault{size}(address, AccessFlags(accdesc));
end;

func MemLoad64B(address : bits(64), accdesc : AccessDescriptor) => bits(512)
begin
    RequireAligned(address, 64);
    return FlatMemory{512}(address, AccessFlags(accdesc));
end;

func MemStore64B(address : bits(64), value : bits(512), accdesc : AccessDescriptor)
begin
    RequireAligned(address, 64);
    FlatMemory{512}(address, AccessFlags(accdesc)) = value;
end;

func CheckSPAlignment()
begin
    if Cpu_x[[32]][3:0] != '0000' && Cpu_checkSpAlignment then
        Cpu_fault("misaligned stack pointer", Cpu_x[[32]]);
    end;
end;

// Prefetches are only reported, and never fault. One that means to read and then update is a read.
func Hint_Prefetch(address : bits(64), hint : PrefetchHint, level : integer, stream : boolean)
begin
    // The runtime knows no other kind, and would call it a read.
    case hint of
        when Prefetch_READ, Prefetch_IR, Prefetch_WRITE, Prefetch_EXEC => pass;
    end;
    Cpu_prefetch(address, hint, level, stream);
end;

func Hint_RangePrefetch(address : bits(64), length : integer, stride : integer, count : integer,
                        reuse : integer, operation : bits(6))
begin
    Cpu_rangePrefetch(address, length, stride, count, reuse, operation);
end;
