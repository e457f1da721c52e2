aslgen 1

// The predicates that govern a loop. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

library
  // The flags of a predicate that starts with `count` active lanes, out of `lanes` that are tested:
  // N if the first is active, Z if none is, and C unless the last is.
  func SetLeadingFlags(count : integer, lanes : integer)
  begin
      PSTATE.[N,Z,C,V] = if count == 0 then '0110' elsif count < lanes then '1010' else '1000';
  end;

class
  bits 00100101 size:2 01100 S 111000 pattern:5 0 Pd:4
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    let count = LanesInPattern(pattern, PL >> UInt(size));
    P{PL}(UInt(Pd)) = LeadingLanes{PL}(count, 8 << UInt(size));
    if S == '1' then SetLeadingFlags(count, count); end;

  page ptrue_p_s where S=0: PTRUE
    summary Make the lanes of a pattern active.
    encoding ptrue_p_s_: PTRUE <Pd>.<T>{, <pattern>}
  page ptrues_p_s where S=1: PTRUES
    summary Make the lanes of a pattern active, and set the flags.
    encoding ptrues_p_s_: PTRUES <Pd>.<T>{, <pattern>}

page pfalse_p: PFALSE
  summary Make every lane inactive.
  bits 0010010100011000111001000000 Pd:4
  encoding pfalse_p_: PFALSE <Pd>.B
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    P{PL}(UInt(Pd)) = Zeros{PL};

// A lane is active for each step that a counter takes from Rn before it passes Rm. With `lt` it
// counts up from the first lane, and otherwise down from the last. `U` makes the numbers unsigned.
// Where Rm itself counts and is the last number in that direction, the counter never passes it.
class
  bits 00100101 size:2 1 Rm:5 000 sf U lt Rn:5 eq Pd:4
  <R> table sf { 0 W, 1 X }
  decode
    let width = 32 << UInt(sf);
    let signed = U == '0';
    let inclusive = eq == lt;
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    let lanes = PL >> UInt(size);
    let limit = X{width}(UInt(Rm));
    let largest = U :: Ones{width - 1};
    let endless = inclusive && limit == (if lt == '1' then largest else NOT largest);
    let rise = NumberOf{width}(limit, signed) - NumberOf{width}(X{width}(UInt(Rn)), signed);
    let steps = (if lt == '1' then rise else -rise) + (if inclusive then 1 else 0);
    let count = if endless then lanes else Min(Max(steps, 0), lanes);
    if lt == '1' then
        P{PL}(UInt(Pd)) = LeadingLanes{PL}(count, 8 << UInt(size));
        SetLeadingFlags(count, lanes);
    else
        let passed = LeadingLanes{PL}(lanes - count, 8 << UInt(size));
        P{PL}(UInt(Pd)) = LeadingLanes{PL}(lanes, 8 << UInt(size)) XOR passed;
        PSTATE.[N,Z,C,V] = if count == 0 then '0110' elsif count < lanes then '0000' else '1000';
    end;

  class where lt=1
    decode
      NeedsEither(FEAT_SVE, FEAT_SME);

    page whilelt_p_p_rr where U=0 eq=0: WHILELT
      summary Make lanes active while a signed counter is below a limit.
      encoding whilelt_p_p_rr_: WHILELT <Pd>.<T>, <R><n>, <R><m>
    page whilele_p_p_rr where U=0 eq=1: WHILELE
      summary Make lanes active while a signed counter is at most a limit.
      encoding whilele_p_p_rr_: WHILELE <Pd>.<T>, <R><n>, <R><m>
    page whilelo_p_p_rr where U=1 eq=0: WHILELO
      summary Make lanes active while an unsigned counter is below a limit.
      encoding whilelo_p_p_rr_: WHILELO <Pd>.<T>, <R><n>, <R><m>
    page whilels_p_p_rr where U=1 eq=1: WHILELS
      summary Make lanes active while an unsigned counter is at most a limit.
      encoding whilels_p_p_rr_: WHILELS <Pd>.<T>, <R><n>, <R><m>

  class where lt=0
    features FEAT_SVE2 || FEAT_SME
    decode
      NeedsEither(FEAT_SVE2, FEAT_SME);

    page whilege_p_p_rr where U=0 eq=0: WHILEGE
      summary Make lanes active from the last while a signed counter is at least a limit.
      encoding whilege_p_p_rr_: WHILEGE <Pd>.<T>, <R><n>, <R><m>
    page whilegt_p_p_rr where U=0 eq=1: WHILEGT
      summary Make lanes active from the last while a signed counter is above a limit.
      encoding whilegt_p_p_rr_: WHILEGT <Pd>.<T>, <R><n>, <R><m>
    page whilehs_p_p_rr where U=1 eq=0: WHILEHS
      summary Make lanes active from the last while an unsigned counter is at least a limit.
      encoding whilehs_p_p_rr_: WHILEHS <Pd>.<T>, <R><n>, <R><m>
    page whilehi_p_p_rr where U=1 eq=1: WHILEHI
      summary Make lanes active from the last while an unsigned counter is above a limit.
      encoding whilehi_p_p_rr_: WHILEHI <Pd>.<T>, <R><n>, <R><m>

// As many lanes are active as fit between two pointers, so that one step of a loop cannot meet
// itself. Without `rw`, only a second pointer that lies ahead of the first is a danger.
class
  features FEAT_SVE2 || FEAT_SME
  bits 00100101 size:2 1 Rm:5 001100 Rn:5 rw Pd:4
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
  operation
    CheckSVEEnabled();
    let PL = CurrentVL() DIV 8;
    let lanes = PL >> UInt(size);
    let ahead = UInt(X{64}(UInt(Rm))) - UInt(X{64}(UInt(Rn)));
    let apart = (if rw == '1' then Abs(ahead) else Max(ahead, 0)) >> UInt(size);
    let count = if apart == 0 then lanes else Min(apart, lanes);
    P{PL}(UInt(Pd)) = LeadingLanes{PL}(count, 8 << UInt(size));
    SetLeadingFlags(count, lanes);

  page whilewr_p_rr where rw=0: WHILEWR
    summary Make the lanes active in which a write cannot overtake an earlier access.
    encoding whilewr_p_rr_: WHILEWR <Pd>.<T>, <Xn>, <Xm>
  page whilerw_p_rr where rw=1: WHILERW
    summary Make the lanes active in which a read cannot meet an earlier write.
    encoding whilerw_p_rr_: WHILERW <Pd>.<T>, <Xn>, <Xm>

// For a loop that takes one lane at a time. N says that the test ends it. Otherwise V says that it
// has had its last lane, as the carry from PNEXT tells. So a branch on GE goes round again.
page ctermeq_rr: CTERMEQ, CTERMNE
  summary Test whether a loop over single lanes is to end.
  bits 001001011 sz 1 Rm:5 001000 Rn:5 ne 0000
  <R> table sz { 0 W, 1 X }
  encoding ctermeq_rr_ where ne=0: CTERMEQ <R><n>, <R><m>
  encoding ctermne_rr_ where ne=1: CTERMNE <R><n>, <R><m>
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 32 << UInt(sz);
  operation
    CheckSVEEnabled();
    let ends = (X{width}(UInt(Rn)) == X{width}(UInt(Rm))) == (ne == '0');
    PSTATE.N = if ends then '1' else '0';
    PSTATE.V = if ends then '0' else NOT PSTATE.C;
