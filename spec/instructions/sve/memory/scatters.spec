aslgen 1

// Storing each lane to an address of its own. Where two meet, the higher lane wins. `narrow` picks
// lanes of 32 bits and not 64, and `msz` gives their size in memory.

features FEAT_SVE

// An offset is a lane's low 32 bits, signed if `xs` is set, or else the `whole` of a 64-bit lane.
// One that is `scaled` counts lanes in memory, and not bytes.
class
  bits 1110010 msz:2 narrow scaled Zm:5 1 xs whole Pg:3 Rn:5 Zt:5
  <mod> table xs { 0 UXTW, 1 SXTW }
  decode
    Needs(FEAT_SVE);
    let (width, stored) = (64 >> UInt(narrow), 8 << UInt(msz));
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtOffsets(UInt(Rn), UInt(Pg), width, UInt(Zm), whole == '1', xs == '1',
                                UInt(scaled) * UInt(msz));
    StoreLanes{width, stored}(UInt(Zt), UInt(Pg), places);

  page st1b_z_p_bz where msz=00: ST1B (scalar plus vector)
    summary Scatter bytes to the offsets in a vector.
    encoding st1b_z_p_bz_s_x32_unscaled where narrow=1 whole=0 scaled=0
      syntax ST1B { <Zt>.S }, <Pg>, [<Xn|SP>, <Zm>.S, <mod>]
    encoding st1b_z_p_bz_d_x32_unscaled where narrow=0 whole=0 scaled=0
      syntax ST1B { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod>]
    encoding st1b_z_p_bz_d_64_unscaled where narrow=0 whole=1 xs=0 scaled=0
      syntax ST1B { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D]
  page st1h_z_p_bz where msz=01: ST1H (scalar plus vector)
    summary Scatter halfwords to the offsets in a vector.
    encoding st1h_z_p_bz_s_x32_unscaled where narrow=1 whole=0 scaled=0
      syntax ST1H { <Zt>.S }, <Pg>, [<Xn|SP>, <Zm>.S, <mod>]
    encoding st1h_z_p_bz_s_x32_scaled where narrow=1 whole=0 scaled=1
      syntax ST1H { <Zt>.S }, <Pg>, [<Xn|SP>, <Zm>.S, <mod> #1]
    encoding st1h_z_p_bz_d_x32_unscaled where narrow=0 whole=0 scaled=0
      syntax ST1H { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod>]
    encoding st1h_z_p_bz_d_x32_scaled where narrow=0 whole=0 scaled=1
      syntax ST1H { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #1]
    encoding st1h_z_p_bz_d_64_unscaled where narrow=0 whole=1 xs=0 scaled=0
      syntax ST1H { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D]
    encoding st1h_z_p_bz_d_64_scaled where narrow=0 whole=1 xs=0 scaled=1
      syntax ST1H { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, LSL #1]
  page st1w_z_p_bz where msz=10: ST1W (scalar plus vector)
    summary Scatter words to the offsets in a vector.
    encoding st1w_z_p_bz_s_x32_unscaled where narrow=1 whole=0 scaled=0
      syntax ST1W { <Zt>.S }, <Pg>, [<Xn|SP>, <Zm>.S, <mod>]
    encoding st1w_z_p_bz_s_x32_scaled where narrow=1 whole=0 scaled=1
      syntax ST1W { <Zt>.S }, <Pg>, [<Xn|SP>, <Zm>.S, <mod> #2]
    encoding st1w_z_p_bz_d_x32_unscaled where narrow=0 whole=0 scaled=0
      syntax ST1W { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod>]
    encoding st1w_z_p_bz_d_x32_scaled where narrow=0 whole=0 scaled=1
      syntax ST1W { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #2]
    encoding st1w_z_p_bz_d_64_unscaled where narrow=0 whole=1 xs=0 scaled=0
      syntax ST1W { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D]
    encoding st1w_z_p_bz_d_64_scaled where narrow=0 whole=1 xs=0 scaled=1
      syntax ST1W { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, LSL #2]
  page st1d_z_p_bz where msz=11: ST1D (scalar plus vector)
    summary Scatter doublewords to the offsets in a vector.
    encoding st1d_z_p_bz_d_x32_unscaled where narrow=0 whole=0 scaled=0
      syntax ST1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod>]
    encoding st1d_z_p_bz_d_x32_scaled where narrow=0 whole=0 scaled=1
      syntax ST1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, <mod> #3]
    encoding st1d_z_p_bz_d_64_unscaled where narrow=0 whole=1 xs=0 scaled=0
      syntax ST1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D]
    encoding st1d_z_p_bz_d_64_scaled where narrow=0 whole=1 xs=0 scaled=1
      syntax ST1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Zm>.D, LSL #3]

class
  bits 1110010 msz:2 1 narrow imm5:5 101 Pg:3 Zn:5 Zt:5
  <imm> number UInt(imm5) << UInt(msz) default 0
  decode
    Needs(FEAT_SVE);
    let (width, stored) = (64 >> UInt(narrow), 8 << UInt(msz));
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtPointers(UInt(Zn), (UInt(imm5) << UInt(msz))[63:0], FALSE);
    StoreLanes{width, stored}(UInt(Zt), UInt(Pg), places);

  page st1b_z_p_ai where msz=00: ST1B (vector plus immediate)
    summary Scatter bytes to the addresses in a vector.
    encoding st1b_z_p_ai_s where narrow=1: ST1B { <Zt>.S }, <Pg>, [<Zn>.S{, #<imm>}]
    encoding st1b_z_p_ai_d where narrow=0: ST1B { <Zt>.D }, <Pg>, [<Zn>.D{, #<imm>}]
  page st1h_z_p_ai where msz=01: ST1H (vector plus immediate)
    summary Scatter halfwords to the addresses in a vector.
    encoding st1h_z_p_ai_s where narrow=1: ST1H { <Zt>.S }, <Pg>, [<Zn>.S{, #<imm>}]
    encoding st1h_z_p_ai_d where narrow=0: ST1H { <Zt>.D }, <Pg>, [<Zn>.D{, #<imm>}]
  page st1w_z_p_ai where msz=10: ST1W (vector plus immediate)
    summary Scatter words to the addresses in a vector.
    encoding st1w_z_p_ai_s where narrow=1: ST1W { <Zt>.S }, <Pg>, [<Zn>.S{, #<imm>}]
    encoding st1w_z_p_ai_d where narrow=0: ST1W { <Zt>.D }, <Pg>, [<Zn>.D{, #<imm>}]
  page st1d_z_p_ai where msz=11: ST1D (vector plus immediate)
    summary Scatter doublewords to the addresses in a vector.
    encoding st1d_z_p_ai_d where narrow=0: ST1D { <Zt>.D }, <Pg>, [<Zn>.D{, #<imm>}]
