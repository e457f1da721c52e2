// From exact values to bit patterns.

func IeeeWhole(x : real, rounding : FPRounding) => integer
begin
    let below = RoundDown(x);
    let excess = x - Real(below);
    if excess == 0.0 then return below; end;
    var rises : boolean;
    case rounding of
        when FPRounding_TIEEVEN => rises = if IsOdd(below) then excess >= 0.5 else excess > 0.5;
        when FPRounding_TIEAWAY => rises = if below >= 0 then excess >= 0.5 else excess > 0.5;
        when FPRounding_POSINF => rises = TRUE;
        when FPRounding_NEGINF => rises = FALSE;
        when FPRounding_ZERO => rises = below < 0;
        when FPRounding_ODD => rises = IsEven(below);
    end;
    return if rises then below + 1 else below;
end;

// The pattern of an ordinary value, without its sign. Formats differ in what overflow does, so
// that only gives `beyond`, the first pattern past the finite ones, and raises nothing.
func IeeeMagnitude{N}(x : real, F : integer, beyond : bits(N), rounding : FPRounding,
                      fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let least = IeeeLeastExponent(N, F);
    let exponent = ILog2(x);
    var tiny = exponent < least;
    // IEEE 754 lets tininess be judged before rounding or after it. FPCR.AH chooses the latter.
    if exponent == least - 1 && IeeeIsAlternate(fpcr) then
        tiny = Abs(IeeeWhole(x * (2.0 ^ (F - exponent)), rounding)) < (2 << F);
    end;
    if tiny && (if F == 10 then fpcr.FZ16 else fpcr.FZ) == '1' then
        IeeeRaiseIf(raises, FPExc_Underflow);
        IeeeRaiseIf(raises && IeeeIsAlternate(fpcr), FPExc_Inexact);
        return Zeros{N};
    end;
    let binade = Max(exponent - least, 0);
    let steps = x * (2.0 ^ (F - (least + binade)));
    let whole = IeeeWhole(steps, rounding);
    // The hidden bit, and any carry out of the fraction, add to the exponent.
    let magnitude = (binade << F) + Abs(whole);
    if magnitude >= UInt(beyond) then return beyond; end;
    if raises && Real(whole) != steps then
        SetCumulativeFlag(FPExc_Inexact);
        IeeeRaiseIf(tiny, FPExc_Underflow);
    end;
    return magnitude[0+:N];
end;

// A NaN here is the outcome of an invalid operation. Those of operands are dealt with before.
func IeeePacked{N}(x : real, F : integer, rounding : FPRounding, fpcr : FPCR_Type,
                   raises : boolean) => bits(N)
begin
    let infinite = IeeeExponentMask{N}(F);
    let negative = x < 0.0;
    if !IeeeIsOrdinary(x) then
        if IeeeIsZero(x) then return IeeeWithSign{N}(negative, Zeros{N}); end;
        if IeeeIsInfinite(x) then return IeeeWithSign{N}(negative, infinite); end;
        IeeeRaiseIf(raises, FPExc_InvalidOp);
        return IeeeDefaultNaN{N}(F, fpcr);
    end;
    var magnitude = IeeeMagnitude{N}(x, F, infinite, rounding, fpcr, raises);
    if magnitude == infinite then
        IeeeRaiseIf(raises, FPExc_Overflow);
        IeeeRaiseIf(raises, FPExc_Inexact);
        let inward = if negative then FPRounding_POSINF else FPRounding_NEGINF;
        if rounding == inward || (rounding IN {FPRounding_ZERO, FPRounding_ODD}) then
            magnitude = infinite - 1;
        end;
    end;
    return IeeeWithSign{N}(negative, magnitude);
end;

func IeeeResult{N}(x : real, fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    return IeeePacked{N}(x, IeeeFraction(N), FPRoundingMode(fpcr), fpcr, raises);
end;

// The end of an operation on x and y, neither of them a NaN, whose exact result is `exact`.
func IeeeResultOf{N}(exact : real, x : real, y : real, fpcr : FPCR_Type,
                     raises : boolean) => bits(N)
begin
    IeeeNoteUse(N, x, fpcr, raises);
    IeeeNoteUse(N, y, fpcr, raises);
    return IeeeResult{N}(exact, fpcr, raises);
end;
