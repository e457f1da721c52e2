aslgen 1

// Integer operations on the lanes of one vector. `size` picks lanes of 8 to 64 bits, and `Q` a
// vector of 64 or 128.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }

class
  bits 0 Q U scalar 1110 size:2 10000 opcode:5 10 Rn:5 Rd:5
  decode
    Needs(FEAT_AdvSIMD);
    if size :: Q == '110' then Undefined(); end;
    let width = 8 << UInt(size);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var vector = Zeros{128};
    for lane = 0 to lanes - 1 do
        let a = SInt(source[lane*:width]);
        var value : integer;
        case opcode :: U of
            when '01011 0' => value = Abs(a);
            when '01011 1' => value = -a;
            when '00101 0' => value = BitCount(source[lane*:width]);
            when '00101 1' => value = -1 - a;
            when '00100 0' => value = CountLeadingSignBits(source[lane*:width]);
            when '00100 1' => value = CountLeadingZeroBits(source[lane*:width]);
            when '01000 0' => value = MaskIf(a > 0);
            when '01000 1' => value = MaskIf(a >= 0);
            when '01001 0' => value = MaskIf(a == 0);
            when '01001 1' => value = MaskIf(a <= 0);
            when '01010 0' => value = MaskIf(a < 0);
        end;
        vector[lane*:width] = value[0+:width];
    end;
    V{128}(UInt(Rd)) = vector;

  page abs_advsimd where U=0 opcode=01011: ABS (vector)
    summary Drop the sign of each lane.
    encoding ABS_asimdmisc_R where scalar=0: ABS <Vd>.<T>, <Vn>.<T>
    encoding ABS_asisdmisc_R where scalar=1 Q=1 size=11: ABS <Dd>, <Dn>
  page neg_advsimd where U=1 opcode=01011: NEG (vector)
    summary Negate each lane.
    encoding NEG_asimdmisc_R where scalar=0: NEG <Vd>.<T>, <Vn>.<T>
    encoding NEG_asisdmisc_R where scalar=1 Q=1 size=11: NEG <Dd>, <Dn>
  page cmgt_advsimd_zero where U=0 opcode=01000: CMGT (zero)
    summary Mark the lanes that are above zero.
    encoding CMGT_asimdmisc_Z where scalar=0: CMGT <Vd>.<T>, <Vn>.<T>, #0
    encoding CMGT_asisdmisc_Z where scalar=1 Q=1 size=11: CMGT <Dd>, <Dn>, #0
  page cmge_advsimd_zero where U=1 opcode=01000: CMGE (zero)
    summary Mark the lanes that are not below zero.
    encoding CMGE_asimdmisc_Z where scalar=0: CMGE <Vd>.<T>, <Vn>.<T>, #0
    encoding CMGE_asisdmisc_Z where scalar=1 Q=1 size=11: CMGE <Dd>, <Dn>, #0
  page cmeq_advsimd_zero where U=0 opcode=01001: CMEQ (zero)
    summary Mark the lanes that are zero.
    encoding CMEQ_asimdmisc_Z where scalar=0: CMEQ <Vd>.<T>, <Vn>.<T>, #0
    encoding CMEQ_asisdmisc_Z where scalar=1 Q=1 size=11: CMEQ <Dd>, <Dn>, #0
  page cmle_advsimd where U=1 opcode=01001: CMLE (zero)
    summary Mark the lanes that are not above zero.
    encoding CMLE_asimdmisc_Z where scalar=0: CMLE <Vd>.<T>, <Vn>.<T>, #0
    encoding CMLE_asisdmisc_Z where scalar=1 Q=1 size=11: CMLE <Dd>, <Dn>, #0
  page cmlt_advsimd where U=0 opcode=01010: CMLT (zero)
    summary Mark the lanes that are below zero.
    encoding CMLT_asimdmisc_Z where scalar=0: CMLT <Vd>.<T>, <Vn>.<T>, #0
    encoding CMLT_asisdmisc_Z where scalar=1 Q=1 size=11: CMLT <Dd>, <Dn>, #0
  page not_advsimd where U=1 opcode=00101 scalar=0 size=00: NOT (vector)
    summary Flip every bit.
    encoding NOT_asimdmisc_R: NOT <Vd>.<T>, <Vn>.<T>
      alias MVN_NOT_asimdmisc_R: MVN <Vd>.<T>, <Vn>.<T>
  page cnt_advsimd where U=0 opcode=00101 scalar=0: CNT (vector)
    summary Count the set bits of each byte.
    encoding CNT_asimdmisc_R: CNT <Vd>.<T>, <Vn>.<T>
    decode
      if size != '00' then Undefined(); end;

  class where opcode=00100 scalar=0
    decode
      if size == '11' then Undefined(); end;

    page cls_advsimd where U=0: CLS (vector)
      summary Count the bits that repeat the sign of each lane.
      encoding CLS_asimdmisc_R: CLS <Vd>.<T>, <Vn>.<T>
    page clz_advsimd where U=1: CLZ (vector)
      summary Count the leading zeros of each lane.
      encoding CLZ_asimdmisc_R: CLZ <Vd>.<T>, <Vn>.<T>

// Reductions of a whole vector to one number. The long ones give it twice the width of a lane.
class
  bits 0 Q U 01110 size:2 11000 opcode:5 10 Rn:5 Rd:5
  <L> table size { 00 B, 01 H, 10 S }
  <W> table size { 00 H, 01 S, 10 D }
  <d> decimal Rd
  decode
    Needs(FEAT_AdvSIMD);
    if size :: Q IN {'100', '11x'} then Undefined(); end;
    let width = 8 << UInt(size);
    let kept = if opcode == '00011' then 2 * width else width;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let source = V{128}(UInt(Rn));
    var value = NumberOf{width}(source[0+:width], U == '0');
    for lane = 1 to LanesIn(Q, width) - 1 do
        let next = NumberOf{width}(source[lane*:width], U == '0');
        case opcode of
            when '01010' => value = Max(value, next);
            when '11010' => value = Min(value, next);
            otherwise => value = value + next;
        end;
    end;
    V{kept}(UInt(Rd)) = value[0+:kept];

  page addv_advsimd where U=0 opcode=11011: ADDV
    summary Add up the lanes.
    encoding ADDV_asimdall_only: ADDV <L><d>, <Vn>.<T>
  page saddlv_advsimd where U=0 opcode=00011: SADDLV
    summary Add up signed lanes, with no overflow.
    encoding SADDLV_asimdall_only: SADDLV <W><d>, <Vn>.<T>
  page uaddlv_advsimd where U=1 opcode=00011: UADDLV
    summary Add up unsigned lanes, with no overflow.
    encoding UADDLV_asimdall_only: UADDLV <W><d>, <Vn>.<T>
  page smaxv_advsimd where U=0 opcode=01010: SMAXV
    summary Find the largest signed lane.
    encoding SMAXV_asimdall_only: SMAXV <L><d>, <Vn>.<T>
  page umaxv_advsimd where U=1 opcode=01010: UMAXV
    summary Find the largest unsigned lane.
    encoding UMAXV_asimdall_only: UMAXV <L><d>, <Vn>.<T>
  page sminv_advsimd where U=0 opcode=11010: SMINV
    summary Find the smallest signed lane.
    encoding SMINV_asimdall_only: SMINV <L><d>, <Vn>.<T>
  page uminv_advsimd where U=1 opcode=11010: UMINV
    summary Find the smallest unsigned lane.
    encoding UMINV_asimdall_only: UMINV <L><d>, <Vn>.<T>

page addp_advsimd_pair: ADDP (scalar)
  summary Add the two doublewords of a vector.
  bits 0101111011110001101110 Rn:5 Rd:5
  encoding ADDP_asisdpair_only: ADDP <Dd>, <Vn>.2D
  decode
    Needs(FEAT_AdvSIMD);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    V{64}(UInt(Rd)) = Vpart{64}(UInt(Rn), 0) + Vpart{64}(UInt(Rn), 1);
