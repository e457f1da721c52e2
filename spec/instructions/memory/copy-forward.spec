aslgen 1

// memcpy in three stages: Xn bytes go from Xs to Xd, lowest first.
// `once` says that the data read (its high bit) or written (its low bit) need not stay in a cache.
// `user` asks for EL0's permissions in the same way.
class
  features FEAT_MOPS
  bits sz:2 011001 stage:2 0 Rs:5 once:2 user:2 01 Rn:5 Rd:5
  <Xs> x Rs
  decode
    Needs(FEAT_MOPS);
    if sz != '00' then Undefined(); end;
  operation
    CopyStage(stage, FALSE, once, UInt(Rd), UInt(Rs), UInt(Rn));

  page cpyfp where once=00 user=00: CPYFP, CPYFM, CPYFE
    summary Copy forward.
    encoding CPYFP_CPY_memcms where stage=00: CPYFP [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFM_CPY_memcms where stage=01: CPYFM [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFE_CPY_memcms where stage=10: CPYFE [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpwn where once=01 user=00: CPYFPWN, CPYFMWN, CPYFEWN
    summary Copy forward, with uncached writes.
    encoding CPYFPWN_CPY_memcms where stage=00: CPYFPWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMWN_CPY_memcms where stage=01: CPYFMWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEWN_CPY_memcms where stage=10: CPYFEWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfprn where once=10 user=00: CPYFPRN, CPYFMRN, CPYFERN
    summary Copy forward, with uncached reads.
    encoding CPYFPRN_CPY_memcms where stage=00: CPYFPRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMRN_CPY_memcms where stage=01: CPYFMRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFERN_CPY_memcms where stage=10: CPYFERN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpn where once=11 user=00: CPYFPN, CPYFMN, CPYFEN
    summary Copy forward, with nothing cached.
    encoding CPYFPN_CPY_memcms where stage=00: CPYFPN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMN_CPY_memcms where stage=01: CPYFMN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEN_CPY_memcms where stage=10: CPYFEN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpwt where once=00 user=01: CPYFPWT, CPYFMWT, CPYFEWT
    summary Copy forward, with EL0's writes.
    encoding CPYFPWT_CPY_memcms where stage=00: CPYFPWT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMWT_CPY_memcms where stage=01: CPYFMWT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEWT_CPY_memcms where stage=10: CPYFEWT [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpwtwn where once=01 user=01: CPYFPWTWN, CPYFMWTWN, CPYFEWTWN
    summary Copy forward, with EL0's writes and uncached writes.
    encoding CPYFPWTWN_CPY_memcms where stage=00: CPYFPWTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMWTWN_CPY_memcms where stage=01: CPYFMWTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEWTWN_CPY_memcms where stage=10: CPYFEWTWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpwtrn where once=10 user=01: CPYFPWTRN, CPYFMWTRN, CPYFEWTRN
    summary Copy forward, with EL0's writes and uncached reads.
    encoding CPYFPWTRN_CPY_memcms where stage=00: CPYFPWTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMWTRN_CPY_memcms where stage=01: CPYFMWTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEWTRN_CPY_memcms where stage=10: CPYFEWTRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpwtn where once=11 user=01: CPYFPWTN, CPYFMWTN, CPYFEWTN
    summary Copy forward, with EL0's writes and nothing cached.
    encoding CPYFPWTN_CPY_memcms where stage=00: CPYFPWTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMWTN_CPY_memcms where stage=01: CPYFMWTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFEWTN_CPY_memcms where stage=10: CPYFEWTN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfprt where once=00 user=10: CPYFPRT, CPYFMRT, CPYFERT
    summary Copy forward, with EL0's reads.
    encoding CPYFPRT_CPY_memcms where stage=00: CPYFPRT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMRT_CPY_memcms where stage=01: CPYFMRT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFERT_CPY_memcms where stage=10: CPYFERT [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfprtwn where once=01 user=10: CPYFPRTWN, CPYFMRTWN, CPYFERTWN
    summary Copy forward, with EL0's reads and uncached writes.
    encoding CPYFPRTWN_CPY_memcms where stage=00: CPYFPRTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMRTWN_CPY_memcms where stage=01: CPYFMRTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFERTWN_CPY_memcms where stage=10: CPYFERTWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfprtrn where once=10 user=10: CPYFPRTRN, CPYFMRTRN, CPYFERTRN
    summary Copy forward, with EL0's reads and uncached reads.
    encoding CPYFPRTRN_CPY_memcms where stage=00: CPYFPRTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMRTRN_CPY_memcms where stage=01: CPYFMRTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFERTRN_CPY_memcms where stage=10: CPYFERTRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfprtn where once=11 user=10: CPYFPRTN, CPYFMRTN, CPYFERTN
    summary Copy forward, with EL0's reads and nothing cached.
    encoding CPYFPRTN_CPY_memcms where stage=00: CPYFPRTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMRTN_CPY_memcms where stage=01: CPYFMRTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFERTN_CPY_memcms where stage=10: CPYFERTN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfpt where once=00 user=11: CPYFPT, CPYFMT, CPYFET
    summary Copy forward, with EL0's accesses.
    encoding CPYFPT_CPY_memcms where stage=00: CPYFPT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMT_CPY_memcms where stage=01: CPYFMT [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFET_CPY_memcms where stage=10: CPYFET [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfptwn where once=01 user=11: CPYFPTWN, CPYFMTWN, CPYFETWN
    summary Copy forward, with EL0's accesses and uncached writes.
    encoding CPYFPTWN_CPY_memcms where stage=00: CPYFPTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMTWN_CPY_memcms where stage=01: CPYFMTWN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFETWN_CPY_memcms where stage=10: CPYFETWN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfptrn where once=10 user=11: CPYFPTRN, CPYFMTRN, CPYFETRN
    summary Copy forward, with EL0's accesses and uncached reads.
    encoding CPYFPTRN_CPY_memcms where stage=00: CPYFPTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMTRN_CPY_memcms where stage=01: CPYFMTRN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFETRN_CPY_memcms where stage=10: CPYFETRN [<Xd>]!, [<Xs>]!, <Xn>!
  page cpyfptn where once=11 user=11: CPYFPTN, CPYFMTN, CPYFETN
    summary Copy forward, with EL0's accesses and nothing cached.
    encoding CPYFPTN_CPY_memcms where stage=00: CPYFPTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFMTN_CPY_memcms where stage=01: CPYFMTN [<Xd>]!, [<Xs>]!, <Xn>!
    encoding CPYFETN_CPY_memcms where stage=10: CPYFETN [<Xd>]!, [<Xs>]!, <Xn>!
