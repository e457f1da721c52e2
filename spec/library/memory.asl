// Addresses and accesses of the scalar loads and stores.

// A base of SP has to be aligned, whatever is added to it.
func CheckedBase(n : integer) => bits(64)
begin
    if n == 31 then CheckSPAlignment(); end;
    return XOrSP{64}(n);
end;

// The bit that encodings call VR picks the register file.
accessor DataRegister{width}(VR : bit, t : integer) <=> value : bits(width)
begin
    getter
        return if VR == '1' then V{width}(t) else X{width}(t);
    end;
    setter
        if VR == '1' then V{width}(t) = value; else X{width}(t) = value; end;
    end;
end;

func ScalarAccess(VR : bit, loads : boolean, nonTemporal : boolean,
                  tagChecked : boolean) => AccessDescriptor
begin
    let direction = if loads then MemOp_LOAD else MemOp_STORE;
    if VR == '1' then return CreateAccDescASIMD(direction, nonTemporal, tagChecked); end;
    return CreateAccDescGPR(direction, nonTemporal, FALSE, tagChecked);
end;

// The base-2 logarithm of the bytes that one register's load or store moves.
func TransferScale(size : bits(2), VR : bit, opc : bits(2)) => integer{0..4}
begin
    return if VR == '1' && opc[1] == '1' then 4 else UInt(size);
end;

// `opc` stores or loads by its low bit, but for a general register 1x is a signed load.
func TransferLoads(VR : bit, opc : bits(2)) => boolean
begin
    return !((VR :: opc) IN {'x00', '110'});
end;

func TransferRegisterAs(size : bits(2), VR : bit, opc : bits(2), t : integer, address : bits(64),
                        access : AccessDescriptor)
begin
    let width = 8 << TransferScale(size, VR, opc);
    case VR :: opc of
        when 'x00', '110' => Mem{width}(address, access) = DataRegister{width}(VR, t);
        when 'x01', '111' => DataRegister{width}(VR, t) = Mem{width}(address, access);
        when '010' => X{64}(t) = SignExtend{64}(Mem{width}(address, access));
        when '011' => X{32}(t) = SignExtend{32}(Mem{width}(address, access));
    end;
end;

func TransferRegister(size : bits(2), VR : bit, opc : bits(2), t : integer, address : bits(64),
                      tagChecked : boolean)
begin
    let access = ScalarAccess(VR, TransferLoads(VR, opc), FALSE, tagChecked);
    TransferRegisterAs(size, VR, opc, t, address, access);
end;

// Where one register serves as two operands, the platform chooses what happens. It may end the
// instruction here, so ask before any access.
func OnOverlap(overlaps : boolean, kind : Unpredictable) => Constraint
begin
    if !overlaps then return Constraint_NONE; end;
    let choice = ConstrainUnpredictable(kind);
    if choice == Constraint_UNDEF then Undefined(); end;
    if choice == Constraint_NOP then EndOfInstruction(); end;
    return choice;
end;

func UnlessUnknown{width}(value : bits(width), choice : Constraint) => bits(width)
begin
    return if choice == Constraint_UNKNOWN then ARBITRARY : bits(width) else value;
end;

// Whether the base is updated, in an addressing mode that asks for it.
func UpdatesBase(n : integer, baseIsData : boolean, loads : boolean) => boolean
begin
    let kind = if loads then Unpredictable_WBOVERLAPLD else Unpredictable_WBOVERLAPST;
    return OnOverlap(baseIsData && n != 31, kind) != Constraint_WBSUPPRESS;
end;

// A prefetch operation is an intent (load, execute, store or none), a cache level, and whether
// the data is used only once.
func PrefetchAs(operation : bits(5), address : bits(64))
begin
    let level = UInt(operation[2:1]);
    let once = operation[0] == '1';
    case operation of
        when '00xxx' => Hint_Prefetch(address, Prefetch_READ, level, once);
        when '01xxx' => Hint_Prefetch(address, Prefetch_EXEC, level, once);
        when '10xxx' => Hint_Prefetch(address, Prefetch_WRITE, level, once);
        when '11xxx' => pass;
    end;
end;
