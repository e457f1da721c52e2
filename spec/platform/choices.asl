// What the architecture leaves to the implementation, chosen as QEMU does where the pseudocode
// offers that choice.

func IsFeatureImplemented(feature : Feature) => boolean
begin
    return FeatureSelected(feature);
end;

// Register overlaps that QEMU executes are executed; it rejects the others.
func ConstrainUnpredictable(which : Unpredictable) => Constraint
begin
    if LabelIs(which, "Unpredictable_WBOVERLAPLD") then return Constraint_WBSUPPRESS; end;
    if LabelIs(which, "Unpredictable_WBOVERLAPST") then return Constraint_NONE; end;
    if (LabelIs(which, "Unpredictable_LDPOVERLAP") || LabelIs(which, "Unpredictable_DATAOVERLAP") ||
        LabelIs(which, "Unpredictable_BASEOVERLAP")) then
        return Constraint_UNKNOWN;
    end;
    // A release's own test of a yes-or-no choice asks here.
    if which IN {Unpredictable_CHECKSPNONEACTIVE, Unpredictable_SVELDNFDATA, Unpredictable_SVELDNFZERO,
                 Unpredictable_NONFAULT, Unpredictable_SVEZEROUPPER} then
        return if ConstrainUnpredictableBool(which) then Constraint_TRUE else Constraint_FALSE;
    end;
    return Constraint_UNDEF;
end;

// A non-faulting load gives what it could read, and zero from the first element that it could not.
func ConstrainUnpredictableBool(which : Unpredictable) => boolean
begin
    if LabelIs(which, "Unpredictable_CHECKSPNONEACTIVE") then return Cpu_checkSpWhenNoneActive; end;
    return (LabelIs(which, "Unpredictable_SVELDNFDATA") ||
            LabelIs(which, "Unpredictable_SVELDNFZERO"));
end;

// Any optional behaviour that is not named here is absent.
func ImpDefBool(choice : string) => boolean
begin
    return choice == "CPY in the forward direction";
end;
