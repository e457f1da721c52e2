aslgen 1

// Maximum, minimum and magnitude. `least` picks the minimum, and `U` compares unsigned numbers.

features FEAT_CSSC

library
  func ExtremeOf{width}(a : bits(width), b : bits(width), least : bit, U : bit) => bits(width)
  begin
      let isLess = NumberOf{width}(a, U == '0') < NumberOf{width}(b, U == '0');
      return if isLess == (least == '1') then a else b;
  end;

class
  bits sf 0011010110 Rm:5 0110 least U Rn:5 Rd:5
  decode
    Needs(FEAT_CSSC);
    let width = 32 << UInt(sf);
  operation
    X{width}(UInt(Rd)) = ExtremeOf{width}(X{width}(UInt(Rn)), X{width}(UInt(Rm)), least, U);

  page smax_reg where least=0 U=0: SMAX (register)
    summary The greater of two signed registers.
    encoding SMAX_32_dp_2src where sf=0: SMAX <Wd>, <Wn>, <Wm>
    encoding SMAX_64_dp_2src where sf=1: SMAX <Xd>, <Xn>, <Xm>
  page umax_reg where least=0 U=1: UMAX (register)
    summary The greater of two unsigned registers.
    encoding UMAX_32_dp_2src where sf=0: UMAX <Wd>, <Wn>, <Wm>
    encoding UMAX_64_dp_2src where sf=1: UMAX <Xd>, <Xn>, <Xm>
  page smin_reg where least=1 U=0: SMIN (register)
    summary The lesser of two signed registers.
    encoding SMIN_32_dp_2src where sf=0: SMIN <Wd>, <Wn>, <Wm>
    encoding SMIN_64_dp_2src where sf=1: SMIN <Xd>, <Xn>, <Xm>
  page umin_reg where least=1 U=1: UMIN (register)
    summary The lesser of two unsigned registers.
    encoding UMIN_32_dp_2src where sf=0: UMIN <Wd>, <Wn>, <Wm>
    encoding UMIN_64_dp_2src where sf=1: UMIN <Xd>, <Xn>, <Xm>

class
  bits sf 001000111 00 least U imm8:8 Rn:5 Rd:5
  <simm> number SInt(imm8)
  <uimm> number imm8
  decode
    Needs(FEAT_CSSC);
    let width = 32 << UInt(sf);
    let bound = NumberOf{8}(imm8, U == '0')[width-1:0];
  operation
    X{width}(UInt(Rd)) = ExtremeOf{width}(X{width}(UInt(Rn)), bound, least, U);

  page smax_imm where least=0 U=0: SMAX (immediate)
    summary The greater of a register and a signed byte.
    encoding SMAX_32_minmax_imm where sf=0: SMAX <Wd>, <Wn>, #<simm>
    encoding SMAX_64_minmax_imm where sf=1: SMAX <Xd>, <Xn>, #<simm>
  page umax_imm where least=0 U=1: UMAX (immediate)
    summary The greater of a register and an unsigned byte.
    encoding UMAX_32U_minmax_imm where sf=0: UMAX <Wd>, <Wn>, #<uimm>
    encoding UMAX_64U_minmax_imm where sf=1: UMAX <Xd>, <Xn>, #<uimm>
  page smin_imm where least=1 U=0: SMIN (immediate)
    summary The lesser of a register and a signed byte.
    encoding SMIN_32_minmax_imm where sf=0: SMIN <Wd>, <Wn>, #<simm>
    encoding SMIN_64_minmax_imm where sf=1: SMIN <Xd>, <Xn>, #<simm>
  page umin_imm where least=1 U=1: UMIN (immediate)
    summary The lesser of a register and an unsigned byte.
    encoding UMIN_32U_minmax_imm where sf=0: UMIN <Wd>, <Wn>, #<uimm>
    encoding UMIN_64U_minmax_imm where sf=1: UMIN <Xd>, <Xn>, #<uimm>

page abs: ABS
  summary Drop a register's sign. The most negative number stays as it is.
  bits sf 1011010110 00000 001000 Rn:5 Rd:5
  encoding ABS_32_dp_1src where sf=0: ABS <Wd>, <Wn>
  encoding ABS_64_dp_1src where sf=1: ABS <Xd>, <Xn>
  decode
    Needs(FEAT_CSSC);
    let width = 32 << UInt(sf);
  operation
    let value = X{width}(UInt(Rn));
    X{width}(UInt(Rd)) = if SInt(value) < 0 then Zeros{width} - value else value;
