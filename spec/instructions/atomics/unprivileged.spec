aslgen 1

// The atomics that a kernel uses on a process's memory. They ask for EL0's permissions, which at
// EL0 changes nothing.

<Ws> w Rs
<Xs> x Rs

class
  features FEAT_LSUI
  bits 0 sz 011001 A R 1 Rs:5 op:4 01 Rn:5 Rt:5
  decode
    Needs(FEAT_LSUI);
    let width = 32 << UInt(sz);
  operation
    X{width}(UInt(Rt)) = FetchAndModify{width}(AtomicKind(op), UInt(Rn), X{width}(UInt(Rs)));

  page ldtadd where op=0000: LDTADD
    summary Add to a word or a doubleword in memory, with EL0's permissions.
    encoding LDTADD_32_memop_unpriv where sz=0 A=0 R=0: LDTADD <Ws>, <Wt>, [<Xn|SP>]
      alias STTADD_LDTADD_32_memop_unpriv where Rt=11111: STTADD <Ws>, [<Xn|SP>]
    encoding LDTADDA_32_memop_unpriv where sz=0 A=1 R=0: LDTADDA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTADDL_32_memop_unpriv where sz=0 A=0 R=1: LDTADDL <Ws>, <Wt>, [<Xn|SP>]
      alias STTADDL_LDTADDL_32_memop_unpriv where Rt=11111: STTADDL <Ws>, [<Xn|SP>]
    encoding LDTADDAL_32_memop_unpriv where sz=0 A=1 R=1: LDTADDAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTADD_64_memop_unpriv where sz=1 A=0 R=0: LDTADD <Xs>, <Xt>, [<Xn|SP>]
      alias STTADD_LDTADD_64_memop_unpriv where Rt=11111: STTADD <Xs>, [<Xn|SP>]
    encoding LDTADDA_64_memop_unpriv where sz=1 A=1 R=0: LDTADDA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDTADDL_64_memop_unpriv where sz=1 A=0 R=1: LDTADDL <Xs>, <Xt>, [<Xn|SP>]
      alias STTADDL_LDTADDL_64_memop_unpriv where Rt=11111: STTADDL <Xs>, [<Xn|SP>]
    encoding LDTADDAL_64_memop_unpriv where sz=1 A=1 R=1: LDTADDAL <Xs>, <Xt>, [<Xn|SP>]

  page ldtclr where op=0001: LDTCLR
    summary Clear bits of a word or a doubleword in memory, with EL0's permissions.
    encoding LDTCLR_32_memop_unpriv where sz=0 A=0 R=0: LDTCLR <Ws>, <Wt>, [<Xn|SP>]
      alias STTCLR_LDTCLR_32_memop_unpriv where Rt=11111: STTCLR <Ws>, [<Xn|SP>]
    encoding LDTCLRA_32_memop_unpriv where sz=0 A=1 R=0: LDTCLRA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTCLRL_32_memop_unpriv where sz=0 A=0 R=1: LDTCLRL <Ws>, <Wt>, [<Xn|SP>]
      alias STTCLRL_LDTCLRL_32_memop_unpriv where Rt=11111: STTCLRL <Ws>, [<Xn|SP>]
    encoding LDTCLRAL_32_memop_unpriv where sz=0 A=1 R=1: LDTCLRAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTCLR_64_memop_unpriv where sz=1 A=0 R=0: LDTCLR <Xs>, <Xt>, [<Xn|SP>]
      alias STTCLR_LDTCLR_64_memop_unpriv where Rt=11111: STTCLR <Xs>, [<Xn|SP>]
    encoding LDTCLRA_64_memop_unpriv where sz=1 A=1 R=0: LDTCLRA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDTCLRL_64_memop_unpriv where sz=1 A=0 R=1: LDTCLRL <Xs>, <Xt>, [<Xn|SP>]
      alias STTCLRL_LDTCLRL_64_memop_unpriv where Rt=11111: STTCLRL <Xs>, [<Xn|SP>]
    encoding LDTCLRAL_64_memop_unpriv where sz=1 A=1 R=1: LDTCLRAL <Xs>, <Xt>, [<Xn|SP>]

  page ldtset where op=0011: LDTSET
    summary Set bits of a word or a doubleword in memory, with EL0's permissions.
    encoding LDTSET_32_memop_unpriv where sz=0 A=0 R=0: LDTSET <Ws>, <Wt>, [<Xn|SP>]
      alias STTSET_LDTSET_32_memop_unpriv where Rt=11111: STTSET <Ws>, [<Xn|SP>]
    encoding LDTSETA_32_memop_unpriv where sz=0 A=1 R=0: LDTSETA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTSETL_32_memop_unpriv where sz=0 A=0 R=1: LDTSETL <Ws>, <Wt>, [<Xn|SP>]
      alias STTSETL_LDTSETL_32_memop_unpriv where Rt=11111: STTSETL <Ws>, [<Xn|SP>]
    encoding LDTSETAL_32_memop_unpriv where sz=0 A=1 R=1: LDTSETAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDTSET_64_memop_unpriv where sz=1 A=0 R=0: LDTSET <Xs>, <Xt>, [<Xn|SP>]
      alias STTSET_LDTSET_64_memop_unpriv where Rt=11111: STTSET <Xs>, [<Xn|SP>]
    encoding LDTSETA_64_memop_unpriv where sz=1 A=1 R=0: LDTSETA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDTSETL_64_memop_unpriv where sz=1 A=0 R=1: LDTSETL <Xs>, <Xt>, [<Xn|SP>]
      alias STTSETL_LDTSETL_64_memop_unpriv where Rt=11111: STTSETL <Xs>, [<Xn|SP>]
    encoding LDTSETAL_64_memop_unpriv where sz=1 A=1 R=1: LDTSETAL <Xs>, <Xt>, [<Xn|SP>]

  page swpt where op=1000: SWPT
    summary Exchange a word or a doubleword with memory, with EL0's permissions.
    encoding SWPT_32_memop_unpriv where sz=0 A=0 R=0: SWPT <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPTA_32_memop_unpriv where sz=0 A=1 R=0: SWPTA <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPTL_32_memop_unpriv where sz=0 A=0 R=1: SWPTL <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPTAL_32_memop_unpriv where sz=0 A=1 R=1: SWPTAL <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPT_64_memop_unpriv where sz=1 A=0 R=0: SWPT <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPTA_64_memop_unpriv where sz=1 A=1 R=0: SWPTA <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPTL_64_memop_unpriv where sz=1 A=0 R=1: SWPTL <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPTAL_64_memop_unpriv where sz=1 A=1 R=1: SWPTAL <Xs>, <Xt>, [<Xn|SP>]
