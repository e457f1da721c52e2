// The release's helpers that the platform calls, as it calls them. A release that orders the
// arguments otherwise is followed by their names.

func MemAtomicFP{N}(modop : MemAtomicOp, op1 : bits(N), op2 : bits(N)) => bits(N);
func RCWCheck{N}(old : bits(N), new : bits(N), soft : boolean) => bits(4);

// Tools that extract a library take this function's shifts for brackets, and then it does not parse.
func RShr(number : integer, places : integer, nearest : boolean) => integer
begin
    let half = if nearest then 1 << (places - 1) else 0;
    return (number + half) >> places;
end;
