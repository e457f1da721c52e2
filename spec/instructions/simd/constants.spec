aslgen 1

// A constant in every lane, made from the eight bits `a` to `h`. `Q` picks 64 or 128 bits in all.

library
  // `cmode` gives the lane's size, and where the byte goes in it.
  func LaneConstant(op : bit, cmode : bits(4), byte : bits(8)) => bits(64)
  begin
      case op :: cmode of
          when 'x 0xxx' => return Replicate{64}(LSL(ZeroExtend{32}(byte), 8 * UInt(cmode[2:1])));
          when 'x 10xx' => return Replicate{64}(LSL(ZeroExtend{16}(byte), 8 * UInt(cmode[1])));
          when 'x 1100' => return Replicate{64}(ZeroExtend{32}(byte :: Ones{8}));
          when 'x 1101' => return Replicate{64}(ZeroExtend{32}(byte :: Ones{16}));
          when '0 1110' => return Replicate{64}(byte);
          when '1 1110' =>
              var mask = Zeros{64};
              for i = 0 to 7 do mask[i*:8] = Replicate{8}(byte[i]); end;
              return mask;
      end;
  end;

class
  features FEAT_AdvSIMD
  bits 0 Q op 0111100000 a b c cmode:4 01 d e f g h Rd:5
  <B> table Q { 0 8B, 1 16B }
  <H> table Q { 0 4H, 1 8H }
  <S> table Q { 0 2S, 1 4S }
  <imm> number a :: b :: c :: d :: e :: f :: g :: h
  <mask> bytemask a :: b :: c :: d :: e :: f :: g :: h
  <float> float a :: b :: c :: d :: e :: f :: g :: h
  <zeros> number 8 * UInt(cmode[2:1]) default 0
  <ones> number 8 << UInt(cmode[0])
  decode
    Needs(FEAT_AdvSIMD);
    let width = 64 << UInt(Q);
    let byte = a :: b :: c :: d :: e :: f :: g :: h;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    V{width}(UInt(Rd)) = Replicate{width}(LaneConstant(op, cmode, byte));

  page movi_advsimd: MOVI
    summary Fill a vector with a constant.
    encoding MOVI_asimdimm_N_b where op=0 cmode=1110: MOVI <Vd>.<B>, #<imm>
    encoding MOVI_asimdimm_L_hl where op=0 cmode=10x0: MOVI <Vd>.<H>, #<imm>{, LSL #<zeros>}
    encoding MOVI_asimdimm_L_sl where op=0 cmode=0xx0: MOVI <Vd>.<S>, #<imm>{, LSL #<zeros>}
    encoding MOVI_asimdimm_M_sm where op=0 cmode=110x: MOVI <Vd>.<S>, #<imm>, MSL #<ones>
    encoding MOVI_asimdimm_D_ds where op=1 cmode=1110 Q=0: MOVI <Dd>, #<mask>
    encoding MOVI_asimdimm_D2_d where op=1 cmode=1110 Q=1: MOVI <Vd>.2D, #<mask>
  page fmov_advsimd: FMOV (vector, immediate)
    summary Fill a vector with a short floating-point constant.
    bits 0 Q op 0111100000 a b c cmode=1111 half 1 d e f g h Rd:5
    encoding FMOV_asimdimm_H_h where op=0 half=1: FMOV <Vd>.<H>, #<float>
      features FEAT_AdvSIMD && FEAT_FP16
      decode Needs(FEAT_FP16);
    encoding FMOV_asimdimm_S_s where op=0 half=0: FMOV <Vd>.<S>, #<float>
    encoding FMOV_asimdimm_D2_d where op=1 half=0 Q=1: FMOV <Vd>.2D, #<float>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let size = if half == '1' then 16 else 32 << UInt(op);
      V{width}(UInt(Rd)) = Replicate{width}(ShortFloat{size}(byte));
  page mvni_advsimd where op=1: MVNI
    summary Fill a vector with the inverse of a constant.
    encoding MVNI_asimdimm_L_hl where cmode=10x0: MVNI <Vd>.<H>, #<imm>{, LSL #<zeros>}
    encoding MVNI_asimdimm_L_sl where cmode=0xx0: MVNI <Vd>.<S>, #<imm>{, LSL #<zeros>}
    encoding MVNI_asimdimm_M_sm where cmode=110x: MVNI <Vd>.<S>, #<imm>, MSL #<ones>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{width}(UInt(Rd)) = Replicate{width}(NOT LaneConstant(op, cmode, byte));
  page orr_advsimd_imm where op=0: ORR (vector, immediate)
    summary Set the bits of a constant in each lane.
    encoding ORR_asimdimm_L_hl where cmode=10x1: ORR <Vd>.<H>, #<imm>{, LSL #<zeros>}
    encoding ORR_asimdimm_L_sl where cmode=0xx1: ORR <Vd>.<S>, #<imm>{, LSL #<zeros>}
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{width}(UInt(Rd)) = V{width}(UInt(Rd)) OR Replicate{width}(LaneConstant(op, cmode, byte));
  page bic_advsimd_imm where op=1: BIC (vector, immediate)
    summary Clear the bits of a constant in each lane.
    encoding BIC_asimdimm_L_hl where cmode=10x1: BIC <Vd>.<H>, #<imm>{, LSL #<zeros>}
    encoding BIC_asimdimm_L_sl where cmode=0xx1: BIC <Vd>.<S>, #<imm>{, LSL #<zeros>}
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let kept = Replicate{width}(NOT LaneConstant(op, cmode, byte));
      V{width}(UInt(Rd)) = V{width}(UInt(Rd)) AND kept;
