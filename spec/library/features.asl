// Feature gates, for decode pseudocode.

func Needs(feature : Feature)
begin
    if !IsFeatureImplemented(feature) then Undefined(); end;
end;

func NeedsEither(first : Feature, second : Feature)
begin
    if !IsFeatureImplemented(first) then Needs(second); end;
end;
