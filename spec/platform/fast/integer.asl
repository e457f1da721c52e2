// Arm finds the flags by comparing with sums of 65 bits, which no machine register holds.
// The top bits of the operands and of the sum tell the same.
func AddWithCarry{N}(x : bits(N), y : bits(N), carry : bit) => (bits(N), bits(4))
begin
    let sum = x + y + UInt(carry);
    let (a, b, negative) = (x[N-1], y[N-1], sum[N-1]);
    let carried = (a AND b) OR ((a OR b) AND NOT negative);
    let overflowed = (a XOR negative) AND (b XOR negative);
    return (sum, negative :: IsZeroBit(sum) :: carried :: overflowed);
end;
