aslgen 1

// Loads and stores of vectors, a lane at a time. With `post`, the base then moves on: by Xm, or by the
// bytes moved if Rm is 31. Lists of registers wrap past 31.

features FEAT_AdvSIMD

<Vt> v Rt
<Vt2> v (UInt(Rt) + 1) MOD 32
<Vt3> v (UInt(Rt) + 2) MOD 32
<Vt4> v (UInt(Rt) + 3) MOD 32
<T> table size :: Q { 000 8B, 001 16B, 010 4H, 011 8H, 100 2S, 101 4S, 110 1D, 111 2D }

library
  func RegistersInList(opcode : bits(4)) => integer{1..4}
  begin
      return if opcode == '0111' then 1 else (if opcode[3] == '1' then 2 else 4 - UInt(opcode[2]));
  end;

  // A load keeps the other lanes, but for those beyond a 64-bit vector.
  func TransferLane{size}(L : bit, Q : bit, t : integer, lane : integer, address : bits(64),
                          tagChecked : boolean)
  begin
      let access = ScalarAccess('1', L == '1', FALSE, tagChecked);
      var vector = V{128}(t);
      if L == '1' then
          vector[lane*:size] = Mem{size}(address, access);
          if Q == '0' then vector[127:64] = Zeros{64}; end;
          V{128}(t) = vector;
      else
          Mem{size}(address, access) = vector[lane*:size];
      end;
  end;

  // LD1 and ST1 move one register after another. The others take the registers in turn for each lane.
  func TransferVectors{size}(L : bit, Q : bit, opcode : bits(4), t : integer, n : integer,
                             tagChecked : boolean)
  begin
      AArch64_CheckFPAdvSIMDEnabled();
      let start = CheckedBase(n);
      let (count, lanes) = (RegistersInList(opcode), LanesIn(Q, size));
      if opcode[1] == '1' then
          for member = 0 to count - 1 do
              for lane = 0 to lanes - 1 do
                  let address = start + (lanes * member + lane) * (size DIV 8);
                  TransferLane{size}(L, Q, (t + member) MOD 32, lane, address, tagChecked);
              end;
          end;
      else
          for lane = 0 to lanes - 1 do
              for member = 0 to count - 1 do
                  let address = start + (count * lane + member) * (size DIV 8);
                  TransferLane{size}(L, Q, (t + member) MOD 32, lane, address, tagChecked);
              end;
          end;
      end;
  end;

  func StepBase(n : integer, Rm : bits(5), bytes : integer)
  begin
      XOrSP{64}(n) = XOrSP{64}(n) + (if Rm == '11111' then bytes[63:0] else X{64}(UInt(Rm)));
  end;

class
  bits 0 Q 001100 post L 0 Rm:5 opcode:4 size:2 Rn:5 Rt:5
  <bytes> decimal RegistersInList(opcode) * (8 << UInt(Q))
  decode
    Needs(FEAT_AdvSIMD);
    if opcode[1] == '0' && size :: Q == '110' then Undefined(); end;
    let width = 8 << UInt(size);
  operation
    TransferVectors{width}(L, Q, opcode, UInt(Rt), UInt(Rn), post == '1' || Rn != '11111');
    if post == '1' then StepBase(UInt(Rn), Rm, RegistersInList(opcode) * (8 << UInt(Q))); end;

  page ld1_advsimd_mult where L=1: LD1 (multiple structures)
    summary Load one to four whole vectors.
    encoding LD1_asisdlse_R1_1v where opcode=0111 post=0 Rm=00000: LD1 { <Vt>.<T> }, [<Xn|SP>]
    encoding LD1_asisdlsep_I1_i1 where opcode=0111 post=1 Rm=11111
      syntax LD1 { <Vt>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1_asisdlsep_R1_r1 where opcode=0111 post=1 Rm!=11111
      syntax LD1 { <Vt>.<T> }, [<Xn|SP>], <Xm>
    encoding LD1_asisdlse_R2_2v where opcode=1010 post=0 Rm=00000
      syntax LD1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>]
    encoding LD1_asisdlsep_I2_i2 where opcode=1010 post=1 Rm=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1_asisdlsep_R2_r2 where opcode=1010 post=1 Rm!=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], <Xm>
    encoding LD1_asisdlse_R3_3v where opcode=0110 post=0 Rm=00000
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>]
    encoding LD1_asisdlsep_I3_i3 where opcode=0110 post=1 Rm=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1_asisdlsep_R3_r3 where opcode=0110 post=1 Rm!=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], <Xm>
    encoding LD1_asisdlse_R4_4v where opcode=0010 post=0 Rm=00000
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>]
    encoding LD1_asisdlsep_I4_i4 where opcode=0010 post=1 Rm=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1_asisdlsep_R4_r4 where opcode=0010 post=1 Rm!=11111
      syntax LD1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], <Xm>
  page ld2_advsimd_mult where L=1 opcode=1000: LD2 (multiple structures)
    summary Load structures of two members, with a vector for each member.
    encoding LD2_asisdlse_R2 where post=0 Rm=00000: LD2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>]
    encoding LD2_asisdlsep_I2_i where post=1 Rm=11111
      syntax LD2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD2_asisdlsep_R2_r where post=1 Rm!=11111: LD2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], <Xm>
  page ld3_advsimd_mult where L=1 opcode=0100: LD3 (multiple structures)
    summary Load structures of three members, with a vector for each member.
    encoding LD3_asisdlse_R3 where post=0 Rm=00000
      syntax LD3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>]
    encoding LD3_asisdlsep_I3_i where post=1 Rm=11111
      syntax LD3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD3_asisdlsep_R3_r where post=1 Rm!=11111
      syntax LD3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], <Xm>
  page ld4_advsimd_mult where L=1 opcode=0000: LD4 (multiple structures)
    summary Load structures of four members, with a vector for each member.
    encoding LD4_asisdlse_R4 where post=0 Rm=00000
      syntax LD4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>]
    encoding LD4_asisdlsep_I4_i where post=1 Rm=11111
      syntax LD4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD4_asisdlsep_R4_r where post=1 Rm!=11111
      syntax LD4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], <Xm>
  page st1_advsimd_mult where L=0: ST1 (multiple structures)
    summary Store one to four whole vectors.
    encoding ST1_asisdlse_R1_1v where opcode=0111 post=0 Rm=00000: ST1 { <Vt>.<T> }, [<Xn|SP>]
    encoding ST1_asisdlsep_I1_i1 where opcode=0111 post=1 Rm=11111
      syntax ST1 { <Vt>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST1_asisdlsep_R1_r1 where opcode=0111 post=1 Rm!=11111
      syntax ST1 { <Vt>.<T> }, [<Xn|SP>], <Xm>
    encoding ST1_asisdlse_R2_2v where opcode=1010 post=0 Rm=00000
      syntax ST1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>]
    encoding ST1_asisdlsep_I2_i2 where opcode=1010 post=1 Rm=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST1_asisdlsep_R2_r2 where opcode=1010 post=1 Rm!=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], <Xm>
    encoding ST1_asisdlse_R3_3v where opcode=0110 post=0 Rm=00000
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>]
    encoding ST1_asisdlsep_I3_i3 where opcode=0110 post=1 Rm=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST1_asisdlsep_R3_r3 where opcode=0110 post=1 Rm!=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], <Xm>
    encoding ST1_asisdlse_R4_4v where opcode=0010 post=0 Rm=00000
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>]
    encoding ST1_asisdlsep_I4_i4 where opcode=0010 post=1 Rm=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST1_asisdlsep_R4_r4 where opcode=0010 post=1 Rm!=11111
      syntax ST1 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], <Xm>
  page st2_advsimd_mult where L=0 opcode=1000: ST2 (multiple structures)
    summary Store structures of two members, with a vector for each member.
    encoding ST2_asisdlse_R2 where post=0 Rm=00000: ST2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>]
    encoding ST2_asisdlsep_I2_i where post=1 Rm=11111
      syntax ST2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST2_asisdlsep_R2_r where post=1 Rm!=11111: ST2 { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], <Xm>
  page st3_advsimd_mult where L=0 opcode=0100: ST3 (multiple structures)
    summary Store structures of three members, with a vector for each member.
    encoding ST3_asisdlse_R3 where post=0 Rm=00000
      syntax ST3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>]
    encoding ST3_asisdlsep_I3_i where post=1 Rm=11111
      syntax ST3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST3_asisdlsep_R3_r where post=1 Rm!=11111
      syntax ST3 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], <Xm>
  page st4_advsimd_mult where L=0 opcode=0000: ST4 (multiple structures)
    summary Store structures of four members, with a vector for each member.
    encoding ST4_asisdlse_R4 where post=0 Rm=00000
      syntax ST4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>]
    encoding ST4_asisdlsep_I4_i where post=1 Rm=11111
      syntax ST4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], #<bytes>
    encoding ST4_asisdlsep_R4_r where post=1 Rm!=11111
      syntax ST4 { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], <Xm>

class
  bits 0 Q 001101 post L 0 Rm:5 opcode:3 S size:2 Rn:5 Rt:5
  decode
    Needs(FEAT_AdvSIMD);
    let tagChecked = post == '1' || Rn != '11111';

  page ld1r_advsimd where L=1 opcode=110 S=0: LD1R
    summary Load one value into every lane.
    <bytes> decimal 1 << UInt(size)
    encoding LD1R_asisdlso_R1 where post=0 Rm=00000: LD1R { <Vt>.<T> }, [<Xn|SP>]
    encoding LD1R_asisdlsop_R1_i where post=1 Rm=11111: LD1R { <Vt>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1R_asisdlsop_RX1_r where post=1 Rm!=11111: LD1R { <Vt>.<T> }, [<Xn|SP>], <Xm>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let access = ScalarAccess('1', TRUE, FALSE, tagChecked);
      let value = Mem{8 << UInt(size)}(CheckedBase(UInt(Rn)), access);
      V{64 << UInt(Q)}(UInt(Rt)) = Replicate{64 << UInt(Q)}(value);
      if post == '1' then StepBase(UInt(Rn), Rm, 1 << UInt(size)); end;

  // `Q :: S :: size` is the lane's first byte, but for the low bit that marks a doubleword.
  class
    <lane> decimal UInt(Q :: S :: size) >> (UInt(opcode[2:1]) + UInt(opcode[2] AND size[0]))
    decode
      let scale = UInt(opcode[2:1]) + UInt(opcode[2] AND size[0]);
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let lane = UInt(Q :: S :: size) >> scale;
      TransferLane{8 << scale}(L, '1', UInt(Rt), lane, CheckedBase(UInt(Rn)), tagChecked);
      if post == '1' then StepBase(UInt(Rn), Rm, 1 << scale); end;

    page ld1_advsimd_sngl where L=1: LD1 (single structure)
      summary Load one lane.
      encoding LD1_asisdlso_B1_1b where opcode=000 post=0 Rm=00000
        syntax LD1 { <Vt>.B }[<lane>], [<Xn|SP>]
      encoding LD1_asisdlsop_B1_i1b where opcode=000 post=1 Rm=11111
        syntax LD1 { <Vt>.B }[<lane>], [<Xn|SP>], #1
      encoding LD1_asisdlsop_BX1_r1b where opcode=000 post=1 Rm!=11111
        syntax LD1 { <Vt>.B }[<lane>], [<Xn|SP>], <Xm>
      encoding LD1_asisdlso_H1_1h where opcode=010 size=x0 post=0 Rm=00000
        syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>]
      encoding LD1_asisdlsop_H1_i1h where opcode=010 size=x0 post=1 Rm=11111
        syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>], #2
      encoding LD1_asisdlsop_HX1_r1h where opcode=010 size=x0 post=1 Rm!=11111
        syntax LD1 { <Vt>.H }[<lane>], [<Xn|SP>], <Xm>
      encoding LD1_asisdlso_S1_1s where opcode=100 size=00 post=0 Rm=00000
        syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>]
      encoding LD1_asisdlsop_S1_i1s where opcode=100 size=00 post=1 Rm=11111
        syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>], #4
      encoding LD1_asisdlsop_SX1_r1s where opcode=100 size=00 post=1 Rm!=11111
        syntax LD1 { <Vt>.S }[<lane>], [<Xn|SP>], <Xm>
      encoding LD1_asisdlso_D1_1d where opcode=100 S=0 size=01 post=0 Rm=00000
        syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>]
      encoding LD1_asisdlsop_D1_i1d where opcode=100 S=0 size=01 post=1 Rm=11111
        syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>], #8
      encoding LD1_asisdlsop_DX1_r1d where opcode=100 S=0 size=01 post=1 Rm!=11111
        syntax LD1 { <Vt>.D }[<lane>], [<Xn|SP>], <Xm>
    page st1_advsimd_sngl where L=0: ST1 (single structure)
      summary Store one lane.
      encoding ST1_asisdlso_B1_1b where opcode=000 post=0 Rm=00000
        syntax ST1 { <Vt>.B }[<lane>], [<Xn|SP>]
      encoding ST1_asisdlsop_B1_i1b where opcode=000 post=1 Rm=11111
        syntax ST1 { <Vt>.B }[<lane>], [<Xn|SP>], #1
      encoding ST1_asisdlsop_BX1_r1b where opcode=000 post=1 Rm!=11111
        syntax ST1 { <Vt>.B }[<lane>], [<Xn|SP>], <Xm>
      encoding ST1_asisdlso_H1_1h where opcode=010 size=x0 post=0 Rm=00000
        syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>]
      encoding ST1_asisdlsop_H1_i1h where opcode=010 size=x0 post=1 Rm=11111
        syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>], #2
      encoding ST1_asisdlsop_HX1_r1h where opcode=010 size=x0 post=1 Rm!=11111
        syntax ST1 { <Vt>.H }[<lane>], [<Xn|SP>], <Xm>
      encoding ST1_asisdlso_S1_1s where opcode=100 size=00 post=0 Rm=00000
        syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>]
      encoding ST1_asisdlsop_S1_i1s where opcode=100 size=00 post=1 Rm=11111
        syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>], #4
      encoding ST1_asisdlsop_SX1_r1s where opcode=100 size=00 post=1 Rm!=11111
        syntax ST1 { <Vt>.S }[<lane>], [<Xn|SP>], <Xm>
      encoding ST1_asisdlso_D1_1d where opcode=100 S=0 size=01 post=0 Rm=00000
        syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>]
      encoding ST1_asisdlsop_D1_i1d where opcode=100 S=0 size=01 post=1 Rm=11111
        syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>], #8
      encoding ST1_asisdlsop_DX1_r1d where opcode=100 S=0 size=01 post=1 Rm!=11111
        syntax ST1 { <Vt>.D }[<lane>], [<Xn|SP>], <Xm>
