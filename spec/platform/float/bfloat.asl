// BFloat16 is the upper half of a single, and obeys the controls of single precision.

func IeeeWidened{N}(op : bits(N)) => bits(32) begin return op :: Zeros{32 - N}; end;

func FPConvertBF(op : bits(32), fpcr : FPCR_Type, rounding : FPRounding) => bits(16)
begin
    let (controls, raises) = (IeeeRelaxed(fpcr), !IeeeIsAlternate(fpcr));
    let x = IeeeOperand{32}(op, controls, raises);
    if IeeeIsNaN(x) then return IeeeQuieted{32, 32}(op, controls, raises)[31:16]; end;
    return IeeePacked{16}(x, 7, if raises then rounding else FPRounding_TIEEVEN, controls, raises);
end;

func FPConvertBF(op : bits(32), fpcr : FPCR_Type) => bits(16)
begin return FPConvertBF(op, fpcr, FPRoundingMode(fpcr)); end;

func BFMulAddH(addend : bits(32), op1 : bits(16), op2 : bits(16), fpcr : FPCR_Type) => bits(32)
begin
    return FPMulAdd{32}(addend, IeeeWidened{16}(op1), IeeeWidened{16}(op2), IeeeRelaxed(fpcr),
                        !IeeeIsAlternate(fpcr));
end;

// The rest take N, which is 16, so that they are called as those of the other formats are.
func BFAdd{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let (a, b) = (IeeeWidened{N}(op1), IeeeWidened{N}(op2));
    let (x, y) = (IeeeOperand{32}(a, fpcr, raises), IeeeOperand{32}(b, fpcr, raises));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{32}(a, b, fpcr, raises)[16+:N]; end;
    IeeeNoteUse(32, x, fpcr, raises);
    IeeeNoteUse(32, y, fpcr, raises);
    let sum = IeeeSum(x, y, IeeeRoundsDown(fpcr));
    return IeeePacked{N}(sum, 7, FPRoundingMode(fpcr), fpcr, raises);
end;

func BFMax{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, favoursSecond : boolean,
              raises : boolean) => bits(N)
begin
    let (a, b) = (IeeeWidened{N}(op1), IeeeWidened{N}(op2));
    let (x, y) = (IeeeOperand{32}(a, fpcr, raises), IeeeOperand{32}(b, fpcr, raises));
    return IeeeExtreme{32}(TRUE, a, b, x, y, fpcr, favoursSecond, raises)[16+:N];
end;

func BFMin{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, favoursSecond : boolean,
              raises : boolean) => bits(N)
begin
    let (a, b) = (IeeeWidened{N}(op1), IeeeWidened{N}(op2));
    let (x, y) = (IeeeOperand{32}(a, fpcr, raises), IeeeOperand{32}(b, fpcr, raises));
    return IeeeExtreme{32}(FALSE, a, b, x, y, fpcr, favoursSecond, raises)[16+:N];
end;

func BFMaxNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let (a, b) = (IeeeWidened{N}(op1), IeeeWidened{N}(op2));
    let (x, y) = (IeeeOperand{32}(a, fpcr, raises), IeeeOperand{32}(b, fpcr, raises));
    return IeeeExtremeNumber{32}(TRUE, a, b, x, y, fpcr, raises)[16+:N];
end;

func BFMinNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let (a, b) = (IeeeWidened{N}(op1), IeeeWidened{N}(op2));
    let (x, y) = (IeeeOperand{32}(a, fpcr, raises), IeeeOperand{32}(b, fpcr, raises));
    return IeeeExtremeNumber{32}(FALSE, a, b, x, y, fpcr, raises)[16+:N];
end;
