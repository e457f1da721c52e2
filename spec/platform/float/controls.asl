// What FPCR asks for, and what FPSR is told. Nothing traps, so the enable bits are not read.

// The first four are in the order of FPCR.RMode.
type FPRounding of enumeration {
    FPRounding_TIEEVEN, FPRounding_POSINF, FPRounding_NEGINF, FPRounding_ZERO,
    FPRounding_TIEAWAY, FPRounding_ODD
};

type FPExc of enumeration {
    FPExc_InvalidOp, FPExc_DivideByZero, FPExc_Overflow, FPExc_Underflow, FPExc_Inexact,
    FPExc_InputDenorm
};

func FPDecodeRounding(mode : bits(2)) => FPRounding
begin
    case mode of
        when '00' => return FPRounding_TIEEVEN;
        when '01' => return FPRounding_POSINF;
        when '10' => return FPRounding_NEGINF;
        when '11' => return FPRounding_ZERO;
    end;
end;

func FPRoundingMode(fpcr : FPCR_Type) => FPRounding begin return FPDecodeRounding(fpcr.RMode); end;

func IeeeRoundsDown(fpcr : FPCR_Type) => boolean begin return fpcr.RMode == '10'; end;

// FPCR.AH asks for x86's treatment of NaNs, denormals and underflow.
func IeeeIsAlternate(fpcr : FPCR_Type) => boolean
begin
    return IsFeatureImplemented(FEAT_AFP) && fpcr.AH == '1';
end;

// Whether a scalar result leaves the rest of its register to an operand, instead of clearing it.
func IsMerging(fpcr : FPCR_Type) => boolean
begin
    if !IsFeatureImplemented(FEAT_AFP) || fpcr.NEP == '0' then return FALSE; end;
    return !IsFeatureImplemented(FEAT_SME) || PSTATE.SM == '0' || IsFullA64Enabled();
end;

// With FPCR.AH, estimates and BFloat16 flush denormals, round to nearest and raise nothing.
func IeeeRelaxed(fpcr : FPCR_Type) => FPCR_Type
begin
    var controls = fpcr;
    if IeeeIsAlternate(fpcr) then controls.[FZ, FIZ, RMode] = '1100'; end;
    return controls;
end;

func IeeeUnflushed(fpcr : FPCR_Type) => FPCR_Type
begin
    var controls = fpcr;
    controls.[FZ, FZ16, FIZ] = '000';
    return controls;
end;

func IeeeRaiseIf(happened : boolean, kind : FPExc)
begin
    if happened then SetCumulativeFlag(kind); end;
end;
