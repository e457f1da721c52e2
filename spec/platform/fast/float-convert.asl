// Conversions on the host's floating point (runtime/asl/floatcast.ts), for speed. See float.asl.
// The pattern that declines is a NaN, so it passes through a chain of natives.

pure func Native_floatcast_widen(op : bits(32)) => bits(64);
pure func Native_floatcast_narrow(op : bits(64), may_round : boolean) => bits(32);
pure func Native_floatcast_roundToIntegral(op : bits(64), rounding : FPRounding,
                                           may_round : boolean) => bits(64);
pure func Native_floatcast_toFixed32(op : bits(64), fbits : integer{0..64}, unsigned : boolean,
                                     rounding : FPRounding, may_round : boolean) => bits(32);
pure func Native_floatcast_toFixed64(op : bits(64), fbits : integer{0..64}, unsigned : boolean,
                                     rounding : FPRounding, may_round : boolean) => bits(64);
pure func Native_floatcast_fromFixed32(op : bits(32), fbits : integer{0..64},
                                       unsigned : boolean) => bits(64);
pure func Native_floatcast_fromFixed64(op : bits(64), fbits : integer{0..64}, unsigned : boolean,
                                       may_round : boolean) => bits(64);

func FastFloat_ToDouble{N}(op : bits(N)) => bits(64)
begin
    if N == 32 then return Native_floatcast_widen(op); else return op; end;
end;

func FastFloat_FromDouble{N}(op : bits(64), may_round : boolean) => bits(N)
begin
    if N == 32 then return Native_floatcast_narrow(op, may_round); else return op; end;
end;

func FPConvert{M, N}(op : bits(N), fpcr : FPCR_Type, rounding : FPRounding) => bits(M)
begin
    if M >= 32 && N >= 32 then
        let may_round = rounding == FPRounding_TIEEVEN && FastFloat_MayRound(fpcr);
        let result = FastFloat_FromDouble{M}(FastFloat_ToDouble{N}(op), may_round);
        if !FastFloat_Declined{M}(result) then return result; end;
    end;
    return Overridden_FPConvert{M, N}(op, fpcr, rounding);
end;

func FPRoundInt{N}(op : bits(N), fpcr : FPCR_Type, rounding : FPRounding, exact : boolean) => bits(N)
begin
    if N >= 32 then
        let may_round = !exact || FastFloat_MayRound(fpcr);
        let whole = Native_floatcast_roundToIntegral(FastFloat_ToDouble{N}(op), rounding, may_round);
        let result = FastFloat_FromDouble{N}(whole, FALSE);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FPRoundInt{N}(op, fpcr, rounding, exact);
end;

func FPToFixed{M, N}(op : bits(N), fbits : integer, unsigned : boolean, fpcr : FPCR_Type,
                     rounding : FPRounding) => bits(M)
begin
    if M >= 32 && N >= 32 then
        let value = FastFloat_ToDouble{N}(op);
        let may_round = FastFloat_MayRound(fpcr);
        let result : bits(M) =
            if M == 32 then Native_floatcast_toFixed32(value, fbits, unsigned, rounding, may_round)
            else Native_floatcast_toFixed64(value, fbits, unsigned, rounding, may_round);
        if !FastFloat_Declined{M}(result) then return result; end;
    end;
    return Overridden_FPToFixed{M, N}(op, fbits, unsigned, fpcr, rounding);
end;

func FixedToFP{N, M}(op : bits(M), fbits : integer, unsigned : boolean, fpcr : FPCR_Type,
                     rounding : FPRounding) => bits(N)
begin
    if M >= 32 && N >= 32 then
        let may_round = rounding == FPRounding_TIEEVEN && FastFloat_MayRound(fpcr);
        // On the way to a single the double must be exact, or the value would be rounded twice.
        let value : bits(64) =
            if M == 32 then Native_floatcast_fromFixed32(op, fbits, unsigned)
            else Native_floatcast_fromFixed64(op, fbits, unsigned, may_round && N == 64);
        let result = FastFloat_FromDouble{N}(value, may_round);
        if !FastFloat_Declined{N}(result) then return result; end;
    end;
    return Overridden_FixedToFP{N, M}(op, fbits, unsigned, fpcr, rounding);
end;
