// Arithmetic in half, single and double precision. Without `raises`, FPSR is left alone.
//
// The lifter keeps a function as one call if its own body has reals. So each operation reads its
// operands itself, here and in the other files, even where a shared function could do that.

func FPAdd{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, raises), IeeeOperand{N}(op2, fpcr, raises));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, fpcr, raises); end;
    return IeeeResultOf{N}(IeeeSum(x, y, IeeeRoundsDown(fpcr)), x, y, fpcr, raises);
end;

func FPSub{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, raises), IeeeOperand{N}(op2, fpcr, raises));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, fpcr, raises); end;
    return IeeeResultOf{N}(IeeeSum(x, -y, IeeeRoundsDown(fpcr)), x, y, fpcr, raises);
end;

func FPAdd{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPAdd{N}(op1, op2, fpcr, TRUE); end;

func FPSub{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPSub{N}(op1, op2, fpcr, TRUE); end;

func FPMul{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, TRUE), IeeeOperand{N}(op2, fpcr, TRUE));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, fpcr, TRUE); end;
    return IeeeResultOf{N}(IeeeProduct(x, y), x, y, fpcr, TRUE);
end;

// Zero times infinity is two.
func FPMulX{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, TRUE), IeeeOperand{N}(op2, fpcr, TRUE));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, fpcr, TRUE); end;
    var product = IeeeProduct(x, y);
    if IeeeIsNaN(product) then product = IeeeSigned(op1[N-1] != op2[N-1], 2.0); end;
    return IeeeResultOf{N}(product, x, y, fpcr, TRUE);
end;

func FPDiv{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, TRUE), IeeeOperand{N}(op2, fpcr, TRUE));
    if IeeeIsNaN(x) || IeeeIsNaN(y) then return IeeePropagated{N}(op1, op2, fpcr, TRUE); end;
    let quotient = IeeeProduct(x, 1.0 / y);
    if !IeeeIsZero(y) then return IeeeResultOf{N}(quotient, x, y, fpcr, TRUE); end;
    IeeeRaiseIf(IeeeIsOrdinary(x), FPExc_DivideByZero);
    return IeeeResult{N}(quotient, fpcr, TRUE);
end;

func FPSqrt{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, fpcr, TRUE); end;
    if x < 0.0 && !IeeeIsZero(x) then return IeeeResult{N}(IeeeNaN(), fpcr, TRUE); end;
    IeeeNoteUse(N, x, fpcr, TRUE);
    let root = if IeeeIsOrdinary(x) then SqrtRounded(x, IeeeFraction(N) + 3) else x;
    return IeeeResult{N}(root, fpcr, TRUE);
end;

func FPScale{N}(op : bits(N), scale : integer, fpcr : FPCR_Type) => bits(N)
begin
    let x = IeeeOperand{N}(op, fpcr, TRUE);
    if IeeeIsNaN(x) then return IeeeQuieted{N, N}(op, fpcr, TRUE); end;
    IeeeNoteUse(N, x, fpcr, TRUE);
    // No result changes beyond this, and the product stays ordinary.
    return IeeeResult{N}(IeeeProduct(x, 2.0 ^ Max(-4096, Min(scale, 4096))), fpcr, TRUE);
end;

// a + x * y. `factor` is the NaN that x and y pass on, if they have one.
func IeeeFused{N}(addend : bits(N), factor : bits(N), a : real, x : real, y : real,
                  fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    let product = IeeeProduct(x, y);
    if IeeeIsNaN(a) || IeeeHoldsNaN{N}(factor) then
        if IeeeIsAlternate(fpcr) then return IeeePropagated{N}(factor, addend, fpcr, raises); end;
        // A quiet addend does not hide an invalid product.
        if !IeeeIsNaN(product) || IeeeHoldsNaN{N}(factor) || IeeeSignals{N}(addend) then
            return IeeePropagated{N}(addend, factor, fpcr, raises);
        end;
    end;
    let sum = IeeeSum(a, product, IeeeRoundsDown(fpcr));
    if IeeeIsNaN(sum) then return IeeeResult{N}(sum, fpcr, raises); end;
    IeeeNoteUse(N, a, fpcr, raises);
    return IeeeResultOf{N}(sum, x, y, fpcr, raises);
end;

func FPMulAdd{N}(addend : bits(N), op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type,
                 raises : boolean) => bits(N)
begin
    let (x, y) = (IeeeOperand{N}(op1, fpcr, raises), IeeeOperand{N}(op2, fpcr, raises));
    let factor = IeeeFirstNaN{N}(op1, op2, IeeeIsAlternate(fpcr), raises);
    return IeeeFused{N}(addend, factor, IeeeOperand{N}(addend, fpcr, raises), x, y, fpcr, raises);
end;

func FPMulAdd{N}(addend : bits(N), op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPMulAdd{N}(addend, op1, op2, fpcr, TRUE); end;

// The factors have half precision.
func FPMulAddH(addend : bits(32), op1 : bits(16), op2 : bits(16), fpcr : FPCR_Type,
               raises : boolean) => bits(32)
begin
    let (x, y) = (IeeeOperand{16}(op1, fpcr, raises), IeeeOperand{16}(op2, fpcr, raises));
    let factor = IeeeResizedNaN{32, 16}(IeeeFirstNaN{16}(op1, op2, IeeeIsAlternate(fpcr), raises));
    return IeeeFused{32}(addend, factor, IeeeOperand{32}(addend, fpcr, raises), x, y, fpcr, raises);
end;

func FPMulAddH(addend : bits(32), op1 : bits(16), op2 : bits(16), fpcr : FPCR_Type) => bits(32)
begin return FPMulAddH(addend, op1, op2, fpcr, TRUE); end;

// These two change the sign of anything, but for a NaN under FPCR.AH.
func FPNeg{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if IeeeIsAlternate(fpcr) && IeeeIsNaN(IeeeValue{N}(op, IeeeFraction(N))) then return op; end;
    return IeeeWithSign{N}(op[N-1] == '0', op);
end;

func FPAbs{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if IeeeIsAlternate(fpcr) && IeeeIsNaN(IeeeValue{N}(op, IeeeFraction(N))) then return op; end;
    return IeeeWithSign{N}(FALSE, op);
end;
