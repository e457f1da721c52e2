aslgen 1

// Two registers, side by side in memory and moved in one access. The offset counts registers.
//
//   mode 00  base + offset, for data that is not used again soon
//        01  base, which then moves by the offset
//        10  base + offset
//        11  base + offset, which then becomes the base

<Wt2> w Rt2
<Xt2> x Rt2
<St2> s Rt2
<Dt2> d Rt2
<Qt2> q Rt2

library
  // LDPSW is opc 01 for general registers, and moves words. 11 moves as much as 10.
  func PairBytes(VR : bit, opc : bits(2)) => integer{4..32}
  begin
      return 4 << (if VR == '0' then UInt(opc[1]) else (if opc == '11' then 2 else UInt(opc)));
  end;

class
  bits opc:2 101 VR 0 mode:2 L imm7:7 Rt2:5 Rn:5 Rt:5
  <imm> number SInt(imm7) * PairBytes(VR, opc)
  <offset> number SInt(imm7) * PairBytes(VR, opc) default 0
  decode
    if VR == '1' then Needs(FEAT_FP); end;
    let width = 8 * PairBytes(VR, opc);
    let offset = SInt(imm7) * PairBytes(VR, opc);
    let loads = L == '1';
    let indexed = mode[0] == '1';
  operation
    let n = UInt(Rn);
    let updates = indexed && UpdatesBase(n, VR == '0' && (Rt == Rn || Rt2 == Rn), loads);
    let clash = OnOverlap(loads && Rt == Rt2, Unpredictable_LDPOVERLAP);
    let base = CheckedBase(n);
    let address = if mode == '01' then base else base + offset;
    let access = ScalarAccess(VR, loads, mode == '00', indexed || n != 31);
    if loads then
        let both = Mem{2 * width}(address, access);
        let first = UnlessUnknown{width}(both[0+:width], clash);
        let second = UnlessUnknown{width}(both[width+:width], clash);
        if VR :: opc == '001' then
            X{64}(UInt(Rt)) = SignExtend{64}(first);
            X{64}(UInt(Rt2)) = SignExtend{64}(second);
        else
            DataRegister{width}(VR, UInt(Rt)) = first;
            DataRegister{width}(VR, UInt(Rt2)) = second;
        end;
    else
        Mem{2 * width}(address, access) =
            DataRegister{width}(VR, UInt(Rt2)) :: DataRegister{width}(VR, UInt(Rt));
    end;
    if updates then XOrSP{64}(n) = base + offset; end;

  page ldp_gen where VR=0 L=1: LDP
    summary Load two words or doublewords.
    encoding LDP_32_ldstpair_post where opc=00 mode=01: LDP <Wt>, <Wt2>, [<Xn|SP>], #<imm>
    encoding LDP_64_ldstpair_post where opc=10 mode=01: LDP <Xt>, <Xt2>, [<Xn|SP>], #<imm>
    encoding LDP_32_ldstpair_off where opc=00 mode=10: LDP <Wt>, <Wt2>, [<Xn|SP>{, #<offset>}]
    encoding LDP_64_ldstpair_off where opc=10 mode=10: LDP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
    encoding LDP_32_ldstpair_pre where opc=00 mode=11: LDP <Wt>, <Wt2>, [<Xn|SP>, #<imm>]!
    encoding LDP_64_ldstpair_pre where opc=10 mode=11: LDP <Xt>, <Xt2>, [<Xn|SP>, #<imm>]!
  page ldnp_gen where VR=0 L=1 mode=00: LDNP
    summary Load two words or doublewords that need not stay in a cache.
    encoding LDNP_32_ldstnapair_offs where opc=00: LDNP <Wt>, <Wt2>, [<Xn|SP>{, #<offset>}]
    encoding LDNP_64_ldstnapair_offs where opc=10: LDNP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]

  page ldpsw where VR=0 L=1 opc=01: LDPSW
    summary Load two signed words.
    encoding LDPSW_64_ldstpair_post where mode=01: LDPSW <Xt>, <Xt2>, [<Xn|SP>], #<imm>
    encoding LDPSW_64_ldstpair_off where mode=10: LDPSW <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
    encoding LDPSW_64_ldstpair_pre where mode=11: LDPSW <Xt>, <Xt2>, [<Xn|SP>, #<imm>]!

  page stp_gen where VR=0 L=0: STP
    summary Store two words or doublewords.
    encoding STP_32_ldstpair_post where opc=00 mode=01: STP <Wt>, <Wt2>, [<Xn|SP>], #<imm>
    encoding STP_64_ldstpair_post where opc=10 mode=01: STP <Xt>, <Xt2>, [<Xn|SP>], #<imm>
    encoding STP_32_ldstpair_off where opc=00 mode=10: STP <Wt>, <Wt2>, [<Xn|SP>{, #<offset>}]
    encoding STP_64_ldstpair_off where opc=10 mode=10: STP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
    encoding STP_32_ldstpair_pre where opc=00 mode=11: STP <Wt>, <Wt2>, [<Xn|SP>, #<imm>]!
    encoding STP_64_ldstpair_pre where opc=10 mode=11: STP <Xt>, <Xt2>, [<Xn|SP>, #<imm>]!
  page stnp_gen where VR=0 L=0 mode=00: STNP
    summary Store two words or doublewords that need not stay in a cache.
    encoding STNP_32_ldstnapair_offs where opc=00: STNP <Wt>, <Wt2>, [<Xn|SP>{, #<offset>}]
    encoding STNP_64_ldstnapair_offs where opc=10: STNP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]

  page ldp_fpsimd where VR=1 L=1: LDP (SIMD&FP)
    summary Load two SIMD&FP registers.
    features FEAT_FP
    encoding LDP_S_ldstpair_post where opc=00 mode=01: LDP <St>, <St2>, [<Xn|SP>], #<imm>
    encoding LDP_D_ldstpair_post where opc=01 mode=01: LDP <Dt>, <Dt2>, [<Xn|SP>], #<imm>
    encoding LDP_Q_ldstpair_post where opc=10 mode=01: LDP <Qt>, <Qt2>, [<Xn|SP>], #<imm>
    encoding LDP_S_ldstpair_off where opc=00 mode=10: LDP <St>, <St2>, [<Xn|SP>{, #<offset>}]
    encoding LDP_D_ldstpair_off where opc=01 mode=10: LDP <Dt>, <Dt2>, [<Xn|SP>{, #<offset>}]
    encoding LDP_Q_ldstpair_off where opc=10 mode=10: LDP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
    encoding LDP_S_ldstpair_pre where opc=00 mode=11: LDP <St>, <St2>, [<Xn|SP>, #<imm>]!
    encoding LDP_D_ldstpair_pre where opc=01 mode=11: LDP <Dt>, <Dt2>, [<Xn|SP>, #<imm>]!
    encoding LDP_Q_ldstpair_pre where opc=10 mode=11: LDP <Qt>, <Qt2>, [<Xn|SP>, #<imm>]!
  page ldnp_fpsimd where VR=1 L=1 mode=00: LDNP (SIMD&FP)
    summary Load two SIMD&FP registers that need not stay in a cache.
    features FEAT_FP
    encoding LDNP_S_ldstnapair_offs where opc=00: LDNP <St>, <St2>, [<Xn|SP>{, #<offset>}]
    encoding LDNP_D_ldstnapair_offs where opc=01: LDNP <Dt>, <Dt2>, [<Xn|SP>{, #<offset>}]
    encoding LDNP_Q_ldstnapair_offs where opc=10: LDNP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]

  page stp_fpsimd where VR=1 L=0: STP (SIMD&FP)
    summary Store two SIMD&FP registers.
    features FEAT_FP
    encoding STP_S_ldstpair_post where opc=00 mode=01: STP <St>, <St2>, [<Xn|SP>], #<imm>
    encoding STP_D_ldstpair_post where opc=01 mode=01: STP <Dt>, <Dt2>, [<Xn|SP>], #<imm>
    encoding STP_Q_ldstpair_post where opc=10 mode=01: STP <Qt>, <Qt2>, [<Xn|SP>], #<imm>
    encoding STP_S_ldstpair_off where opc=00 mode=10: STP <St>, <St2>, [<Xn|SP>{, #<offset>}]
    encoding STP_D_ldstpair_off where opc=01 mode=10: STP <Dt>, <Dt2>, [<Xn|SP>{, #<offset>}]
    encoding STP_Q_ldstpair_off where opc=10 mode=10: STP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
    encoding STP_S_ldstpair_pre where opc=00 mode=11: STP <St>, <St2>, [<Xn|SP>, #<imm>]!
    encoding STP_D_ldstpair_pre where opc=01 mode=11: STP <Dt>, <Dt2>, [<Xn|SP>, #<imm>]!
    encoding STP_Q_ldstpair_pre where opc=10 mode=11: STP <Qt>, <Qt2>, [<Xn|SP>, #<imm>]!
  page stnp_fpsimd where VR=1 L=0 mode=00: STNP (SIMD&FP)
    summary Store two SIMD&FP registers that need not stay in a cache.
    features FEAT_FP
    encoding STNP_S_ldstnapair_offs where opc=00: STNP <St>, <St2>, [<Xn|SP>{, #<offset>}]
    encoding STNP_D_ldstnapair_offs where opc=01: STNP <Dt>, <Dt2>, [<Xn|SP>{, #<offset>}]
    encoding STNP_Q_ldstnapair_offs where opc=10: STNP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]

  // These ask for EL0's permissions, which at EL0 changes nothing.
  class where opc=11
    features FEAT_LSUI
    decode
      Needs(FEAT_LSUI);

    page ldtp_gen where VR=0 L=1: LDTP
      summary Load two doublewords, with EL0's permissions.
      encoding LDTP_64_ldstpair_post where mode=01: LDTP <Xt>, <Xt2>, [<Xn|SP>], #<imm>
      encoding LDTP_64_ldstpair_off where mode=10: LDTP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
      encoding LDTP_64_ldstpair_pre where mode=11: LDTP <Xt>, <Xt2>, [<Xn|SP>, #<imm>]!
    page ldtnp_gen where VR=0 L=1 mode=00: LDTNP
      summary Load two doublewords that need not stay in a cache, with EL0's permissions.
      encoding LDTNP_64_ldstnapair_offs: LDTNP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
    page sttp_gen where VR=0 L=0: STTP
      summary Store two doublewords, with EL0's permissions.
      encoding STTP_64_ldstpair_post where mode=01: STTP <Xt>, <Xt2>, [<Xn|SP>], #<imm>
      encoding STTP_64_ldstpair_off where mode=10: STTP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
      encoding STTP_64_ldstpair_pre where mode=11: STTP <Xt>, <Xt2>, [<Xn|SP>, #<imm>]!
    page sttnp_gen where VR=0 L=0 mode=00: STTNP
      summary Store two doublewords that need not stay in a cache, with EL0's permissions.
      encoding STTNP_64_ldstnapair_offs: STTNP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
    page ldtp_fpsimd where VR=1 L=1: LDTP (SIMD&FP)
      summary Load two quadwords, with EL0's permissions.
      features FEAT_FP && FEAT_LSUI
      encoding LDTP_Q_ldstpair_post where mode=01: LDTP <Qt>, <Qt2>, [<Xn|SP>], #<imm>
      encoding LDTP_Q_ldstpair_off where mode=10: LDTP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
      encoding LDTP_Q_ldstpair_pre where mode=11: LDTP <Qt>, <Qt2>, [<Xn|SP>, #<imm>]!
    page ldtnp_fpsimd where VR=1 L=1 mode=00: LDTNP (SIMD&FP)
      summary Load two quadwords that need not stay in a cache, with EL0's permissions.
      features FEAT_FP && FEAT_LSUI
      encoding LDTNP_Q_ldstnapair_offs: LDTNP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
    page sttp_fpsimd where VR=1 L=0: STTP (SIMD&FP)
      summary Store two quadwords, with EL0's permissions.
      features FEAT_FP && FEAT_LSUI
      encoding STTP_Q_ldstpair_post where mode=01: STTP <Qt>, <Qt2>, [<Xn|SP>], #<imm>
      encoding STTP_Q_ldstpair_off where mode=10: STTP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
      encoding STTP_Q_ldstpair_pre where mode=11: STTP <Qt>, <Qt2>, [<Xn|SP>, #<imm>]!
    page sttnp_fpsimd where VR=1 L=0 mode=00: STTNP (SIMD&FP)
      summary Store two quadwords that need not stay in a cache, with EL0's permissions.
      features FEAT_FP && FEAT_LSUI
      encoding STTNP_Q_ldstnapair_offs: STTNP <Qt>, <Qt2>, [<Xn|SP>{, #<offset>}]
