aslgen 1

// Multiplication and division. `o0` subtracts the product, and `U` makes the factors unsigned.

<Wa> w Ra
<Xa> x Ra

class
  bits sf 0011011000 Rm:5 o0 Ra:5 Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    let product = (UInt(X{width}(UInt(Rn))) * UInt(X{width}(UInt(Rm))))[width-1:0];
    X{width}(UInt(Rd)) = SumOrDifference{width}(X{width}(UInt(Ra)), product, o0 == '1', FALSE);

  page madd where o0=0: MADD
    summary Add a product to a register.
    encoding MADD_32A_dp_3src where sf=0: MADD <Wd>, <Wn>, <Wm>, <Wa>
      alias MUL_MADD_32A_dp_3src where Ra=11111: MUL <Wd>, <Wn>, <Wm>
    encoding MADD_64A_dp_3src where sf=1: MADD <Xd>, <Xn>, <Xm>, <Xa>
      alias MUL_MADD_64A_dp_3src where Ra=11111: MUL <Xd>, <Xn>, <Xm>
  page msub where o0=1: MSUB
    summary Subtract a product from a register.
    encoding MSUB_32A_dp_3src where sf=0: MSUB <Wd>, <Wn>, <Wm>, <Wa>
      alias MNEG_MSUB_32A_dp_3src where Ra=11111: MNEG <Wd>, <Wn>, <Wm>
    encoding MSUB_64A_dp_3src where sf=1: MSUB <Xd>, <Xn>, <Xm>, <Xa>
      alias MNEG_MSUB_64A_dp_3src where Ra=11111: MNEG <Xd>, <Xn>, <Xm>

class
  bits 10011011 U 01 Rm:5 o0 Ra:5 Rn:5 Rd:5
  operation
    let product = NumberOf{32}(X{32}(UInt(Rn)), U == '0') * NumberOf{32}(X{32}(UInt(Rm)), U == '0');
    X{64}(UInt(Rd)) = SumOrDifference{64}(X{64}(UInt(Ra)), product[63:0], o0 == '1', FALSE);

  page smaddl where U=0 o0=0: SMADDL
    summary Add the whole product of two signed words to a register.
    encoding SMADDL_64WA_dp_3src: SMADDL <Xd>, <Wn>, <Wm>, <Xa>
      alias SMULL_SMADDL_64WA_dp_3src where Ra=11111: SMULL <Xd>, <Wn>, <Wm>
  page smsubl where U=0 o0=1: SMSUBL
    summary Subtract the whole product of two signed words from a register.
    encoding SMSUBL_64WA_dp_3src: SMSUBL <Xd>, <Wn>, <Wm>, <Xa>
      alias SMNEGL_SMSUBL_64WA_dp_3src where Ra=11111: SMNEGL <Xd>, <Wn>, <Wm>
  page umaddl where U=1 o0=0: UMADDL
    summary Add the whole product of two unsigned words to a register.
    encoding UMADDL_64WA_dp_3src: UMADDL <Xd>, <Wn>, <Wm>, <Xa>
      alias UMULL_UMADDL_64WA_dp_3src where Ra=11111: UMULL <Xd>, <Wn>, <Wm>
  page umsubl where U=1 o0=1: UMSUBL
    summary Subtract the whole product of two unsigned words from a register.
    encoding UMSUBL_64WA_dp_3src: UMSUBL <Xd>, <Wn>, <Wm>, <Xa>
      alias UMNEGL_UMSUBL_64WA_dp_3src where Ra=11111: UMNEGL <Xd>, <Wn>, <Wm>

class
  bits 10011011 U 10 Rm:5 0 Ra=(11111) Rn:5 Rd:5
  operation
    let product = NumberOf{64}(X{64}(UInt(Rn)), U == '0') * NumberOf{64}(X{64}(UInt(Rm)), U == '0');
    X{64}(UInt(Rd)) = product[64+:64];

  page smulh where U=0: SMULH
    summary The upper half of a signed 128-bit product.
    encoding SMULH_64_dp_3src: SMULH <Xd>, <Xn>, <Xm>
  page umulh where U=1: UMULH
    summary The upper half of an unsigned 128-bit product.
    encoding UMULH_64_dp_3src: UMULH <Xd>, <Xn>, <Xm>

// Quotients round toward zero. Nothing traps: dividing by zero gives zero, and an overflow wraps.
class
  bits sf 0011010110 Rm:5 00001 o1 Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    let above = NumberOf{width}(X{width}(UInt(Rn)), o1 == '1');
    let below = NumberOf{width}(X{width}(UInt(Rm)), o1 == '1');
    let magnitude = if below == 0 then 0 else Abs(above) DIVRM Abs(below);
    let quotient = if (above < 0) == (below < 0) then magnitude else -magnitude;
    X{width}(UInt(Rd)) = quotient[width-1:0];

  page udiv where o1=0: UDIV
    summary Divide unsigned numbers.
    encoding UDIV_32_dp_2src where sf=0: UDIV <Wd>, <Wn>, <Wm>
    encoding UDIV_64_dp_2src where sf=1: UDIV <Xd>, <Xn>, <Xm>
  page sdiv where o1=1: SDIV
    summary Divide signed numbers.
    encoding SDIV_32_dp_2src where sf=0: SDIV <Wd>, <Wn>, <Wm>
    encoding SDIV_64_dp_2src where sf=1: SDIV <Xd>, <Xn>, <Xm>
