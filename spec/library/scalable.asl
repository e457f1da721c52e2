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
