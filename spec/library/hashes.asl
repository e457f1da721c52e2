// Pieces of the hash functions: SHA-1 and SHA-2 (FIPS 180-4), and SM3 (GB/T 32905).

// Lowest first.
func WordsOf(vector : bits(128)) => (bits(32), bits(32), bits(32), bits(32))
begin
    return (vector[0*:32], vector[1*:32], vector[2*:32], vector[3*:32]);
end;

func DoublewordsOf(vector : bits(128)) => (bits(64), bits(64))
begin
    return (vector[0*:64], vector[1*:64]);
end;

func BitwiseChoice{width}(chooser : bits(width), ifSet : bits(width),
                          ifClear : bits(width)) => bits(width)
begin
    return (chooser AND ifSet) OR (ifClear AND NOT chooser);
end;

func BitwiseMajority{width}(x : bits(width), y : bits(width), z : bits(width)) => bits(width)
begin
    return (x AND y) OR (z AND (x OR y));
end;

// SM3's permutations P0 and P1, and the mixing of SM4's keys.
func WithTwoRotations(x : bits(32), first : integer, second : integer) => bits(32)
begin
    return x XOR ROL(x, first) XOR ROL(x, second);
end;

// Words of 32 bits are SHA-256's, and those of 64 are SHA-512's. This is a round's T2.
func Sha2FromA{width}(a : bits(width), b : bits(width), c : bits(width)) => bits(width)
begin
    let sigma = if width == 32 then ROR(a, 2) XOR ROR(a, 13) XOR ROR(a, 22)
                else ROR(a, 28) XOR ROR(a, 34) XOR ROR(a, 39);
    return sigma + BitwiseMajority{width}(a, b, c);
end;

// A round's T1, less `h`, the constant and the word of the schedule.
func Sha2FromE{width}(e : bits(width), f : bits(width), g : bits(width)) => bits(width)
begin
    let sigma = if width == 32 then ROR(e, 6) XOR ROR(e, 11) XOR ROR(e, 25)
                else ROR(e, 14) XOR ROR(e, 18) XOR ROR(e, 41);
    return sigma + BitwiseChoice{width}(e, f, g);
end;

func Sha2Sigma0{width}(x : bits(width)) => bits(width)
begin
    return if width == 32 then ROR(x, 7) XOR ROR(x, 18) XOR LSR(x, 3)
           else ROR(x, 1) XOR ROR(x, 8) XOR LSR(x, 7);
end;

func Sha2Sigma1{width}(x : bits(width)) => bits(width)
begin
    return if width == 32 then ROR(x, 17) XOR ROR(x, 19) XOR LSR(x, 10)
           else ROR(x, 19) XOR ROR(x, 61) XOR LSR(x, 6);
end;

// Each of the oldest words of the schedule, plus sigma 0 of the one after it.
func Sha2ScheduleBegun(oldest : bits(128), next : bits(128), width : integer{32, 64}) => bits(128)
begin
    var words = Zeros{128};
    for i = 0 to (128 DIV width) - 1 do
        let following = JoinedLane{width}(oldest, next, 128 DIV width, i + 1);
        words[i*:width] = oldest[i*:width] + Sha2Sigma0{width}(following);
    end;
    return words;
end;
