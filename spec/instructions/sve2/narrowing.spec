aslgen 1

// Integer operations whose results are half as wide as their operands. They go to the even (bottom)
// lanes of Zd and clear the odd ones, or with `T` to the odd lanes, and leave the even ones alone.

features FEAT_SVE2 || FEAT_SME

// `tszh :: tszl` is the size of a narrow lane. A number is cut to fit, unless it `saturates`.
class
  <T> table tszh :: tszl { 001 B, 01x H, 1xx S }
  <W> table tszh :: tszl { 001 H, 01x S, 1xx D }
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let tsz = '0' :: tszh :: tszl;
    if tsz == '0000' then Undefined(); end;
    let narrow = ShiftLaneSize(tsz);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let source = Z{VL}(UInt(Zn));
    var vector = if T == '1' then Z{VL}(UInt(Zd)) else Zeros{VL};
    for lane = 0 to (VL DIV (2 * narrow)) - 1 do
        let a = NumberOf{2 * narrow}(source[lane*:(2 * narrow)], U == '0');
        let value = if shifts then ScaledDown(a, right, rounds) else a;
        vector[(2 * lane + UInt(T))*:narrow] = if saturates then Saturated{narrow}(value, signed)
                                               else value[0+:narrow];
    end;
    Z{VL}(UInt(Zd)) = vector;

  // `U` makes the wide lanes unsigned, and `unlike` only the narrow ones.
  class
    bits 010001010 tszh 1 tszl:2 000010 unlike U T Zn:5 Zd:5
    decode
      if !(tsz IN {'0001', '0010', '0100'}) then Undefined(); end;
      let (saturates, signed) = (TRUE, unlike :: U == '00');
      let (shifts, right, rounds) = (FALSE, 0, FALSE);

    page sqxtnb_z_zz where unlike=0 U=0 T=0: SQXTNB
      summary Saturate signed lanes into the even lanes of half their width.
      encoding sqxtnb_z_zz_: SQXTNB <Zd>.<T>, <Zn>.<W>
    page sqxtnt_z_zz where unlike=0 U=0 T=1: SQXTNT
      summary Saturate signed lanes into the odd lanes of half their width.
      encoding sqxtnt_z_zz_: SQXTNT <Zd>.<T>, <Zn>.<W>
    page uqxtnb_z_zz where unlike=0 U=1 T=0: UQXTNB
      summary Saturate unsigned lanes into the even lanes of half their width.
      encoding uqxtnb_z_zz_: UQXTNB <Zd>.<T>, <Zn>.<W>
    page uqxtnt_z_zz where unlike=0 U=1 T=1: UQXTNT
      summary Saturate unsigned lanes into the odd lanes of half their width.
      encoding uqxtnt_z_zz_: UQXTNT <Zd>.<T>, <Zn>.<W>
    page sqxtunb_z_zz where unlike=1 U=0 T=0: SQXTUNB
      summary Saturate signed lanes into unsigned even lanes of half their width.
      encoding sqxtunb_z_zz_: SQXTUNB <Zd>.<T>, <Zn>.<W>
    page sqxtunt_z_zz where unlike=1 U=0 T=1: SQXTUNT
      summary Saturate signed lanes into unsigned odd lanes of half their width.
      encoding sqxtunt_z_zz_: SQXTUNT <Zd>.<T>, <Zn>.<W>

  // With `alike`, both sizes are signed or both unsigned. `R` rounds.
  class
    bits 010001010 tszh 1 tszl:2 imm3:3 00 alike U R T Zn:5 Zd:5
    <right> number RightShiftAmount('0' :: tszh :: tszl, imm3)
    decode
      let (saturates, signed) = (alike :: U != '01', alike :: U == '10');
      let (shifts, right, rounds) = (TRUE, narrow - (UInt(tsz :: imm3) MOD narrow), R == '1');

    page shrnb_z_zi where alike=0 U=1 R=0 T=0: SHRNB
      summary Shift wide lanes right, and cut them to even lanes.
      encoding shrnb_z_zi_: SHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page shrnt_z_zi where alike=0 U=1 R=0 T=1: SHRNT
      summary Shift wide lanes right, and cut them to odd lanes.
      encoding shrnt_z_zi_: SHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page rshrnb_z_zi where alike=0 U=1 R=1 T=0: RSHRNB
      summary Shift wide lanes right, round, and cut them to even lanes.
      encoding rshrnb_z_zi_: RSHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page rshrnt_z_zi where alike=0 U=1 R=1 T=1: RSHRNT
      summary Shift wide lanes right, round, and cut them to odd lanes.
      encoding rshrnt_z_zi_: RSHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page sqshrnb_z_zi where alike=1 U=0 R=0 T=0: SQSHRNB
      summary Shift wide signed lanes right, and saturate into even lanes.
      encoding sqshrnb_z_zi_: SQSHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page sqshrnt_z_zi where alike=1 U=0 R=0 T=1: SQSHRNT
      summary Shift wide signed lanes right, and saturate into odd lanes.
      encoding sqshrnt_z_zi_: SQSHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page sqrshrnb_z_zi where alike=1 U=0 R=1 T=0: SQRSHRNB
      summary Shift wide signed lanes right, round, and saturate into even lanes.
      encoding sqrshrnb_z_zi_: SQRSHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page sqrshrnt_z_zi where alike=1 U=0 R=1 T=1: SQRSHRNT
      summary Shift wide signed lanes right, round, and saturate into odd lanes.
      encoding sqrshrnt_z_zi_: SQRSHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page uqshrnb_z_zi where alike=1 U=1 R=0 T=0: UQSHRNB
      summary Shift wide unsigned lanes right, and saturate into even lanes.
      encoding uqshrnb_z_zi_: UQSHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page uqshrnt_z_zi where alike=1 U=1 R=0 T=1: UQSHRNT
      summary Shift wide unsigned lanes right, and saturate into odd lanes.
      encoding uqshrnt_z_zi_: UQSHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page uqrshrnb_z_zi where alike=1 U=1 R=1 T=0: UQRSHRNB
      summary Shift wide unsigned lanes right, round, and saturate into even lanes.
      encoding uqrshrnb_z_zi_: UQRSHRNB <Zd>.<T>, <Zn>.<W>, #<right>
    page uqrshrnt_z_zi where alike=1 U=1 R=1 T=1: UQRSHRNT
      summary Shift wide unsigned lanes right, round, and saturate into odd lanes.
      encoding uqrshrnt_z_zi_: UQRSHRNT <Zd>.<T>, <Zn>.<W>, #<right>
    page sqshrunb_z_zi where alike=0 U=0 R=0 T=0: SQSHRUNB
      summary Shift wide signed lanes right, and saturate into unsigned even lanes.
      encoding sqshrunb_z_zi_: SQSHRUNB <Zd>.<T>, <Zn>.<W>, #<right>
    page sqshrunt_z_zi where alike=0 U=0 R=0 T=1: SQSHRUNT
      summary Shift wide signed lanes right, and saturate into unsigned odd lanes.
      encoding sqshrunt_z_zi_: SQSHRUNT <Zd>.<T>, <Zn>.<W>, #<right>
    page sqrshrunb_z_zi where alike=0 U=0 R=1 T=0: SQRSHRUNB
      summary Shift wide signed lanes right, round, and saturate into unsigned even lanes.
      encoding sqrshrunb_z_zi_: SQRSHRUNB <Zd>.<T>, <Zn>.<W>, #<right>
    page sqrshrunt_z_zi where alike=0 U=0 R=1 T=1: SQRSHRUNT
      summary Shift wide signed lanes right, round, and saturate into unsigned odd lanes.
      encoding sqrshrunt_z_zi_: SQRSHRUNT <Zd>.<T>, <Zn>.<W>, #<right>

// The high halves of sums, or of differences with `S`. `size` is that of the operands. `R` rounds.
class
  bits 01000101 size:2 1 Zm:5 011 S R T Zn:5 Zd:5
  <T> table size { 01 B, 10 H, 11 S }
  <W> table size { 01 H, 10 S, 11 D }
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    if size == '00' then Undefined(); end;
    let narrow = 4 << UInt(size);
    let wide = 2 * narrow;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = if T == '1' then Z{VL}(UInt(Zd)) else Zeros{VL};
    for lane = 0 to (VL DIV wide) - 1 do
        let (a, b) = (first[lane*:wide], second[lane*:wide]);
        let high = HighHalf{narrow}(if S == '1' then a - b else a + b, R == '1');
        vector[(2 * lane + UInt(T))*:narrow] = high;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page addhnb_z_zz where S=0 R=0 T=0: ADDHNB
    summary Put the high halves of sums in the even lanes.
    encoding addhnb_z_zz_: ADDHNB <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page addhnt_z_zz where S=0 R=0 T=1: ADDHNT
    summary Put the high halves of sums in the odd lanes.
    encoding addhnt_z_zz_: ADDHNT <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page raddhnb_z_zz where S=0 R=1 T=0: RADDHNB
    summary Put the rounded high halves of sums in the even lanes.
    encoding raddhnb_z_zz_: RADDHNB <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page raddhnt_z_zz where S=0 R=1 T=1: RADDHNT
    summary Put the rounded high halves of sums in the odd lanes.
    encoding raddhnt_z_zz_: RADDHNT <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page subhnb_z_zz where S=1 R=0 T=0: SUBHNB
    summary Put the high halves of differences in the even lanes.
    encoding subhnb_z_zz_: SUBHNB <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page subhnt_z_zz where S=1 R=0 T=1: SUBHNT
    summary Put the high halves of differences in the odd lanes.
    encoding subhnt_z_zz_: SUBHNT <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page rsubhnb_z_zz where S=1 R=1 T=0: RSUBHNB
    summary Put the rounded high halves of differences in the even lanes.
    encoding rsubhnb_z_zz_: RSUBHNB <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
  page rsubhnt_z_zz where S=1 R=1 T=1: RSUBHNT
    summary Put the rounded high halves of differences in the odd lanes.
    encoding rsubhnt_z_zz_: RSUBHNT <Zd>.<T>, <Zn>.<W>, <Zm>.<W>
