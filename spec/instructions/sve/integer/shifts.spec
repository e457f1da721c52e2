aslgen 1

// Shifting lanes. In every form, `kind` is 00 for ASR, 01 for LSR and 11 for LSL.

features FEAT_SVE || FEAT_SME

library
  // An amount does not wrap: from the lane's width up, it shifts everything out.
  func ShiftedLane{width}(kind : integer, value : bits(width), amount : integer) => bits(width)
  begin
      let places = Min(amount, width);
      case kind[1:0] of
          when '00' => return (SInt(value) >> places)[0+:width];
          when '01' => return LSR(value, places);
          when '11' => return LSL(value, places);
      end;
  end;

// By a constant. The leading one of `tszh :: tszl` gives the lanes' size.
class
  <T> table tszh :: tszl { 0001 B, 001x H, 01xx S, 1xxx D }
  <left> number LeftShiftAmount(tszh :: tszl, imm3)
  <right> number RightShiftAmount(tszh :: tszl, imm3)
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let tsz = tszh :: tszl;
    if IsZero(tsz) then Undefined(); end;
    let width = 8 << HighestSetBitNZ(tsz);
    let left = UInt(tsz :: imm3) MOD width;
    let amount = if kind == '11' then left else width - left;

  // `divides` rounds toward zero: a negative lane first gains all that can be shifted out.
  class
    bits 00000100 tszh:2 000 divides kind:2 100 Pg:3 tszl:2 imm3:3 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let active = P{VL DIV 8}(UInt(Pg));
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              let value = vector[lane*:width];
              if divides == '1' then
                  let bias = if SInt(value) < 0 then (1 << amount) - 1 else 0;
                  vector[lane*:width] = ((SInt(value) + bias) >> amount)[0+:width];
              else
                  vector[lane*:width] = ShiftedLane{width}(UInt(kind), value, amount);
              end;
          end;
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page asr_z_p_zi where divides=0 kind=00: ASR (predicated, by a constant)
      summary Shift active signed lanes right by a constant.
      encoding asr_z_p_zi_: ASR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<right>
    page lsr_z_p_zi where divides=0 kind=01: LSR (predicated, by a constant)
      summary Shift active unsigned lanes right by a constant.
      encoding lsr_z_p_zi_: LSR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<right>
    page lsl_z_p_zi where divides=0 kind=11: LSL (predicated, by a constant)
      summary Shift active lanes left by a constant.
      encoding lsl_z_p_zi_: LSL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<left>
    page asrd_z_p_zi where divides=1 kind=00: ASRD
      summary Divide active signed lanes by a power of two, rounding toward zero.
      encoding asrd_z_p_zi_: ASRD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, #<right>

  class
    bits 00000100 tszh:2 1 tszl:2 imm3:3 1001 kind:2 Zn:5 Zd:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      var vector = Z{VL}(UInt(Zn));
      for lane = 0 to (VL DIV width) - 1 do
          vector[lane*:width] = ShiftedLane{width}(UInt(kind), vector[lane*:width], amount);
      end;
      Z{VL}(UInt(Zd)) = vector;

    page asr_z_zi where kind=00: ASR (by a constant)
      summary Shift signed lanes right by a constant.
      encoding asr_z_zi_: ASR <Zd>.<T>, <Zn>.<T>, #<right>
    page lsr_z_zi where kind=01: LSR (by a constant)
      summary Shift unsigned lanes right by a constant.
      encoding lsr_z_zi_: LSR <Zd>.<T>, <Zn>.<T>, #<right>
    page lsl_z_zi where kind=11: LSL (by a constant)
      summary Shift lanes left by a constant.
      encoding lsl_z_zi_: LSL <Zd>.<T>, <Zn>.<T>, #<left>

// By a vector. With `wide`, each doubleword of Zm serves the narrower lanes that lie beside it.
class
  <T> table size { 00 B, 01 H, 10 S, 11 D }
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
    if wide == '1' && width == 64 then Undefined(); end;
    let otherWidth = if wide == '1' then 64 else width;

  // `R` swaps the roles of the two vectors.
  class
    bits 00000100 size:2 01 wide R kind:2 100 Pg:3 Zm:5 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let active = P{VL DIV 8}(UInt(Pg));
      let others = Z{VL}(UInt(Zm));
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              let own = vector[lane*:width];
              let other = others[(lane DIVRM (otherWidth DIV width))*:otherWidth];
              let value = if R == '1' then other[0+:width] else own;
              let amount = if R == '1' then UInt(own) else UInt(other);
              vector[lane*:width] = ShiftedLane{width}(UInt(kind), value, amount);
          end;
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page asr_z_p_zz where wide=0 R=0 kind=00: ASR (predicated, by lanes)
      summary Shift active signed lanes right by the lanes of a vector.
      encoding asr_z_p_zz_: ASR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page lsr_z_p_zz where wide=0 R=0 kind=01: LSR (predicated, by lanes)
      summary Shift active unsigned lanes right by the lanes of a vector.
      encoding lsr_z_p_zz_: LSR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page lsl_z_p_zz where wide=0 R=0 kind=11: LSL (predicated, by lanes)
      summary Shift active lanes left by the lanes of a vector.
      encoding lsl_z_p_zz_: LSL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page asrr_z_p_zz where wide=0 R=1 kind=00: ASRR
      summary Shift the second vector's active signed lanes right by those of the first.
      encoding asrr_z_p_zz_: ASRR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page lsrr_z_p_zz where wide=0 R=1 kind=01: LSRR
      summary Shift the second vector's active unsigned lanes right by those of the first.
      encoding lsrr_z_p_zz_: LSRR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page lslr_z_p_zz where wide=0 R=1 kind=11: LSLR
      summary Shift the second vector's active lanes left by those of the first.
      encoding lslr_z_p_zz_: LSLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page asr_z_p_zw where wide=1 R=0 kind=00: ASR (predicated, by doublewords)
      summary Shift active signed lanes right by the doublewords of a vector.
      encoding asr_z_p_zw_: ASR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.D
    page lsr_z_p_zw where wide=1 R=0 kind=01: LSR (predicated, by doublewords)
      summary Shift active unsigned lanes right by the doublewords of a vector.
      encoding lsr_z_p_zw_: LSR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.D
    page lsl_z_p_zw where wide=1 R=0 kind=11: LSL (predicated, by doublewords)
      summary Shift active lanes left by the doublewords of a vector.
      encoding lsl_z_p_zw_: LSL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.D

  class
    bits 00000100 size:2 wide=1 Zm:5 1000 kind:2 Zn:5 Zd:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let amounts = Z{VL}(UInt(Zm));
      var vector = Z{VL}(UInt(Zn));
      for lane = 0 to (VL DIV width) - 1 do
          let amount = UInt(amounts[(lane DIVRM (64 DIV width))*:64]);
          vector[lane*:width] = ShiftedLane{width}(UInt(kind), vector[lane*:width], amount);
      end;
      Z{VL}(UInt(Zd)) = vector;

    page asr_z_zw where kind=00: ASR (by doublewords)
      summary Shift signed lanes right by the doublewords of a vector.
      encoding asr_z_zw_: ASR <Zd>.<T>, <Zn>.<T>, <Zm>.D
    page lsr_z_zw where kind=01: LSR (by doublewords)
      summary Shift unsigned lanes right by the doublewords of a vector.
      encoding lsr_z_zw_: LSR <Zd>.<T>, <Zn>.<T>, <Zm>.D
    page lsl_z_zw where kind=11: LSL (by doublewords)
      summary Shift lanes left by the doublewords of a vector.
      encoding lsl_z_zw_: LSL <Zd>.<T>, <Zn>.<T>, <Zm>.D
