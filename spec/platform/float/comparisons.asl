// Comparisons. Those that ask for an order find even a quiet NaN invalid.

// As NZCV: 1000 less, 0110 equal, 0010 greater and 0011 unordered.
func IeeeOrder{N}(op1 : bits(N), op2 : bits(N), x : real, y : real, needsOrder : boolean,
                  fpcr : FPCR_Type) => bits(4)
begin
    if IeeeIsNaN(x) || IeeeIsNaN(y) then
        IeeeRaiseIf(needsOrder || IeeeSignals{N}(op1) || IeeeSignals{N}(op2), FPExc_InvalidOp);
        return '0011';
    end;
    IeeeNoteUse(N, x, fpcr, TRUE);
    IeeeNoteUse(N, y, fpcr, TRUE);
    if x == y || (IeeeIsZero(x) && IeeeIsZero(y)) then return '0110'; end;
    return if x < y then '1000' else '0010';
end;

func FPCompare{N}(op1 : bits(N), op2 : bits(N), needsOrder : boolean, fpcr : FPCR_Type) => bits(4)
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, needsOrder, fpcr);
end;

func FPCompareEQ{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, FALSE, fpcr) == '0110';
end;

func FPCompareNE{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, FALSE, fpcr) != '0110';
end;

func FPCompareUN{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, FALSE, fpcr) == '0011';
end;

func FPCompareGT{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, TRUE, fpcr) == '0010';
end;

func FPCompareGE{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let x = IeeeOperand{N}(op1, fpcr, TRUE);
    let y = IeeeOperand{N}(op2, fpcr, TRUE);
    return IeeeOrder{N}(op1, op2, x, y, TRUE, fpcr) IN {'0x10'};
end;
