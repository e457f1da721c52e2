// First guesses at reciprocals and reciprocal square roots, and the Newton steps that refine them.
// A guess has `places` bits after its leading one. It is the function's value at the middle of the
// interval that the operand's leading bits give, rounded to nearest.

// Of a number from 1/2 to 1, given by `known` bits after the point.
func IeeeReciprocalGuess(leading : integer, known : integer, places : integer) => integer
begin
    return (((1 << (known + places + 2)) DIVRM (2 * leading + 1)) + 1) >> 1;
end;

// Of a number from 1/4 to 1. From 1/2 up, its last bit is not used.
func IeeeRootGuess(leading : integer, known : integer, places : integer) => integer
begin
    let middle = if leading < (1 << (known - 1)) then 2 * leading + 1 else 4 * (leading >> 1) + 2;
    // Twice the root, found bit by bit. The lifter makes a table of such a search.
    var twice = Zeros{14};
    var trial = (2 << places)[13:0];
    while !IsZero(trial) do
        let root = UInt(twice OR trial);
        if middle * root * root < (1 << (known + 2 * places + 3)) then twice = twice OR trial; end;
        trial = LSR(trial, 1);
    end;
    return (UInt(twice) + 1) >> 1;
end;

func IeeeGuessesFinely(N : integer, fpcr : FPCR_Type) => boolean
begin
    return N == 32 && IsFeatureImplemented(FEAT_RPRES) && IeeeIsAlternate(fpcr);
end;

func FPRecipEstimate{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (controls, raises) = (IeeeRelaxed(fpcr), !IeeeIsAlternate(fpcr));
    let x = IeeeOperand{N}(op, controls, raises);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, controls, raises); end;
    IeeeRaiseIf(raises && IeeeIsZero(x), FPExc_DivideByZero);
    if !IeeeIsOrdinary(x) then return IeeeResult{N}(1.0 / x, controls, raises); end;
    let (known, places) = if IeeeGuessesFinely(N, fpcr) then (12, 12) else (9, 8);
    let scale = ILog2(x) + 1;
    let guess = IeeeReciprocalGuess(RoundDown(Abs(x) * (2.0 ^ (known - scale))), known, places);
    let estimate = Real(guess) * (2.0 ^ (-(places + scale)));
    return IeeeResult{N}(IeeeSigned(x < 0.0, estimate), controls, raises);
end;

func FPRSqrtEstimate{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (controls, raises) = (IeeeRelaxed(fpcr), !IeeeIsAlternate(fpcr));
    let x = IeeeOperand{N}(op, controls, raises);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, controls, raises); end;
    IeeeRaiseIf(raises && IeeeIsZero(x), FPExc_DivideByZero);
    if x < 0.0 && !IeeeIsZero(x) then return IeeeResult{N}(IeeeNaN(), controls, raises); end;
    if !IeeeIsOrdinary(x) then return IeeeResult{N}(1.0 / x, controls, raises); end;
    let (known, places) = if IeeeGuessesFinely(N, fpcr) then (12, 12) else (9, 8);
    let scale = (ILog2(x) >> 1) + 1;
    let guess = IeeeRootGuess(RoundDown(x * (2.0 ^ (known - 2 * scale))), known, places);
    return IeeeResult{N}(Real(guess) * (2.0 ^ (-(places + scale))), controls, raises);
end;

// These two take a fraction, and give a number from 1 to 2. An operand out of range saturates.
func UnsignedRecipEstimate{N}(op : bits(N)) => bits(N)
begin
    if op[N-1] == '0' then return Ones{N}; end;
    return IeeeReciprocalGuess(UInt(op[(N - 9)+:9]), 9, 8)[8:0] :: Zeros{N-9};
end;

func UnsignedRSqrtEstimate{N}(op : bits(N)) => bits(N)
begin
    if op[(N - 2)+:2] == '00' then return Ones{N}; end;
    return IeeeRootGuess(UInt(op[(N - 9)+:9]), 9, 8)[8:0] :: Zeros{N-9};
end;

// The power of two with the complement of the exponent, or the largest one for an exponent of 0.
func FPRecpX{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (controls, raises) = (IeeeRelaxed(fpcr), !IeeeIsAlternate(fpcr));
    if IeeeIsNaN(IeeeOperand{N}(op, controls, raises)) then
        return IeeeQuieted{N, N}(op, controls, raises);
    end;
    let mask = IeeeExponentMask{N}(IeeeFraction(N));
    let exponent = if IsZero(op AND mask) then LSL(mask, 1) else mask AND NOT op;
    return IeeeWithSign{N}(op[N-1] == '1', exponent);
end;

// (whole + x * y) * scale, with one rounding. Zero times infinity counts as zero.
func IeeeNewtonStep{N}(op1 : bits(N), op2 : bits(N), whole : real, scale : real,
                       fpcr : FPCR_Type) => bits(N)
begin
    let (controls, raises) = (IeeeRelaxed(fpcr), !IeeeIsAlternate(fpcr));
    let (x, y) = (IeeeOperand{N}(op1, controls, raises), IeeeOperand{N}(op2, controls, raises));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, controls, raises); end;
    let product = IeeeProduct(x, y);
    let sum = if IeeeIsNaN(product) then whole
              else IeeeSum(whole, product, IeeeRoundsDown(controls));
    return IeeeResult{N}(IeeeProduct(sum, scale), controls, raises);
end;

// 2 - op1 * op2
func FPRecipStepFused{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let negated = FPNeg{N}(op1, fpcr);
    let (whole, scale) = (2.0, 1.0);
    return IeeeNewtonStep{N}(negated, op2, whole, scale, fpcr);
end;

// (3 - op1 * op2) / 2
func FPRSqrtStepFused{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let negated = FPNeg{N}(op1, fpcr);
    let (whole, scale) = (3.0, 0.5);
    return IeeeNewtonStep{N}(negated, op2, whole, scale, fpcr);
end;

// For a series in x squared: the square, with the sign that bit 0 of the quadrant asks for.
func FPTrigSMul{N}(op : bits(N), quadrant : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, fpcr, TRUE); end;
    IeeeNoteUse(N, x, fpcr, TRUE);
    return IeeeWithSign{N}(quadrant[0] == '1', IeeeResult{N}(IeeeProduct(x, x), fpcr, TRUE));
end;
