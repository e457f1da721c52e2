aslgen 1

// Loads and stores with the hint that their data is not worth caching. `msz` gives a lane 8, 16, 32
// or 64 bits in memory.

features FEAT_SVE || FEAT_SME

class
  <imm> number SInt(imm4) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(msz);
  operation
    CheckSVEEnabled();
    var places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, width, SInt(imm4));
    places.nonTemporal = TRUE;
    if stores == '1' then
        StoreLanes{width, width}(UInt(Zt), UInt(Pg), places);
    else
        LoadLanes{width, width}(UInt(Zt), UInt(Pg), places, FALSE);
    end;

  class
    bits 1 stores=0 10010 msz:2 000 imm4:4 111 Pg:3 Rn:5 Zt:5

    page ldnt1b_z_p_bi where msz=00: LDNT1B (scalar plus immediate)
      summary Load bytes that are used once, at an offset in vectors.
      encoding ldnt1b_z_p_bi_contiguous: LDNT1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    page ldnt1h_z_p_bi where msz=01: LDNT1H (scalar plus immediate)
      summary Load halfwords that are used once, at an offset in vectors.
      encoding ldnt1h_z_p_bi_contiguous: LDNT1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    page ldnt1w_z_p_bi where msz=10: LDNT1W (scalar plus immediate)
      summary Load words that are used once, at an offset in vectors.
      encoding ldnt1w_z_p_bi_contiguous: LDNT1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    page ldnt1d_z_p_bi where msz=11: LDNT1D (scalar plus immediate)
      summary Load doublewords that are used once, at an offset in vectors.
      encoding ldnt1d_z_p_bi_contiguous: LDNT1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

  class
    bits 1 stores=1 10010 msz:2 001 imm4:4 111 Pg:3 Rn:5 Zt:5

    page stnt1b_z_p_bi where msz=00: STNT1B (scalar plus immediate)
      summary Store bytes that are used once, at an offset in vectors.
      encoding stnt1b_z_p_bi_contiguous: STNT1B { <Zt>.B }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page stnt1h_z_p_bi where msz=01: STNT1H (scalar plus immediate)
      summary Store halfwords that are used once, at an offset in vectors.
      encoding stnt1h_z_p_bi_contiguous: STNT1H { <Zt>.H }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page stnt1w_z_p_bi where msz=10: STNT1W (scalar plus immediate)
      summary Store words that are used once, at an offset in vectors.
      encoding stnt1w_z_p_bi_contiguous: STNT1W { <Zt>.S }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page stnt1d_z_p_bi where msz=11: STNT1D (scalar plus immediate)
      summary Store doublewords that are used once, at an offset in vectors.
      encoding stnt1d_z_p_bi_contiguous: STNT1D { <Zt>.D }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(msz);
  operation
    CheckSVEEnabled();
    var places = LanesAtIndex(UInt(Rn), UInt(Pg), width, width, UInt(Rm));
    places.nonTemporal = TRUE;
    if stores == '1' then
        StoreLanes{width, width}(UInt(Zt), UInt(Pg), places);
    else
        LoadLanes{width, width}(UInt(Zt), UInt(Pg), places, FALSE);
    end;

  class
    bits 1 stores=0 10010 msz:2 00 Rm!=11111 110 Pg:3 Rn:5 Zt:5

    page ldnt1b_z_p_br where msz=00: LDNT1B (scalar plus scalar)
      summary Load bytes that are used once, from an index.
      encoding ldnt1b_z_p_br_contiguous: LDNT1B { <Zt>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
    page ldnt1h_z_p_br where msz=01: LDNT1H (scalar plus scalar)
      summary Load halfwords that are used once, from an index.
      encoding ldnt1h_z_p_br_contiguous: LDNT1H { <Zt>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
    page ldnt1w_z_p_br where msz=10: LDNT1W (scalar plus scalar)
      summary Load words that are used once, from an index.
      encoding ldnt1w_z_p_br_contiguous: LDNT1W { <Zt>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
    page ldnt1d_z_p_br where msz=11: LDNT1D (scalar plus scalar)
      summary Load doublewords that are used once, from an index.
      encoding ldnt1d_z_p_br_contiguous: LDNT1D { <Zt>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]

  class
    bits 1 stores=1 10010 msz:2 00 Rm!=11111 011 Pg:3 Rn:5 Zt:5

    page stnt1b_z_p_br where msz=00: STNT1B (scalar plus scalar)
      summary Store bytes that are used once, from an index.
      encoding stnt1b_z_p_br_contiguous: STNT1B { <Zt>.B }, <Pg>, [<Xn|SP>, <Xm>]
    page stnt1h_z_p_br where msz=01: STNT1H (scalar plus scalar)
      summary Store halfwords that are used once, from an index.
      encoding stnt1h_z_p_br_contiguous: STNT1H { <Zt>.H }, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
    page stnt1w_z_p_br where msz=10: STNT1W (scalar plus scalar)
      summary Store words that are used once, from an index.
      encoding stnt1w_z_p_br_contiguous: STNT1W { <Zt>.S }, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
    page stnt1d_z_p_br where msz=11: STNT1D (scalar plus scalar)
      summary Store doublewords that are used once, from an index.
      encoding stnt1d_z_p_br_contiguous: STNT1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Xm>, LSL #3]

// Gathers, from the addresses in Zn plus Xm. `sz` picks lanes of 32 or 64 bits. Each size has a bit
// of `U` that makes the load unsigned.
class
  features FEAT_SVE2
  bits 1 sz 00010 msz:2 00 Rm:5 1 U:2 Pg:3 Zn:5 Zt:5
  <Xm> x Rm default 31
  decode
    Needs(FEAT_SVE2);
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtPointers(UInt(Zn), X{64}(UInt(Rm)), TRUE);
    LoadLanes{32 << UInt(sz), 8 << UInt(msz)}(UInt(Zt), UInt(Pg), places, U == '00');

  page ldnt1b_z_p_ar where msz=00: LDNT1B (vector plus scalar)
    summary Gather bytes that are used once.
    encoding ldnt1b_z_p_ar_s_x32_unscaled where sz=0 U=01
      syntax LDNT1B { <Zt>.S }, <Pg>/Z, [<Zn>.S{, <Xm>}]
    encoding ldnt1b_z_p_ar_d_64_unscaled where sz=1 U=10
      syntax LDNT1B { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1h_z_p_ar where msz=01: LDNT1H (vector plus scalar)
    summary Gather halfwords that are used once.
    encoding ldnt1h_z_p_ar_s_x32_unscaled where sz=0 U=01
      syntax LDNT1H { <Zt>.S }, <Pg>/Z, [<Zn>.S{, <Xm>}]
    encoding ldnt1h_z_p_ar_d_64_unscaled where sz=1 U=10
      syntax LDNT1H { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1w_z_p_ar where msz=10: LDNT1W (vector plus scalar)
    summary Gather words that are used once.
    encoding ldnt1w_z_p_ar_s_x32_unscaled where sz=0 U=01
      syntax LDNT1W { <Zt>.S }, <Pg>/Z, [<Zn>.S{, <Xm>}]
    encoding ldnt1w_z_p_ar_d_64_unscaled where sz=1 U=10
      syntax LDNT1W { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1d_z_p_ar where msz=11: LDNT1D (vector plus scalar)
    summary Gather doublewords that are used once.
    encoding ldnt1d_z_p_ar_d_64_unscaled where sz=1 U=10
      syntax LDNT1D { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1sb_z_p_ar where msz=00: LDNT1SB (vector plus scalar)
    summary Gather signed bytes that are used once.
    encoding ldnt1sb_z_p_ar_s_x32_unscaled where sz=0 U=00
      syntax LDNT1SB { <Zt>.S }, <Pg>/Z, [<Zn>.S{, <Xm>}]
    encoding ldnt1sb_z_p_ar_d_64_unscaled where sz=1 U=00
      syntax LDNT1SB { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1sh_z_p_ar where msz=01: LDNT1SH (vector plus scalar)
    summary Gather signed halfwords that are used once.
    encoding ldnt1sh_z_p_ar_s_x32_unscaled where sz=0 U=00
      syntax LDNT1SH { <Zt>.S }, <Pg>/Z, [<Zn>.S{, <Xm>}]
    encoding ldnt1sh_z_p_ar_d_64_unscaled where sz=1 U=00
      syntax LDNT1SH { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]
  page ldnt1sw_z_p_ar where msz=10: LDNT1SW (vector plus scalar)
    summary Gather signed words that are used once.
    encoding ldnt1sw_z_p_ar_d_64_unscaled where sz=1 U=00
      syntax LDNT1SW { <Zt>.D }, <Pg>/Z, [<Zn>.D{, <Xm>}]

// Scatters likewise. `narrow` picks lanes of 32 bits.
class
  features FEAT_SVE2
  bits 1110010 msz:2 narrow 0 Rm:5 001 Pg:3 Zn:5 Zt:5
  <Xm> x Rm default 31
  decode
    Needs(FEAT_SVE2);
  operation
    CheckNonStreamingSVEEnabled();
    let places = LanesAtPointers(UInt(Zn), X{64}(UInt(Rm)), TRUE);
    StoreLanes{64 >> UInt(narrow), 8 << UInt(msz)}(UInt(Zt), UInt(Pg), places);

  page stnt1b_z_p_ar where msz=00: STNT1B (vector plus scalar)
    summary Scatter bytes that are used once.
    encoding stnt1b_z_p_ar_s_x32_unscaled where narrow=1: STNT1B { <Zt>.S }, <Pg>, [<Zn>.S{, <Xm>}]
    encoding stnt1b_z_p_ar_d_64_unscaled where narrow=0: STNT1B { <Zt>.D }, <Pg>, [<Zn>.D{, <Xm>}]
  page stnt1h_z_p_ar where msz=01: STNT1H (vector plus scalar)
    summary Scatter halfwords that are used once.
    encoding stnt1h_z_p_ar_s_x32_unscaled where narrow=1: STNT1H { <Zt>.S }, <Pg>, [<Zn>.S{, <Xm>}]
    encoding stnt1h_z_p_ar_d_64_unscaled where narrow=0: STNT1H { <Zt>.D }, <Pg>, [<Zn>.D{, <Xm>}]
  page stnt1w_z_p_ar where msz=10: STNT1W (vector plus scalar)
    summary Scatter words that are used once.
    encoding stnt1w_z_p_ar_s_x32_unscaled where narrow=1: STNT1W { <Zt>.S }, <Pg>, [<Zn>.S{, <Xm>}]
    encoding stnt1w_z_p_ar_d_64_unscaled where narrow=0: STNT1W { <Zt>.D }, <Pg>, [<Zn>.D{, <Xm>}]
  page stnt1d_z_p_ar where msz=11: STNT1D (vector plus scalar)
    summary Scatter doublewords that are used once.
    encoding stnt1d_z_p_ar_d_64_unscaled where narrow=0: STNT1D { <Zt>.D }, <Pg>, [<Zn>.D{, <Xm>}]
