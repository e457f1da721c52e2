aslgen 1

// Conversions between a scalar and an integer in a general register, of 32 bits or with `sf` of 64.
// `U` makes it unsigned. Out of range it saturates, and a NaN gives zero.

features FEAT_FP

class
  decode
    Needs(FEAT_FP);
    if ftype == '11' then Needs(FEAT_FP16); end;
    let width = FloatWidth(ftype);
    let size = 32 << UInt(sf);

  // `rmode` is read as FPCR's is, unless ties go `away` from zero.
  class
    bits sf 0011110 ftype:2 1 rmode:2 away 0 U 000000 Rn:5 Rd:5
    operation
      AArch64_CheckFPEnabled();
      let rounding = if away == '1' then FPRounding_TIEAWAY else FPDecodeRounding(rmode);
      X{size}(UInt(Rd)) = FPToFixed{size, width}(V{width}(UInt(Rn)), 0, U == '1', FPCR(), rounding);

    page fcvtns_float where rmode=00 away=0 U=0: FCVTNS (scalar)
      summary Turn into the nearest signed integer. A tie takes the even one.
      encoding FCVTNS_32S_float2int where sf=0 ftype=00: FCVTNS <Wd>, <Sn>
      encoding FCVTNS_64S_float2int where sf=1 ftype=00: FCVTNS <Xd>, <Sn>
      encoding FCVTNS_32D_float2int where sf=0 ftype=01: FCVTNS <Wd>, <Dn>
      encoding FCVTNS_64D_float2int where sf=1 ftype=01: FCVTNS <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTNS_32H_float2int where sf=0 ftype=11: FCVTNS <Wd>, <Hn>
        encoding FCVTNS_64H_float2int where sf=1 ftype=11: FCVTNS <Xd>, <Hn>
    page fcvtnu_float where rmode=00 away=0 U=1: FCVTNU (scalar)
      summary Turn into the nearest unsigned integer. A tie takes the even one.
      encoding FCVTNU_32S_float2int where sf=0 ftype=00: FCVTNU <Wd>, <Sn>
      encoding FCVTNU_64S_float2int where sf=1 ftype=00: FCVTNU <Xd>, <Sn>
      encoding FCVTNU_32D_float2int where sf=0 ftype=01: FCVTNU <Wd>, <Dn>
      encoding FCVTNU_64D_float2int where sf=1 ftype=01: FCVTNU <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTNU_32H_float2int where sf=0 ftype=11: FCVTNU <Wd>, <Hn>
        encoding FCVTNU_64H_float2int where sf=1 ftype=11: FCVTNU <Xd>, <Hn>
    page fcvtps_float where rmode=01 away=0 U=0: FCVTPS (scalar)
      summary Convert to a signed integer, rounding upward.
      encoding FCVTPS_32S_float2int where sf=0 ftype=00: FCVTPS <Wd>, <Sn>
      encoding FCVTPS_64S_float2int where sf=1 ftype=00: FCVTPS <Xd>, <Sn>
      encoding FCVTPS_32D_float2int where sf=0 ftype=01: FCVTPS <Wd>, <Dn>
      encoding FCVTPS_64D_float2int where sf=1 ftype=01: FCVTPS <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTPS_32H_float2int where sf=0 ftype=11: FCVTPS <Wd>, <Hn>
        encoding FCVTPS_64H_float2int where sf=1 ftype=11: FCVTPS <Xd>, <Hn>
    page fcvtpu_float where rmode=01 away=0 U=1: FCVTPU (scalar)
      summary Convert to an unsigned integer, rounding upward.
      encoding FCVTPU_32S_float2int where sf=0 ftype=00: FCVTPU <Wd>, <Sn>
      encoding FCVTPU_64S_float2int where sf=1 ftype=00: FCVTPU <Xd>, <Sn>
      encoding FCVTPU_32D_float2int where sf=0 ftype=01: FCVTPU <Wd>, <Dn>
      encoding FCVTPU_64D_float2int where sf=1 ftype=01: FCVTPU <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTPU_32H_float2int where sf=0 ftype=11: FCVTPU <Wd>, <Hn>
        encoding FCVTPU_64H_float2int where sf=1 ftype=11: FCVTPU <Xd>, <Hn>
    page fcvtms_float where rmode=10 away=0 U=0: FCVTMS (scalar)
      summary Convert to a signed integer, rounding downward.
      encoding FCVTMS_32S_float2int where sf=0 ftype=00: FCVTMS <Wd>, <Sn>
      encoding FCVTMS_64S_float2int where sf=1 ftype=00: FCVTMS <Xd>, <Sn>
      encoding FCVTMS_32D_float2int where sf=0 ftype=01: FCVTMS <Wd>, <Dn>
      encoding FCVTMS_64D_float2int where sf=1 ftype=01: FCVTMS <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTMS_32H_float2int where sf=0 ftype=11: FCVTMS <Wd>, <Hn>
        encoding FCVTMS_64H_float2int where sf=1 ftype=11: FCVTMS <Xd>, <Hn>
    page fcvtmu_float where rmode=10 away=0 U=1: FCVTMU (scalar)
      summary Convert to an unsigned integer, rounding downward.
      encoding FCVTMU_32S_float2int where sf=0 ftype=00: FCVTMU <Wd>, <Sn>
      encoding FCVTMU_64S_float2int where sf=1 ftype=00: FCVTMU <Xd>, <Sn>
      encoding FCVTMU_32D_float2int where sf=0 ftype=01: FCVTMU <Wd>, <Dn>
      encoding FCVTMU_64D_float2int where sf=1 ftype=01: FCVTMU <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTMU_32H_float2int where sf=0 ftype=11: FCVTMU <Wd>, <Hn>
        encoding FCVTMU_64H_float2int where sf=1 ftype=11: FCVTMU <Xd>, <Hn>
    page fcvtzs_float_int where rmode=11 away=0 U=0: FCVTZS (scalar)
      summary Convert to a signed integer, rounding toward zero.
      encoding FCVTZS_32S_float2int where sf=0 ftype=00: FCVTZS <Wd>, <Sn>
      encoding FCVTZS_64S_float2int where sf=1 ftype=00: FCVTZS <Xd>, <Sn>
      encoding FCVTZS_32D_float2int where sf=0 ftype=01: FCVTZS <Wd>, <Dn>
      encoding FCVTZS_64D_float2int where sf=1 ftype=01: FCVTZS <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTZS_32H_float2int where sf=0 ftype=11: FCVTZS <Wd>, <Hn>
        encoding FCVTZS_64H_float2int where sf=1 ftype=11: FCVTZS <Xd>, <Hn>
    page fcvtzu_float_int where rmode=11 away=0 U=1: FCVTZU (scalar)
      summary Convert to an unsigned integer, rounding toward zero.
      encoding FCVTZU_32S_float2int where sf=0 ftype=00: FCVTZU <Wd>, <Sn>
      encoding FCVTZU_64S_float2int where sf=1 ftype=00: FCVTZU <Xd>, <Sn>
      encoding FCVTZU_32D_float2int where sf=0 ftype=01: FCVTZU <Wd>, <Dn>
      encoding FCVTZU_64D_float2int where sf=1 ftype=01: FCVTZU <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTZU_32H_float2int where sf=0 ftype=11: FCVTZU <Wd>, <Hn>
        encoding FCVTZU_64H_float2int where sf=1 ftype=11: FCVTZU <Xd>, <Hn>
    page fcvtas_float where rmode=00 away=1 U=0: FCVTAS (scalar)
      summary Turn into the nearest signed integer. A tie goes away from zero.
      encoding FCVTAS_32S_float2int where sf=0 ftype=00: FCVTAS <Wd>, <Sn>
      encoding FCVTAS_64S_float2int where sf=1 ftype=00: FCVTAS <Xd>, <Sn>
      encoding FCVTAS_32D_float2int where sf=0 ftype=01: FCVTAS <Wd>, <Dn>
      encoding FCVTAS_64D_float2int where sf=1 ftype=01: FCVTAS <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTAS_32H_float2int where sf=0 ftype=11: FCVTAS <Wd>, <Hn>
        encoding FCVTAS_64H_float2int where sf=1 ftype=11: FCVTAS <Xd>, <Hn>
    page fcvtau_float where rmode=00 away=1 U=1: FCVTAU (scalar)
      summary Turn into the nearest unsigned integer. A tie goes away from zero.
      encoding FCVTAU_32S_float2int where sf=0 ftype=00: FCVTAU <Wd>, <Sn>
      encoding FCVTAU_64S_float2int where sf=1 ftype=00: FCVTAU <Xd>, <Sn>
      encoding FCVTAU_32D_float2int where sf=0 ftype=01: FCVTAU <Wd>, <Dn>
      encoding FCVTAU_64D_float2int where sf=1 ftype=01: FCVTAU <Xd>, <Dn>
      class
        features FEAT_FP16
        encoding FCVTAU_32H_float2int where sf=0 ftype=11: FCVTAU <Wd>, <Hn>
        encoding FCVTAU_64H_float2int where sf=1 ftype=11: FCVTAU <Xd>, <Hn>

  class
    bits sf 0011110 ftype:2 10001 U 000000 Rn:5 Rd:5
    operation
      AArch64_CheckFPEnabled();
      let rounding = FPRoundingMode(FPCR());
      let value = FixedToFP{width, size}(X{size}(UInt(Rn)), 0, U == '1', FPCR(), rounding);
      WriteFloat{width}(UInt(Rd), value, UInt(Rd));

    page scvtf_float_int where U=0: SCVTF (scalar)
      summary Convert from a signed integer.
      encoding SCVTF_S32_float2int where sf=0 ftype=00: SCVTF <Sd>, <Wn>
      encoding SCVTF_S64_float2int where sf=1 ftype=00: SCVTF <Sd>, <Xn>
      encoding SCVTF_D32_float2int where sf=0 ftype=01: SCVTF <Dd>, <Wn>
      encoding SCVTF_D64_float2int where sf=1 ftype=01: SCVTF <Dd>, <Xn>
      class
        features FEAT_FP16
        encoding SCVTF_H32_float2int where sf=0 ftype=11: SCVTF <Hd>, <Wn>
        encoding SCVTF_H64_float2int where sf=1 ftype=11: SCVTF <Hd>, <Xn>
    page ucvtf_float_int where U=1: UCVTF (scalar)
      summary Convert from an unsigned integer.
      encoding UCVTF_S32_float2int where sf=0 ftype=00: UCVTF <Sd>, <Wn>
      encoding UCVTF_S64_float2int where sf=1 ftype=00: UCVTF <Sd>, <Xn>
      encoding UCVTF_D32_float2int where sf=0 ftype=01: UCVTF <Dd>, <Wn>
      encoding UCVTF_D64_float2int where sf=1 ftype=01: UCVTF <Dd>, <Xn>
      class
        features FEAT_FP16
        encoding UCVTF_H32_float2int where sf=0 ftype=11: UCVTF <Hd>, <Wn>
        encoding UCVTF_H64_float2int where sf=1 ftype=11: UCVTF <Hd>, <Xn>

  // Fixed point. `scale` counts down from 64 bits after the point.
  class
    bits sf 0011110 ftype:2 0 opcode:4 U scale:6 Rn:5 Rd:5
    <fbits> number 64 - UInt(scale)
    decode
      if sf == '0' && scale[5] == '0' then Undefined(); end;
      let places = 64 - UInt(scale);
    operation
      AArch64_CheckFPEnabled();
      if opcode == '1100' then
          X{size}(UInt(Rd)) =
              FPToFixed{size, width}(V{width}(UInt(Rn)), places, U == '1', FPCR(), FPRounding_ZERO);
      else
          let rounding = FPRoundingMode(FPCR());
          let value = FixedToFP{width, size}(X{size}(UInt(Rn)), places, U == '1', FPCR(), rounding);
          WriteFloat{width}(UInt(Rd), value, UInt(Rd));
      end;

    page fcvtzs_float_fix where opcode=1100 U=0: FCVTZS (scalar, fixed-point)
      summary Convert to a signed fixed-point number, rounding toward zero.
      encoding FCVTZS_32S_float2fix where sf=0 ftype=00: FCVTZS <Wd>, <Sn>, #<fbits>
      encoding FCVTZS_64S_float2fix where sf=1 ftype=00: FCVTZS <Xd>, <Sn>, #<fbits>
      encoding FCVTZS_32D_float2fix where sf=0 ftype=01: FCVTZS <Wd>, <Dn>, #<fbits>
      encoding FCVTZS_64D_float2fix where sf=1 ftype=01: FCVTZS <Xd>, <Dn>, #<fbits>
      class
        features FEAT_FP16
        encoding FCVTZS_32H_float2fix where sf=0 ftype=11: FCVTZS <Wd>, <Hn>, #<fbits>
        encoding FCVTZS_64H_float2fix where sf=1 ftype=11: FCVTZS <Xd>, <Hn>, #<fbits>
    page fcvtzu_float_fix where opcode=1100 U=1: FCVTZU (scalar, fixed-point)
      summary Convert to an unsigned fixed-point number, rounding toward zero.
      encoding FCVTZU_32S_float2fix where sf=0 ftype=00: FCVTZU <Wd>, <Sn>, #<fbits>
      encoding FCVTZU_64S_float2fix where sf=1 ftype=00: FCVTZU <Xd>, <Sn>, #<fbits>
      encoding FCVTZU_32D_float2fix where sf=0 ftype=01: FCVTZU <Wd>, <Dn>, #<fbits>
      encoding FCVTZU_64D_float2fix where sf=1 ftype=01: FCVTZU <Xd>, <Dn>, #<fbits>
      class
        features FEAT_FP16
        encoding FCVTZU_32H_float2fix where sf=0 ftype=11: FCVTZU <Wd>, <Hn>, #<fbits>
        encoding FCVTZU_64H_float2fix where sf=1 ftype=11: FCVTZU <Xd>, <Hn>, #<fbits>
    page scvtf_float_fix where opcode=0001 U=0: SCVTF (scalar, fixed-point)
      summary Convert from a signed fixed-point number.
      encoding SCVTF_S32_float2fix where sf=0 ftype=00: SCVTF <Sd>, <Wn>, #<fbits>
      encoding SCVTF_S64_float2fix where sf=1 ftype=00: SCVTF <Sd>, <Xn>, #<fbits>
      encoding SCVTF_D32_float2fix where sf=0 ftype=01: SCVTF <Dd>, <Wn>, #<fbits>
      encoding SCVTF_D64_float2fix where sf=1 ftype=01: SCVTF <Dd>, <Xn>, #<fbits>
      class
        features FEAT_FP16
        encoding SCVTF_H32_float2fix where sf=0 ftype=11: SCVTF <Hd>, <Wn>, #<fbits>
        encoding SCVTF_H64_float2fix where sf=1 ftype=11: SCVTF <Hd>, <Xn>, #<fbits>
    page ucvtf_float_fix where opcode=0001 U=1: UCVTF (scalar, fixed-point)
      summary Convert from an unsigned fixed-point number.
      encoding UCVTF_S32_float2fix where sf=0 ftype=00: UCVTF <Sd>, <Wn>, #<fbits>
      encoding UCVTF_S64_float2fix where sf=1 ftype=00: UCVTF <Sd>, <Xn>, #<fbits>
      encoding UCVTF_D32_float2fix where sf=0 ftype=01: UCVTF <Dd>, <Wn>, #<fbits>
      encoding UCVTF_D64_float2fix where sf=1 ftype=01: UCVTF <Dd>, <Xn>, #<fbits>
      class
        features FEAT_FP16
        encoding UCVTF_H32_float2fix where sf=0 ftype=11: UCVTF <Hd>, <Wn>, #<fbits>
        encoding UCVTF_H64_float2fix where sf=1 ftype=11: UCVTF <Hd>, <Xn>, #<fbits>

page fjcvtzs: FJCVTZS
  summary Convert a double to 32 bits as JavaScript does, and set Z if nothing was lost.
  features FEAT_JSCVT
  bits 0001111001111110000000 Rn:5 Rd:5
  encoding FJCVTZS_32D_float2int: FJCVTZS <Wd>, <Dn>
  decode
    Needs(FEAT_JSCVT);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let (whole, exact) = FPToFixedJS(V{64}(UInt(Rn)), FPCR());
    X{32}(UInt(Rd)) = whole;
    PSTATE.[N, Z, C, V] = '0' :: exact :: '00';
