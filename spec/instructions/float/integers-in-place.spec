aslgen 1

// Conversions between a scalar and an integer of another width that is also in a SIMD&FP register.
// The integer has 32 bits, or with `sf` 64. `U` makes it unsigned.

class
  features FEAT_FPRCVT
  bits sf 0011110 ftype:2 1 opcode:4 U 000000 Rn:5 Rd:5
  decode
    Needs(FEAT_FPRCVT);
    let (width, size) = (FloatWidth(ftype), 32 << UInt(sf));
  operation
    AArch64_CheckFPEnabled();
    var rounding : FPRounding;
    case opcode of
        when '0101' => rounding = FPRounding_TIEEVEN;
        when '1001' => rounding = FPRounding_POSINF;
        when '1010' => rounding = FPRounding_NEGINF;
        when '1011' => rounding = FPRounding_ZERO;
        when '1101' => rounding = FPRounding_TIEAWAY;
        when '1110' => rounding = FPRoundingMode(FPCR());
    end;
    if opcode == '1110' then
        let value = FixedToFP{width, size}(V{size}(UInt(Rn)), 0, U == '1', FPCR(), rounding);
        WriteFloat{width}(UInt(Rd), value, UInt(Rd));
    else
        let whole = FPToFixed{size, width}(V{width}(UInt(Rn)), 0, U == '1', FPCR(), rounding);
        WriteFloat{size}(UInt(Rd), whole, UInt(Rd));
    end;

  page fcvtns_sisd where opcode=0101 U=0: FCVTNS (within SIMD&FP)
    summary Turn into the nearest signed integer. A tie takes the even one.
    encoding FCVTNS_sisd_32H where sf=0 ftype=11: FCVTNS <Sd>, <Hn>
    encoding FCVTNS_sisd_32D where sf=0 ftype=01: FCVTNS <Sd>, <Dn>
    encoding FCVTNS_sisd_64H where sf=1 ftype=11: FCVTNS <Dd>, <Hn>
    encoding FCVTNS_sisd_64S where sf=1 ftype=00: FCVTNS <Dd>, <Sn>
  page fcvtnu_sisd where opcode=0101 U=1: FCVTNU (within SIMD&FP)
    summary Turn into the nearest unsigned integer. A tie takes the even one.
    encoding FCVTNU_sisd_32H where sf=0 ftype=11: FCVTNU <Sd>, <Hn>
    encoding FCVTNU_sisd_32D where sf=0 ftype=01: FCVTNU <Sd>, <Dn>
    encoding FCVTNU_sisd_64H where sf=1 ftype=11: FCVTNU <Dd>, <Hn>
    encoding FCVTNU_sisd_64S where sf=1 ftype=00: FCVTNU <Dd>, <Sn>
  page fcvtps_sisd where opcode=1001 U=0: FCVTPS (within SIMD&FP)
    summary Convert to a signed integer, rounding upward.
    encoding FCVTPS_sisd_32H where sf=0 ftype=11: FCVTPS <Sd>, <Hn>
    encoding FCVTPS_sisd_32D where sf=0 ftype=01: FCVTPS <Sd>, <Dn>
    encoding FCVTPS_sisd_64H where sf=1 ftype=11: FCVTPS <Dd>, <Hn>
    encoding FCVTPS_sisd_64S where sf=1 ftype=00: FCVTPS <Dd>, <Sn>
  page fcvtpu_sisd where opcode=1001 U=1: FCVTPU (within SIMD&FP)
    summary Convert to an unsigned integer, rounding upward.
    encoding FCVTPU_sisd_32H where sf=0 ftype=11: FCVTPU <Sd>, <Hn>
    encoding FCVTPU_sisd_32D where sf=0 ftype=01: FCVTPU <Sd>, <Dn>
    encoding FCVTPU_sisd_64H where sf=1 ftype=11: FCVTPU <Dd>, <Hn>
    encoding FCVTPU_sisd_64S where sf=1 ftype=00: FCVTPU <Dd>, <Sn>
  page fcvtms_sisd where opcode=1010 U=0: FCVTMS (within SIMD&FP)
    summary Convert to a signed integer, rounding downward.
    encoding FCVTMS_sisd_32H where sf=0 ftype=11: FCVTMS <Sd>, <Hn>
    encoding FCVTMS_sisd_32D where sf=0 ftype=01: FCVTMS <Sd>, <Dn>
    encoding FCVTMS_sisd_64H where sf=1 ftype=11: FCVTMS <Dd>, <Hn>
    encoding FCVTMS_sisd_64S where sf=1 ftype=00: FCVTMS <Dd>, <Sn>
  page fcvtmu_sisd where opcode=1010 U=1: FCVTMU (within SIMD&FP)
    summary Convert to an unsigned integer, rounding downward.
    encoding FCVTMU_sisd_32H where sf=0 ftype=11: FCVTMU <Sd>, <Hn>
    encoding FCVTMU_sisd_32D where sf=0 ftype=01: FCVTMU <Sd>, <Dn>
    encoding FCVTMU_sisd_64H where sf=1 ftype=11: FCVTMU <Dd>, <Hn>
    encoding FCVTMU_sisd_64S where sf=1 ftype=00: FCVTMU <Dd>, <Sn>
  page fcvtzs_sisd where opcode=1011 U=0: FCVTZS (within SIMD&FP)
    summary Convert to a signed integer, rounding toward zero.
    encoding FCVTZS_sisd_32H where sf=0 ftype=11: FCVTZS <Sd>, <Hn>
    encoding FCVTZS_sisd_32D where sf=0 ftype=01: FCVTZS <Sd>, <Dn>
    encoding FCVTZS_sisd_64H where sf=1 ftype=11: FCVTZS <Dd>, <Hn>
    encoding FCVTZS_sisd_64S where sf=1 ftype=00: FCVTZS <Dd>, <Sn>
  page fcvtzu_sisd where opcode=1011 U=1: FCVTZU (within SIMD&FP)
    summary Convert to an unsigned integer, rounding toward zero.
    encoding FCVTZU_sisd_32H where sf=0 ftype=11: FCVTZU <Sd>, <Hn>
    encoding FCVTZU_sisd_32D where sf=0 ftype=01: FCVTZU <Sd>, <Dn>
    encoding FCVTZU_sisd_64H where sf=1 ftype=11: FCVTZU <Dd>, <Hn>
    encoding FCVTZU_sisd_64S where sf=1 ftype=00: FCVTZU <Dd>, <Sn>
  page fcvtas_sisd where opcode=1101 U=0: FCVTAS (within SIMD&FP)
    summary Turn into the nearest signed integer. A tie goes away from zero.
    encoding FCVTAS_sisd_32H where sf=0 ftype=11: FCVTAS <Sd>, <Hn>
    encoding FCVTAS_sisd_32D where sf=0 ftype=01: FCVTAS <Sd>, <Dn>
    encoding FCVTAS_sisd_64H where sf=1 ftype=11: FCVTAS <Dd>, <Hn>
    encoding FCVTAS_sisd_64S where sf=1 ftype=00: FCVTAS <Dd>, <Sn>
  page fcvtau_sisd where opcode=1101 U=1: FCVTAU (within SIMD&FP)
    summary Turn into the nearest unsigned integer. A tie goes away from zero.
    encoding FCVTAU_sisd_32H where sf=0 ftype=11: FCVTAU <Sd>, <Hn>
    encoding FCVTAU_sisd_32D where sf=0 ftype=01: FCVTAU <Sd>, <Dn>
    encoding FCVTAU_sisd_64H where sf=1 ftype=11: FCVTAU <Dd>, <Hn>
    encoding FCVTAU_sisd_64S where sf=1 ftype=00: FCVTAU <Dd>, <Sn>
  page scvtf_sisd where opcode=1110 U=0: SCVTF (within SIMD&FP)
    summary Convert from a signed integer.
    encoding SCVTF_sisd_32H where sf=0 ftype=11: SCVTF <Hd>, <Sn>
    encoding SCVTF_sisd_32D where sf=0 ftype=01: SCVTF <Dd>, <Sn>
    encoding SCVTF_sisd_64H where sf=1 ftype=11: SCVTF <Hd>, <Dn>
    encoding SCVTF_sisd_64S where sf=1 ftype=00: SCVTF <Sd>, <Dn>
  page ucvtf_sisd where opcode=1110 U=1: UCVTF (within SIMD&FP)
    summary Convert from an unsigned integer.
    encoding UCVTF_sisd_32H where sf=0 ftype=11: UCVTF <Hd>, <Sn>
    encoding UCVTF_sisd_32D where sf=0 ftype=01: UCVTF <Dd>, <Sn>
    encoding UCVTF_sisd_64H where sf=1 ftype=11: UCVTF <Hd>, <Dn>
    encoding UCVTF_sisd_64S where sf=1 ftype=00: UCVTF <Sd>, <Dn>
