// PSTATE, field by field, and the exception levels as a Linux process finds them.

accessor PSTATE_N() <=> value : bit
begin
    getter return Cpu_flagN; end;
    setter Cpu_flagN = value; end;
end;

accessor PSTATE_Z() <=> value : bit
begin
    getter return Cpu_flagZ; end;
    setter Cpu_flagZ = value; end;
end;

accessor PSTATE_C() <=> value : bit
begin
    getter return Cpu_flagC; end;
    setter Cpu_flagC = value; end;
end;

accessor PSTATE_V() <=> value : bit
begin
    getter return Cpu_flagV; end;
    setter Cpu_flagV = value; end;
end;

accessor PSTATE_SM() <=> value : bit
begin
    getter return if Cpu_streaming then '1' else '0'; end;
    setter SetPSTATE_SM(value); end;
end;

accessor PSTATE_ZA() <=> value : bit
begin
    getter return if Cpu_zaEnabled then '1' else '0'; end;
    setter SetPSTATE_ZA(value); end;
end;

// A process can set these three and read them back. They change nothing that is modelled.
var PSTATE_DIT : bit;
var PSTATE_SSBS : bit;
var PSTATE_TCO : bit;

// Only the kernel can write these. Pages name them behind a test that EL0 fails.
noreturn func WritePrivilegedField()
begin
    Cpu_stop("undefined", "this PSTATE field cannot be written at EL0");
end;

accessor PSTATE_SP() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_PAN() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_UAO() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_ALLINT() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_PM() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_D() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_A() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_I() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;
accessor PSTATE_F() <=> value : bit
begin getter return '0'; end; setter WritePrivilegedField(); end; end;

// Decode pseudocode may ask about the level or about debug state. `StateDependent` keeps the
// answer out of the decoder's verdict, so that ERET and HLT still decode.
func PSTATE_EL() => bits(2) begin return StateDependent('00'); end;
func HaveEL(el : bits(2)) => boolean begin return StateDependent(el[1] == '0'); end;
func Halted() => boolean begin return StateDependent(FALSE); end;
func HaltingAllowed() => boolean begin return StateDependent(FALSE); end;
func IsSecure() => boolean begin return StateDependent(FALSE); end;

type EDSCR_Type of bits(32) { [14] HDE };
func EDSCR() => EDSCR_Type begin return StateDependent(Zeros{32}); end;

// No hypervisor, no AArch32, and no transaction in progress.
func EL2Enabled() => boolean begin return FALSE; end;
func IsInHost() => boolean begin return FALSE; end;
func ELIsInHost(el : bits(2)) => boolean begin return FALSE; end;
func IsHCRXEL2Enabled() => boolean begin return FALSE; end;
func UsingAArch32() => boolean begin return FALSE; end;
func ELUsingAArch32(el : bits(2)) => boolean begin return FALSE; end;
func CurrentSecurityState() => SecurityState begin return SS_NonSecure; end;
func IsTMEEnabled() => boolean begin return FALSE; end;
constant TSTATE_depth : integer = 0;
