aslgen 1

// Addition and subtraction. Throughout, `sf` picks 32 or 64 bits, `op` subtracts and `S` sets flags.

class
  bits sf op S 100010 sh imm12:12 Rn:5 Rd:5
  <imm> number imm12
  <shift> number 12 * UInt(sh) default 0
  decode
    let width = 32 << UInt(sf);
    let second = LSL(ZeroExtend{width}(imm12), 12 * UInt(sh));
  operation
    let result = SumOrDifference{width}(XOrSP{width}(UInt(Rn)), second, op == '1', S == '1');
    WriteResult{width}(UInt(Rd), result, S == '1');

  page add_addsub_imm where op=0 S=0: ADD (immediate)
    summary Add a 12-bit constant, optionally times 4096.
    encoding ADD_32_addsub_imm where sf=0: ADD <Wd|WSP>, <Wn|WSP>, #<imm>{, LSL #<shift>}
      alias MOV_ADD_32_addsub_imm where sh=0 imm12=000000000000: MOV <Wd|WSP>, <Wn|WSP>
        when Rd == '11111' || Rn == '11111'
    encoding ADD_64_addsub_imm where sf=1: ADD <Xd|SP>, <Xn|SP>, #<imm>{, LSL #<shift>}
      alias MOV_ADD_64_addsub_imm where sh=0 imm12=000000000000: MOV <Xd|SP>, <Xn|SP>
        when Rd == '11111' || Rn == '11111'
  page adds_addsub_imm where op=0 S=1: ADDS (immediate)
    summary Add a 12-bit constant, optionally times 4096, and set the flags.
    encoding ADDS_32S_addsub_imm where sf=0: ADDS <Wd>, <Wn|WSP>, #<imm>{, LSL #<shift>}
      alias CMN_ADDS_32S_addsub_imm where Rd=11111: CMN <Wn|WSP>, #<imm>{, LSL #<shift>}
    encoding ADDS_64S_addsub_imm where sf=1: ADDS <Xd>, <Xn|SP>, #<imm>{, LSL #<shift>}
      alias CMN_ADDS_64S_addsub_imm where Rd=11111: CMN <Xn|SP>, #<imm>{, LSL #<shift>}
  page sub_addsub_imm where op=1 S=0: SUB (immediate)
    summary Subtract a 12-bit constant, optionally times 4096.
    encoding SUB_32_addsub_imm where sf=0: SUB <Wd|WSP>, <Wn|WSP>, #<imm>{, LSL #<shift>}
    encoding SUB_64_addsub_imm where sf=1: SUB <Xd|SP>, <Xn|SP>, #<imm>{, LSL #<shift>}
  page subs_addsub_imm where op=1 S=1: SUBS (immediate)
    summary Subtract a 12-bit constant, optionally times 4096, and set the flags.
    encoding SUBS_32S_addsub_imm where sf=0: SUBS <Wd>, <Wn|WSP>, #<imm>{, LSL #<shift>}
      alias CMP_SUBS_32S_addsub_imm where Rd=11111: CMP <Wn|WSP>, #<imm>{, LSL #<shift>}
    encoding SUBS_64S_addsub_imm where sf=1: SUBS <Xd>, <Xn|SP>, #<imm>{, LSL #<shift>}
      alias CMP_SUBS_64S_addsub_imm where Rd=11111: CMP <Xn|SP>, #<imm>{, LSL #<shift>}

class
  bits sf op S 01011 shift:2 0 Rm:5 imm6:6 Rn:5 Rd:5
  <shift> table shift { 00 LSL, 01 LSR, 10 ASR } default LSL
  <amount> number imm6 default 0
  decode
    if shift == '11' || sf :: imm6[5] == '01' then Undefined(); end;
    let width = 32 << UInt(sf);
  operation
    let second = Shifted{width}(X{width}(UInt(Rm)), shift, UInt(imm6));
    X{width}(UInt(Rd)) = SumOrDifference{width}(X{width}(UInt(Rn)), second, op == '1', S == '1');

  page add_addsub_shift where op=0 S=0: ADD (shifted register)
    summary Add a register, optionally shifted.
    encoding ADD_32_addsub_shift where sf=0: ADD <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
    encoding ADD_64_addsub_shift where sf=1: ADD <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
  page adds_addsub_shift where op=0 S=1: ADDS (shifted register)
    summary Add a register, optionally shifted, and set the flags.
    encoding ADDS_32_addsub_shift where sf=0: ADDS <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias CMN_ADDS_32_addsub_shift where Rd=11111: CMN <Wn>, <Wm>{, <shift> #<amount>}
    encoding ADDS_64_addsub_shift where sf=1: ADDS <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias CMN_ADDS_64_addsub_shift where Rd=11111: CMN <Xn>, <Xm>{, <shift> #<amount>}
  page sub_addsub_shift where op=1 S=0: SUB (shifted register)
    summary Subtract a register, optionally shifted.
    encoding SUB_32_addsub_shift where sf=0: SUB <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias NEG_SUB_32_addsub_shift where Rn=11111: NEG <Wd>, <Wm>{, <shift> #<amount>}
    encoding SUB_64_addsub_shift where sf=1: SUB <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias NEG_SUB_64_addsub_shift where Rn=11111: NEG <Xd>, <Xm>{, <shift> #<amount>}
  page subs_addsub_shift where op=1 S=1: SUBS (shifted register)
    summary Subtract a register, optionally shifted, and set the flags.
    encoding SUBS_32_addsub_shift where sf=0: SUBS <Wd>, <Wn>, <Wm>{, <shift> #<amount>}
      alias CMP_SUBS_32_addsub_shift where Rd=11111: CMP <Wn>, <Wm>{, <shift> #<amount>}
      alias NEGS_SUBS_32_addsub_shift where Rn=11111 Rd!=11111: NEGS <Wd>, <Wm>{, <shift> #<amount>}
    encoding SUBS_64_addsub_shift where sf=1: SUBS <Xd>, <Xn>, <Xm>{, <shift> #<amount>}
      alias CMP_SUBS_64_addsub_shift where Rd=11111: CMP <Xn>, <Xm>{, <shift> #<amount>}
      alias NEGS_SUBS_64_addsub_shift where Rn=11111 Rd!=11111: NEGS <Xd>, <Xm>{, <shift> #<amount>}

class
  bits sf op S 01011001 Rm:5 option:3 imm3:3 Rn:5 Rd:5
  <R> table option { x11 X, xxx W }
  // Beside SP, the extension that changes nothing is written as a shift.
  <extend> table option {
    01x LSL when option[0] == sf && (Rn == '11111' || S :: Rd == '0 11111'),
    000 UXTB, 001 UXTH, 010 UXTW, 011 UXTX, 100 SXTB, 101 SXTH, 110 SXTW, 111 SXTX } default LSL
  <amount> number imm3 default 0
  decode
    if UInt(imm3) > 4 then Undefined(); end;
    let width = 32 << UInt(sf);
  operation
    let second = LSL(Extended{width}(UInt(Rm), option), UInt(imm3));
    let result = SumOrDifference{width}(XOrSP{width}(UInt(Rn)), second, op == '1', S == '1');
    WriteResult{width}(UInt(Rd), result, S == '1');

  page add_addsub_ext where op=0 S=0: ADD (extended register)
    summary Add the low part of a register, extended and scaled.
    encoding ADD_32_addsub_ext where sf=0: ADD <Wd|WSP>, <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
    encoding ADD_64_addsub_ext where sf=1: ADD <Xd|SP>, <Xn|SP>, <R><m>{, <extend> {#<amount>}}
  page adds_addsub_ext where op=0 S=1: ADDS (extended register)
    summary Add the low part of a register, extended and scaled, and set the flags.
    encoding ADDS_32S_addsub_ext where sf=0: ADDS <Wd>, <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
      alias CMN_ADDS_32S_addsub_ext where Rd=11111: CMN <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
    encoding ADDS_64S_addsub_ext where sf=1: ADDS <Xd>, <Xn|SP>, <R><m>{, <extend> {#<amount>}}
      alias CMN_ADDS_64S_addsub_ext where Rd=11111: CMN <Xn|SP>, <R><m>{, <extend> {#<amount>}}
  page sub_addsub_ext where op=1 S=0: SUB (extended register)
    summary Subtract the low part of a register, extended and scaled.
    encoding SUB_32_addsub_ext where sf=0: SUB <Wd|WSP>, <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
    encoding SUB_64_addsub_ext where sf=1: SUB <Xd|SP>, <Xn|SP>, <R><m>{, <extend> {#<amount>}}
  page subs_addsub_ext where op=1 S=1: SUBS (extended register)
    summary Subtract the low part of a register, extended and scaled, and set the flags.
    encoding SUBS_32S_addsub_ext where sf=0: SUBS <Wd>, <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
      alias CMP_SUBS_32S_addsub_ext where Rd=11111: CMP <Wn|WSP>, <Wm>{, <extend> {#<amount>}}
    encoding SUBS_64S_addsub_ext where sf=1: SUBS <Xd>, <Xn|SP>, <R><m>{, <extend> {#<amount>}}
      alias CMP_SUBS_64S_addsub_ext where Rd=11111: CMP <Xn|SP>, <R><m>{, <extend> {#<amount>}}

class
  bits sf op S 11010000 Rm:5 000000 Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    let second = if op == '1' then NOT X{width}(UInt(Rm)) else X{width}(UInt(Rm));
    X{width}(UInt(Rd)) = SumOf{width}(X{width}(UInt(Rn)), second, PSTATE.C, S == '1');

  page adc where op=0 S=0: ADC
    summary Add a register and the carry.
    encoding ADC_32_addsub_carry where sf=0: ADC <Wd>, <Wn>, <Wm>
    encoding ADC_64_addsub_carry where sf=1: ADC <Xd>, <Xn>, <Xm>
  page adcs where op=0 S=1: ADCS
    summary Add a register and the carry, and set the flags.
    encoding ADCS_32_addsub_carry where sf=0: ADCS <Wd>, <Wn>, <Wm>
    encoding ADCS_64_addsub_carry where sf=1: ADCS <Xd>, <Xn>, <Xm>
  page sbc where op=1 S=0: SBC
    summary Subtract a register, and one more if the carry is clear.
    encoding SBC_32_addsub_carry where sf=0: SBC <Wd>, <Wn>, <Wm>
      alias NGC_SBC_32_addsub_carry where Rn=11111: NGC <Wd>, <Wm>
    encoding SBC_64_addsub_carry where sf=1: SBC <Xd>, <Xn>, <Xm>
      alias NGC_SBC_64_addsub_carry where Rn=11111: NGC <Xd>, <Xm>
  page sbcs where op=1 S=1: SBCS
    summary Subtract a register, and one more if the carry is clear, and set the flags.
    encoding SBCS_32_addsub_carry where sf=0: SBCS <Wd>, <Wn>, <Wm>
      alias NGCS_SBCS_32_addsub_carry where Rn=11111: NGCS <Wd>, <Wm>
    encoding SBCS_64_addsub_carry where sf=1: SBCS <Xd>, <Xn>, <Xm>
      alias NGCS_SBCS_64_addsub_carry where Rn=11111: NGCS <Xd>, <Xm>
