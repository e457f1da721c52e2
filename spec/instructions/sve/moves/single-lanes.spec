aslgen 1

// Taking one lane out of a vector, or putting one in. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }
<R> table size { 11 X, xx W }

library
  // The last active lane of Zn, or with `after` the one that follows it, round to the first.
  func LaneAtLastActive{size}(g : integer, n : integer, after : boolean,
                              ifNone : bits(size)) => bits(size)
  begin
      let VL = CurrentVL();
      let lanes = VL DIV size;
      let (active, vector) = (P{VL DIV 8}(g), Z{VL}(n));
      var found = ifNone;
      for lane = 0 to lanes - 1 do
          if LaneIsActive{VL DIV 8}(active, lane, size) then
              found = vector[(if after then (lane + 1) MOD lanes else lane)*:size];
          end;
      end;
      return found;
  end;

  // With no lane active, this takes the vector's last lane for the last active one.
  func LaneAtLastOrEnd{size}(g : integer, n : integer, after : boolean) => bits(size)
  begin
      let VL = CurrentVL();
      let ifNone = Z{VL}(n)[(if after then 0 else VL - size)+:size];
      return LaneAtLastActive{size}(g, n, after, ifNone);
  end;

  func PushLane{size}(dn : integer, value : bits(size))
  begin
      let VL = CurrentVL();
      let old = Z{VL}(dn);
      var vector : bits(VL);
      vector[0+:size] = value;
      for lane = 1 to (VL DIV size) - 1 do vector[lane*:size] = old[(lane - 1)*:size]; end;
      Z{VL}(dn) = vector;
  end;

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);

  page insr_z_r: INSR (general register)
    summary Move every lane up by one, and put a general register in the first.
    bits 00000101 size:2 100100001110 Rm:5 Zdn:5
    encoding insr_z_r_: INSR <Zdn>.<T>, <R><m>
    operation
      CheckSVEEnabled();
      PushLane{width}(UInt(Zdn), X{width}(UInt(Rm)));
  page insr_z_v: INSR (SIMD register)
    summary Move every lane up by one, and put the lowest lane of a register in the first.
    bits 00000101 size:2 110100001110 Vm:5 Zdn:5
    <m> decimal Vm
    encoding insr_z_v_: INSR <Zdn>.<T>, <T><m>
    operation
      CheckSVEEnabled();
      PushLane{width}(UInt(Zdn), V{width}(UInt(Vm)));

  // From here on, `B` takes the last active lane itself, and not the one after it.
  class
    bits 00000101 size:2 10000 B 101 Pg:3 Zn:5 Rd:5
    <d> r Rd
    operation
      CheckSVEEnabled();
      X{64}(UInt(Rd)) = ZeroExtend{64}(LaneAtLastOrEnd{width}(UInt(Pg), UInt(Zn), B == '0'));

    page lasta_r_p_z where B=0: LASTA (general register)
      summary Copy the lane after the last active one to a general register.
      encoding lasta_r_p_z_: LASTA <R><d>, <Pg>, <Zn>.<T>
    page lastb_r_p_z where B=1: LASTB (general register)
      summary Copy the last active lane to a general register.
      encoding lastb_r_p_z_: LASTB <R><d>, <Pg>, <Zn>.<T>

  class
    bits 00000101 size:2 10001 B 100 Pg:3 Zn:5 Vd:5
    <d> decimal Vd
    operation
      CheckSVEEnabled();
      V{width}(UInt(Vd)) = LaneAtLastOrEnd{width}(UInt(Pg), UInt(Zn), B == '0');

    page lasta_v_p_z where B=0: LASTA (SIMD register)
      summary Copy the lane after the last active one to a SIMD register.
      encoding lasta_v_p_z_: LASTA <T><d>, <Pg>, <Zn>.<T>
    page lastb_v_p_z where B=1: LASTB (SIMD register)
      summary Copy the last active lane to a SIMD register.
      encoding lastb_v_p_z_: LASTB <T><d>, <Pg>, <Zn>.<T>

  // With no lane active, a scalar keeps one lane's worth of its old bits.
  class
    bits 00000101 size:2 11000 B 101 Pg:3 Zm:5 Rdn:5
    <dn> r Rdn
    operation
      CheckSVEEnabled();
      let found = LaneAtLastActive{width}(UInt(Pg), UInt(Zm), B == '0', X{width}(UInt(Rdn)));
      X{64}(UInt(Rdn)) = ZeroExtend{64}(found);

    page clasta_r_p_z where B=0: CLASTA (general register)
      summary Copy the lane after the last active one, if any is active, to a general register.
      encoding clasta_r_p_z_: CLASTA <R><dn>, <Pg>, <R><dn>, <Zm>.<T>
    page clastb_r_p_z where B=1: CLASTB (general register)
      summary Copy the last active lane, if any, to a general register.
      encoding clastb_r_p_z_: CLASTB <R><dn>, <Pg>, <R><dn>, <Zm>.<T>

  class
    bits 00000101 size:2 10101 B 100 Pg:3 Zm:5 Vdn:5
    <dn> decimal Vdn
    operation
      CheckSVEEnabled();
      let old = V{width}(UInt(Vdn));
      V{width}(UInt(Vdn)) = LaneAtLastActive{width}(UInt(Pg), UInt(Zm), B == '0', old);

    page clasta_v_p_z where B=0: CLASTA (SIMD register)
      summary Copy the lane after the last active one, if any is active, to a SIMD register.
      encoding clasta_v_p_z_: CLASTA <T><dn>, <Pg>, <T><dn>, <Zm>.<T>
    page clastb_v_p_z where B=1: CLASTB (SIMD register)
      summary Copy the last active lane, if any, to a SIMD register.
      encoding clastb_v_p_z_: CLASTB <T><dn>, <Pg>, <T><dn>, <Zm>.<T>

  class
    bits 00000101 size:2 10100 B 100 Pg:3 Zm:5 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let found = LaneAtLastActive{width}(UInt(Pg), UInt(Zm), B == '0', Zeros{width});
      let someActive = SomeLaneIsActive{VL DIV 8}(P{VL DIV 8}(UInt(Pg)), width);
      Z{VL}(UInt(Zdn)) = if someActive then Replicate{VL}(found) else Z{VL}(UInt(Zdn));

    page clasta_z_p_zz where B=0: CLASTA (vector)
      summary Copy the lane after the last active one, if any is active, to every lane.
      encoding clasta_z_p_zz_: CLASTA <Zdn>.<T>, <Pg>, <Zdn>.<T>, <Zm>.<T>
    page clastb_z_p_zz where B=1: CLASTB (vector)
      summary Copy the last active lane, if any, to every lane.
      encoding clastb_z_p_zz_: CLASTB <Zdn>.<T>, <Pg>, <Zdn>.<T>, <Zm>.<T>
