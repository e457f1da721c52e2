aslgen 1

// A prefetch only tells the memory system what is to come. It never faults, and does not check SP.

<prfop> table Rt {
  00000 PLDL1KEEP, 00001 PLDL1STRM, 00010 PLDL2KEEP, 00011 PLDL2STRM,
  00100 PLDL3KEEP, 00101 PLDL3STRM, 00110 PLDSLCKEEP, 00111 PLDSLCSTRM,
  01000 PLIL1KEEP, 01001 PLIL1STRM, 01010 PLIL2KEEP, 01011 PLIL2STRM,
  01100 PLIL3KEEP, 01101 PLIL3STRM, 01110 PLISLCKEEP, 01111 PLISLCSTRM,
  10000 PSTL1KEEP, 10001 PSTL1STRM, 10010 PSTL2KEEP, 10011 PSTL2STRM,
  10100 PSTL3KEEP, 10101 PSTL3STRM, 10110 PSTSLCKEEP, 10111 PSTSLCSTRM }
<imm5> number Rt

page prfm_imm: PRFM (immediate)
  summary Prefetch at a base plus an unsigned offset in doublewords.
  bits 1111100110 imm12:12 Rn:5 Rt:5
  <pimm> number 8 * UInt(imm12) default 0
  // Only this form can say that the data is about to be read, once another processor has written it.
  <intent> table Rt { 11000 IR }
  encoding PRFM_P_ldst_pos: PRFM (<prfop>|<intent>|#<imm5>), [<Xn|SP>{, #<pimm>}]
  operation
    PrefetchAs(Rt, XOrSP{64}(UInt(Rn)) + 8 * UInt(imm12));

page prfum: PRFUM
  summary Prefetch at a base plus a signed offset in bytes.
  bits 11111000100 imm9:9 00 Rn:5 Rt:5
  <simm> number SInt(imm9) default 0
  encoding PRFUM_P_ldst_unscaled: PRFUM (<prfop>|#<imm5>), [<Xn|SP>{, #<simm>}]
  operation
    PrefetchAs(Rt, XOrSP{64}(UInt(Rn)) + SInt(imm9));

page prfm_lit: PRFM (literal)
  summary Prefetch within a megabyte of the instruction.
  bits 11011000 imm19:19 Rt:5
  <label> label 4 * SInt(imm19)
  encoding PRFM_P_loadlit: PRFM (<prfop>|#<imm5>), <label>
  operation
    PrefetchAs(Rt, PC64() + 4 * SInt(imm19));

// The operations that PRFM has no use for are the range prefetches.
class
  bits 11111000101 Rm:5 option=x1x S 10 Rn:5 Rt:5

  page prfm_reg where Rt!=11xxx: PRFM (register)
    summary Prefetch at a base plus an index in bytes or doublewords.
    <Wm> w Rm when option[0] == '0'
    <extend> table option { 010 UXTW, 011 LSL, 110 SXTW, 111 SXTX } default LSL
    <amount> number 3 * UInt(S) default 0
    encoding PRFM_P_ldst_regoff: PRFM <prfop>, [<Xn|SP>, (<Wm>|<Xm>){, <extend> {#<amount>}}]
    operation
      PrefetchAs(Rt, XOrSP{64}(UInt(Rn)) + LSL(Extended{64}(UInt(Rm), option), 3 * UInt(S)));

  page rprfm_reg where Rt=11xxx: RPRFM
    summary Prefetch a series of blocks, described by a register.
    description
      From the top down, Xm holds how soon the data is used again (4 bits), the signed stride from
      block to block (22), the number of blocks less one (16), and their signed length (22).

      The reuse distance halves from 512 MiB at 1 to 32 KiB at 15. At 0 it is unknown, which is
      reported as -1. Without FEAT_RPRFM the instruction does nothing.
    features FEAT_RPRFM
    <rprfop> table option[2] :: option[0] :: S :: Rt[2:0] {
      000000 PLDKEEP, 000001 PSTKEEP, 000100 PLDSTRM, 000101 PSTSTRM }
    <imm6> number option[2] :: option[0] :: S :: Rt[2:0]
    encoding RPRFM_R_ldst_regoff: RPRFM (<rprfop>|#<imm6>), <Xm>, [<Xn|SP>]
    operation
      if IsFeatureImplemented(FEAT_RPRFM) then
          let shape = X{64}(UInt(Rm));
          let distance = if IsZero(shape[60+:4]) then -1 else (1 << 30) >> UInt(shape[60+:4]);
          Hint_RangePrefetch(XOrSP{64}(UInt(Rn)), SInt(shape[0+:22]), SInt(shape[38+:22]),
                             UInt(shape[22+:16]) + 1, distance,
                             option[2] :: option[0] :: S :: Rt[2:0]);
      end;
