aslgen 1

// Storing structures, each member from a vector of its own. `num` is one less than the members,
// and `msz` gives them 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

class
  bits 1110010 msz:2 num:2 1 imm4:4 111 Pg:3 Rn:5 Zt:5
  <imm> number SInt(imm4) * (UInt(num) + 1) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (members, width) = (UInt(num) + 1, 8 << UInt(msz));
  operation
    CheckSVEEnabled();
    let places = LanesAtMultiple(UInt(Rn), UInt(Pg), width, width, SInt(imm4) * members);
    StoreMembers{members, width}(UInt(Zt), UInt(Pg), places);

  page st2b_z_p_bi where num=01 msz=00: ST2B (scalar plus immediate)
    summary Store structures of two bytes, at an offset in vectors.
    encoding st2b_z_p_bi_contiguous: ST2B { <Zt>.B, <Zt2>.B }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st2h_z_p_bi where num=01 msz=01: ST2H (scalar plus immediate)
    summary Store structures of two halfwords, at an offset in vectors.
    encoding st2h_z_p_bi_contiguous: ST2H { <Zt>.H, <Zt2>.H }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st2w_z_p_bi where num=01 msz=10: ST2W (scalar plus immediate)
    summary Store structures of two words, at an offset in vectors.
    encoding st2w_z_p_bi_contiguous: ST2W { <Zt>.S, <Zt2>.S }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st2d_z_p_bi where num=01 msz=11: ST2D (scalar plus immediate)
    summary Store structures of two doublewords, at an offset in vectors.
    encoding st2d_z_p_bi_contiguous: ST2D { <Zt>.D, <Zt2>.D }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

  page st3b_z_p_bi where num=10 msz=00: ST3B (scalar plus immediate)
    summary Store structures of three bytes, at an offset in vectors.
    encoding st3b_z_p_bi_contiguous: ST3B { <Zt>.B-<Zt3>.B }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st3h_z_p_bi where num=10 msz=01: ST3H (scalar plus immediate)
    summary Store structures of three halfwords, at an offset in vectors.
    encoding st3h_z_p_bi_contiguous: ST3H { <Zt>.H-<Zt3>.H }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st3w_z_p_bi where num=10 msz=10: ST3W (scalar plus immediate)
    summary Store structures of three words, at an offset in vectors.
    encoding st3w_z_p_bi_contiguous: ST3W { <Zt>.S-<Zt3>.S }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st3d_z_p_bi where num=10 msz=11: ST3D (scalar plus immediate)
    summary Store structures of three doublewords, at an offset in vectors.
    encoding st3d_z_p_bi_contiguous: ST3D { <Zt>.D-<Zt3>.D }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

  page st4b_z_p_bi where num=11 msz=00: ST4B (scalar plus immediate)
    summary Store structures of four bytes, at an offset in vectors.
    encoding st4b_z_p_bi_contiguous: ST4B { <Zt>.B-<Zt4>.B }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st4h_z_p_bi where num=11 msz=01: ST4H (scalar plus immediate)
    summary Store structures of four halfwords, at an offset in vectors.
    encoding st4h_z_p_bi_contiguous: ST4H { <Zt>.H-<Zt4>.H }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st4w_z_p_bi where num=11 msz=10: ST4W (scalar plus immediate)
    summary Store structures of four words, at an offset in vectors.
    encoding st4w_z_p_bi_contiguous: ST4W { <Zt>.S-<Zt4>.S }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
  page st4d_z_p_bi where num=11 msz=11: ST4D (scalar plus immediate)
    summary Store structures of four doublewords, at an offset in vectors.
    encoding st4d_z_p_bi_contiguous: ST4D { <Zt>.D-<Zt4>.D }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

class
  bits 1110010 msz:2 num:2 Rm!=11111 011 Pg:3 Rn:5 Zt:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let (members, width) = (UInt(num) + 1, 8 << UInt(msz));
  operation
    CheckSVEEnabled();
    let places = LanesAtIndex(UInt(Rn), UInt(Pg), width, width, UInt(Rm));
    StoreMembers{members, width}(UInt(Zt), UInt(Pg), places);

  page st2b_z_p_br where num=01 msz=00: ST2B (scalar plus scalar)
    summary Store structures of two bytes, from an index.
    encoding st2b_z_p_br_contiguous: ST2B { <Zt>.B, <Zt2>.B }, <Pg>, [<Xn|SP>, <Xm>]
  page st2h_z_p_br where num=01 msz=01: ST2H (scalar plus scalar)
    summary Store structures of two halfwords, from an index.
    encoding st2h_z_p_br_contiguous: ST2H { <Zt>.H, <Zt2>.H }, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
  page st2w_z_p_br where num=01 msz=10: ST2W (scalar plus scalar)
    summary Store structures of two words, from an index.
    encoding st2w_z_p_br_contiguous: ST2W { <Zt>.S, <Zt2>.S }, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
  page st2d_z_p_br where num=01 msz=11: ST2D (scalar plus scalar)
    summary Store structures of two doublewords, from an index.
    encoding st2d_z_p_br_contiguous: ST2D { <Zt>.D, <Zt2>.D }, <Pg>, [<Xn|SP>, <Xm>, LSL #3]

  page st3b_z_p_br where num=10 msz=00: ST3B (scalar plus scalar)
    summary Store structures of three bytes, from an index.
    encoding st3b_z_p_br_contiguous: ST3B { <Zt>.B-<Zt3>.B }, <Pg>, [<Xn|SP>, <Xm>]
  page st3h_z_p_br where num=10 msz=01: ST3H (scalar plus scalar)
    summary Store structures of three halfwords, from an index.
    encoding st3h_z_p_br_contiguous: ST3H { <Zt>.H-<Zt3>.H }, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
  page st3w_z_p_br where num=10 msz=10: ST3W (scalar plus scalar)
    summary Store structures of three words, from an index.
    encoding st3w_z_p_br_contiguous: ST3W { <Zt>.S-<Zt3>.S }, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
  page st3d_z_p_br where num=10 msz=11: ST3D (scalar plus scalar)
    summary Store structures of three doublewords, from an index.
    encoding st3d_z_p_br_contiguous: ST3D { <Zt>.D-<Zt3>.D }, <Pg>, [<Xn|SP>, <Xm>, LSL #3]

  page st4b_z_p_br where num=11 msz=00: ST4B (scalar plus scalar)
    summary Store structures of four bytes, from an index.
    encoding st4b_z_p_br_contiguous: ST4B { <Zt>.B-<Zt4>.B }, <Pg>, [<Xn|SP>, <Xm>]
  page st4h_z_p_br where num=11 msz=01: ST4H (scalar plus scalar)
    summary Store structures of four halfwords, from an index.
    encoding st4h_z_p_br_contiguous: ST4H { <Zt>.H-<Zt4>.H }, <Pg>, [<Xn|SP>, <Xm>, LSL #1]
  page st4w_z_p_br where num=11 msz=10: ST4W (scalar plus scalar)
    summary Store structures of four words, from an index.
    encoding st4w_z_p_br_contiguous: ST4W { <Zt>.S-<Zt4>.S }, <Pg>, [<Xn|SP>, <Xm>, LSL #2]
  page st4d_z_p_br where num=11 msz=11: ST4D (scalar plus scalar)
    summary Store structures of four doublewords, from an index.
    encoding st4d_z_p_br_contiguous: ST4D { <Zt>.D-<Zt4>.D }, <Pg>, [<Xn|SP>, <Xm>, LSL #3]
