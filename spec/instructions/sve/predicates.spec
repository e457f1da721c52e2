aslgen 1

// Making predicates, and counting lanes. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<pattern> table pattern {
  00000 POW2, 00001 VL1, 00010 VL2, 00011 VL3, 00100 VL4, 00101 VL5, 00110 VL6, 00111 VL7, 01000 VL8,
  01001 VL16, 01010 VL32, 01011 VL64, 01100 VL128, 01101 VL256, 11101 MUL4, 11110 MUL3, 11111 ALL,
  xxxxx # = pattern } default ALL

library
  // The flags of a predicate that starts with `count` active lanes, out of `lanes` that are tested:
  // N if the first is active, Z if none is, and C unless the last is.
  func SetLeadingFlags(count : integer, lanes : integer)
  begin
      PSTATE.[N,Z,C,V] = if count == 0 then '0110' elsif count < lanes then '1010' else '1000';
  end;

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);

  class
    bits 00100101 size:2 01100 S 111000 pattern:5 0 Pd:4
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let count = LanesInPattern(pattern, PL >> UInt(size));
      P{PL}(UInt(Pd)) = LeadingLanes{PL}(count, 8 << UInt(size));
      if S == '1' then SetLeadingFlags(count, count); end;

    page ptrue_p_s where S=0: PTRUE
      summary Make the lanes of a pattern active.
      encoding ptrue_p_s_: PTRUE <Pd>.<T>{, <pattern>}
    page ptrues_p_s where S=1: PTRUES
      summary Make the lanes of a pattern active, and set the flags.
      encoding ptrues_p_s_: PTRUES <Pd>.<T>{, <pattern>}

  page pfalse_p: PFALSE
    summary Make every lane inactive.
    bits 0010010100011000111001000000 Pd:4
    encoding pfalse_p_: PFALSE <Pd>.B
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      P{PL}(UInt(Pd)) = Zeros{PL};

  // A lane is active for each step that a counter takes from Rn before it passes Rm. `U` makes them
  // unsigned, and `eq` counts Rm itself, so that a counter never passes the largest value: it wraps.
  class
    bits 00100101 size:2 1 Rm:5 000 sf U 1 Rn:5 eq Pd:4
    <R> table sf { 0 W, 1 X }
    decode
      let width = 32 << UInt(sf);
      let signed = U == '0';
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let lanes = PL >> UInt(size);
      let limit = X{width}(UInt(Rm));
      let endless = eq == '1' && limit == U :: Ones{width - 1};
      let steps = NumberOf{width}(limit, signed) - NumberOf{width}(X{width}(UInt(Rn)), signed);
      let count = if endless then lanes else Min(Max(steps + UInt(eq), 0), lanes);
      P{PL}(UInt(Pd)) = LeadingLanes{PL}(count, 8 << UInt(size));
      SetLeadingFlags(count, lanes);

    page whilelt_p_p_rr where U=0 eq=0: WHILELT
      summary Make lanes active while a signed counter is below a limit.
      encoding whilelt_p_p_rr_: WHILELT <Pd>.<T>, <R><n>, <R><m>
    page whilele_p_p_rr where U=0 eq=1: WHILELE
      summary Make lanes active while a signed counter is at most a limit.
      encoding whilele_p_p_rr_: WHILELE <Pd>.<T>, <R><n>, <R><m>
    page whilelo_p_p_rr where U=1 eq=0: WHILELO
      summary Make lanes active while an unsigned counter is below a limit.
      encoding whilelo_p_p_rr_: WHILELO <Pd>.<T>, <R><n>, <R><m>
    page whilels_p_p_rr where U=1 eq=1: WHILELS
      summary Make lanes active while an unsigned counter is at most a limit.
      encoding whilels_p_p_rr_: WHILELS <Pd>.<T>, <R><n>, <R><m>

  page cntp_r_p_p: CNTP
    summary Count the lanes that are active in both of two predicates.
    bits 00100101 size:2 10000010 Pg:4 0 Pn:4 Rd:5
    <Pn> p Pn
    encoding cntp_r_p_p_: CNTP <Xd>, <Pg>, <Pn>.<T>
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let both = P{PL}(UInt(Pg)) AND P{PL}(UInt(Pn));
      var count = Zeros{64};
      for lane = 0 to (PL >> UInt(size)) - 1 do
          if LaneIsActive{PL}(both, lane, 8 << UInt(size)) then count = count + 1; end;
      end;
      X{64}(UInt(Rd)) = count;

  class
    bits 00000100 size:2 11 imm4:4 11100 D pattern:5 Rdn:5
    <Xdn> x Rdn
    <times> number UInt(imm4) + 1 default 1
    operation
      CheckSVEEnabled();
      let step = (UInt(imm4) + 1) * LanesInPattern(pattern, CurrentVL() DIV (8 << UInt(size)));
      X{64}(UInt(Rdn)) = X{64}(UInt(Rdn)) + (if D == '1' then -step else step);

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
    page cntb_r_s: CNTB, CNTH, CNTW, CNTD
      summary Give a multiple of the lanes in a pattern.
      bits 00000100 size:2 10 imm4:4 111000 pattern:5 Rd:5
      encoding cntb_r_s_ where size=00: CNTB <Xd>{, <pattern>{, MUL #<times>}}
      encoding cnth_r_s_ where size=01: CNTH <Xd>{, <pattern>{, MUL #<times>}}
      encoding cntw_r_s_ where size=10: CNTW <Xd>{, <pattern>{, MUL #<times>}}
      encoding cntd_r_s_ where size=11: CNTD <Xd>{, <pattern>{, MUL #<times>}}
      operation
        CheckSVEEnabled();
        let count = (UInt(imm4) + 1) * LanesInPattern(pattern, CurrentVL() DIV (8 << UInt(size)));
        X{64}(UInt(Rd)) = count[63:0];
