aslgen 1

// Stepping by a count of lanes, but no further than the numbers go. `size` picks lanes of 8, 16, 32
// or 64 bits, `D` steps down, and `U` makes the numbers unsigned. `sf` picks a register of 32 or 64
// bits, and a result of 32 is extended to fill it.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<Wdn> w Rdn
<Xdn> x Rdn
<times> number UInt(imm4) + 1 default 1

library
  func StepRegisterSaturating{width}(dn : integer, step : integer, signed : boolean)
  begin
      let stepped = Saturated{width}(NumberOf{width}(X{width}(dn), signed) + step, signed);
      X{64}(dn) = Extend{64}(stepped, !signed);
  end;

  func StepLanesSaturating{width}(dn : integer, step : integer, signed : boolean)
  begin
      let VL = CurrentVL();
      var vector = Z{VL}(dn);
      for lane = 0 to (VL DIV width) - 1 do
          let number = NumberOf{width}(vector[lane*:width], signed);
          vector[lane*:width] = Saturated{width}(number + step, signed);
      end;
      Z{VL}(dn) = vector;
  end;

class
  bits 00000100 size:2 1 sf imm4:4 1111 D U pattern:5 Rdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    let count = PatternCount(pattern, imm4, 8 << UInt(size));
    StepRegisterSaturating{32 << UInt(sf)}(UInt(Rdn), if D == '1' then -count else count, U == '0');

  page sqincb_r_rs where D=0 U=0 size=00: SQINCB
    summary Raise a signed register by a count of bytes, saturating.
    encoding sqincb_r_rs_sx where sf=0: SQINCB <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqincb_r_rs_x where sf=1: SQINCB <Xdn>{, <pattern>{, MUL #<times>}}
  page sqinch_r_rs where D=0 U=0 size=01: SQINCH
    summary Raise a signed register by a count of halfwords, saturating.
    encoding sqinch_r_rs_sx where sf=0: SQINCH <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqinch_r_rs_x where sf=1: SQINCH <Xdn>{, <pattern>{, MUL #<times>}}
  page sqincw_r_rs where D=0 U=0 size=10: SQINCW
    summary Raise a signed register by a count of words, saturating.
    encoding sqincw_r_rs_sx where sf=0: SQINCW <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqincw_r_rs_x where sf=1: SQINCW <Xdn>{, <pattern>{, MUL #<times>}}
  page sqincd_r_rs where D=0 U=0 size=11: SQINCD
    summary Raise a signed register by a count of doublewords, saturating.
    encoding sqincd_r_rs_sx where sf=0: SQINCD <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqincd_r_rs_x where sf=1: SQINCD <Xdn>{, <pattern>{, MUL #<times>}}

  page uqincb_r_rs where D=0 U=1 size=00: UQINCB
    summary Raise an unsigned register by a count of bytes, saturating.
    encoding uqincb_r_rs_uw where sf=0: UQINCB <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqincb_r_rs_x where sf=1: UQINCB <Xdn>{, <pattern>{, MUL #<times>}}
  page uqinch_r_rs where D=0 U=1 size=01: UQINCH
    summary Raise an unsigned register by a count of halfwords, saturating.
    encoding uqinch_r_rs_uw where sf=0: UQINCH <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqinch_r_rs_x where sf=1: UQINCH <Xdn>{, <pattern>{, MUL #<times>}}
  page uqincw_r_rs where D=0 U=1 size=10: UQINCW
    summary Raise an unsigned register by a count of words, saturating.
    encoding uqincw_r_rs_uw where sf=0: UQINCW <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqincw_r_rs_x where sf=1: UQINCW <Xdn>{, <pattern>{, MUL #<times>}}
  page uqincd_r_rs where D=0 U=1 size=11: UQINCD
    summary Raise an unsigned register by a count of doublewords, saturating.
    encoding uqincd_r_rs_uw where sf=0: UQINCD <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqincd_r_rs_x where sf=1: UQINCD <Xdn>{, <pattern>{, MUL #<times>}}

  page sqdecb_r_rs where D=1 U=0 size=00: SQDECB
    summary Lower a signed register by a count of bytes, saturating.
    encoding sqdecb_r_rs_sx where sf=0: SQDECB <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqdecb_r_rs_x where sf=1: SQDECB <Xdn>{, <pattern>{, MUL #<times>}}
  page sqdech_r_rs where D=1 U=0 size=01: SQDECH
    summary Lower a signed register by a count of halfwords, saturating.
    encoding sqdech_r_rs_sx where sf=0: SQDECH <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqdech_r_rs_x where sf=1: SQDECH <Xdn>{, <pattern>{, MUL #<times>}}
  page sqdecw_r_rs where D=1 U=0 size=10: SQDECW
    summary Lower a signed register by a count of words, saturating.
    encoding sqdecw_r_rs_sx where sf=0: SQDECW <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqdecw_r_rs_x where sf=1: SQDECW <Xdn>{, <pattern>{, MUL #<times>}}
  page sqdecd_r_rs where D=1 U=0 size=11: SQDECD
    summary Lower a signed register by a count of doublewords, saturating.
    encoding sqdecd_r_rs_sx where sf=0: SQDECD <Xdn>, <Wdn>{, <pattern>{, MUL #<times>}}
    encoding sqdecd_r_rs_x where sf=1: SQDECD <Xdn>{, <pattern>{, MUL #<times>}}

  page uqdecb_r_rs where D=1 U=1 size=00: UQDECB
    summary Lower an unsigned register by a count of bytes, saturating.
    encoding uqdecb_r_rs_uw where sf=0: UQDECB <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqdecb_r_rs_x where sf=1: UQDECB <Xdn>{, <pattern>{, MUL #<times>}}
  page uqdech_r_rs where D=1 U=1 size=01: UQDECH
    summary Lower an unsigned register by a count of halfwords, saturating.
    encoding uqdech_r_rs_uw where sf=0: UQDECH <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqdech_r_rs_x where sf=1: UQDECH <Xdn>{, <pattern>{, MUL #<times>}}
  page uqdecw_r_rs where D=1 U=1 size=10: UQDECW
    summary Lower an unsigned register by a count of words, saturating.
    encoding uqdecw_r_rs_uw where sf=0: UQDECW <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqdecw_r_rs_x where sf=1: UQDECW <Xdn>{, <pattern>{, MUL #<times>}}
  page uqdecd_r_rs where D=1 U=1 size=11: UQDECD
    summary Lower an unsigned register by a count of doublewords, saturating.
    encoding uqdecd_r_rs_uw where sf=0: UQDECD <Wdn>{, <pattern>{, MUL #<times>}}
    encoding uqdecd_r_rs_x where sf=1: UQDECD <Xdn>{, <pattern>{, MUL #<times>}}

class
  bits 00000100 size:2 10 imm4:4 1100 D U pattern:5 Zdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    let count = PatternCount(pattern, imm4, width);
    StepLanesSaturating{width}(UInt(Zdn), if D == '1' then -count else count, U == '0');

  page sqinch_z_zs where D=0 U=0 size=01: SQINCH (vector)
    summary Raise signed halfwords by a count of them, saturating.
    encoding sqinch_z_zs_: SQINCH <Zdn>.H{, <pattern>{, MUL #<times>}}
  page sqincw_z_zs where D=0 U=0 size=10: SQINCW (vector)
    summary Raise signed words by a count of them, saturating.
    encoding sqincw_z_zs_: SQINCW <Zdn>.S{, <pattern>{, MUL #<times>}}
  page sqincd_z_zs where D=0 U=0 size=11: SQINCD (vector)
    summary Raise signed doublewords by a count of them, saturating.
    encoding sqincd_z_zs_: SQINCD <Zdn>.D{, <pattern>{, MUL #<times>}}

  page uqinch_z_zs where D=0 U=1 size=01: UQINCH (vector)
    summary Raise unsigned halfwords by a count of them, saturating.
    encoding uqinch_z_zs_: UQINCH <Zdn>.H{, <pattern>{, MUL #<times>}}
  page uqincw_z_zs where D=0 U=1 size=10: UQINCW (vector)
    summary Raise unsigned words by a count of them, saturating.
    encoding uqincw_z_zs_: UQINCW <Zdn>.S{, <pattern>{, MUL #<times>}}
  page uqincd_z_zs where D=0 U=1 size=11: UQINCD (vector)
    summary Raise unsigned doublewords by a count of them, saturating.
    encoding uqincd_z_zs_: UQINCD <Zdn>.D{, <pattern>{, MUL #<times>}}

  page sqdech_z_zs where D=1 U=0 size=01: SQDECH (vector)
    summary Lower signed halfwords by a count of them, saturating.
    encoding sqdech_z_zs_: SQDECH <Zdn>.H{, <pattern>{, MUL #<times>}}
  page sqdecw_z_zs where D=1 U=0 size=10: SQDECW (vector)
    summary Lower signed words by a count of them, saturating.
    encoding sqdecw_z_zs_: SQDECW <Zdn>.S{, <pattern>{, MUL #<times>}}
  page sqdecd_z_zs where D=1 U=0 size=11: SQDECD (vector)
    summary Lower signed doublewords by a count of them, saturating.
    encoding sqdecd_z_zs_: SQDECD <Zdn>.D{, <pattern>{, MUL #<times>}}

  page uqdech_z_zs where D=1 U=1 size=01: UQDECH (vector)
    summary Lower unsigned halfwords by a count of them, saturating.
    encoding uqdech_z_zs_: UQDECH <Zdn>.H{, <pattern>{, MUL #<times>}}
  page uqdecw_z_zs where D=1 U=1 size=10: UQDECW (vector)
    summary Lower unsigned words by a count of them, saturating.
    encoding uqdecw_z_zs_: UQDECW <Zdn>.S{, <pattern>{, MUL #<times>}}
  page uqdecd_z_zs where D=1 U=1 size=11: UQDECD (vector)
    summary Lower unsigned doublewords by a count of them, saturating.
    encoding uqdecd_z_zs_: UQDECD <Zdn>.D{, <pattern>{, MUL #<times>}}

class
  bits 00100101 size:2 1010 D U 10001 sf 0 Pm:4 Rdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    let count = PredicateCount(UInt(Pm), 8 << UInt(size));
    StepRegisterSaturating{32 << UInt(sf)}(UInt(Rdn), if D == '1' then -count else count, U == '0');

  page sqincp_r_p_r where D=0 U=0: SQINCP
    summary Raise a signed register by the number of active lanes, saturating.
    encoding sqincp_r_p_r_sx where sf=0: SQINCP <Xdn>, <Pm>.<T>, <Wdn>
    encoding sqincp_r_p_r_x where sf=1: SQINCP <Xdn>, <Pm>.<T>
  page uqincp_r_p_r where D=0 U=1: UQINCP
    summary Raise an unsigned register by the number of active lanes, saturating.
    encoding uqincp_r_p_r_uw where sf=0: UQINCP <Wdn>, <Pm>.<T>
    encoding uqincp_r_p_r_x where sf=1: UQINCP <Xdn>, <Pm>.<T>
  page sqdecp_r_p_r where D=1 U=0: SQDECP
    summary Lower a signed register by the number of active lanes, saturating.
    encoding sqdecp_r_p_r_sx where sf=0: SQDECP <Xdn>, <Pm>.<T>, <Wdn>
    encoding sqdecp_r_p_r_x where sf=1: SQDECP <Xdn>, <Pm>.<T>
  page uqdecp_r_p_r where D=1 U=1: UQDECP
    summary Lower an unsigned register by the number of active lanes, saturating.
    encoding uqdecp_r_p_r_uw where sf=0: UQDECP <Wdn>, <Pm>.<T>
    encoding uqdecp_r_p_r_x where sf=1: UQDECP <Xdn>, <Pm>.<T>

class
  bits 00100101 size:2 1010 D U 1000000 Pm:4 Zdn:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
    if width == 8 then Undefined(); end;
  operation
    let count = PredicateCount(UInt(Pm), width);
    StepLanesSaturating{width}(UInt(Zdn), if D == '1' then -count else count, U == '0');

  page sqincp_z_p_z where D=0 U=0: SQINCP (vector)
    summary Raise each signed lane by the number of active lanes, saturating.
    encoding sqincp_z_p_z_: SQINCP <Zdn>.<T>, <Pm>.<T>
  page uqincp_z_p_z where D=0 U=1: UQINCP (vector)
    summary Raise each unsigned lane by the number of active lanes, saturating.
    encoding uqincp_z_p_z_: UQINCP <Zdn>.<T>, <Pm>.<T>
  page sqdecp_z_p_z where D=1 U=0: SQDECP (vector)
    summary Lower each signed lane by the number of active lanes, saturating.
    encoding sqdecp_z_p_z_: SQDECP <Zdn>.<T>, <Pm>.<T>
  page uqdecp_z_p_z where D=1 U=1: UQDECP (vector)
    summary Lower each unsigned lane by the number of active lanes, saturating.
    encoding uqdecp_z_p_z_: UQDECP <Zdn>.<T>, <Pm>.<T>
