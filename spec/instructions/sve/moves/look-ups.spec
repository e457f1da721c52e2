aslgen 1

// Looking lanes up in a small table at the start of Zn. Zm is a row of indexes of 2 or 4 bits, in
// segments that each have one for every lane of Zd.

features (FEAT_SVE2 && FEAT_LUT) || (FEAT_SME2 && FEAT_LUT)

// Sixteen halfwords take 256 bits: those of one vector, or 128 from each of a `pair`.
class
  <Zn2> z (UInt(Zn) + 1) MOD 32
  decode
    NeedsScalableForm(FEAT_LUT);
  operation
    CheckScalableFormEnabled(FEAT_SME2);
    let VL = CurrentVL();
    let span = if pair then 128 else width << indexWidth;
    if span > 128 && VL < span then Undefined(); end;
    let (picks, first) = (Z{VL}(UInt(Zm)), Z{VL}(UInt(Zn)));
    let second = if pair then Z{VL}((UInt(Zn) + 1) MOD 32) else first;
    let lanes = VL DIV width;
    var vector : bits(VL);
    for lane = 0 to lanes - 1 do
        let pick = UInt(picks[(segment * lanes + lane)*:indexWidth]);
        vector[lane*:width] = if pair then JoinedLane{width}(first[127:0], second[127:0], 8, pick)
                              else first[pick*:width];
    end;
    Z{VL}(UInt(Zd)) = vector;

  page luti2_z_zz: LUTI2
    summary Look lanes up in a table of four, by packed indexes.
    decode let (indexWidth, pair) = (2, FALSE);
    encoding luti2_z_zz_8: LUTI2 <Zd>.B, { <Zn>.B }, <Zm>[<segment>]
      bits 01000101 i2:2 1 Zm:5 101100 Zn:5 Zd:5
      <segment> number i2
      decode let (width, segment) = (8, UInt(i2));
    encoding luti2_z_zz_16: LUTI2 <Zd>.H, { <Zn>.H }, <Zm>[<segment>]
      bits 01000101 i3h:2 1 Zm:5 101 i3l 10 Zn:5 Zd:5
      <segment> number i3h :: i3l
      decode let (width, segment) = (16, UInt(i3h :: i3l));
  page luti4_z_zz: LUTI4
    summary Look lanes up in a table of sixteen, by packed indexes.
    decode let indexWidth = 4;
    encoding luti4_z_zz_8: LUTI4 <Zd>.B, { <Zn>.B }, <Zm>[<segment>]
      bits 01000101 i1 11 Zm:5 101001 Zn:5 Zd:5
      <segment> number i1
      decode let (width, segment, pair) = (8, UInt(i1), FALSE);
    class
      bits 01000101 i2:2 1 Zm:5 1011 op 1 Zn:5 Zd:5
      <segment> number i2
      decode let (width, segment, pair) = (16, UInt(i2), op == '0');
      encoding luti4_z_zz_2x16 where op=0: LUTI4 <Zd>.H, { <Zn>.H, <Zn2>.H }, <Zm>[<segment>]
      encoding luti4_z_zz_1x16 where op=1: LUTI4 <Zd>.H, { <Zn>.H }, <Zm>[<segment>]
