aslgen 1

// Rearranging lanes in a fixed order. `size` picks lanes of 8, 16, 32 or 64 bits. Predicates are
// rearranged like vectors whose lanes are an eighth as wide. `H` picks the upper or the odd lanes.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

library
  // `kind` is 00 to zip, 01 to unzip and 1x to transpose. A last lane with no pair is zero.
  func InterleavedLanes{N, size}(kind : bits(2), H : bit, first : bits(N),
                                 second : bits(N)) => bits(N)
  begin
      let half = N DIVRM (2 * size);
      var mixed = Zeros{N};
      for i = 0 to half - 1 do
          let source = if kind == '00' then UInt(H) * half + i else 2 * i + UInt(H);
          mixed[(if kind == '01' then i else 2 * i)*:size] = first[source*:size];
          mixed[(if kind == '01' then half + i else 2 * i + 1)*:size] = second[source*:size];
      end;
      return mixed;
  end;

  func LanesBackwards{N, size}(value : bits(N)) => bits(N)
  begin
      let last = (N DIV size) - 1;
      var reversed : bits(N);
      for lane = 0 to last do reversed[lane*:size] = value[(last - lane)*:size]; end;
      return reversed;
  end;

  // One half of the narrower lanes, extended to `size` bits.
  func UnpackedLanes{N, size}(value : bits(N), H : bit, signed : boolean) => bits(N)
  begin
      let lanes = N DIV size;
      var unpacked : bits(N);
      for lane = 0 to lanes - 1 do
          let narrow = value[(UInt(H) * lanes + lane)*:(size DIV 2)];
          unpacked[lane*:size] = Extend{size}(narrow, !signed);
      end;
      return unpacked;
  end;

// A `form` of 00 has lanes of 128 bits, and needs a vector with room for two.
class
  bits 00000101 size:2 1 Zm:5 0 form:2 kind:2 H Zn:5 Zd:5
  decode
    if form == '00' then Needs(FEAT_F64MM); else NeedsEither(FEAT_SVE, FEAT_SME); end;
    let width = if form == '00' then 128 else 8 << UInt(size);
  operation
    if form == '00' then CheckNonStreamingSVEEnabled(); else CheckSVEEnabled(); end;
    let VL = CurrentVL();
    if form == '00' && VL < 256 then Undefined(); end;
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    Z{VL}(UInt(Zd)) = InterleavedLanes{VL, width}(kind, H, first, second);

  page zip1_z_zz where kind=00: ZIP1, ZIP2 (vectors)
    summary Interleave the lower or the upper halves of two vectors.
    class where form=11
      encoding zip1_z_zz_ where H=0: ZIP1 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
      encoding zip2_z_zz_ where H=1: ZIP2 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
    class where form=00 size=10
      features FEAT_F64MM
      encoding zip1_z_zz_q where H=0: ZIP1 <Zd>.Q, <Zn>.Q, <Zm>.Q
      encoding zip2_z_zz_q where H=1: ZIP2 <Zd>.Q, <Zn>.Q, <Zm>.Q
  page uzp1_z_zz where kind=01: UZP1, UZP2 (vectors)
    summary Collect the even or the odd lanes of two vectors.
    class where form=11
      encoding uzp1_z_zz_ where H=0: UZP1 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
      encoding uzp2_z_zz_ where H=1: UZP2 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
    class where form=00 size=10
      features FEAT_F64MM
      encoding uzp1_z_zz_q where H=0: UZP1 <Zd>.Q, <Zn>.Q, <Zm>.Q
      encoding uzp2_z_zz_q where H=1: UZP2 <Zd>.Q, <Zn>.Q, <Zm>.Q
  page trn1_z_zz: TRN1, TRN2 (vectors)
    summary Interleave the even or the odd lanes of two vectors.
    class where form=11 kind=10
      encoding trn1_z_zz_ where H=0: TRN1 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
      encoding trn2_z_zz_ where H=1: TRN2 <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
    class where form=00 size=10 kind=11
      features FEAT_F64MM
      encoding trn1_z_zz_q where H=0: TRN1 <Zd>.Q, <Zn>.Q, <Zm>.Q
      encoding trn2_z_zz_q where H=1: TRN2 <Zd>.Q, <Zn>.Q, <Zm>.Q

class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);

  class
    bits 00000101 size:2 10 Pm:4 010 kind:2 H 0 Pn:4 0 Pd:4
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      let (first, second) = (P{PL}(UInt(Pn)), P{PL}(UInt(Pm)));
      P{PL}(UInt(Pd)) = InterleavedLanes{PL, 1 << UInt(size)}(kind, H, first, second);

    page zip1_p_pp where kind=00: ZIP1, ZIP2 (predicates)
      summary Interleave the lower or the upper halves of two predicates.
      encoding zip1_p_pp_ where H=0: ZIP1 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>
      encoding zip2_p_pp_ where H=1: ZIP2 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>
    page uzp1_p_pp where kind=01: UZP1, UZP2 (predicates)
      summary Collect the even or the odd lanes of two predicates.
      encoding uzp1_p_pp_ where H=0: UZP1 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>
      encoding uzp2_p_pp_ where H=1: UZP2 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>
    page trn1_p_pp where kind=10: TRN1, TRN2 (predicates)
      summary Interleave the even or the odd lanes of two predicates.
      encoding trn1_p_pp_ where H=0: TRN1 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>
      encoding trn2_p_pp_ where H=1: TRN2 <Pd>.<T>, <Pn>.<T>, <Pm>.<T>

  page rev_z_z: REV (vector)
    summary Reverse the order of a vector's lanes.
    bits 00000101 size:2 111000001110 Zn:5 Zd:5
    encoding rev_z_z_: REV <Zd>.<T>, <Zn>.<T>
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Z{VL}(UInt(Zd)) = LanesBackwards{VL, 8 << UInt(size)}(Z{VL}(UInt(Zn)));
  page rev_p_p: REV (predicate)
    summary Reverse the order of a predicate's lanes.
    bits 00000101 size:2 1101000100000 Pn:4 0 Pd:4
    encoding rev_p_p_: REV <Pd>.<T>, <Pn>.<T>
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      P{PL}(UInt(Pd)) = LanesBackwards{PL, 1 << UInt(size)}(P{PL}(UInt(Pn)));

  class
    bits 00000101 size:2 1100 U H 001110 Zn:5 Zd:5
    <Tb> table size { 01 B, 10 H, 11 S }
    decode
      if size == '00' then Undefined(); end;
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      Z{VL}(UInt(Zd)) = UnpackedLanes{VL, 8 << UInt(size)}(Z{VL}(UInt(Zn)), H, U == '0');

    page sunpkhi_z_z where U=0: SUNPKLO, SUNPKHI
      summary Sign-extend the lanes of the lower or the upper half of a vector.
      encoding sunpklo_z_z_ where H=0: SUNPKLO <Zd>.<T>, <Zn>.<Tb>
      encoding sunpkhi_z_z_ where H=1: SUNPKHI <Zd>.<T>, <Zn>.<Tb>
    page uunpkhi_z_z where U=1: UUNPKLO, UUNPKHI
      summary Zero-extend the lanes of the lower or the upper half of a vector.
      encoding uunpklo_z_z_ where H=0: UUNPKLO <Zd>.<T>, <Zn>.<Tb>
      encoding uunpkhi_z_z_ where H=1: UUNPKHI <Zd>.<T>, <Zn>.<Tb>

  page punpkhi_p_p: PUNPKLO, PUNPKHI
    summary Spread the lower or the upper half of a predicate over lanes twice as wide.
    bits 00000101 0011000 H 0100000 Pn:4 0 Pd:4
    encoding punpklo_p_p_ where H=0: PUNPKLO <Pd>.H, <Pn>.B
    encoding punpkhi_p_p_ where H=1: PUNPKHI <Pd>.H, <Pn>.B
    operation
      CheckSVEEnabled();
      let PL = CurrentVL() DIV 8;
      P{PL}(UInt(Pd)) = UnpackedLanes{PL, 2}(P{PL}(UInt(Pn)), H, FALSE);
