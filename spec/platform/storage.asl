// The lowest cuts, which have kept their names in every release. No page gets here as long as the
// platform replaces the accessors above them. Where a release renames or reshapes one, its own
// code runs, and reaches the same processor through these.

accessor _R(n : integer) <=> value : bits(64)
begin
    getter return Cpu_x[[n]]; end;
    setter Cpu_x[[n]] = value; end;
end;

accessor SP_EL0() <=> value : bits(64)
begin
    getter return SP{64}(); end;
    setter SP{64}() = value; end;
end;

accessor _V(n : integer) <=> value : bits(128)
begin
    getter return V{128}(n); end;
    setter V{128}(n) = value; end;
end;

// Arm's registers have room for the longest vector. Here the bits past the length read as zero.
accessor _Z(n : integer) <=> value : bits(2048)
begin
    getter return ZeroExtend{2048}(Z{Cpu_vl}(n)); end;
    setter Z{Cpu_vl}(n) = value[Cpu_vl-1:0]; end;
end;

accessor _P(n : integer) <=> value : bits(256)
begin
    getter return ZeroExtend{256}(P{Cpu_vl DIV 8}(n)); end;
    setter P{Cpu_vl DIV 8}(n) = value[(Cpu_vl DIV 8)-1:0]; end;
end;

accessor _FFR() <=> value : bits(256)
begin
    getter return ZeroExtend{256}(FFR{Cpu_vl DIV 8}()); end;
    setter FFR{Cpu_vl DIV 8}() = value[(Cpu_vl DIV 8)-1:0]; end;
end;

accessor _ZA(row : integer) <=> value : bits(2048)
begin
    getter return ZeroExtend{2048}(ZAvector{Cpu_streamingVl}(row)); end;
    setter ZAvector{Cpu_streamingVl}(row) = value[Cpu_streamingVl-1:0]; end;
end;

accessor _ZT0() <=> value : bits(512)
begin
    getter return ZT0{512}(); end;
    setter ZT0{512}() = value; end;
end;

accessor _PC() <=> value : bits(64)
begin
    getter return Instruction_address; end;
    setter Cpu_branch(value); end;
end;

// What a release's accessors ask on their way down.

func IsSVEEnabled(el : bits(2)) => boolean
begin
    return IsFeatureImplemented(FEAT_SVE) || Cpu_streaming;
end;

func AArch64_BranchAddr(vaddress : bits(64)) => bits(64)
begin
    return if vaddress[55] == '1' then vaddress else ZeroExtend{64}(vaddress[55:0]);
end;

func AArch64_BranchAddr(vaddress : bits(64), el : bits(2)) => bits(64)
begin
    return AArch64_BranchAddr(vaddress);
end;

constant SPESampleInFlight : boolean = FALSE;

func Hint_Branch(kind : BranchType) begin pass; end;
func BRBEBranch(kind : BranchType, conditional : boolean, target : bits(64)) begin pass; end;
func SPEBranch{N}(target : bits(N), kind : BranchType, conditional : boolean, taken : boolean)
begin pass; end;
func SPEBranch{N}(target : bits(N), kind : BranchType, conditional : boolean, taken : boolean,
                  barrier : boolean)
begin pass; end;

func MemSingleGranule() => integer begin return 16; end;

func AArch64_UnalignedAccessFaults(accdesc : AccessDescriptor, address : bits(64),
                                   size : integer) => boolean
begin
    CheckAccessAlignment(address, size, accdesc, accdesc.ispair);
    return FALSE;
end;

func AArch64_Undefined() begin Cpu_stop("undefined", "the pseudocode makes it UNDEFINED"); end;
