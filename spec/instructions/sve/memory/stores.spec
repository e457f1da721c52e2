aslgen 1

// Storing a vector's lanes to one row of memory. `msz` gives their size there, and `size` or `sz`
// that in the vector, which cannot be the smaller.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

class
  <imm> number SInt(imm4) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let stored = 8 << UInt(msz);
  operation
    CheckSVEEnabled();
    let places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, stored, SInt(imm4));
    StoreLanes{width, stored}(UInt(Zt), UInt(Pg), places);

  class
    bits 1110010 msz:2 size:2 0 imm4:4 111 Pg:3 Rn:5 Zt:5
    decode
      let width = 8 << UInt(size);
      if width < stored then Undefined(); end;

    page st1b_z_p_bi where msz=00: ST1B (scalar plus immediate)
      summary Store the low byte of each active lane, at an offset in vectors.
      encoding st1b_z_p_bi_: ST1B { <Zt>.<T> }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page st1h_z_p_bi where msz=01: ST1H (scalar plus immediate)
      summary Store the low halfword of each active lane, at an offset in vectors.
      encoding st1h_z_p_bi_: ST1H { <Zt>.<T> }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page st1d_z_p_bi where msz=11 size=11: ST1D (scalar plus immediate)
      summary Store doublewords, at an offset in vectors.
      encoding st1d_z_p_bi_: ST1D { <Zt>.D }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

  page st1w_z_p_bi: ST1W (scalar plus immediate)
    summary Store the low word of each active lane, at an offset in vectors.
    bits 1110010 msz=10 1 sz 0 imm4:4 111 Pg:3 Rn:5 Zt:5
    <T> table sz { 0 S, 1 D }
    encoding st1w_z_p_bi_: ST1W { <Zt>.<T> }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    decode
      let width = 32 << UInt(sz);

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let stored = 8 << UInt(msz);
  operation
    CheckSVEEnabled();
    let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, stored, UInt(Rm));
    StoreLanes{width, stored}(UInt(Zt), UInt(Pg), places);

  class
    bits 1110010 msz:2 size:2 Rm!=11111 010 Pg:3 Rn:5 Zt:5
    decode
      let width = 8 << UInt(size);
      if width < stored then Undefined(); end;

    page st1b_z_p_br where msz=00: ST1B (scalar plus scalar)
      summary Store the low byte of each active lane, from an index.
      encoding st1b_z_p_br_: ST1B { <Zt>.<T> }, <Pg>, [<Xn|SP>, <Xm>]
    page st1h_z_p_br where msz=01: ST1H (scalar plus scalar)
      summary Store the low halfword of each active lane, from an index.
      encoding st1h_z_p_br_: ST1H { <Zt>.<T> }, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
    page st1d_z_p_br where msz=11 size=11: ST1D (scalar plus scalar)
      summary Store doublewords, from an index.
      encoding st1d_z_p_br_: ST1D { <Zt>.D }, <Pg>, [<Xn|SP>, <Xm>, LSL #3]

  page st1w_z_p_br: ST1W (scalar plus scalar)
    summary Store the low word of each active lane, from an index.
    bits 1110010 msz=10 1 sz Rm!=11111 010 Pg:3 Rn:5 Zt:5
    <T> table sz { 0 S, 1 D }
    encoding st1w_z_p_br_: ST1W { <Zt>.<T> }, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
    decode
      let width = 32 << UInt(sz);
