// Operands and flags of the integer instructions.

// Register 31 is the stack pointer here. To `X` it is zero.
accessor XOrSP{width}(n : integer) <=> value : bits(width)
begin
    getter
        return if n == 31 then SP{width}() else X{width}(n);
    end;
    setter
        if n == 31 then SP{width}() = value; else X{width}(n) = value; end;
    end;
end;

// Two registers as one value. `low` is written first.
accessor GeneralPair{width}(low : integer, high : integer) <=> value : bits(width)
begin
    getter
        return (X{width DIV 2}(high) :: X{width DIV 2}(low)) as bits(width);
    end;
    setter
        X{width DIV 2}(low) = value[0 +: width DIV 2];
        X{width DIV 2}(high) = value[width DIV 2 +: width DIV 2];
    end;
end;

// An instruction that sets flags may discard its result. One that does not may write SP instead.
func WriteResult{width}(d : integer, value : bits(width), setsFlags : boolean)
begin
    if setsFlags then X{width}(d) = value; else XOrSP{width}(d) = value; end;
end;

func NumberOf{width}(value : bits(width), signed : boolean) => integer
begin
    return if signed then SInt(value) else UInt(value);
end;

func SetFlagsFrom{width}(result : bits(width), carry : bit, overflow : bit)
begin
    PSTATE.N = result[width-1];
    PSTATE.Z = if IsZero(result) then '1' else '0';
    PSTATE.C = carry;
    PSTATE.V = overflow;
end;

// The carry and the overflow both follow from the top bits of the operands and the sum.
func SumOf{width}(a : bits(width), b : bits(width), carry : bit,
                  setsFlags : boolean) => bits(width)
begin
    let sum = a + b + UInt(carry);
    if setsFlags then
        let carries = (a AND b) OR ((a OR b) AND NOT sum);
        let overflows = (a XOR sum) AND (b XOR sum);
        SetFlagsFrom{width}(sum, carries[width-1], overflows[width-1]);
    end;
    return sum;
end;

// Subtraction adds the complement and one, so its carry means "no borrow".
func SumOrDifference{width}(a : bits(width), b : bits(width), subtracts : boolean,
                            setsFlags : boolean) => bits(width)
begin
    if !setsFlags then return if subtracts then a - b else a + b; end;
    return if subtracts then SumOf{width}(a, NOT b, '1', TRUE) else SumOf{width}(a, b, '0', TRUE);
end;

// AND, ORR, EOR and ANDS.
func Bitwise{width}(kind : bits(2), a : bits(width), b : bits(width)) => bits(width)
begin
    if kind == '01' then return a OR b; end;
    if kind == '10' then return a XOR b; end;
    let common = a AND b;
    if kind == '11' then SetFlagsFrom{width}(common, '0', '0'); end;
    return common;
end;

func Shifted{width}(value : bits(width), kind : bits(2), amount : integer) => bits(width)
begin
    case kind of
        when '00' => return LSL(value, amount);
        when '01' => return LSR(value, amount);
        when '10' => return ASR(value, amount);
        when '11' => return ROR(value, amount);
    end;
end;

// The low byte, halfword, word or all of a register. The top bit of `option` makes it signed.
func Extended{width}(m : integer, option : bits(3)) => bits(width)
begin
    case option of
        when '000' => return ZeroExtend{width}(X{8}(m));
        when '001' => return ZeroExtend{width}(X{16}(m));
        when '010' => return ZeroExtend{width}(X{32}(m));
        when '100' => return SignExtend{width}(X{8}(m));
        when '101' => return SignExtend{width}(X{16}(m));
        when '110' => return SignExtend{width}(X{32}(m));
        when 'x11' => return X{width}(m);
    end;
end;

// Conditions come in opposite pairs, but for AL and NV, which both always pass.
func Passes(condition : bits(4)) => boolean
begin
    let even = condition[0] == '0';
    case condition of
        when '000x' => return even == (PSTATE.Z == '1');                          // EQ, NE
        when '001x' => return even == (PSTATE.C == '1');                          // HS, LO
        when '010x' => return even == (PSTATE.N == '1');                          // MI, PL
        when '011x' => return even == (PSTATE.V == '1');                          // VS, VC
        when '100x' => return even == (PSTATE.Z == '0' && PSTATE.C == '1');       // HI, LS
        when '101x' => return even == (PSTATE.N == PSTATE.V);                     // GE, LT
        when '110x' => return even == (PSTATE.Z == '0' && PSTATE.N == PSTATE.V);  // GT, LE
        when '111x' => return TRUE;
    end;
end;

func LowOnes{width}(count : integer) => bits(width)
begin
    return NOT LSL(Ones{width}, count);
end;

// A logical immediate is a run of ones, repeated every 2, 4, … or 64 bits and then rotated.
// The leading bits of `N :: imms` give that period, and the rest give the length of the run.
func RunPeriod(N : bit, imms : bits(6)) => integer{1..64}
begin
    case N :: imms of
        when '1 xxxxxx' => return 64;
        when '0 0xxxxx' => return 32;
        when '0 10xxxx' => return 16;
        when '0 110xxx' => return 8;
        when '0 1110xx' => return 4;
        when '0 11110x' => return 2;
        otherwise => return 1;
    end;
end;

func RunLength(N : bit, imms : bits(6)) => integer
begin
    return (UInt(imms) MOD RunPeriod(N, imms)) + 1;
end;

func RepeatedRun{width}(N : bit, immr : bits(6), imms : bits(6)) => bits(width)
begin
    var pattern = LowOnes{width}(RunLength(N, imms));
    for doubling = 1 to 5 do
        let filled = 1 << doubling;
        if filled >= RunPeriod(N, imms) then pattern = pattern OR LSL(pattern, filled); end;
    end;
    return ROR(pattern, UInt(immr) MOD width);
end;

// Whether MOVZ or MOVN can make a value: all but one of its halfwords are zeros, or are ones.
func FitsWideMove{width}(value : bits(width)) => boolean
begin
    var zeros : integer = 0;
    var ones : integer = 0;
    for halfword = 0 to (width DIV 16) - 1 do
        if IsZero(value[halfword*:16]) then zeros = zeros + 1; end;
        if IsOnes(value[halfword*:16]) then ones = ones + 1; end;
    end;
    return Max(zeros, ones) >= (width DIV 16) - 1;
end;

// Reverses the order of the pieces within each group.
func Mirrored{width}(value : bits(width), piece : integer{1..64},
                     group : integer) => bits(width)
begin
    let last = (group DIV piece) - 1;
    var mirrored : bits(width);
    for i = 0 to (width DIV piece) - 1 do
        let place = i MOD (last + 1);
        let start = (last + 1) * (i DIVRM (last + 1));
        mirrored[(start + (last - place))*:piece] = value[i*:piece];
    end;
    return mirrored;
end;
