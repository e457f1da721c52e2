aslgen 1

// Moves to and from single lanes. The lowest set bit of `imm5` gives the lane's size, and the bits
// above it give its number.
class
  features FEAT_AdvSIMD
  bits 0 Q op 01110000 imm5:5 0 imm4:4 1 Rn:5 Rd:5
  <L> table imm5 { xxxx1 B, xxx10 H, xx100 S, x1000 D }
  <T> table imm5 :: Q {
    xxxx10 8B, xxxx11 16B, xxx100 4H, xxx101 8H, xx1000 2S, xx1001 4S, x10001 2D }
  <R> table imm5 { x1000 X, xxxxx W }
  <lane> decimal UInt(imm5) >> (LowestSetBit(imm5) + 1)
  decode
    Needs(FEAT_AdvSIMD);
    if imm5[3:0] == '0000' then Undefined(); end;
    let scale = LowestSetBit(imm5[3:0]) as integer{0..3};
    let size = 8 << scale;
    let lane = UInt(imm5) >> (scale + 1);

  page dup_advsimd_gen where op=0 imm4=0001: DUP (general)
    summary Fill a vector from a general register.
    encoding DUP_asimdins_DR_r: DUP <Vd>.<T>, <R><n>
    decode
      if size == 64 && Q == '0' then Undefined(); end;
      let width = 64 << UInt(Q);
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{width}(UInt(Rd)) = Replicate{width}(X{size}(UInt(Rn)));

  page dup_advsimd_elt: DUP (element)
    summary Copy one lane to a scalar, or to every lane of a vector.
    <d> decimal Rd
    encoding DUP_asisdone_only: DUP <L><d>, <Vn>.<L>[<lane>]
      bits 01011110000 imm5:5 000001 Rn:5 Rd:5
      decode let width = size;
      alias MOV_DUP_asisdone_only: MOV <L><d>, <Vn>.<L>[<lane>]
    encoding DUP_asimdins_DV_v where op=0 imm4=0000: DUP <Vd>.<T>, <Vn>.<L>[<lane>]
      decode
        if size == 64 && Q == '0' then Undefined(); end;
        let width = 64 << UInt(Q);
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{width}(UInt(Rd)) = Replicate{width}(V{128}(UInt(Rn))[lane*:size]);

  class where Q=1
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      var vector = V{128}(UInt(Rd));
      if op == '1' then
          vector[lane*:size] = V{128}(UInt(Rn))[(UInt(imm4) >> scale)*:size];
      else
          vector[lane*:size] = X{size}(UInt(Rn));
      end;
      V{128}(UInt(Rd)) = vector;

    page ins_advsimd_gen where op=0 imm4=0011: INS (general)
      summary Set one lane from a general register.
      encoding INS_asimdins_IR_r: INS <Vd>.<L>[<lane>], <R><n>
        alias MOV_INS_asimdins_IR_r: MOV <Vd>.<L>[<lane>], <R><n>
    page ins_advsimd_elt where op=1: INS (element)
      summary Set one lane from a lane of another vector.
      <source> decimal UInt(imm4) >> LowestSetBit(imm5)
      encoding INS_asimdins_IV_v: INS <Vd>.<L>[<lane>], <Vn>.<L>[<source>]
        alias MOV_INS_asimdins_IV_v: MOV <Vd>.<L>[<lane>], <Vn>.<L>[<source>]

  // Here `Q` picks the general register's width. Lane 0 can be read in streaming mode too.
  class where op=0
    decode
      let width = 32 << UInt(Q);
    operation
      if lane != 0 then AArch64_CheckFPAdvSIMDEnabled(); end;
      X{width}(UInt(Rd)) = Extend{width}(V{128}(UInt(Rn))[lane*:size], imm4[1] == '1');

    page umov_advsimd where imm4=0111: UMOV
      summary Copy an unsigned lane to a general register.
      encoding UMOV_asimdins_W_w where Q=0: UMOV <Wd>, <Vn>.<L>[<lane>]
        alias MOV_UMOV_asimdins_W_w where imm5=xx100: MOV <Wd>, <Vn>.S[<lane>]
      encoding UMOV_asimdins_X_x where Q=1 imm5=x1000: UMOV <Xd>, <Vn>.D[<lane>]
        alias MOV_UMOV_asimdins_X_x: MOV <Xd>, <Vn>.D[<lane>]
      decode
        if size > width then Undefined(); end;
    page smov_advsimd where imm4=0101: SMOV
      summary Copy a signed lane to a wider general register.
      encoding SMOV_asimdins_W_w where Q=0: SMOV <Wd>, <Vn>.<L>[<lane>]
      encoding SMOV_asimdins_X_x where Q=1: SMOV <Xd>, <Vn>.<L>[<lane>]
      decode
        if size >= width then Undefined(); end;
