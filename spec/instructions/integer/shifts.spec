aslgen 1

// Shifts and bit fields.

class
  bits sf 0011010110 Rm:5 0010 op2:2 Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    let amount = UInt(X{8}(UInt(Rm))) MOD width;
    X{width}(UInt(Rd)) = Shifted{width}(X{width}(UInt(Rn)), op2, amount);

  page lslv where op2=00: LSLV
    summary Shift left by a register, modulo the width.
    encoding LSLV_32_dp_2src where sf=0: LSLV <Wd>, <Wn>, <Wm>
      alias LSL_LSLV_32_dp_2src: LSL <Wd>, <Wn>, <Wm>
    encoding LSLV_64_dp_2src where sf=1: LSLV <Xd>, <Xn>, <Xm>
      alias LSL_LSLV_64_dp_2src: LSL <Xd>, <Xn>, <Xm>
  page lsrv where op2=01: LSRV
    summary Shift right, bringing in zeros, by a register, modulo the width.
    encoding LSRV_32_dp_2src where sf=0: LSRV <Wd>, <Wn>, <Wm>
      alias LSR_LSRV_32_dp_2src: LSR <Wd>, <Wn>, <Wm>
    encoding LSRV_64_dp_2src where sf=1: LSRV <Xd>, <Xn>, <Xm>
      alias LSR_LSRV_64_dp_2src: LSR <Xd>, <Xn>, <Xm>
  page asrv where op2=10: ASRV
    summary Shift right, keeping the sign, by a register, modulo the width.
    encoding ASRV_32_dp_2src where sf=0: ASRV <Wd>, <Wn>, <Wm>
      alias ASR_ASRV_32_dp_2src: ASR <Wd>, <Wn>, <Wm>
    encoding ASRV_64_dp_2src where sf=1: ASRV <Xd>, <Xn>, <Xm>
      alias ASR_ASRV_64_dp_2src: ASR <Xd>, <Xn>, <Xm>
  page rorv where op2=11: RORV
    summary Rotate right by a register, modulo the width.
    encoding RORV_32_dp_2src where sf=0: RORV <Wd>, <Wn>, <Wm>
      alias ROR_RORV_32_dp_2src: ROR <Wd>, <Wn>, <Wm>
    encoding RORV_64_dp_2src where sf=1: RORV <Xd>, <Xn>, <Xm>
      alias ROR_RORV_64_dp_2src: ROR <Xd>, <Xn>, <Xm>

// A rotation right by `immr` moves a field whose top is bit `imms` of the source. If that top does
// not wrap round, bits `imms` to `immr` land at bit 0: an extract. If it does, bits `imms` to 0 land
// higher up: an insert. Constant shifts and extensions are cases of these.
class
  bits sf opc:2 100110 N immr:6 imms:6 Rn:5 Rd:5
  <immr> number immr
  <imms> number imms
  <from> decimal immr
  <to> decimal (32 << UInt(sf)) - UInt(immr)
  <extracted> decimal UInt(imms) - UInt(immr) + 1 when UInt(imms) >= UInt(immr)
  <inserted> decimal UInt(imms) + 1 when UInt(imms) < UInt(immr)
  decode
    if sf == '0' && (immr[5] OR imms[5]) == '1' then Undefined(); end;
    let width = 32 << UInt(sf);
    let top = (UInt(imms) - UInt(immr)) MOD width;
    let bottom = if UInt(imms) < UInt(immr) then width - UInt(immr) else 0;
    let above = LSL(Ones{width}, top + 1);
    let outside = above OR LowOnes{width}(bottom);
  operation
    let rotated = ROR(X{width}(UInt(Rn)), UInt(immr));
    var surround = Zeros{width};
    if opc == '01' then surround = X{width}(UInt(Rd)) AND outside; end;
    if opc == '00' && rotated[top] == '1' then surround = above; end;
    X{width}(UInt(Rd)) = (rotated AND NOT outside) OR surround;

  page sbfm where opc=00: SBFM
    summary Move a bit field, with its sign above it and zeros below.
    encoding SBFM_32M_bitfield where sf=0 N=0: SBFM <Wd>, <Wn>, #<immr>, #<imms>
      alias SXTB_SBFM_32M_bitfield where immr=000000 imms=000111: SXTB <Wd>, <Wn>
      alias SXTH_SBFM_32M_bitfield where immr=000000 imms=001111: SXTH <Wd>, <Wn>
      alias ASR_SBFM_32M_bitfield where imms=011111: ASR <Wd>, <Wn>, #<from>
      alias SBFX_SBFM_32M_bitfield: SBFX <Wd>, <Wn>, #<from>, #<extracted>
      alias SBFIZ_SBFM_32M_bitfield: SBFIZ <Wd>, <Wn>, #<to>, #<inserted>
    encoding SBFM_64M_bitfield where sf=1 N=1: SBFM <Xd>, <Xn>, #<immr>, #<imms>
      alias SXTB_SBFM_64M_bitfield where immr=000000 imms=000111: SXTB <Xd>, <Wn>
      alias SXTH_SBFM_64M_bitfield where immr=000000 imms=001111: SXTH <Xd>, <Wn>
      alias SXTW_SBFM_64M_bitfield where immr=000000 imms=011111: SXTW <Xd>, <Wn>
      alias ASR_SBFM_64M_bitfield where imms=111111: ASR <Xd>, <Xn>, #<from>
      alias SBFX_SBFM_64M_bitfield: SBFX <Xd>, <Xn>, #<from>, #<extracted>
      alias SBFIZ_SBFM_64M_bitfield: SBFIZ <Xd>, <Xn>, #<to>, #<inserted>
  page bfm where opc=01: BFM
    summary Move a bit field into a register, and keep the bits around it.
    encoding BFM_32M_bitfield where sf=0 N=0: BFM <Wd>, <Wn>, #<immr>, #<imms>
      alias BFXIL_BFM_32M_bitfield: BFXIL <Wd>, <Wn>, #<from>, #<extracted>
      alias BFI_BFM_32M_bitfield: BFI <Wd>, <Wn>, #<to>, #<inserted>
    encoding BFM_64M_bitfield where sf=1 N=1: BFM <Xd>, <Xn>, #<immr>, #<imms>
      alias BFXIL_BFM_64M_bitfield: BFXIL <Xd>, <Xn>, #<from>, #<extracted>
      alias BFI_BFM_64M_bitfield: BFI <Xd>, <Xn>, #<to>, #<inserted>
  page ubfm where opc=10: UBFM
    summary Move a bit field, with zeros around it.
    encoding UBFM_32M_bitfield where sf=0 N=0: UBFM <Wd>, <Wn>, #<immr>, #<imms>
      alias UXTB_UBFM_32M_bitfield where immr=000000 imms=000111: UXTB <Wd>, <Wn>
      alias UXTH_UBFM_32M_bitfield where immr=000000 imms=001111: UXTH <Wd>, <Wn>
      alias LSR_UBFM_32M_bitfield where imms=011111: LSR <Wd>, <Wn>, #<from>
      alias LSL_UBFM_32M_bitfield: LSL <Wd>, <Wn>, #<to>
        when UInt(immr) - UInt(imms) == 1
      alias UBFX_UBFM_32M_bitfield: UBFX <Wd>, <Wn>, #<from>, #<extracted>
      alias UBFIZ_UBFM_32M_bitfield: UBFIZ <Wd>, <Wn>, #<to>, #<inserted>
    encoding UBFM_64M_bitfield where sf=1 N=1: UBFM <Xd>, <Xn>, #<immr>, #<imms>
      alias LSR_UBFM_64M_bitfield where imms=111111: LSR <Xd>, <Xn>, #<from>
      alias LSL_UBFM_64M_bitfield: LSL <Xd>, <Xn>, #<to>
        when UInt(immr) - UInt(imms) == 1
      alias UBFX_UBFM_64M_bitfield: UBFX <Xd>, <Xn>, #<from>, #<extracted>
      alias UBFIZ_UBFM_64M_bitfield: UBFIZ <Xd>, <Xn>, #<to>, #<inserted>

page extr: EXTR
  summary Shift a register right, bringing in the low bits of another.
  bits sf 00100111 N 0 Rm:5 imms:6 Rn:5 Rd:5
  <lsb> hex imms
  encoding EXTR_32_extract where sf=0 N=0 imms=0xxxxx: EXTR <Wd>, <Wn>, <Wm>, #<lsb>
    alias ROR_EXTR_32_extract: ROR <Wd>, <Wn>, #<lsb>
      when Rn == Rm
  encoding EXTR_64_extract where sf=1 N=1: EXTR <Xd>, <Xn>, <Xm>, #<lsb>
    alias ROR_EXTR_64_extract: ROR <Xd>, <Xn>, #<lsb>
      when Rn == Rm
  decode
    let width = 32 << UInt(sf);
  operation
    let incoming = LSL(X{width}(UInt(Rn)), width - UInt(imms));
    X{width}(UInt(Rd)) = incoming OR LSR(X{width}(UInt(Rm)), UInt(imms));
