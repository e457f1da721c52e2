aslgen 1

// Cutting a predicate short where a condition first holds, and walking through its lanes.
// `B` breaks before that lane and not after it, and `S` tests the result.

features FEAT_SVE || FEAT_SME

<Pdn> p Pdn
<Pdm> p Pdm

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);

  // `M` keeps the inactive lanes of Pd.
  class
    bits 00100101 B S 01000001 Pg:4 0 Pn:4 M Pd:4
    <ZM> table M { 0 Z, 1 M }
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(UInt(Pg));
      let kept = active AND BitsToFirstOne{PL}(active AND P{PL}(UInt(Pn)), B == '0');
      if S == '1' then SetPredicateFlags{PL}(active, kept, 8); end;
      P{PL}(UInt(Pd)) = if M == '1' then kept OR (P{PL}(UInt(Pd)) AND NOT active) else kept;

    page brka_p_p_p where B=0 S=0: BRKA
      summary Keep the active lanes up to the first that holds.
      encoding brka_p_p_p_: BRKA <Pd>.B, <Pg>/<ZM>, <Pn>.B
    page brkb_p_p_p where B=1 S=0: BRKB
      summary Keep the active lanes before the first that holds.
      encoding brkb_p_p_p_: BRKB <Pd>.B, <Pg>/<ZM>, <Pn>.B
    page brkas_p_p_p where B=0 S=1 M=0: BRKAS
      summary Keep the active lanes up to the first that holds, and set the flags.
      encoding brkas_p_p_p_z: BRKAS <Pd>.B, <Pg>/Z, <Pn>.B
    page brkbs_p_p_p where B=1 S=1 M=0: BRKBS
      summary Keep the active lanes before the first that holds, and set the flags.
      encoding brkbs_p_p_p_z: BRKBS <Pd>.B, <Pg>/Z, <Pn>.B

  // In an unrolled loop, Pn is what the vector before has kept. If that was cut short, so that it
  // lacks the last active lane, nothing is left for this one.
  class
    bits 001001010 S 00 Pm:4 11 Pg:4 0 Pn:4 B Pd:4
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(UInt(Pg));
      var kept = Zeros{PL};
      if HasLastLaneOf{PL}(active, P{PL}(UInt(Pn)), 8) then
          kept = active AND BitsToFirstOne{PL}(active AND P{PL}(UInt(Pm)), B == '0');
      end;
      if S == '1' then SetPredicateFlags{PL}(active, kept, 8); end;
      P{PL}(UInt(Pd)) = kept;

    page brkpa_p_p_pp where B=0 S=0: BRKPA
      summary Carry on an earlier break, or break after the first lane that holds.
      encoding brkpa_p_p_pp_: BRKPA <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
    page brkpb_p_p_pp where B=1 S=0: BRKPB
      summary Carry on an earlier break, or break before the first lane that holds.
      encoding brkpb_p_p_pp_: BRKPB <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
    page brkpas_p_p_pp where B=0 S=1: BRKPAS
      summary Carry on an earlier break, or break after the first lane that holds. Set the flags.
      encoding brkpas_p_p_pp_: BRKPAS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B
    page brkpbs_p_p_pp where B=1 S=1: BRKPBS
      summary Carry on an earlier break, or break before the first lane that holds. Set the flags.
      encoding brkpbs_p_p_pp_: BRKPBS <Pd>.B, <Pg>/Z, <Pn>.B, <Pm>.B

  // Pg governs only Pn here: the result and its flags go by all lanes.
  class
    bits 001001010 S 01100001 Pg:4 0 Pn:4 0 Pdm:4
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let goesOn = HasLastLaneOf{PL}(P{PL}(UInt(Pg)), P{PL}(UInt(Pn)), 8);
      let kept = if goesOn then P{PL}(UInt(Pdm)) else Zeros{PL};
      if S == '1' then SetPredicateFlags{PL}(Ones{PL}, kept, 8); end;
      P{PL}(UInt(Pdm)) = kept;

    page brkn_p_p_pp where S=0: BRKN
      summary Clear a predicate if the one before it was cut short.
      encoding brkn_p_p_pp_: BRKN <Pdm>.B, <Pg>/Z, <Pn>.B, <Pdm>.B
    page brkns_p_p_pp where S=1: BRKNS
      summary Clear a predicate if the one before it was cut short, and set the flags.
      encoding brkns_p_p_pp_: BRKNS <Pdm>.B, <Pg>/Z, <Pn>.B, <Pdm>.B

  page pfirst_p_p_p: PFIRST
    summary Add the first active lane to a predicate, and set the flags.
    bits 00100101 01011000 1100000 Pg:4 0 Pdn:4
    encoding pfirst_p_p_p_: PFIRST <Pdn>.B, <Pg>, <Pdn>.B
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(UInt(Pg));
      let outcome = P{PL}(UInt(Pdn)) OR (active AND BitsToFirstOne{PL}(active, TRUE));
      SetPredicateFlags{PL}(active, outcome, 8);
      P{PL}(UInt(Pdn)) = outcome;

  page pnext_p_p_p: PNEXT
    summary Move on to the first active lane after the last that a predicate has. Set the flags.
    bits 00100101 size:2 011001 1100010 Pv:4 0 Pdn:4
    <T> table size { 00 B, 01 H, 10 S, 11 D }
    encoding pnext_p_p_p_: PNEXT <Pdn>.<T>, <Pv>, <Pdn>.<T>
    decode
      let width = 8 << UInt(size);
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let active = P{PL}(UInt(Pv));
      let visited = LastActiveLane{PL}(P{PL}(UInt(Pdn)), width) + 1;
      let all = LeadingLanes{PL}((8 * PL) DIV width, width);
      let left = active AND (all XOR LeadingLanes{PL}(visited, width));
      let next = left AND BitsToFirstOne{PL}(left, TRUE);
      SetPredicateFlags{PL}(active, next, width);
      P{PL}(UInt(Pdn)) = next;
