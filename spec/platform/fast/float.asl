// Single and double precision arithmetic on the host's floating point (runtime/asl/float.ts).
// Reason for every override: the release computes with exact reals, which is hundreds of times slower.
//
// A native answers only for operands and results that are normal or zero, where FZ, FIZ, AH and DN
// make no difference. It sets no flag: it gives an inexact result only when told that FPSR would not
// change. In every other case it declines, and the release's own function runs.

pure func Native_float_add32(op1 : bits(32), op2 : bits(32), may_round : boolean) => bits(32);
pure func Native_float_add64(op1 : bits(64), op2 : bits(64), may_round : boolean) => bits(64);
pure func Native_float_subtract32(op1 : bits(32), op2 : bits(32), may_round : boolean) => bits(32);
pure func Native_float_subtract64(op1 : bits(64), op2 : bits(64), may_round : boolean) => bits(64);
pure func Native_float_multiply32(op1 : bits(32), op2 : bits(32), may_round : boolean) => bits(32);
pure func Native_float_multiply64(op1 : bits(64), op2 : bits(64), may_round : boolean) => bits(64);
pure func Native_float_divide32(op1 : bits(32), op2 : bits(32), may_round : boolean) => bits(32);
pure func Native_float_divide64(op1 : bits(64), op2 : bits(64), may_round : boolean) => bits(64);
pure func Native_float_squareRoot32(op : bits(32), may_round : boolean) => bits(32);
pure func Native_float_squareRoot64(op : bits(64), may_round : boolean) => bits(64);
pure func Native_float_multiplyAdd32(addend : bits(32), op1 : bits(32), op2 : bits(32), may_round : boolean) => bits(32);
pure func Native_float_multiplyAdd64(addend : bits(64), op1 : bits(64), op2 : bits(64), may_round : boolean) => bits(64);

// Any operation may return this pattern by right; then the release's function just finds it again.
func FastFloat_Declined{N}(result : bits(N)) => boolean
begin
    return result == '0' :: Ones{N-1};
end;

// FPCR.IXE is clear, so an inexact result cannot trap, and FPSR.IXC is set already.
func FastFloat_MayRound(fpcr : FPCR_Type) => boolean
begin
    return fpcr[12] == '0' && Cpu_fpsr[4] == '1';
end;

func FastFloat_RoundsToNearest(fpcr : FPCR_Type) => boolean
begin
    return fpcr[23:22] == '00';
end;

func FPAdd{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_add32(op1, op2, may_round)
                               else Native_float_add64(op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPAdd{N}(op1, op2, fpcr);
end;

func FPSub{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_subtract32(op1, op2, may_round)
                               else Native_float_subtract64(op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPSub{N}(op1, op2, fpcr);
end;

func FPMul{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_multiply32(op1, op2, may_round)
                               else Native_float_multiply64(op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPMul{N}(op1, op2, fpcr);
end;

func FPDiv{N}(op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_divide32(op1, op2, may_round)
                               else Native_float_divide64(op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPDiv{N}(op1, op2, fpcr);
end;

func FPSqrt{N}(op : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_squareRoot32(op, may_round)
                               else Native_float_squareRoot64(op, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPSqrt{N}(op, fpcr);
end;

func FPMulAdd{N}(addend : bits(N), op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_multiplyAdd32(addend, op1, op2, may_round)
                               else Native_float_multiplyAdd64(addend, op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPMulAdd{N}(addend, op1, op2, fpcr);
end;

// The form that SME uses to accumulate into ZA, with no exceptions.
func FPMulAdd{N}(addend : bits(N), op1 : bits(N), op2 : bits(N), fpcr : FPCR_Type, fpexc : boolean) => bits(N)
begin
    if N != 16 && FastFloat_RoundsToNearest(fpcr) then
        let may_round = !fpexc || FastFloat_MayRound(fpcr);
        let result : bits(N) = if N == 32 then Native_float_multiplyAdd32(addend, op1, op2, may_round)
                               else Native_float_multiplyAdd64(addend, op1, op2, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPMulAdd{N}(addend, op1, op2, fpcr, fpexc);
end;
