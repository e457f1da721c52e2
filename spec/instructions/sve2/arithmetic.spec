aslgen 1

// Integer arithmetic whose results are as wide as its operands. `size` picks lanes of 8 to 64 bits,
// and `U` makes them unsigned. Under a predicate, inactive lanes keep their values.

features FEAT_SVE2 || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 8 << UInt(size);

  // `opcode` is 0xxx for shifts by a signed lane, 10xx for halving, and 11xx for saturating sums.
  // `swapped` is for the forms that take their operands the other way round.
  class
    bits 01000100 size:2 0 opcode:4 U 100 Pg:3 Zm:5 Zdn:5
    decode
      let swapped = opcode IN {'0x1x', '1x11'};
      let saturates = opcode[2] == '1';
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      let second = Z{VL}(UInt(Zm));
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              let x = if swapped then second[lane*:width] else vector[lane*:width];
              let y = if swapped then vector[lane*:width] else second[lane*:width];
              let (a, b) = (NumberOf{width}(x, U == '0'), NumberOf{width}(y, U == '0'));
              var value : integer;
              case opcode of
                  when '0xxx' => value = ScaledByCount(a, SInt(y), width, opcode[0] == '1');
                  when '1000' => value = (a + b) >> 1;
                  when '1010' => value = (a + b + 1) >> 1;
                  when '10x1' => value = (a - b) >> 1;
                  when '1100' => value = a + b;
                  when '1110' => value = a + NumberOf{width}(y, U == '1');
                  when '11x1' => value = a - b;
              end;
              vector[lane*:width] = if saturates then Saturated{width}(value, U == '0')
                                    else value[0+:width];
          end;
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page shadd_z_p_zz where opcode=1000 U=0: SHADD
      summary Average signed lanes, rounding down.
      encoding shadd_z_p_zz_: SHADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uhadd_z_p_zz where opcode=1000 U=1: UHADD
      summary Average unsigned lanes, rounding down.
      encoding uhadd_z_p_zz_: UHADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page srhadd_z_p_zz where opcode=1010 U=0: SRHADD
      summary Average signed lanes, rounding up.
      encoding srhadd_z_p_zz_: SRHADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page urhadd_z_p_zz where opcode=1010 U=1: URHADD
      summary Average unsigned lanes, rounding up.
      encoding urhadd_z_p_zz_: URHADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page shsub_z_p_zz where opcode=1001 U=0: SHSUB
      summary Halve the differences of signed lanes, rounding down.
      encoding shsub_z_p_zz_: SHSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uhsub_z_p_zz where opcode=1001 U=1: UHSUB
      summary Halve the differences of unsigned lanes, rounding down.
      encoding uhsub_z_p_zz_: UHSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page shsubr_z_p_zz where opcode=1011 U=0: SHSUBR
      summary Subtract signed lanes from those of Zm, and halve the differences.
      encoding shsubr_z_p_zz_: SHSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uhsubr_z_p_zz where opcode=1011 U=1: UHSUBR
      summary Subtract unsigned lanes from those of Zm, and halve the differences.
      encoding uhsubr_z_p_zz_: UHSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqadd_z_p_zz where opcode=1100 U=0: SQADD (vectors, predicated)
      summary Add signed lanes, and saturate.
      encoding sqadd_z_p_zz_: SQADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqadd_z_p_zz where opcode=1100 U=1: UQADD (vectors, predicated)
      summary Add unsigned lanes, and saturate.
      encoding uqadd_z_p_zz_: UQADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqsub_z_p_zz where opcode=1101 U=0: SQSUB (vectors, predicated)
      summary Subtract signed lanes, and saturate.
      encoding sqsub_z_p_zz_: SQSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqsub_z_p_zz where opcode=1101 U=1: UQSUB (vectors, predicated)
      summary Subtract unsigned lanes, and saturate.
      encoding uqsub_z_p_zz_: UQSUB <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqsubr_z_p_zz where opcode=1111 U=0: SQSUBR
      summary Subtract signed lanes from those of Zm, and saturate.
      encoding sqsubr_z_p_zz_: SQSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqsubr_z_p_zz where opcode=1111 U=1: UQSUBR
      summary Subtract unsigned lanes from those of Zm, and saturate.
      encoding uqsubr_z_p_zz_: UQSUBR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page suqadd_z_p_zz where opcode=1110 U=0: SUQADD
      summary Add unsigned lanes to signed ones, and saturate.
      encoding suqadd_z_p_zz_: SUQADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page usqadd_z_p_zz where opcode=1110 U=1: USQADD
      summary Add signed lanes to unsigned ones, and saturate.
      encoding usqadd_z_p_zz_: USQADD <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page srshl_z_p_zz where opcode=0001 U=0: SRSHL
      summary Shift signed lanes left, or right by a negative count and round.
      encoding srshl_z_p_zz_: SRSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page urshl_z_p_zz where opcode=0001 U=1: URSHL
      summary Shift unsigned lanes left, or right by a negative count and round.
      encoding urshl_z_p_zz_: URSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page srshlr_z_p_zz where opcode=0011 U=0: SRSHLR
      summary Shift the signed lanes of Zm left, or right and round.
      encoding srshlr_z_p_zz_: SRSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page urshlr_z_p_zz where opcode=0011 U=1: URSHLR
      summary Shift the unsigned lanes of Zm left, or right and round.
      encoding urshlr_z_p_zz_: URSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqshl_z_p_zz where opcode=0100 U=0: SQSHL (vectors)
      summary Shift signed lanes left and saturate, or right by a negative count.
      encoding sqshl_z_p_zz_: SQSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqshl_z_p_zz where opcode=0100 U=1: UQSHL (vectors)
      summary Shift unsigned lanes left and saturate, or right by a negative count.
      encoding uqshl_z_p_zz_: UQSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqshlr_z_p_zz where opcode=0110 U=0: SQSHLR
      summary Shift the signed lanes of Zm left and saturate, or right.
      encoding sqshlr_z_p_zz_: SQSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqshlr_z_p_zz where opcode=0110 U=1: UQSHLR
      summary Shift the unsigned lanes of Zm left and saturate, or right.
      encoding uqshlr_z_p_zz_: UQSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqrshl_z_p_zz where opcode=0101 U=0: SQRSHL
      summary Shift signed lanes left and saturate, or right and round.
      encoding sqrshl_z_p_zz_: SQRSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqrshl_z_p_zz where opcode=0101 U=1: UQRSHL
      summary Shift unsigned lanes left and saturate, or right and round.
      encoding uqrshl_z_p_zz_: UQRSHL <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sqrshlr_z_p_zz where opcode=0111 U=0: SQRSHLR
      summary Shift the signed lanes of Zm left and saturate, or right and round.
      encoding sqrshlr_z_p_zz_: SQRSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uqrshlr_z_p_zz where opcode=0111 U=1: UQRSHLR
      summary Shift the unsigned lanes of Zm left and saturate, or right and round.
      encoding uqrshlr_z_p_zz_: UQRSHLR <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>

  // Even lanes take a pair of neighbours from Zdn, and odd lanes one from Zm.
  class
    bits 01000100 size:2 010 opcode:2 U 101 Pg:3 Zm:5 Zdn:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      let (first, second) = (Z{VL}(UInt(Zdn)), Z{VL}(UInt(Zm)));
      var vector = first;
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              let x = if IsEven(lane) then first[lane*:width] else second[(lane - 1)*:width];
              let y = if IsEven(lane) then first[(lane + 1)*:width] else second[lane*:width];
              let (a, b) = (NumberOf{width}(x, U == '0'), NumberOf{width}(y, U == '0'));
              case opcode of
                  when '00' => vector[lane*:width] = x + y;
                  when '10' => vector[lane*:width] = Max(a, b)[0+:width];
                  when '11' => vector[lane*:width] = Min(a, b)[0+:width];
              end;
          end;
      end;
      Z{VL}(UInt(Zdn)) = vector;

    page addp_z_p_zz where opcode=00 U=1: ADDP
      summary Add neighbouring lanes.
      encoding addp_z_p_zz_: ADDP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page smaxp_z_p_zz where opcode=10 U=0: SMAXP
      summary Take the larger of signed neighbours.
      encoding smaxp_z_p_zz_: SMAXP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page umaxp_z_p_zz where opcode=10 U=1: UMAXP
      summary Take the larger of unsigned neighbours.
      encoding umaxp_z_p_zz_: UMAXP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page sminp_z_p_zz where opcode=11 U=0: SMINP
      summary Take the smaller of signed neighbours.
      encoding sminp_z_p_zz_: SMINP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>
    page uminp_z_p_zz where opcode=11 U=1: UMINP
      summary Take the smaller of unsigned neighbours.
      encoding uminp_z_p_zz_: UMINP <Zdn>.<T>, <Pg>/M, <Zdn>.<T>, <Zm>.<T>

  class
    bits 01000100 size:2 00100 negates 101 Pg:3 Zn:5 Zd:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      let source = Z{VL}(UInt(Zn));
      var vector = Z{VL}(UInt(Zd));
      for lane = 0 to (VL DIV width) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, width) then
              let a = SInt(source[lane*:width]);
              vector[lane*:width] = Saturated{width}(if negates == '1' then -a else Abs(a), TRUE);
          end;
      end;
      Z{VL}(UInt(Zd)) = vector;

    page sqabs_z_p_z where negates=0: SQABS
      summary Drop the sign of each lane, and saturate.
      encoding sqabs_z_p_z_m: SQABS <Zd>.<T>, <Pg>/M, <Zn>.<T>
    page sqneg_z_p_z where negates=1: SQNEG
      summary Negate each lane, and saturate.
      encoding sqneg_z_p_z_m: SQNEG <Zd>.<T>, <Pg>/M, <Zn>.<T>

  class
    bits 01000101 size:2 0 Zm:5 11111 U Zn:5 Zda:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      var vector = Z{VL}(UInt(Zda));
      for lane = 0 to (VL DIV width) - 1 do
          let a = NumberOf{width}(first[lane*:width], U == '0');
          let b = NumberOf{width}(second[lane*:width], U == '0');
          vector[lane*:width] = vector[lane*:width] + Abs(a - b);
      end;
      Z{VL}(UInt(Zda)) = vector;

    page saba_z_zzz where U=0: SABA
      summary Add the distances between signed lanes to a vector.
      encoding saba_z_zzz_: SABA <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
    page uaba_z_zzz where U=1: UABA
      summary Add the distances between unsigned lanes to a vector.
      encoding uaba_z_zzz_: UABA <Zda>.<T>, <Zn>.<T>, <Zm>.<T>

// Digits of long numbers, 32 or 64 bits by `sz`. Each even lane of Zda gains a lane of Zn, the odd
// one with `T`, and the carry in the odd lane of Zm. The odd lane of Zda gets the new carry.
class
  bits 01000101 S sz 0 Zm:5 11010 T Zn:5 Zda:5
  <T> table sz { 0 S, 1 D }
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    let width = 32 << UInt(sz);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (digits, carries) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(UInt(Zda));
    for pair = 0 to (VL DIV (2 * width)) - 1 do
        let digit = digits[(2 * pair + UInt(T))*:width];
        let (a, b) = (vector[(2 * pair)*:width], if S == '1' then NOT digit else digit);
        let sum = a + b + UInt(carries[(2 * pair + 1) * width]);
        vector[(2 * pair)*:width] = sum;
        vector[(2 * pair + 1)*:width] = LSR(BitwiseMajority{width}(a, b, NOT sum), width - 1);
    end;
    Z{VL}(UInt(Zda)) = vector;

  page adclb_z_zzz where S=0 T=0: ADCLB
    summary Add even lanes with carries.
    encoding adclb_z_zzz_: ADCLB <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
  page adclt_z_zzz where S=0 T=1: ADCLT
    summary Add odd lanes with carries.
    encoding adclt_z_zzz_: ADCLT <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
  page sbclb_z_zzz where S=1 T=0: SBCLB
    summary Subtract even lanes, borrowing where the carry is clear.
    encoding sbclb_z_zzz_: SBCLB <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
  page sbclt_z_zzz where S=1 T=1: SBCLT
    summary Subtract odd lanes, borrowing where the carry is clear.
    encoding sbclt_z_zzz_: SBCLT <Zda>.<T>, <Zn>.<T>, <Zm>.<T>
