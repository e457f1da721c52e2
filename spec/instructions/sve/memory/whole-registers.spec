aslgen 1

// Saving and restoring whole vectors and predicates, and making room for them.

features FEAT_SVE || FEAT_SME

library
  // These go a byte at a time, so they need no alignment. The offset counts registers.
  accessor Spilled{width}(n : integer, offset : integer) <=> value : bits(width)
  begin
      getter
          let start = CheckedBase(n) + offset * (width DIV 8);
          let access = VectorAccess(MemOp_LOAD, TRUE, n != 31);
          var restored : bits(width);
          for i = 0 to (width DIV 8) - 1 do restored[i*:8] = Mem{8}(start + i, access); end;
          return restored;
      end;
      setter
          let start = CheckedBase(n) + offset * (width DIV 8);
          let access = VectorAccess(MemOp_STORE, TRUE, n != 31);
          for i = 0 to (width DIV 8) - 1 do Mem{8}(start + i, access) = value[i*:8]; end;
      end;
  end;

class
  <imm> number SInt(imm9h :: imm9l) default 0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let offset = SInt(imm9h :: imm9l);

  page ldr_z_bi: LDR (vector)
    summary Load a whole vector.
    bits 1000010110 imm9h:6 010 imm9l:3 Rn:5 Zt:5
    encoding ldr_z_bi_: LDR <Zt>, [<Xn|SP>{, #<imm>, MUL VL}]
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Z{VL}(UInt(Zt)) = Spilled{VL}(UInt(Rn), offset);
  page str_z_bi: STR (vector)
    summary Store a whole vector.
    bits 1110010110 imm9h:6 010 imm9l:3 Rn:5 Zt:5
    encoding str_z_bi_: STR <Zt>, [<Xn|SP>{, #<imm>, MUL VL}]
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Spilled{VL}(UInt(Rn), offset) = Z{VL}(UInt(Zt));
  page ldr_p_bi: LDR (predicate)
    summary Load a whole predicate.
    bits 1000010110 imm9h:6 000 imm9l:3 Rn:5 0 Pt:4
    <Pt> p Pt
    encoding ldr_p_bi_: LDR <Pt>, [<Xn|SP>{, #<imm>, MUL VL}]
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      P{PL}(UInt(Pt)) = Spilled{PL}(UInt(Rn), offset);
  page str_p_bi: STR (predicate)
    summary Store a whole predicate.
    bits 1110010110 imm9h:6 000 imm9l:3 Rn:5 0 Pt:4
    <Pt> p Pt
    encoding str_p_bi_: STR <Pt>, [<Xn|SP>{, #<imm>, MUL VL}]
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      Spilled{PL}(UInt(Rn), offset) = P{PL}(UInt(Pt));

class
  bits 000001000 op 1 Rn:5 01010 imm6:6 Rd:5
  <imm> number SInt(imm6)
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let bytes = CurrentVL() DIV (if op == '1' then 64 else 8);
    XOrSP{64}(UInt(Rd)) = XOrSP{64}(UInt(Rn)) + SInt(imm6) * bytes;

  page addvl_r_ri where op=0: ADDVL
    summary Add a multiple of the bytes in a vector.
    encoding addvl_r_ri_: ADDVL <Xd|SP>, <Xn|SP>, #<imm>
  page addpl_r_ri where op=1: ADDPL
    summary Add a multiple of the bytes in a predicate.
    encoding addpl_r_ri_: ADDPL <Xd|SP>, <Xn|SP>, #<imm>

class
  bits 00000100101111110101 streaming imm6:6 Rd:5
  <imm> number SInt(imm6)

  page rdvl_r_i where streaming=0: RDVL
    summary Give a multiple of the bytes in a vector.
    encoding rdvl_r_i_: RDVL <Xd>, #<imm>
    decode
      NeedsEither(FEAT_SVE, FEAT_SME);
    operation
      CheckSVEEnabled();
      X{64}(UInt(Rd)) = (SInt(imm6) * (CurrentVL() DIV 8))[63:0];
  page rdsvl_r_i where streaming=1: RDSVL
    summary Give a multiple of the bytes in a streaming vector, in either mode.
    features FEAT_SME
    encoding rdsvl_r_i_: RDSVL <Xd>, #<imm>
    decode
      Needs(FEAT_SME);
    operation
      X{64}(UInt(Rd)) = (SInt(imm6) * (CurrentSVL() DIV 8))[63:0];
