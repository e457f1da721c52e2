aslgen 1

// Steps of SHA-1 and SHA-2. The working variables `a` to `h`, the schedule W and the sigmas are
// those of FIPS 180-4. The words of W that rounds take have their constants added already.

<Qd> q Rd
<Qn> q Rn
<Sd> s Rd
<Sn> s Rn

class
  features FEAT_SHA1
  decode
    Needs(FEAT_SHA1);

  // Four rounds on `a` to `d` in Vd and `e` in Sn. `opcode` picks the function of the round.
  class
    bits 01011110000 Rm:5 00 opcode:2 00 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      var (a, b, c, d) = WordsOf(V{128}(UInt(Rd)));
      var e = V{32}(UInt(Rn));
      let schedule = V{128}(UInt(Rm));
      for round = 0 to 3 do
          var mixed : bits(32);
          case opcode of
              when '00' => mixed = BitwiseChoice{32}(b, c, d);
              when '01' => mixed = b XOR c XOR d;
              when '10' => mixed = BitwiseMajority{32}(b, c, d);
          end;
          (a, b, c, d, e) = (ROL(a, 5) + mixed + e + schedule[round*:32], a, ROL(b, 30), c, d);
      end;
      V{128}(UInt(Rd)) = d :: c :: b :: a;

    page sha1c_advsimd where opcode=00: SHA1C
      summary Do four of the rounds of SHA-1 that choose.
      encoding SHA1C_QSV_cryptosha3: SHA1C <Qd>, <Sn>, <Vm>.4S
    page sha1p_advsimd where opcode=01: SHA1P
      summary Do four of the rounds of SHA-1 that take parity.
      encoding SHA1P_QSV_cryptosha3: SHA1P <Qd>, <Sn>, <Vm>.4S
    page sha1m_advsimd where opcode=10: SHA1M
      summary Do four of the rounds of SHA-1 that take the majority.
      encoding SHA1M_QSV_cryptosha3: SHA1M <Qd>, <Sn>, <Vm>.4S

  page sha1h_advsimd: SHA1H
    summary Give what `e` will be in four rounds, from `a`.
    bits 0101111000101000000010 Rn:5 Rd:5
    encoding SHA1H_SS_cryptosha2: SHA1H <Sd>, <Sn>
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{32}(UInt(Rd)) = ROL(V{32}(UInt(Rn)), 30);
  page sha1su0_advsimd: SHA1SU0
    summary Begin four words of SHA-1's schedule, from those 16, 14 and 8 before them.
    bits 01011110000 Rm:5 001100 Rn:5 Rd:5
    encoding SHA1SU0_VVV_cryptosha3: SHA1SU0 <Vd>.4S, <Vn>.4S, <Vm>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let oldest = V{128}(UInt(Rd));
      V{128}(UInt(Rd)) = oldest XOR (V{64}(UInt(Rn)) :: oldest[127:64]) XOR V{128}(UInt(Rm));
  page sha1su1_advsimd: SHA1SU1
    summary Finish four words of SHA-1's schedule, from those 3 before them.
    bits 0101111000101000000110 Rn:5 Rd:5
    encoding SHA1SU1_VV_cryptosha2: SHA1SU1 <Vd>.4S, <Vn>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (begun, latest) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)));
      var words = Zeros{128};
      for i = 0 to 3 do
          words[i*:32] = ROL(begun[i*:32] XOR JoinedLane{32}(latest, words, 4, i + 1), 1);
      end;
      V{128}(UInt(Rd)) = words;

class
  features FEAT_SHA256
  decode
    Needs(FEAT_SHA256);

  // Four rounds. Vd has `a` to `d` and Vn has `e` to `h`, or the other way round with `P`.
  class
    bits 01011110000 Rm:5 010 P 00 Rn:5 Rd:5
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      var (a, b, c, d) = WordsOf(V{128}(UInt(if P == '0' then Rd else Rn)));
      var (e, f, g, h) = WordsOf(V{128}(UInt(if P == '0' then Rn else Rd)));
      let schedule = V{128}(UInt(Rm));
      for round = 0 to 3 do
          let t1 = h + Sha2FromE{32}(e, f, g) + schedule[round*:32];
          let t2 = Sha2FromA{32}(a, b, c);
          (a, b, c, d, e, f, g, h) = (t1 + t2, a, b, c, d + t1, e, f, g);
      end;
      V{128}(UInt(Rd)) = if P == '0' then d :: c :: b :: a else h :: g :: f :: e;

    page sha256h_advsimd where P=0: SHA256H
      summary Do four rounds of SHA-256, and keep the first half of the state.
      encoding SHA256H_QQV_cryptosha3: SHA256H <Qd>, <Qn>, <Vm>.4S
    page sha256h2_advsimd where P=1: SHA256H2
      summary Do four rounds of SHA-256, and keep the second half of the state.
      encoding SHA256H2_QQV_cryptosha3: SHA256H2 <Qd>, <Qn>, <Vm>.4S

  page sha256su0_advsimd: SHA256SU0
    summary Begin four words of SHA-256's schedule, from those 16 and 15 before them.
    bits 0101111000101000001010 Rn:5 Rd:5
    encoding SHA256SU0_VV_cryptosha2: SHA256SU0 <Vd>.4S, <Vn>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{128}(UInt(Rd)) = Sha2ScheduleBegun(V{128}(UInt(Rd)), V{128}(UInt(Rn)), 32);
  page sha256su1_advsimd: SHA256SU1
    summary Finish four words of SHA-256's schedule, from those 7 and 2 before them.
    bits 01011110000 Rm:5 011000 Rn:5 Rd:5
    encoding SHA256SU1_VVV_cryptosha3: SHA256SU1 <Vd>.4S, <Vn>.4S, <Vm>.4S
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (begun, earlier, latest) = (V{128}(UInt(Rd)), V{128}(UInt(Rn)), V{128}(UInt(Rm)));
      var words = Zeros{128};
      for i = 0 to 3 do
          words[i*:32] = begun[i*:32] + JoinedLane{32}(earlier, latest, 4, i + 1) +
                         Sha2Sigma1{32}(JoinedLane{32}(latest, words, 4, i + 2));
      end;
      V{128}(UInt(Rd)) = words;

// A register holds two variables, so two rounds take an instruction for each half of the work.
class
  features FEAT_SHA512
  bits 11001110011 Rm:5 1000 opcode:2 Rn:5 Rd:5
  decode
    Needs(FEAT_SHA512);

  page sha512h_advsimd where opcode=00: SHA512H
    summary Give T1 of two rounds of SHA-512.
    encoding SHA512H_QQV_cryptosha512_3: SHA512H <Qd>, <Qn>, <Vm>.2D
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (d, e) = DoublewordsOf(V{128}(UInt(Rm)));
      let (f, g) = DoublewordsOf(V{128}(UInt(Rn)));
      // For each round, the sum of its `h` and its word of the schedule.
      let (later, sooner) = DoublewordsOf(V{128}(UInt(Rd)));
      let t1 = sooner + Sha2FromE{64}(e, f, g);
      V{128}(UInt(Rd)) = t1 :: (later + Sha2FromE{64}(d + t1, e, f));
  page sha512h2_advsimd where opcode=01: SHA512H2
    summary Give `a` and `b` after two rounds of SHA-512, from their T1.
    encoding SHA512H2_QQV_cryptosha512_3: SHA512H2 <Qd>, <Qn>, <Vm>.2D
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (a, b) = DoublewordsOf(V{128}(UInt(Rm)));
      let (later, sooner) = DoublewordsOf(V{128}(UInt(Rd)));
      let next = sooner + Sha2FromA{64}(a, b, V{64}(UInt(Rn)));
      V{128}(UInt(Rd)) = next :: (later + Sha2FromA{64}(next, a, b));
  page sha512su0_advsimd: SHA512SU0
    summary Begin two words of SHA-512's schedule, from those 16 and 15 before them.
    bits 1100111011000000100000 Rn:5 Rd:5
    encoding SHA512SU0_VV2_cryptosha512_2: SHA512SU0 <Vd>.2D, <Vn>.2D
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      V{128}(UInt(Rd)) = Sha2ScheduleBegun(V{128}(UInt(Rd)), V{128}(UInt(Rn)), 64);
  page sha512su1_advsimd where opcode=10: SHA512SU1
    summary Finish two words of SHA-512's schedule, from those 2 and 7 before them.
    encoding SHA512SU1_VVV2_cryptosha512_3: SHA512SU1 <Vd>.2D, <Vn>.2D, <Vm>.2D
    operation
      AArch64_CheckFPAdvSIMDEnabled();
      let (latest, earlier) = (V{128}(UInt(Rn)), V{128}(UInt(Rm)));
      var words = V{128}(UInt(Rd));
      for i = 0 to 1 do
          words[i*:64] = words[i*:64] + earlier[i*:64] + Sha2Sigma1{64}(latest[i*:64]);
      end;
      V{128}(UInt(Rd)) = words;
