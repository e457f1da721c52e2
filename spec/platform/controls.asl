// The kernel's control registers, as Linux sets them for a process. Their fields outlast the
// helpers that read them, so a release's own checks work where it has renamed or reshaped those.
// A field that is not listed is not guessed: what reads it is left out.

type SCTLRType of bits(64) {
    [60] EnTP2, [56] EnALS, [55] EnAS0, [54] EnASR, [42] ATA0, [34] EnFPM, [33] MSCEn, [31] EnIA,
    [30] EnIB, [27] EnDA, [25] EE, [24] E0E, [13] EnDB, [9] UMA, [6] nAA, [4] SA0, [1] A
};

// MSR to the interrupt masks asks this, at decode, whether EL0 may.
func SCTLR_EL1() => SCTLRType
begin
    var controls : SCTLRType = Zeros{64};
    controls.[EnTP2, EnALS, EnFPM, MSCEn] = '1111';
    controls.SA0 = if Cpu_checkSpAlignment then '1' else '0';
    return StateDependent(controls);
end;

func SCTLR_ELx() => SCTLRType begin return SCTLR_EL1(); end;
func SCTLR() => SCTLRType begin return SCTLR_EL1(); end;
func SCTLR(regime : bits(2)) => SCTLRType begin return SCTLR_EL1(); end;

type CPACRType of bits(32) { [25:24] SMEN, [21:20] FPEN, [17:16] ZEN };
func CPACR_EL1() => CPACRType begin return StateDependent(0x0333_0000[31:0]); end;

type SCTLR2Type of bits(64) { [12] CPTM0, [10] CPTA0, [8] EnPACM0 };
func SCTLR2_EL1() => SCTLR2Type begin return StateDependent(Zeros{64}); end;
func IsSCTLR2EL1Enabled() => boolean begin return FALSE; end;

type GCSCRE0Type of bits(64) { [10] nTR, [9] STREn, [8] PUSHMEn, [5] RVCHKEN, [0] PCRSEL };
func GCSCRE0_EL1() => GCSCRE0Type begin return StateDependent(Zeros{64}); end;

func AArch64_SPAlignmentFault() begin Cpu_fault("misaligned stack pointer", Cpu_x[[32]]); end;
