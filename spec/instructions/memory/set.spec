aslgen 1

// memset in three stages: Xn bytes at Xd get the low byte of Xs. `once` says that they need not
// stay in a cache, and `user` asks for EL0's permissions. `G` gives them the pointer's tag too.
class
  features FEAT_MOPS
  bits sz:2 011 G 01110 Rs:5 stage:2 once user 01 Rn:5 Rd:5
  <Xs> x Rs
  decode
    Needs(FEAT_MOPS);
    if G == '1' then Needs(FEAT_MTE); end;
    if sz != '00' then Undefined(); end;
  operation
    SetStage(stage, G == '1', once == '1', UInt(Rd), UInt(Rs), UInt(Rn));

  page setp where G=0 once=0 user=0: SETP, SETM, SETE
    summary Fill memory.
    encoding SETP_SET_memcms where stage=00: SETP [<Xd>]!, <Xn>!, <Xs>
    encoding SETM_SET_memcms where stage=01: SETM [<Xd>]!, <Xn>!, <Xs>
    encoding SETE_SET_memcms where stage=10: SETE [<Xd>]!, <Xn>!, <Xs>
  page setpt where G=0 once=0 user=1: SETPT, SETMT, SETET
    summary Fill memory, with EL0's permissions.
    encoding SETPT_SET_memcms where stage=00: SETPT [<Xd>]!, <Xn>!, <Xs>
    encoding SETMT_SET_memcms where stage=01: SETMT [<Xd>]!, <Xn>!, <Xs>
    encoding SETET_SET_memcms where stage=10: SETET [<Xd>]!, <Xn>!, <Xs>
  page setpn where G=0 once=1 user=0: SETPN, SETMN, SETEN
    summary Fill memory, uncached.
    encoding SETPN_SET_memcms where stage=00: SETPN [<Xd>]!, <Xn>!, <Xs>
    encoding SETMN_SET_memcms where stage=01: SETMN [<Xd>]!, <Xn>!, <Xs>
    encoding SETEN_SET_memcms where stage=10: SETEN [<Xd>]!, <Xn>!, <Xs>
  page setptn where G=0 once=1 user=1: SETPTN, SETMTN, SETETN
    summary Fill memory, uncached and with EL0's permissions.
    encoding SETPTN_SET_memcms where stage=00: SETPTN [<Xd>]!, <Xn>!, <Xs>
    encoding SETMTN_SET_memcms where stage=01: SETMTN [<Xd>]!, <Xn>!, <Xs>
    encoding SETETN_SET_memcms where stage=10: SETETN [<Xd>]!, <Xn>!, <Xs>

  class where G=1
    features FEAT_MOPS && FEAT_MTE

    page setgp where once=0 user=0: SETGP, SETGM, SETGE
      summary Fill and tag memory.
      encoding SETGP_SET_memcms where stage=00: SETGP [<Xd>]!, <Xn>!, <Xs>
      encoding SETGM_SET_memcms where stage=01: SETGM [<Xd>]!, <Xn>!, <Xs>
      encoding SETGE_SET_memcms where stage=10: SETGE [<Xd>]!, <Xn>!, <Xs>
    page setgpt where once=0 user=1: SETGPT, SETGMT, SETGET
      summary Fill and tag memory, with EL0's permissions.
      encoding SETGPT_SET_memcms where stage=00: SETGPT [<Xd>]!, <Xn>!, <Xs>
      encoding SETGMT_SET_memcms where stage=01: SETGMT [<Xd>]!, <Xn>!, <Xs>
      encoding SETGET_SET_memcms where stage=10: SETGET [<Xd>]!, <Xn>!, <Xs>
    page setgpn where once=1 user=0: SETGPN, SETGMN, SETGEN
      summary Fill and tag memory, uncached.
      encoding SETGPN_SET_memcms where stage=00: SETGPN [<Xd>]!, <Xn>!, <Xs>
      encoding SETGMN_SET_memcms where stage=01: SETGMN [<Xd>]!, <Xn>!, <Xs>
      encoding SETGEN_SET_memcms where stage=10: SETGEN [<Xd>]!, <Xn>!, <Xs>
    page setgptn where once=1 user=1: SETGPTN, SETGMTN, SETGETN
      summary Fill and tag memory, uncached and with EL0's permissions.
      encoding SETGPTN_SET_memcms where stage=00: SETGPTN [<Xd>]!, <Xn>!, <Xs>
      encoding SETGMTN_SET_memcms where stage=01: SETGMTN [<Xd>]!, <Xn>!, <Xs>
      encoding SETGETN_SET_memcms where stage=10: SETGETN [<Xd>]!, <Xn>!, <Xs>
