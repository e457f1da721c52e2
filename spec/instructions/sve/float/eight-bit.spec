aslgen 1

// Numbers of eight bits. FPMR gives their formats, and a power of two that scales each result.

features (FEAT_SVE2 && FEAT_FP8) || (FEAT_SME2 && FEAT_FP8)

// The even bytes, or with `odd` the others, are in FPMR's first or `second` format.
class
  bits 011001010000100 odd 0011 bfloat second Zn:5 Zd:5
  decode
    NeedsScalableForm(FEAT_FP8);
  operation
    CheckFPMREnabled();
    CheckScalableFormEnabled(FEAT_SME2);
    let VL = CurrentVL();
    let source = Z{VL}(UInt(Zn));
    var vector : bits(VL);
    for lane = 0 to (VL DIV 16) - 1 do
        let x = source[(2 * lane + UInt(odd))*:8];
        vector[lane*:16] = WidenedByteFloat(x, second == '1', bfloat == '1');
    end;
    Z{VL}(UInt(Zd)) = vector;

  page f1cvt_z_z8 where odd=0 bfloat=0: F1CVT, F2CVT
    summary Convert even 8-bit numbers to halves.
    encoding f1cvt_z_z8_b2h where second=0: F1CVT <Zd>.H, <Zn>.B
    encoding f2cvt_z_z8_b2h where second=1: F2CVT <Zd>.H, <Zn>.B
  page f1cvtlt_z_z8 where odd=1 bfloat=0: F1CVTLT, F2CVTLT
    summary Convert odd 8-bit numbers to halves.
    encoding f1cvtlt_z_z8_b2h where second=0: F1CVTLT <Zd>.H, <Zn>.B
    encoding f2cvtlt_z_z8_b2h where second=1: F2CVTLT <Zd>.H, <Zn>.B
  page bf1cvt_z_z8 where odd=0 bfloat=1: BF1CVT, BF2CVT
    summary Convert even 8-bit numbers to BFloat16.
    encoding bf1cvt_z_z8_b2bf where second=0: BF1CVT <Zd>.H, <Zn>.B
    encoding bf2cvt_z_z8_b2bf where second=1: BF2CVT <Zd>.H, <Zn>.B
  page bf1cvtlt_z_z8 where odd=1 bfloat=1: BF1CVTLT, BF2CVTLT
    summary Convert odd 8-bit numbers to BFloat16.
    encoding bf1cvtlt_z_z8_b2bf where second=0: BF1CVTLT <Zd>.H, <Zn>.B
    encoding bf2cvtlt_z_z8_b2bf where second=1: BF2CVTLT <Zd>.H, <Zn>.B

// The lanes of a pair of vectors take turns in Zd. Singles fill only its even bytes and clear the
// rest, or its odd bytes and keep the rest.
class
  bits 01100101000010100011 opc:2 Zn:4 0 Zd:5
  <Zn1> z 2 * UInt(Zn)
  <Zn2> z 2 * UInt(Zn) + 1
  decode
    NeedsScalableForm(FEAT_FP8);
    let width = if opc[0] == '1' then 32 else 16;
    let odd = if opc == '11' then 1 else 0;
  operation
    CheckFPMREnabled();
    CheckScalableFormEnabled(FEAT_SME2);
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(2 * UInt(Zn)), Z{VL}(2 * UInt(Zn) + 1));
    var vector = if odd == 1 then Z{VL}(UInt(Zd)) else Zeros{VL};
    for lane = 0 to (VL DIV width) - 1 do
        for turn = 0 to 1 do
            let x = if turn == 0 then first[lane*:width] else second[lane*:width];
            vector[((2 * lane + turn) * (width DIV 16) + odd)*:8] =
                if opc == '10' then FPConvertFP8{8, 32}(x[15:0] :: Zeros{16}, FPCR(), FPMR())
                else FPConvertFP8{8, width}(x, FPCR(), FPMR());
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page fcvtn_z8_mz2 where opc=00: FCVTN (halves to bytes)
    summary Round two vectors of halves to interleaved 8-bit numbers.
    encoding fcvtn_z8_mz2_h2b: FCVTN <Zd>.B, { <Zn1>.H-<Zn2>.H }
  page bfcvtn_z8_mz2 where opc=10: BFCVTN (BFloat16 to bytes)
    summary Round two vectors of BFloat16 to interleaved 8-bit numbers.
    encoding bfcvtn_z8_mz2_bf2b: BFCVTN <Zd>.B, { <Zn1>.H-<Zn2>.H }
  page fcvtnb_z8_mz2 where opc=01: FCVTNB (singles to bytes)
    summary Round two vectors of singles to interleaved 8-bit numbers in the even bytes.
    encoding fcvtnb_z8_mz2_s2b: FCVTNB <Zd>.B, { <Zn1>.S-<Zn2>.S }
  page fcvtnt_z8_mz2 where opc=11: FCVTNT (singles to bytes)
    summary Round two vectors of singles to interleaved 8-bit numbers in the odd bytes.
    encoding fcvtnt_z8_mz2_s2b: FCVTNT <Zd>.B, { <Zn1>.S-<Zn2>.S }

// Each lane of Zda gains the products of one `part` of its bytes, which has `size` bits. An
// `indexed` form takes its second factors from one such part in each 128-bit segment of Zm.
// Here one feature gives an instruction outside streaming mode, and another inside it.
class
  postdecode
    if !IsFeatureImplemented(inside) then Needs(FEAT_SVE2); Needs(outside); end;
  operation
    CheckFPMREnabled();
    if IsFeatureImplemented(outside) then CheckScalableFormEnabled(inside);
    else CheckStreamingSVEEnabled(); end;
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV width) - 1 do
        let place = lane * (width DIV size) + part;
        let x = first[place*:size];
        let y = second[(if indexed then LaneOfSegment(place, size, index) else place)*:size];
        vector[lane*:width] = AddByteProducts{width, size}(vector[lane*:width], x, y);
    end;
    Z{VL}(UInt(Zda)) = vector;

  class
    features (FEAT_SVE2 && FEAT_FP8DOT2) || FEAT_SSVE_FP8DOT2
    decode
      let (outside, inside) = (FEAT_FP8DOT2, FEAT_SSVE_FP8DOT2);
      let (width, size, part) = (16, 16, 0);
    page fdot_z_zz8z8: FDOT (bytes to halves, vectors)
      summary Add the dot products of pairs of 8-bit numbers to halves.
      bits 01100100001 Zm:5 100001 Zn:5 Zda:5
      encoding fdot_z_zz8z8_: FDOT <Zda>.H, <Zn>.B, <Zm>.B
      decode let (indexed, index) = (FALSE, 0);
    page fdot_z_zz8z8i: FDOT (bytes to halves, indexed)
      summary Add the dot products with one pair of 8-bit numbers of each segment to halves.
      bits 01100100001 i3h:2 Zm:3 0100 i3l 1 Zn:5 Zda:5
      <imm> number i3h :: i3l
      encoding fdot_z_zz8z8i_: FDOT <Zda>.H, <Zn>.B, <Zm>.B[<imm>]
      decode let (indexed, index) = (TRUE, UInt(i3h :: i3l));

  class
    features (FEAT_SVE2 && FEAT_FP8DOT4) || FEAT_SSVE_FP8DOT4
    decode
      let (outside, inside) = (FEAT_FP8DOT4, FEAT_SSVE_FP8DOT4);
      let (width, size, part) = (32, 32, 0);
    page fdot_z32_zz8z8: FDOT (bytes to singles, vectors)
      summary Add the dot products of fours of 8-bit numbers to singles.
      bits 01100100011 Zm:5 100001 Zn:5 Zda:5
      encoding fdot_z32_zz8z8_: FDOT <Zda>.S, <Zn>.B, <Zm>.B
      decode let (indexed, index) = (FALSE, 0);
    page fdot_z32_zz8z8i: FDOT (bytes to singles, indexed)
      summary Add the dot products with one four of 8-bit numbers of each segment to singles.
      bits 01100100011 i2:2 Zm:3 010001 Zn:5 Zda:5
      <imm> number i2
      encoding fdot_z32_zz8z8i_: FDOT <Zda>.S, <Zn>.B, <Zm>.B[<imm>]
      decode let (indexed, index) = (TRUE, UInt(i2));

  class
    features (FEAT_SVE2 && FEAT_FP8FMA) || FEAT_SSVE_FP8FMA
    <imm> number i4h :: i4l
    decode
      let (outside, inside) = (FEAT_FP8FMA, FEAT_SSVE_FP8FMA);
      let (size, part) = (8, UInt(byte));
    class
      bits 01100100101 Zm:5 100 byte 10 Zn:5 Zda:5
      decode let (width, indexed, index) = (16, FALSE, 0);
      page fmlalb_z_z8z8z8 where byte=0: FMLALB (bytes to halves, vectors)
        summary Add the products of even 8-bit numbers to halves.
        encoding fmlalb_z_z8z8z8_: FMLALB <Zda>.H, <Zn>.B, <Zm>.B
      page fmlalt_z_z8z8z8 where byte=1: FMLALT (bytes to halves, vectors)
        summary Add the products of odd 8-bit numbers to halves.
        encoding fmlalt_z_z8z8z8_: FMLALT <Zda>.H, <Zn>.B, <Zm>.B
    class
      bits 01100100 byte 01 i4h:2 Zm:3 0101 i4l:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (16, TRUE, UInt(i4h :: i4l));
      page fmlalb_z_z8z8z8i where byte=0: FMLALB (bytes to halves, indexed)
        summary Add the products of even 8-bit numbers with one of each segment to halves.
        encoding fmlalb_z_z8z8z8i_: FMLALB <Zda>.H, <Zn>.B, <Zm>.B[<imm>]
      page fmlalt_z_z8z8z8i where byte=1: FMLALT (bytes to halves, indexed)
        summary Add the products of odd 8-bit numbers with one of each segment to halves.
        encoding fmlalt_z_z8z8z8i_: FMLALT <Zda>.H, <Zn>.B, <Zm>.B[<imm>]
    class
      bits 01100100001 Zm:5 10 byte:2 10 Zn:5 Zda:5
      decode let (width, indexed, index) = (32, FALSE, 0);
      page fmlallbb_z32_z8z8z8 where byte=00: FMLALLBB (vectors)
        summary Add the products of each first byte of four to singles.
        encoding fmlallbb_z32_z8z8z8_: FMLALLBB <Zda>.S, <Zn>.B, <Zm>.B
      page fmlallbt_z32_z8z8z8 where byte=01: FMLALLBT (vectors)
        summary Add the products of each second byte of four to singles.
        encoding fmlallbt_z32_z8z8z8_: FMLALLBT <Zda>.S, <Zn>.B, <Zm>.B
      page fmlalltb_z32_z8z8z8 where byte=10: FMLALLTB (vectors)
        summary Add the products of each third byte of four to singles.
        encoding fmlalltb_z32_z8z8z8_: FMLALLTB <Zda>.S, <Zn>.B, <Zm>.B
      page fmlalltt_z32_z8z8z8 where byte=11: FMLALLTT (vectors)
        summary Add the products of each fourth byte of four to singles.
        encoding fmlalltt_z32_z8z8z8_: FMLALLTT <Zda>.S, <Zn>.B, <Zm>.B
    class
      bits 01100100 byte:2 1 i4h:2 Zm:3 1100 i4l:2 Zn:5 Zda:5
      decode let (width, indexed, index) = (32, TRUE, UInt(i4h :: i4l));
      page fmlallbb_z32_z8z8z8i where byte=00: FMLALLBB (indexed)
        summary Add the products of each first byte of four with one of each segment to singles.
        encoding fmlallbb_z32_z8z8z8i_: FMLALLBB <Zda>.S, <Zn>.B, <Zm>.B[<imm>]
      page fmlallbt_z32_z8z8z8i where byte=01: FMLALLBT (indexed)
        summary Add the products of each second byte of four with one of each segment to singles.
        encoding fmlallbt_z32_z8z8z8i_: FMLALLBT <Zda>.S, <Zn>.B, <Zm>.B[<imm>]
      page fmlalltb_z32_z8z8z8i where byte=10: FMLALLTB (indexed)
        summary Add the products of each third byte of four with one of each segment to singles.
        encoding fmlalltb_z32_z8z8z8i_: FMLALLTB <Zda>.S, <Zn>.B, <Zm>.B[<imm>]
      page fmlalltt_z32_z8z8z8i where byte=11: FMLALLTT (indexed)
        summary Add the products of each fourth byte of four with one of each segment to singles.
        encoding fmlalltt_z32_z8z8z8i_: FMLALLTT <Zda>.S, <Zn>.B, <Zm>.B[<imm>]
