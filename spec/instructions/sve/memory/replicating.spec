aslgen 1

// Loading one lane, or one segment of 128 or 256 bits, and repeating it across a vector.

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

library
  // The start of the predicate governs the load. What is left after the last whole copy is zero.
  func LoadRepeated{span, width}(t : integer, g : integer, places : LanePlaces)
  begin
      let VL = CurrentVL();
      if span > 128 && VL < span then Undefined(); end;
      let segment = LoadedLanes{span, width, width}(g, places, FALSE);
      var vector = Zeros{VL};
      for copy = 0 to (VL DIVRM span) - 1 do vector[copy*:span] = segment; end;
      Z{VL}(t) = vector;
  end;

// `msz` picks lanes of 8, 16, 32 or 64 bits, and `wide` a segment of 256 bits.
class
  decode
    if wide == '1' then Needs(FEAT_F64MM); else NeedsEither(FEAT_SVE, FEAT_SME); end;
    let width = 8 << UInt(msz);
    let span = 128 << UInt(wide);

  class
    bits 1010010 msz:2 0 wide 0 imm4:4 001 Pg:3 Rn:5 Zt:5
    <imm> number (16 << UInt(wide)) * SInt(imm4) default 0
    operation
      if wide == '1' then CheckNonStreamingSVEEnabled(); else CheckSVEEnabled(); end;
      let offset = ((span DIV 8) * SInt(imm4))[63:0];
      let places = LanesInRow(UInt(Rn), UInt(Pg), width, width, offset, Rn != '11111');
      LoadRepeated{span, width}(UInt(Zt), UInt(Pg), places);

    class where wide=0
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
    class where wide=1
      features FEAT_F64MM
      page ld1rob_z_p_bi where msz=00: LD1ROB (scalar plus immediate)
        summary Load 256 bits of bytes into every 256 bits, at an offset.
        encoding ld1rob_z_p_bi_u8: LD1ROB { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
      page ld1roh_z_p_bi where msz=01: LD1ROH (scalar plus immediate)
        summary Load 256 bits of halfwords into every 256 bits, at an offset.
        encoding ld1roh_z_p_bi_u16: LD1ROH { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
      page ld1row_z_p_bi where msz=10: LD1ROW (scalar plus immediate)
        summary Load 256 bits of words into every 256 bits, at an offset.
        encoding ld1row_z_p_bi_u32: LD1ROW { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>}]
      page ld1rod_z_p_bi where msz=11: LD1ROD (scalar plus immediate)
        summary Load 256 bits of doublewords into every 256 bits, at an offset.
        encoding ld1rod_z_p_bi_u64: LD1ROD { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>}]

  class
    bits 1010010 msz:2 0 wide Rm!=11111 000 Pg:3 Rn:5 Zt:5
    operation
      if wide == '1' then CheckNonStreamingSVEEnabled(); else CheckSVEEnabled(); end;
      let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, width, UInt(Rm));
      LoadRepeated{span, width}(UInt(Zt), UInt(Pg), places);

    class where wide=0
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
    class where wide=1
      features FEAT_F64MM
      page ld1rob_z_p_br where msz=00: LD1ROB (scalar plus scalar)
        summary Load 256 bits of bytes into every 256 bits, from an index.
        encoding ld1rob_z_p_br_contiguous: LD1ROB { <Zt>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
      page ld1roh_z_p_br where msz=01: LD1ROH (scalar plus scalar)
        summary Load 256 bits of halfwords into every 256 bits, from an index.
        encoding ld1roh_z_p_br_contiguous: LD1ROH { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
      page ld1row_z_p_br where msz=10: LD1ROW (scalar plus scalar)
        summary Load 256 bits of words into every 256 bits, from an index.
        encoding ld1row_z_p_br_contiguous: LD1ROW { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
      page ld1rod_z_p_br where msz=11: LD1ROD (scalar plus scalar)
        summary Load 256 bits of doublewords into every 256 bits, from an index.
        encoding ld1rod_z_p_br_contiguous: LD1ROD { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]
