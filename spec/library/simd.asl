// Lanes and constants of Advanced SIMD. A lane's `size` is in bits.

func LanesIn(Q : bit, size : integer) => integer{0..16}
begin
    return ((64 << UInt(Q)) DIVRM size) as integer{0..16};
end;

// A comparison fills its lane with ones or with zeros.
func MaskIf(holds : boolean) => integer
begin
    return if holds then -1 else 0;
end;

// A lane of two vectors laid end to end, each with `lanes` of them.
func JoinedLane{size}(first : bits(128), second : bits(128), lanes : integer,
                      lane : integer) => bits(size)
begin
    return if lane < lanes then first[lane*:size] else second[(lane - lanes)*:size];
end;

// The number in a lane of the lower or the upper half of a register.
func HalfLane{size}(n : integer, half : bit, lane : integer,
                    signed : boolean) => integer{-(2^size)..2^size}
begin
    let value = NumberOf{size}(V{128}(n)[64 * UInt(half) + size * lane +: size], signed);
    return value as integer{-(2^size)..2^size};
end;

// A register and the lane of it that an instruction by element names.
func ElementOperand(size : bits(2), H : bit, L : bit, M : bit,
                    Rm : bits(4)) => (integer{0..31}, integer{0..7})
begin
    if size == '01' then return (UInt(Rm), UInt(H :: L :: M)); end;
    return (UInt(M :: Rm), UInt(H :: L));
end;

func WidenLanes{size}(d : integer, half : bit, n : integer, left : integer{0..size},
                      signed : boolean)
begin
    AArch64_CheckFPAdvSIMDEnabled();
    var vector = Zeros{128};
    for lane = 0 to (64 DIV size) - 1 do
        vector[lane*:(2 * size)] = (HalfLane{size}(n, half, lane, signed) << left)[0+:(2 * size)];
    end;
    V{128}(d) = vector;
end;

// Writing the upper half keeps the lower one. Writing the lower clears the upper.
func NarrowLanes{size}(d : integer, half : bit, n : integer, right : integer{0..size})
begin
    AArch64_CheckFPAdvSIMDEnabled();
    var narrowed = Zeros{64};
    for lane = 0 to (64 DIV size) - 1 do
        narrowed[lane*:size] = V{128}(n)[2 * size * lane + right +: size];
    end;
    Vpart{64}(d, UInt(half)) = narrowed;
end;

// A shift that leaves the bits of `old` where it would bring in zeros.
func ShiftedInto{width}(old : bits(width), value : bits(width), by : integer,
                        leftwards : boolean) => bits(width)
begin
    if leftwards then return LSL(value, by) OR (old AND LowOnes{width}(by)); end;
    return LSR(value, by) OR (old AND NOT LSR(Ones{width}, by));
end;

// A floating-point immediate has a sign, three bits of exponent that stand for -3 to 4, and the top
// four bits of the fraction.
func ShortFloat{width}(imm8 : bits(8)) => bits(width)
begin
    let exponentWidth = if width == 16 then 5 else if width == 32 then 8 else 11;
    let bias = (1 << (exponentWidth - 1)) - 1;
    let exponent = bias + SInt(imm8[6:4]) + 1;
    return imm8[7] :: exponent[0+:exponentWidth] :: imm8[3:0] :: Zeros{width - (exponentWidth + 5)};
end;
