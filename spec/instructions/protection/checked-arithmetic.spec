aslgen 1

// Arithmetic on a pointer. With checks on, the platform spoils a result whose top byte changed.

features FEAT_CPA

class
  bits 1 op 011010000 Rm:5 001 imm3:3 Rn:5 Rd:5
  <amount> number imm3 default 0
  decode
    Needs(FEAT_CPA);
  operation
    let pointer = XOrSP{64}(UInt(Rn));
    let moved = SumOrDifference{64}(pointer, LSL(X{64}(UInt(Rm)), UInt(imm3)), op == '1', FALSE);
    XOrSP{64}(UInt(Rd)) = PointerAddCheck(moved, pointer);

  page addpt where op=0: ADDPT
    summary Add a scaled index to a pointer.
    encoding ADDPT_64_addsub_pt: ADDPT <Xd|SP>, <Xn|SP>, <Xm>{, LSL #<amount>}
  page subpt where op=1: SUBPT
    summary Subtract a scaled index from a pointer.
    encoding SUBPT_64_addsub_pt: SUBPT <Xd|SP>, <Xn|SP>, <Xm>{, LSL #<amount>}

class
  bits 10011011011 Rm:5 o0 Ra:5 Rn:5 Rd:5
  <Xa> x Ra
  decode
    Needs(FEAT_CPA);
  operation
    let pointer = X{64}(UInt(Ra));
    let product = SInt(X{64}(UInt(Rn))) * SInt(X{64}(UInt(Rm)));
    let moved = SumOrDifference{64}(pointer, product[63:0], o0 == '1', FALSE);
    X{64}(UInt(Rd)) = PointerMultiplyAddCheck(moved, pointer, SInt(product[63:0]) != product);

  page maddpt where o0=0: MADDPT
    summary Add a signed product to a pointer.
    encoding MADDPT_64A_dp_3src: MADDPT <Xd>, <Xn>, <Xm>, <Xa>
  page msubpt where o0=1: MSUBPT
    summary Subtract a signed product from a pointer.
    encoding MSUBPT_64A_dp_3src: MSUBPT <Xd>, <Xn>, <Xm>, <Xa>
