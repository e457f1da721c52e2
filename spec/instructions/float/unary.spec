aslgen 1

// Scalar operations on one value. `ftype` is 00 for single precision, 01 for double, 11 for half.

features FEAT_FP

class
  bits 00011110 ftype:2 1 opcode:6 10000 Rn:5 Rd:5
  decode
    Needs(FEAT_FP);
    if ftype == '11' then Needs(FEAT_FP16); end;
    let width = FloatWidth(ftype);
  operation
    AArch64_CheckFPEnabled();
    let a = V{width}(UInt(Rn));
    var value : bits(width);
    case opcode of
        when '000001' => value = FPAbs{width}(a, FPCR());
        when '000010' => value = FPNeg{width}(a, FPCR());
        when '000011' => value = FPSqrt{width}(a, FPCR());
        when '001xxx' => value = FloatToIntegral{width}(opcode[2:0], a);
    end;
    WriteFloat{width}(UInt(Rd), value, UInt(Rd));

  page fabs_float where opcode=000001: FABS (scalar)
    summary Clear the sign.
    encoding FABS_S_floatdp1 where ftype=00: FABS <Sd>, <Sn>
    encoding FABS_D_floatdp1 where ftype=01: FABS <Dd>, <Dn>
    encoding FABS_H_floatdp1 where ftype=11: FABS <Hd>, <Hn>
      features FEAT_FP16
  page fneg_float where opcode=000010: FNEG (scalar)
    summary Invert the sign.
    encoding FNEG_S_floatdp1 where ftype=00: FNEG <Sd>, <Sn>
    encoding FNEG_D_floatdp1 where ftype=01: FNEG <Dd>, <Dn>
    encoding FNEG_H_floatdp1 where ftype=11: FNEG <Hd>, <Hn>
      features FEAT_FP16
  page fsqrt_float where opcode=000011: FSQRT (scalar)
    summary Take the square root.
    encoding FSQRT_S_floatdp1 where ftype=00: FSQRT <Sd>, <Sn>
    encoding FSQRT_D_floatdp1 where ftype=01: FSQRT <Dd>, <Dn>
    encoding FSQRT_H_floatdp1 where ftype=11: FSQRT <Hd>, <Hn>
      features FEAT_FP16
  page frintn_float where opcode=001000: FRINTN (scalar)
    summary Round to the nearest integer, with ties to even.
    encoding FRINTN_S_floatdp1 where ftype=00: FRINTN <Sd>, <Sn>
    encoding FRINTN_D_floatdp1 where ftype=01: FRINTN <Dd>, <Dn>
    encoding FRINTN_H_floatdp1 where ftype=11: FRINTN <Hd>, <Hn>
      features FEAT_FP16
  page frintp_float where opcode=001001: FRINTP (scalar)
    summary Round to an integer, upward.
    encoding FRINTP_S_floatdp1 where ftype=00: FRINTP <Sd>, <Sn>
    encoding FRINTP_D_floatdp1 where ftype=01: FRINTP <Dd>, <Dn>
    encoding FRINTP_H_floatdp1 where ftype=11: FRINTP <Hd>, <Hn>
      features FEAT_FP16
  page frintm_float where opcode=001010: FRINTM (scalar)
    summary Round to an integer, downward.
    encoding FRINTM_S_floatdp1 where ftype=00: FRINTM <Sd>, <Sn>
    encoding FRINTM_D_floatdp1 where ftype=01: FRINTM <Dd>, <Dn>
    encoding FRINTM_H_floatdp1 where ftype=11: FRINTM <Hd>, <Hn>
      features FEAT_FP16
  page frintz_float where opcode=001011: FRINTZ (scalar)
    summary Round to an integer, toward zero.
    encoding FRINTZ_S_floatdp1 where ftype=00: FRINTZ <Sd>, <Sn>
    encoding FRINTZ_D_floatdp1 where ftype=01: FRINTZ <Dd>, <Dn>
    encoding FRINTZ_H_floatdp1 where ftype=11: FRINTZ <Hd>, <Hn>
      features FEAT_FP16
  page frinta_float where opcode=001100: FRINTA (scalar)
    summary Round to the nearest integer, with ties away from zero.
    encoding FRINTA_S_floatdp1 where ftype=00: FRINTA <Sd>, <Sn>
    encoding FRINTA_D_floatdp1 where ftype=01: FRINTA <Dd>, <Dn>
    encoding FRINTA_H_floatdp1 where ftype=11: FRINTA <Hd>, <Hn>
      features FEAT_FP16
  page frintx_float where opcode=001110: FRINTX (scalar)
    summary Round to an integer as FPCR says, and report any change.
    encoding FRINTX_S_floatdp1 where ftype=00: FRINTX <Sd>, <Sn>
    encoding FRINTX_D_floatdp1 where ftype=01: FRINTX <Dd>, <Dn>
    encoding FRINTX_H_floatdp1 where ftype=11: FRINTX <Hd>, <Hn>
      features FEAT_FP16
  page frinti_float where opcode=001111: FRINTI (scalar)
    summary Round to an integer as FPCR says.
    encoding FRINTI_S_floatdp1 where ftype=00: FRINTI <Sd>, <Sn>
    encoding FRINTI_D_floatdp1 where ftype=01: FRINTI <Dd>, <Dn>
    encoding FRINTI_H_floatdp1 where ftype=11: FRINTI <Hd>, <Hn>
      features FEAT_FP16

// A value out of range gives the most negative integer of the size.
class
  features FEAT_FRINTTS
  bits 00011110 ftype:2 10100 long asSet 10000 Rn:5 Rd:5
  decode
    Needs(FEAT_FRINTTS);
    let width = FloatWidth(ftype);
  operation
    AArch64_CheckFPEnabled();
    let rounding = if asSet == '1' then FPRoundingMode(FPCR()) else FPRounding_ZERO;
    let value = FPRoundIntN{width}(V{width}(UInt(Rn)), FPCR(), rounding, 32 << UInt(long));
    WriteFloat{width}(UInt(Rd), value, UInt(Rd));

  page frint32z_float where long=0 asSet=0: FRINT32Z (scalar)
    summary Round toward zero to an integer that fits 32 bits.
    encoding FRINT32Z_S_floatdp1 where ftype=00: FRINT32Z <Sd>, <Sn>
    encoding FRINT32Z_D_floatdp1 where ftype=01: FRINT32Z <Dd>, <Dn>
  page frint32x_float where long=0 asSet=1: FRINT32X (scalar)
    summary Round as FPCR says to an integer that fits 32 bits.
    encoding FRINT32X_S_floatdp1 where ftype=00: FRINT32X <Sd>, <Sn>
    encoding FRINT32X_D_floatdp1 where ftype=01: FRINT32X <Dd>, <Dn>
  page frint64z_float where long=1 asSet=0: FRINT64Z (scalar)
    summary Round toward zero to an integer that fits 64 bits.
    encoding FRINT64Z_S_floatdp1 where ftype=00: FRINT64Z <Sd>, <Sn>
    encoding FRINT64Z_D_floatdp1 where ftype=01: FRINT64Z <Dd>, <Dn>
  page frint64x_float where long=1 asSet=1: FRINT64X (scalar)
    summary Round as FPCR says to an integer that fits 64 bits.
    encoding FRINT64X_S_floatdp1 where ftype=00: FRINT64X <Sd>, <Sn>
    encoding FRINT64X_D_floatdp1 where ftype=01: FRINT64X <Dd>, <Dn>

// `opc` gives the new precision as `ftype` does the old. Converting needs no FEAT_FP16.
page fcvt_float: FCVT
  summary Convert to another precision.
  bits 00011110 ftype:2 10001 opc:2 10000 Rn:5 Rd:5
  encoding FCVT_SH_floatdp1 where ftype=11 opc=00: FCVT <Sd>, <Hn>
  encoding FCVT_DH_floatdp1 where ftype=11 opc=01: FCVT <Dd>, <Hn>
  encoding FCVT_HS_floatdp1 where ftype=00 opc=11: FCVT <Hd>, <Sn>
  encoding FCVT_DS_floatdp1 where ftype=00 opc=01: FCVT <Dd>, <Sn>
  encoding FCVT_HD_floatdp1 where ftype=01 opc=11: FCVT <Hd>, <Dn>
  encoding FCVT_SD_floatdp1 where ftype=01 opc=00: FCVT <Sd>, <Dn>
  decode
    Needs(FEAT_FP);
    let (old, new) = (FloatWidth(ftype), FloatWidth(opc));
  operation
    AArch64_CheckFPEnabled();
    let value = FPConvert{new, old}(V{old}(UInt(Rn)), FPCR(), FPRoundingMode(FPCR()));
    WriteFloat{new}(UInt(Rd), value, UInt(Rd));

page bfcvt_float: BFCVT
  summary Round a single to BFloat16.
  features FEAT_BF16
  bits 0001111001100011010000 Rn:5 Rd:5
  encoding BFCVT_BS_floatdp1: BFCVT <Hd>, <Sn>
  decode
    Needs(FEAT_BF16);
  operation
    AArch64_CheckFPEnabled();
    WriteFloat{16}(UInt(Rd), FPConvertBF(V{32}(UInt(Rn)), FPCR()), UInt(Rd));
