// Comparisons and signs without exact reals, for speed. See float.asl.

pure func Native_float_order32(op1 : bits(32), op2 : bits(32)) => bits(4);
pure func Native_float_order64(op1 : bits(64), op2 : bits(64)) => bits(4);

constant FastFloat_Less : bits(4) = '1000';
constant FastFloat_Equal : bits(4) = '0110';
constant FastFloat_Greater : bits(4) = '0010';
// Half precision, a NaN or a denormal.
constant FastFloat_Undecided : bits(4) = '0011';

func FastFloat_Order{N}(op1 : bits(N), op2 : bits(N)) => bits(4)
begin
    if N == 32 then return Native_float_order32(op1, op2); end;
    if N == 64 then return Native_float_order64(op1, op2); end;
    return FastFloat_Undecided;
end;

func FPCompare{N}(op1 : bits(N), op2 : bits(N), signal_nans : boolean, fpcr : FPCR_Type) => bits(4)
begin
    let order = FastFloat_Order{N}(op1, op2);
    if order != FastFloat_Undecided then return order; end;
    return Overridden_FPCompare{N}(op1, op2, signal_nans, fpcr);
end;

func FPCompareEQ{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let order = FastFloat_Order{N}(op1, op2);
    if order != FastFloat_Undecided then return order == FastFloat_Equal; end;
    return Overridden_FPCompareEQ{N}(op1, op2, fpcr);
end;

func FPCompareGE{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let order = FastFloat_Order{N}(op1, op2);
    if order != FastFloat_Undecided then return order != FastFloat_Less; end;
    return Overridden_FPCompareGE{N}(op1, op2, fpcr);
end;

func FPCompareGT{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => boolean
begin
    let order = FastFloat_Order{N}(op1, op2);
    if order != FastFloat_Undecided then return order == FastFloat_Greater; end;
    return Overridden_FPCompareGT{N}(op1, op2, fpcr);
end;

// Whether one operand is plainly the larger or the smaller. Zeros of unlike sign are not.
func FastFloat_CanChoose{N}(order : bits(4), op1 : bits(N), op2 : bits(N)) => boolean
begin
    return order != FastFloat_Undecided && (order != FastFloat_Equal || op1 == op2);
end;

func FPMax{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let order = FastFloat_Order{N}(op1, op2);
    if !FastFloat_CanChoose{N}(order, op1, op2) then return Overridden_FPMax{N}(op1, op2, fpcr); end;
    return if order == FastFloat_Greater then op1 else op2;
end;

func FPMaxNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let order = FastFloat_Order{N}(op1, op2);
    if !FastFloat_CanChoose{N}(order, op1, op2) then return Overridden_FPMaxNum{N}(op1, op2, fpcr); end;
    return if order == FastFloat_Greater then op1 else op2;
end;

func FPMin{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let order = FastFloat_Order{N}(op1, op2);
    if !FastFloat_CanChoose{N}(order, op1, op2) then return Overridden_FPMin{N}(op1, op2, fpcr); end;
    return if order == FastFloat_Less then op1 else op2;
end;

func FPMinNum{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let order = FastFloat_Order{N}(op1, op2);
    if !FastFloat_CanChoose{N}(order, op1, op2) then return Overridden_FPMinNum{N}(op1, op2, fpcr); end;
    return if order == FastFloat_Less then op1 else op2;
end;

// Only with FPCR.AH set do these two need to look at more than the sign.
func FPNeg{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    return if fpcr[1] == '0' then op XOR ('1' :: Zeros{N-1}) else Overridden_FPNeg{N}(op, fpcr);
end;

func FPAbs{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    return if fpcr[1] == '0' then op AND ('0' :: Ones{N-1}) else Overridden_FPAbs{N}(op, fpcr);
end;
