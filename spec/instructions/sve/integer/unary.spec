aslgen 1

// Changing each active lane by itself. Inactive lanes of Zd keep their values. `size` picks lanes
// of 8, 16, 32 or 64 bits, and `reverses` picks between the two groups of `opc`.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, width) then
            let value = source[lane*:width];
            var changed : bits(width);
            case reverses :: opc of
                when '0 00xx', '0 010x' => changed = Extend{width}(value[0+:piece], opc[0] == '1');
                when '0 0110' => changed = if SInt(value) < 0 then Zeros{width} - value else value;
                when '0 0111' => changed = Zeros{width} - value;
                when '0 1000' => changed = CountLeadingSignBits(value)[0+:width];
                when '0 1001' => changed = CountLeadingZeroBits(value)[0+:width];
                when '0 1010' => changed = BitCount(value)[0+:width];
                when '0 1011' => changed = ZeroExtend{width}(IsZeroBit(value));
                when '0 1110' => changed = NOT value;
                when '1 01xx' => changed = Mirrored{width}(value, piece, width);
            end;
            vector[lane*:width] = changed;
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  // Extending takes the lowest `piece` bits of a lane, which must be wider.
  class
    bits 0000010 reverses=0 size:2 01 opc:4 101 Pg:3 Zn:5 Zd:5
    decode
      let piece = 8 << UInt(opc[2:1]);
      if opc IN {'00xx', '010x'} && piece >= width then Undefined(); end;

    page sxtb_z_p_z: SXTB, SXTH, SXTW (predicated)
      summary Sign-extend the low byte, halfword or word of each active lane.
      encoding sxtb_z_p_z_m where opc=0000: SXTB <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding sxth_z_p_z_m where opc=0010: SXTH <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding sxtw_z_p_z_m where opc=0100: SXTW <Zd>.D, <Pg>/M, <Zn>.D
    page uxtb_z_p_z: UXTB, UXTH, UXTW (predicated)
      summary Zero-extend the low byte, halfword or word of each active lane.
      encoding uxtb_z_p_z_m where opc=0001: UXTB <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding uxth_z_p_z_m where opc=0011: UXTH <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding uxtw_z_p_z_m where opc=0101: UXTW <Zd>.D, <Pg>/M, <Zn>.D
    page abs_z_p_z where opc=0110: ABS (predicated)
      summary Give the magnitude of each active signed lane.
      encoding abs_z_p_z_m: ABS <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page neg_z_p_z where opc=0111: NEG (predicated)
      summary Negate each active lane.
      encoding neg_z_p_z_m: NEG <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page cls_z_p_z where opc=1000: CLS (predicated)
      summary Count the copies of the sign that follow it, in each active lane.
      encoding cls_z_p_z_m: CLS <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page clz_z_p_z where opc=1001: CLZ (predicated)
      summary Count the leading zeros of each active lane.
      encoding clz_z_p_z_m: CLZ <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page cnt_z_p_z where opc=1010: CNT (predicated)
      summary Count the ones of each active lane.
      encoding cnt_z_p_z_m: CNT <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page cnot_z_p_z where opc=1011: CNOT
      summary Give one for each active lane that is zero, and zero for the other active ones.
      encoding cnot_z_p_z_m: CNOT <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page not_z_p_z where opc=1110: NOT (predicated)
      summary Flip every bit of each active lane.
      encoding not_z_p_z_m: NOT <Zd>.<T>, <Pg>/M, <Zn>.<T>

  // Reversing needs at least two pieces in a lane.
  class
    bits 0000010 reverses=1 size:2 10 opc:4 100 Pg:3 Zn:5 Zd:5
    decode
      let piece = if opc == '0111' then 1 else 8 << UInt(opc[1:0]);
      if piece >= width then Undefined(); end;

    page revb_z_z: REVB, REVH, REVW
      summary Reverse the bytes, halfwords or words of each active lane.
      encoding revb_z_z_m where opc=0100: REVB <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding revh_z_z_m where opc=0101: REVH <Zd>.<T>, <Pg>/M, <Zn>.<T>
      encoding revw_z_z_m where opc=0110: REVW <Zd>.D, <Pg>/M, <Zn>.D
    page rbit_z_p_z where opc=0111: RBIT (predicated)
      summary Reverse the bits of each active lane.
      encoding rbit_z_p_z_m: RBIT <Zd>.<T>, <Pg>/M, <Zn>.<T>
