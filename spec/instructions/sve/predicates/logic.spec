aslgen 1

// Logic on predicates, a bit at a time. The result is clear where Pg is, and `S` tests it.

features FEAT_SVE || FEAT_SME

class
  bits 00100101 op S 00 Pm:4 01 Pg:4 o2 Pn:4 o3 Pd:4
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    let (active, a, b) = (P{PL}(UInt(Pg)), P{PL}(UInt(Pn)), P{PL}(UInt(Pm)));
    var outcome : bits(PL);
    case op :: o2 :: o3 of
        when '000' => outcome = active AND a AND b;
        when '001' => outcome = active AND a AND NOT b;
        when '010' => outcome = active AND (a XOR b);
        when '011' => outcome = (active AND a) OR (b AND NOT active);
        when '100' => outcome = active AND (a OR b);
        when '101' => outcome = active AND (a OR NOT b);
        when '110' => outcome = active AND NOT (a OR b);
        when '111' => outcome = active AND NOT (a AND b);
    end;
    if S == '1' then SetPredicateFlags{PL}(active, outcome, 8); end;
    P{PL}(UInt(Pd)) = outcome;

  page and_p_p_pp where S=0 op:o2:o3=000: AND (predicates)
    summary Keep the lanes that both predicates have.
    encoding and_p_p_pp_z: AND <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias movz_p_p_p__and_p_p_pp_z: MOV <Pd>.B, <Pg>/Z, <Pn>.B
        when Pn == Pm
  page bic_p_p_pp where S=0 op:o2:o3=001: BIC (predicates)
    summary Keep the lanes that only the first predicate has.
    encoding bic_p_p_pp_z: BIC <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page eor_p_p_pp where S=0 op:o2:o3=010: EOR (predicates)
    summary Keep the lanes in which two predicates differ.
    encoding eor_p_p_pp_z: EOR <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias not_p_p_p_z_eor_p_p_pp_z: NOT <Pd>.B, <Pg>/Z, <Pn>.B
        when Pm == Pg
  page orr_p_p_pp where S=0 op:o2:o3=100: ORR (predicates)
    summary Keep the lanes that either predicate has.
    encoding orr_p_p_pp_z: ORR <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias mov_p_p__orr_p_p_pp_z: MOV <Pd>.B, <Pn>.B
        when Pn == Pm && Pm == Pg
  page orn_p_p_pp where S=0 op:o2:o3=101: ORN (predicates)
    summary Keep the lanes that the first predicate has or the second lacks.
    encoding orn_p_p_pp_z: ORN <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page nor_p_p_pp where S=0 op:o2:o3=110: NOR (predicates)
    summary Keep the lanes that neither predicate has.
    encoding nor_p_p_pp_z: NOR <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page nand_p_p_pp where S=0 op:o2:o3=111: NAND (predicates)
    summary Keep the lanes that either predicate lacks.
    encoding nand_p_p_pp_z: NAND <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B

  page ands_p_p_pp where S=1 op:o2:o3=000: ANDS (predicates)
    summary Keep the lanes that both predicates have, and set the flags.
    encoding ands_p_p_pp_z: ANDS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias movzs_p_p_p__ands_p_p_pp_z: MOVS <Pd>.B, <Pg>/Z, <Pn>.B
        when Pn == Pm
  page bics_p_p_pp where S=1 op:o2:o3=001: BICS (predicates)
    summary Keep the lanes that only the first predicate has, and set the flags.
    encoding bics_p_p_pp_z: BICS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page eors_p_p_pp where S=1 op:o2:o3=010: EORS (predicates)
    summary Keep the lanes in which two predicates differ, and set the flags.
    encoding eors_p_p_pp_z: EORS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias nots_p_p_p_z_eors_p_p_pp_z: NOTS <Pd>.B, <Pg>/Z, <Pn>.B
        when Pm == Pg
  page orrs_p_p_pp where S=1 op:o2:o3=100: ORRS (predicates)
    summary Keep the lanes that either predicate has, and set the flags.
    encoding orrs_p_p_pp_z: ORRS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
      alias movs_p_p__orrs_p_p_pp_z: MOVS <Pd>.B, <Pn>.B
        when Pn == Pm && Pm == Pg
  page orns_p_p_pp where S=1 op:o2:o3=101: ORNS (predicates)
    summary Keep the lanes that the first predicate has or the second lacks, and set the flags.
    encoding orns_p_p_pp_z: ORNS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page nors_p_p_pp where S=1 op:o2:o3=110: NORS (predicates)
    summary Keep the lanes that neither predicate has, and set the flags.
    encoding nors_p_p_pp_z: NORS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
  page nands_p_p_pp where S=1 op:o2:o3=111: NANDS (predicates)
    summary Keep the lanes that either predicate lacks, and set the flags.
    encoding nands_p_p_pp_z: NANDS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B

  page sel_p_p_pp where S=0 op:o2:o3=011: SEL (predicates)
    summary Take active lanes from the first predicate, and the rest from the second.
    encoding sel_p_p_pp_: SEL <Pd>.B, <Pg>, <Pn>.B, <Pm>.B
      alias movm_p_p_p__sel_p_p_pp_: MOV <Pd>.B, <Pg>/M, <Pn>.B
        when Pd == Pm

page ptest_p_p: PTEST
  summary Set the flags from the active lanes of a predicate.
  bits 00100101 01010000 11 Pg:4 0 Pn:4 00000
  encoding ptest__p_p_: PTEST <Pg>, <Pn>.B
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    SetPredicateFlags{PL}(P{PL}(UInt(Pg)), P{PL}(UInt(Pn)), 8);
