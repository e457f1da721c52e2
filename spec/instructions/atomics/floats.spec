aslgen 1

// Atomics on floating-point numbers. Size 00 is BFloat16. With `drops`, no register gets the old
// value.

<Hs> h Rs
<Ss> s Rs
<Ds> d Rs

library
  // The arithmetic may happen in the memory system, so it raises no flag and gives default NaNs.
  // It has none of the alternate behaviours, and flushes results whenever it flushes inputs.
  func AtomicFloatControls() => FPCR_Type
  begin
      var controls = FPCR();
      controls.DN = '1';
      controls.AH = '0';
      if controls.FIZ == '1' then controls.FZ = '1'; end;
      return controls;
  end;

  func AtomicFloat{width}(opc : bits(3), old : bits(width), operand : bits(width)) => bits(width)
  begin
      case opc of
          when '000' => return FPAdd{width}(old, operand, AtomicFloatControls(), FALSE);
          when '100' => return FPMax{width}(old, operand, AtomicFloatControls(), FALSE, FALSE);
          when '101' => return FPMin{width}(old, operand, AtomicFloatControls(), FALSE, FALSE);
          when '110' => return FPMaxNum{width}(old, operand, AtomicFloatControls(), FALSE);
          when '111' => return FPMinNum{width}(old, operand, AtomicFloatControls(), FALSE);
      end;
  end;

  func AtomicBFloat{width}(opc : bits(3), old : bits(width), operand : bits(width)) => bits(width)
  begin
      case opc of
          when '000' => return BFAdd{width}(old, operand, AtomicFloatControls(), FALSE);
          when '100' => return BFMax{width}(old, operand, AtomicFloatControls(), FALSE, FALSE);
          when '101' => return BFMin{width}(old, operand, AtomicFloatControls(), FALSE, FALSE);
          when '110' => return BFMaxNum{width}(old, operand, AtomicFloatControls(), FALSE);
          when '111' => return BFMinNum{width}(old, operand, AtomicFloatControls(), FALSE);
      end;
  end;

class
  features FEAT_LSFE
  bits size:2 111100 A R 1 Rs:5 drops opc:3 00 Rn:5 Rt:5
  decode
    Needs(FEAT_LSFE);
    let width = if size == '00' then 16 else 8 << UInt(size);
  operation
    let (address, operand) = (CheckedBase(UInt(Rn)), V{width}(UInt(Rs)));
    let access = ScalarAccess('1', TRUE, FALSE, Rn != '11111');
    RequireIndivisible(address, width DIV 8);
    let old = Mem{width}(address, access);
    Mem{width}(address, access) = (if size == '00' then AtomicBFloat{width}(opc, old, operand)
                                   else AtomicFloat{width}(opc, old, operand));
    if drops == '0' then V{width}(UInt(Rt)) = old; end;

  class where drops=0
    page ldfadd where opc=000: LDFADD
      summary Add to a float in memory.
      encoding LDFADD_16 where size=01 A=0 R=0: LDFADD <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFADDA_16 where size=01 A=1 R=0: LDFADDA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFADDL_16 where size=01 A=0 R=1: LDFADDL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFADDAL_16 where size=01 A=1 R=1: LDFADDAL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFADD_32 where size=10 A=0 R=0: LDFADD <Ss>, <St>, [<Xn|SP>]
      encoding LDFADDA_32 where size=10 A=1 R=0: LDFADDA <Ss>, <St>, [<Xn|SP>]
      encoding LDFADDL_32 where size=10 A=0 R=1: LDFADDL <Ss>, <St>, [<Xn|SP>]
      encoding LDFADDAL_32 where size=10 A=1 R=1: LDFADDAL <Ss>, <St>, [<Xn|SP>]
      encoding LDFADD_64 where size=11 A=0 R=0: LDFADD <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFADDA_64 where size=11 A=1 R=0: LDFADDA <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFADDL_64 where size=11 A=0 R=1: LDFADDL <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFADDAL_64 where size=11 A=1 R=1: LDFADDAL <Ds>, <Dt>, [<Xn|SP>]
    page ldbfadd where opc=000 size=00: LDBFADD
      summary Add to a BFloat16 in memory.
      encoding LDBFADD_16 where A=0 R=0: LDBFADD <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFADDA_16 where A=1 R=0: LDBFADDA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFADDL_16 where A=0 R=1: LDBFADDL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFADDAL_16 where A=1 R=1: LDBFADDAL <Hs>, <Ht>, [<Xn|SP>]

    page ldfmax where opc=100: LDFMAX
      summary Raise a float in memory to a bound.
      encoding LDFMAX_16 where size=01 A=0 R=0: LDFMAX <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXA_16 where size=01 A=1 R=0: LDFMAXA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXL_16 where size=01 A=0 R=1: LDFMAXL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXAL_16 where size=01 A=1 R=1: LDFMAXAL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAX_32 where size=10 A=0 R=0: LDFMAX <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXA_32 where size=10 A=1 R=0: LDFMAXA <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXL_32 where size=10 A=0 R=1: LDFMAXL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXAL_32 where size=10 A=1 R=1: LDFMAXAL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAX_64 where size=11 A=0 R=0: LDFMAX <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXA_64 where size=11 A=1 R=0: LDFMAXA <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXL_64 where size=11 A=0 R=1: LDFMAXL <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXAL_64 where size=11 A=1 R=1: LDFMAXAL <Ds>, <Dt>, [<Xn|SP>]
    page ldbfmax where opc=100 size=00: LDBFMAX
      summary Raise a BFloat16 in memory to a bound.
      encoding LDBFMAX_16 where A=0 R=0: LDBFMAX <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXA_16 where A=1 R=0: LDBFMAXA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXL_16 where A=0 R=1: LDBFMAXL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXAL_16 where A=1 R=1: LDBFMAXAL <Hs>, <Ht>, [<Xn|SP>]

    page ldfmin where opc=101: LDFMIN
      summary Lower a float in memory to a bound.
      encoding LDFMIN_16 where size=01 A=0 R=0: LDFMIN <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINA_16 where size=01 A=1 R=0: LDFMINA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINL_16 where size=01 A=0 R=1: LDFMINL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINAL_16 where size=01 A=1 R=1: LDFMINAL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMIN_32 where size=10 A=0 R=0: LDFMIN <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINA_32 where size=10 A=1 R=0: LDFMINA <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINL_32 where size=10 A=0 R=1: LDFMINL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINAL_32 where size=10 A=1 R=1: LDFMINAL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMIN_64 where size=11 A=0 R=0: LDFMIN <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINA_64 where size=11 A=1 R=0: LDFMINA <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINL_64 where size=11 A=0 R=1: LDFMINL <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINAL_64 where size=11 A=1 R=1: LDFMINAL <Ds>, <Dt>, [<Xn|SP>]
    page ldbfmin where opc=101 size=00: LDBFMIN
      summary Lower a BFloat16 in memory to a bound.
      encoding LDBFMIN_16 where A=0 R=0: LDBFMIN <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINA_16 where A=1 R=0: LDBFMINA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINL_16 where A=0 R=1: LDBFMINL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINAL_16 where A=1 R=1: LDBFMINAL <Hs>, <Ht>, [<Xn|SP>]

    page ldfmaxnm where opc=110: LDFMAXNM
      summary Raise a float in memory to a bound, passing over a quiet NaN.
      encoding LDFMAXNM_16 where size=01 A=0 R=0: LDFMAXNM <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXNMA_16 where size=01 A=1 R=0: LDFMAXNMA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXNML_16 where size=01 A=0 R=1: LDFMAXNML <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXNMAL_16 where size=01 A=1 R=1: LDFMAXNMAL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMAXNM_32 where size=10 A=0 R=0: LDFMAXNM <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXNMA_32 where size=10 A=1 R=0: LDFMAXNMA <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXNML_32 where size=10 A=0 R=1: LDFMAXNML <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXNMAL_32 where size=10 A=1 R=1: LDFMAXNMAL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMAXNM_64 where size=11 A=0 R=0: LDFMAXNM <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXNMA_64 where size=11 A=1 R=0: LDFMAXNMA <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXNML_64 where size=11 A=0 R=1: LDFMAXNML <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMAXNMAL_64 where size=11 A=1 R=1: LDFMAXNMAL <Ds>, <Dt>, [<Xn|SP>]
    page ldbfmaxnm where opc=110 size=00: LDBFMAXNM
      summary Raise a BFloat16 in memory to a bound, passing over a quiet NaN.
      encoding LDBFMAXNM_16 where A=0 R=0: LDBFMAXNM <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXNMA_16 where A=1 R=0: LDBFMAXNMA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXNML_16 where A=0 R=1: LDBFMAXNML <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMAXNMAL_16 where A=1 R=1: LDBFMAXNMAL <Hs>, <Ht>, [<Xn|SP>]

    page ldfminnm where opc=111: LDFMINNM
      summary Lower a float in memory to a bound, passing over a quiet NaN.
      encoding LDFMINNM_16 where size=01 A=0 R=0: LDFMINNM <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINNMA_16 where size=01 A=1 R=0: LDFMINNMA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINNML_16 where size=01 A=0 R=1: LDFMINNML <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINNMAL_16 where size=01 A=1 R=1: LDFMINNMAL <Hs>, <Ht>, [<Xn|SP>]
      encoding LDFMINNM_32 where size=10 A=0 R=0: LDFMINNM <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINNMA_32 where size=10 A=1 R=0: LDFMINNMA <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINNML_32 where size=10 A=0 R=1: LDFMINNML <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINNMAL_32 where size=10 A=1 R=1: LDFMINNMAL <Ss>, <St>, [<Xn|SP>]
      encoding LDFMINNM_64 where size=11 A=0 R=0: LDFMINNM <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINNMA_64 where size=11 A=1 R=0: LDFMINNMA <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINNML_64 where size=11 A=0 R=1: LDFMINNML <Ds>, <Dt>, [<Xn|SP>]
      encoding LDFMINNMAL_64 where size=11 A=1 R=1: LDFMINNMAL <Ds>, <Dt>, [<Xn|SP>]
    page ldbfminnm where opc=111 size=00: LDBFMINNM
      summary Lower a BFloat16 in memory to a bound, passing over a quiet NaN.
      encoding LDBFMINNM_16 where A=0 R=0: LDBFMINNM <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINNMA_16 where A=1 R=0: LDBFMINNMA <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINNML_16 where A=0 R=1: LDBFMINNML <Hs>, <Ht>, [<Xn|SP>]
      encoding LDBFMINNMAL_16 where A=1 R=1: LDBFMINNMAL <Hs>, <Ht>, [<Xn|SP>]

  class where drops=1 A=0 Rt=11111
    page stfadd where opc=000: STFADD
      summary Add to a float in memory, with no result.
      encoding STFADD_16 where size=01 R=0: STFADD <Hs>, [<Xn|SP>]
      encoding STFADDL_16 where size=01 R=1: STFADDL <Hs>, [<Xn|SP>]
      encoding STFADD_32 where size=10 R=0: STFADD <Ss>, [<Xn|SP>]
      encoding STFADDL_32 where size=10 R=1: STFADDL <Ss>, [<Xn|SP>]
      encoding STFADD_64 where size=11 R=0: STFADD <Ds>, [<Xn|SP>]
      encoding STFADDL_64 where size=11 R=1: STFADDL <Ds>, [<Xn|SP>]
    page stbfadd where opc=000 size=00: STBFADD
      summary Add to a BFloat16 in memory, with no result.
      encoding STBFADD_16 where R=0: STBFADD <Hs>, [<Xn|SP>]
      encoding STBFADDL_16 where R=1: STBFADDL <Hs>, [<Xn|SP>]

    page stfmax where opc=100: STFMAX
      summary Raise a float in memory to a bound, with no result.
      encoding STFMAX_16 where size=01 R=0: STFMAX <Hs>, [<Xn|SP>]
      encoding STFMAXL_16 where size=01 R=1: STFMAXL <Hs>, [<Xn|SP>]
      encoding STFMAX_32 where size=10 R=0: STFMAX <Ss>, [<Xn|SP>]
      encoding STFMAXL_32 where size=10 R=1: STFMAXL <Ss>, [<Xn|SP>]
      encoding STFMAX_64 where size=11 R=0: STFMAX <Ds>, [<Xn|SP>]
      encoding STFMAXL_64 where size=11 R=1: STFMAXL <Ds>, [<Xn|SP>]
    page stbfmax where opc=100 size=00: STBFMAX
      summary Raise a BFloat16 in memory to a bound, with no result.
      encoding STBFMAX_16 where R=0: STBFMAX <Hs>, [<Xn|SP>]
      encoding STBFMAXL_16 where R=1: STBFMAXL <Hs>, [<Xn|SP>]

    page stfmin where opc=101: STFMIN
      summary Lower a float in memory to a bound, with no result.
      encoding STFMIN_16 where size=01 R=0: STFMIN <Hs>, [<Xn|SP>]
      encoding STFMINL_16 where size=01 R=1: STFMINL <Hs>, [<Xn|SP>]
      encoding STFMIN_32 where size=10 R=0: STFMIN <Ss>, [<Xn|SP>]
      encoding STFMINL_32 where size=10 R=1: STFMINL <Ss>, [<Xn|SP>]
      encoding STFMIN_64 where size=11 R=0: STFMIN <Ds>, [<Xn|SP>]
      encoding STFMINL_64 where size=11 R=1: STFMINL <Ds>, [<Xn|SP>]
    page stbfmin where opc=101 size=00: STBFMIN
      summary Lower a BFloat16 in memory to a bound, with no result.
      encoding STBFMIN_16 where R=0: STBFMIN <Hs>, [<Xn|SP>]
      encoding STBFMINL_16 where R=1: STBFMINL <Hs>, [<Xn|SP>]

    page stfmaxnm where opc=110: STFMAXNM
      summary Raise a float in memory to a bound, passing over a quiet NaN, with no result.
      encoding STFMAXNM_16 where size=01 R=0: STFMAXNM <Hs>, [<Xn|SP>]
      encoding STFMAXNML_16 where size=01 R=1: STFMAXNML <Hs>, [<Xn|SP>]
      encoding STFMAXNM_32 where size=10 R=0: STFMAXNM <Ss>, [<Xn|SP>]
      encoding STFMAXNML_32 where size=10 R=1: STFMAXNML <Ss>, [<Xn|SP>]
      encoding STFMAXNM_64 where size=11 R=0: STFMAXNM <Ds>, [<Xn|SP>]
      encoding STFMAXNML_64 where size=11 R=1: STFMAXNML <Ds>, [<Xn|SP>]
    page stbfmaxnm where opc=110 size=00: STBFMAXNM
      summary Raise a BFloat16 in memory to a bound, passing over a quiet NaN, with no result.
      encoding STBFMAXNM_16 where R=0: STBFMAXNM <Hs>, [<Xn|SP>]
      encoding STBFMAXNML_16 where R=1: STBFMAXNML <Hs>, [<Xn|SP>]

    page stfminnm where opc=111: STFMINNM
      summary Lower a float in memory to a bound, passing over a quiet NaN, with no result.
      encoding STFMINNM_16 where size=01 R=0: STFMINNM <Hs>, [<Xn|SP>]
      encoding STFMINNML_16 where size=01 R=1: STFMINNML <Hs>, [<Xn|SP>]
      encoding STFMINNM_32 where size=10 R=0: STFMINNM <Ss>, [<Xn|SP>]
      encoding STFMINNML_32 where size=10 R=1: STFMINNML <Ss>, [<Xn|SP>]
      encoding STFMINNM_64 where size=11 R=0: STFMINNM <Ds>, [<Xn|SP>]
      encoding STFMINNML_64 where size=11 R=1: STFMINNML <Ds>, [<Xn|SP>]
    page stbfminnm where opc=111 size=00: STBFMINNM
      summary Lower a BFloat16 in memory to a bound, passing over a quiet NaN, with no result.
      encoding STBFMINNM_16 where R=0: STBFMINNM <Hs>, [<Xn|SP>]
      encoding STBFMINNML_16 where R=1: STBFMINNML <Hs>, [<Xn|SP>]
