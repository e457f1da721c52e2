// The greater or the lesser of two operands. -0 is less than +0.

// Where `favoursSecond`, as on x86, two zeros or any NaN give the second operand, and a denormal
// result is never flushed.
func IeeeExtreme{N}(greater : boolean, op1 : bits(N), op2 : bits(N), x : real, y : real,
                    fpcr : FPCR_Type, favoursSecond : boolean, raises : boolean) => bits(N)
begin
    let unordered = IeeeIsNaN(x) || IeeeIsNaN(y);
    if favoursSecond && (unordered || (IeeeIsZero(x) && IeeeIsZero(y))) then
        IeeeRaiseIf(raises && unordered, FPExc_InvalidOp);
        return if IeeeIsZero(y) then op2[N-1] :: Zeros{N-1} else op2;
    end;
    if unordered then return IeeePropagated{N}(op1, op2, fpcr, raises); end;
    let controls = if favoursSecond then IeeeUnflushed(fpcr) else fpcr;
    return IeeeResultOf{N}(if greater then Max(x, y) else Min(x, y), x, y, controls, raises);
end;

// A number is preferred to a quiet NaN.
func IeeeExtremeNumber{N}(greater : boolean, op1 : bits(N), op2 : bits(N), x : real, y : real,
                          fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let first = if IeeeIsNaN(x) && !IeeeSignals{N}(op1) then y else x;
    let second = if IeeeIsNaN(y) && !IeeeSignals{N}(op2) then x else y;
    return IeeeExtreme{N}(greater, op1, op2, first, second, fpcr, FALSE, raises);
end;

func FPMax{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, favoursSecond : boolean,
              raises : boolean) => bits(N)
begin
    let x = IeeeOperand{N}(op1, fpcr, raises);
    let y = IeeeOperand{N}(op2, fpcr, raises);
    return IeeeExtreme{N}(TRUE, op1, op2, x, y, fpcr, favoursSecond, raises);
end;

func FPMin{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, favoursSecond : boolean,
              raises : boolean) => bits(N)
begin
    let x = IeeeOperand{N}(op1, fpcr, raises);
    let y = IeeeOperand{N}(op2, fpcr, raises);
    return IeeeExtreme{N}(FALSE, op1, op2, x, y, fpcr, favoursSecond, raises);
end;

func FPMaxNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let x = IeeeOperand{N}(op1, fpcr, raises);
    let y = IeeeOperand{N}(op2, fpcr, raises);
    return IeeeExtremeNumber{N}(TRUE, op1, op2, x, y, fpcr, raises);
end;

func FPMinNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let x = IeeeOperand{N}(op1, fpcr, raises);
    let y = IeeeOperand{N}(op2, fpcr, raises);
    return IeeeExtremeNumber{N}(FALSE, op1, op2, x, y, fpcr, raises);
end;

func FPMax{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPMax{N}(op1, op2, fpcr, IeeeIsAlternate(fpcr), TRUE); end;

func FPMin{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPMin{N}(op1, op2, fpcr, IeeeIsAlternate(fpcr), TRUE); end;

func FPMaxNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPMaxNum{N}(op1, op2, fpcr, TRUE); end;

func FPMinNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPMinNum{N}(op1, op2, fpcr, TRUE); end;

// Of the magnitudes. Only FPCR.DN has a say.
func IeeeExtremeMagnitude{N}(greater : boolean, op1 : bits(N), op2 : bits(N), x : real, y : real,
                             fpcr : FPCR_Type) => bits(N)
begin
    var controls = IeeeUnflushed(fpcr);
    controls.AH = '0';
    return IeeeExtreme{N}(greater, op1, op2, Abs(x), Abs(y), controls, FALSE, TRUE);
end;

func FPAbsMax{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeValue{N}(op1, IeeeFraction(N));
    let y = IeeeValue{N}(op2, IeeeFraction(N));
    return IeeeExtremeMagnitude{N}(TRUE, op1, op2, x, y, fpcr);
end;

func FPAbsMin{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeValue{N}(op1, IeeeFraction(N));
    let y = IeeeValue{N}(op2, IeeeFraction(N));
    return IeeeExtremeMagnitude{N}(FALSE, op1, op2, x, y, fpcr);
end;
