aslgen 1

// A load and a store that together are atomic, or else fail. A misaligned one can fault.

<Ws> w Rs
<Wt2> w Rt2
<Xt2> x Rt2

// An exclusive load marks its address. `pair` moves a second register, and `o0` also acquires.
class
  bits size:2 0010000 1 pair Rs=(11111) o0 Rt2:5 Rn:5 Rt:5
  decode
    let width = 8 << UInt(size);
    let total = width << UInt(pair);
  operation
    let clash = OnOverlap(pair == '1' && Rt == Rt2, Unpredictable_LDPOVERLAP);
    let address = CheckedBase(UInt(Rn));
    AArch64_SetExclusiveMonitors(address, total DIV 8);
    let data = Mem{total}(address, CreateAccDescExLDST(MemOp_LOAD, o0 == '1', Rn != '11111'));
    X{width}(UInt(Rt)) = UnlessUnknown{width}(data[0+:width], clash);
    if pair == '1' then
        X{width}(UInt(Rt2)) = UnlessUnknown{width}(data[total - width +: width], clash);
    end;

  page ldxr where pair=0 Rt2=(11111) o0=0: LDXR
    summary Load a word or a doubleword, and mark its address.
    encoding LDXR_LR32_ldstexclr where size=10: LDXR <Wt>, [<Xn|SP>]
    encoding LDXR_LR64_ldstexclr where size=11: LDXR <Xt>, [<Xn|SP>]
  page ldxrb where pair=0 Rt2=(11111) o0=0 size=00: LDXRB
    summary Load a byte, and mark its address.
    encoding LDXRB_LR32_ldstexclr: LDXRB <Wt>, [<Xn|SP>]
  page ldxrh where pair=0 Rt2=(11111) o0=0 size=01: LDXRH
    summary Load a halfword, and mark its address.
    encoding LDXRH_LR32_ldstexclr: LDXRH <Wt>, [<Xn|SP>]
  page ldaxr where pair=0 Rt2=(11111) o0=1: LDAXR
    summary Load a word or a doubleword, mark its address, and acquire.
    encoding LDAXR_LR32_ldstexclr where size=10: LDAXR <Wt>, [<Xn|SP>]
    encoding LDAXR_LR64_ldstexclr where size=11: LDAXR <Xt>, [<Xn|SP>]
  page ldaxrb where pair=0 Rt2=(11111) o0=1 size=00: LDAXRB
    summary Load a byte, mark its address, and acquire.
    encoding LDAXRB_LR32_ldstexclr: LDAXRB <Wt>, [<Xn|SP>]
  page ldaxrh where pair=0 Rt2=(11111) o0=1 size=01: LDAXRH
    summary Load a halfword, mark its address, and acquire.
    encoding LDAXRH_LR32_ldstexclr: LDAXRH <Wt>, [<Xn|SP>]
  page ldxp where pair=1 o0=0: LDXP
    summary Load two registers, and mark their address.
    encoding LDXP_LP32_ldstexclp where size=10: LDXP <Wt>, <Wt2>, [<Xn|SP>]
    encoding LDXP_LP64_ldstexclp where size=11: LDXP <Xt>, <Xt2>, [<Xn|SP>]
  page ldaxp where pair=1 o0=1: LDAXP
    summary Load two registers, mark their address, and acquire.
    encoding LDAXP_LP32_ldstexclp where size=10: LDAXP <Wt>, <Wt2>, [<Xn|SP>]
    encoding LDAXP_LP64_ldstexclp where size=11: LDAXP <Xt>, <Xt2>, [<Xn|SP>]

  class
    features FEAT_LSUI
    bits size=1x 0010010 1 pair=0 Rs=(11111) o0 Rt2=(11111) Rn:5 Rt:5
    decode
      Needs(FEAT_LSUI);

    page ldtxr where o0=0: LDTXR
      summary Load a word or a doubleword and mark its address, with EL0's permissions.
      encoding LDTXR_LR32_ldstexclr_unpriv where size=10: LDTXR <Wt>, [<Xn|SP>]
      encoding LDTXR_LR64_ldstexclr_unpriv where size=11: LDTXR <Xt>, [<Xn|SP>]
    page ldatxr where o0=1: LDATXR
      summary Load a word or a doubleword, mark its address and acquire, with EL0's permissions.
      encoding LDATXR_LR32_ldstexclr_unpriv where size=10: LDATXR <Wt>, [<Xn|SP>]
      encoding LDATXR_LR64_ldstexclr_unpriv where size=11: LDATXR <Xt>, [<Xn|SP>]

// An exclusive store happens only while its address is marked. Ws becomes 0 if it did, else 1.
class
  bits size:2 0010000 0 pair Rs:5 o0 Rt2:5 Rn:5 Rt:5
  decode
    let width = 8 << UInt(size);
    let total = width << UInt(pair);
  operation
    let dataClash = OnOverlap(Rs == Rt || (pair == '1' && Rs == Rt2), Unpredictable_DATAOVERLAP);
    let baseClash = OnOverlap(Rs == Rn && Rn != '11111', Unpredictable_BASEOVERLAP);
    let address = UnlessUnknown{64}(CheckedBase(UInt(Rn)), baseClash);
    let marked = AArch64_ExclusiveMonitorsPass(address, total DIV 8);
    if marked then
        var data = ZeroExtend{total}(X{width}(UInt(Rt)));
        if pair == '1' then data[total - width +: width] = X{width}(UInt(Rt2)); end;
        let access = CreateAccDescExLDST(MemOp_STORE, o0 == '1', Rn != '11111');
        Mem{total}(address, access) = UnlessUnknown{total}(data, dataClash);
    end;
    X{32}(UInt(Rs)) = ZeroExtend{32}(if marked then '0' else '1');

  page stxr where pair=0 Rt2=(11111) o0=0: STXR
    summary Store a word or a doubleword, if its address is marked.
    encoding STXR_SR32_ldstexclr where size=10: STXR <Ws>, <Wt>, [<Xn|SP>]
    encoding STXR_SR64_ldstexclr where size=11: STXR <Ws>, <Xt>, [<Xn|SP>]
  page stxrb where pair=0 Rt2=(11111) o0=0 size=00: STXRB
    summary Store a byte, if its address is marked.
    encoding STXRB_SR32_ldstexclr: STXRB <Ws>, <Wt>, [<Xn|SP>]
  page stxrh where pair=0 Rt2=(11111) o0=0 size=01: STXRH
    summary Store a halfword, if its address is marked.
    encoding STXRH_SR32_ldstexclr: STXRH <Ws>, <Wt>, [<Xn|SP>]
  page stlxr where pair=0 Rt2=(11111) o0=1: STLXR
    summary Release and store a word or a doubleword, if its address is marked.
    encoding STLXR_SR32_ldstexclr where size=10: STLXR <Ws>, <Wt>, [<Xn|SP>]
    encoding STLXR_SR64_ldstexclr where size=11: STLXR <Ws>, <Xt>, [<Xn|SP>]
  page stlxrb where pair=0 Rt2=(11111) o0=1 size=00: STLXRB
    summary Release and store a byte, if its address is marked.
    encoding STLXRB_SR32_ldstexclr: STLXRB <Ws>, <Wt>, [<Xn|SP>]
  page stlxrh where pair=0 Rt2=(11111) o0=1 size=01: STLXRH
    summary Release and store a halfword, if its address is marked.
    encoding STLXRH_SR32_ldstexclr: STLXRH <Ws>, <Wt>, [<Xn|SP>]
  page stxp where pair=1 o0=0: STXP
    summary Store two registers, if their address is marked.
    encoding STXP_SP32_ldstexclp where size=10: STXP <Ws>, <Wt>, <Wt2>, [<Xn|SP>]
    encoding STXP_SP64_ldstexclp where size=11: STXP <Ws>, <Xt>, <Xt2>, [<Xn|SP>]
  page stlxp where pair=1 o0=1: STLXP
    summary Release and store two registers, if their address is marked.
    encoding STLXP_SP32_ldstexclp where size=10: STLXP <Ws>, <Wt>, <Wt2>, [<Xn|SP>]
    encoding STLXP_SP64_ldstexclp where size=11: STLXP <Ws>, <Xt>, <Xt2>, [<Xn|SP>]

  class
    features FEAT_LSUI
    bits size=1x 0010010 0 pair=0 Rs:5 o0 Rt2=(11111) Rn:5 Rt:5
    decode
      Needs(FEAT_LSUI);

    page sttxr where o0=0: STTXR
      summary Store a word or a doubleword if its address is marked, with EL0's permissions.
      encoding STTXR_SR32_ldstexclr_unpriv where size=10: STTXR <Ws>, <Wt>, [<Xn|SP>]
      encoding STTXR_SR64_ldstexclr_unpriv where size=11: STTXR <Ws>, <Xt>, [<Xn|SP>]
    page stltxr where o0=1: STLTXR
      summary Release and store a word or a doubleword if it is marked, with EL0's permissions.
      encoding STLTXR_SR32_ldstexclr_unpriv where size=10: STLTXR <Ws>, <Wt>, [<Xn|SP>]
      encoding STLTXR_SR64_ldstexclr_unpriv where size=11: STLTXR <Ws>, <Xt>, [<Xn|SP>]

page clrex: CLREX
  summary Forget the marked address.
  bits 11010101000000110011 CRm:4 01011111
  <imm> number CRm default 15
  encoding CLREX_BN_barriers: CLREX {#<imm>}
  operation
    ClearExclusiveLocal(ProcessorID());
