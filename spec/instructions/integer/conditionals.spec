aslgen 1

// Choices by the flags, with no branch.

// If the condition fails, the result is the second register: `op` inverts it and `o2` adds one.
// The aliases name the opposite condition, so there are none for AL and NV.
class
  bits sf op 011010100 Rm:5 cond:4 0 o2 Rn:5 Rd:5
  <unless> condition cond XOR '0001' when cond != '111x'
  decode
    let width = 32 << UInt(sf);
  operation
    if Passes(cond) then
        X{width}(UInt(Rd)) = X{width}(UInt(Rn));
    else
        let second = X{width}(UInt(Rm));
        X{width}(UInt(Rd)) = (if op == '1' then NOT second else second) + UInt(o2);
    end;

  page csel where op=0 o2=0: CSEL
    summary Choose one of two registers.
    encoding CSEL_32_condsel where sf=0: CSEL <Wd>, <Wn>, <Wm>, <cond>
    encoding CSEL_64_condsel where sf=1: CSEL <Xd>, <Xn>, <Xm>, <cond>
  page csinc where op=0 o2=1: CSINC
    summary Choose a register, or another plus one.
    encoding CSINC_32_condsel where sf=0: CSINC <Wd>, <Wn>, <Wm>, <cond>
      alias CSET_CSINC_32_condsel where Rm=11111 Rn=11111: CSET <Wd>, <unless>
      alias CINC_CSINC_32_condsel: CINC <Wd>, <Wn>, <unless>
        when Rn == Rm
    encoding CSINC_64_condsel where sf=1: CSINC <Xd>, <Xn>, <Xm>, <cond>
      alias CSET_CSINC_64_condsel where Rm=11111 Rn=11111: CSET <Xd>, <unless>
      alias CINC_CSINC_64_condsel: CINC <Xd>, <Xn>, <unless>
        when Rn == Rm
  page csinv where op=1 o2=0: CSINV
    summary Choose a register, or the inverse of another.
    encoding CSINV_32_condsel where sf=0: CSINV <Wd>, <Wn>, <Wm>, <cond>
      alias CSETM_CSINV_32_condsel where Rm=11111 Rn=11111: CSETM <Wd>, <unless>
      alias CINV_CSINV_32_condsel: CINV <Wd>, <Wn>, <unless>
        when Rn == Rm
    encoding CSINV_64_condsel where sf=1: CSINV <Xd>, <Xn>, <Xm>, <cond>
      alias CSETM_CSINV_64_condsel where Rm=11111 Rn=11111: CSETM <Xd>, <unless>
      alias CINV_CSINV_64_condsel: CINV <Xd>, <Xn>, <unless>
        when Rn == Rm
  page csneg where op=1 o2=1: CSNEG
    summary Choose a register, or the negative of another.
    encoding CSNEG_32_condsel where sf=0: CSNEG <Wd>, <Wn>, <Wm>, <cond>
      alias CNEG_CSNEG_32_condsel: CNEG <Wd>, <Wn>, <unless>
        when Rn == Rm
    encoding CSNEG_64_condsel where sf=1: CSNEG <Xd>, <Xn>, <Xm>, <cond>
      alias CNEG_CSNEG_64_condsel: CNEG <Xd>, <Xn>, <unless>
        when Rn == Rm

// If the condition passes these compare, as CMN and CMP do. If not, the flags become `nzcv`.
library
  func CompareIf{width}(cond : bits(4), nzcv : bits(4), a : bits(width), b : bits(width),
                        subtracts : boolean)
  begin
      if Passes(cond) then
          - = SumOrDifference{width}(a, b, subtracts, TRUE);
      else
          PSTATE.[N,Z,C,V] = nzcv;
      end;
  end;

class
  bits sf op 111010010 Rm:5 cond:4 00 Rn:5 0 nzcv:4
  <nzcv> number nzcv
  decode
    let width = 32 << UInt(sf);
  operation
    CompareIf{width}(cond, nzcv, X{width}(UInt(Rn)), X{width}(UInt(Rm)), op == '1');

  page ccmn_reg where op=0: CCMN (register)
    summary Compare with the negative of a register, if a condition passes.
    encoding CCMN_32_condcmp_reg where sf=0: CCMN <Wn>, <Wm>, #<nzcv>, <cond>
    encoding CCMN_64_condcmp_reg where sf=1: CCMN <Xn>, <Xm>, #<nzcv>, <cond>
  page ccmp_reg where op=1: CCMP (register)
    summary Compare with a register, if a condition passes.
    encoding CCMP_32_condcmp_reg where sf=0: CCMP <Wn>, <Wm>, #<nzcv>, <cond>
    encoding CCMP_64_condcmp_reg where sf=1: CCMP <Xn>, <Xm>, #<nzcv>, <cond>

class
  bits sf op 111010010 imm5:5 cond:4 10 Rn:5 0 nzcv:4
  <nzcv> number nzcv
  <imm> number imm5
  decode
    let width = 32 << UInt(sf);
  operation
    CompareIf{width}(cond, nzcv, X{width}(UInt(Rn)), ZeroExtend{width}(imm5), op == '1');

  page ccmn_imm where op=0: CCMN (immediate)
    summary Compare with the negative of a small constant, if a condition passes.
    encoding CCMN_32_condcmp_imm where sf=0: CCMN <Wn>, #<imm>, #<nzcv>, <cond>
    encoding CCMN_64_condcmp_imm where sf=1: CCMN <Xn>, #<imm>, #<nzcv>, <cond>
  page ccmp_imm where op=1: CCMP (immediate)
    summary Compare with a small constant, if a condition passes.
    encoding CCMP_32_condcmp_imm where sf=0: CCMP <Wn>, #<imm>, #<nzcv>, <cond>
    encoding CCMP_64_condcmp_imm where sf=1: CCMP <Xn>, #<imm>, #<nzcv>, <cond>
