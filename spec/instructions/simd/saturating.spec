aslgen 1

// Arithmetic that stops at the bounds of a lane, and sets FPSR.QC when it does. `size` picks lanes
// of 8 to 64 bits. `Q` picks a vector of 64 or 128 bits, unless `scalar` asks for one lane.

features FEAT_AdvSIMD

<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }
<L> table size { 00 B, 01 H, 10 S, 11 D }
<d> decimal Rd
<n> decimal Rn
<m> decimal Rm

class
  decode
    Needs(FEAT_AdvSIMD);
    if size :: Q == '110' then Undefined(); end;
    let width = 8 << UInt(size);
    let lanes = if scalar == '1' then 1 else LanesIn(Q, width);

  // `U` makes the lanes unsigned. A shift's count is the signed low byte of a lane of Vm.
  class
    bits 0 Q U scalar 1110 size:2 1 Rm:5 opcode:5 1 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
      var vector = Zeros{128};
      for lane = 0 to lanes - 1 do
          let a = NumberOf{width}(first[lane*:width], U == '0');
          let y = second[lane*:width];
          var value : integer;
          case opcode of
              when '00001' => value = a + NumberOf{width}(y, U == '0');
              when '00101' => value = a - NumberOf{width}(y, U == '0');
              when '010x1' => value = ScaledByCount(a, SInt(y[7:0]), width, opcode[1] == '1');
          end;
          vector[lane*:width] = SaturatedWithFlag{width}(value, U == '0');
      end;
      V{128}(UInt(Rd)) = vector;

    page sqadd_advsimd where U=0 opcode=00001: SQADD
      summary Add signed lanes, and saturate.
      encoding SQADD_asimdsame_only where scalar=0: SQADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding SQADD_asisdsame_only where scalar=1 Q=1: SQADD <L><d>, <L><n>, <L><m>
    page uqadd_advsimd where U=1 opcode=00001: UQADD
      summary Add unsigned lanes, and saturate.
      encoding UQADD_asimdsame_only where scalar=0: UQADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding UQADD_asisdsame_only where scalar=1 Q=1: UQADD <L><d>, <L><n>, <L><m>
    page sqsub_advsimd where U=0 opcode=00101: SQSUB
      summary Subtract signed lanes, and saturate.
      encoding SQSUB_asimdsame_only where scalar=0: SQSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding SQSUB_asisdsame_only where scalar=1 Q=1: SQSUB <L><d>, <L><n>, <L><m>
    page uqsub_advsimd where U=1 opcode=00101: UQSUB
      summary Subtract unsigned lanes, stopping at zero.
      encoding UQSUB_asimdsame_only where scalar=0: UQSUB <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding UQSUB_asisdsame_only where scalar=1 Q=1: UQSUB <L><d>, <L><n>, <L><m>
    page sqshl_advsimd_reg where U=0 opcode=01001: SQSHL (register)
      summary Shift signed lanes left and saturate, or right by a negative count.
      encoding SQSHL_asimdsame_only where scalar=0: SQSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding SQSHL_asisdsame_only where scalar=1 Q=1: SQSHL <L><d>, <L><n>, <L><m>
    page uqshl_advsimd_reg where U=1 opcode=01001: UQSHL (register)
      summary Shift unsigned lanes left and saturate, or right by a negative count.
      encoding UQSHL_asimdsame_only where scalar=0: UQSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding UQSHL_asisdsame_only where scalar=1 Q=1: UQSHL <L><d>, <L><n>, <L><m>
    page sqrshl_advsimd where U=0 opcode=01011: SQRSHL
      summary Shift signed lanes left and saturate, or right by a negative count and round.
      encoding SQRSHL_asimdsame_only where scalar=0: SQRSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding SQRSHL_asisdsame_only where scalar=1 Q=1: SQRSHL <L><d>, <L><n>, <L><m>
    page uqrshl_advsimd where U=1 opcode=01011: UQRSHL
      summary Shift unsigned lanes left and saturate, or right by a negative count and round.
      encoding UQRSHL_asimdsame_only where scalar=0: UQRSHL <Vd>.<T>, <Vn>.<T>, <Vm>.<T>
      encoding UQRSHL_asisdsame_only where scalar=1 Q=1: UQRSHL <L><d>, <L><n>, <L><m>

  // With `op` these change signs. Without it they add Vn to Vd, of which one alone is signed.
  class
    bits 0 Q U scalar 1110 size:2 1000000 op 1110 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let source = V{128}(UInt(Rn));
      var vector = Zeros{128};
      for lane = 0 to lanes - 1 do
          let x = source[lane*:width];
          var value : integer;
          case op :: U of
              when '00' => value = SInt(V{128}(UInt(Rd))[lane*:width]) + UInt(x);
              when '01' => value = UInt(V{128}(UInt(Rd))[lane*:width]) + SInt(x);
              when '10' => value = Abs(SInt(x));
              when '11' => value = -SInt(x);
          end;
          vector[lane*:width] = SaturatedWithFlag{width}(value, op :: U != '01');
      end;
      V{128}(UInt(Rd)) = vector;

    page suqadd_advsimd where op=0 U=0: SUQADD
      summary Add unsigned lanes to signed ones, and saturate.
      encoding SUQADD_asimdmisc_R where scalar=0: SUQADD <Vd>.<T>, <Vn>.<T>
      encoding SUQADD_asisdmisc_R where scalar=1 Q=1: SUQADD <L><d>, <L><n>
    page usqadd_advsimd where op=0 U=1: USQADD
      summary Add signed lanes to unsigned ones, and saturate.
      encoding USQADD_asimdmisc_R where scalar=0: USQADD <Vd>.<T>, <Vn>.<T>
      encoding USQADD_asisdmisc_R where scalar=1 Q=1: USQADD <L><d>, <L><n>
    page sqabs_advsimd where op=1 U=0: SQABS
      summary Drop the sign of each lane, and saturate.
      encoding SQABS_asimdmisc_R where scalar=0: SQABS <Vd>.<T>, <Vn>.<T>
      encoding SQABS_asisdmisc_R where scalar=1 Q=1: SQABS <L><d>, <L><n>
    page sqneg_advsimd where op=1 U=1: SQNEG
      summary Negate each lane, and saturate.
      encoding SQNEG_asimdmisc_R where scalar=0: SQNEG <Vd>.<T>, <Vn>.<T>
      encoding SQNEG_asisdmisc_R where scalar=1 Q=1: SQNEG <L><d>, <L><n>
