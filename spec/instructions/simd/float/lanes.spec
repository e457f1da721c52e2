aslgen 1

// What the floating-point pages of Advanced SIMD share. Many have a `scalar` form of one lane.

library
  // Lanes have half precision, or else `sz` picks single or double. One double is no vector.
  func FloatLaneWidth(isHalf : boolean, sz : bit, Q : bit) => integer{16, 32, 64}
  begin
      Needs(FEAT_AdvSIMD);
      if isHalf then Needs(FEAT_FP16); elsif sz :: Q == '10' then Undefined(); end;
      return if isHalf then 16 elsif sz == '0' then 32 else 64;
  end;

  // Streaming mode has a few of the scalar forms, even where it lacks the rest of Advanced SIMD.
  func CheckFloatLanes(streams : boolean)
  begin
      if streams then AArch64_CheckFPEnabled(); else AArch64_CheckFPAdvSIMDEnabled(); end;
  end;

  func WriteFloatLanes{width}(d : integer, vector : bits(128), scalar : boolean, rest : integer)
  begin
      if scalar then WriteFloat{width}(d, vector[0+:width], rest); else V{128}(d) = vector; end;
  end;

  func FloatMask{width}(holds : boolean) => bits(width)
  begin
      return if holds then Ones{width} else Zeros{width};
  end;
