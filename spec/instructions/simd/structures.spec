aslgen 1

// Loads and stores of vectors, a lane at a time. With `post`, the base then moves on: by Xm, or by
// the bytes moved if Rm is 31. Lists of registers wrap past 31.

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

  // LD1 and ST1 move one register after another. The others take the registers in turn for each
  // lane.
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

// One structure, with each member in every lane of its register. `more :: R` counts the members
// after the first.
class
  bits 0 Q 001101 post 1 R Rm:5 11 more 0 size:2 Rn:5 Rt:5
  <bytes> decimal (UInt(more :: R) + 1) << UInt(size)
  decode
    Needs(FEAT_AdvSIMD);
    let bytes = 1 << UInt(size);
    let width = 64 << UInt(Q);
  operation
    AArch64_CheckFPAdvSIMDEnabled();
    let start = CheckedBase(UInt(Rn));
    let access = ScalarAccess('1', TRUE, FALSE, post == '1' || Rn != '11111');
    for member = 0 to UInt(more :: R) do
        let value = Mem{8 * bytes}(start + member * bytes, access);
        V{width}((UInt(Rt) + member) MOD 32) = Replicate{width}(value);
    end;
    if post == '1' then StepBase(UInt(Rn), Rm, (UInt(more :: R) + 1) * bytes); end;

  page ld1r_advsimd where more=0 R=0: LD1R
    summary Load one value into every lane.
    encoding LD1R_asisdlso_R1 where post=0 Rm=00000: LD1R { <Vt>.<T> }, [<Xn|SP>]
    encoding LD1R_asisdlsop_R1_i where post=1 Rm=11111: LD1R { <Vt>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD1R_asisdlsop_RX1_r where post=1 Rm!=11111: LD1R { <Vt>.<T> }, [<Xn|SP>], <Xm>
  page ld2r_advsimd where more=0 R=1: LD2R
    summary Load two values, each into every lane of a vector.
    encoding LD2R_asisdlso_R2 where post=0 Rm=00000: LD2R { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>]
    encoding LD2R_asisdlsop_R2_i where post=1 Rm=11111
      syntax LD2R { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD2R_asisdlsop_RX2_r where post=1 Rm!=11111
      syntax LD2R { <Vt>.<T>, <Vt2>.<T> }, [<Xn|SP>], <Xm>
  page ld3r_advsimd where more=1 R=0: LD3R
    summary Load three values, each into every lane of a vector.
    encoding LD3R_asisdlso_R3 where post=0 Rm=00000
      syntax LD3R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>]
    encoding LD3R_asisdlsop_R3_i where post=1 Rm=11111
      syntax LD3R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD3R_asisdlsop_RX3_r where post=1 Rm!=11111
      syntax LD3R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T> }, [<Xn|SP>], <Xm>
  page ld4r_advsimd where more=1 R=1: LD4R
    summary Load four values, each into every lane of a vector.
    encoding LD4R_asisdlso_R4 where post=0 Rm=00000
      syntax LD4R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>]
    encoding LD4R_asisdlsop_R4_i where post=1 Rm=11111
      syntax LD4R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], #<bytes>
    encoding LD4R_asisdlsop_RX4_r where post=1 Rm!=11111
      syntax LD4R { <Vt>.<T>, <Vt2>.<T>, <Vt3>.<T>, <Vt4>.<T> }, [<Xn|SP>], <Xm>
