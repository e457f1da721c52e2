aslgen 1

// Loading a vector's lanes from one row of memory. `dtype` gives their sizes and their sign.

features FEAT_SVE || FEAT_SME

class
  bits 1010010 dtype:4 0 imm4:4 101 Pg:3 Rn:5 Zt:5
  <imm> number SInt(imm4) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (stored, width, signed) = LoadedLaneShape(dtype);
  operation
    CheckSVEEnabled();
    let places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, stored, SInt(imm4));
    LoadLanes{width, stored}(UInt(Zt), UInt(Pg), places, signed);

  page ld1b_z_p_bi: LD1B (scalar plus immediate)
    summary Load bytes, at an offset in vectors.
    encoding ld1b_z_p_bi_u8 where dtype=0000: LD1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1b_z_p_bi_u16 where dtype=0001: LD1B { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1b_z_p_bi_u32 where dtype=0010: LD1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1b_z_p_bi_u64 where dtype=0011: LD1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1h_z_p_bi: LD1H (scalar plus immediate)
    summary Load halfwords, at an offset in vectors.
    encoding ld1h_z_p_bi_u16 where dtype=0101: LD1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1h_z_p_bi_u32 where dtype=0110: LD1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1h_z_p_bi_u64 where dtype=0111: LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1w_z_p_bi: LD1W (scalar plus immediate)
    summary Load words, at an offset in vectors.
    encoding ld1w_z_p_bi_u32 where dtype=1010: LD1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1w_z_p_bi_u64 where dtype=1011: LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1d_z_p_bi: LD1D (scalar plus immediate)
    summary Load doublewords, at an offset in vectors.
    encoding ld1d_z_p_bi_u64 where dtype=1111: LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1sb_z_p_bi: LD1SB (scalar plus immediate)
    summary Load signed bytes, at an offset in vectors.
    encoding ld1sb_z_p_bi_s16 where dtype=1110
      syntax LD1SB { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1sb_z_p_bi_s32 where dtype=1101
      syntax LD1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1sb_z_p_bi_s64 where dtype=1100
      syntax LD1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1sh_z_p_bi: LD1SH (scalar plus immediate)
    summary Load signed halfwords, at an offset in vectors.
    encoding ld1sh_z_p_bi_s32 where dtype=1001
      syntax LD1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    encoding ld1sh_z_p_bi_s64 where dtype=1000
      syntax LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld1sw_z_p_bi: LD1SW (scalar plus immediate)
    summary Load signed words, at an offset in vectors.
    encoding ld1sw_z_p_bi_s64 where dtype=0100
      syntax LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

class
  bits 1010010 dtype:4 Rm!=11111 010 Pg:3 Rn:5 Zt:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (stored, width, signed) = LoadedLaneShape(dtype);
  operation
    CheckSVEEnabled();
    let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, stored, UInt(Rm));
    LoadLanes{width, stored}(UInt(Zt), UInt(Pg), places, signed);

  page ld1b_z_p_br: LD1B (scalar plus scalar)
    summary Load bytes, from an index.
    encoding ld1b_z_p_br_u8 where dtype=0000: LD1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
    encoding ld1b_z_p_br_u16 where dtype=0001: LD1B { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>]
    encoding ld1b_z_p_br_u32 where dtype=0010: LD1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>]
    encoding ld1b_z_p_br_u64 where dtype=0011: LD1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>]
  page ld1h_z_p_br: LD1H (scalar plus scalar)
    summary Load halfwords, from an index.
    encoding ld1h_z_p_br_u16 where dtype=0101: LD1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
    encoding ld1h_z_p_br_u32 where dtype=0110: LD1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
    encoding ld1h_z_p_br_u64 where dtype=0111: LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
  page ld1w_z_p_br: LD1W (scalar plus scalar)
    summary Load words, from an index.
    encoding ld1w_z_p_br_u32 where dtype=1010: LD1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
    encoding ld1w_z_p_br_u64 where dtype=1011: LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
  page ld1d_z_p_br: LD1D (scalar plus scalar)
    summary Load doublewords, from an index.
    encoding ld1d_z_p_br_u64 where dtype=1111: LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]
  page ld1sb_z_p_br: LD1SB (scalar plus scalar)
    summary Load signed bytes, from an index.
    encoding ld1sb_z_p_br_s16 where dtype=1110: LD1SB { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>]
    encoding ld1sb_z_p_br_s32 where dtype=1101: LD1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>]
    encoding ld1sb_z_p_br_s64 where dtype=1100: LD1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>]
  page ld1sh_z_p_br: LD1SH (scalar plus scalar)
    summary Load signed halfwords, from an index.
    encoding ld1sh_z_p_br_s32 where dtype=1001: LD1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
    encoding ld1sh_z_p_br_s64 where dtype=1000: LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
  page ld1sw_z_p_br: LD1SW (scalar plus scalar)
    summary Load signed words, from an index.
    encoding ld1sw_z_p_br_s64 where dtype=0100: LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
