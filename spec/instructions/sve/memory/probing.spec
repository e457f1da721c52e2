aslgen 1

// Loading as much of a row as can be read, and noting in FFR how far that went. `dtype` gives the
// lanes' sizes and their sign.

features FEAT_SVE

// Only the first active lane can fault.
class
  bits 1010010 dtype:4 Rm:5 011 Pg:3 Rn:5 Zt:5
  <Xm> x Rm default 31
  decode
    Needs(FEAT_SVE);
    let (stored, width, signed) = LoadedLaneShape(dtype);
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, stored, UInt(Rm));
    ProbeLanes{width, stored}(UInt(Zt), UInt(Pg), places, signed, TRUE);

  page ldff1b_z_p_br: LDFF1B (scalar plus scalar)
    summary Load bytes from an index, faulting only at the first.
    encoding ldff1b_z_p_br_u8 where dtype=0000: LDFF1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
    encoding ldff1b_z_p_br_u16 where dtype=0001: LDFF1B { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
    encoding ldff1b_z_p_br_u32 where dtype=0010: LDFF1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
    encoding ldff1b_z_p_br_u64 where dtype=0011: LDFF1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
  page ldff1h_z_p_br: LDFF1H (scalar plus scalar)
    summary Load halfwords from an index, faulting only at the first.
    encoding ldff1h_z_p_br_u16 where dtype=0101
      syntax LDFF1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #1}]
    encoding ldff1h_z_p_br_u32 where dtype=0110
      syntax LDFF1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #1}]
    encoding ldff1h_z_p_br_u64 where dtype=0111
      syntax LDFF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #1}]
  page ldff1w_z_p_br: LDFF1W (scalar plus scalar)
    summary Load words from an index, faulting only at the first.
    encoding ldff1w_z_p_br_u32 where dtype=1010
      syntax LDFF1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #2}]
    encoding ldff1w_z_p_br_u64 where dtype=1011
      syntax LDFF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #2}]
  page ldff1d_z_p_br: LDFF1D (scalar plus scalar)
    summary Load doublewords from an index, faulting only at the first.
    encoding ldff1d_z_p_br_u64 where dtype=1111
      syntax LDFF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #3}]
  page ldff1sb_z_p_br: LDFF1SB (scalar plus scalar)
    summary Load signed bytes from an index, faulting only at the first.
    encoding ldff1sb_z_p_br_s16 where dtype=1110: LDFF1SB { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
    encoding ldff1sb_z_p_br_s32 where dtype=1101: LDFF1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
    encoding ldff1sb_z_p_br_s64 where dtype=1100: LDFF1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>}]
  page ldff1sh_z_p_br: LDFF1SH (scalar plus scalar)
    summary Load signed halfwords from an index, faulting only at the first.
    encoding ldff1sh_z_p_br_s32 where dtype=1001
      syntax LDFF1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #1}]
    encoding ldff1sh_z_p_br_s64 where dtype=1000
      syntax LDFF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #1}]
  page ldff1sw_z_p_br: LDFF1SW (scalar plus scalar)
    summary Load signed words from an index, faulting only at the first.
    encoding ldff1sw_z_p_br_s64 where dtype=0100
      syntax LDFF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #2}]

// No lane can fault.
class
  bits 1010010 dtype:4 1 imm4:4 101 Pg:3 Rn:5 Zt:5
  <imm> number SInt(imm4) default 0
  decode
    Needs(FEAT_SVE);
    let (stored, width, signed) = LoadedLaneShape(dtype);
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, stored, SInt(imm4));
    ProbeLanes{width, stored}(UInt(Zt), UInt(Pg), places, signed, FALSE);

  page ldnf1b_z_p_bi: LDNF1B (scalar plus immediate)
    summary Load bytes at an offset in vectors, without faulting.
    encoding ldnf1b_z_p_bi_u8 where dtype=0000
      syntax LDNF1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1b_z_p_bi_u16 where dtype=0001
      syntax LDNF1B { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1b_z_p_bi_u32 where dtype=0010
      syntax LDNF1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1b_z_p_bi_u64 where dtype=0011
      syntax LDNF1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1h_z_p_bi: LDNF1H (scalar plus immediate)
    summary Load halfwords at an offset in vectors, without faulting.
    encoding ldnf1h_z_p_bi_u16 where dtype=0101
      syntax LDNF1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1h_z_p_bi_u32 where dtype=0110
      syntax LDNF1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1h_z_p_bi_u64 where dtype=0111
      syntax LDNF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1w_z_p_bi: LDNF1W (scalar plus immediate)
    summary Load words at an offset in vectors, without faulting.
    encoding ldnf1w_z_p_bi_u32 where dtype=1010
      syntax LDNF1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1w_z_p_bi_u64 where dtype=1011
      syntax LDNF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1d_z_p_bi: LDNF1D (scalar plus immediate)
    summary Load doublewords at an offset in vectors, without faulting.
    encoding ldnf1d_z_p_bi_u64 where dtype=1111
      syntax LDNF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1sb_z_p_bi: LDNF1SB (scalar plus immediate)
    summary Load signed bytes at an offset in vectors, without faulting.
    encoding ldnf1sb_z_p_bi_s16 where dtype=1110
      syntax LDNF1SB { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1sb_z_p_bi_s32 where dtype=1101
      syntax LDNF1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1sb_z_p_bi_s64 where dtype=1100
      syntax LDNF1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1sh_z_p_bi: LDNF1SH (scalar plus immediate)
    summary Load signed halfwords at an offset in vectors, without faulting.
    encoding ldnf1sh_z_p_bi_s32 where dtype=1001
      syntax LDNF1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ldnf1sh_z_p_bi_s64 where dtype=1000
      syntax LDNF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ldnf1sw_z_p_bi: LDNF1SW (scalar plus immediate)
    summary Load signed words at an offset in vectors, without faulting.
    encoding ldnf1sw_z_p_bi_s64 where dtype=0100
      syntax LDNF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
