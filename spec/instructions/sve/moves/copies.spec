aslgen 1

// Copying into the active lanes of a vector. `size` picks lanes of 8, 16, 32 or 64 bits. With `M`
// inactive lanes keep their values, and otherwise they become zero.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

library
  func SelectLanes{VL}(g : integer, size : integer{8..64}, chosen : bits(VL),
                       others : bits(VL)) => bits(VL)
  begin
      let active = P{VL DIV 8}(g);
      var vector = others;
      for lane = 0 to (VL DIV size) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, size) then
              vector[lane*:size] = chosen[lane*:size];
          end;
      end;
      return vector;
  end;

  func FillActiveLanes{size}(d : integer, g : integer, value : bits(size), merges : boolean)
  begin
      let VL = CurrentVL();
      let active = P{VL DIV 8}(g);
      var vector = if merges then Z{VL}(d) else Zeros{VL};
      for lane = 0 to (VL DIV size) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, size) then vector[lane*:size] = value; end;
      end;
      Z{VL}(d) = vector;
  end;

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  // The constant is that of DUP, and is written alike.
  class
    bits 00000101 size:2 01 Pg:4 0 M sh imm8:8 Zd:5
    <imm> hex (SInt(imm8) << (8 * UInt(sh))) MOD (1 << (8 << UInt(size)))
    <shift> number if IsZero(imm8) then 8 * UInt(sh) else 0 default 0
    decode
      if width == 8 && sh == '1' then Undefined(); end;
      let value = LSL(SignExtend{width}(imm8), 8 * UInt(sh));
    operation
      CheckSVEEnabled();
      FillActiveLanes{width}(UInt(Zd), UInt(Pg), value, M == '1');

    page cpy_z_o_i where M=0: CPY (constant, zeroing)
      summary Copy a signed byte, optionally times 256, to active lanes, and clear the others.
      encoding cpy_z_o_i_: CPY <Zd>.<T>, <Pg>/Z, #<imm>{, LSL #<shift>}
        alias mov_z_o_i__cpy_z_o_i_: MOV <Zd>.<T>, <Pg>/Z, #<imm>{, LSL #<shift>}
    page cpy_z_p_i where M=1: CPY (constant, merging)
      summary Copy a signed byte, optionally times 256, to active lanes.
      encoding cpy_z_p_i_: CPY <Zd>.<T>, <Pg>/M, #<imm>{, LSL #<shift>}
        alias mov_z_p_i__cpy_z_p_i_: MOV <Zd>.<T>, <Pg>/M, #<imm>{, LSL #<shift>}
        alias fmov_z_p_0__cpy_z_p_i_ where size!=00 sh=0 imm8=00000000: FMOV <Zd>.<T>, <Pg>/M, #0.0
          when FALSE

  page cpy_z_p_r: CPY (general register)
    summary Copy a general register, or SP, to active lanes.
    bits 00000101 size:2 101000101 Pg:3 Rn:5 Zd:5
    <R> table size { 11 X, xx W }
    <n|SP> r|sp Rn
    encoding cpy_z_p_r_: CPY <Zd>.<T>, <Pg>/M, <R><n|SP>
      alias mov_z_p_r__cpy_z_p_r_: MOV <Zd>.<T>, <Pg>/M, <R><n|SP>
    operation
      CheckSVEEnabled();
      FillActiveLanes{width}(UInt(Zd), UInt(Pg), XOrSP{width}(UInt(Rn)), TRUE);

  page cpy_z_p_v: CPY (SIMD register)
    summary Copy the lowest lane of a register to active lanes.
    bits 00000101 size:2 100000100 Pg:3 Vn:5 Zd:5
    <n> decimal Vn
    encoding cpy_z_p_v_: CPY <Zd>.<T>, <Pg>/M, <T><n>
      alias mov_z_p_v__cpy_z_p_v_: MOV <Zd>.<T>, <Pg>/M, <T><n>
    operation
      CheckSVEEnabled();
      FillActiveLanes{width}(UInt(Zd), UInt(Pg), V{width}(UInt(Vn)), TRUE);

  page sel_z_p_zz: SEL (vectors)
    summary Take active lanes from the first vector, and the rest from the second.
    bits 00000101 size:2 1 Zm:5 11 Pv:4 Zn:5 Zd:5
    encoding sel_z_p_zz_: SEL <Zd>.<T>, <Pv>, <Zn>.<T>, <Zm>.<T>
      alias mov_z_p_z__sel_z_p_zz_: MOV <Zd>.<T>, <Pv>/M, <Zn>.<T>
        when Zd == Zm
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Z{VL}(UInt(Zd)) = SelectLanes{VL}(UInt(Pv), width, Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));

  // Hardware may fuse a prefix with the instruction after it. Here it is a move like any other.
  page movprfx_z_p_z: MOVPRFX (predicated)
    summary Copy active lanes, ahead of an instruction that overwrites its operand.
    bits 00000100 size:2 01000 M 001 Pg:3 Zn:5 Zd:5
    <ZM> table M { 0 Z, 1 M }
    encoding movprfx_z_p_z_: MOVPRFX <Zd>.<T>, <Pg>/<ZM>, <Zn>.<T>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let others = if M == '1' then Z{VL}(UInt(Zd)) else Zeros{VL};
      Z{VL}(UInt(Zd)) = SelectLanes{VL}(UInt(Pg), width, Z{VL}(UInt(Zn)), others);

page movprfx_z_z: MOVPRFX
  summary Copy a vector, ahead of an instruction that overwrites its operand.
  bits 00000100 00100000 101111 Zn:5 Zd:5
  encoding movprfx_z_z_: MOVPRFX <Zd>, <Zn>
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    Z{VL}(UInt(Zd)) = Z{VL}(UInt(Zn));
