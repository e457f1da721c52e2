// With one processor an atomic is a load and a store, and only that processor clears its monitor.

func Combine{size}(op : MemAtomicOp, old : bits(size), operand : bits(size)) => bits(size)
begin
    case op of
        when MemAtomicOp_SWP => return operand;
        when MemAtomicOp_ADD => return old + operand;
        when MemAtomicOp_ORR => return old OR operand;
        when MemAtomicOp_EOR => return old XOR operand;
        when MemAtomicOp_BIC => return old AND NOT operand;
        when MemAtomicOp_UMIN => return if UInt(operand) < UInt(old) then operand else old;
        when MemAtomicOp_UMAX => return if UInt(operand) > UInt(old) then operand else old;
        when MemAtomicOp_SMIN => return if SInt(operand) < SInt(old) then operand else old;
        when MemAtomicOp_SMAX => return if SInt(operand) > SInt(old) then operand else old;
        otherwise => return MemAtomicFP{size}(op, old, operand);
    end;
end;

func Modify{size}(address : bits(64), op : MemAtomicOp, operand : bits(size),
                  flags : bits(3)) => bits(size)
begin
    RequireIndivisible(address, size DIV 8);
    let old = FlatMemory{size}(address, flags);
    FlatMemory{size}(address, flags) = Combine{size}(op, old, operand);
    return old;
end;

// A comparison that fails writes nothing.
func CompareAndSwap{size}(address : bits(64), expected : bits(size), replacement : bits(size),
                          flags : bits(3)) => bits(size)
begin
    RequireIndivisible(address, size DIV 8);
    let old = FlatMemory{size}(address, flags);
    if old == expected then FlatMemory{size}(address, flags) = replacement; end;
    return old;
end;

func MemAtomic{size}(address : bits(64), expected : bits(size), operand : bits(size),
                     accdesc : AccessDescriptor) => bits(size)
begin
    if accdesc.modop == MemAtomicOp_CAS then
        return CompareAndSwap{size}(address, expected, operand, AccessFlags(accdesc));
    end;
    return Modify{size}(address, accdesc.modop, operand, AccessFlags(accdesc));
end;

// Read-check-write. The kernel uses 64-bit descriptors, and protects none of their bits.
func IsD128Enabled(level : bits(2)) => boolean begin return FALSE; end;
func ProtectionEnabled(level : bits(2)) => boolean begin return FALSE; end;
func RCWMASK_EL1() => bits(128) begin return Zeros{128}; end;
func RCWSMASK_EL1() => bits(128) begin return Zeros{128}; end;

func MemAtomicRCW{size}(address : bits(64), expected : bits(size), operand : bits(size),
                        accdesc : AccessDescriptor) => (bits(4), bits(size))
begin
    RequireAligned(address, size DIV 8);
    let old = FlatMemory{size}(address, AccessFlags(accdesc));
    let compares = accdesc.modop == MemAtomicOp_CAS;
    let updated = if compares then operand else Combine{size}(accdesc.modop, old, operand);
    let verdict = (if compares && old != expected then '1010'
                   else RCWCheck{size}(old, updated, accdesc.rcws));
    if verdict == '0010' then FlatMemory{size}(address, AccessFlags(accdesc)) = updated; end;
    return (verdict, old);
end;

// As in QEMU, the monitor holds the exact address of the last exclusive load.
var MonitorArmed : boolean;
var MonitorAddress : bits(64);

func AArch64_SetExclusiveMonitors(address : bits(64), bytes : integer)
begin
    MonitorArmed = TRUE;
    MonitorAddress = address;
end;

func AArch64_ExclusiveMonitorsPass(address : bits(64), bytes : integer) => boolean
begin
    RequireIndivisible(address, bytes);
    let held = MonitorArmed && MonitorAddress[55:0] == address[55:0];
    MonitorArmed = FALSE;
    return held;
end;

func AArch64_SetExclusiveMonitors(address : bits(64), bytes : integer, accdesc : AccessDescriptor)
begin
    AArch64_SetExclusiveMonitors(address, bytes);
end;

func AArch64_ExclusiveMonitorsPass(address : bits(64), bytes : integer,
                                   accdesc : AccessDescriptor) => boolean
begin
    return AArch64_ExclusiveMonitorsPass(address, bytes);
end;

func ExclusiveMonitorsStatus() => bit begin return '0'; end;
func ProcessorID() => integer begin return 0; end;
func ClearExclusiveLocal(processor : integer) begin MonitorArmed = FALSE; end;
