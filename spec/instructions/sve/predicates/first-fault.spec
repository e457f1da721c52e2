aslgen 1

// FFR, the predicate in which first-fault and non-fault loads clear the lanes that they miss.

features FEAT_SVE

class
  decode
    Needs(FEAT_SVE);

  page setffr_f: SETFFR
    summary Make every lane of FFR active.
    bits 00100101 00101100 10010000 00000000
    encoding setffr_f_: SETFFR
    operation
      CheckNonStreamingSVEEnabled();
      let PL = CurrentVL() DIV 8;
      FFR{PL}() = Ones{PL};

  // No load can leave a one above a zero in FFR, and what comes of writing that is unknown.
  page wrffr_f_p: WRFFR
    summary Restore FFR from a predicate.
    bits 00100101 00101000 1001000 Pn:4 00000
    encoding wrffr_f_p_: WRFFR <Pn>.B
    operation
      CheckNonStreamingSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let saved = P{PL}(UInt(Pn));
      let unbroken = saved == BitsToFirstOne{PL}(NOT saved, FALSE);
      FFR{PL}() = if unbroken then saved else ARBITRARY : bits(PL);

  page rdffr_p_f: RDFFR
    summary Copy FFR to a predicate.
    bits 00100101 00011001 11110000 0000 Pd:4
    encoding rdffr_p_f_: RDFFR <Pd>.B
    operation
      CheckNonStreamingSVEEnabled();
      let PL = CurrentVL() DIV 8;
      P{PL}(UInt(Pd)) = FFR{PL}();

  class
    bits 00100101 0 S 011000 1111000 Pg:4 0 Pd:4
    operation
      CheckNonStreamingSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(UInt(Pg));
      let loaded = active AND FFR{PL}();
      if S == '1' then SetPredicateFlags{PL}(active, loaded, 8); end;
      P{PL}(UInt(Pd)) = loaded;

    page rdffr_p_p_f where S=0: RDFFR (predicated)
      summary Give the active lanes that were loaded.
      encoding rdffr_p_p_f_: RDFFR <Pd>.B, <Pg>/Z
    page rdffrs_p_p_f where S=1: RDFFRS
      summary Give the active lanes that were loaded, and set the flags.
      encoding rdffrs_p_p_f_: RDFFRS <Pd>.B, <Pg>/Z
