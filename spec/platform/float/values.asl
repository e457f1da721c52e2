// Floating point for specs without a release's shared pseudocode. Each operation reads its operands
// as exact values, computes without error, and rounds once. Functions whose names start with `Ieee`
// are its inner workings; the others have the names and arguments that releases give them.
//
// An exact value is a real. What IEEE 754 adds to the reals is put far beyond any number that an
// operation can make: the zeros are tiny, the infinities huge, and NaN is larger still. So signs,
// negation, reciprocals and order need no special cases. A NaN's payload stays in its bit pattern.

constant IeeeFar : integer = 65536;

func IeeeIsZero(x : real) => boolean begin return ILog2(x) == -IeeeFar; end;
func IeeeIsInfinite(x : real) => boolean begin return ILog2(x) == IeeeFar; end;
func IeeeIsNaN(x : real) => boolean begin return ILog2(x) > IeeeFar; end;
// Finite, and not zero.
func IeeeIsOrdinary(x : real) => boolean begin return Abs(ILog2(x)) < IeeeFar; end;

func IeeeSigned(negative : boolean, x : real) => real begin return if negative then -x else x; end;
func IeeeZero(negative : boolean) => real begin return IeeeSigned(negative, 2.0 ^ (-IeeeFar)); end;
func IeeeInfinity(negative : boolean) => real begin return IeeeSigned(negative, 2.0 ^ IeeeFar); end;
func IeeeNaN() => real begin return 2.0 ^ (IeeeFar + 1); end;

func IeeeOfInteger(whole : integer, zeroIsNegative : boolean) => real
begin
    return if whole == 0 then IeeeZero(zeroIsNegative) else Real(whole);
end;

// Terms that cancel give +0, unless the sum is to be rounded down.
func IeeeSum(x : real, y : real, roundsDown : boolean) => real
begin
    if x == -y then return if ILog2(x) >= IeeeFar then IeeeNaN() else IeeeZero(roundsDown); end;
    if IeeeIsOrdinary(x) && IeeeIsOrdinary(y) then return x + y; end;
    return if Abs(x) > Abs(y) then x else y;
end;

func IeeeProduct(x : real, y : real) => real
begin
    let high = Max(ILog2(x), ILog2(y));
    let low = Min(ILog2(x), ILog2(y));
    if high < IeeeFar && low > -IeeeFar then return x * y; end;
    if high > IeeeFar || (high == IeeeFar && low == -IeeeFar) then return IeeeNaN(); end;
    let negative = (x < 0.0) != (y < 0.0);
    return if high == IeeeFar then IeeeInfinity(negative) else IeeeZero(negative);
end;
