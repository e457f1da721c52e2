aslgen 1

// Each active lane prefetches one address. `msz` scales indexes to bytes, halfwords, words or
// doublewords. Nothing faults, and SP is not checked.

<prfop> table prfop {
  0000 PLDL1KEEP, 0001 PLDL1STRM, 0010 PLDL2KEEP, 0011 PLDL2STRM, 0100 PLDL3KEEP, 0101 PLDL3STRM,
  1000 PSTL1KEEP, 1001 PSTL1STRM, 1010 PSTL2KEEP, 1011 PSTL2STRM, 1100 PSTL3KEEP, 1101 PSTL3STRM,
  xxxx # = prfop }

library
  // These operations are those of PRFM, less the ones for instructions.
  func PrefetchLane(prfop : bits(4), address : bits(64))
  begin
      PrefetchAs(prfop[3] :: '0' :: prfop[2:0], address);
  end;

  func PrefetchVector(prfop : bits(4), g : integer, start : bits(64), bytes : integer)
  begin
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(g);
      for lane = 0 to (PL DIV bytes) - 1 do
          if LaneIsActive{PL}(active, lane, 8 * bytes) then
              PrefetchLane(prfop, start + bytes * lane);
          end;
      end;
  end;

class
  features FEAT_SVE || FEAT_SME
  bits 1000010111 imm6:6 0 msz:2 Pg:3 Rn:5 0 prfop:4
  <imm> number SInt(imm6) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    let start = XOrSP{64}(UInt(Rn)) + SInt(imm6) * (CurrentVL() DIV 8);
    PrefetchVector(prfop, UInt(Pg), start, 1 << UInt(msz));

  page prfb_i_p_bi where msz=00: PRFB (scalar plus immediate)
    summary Prefetch consecutive bytes, at an offset in vectors.
    encoding prfb_i_p_bi_s: PRFB <prfop>, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page prfh_i_p_bi where msz=01: PRFH (scalar plus immediate)
    summary Prefetch consecutive halfwords, at an offset in vectors.
    encoding prfh_i_p_bi_s: PRFH <prfop>, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page prfw_i_p_bi where msz=10: PRFW (scalar plus immediate)
    summary Prefetch consecutive words, at an offset in vectors.
    encoding prfw_i_p_bi_s: PRFW <prfop>, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page prfd_i_p_bi where msz=11: PRFD (scalar plus immediate)
    summary Prefetch consecutive doublewords, at an offset in vectors.
    encoding prfd_i_p_bi_s: PRFD <prfop>, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

class
  features FEAT_SVE || FEAT_SME
  bits 1000010 msz:2 00 Rm!=11111 110 Pg:3 Rn:5 0 prfop:4
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    let start = XOrSP{64}(UInt(Rn)) + LSL(X{64}(UInt(Rm)), UInt(msz));
    PrefetchVector(prfop, UInt(Pg), start, 1 << UInt(msz));

  page prfb_i_p_br where msz=00: PRFB (scalar plus scalar)
    summary Prefetch consecutive bytes, from an index.
    encoding prfb_i_p_br_s: PRFB <prfop>, <Pg>, [<Xn|SP>, <Xm>]
  page prfh_i_p_br where msz=01: PRFH (scalar plus scalar)
    summary Prefetch consecutive halfwords, from an index.
    encoding prfh_i_p_br_s: PRFH <prfop>, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
  page prfw_i_p_br where msz=10: PRFW (scalar plus scalar)
    summary Prefetch consecutive words, from an index.
    encoding prfw_i_p_br_s: PRFW <prfop>, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
  page prfd_i_p_br where msz=11: PRFD (scalar plus scalar)
    summary Prefetch consecutive doublewords, from an index.
    encoding prfd_i_p_br_s: PRFD <prfop>, <Pg>, [<Xn|SP>, <Xm>, LSL #3]

// In the gathers, `sz` picks lanes of 32 or 64 bits.
class
  features FEAT_SVE
  bits 1 sz 00010 msz:2 00 imm5:5 111 Pg:3 Zn:5 0 prfop:4
  <imm> number UInt(imm5) << UInt(msz) default 0
  decode
    Needs(FEAT_SVE);
    let size = 32 << UInt(sz);
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pg));
    let pointers = Z{VL}(UInt(Zn));
    for lane = 0 to (VL DIV size) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, size) then
            PrefetchLane(prfop, ZeroExtend{64}(pointers[lane*:size]) + (UInt(imm5) << UInt(msz)));
        end;
    end;

  page prfb_i_p_ai where msz=00: PRFB (vector plus immediate)
    summary Prefetch bytes at the addresses in a vector.
    encoding prfb_i_p_ai_s where sz=0: PRFB <prfop>, <Pg>, [<Zn>.S{, #<imm>}]
    encoding prfb_i_p_ai_d where sz=1: PRFB <prfop>, <Pg>, [<Zn>.D{, #<imm>}]
  page prfh_i_p_ai where msz=01: PRFH (vector plus immediate)
    summary Prefetch halfwords at the addresses in a vector.
    encoding prfh_i_p_ai_s where sz=0: PRFH <prfop>, <Pg>, [<Zn>.S{, #<imm>}]
    encoding prfh_i_p_ai_d where sz=1: PRFH <prfop>, <Pg>, [<Zn>.D{, #<imm>}]
  page prfw_i_p_ai where msz=10: PRFW (vector plus immediate)
    summary Prefetch words at the addresses in a vector.
    encoding prfw_i_p_ai_s where sz=0: PRFW <prfop>, <Pg>, [<Zn>.S{, #<imm>}]
    encoding prfw_i_p_ai_d where sz=1: PRFW <prfop>, <Pg>, [<Zn>.D{, #<imm>}]
  page prfd_i_p_ai where msz=11: PRFD (vector plus immediate)
    summary Prefetch doublewords at the addresses in a vector.
    encoding prfd_i_p_ai_s where sz=0: PRFD <prfop>, <Pg>, [<Zn>.S{, #<imm>}]
    encoding prfd_i_p_ai_d where sz=1: PRFD <prfop>, <Pg>, [<Zn>.D{, #<imm>}]

// An index is a lane's low 32 bits, signed if `xs` is set, or else the whole of a 64-bit lane.
class
  features FEAT_SVE
  bits 1 sz 0001000 xs 1 Zm:5 whole msz:2 Pg:3 Rn:5 0 prfop:4
  <mod> table xs { 0 UXTW, 1 SXTW }
  decode
    Needs(FEAT_SVE);
    let size = 32 << UInt(sz);
    let used = 32 << UInt(whole);
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pg));
    let indexes = Z{VL}(UInt(Zm));
    for lane = 0 to (VL DIV size) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, size) then
            let index = Extend{64}(indexes[size * lane +: used], xs == '0');
            PrefetchLane(prfop, XOrSP{64}(UInt(Rn)) + LSL(index, UInt(msz)));
        end;
    end;

  page prfb_i_p_bz where msz=00: PRFB (scalar plus vector)
    summary Prefetch bytes at the indexes in a vector.
    encoding prfb_i_p_bz_s_x32_scaled where sz=0 whole=0
      syntax PRFB <prfop>, <Pg>, [<Xn|SP>, <Zm>.S, <mod>]
    encoding prfb_i_p_bz_d_x32_scaled where sz=1 whole=0
      syntax PRFB <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, <mod>]
    encoding prfb_i_p_bz_d_64_scaled where sz=1 xs=1 whole=1
      syntax PRFB <prfop>, <Pg>, [<Xn|SP>, <Zm>.D]
  page prfh_i_p_bz where msz=01: PRFH (scalar plus vector)
    summary Prefetch halfwords at the indexes in a vector.
    encoding prfh_i_p_bz_s_x32_scaled where sz=0 whole=0
      syntax PRFH <prfop>, <Pg>, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding prfh_i_p_bz_d_x32_scaled where sz=1 whole=0
      syntax PRFH <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding prfh_i_p_bz_d_64_scaled where sz=1 xs=1 whole=1
      syntax PRFH <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, LSL #1]
  page prfw_i_p_bz where msz=10: PRFW (scalar plus vector)
    summary Prefetch words at the indexes in a vector.
    encoding prfw_i_p_bz_s_x32_scaled where sz=0 whole=0
      syntax PRFW <prfop>, <Pg>, [<Xn|SP>, <Zm>.S, <mod> #2]
    encoding prfw_i_p_bz_d_x32_scaled where sz=1 whole=0
      syntax PRFW <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding prfw_i_p_bz_d_64_scaled where sz=1 xs=1 whole=1
      syntax PRFW <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, LSL #2]
  page prfd_i_p_bz where msz=11: PRFD (scalar plus vector)
    summary Prefetch doublewords at the indexes in a vector.
    encoding prfd_i_p_bz_s_x32_scaled where sz=0 whole=0
      syntax PRFD <prfop>, <Pg>, [<Xn|SP>, <Zm>.S, <mod> #3]
    encoding prfd_i_p_bz_d_x32_scaled where sz=1 whole=0
      syntax PRFD <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #3]
    encoding prfd_i_p_bz_d_64_scaled where sz=1 xs=1 whole=1
      syntax PRFD <prfop>, <Pg>, [<Xn|SP>, <Zm>.D, LSL #3]
