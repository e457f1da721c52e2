aslgen 1

// Logic on whole vectors, where lanes make no difference.

features FEAT_SVE || FEAT_SME

library
  // Whether DUP can make these bits: for some size of lane they repeat a signed byte, or one that
  // is multiplied by 256.
  func FitsScalableDup(value : bits(64)) => boolean
  begin
      return (RepeatsShortConstant{8}(value) || RepeatsShortConstant{16}(value) ||
              RepeatsShortConstant{32}(value) || RepeatsShortConstant{64}(value));
  end;

  func RepeatsShortConstant{size}(value : bits(64)) => boolean
  begin
      let number = SInt(value[0+:size]);
      let fits = number IN {-128..127} || (number IN {-32768..32767} && IsZero(value[7:0]));
      return fits && value == Replicate{64}(value[0+:size]);
  end;

class
  bits 00000100 opc:2 1 Zm:5 001100 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    case opc of
        when '00' => Z{VL}(UInt(Zd)) = first AND second;
        when '01' => Z{VL}(UInt(Zd)) = first OR second;
        when '10' => Z{VL}(UInt(Zd)) = first XOR second;
        when '11' => Z{VL}(UInt(Zd)) = first AND NOT second;
    end;

  page and_z_zz where opc=00: AND (whole vectors)
    summary Keep the bits that both vectors have.
    encoding and_z_zz_: AND <Zd>.D, <Zn>.D, <Zm>.D
  page orr_z_zz where opc=01: ORR (whole vectors)
    summary Keep the bits that either vector has.
    encoding orr_z_zz_: ORR <Zd>.D, <Zn>.D, <Zm>.D
      alias mov_z_z__orr_z_zz_: MOV <Zd>.D, <Zn>.D
        when Zn == Zm
  page eor_z_zz where opc=10: EOR (whole vectors)
    summary Keep the bits in which two vectors differ.
    encoding eor_z_zz_: EOR <Zd>.D, <Zn>.D, <Zm>.D
  page bic_z_zz where opc=11: BIC (whole vectors)
    summary Keep the bits that only the first vector has.
    encoding bic_z_zz_: BIC <Zd>.D, <Zn>.D, <Zm>.D

// `imm13` is a logical immediate. The text takes its period for the lane's size. The aliases that
// invert it are only for assemblers.
class
  <T> table imm13[12] :: imm13[5:3] { 1xxx D, 00xx S, 010x H, 011x B }
  <const> bitmask imm13
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    if RunLength(imm13[12], imm13[5:0]) == RunPeriod(imm13[12], imm13[5:0]) then Undefined(); end;
    let mask = RepeatedRun{64}(imm13[12], imm13[11:6], imm13[5:0]);

  class
    bits 00000101 opc:2 0000 imm13:13 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV 64) - 1 do
          vector[lane*:64] = ScalableArithmetic{64}(UInt('110' :: opc), vector[lane*:64], mask);
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page orr_z_zi where opc=00: ORR (constant)
      summary Set the bits of a repeating pattern.
      encoding orr_z_zi_: ORR <Zdn>.<T>, <Zdn>.<T>, #<const>
        alias orn_z_zi__orr_z_zi_: ORN <Zdn>.<T>, <Zdn>.<T>, #<const>
          when FALSE
    page eor_z_zi where opc=01: EOR (constant)
      summary Flip the bits of a repeating pattern.
      encoding eor_z_zi_: EOR <Zdn>.<T>, <Zdn>.<T>, #<const>
        alias eon_z_zi__eor_z_zi_: EON <Zdn>.<T>, <Zdn>.<T>, #<const>
          when FALSE
    page and_z_zi where opc=10: AND (constant)
      summary Keep the bits of a repeating pattern.
      encoding and_z_zi_: AND <Zdn>.<T>, <Zdn>.<T>, #<const>
        alias bic_z_zi__and_z_zi_: BIC <Zdn>.<T>, <Zdn>.<T>, #<const>
          when FALSE

  page dupm_z_i: DUPM
    summary Fill a vector with a repeating pattern of bits.
    bits 00000101 11 0000 imm13:13 Zd:5
    encoding dupm_z_i_: DUPM <Zd>.<T>, #<const>
      alias mov_z_m__dupm_z_i_: MOV <Zd>.<T>, #<const>
        when !FitsScalableDup(RepeatedRun{64}(imm13[12], imm13[11:6], imm13[5:0]))
    operation
      FillVector{64}(UInt(Zd), mask, Zeros{64});
