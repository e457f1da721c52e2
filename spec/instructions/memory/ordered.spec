aslgen 1

// Accesses that other processors see in order. A load that acquires comes before all that follows
// it, and a store that releases comes after all that precedes it. The weak acquire may still pass
// an earlier release. Each access must be indivisible, so a misaligned one can fault.

library
  // A load whose value is dropped acquires nothing.
  func OrderedAccess(loads : boolean, dropped : boolean, tagChecked : boolean) => AccessDescriptor
  begin
      if loads && dropped then return ScalarAccess('0', TRUE, FALSE, tagChecked); end;
      return CreateAccDescAcqRel(if loads then MemOp_LOAD else MemOp_STORE, tagChecked);
  end;

// One register, at a base. With `W` the base is a stack: a store pushes, and a load pops.
class
  bits size:2 00100 W=0 1 L 0 Rs=(11111) o0 Rt2=(11111) Rn:5 Rt:5
  operation
    let (n, loads) = (UInt(Rn), L == '1');
    let step = if W == '1' then 1 << UInt(size) else 0;
    let updates = W == '1' && UpdatesBase(n, Rt == Rn, loads);
    let address = if loads then CheckedBase(n) else CheckedBase(n) - step;
    let access = OrderedAccess(loads, Rt == '11111', W == '1' || n != 31);
    TransferRegisterAs(size, '0', '0' :: L, UInt(Rt), address, access);
    if updates then XOrSP{64}(n) = if loads then address + step else address; end;

  page ldar where L=1 o0=1: LDAR
    summary Load a word or a doubleword, and acquire.
    encoding LDAR_LR32_ldstord where size=10: LDAR <Wt>, [<Xn|SP>]
    encoding LDAR_LR64_ldstord where size=11: LDAR <Xt>, [<Xn|SP>]
  page ldarb where L=1 o0=1 size=00: LDARB
    summary Load a byte, and acquire.
    encoding LDARB_LR32_ldstord: LDARB <Wt>, [<Xn|SP>]
  page ldarh where L=1 o0=1 size=01: LDARH
    summary Load a halfword, and acquire.
    encoding LDARH_LR32_ldstord: LDARH <Wt>, [<Xn|SP>]
  page stlr where L=0 o0=1: STLR
    summary Release, and store a word or a doubleword.
    encoding STLR_SL32_ldstord where size=10: STLR <Wt>, [<Xn|SP>]
    encoding STLR_SL64_ldstord where size=11: STLR <Xt>, [<Xn|SP>]
    class
      features FEAT_LRCPC3
      bits size:2 01100 W=1 1 L=0 000000000010 Rn:5 Rt:5
      decode
        Needs(FEAT_LRCPC3);
      encoding STLR_32S_ldapstl_writeback where size=10: STLR <Wt>, [<Xn|SP>, #-4]!
      encoding STLR_64S_ldapstl_writeback where size=11: STLR <Xt>, [<Xn|SP>, #-8]!
  page stlrb where L=0 o0=1 size=00: STLRB
    summary Release, and store a byte.
    encoding STLRB_SL32_ldstord: STLRB <Wt>, [<Xn|SP>]
  page stlrh where L=0 o0=1 size=01: STLRH
    summary Release, and store a halfword.
    encoding STLRH_SL32_ldstord: STLRH <Wt>, [<Xn|SP>]

  // These order only the accesses to a region that the kernel has set up.
  class where o0=0
    features FEAT_LOR
    decode
      Needs(FEAT_LOR);

    page ldlar where L=1: LDLAR
      summary Load a word or a doubleword, and acquire within its region.
      encoding LDLAR_LR32_ldstord where size=10: LDLAR <Wt>, [<Xn|SP>]
      encoding LDLAR_LR64_ldstord where size=11: LDLAR <Xt>, [<Xn|SP>]
    page ldlarb where L=1 size=00: LDLARB
      summary Load a byte, and acquire within its region.
      encoding LDLARB_LR32_ldstord: LDLARB <Wt>, [<Xn|SP>]
    page ldlarh where L=1 size=01: LDLARH
      summary Load a halfword, and acquire within its region.
      encoding LDLARH_LR32_ldstord: LDLARH <Wt>, [<Xn|SP>]
    page stllr where L=0: STLLR
      summary Release within a region, and store a word or a doubleword.
      encoding STLLR_SL32_ldstord where size=10: STLLR <Wt>, [<Xn|SP>]
      encoding STLLR_SL64_ldstord where size=11: STLLR <Xt>, [<Xn|SP>]
    page stllrb where L=0 size=00: STLLRB
      summary Release within a region, and store a byte.
      encoding STLLRB_SL32_ldstord: STLLRB <Wt>, [<Xn|SP>]
    page stllrh where L=0 size=01: STLLRH
      summary Release within a region, and store a halfword.
      encoding STLLRH_SL32_ldstord: STLLRH <Wt>, [<Xn|SP>]

  class
    features FEAT_LRCPC
    bits size:2 11100 W=0 L=1 01 Rs=(11111) 110000 Rn:5 Rt:5
    decode
      if W == '1' then Needs(FEAT_LRCPC3); else Needs(FEAT_LRCPC); end;

    page ldapr: LDAPR
      summary Load a word or a doubleword, and acquire weakly.
      encoding LDAPR_32L_memop where size=10: LDAPR <Wt>, [<Xn|SP>{, #0}]
      encoding LDAPR_64L_memop where size=11: LDAPR <Xt>, [<Xn|SP>{, #0}]
      class
        features FEAT_LRCPC3
        bits size:2 01100 W=1 1 L=1 000000000010 Rn:5 Rt:5
        encoding LDAPR_32L_ldapstl_writeback where size=10: LDAPR <Wt>, [<Xn|SP>], #4
        encoding LDAPR_64L_ldapstl_writeback where size=11: LDAPR <Xt>, [<Xn|SP>], #8
    page ldaprb where size=00: LDAPRB
      summary Load a byte, and acquire weakly.
      encoding LDAPRB_32L_memop: LDAPRB <Wt>, [<Xn|SP>{, #0}]
    page ldaprh where size=01: LDAPRH
      summary Load a halfword, and acquire weakly.
      encoding LDAPRH_32L_memop: LDAPRH <Wt>, [<Xn|SP>{, #0}]

// One register, at an offset in bytes. `size`, `VR` and `opc` say what moves, as for LDUR and STUR.
class
  features FEAT_LRCPC2
  bits size:2 011 VR 01 opc:2 0 imm9:9 mode:2 Rn:5 Rt:5
  <simm> number SInt(imm9) default 0
  decode
    if VR == '1' then Needs(FEAT_FP); Needs(FEAT_LRCPC3); else Needs(FEAT_LRCPC2); end;
  operation
    if VR == '1' then RequireFullA64(); end;
    let access = OrderedAccess(TransferLoads(VR, opc), VR :: Rt == '0 11111', Rn != '11111');
    TransferRegisterAs(size, VR, opc, UInt(Rt), CheckedBase(UInt(Rn)) + SInt(imm9), access);

  page ldapur_gen where VR=0 mode=00 opc=01: LDAPUR
    summary Load a word or a doubleword at an offset, and acquire weakly.
    encoding LDAPUR_32_ldapstl_unscaled where size=10: LDAPUR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDAPUR_64_ldapstl_unscaled where size=11: LDAPUR <Xt>, [<Xn|SP>{, #<simm>}]
  page ldapurb where VR=0 mode=00 size=00 opc=01: LDAPURB
    summary Load an unsigned byte at an offset, and acquire weakly.
    encoding LDAPURB_32_ldapstl_unscaled: LDAPURB <Wt>, [<Xn|SP>{, #<simm>}]
  page ldapurh where VR=0 mode=00 size=01 opc=01: LDAPURH
    summary Load an unsigned halfword at an offset, and acquire weakly.
    encoding LDAPURH_32_ldapstl_unscaled: LDAPURH <Wt>, [<Xn|SP>{, #<simm>}]
  page ldapursb where VR=0 mode=00 size=00: LDAPURSB
    summary Load a signed byte at an offset, and acquire weakly.
    encoding LDAPURSB_32_ldapstl_unscaled where opc=11: LDAPURSB <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDAPURSB_64_ldapstl_unscaled where opc=10: LDAPURSB <Xt>, [<Xn|SP>{, #<simm>}]
  page ldapursh where VR=0 mode=00 size=01: LDAPURSH
    summary Load a signed halfword at an offset, and acquire weakly.
    encoding LDAPURSH_32_ldapstl_unscaled where opc=11: LDAPURSH <Wt>, [<Xn|SP>{, #<simm>}]
    encoding LDAPURSH_64_ldapstl_unscaled where opc=10: LDAPURSH <Xt>, [<Xn|SP>{, #<simm>}]
  page ldapursw where VR=0 mode=00 size=10 opc=10: LDAPURSW
    summary Load a signed word at an offset, and acquire weakly.
    encoding LDAPURSW_64_ldapstl_unscaled: LDAPURSW <Xt>, [<Xn|SP>{, #<simm>}]
  page stlur_gen where VR=0 mode=00 opc=00: STLUR
    summary Release, and store a word or a doubleword at an offset.
    encoding STLUR_32_ldapstl_unscaled where size=10: STLUR <Wt>, [<Xn|SP>{, #<simm>}]
    encoding STLUR_64_ldapstl_unscaled where size=11: STLUR <Xt>, [<Xn|SP>{, #<simm>}]
  page stlurb where VR=0 mode=00 size=00 opc=00: STLURB
    summary Release, and store a byte at an offset.
    encoding STLURB_32_ldapstl_unscaled: STLURB <Wt>, [<Xn|SP>{, #<simm>}]
  page stlurh where VR=0 mode=00 size=01 opc=00: STLURH
    summary Release, and store a halfword at an offset.
    encoding STLURH_32_ldapstl_unscaled: STLURH <Wt>, [<Xn|SP>{, #<simm>}]

  page ldapur_fpsimd where VR=1 mode=10: LDAPUR (SIMD&FP)
    summary Load a SIMD&FP register at an offset, and acquire weakly.
    features FEAT_FP && FEAT_LRCPC3
    encoding LDAPUR_B_ldapstl_simd where size=00 opc=01: LDAPUR <Bt>, [<Xn|SP>{, #<simm>}]
    encoding LDAPUR_H_ldapstl_simd where size=01 opc=01: LDAPUR <Ht>, [<Xn|SP>{, #<simm>}]
    encoding LDAPUR_S_ldapstl_simd where size=10 opc=01: LDAPUR <St>, [<Xn|SP>{, #<simm>}]
    encoding LDAPUR_D_ldapstl_simd where size=11 opc=01: LDAPUR <Dt>, [<Xn|SP>{, #<simm>}]
    encoding LDAPUR_Q_ldapstl_simd where size=00 opc=11: LDAPUR <Qt>, [<Xn|SP>{, #<simm>}]
  page stlur_fpsimd where VR=1 mode=10: STLUR (SIMD&FP)
    summary Release, and store a SIMD&FP register at an offset.
    features FEAT_FP && FEAT_LRCPC3
    encoding STLUR_B_ldapstl_simd where size=00 opc=00: STLUR <Bt>, [<Xn|SP>{, #<simm>}]
    encoding STLUR_H_ldapstl_simd where size=01 opc=00: STLUR <Ht>, [<Xn|SP>{, #<simm>}]
    encoding STLUR_S_ldapstl_simd where size=10 opc=00: STLUR <St>, [<Xn|SP>{, #<simm>}]
    encoding STLUR_D_ldapstl_simd where size=11 opc=00: STLUR <Dt>, [<Xn|SP>{, #<simm>}]
    encoding STLUR_Q_ldapstl_simd where size=00 opc=10: STLUR <Qt>, [<Xn|SP>{, #<simm>}]

// Two registers, each indivisible by itself. With `opc2` 0000 the base is a stack.
class
  bits size=1x 0110010 L 0 Rt2:5 opc2:4 10 Rn:5 Rt:5
  <Wt2> w Rt2
  <Xt2> x Rt2
  decode
    let width = 16 << UInt(size);
    let (n, loads, stacked) = (UInt(Rn), L == '1', opc2 == '0000');
  operation
    let step = if stacked then width DIV 8 else 0;
    let updates = stacked && UpdatesBase(n, Rt == Rn || Rt2 == Rn, loads);
    let clash = OnOverlap(loads && Rt == Rt2, Unpredictable_LDPOVERLAP);
    let address = if loads then CheckedBase(n) else CheckedBase(n) - step;
    var access = OrderedAccess(loads, Rt == '11111' || Rt2 == '11111', stacked || n != 31);
    access.ispair = TRUE;
    if loads then
        let both = Mem{width}(address, access);
        GeneralPair{width}(UInt(Rt), UInt(Rt2)) = UnlessUnknown{width}(both, clash);
    else
        Mem{width}(address, access) = GeneralPair{width}(UInt(Rt), UInt(Rt2));
    end;
    if updates then XOrSP{64}(n) = if loads then address + step else address; end;

  class
    features FEAT_LRCPC3
    decode
      Needs(FEAT_LRCPC3);

    page ldiapp where L=1: LDIAPP
      summary Load two registers one after the other, and acquire weakly.
      class where opc2=0001
        encoding LDIAPP_32L_ldiappstilp where size=10: LDIAPP <Wt>, <Wt2>, [<Xn|SP>]
        encoding LDIAPP_64L_ldiappstilp where size=11: LDIAPP <Xt>, <Xt2>, [<Xn|SP>]
      class where opc2=0000
        encoding LDIAPP_32LE_ldiappstilp where size=10: LDIAPP <Wt>, <Wt2>, [<Xn|SP>], #8
        encoding LDIAPP_64LS_ldiappstilp where size=11: LDIAPP <Xt>, <Xt2>, [<Xn|SP>], #16
    page stilp where L=0: STILP
      summary Release, and store two registers one after the other.
      class where opc2=0001
        encoding STILP_32S_ldiappstilp where size=10: STILP <Wt>, <Wt2>, [<Xn|SP>]
        encoding STILP_64S_ldiappstilp where size=11: STILP <Xt>, <Xt2>, [<Xn|SP>]
      class where opc2=0000
        encoding STILP_32SE_ldiappstilp where size=10: STILP <Wt>, <Wt2>, [<Xn|SP>, #-8]!
        encoding STILP_64SS_ldiappstilp where size=11: STILP <Xt>, <Xt2>, [<Xn|SP>, #-16]!

  class where size=11
    features FEAT_LSCP
    decode
      Needs(FEAT_LSCP);

    page ldap_gen where L=1 opc2=0101: LDAP
      summary Load two doublewords, and acquire.
      encoding LDAP_64_ldiappstilp: LDAP <Xt>, <Xt2>, [<Xn|SP>{, #0}]
    page ldapp_gen where L=1 opc2=0111: LDAPP
      summary Load two doublewords, and acquire weakly.
      encoding LDAPP_64_ldiappstilp: LDAPP <Xt>, <Xt2>, [<Xn|SP>{, #0}]
    page stlp_gen where L=0 opc2=0101: STLP
      summary Release, and store two doublewords.
      encoding STLP_64_ldiappstilp: STLP <Xt>, <Xt2>, [<Xn|SP>{, #0}]
