// FSCALE's exponent can be 2^63, and ASL0 releases normalise a real one doubling at a time.
// From this bound on, every finite number has already overflowed or rounded to the same tiny result.
func FPScale{N}(op : bits(N), scale : integer, fpcr : FPCR_Type) => bits(N)
begin
    let bound = if N == 64 then 2200 else 300;
    return Overridden_FPScale{N}(op, Max(-bound, Min(scale, bound)), fpcr);
end;
