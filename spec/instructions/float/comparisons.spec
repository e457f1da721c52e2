aslgen 1

// Scalar comparisons, which set NZCV, and the choice that reads it. `ftype` is 00 for single
// precision, 01 for double and 11 for half. With `E`, a quiet NaN is invalid too.

features FEAT_FP

class
  decode
    Needs(FEAT_FP);
    if ftype == '11' then Needs(FEAT_FP16); end;
    let width = FloatWidth(ftype);

  class
    bits 00011110 ftype:2 1 Rm:5 001000 Rn:5 E zero 000
    operation
      AArch64_CheckFPEnabled();
      let other = if zero == '1' then Zeros{width} else V{width}(UInt(Rm));
      PSTATE.[N, Z, C, V] = FPCompare{width}(V{width}(UInt(Rn)), other, E == '1', FPCR());

    page fcmp_float where E=0: FCMP
      summary Compare with a register or with zero.
      encoding FCMP_S_floatcmp where ftype=00 zero=0: FCMP <Sn>, <Sm>
      encoding FCMP_SZ_floatcmp where ftype=00 zero=1 Rm=(00000): FCMP <Sn>, #0.0
      encoding FCMP_D_floatcmp where ftype=01 zero=0: FCMP <Dn>, <Dm>
      encoding FCMP_DZ_floatcmp where ftype=01 zero=1 Rm=(00000): FCMP <Dn>, #0.0
      class
        features FEAT_FP16
        encoding FCMP_H_floatcmp where ftype=11 zero=0: FCMP <Hn>, <Hm>
        encoding FCMP_HZ_floatcmp where ftype=11 zero=1 Rm=(00000): FCMP <Hn>, #0.0
    page fcmpe_float where E=1: FCMPE
      summary Compare with a register or with zero, and report any NaN.
      encoding FCMPE_S_floatcmp where ftype=00 zero=0: FCMPE <Sn>, <Sm>
      encoding FCMPE_SZ_floatcmp where ftype=00 zero=1 Rm=(00000): FCMPE <Sn>, #0.0
      encoding FCMPE_D_floatcmp where ftype=01 zero=0: FCMPE <Dn>, <Dm>
      encoding FCMPE_DZ_floatcmp where ftype=01 zero=1 Rm=(00000): FCMPE <Dn>, #0.0
      class
        features FEAT_FP16
        encoding FCMPE_H_floatcmp where ftype=11 zero=0: FCMPE <Hn>, <Hm>
        encoding FCMPE_HZ_floatcmp where ftype=11 zero=1 Rm=(00000): FCMPE <Hn>, #0.0

  class
    bits 00011110 ftype:2 1 Rm:5 cond:4 01 Rn:5 E nzcv:4
    <nzcv> number nzcv
    operation
      AArch64_CheckFPEnabled();
      let (a, b) = (V{width}(UInt(Rn)), V{width}(UInt(Rm)));
      PSTATE.[N, Z, C, V] = if Passes(cond) then FPCompare{width}(a, b, E == '1', FPCR()) else nzcv;

    page fccmp_float where E=0: FCCMP
      summary Compare if a condition holds, or else set the flags to a constant.
      encoding FCCMP_S_floatccmp where ftype=00: FCCMP <Sn>, <Sm>, #<nzcv>, <cond>
      encoding FCCMP_D_floatccmp where ftype=01: FCCMP <Dn>, <Dm>, #<nzcv>, <cond>
      encoding FCCMP_H_floatccmp where ftype=11: FCCMP <Hn>, <Hm>, #<nzcv>, <cond>
        features FEAT_FP16
    page fccmpe_float where E=1: FCCMPE
      summary Compare and report any NaN if a condition holds, or else set the flags.
      encoding FCCMPE_S_floatccmp where ftype=00: FCCMPE <Sn>, <Sm>, #<nzcv>, <cond>
      encoding FCCMPE_D_floatccmp where ftype=01: FCCMPE <Dn>, <Dm>, #<nzcv>, <cond>
      encoding FCCMPE_H_floatccmp where ftype=11: FCCMPE <Hn>, <Hm>, #<nzcv>, <cond>
        features FEAT_FP16

  page fcsel_float: FCSEL
    summary Choose one of two values by a condition.
    bits 00011110 ftype:2 1 Rm:5 cond:4 11 Rn:5 Rd:5
    encoding FCSEL_S_floatsel where ftype=00: FCSEL <Sd>, <Sn>, <Sm>, <cond>
    encoding FCSEL_D_floatsel where ftype=01: FCSEL <Dd>, <Dn>, <Dm>, <cond>
    encoding FCSEL_H_floatsel where ftype=11: FCSEL <Hd>, <Hn>, <Hm>, <cond>
      features FEAT_FP16
    operation
      AArch64_CheckFPEnabled();
      V{width}(UInt(Rd)) = if Passes(cond) then V{width}(UInt(Rn)) else V{width}(UInt(Rm));
