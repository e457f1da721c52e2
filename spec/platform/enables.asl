// Linux turns on FP, SVE, SME and their kin for a process, so of Arm's trap controls only the
// rules of streaming mode are left.

func CheckFPEnabled64() begin pass; end;
func AArch64_CheckFPEnabled() begin pass; end;
func CheckFPMREnabled() begin pass; end;
func CheckSMEEnabled() begin pass; end;
func CheckSMEAccess() begin pass; end;
func CheckMOPSEnabled() begin pass; end;
func CheckLDST64BEnabled() begin pass; end;

func IsFullA64Enabled() => boolean
begin
    return IsFeatureImplemented(FEAT_SME_FA64) && Cpu_fa64;
end;

func RequireFullA64()
begin
    if IsFeatureImplemented(FEAT_SME) && Cpu_streaming && !IsFullA64Enabled() then
        Cpu_stop("trap", "illegal in streaming mode without FEAT_SME_FA64");
    end;
end;

func CheckFPAdvSIMDEnabled64() begin RequireFullA64(); end;
func AArch64_CheckFPAdvSIMDEnabled() begin RequireFullA64(); end;

func CheckStreamingSVEEnabled()
begin
    if !Cpu_streaming then Cpu_stop("trap", "needs streaming mode"); end;
end;

// A processor with SME alone has vectors in streaming mode only.
func CheckSVEEnabled()
begin
    if !IsFeatureImplemented(FEAT_SVE) then CheckStreamingSVEEnabled(); end;
end;

func CheckNonStreamingSVEEnabled()
begin
    CheckSVEEnabled();
    RequireFullA64();
end;

func CheckSMEAndZAEnabled()
begin
    if !Cpu_zaEnabled then Cpu_stop("trap", "needs ZA to be turned on"); end;
end;

func CheckStreamingSVEAndZAEnabled()
begin
    CheckStreamingSVEEnabled();
    CheckSMEAndZAEnabled();
end;

func CheckSMEZT0Enabled() begin CheckSMEAndZAEnabled(); end;

// These stores are for accelerators, and the process has none.
func CheckST64BVEnabled() begin Cpu_stop("trap", "stores with status are not turned on"); end;
func CheckST64BV0Enabled() begin CheckST64BVEnabled(); end;
