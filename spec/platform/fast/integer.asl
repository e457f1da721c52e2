// Arm finds the flags by comparing with sums of 65 bits, which no machine register holds.
// A sum that wrapped is less than an operand, and the top bits tell of overflow.
func AddWithCarry{N}(x : bits(N), y : bits(N), carry : bit) => (bits(N), bits(4))
begin
    let sum = x + y + UInt(carry);
    let (a, b, negative) = (x[N-1], y[N-1], sum[N-1]);
    let wrapped = if carry == '1' then UInt(sum) <= UInt(x) else UInt(sum) < UInt(x);
    let carried = if wrapped then '1' else '0';
    let overflowed = (a XOR negative) AND (b XOR negative);
    return (sum, negative :: IsZeroBit(sum) :: carried :: overflowed);
end;

// The release moves one element at a time. The bytes of a general register need no loop.
func Reverse{N}(value : bits(N), size : integer) => bits(N)
begin
    if N == 32 && size == 8 then return FastBytesReversed(value[31:0])[0+:N]; end;
    if N == 64 && size == 8 then
        return (FastBytesReversed(value[31:0]) :: FastBytesReversed(value[63:32]))[0+:N];
    end;
    return Overridden_Reverse{N}(value, size);
end;

func FastBytesReversed(value : bits(32)) => bits(32)
begin
    return value[7:0, 15:8, 23:16, 31:24];
end;
