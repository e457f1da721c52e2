aslgen 1

// Bitwise operations. `opc` picks AND, ORR, EOR, or AND with flags.

class
  bits sf opc:2 100100 N immr:6 imms:6 Rn:5 Rd:5
  <imm32> bitmask32 N :: immr :: imms
  <imm64> bitmask64 N :: immr :: imms
  decode
    // A run that fills its period would make all ones.
    if RunLength(N, imms) == RunPeriod(N, imms) then Undefined(); end;
    let width = 32 << UInt(sf);
    let mask = RepeatedRun{width}(N, immr, imms);
  operation
    WriteResult{width}(UInt(Rd), Bitwise{width}(opc, X{width}(UInt(Rn)), mask), opc == '11');

  page and_log_imm where opc=00: AND (immediate)
    summary Keep the bits of a repeating mask.
    encoding AND_32_log_imm where sf=0 N=0: AND <Wd|WSP>, <Wn>, #<imm32>
    encoding AND_64_log_imm where sf=1: AND <Xd|SP>, <Xn>, #<imm64>
  page orr_log_imm where opc=01: ORR (immediate)
    summary Set the bits of a repeating mask.
    encoding ORR_32_log_imm where sf=0 N=0: ORR <Wd|WSP>, <Wn>, #<imm32>
      alias MOV_ORR_32_log_imm where Rn=11111: MOV <Wd|WSP>, #<value>
        <value> hex SInt(RepeatedRun{32}(N, immr, imms))
        when !FitsWideMove{32}(RepeatedRun{32}(N, immr, imms))
    encoding ORR_64_log_imm where sf=1: ORR <Xd|SP>, <Xn>, #<imm64>
      alias MOV_ORR_64_log_imm where Rn=11111: MOV <Xd|SP>, #<value>
        <value> hex SInt(RepeatedRun{64}(N, immr, imms))
        when !FitsWideMove{64}(RepeatedRun{64}(N, immr, imms))
  page eor_log_imm where opc=10: EOR (immediate)
    summary Flip the bits of a repeating mask.
    encoding EOR_32_log_imm where sf=0 N=0: EOR <Wd|WSP>, <Wn>, #<imm32>
    encoding EOR_64_log_imm where sf=1: EOR <Xd|SP>, <Xn>, #<imm64>
  page ands_log_imm where opc=11: ANDS (immediate)
    summary Keep the bits of a repeating mask, and set the flags.
    encoding ANDS_32S_log_imm where sf=0 N=0: ANDS <Wd>, <Wn>, #<imm32>
      alias TST_ANDS_32S_log_imm where Rd=11111: TST <Wn>, #<imm32>
    encoding ANDS_64S_log_imm where sf=1: ANDS <Xd>, <Xn>, #<imm64>
      alias TST_ANDS_64S_log_imm where Rd=11111: TST <Xn>, #<imm64>

// `N` inverts the second operand, after its shift.
class
  bits sf opc:2 01010 shift:2 N Rm:5 imm6:6 Rn:5 Rd:5
  <shift> table shift { 00 LSL, 01 LSR, 10 ASR, 11 ROR } default LSL
  <amount> number imm6 default 0
  decode
    if sf :: imm6[5] == '01' then Undefined(); end;
    let width = 32 << UInt(sf);
  operation
    let shifted = Shifted{width}(X{width}(UInt(Rm)), shift, UInt(imm6));
    let second = if N == '1' then NOT shifted else shifted;
    X{width}(UInt(Rd)) = Bitwise{width}(opc, X{width}(UInt(Rn)), second);

  page and_log_shift where opc=00 N=0: AND (shifted register)
    summary Keep the bits that are set in a register.
    encoding AND_32_log_shift where sf=0: AND <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding AND_64_log_shift where sf=1: AND <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
  page bic_log_shift where opc=00 N=1: BIC (shifted register)
    summary Clear the bits that are set in a register.
    encoding BIC_32_log_shift where sf=0: BIC <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding BIC_64_log_shift where sf=1: BIC <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
  page orr_log_shift where opc=01 N=0: ORR (shifted register)
    summary Set the bits that are set in a register.
    encoding ORR_32_log_shift where sf=0: ORR <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias MOV_ORR_32_log_shift where shift=00 imm6=000000 Rn=11111: MOV <Wd>, <Wm>
    encoding ORR_64_log_shift where sf=1: ORR <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias MOV_ORR_64_log_shift where shift=00 imm6=000000 Rn=11111: MOV <Xd>, <Xm>
  page orn_log_shift where opc=01 N=1: ORN (shifted register)
    summary Set the bits that are clear in a register.
    encoding ORN_32_log_shift where sf=0: ORN <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias MVN_ORN_32_log_shift where Rn=11111: MVN <Wd>, <Wm>{, <shift> #<amount>}
    encoding ORN_64_log_shift where sf=1: ORN <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias MVN_ORN_64_log_shift where Rn=11111: MVN <Xd>, <Xm>{, <shift> #<amount>}
  page eor_log_shift where opc=10 N=0: EOR (shifted register)
    summary Flip the bits that are set in a register.
    encoding EOR_32_log_shift where sf=0: EOR <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding EOR_64_log_shift where sf=1: EOR <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
  page eon where opc=10 N=1: EON (shifted register)
    summary Flip the bits that are clear in a register.
    encoding EON_32_log_shift where sf=0: EON <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding EON_64_log_shift where sf=1: EON <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
  page ands_log_shift where opc=11 N=0: ANDS (shifted register)
    summary Keep the bits that are set in a register, and set the flags.
    encoding ANDS_32_log_shift where sf=0: ANDS <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias TST_ANDS_32_log_shift where Rd=11111: TST <Wn>, <Wm>{, <shift> #<amount>}
    encoding ANDS_64_log_shift where sf=1: ANDS <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias TST_ANDS_64_log_shift where Rd=11111: TST <Xn>, <Xm>{, <shift> #<amount>}
  page bics where opc=11 N=1: BICS (shifted register)
    summary Clear the bits that are set in a register, and set the flags.
    encoding BICS_32_log_shift where sf=0: BICS <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding BICS_64_log_shift where sf=1: BICS <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
