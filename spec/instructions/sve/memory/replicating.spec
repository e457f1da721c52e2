aslgen 1

// Loading one lane, or one segment of 128 bits, and repeating it across a vector.

features FEAT_SVE || FEAT_SME

// Memory is read only if some lane is active. The halves of `dtype` lie apart here.
class
  bits 1000010 high:2 1 imm6:6 1 low:2 Pg:3 Rn:5 Zt:5
  <imm> number UInt(imm6) << UInt(if UInt(high) > UInt(low) then NOT high else high) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (stored, width, signed) = LoadedLaneShape(high :: low);
    let offset = (UInt(imm6) * (stored DIV 8))[63:0];
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    let places = LanesInRow(UInt(Rn), UInt(Pg), width, stored, offset, Rn != '11111');
    var data = Zeros{stored};
    if SomeLaneIsActive{PL}(P{PL}(UInt(Pg)), width) then
        data = Mem{stored}(places.base, LaneAccess(MemOp_LOAD, places));
    end;
    FillActiveLanes{width}(UInt(Zt), UInt(Pg), Extend{width}(data, !signed), FALSE);

  page ld1rb_z_p_bi: LD1RB
    summary Load one byte into every active lane.
    encoding ld1rb_z_p_bi_u8 where high:low=0000: LD1RB { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rb_z_p_bi_u16 where high:low=0001: LD1RB { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rb_z_p_bi_u32 where high:low=0010: LD1RB { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rb_z_p_bi_u64 where high:low=0011: LD1RB { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rh_z_p_bi: LD1RH
    summary Load one halfword into every active lane.
    encoding ld1rh_z_p_bi_u16 where high:low=0101: LD1RH { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rh_z_p_bi_u32 where high:low=0110: LD1RH { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rh_z_p_bi_u64 where high:low=0111: LD1RH { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rw_z_p_bi: LD1RW
    summary Load one word into every active lane.
    encoding ld1rw_z_p_bi_u32 where high:low=1010: LD1RW { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rw_z_p_bi_u64 where high:low=1011: LD1RW { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rd_z_p_bi: LD1RD
    summary Load one doubleword into every active lane.
    encoding ld1rd_z_p_bi_u64 where high:low=1111: LD1RD { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rsb_z_p_bi: LD1RSB
    summary Load one signed byte into every active lane.
    encoding ld1rsb_z_p_bi_s16 where high:low=1110: LD1RSB { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rsb_z_p_bi_s32 where high:low=1101: LD1RSB { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rsb_z_p_bi_s64 where high:low=1100: LD1RSB { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rsh_z_p_bi: LD1RSH
    summary Load one signed halfword into every active lane.
    encoding ld1rsh_z_p_bi_s32 where high:low=1001: LD1RSH { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    encoding ld1rsh_z_p_bi_s64 where high:low=1000: LD1RSH { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
  page ld1rsw_z_p_bi: LD1RSW
    summary Load one signed word into every active lane.
    encoding ld1rsw_z_p_bi_s64 where high:low=0100: LD1RSW { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]

// The predicate's first segment governs the load. `msz` picks lanes of 8, 16, 32 or 64 bits.
class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(msz);

  class
    bits 1010010 msz:2 000 imm4:4 001 Pg:3 Rn:5 Zt:5
    <imm> number 16 * SInt(imm4) default 0
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let offset = (16 * SInt(imm4))[63:0];
      let places = LanesInRow(UInt(Rn), UInt(Pg), width, width, offset, Rn != '11111');
      Z{VL}(UInt(Zt)) = Replicate{VL}(LoadedLanes{128, width, width}(UInt(Pg), places, FALSE));

    page ld1rqb_z_p_bi where msz=00: LD1RQB (scalar plus immediate)
      summary Load a segment of bytes into every segment, at an offset.
      encoding ld1rqb_z_p_bi_u8: LD1RQB { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    page ld1rqh_z_p_bi where msz=01: LD1RQH (scalar plus immediate)
      summary Load a segment of halfwords into every segment, at an offset.
      encoding ld1rqh_z_p_bi_u16: LD1RQH { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    page ld1rqw_z_p_bi where msz=10: LD1RQW (scalar plus immediate)
      summary Load a segment of words into every segment, at an offset.
      encoding ld1rqw_z_p_bi_u32: LD1RQW { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
    page ld1rqd_z_p_bi where msz=11: LD1RQD (scalar plus immediate)
      summary Load a segment of doublewords into every segment, at an offset.
      encoding ld1rqd_z_p_bi_u64: LD1RQD { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]

  class
    bits 1010010 msz:2 00 Rm!=11111 000 Pg:3 Rn:5 Zt:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, width, UInt(Rm));
      Z{VL}(UInt(Zt)) = Replicate{VL}(LoadedLanes{128, width, width}(UInt(Pg), places, FALSE));

    page ld1rqb_z_p_br where msz=00: LD1RQB (scalar plus scalar)
      summary Load a segment of bytes into every segment, from an index.
      encoding ld1rqb_z_p_br_contiguous: LD1RQB { <Zt>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
    page ld1rqh_z_p_br where msz=01: LD1RQH (scalar plus scalar)
      summary Load a segment of halfwords into every segment, from an index.
      encoding ld1rqh_z_p_br_contiguous: LD1RQH { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
    page ld1rqw_z_p_br where msz=10: LD1RQW (scalar plus scalar)
      summary Load a segment of words into every segment, from an index.
      encoding ld1rqw_z_p_br_contiguous: LD1RQW { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
    page ld1rqd_z_p_br where msz=11: LD1RQD (scalar plus scalar)
      summary Load a segment of doublewords into every segment, from an index.
      encoding ld1rqd_z_p_br_contiguous: LD1RQD { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]
