aslgen 1

// Moves of one floating-point value, bit for bit. A write clears the rest of the register.

features FEAT_FP

<Hd> h Rd
<Sd> s Rd
<Hn> h Rn
<Sn> s Rn

library
  // `ftype` 10 is the upper doubleword.
  func FloatWidth(ftype : bits(2)) => integer{16..64}
  begin
      return if ftype == '11' then 16 elsif ftype == '00' then 32 else 64;
  end;

class
  decode
    Needs(FEAT_FP);
    if ftype == '11' then Needs(FEAT_FP16); end;
    let width = FloatWidth(ftype);

  page fmov_float: FMOV (register)
    summary Copy a value between SIMD&FP registers.
    bits 00011110 ftype:2 100000010000 Rn:5 Rd:5
    encoding FMOV_H_floatdp1 where ftype=11: FMOV <Hd>, <Hn>
      features FEAT_FP16
    encoding FMOV_S_floatdp1 where ftype=00: FMOV <Sd>, <Sn>
    encoding FMOV_D_floatdp1 where ftype=01: FMOV <Dd>, <Dn>
    operation
      V{width}(UInt(Rd)) = V{width}(UInt(Rn));

  page fmov_float_imm: FMOV (scalar, immediate)
    summary Set a SIMD&FP register to a short floating-point constant.
    bits 00011110 ftype:2 1 imm8:8 10000000 Rd:5
    <imm> float imm8
    encoding FMOV_H_floatimm where ftype=11: FMOV <Hd>, #<imm>
      features FEAT_FP16
    encoding FMOV_S_floatimm where ftype=00: FMOV <Sd>, #<imm>
    encoding FMOV_D_floatimm where ftype=01: FMOV <Dd>, #<imm>
    operation
      V{width}(UInt(Rd)) = ShortFloat{width}(imm8);

  page fmov_float_gen: FMOV (general)
    summary Copy bits between a general register and a SIMD&FP register.
    bits sf 0011110 ftype:2 10 upper 11 inward 000000 Rn:5 Rd:5
    class where upper=0 ftype=11
      features FEAT_FP16
      encoding FMOV_32H_float2int where sf=0 inward=0: FMOV <Wd>, <Hn>
      encoding FMOV_H32_float2int where sf=0 inward=1: FMOV <Hd>, <Wn>
      encoding FMOV_64H_float2int where sf=1 inward=0: FMOV <Xd>, <Hn>
      encoding FMOV_H64_float2int where sf=1 inward=1: FMOV <Hd>, <Xn>
    class where upper=0
      encoding FMOV_32S_float2int where sf=0 ftype=00 inward=0: FMOV <Wd>, <Sn>
      encoding FMOV_S32_float2int where sf=0 ftype=00 inward=1: FMOV <Sd>, <Wn>
      encoding FMOV_64D_float2int where sf=1 ftype=01 inward=0: FMOV <Xd>, <Dn>
      encoding FMOV_D64_float2int where sf=1 ftype=01 inward=1: FMOV <Dd>, <Xn>
    class where upper=1 sf=1 ftype=10
      encoding FMOV_64VX_float2int where inward=0: FMOV <Xd>, <Vn>.D[1]
      encoding FMOV_V64I_float2int where inward=1: FMOV <Vd>.D[1], <Xn>
    operation
      if inward == '1' then
          Vpart{width}(UInt(Rd), UInt(upper)) = X{width}(UInt(Rn));
      else
          X{width}(UInt(Rd)) = Vpart{width}(UInt(Rn), UInt(upper));
      end;
