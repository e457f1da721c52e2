// What decode pseudocode and alias conditions call, for pages that come without their shared
// pseudocode. It serves `generate --no-execute` alone, so only two things count: which words are
// undefined, and which alias is preferred. The enumerations are gathered from the pages.

constant LOG2_TAG_GRANULE : integer = 4;

type ShiftType of enumeration {ShiftType_LSL, ShiftType_LSR, ShiftType_ASR, ShiftType_ROR};
type ExtendType of enumeration {ExtendType_UXTX};
type FPRounding of enumeration {FPRounding_TIEEVEN};
type PACInstType of enumeration {PACIxSP, PACIxSPPC};

type CPYParams of record { stage : AnyLabel, d : integer, s : integer, n : integer };
type SETParams of record { stage : AnyLabel, d : integer, s : integer, n : integer, is_setg : boolean };

// Values that only an operation reads. `StateDependent` keeps them from deciding anything.

func Undecided{N}() => bits(N) begin return StateDependent(Zeros{N}); end;

func AdvSIMDExpandImm(op : bit, cmode : bits(4), imm8 : bits(8)) => bits(64)
begin return Undecided{64}; end;
func VFPExpandImm{N}(imm8 : bits(8)) => bits(N) begin return Undecided{N}; end;
func FPPointFive{N}(sign : bit) => bits(N) begin return Undecided{N}; end;
func FPOne{N}(sign : bit) => bits(N) begin return Undecided{N}; end;
func FPTwo{N}(sign : bit) => bits(N) begin return Undecided{N}; end;
func VFPExpandImm(imm8 : bits(8), N : integer) => bits(N) begin return Undecided{N}; end;
func FPPointFive(sign : bit, N : integer) => bits(N) begin return Undecided{N}; end;
func FPOne(sign : bit, N : integer) => bits(N) begin return Undecided{N}; end;
func FPTwo(sign : bit, N : integer) => bits(N) begin return Undecided{N}; end;

func DecodeRegExtend(option : bits(3)) => ExtendType begin return ARBITRARY : ExtendType; end;
func FPDecodeRounding(mode : bits(2)) => FPRounding begin return ARBITRARY : FPRounding; end;
func FPRoundingMode(fpcr : FPCR_Type) => FPRounding begin return ARBITRARY : FPRounding; end;

func DecodeShift(kind : bits(2)) => ShiftType
begin
    if kind[1] == '0' then return if kind[0] == '0' then ShiftType_LSL else ShiftType_LSR; end;
    return if kind[0] == '0' then ShiftType_ASR else ShiftType_ROR;
end;

// Features

func MaxImplementedAnyVL() => integer begin return MaxImplementedVL(); end;

func InEitherMode(plain : Feature, streaming : Feature) => boolean
begin
    return (IsFeatureImplemented(streaming) ||
            (IsFeatureImplemented(plain) && IsFeatureImplemented(FEAT_SVE2)));
end;

func HaveSVE2FP8DOT2() => boolean begin return InEitherMode(FEAT_FP8DOT2, FEAT_SSVE_FP8DOT2); end;
func HaveSVE2FP8DOT4() => boolean begin return InEitherMode(FEAT_FP8DOT4, FEAT_SSVE_FP8DOT4); end;
func HaveSVE2FP8FMA() => boolean begin return InEitherMode(FEAT_FP8FMA, FEAT_SSVE_FP8FMA); end;

func AArch64_GetMinELSecurityState(op1 : bits(3)) => (bits(2), boolean)
begin
    if op1 == '101' && !IsFeatureImplemented(FEAT_VHE) then Undefined(); end;
    return (Undecided{2}, StateDependent(FALSE));
end;

// A logical immediate is a run of ones that repeats. spec/library/integer.asl has its value.
// There is no period of one bit, and a logical immediate's run cannot fill its period.
func DecodeBitMasks{M}(N : bit, imms : bits(6), immr : bits(6),
                       logical : boolean) => (bits(M), bits(M))
begin
    if N :: imms == '0 11111x' then Undefined(); end;
    if logical && N :: imms IN {'1 111111', '0 011111', '0 101111', '0 110111', '0 111011', '0 111101'} then
        Undefined();
    end;
    return (Undecided{M}, Undecided{M});
end;

func DecodeBitMasks(N : bit, imms : bits(6), immr : bits(6), logical : boolean,
                    M : integer) => (bits(M), bits(M))
begin
    return DecodeBitMasks{M}(N, imms, immr, logical);
end;

// Aliases

// An extract is written as such unless it is an insert, a shift right or an extension.
func BFXPreferred(sf : bit, unsigned : bit, imms : bits(6), immr : bits(6)) => boolean
begin
    let (top, lowest) = (UInt(imms), UInt(immr));
    let shifts = top == (if sf == '1' then 63 else 31);
    let extends = lowest == 0 && top IN {7, 15, 31} && sf :: unsigned != '11';
    return top >= lowest && !shifts && !extends;
end;

// Whether DUP can make a value from elements of this size: a signed byte, perhaps shifted by eight.
func IsDuplicate{size}(value : bits(64)) => boolean
begin
    let element = SInt(value[size-1:0]);
    let byte = if element MOD 256 == 0 then element DIVRM 256 else element;
    return value == Replicate{64}(value[size-1:0]) && byte >= -128 && byte <= 127;
end;

func SVEMoveMaskPreferred(imm13 : bits(13)) => boolean
begin
    let value = RepeatedRun{64}(imm13[12], imm13[11:6], imm13[5:0]);
    return !(IsDuplicate{8}(value) || IsDuplicate{16}(value) || IsDuplicate{32}(value) ||
             IsDuplicate{64}(value));
end;
