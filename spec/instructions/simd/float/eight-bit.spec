aslgen 1

// Numbers of eight bits. FPMR gives their formats, and a power of two that scales each result.

<2> table Q { 0 "", 1 2 }
<Tb> table Q { 0 8B, 1 16B }

library
  func WidenedByteFloat(x : bits(8), second : boolean, bfloat : boolean) => bits(16)
  begin
      if bfloat then return FP8ConvertFP{32}(x, second, FPCR(), FPMR(), TRUE)[31:16]; end;
      return FP8ConvertFP{16}(x, second, FPCR(), FPMR(), FALSE);
  end;

  func AddByteProducts{width, size}(addend : bits(width), x : bits(size),
                                    y : bits(size)) => bits(width)
  begin
      return FP8DotAddFP{width, size}(addend, x, y, size DIV 8, FPCR(), FPMR());
  end;

// The bytes are in the lower half of Vn, or with `Q` the upper, in FPMR's first or `second` format.
class
  features FEAT_FP8
  bits 0 Q 101110 bfloat second 100001011110 Rn:5 Rd:5
  decode
    Needs(FEAT_FP8);
  operation
    CheckFPMREnabled();
    AArch64_CheckFPAdvSIMDEnabled();
    let source = Vpart{64}(UInt(Rn), UInt(Q));
    var vector : bits(128);
    for lane = 0 to 7 do
        vector[lane*:16] = WidenedByteFloat(source[lane*:8], second == '1', bfloat == '1');
    end;
    V{128}(UInt(Rd)) = vector;

  page f12cvtl_advsimd where bfloat=0: F1CVTL, F2CVTL
    summary Convert 8-bit numbers to halves.
    encoding F1CVTL_asimdmisc_V where second=0: F1CVTL{<2>} <Vd>.8H, <Vn>.<Tb>
    encoding F2CVTL_asimdmisc_V where second=1: F2CVTL{<2>} <Vd>.8H, <Vn>.<Tb>
  page bf12cvtl_advsimd where bfloat=1: BF1CVTL, BF2CVTL
    summary Convert 8-bit numbers to BFloat16.
    encoding BF1CVTL_asimdmisc_V where second=0: BF1CVTL{<2>} <Vd>.8H, <Vn>.<Tb>
    encoding BF2CVTL_asimdmisc_V where second=1: BF2CVTL{<2>} <Vd>.8H, <Vn>.<Tb>

// The lanes of Vn and then of Vm. Singles fill only half a register: with `Q`, the upper half.
class
  features FEAT_FP8
  bits 0 Q 0011100 halves 0 Rm:5 111101 Rn:5 Rd:5
  decode
    Needs(FEAT_FP8);
    let width = if halves == '1' then 16 else 32;
    let lanes = if halves == '1' then LanesIn(Q, 16) else 4;
  operation
    CheckFPMREnabled();
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
    var vector = Zeros{128};
    for lane = 0 to 2 * lanes - 1 do
        let x = JoinedLane{width}(first, second, lanes, lane);
        vector[lane*:8] = FPConvertFP8{8, width}(x, FPCR(), FPMR());
    end;
    if halves == '1' then
        V{128}(UInt(Rd)) = vector;
    else
        Vpart{64}(UInt(Rd), UInt(Q)) = vector[63:0];
    end;

  page fcvtn_advsimd_168 where halves=1: FCVTN (halves to bytes)
    summary Round two vectors of halves to 8-bit numbers.
    <Ta> table Q { 0 4H, 1 8H }
    encoding FCVTN_asimdsame2_D: FCVTN <Vd>.<Tb>, <Vn>.<Ta>, <Vm>.<Ta>
  page fcvtn_advsimd_328 where halves=0: FCVTN, FCVTN2 (singles to bytes)
    summary Round two vectors of singles to 8-bit numbers.
    encoding FCVTN_asimdsame2_H: FCVTN{<2>} <Vd>.<Tb>, <Vn>.4S, <Vm>.4S

// Dot products of all the bytes in a lane of `halves` or of singles.
class
  <Ta> table halves :: Q { 00 2S, 01 4S, 10 4H, 11 8H }
  decode
    if halves == '1' then Needs(FEAT_FP8DOT2); else Needs(FEAT_FP8DOT4); end;
    let width = if halves == '1' then 16 else 32;
  operation
    CheckFPMREnabled();
    AArch64_CheckFPAdvSIMDEnabled();
    let (addends, first, second) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(m));
    var vector = Zeros{128};
    for lane = 0 to LanesIn(Q, width) - 1 do
        let (x, y) = (first[lane*:width], second[(if indexed then index else lane)*:width]);
        vector[lane*:width] = AddByteProducts{width, width}(addends[lane*:width], x, y);
    end;
    V{128}(UInt(Rd)) = vector;

  class
    bits 0 Q 0011100 halves 0 Rm:5 111111 Rn:5 Rd:5
    decode
      let (m, indexed, index) = (UInt(Rm), FALSE, 0);
    page fdot_advsimd_2wayvec where halves=1: FDOT (bytes to halves, vector)
      summary Add the dot products of pairs of 8-bit numbers to halves.
      features FEAT_FP8DOT2
      encoding FDOT_asimdsame2_D: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
    page fdot_advsimd_4wayvec where halves=0: FDOT (bytes to singles, vector)
      summary Add the dot products of fours of 8-bit numbers to singles.
      features FEAT_FP8DOT4
      encoding FDOT_asimdsame2_DD: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.<Tb>
  class
    bits 0 Q 0011110 halves L M Rm:4 0000 H 0 Rn:5 Rd:5
    page fdot_advsimd_2wayelem where halves=1: FDOT (bytes to halves, by element)
      summary Add the dot products with one pair of 8-bit numbers to halves.
      features FEAT_FP8DOT2
      <index> number H :: L :: M
      encoding FDOT_asimdelem_G: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.2B[<index>]
      decode
        let (m, indexed, index) = (UInt(Rm), TRUE, UInt(H :: L :: M));
    page fdot_advsimd_4wayelem where halves=0: FDOT (bytes to singles, by element)
      summary Add the dot products with one four of 8-bit numbers to singles.
      features FEAT_FP8DOT4
      <Vm> v M :: Rm
      <index> number H :: L
      encoding FDOT_asimdelem_D: FDOT <Vd>.<Ta>, <Vn>.<Tb>, <Vm>.4B[<index>]
      decode
        let (m, indexed, index) = (UInt(M :: Rm), TRUE, UInt(H :: L));

// The product of one byte in each lane. `Q` picks it in a half, and with `size` in a single.
class
  features FEAT_FP8FMA
  decode
    Needs(FEAT_FP8FMA);
    let width = if size == '11' then 16 else 32;
    let byte = if size == '11' then UInt(Q) else UInt(Q :: size[0]);
  operation
    CheckFPMREnabled();
    AArch64_CheckFPAdvSIMDEnabled();
    let (first, second) = (V{128}(UInt(Rn)), V{128}(m));
    var vector = V{128}(UInt(Rd));
    for lane = 0 to (128 DIV width) - 1 do
        let place = lane * (width DIV 8) + byte;
        let (x, y) = (first[place*:8], second[(if indexed then index else place)*:8]);
        vector[lane*:width] = AddByteProducts{width, 8}(vector[lane*:width], x, y);
    end;
    V{128}(UInt(Rd)) = vector;

  class
    bits 0 Q 001110 size:2 0 Rm:5 1 opcode:4 1 Rn:5 Rd:5
    decode
      let (m, indexed, index) = (UInt(Rm), FALSE, 0);
    page fmlalb_advsimd_vec where size=11 opcode=1111: FMLALB, FMLALT (vector)
      summary Add the products of every second 8-bit number to halves.
      encoding FMLALB_asimdsame2_J where Q=0: FMLALB <Vd>.8H, <Vn>.16B, <Vm>.16B
      encoding FMLALT_asimdsame2_J where Q=1: FMLALT <Vd>.8H, <Vn>.16B, <Vm>.16B
    page fmlallbb_advsimd_vec where opcode=1000: FMLALLBB to FMLALLTT (vector)
      summary Add the products of every fourth 8-bit number to singles.
      encoding FMLALLBB_asimdsame2_G where Q=0 size=00: FMLALLBB <Vd>.4S, <Vn>.16B, <Vm>.16B
      encoding FMLALLBT_asimdsame2_G where Q=0 size=01: FMLALLBT <Vd>.4S, <Vn>.16B, <Vm>.16B
      encoding FMLALLTB_asimdsame2_G where Q=1 size=00: FMLALLTB <Vd>.4S, <Vn>.16B, <Vm>.16B
      encoding FMLALLTT_asimdsame2_G where Q=1 size=01: FMLALLTT <Vd>.4S, <Vn>.16B, <Vm>.16B
  class
    bits 0 Q U 01111 size:2 L M Rm:4 opcode:4 H 0 Rn:5 Rd:5
    <Vm> v Rm[2:0]
    <index> number H :: L :: M :: Rm[3]
    decode
      let (m, indexed, index) = (UInt(Rm[2:0]), TRUE, UInt(H :: L :: M :: Rm[3]));
    page fmlalb_advsimd_elem where U=0 size=11 opcode=0000: FMLALB, FMLALT (by element)
      summary Add the products of every second 8-bit number with one such to halves.
      encoding FMLALB_asimdelem_H where Q=0: FMLALB <Vd>.8H, <Vn>.16B, <Vm>.B[<index>]
      encoding FMLALT_asimdelem_H where Q=1: FMLALT <Vd>.8H, <Vn>.16B, <Vm>.B[<index>]
    page fmlallbb_advsimd_elem where U=1 opcode=1000: FMLALLBB to FMLALLTT (by element)
      summary Add the products of every fourth 8-bit number with one such to singles.
      encoding FMLALLBB_asimdelem_J where Q=0 size=00: FMLALLBB <Vd>.4S, <Vn>.16B, <Vm>.B[<index>]
      encoding FMLALLBT_asimdelem_J where Q=0 size=01: FMLALLBT <Vd>.4S, <Vn>.16B, <Vm>.B[<index>]
      encoding FMLALLTB_asimdelem_J where Q=1 size=00: FMLALLTB <Vd>.4S, <Vn>.16B, <Vm>.B[<index>]
      encoding FMLALLTT_asimdelem_J where Q=1 size=01: FMLALLTT <Vd>.4S, <Vn>.16B, <Vm>.B[<index>]
