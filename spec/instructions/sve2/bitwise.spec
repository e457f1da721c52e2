aslgen 1

// Logic on three vectors or on alternate lanes, and moving the bits of a lane under a mask.

features FEAT_SVE2 || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<Zk> z Zk

library
  // Shifts into `start` the bits of `value` that a mask picks, keeping their order.
  func BitsGathered{width}(start : bits(width), value : bits(width),
                           mask : bits(width)) => bits(width)
  begin
      var gathered = start;
      for i = width - 1 downto 0 do
          if mask[i] == '1' then gathered = gathered[width-2:0] :: value[i]; end;
      end;
      return gathered;
  end;

  // Each bit of `value` in turn takes the lowest place that is left in the mask.
  func BitsScattered{width}(value : bits(width), mask : bits(width)) => bits(width)
  begin
      var (scattered, places) = (Zeros{width}, mask);
      for i = 0 to width - 1 do
          let later = places AND (places - 1);
          if value[i] == '1' then scattered = scattered OR (places XOR later); end;
          places = later;
      end;
      return scattered;
  end;

class
  bits 00000100 opc:2 1 Zm:5 00111 selects Zk:5 Zdn:5
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (a, b, k) = (Z{VL}(UInt(Zdn)), Z{VL}(UInt(Zm)), Z{VL}(UInt(Zk)));
    case selects :: opc of
        when '0 00' => Z{VL}(UInt(Zdn)) = a XOR b XOR k;
        when '0 01' => Z{VL}(UInt(Zdn)) = a XOR (b AND NOT k);
        when '1 00' => Z{VL}(UInt(Zdn)) = BitwiseChoice{VL}(k, a, b);
        when '1 01' => Z{VL}(UInt(Zdn)) = BitwiseChoice{VL}(k, NOT a, b);
        when '1 10' => Z{VL}(UInt(Zdn)) = BitwiseChoice{VL}(k, a, NOT b);
        when '1 11' => Z{VL}(UInt(Zdn)) = NOT BitwiseChoice{VL}(k, a, b);
    end;

  page eor3_z_zzz where selects=0 opc=00: EOR3
    summary Take the parity of three vectors.
    encoding eor3_z_zzz_: EOR3 <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D
  page bcax_z_zzz where selects=0 opc=01: BCAX
    summary Flip the bits that are set in Zm and clear in Zk.
    encoding bcax_z_zzz_: BCAX <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D
  page bsl_z_zzz where selects=1 opc=00: BSL
    summary Keep each bit where Zk is set, and otherwise take it from Zm.
    encoding bsl_z_zzz_: BSL <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D
  page bsl1n_z_zzz where selects=1 opc=01: BSL1N
    summary Flip each bit where Zk is set, and otherwise take it from Zm.
    encoding bsl1n_z_zzz_: BSL1N <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D
  page bsl2n_z_zzz where selects=1 opc=10: BSL2N
    summary Keep each bit where Zk is set, and otherwise take the opposite of Zm's.
    encoding bsl2n_z_zzz_: BSL2N <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D
  page nbsl_z_zzz where selects=1 opc=11: NBSL
    summary Flip each bit where Zk is set, and otherwise take the opposite of Zm's.
    encoding nbsl_z_zzz_: NBSL <Zdn>.D, <Zdn>.D, <Zm>.D, <Zk>.D

// `T` writes the odd (top) lanes of Zd, and otherwise the even ones. The rest keep their values.
class
  bits 01000101 size:2 0 Zm:5 10010 T Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zd));
    for pair = 0 to (VL DIV (2 * width)) - 1 do
        let (lane, other) = (2 * pair + UInt(T), 2 * pair + UInt(NOT T));
        vector[lane*:width] = first[lane*:width] XOR second[other*:width];
    end;
    Z{VL}(UInt(Zd)) = vector;

  page eorbt_z_zz where T=0: EORBT
    summary Take the bits in which even lanes differ from the odd lanes of another vector.
    encoding eorbt_z_zz_: EORBT <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page eortb_z_zz where T=1: EORTB
    summary Take the bits in which odd lanes differ from the even lanes of another vector.
    encoding eortb_z_zz_: EORTB <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

// Each lane of Zm is a mask.
class
  features FEAT_SVE_BitPerm
  bits 01000101 size:2 0 Zm:5 1011 opc:2 Zn:5 Zd:5
  decode
    Needs(FEAT_SVE_BitPerm);
    let width = 8 << UInt(size);
  operation
    CheckVectorsStreamingWith(FEAT_SSVE_BitPerm);
    let VL = CurrentVL();
    let (values, masks) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Zeros{VL};
    for lane = 0 to (VL DIV width) - 1 do
        let (value, mask) = (values[lane*:width], masks[lane*:width]);
        var above = Zeros{width};
        if opc == '10' then above = BitsGathered{width}(above, value, NOT mask); end;
        vector[lane*:width] = if opc == '01' then BitsScattered{width}(value, mask)
                              else BitsGathered{width}(above, value, mask);
    end;
    Z{VL}(UInt(Zd)) = vector;

  page bext_z_zz where opc=00: BEXT
    summary Pack the masked bits of each lane at its low end.
    encoding bext_z_zz_: BEXT <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page bdep_z_zz where opc=01: BDEP
    summary Spread the low bits of each lane over the places of a mask.
    encoding bdep_z_zz_: BDEP <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
  page bgrp_z_zz where opc=10: BGRP
    summary Pack the masked bits of each lane at its low end, and the others above them.
    encoding bgrp_z_zz_: BGRP <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
