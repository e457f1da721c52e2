aslgen 1

// Folding the active lanes of a vector into one number. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<d> decimal Vd

class
  bits 00000100 size:2 0 opc:5 001 Pg:3 Zn:5 Vd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  // A sum has 64 bits, whatever the lanes have.
  class
    <Dd> d Vd
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let active = P{VL DIV 8}(UInt(Pg));
      let vector = Z{VL}(UInt(Zn));
      var total = Zeros{64};
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              total = total + Extend{64}(vector[lane*:width], opc[0] == '1');
          end;
      end;
      V{64}(UInt(Vd)) = total;

    page saddv_r_p_z where opc=00000: SADDV
      summary Add up the active signed lanes.
      encoding saddv_r_p_z_: SADDV <Dd>, <Pg>, <Zn>.<T>
      decode
        if width == 64 then Undefined(); end;
    page uaddv_r_p_z where opc=00001: UADDV
      summary Add up the active unsigned lanes.
      encoding uaddv_r_p_z_: UADDV <Dd>, <Pg>, <Zn>.<T>

  // `opc` is that of the arithmetic on two vectors. Folding starts from the value that it ignores.
  class
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let active = P{VL DIV 8}(UInt(Pg));
      let vector = Z{VL}(UInt(Zn));
      var folded : bits(width);
      case opc of
          when '01000' => folded = '1' :: Zeros{width - 1};
          when '01010' => folded = '0' :: Ones{width - 1};
          when '01011', '11010' => folded = Ones{width};
          otherwise => folded = Zeros{width};
      end;
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, width) then
              folded = ScalableArithmetic{width}(UInt(opc), folded, vector[lane*:width]);
          end;
      end;
      V{width}(UInt(Vd)) = folded;

    page smaxv_r_p_z where opc=01000: SMAXV (predicated)
      summary Give the largest of the active signed lanes.
      encoding smaxv_r_p_z_: SMAXV <T><d>, <Pg>, <Zn>.<T>
    page umaxv_r_p_z where opc=01001: UMAXV (predicated)
      summary Give the largest of the active unsigned lanes.
      encoding umaxv_r_p_z_: UMAXV <T><d>, <Pg>, <Zn>.<T>
    page sminv_r_p_z where opc=01010: SMINV (predicated)
      summary Give the smallest of the active signed lanes.
      encoding sminv_r_p_z_: SMINV <T><d>, <Pg>, <Zn>.<T>
    page uminv_r_p_z where opc=01011: UMINV (predicated)
      summary Give the smallest of the active unsigned lanes.
      encoding uminv_r_p_z_: UMINV <T><d>, <Pg>, <Zn>.<T>
    page orv_r_p_z where opc=11000: ORV
      summary Give the bits that any active lane has.
      encoding orv_r_p_z_: ORV <T><d>, <Pg>, <Zn>.<T>
    page eorv_r_p_z where opc=11001: EORV
      summary Give the bits that an odd number of active lanes have.
      encoding eorv_r_p_z_: EORV <T><d>, <Pg>, <Zn>.<T>
    page andv_r_p_z where opc=11010: ANDV
      summary Give the bits that all active lanes have.
      encoding andv_r_p_z_: ANDV <T><d>, <Pg>, <Zn>.<T>
