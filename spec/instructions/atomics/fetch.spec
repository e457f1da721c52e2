aslgen 1

// Atomics that combine Rs with memory, and leave the old value in Rt. `op` says how they combine.
// In all atomics, `A` acquires and `R` releases, which a lone processor cannot observe.

<Ws> w Rs
<Xs> x Rs

class
  features FEAT_LSE
  bits size:2 111000 A R 1 Rs:5 op:4 00 Rn:5 Rt:5
  decode
    Needs(FEAT_LSE);
    let width = 8 << UInt(size);
  operation
    X{width}(UInt(Rt)) = FetchAndModify{width}(AtomicKind(op), UInt(Rn), X{width}(UInt(Rs)));

  page ldadd where op=0000: LDADD
    summary Add to a word or a doubleword in memory.
    encoding LDADD_32_memop where size=10 A=0 R=0: LDADD <Ws>, <Wt>, [<Xn|SP>]
      alias STADD_LDADD_32_memop where Rt=11111: STADD <Ws>, [<Xn|SP>]
    encoding LDADDA_32_memop where size=10 A=1 R=0: LDADDA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDADDL_32_memop where size=10 A=0 R=1: LDADDL <Ws>, <Wt>, [<Xn|SP>]
      alias STADDL_LDADDL_32_memop where Rt=11111: STADDL <Ws>, [<Xn|SP>]
    encoding LDADDAL_32_memop where size=10 A=1 R=1: LDADDAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDADD_64_memop where size=11 A=0 R=0: LDADD <Xs>, <Xt>, [<Xn|SP>]
      alias STADD_LDADD_64_memop where Rt=11111: STADD <Xs>, [<Xn|SP>]
    encoding LDADDA_64_memop where size=11 A=1 R=0: LDADDA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDADDL_64_memop where size=11 A=0 R=1: LDADDL <Xs>, <Xt>, [<Xn|SP>]
      alias STADDL_LDADDL_64_memop where Rt=11111: STADDL <Xs>, [<Xn|SP>]
    encoding LDADDAL_64_memop where size=11 A=1 R=1: LDADDAL <Xs>, <Xt>, [<Xn|SP>]
  page ldaddb where op=0000 size=00: LDADDB
    summary Add to a byte in memory.
    encoding LDADDB_32_memop where A=0 R=0: LDADDB <Ws>, <Wt>, [<Xn|SP>]
      alias STADDB_LDADDB_32_memop where Rt=11111: STADDB <Ws>, [<Xn|SP>]
    encoding LDADDAB_32_memop where A=1 R=0: LDADDAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDADDLB_32_memop where A=0 R=1: LDADDLB <Ws>, <Wt>, [<Xn|SP>]
      alias STADDLB_LDADDLB_32_memop where Rt=11111: STADDLB <Ws>, [<Xn|SP>]
    encoding LDADDALB_32_memop where A=1 R=1: LDADDALB <Ws>, <Wt>, [<Xn|SP>]
  page ldaddh where op=0000 size=01: LDADDH
    summary Add to a halfword in memory.
    encoding LDADDH_32_memop where A=0 R=0: LDADDH <Ws>, <Wt>, [<Xn|SP>]
      alias STADDH_LDADDH_32_memop where Rt=11111: STADDH <Ws>, [<Xn|SP>]
    encoding LDADDAH_32_memop where A=1 R=0: LDADDAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDADDLH_32_memop where A=0 R=1: LDADDLH <Ws>, <Wt>, [<Xn|SP>]
      alias STADDLH_LDADDLH_32_memop where Rt=11111: STADDLH <Ws>, [<Xn|SP>]
    encoding LDADDALH_32_memop where A=1 R=1: LDADDALH <Ws>, <Wt>, [<Xn|SP>]

  page ldclr where op=0001: LDCLR
    summary Clear bits of a word or a doubleword in memory.
    encoding LDCLR_32_memop where size=10 A=0 R=0: LDCLR <Ws>, <Wt>, [<Xn|SP>]
      alias STCLR_LDCLR_32_memop where Rt=11111: STCLR <Ws>, [<Xn|SP>]
    encoding LDCLRA_32_memop where size=10 A=1 R=0: LDCLRA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDCLRL_32_memop where size=10 A=0 R=1: LDCLRL <Ws>, <Wt>, [<Xn|SP>]
      alias STCLRL_LDCLRL_32_memop where Rt=11111: STCLRL <Ws>, [<Xn|SP>]
    encoding LDCLRAL_32_memop where size=10 A=1 R=1: LDCLRAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDCLR_64_memop where size=11 A=0 R=0: LDCLR <Xs>, <Xt>, [<Xn|SP>]
      alias STCLR_LDCLR_64_memop where Rt=11111: STCLR <Xs>, [<Xn|SP>]
    encoding LDCLRA_64_memop where size=11 A=1 R=0: LDCLRA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDCLRL_64_memop where size=11 A=0 R=1: LDCLRL <Xs>, <Xt>, [<Xn|SP>]
      alias STCLRL_LDCLRL_64_memop where Rt=11111: STCLRL <Xs>, [<Xn|SP>]
    encoding LDCLRAL_64_memop where size=11 A=1 R=1: LDCLRAL <Xs>, <Xt>, [<Xn|SP>]
  page ldclrb where op=0001 size=00: LDCLRB
    summary Clear bits of a byte in memory.
    encoding LDCLRB_32_memop where A=0 R=0: LDCLRB <Ws>, <Wt>, [<Xn|SP>]
      alias STCLRB_LDCLRB_32_memop where Rt=11111: STCLRB <Ws>, [<Xn|SP>]
    encoding LDCLRAB_32_memop where A=1 R=0: LDCLRAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDCLRLB_32_memop where A=0 R=1: LDCLRLB <Ws>, <Wt>, [<Xn|SP>]
      alias STCLRLB_LDCLRLB_32_memop where Rt=11111: STCLRLB <Ws>, [<Xn|SP>]
    encoding LDCLRALB_32_memop where A=1 R=1: LDCLRALB <Ws>, <Wt>, [<Xn|SP>]
  page ldclrh where op=0001 size=01: LDCLRH
    summary Clear bits of a halfword in memory.
    encoding LDCLRH_32_memop where A=0 R=0: LDCLRH <Ws>, <Wt>, [<Xn|SP>]
      alias STCLRH_LDCLRH_32_memop where Rt=11111: STCLRH <Ws>, [<Xn|SP>]
    encoding LDCLRAH_32_memop where A=1 R=0: LDCLRAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDCLRLH_32_memop where A=0 R=1: LDCLRLH <Ws>, <Wt>, [<Xn|SP>]
      alias STCLRLH_LDCLRLH_32_memop where Rt=11111: STCLRLH <Ws>, [<Xn|SP>]
    encoding LDCLRALH_32_memop where A=1 R=1: LDCLRALH <Ws>, <Wt>, [<Xn|SP>]

  page ldeor where op=0010: LDEOR
    summary Invert bits of a word or a doubleword in memory.
    encoding LDEOR_32_memop where size=10 A=0 R=0: LDEOR <Ws>, <Wt>, [<Xn|SP>]
      alias STEOR_LDEOR_32_memop where Rt=11111: STEOR <Ws>, [<Xn|SP>]
    encoding LDEORA_32_memop where size=10 A=1 R=0: LDEORA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDEORL_32_memop where size=10 A=0 R=1: LDEORL <Ws>, <Wt>, [<Xn|SP>]
      alias STEORL_LDEORL_32_memop where Rt=11111: STEORL <Ws>, [<Xn|SP>]
    encoding LDEORAL_32_memop where size=10 A=1 R=1: LDEORAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDEOR_64_memop where size=11 A=0 R=0: LDEOR <Xs>, <Xt>, [<Xn|SP>]
      alias STEOR_LDEOR_64_memop where Rt=11111: STEOR <Xs>, [<Xn|SP>]
    encoding LDEORA_64_memop where size=11 A=1 R=0: LDEORA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDEORL_64_memop where size=11 A=0 R=1: LDEORL <Xs>, <Xt>, [<Xn|SP>]
      alias STEORL_LDEORL_64_memop where Rt=11111: STEORL <Xs>, [<Xn|SP>]
    encoding LDEORAL_64_memop where size=11 A=1 R=1: LDEORAL <Xs>, <Xt>, [<Xn|SP>]
  page ldeorb where op=0010 size=00: LDEORB
    summary Invert bits of a byte in memory.
    encoding LDEORB_32_memop where A=0 R=0: LDEORB <Ws>, <Wt>, [<Xn|SP>]
      alias STEORB_LDEORB_32_memop where Rt=11111: STEORB <Ws>, [<Xn|SP>]
    encoding LDEORAB_32_memop where A=1 R=0: LDEORAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDEORLB_32_memop where A=0 R=1: LDEORLB <Ws>, <Wt>, [<Xn|SP>]
      alias STEORLB_LDEORLB_32_memop where Rt=11111: STEORLB <Ws>, [<Xn|SP>]
    encoding LDEORALB_32_memop where A=1 R=1: LDEORALB <Ws>, <Wt>, [<Xn|SP>]
  page ldeorh where op=0010 size=01: LDEORH
    summary Invert bits of a halfword in memory.
    encoding LDEORH_32_memop where A=0 R=0: LDEORH <Ws>, <Wt>, [<Xn|SP>]
      alias STEORH_LDEORH_32_memop where Rt=11111: STEORH <Ws>, [<Xn|SP>]
    encoding LDEORAH_32_memop where A=1 R=0: LDEORAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDEORLH_32_memop where A=0 R=1: LDEORLH <Ws>, <Wt>, [<Xn|SP>]
      alias STEORLH_LDEORLH_32_memop where Rt=11111: STEORLH <Ws>, [<Xn|SP>]
    encoding LDEORALH_32_memop where A=1 R=1: LDEORALH <Ws>, <Wt>, [<Xn|SP>]

  page ldset where op=0011: LDSET
    summary Set bits of a word or a doubleword in memory.
    encoding LDSET_32_memop where size=10 A=0 R=0: LDSET <Ws>, <Wt>, [<Xn|SP>]
      alias STSET_LDSET_32_memop where Rt=11111: STSET <Ws>, [<Xn|SP>]
    encoding LDSETA_32_memop where size=10 A=1 R=0: LDSETA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSETL_32_memop where size=10 A=0 R=1: LDSETL <Ws>, <Wt>, [<Xn|SP>]
      alias STSETL_LDSETL_32_memop where Rt=11111: STSETL <Ws>, [<Xn|SP>]
    encoding LDSETAL_32_memop where size=10 A=1 R=1: LDSETAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSET_64_memop where size=11 A=0 R=0: LDSET <Xs>, <Xt>, [<Xn|SP>]
      alias STSET_LDSET_64_memop where Rt=11111: STSET <Xs>, [<Xn|SP>]
    encoding LDSETA_64_memop where size=11 A=1 R=0: LDSETA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDSETL_64_memop where size=11 A=0 R=1: LDSETL <Xs>, <Xt>, [<Xn|SP>]
      alias STSETL_LDSETL_64_memop where Rt=11111: STSETL <Xs>, [<Xn|SP>]
    encoding LDSETAL_64_memop where size=11 A=1 R=1: LDSETAL <Xs>, <Xt>, [<Xn|SP>]
  page ldsetb where op=0011 size=00: LDSETB
    summary Set bits of a byte in memory.
    encoding LDSETB_32_memop where A=0 R=0: LDSETB <Ws>, <Wt>, [<Xn|SP>]
      alias STSETB_LDSETB_32_memop where Rt=11111: STSETB <Ws>, [<Xn|SP>]
    encoding LDSETAB_32_memop where A=1 R=0: LDSETAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSETLB_32_memop where A=0 R=1: LDSETLB <Ws>, <Wt>, [<Xn|SP>]
      alias STSETLB_LDSETLB_32_memop where Rt=11111: STSETLB <Ws>, [<Xn|SP>]
    encoding LDSETALB_32_memop where A=1 R=1: LDSETALB <Ws>, <Wt>, [<Xn|SP>]
  page ldseth where op=0011 size=01: LDSETH
    summary Set bits of a halfword in memory.
    encoding LDSETH_32_memop where A=0 R=0: LDSETH <Ws>, <Wt>, [<Xn|SP>]
      alias STSETH_LDSETH_32_memop where Rt=11111: STSETH <Ws>, [<Xn|SP>]
    encoding LDSETAH_32_memop where A=1 R=0: LDSETAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSETLH_32_memop where A=0 R=1: LDSETLH <Ws>, <Wt>, [<Xn|SP>]
      alias STSETLH_LDSETLH_32_memop where Rt=11111: STSETLH <Ws>, [<Xn|SP>]
    encoding LDSETALH_32_memop where A=1 R=1: LDSETALH <Ws>, <Wt>, [<Xn|SP>]

  page ldsmax where op=0100: LDSMAX
    summary Raise a word or a doubleword in memory to a signed bound.
    encoding LDSMAX_32_memop where size=10 A=0 R=0: LDSMAX <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAX_LDSMAX_32_memop where Rt=11111: STSMAX <Ws>, [<Xn|SP>]
    encoding LDSMAXA_32_memop where size=10 A=1 R=0: LDSMAXA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMAXL_32_memop where size=10 A=0 R=1: LDSMAXL <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAXL_LDSMAXL_32_memop where Rt=11111: STSMAXL <Ws>, [<Xn|SP>]
    encoding LDSMAXAL_32_memop where size=10 A=1 R=1: LDSMAXAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMAX_64_memop where size=11 A=0 R=0: LDSMAX <Xs>, <Xt>, [<Xn|SP>]
      alias STSMAX_LDSMAX_64_memop where Rt=11111: STSMAX <Xs>, [<Xn|SP>]
    encoding LDSMAXA_64_memop where size=11 A=1 R=0: LDSMAXA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDSMAXL_64_memop where size=11 A=0 R=1: LDSMAXL <Xs>, <Xt>, [<Xn|SP>]
      alias STSMAXL_LDSMAXL_64_memop where Rt=11111: STSMAXL <Xs>, [<Xn|SP>]
    encoding LDSMAXAL_64_memop where size=11 A=1 R=1: LDSMAXAL <Xs>, <Xt>, [<Xn|SP>]
  page ldsmaxb where op=0100 size=00: LDSMAXB
    summary Raise a byte in memory to a signed bound.
    encoding LDSMAXB_32_memop where A=0 R=0: LDSMAXB <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAXB_LDSMAXB_32_memop where Rt=11111: STSMAXB <Ws>, [<Xn|SP>]
    encoding LDSMAXAB_32_memop where A=1 R=0: LDSMAXAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMAXLB_32_memop where A=0 R=1: LDSMAXLB <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAXLB_LDSMAXLB_32_memop where Rt=11111: STSMAXLB <Ws>, [<Xn|SP>]
    encoding LDSMAXALB_32_memop where A=1 R=1: LDSMAXALB <Ws>, <Wt>, [<Xn|SP>]
  page ldsmaxh where op=0100 size=01: LDSMAXH
    summary Raise a halfword in memory to a signed bound.
    encoding LDSMAXH_32_memop where A=0 R=0: LDSMAXH <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAXH_LDSMAXH_32_memop where Rt=11111: STSMAXH <Ws>, [<Xn|SP>]
    encoding LDSMAXAH_32_memop where A=1 R=0: LDSMAXAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMAXLH_32_memop where A=0 R=1: LDSMAXLH <Ws>, <Wt>, [<Xn|SP>]
      alias STSMAXLH_LDSMAXLH_32_memop where Rt=11111: STSMAXLH <Ws>, [<Xn|SP>]
    encoding LDSMAXALH_32_memop where A=1 R=1: LDSMAXALH <Ws>, <Wt>, [<Xn|SP>]

  page ldsmin where op=0101: LDSMIN
    summary Lower a word or a doubleword in memory to a signed bound.
    encoding LDSMIN_32_memop where size=10 A=0 R=0: LDSMIN <Ws>, <Wt>, [<Xn|SP>]
      alias STSMIN_LDSMIN_32_memop where Rt=11111: STSMIN <Ws>, [<Xn|SP>]
    encoding LDSMINA_32_memop where size=10 A=1 R=0: LDSMINA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMINL_32_memop where size=10 A=0 R=1: LDSMINL <Ws>, <Wt>, [<Xn|SP>]
      alias STSMINL_LDSMINL_32_memop where Rt=11111: STSMINL <Ws>, [<Xn|SP>]
    encoding LDSMINAL_32_memop where size=10 A=1 R=1: LDSMINAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMIN_64_memop where size=11 A=0 R=0: LDSMIN <Xs>, <Xt>, [<Xn|SP>]
      alias STSMIN_LDSMIN_64_memop where Rt=11111: STSMIN <Xs>, [<Xn|SP>]
    encoding LDSMINA_64_memop where size=11 A=1 R=0: LDSMINA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDSMINL_64_memop where size=11 A=0 R=1: LDSMINL <Xs>, <Xt>, [<Xn|SP>]
      alias STSMINL_LDSMINL_64_memop where Rt=11111: STSMINL <Xs>, [<Xn|SP>]
    encoding LDSMINAL_64_memop where size=11 A=1 R=1: LDSMINAL <Xs>, <Xt>, [<Xn|SP>]
  page ldsminb where op=0101 size=00: LDSMINB
    summary Lower a byte in memory to a signed bound.
    encoding LDSMINB_32_memop where A=0 R=0: LDSMINB <Ws>, <Wt>, [<Xn|SP>]
      alias STSMINB_LDSMINB_32_memop where Rt=11111: STSMINB <Ws>, [<Xn|SP>]
    encoding LDSMINAB_32_memop where A=1 R=0: LDSMINAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMINLB_32_memop where A=0 R=1: LDSMINLB <Ws>, <Wt>, [<Xn|SP>]
      alias STSMINLB_LDSMINLB_32_memop where Rt=11111: STSMINLB <Ws>, [<Xn|SP>]
    encoding LDSMINALB_32_memop where A=1 R=1: LDSMINALB <Ws>, <Wt>, [<Xn|SP>]
  page ldsminh where op=0101 size=01: LDSMINH
    summary Lower a halfword in memory to a signed bound.
    encoding LDSMINH_32_memop where A=0 R=0: LDSMINH <Ws>, <Wt>, [<Xn|SP>]
      alias STSMINH_LDSMINH_32_memop where Rt=11111: STSMINH <Ws>, [<Xn|SP>]
    encoding LDSMINAH_32_memop where A=1 R=0: LDSMINAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDSMINLH_32_memop where A=0 R=1: LDSMINLH <Ws>, <Wt>, [<Xn|SP>]
      alias STSMINLH_LDSMINLH_32_memop where Rt=11111: STSMINLH <Ws>, [<Xn|SP>]
    encoding LDSMINALH_32_memop where A=1 R=1: LDSMINALH <Ws>, <Wt>, [<Xn|SP>]

  page ldumax where op=0110: LDUMAX
    summary Raise a word or a doubleword in memory to an unsigned bound.
    encoding LDUMAX_32_memop where size=10 A=0 R=0: LDUMAX <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAX_LDUMAX_32_memop where Rt=11111: STUMAX <Ws>, [<Xn|SP>]
    encoding LDUMAXA_32_memop where size=10 A=1 R=0: LDUMAXA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMAXL_32_memop where size=10 A=0 R=1: LDUMAXL <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAXL_LDUMAXL_32_memop where Rt=11111: STUMAXL <Ws>, [<Xn|SP>]
    encoding LDUMAXAL_32_memop where size=10 A=1 R=1: LDUMAXAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMAX_64_memop where size=11 A=0 R=0: LDUMAX <Xs>, <Xt>, [<Xn|SP>]
      alias STUMAX_LDUMAX_64_memop where Rt=11111: STUMAX <Xs>, [<Xn|SP>]
    encoding LDUMAXA_64_memop where size=11 A=1 R=0: LDUMAXA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDUMAXL_64_memop where size=11 A=0 R=1: LDUMAXL <Xs>, <Xt>, [<Xn|SP>]
      alias STUMAXL_LDUMAXL_64_memop where Rt=11111: STUMAXL <Xs>, [<Xn|SP>]
    encoding LDUMAXAL_64_memop where size=11 A=1 R=1: LDUMAXAL <Xs>, <Xt>, [<Xn|SP>]
  page ldumaxb where op=0110 size=00: LDUMAXB
    summary Raise a byte in memory to an unsigned bound.
    encoding LDUMAXB_32_memop where A=0 R=0: LDUMAXB <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAXB_LDUMAXB_32_memop where Rt=11111: STUMAXB <Ws>, [<Xn|SP>]
    encoding LDUMAXAB_32_memop where A=1 R=0: LDUMAXAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMAXLB_32_memop where A=0 R=1: LDUMAXLB <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAXLB_LDUMAXLB_32_memop where Rt=11111: STUMAXLB <Ws>, [<Xn|SP>]
    encoding LDUMAXALB_32_memop where A=1 R=1: LDUMAXALB <Ws>, <Wt>, [<Xn|SP>]
  page ldumaxh where op=0110 size=01: LDUMAXH
    summary Raise a halfword in memory to an unsigned bound.
    encoding LDUMAXH_32_memop where A=0 R=0: LDUMAXH <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAXH_LDUMAXH_32_memop where Rt=11111: STUMAXH <Ws>, [<Xn|SP>]
    encoding LDUMAXAH_32_memop where A=1 R=0: LDUMAXAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMAXLH_32_memop where A=0 R=1: LDUMAXLH <Ws>, <Wt>, [<Xn|SP>]
      alias STUMAXLH_LDUMAXLH_32_memop where Rt=11111: STUMAXLH <Ws>, [<Xn|SP>]
    encoding LDUMAXALH_32_memop where A=1 R=1: LDUMAXALH <Ws>, <Wt>, [<Xn|SP>]

  page ldumin where op=0111: LDUMIN
    summary Lower a word or a doubleword in memory to an unsigned bound.
    encoding LDUMIN_32_memop where size=10 A=0 R=0: LDUMIN <Ws>, <Wt>, [<Xn|SP>]
      alias STUMIN_LDUMIN_32_memop where Rt=11111: STUMIN <Ws>, [<Xn|SP>]
    encoding LDUMINA_32_memop where size=10 A=1 R=0: LDUMINA <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMINL_32_memop where size=10 A=0 R=1: LDUMINL <Ws>, <Wt>, [<Xn|SP>]
      alias STUMINL_LDUMINL_32_memop where Rt=11111: STUMINL <Ws>, [<Xn|SP>]
    encoding LDUMINAL_32_memop where size=10 A=1 R=1: LDUMINAL <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMIN_64_memop where size=11 A=0 R=0: LDUMIN <Xs>, <Xt>, [<Xn|SP>]
      alias STUMIN_LDUMIN_64_memop where Rt=11111: STUMIN <Xs>, [<Xn|SP>]
    encoding LDUMINA_64_memop where size=11 A=1 R=0: LDUMINA <Xs>, <Xt>, [<Xn|SP>]
    encoding LDUMINL_64_memop where size=11 A=0 R=1: LDUMINL <Xs>, <Xt>, [<Xn|SP>]
      alias STUMINL_LDUMINL_64_memop where Rt=11111: STUMINL <Xs>, [<Xn|SP>]
    encoding LDUMINAL_64_memop where size=11 A=1 R=1: LDUMINAL <Xs>, <Xt>, [<Xn|SP>]
  page lduminb where op=0111 size=00: LDUMINB
    summary Lower a byte in memory to an unsigned bound.
    encoding LDUMINB_32_memop where A=0 R=0: LDUMINB <Ws>, <Wt>, [<Xn|SP>]
      alias STUMINB_LDUMINB_32_memop where Rt=11111: STUMINB <Ws>, [<Xn|SP>]
    encoding LDUMINAB_32_memop where A=1 R=0: LDUMINAB <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMINLB_32_memop where A=0 R=1: LDUMINLB <Ws>, <Wt>, [<Xn|SP>]
      alias STUMINLB_LDUMINLB_32_memop where Rt=11111: STUMINLB <Ws>, [<Xn|SP>]
    encoding LDUMINALB_32_memop where A=1 R=1: LDUMINALB <Ws>, <Wt>, [<Xn|SP>]
  page lduminh where op=0111 size=01: LDUMINH
    summary Lower a halfword in memory to an unsigned bound.
    encoding LDUMINH_32_memop where A=0 R=0: LDUMINH <Ws>, <Wt>, [<Xn|SP>]
      alias STUMINH_LDUMINH_32_memop where Rt=11111: STUMINH <Ws>, [<Xn|SP>]
    encoding LDUMINAH_32_memop where A=1 R=0: LDUMINAH <Ws>, <Wt>, [<Xn|SP>]
    encoding LDUMINLH_32_memop where A=0 R=1: LDUMINLH <Ws>, <Wt>, [<Xn|SP>]
      alias STUMINLH_LDUMINLH_32_memop where Rt=11111: STUMINLH <Ws>, [<Xn|SP>]
    encoding LDUMINALH_32_memop where A=1 R=1: LDUMINALH <Ws>, <Wt>, [<Xn|SP>]

  page swp where op=1000: SWP
    summary Exchange a word or a doubleword with memory.
    encoding SWP_32_memop where size=10 A=0 R=0: SWP <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPA_32_memop where size=10 A=1 R=0: SWPA <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPL_32_memop where size=10 A=0 R=1: SWPL <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPAL_32_memop where size=10 A=1 R=1: SWPAL <Ws>, <Wt>, [<Xn|SP>]
    encoding SWP_64_memop where size=11 A=0 R=0: SWP <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPA_64_memop where size=11 A=1 R=0: SWPA <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPL_64_memop where size=11 A=0 R=1: SWPL <Xs>, <Xt>, [<Xn|SP>]
    encoding SWPAL_64_memop where size=11 A=1 R=1: SWPAL <Xs>, <Xt>, [<Xn|SP>]
  page swpb where op=1000 size=00: SWPB
    summary Exchange a byte with memory.
    encoding SWPB_32_memop where A=0 R=0: SWPB <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPAB_32_memop where A=1 R=0: SWPAB <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPLB_32_memop where A=0 R=1: SWPLB <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPALB_32_memop where A=1 R=1: SWPALB <Ws>, <Wt>, [<Xn|SP>]
  page swph where op=1000 size=01: SWPH
    summary Exchange a halfword with memory.
    encoding SWPH_32_memop where A=0 R=0: SWPH <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPAH_32_memop where A=1 R=0: SWPAH <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPLH_32_memop where A=0 R=1: SWPLH <Ws>, <Wt>, [<Xn|SP>]
    encoding SWPALH_32_memop where A=1 R=1: SWPALH <Ws>, <Wt>, [<Xn|SP>]
