aslgen 1

// Scalar arithmetic. `ftype` is 00 for single precision, 01 for double and 11 for half.

features FEAT_FP

<Ha> h Ra
<Sa> s Ra
<Da> d Ra

class
  decode
    Needs(FEAT_FP);
    if ftype == '11' then Needs(FEAT_FP16); end;
    let width = FloatWidth(ftype);

  class
    bits 00011110 ftype:2 1 Rm:5 opcode:4 10 Rn:5 Rd:5
    operation
      AArch64_CheckFPEnabled();
      let (a, b) = (V{width}(UInt(Rn)), V{width}(UInt(Rm)));
      var value : bits(width);
      case opcode of
          when '0000' => value = FPMul{width}(a, b, FPCR());
          when '0001' => value = FPDiv{width}(a, b, FPCR());
          when '0010' => value = FPAdd{width}(a, b, FPCR());
          when '0011' => value = FPSub{width}(a, b, FPCR());
          when '01xx' => value = FloatExtreme{width}(opcode[0] == '1', opcode[1] == '1', a, b);
          when '1000' => value = FPNeg{width}(FPMul{width}(a, b, FPCR()), FPCR());
      end;
      WriteFloat{width}(UInt(Rd), value, UInt(Rn));

    page fmul_float where opcode=0000: FMUL (scalar)
      summary Multiply.
      encoding FMUL_S_floatdp2 where ftype=00: FMUL <Sd>, <Sn>, <Sm>
      encoding FMUL_D_floatdp2 where ftype=01: FMUL <Dd>, <Dn>, <Dm>
      encoding FMUL_H_floatdp2 where ftype=11: FMUL <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fdiv_float where opcode=0001: FDIV (scalar)
      summary Divide.
      encoding FDIV_S_floatdp2 where ftype=00: FDIV <Sd>, <Sn>, <Sm>
      encoding FDIV_D_floatdp2 where ftype=01: FDIV <Dd>, <Dn>, <Dm>
      encoding FDIV_H_floatdp2 where ftype=11: FDIV <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fadd_float where opcode=0010: FADD (scalar)
      summary Add.
      encoding FADD_S_floatdp2 where ftype=00: FADD <Sd>, <Sn>, <Sm>
      encoding FADD_D_floatdp2 where ftype=01: FADD <Dd>, <Dn>, <Dm>
      encoding FADD_H_floatdp2 where ftype=11: FADD <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fsub_float where opcode=0011: FSUB (scalar)
      summary Subtract.
      encoding FSUB_S_floatdp2 where ftype=00: FSUB <Sd>, <Sn>, <Sm>
      encoding FSUB_D_floatdp2 where ftype=01: FSUB <Dd>, <Dn>, <Dm>
      encoding FSUB_H_floatdp2 where ftype=11: FSUB <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fmax_float where opcode=0100: FMAX (scalar)
      summary Take the greater of two values, or a NaN if either is one.
      encoding FMAX_S_floatdp2 where ftype=00: FMAX <Sd>, <Sn>, <Sm>
      encoding FMAX_D_floatdp2 where ftype=01: FMAX <Dd>, <Dn>, <Dm>
      encoding FMAX_H_floatdp2 where ftype=11: FMAX <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fmin_float where opcode=0101: FMIN (scalar)
      summary Take the lesser of two values, or a NaN if either is one.
      encoding FMIN_S_floatdp2 where ftype=00: FMIN <Sd>, <Sn>, <Sm>
      encoding FMIN_D_floatdp2 where ftype=01: FMIN <Dd>, <Dn>, <Dm>
      encoding FMIN_H_floatdp2 where ftype=11: FMIN <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fmaxnm_float where opcode=0110: FMAXNM (scalar)
      summary Take the greater of two values, passing over a quiet NaN.
      encoding FMAXNM_S_floatdp2 where ftype=00: FMAXNM <Sd>, <Sn>, <Sm>
      encoding FMAXNM_D_floatdp2 where ftype=01: FMAXNM <Dd>, <Dn>, <Dm>
      encoding FMAXNM_H_floatdp2 where ftype=11: FMAXNM <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fminnm_float where opcode=0111: FMINNM (scalar)
      summary Take the lesser of two values, passing over a quiet NaN.
      encoding FMINNM_S_floatdp2 where ftype=00: FMINNM <Sd>, <Sn>, <Sm>
      encoding FMINNM_D_floatdp2 where ftype=01: FMINNM <Dd>, <Dn>, <Dm>
      encoding FMINNM_H_floatdp2 where ftype=11: FMINNM <Hd>, <Hn>, <Hm>
        features FEAT_FP16
    page fnmul_float where opcode=1000: FNMUL (scalar)
      summary Multiply, and negate the rounded product.
      encoding FNMUL_S_floatdp2 where ftype=00: FNMUL <Sd>, <Sn>, <Sm>
      encoding FNMUL_D_floatdp2 where ftype=01: FNMUL <Dd>, <Dn>, <Dm>
      encoding FNMUL_H_floatdp2 where ftype=11: FNMUL <Hd>, <Hn>, <Hm>
        features FEAT_FP16

  // Fused: the product is not rounded. Signs are changed on the way in.
  class
    bits 00011111 ftype:2 negates Rm:5 subtracts Ra:5 Rn:5 Rd:5
    operation
      AArch64_CheckFPEnabled();
      let addend = FloatNegatedIf{width}(negates == '1', V{width}(UInt(Ra)));
      let factor = FloatNegatedIf{width}(negates != subtracts, V{width}(UInt(Rn)));
      let value = FPMulAdd{width}(addend, factor, V{width}(UInt(Rm)), FPCR());
      WriteFloat{width}(UInt(Rd), value, UInt(Ra));

    page fmadd_float where negates=0 subtracts=0: FMADD
      summary Add a product to a value, rounding once.
      encoding FMADD_S_floatdp3 where ftype=00: FMADD <Sd>, <Sn>, <Sm>, <Sa>
      encoding FMADD_D_floatdp3 where ftype=01: FMADD <Dd>, <Dn>, <Dm>, <Da>
      encoding FMADD_H_floatdp3 where ftype=11: FMADD <Hd>, <Hn>, <Hm>, <Ha>
        features FEAT_FP16
    page fmsub_float where negates=0 subtracts=1: FMSUB
      summary Subtract a product from a value, rounding once.
      encoding FMSUB_S_floatdp3 where ftype=00: FMSUB <Sd>, <Sn>, <Sm>, <Sa>
      encoding FMSUB_D_floatdp3 where ftype=01: FMSUB <Dd>, <Dn>, <Dm>, <Da>
      encoding FMSUB_H_floatdp3 where ftype=11: FMSUB <Hd>, <Hn>, <Hm>, <Ha>
        features FEAT_FP16
    page fnmadd_float where negates=1 subtracts=0: FNMADD
      summary Subtract a product from a negated value, rounding once.
      encoding FNMADD_S_floatdp3 where ftype=00: FNMADD <Sd>, <Sn>, <Sm>, <Sa>
      encoding FNMADD_D_floatdp3 where ftype=01: FNMADD <Dd>, <Dn>, <Dm>, <Da>
      encoding FNMADD_H_floatdp3 where ftype=11: FNMADD <Hd>, <Hn>, <Hm>, <Ha>
        features FEAT_FP16
    page fnmsub_float where negates=1 subtracts=1: FNMSUB
      summary Subtract a value from a product, rounding once.
      encoding FNMSUB_S_floatdp3 where ftype=00: FNMSUB <Sd>, <Sn>, <Sm>, <Sa>
      encoding FNMSUB_D_floatdp3 where ftype=01: FNMSUB <Dd>, <Dn>, <Dm>, <Da>
      encoding FNMSUB_H_floatdp3 where ftype=11: FNMSUB <Hd>, <Hn>, <Hm>, <Ha>
        features FEAT_FP16
