aslgen 1

// Counting the lanes of a pattern or a predicate, and stepping a register or every lane of a vector
// by that count. `size` picks lanes of 8, 16, 32 or 64 bits, and `D` steps down.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<Xdn> x Rdn
<times> number UInt(imm4) + 1 default 1

library
  // `imm4` is one less than the multiplier.
  func PatternCount(pattern : bits(5), imm4 : bits(4), size : integer) => integer
  begin
      CheckSVEEnabled();
      return (UInt(imm4) + 1) * LanesInPattern(pattern, CurrentVL() DIV size);
  end;

  func PredicateCount(m : integer, size : integer) => integer
  begin
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      return ActiveLaneCount{PL}(P{PL}(m), size);
  end;

  func StepLanes{width}(dn : integer, step : integer)
  begin
      let VL = CurrentVL();
      var vector = Z{VL}(dn);
      for lane = 0 to (VL DIV width) - 1 do vector[lane*:width] = vector[lane*:width] + step; end;
      Z{VL}(dn) = vector;
  end;

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  page cntb_r_s: CNTB, CNTH, CNTW, CNTD
    summary Give a multiple of the lanes in a pattern.
    bits 00000100 size:2 10 imm4:4 111000 pattern:5 Rd:5
    encoding cntb_r_s_ where size=00: CNTB <Xd>{, <pattern>{, MUL #<times>}}
    encoding cnth_r_s_ where size=01: CNTH <Xd>{, <pattern>{, MUL #<times>}}
    encoding cntw_r_s_ where size=10: CNTW <Xd>{, <pattern>{, MUL #<times>}}
    encoding cntd_r_s_ where size=11: CNTD <Xd>{, <pattern>{, MUL #<times>}}
    operation
      X{64}(UInt(Rd)) = PatternCount(pattern, imm4, width)[63:0];

  class
    bits 00000100 size:2 11 imm4:4 11100 D pattern:5 Rdn:5
    operation
      let count = PatternCount(pattern, imm4, width);
      X{64}(UInt(Rdn)) = X{64}(UInt(Rdn)) + (if D == '1' then -count else count);

    page incb_r_rs where D=0: INCB, INCH, INCW, INCD
      summary Add a multiple of the lanes in a pattern.
      encoding incb_r_rs_ where size=00: INCB <Xdn>{, <pattern>{, MUL #<times>}}
      encoding inch_r_rs_ where size=01: INCH <Xdn>{, <pattern>{, MUL #<times>}}
      encoding incw_r_rs_ where size=10: INCW <Xdn>{, <pattern>{, MUL #<times>}}
      encoding incd_r_rs_ where size=11: INCD <Xdn>{, <pattern>{, MUL #<times>}}
    page decb_r_rs where D=1: DECB, DECH, DECW, DECD
      summary Subtract a multiple of the lanes in a pattern.
      encoding decb_r_rs_ where size=00: DECB <Xdn>{, <pattern>{, MUL #<times>}}
      encoding dech_r_rs_ where size=01: DECH <Xdn>{, <pattern>{, MUL #<times>}}
      encoding decw_r_rs_ where size=10: DECW <Xdn>{, <pattern>{, MUL #<times>}}
      encoding decd_r_rs_ where size=11: DECD <Xdn>{, <pattern>{, MUL #<times>}}

  class
    bits 00000100 size:2 11 imm4:4 11000 D pattern:5 Zdn:5
    operation
      let count = PatternCount(pattern, imm4, width);
      StepLanes{width}(UInt(Zdn), if D == '1' then -count else count);

    page incd_z_zs where D=0: INCH, INCW, INCD (vector)
      summary Add a multiple of the lanes in a pattern to each lane.
      encoding inch_z_zs_ where size=01: INCH <Zdn>.H{, <pattern>{, MUL #<times>}}
      encoding incw_z_zs_ where size=10: INCW <Zdn>.S{, <pattern>{, MUL #<times>}}
      encoding incd_z_zs_ where size=11: INCD <Zdn>.D{, <pattern>{, MUL #<times>}}
    page decd_z_zs where D=1: DECH, DECW, DECD (vector)
      summary Subtract a multiple of the lanes in a pattern from each lane.
      encoding dech_z_zs_ where size=01: DECH <Zdn>.H{, <pattern>{, MUL #<times>}}
      encoding decw_z_zs_ where size=10: DECW <Zdn>.S{, <pattern>{, MUL #<times>}}
      encoding decd_z_zs_ where size=11: DECD <Zdn>.D{, <pattern>{, MUL #<times>}}

  page cntp_r_p_p: CNTP
    summary Count the lanes that are active in both of two predicates.
    bits 00100101 size:2 10000010 Pg:4 0 Pn:4 Rd:5
    encoding cntp_r_p_p_: CNTP <Xd>, <Pg>, <Pn>.<T>
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      X{64}(UInt(Rd)) = ActiveLaneCount{PL}(P{PL}(UInt(Pg)) AND P{PL}(UInt(Pn)), width)[63:0];

  class
    bits 00100101 size:2 10110 D 1000100 Pm:4 Rdn:5
    operation
      let count = PredicateCount(UInt(Pm), width);
      X{64}(UInt(Rdn)) = X{64}(UInt(Rdn)) + (if D == '1' then -count else count);

    page incp_r_p_r where D=0: INCP
      summary Add the number of active lanes.
      encoding incp_r_p_r_: INCP <Xdn>, <Pm>.<T>
    page decp_r_p_r where D=1: DECP
      summary Subtract the number of active lanes.
      encoding decp_r_p_r_: DECP <Xdn>, <Pm>.<T>

  class
    bits 00100101 size:2 10110 D 1000000 Pm:4 Zdn:5
    decode
      if width == 8 then Undefined(); end;
    operation
      let count = PredicateCount(UInt(Pm), width);
      StepLanes{width}(UInt(Zdn), if D == '1' then -count else count);

    page incp_z_p_z where D=0: INCP (vector)
      summary Add the number of active lanes to each lane.
      encoding incp_z_p_z_: INCP <Zdn>.<T>, <Pm>.<T>
    page decp_z_p_z where D=1: DECP (vector)
      summary Subtract the number of active lanes from each lane.
      encoding decp_z_p_z_: DECP <Zdn>.<T>, <Pm>.<T>
