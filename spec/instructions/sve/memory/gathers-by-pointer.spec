aslgen 1

// Loading each lane from an address of its own: that lane of Zn plus a constant. `sz` picks lanes
// of 32 or 64 bits, `msz` gives their size in memory, and `U` makes them unsigned. With `ff`, only
// the first active lane can fault.

features FEAT_SVE

class
  bits 1 sz 00010 msz:2 01 imm5:5 1 U ff Pg:3 Zn:5 Zt:5
  <imm> number UInt(imm5) << UInt(msz) default 0
  decode
    Needs(FEAT_SVE);
    let (width, stored) = (32 << UInt(sz), 8 << UInt(msz));
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtPointers(UInt(Zn), (UInt(imm5) << UInt(msz))[63:0], FALSE);
    if ff == '1' then
        ProbeLanes{width, stored}(UInt(Zt), UInt(Pg), places, U == '0', TRUE);
    else
        LoadLanes{width, stored}(UInt(Zt), UInt(Pg), places, U == '0');
    end;

  page ld1b_z_p_ai where ff=0 U=1 msz=00: LD1B (vector plus immediate)
    summary Gather bytes at the addresses in a vector.
    encoding ld1b_z_p_ai_s where sz=0: LD1B { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ld1b_z_p_ai_d where sz=1: LD1B { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1h_z_p_ai where ff=0 U=1 msz=01: LD1H (vector plus immediate)
    summary Gather halfwords at the addresses in a vector.
    encoding ld1h_z_p_ai_s where sz=0: LD1H { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ld1h_z_p_ai_d where sz=1: LD1H { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1w_z_p_ai where ff=0 U=1 msz=10: LD1W (vector plus immediate)
    summary Gather words at the addresses in a vector.
    encoding ld1w_z_p_ai_s where sz=0: LD1W { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ld1w_z_p_ai_d where sz=1: LD1W { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1d_z_p_ai where ff=0 U=1 msz=11: LD1D (vector plus immediate)
    summary Gather doublewords at the addresses in a vector.
    encoding ld1d_z_p_ai_d where sz=1: LD1D { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1sb_z_p_ai where ff=0 U=0 msz=00: LD1SB (vector plus immediate)
    summary Gather signed bytes at the addresses in a vector.
    encoding ld1sb_z_p_ai_s where sz=0: LD1SB { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ld1sb_z_p_ai_d where sz=1: LD1SB { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1sh_z_p_ai where ff=0 U=0 msz=01: LD1SH (vector plus immediate)
    summary Gather signed halfwords at the addresses in a vector.
    encoding ld1sh_z_p_ai_s where sz=0: LD1SH { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ld1sh_z_p_ai_d where sz=1: LD1SH { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ld1sw_z_p_ai where ff=0 U=0 msz=10: LD1SW (vector plus immediate)
    summary Gather signed words at the addresses in a vector.
    encoding ld1sw_z_p_ai_d where sz=1: LD1SW { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]

  page ldff1b_z_p_ai where ff=1 U=1 msz=00: LDFF1B (vector plus immediate)
    summary Gather bytes at the addresses in a vector, faulting only at the first.
    encoding ldff1b_z_p_ai_s where sz=0: LDFF1B { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ldff1b_z_p_ai_d where sz=1: LDFF1B { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1h_z_p_ai where ff=1 U=1 msz=01: LDFF1H (vector plus immediate)
    summary Gather halfwords at the addresses in a vector, faulting only at the first.
    encoding ldff1h_z_p_ai_s where sz=0: LDFF1H { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ldff1h_z_p_ai_d where sz=1: LDFF1H { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1w_z_p_ai where ff=1 U=1 msz=10: LDFF1W (vector plus immediate)
    summary Gather words at the addresses in a vector, faulting only at the first.
    encoding ldff1w_z_p_ai_s where sz=0: LDFF1W { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ldff1w_z_p_ai_d where sz=1: LDFF1W { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1d_z_p_ai where ff=1 U=1 msz=11: LDFF1D (vector plus immediate)
    summary Gather doublewords at the addresses in a vector, faulting only at the first.
    encoding ldff1d_z_p_ai_d where sz=1: LDFF1D { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1sb_z_p_ai where ff=1 U=0 msz=00: LDFF1SB (vector plus immediate)
    summary Gather signed bytes at the addresses in a vector, faulting only at the first.
    encoding ldff1sb_z_p_ai_s where sz=0: LDFF1SB { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ldff1sb_z_p_ai_d where sz=1: LDFF1SB { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1sh_z_p_ai where ff=1 U=0 msz=01: LDFF1SH (vector plus immediate)
    summary Gather signed halfwords at the addresses in a vector, faulting only at the first.
    encoding ldff1sh_z_p_ai_s where sz=0: LDFF1SH { <Zt>.S }, <Pg>/Z, [<Zn>.S{, #<imm>}]
    encoding ldff1sh_z_p_ai_d where sz=1: LDFF1SH { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
  page ldff1sw_z_p_ai where ff=1 U=0 msz=10: LDFF1SW (vector plus immediate)
    summary Gather signed words at the addresses in a vector, faulting only at the first.
    encoding ldff1sw_z_p_ai_d where sz=1: LDFF1SW { <Zt>.D }, <Pg>/Z, [<Zn>.D{, #<imm>}]
