// ASL's standard library, which ASL1 releases leave out and ASL0 releases write as loops over bits.
// A function without a body is built into the compiler.

// Numbers

func UInt{N}(x : bits(N)) => integer;
func SInt{N}(x : bits(N)) => integer;
func Min(a : integer, b : integer) => integer;
func Max(a : integer, b : integer) => integer;
func FloorLog2(x : integer) => integer;

func Int{N}(x : bits(N), unsigned : boolean) => integer
begin return if unsigned then UInt(x) else SInt(x); end;

func Abs(x : integer) => integer begin return if x < 0 then -x else x; end;
func IsEven(x : integer) => boolean begin return x[0] == '0'; end;
func IsOdd(x : integer) => boolean begin return x[0] == '1'; end;
func Log2(x : integer) => integer begin return FloorLog2(x); end;
func CeilLog2(x : integer) => integer begin return FloorLog2(x - 1) + 1; end;
func FloorPow2(x : integer) => integer begin return if x < 1 then 0 else 1 << FloorLog2(x); end;
func CeilPow2(x : integer) => integer begin return 1 << CeilLog2(Max(x, 1)); end;
func IsPow2(x : integer) => boolean begin return x > 0 && FloorPow2(x) == x; end;

// Reals

func Real(x : integer) => real;
func RoundDown(x : real) => integer;
func ILog2(x : real) => integer;

// Rounds to odd, so that rounding the result again to fewer bits is as good as rounding once.
func SqrtRounded(x : real, fraction : integer) => real;
func Sqrt(x : real) => real begin return SqrtRounded(x, 120); end;

func RoundUp(x : real) => integer begin return -RoundDown(-x); end;
func RoundTowardsZero(x : real) => integer
begin return if x < 0.0 then RoundUp(x) else RoundDown(x); end;
func Abs(x : real) => real begin return if x < 0.0 then -x else x; end;
func Min(a : real, b : real) => real begin return if b < a then b else a; end;
func Max(a : real, b : real) => real begin return if b > a then b else a; end;

// Making bit strings. ASL0 passes a width as an argument where ASL1 puts it in braces.

func Zeros{N}() => bits(N) begin return 0[0+:N]; end;
func Zeros(N : integer) => bits(N) begin return Zeros{N}; end;
func Ones{N}() => bits(N) begin return NOT Zeros{N}; end;
func Ones(N : integer) => bits(N) begin return Ones{N}; end;

func Replicate{N, M}(x : bits(M)) => bits(N);
func Replicate{M}(x : bits(M), count : integer) => bits(M * count)
begin return Replicate{M * count}(x); end;

func ZeroExtend{N, M}(x : bits(M)) => bits(N) begin return Zeros{N - M} :: x; end;
func ZeroExtend{M}(x : bits(M), N : integer) => bits(N) begin return ZeroExtend{N}(x); end;

func SignExtend{N, M}(x : bits(M)) => bits(N)
begin
    // Naming the added bits refuses a result that is narrower than x.
    var added : bits(N - M);
    return SInt(x)[0+:N];
end;

func SignExtend{M}(x : bits(M), N : integer) => bits(N) begin return SignExtend{N}(x); end;

func Extend{N, M}(x : bits(M), unsigned : boolean) => bits(N)
begin return if unsigned then ZeroExtend{N}(x) else SignExtend{N}(x); end;
func Extend{M}(x : bits(M), N : integer, unsigned : boolean) => bits(N)
begin return Extend{N}(x, unsigned); end;

// Looking at bit strings

func BitCount{N}(x : bits(N)) => integer;
func HighestSetBit{N}(x : bits(N)) => integer;
func LowestSetBit{N}(x : bits(N)) => integer;

func HighestSetBitNZ{N}(x : bits(N)) => integer begin return Max(HighestSetBit(x), 0); end;
func LowestSetBitNZ{N}(x : bits(N)) => integer begin return Min(LowestSetBit(x), N - 1); end;
func CountLeadingZeroBits{N}(x : bits(N)) => integer begin return N - 1 - HighestSetBit(x); end;
func CountLeadingSignBits{N}(x : bits(N)) => integer
begin return CountLeadingZeroBits(x XOR ASR(x, 1)) - 1; end;

func Len{N}(x : bits(N)) => integer begin return N; end;
func IsZero{N}(x : bits(N)) => boolean begin return x == Zeros{N}; end;
func IsOnes{N}(x : bits(N)) => boolean begin return x == Ones{N}; end;
func IsZeroBit{N}(x : bits(N)) => bit begin return if IsZero(x) then '1' else '0'; end;

accessor Elem{N}(&vector : bits(N), index : integer, size : integer) <=> value : bits(size)
begin
    getter return vector[index*:size]; end;
    setter vector[index*:size] = value; end;
end;

// Shifts. No amount is negative, and saying so lets the compiler use machine shifts.

func LSL{N}(x : bits(N), by : integer) => bits(N)
begin return (UInt(x) << Min(Max(by, 0), N))[0+:N]; end;
func LSR{N}(x : bits(N), by : integer) => bits(N)
begin return (UInt(x) >> Min(Max(by, 0), N))[0+:N]; end;
func ASR{N}(x : bits(N), by : integer) => bits(N)
begin return (SInt(x) >> Min(Max(by, 0), N))[0+:N]; end;

func ROR{N}(x : bits(N), by : integer) => bits(N)
begin
    let turn = by MOD N;
    return LSR(x, turn) OR LSL(x, N - turn);
end;

func ROL{N}(x : bits(N), by : integer) => bits(N) begin return ROR(x, N - by MOD N); end;

// These also give the last bit that was shifted out.
func LSL_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin return (LSL(x, by), LSL(x, by - 1)[N-1]); end;
func LSR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin return (LSR(x, by), LSR(x, by - 1)[0]); end;
func ASR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin return (ASR(x, by), ASR(x, by - 1)[0]); end;
func ROR_C{N}(x : bits(N), by : integer) => (bits(N), bit)
begin return (ROR(x, by), ROR(x, by)[N-1]); end;

// Alignment, to a size or to a power of two

func AlignDownSize(x : integer, size : integer) => integer begin return x - x MOD size; end;
func AlignUpSize(x : integer, size : integer) => integer
begin return AlignDownSize(x + size - 1, size); end;
func IsAlignedSize(x : integer, size : integer) => boolean begin return x MOD size == 0; end;

func AlignDownSize{N}(x : bits(N), size : integer) => bits(N)
begin return AlignDownSize(UInt(x), size)[0+:N]; end;
func AlignUpSize{N}(x : bits(N), size : integer) => bits(N)
begin return AlignUpSize(UInt(x), size)[0+:N]; end;
func IsAlignedSize{N}(x : bits(N), size : integer) => boolean
begin return IsAlignedSize(UInt(x), size); end;

func AlignDownP2{N}(x : bits(N), power : integer) => bits(N)
begin return AlignDownSize(x, 1 << power); end;
func AlignUpP2{N}(x : bits(N), power : integer) => bits(N)
begin return AlignUpSize(x, 1 << power); end;
func IsAlignedP2{N}(x : bits(N), power : integer) => boolean
begin return IsAlignedSize(x, 1 << power); end;

func Align(x : integer, size : integer) => integer begin return AlignDownSize(x, size); end;
func Align{N}(x : bits(N), size : integer) => bits(N) begin return AlignDownSize(x, size); end;
func IsAligned(x : integer, size : integer) => boolean begin return IsAlignedSize(x, size); end;
func IsAligned{N}(x : bits(N), size : integer) => boolean begin return IsAlignedSize(x, size); end;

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
func IsDefined(name : string) => boolean;
// Compares with a label that a release may not have.
func LabelIs(value : AnyLabel, name : string) => boolean;
// Whether the package is being generated with this feature.
func FeatureSelected(feature : Feature) => boolean;
// The value itself, except that it has no say in whether a word decodes.
func StateDependent(value : boolean) => boolean;
func StateDependent{N}(value : bits(N)) => bits(N);
