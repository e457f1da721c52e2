aslgen 1

// Loading structures, each member into a vector of its own. `num` is one less than the members,
// and `msz` gives them 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

class
  bits 1010010 msz:2 num:2 0 imm4:4 111 Pg:3 Rn:5 Zt:5
  <imm> number SInt(imm4) * (UInt(num) + 1) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (members, width) = (UInt(num) + 1, 8 << UInt(msz));
  operation
    CheckSVEEnabled();
    let places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, width, SInt(imm4) * members);
    LoadMembers{members, width}(UInt(Zt), UInt(Pg), places);

  page ld2b_z_p_bi where num=01 msz=00: LD2B (scalar plus immediate)
    summary Load structures of two bytes, at an offset in vectors.
    encoding ld2b_z_p_bi_contiguous: LD2B { <Zt>.B, <Zt2>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld2h_z_p_bi where num=01 msz=01: LD2H (scalar plus immediate)
    summary Load structures of two halfwords, at an offset in vectors.
    encoding ld2h_z_p_bi_contiguous: LD2H { <Zt>.H, <Zt2>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld2w_z_p_bi where num=01 msz=10: LD2W (scalar plus immediate)
    summary Load structures of two words, at an offset in vectors.
    encoding ld2w_z_p_bi_contiguous: LD2W { <Zt>.S, <Zt2>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld2d_z_p_bi where num=01 msz=11: LD2D (scalar plus immediate)
    summary Load structures of two doublewords, at an offset in vectors.
    encoding ld2d_z_p_bi_contiguous: LD2D { <Zt>.D, <Zt2>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

  page ld3b_z_p_bi where num=10 msz=00: LD3B (scalar plus immediate)
    summary Load structures of three bytes, at an offset in vectors.
    encoding ld3b_z_p_bi_contiguous: LD3B { <Zt>.B-<Zt3>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld3h_z_p_bi where num=10 msz=01: LD3H (scalar plus immediate)
    summary Load structures of three halfwords, at an offset in vectors.
    encoding ld3h_z_p_bi_contiguous: LD3H { <Zt>.H-<Zt3>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld3w_z_p_bi where num=10 msz=10: LD3W (scalar plus immediate)
    summary Load structures of three words, at an offset in vectors.
    encoding ld3w_z_p_bi_contiguous: LD3W { <Zt>.S-<Zt3>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld3d_z_p_bi where num=10 msz=11: LD3D (scalar plus immediate)
    summary Load structures of three doublewords, at an offset in vectors.
    encoding ld3d_z_p_bi_contiguous: LD3D { <Zt>.D-<Zt3>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

  page ld4b_z_p_bi where num=11 msz=00: LD4B (scalar plus immediate)
    summary Load structures of four bytes, at an offset in vectors.
    encoding ld4b_z_p_bi_contiguous: LD4B { <Zt>.B-<Zt4>.B }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld4h_z_p_bi where num=11 msz=01: LD4H (scalar plus immediate)
    summary Load structures of four halfwords, at an offset in vectors.
    encoding ld4h_z_p_bi_contiguous: LD4H { <Zt>.H-<Zt4>.H }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld4w_z_p_bi where num=11 msz=10: LD4W (scalar plus immediate)
    summary Load structures of four words, at an offset in vectors.
    encoding ld4w_z_p_bi_contiguous: LD4W { <Zt>.S-<Zt4>.S }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
  page ld4d_z_p_bi where num=11 msz=11: LD4D (scalar plus immediate)
    summary Load structures of four doublewords, at an offset in vectors.
    encoding ld4d_z_p_bi_contiguous: LD4D { <Zt>.D-<Zt4>.D }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

class
  bits 1010010 msz:2 num:2 Rm!=11111 110 Pg:3 Rn:5 Zt:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (members, width) = (UInt(num) + 1, 8 << UInt(msz));
  operation
    CheckSVEEnabled();
    let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, width, UInt(Rm));
    LoadMembers{members, width}(UInt(Zt), UInt(Pg), places);

  page ld2b_z_p_br where num=01 msz=00: LD2B (scalar plus scalar)
    summary Load structures of two bytes, from an index.
    encoding ld2b_z_p_br_contiguous: LD2B { <Zt>.B, <Zt2>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
  page ld2h_z_p_br where num=01 msz=01: LD2H (scalar plus scalar)
    summary Load structures of two halfwords, from an index.
    encoding ld2h_z_p_br_contiguous: LD2H { <Zt>.H, <Zt2>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
  page ld2w_z_p_br where num=01 msz=10: LD2W (scalar plus scalar)
    summary Load structures of two words, from an index.
    encoding ld2w_z_p_br_contiguous: LD2W { <Zt>.S, <Zt2>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
  page ld2d_z_p_br where num=01 msz=11: LD2D (scalar plus scalar)
    summary Load structures of two doublewords, from an index.
    encoding ld2d_z_p_br_contiguous: LD2D { <Zt>.D, <Zt2>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]

  page ld3b_z_p_br where num=10 msz=00: LD3B (scalar plus scalar)
    summary Load structures of three bytes, from an index.
    encoding ld3b_z_p_br_contiguous: LD3B { <Zt>.B-<Zt3>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
  page ld3h_z_p_br where num=10 msz=01: LD3H (scalar plus scalar)
    summary Load structures of three halfwords, from an index.
    encoding ld3h_z_p_br_contiguous: LD3H { <Zt>.H-<Zt3>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
  page ld3w_z_p_br where num=10 msz=10: LD3W (scalar plus scalar)
    summary Load structures of three words, from an index.
    encoding ld3w_z_p_br_contiguous: LD3W { <Zt>.S-<Zt3>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
  page ld3d_z_p_br where num=10 msz=11: LD3D (scalar plus scalar)
    summary Load structures of three doublewords, from an index.
    encoding ld3d_z_p_br_contiguous: LD3D { <Zt>.D-<Zt3>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]

  page ld4b_z_p_br where num=11 msz=00: LD4B (scalar plus scalar)
    summary Load structures of four bytes, from an index.
    encoding ld4b_z_p_br_contiguous: LD4B { <Zt>.B-<Zt4>.B }, <Pg>/Z, [<Xn|SP>, <Xm>]
  page ld4h_z_p_br where num=11 msz=01: LD4H (scalar plus scalar)
    summary Load structures of four halfwords, from an index.
    encoding ld4h_z_p_br_contiguous: LD4H { <Zt>.H-<Zt4>.H }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #1]
  page ld4w_z_p_br where num=11 msz=10: LD4W (scalar plus scalar)
    summary Load structures of four words, from an index.
    encoding ld4w_z_p_br_contiguous: LD4W { <Zt>.S-<Zt4>.S }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #2]
  page ld4d_z_p_br where num=11 msz=11: LD4D (scalar plus scalar)
    summary Load structures of four doublewords, from an index.
    encoding ld4d_z_p_br_contiguous: LD4D { <Zt>.D-<Zt4>.D }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #3]
