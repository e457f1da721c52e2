aslgen 1

// What the floating-point pages share. The arithmetic itself is in spec/platform/float.

shared
  <Hd> h Rd
  <Hn> h Rn
  <Hm> h Rm
  <Sd> s Rd
  <Sn> s Rn
  <Sm> s Rm
  <Dm> d Rm

library
  // A scalar clears the rest of its register, or with FPCR.NEP takes the rest from register `rest`.
  func WriteFloat{width}(d : integer, value : bits(width), rest : integer)
  begin
      if IsMerging(FPCR()) then
          V{128}(d) = V{128}(rest)[127:width] :: value;
      else
          V{width}(d) = value;
      end;
  end;

  func FloatNegatedIf{width}(negates : boolean, value : bits(width)) => bits(width)
  begin
      return if negates then FPNeg{width}(value, FPCR()) else value;
  end;

  // MAX, MIN, MAXNM and MINNM. The last two prefer a number to a quiet NaN.
  func FloatExtreme{width}(least : boolean, ofNumbers : boolean, a : bits(width),
                           b : bits(width)) => bits(width)
  begin
      if ofNumbers then
          return if least then FPMinNum{width}(a, b, FPCR()) else FPMaxNum{width}(a, b, FPCR());
      end;
      return if least then FPMin{width}(a, b, FPCR()) else FPMax{width}(a, b, FPCR());
  end;

  // FRINT with N, P, M, Z, A, X or I. X is the one that reports an inexact result.
  func FloatToIntegral{width}(mode : bits(3), value : bits(width)) => bits(width)
  begin
      var rounding = FPRoundingMode(FPCR());
      case mode of
          when '0xx' => rounding = FPDecodeRounding(mode[1:0]);
          when '10x' => rounding = FPRounding_TIEAWAY;
          when '11x' => pass;
      end;
      return FPRoundInt{width}(value, FPCR(), rounding, mode == '110');
  end;
