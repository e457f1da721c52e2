// The system registers and system instructions that Linux lets a process use. Releases leave
// these to a separate download. Identification values are those of `qemu-aarch64 -cpu max`.

// The upper halves of FPCR and FPSR are reserved, so 32 bits hold them.
type FPCR_Type of bits(32) {
    [26] AHP, [25] DN, [24] FZ, [23:22] RMode, [21:20] Stride, [19] FZ16, [18:16] Len, [15] IDE,
    [13] EBF, [12] IXE, [11] UFE, [10] OFE, [9] DZE, [8] IOE, [2] NEP, [1] AH, [0] FIZ
};

type FPSR_Type of bits(32) { [27] QC, [7] IDC, [4] IXC, [3] UFC, [2] OFC, [1] DZC, [0] IOC };

type FPMR_Type of bits(64) {
    [37:32] LSCALE2, [31:24] NSCALE, [22:16] LSCALE, [15] OSC, [14] OSM, [8:6] F8D, [5:3] F8S2,
    [2:0] F8S1
};

accessor FPCR() <=> value : FPCR_Type
begin
    getter return Cpu_fpcr; end;
    setter Cpu_fpcr = value; end;
end;

accessor FPSR() <=> value : FPSR_Type
begin
    getter return Cpu_fpsr; end;
    setter Cpu_fpsr = value; end;
end;

accessor FPMR() <=> value : FPMR_Type
begin
    getter return Cpu_fpmr; end;
    setter Cpu_fpmr = value; end;
end;

// There is no clock, so that runs repeat: the counter moves on each time it is read.
var CounterTicks : bits(64);

noreturn func NoSuchSystemAccess()
begin
    Cpu_stop("undefined", "EL0 has no such system register or operation");
end;

func RequireFeature(implemented : boolean)
begin
    if !implemented then NoSuchSystemAccess(); end;
end;

// `name` is op0::op1::CRn::CRm::op2.
func ReadSystemRegister(name : bits(16)) => bits(64)
begin
    if Cpu_hooksSystemRegisters && Cpu_offerRead(name) then return Cpu_offered; end;
    case name of
        when '11 011 1101 0000 010' => // TPIDR_EL0
            return Cpu_tpidr;
        when '11 011 1101 0000 011' => // TPIDRRO_EL0
            return Zeros{64};
        when '11 011 1101 0000 101' => // TPIDR2_EL0
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            return Cpu_tpidr2;
        when '11 011 0100 0010 000' => // NZCV
            return ZeroExtend{64}(Cpu_flagN :: Cpu_flagZ :: Cpu_flagC :: Cpu_flagV :: Zeros{28});
        when '11 011 0100 0010 001' => // DAIF
            Cpu_stop("trap", "interrupt masks belong to the kernel");
        when '11 011 0100 0010 010' => // SVCR
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            return ZeroExtend{64}(PSTATE_ZA() :: PSTATE_SM());
        when '11 011 0100 0010 101' => // DIT
            RequireFeature(IsFeatureImplemented(FEAT_DIT));
            return ZeroExtend{64}(PSTATE_DIT :: Zeros{24});
        when '11 011 0100 0010 110' => // SSBS
            RequireFeature(IsFeatureImplemented(FEAT_SSBS));
            return ZeroExtend{64}(PSTATE_SSBS :: Zeros{12});
        when '11 011 0100 0010 111' => // TCO
            RequireFeature(IsFeatureImplemented(FEAT_MTE));
            return ZeroExtend{64}(PSTATE_TCO :: Zeros{25});
        when '11 011 0100 0100 000' => // FPCR
            return ZeroExtend{64}(Cpu_fpcr);
        when '11 011 0100 0100 001' => // FPSR
            return ZeroExtend{64}(Cpu_fpsr);
        when '11 011 0100 0100 010' => // FPMR
            RequireFeature(IsFeatureImplemented(FEAT_FPMR));
            return Cpu_fpmr;
        when '11 011 0000 0000 001' => // CTR_EL0
            return 0x8003_8003[63:0];
        when '11 011 0000 0000 111' => // DCZID_EL0: blocks of 512 bytes
            return 7[63:0];
        when '11 011 1110 0000 000' => // CNTFRQ_EL0
            return 62_500_000[63:0];
        when '11 011 1110 0000 x10' => // CNTVCT_EL0, CNTVCTSS_EL0
            CounterTicks = CounterTicks + 1;
            return CounterTicks;
        when '11 011 0010 0100 00x' => // RNDR, RNDRRS: with no entropy, they report failure
            RequireFeature(IsFeatureImplemented(FEAT_RNG));
            PSTATE.[N,Z,C,V] = '0100';
            return Zeros{64};
        when '11 000 0000 0000 000' => // MIDR_EL1. Linux emulates it and the next two.
            return 0xF_0510[63:0];
        when '11 000 0000 0000 101' => // MPIDR_EL1
            return 0x8000_0000[63:0];
        when '11 000 0000 0000 110' => // REVIDR_EL1
            return Zeros{64};
        when '11 000 0000 01xx xxx' =>
            Cpu_stop("unsupported", "the ID_AA64 feature registers are not modelled");
        otherwise =>
            NoSuchSystemAccess();
    end;
end;

// The trap enables are left out: they read as zero where exceptions cannot trap.
func WritableFPCRBits() => bits(32)
begin
    var writable : FPCR_Type = 0x07FF_0000[31:0];
    if IsFeatureImplemented(FEAT_AFP) then writable[2:0] = '111'; end;
    if IsFeatureImplemented(FEAT_EBF16) then writable.EBF = '1'; end;
    return writable;
end;

func WriteSystemRegister(name : bits(16), value : bits(64))
begin
    if Cpu_hooksSystemRegisters && Cpu_offerWrite(name, value) then return; end;
    case name of
        when '11 011 1101 0000 010' => // TPIDR_EL0
            Cpu_tpidr = value;
        when '11 011 1101 0000 101' => // TPIDR2_EL0
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            Cpu_tpidr2 = value;
        when '11 011 0100 0010 000' => // NZCV
            PSTATE.[N,Z,C,V] = value[31:28];
        when '11 011 0100 0010 001' => // DAIF
            Cpu_stop("trap", "interrupt masks belong to the kernel");
        when '11 011 0100 0010 010' => // SVCR
            RequireFeature(IsFeatureImplemented(FEAT_SME));
            SetPSTATE_SM(value[0]);
            SetPSTATE_ZA(value[1]);
        when '11 011 0100 0010 101' => // DIT
            RequireFeature(IsFeatureImplemented(FEAT_DIT));
            PSTATE_DIT = value[24];
        when '11 011 0100 0010 110' => // SSBS
            RequireFeature(IsFeatureImplemented(FEAT_SSBS));
            PSTATE_SSBS = value[12];
        when '11 011 0100 0010 111' => // TCO
            RequireFeature(IsFeatureImplemented(FEAT_MTE));
            PSTATE_TCO = value[25];
        when '11 011 0100 0100 000' => // FPCR
            Cpu_fpcr = value[31:0] AND WritableFPCRBits();
        when '11 011 0100 0100 001' => // FPSR
            Cpu_fpsr = value[31:0] AND 0xF800_009F[31:0];
        when '11 011 0100 0100 010' => // FPMR
            RequireFeature(IsFeatureImplemented(FEAT_FPMR));
            Cpu_fpmr = value AND 0x3F_FF7F_C1FF[63:0];
        otherwise =>
            NoSuchSystemAccess();
    end;
end;

func ZeroCacheBlock(address : bits(64))
begin
    let start = address[63:9] :: Zeros{9};
    for line = 0 to 7 do
        FlatMemory{512}(start + 64 * line, AccessFlags(FALSE, FALSE, TRUE)) = Zeros{512};
    end;
end;

// There are no caches, and the runtime notices by itself when code is written.
func SystemOperation(name : bits(16), operand : bits(64))
begin
    case name of
        when '01 011 0111 0100 001' => // DC ZVA
            ZeroCacheBlock(operand);
        when '01 011 0111 0100 100' => // DC GZVA
            RequireFeature(IsFeatureImplemented(FEAT_MTE));
            ZeroCacheBlock(operand);
        when '01 011 0111 0100 011' => // DC GVA
            RequireFeature(IsFeatureImplemented(FEAT_MTE));
            CheckGranule(operand[63:4] :: '0000');
        when '01 011 0111 0101 001', '01 011 0111 101x 001', '01 011 0111 110x 001',
             '01 011 0111 1110 001' => // IC IVAU, and the data cache's cleans by address
            pass;
        when '01 011 0111 1x10 011', '01 011 0111 110x 011', '01 011 0111 1x10 101',
             '01 011 0111 110x 101' => // The same cleans for tags
            RequireFeature(IsFeatureImplemented(FEAT_MTE));
        when '01 011 0111 0111 000' => // GCSPUSHM
            RequireFeature(IsFeatureImplemented(FEAT_GCS));
            CheckGCSSTREnabled();
        when '01 011 0111 0111 010' => // GCSSS1, which does nothing while the stack is off
            RequireFeature(IsFeatureImplemented(FEAT_GCS));
        otherwise =>
            NoSuchSystemAccess();
    end;
end;

// Only GCSPOPM and GCSSS2 have a result, and while the stack is off they leave it unwritten.
func SystemOperationWithResult(name : bits(16))
begin
    RequireFeature(name == '01 011 0111 0111 0x1' && IsFeatureImplemented(FEAT_GCS));
end;

func AArch64_SysRegRead(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                        op2 : bits(3), t : integer)
begin
    X{64}(t) = ReadSystemRegister(op0 :: op1 :: crn :: crm :: op2);
end;

func AArch64_SysRegWrite(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                         op2 : bits(3), t : integer)
begin
    WriteSystemRegister(op0 :: op1 :: crn :: crm :: op2, X{64}(t));
end;

func AArch64_SysInstr(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                      op2 : bits(3), t : integer)
begin
    SystemOperation(op0 :: op1 :: crn :: crm :: op2, X{64}(t));
end;

func AArch64_SysInstrWithResult(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                                op2 : bits(3), t : integer)
begin
    SystemOperationWithResult(op0 :: op1 :: crn :: crm :: op2);
end;

// Every 128-bit register and operation is the kernel's.
func AArch64_SysRegRead128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                           op2 : bits(3), t : integer, t2 : integer)
begin NoSuchSystemAccess(); end;
func AArch64_SysRegWrite128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                            op2 : bits(3), t : integer, t2 : integer)
begin NoSuchSystemAccess(); end;
func AArch64_SysInstr128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                         op2 : bits(3), t : integer, t2 : integer)
begin NoSuchSystemAccess(); end;
