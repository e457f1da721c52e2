// Saturation, rounding and dot products of integers, for Advanced SIMD and SVE. An `integer` here
// is the exact number that a lane or a result stands for, however many bits it takes.

// The least and the greatest number that `width` bits hold.
func LaneBounds(width : integer, signed : boolean) => (integer, integer)
begin
    if signed then return (-(1 << (width - 1)), (1 << (width - 1)) - 1); end;
    return (0, (1 << width) - 1);
end;

func Saturated{width}(value : integer, signed : boolean) => bits(width)
begin
    let (least, greatest) = LaneBounds(width, signed);
    if value < least then return least[0+:width]; end;
    return if value > greatest then greatest[0+:width] else value[0+:width];
end;

// Advanced SIMD also records in FPSR that a number did not fit. SVE does not.
func SaturatedWithFlag{width}(value : integer, signed : boolean) => bits(width)
begin
    let (least, greatest) = LaneBounds(width, signed);
    if value < least || value > greatest then FPSR().QC = '1'; end;
    return Saturated{width}(value, signed);
end;

// Divides by 2^places, which is at least 2: rounding down, or else to nearest with ties upwards.
// Adding the last bit that was shifted out needs no more bits than the value has.
func ScaledDown(value : integer, places : integer, rounds : boolean) => integer
begin
    if !rounds then return value >> places; end;
    let halves = value >> (places - 1);
    return (halves >> 1) + UInt(halves[0]);
end;

// Shifts left, or right by a negative count. Beyond the lane's width no count makes a difference.
func ScaledByCount(value : integer, count : integer, width : integer, rounds : boolean) => integer
begin
    if count >= 0 then return value << Min(Max(count, 0), width); end;
    return ScaledDown(value, Min(Max(-count, 1), width + 1), rounds);
end;

// Adds or subtracts a product. That of integers wraps. That of signed fractions is scaled to keep
// its point after the sign, and the sum saturates.
func PlusProduct{width}(start : bits(width), x : bits(width), y : bits(width), subtracts : boolean,
                        fractions : boolean, rounds : boolean) => bits(width)
begin
    if !fractions then
        return if subtracts then start - UInt(x) * UInt(y) else start + UInt(x) * UInt(y);
    end;
    let product = SInt(x) * SInt(y);
    let scaled = ScaledDown(if subtracts then -product else product, width - 1, rounds);
    return Saturated{width}(SInt(start) + scaled, TRUE);
end;

func HighHalf{width}(value : bits(2 * width), rounds : boolean) => bits(width)
begin
    return (if rounds then value + (1 << (width - 1)) else value)[width+:width];
end;

func ByteDotProduct{width}(a : bits(width), b : bits(width), aSigned : boolean,
                           bSigned : boolean) => bits(32)
begin
    var sum = Zeros{32};
    for i = 0 to (width DIV 8) - 1 do
        sum = sum + NumberOf{8}(a[i*:8], aSigned) * NumberOf{8}(b[i*:8], bSigned);
    end;
    return sum;
end;

// `sums` is two rows of two words. `rows` has two rows of eight bytes, and `columns` two columns.
func PlusByteMatrixProduct(sums : bits(128), rows : bits(128), columns : bits(128),
                           rowsSigned : boolean, columnsSigned : boolean) => bits(128)
begin
    var total = Zeros{128};
    for cell = 0 to 3 do
        let (row, column) = (rows[(cell DIVRM 2)*:64], columns[(cell MOD 2)*:64]);
        total[cell*:32] = sums[cell*:32] +
                          ByteDotProduct{64}(row, column, rowsSigned, columnsSigned);
    end;
    return total;
end;
