// From bit patterns to exact values, and NaNs. A format has N bits, F of them its fraction.

// Of half, single and double precision.
pure func IeeeFraction(N : integer) => integer{10, 23, 52}
begin
    return if N == 16 then 10 else if N == 32 then 23 else 52;
end;

// The exponent of the smallest normal number.
func IeeeLeastExponent(N : integer, F : integer) => integer
begin
    return 2 - (1 << (N - (F + 2)));
end;

// Also the pattern of +infinity.
func IeeeExponentMask{N}(F : integer) => bits(N) begin return LSR(LSL(Ones{N}, F + 1), 1); end;

func IeeeWithSign{N}(negative : boolean, magnitude : bits(N)) => bits(N)
begin
    return (if negative then '1' else '0') :: magnitude[N-2:0];
end;

func FPInfinity{N}(sign : bit) => bits(N)
begin
    return IeeeWithSign{N}(sign == '1', IeeeExponentMask{N}(IeeeFraction(N)));
end;

// As if the highest exponent were one like any other.
func IeeeFiniteValue{N}(op : bits(N), F : integer) => real
begin
    let magnitude = UInt(op[N-2:0]);
    if magnitude == 0 then return IeeeZero(op[N-1] == '1'); end;
    // Denormals have the step of the lowest normal numbers, and no hidden bit.
    let binade = Max((magnitude >> F) - 1, 0);
    let step = 2.0 ^ ((IeeeLeastExponent(N, F) + binade) - F);
    return IeeeSigned(op[N-1] == '1', Real(magnitude - (binade << F)) * step);
end;

func IeeeValue{N}(op : bits(N), F : integer) => real
begin
    let infinite = UInt(IeeeExponentMask{N}(F));
    if UInt(op[N-2:0]) < infinite then return IeeeFiniteValue{N}(op, F); end;
    return if UInt(op[N-2:0]) == infinite then IeeeInfinity(op[N-1] == '1') else IeeeNaN();
end;

// The value that arithmetic sees. Of the three controls that flush a denormal, only FZ reports it.
func IeeeOperand{N}(op : bits(N), fpcr : FPCR_Type, raises : boolean) => real
begin
    let F = IeeeFraction(N);
    if UInt(op[N-2:0]) < (1 << F) && !IsZero(op[N-2:0]) then
        let reported = N != 16 && fpcr.FZ == '1' && !IeeeIsAlternate(fpcr);
        let silent = if N == 16 then fpcr.FZ16 == '1'
                     else IsFeatureImplemented(FEAT_AFP) && fpcr.FIZ == '1';
        IeeeRaiseIf(raises && reported, FPExc_InputDenorm);
        if reported || silent then return IeeeZero(op[N-1] == '1'); end;
    end;
    return IeeeValue{N}(op, F);
end;

// With FPCR.AH it is the denormals that are used, and not those flushed, that are reported.
func IeeeNoteUse(N : integer, x : real, fpcr : FPCR_Type, raises : boolean)
begin
    if N != 16 && raises && IeeeIsAlternate(fpcr) && !IeeeIsZero(x) then
        IeeeRaiseIf(ILog2(x) < IeeeLeastExponent(N, IeeeFraction(N)), FPExc_InputDenorm);
    end;
end;

func IeeeDefaultNaN{N}(F : integer, fpcr : FPCR_Type) => bits(N)
begin
    return IeeeWithSign{N}(IeeeIsAlternate(fpcr), IeeeExponentMask{N}(F - 1));
end;

func FPDefaultNaN{N}(fpcr : FPCR_Type) => bits(N)
begin
    return IeeeDefaultNaN{N}(IeeeFraction(N), fpcr);
end;

func IeeeHoldsNaN{N}(op : bits(N)) => boolean
begin
    return UInt(op[N-2:0]) > UInt(IeeeExponentMask{N}(IeeeFraction(N)));
end;

func IeeeSignals{N}(op : bits(N)) => boolean
begin
    return IeeeHoldsNaN{N}(op) && op[IeeeFraction(N) - 1] == '0';
end;

// The same NaN in another width, with as much of its payload as fits. A number gives zero.
func IeeeResizedNaN{M, N}(op : bits(N)) => bits(M)
begin
    if !IeeeHoldsNaN{N}(op) then return Zeros{M}; end;
    let payload = (UInt(op) << IeeeFraction(M)) >> IeeeFraction(N);
    return IeeeWithSign{M}(op[N-1] == '1', IeeeExponentMask{M}(IeeeFraction(M)) OR payload[0+:M]);
end;

// The NaN that an operation gives for this one.
func IeeeQuieted{M, N}(op : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(M)
begin
    IeeeRaiseIf(raises && IeeeSignals{N}(op), FPExc_InvalidOp);
    if fpcr.DN == '1' then return FPDefaultNaN{M}(fpcr); end;
    var quiet = op;
    quiet[IeeeFraction(N) - 1] = '1';
    return IeeeResizedNaN{M, N}(quiet);
end;

// Of two operands, the first that is a NaN. One that signals goes before it, unless `inOrder`.
func IeeeFirstNaN{N}(a : bits(N), b : bits(N), inOrder : boolean, raises : boolean) => bits(N)
begin
    IeeeRaiseIf(raises && IeeeSignals{N}(b), FPExc_InvalidOp);
    let yields = !inOrder && IeeeSignals{N}(b) && !IeeeSignals{N}(a);
    return if IeeeHoldsNaN{N}(a) && !yields then a else b;
end;

func IeeePropagated{N}(a : bits(N), b : bits(N), fpcr : FPCR_Type, raises : boolean) => bits(N)
begin
    return IeeeQuieted{N, N}(IeeeFirstNaN{N}(a, b, IeeeIsAlternate(fpcr), raises), fpcr, raises);
end;
