aslgen 1

// memmove in three stages: Xn bytes go from Xs to Xd, in a direction that is safe if they overlap.
// `once` says that the data read (its high bit) or written (its low bit) need not stay in a cache.
// `user` asks for EL0's permissions in the same way.
class
  features FEAT_MOPS
  bits sz:2 011101 stage:2 0 Rs:5 once:2 user:2 01 Rn:5 Rd:5
  <Xs> x Rs
  decode
    Needs(FEAT_MOPS);
    if sz != '00' then Undefined(); end;
  operation
    CopyStage(stage, TRUE, once, UInt(Rd), UInt(Rs), UInt(Rn));

  page cpyp where once=00 user=00: CPYP, CPYM, CPYE
    summary Copy.
    encoding CPYP_CPY_memcms where stage=00: CPYP [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYM_CPY_memcms where stage=01: CPYM [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYE_CPY_memcms where stage=10: CPYE [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypwn where once=01 user=00: CPYPWN, CPYMWN, CPYEWN
    summary Copy, with uncached writes.
    encoding CPYPWN_CPY_memcms where stage=00: CPYPWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMWN_CPY_memcms where stage=01: CPYMWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEWN_CPY_memcms where stage=10: CPYEWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyprn where once=10 user=00: CPYPRN, CPYMRN, CPYERN
    summary Copy, with uncached reads.
    encoding CPYPRN_CPY_memcms where stage=00: CPYPRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMRN_CPY_memcms where stage=01: CPYMRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYERN_CPY_memcms where stage=10: CPYERN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypn where once=11 user=00: CPYPN, CPYMN, CPYEN
    summary Copy, with nothing cached.
    encoding CPYPN_CPY_memcms where stage=00: CPYPN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMN_CPY_memcms where stage=01: CPYMN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEN_CPY_memcms where stage=10: CPYEN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypwt where once=00 user=01: CPYPWT, CPYMWT, CPYEWT
    summary Copy, with EL0's writes.
    encoding CPYPWT_CPY_memcms where stage=00: CPYPWT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMWT_CPY_memcms where stage=01: CPYMWT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEWT_CPY_memcms where stage=10: CPYEWT [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypwtwn where once=01 user=01: CPYPWTWN, CPYMWTWN, CPYEWTWN
    summary Copy, with EL0's writes and uncached writes.
    encoding CPYPWTWN_CPY_memcms where stage=00: CPYPWTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMWTWN_CPY_memcms where stage=01: CPYMWTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEWTWN_CPY_memcms where stage=10: CPYEWTWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypwtrn where once=10 user=01: CPYPWTRN, CPYMWTRN, CPYEWTRN
    summary Copy, with EL0's writes and uncached reads.
    encoding CPYPWTRN_CPY_memcms where stage=00: CPYPWTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMWTRN_CPY_memcms where stage=01: CPYMWTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEWTRN_CPY_memcms where stage=10: CPYEWTRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypwtn where once=11 user=01: CPYPWTN, CPYMWTN, CPYEWTN
    summary Copy, with EL0's writes and nothing cached.
    encoding CPYPWTN_CPY_memcms where stage=00: CPYPWTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMWTN_CPY_memcms where stage=01: CPYMWTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYEWTN_CPY_memcms where stage=10: CPYEWTN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyprt where once=00 user=10: CPYPRT, CPYMRT, CPYERT
    summary Copy, with EL0's reads.
    encoding CPYPRT_CPY_memcms where stage=00: CPYPRT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMRT_CPY_memcms where stage=01: CPYMRT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYERT_CPY_memcms where stage=10: CPYERT [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyprtwn where once=01 user=10: CPYPRTWN, CPYMRTWN, CPYERTWN
    summary Copy, with EL0's reads and uncached writes.
    encoding CPYPRTWN_CPY_memcms where stage=00: CPYPRTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMRTWN_CPY_memcms where stage=01: CPYMRTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYERTWN_CPY_memcms where stage=10: CPYERTWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyprtrn where once=10 user=10: CPYPRTRN, CPYMRTRN, CPYERTRN
    summary Copy, with EL0's reads and uncached reads.
    encoding CPYPRTRN_CPY_memcms where stage=00: CPYPRTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMRTRN_CPY_memcms where stage=01: CPYMRTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYERTRN_CPY_memcms where stage=10: CPYERTRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyprtn where once=11 user=10: CPYPRTN, CPYMRTN, CPYERTN
    summary Copy, with EL0's reads and nothing cached.
    encoding CPYPRTN_CPY_memcms where stage=00: CPYPRTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMRTN_CPY_memcms where stage=01: CPYMRTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYERTN_CPY_memcms where stage=10: CPYERTN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpypt where once=00 user=11: CPYPT, CPYMT, CPYET
    summary Copy, with EL0's accesses.
    encoding CPYPT_CPY_memcms where stage=00: CPYPT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMT_CPY_memcms where stage=01: CPYMT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYET_CPY_memcms where stage=10: CPYET [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyptwn where once=01 user=11: CPYPTWN, CPYMTWN, CPYETWN
    summary Copy, with EL0's accesses and uncached writes.
    encoding CPYPTWN_CPY_memcms where stage=00: CPYPTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMTWN_CPY_memcms where stage=01: CPYMTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYETWN_CPY_memcms where stage=10: CPYETWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyptrn where once=10 user=11: CPYPTRN, CPYMTRN, CPYETRN
    summary Copy, with EL0's accesses and uncached reads.
    encoding CPYPTRN_CPY_memcms where stage=00: CPYPTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMTRN_CPY_memcms where stage=01: CPYMTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYETRN_CPY_memcms where stage=10: CPYETRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyptn where once=11 user=11: CPYPTN, CPYMTN, CPYETN
    summary Copy, with EL0's accesses and nothing cached.
    encoding CPYPTN_CPY_memcms where stage=00: CPYPTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYMTN_CPY_memcms where stage=01: CPYMTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYETN_CPY_memcms where stage=10: CPYETN [<Xd>]!, [<Xs>]!, <Xn>!
