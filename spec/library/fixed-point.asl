// Saturating and rounding integer arithmetic, for Advanced SIMD and SVE. Lanes come in as the exact
// numbers that they stand for, and only `Saturated` and `SaturatedWithFlag` cut them to a width.

// The nearest number that fits in `width` bits.
func NearestThatFits(value : integer, width : integer, signed : boolean) => integer
begin
    if signed then return Min(Max(value, -(1 << (width - 1))), (1 << (width - 1)) - 1); end;
    return Min(Max(value, 0), (1 << width) - 1);
end;

func Saturated{width}(value : integer, signed : boolean) => bits(width)
begin
    return NearestThatFits(value, width, signed)[0+:width];
end;

// Advanced SIMD also records in FPSR that a number did not fit. SVE does not.
func SaturatedWithFlag{width}(value : integer, signed : boolean) => bits(width)
begin
    let nearest = NearestThatFits(value, width, signed);
    if nearest != value then FPSR().QC = '1'; end;
    return nearest[0+:width];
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
