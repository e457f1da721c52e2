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
    var reached = Zeros{9};
    for lane = 0 to ((8 * PL) DIV size) - 1 do
        if LaneIsActive{PL}(predicate, lane, size) then reached = (lane + 1)[8:0]; end;
    end;
    return (UInt(reached) - 1) as integer{-1..255};
end;

// Ones from the lowest bit up to the first one of `marks`, or all the way if it has none.
func BitsToFirstOne{PL}(marks : bits(PL), inclusive : boolean) => bits(PL)
begin
    var run = Zeros{PL};
    var unmarked = TRUE;
    for segment = 0 to (PL DIV 16) - 1 do
        let part = marks[segment*:16];
        let reached = if inclusive then (part - 1) XOR part else (part - 1) AND NOT part;
        run[segment*:16] = if unmarked then reached else Zeros{16};
        unmarked = unmarked && IsZero(part);
    end;
    return run;
end;

// Whether `predicate` has the first of the lanes that are active in `governing`.
func HasFirstLaneOf{PL}(governing : bits(PL), predicate : bits(PL), size : integer) => boolean
begin
    var has = FALSE;
    for segment = (PL DIV 16) - 1 downto 0 do
        let tested = governing[segment*:16] AND DecidingBits(size);
        let lowest = tested AND NOT (tested - 1);
        if !IsZero(tested) then has = !IsZero(predicate[segment*:16] AND lowest); end;
    end;
    return has;
end;

func HasLastLaneOf{PL}(governing : bits(PL), predicate : bits(PL), size : integer) => boolean
begin
    var has = FALSE;
    for segment = 0 to (PL DIV 16) - 1 do
        let tested = governing[segment*:16] AND DecidingBits(size);
        let passed = predicate[segment*:16] AND tested;
        // Of the lanes that passed and those that failed, the larger number has the last.
        if !IsZero(tested) then has = UInt(passed) > UInt(tested XOR passed); end;
    end;
    return has;
end;

// Among the lanes that `governing` has active: N if `outcome` has the first, Z if it has none, and
// C unless it has the last.
func SetPredicateFlags{PL}(governing : bits(PL), outcome : bits(PL), size : integer)
begin
    var passed = Zeros{16};
    for segment = 0 to (PL DIV 16) - 1 do
        passed = passed OR (governing[segment*:16] AND outcome[segment*:16]);
    end;
    PSTATE.N = if HasFirstLaneOf{PL}(governing, outcome, size) then '1' else '0';
    PSTATE.Z = IsZeroBit(passed AND DecidingBits(size));
    PSTATE.C = if HasLastLaneOf{PL}(governing, outcome, size) then '0' else '1';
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
    for segment = 0 to (PL DIV 16) - 1 do
        let filled = Min(Max((count * (size DIV 8)) - (16 * segment), 0), 16);
        predicate[segment*:16] = DecidingBits(size) AND LowOnes{16}(filled);
    end;
    return predicate;
end;

// How many of a vector's lanes a pattern asks for. One that does not fit gives none.
func LanesInPattern(pattern : bits(5), lanes : integer) => integer{0..256}
begin
    var wanted : integer = 0;
    case pattern of
        when '00000' => wanted = 1 << FloorLog2(Max(lanes, 1));     // POW2
        when '00xxx', '01000' => wanted = UInt(pattern);            // VL1 to VL8
        when '010xx', '0110x' => wanted = 8 << UInt(pattern[2:0]);  // VL16 to VL256
        when '11101' => wanted = 4 * (lanes DIVRM 4);               // MUL4
        when '11110' => wanted = 3 * (lanes DIVRM 3);               // MUL3
        when '11111' => wanted = lanes;                             // ALL
        otherwise => pass;
    end;
    return (if wanted <= lanes then wanted else 0) as integer{0..256};
end;

// With no active lane nothing is accessed, and the platform chooses whether SP is still checked.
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
