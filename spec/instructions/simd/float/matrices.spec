aslgen 1

// Products of small matrices. Each four lanes of Vd are a matrix of two by two, to which is added
// the product of the two rows of Vn and the two columns of Vm that lie in the same bits.

library
  // Adds the dot product of two pairs, with each product and each sum rounded.
  func AddRoundedProducts{width}(addend : bits(width), x : bits(2 * width),
                                 y : bits(2 * width)) => bits(width)
  begin
      let low = FPMul{width}(x[0*:width], y[0*:width], FPCR());
      let high = FPMul{width}(x[1*:width], y[1*:width], FPCR());
      return FPAdd{width}(addend, FPAdd{width}(low, high, FPCR()), FPCR());
  end;

class
  bits 01 U 01110 size:2 0 Rm:5 111011 Rn:5 Rd:5
  decode
    let width = if size[1] == size[0] then 16 else 32;
  operation
    if U == '1' && size[0] == '0' then CheckFPMREnabled(); end;
    AArch64_CheckFPAdvSIMDEnabled();
    let (rows, columns) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = V{128}(UInt(Rd));
    for lane = 0 to (128 DIV width) - 1 do
        let x = rows[(lane DIVRM 2)*:(2 * width)];
        let y = columns[(2 * (lane DIVRM 4) + (lane MOD 2))*:(2 * width)];
        case U :: size of
            when '0 11' =>
                vector[lane*:16] = AddRoundedProducts{16}(vector[lane*:16], x[31:0], y[31:0]);
            when '0 01' =>
                let low = FPDot(x[0*:16], x[1*:16], y[0*:16], y[1*:16], FPCR(), FALSE, TRUE);
                let high = FPDot(x[2*:16], x[3*:16], y[2*:16], y[3*:16], FPCR(), FALSE, TRUE);
                let dot = FPAdd{32}(low, high, FPCR());
                vector[lane*:32] = FPAdd{32}(vector[lane*:32], dot, FPCR());
            when '1 01' =>
                let partial = AddPairProducts(TRUE, vector[lane*:32], x[0*:32], y[0*:32]);
                vector[lane*:32] = AddPairProducts(TRUE, partial, x[1*:32], y[1*:32]);
            when '1 x0' =>
                vector[lane*:width] = AddByteProducts{width, 2 * width}(vector[lane*:width], x, y);
        end;
    end;
    V{128}(UInt(Rd)) = vector;

  page fmmla_advsimd_fp16fp16 where U=0 size=11: FMMLA (halves)
    summary Add two products of matrices of halves to halves.
    features FEAT_F16MM
    encoding FMMLA_asimd_FP16FP16: FMMLA <Vd>.8H, <Vn>.8H, <Vm>.8H
    decode
      Needs(FEAT_F16MM);
  page fmmla_advsimd_fp16fp32 where U=0 size=01: FMMLA (halves to singles)
    summary Add a product of matrices of halves to singles.
    features FEAT_F16F32MM
    encoding FMMLA_asimd_FP16FP32: FMMLA <Vd>.4S, <Vn>.8H, <Vm>.8H
    decode
      Needs(FEAT_F16F32MM);
  page bfmmla_advsimd where U=1 size=01: BFMMLA
    summary Add a product of matrices of BFloat16 to singles.
    features FEAT_BF16
    encoding BFMMLA_asimdsame2_E: BFMMLA <Vd>.4S, <Vn>.8H, <Vm>.8H
    decode
      Needs(FEAT_BF16);
  page fmmla_fp8fp16 where U=1 size=00: FMMLA (bytes to halves)
    summary Add two products of matrices of 8-bit numbers to halves.
    features FEAT_F8F16MM
    encoding FMMLA_asimd_FP8FP16: FMMLA <Vd>.8H, <Vn>.16B, <Vm>.16B
    decode
      Needs(FEAT_F8F16MM);
  page fmmla_fp8fp32 where U=1 size=10: FMMLA (bytes to singles)
    summary Add a product of matrices of 8-bit numbers to singles.
    features FEAT_F8F32MM
    encoding FMMLA_asimd_FP8FP32: FMMLA <Vd>.4S, <Vn>.16B, <Vm>.16B
    decode
      Needs(FEAT_F8F32MM);
