// The block ciphers AES (FIPS 197) and SM4 (GB/T 32907), for Advanced SIMD and SVE2.

// The S-boxes, in the order in which the standards print them: the entry for zero is the top byte.
constant AesBox : bits(2048) =
    0x637C777BF26B6FC5_3001672BFED7AB76_CA82C97DFA5947F0_ADD4A2AF9CA472C0[255:0] ::
    0xB7FD9326363FF7CC_34A5E5F171D83115_04C723C31896059A_071280E2EB27B275[255:0] ::
    0x09832C1A1B6E5AA0_523BD6B329E32F84_53D100ED20FCB15B_6ACBBE394A4C58CF[255:0] ::
    0xD0EFAAFB434D3385_45F9027F503C9FA8_51A3408F929D38F5_BCB6DA2110FFF3D2[255:0] ::
    0xCD0C13EC5F974417_C4A77E3D645D1973_60814FDC222A9088_46EEB814DE5E0BDB[255:0] ::
    0xE0323A0A4906245C_C2D3AC629195E479_E7C8376D8DD54EA9_6C56F4EA657AAE08[255:0] ::
    0xBA78252E1CA6B4C6_E8DD741F4BBD8B8A_703EB5664803F60E_613557B986C11D9E[255:0] ::
    0xE1F8981169D98E94_9B1E87E9CE5528DF_8CA1890DBFE64268_41992D0FB054BB16[255:0];

constant AesInverseBox : bits(2048) =
    0x52096AD53036A538_BF40A39E81F3D7FB_7CE339829B2FFF87_348E4344C4DEE9CB[255:0] ::
    0x547B9432A6C2233D_EE4C950B42FAC34E_082EA16628D924B2_765BA2496D8BD125[255:0] ::
    0x72F8F66486689816_D4A45CCC5D65B692_6C704850FDEDB9DA_5E154657A78D9D84[255:0] ::
    0x90D8AB008CBCD30A_F7E45805B8B34506_D02C1E8FCA3F0F02_C1AFBD0301138A6B[255:0] ::
    0x3A9111414F67DCEA_97F2CFCEF0B4E673_96AC7422E7AD3585_E2F937E81C75DF6E[255:0] ::
    0x47F11A711D29C589_6FB7620EAA18BE1B_FC563E4BC6D27920_9ADBC0FE78CD5AF4[255:0] ::
    0x1FDDA8338807C731_B11210592780EC5F_60517FA919B54A0D_2DE57A9F93C99CEF[255:0] ::
    0xA0E03B4DAE2AF5B0_C8EBBB3C83539961_172B047EBA77D626_E169146355210C7D[255:0];

constant Sm4Box : bits(2048) =
    0xD690E9FECCE13DB7_16B614C228FB2C05_2B679A762ABE04C3_AA44132649860699[255:0] ::
    0x9C4250F491EF987A_33540B43EDCFAC62_E4B31CA9C908E895_80DF94FA758F3FA6[255:0] ::
    0x4707A7FCF37317BA_83593C19E6854FA8_686B81B27164DA8B_F8EB0F4B70569D35[255:0] ::
    0x1E240E5E6358D1A2_25227C3B01217887_D40046579FD32752_4C3602E7A0C4C89E[255:0] ::
    0xEABF8AD240C738B5_A3F7F2CEF96115A1_E0AE5DA49B341A55_AD933230F58CB1E3[255:0] ::
    0x1DF6E22E8266CA60_C02923AB0D534E6F_D5DB3745DEFD8E2F_03FF6A726D6C5B51[255:0] ::
    0x8D1BAF92BBDDBC7F_11D95C411F105AD8_0AC13188A5CD7BBD_2D74D012B8E5B4B0[255:0] ::
    0x8969974A0C96777E_65B9F109C56EC684_18F07DEC3ADC4D20_79EE5F3ED7CB3948[255:0];

// ShiftRows and SubBytes, or their inverses. Each word of a block is a column.
func AesSubstituted(block : bits(128), inverse : boolean) => bits(128)
begin
    var substituted = Zeros{128};
    for place = 0 to 15 do
        // Row r moves by r columns, which is 4r places, and r is the place modulo 4.
        let entry = UInt(NOT block[((place * (if inverse then 13 else 5)) MOD 16)*:8]);
        substituted[place*:8] = if inverse then AesInverseBox[entry*:8] else AesBox[entry*:8];
    end;
    return substituted;
end;

// Each byte times x, modulo x^8 + x^4 + x^3 + x + 1.
func AesDoubled(column : bits(32)) => bits(32)
begin
    let carries = column AND Replicate{32}('10000000');
    let reduction = LSR(carries, 3) XOR LSR(carries, 4) XOR LSR(carries, 6) XOR LSR(carries, 7);
    return LSL(column XOR carries, 1) XOR reduction;
end;

// MixColumns. The polynomial of its inverse is its own times 4y^2 + 5.
func AesMixed(block : bits(128), inverse : boolean) => bits(128)
begin
    var mixed = Zeros{128};
    for i = 0 to 3 do
        var column = block[i*:32];
        if inverse then column = column XOR AesDoubled(AesDoubled(column XOR ROR(column, 16))); end;
        let pairs = column XOR ROR(column, 8);
        mixed[i*:32] = AesDoubled(pairs) XOR ROR(column, 8) XOR ROR(pairs, 16);
    end;
    return mixed;
end;

// Four rounds of the cipher, or of its key schedule, which differs only in how it mixes a word.
func Sm4Rounds(block : bits(128), keys : bits(128), makesKeys : boolean) => bits(128)
begin
    var (x0, x1, x2, x3) = WordsOf(block);
    for round = 0 to 3 do
        let keyed = x1 XOR x2 XOR x3 XOR keys[round*:32];
        var word = Zeros{32};
        for i = 0 to 3 do word[i*:8] = Sm4Box[UInt(NOT keyed[i*:8])*:8]; end;
        let mixed = if makesKeys then WithTwoRotations(word, 13, 23)
                    else WithTwoRotations(word, 2, 10) XOR ROL(word, 18) XOR ROL(word, 24);
        (x0, x1, x2, x3) = (x1, x2, x3, x0 XOR mixed);
    end;
    return x3 :: x2 :: x1 :: x0;
end;
