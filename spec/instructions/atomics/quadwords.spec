aslgen 1

// Atomics on 128 bits. Two registers hold the operand, low half first, and get the old value.
class
  features FEAT_LSE128
  bits 00011001 A R 1 Rt2:5 op:4 00 Rn:5 Rt:5
  <Xt2> x Rt2
  decode
    Needs(FEAT_LSE128);
    if Rt == '11111' || Rt2 == '11111' then Undefined(); end;
    let clash = OnOverlap(Rt == Rt2, Unpredictable_LSE128OVERLAP);
  operation
    let old = FetchAndModify{128}(AtomicKind(op), UInt(Rn), GeneralPair{128}(UInt(Rt), UInt(Rt2)));
    GeneralPair{128}(UInt(Rt), UInt(Rt2)) = UnlessUnknown{128}(old, clash);

  page ldclrp where op=0001: LDCLRP
    summary Clear bits of a quadword in memory.
    encoding LDCLRP_128_memop_128 where A=0 R=0: LDCLRP <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDCLRPA_128_memop_128 where A=1 R=0: LDCLRPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDCLRPL_128_memop_128 where A=0 R=1: LDCLRPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDCLRPAL_128_memop_128 where A=1 R=1: LDCLRPAL <Xt>, <Xt2>, [<Xn|SP>]
  page ldsetp where op=0011: LDSETP
    summary Set bits of a quadword in memory.
    encoding LDSETP_128_memop_128 where A=0 R=0: LDSETP <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDSETPA_128_memop_128 where A=1 R=0: LDSETPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDSETPL_128_memop_128 where A=0 R=1: LDSETPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding LDSETPAL_128_memop_128 where A=1 R=1: LDSETPAL <Xt>, <Xt2>, [<Xn|SP>]
  page swpp where op=1000: SWPP
    summary Exchange a quadword with memory.
    encoding SWPP_128_memop_128 where A=0 R=0: SWPP <Xt>, <Xt2>, [<Xn|SP>]
    encoding SWPPA_128_memop_128 where A=1 R=0: SWPPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding SWPPL_128_memop_128 where A=0 R=1: SWPPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding SWPPAL_128_memop_128 where A=1 R=1: SWPPAL <Xt>, <Xt2>, [<Xn|SP>]
