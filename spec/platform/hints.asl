// One processor that runs in order, with no interrupts, trace or profiling: barriers have nothing
// to order, and every wait is over at once.

// After 2025-09, DMB has no domain and DSB has a scope of another type in its place.
func DataMemoryBarrier(domain : AnyLabel, kinds : AnyLabel) begin pass; end;
func DataMemoryBarrier(kinds : AnyLabel) begin pass; end;
func DataSynchronizationBarrier(reach : AnyLabel, kinds : AnyLabel, nXS : boolean) begin pass; end;
func InstructionSynchronizationBarrier() begin pass; end;
func SpeculationBarrier() begin pass; end;
func ConsumptionOfSpeculativeDataBarrier() begin pass; end;
func SpeculativeStoreBypassBarrierToVA() begin pass; end;
func SpeculativeStoreBypassBarrierToPA() begin pass; end;
func ProfilingSynchronizationBarrier() begin pass; end;
func TraceSynchronizationBarrier() begin pass; end;
func GCSSynchronizationBarrier() begin pass; end;

func SynchronizeErrors() begin pass; end;
func AArch64_ESBOperation() begin pass; end;
func AArch64_vESBOperation() begin pass; end;
func AArch64_dESBOperation() begin pass; end;
func TakeUnmaskedSErrorInterrupts() begin pass; end;

func Hint_Yield() begin pass; end;
func Hint_DGH() begin pass; end;
func Hint_CLRBHB() begin pass; end;
func Hint_StoreShared(once : boolean) begin pass; end;
func Hint_WFE() begin pass; end;
func Hint_WFI() begin pass; end;
func SendEvent() begin pass; end;
func SendEventLocal() begin pass; end;
func Hint_WFET(deadline : integer) begin pass; end;
func Hint_WFIT(deadline : integer) begin pass; end;

func BRBEBranchOnISB() => boolean begin return FALSE; end;
