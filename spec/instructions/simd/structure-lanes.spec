aslgen 1

// Loads and stores of one structure, with each member in the same lane of its own register.
// `more :: R` counts the members after the first, and `post` and `Rm` are as in structures.spec.
// `Q :: S :: size` is the lane's first byte, but for the low bit that marks a doubleword.

features FEAT_AdvSIMD

<Vt> v Rt
<Vt2> v (UInt(Rt) + 1) MOD 32
<Vt3> v (UInt(Rt) + 2) MOD 32
<Vt4> v (UInt(Rt) + 3) MOD 32

library
  func LaneScale(scale : bits(2), size : bits(2)) => integer
  begin
      return UInt(scale) + UInt(scale[1] AND size[0]);
  end;

class
  bits 0 Q 001101 post L R Rm:5 scale:2 more S size:2 Rn:5 Rt:5
  <lane> decimal UInt(Q :: S :: size) >> LaneScale(scale, size)
  decode
    Needs(FEAT_AdvSIMD);
    let bytes = 1 << LaneScale(scale, size);
    let lane = UInt(Q :: S :: size) DIVRM bytes;
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let start = CheckedBase(UInt(Rn));
    for member = 0 to UInt(more :: R) do
        TransferLane{8 * bytes}(L, '1', (UInt(Rt) + member) MOD 32, lane, start + member * bytes,
                                post == '1' || Rn != '11111');
    end;
    if post == '1' then StepBase(UInt(Rn), Rm, (UInt(more :: R) + 1) * bytes); end;

  page ld1_advsimd_sngl where L=1 more=0 R=0: LD1 (single structure)
    summary Load one lane.
    encoding LD1_asisdlso_B1_1b where scale=00 post=0 Rm=00000: LD1 { <Vt>.B }[<lane>], [<Xn|SP>]
    encoding LD1_asisdlsop_B1_i1b where scale=00 post=1 Rm=11111
      syntax LD1 { <Vt>.B }[<lane>], [<Xn|SP>], #1
    encoding LD1_asisdlsop_BX1_r1b where scale=00 post=1 Rm!=11111
      syntax LD1 { <Vt>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding LD1_asisdlso_H1_1h where scale=01 size=x0 post=0 Rm=00000
      syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>]
    encoding LD1_asisdlsop_H1_i1h where scale=01 size=x0 post=1 Rm=11111
      syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>], #2
    encoding LD1_asisdlsop_HX1_r1h where scale=01 size=x0 post=1 Rm!=11111
      syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding LD1_asisdlso_S1_1s where scale=10 size=00 post=0 Rm=00000
      syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>]
    encoding LD1_asisdlsop_S1_i1s where scale=10 size=00 post=1 Rm=11111
      syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>], #4
    encoding LD1_asisdlsop_SX1_r1s where scale=10 size=00 post=1 Rm!=11111
      syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding LD1_asisdlso_D1_1d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>]
    encoding LD1_asisdlsop_D1_i1d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>], #8
    encoding LD1_asisdlsop_DX1_r1d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>], <Xm>
  page ld2_advsimd_sngl where L=1 more=0 R=1: LD2 (single structure)
    summary Load one lane of each of two vectors.
    encoding LD2_asisdlso_B2_2b where scale=00 post=0 Rm=00000
      syntax LD2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>]
    encoding LD2_asisdlsop_B2_i2b where scale=00 post=1 Rm=11111
      syntax LD2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>], #2
    encoding LD2_asisdlsop_BX2_r2b where scale=00 post=1 Rm!=11111
      syntax LD2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding LD2_asisdlso_H2_2h where scale=01 size=x0 post=0 Rm=00000
      syntax LD2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>]
    encoding LD2_asisdlsop_H2_i2h where scale=01 size=x0 post=1 Rm=11111
      syntax LD2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>], #4
    encoding LD2_asisdlsop_HX2_r2h where scale=01 size=x0 post=1 Rm!=11111
      syntax LD2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding LD2_asisdlso_S2_2s where scale=10 size=00 post=0 Rm=00000
      syntax LD2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>]
    encoding LD2_asisdlsop_S2_i2s where scale=10 size=00 post=1 Rm=11111
      syntax LD2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>], #8
    encoding LD2_asisdlsop_SX2_r2s where scale=10 size=00 post=1 Rm!=11111
      syntax LD2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding LD2_asisdlso_D2_2d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax LD2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>]
    encoding LD2_asisdlsop_D2_i2d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax LD2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>], #16
    encoding LD2_asisdlsop_DX2_r2d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax LD2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>], <Xm>
  page ld3_advsimd_sngl where L=1 more=1 R=0: LD3 (single structure)
    summary Load one lane of each of three vectors.
    encoding LD3_asisdlso_B3_3b where scale=00 post=0 Rm=00000
      syntax LD3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>]
    encoding LD3_asisdlsop_B3_i3b where scale=00 post=1 Rm=11111
      syntax LD3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>], #3
    encoding LD3_asisdlsop_BX3_r3b where scale=00 post=1 Rm!=11111
      syntax LD3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding LD3_asisdlso_H3_3h where scale=01 size=x0 post=0 Rm=00000
      syntax LD3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>]
    encoding LD3_asisdlsop_H3_i3h where scale=01 size=x0 post=1 Rm=11111
      syntax LD3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>], #6
    encoding LD3_asisdlsop_HX3_r3h where scale=01 size=x0 post=1 Rm!=11111
      syntax LD3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding LD3_asisdlso_S3_3s where scale=10 size=00 post=0 Rm=00000
      syntax LD3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>]
    encoding LD3_asisdlsop_S3_i3s where scale=10 size=00 post=1 Rm=11111
      syntax LD3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>], #12
    encoding LD3_asisdlsop_SX3_r3s where scale=10 size=00 post=1 Rm!=11111
      syntax LD3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding LD3_asisdlso_D3_3d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax LD3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>]
    encoding LD3_asisdlsop_D3_i3d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax LD3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>], #24
    encoding LD3_asisdlsop_DX3_r3d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax LD3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>], <Xm>
  page ld4_advsimd_sngl where L=1 more=1 R=1: LD4 (single structure)
    summary Load one lane of each of four vectors.
    encoding LD4_asisdlso_B4_4b where scale=00 post=0 Rm=00000
      syntax LD4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>]
    encoding LD4_asisdlsop_B4_i4b where scale=00 post=1 Rm=11111
      syntax LD4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>], #4
    encoding LD4_asisdlsop_BX4_r4b where scale=00 post=1 Rm!=11111
      syntax LD4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding LD4_asisdlso_H4_4h where scale=01 size=x0 post=0 Rm=00000
      syntax LD4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>]
    encoding LD4_asisdlsop_H4_i4h where scale=01 size=x0 post=1 Rm=11111
      syntax LD4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>], #8
    encoding LD4_asisdlsop_HX4_r4h where scale=01 size=x0 post=1 Rm!=11111
      syntax LD4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding LD4_asisdlso_S4_4s where scale=10 size=00 post=0 Rm=00000
      syntax LD4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>]
    encoding LD4_asisdlsop_S4_i4s where scale=10 size=00 post=1 Rm=11111
      syntax LD4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>], #16
    encoding LD4_asisdlsop_SX4_r4s where scale=10 size=00 post=1 Rm!=11111
      syntax LD4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding LD4_asisdlso_D4_4d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax LD4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>]
    encoding LD4_asisdlsop_D4_i4d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax LD4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>], #32
    encoding LD4_asisdlsop_DX4_r4d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax LD4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>], <Xm>
  page st1_advsimd_sngl where L=0 more=0 R=0: ST1 (single structure)
    summary Store one lane.
    encoding ST1_asisdlso_B1_1b where scale=00 post=0 Rm=00000: ST1 { <Vt>.B }[<lane>], [<Xn|SP>]
    encoding ST1_asisdlsop_B1_i1b where scale=00 post=1 Rm=11111
      syntax ST1 { <Vt>.B }[<lane>], [<Xn|SP>], #1
    encoding ST1_asisdlsop_BX1_r1b where scale=00 post=1 Rm!=11111
      syntax ST1 { <Vt>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding ST1_asisdlso_H1_1h where scale=01 size=x0 post=0 Rm=00000
      syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>]
    encoding ST1_asisdlsop_H1_i1h where scale=01 size=x0 post=1 Rm=11111
      syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>], #2
    encoding ST1_asisdlsop_HX1_r1h where scale=01 size=x0 post=1 Rm!=11111
      syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding ST1_asisdlso_S1_1s where scale=10 size=00 post=0 Rm=00000
      syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>]
    encoding ST1_asisdlsop_S1_i1s where scale=10 size=00 post=1 Rm=11111
      syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>], #4
    encoding ST1_asisdlsop_SX1_r1s where scale=10 size=00 post=1 Rm!=11111
      syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding ST1_asisdlso_D1_1d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>]
    encoding ST1_asisdlsop_D1_i1d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>], #8
    encoding ST1_asisdlsop_DX1_r1d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>], <Xm>
  page st2_advsimd_sngl where L=0 more=0 R=1: ST2 (single structure)
    summary Store one lane of each of two vectors.
    encoding ST2_asisdlso_B2_2b where scale=00 post=0 Rm=00000
      syntax ST2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>]
    encoding ST2_asisdlsop_B2_i2b where scale=00 post=1 Rm=11111
      syntax ST2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>], #2
    encoding ST2_asisdlsop_BX2_r2b where scale=00 post=1 Rm!=11111
      syntax ST2 { <Vt>.B, <Vt2>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding ST2_asisdlso_H2_2h where scale=01 size=x0 post=0 Rm=00000
      syntax ST2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>]
    encoding ST2_asisdlsop_H2_i2h where scale=01 size=x0 post=1 Rm=11111
      syntax ST2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>], #4
    encoding ST2_asisdlsop_HX2_r2h where scale=01 size=x0 post=1 Rm!=11111
      syntax ST2 { <Vt>.H, <Vt2>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding ST2_asisdlso_S2_2s where scale=10 size=00 post=0 Rm=00000
      syntax ST2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>]
    encoding ST2_asisdlsop_S2_i2s where scale=10 size=00 post=1 Rm=11111
      syntax ST2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>], #8
    encoding ST2_asisdlsop_SX2_r2s where scale=10 size=00 post=1 Rm!=11111
      syntax ST2 { <Vt>.S, <Vt2>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding ST2_asisdlso_D2_2d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax ST2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>]
    encoding ST2_asisdlsop_D2_i2d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax ST2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>], #16
    encoding ST2_asisdlsop_DX2_r2d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax ST2 { <Vt>.D, <Vt2>.D }[<lane>], [<Xn|SP>], <Xm>
  page st3_advsimd_sngl where L=0 more=1 R=0: ST3 (single structure)
    summary Store one lane of each of three vectors.
    encoding ST3_asisdlso_B3_3b where scale=00 post=0 Rm=00000
      syntax ST3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>]
    encoding ST3_asisdlsop_B3_i3b where scale=00 post=1 Rm=11111
      syntax ST3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>], #3
    encoding ST3_asisdlsop_BX3_r3b where scale=00 post=1 Rm!=11111
      syntax ST3 { <Vt>.B, <Vt2>.B, <Vt3>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding ST3_asisdlso_H3_3h where scale=01 size=x0 post=0 Rm=00000
      syntax ST3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>]
    encoding ST3_asisdlsop_H3_i3h where scale=01 size=x0 post=1 Rm=11111
      syntax ST3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>], #6
    encoding ST3_asisdlsop_HX3_r3h where scale=01 size=x0 post=1 Rm!=11111
      syntax ST3 { <Vt>.H, <Vt2>.H, <Vt3>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding ST3_asisdlso_S3_3s where scale=10 size=00 post=0 Rm=00000
      syntax ST3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>]
    encoding ST3_asisdlsop_S3_i3s where scale=10 size=00 post=1 Rm=11111
      syntax ST3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>], #12
    encoding ST3_asisdlsop_SX3_r3s where scale=10 size=00 post=1 Rm!=11111
      syntax ST3 { <Vt>.S, <Vt2>.S, <Vt3>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding ST3_asisdlso_D3_3d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax ST3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>]
    encoding ST3_asisdlsop_D3_i3d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax ST3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>], #24
    encoding ST3_asisdlsop_DX3_r3d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax ST3 { <Vt>.D, <Vt2>.D, <Vt3>.D }[<lane>], [<Xn|SP>], <Xm>
  page st4_advsimd_sngl where L=0 more=1 R=1: ST4 (single structure)
    summary Store one lane of each of four vectors.
    encoding ST4_asisdlso_B4_4b where scale=00 post=0 Rm=00000
      syntax ST4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>]
    encoding ST4_asisdlsop_B4_i4b where scale=00 post=1 Rm=11111
      syntax ST4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>], #4
    encoding ST4_asisdlsop_BX4_r4b where scale=00 post=1 Rm!=11111
      syntax ST4 { <Vt>.B, <Vt2>.B, <Vt3>.B, <Vt4>.B }[<lane>], [<Xn|SP>], <Xm>
    encoding ST4_asisdlso_H4_4h where scale=01 size=x0 post=0 Rm=00000
      syntax ST4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>]
    encoding ST4_asisdlsop_H4_i4h where scale=01 size=x0 post=1 Rm=11111
      syntax ST4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>], #8
    encoding ST4_asisdlsop_HX4_r4h where scale=01 size=x0 post=1 Rm!=11111
      syntax ST4 { <Vt>.H, <Vt2>.H, <Vt3>.H, <Vt4>.H }[<lane>], [<Xn|SP>], <Xm>
    encoding ST4_asisdlso_S4_4s where scale=10 size=00 post=0 Rm=00000
      syntax ST4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>]
    encoding ST4_asisdlsop_S4_i4s where scale=10 size=00 post=1 Rm=11111
      syntax ST4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>], #16
    encoding ST4_asisdlsop_SX4_r4s where scale=10 size=00 post=1 Rm!=11111
      syntax ST4 { <Vt>.S, <Vt2>.S, <Vt3>.S, <Vt4>.S }[<lane>], [<Xn|SP>], <Xm>
    encoding ST4_asisdlso_D4_4d where scale=10 S=0 size=01 post=0 Rm=00000
      syntax ST4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>]
    encoding ST4_asisdlsop_D4_i4d where scale=10 S=0 size=01 post=1 Rm=11111
      syntax ST4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>], #32
    encoding ST4_asisdlsop_DX4_r4d where scale=10 S=0 size=01 post=1 Rm!=11111
      syntax ST4 { <Vt>.D, <Vt2>.D, <Vt3>.D, <Vt4>.D }[<lane>], [<Xn|SP>], <Xm>

// A doubleword lane, loaded with acquire or stored with release.
class
  features FEAT_AdvSIMD && FEAT_LRCPC3
  bits 0 Q 0011010 L 000001100001 Rn:5 Rt:5
  <lane> decimal Q
  decode
    Needs(FEAT_AdvSIMD);
    Needs(FEAT_LRCPC3);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let address = CheckedBase(UInt(Rn));
    var access = ScalarAccess('1', L == '1', FALSE, Rn != '11111');
    var vector = V{128}(UInt(Rt));
    if L == '1' then
        access.acqpc = TRUE;
        vector[UInt(Q)*:64] = Mem{64}(address, access);
        V{128}(UInt(Rt)) = vector;
    else
        access.relsc = TRUE;
        Mem{64}(address, access) = vector[UInt(Q)*:64];
    end;

  page ldap1_advsimd_sngl where L=1: LDAP1
    summary Load one doubleword lane, before any later access.
    encoding LDAP1_asisdlso_D1: LDAP1 { <Vt>.D }[<lane>], [<Xn|SP>]
  page stl1_advsimd_sngl where L=0: STL1
    summary Store one doubleword lane, after every earlier access.
    encoding STL1_asisdlso_D1: STL1 { <Vt>.D }[<lane>], [<Xn|SP>]
