aslgen 1

// Loading each lane from an address of its own: a base register plus that lane of Zm. `sz` picks
// lanes of 32 or 64 bits, `msz` gives their size in memory, and `U` makes them unsigned. With `ff`,
// only the first active lane can fault.

features FEAT_SVE

<mod> table xs { 0 UXTW, 1 SXTW }

// An offset is a lane's low 32 bits, signed if `xs` is set, or else the `whole` of a 64-bit lane.
// One that is `scaled` counts lanes in memory, and not bytes.
class
  bits 1 sz 00010 msz:2 xs scaled Zm:5 whole U ff Pg:3 Rn:5 Zt:5
  decode
    Needs(FEAT_SVE);
    let (width, stored) = (32 << UInt(sz), 8 << UInt(msz));
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtOffsets(UInt(Rn), UInt(Pg), width, UInt(Zm), whole == '1', xs == '1',
                                UInt(scaled) * UInt(msz));
    if ff == '1' then
        ProbeLanes{width, stored}(UInt(Zt), UInt(Pg), places, U == '0', TRUE);
    else
        LoadLanes{width, stored}(UInt(Zt), UInt(Pg), places, U == '0');
    end;

  page ld1b_z_p_bz where ff=0 U=1 msz=00: LD1B (scalar plus vector)
    summary Gather bytes at the offsets in a vector.
    encoding ld1b_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LD1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ld1b_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1b_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
  page ld1h_z_p_bz where ff=0 U=1 msz=01: LD1H (scalar plus vector)
    summary Gather halfwords at the offsets in a vector.
    encoding ld1h_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LD1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ld1h_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LD1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding ld1h_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1h_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding ld1h_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ld1h_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LD1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #1]
  page ld1w_z_p_bz where ff=0 U=1 msz=10: LD1W (scalar plus vector)
    summary Gather words at the offsets in a vector.
    encoding ld1w_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LD1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ld1w_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LD1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #2]
    encoding ld1w_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1w_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding ld1w_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ld1w_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LD1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #2]
  page ld1d_z_p_bz where ff=0 U=1 msz=11: LD1D (scalar plus vector)
    summary Gather doublewords at the offsets in a vector.
    encoding ld1d_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1d_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #3]
    encoding ld1d_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ld1d_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LD1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #3]
  page ld1sb_z_p_bz where ff=0 U=0 msz=00: LD1SB (scalar plus vector)
    summary Gather signed bytes at the offsets in a vector.
    encoding ld1sb_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LD1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ld1sb_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1sb_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
  page ld1sh_z_p_bz where ff=0 U=0 msz=01: LD1SH (scalar plus vector)
    summary Gather signed halfwords at the offsets in a vector.
    encoding ld1sh_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LD1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ld1sh_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LD1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding ld1sh_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1sh_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding ld1sh_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ld1sh_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LD1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #1]
  page ld1sw_z_p_bz where ff=0 U=0 msz=10: LD1SW (scalar plus vector)
    summary Gather signed words at the offsets in a vector.
    encoding ld1sw_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ld1sw_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding ld1sw_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ld1sw_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LD1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #2]

  page ldff1b_z_p_bz where ff=1 U=1 msz=00: LDFF1B (scalar plus vector)
    summary Gather bytes at the offsets in a vector, faulting only at the first.
    encoding ldff1b_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LDFF1B { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ldff1b_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1b_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1B { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
  page ldff1h_z_p_bz where ff=1 U=1 msz=01: LDFF1H (scalar plus vector)
    summary Gather halfwords at the offsets in a vector, faulting only at the first.
    encoding ldff1h_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LDFF1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ldff1h_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LDFF1H { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding ldff1h_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1h_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LDFF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding ldff1h_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ldff1h_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LDFF1H { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #1]
  page ldff1w_z_p_bz where ff=1 U=1 msz=10: LDFF1W (scalar plus vector)
    summary Gather words at the offsets in a vector, faulting only at the first.
    encoding ldff1w_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LDFF1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ldff1w_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LDFF1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #2]
    encoding ldff1w_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1w_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LDFF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding ldff1w_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ldff1w_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LDFF1W { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #2]
  page ldff1d_z_p_bz where ff=1 U=1 msz=11: LDFF1D (scalar plus vector)
    summary Gather doublewords at the offsets in a vector, faulting only at the first.
    encoding ldff1d_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1d_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LDFF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #3]
    encoding ldff1d_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ldff1d_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LDFF1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #3]
  page ldff1sb_z_p_bz where ff=1 U=0 msz=00: LDFF1SB (scalar plus vector)
    summary Gather signed bytes at the offsets in a vector, faulting only at the first.
    encoding ldff1sb_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LDFF1SB { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ldff1sb_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1sb_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1SB { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
  page ldff1sh_z_p_bz where ff=1 U=0 msz=01: LDFF1SH (scalar plus vector)
    summary Gather signed halfwords at the offsets in a vector, faulting only at the first.
    encoding ldff1sh_z_p_bz_s_x32_unscaled where sz=0 whole=0 scaled=0
      syntax LDFF1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod>]
    encoding ldff1sh_z_p_bz_s_x32_scaled where sz=0 whole=0 scaled=1
      syntax LDFF1SH { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding ldff1sh_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1sh_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LDFF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding ldff1sh_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ldff1sh_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LDFF1SH { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #1]
  page ldff1sw_z_p_bz where ff=1 U=0 msz=10: LDFF1SW (scalar plus vector)
    summary Gather signed words at the offsets in a vector, faulting only at the first.
    encoding ldff1sw_z_p_bz_d_x32_unscaled where sz=1 whole=0 scaled=0
      syntax LDFF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod>]
    encoding ldff1sw_z_p_bz_d_x32_scaled where sz=1 whole=0 scaled=1
      syntax LDFF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding ldff1sw_z_p_bz_d_64_unscaled where sz=1 whole=1 xs=1 scaled=0
      syntax LDFF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D]
    encoding ldff1sw_z_p_bz_d_64_scaled where sz=1 whole=1 xs=1 scaled=1
      syntax LDFF1SW { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Zm>.D, LSL #2]
