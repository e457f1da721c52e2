aslgen 1

// Filling a vector with one value, or with a series. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<R> table size { 11 X, xx W }

library
  func FillVector{size}(d : integer, first : bits(size), step : bits(size))
  begin
      CheckSVEEnabled();
      let VL = CurrentVL();
      var vector : bits(VL);
      var next = first;
      for lane = 0 to (VL DIV size) - 1 do
          vector[lane*:size] = next;
          next = next + step;
      end;
      Z{VL}(d) = vector;
  end;

class
  <imm> number SInt(imm5)
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  page index_z_ii: INDEX (immediates)
    summary Count from a constant, in steps of a constant.
    bits 00000100 size:2 1 imm5b:5 010000 imm5:5 Zd:5
    <step> number SInt(imm5b)
    encoding index_z_ii_: INDEX <Zd>.<T>, #<imm>, #<step>
    operation
      FillVector{width}(UInt(Zd), SignExtend{width}(imm5), SignExtend{width}(imm5b));
  page index_z_ri: INDEX (scalar, immediate)
    summary Count from a register, in steps of a constant.
    bits 00000100 size:2 1 imm5:5 010001 Rn:5 Zd:5
    encoding index_z_ri_: INDEX <Zd>.<T>, <R><n>, #<imm>
    operation
      FillVector{width}(UInt(Zd), X{width}(UInt(Rn)), SignExtend{width}(imm5));
  page index_z_ir: INDEX (immediate, scalar)
    summary Count from a constant, in steps of a register.
    bits 00000100 size:2 1 Rm:5 010010 imm5:5 Zd:5
    encoding index_z_ir_: INDEX <Zd>.<T>, #<imm>, <R><m>
    operation
      FillVector{width}(UInt(Zd), SignExtend{width}(imm5), X{width}(UInt(Rm)));
  page index_z_rr: INDEX (scalars)
    summary Count from a register, in steps of a register.
    bits 00000100 size:2 1 Rm:5 010011 Rn:5 Zd:5
    encoding index_z_rr_: INDEX <Zd>.<T>, <R><n>, <R><m>
    operation
      FillVector{width}(UInt(Zd), X{width}(UInt(Rn)), X{width}(UInt(Rm)));

  page dup_z_r: DUP (scalar)
    summary Copy a general register, or SP, to every lane.
    bits 00000101 size:2 100000001110 Rn:5 Zd:5
    <n|SP> r|sp Rn
    encoding dup_z_r_: DUP <Zd>.<T>, <R><n|SP>
      alias mov_z_r__dup_z_r_: MOV <Zd>.<T>, <R><n|SP>
    operation
      FillVector{width}(UInt(Zd), XOrSP{width}(UInt(Rn)), Zeros{width});

  page dup_z_i: DUP (immediate)
    summary Copy a signed byte, optionally times 256, to every lane.
    bits 00100101 size:2 11100011 sh imm8:8 Zd:5
    // The text gives a lane's bits, and so names the shift only where they cannot show it.
    <imm> hex (SInt(imm8) << (8 * UInt(sh))) MOD (1 << (8 << UInt(size)))
    <shift> number if IsZero(imm8) then 8 * UInt(sh) else 0 default 0
    encoding dup_z_i_: DUP <Zd>.<T>, #<imm>{, LSL #<shift>}
      alias mov_z_i__dup_z_i_: MOV <Zd>.<T>, #<imm>{, LSL #<shift>}
      alias fmov_z_0__dup_z_i_ where size!=00 sh=0 imm8=00000000: FMOV <Zd>.<T>, #0.0
        when FALSE
    decode
      if size == '00' && sh == '1' then Undefined(); end;
    operation
      FillVector{width}(UInt(Zd), LSL(SignExtend{width}(imm8), 8 * UInt(sh)), Zeros{width});

// The lowest set bit of `imm2 :: tsz` gives the lane's size, and the bits above it give its number.
page dup_z_zi: DUP (indexed)
  summary Copy one lane to every lane. A lane beyond the end of the vector is zero.
  bits 00000101 imm2:2 1 tsz:5 001000 Zn:5 Zd:5
  <T> table tsz { xxxx1 B, xxx10 H, xx100 S, x1000 D, 10000 Q }
  <lane> decimal UInt(imm2 :: tsz) >> (LowestSetBit(tsz) + 1)
  <n> decimal Zn
  encoding dup_z_zi_: DUP <Zd>.<T>, <Zn>.<T>[<lane>]
    alias mov_z_v__dup_z_zi_ where imm2=00: MOV <Zd>.<T>, <T><n>
      when BitCount(tsz) == 1
    alias mov_z_zi__dup_z_zi_: MOV <Zd>.<T>, <Zn>.<T>[<lane>]
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    if IsZero(tsz) then Undefined(); end;
    let scale = LowestSetBit(tsz) as integer{0..4};
    let width = 8 << scale;
    let lane = UInt(imm2 :: tsz) >> (scale + 1);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let value = if lane * width < VL then Z{VL}(UInt(Zn))[lane*:width] else Zeros{width};
    Z{VL}(UInt(Zd)) = Replicate{VL}(value);
