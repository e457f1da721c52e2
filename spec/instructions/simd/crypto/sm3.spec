aslgen 1

// Steps of the SM3 hash, with the names of GB/T 32905. A register holds half of the state, with `a`
// or `e` in its top word.

features FEAT_SM3

<Va> v Ra

class
  decode
    Needs(FEAT_SM3);

  page sm3ss1_advsimd: SM3SS1
    summary Give a round's SS1, from `a`, `e` and its constant.
    bits 11001110010 Rm:5 0 Ra:5 Rn:5 Rd:5
    encoding SM3SS1_VVV4_crypto4: SM3SS1 <Vd>.4S, <Vn>.4S, <Vm>.4S, <Va>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let a = V{128}(UInt(Rn))[3*:32];
      let sum = ROL(a, 12) + V{128}(UInt(Rm))[3*:32] + V{128}(UInt(Ra))[3*:32];
      V{128}(UInt(Rd)) = ROL(sum, 7) :: Zeros{96};

  // One round on `a` to `d`, or with `second` on `e` to `h`. `late` is for all but the first 16.
  class
    bits 11001110010 Rm:5 10 imm2:2 second late Rn:5 Rd:5
    <lane> decimal imm2
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (last, z, y, x) = WordsOf(V{128}(UInt(Rd)));
      let ss1 = V{128}(UInt(Rn))[3*:32];
      var mixed : bits(32);
      case second :: late of
          when 'x0' => mixed = x XOR y XOR z;
          when '01' => mixed = BitwiseMajority{32}(x, y, z);
          when '11' => mixed = BitwiseChoice{32}(x, y, z);
      end;
      let sum = mixed + last + V{128}(UInt(Rm))[UInt(imm2)*:32];
      if second == '0' then
          V{128}(UInt(Rd)) = (sum + (ss1 XOR ROL(x, 12))) :: x :: ROL(y, 9) :: z;
      else
          V{128}(UInt(Rd)) = WithTwoRotations(sum + ss1, 9, 17) :: x :: ROL(y, 19) :: z;
      end;

    page sm3tt1a_advsimd where second=0 late=0: SM3TT1A
      summary Do an early round of SM3 on the first half of the state.
      encoding SM3TT1A_VVV4_crypto3_imm2: SM3TT1A <Vd>.4S, <Vn>.4S, <Vm>.S[<lane>]
    page sm3tt1b_advsimd where second=0 late=1: SM3TT1B
      summary Do a late round of SM3 on the first half of the state.
      encoding SM3TT1B_VVV4_crypto3_imm2: SM3TT1B <Vd>.4S, <Vn>.4S, <Vm>.S[<lane>]
    page sm3tt2a_advsimd where second=1 late=0: SM3TT2A
      summary Do an early round of SM3 on the second half of the state.
      encoding SM3TT2A_VVV4_crypto3_imm2: SM3TT2A <Vd>.4S, <Vn>.4S, <Vm>.S[<lane>]
    page sm3tt2b_advsimd where second=1 late=1: SM3TT2B
      summary Do a late round of SM3 on the second half of the state.
      encoding SM3TT2B_VVV_crypto3_imm2: SM3TT2B <Vd>.4S, <Vn>.4S, <Vm>.S[<lane>]

  // The last of four new words depends on the first. That dependence is linear, so each of these
  // instructions passes on its own share of the first word.
  page sm3partw1_advsimd: SM3PARTW1
    summary Begin four words of SM3's schedule, from those 16, 9 and 3 before them.
    bits 11001110011 Rm:5 110000 Rn:5 Rd:5
    encoding SM3PARTW1_VVV4_cryptosha512_3: SM3PARTW1 <Vd>.4S, <Vn>.4S, <Vm>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (older, latest) = (V{128}(UInt(Rd)) XOR V{128}(UInt(Rn)), V{128}(UInt(Rm)));
      var words = Zeros{128};
      for i = 0 to 3 do
          let recent = ROL(JoinedLane{32}(latest, words, 4, i + 1), 15);
          words[i*:32] = WithTwoRotations(older[i*:32] XOR recent, 15, 23);
      end;
      V{128}(UInt(Rd)) = words;
  page sm3partw2_advsimd: SM3PARTW2
    summary Finish four words of SM3's schedule, from those 6 and 13 before them.
    bits 11001110011 Rm:5 110001 Rn:5 Rd:5
    encoding SM3PARTW2_VVV4_cryptosha512_3: SM3PARTW2 <Vd>.4S, <Vn>.4S, <Vm>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let older = V{128}(UInt(Rm));
      var share = V{128}(UInt(Rn));
      for i = 0 to 3 do share[i*:32] = share[i*:32] XOR ROL(older[i*:32], 7); end;
      share[3*:32] = share[3*:32] XOR WithTwoRotations(ROL(share[0*:32], 15), 15, 23);
      V{128}(UInt(Rd)) = V{128}(UInt(Rd)) XOR share;
