aslgen 1

// Steps of the series for sine and cosine, and the first guess at a power of two.

features FEAT_SVE

<T> table size { 01 H, 10 S, 11 D }

library
  // Each row has the coefficient in half, single and double precision. They are tuned for the
  // range up to pi/4, so they differ a little from Taylor's.
  func SeriesCoefficient{width}(cosine : bit, term : bits(3)) => bits(width)
  begin
      var row = Zeros{112};
      case cosine :: term of
          when '0 000' => row = 0x3C00_3F800000_3FF0000000000000[111:0];  // sine, x^1
          when '0 001' => row = 0xB155_BE2AAAAB_BFC5555555555543[111:0];  // sine, x^3
          when '0 010' => row = 0x2030_3C088886_3F8111111110F30C[111:0];  // sine, x^5
          when '0 011' => row = 0x0000_B95008B9_BF2A01A019B92FC6[111:0];  // sine, x^7
          when '0 100' => row = 0x0000_36369D6D_3EC71DE351F3D22B[111:0];  // sine, x^9
          when '0 101' => row = 0x0000_00000000_BE5AE5E2B60F7B91[111:0];  // sine, x^11
          when '0 110' => row = 0x0000_00000000_3DE5D8408868552F[111:0];  // sine, x^13
          when '1 000' => row = 0x3C00_3F800000_3FF0000000000000[111:0];  // cosine, x^0
          when '1 001' => row = 0xB800_BF000000_BFE0000000000000[111:0];  // cosine, x^2
          when '1 010' => row = 0x293A_3D2AAAA6_3FA5555555555536[111:0];  // cosine, x^4
          when '1 011' => row = 0x0000_BAB60705_BF56C16C16C13A0B[111:0];  // cosine, x^6
          when '1 100' => row = 0x0000_37CD37CC_3EFA01A019B1E8D8[111:0];  // cosine, x^8
          when '1 101' => row = 0x0000_00000000_BE927E4F7282F468[111:0];  // cosine, x^10
          when '1 110' => row = 0x0000_00000000_3E21EE96D2641B13[111:0];  // cosine, x^12
          when '1 111' => row = 0x0000_00000000_BDA8F76380FBB401[111:0];  // cosine, x^14
          otherwise => pass;
      end;
      return row[(128 - 2 * width)+:width];
  end;

  // The fractions of 2^(i/64) as doubles, from i = 63 down to 0.
  constant RootsOfTwo : bits(64 * 52) =
      0xFA7C1819E90D8[51:0] :: 0xF50765B6E4540[51:0] :: 0xEFA1BEE615A27[51:0] ::
      0xEA4AFA2A490DA[51:0] :: 0xE502EE78B3FF6[51:0] :: 0xDFC97337B9B5F[51:0] ::
      0xDA9E603DB3285[51:0] :: 0xD5818DCFBA487[51:0] :: 0xD072D4A07897C[51:0] ::
      0xCB720DCEF9069[51:0] :: 0xC67F12E57D14B[51:0] :: 0xC199BDD85529C[51:0] ::
      0xBCC1E904BC1D2[51:0] :: 0xB7F76F2FB5E47[51:0] :: 0xB33A2B84F15FB[51:0] ::
      0xAE89F995AD3AD[51:0] :: 0xA9E6B5579FDBF[51:0] :: 0xA5503B23E255D[51:0] ::
      0xA0C667B5DE565[51:0] :: 0x9C49182A3F090[51:0] :: 0x97D829FDE4E50[51:0] ::
      0x93737B0CDC5E5[51:0] :: 0x8F1AE99157736[51:0] :: 0x8ACE5422AA0DB[51:0] ::
      0x868D99B4492ED[51:0] :: 0x82589994CCE13[51:0] :: 0x7E2F336CF4E62[51:0] ::
      0x7A11473EB0187[51:0] :: 0x75FEB564267C9[51:0] :: 0x71F75E8EC5F74[51:0] ::
      0x6DFB23C651A2F[51:0] :: 0x6A09E667F3BCD[51:0] :: 0x6623882552225[51:0] ::
      0x6247EB03A5585[51:0] :: 0x5E76F15AD2148[51:0] :: 0x5AB07DD485429[51:0] ::
      0x56F4736B527DA[51:0] :: 0x5342B569D4F82[51:0] :: 0x4F9B2769D2CA7[51:0] ::
      0x4BFDAD5362A27[51:0] :: 0x486A2B5C13CD0[51:0] :: 0x44E086061892D[51:0] ::
      0x4160A21F72E2A[51:0] :: 0x3DEA64C123422[51:0] :: 0x3A7DB34E59FF7[51:0] ::
      0x371A7373AA9CB[51:0] :: 0x33C08B26416FF[51:0] :: 0x306FE0A31B715[51:0] ::
      0x2D285A6E4030B[51:0] :: 0x29E9DF51FDEE1[51:0] :: 0x26B4565E27CDD[51:0] ::
      0x2387A6E756238[51:0] :: 0x2063B88628CD6[51:0] :: 0x1D4873168B9AA[51:0] ::
      0x1A35BEB6FCB75[51:0] :: 0x172B83C7D517B[51:0] :: 0x1429AAEA92DE0[51:0] ::
      0x11301D0125B51[51:0] :: 0x0E3EC32D3D1A2[51:0] :: 0x0B5586CF9890F[51:0] ::
      0x0874518759BC8[51:0] :: 0x059B0D3158574[51:0] :: 0x02C9A3E778061[51:0] ::
      0x0000000000000[51:0];

class
  decode
    Needs(FEAT_SVE);
    let width = 8 << UInt(size);

  // Bits 1 and 0 of the second operand are the angle's quadrant.
  class
    bits 0 group:7 size!=00 selects Zm:5 opc:6 Zn:5 Zd:5
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      var vector : bits(VL);
      for lane = 0 to (VL DIV width) - 1 do
          let (x, quadrant) = (first[lane*:width], second[lane*:width]);
          vector[lane*:width] =
              if selects == '0' then FPTrigSMul{width}(x, quadrant, FPCR())
              elsif quadrant[0] == '1' then ShortFloat{width}(quadrant[1] :: '1110000')
              else FloatNegatedIf{width}(quadrant[1] == '1', x);
      end;
      Z{VL}(UInt(Zd)) = vector;

    page ftsmul_z_zz where group=1100101 selects=0 opc=000011: FTSMUL
      summary Square each angle, and let the sign say whether its quadrant needs the cosine.
      encoding ftsmul_z_zz_: FTSMUL <Zd>.<T>, <Zn>.<T>, <Zm>.<T>
    page ftssel_z_zz where group=0000100 selects=1 opc=101100: FTSSEL
      summary Give the last factor of each series: the angle or one, with the quadrant's sign.
      encoding ftssel_z_zz_: FTSSEL <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

  page ftmad_z_zzi: FTMAD
    summary Take one step of Horner's rule, for the sine or the cosine as the square's sign says.
    bits 01100101 size!=00 010 imm3:3 100000 Zm:5 Zdn:5
    <imm> number imm3
    encoding ftmad_z_zzi_: FTMAD <Zdn>.<T>, <Zdn>.<T>, <Zm>.<T>, #<imm>
    operation
      CheckNonStreamingSVEEnabled();
      let VL = CurrentVL();
      let sine = SeriesCoefficient{width}('0', imm3);
      let cosine = SeriesCoefficient{width}('1', imm3);
      let squares = Z{VL}(UInt(Zm));
      var vector = Z{VL}(UInt(Zdn));
      for lane = 0 to (VL DIV width) - 1 do
          let square = squares[lane*:width];
          let addend = if square[width-1] == '1' then cosine else sine;
          vector[lane*:width] =
              FPMulAdd{width}(addend, vector[lane*:width], FPAbs{width}(square, FPCR()), FPCR());
      end;
      Z{VL}(UInt(Zdn)) = vector;

// A lane is a biased exponent with six bits after the point, or five in half precision.
page fexpa_z_z: FEXPA
  summary Raise two to the power of each fixed-point lane.
  features FEAT_SVE || FEAT_SSVE_FEXPA
  bits 00000100 size!=00 100000101110 Zn:5 Zd:5
  encoding fexpa_z_z_: FEXPA <Zd>.<T>, <Zn>.<T>
  decode
    NeedsEither(FEAT_SVE, FEAT_SSVE_FEXPA);
    let width = 8 << UInt(size);
  operation
    CheckScalableFormEnabled(FEAT_SSVE_FEXPA);
    let VL = CurrentVL();
    var vector = Z{VL}(UInt(Zn));
    for lane = 0 to (VL DIV width) - 1 do
        let x = vector[(lane * width)+:16];
        let root = RootsOfTwo[UInt(if width == 16 then x[4:0] :: '0' else x[5:0])*:52];
        // The narrower fractions are rounded to nearest.
        case width of
            when 16 => vector[lane*:16] = '0' :: x[9:5] :: (root[51:42] + UInt(root[41]));
            when 32 => vector[lane*:32] = '0' :: x[13:6] :: (root[51:29] + UInt(root[28]));
            otherwise => vector[lane*:64] = '0' :: vector[(lane * 64 + 6)+:11] :: root;
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;
