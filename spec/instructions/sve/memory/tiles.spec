aslgen 1

// As quadwords, ZA is sixteen square tiles. A slice is a row or a column of one of them, picked by
// one of W12 to W15, modulo the tile's side.
class
  features FEAT_SME
  bits 1110000111 op Rm:5 V Rs:2 Pg:3 Rn:5 0 ZAt:4
  <ZAt> za ZAt
  <HV> table V { 0 H, 1 V }
  <Ws> w 12 + UInt(Rs)
  <Xm> x Rm default 31
  decode
    Needs(FEAT_SME);
  operation
    CheckStreamingSVEAndZAEnabled();
    let VL = CurrentVL();
    let side = VL DIV 128;
    let index = UInt(X{32}(12 + UInt(Rs))) MOD side;
    let active = P{VL DIV 8}(UInt(Pg));
    let start = GovernedBase{VL DIV 8}(UInt(Rn), active, 128) + LSL(X{64}(UInt(Rm)), 4);
    let loads = op == '0';
    let access = CreateAccDescSME(if loads then MemOp_LOAD else MemOp_STORE, FALSE, TRUE, TRUE);

    var quadwords = if loads then Zeros{VL} else ZAslice{VL}(UInt(ZAt), 128, V == '1', index);
    for lane = 0 to side - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, 128) then
            if loads then
                quadwords[lane*:128] = Mem{128}(start + 16 * lane, access);
            else
                Mem{128}(start + 16 * lane, access) = quadwords[lane*:128];
            end;
        end;
    end;
    if loads then ZAslice{VL}(UInt(ZAt), 128, V == '1', index) = quadwords; end;

  page ld1q_za_p_rrr where op=0: LD1Q (ZA tile slice)
    summary Load a row or a column of a quadword tile. Inactive lanes become zero.
    encoding ld1q_za_p_rrr_: LD1Q { <ZAt><HV>.Q[<Ws>, 0] }, <Pg>/Z, [<Xn|SP>{, <Xm>, LSL #4}]
  page st1q_za_p_rrr where op=1: ST1Q (ZA tile slice)
    summary Store the active lanes of a row or a column of a quadword tile.
    encoding st1q_za_p_rrr_: ST1Q { <ZAt><HV>.Q[<Ws>, 0] }, <Pg>, [<Xn|SP>{, <Xm>, LSL #4}]
