aslgen 1

// Comparing integers into a predicate, which is clear where Pg is and sets the flags. `size` picks
// lanes of 8, 16, 32 or 64 bits. Relations come in pairs, and `ne` picks the second of its pair.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

library
  // Each of the `others` serves the lanes of Zn that lie beside it.
  func CompareIntegerLanes{VL, width, otherWidth}(relation : bits(3), signed : boolean, d : integer,
                                                  g : integer, n : integer, others : bits(VL))
  begin
      let PL = VL DIV 8;
      let vector = Z{VL}(n);
      var holding = Zeros{PL};
      for lane = 0 to (VL DIV width) - 1 do
          let a = NumberOf{width}(vector[lane*:width], signed);
          let beside = lane DIVRM (otherWidth DIV width);
          let b = NumberOf{otherWidth}(others[beside*:otherWidth], signed);
          var holds : boolean;
          case relation of
              when '000' => holds = a >= b;
              when '001' => holds = a > b;
              when '010' => holds = a < b;
              when '011' => holds = a <= b;
              when '100' => holds = a == b;
              when '101' => holds = a != b;
          end;
          holding[lane * (width DIV 8)] = if holds then '1' else '0';
      end;
      let active = P{PL}(g);
      let outcome = holding AND active;
      SetPredicateFlags{PL}(active, outcome, width);
      P{PL}(d) = outcome;
  end;

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
    let (d, g, n) = (UInt(Pd), UInt(Pg), UInt(Zn));

  // There is no "less" between like vectors: its aliases swap them.
  page cmpeq_p_p_zz: CMP<cc> (vectors)
    summary Compare the active lanes of two vectors.
    bits 00100100 size:2 0 Zm:5 signed 0 eq Pg:3 Zn:5 ne Pd:4
    encoding cmphs_p_p_zz_ where signed=0 eq=0 ne=0: CMPHS <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
      alias cmpls_p_p_zz__cmphs_p_p_zz_: CMPLS <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
        when FALSE
    encoding cmphi_p_p_zz_ where signed=0 eq=0 ne=1: CMPHI <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
      alias cmplo_p_p_zz__cmphi_p_p_zz_: CMPLO <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
        when FALSE
    encoding cmpge_p_p_zz_ where signed=1 eq=0 ne=0: CMPGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
      alias cmple_p_p_zz__cmpge_p_p_zz_: CMPLE <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
        when FALSE
    encoding cmpgt_p_p_zz_ where signed=1 eq=0 ne=1: CMPGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
      alias cmplt_p_p_zz__cmpgt_p_p_zz_: CMPLT <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
        when FALSE
    encoding cmpeq_p_p_zz_ where signed=1 eq=1 ne=0: CMPEQ <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding cmpne_p_p_zz_ where signed=1 eq=1 ne=1: CMPNE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let others = Z{VL}(UInt(Zm));
      CompareIntegerLanes{VL, width, width}(eq :: '0' :: ne, signed == '1', d, g, n, others);

  page cmpeq_p_p_zw: CMP<cc> (with doublewords)
    summary Compare active lanes with the doublewords that lie beside them in another vector.
    bits 00100100 size:2 0 Zm:5 U ordered lt Pg:3 Zn:5 ne Pd:4
    class where ordered=0 U=0 lt=1
      encoding cmpeq_p_p_zw_ where ne=0: CMPEQ <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmpne_p_p_zw_ where ne=1: CMPNE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
    class where ordered=1
      encoding cmpge_p_p_zw_ where U=0 lt=0 ne=0: CMPGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmpgt_p_p_zw_ where U=0 lt=0 ne=1: CMPGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmplt_p_p_zw_ where U=0 lt=1 ne=0: CMPLT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmple_p_p_zw_ where U=0 lt=1 ne=1: CMPLE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmphs_p_p_zw_ where U=1 lt=0 ne=0: CMPHS <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmphi_p_p_zw_ where U=1 lt=0 ne=1: CMPHI <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmplo_p_p_zw_ where U=1 lt=1 ne=0: CMPLO <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
      encoding cmpls_p_p_zw_ where U=1 lt=1 ne=1: CMPLS <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.D
    decode
      if width == 64 then Undefined(); end;
      let relation = (if ordered == '1' then '0' :: lt else '10') :: ne;
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      CompareIntegerLanes{VL, width, 64}(relation, U == '0', d, g, n, Z{VL}(UInt(Zm)));

  page cmpeq_p_p_zi: CMP<cc> (with a constant)
    summary Compare active lanes with a constant.
    class
      bits 0010010 signed=1 size:2 0 imm5:5 eq 0 lt Pg:3 Zn:5 ne Pd:4
      <imm> number SInt(imm5)
      encoding cmpge_p_p_zi_ where eq=0 lt=0 ne=0: CMPGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmpgt_p_p_zi_ where eq=0 lt=0 ne=1: CMPGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmplt_p_p_zi_ where eq=0 lt=1 ne=0: CMPLT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmple_p_p_zi_ where eq=0 lt=1 ne=1: CMPLE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmpeq_p_p_zi_ where eq=1 lt=0 ne=0: CMPEQ <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmpne_p_p_zi_ where eq=1 lt=0 ne=1: CMPNE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      decode
        let (relation, imm) = (eq :: lt :: ne, SignExtend{width}(imm5));
    class
      bits 0010010 signed=0 size:2 1 imm7:7 lt Pg:3 Zn:5 ne Pd:4
      <imm> number imm7
      encoding cmphs_p_p_zi_ where lt=0 ne=0: CMPHS <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmphi_p_p_zi_ where lt=0 ne=1: CMPHI <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmplo_p_p_zi_ where lt=1 ne=0: CMPLO <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      encoding cmpls_p_p_zi_ where lt=1 ne=1: CMPLS <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #<imm>
      decode
        let (relation, imm) = ('0' :: lt :: ne, ZeroExtend{width}(imm7));
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      CompareIntegerLanes{VL, width, width}(relation, signed == '1', d, g, n, Replicate{VL}(imm));
