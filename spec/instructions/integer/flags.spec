aslgen 1

// Direct changes to the flags, for code that is translated from other architectures.

class
  bits 1101010100000 000 0100 CRm=(0000) op2:3 11111

  page cfinv where op2=000: CFINV
    summary Invert the carry.
    features FEAT_FlagM
    encoding CFINV_M_pstate: CFINV
    decode
      Needs(FEAT_FlagM);
    operation
      PSTATE.C = NOT PSTATE.C;

  // A comparison of floats has four results, which other machines write in Z and C alone.
  //
  //            less  equal  greater  unordered
  //   ours     1000  0110   0010     0011
  //   foreign  0000  0110   0010     0100
  class
    features FEAT_FlagM2
    decode
      Needs(FEAT_FlagM2);

    page axflag where op2=010: AXFLAG
      summary Turn the flags of a floating-point comparison into the foreign form.
      encoding AXFLAG_M_pstate: AXFLAG
      operation
        let unordered = PSTATE.V;
        PSTATE.[N,Z,C,V] = '0' :: (PSTATE.Z OR unordered) :: (PSTATE.C AND NOT unordered) :: '0';
    page xaflag where op2=001: XAFLAG
      summary Turn the flags of a floating-point comparison back from the foreign form.
      encoding XAFLAG_M_pstate: XAFLAG
      operation
        case PSTATE.[Z,C] of
            when '00' => PSTATE.[N,Z,C,V] = '1000';
            when '11' => PSTATE.[N,Z,C,V] = '0110';
            when '01' => PSTATE.[N,Z,C,V] = '0010';
            when '10' => PSTATE.[N,Z,C,V] = '0011';
        end;

class
  features FEAT_FlagM
  decode
    Needs(FEAT_FlagM);

  page rmif: RMIF
    summary Copy some of four neighbouring bits of a register to the flags.
    bits 10111010000 imm6:6 00001 Rn:5 0 mask:4
    <shift> number imm6
    <mask> number mask
    encoding RMIF_only_rmif: RMIF <Xn>, #<shift>, #<mask>
    operation
      let rotated = ROR(X{64}(UInt(Rn)), UInt(imm6));
      if mask[3] == '1' then PSTATE.N = rotated[3]; end;
      if mask[2] == '1' then PSTATE.Z = rotated[2]; end;
      if mask[1] == '1' then PSTATE.C = rotated[1]; end;
      if mask[0] == '1' then PSTATE.V = rotated[0]; end;
  page setf: SETF8, SETF16
    summary Set N, Z and V as if a register held the result of narrower arithmetic.
    bits 00111010000 000000 sz 0010 Rn:5 01101
    encoding SETF8_only_setf where sz=0: SETF8 <Wn>
    encoding SETF16_only_setf where sz=1: SETF16 <Wn>
    operation
      let width = 8 << UInt(sz);
      let value = X{32}(UInt(Rn));
      PSTATE.N = value[width-1];
      PSTATE.Z = IsZeroBit(value[width-1:0]);
      PSTATE.V = value[width] XOR value[width-1];
