aslgen 1

// Complex numbers, each an even lane for its real part and the next for its imaginary part. `rot`
// turns the second operand by quarters of a circle.

features FEAT_FCMA

<T> table size :: Q { 010 4H, 011 8H, 100 2S, 101 4S, 111 2D }
<rotate> table rot { 00 0, 01 90, 10 180, 11 270 }

library
  // One lane of the complex number that starts at lane `first`, after `turns` quarter turns.
  func TurnedPart{width, VL}(vector : bits(VL), first : integer, imaginary : boolean,
                             turns : bits(2)) => bits(width)
  begin
      let lane = if imaginary == (turns[0] == '0') then first + 1 else first;
      let negated = if imaginary then turns[1] == '1' else turns[1] != turns[0];
      return FloatNegatedIf{width}(negated, vector[lane*:width]);
  end;

class
  decode
    Needs(FEAT_FCMA);
    if size == '00' || size :: Q == '110' then Undefined(); end;
    if size == '01' then Needs(FEAT_FP16); end;
    let width = 8 << UInt(size);

  page fcadd_advsimd_vec: FCADD
    summary Add complex numbers, the second times i or -i.
    bits 0 Q 101110 size:2 0 Rm:5 111 rot 01 Rn:5 Rd:5
    <rotate> table rot { 0 90, 1 270 }
    encoding FCADD_asimdsame2_C: FCADD <Vd>.<T>, <Vn>.<T>, <Vm>.<T>, #<rotate>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
      var vector = Zeros{128};
      for lane = 0 to LanesIn(Q, width) - 1 do
          let y = TurnedPart{width, 128}(second, lane - (lane MOD 2), IsOdd(lane), rot :: '1');
          vector[lane*:width] = FPAdd{width}(first[lane*:width], y, FPCR());
      end;
      V{128}(UInt(Rd)) = vector;

  // Half of a complex product: one part of the first operand, times the turned second.
  class
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (addends, first, second) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(m));
      var vector = Zeros{128};
      for lane = 0 to LanesIn(Q, width) - 1 do
          let pair = lane - (lane MOD 2);
          let x = first[(pair + UInt(rot[0]))*:width];
          let y = TurnedPart{width, 128}(second, if indexed then 2 * index else pair, IsOdd(lane),
                                         rot);
          vector[lane*:width] = FPMulAdd{width}(addends[lane*:width], x, y, FPCR());
      end;
      V{128}(UInt(Rd)) = vector;

    page fcmla_advsimd_vec: FCMLA (vector)
      summary Add half of each complex product to a vector.
      bits 0 Q 101110 size:2 0 Rm:5 110 rot:2 1 Rn:5 Rd:5
      encoding FCMLA_asimdsame2_C: FCMLA <Vd>.<T>, <Vn>.<T>, <Vm>.<T>, #<rotate>
      decode
        let (m, indexed, index) = (UInt(Rm), FALSE, 0);
    page fcmla_advsimd_elt: FCMLA (by element)
      summary Add half of each product with one complex number to a vector.
      bits 0 Q 101111 size:2 L M Rm:4 0 rot:2 1 H 0 Rn:5 Rd:5
      <T> table size :: Q { 010 4H, 011 8H, 101 4S }
      <Vm> v M :: Rm
      <Ts> table size { 01 H, 10 S }
      <index> table size { 01 = UInt(H :: L), 10 = UInt(H) }
      encoding FCMLA_advsimd_elt: FCMLA <Vd>.<T>, <Vn>.<T>, <Vm>.<Ts>[<index>], #<rotate>
      decode
        // The number lies within a vector of the same length, which holds more than one.
        if !((size :: Q :: H :: L) IN {'01 0 0x', '01 1 xx', '10 1 x0'}) then Undefined(); end;
        let (m, indexed, index) = (UInt(M :: Rm), TRUE, UInt(H :: L) DIVRM (width DIV 16));
