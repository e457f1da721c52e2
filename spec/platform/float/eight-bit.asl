// The 8-bit formats, which FPMR chooses: 000 is E5M2, laid out as IEEE 754 would, and 001 is E4M3,
// which has no infinity and only the NaN of all ones. In any other format everything is a NaN.
// Results are rounded to nearest and never flushed, and a NaN is always the default one.

func IeeeByteValue(op : bits(8), format : bits(3)) => real
begin
    if format == '000' then return IeeeValue{8}(op, 2); end;
    return if format == '001' && !IsOnes(op[6:0]) then IeeeFiniteValue{8}(op, 3) else IeeeNaN();
end;

// To half precision, or to BFloat16 as the upper half of a single, scaled down.
func FP8ConvertFP{M}(op : bits(8), isSecond : boolean, fpcr : FPCR_Type, fpmr : FPMR_Type,
                     isBFloat : boolean) => bits(M)
begin
    let format = if isSecond then fpmr.F8S2 else fpmr.F8S1;
    let scale = if isSecond then fpmr.LSCALE2 else fpmr.LSCALE[5:0];
    let F = if isBFloat then 7 else 10;
    let x = IeeeByteValue(op, format);
    // Only E5M2 has quiet NaNs.
    if IeeeIsNaN(x) && format == '000' && op[1] == '1' then return FPDefaultNaN{M}(fpcr); end;
    let scaled = IeeeProduct(x, 2.0 ^ (-(if isBFloat then UInt(scale) else UInt(scale[3:0]))));
    return IeeePacked{16}(scaled, F, FPRounding_TIEEVEN, IeeeUnflushed(fpcr), TRUE) :: Zeros{M-16};
end;

// With FPMR.OSC, what is too large gives the largest number.
func IeeeByteResult(x : real, F : integer, beyond : bits(8), fpcr : FPCR_Type,
                    fpmr : FPMR_Type) => bits(8)
begin
    var magnitude = if IeeeIsZero(x) then Zeros{8} else beyond;
    if IeeeIsOrdinary(x) then
        magnitude = IeeeMagnitude{8}(x, F, beyond, FPRounding_TIEEVEN, IeeeUnflushed(fpcr), TRUE);
        IeeeRaiseIf(magnitude == beyond, FPExc_Overflow);
        IeeeRaiseIf(magnitude == beyond, FPExc_Inexact);
    end;
    if magnitude == beyond && fpmr.OSC == '1' then magnitude = beyond - 1; end;
    return IeeeWithSign{8}(x < 0.0, magnitude);
end;

// From half or single precision, scaled up or down. M is 8.
func FPConvertFP8{M, N}(op : bits(N), fpcr : FPCR_Type, fpmr : FPMR_Type) => bits(M)
begin
    let scale = if N == 16 then SInt(fpmr.NSCALE[4:0]) else SInt(fpmr.NSCALE);
    let x = IeeeProduct(IeeeValue{N}(op, IeeeFraction(N)), 2.0 ^ scale);
    let isKnown = fpmr.F8D IN {'00x'};
    IeeeRaiseIf(!isKnown || IeeeSignals{N}(op), FPExc_InvalidOp);
    var packed = Ones{8};
    if isKnown && IeeeIsNaN(x) then
        packed = IeeeWithSign{8}(IeeeIsAlternate(fpcr), '0111111' :: fpmr.F8D[0]);
    elsif fpmr.F8D == '000' then
        packed = IeeeByteResult(x, 2, '01111100', fpcr, fpmr);
    elsif fpmr.F8D == '001' then
        packed = IeeeByteResult(x, 3, '01111111', fpcr, fpmr);
    end;
    return packed[0+:M];
end;

// Adds `count` products of bytes, scaled down, with one rounding. It raises nothing. With FPMR.OSM,
// overflow gives the largest number.
func FP8DotAddFP{M, N}(addend : bits(M), op1 : bits(N), op2 : bits(N), count : integer,
                       fpcr : FPCR_Type, fpmr : FPMR_Type) => bits(M)
begin
    var dot = IeeeZero(TRUE);
    for i = 0 to count - 1 do
        let x = IeeeByteValue(op1[i*:8], fpmr.F8S1);
        let y = IeeeByteValue(op2[i*:8], fpmr.F8S2);
        dot = IeeeSum(dot, IeeeProduct(x, y), FALSE);
    end;
    let scale = if M == 16 then UInt(fpmr.LSCALE[3:0]) else UInt(fpmr.LSCALE);
    let F = IeeeFraction(M);
    let sum = IeeeSum(IeeeValue{M}(addend, F), IeeeProduct(dot, 2.0 ^ (-scale)), FALSE);
    let packed = IeeePacked{M}(sum, F, FPRounding_TIEEVEN, IeeeUnflushed(fpcr), FALSE);
    let overflowed = IeeeIsOrdinary(sum) && IeeeIsInfinite(IeeeValue{M}(packed, F));
    return if overflowed && fpmr.OSM == '1' then packed - 1 else packed;
end;
