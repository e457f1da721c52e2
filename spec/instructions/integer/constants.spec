aslgen 1

// Constants and addresses, made from the instruction alone.

class
  bits sf opc:2 100101 hw:2 imm16:16 Rd:5
  <imm> number imm16
  <shift> number 16 * UInt(hw) default 0
  decode
    let width = 32 << UInt(sf);
    let placed = LSL(ZeroExtend{width}(imm16), 16 * UInt(hw));

  // MOV is written for one encoding of each value: MOVZ before MOVN, and unshifted before shifted.
  page movz where opc=10: MOVZ
    summary Set one halfword of a register, and clear the others.
    encoding MOVZ_32_movewide where sf=0 hw=0x: MOVZ <Wd>, #<imm>{, LSL #<shift>}
      alias MOV_MOVZ_32_movewide: MOV <Wd>, #<value>
        <value> wide32 hw :: imm16
        when hw == '00' || UInt(imm16) > 0
    encoding MOVZ_64_movewide where sf=1: MOVZ <Xd>, #<imm>{, LSL #<shift>}
      alias MOV_MOVZ_64_movewide: MOV <Xd>, #<value>
        <value> wide64 hw :: imm16
        when hw == '00' || UInt(imm16) > 0
    operation
      X{width}(UInt(Rd)) = placed;

  page movn where opc=00: MOVN
    summary Set a register to the inverse of one shifted halfword.
    encoding MOVN_32_movewide where sf=0 hw=0x: MOVN <Wd>, #<imm>{, LSL #<shift>}
      alias MOV_MOVN_32_movewide: MOV <Wd>, #<value>
        <value> inverse32 hw :: imm16
        when (hw == '00' || UInt(imm16) > 0) && UInt(imm16) < 0xFFFF
    encoding MOVN_64_movewide where sf=1: MOVN <Xd>, #<imm>{, LSL #<shift>}
      alias MOV_MOVN_64_movewide: MOV <Xd>, #<value>
        <value> inverse64 hw :: imm16
        when hw == '00' || UInt(imm16) > 0
    operation
      X{width}(UInt(Rd)) = NOT placed;

  page movk where opc=11: MOVK
    summary Set one halfword of a register, and keep the others.
    encoding MOVK_32_movewide where sf=0 hw=0x: MOVK <Wd>, #<imm>{, LSL #<shift>}
    encoding MOVK_64_movewide where sf=1: MOVK <Xd>, #<imm>{, LSL #<shift>}
    operation
      let kept = NOT LSL(LowOnes{width}(16), 16 * UInt(hw));
      X{width}(UInt(Rd)) = (X{width}(UInt(Rd)) AND kept) OR placed;

page adr: ADR
  summary Make an address within a megabyte of the instruction.
  bits 0 immlo:2 10000 immhi:19 Rd:5
  <label> label SInt(immhi :: immlo)
  encoding ADR_only_pcreladdr: ADR <Xd>, <label>
  operation
    X{64}(UInt(Rd)) = PC64() + SInt(immhi :: immlo);

page adrp: ADRP
  summary Make the address of a 4 KiB page within four gigabytes of the instruction.
  bits 1 immlo:2 10000 immhi:19 Rd:5
  <label> page 4096 * SInt(immhi :: immlo)
  encoding ADRP_only_pcreladdr: ADRP <Xd>, <label>
  operation
    X{64}(UInt(Rd)) = (PC64() AND NOT LowOnes{64}(12)) + 4096 * SInt(immhi :: immlo);
