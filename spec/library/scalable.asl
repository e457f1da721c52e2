// Lanes, predicates and accesses of SVE and SME. A lane's `size` is in bits.

// A predicate has a bit for each byte of a vector. The lowest of a lane's bits decides.
func LaneIsActive{PL}(predicate : bits(PL), lane : integer, size : integer) => boolean
begin
    return predicate[lane * (size DIV 8)] == '1';
end;

func SomeLaneIsActive{PL}(predicate : bits(PL), size : integer) => boolean
begin
    for lane = 0 to ((8 * PL) DIV size) - 1 do
        if LaneIsActive{PL}(predicate, lane, size) then return TRUE; end;
    end;
    return FALSE;
end;

// The bits that decide, among the sixteen that a predicate has for each 128-bit segment.
func DecidingBits(size : integer) => bits(16)
begin
    case size of
        when 8 => return '1111111111111111';
        when 16 => return '0101010101010101';
        when 32 => return '0001000100010001';
        when 64 => return '0000000100000001';
        otherwise => return '0000000000000001';
    end;
end;

func ActiveLaneCount{PL}(predicate : bits(PL), size : integer) => integer{0..256}
begin
    var count = Zeros{9};
    for segment = 0 to (PL DIV 16) - 1 do
        count = count + BitCount(predicate[segment*:16] AND DecidingBits(size));
    end;
    return UInt(count) as integer{0..256};
end;

// -1 if there is none.
func LastActiveLane{PL}(predicate : bits(PL), size : integer) => integer{-1..255}
begin
    var last : integer = -1;
    for lane = 0 to ((8 * PL) DIV size) - 1 do
        if LaneIsActive{PL}(predicate, lane, size) then last = lane; end;
    end;
    return last as integer{-1..255};
end;

// Among the lanes that `governing` has active: N if `outcome` has the first, Z if it has none, and
// C unless it has the last.
func SetPredicateFlags{PL}(governing : bits(PL), outcome : bits(PL), size : integer)
begin
    var seen = FALSE;
    var first = FALSE;
    var some = FALSE;
    var last = FALSE;
    for segment = 0 to (PL DIV 16) - 1 do
        let tested = governing[segment*:16] AND DecidingBits(size);
        let passed = outcome[segment*:16] AND tested;
        // A negated number has only its lowest one in common with the number.
        if !seen then first = !IsZero(passed AND (Zeros{16} - tested)); end;
        // Whichever of the two has the highest one is the larger.
        if !IsZero(tested) then last = UInt(passed) > UInt(tested XOR passed); end;
        seen = seen || !IsZero(tested);
        some = some || !IsZero(passed);
    end;
    PSTATE.N = if first then '1' else '0';
    PSTATE.Z = if some then '0' else '1';
    PSTATE.C = if last then '0' else '1';
    PSTATE.V = '0';
end;

// An indexed operand is one lane of each 128-bit segment: this gives the one in `lane`'s segment.
func LaneOfSegment(lane : integer, size : integer, index : integer) => integer
begin
    return (lane - (lane MOD (128 DIV size))) + index;
end;

// A shift's immediate is `tsz :: imm3`. The highest one of `tsz` gives the lane's size.
func ShiftLaneSize(tsz : bits(4)) => integer{8, 16, 32, 64}
begin
    case tsz of
        when '000x' => return 8;
        when '001x' => return 16;
        when '01xx' => return 32;
        when '1xxx' => return 64;
    end;
end;

// From 0 to one less than the lane's size.
func LeftShiftAmount(tsz : bits(4), imm3 : bits(3)) => integer{0..63}
begin
    return (UInt(tsz :: imm3) MOD ShiftLaneSize(tsz)) as integer{0..63};
end;

// From 1 to the lane's size.
func RightShiftAmount(tsz : bits(4), imm3 : bits(3)) => integer{1..64}
begin
    return (ShiftLaneSize(tsz) - LeftShiftAmount(tsz, imm3)) as integer{1..64};
end;

// The predicate in which the first `count` lanes are active.
func LeadingLanes{PL}(count : integer, size : integer) => bits(PL)
begin
    var predicate = Zeros{PL};
    for lane = 0 to count - 1 do predicate[lane * (size DIV 8)] = '1'; end;
    return predicate;
end;

// How many of a vector's lanes a pattern asks for. One that does not fit gives none.
func LanesInPattern(pattern : bits(5), lanes : integer) => integer{0..256}
begin
    var wanted : integer = 0;
    case pattern of
        when '00000' =>                                              // POW2
            for power = 0 to 8 do
                if (1 << power) <= lanes then wanted = 1 << power; end;
            end;
        when '00xxx', '01000' => wanted = UInt(pattern);             // VL1 to VL8
        when '010xx', '0110x' => wanted = 1 << (UInt(pattern) - 5);  // VL16 to VL256
        when '11101' => wanted = 4 * (lanes DIVRM 4);                // MUL4
        when '11110' => wanted = 3 * (lanes DIVRM 3);                // MUL3
        when '11111' => wanted = lanes;                              // ALL
        otherwise => pass;
    end;
    return (if wanted <= lanes then wanted else 0) as integer{0..256};
end;

// With no active lane nothing is accessed, and whether SP is still checked is the platform's choice.
func GovernedBase{PL}(n : integer, predicate : bits(PL), size : integer) => bits(64)
begin
    if n == 31 && (SomeLaneIsActive{PL}(predicate, size) ||
                   ConstrainUnpredictableBool(Unpredictable_CHECKSPNONEACTIVE)) then
        CheckSPAlignment();
    end;
    return XOrSP{64}(n);
end;

func VectorAccess(direction : MemOp, contiguous : boolean,
                  tagChecked : boolean) => AccessDescriptor
begin
    return CreateAccDescSVE(direction, FALSE, contiguous, tagChecked);
end;
