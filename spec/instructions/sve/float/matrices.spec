aslgen 1

// Products of small matrices. Each four lanes of Zda are a matrix of two by two, to which is added
// the product of the two rows of Zn and the two columns of Zm that lie in the same bits.

// Without `wide` the factors are bytes. A matrix of doubles needs 256 bits, and what is left after
// the last whole one is zero.
class
  bits 01100100 opc:2 1 Zm:5 11100 wide Zn:5 Zda:5
  decode
    let width = if opc == '11' then 64 else if opc == '01' && wide == '0' then 16 else 32;
  operation
    if wide == '0' then CheckFPMREnabled(); end;
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    if width == 64 && VL < 256 then Undefined(); end;
    let (addends, rows, columns) = (Z{VL}(UInt(Zda)), Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Zeros{VL};
    for lane = 0 to 4 * (VL DIVRM (4 * width)) - 1 do
        let x = rows[(lane DIVRM 2)*:(2 * width)];
        let y = columns[(2 * (lane DIVRM 4) + (lane MOD 2))*:(2 * width)];
        if wide == '0' then
            vector[lane*:width] = AddByteProducts{width, 2 * width}(addends[lane*:width], x, y);
        elsif opc == '01' then
            let partial = AddPairProducts(TRUE, addends[lane*:32], x[0*:32], y[0*:32]);
            vector[lane*:32] = AddPairProducts(TRUE, partial, x[1*:32], y[1*:32]);
        else
            vector[lane*:width] = AddRoundedProducts{width}(addends[lane*:width], x, y);
        end;
    end;
    Z{VL}(UInt(Zda)) = vector;

  page fmmla_z_zzz where wide=1: FMMLA (singles and doubles)
    summary Add products of matrices of singles or of doubles, rounding at each step.
    encoding fmmla_z_zzz_s where opc=10: FMMLA <Zda>.S, <Zn>.S, <Zm>.S
      features FEAT_F32MM
      decode Needs(FEAT_F32MM);
    encoding fmmla_z_zzz_d where opc=11: FMMLA <Zda>.D, <Zn>.D, <Zm>.D
      features FEAT_F64MM
      decode Needs(FEAT_F64MM);
  page bfmmla_z_zzz where wide=1 opc=01: BFMMLA
    summary In each segment, add a product of matrices of BFloat16 to singles.
    features FEAT_SVE && FEAT_BF16
    encoding bfmmla_z_zzz_: BFMMLA <Zda>.S, <Zn>.H, <Zm>.H
    decode
      Needs(FEAT_SVE);
      Needs(FEAT_BF16);
  page fmmla_z16_zz8z8 where wide=0 opc=01: FMMLA (bytes to halves)
    summary In each segment, add two products of matrices of 8-bit numbers to halves.
    features FEAT_SVE2 && FEAT_F8F16MM
    encoding fmmla_z16_zz8z8_: FMMLA <Zda>.H, <Zn>.B, <Zm>.B
    decode
      Needs(FEAT_SVE2);
      Needs(FEAT_F8F16MM);
  page fmmla_z32_zz8z8 where wide=0 opc=00: FMMLA (bytes to singles)
    summary In each segment, add a product of matrices of 8-bit numbers to singles.
    features FEAT_SVE2 && FEAT_F8F32MM
    encoding fmmla_z32_zz8z8_: FMMLA <Zda>.S, <Zn>.B, <Zm>.B
    decode
      Needs(FEAT_SVE2);
      Needs(FEAT_F8F32MM);
