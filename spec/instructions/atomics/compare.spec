aslgen 1

// Compare and swap: Rt goes to memory if that holds Rs, and either way Rs gets what was there.
// `L` acquires and `o0` releases.

<Ws> w Rs
<Xs> x Rs
<Ws2> w UInt(Rs) + 1
<Xs2> x UInt(Rs) + 1
<Wt2> w UInt(Rt) + 1
<Xt2> x UInt(Rt) + 1

class
  decode
    let width = 8 << UInt(size);
  operation
    let access = AtomicAccess(MemAtomicOp_CAS, UInt(Rn));
    X{width}(UInt(Rs)) =
        MemAtomic{width}(CheckedBase(UInt(Rn)), X{width}(UInt(Rs)), X{width}(UInt(Rt)), access);

  class
    features FEAT_LSE
    bits size:2 0010001 L 1 Rs:5 o0 11111 Rn:5 Rt:5
    decode
      Needs(FEAT_LSE);

    page cas where size=1x: CAS
      summary Replace a word or a doubleword in memory, if it is as expected.
      encoding CAS_C32_comswap where size=10 L=0 o0=0: CAS <Ws>, <Wt>, [<Xn|SP>]
      encoding CASA_C32_comswap where size=10 L=1 o0=0: CASA <Ws>, <Wt>, [<Xn|SP>]
      encoding CASL_C32_comswap where size=10 L=0 o0=1: CASL <Ws>, <Wt>, [<Xn|SP>]
      encoding CASAL_C32_comswap where size=10 L=1 o0=1: CASAL <Ws>, <Wt>, [<Xn|SP>]
      encoding CAS_C64_comswap where size=11 L=0 o0=0: CAS <Xs>, <Xt>, [<Xn|SP>]
      encoding CASA_C64_comswap where size=11 L=1 o0=0: CASA <Xs>, <Xt>, [<Xn|SP>]
      encoding CASL_C64_comswap where size=11 L=0 o0=1: CASL <Xs>, <Xt>, [<Xn|SP>]
      encoding CASAL_C64_comswap where size=11 L=1 o0=1: CASAL <Xs>, <Xt>, [<Xn|SP>]
    page casb where size=00: CASB
      summary Replace a byte in memory, if it is as expected.
      encoding CASB_C32_comswap where L=0 o0=0: CASB <Ws>, <Wt>, [<Xn|SP>]
      encoding CASAB_C32_comswap where L=1 o0=0: CASAB <Ws>, <Wt>, [<Xn|SP>]
      encoding CASLB_C32_comswap where L=0 o0=1: CASLB <Ws>, <Wt>, [<Xn|SP>]
      encoding CASALB_C32_comswap where L=1 o0=1: CASALB <Ws>, <Wt>, [<Xn|SP>]
    page cash where size=01: CASH
      summary Replace a halfword in memory, if it is as expected.
      encoding CASH_C32_comswap where L=0 o0=0: CASH <Ws>, <Wt>, [<Xn|SP>]
      encoding CASAH_C32_comswap where L=1 o0=0: CASAH <Ws>, <Wt>, [<Xn|SP>]
      encoding CASLH_C32_comswap where L=0 o0=1: CASLH <Ws>, <Wt>, [<Xn|SP>]
      encoding CASALH_C32_comswap where L=1 o0=1: CASALH <Ws>, <Wt>, [<Xn|SP>]

  page cast: CAST
    summary Replace a doubleword in memory, if it is as expected, with EL0's permissions.
    features FEAT_LSUI
    bits size=11 0010011 L 0 Rs:5 o0 11111 Rn:5 Rt:5
    decode
      Needs(FEAT_LSUI);
    encoding CAST_C64_comswap_unpriv where L=0 o0=0: CAST <Xs>, <Xt>, [<Xn|SP>]
    encoding CASAT_C64_comswap_unpriv where L=1 o0=0: CASAT <Xs>, <Xt>, [<Xn|SP>]
    encoding CASLT_C64_comswap_unpriv where L=0 o0=1: CASLT <Xs>, <Xt>, [<Xn|SP>]
    encoding CASALT_C64_comswap_unpriv where L=1 o0=1: CASALT <Xs>, <Xt>, [<Xn|SP>]

// The same for two pairs of registers, each of which starts at an even one.
class
  decode
    if Rs[0] == '1' || Rt[0] == '1' then Undefined(); end;
    let (s, t) = (UInt(Rs), UInt(Rt));
    let width = 64 << UInt(sz);
  operation
    let (expected, wanted) = (GeneralPair{width}(s, s + 1), GeneralPair{width}(t, t + 1));
    let access = AtomicAccess(MemAtomicOp_CAS, UInt(Rn));
    GeneralPair{width}(s, s + 1) =
        MemAtomic{width}(CheckedBase(UInt(Rn)), expected, wanted, access);

  page casp: CASP
    summary Replace two words or doublewords in memory, if both are as expected.
    features FEAT_LSE
    bits 0 sz 0010000 L 1 Rs:5 o0 11111 Rn:5 Rt:5
    decode
      Needs(FEAT_LSE);
    class where sz=0
      encoding CASP_CP32_comswappr where L=0 o0=0: CASP <Ws>, <Ws2>, <Wt>, <Wt2>, [<Xn|SP>]
      encoding CASPA_CP32_comswappr where L=1 o0=0: CASPA <Ws>, <Ws2>, <Wt>, <Wt2>, [<Xn|SP>]
      encoding CASPL_CP32_comswappr where L=0 o0=1: CASPL <Ws>, <Ws2>, <Wt>, <Wt2>, [<Xn|SP>]
      encoding CASPAL_CP32_comswappr where L=1 o0=1: CASPAL <Ws>, <Ws2>, <Wt>, <Wt2>, [<Xn|SP>]
    class where sz=1
      encoding CASP_CP64_comswappr where L=0 o0=0: CASP <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
      encoding CASPA_CP64_comswappr where L=1 o0=0: CASPA <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
      encoding CASPL_CP64_comswappr where L=0 o0=1: CASPL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
      encoding CASPAL_CP64_comswappr where L=1 o0=1: CASPAL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
  page caspt: CASPT
    summary Replace two doublewords in memory, if both are as expected, with EL0's permissions.
    features FEAT_LSUI
    bits 0 sz=1 0010011 L 0 Rs:5 o0 11111 Rn:5 Rt:5
    decode
      Needs(FEAT_LSUI);
    encoding CASPT_CP64_comswappr_unpriv where L=0 o0=0: CASPT <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding CASPAT_CP64_comswappr_unpriv where L=1 o0=0: CASPAT <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding CASPLT_CP64_comswappr_unpriv where L=0 o0=1: CASPLT <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding CASPALT_CP64_comswappr_unpriv where L=1 o0=1
      syntax CASPALT <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
