aslgen 1

// Checked arithmetic on the pointers in an SVE vector. `S` subtracts.

features FEAT_SVE && FEAT_CPA

class
  decode
    Needs(FEAT_SVE);
    Needs(FEAT_CPA);

  class
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let governing = if predicated then P{VL DIV 8}(g) else Ones{VL DIV 8};
      let steps = Z{VL}(UInt(Zm));
      var vector = Z{VL}(n);
      for lane = 0 to (VL DIV 64) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, 64) then
              let pointer = vector[lane*:64];
              let moved = SumOrDifference{64}(pointer, steps[lane*:64], S == '1', FALSE);
              vector[lane*:64] = PointerAddCheck(moved, pointer);
          end;
      end;
      Z{VL}(d) = vector;

    class
      bits 00000100111 Zm:5 00001 S Zn:5 Zd:5
      decode let (d, n, predicated, g) = (UInt(Zd), UInt(Zn), FALSE, 0);
      page addpt_z_zz where S=0: ADDPT (vectors)
        summary Add offsets to pointers.
        encoding addpt_z_zz_: ADDPT <Zd>.D, <Zn>.D, <Zm>.D
      page subpt_z_zz where S=1: SUBPT (vectors)
        summary Subtract offsets from pointers.
        encoding subpt_z_zz_: SUBPT <Zd>.D, <Zn>.D, <Zm>.D
    class
      bits 000001001100010 S 000 Pg:3 Zm:5 Zdn:5
      decode let (d, n, predicated, g) = (UInt(Zdn), UInt(Zdn), TRUE, UInt(Pg));
      page addpt_z_p_zz where S=0: ADDPT (predicated)
        summary Add offsets to the pointers in active lanes.
        encoding addpt_z_p_zz_: ADDPT <Zdn>.D, <Pg>/M, <Zdn>.D, <Zm>.D
      page subpt_z_p_zz where S=1: SUBPT (predicated)
        summary Subtract offsets from the pointers in active lanes.
        encoding subpt_z_p_zz_: SUBPT <Zdn>.D, <Pg>/M, <Zdn>.D, <Zm>.D

  class
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let (first, second) = (Z{VL}(n), Z{VL}(UInt(Zm)));
      var vector = Z{VL}(a);
      for lane = 0 to (VL DIV 64) - 1 do
          let pointer = vector[lane*:64];
          let product = SInt(first[lane*:64]) * SInt(second[lane*:64]);
          let overflowed = SInt(product[63:0]) != product;
          vector[lane*:64] = PointerMultiplyAddCheck(pointer + product[63:0], pointer, overflowed);
      end;
      Z{VL}(d) = vector;

    page mlapt_z_zzz: MLAPT
      summary Add signed products to pointers, in place of the pointers.
      bits 01000100110 Zm:5 110100 Zn:5 Zda:5
      encoding mlapt_z_zzz_: MLAPT <Zda>.D, <Zn>.D, <Zm>.D
      decode let (d, n, a) = (UInt(Zda), UInt(Zn), UInt(Zda));
    page madpt_z_zzz: MADPT
      summary Add signed products to pointers, in place of the first factors.
      bits 01000100110 Zm:5 110110 Za:5 Zdn:5
      encoding madpt_z_zzz_: MADPT <Zdn>.D, <Zm>.D, <Za>.D
      decode let (d, n, a) = (UInt(Zdn), UInt(Zdn), UInt(Za));
