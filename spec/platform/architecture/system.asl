// Every system register and operation exists. An instruction release has no pseudocode for them, so
// this says which ones do more than move or take a value. `name` is op0::op1::CRn::CRm::op2.

// TPIDR_EL0, TPIDR2_EL0, NZCV, SVCR, FPCR, FPSR and FPMR, which the CPU has.
func IsKeptByCpu(name : bits(16)) => boolean
begin
    return name IN {'11 011 1101 0000 010', '11 011 1101 0000 101', '11 011 0100 0010 0x0',
                    '11 011 0100 0100 00x', '11 011 0100 0100 010'};
end;

func ReadSystemRegister(name : bits(16)) => bits(64)
begin
    // RNDR and RNDRRS report through the flags.
    if IsKeptByCpu(name) || name IN {'11 011 0010 0100 00x'} then
        return Overridden_ReadSystemRegister(name);
    end;
    return Cpu_anyValue();
end;

func WriteSystemRegister(name : bits(16), value : bits(64))
begin
    if IsKeptByCpu(name) then Overridden_WriteSystemRegister(name, value); end;
    Cpu_use{64}(value);
end;

func MoveControlStack(reads : boolean, writes : boolean)
begin
    let pointer = Cpu_readSystem("GCSPR_ELx");
    if reads then Cpu_readMemory(pointer); end;
    if writes then Cpu_writeMemory(pointer); end;
    Cpu_writeSystem{64}("GCSPR_ELx", pointer);
end;

// The link register, ELR and SPSR make up the record of an exception.
func UseExceptionRecord()
begin
    Cpu_use{64}(X{64}(30) XOR Cpu_readSystem("ELR_ELx") XOR Cpu_readSystem("SPSR_ELx"));
end;

func SystemOperation(name : bits(16), operand : bits(64))
begin
    Cpu_use{64}(operand);
    case name of
        when '01 011 0111 0100 0x1', '01 011 0111 0100 100', '01 011 0111 0100 1x1' =>
            // DC ZVA, and its kin that set or clear tags
            Cpu_writeMemory(operand);
        when '01 xx0 0111 100x xxx' => // AT
            Cpu_writeSystem{64}("PAR_EL1", operand);
        when '01 011 0111 0111 000' => // GCSPUSHM
            MoveControlStack(FALSE, TRUE);
        when '01 011 0111 0111 010' => // GCSSS1
            MoveControlStack(TRUE, TRUE);
        when '01 000 0111 0111 100' => // GCSPUSHX
            UseExceptionRecord();
            MoveControlStack(FALSE, TRUE);
        when '01 000 0111 0111 101' => // GCSPOPCX
            UseExceptionRecord();
            MoveControlStack(TRUE, FALSE);
        when '01 000 0111 0111 110' => // GCSPOPX
            MoveControlStack(TRUE, FALSE);
        otherwise =>
            pass;
    end;
end;

func ResultOfSystemOperation(name : bits(16)) => bits(64)
begin
    if name == '01 011 0111 0111 001' then MoveControlStack(TRUE, FALSE); end; // GCSPOPM
    if name == '01 011 0111 0111 011' then MoveControlStack(TRUE, TRUE); end; // GCSSS2
    return Cpu_anyValue();
end;

func ReadPair(t : integer, t2 : integer)
begin
    Cpu_use{64}(X{64}(t) XOR X{64}(t2));
end;

func WritePair(t : integer, t2 : integer)
begin
    X{64}(t) = Cpu_anyValue();
    X{64}(t2) = Cpu_anyValue();
end;

func AArch64_SysInstrWithResult(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                                op2 : bits(3), t : integer)
begin X{64}(t) = ResultOfSystemOperation(op0 :: op1 :: crn :: crm :: op2); end;
func AArch64_SysRegRead128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                           op2 : bits(3), t : integer, t2 : integer)
begin WritePair(t, t2); end;
func AArch64_SysRegWrite128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                            op2 : bits(3), t : integer, t2 : integer)
begin ReadPair(t, t2); end;
func AArch64_SysInstr128(op0 : bits(2), op1 : bits(3), crn : bits(4), crm : bits(4),
                         op2 : bits(3), t : integer, t2 : integer)
begin ReadPair(t, t2); end;

// The same, as releases before 2025-09 have them.

func AArch64_SysInstrWithResult(op0 : integer, op1 : integer, crn : integer, crm : integer,
                                op2 : integer) => bits(64)
begin return ResultOfSystemOperation(SystemName(op0, op1, crn, crm, op2)); end;
func AArch64_SysInstrWithResult(op0 : integer, op1 : integer, crn : integer, crm : integer,
                                op2 : integer, t : integer)
begin X{64}(t) = ResultOfSystemOperation(SystemName(op0, op1, crn, crm, op2)); end;
func AArch64_SysRegRead128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                           op2 : integer, t : integer, t2 : integer)
begin WritePair(t, t2); end;
func AArch64_SysRegWrite128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                            op2 : integer, t : integer, t2 : integer)
begin ReadPair(t, t2); end;
func AArch64_SysInstr128(op0 : integer, op1 : integer, crn : integer, crm : integer,
                         op2 : integer, t : integer, t2 : integer)
begin ReadPair(t, t2); end;
