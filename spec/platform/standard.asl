// ASL's standard library, which ASL1 releases leave out and ASL0 releases write as loops over bits.
// A function without a body is built into the compiler. The assertions that open a function, and
// the constraints of its arguments, are checked where a user's code calls it.

// Numbers

pure func UInt{N}(x : bits(N)) => integer{0..2^N - 1};
pure func SInt{N}(x : bits(N))
    => integer{(if N == 0 then 0 else -(2^(N - 1)))..(if N == 0 then 0 else 2^(N - 1) - 1)};
pure func Min(a : integer, b : integer) => integer;
pure func Max(a : integer, b : integer) => integer;
pure func FloorLog2(x : integer) => integer;

pure func Int{N}(x : bits(N), unsigned : boolean) => integer
begin return if unsigned then UInt(x) else SInt(x); end;

pure func Abs(x : integer) => integer begin return if x < 0 then -x else x; end;
pure func IsEven(x : integer) => boolean begin return x[0] == '0'; end;
pure func IsOdd(x : integer) => boolean begin return x[0] == '1'; end;
pure func Log2(x : integer) => integer begin assert x > 0; return FloorLog2(x); end;
pure func CeilLog2(x : integer) => integer begin assert x > 0; return FloorLog2(x - 1) + 1; end;
pure func FloorPow2(x : integer) => integer
begin assert x > 0; return if x < 1 then 0 else 1 << FloorLog2(x); end;
pure func CeilPow2(x : integer) => integer
begin assert x >= 0; return 1 << CeilLog2(Max(x, 1)); end;
pure func IsPow2(x : integer) => boolean begin return x > 0 && FloorPow2(x) == x; end;

// Reals

pure func Real(x : integer) => real;
pure func RoundDown(x : real) => integer;
pure func ILog2(x : real) => integer;

// Rounds to odd, so that rounding the result again to fewer bits is as good as rounding once.
pure func SqrtRounded(x : real, fraction : integer) => real;
pure func Sqrt(x : real) => real begin assert x >= 0.0; return SqrtRounded(x, 120); end;

pure func RoundUp(x : real) => integer begin return -RoundDown(-x); end;
pure func RoundTowardsZero(x : real) => integer
begin return if x < 0.0 then RoundUp(x) else RoundDown(x); end;
pure func Abs(x : real) => real begin return if x < 0.0 then -x else x; end;
pure func Min(a : real, b : real) => real begin return if b < a then b else a; end;
pure func Max(a : real, b : real) => real begin return if b > a then b else a; end;

// Making bit strings. ASL0 passes a width as an argument where ASL1 puts it in braces.

pure func Zeros{N}() => bits(N) begin return 0[0+:N]; end;
pure func Zeros(N : integer) => bits(N) begin return Zeros{N}; end;
pure func Ones{N}() => bits(N) begin return NOT Zeros{N}; end;
pure func Ones(N : integer) => bits(N) begin return Ones{N}; end;

pure func ReplicateBit{N}(zero : boolean) => bits(N)
begin return (if zero then 0 else -1)[0+:N]; end;

pure func Replicate{N, M}(x : bits(M)) => bits(N);
pure func Replicate{M}(x : bits(M), count : integer) => bits(M * count)
begin assert count >= 0; return Replicate{M * count}(x); end;

pure func ZeroExtend{N, M}(x : bits(M)) => bits(N)
begin assert M <= N; return Zeros{N - M} :: x; end;
pure func ZeroExtend{M}(x : bits(M), N : integer) => bits(N)
begin assert M <= N; return ZeroExtend{N}(x); end;

pure func SignExtend{N, M}(x : bits(M)) => bits(N)
begin
    assert 0 < M && M <= N;
    // Naming the added bits refuses a result that is narrower than x.
    var added : bits(N - M);
    return SInt(x)[0+:N];
end;

pure func SignExtend{M}(x : bits(M), N : integer) => bits(N)
begin assert 0 < M && M <= N; return SignExtend{N}(x); end;

pure func Extend{N, M}(x : bits(M), unsigned : boolean) => bits(N)
begin assert M <= N; return if unsigned then ZeroExtend{N}(x) else SignExtend{N}(x); end;
pure func Extend{M}(x : bits(M), N : integer, unsigned : boolean) => bits(N)
begin assert M <= N; return Extend{N}(x, unsigned); end;

// Looking at bit strings

pure func BitCount{N}(x : bits(N)) => integer{0..N};
pure func HighestSetBit{N}(x : bits(N)) => integer{-1..N - 1};
pure func LowestSetBit{N}(x : bits(N)) => integer{0..N};

pure func HighestSetBitNZ{N}(x : bits(N)) => integer{0..N - 1}
begin assert !IsZero(x); return Max(HighestSetBit(x), 0); end;
pure func LowestSetBitNZ{N}(x : bits(N)) => integer{0..N - 1}
begin assert !IsZero(x); return Min(LowestSetBit(x), N - 1); end;
pure func CountLeadingZeroBits{N}(x : bits(N)) => integer{0..N}
begin return N - 1 - HighestSetBit(x); end;
pure func CountLeadingSignBits{N}(x : bits(N)) => integer{0..N - 1}
begin assert N > 0; return CountLeadingZeroBits(x XOR ASR(x, 1)) - 1; end;

pure func Len{N}(x : bits(N)) => integer{N} begin return N; end;
pure func IsZero{N}(x : bits(N)) => boolean begin return x == Zeros{N}; end;
pure func IsOnes{N}(x : bits(N)) => boolean begin return x == Ones{N}; end;
pure func IsZeroBit{N}(x : bits(N)) => bit begin return if IsZero(x) then '1' else '0'; end;

accessor Elem{N}(&vector : bits(N), index : integer, size : integer) <=> value : bits(size)
begin
    pure getter
        assert 0 <= index && (index + 1) * size <= N;
        return vector[index*:size];
    end;
    setter
        assert 0 <= index && (index + 1) * size <= N;
        vector[index*:size] = value;
    end;
end;

// Shifts. No amount is negative, and saying so lets the compiler use machine shifts.

pure func LSL{N}(x : bits(N), by : integer) => bits(N)
begin assert by >= 0; return (UInt(x) << Min(Max(by, 0), N))[0+:N]; end;
pure func LSR{N}(x : bits(N), by : integer) => bits(N)
begin assert by >= 0; return (UInt(x) >> Min(Max(by, 0), N))[0+:N]; end;
pure func ASR{N}(x : bits(N), by : integer) => bits(N)
begin assert by >= 0; return (SInt(x) >> Min(Max(by, 0), N))[0+:N]; end;

pure func ROR{N}(x : bits(N), by : integer) => bits(N)
begin
    assert by >= 0;
    let turn = by MOD Max(N, 1);
    return LSR(x, turn) OR LSL(x, N - turn);
end;

pure func ROL{N}(x : bits(N), by : integer) => bits(N)
begin assert by >= 0; return ROR(x, N - by MOD Max(N, 1)); end;

// These also give the last bit that was shifted out.
pure func LSL_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin assert by > 0; return (LSL(x, by), if N == 0 then '0' else LSL(x, by - 1)[N-1]); end;
pure func LSR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin assert by > 0; return (LSR(x, by), if N == 0 then '0' else LSR(x, by - 1)[0]); end;
pure func ASR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin assert by > 0 && N > 0; return (ASR(x, by), ASR(x, by - 1)[0]); end;
pure func ROR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin assert by > 0; return (ROR(x, by), if N == 0 then '0' else ROR(x, by)[N-1]); end;
pure func ROL_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin assert by > 0; return (ROL(x, by), if N == 0 then '0' else ROL(x, by)[0]); end;

// Alignment to a size

pure func AlignDownSize(x : integer, size : integer) => integer
begin assert x >= 0 && size > 0; return x - x MOD size; end;
pure func AlignUpSize(x : integer, size : integer) => integer
begin assert x >= 0 && size > 0; return AlignDownSize(x + size - 1, size); end;
pure func IsAlignedSize(x : integer, size : integer) => boolean
begin assert size > 0; return x MOD size == 0; end;

pure func AlignDownSize{N}(x : bits(N), size : integer{1..2^N}) => bits(N)
begin return AlignDownSize(UInt(x), size)[0+:N]; end;
pure func AlignUpSize{N}(x : bits(N), size : integer{1..2^N}) => bits(N)
begin return AlignUpSize(UInt(x), size)[0+:N]; end;
pure func IsAlignedSize{N}(x : bits(N), size : integer{1..2^N}) => boolean
begin return IsAlignedSize(UInt(x), size); end;

// The names of ASL0
pure func Align(x : integer, size : integer) => integer
begin assert size > 0; return AlignDownSize(x, size); end;
pure func Align{N}(x : bits(N), size : integer) => bits(N)
begin assert size > 0; return AlignDownSize(x, size); end;
pure func IsAligned(x : integer, size : integer) => boolean
begin assert size > 0; return IsAlignedSize(x, size); end;
pure func IsAligned{N}(x : bits(N), size : integer) => boolean
begin assert size > 0; return IsAlignedSize(x, size); end;

// Alignment to a power of two

pure func AlignDownP2(x : integer, power : integer) => integer
begin assert x >= 0 && power >= 0; return AlignDownSize(x, 1 << power); end;
pure func AlignUpP2(x : integer, power : integer) => integer
begin assert x >= 0 && power >= 0; return AlignUpSize(x, 1 << power); end;
pure func IsAlignedP2(x : integer, power : integer) => boolean
begin assert power >= 0; return IsAlignedSize(x, 1 << power); end;

pure func AlignDownP2{N}(x : bits(N), power : integer{0..N}) => bits(N)
begin return AlignDownSize(x, 1 << power); end;
pure func AlignUpP2{N}(x : bits(N), power : integer{0..N}) => bits(N)
begin return AlignUpSize(x, 1 << power); end;
pure func IsAlignedP2{N}(x : bits(N), power : integer{0..N}) => boolean
begin return IsAlignedSize(x, 1 << power); end;

pure func AlignDown{N}(x : bits(N), power : integer{1..N}) => bits(N)
begin return AlignDownP2(x, power); end;
pure func AlignUp{N}(x : bits(N), power : integer{1..N}) => bits(N)
begin return AlignUpP2(x, power); end;

// Ways to end an instruction

func Undefined();
func See(other : string);
func EndOfInstruction();
func Unreachable();
func UnpredictableStop();
func ImpDefStop(what : string);
// Stands for pseudocode that could not be read. What reaches it is left out, with this cause.
func Unavailable(cause : string);

// Questions that the compiler answers

// Whether any layer has a function, global, type or label of this name.
pure func IsDefined(name : string) => boolean;
// Compares with a label that a release may not have.
pure func LabelIs(value : AnyLabel, name : string) => boolean;
// Whether the package is being generated with this feature.
pure func FeatureSelected(feature : Feature) => boolean;
// The value itself, except that it has no say in whether a word decodes.
pure func StateDependent(value : boolean) => boolean;
pure func StateDependent{N}(value : bits(N)) => bits(N);
