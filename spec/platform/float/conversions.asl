// Between precisions, and to and from integers.

// FPCR.FZ16 does not apply. FPCR.AHP does: it trades the infinities and NaNs of half precision for
// one more exponent, and what has no place there is invalid.
func FPConvert{M, N}(op : bits(N), fpcr : FPCR_Type, rounding : FPRounding) => bits(M)
begin
    var controls = fpcr;
    controls.FZ16 = '0';
    let x = if N == 16 && fpcr.AHP == '1' then IeeeFiniteValue{N}(op, 10)
            else IeeeOperand{N}(op, controls, TRUE);
    IeeeNoteUse(N, x, controls, TRUE);
    if M == 16 && fpcr.AHP == '1' && !IeeeIsZero(x) then
        let beyond = IeeeWithSign{M}(TRUE, Zeros{M});
        let magnitude = if !IeeeIsOrdinary(x) then beyond
                        else IeeeMagnitude{M}(x, 10, beyond, rounding, controls, TRUE);
        if magnitude != beyond then return IeeeWithSign{M}(x < 0.0, magnitude); end;
        SetCumulativeFlag(FPExc_InvalidOp);
        return IeeeWithSign{M}(op[N-1] == '1', if IeeeIsNaN(x) then Zeros{M} else Ones{M});
    end;
    if IeeeIsNaN(x) then return IeeeQuieted{M, N}(op, controls, TRUE); end;
    return IeeePacked{M}(x, IeeeFraction(M), rounding, controls, TRUE);
end;

// An integer with `fbits` of its bits after the point.
func FixedToFP{N, M}(op : bits(M), fbits : integer, unsigned : boolean, fpcr : FPCR_Type,
                     rounding : FPRounding) => bits(N)
begin
    if IsZero(op) then return Zeros{N}; end;
    let x = Real(if unsigned then UInt(op) else SInt(op)) * (2.0 ^ (-fbits));
    return IeeePacked{N}(x, IeeeFraction(N), rounding, fpcr, TRUE);
end;

// The integer that x rounds to, and whether that lies from `least` to `most`. If not, it is the
// bound that was passed, or zero for a NaN.
func IeeeBounded(x : real, rounding : FPRounding, least : integer,
                 most : integer) => (integer, boolean)
begin
    if IeeeIsZero(x) then return (0, TRUE); end;
    if IeeeIsOrdinary(x) then
        let whole = IeeeWhole(x, rounding);
        if least <= whole && whole <= most then
            IeeeRaiseIf(Real(whole) != x, FPExc_Inexact);
            return (whole, TRUE);
        end;
    end;
    SetCumulativeFlag(FPExc_InvalidOp);
    return (if IeeeIsNaN(x) then 0 else if x < 0.0 then least else most, FALSE);
end;

func FPToFixed{M, N}(op : bits(N), fbits : integer, unsigned : boolean, fpcr : FPCR_Type,
                     rounding : FPRounding) => bits(M)
begin
    let x = IeeeProduct(IeeeOperand{N}(op, fpcr, TRUE), 2.0 ^ fbits);
    let least : integer = if unsigned then 0 else -(1 << (M - 1));
    let (whole, -) = IeeeBounded(x, rounding, least, least + ((1 << M) - 1));
    return whole[0+:M];
end;

// JavaScript's ToInt32, which wraps, and whether it lost nothing. A -0 is lost.
func FPToFixedJS(op : bits(64), fpcr : FPCR_Type) => (bits(32), bit)
begin
    let x = IeeeOperand{64}(op, fpcr, TRUE);
    let (-, fits) = IeeeBounded(x, FPRounding_ZERO, -(1 << 31), (1 << 31) - 1);
    if !IeeeIsOrdinary(x) then return (Zeros{32}, IsZeroBit(op)); end;
    let whole = RoundTowardsZero(x);
    return (whole[31:0], if fits && Real(whole) == x then '1' else '0');
end;

// To an integer in the same format. A change of value is reported only where it must be `exact`.
func FPRoundInt{N}(op : bits(N), fpcr : FPCR_Type, rounding : FPRounding,
                   exact : boolean) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, fpcr, TRUE); end;
    let whole = if IeeeIsOrdinary(x) then IeeeOfInteger(IeeeWhole(x, rounding), x < 0.0) else x;
    IeeeRaiseIf(exact && whole != x, FPExc_Inexact);
    return IeeeResult{N}(whole, fpcr, TRUE);
end;

// The same, for an integer that fits `size` bits. Anything else gives the most negative of those.
func FPRoundIntN{N}(op : bits(N), fpcr : FPCR_Type, rounding : FPRounding,
                    size : integer) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    let least : integer = -(1 << (size - 1));
    let (whole, fits) = IeeeBounded(x, rounding, least, -(least + 1));
    return IeeeResult{N}(IeeeOfInteger(if fits then whole else least, x < 0.0), fpcr, TRUE);
end;

// The exponent, as a signed integer.
func FPLogB{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    IeeeNoteUse(N, x, fpcr, TRUE);
    if IeeeIsOrdinary(x) then return ILog2(x)[0+:N]; end;
    if IeeeIsInfinite(x) then return '0' :: Ones{N-1}; end;
    SetCumulativeFlag(FPExc_InvalidOp);
    return '1' :: Zeros{N-1};
end;
