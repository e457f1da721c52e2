aslgen 1

// Loads and stores of 128-bit lanes.

// Gather and scatter: a lane's address is the low half of that lane of Zn, plus Xm.
class
  features FEAT_SVE2p1
  <Xm> x Rm default 31
  decode
    Needs(FEAT_SVE2p1);

  page ld1q_z_p_ar: LD1Q (vector plus scalar)
    summary Gather quadwords from the addresses in a vector.
    bits 11000100000 Rm:5 101 Pg:3 Zn:5 Zt:5
    encoding ld1q_z_p_ar_d_64_unscaled: LD1Q { <Zt>.Q }, <Pg>/Z, [<Zn>.D{, <Xm>}]
    operation
      CheckNonStreamingSVEEnabled();
      let places = LanesAtPointers(UInt(Zn), X{64}(UInt(Rm)), FALSE);
      LoadLanes{128, 128}(UInt(Zt), UInt(Pg), places, FALSE);

  page st1q_z_p_ar: ST1Q (vector plus scalar)
    summary Scatter quadwords to the addresses in a vector, lowest lane first.
    bits 11100100001 Rm:5 001 Pg:3 Zn:5 Zt:5
    encoding st1q_z_p_ar_d_64_unscaled: ST1Q { <Zt>.Q }, <Pg>, [<Zn>.D{, <Xm>}]
    operation
      CheckNonStreamingSVEEnabled();
      StoreLanes{128, 128}(UInt(Zt), UInt(Pg), LanesAtPointers(UInt(Zn), X{64}(UInt(Rm)), FALSE));

// Structures of two to four quadwords. `num` is one less than the members.
class
  features FEAT_SVE2p1 || FEAT_SME2p1
  <imm> number SInt(imm4) * (UInt(num) + 1) default 0
  decode
    NeedsEither(FEAT_SVE2p1, FEAT_SME2p1);
    let members = UInt(num) + 1;

  class
    bits 1010010 num:2 001 imm4:4 111 Pg:3 Rn:5 Zt:5
    operation
      let offset = SInt(imm4) * members * (CurrentVL() DIV 8);
      LoadStructures{members}(UInt(Zt), UInt(Pg), UInt(Rn), offset[63:0], Rn != '11111');

    page ld2q_z_p_bi where num=01: LD2Q (scalar plus immediate)
      summary Load structures of two quadwords, at an offset in vectors.
      encoding ld2q_z_p_bi_contiguous: LD2Q { <Zt>.Q, <Zt2>.Q }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    page ld3q_z_p_bi where num=10: LD3Q (scalar plus immediate)
      summary Load structures of three quadwords, at an offset in vectors.
      encoding ld3q_z_p_bi_contiguous
        syntax LD3Q { <Zt>.Q-<Zt3>.Q }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]
    page ld4q_z_p_bi where num=11: LD4Q (scalar plus immediate)
      summary Load structures of four quadwords, at an offset in vectors.
      encoding ld4q_z_p_bi_contiguous
        syntax LD4Q { <Zt>.Q-<Zt4>.Q }, <Pg>/Z, [<Xn|SP>{, #<imm>, MUL VL}]

  class
    bits 1010010 num:2 01 Rm!=11111 100 Pg:3 Rn:5 Zt:5
    operation
      LoadStructures{members}(UInt(Zt), UInt(Pg), UInt(Rn), LSL(X{64}(UInt(Rm)), 4), TRUE);

    page ld2q_z_p_br where num=01: LD2Q (scalar plus scalar)
      summary Load structures of two quadwords, at an index in quadwords.
      encoding ld2q_z_p_br_contiguous: LD2Q { <Zt>.Q, <Zt2>.Q }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #4]
    page ld3q_z_p_br where num=10: LD3Q (scalar plus scalar)
      summary Load structures of three quadwords, at an index in quadwords.
      encoding ld3q_z_p_br_contiguous: LD3Q { <Zt>.Q-<Zt3>.Q }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #4]
    page ld4q_z_p_br where num=11: LD4Q (scalar plus scalar)
      summary Load structures of four quadwords, at an index in quadwords.
      encoding ld4q_z_p_br_contiguous: LD4Q { <Zt>.Q-<Zt4>.Q }, <Pg>/Z, [<Xn|SP>, <Xm>, LSL #4]

  class
    bits 11100100 num:2 00 imm4:4 000 Pg:3 Rn:5 Zt:5
    operation
      let offset = SInt(imm4) * members * (CurrentVL() DIV 8);
      StoreStructures{members}(UInt(Zt), UInt(Pg), UInt(Rn), offset[63:0], Rn != '11111');

    page st2q_z_p_bi where num=01: ST2Q (scalar plus immediate)
      summary Store structures of two quadwords, at an offset in vectors.
      encoding st2q_z_p_bi_contiguous: ST2Q { <Zt>.Q, <Zt2>.Q }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page st3q_z_p_bi where num=10: ST3Q (scalar plus immediate)
      summary Store structures of three quadwords, at an offset in vectors.
      encoding st3q_z_p_bi_contiguous: ST3Q { <Zt>.Q-<Zt3>.Q }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]
    page st4q_z_p_bi where num=11: ST4Q (scalar plus immediate)
      summary Store structures of four quadwords, at an offset in vectors.
      encoding st4q_z_p_bi_contiguous: ST4Q { <Zt>.Q-<Zt4>.Q }, <Pg>, [<Xn|SP>{, #<imm>, MUL VL}]

  class
    bits 11100100 num:2 1 Rm!=11111 000 Pg:3 Rn:5 Zt:5
    operation
      StoreStructures{members}(UInt(Zt), UInt(Pg), UInt(Rn), LSL(X{64}(UInt(Rm)), 4), TRUE);

    page st2q_z_p_br where num=01: ST2Q (scalar plus scalar)
      summary Store structures of two quadwords, at an index in quadwords.
      encoding st2q_z_p_br_contiguous: ST2Q { <Zt>.Q, <Zt2>.Q }, <Pg>, [<Xn|SP>, <Xm>, LSL #4]
    page st3q_z_p_br where num=10: ST3Q (scalar plus scalar)
      summary Store structures of three quadwords, at an index in quadwords.
      encoding st3q_z_p_br_contiguous: ST3Q { <Zt>.Q-<Zt3>.Q }, <Pg>, [<Xn|SP>, <Xm>, LSL #4]
    page st4q_z_p_br where num=11: ST4Q (scalar plus scalar)
      summary Store structures of four quadwords, at an index in quadwords.
      encoding st4q_z_p_br_contiguous: ST4Q { <Zt>.Q-<Zt4>.Q }, <Pg>, [<Xn|SP>, <Xm>, LSL #4]

library
  func LoadStructures{members}(t : integer, g : integer, n : integer, offset : bits(64),
                               tagChecked : boolean)
  begin
      CheckSVEEnabled();
      LoadMembers{members, 128}(t, g, LanesInRow(n, g, 128, 128, offset, tagChecked));
  end;

  func StoreStructures{members}(t : integer, g : integer, n : integer, offset : bits(64),
                                tagChecked : boolean)
  begin
      CheckSVEEnabled();
      StoreMembers{members, 128}(t, g, LanesInRow(n, g, 128, 128, offset, tagChecked));
  end;
