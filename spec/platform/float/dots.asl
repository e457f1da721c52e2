// Sums of two products of 16-bit operands, a1 * b1 + a2 * b2, in single precision.

// With one rounding. FPCR.AH has no say in which NaN is passed on.
func FPDot(a1 : bits(16), a2 : bits(16), b1 : bits(16), b2 : bits(16), fpcr : FPCR_Type,
           isBFloat : boolean, raises : boolean) => bits(32)
begin
    let operands = (b2 :: b1) :: (a2 :: a1);
    var values : array [[4]] of real;
    var passed = Zeros{32};
    for i = 0 to 3 do
        let op = operands[i*:16];
        let single = if isBFloat then IeeeWidened{16}(op) else IeeeResizedNaN{32, 16}(op);
        values[[i]] = if isBFloat then IeeeOperand{32}(single, fpcr, raises)
                      else IeeeOperand{16}(op, fpcr, raises);
        passed = IeeeFirstNaN{32}(passed, single, FALSE, raises);
    end;
    if IeeeHoldsNaN{32}(passed) then return IeeeQuieted{32, 32}(passed, fpcr, raises); end;
    let first = IeeeProduct(values[[0]], values[[2]]);
    let second = IeeeProduct(values[[1]], values[[3]]);
    return IeeeResult{32}(IeeeSum(first, second, IeeeRoundsDown(fpcr)), fpcr, raises);
end;

func FPDotAdd(addend : bits(32), a1 : bits(16), a2 : bits(16), b1 : bits(16), b2 : bits(16),
              fpcr : FPCR_Type) => bits(32)
begin
    return FPAdd{32}(addend, FPDot(a1, a2, b1, b2, fpcr, FALSE, TRUE), fpcr, TRUE);
end;

// Without FPCR.EBF, each step on BFloat16 flushes denormals, rounds to odd, overflows to infinity
// and gives the default NaN.
func IeeeCoarseOperand(op : bits(32)) => real
begin
    return if IsZero(op[30:23]) then IeeeZero(op[31] == '1') else IeeeValue{32}(op, 23);
end;

func IeeeCoarseResult(x : real, fpcr : FPCR_Type) => bits(32)
begin
    if IeeeIsOrdinary(x) && ILog2(x) > 127 then
        return IeeeWithSign{32}(x < 0.0, IeeeExponentMask{32}(23));
    end;
    var controls = fpcr;
    controls.FZ = '1';
    return IeeePacked{32}(x, 23, FPRounding_ODD, controls, FALSE);
end;

func BFMulH(op1 : bits(16), op2 : bits(16), fpcr : FPCR_Type) => bits(32)
begin
    let x = IeeeCoarseOperand(IeeeWidened{16}(op1));
    let y = IeeeCoarseOperand(IeeeWidened{16}(op2));
    return IeeeCoarseResult(IeeeProduct(x, y), fpcr);
end;

func FPAdd_BF16(op1 : bits(32), op2 : bits(32), fpcr : FPCR_Type) => bits(32)
begin
    let x = IeeeCoarseOperand(op1);
    let y = IeeeCoarseOperand(op2);
    return IeeeCoarseResult(IeeeSum(x, y, FALSE), fpcr);
end;

func BFDotAdd(addend : bits(32), a1 : bits(16), a2 : bits(16), b1 : bits(16), b2 : bits(16),
              fpcr : FPCR_Type) => bits(32)
begin
    if IsFeatureImplemented(FEAT_EBF16) && fpcr.EBF == '1' then
        var controls = fpcr;
        controls.DN = '1';
        return FPAdd{32}(addend, FPDot(a1, a2, b1, b2, controls, TRUE, FALSE), controls, FALSE);
    end;
    return FPAdd_BF16(addend, FPAdd_BF16(BFMulH(a1, b1, fpcr), BFMulH(a2, b2, fpcr), fpcr), fpcr);
end;
