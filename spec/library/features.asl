// Feature gates.

func Needs(feature : Feature)
begin
    if !IsFeatureImplemented(feature) then Undefined(); end;
end;

func NeedsEither(first : Feature, second : Feature)
begin
    if !IsFeatureImplemented(first) then Needs(second); end;
end;

// For an instruction that `feature` adds to SVE2 and to SME2.
func NeedsScalableForm(feature : Feature)
begin
    NeedsEither(FEAT_SVE2, FEAT_SME2);
    Needs(feature);
end;

// The enable check of an SVE instruction that is legal in streaming mode only with `streaming`.
func CheckScalableFormEnabled(streaming : Feature)
begin
    CheckSVEEnabled();
    if !IsFeatureImplemented(streaming) then CheckNonStreamingSVEEnabled(); end;
end;
