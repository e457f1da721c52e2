aslgen 1

// The names of the system operations on address translation. `op1` is the lowest level that may use
// one: 000 for EL1, 100 for EL2 and 110 for EL3.

page at_sys: AT
  summary Translate an address as a read (R) or a write (W) would, or with no check (A), to PAR_EL1.
  bits 1101010100001 op1:3 0111 CRm=100x op2:3 Rt:5
  <operation> table op1 :: CRm[0] :: op2 {
    0000000 S1E1R,   0000001 S1E1W,   0001010 S1E1A,
    0001000 S1E1RP,  0001001 S1E1WP,
    0000010 S1E0R,   0000011 S1E0W,
    1000000 S1E2R,   1000001 S1E2W,   1001010 S1E2A,
    1000100 S12E1R,  1000101 S12E1W,
    1000110 S12E0R,  1000111 S12E0W,
    1100000 S1E3R,   1100001 S1E3W,   1101010 S1E3A }
  alias AT_SYS_CR_systeminstrs of SYS_CR_systeminstrs: AT <operation>, <Xt>
    when CRm[0] == '0' ||
      (if op2[1] == '1' then IsFeatureImplemented(FEAT_ATS1A) else IsFeatureImplemented(FEAT_PAN2))

// Dropping cached translations. A name says which: those of a range (R), of a virtual (VA) or an
// intermediate (IPA) address, of all address spaces (VAA), or of the last level alone (L). Then
// comes the level that they serve, and who else drops them: the inner (IS) or outer (OS) domain.
// NXS does not wait for slow devices.

library
  // `name` is op1 :: CRm :: op2. These are on physical addresses, and have no NXS form.
  func InvalidatesPhysical(name : bits(10)) => boolean
  begin
      return name IN {'110 xxxx 100', '110 0100 xxx'};
  end;

  func InvalidatesByAddress(name : bits(10)) => boolean
  begin
      return !InvalidatesPhysical(name) && name IN {'xxx xxxx xx1', '100 0x00 xxx'};
  end;

  // Those with ALL in their names.
  func InvalidatesAll(name : bits(10)) => boolean
  begin
      return !InvalidatesByAddress(name) && !(name IN {'000 xxxx 010', '110 0100 xxx'});
  end;

  func HasInvalidation(name : bits(10), nXS : bit) => boolean
  begin
      if InvalidatesPhysical(name) then return IsFeatureImplemented(FEAT_RME); end;
      if InvalidatesAll(name) && name[2:0] == '010' then
          return IsFeatureImplemented(FEAT_TLBIW);
      end;
      if nXS == '1' then return IsFeatureImplemented(FEAT_XS); end;
      case name[6:0] of
          when '0x10 xxx', '0101 xxx', '0x00 x1x' => return IsFeatureImplemented(FEAT_TLBIRANGE);
          when '0001 xxx', '0100 x00' => return IsFeatureImplemented(FEAT_TLBIOS);
          otherwise => return TRUE;
      end;
  end;

  func InvalidatesLocally(name : bits(10)) => boolean
  begin
      return name[6:0] IN {'011x xxx', '0100 x01', '0100 x10'};
  end;

class
  bits 110101010 pair 001 op1:3 CRn=100x CRm:4 op2:3 Rt:5
  <nXS> table CRn[0] { 0 "", 1 NXS } when CRn[0] == '0' || !InvalidatesPhysical(op1 :: CRm :: op2)
  <operation> table op1 :: CRm :: op2 {
    0000111000 VMALLE1,     0000011000 VMALLE1IS,     0000001000 VMALLE1OS,
    0000111010 ASIDE1,      0000011010 ASIDE1IS,      0000001010 ASIDE1OS,
    0000111001 VAE1,        0000011001 VAE1IS,        0000001001 VAE1OS,
    0000111011 VAAE1,       0000011011 VAAE1IS,       0000001011 VAAE1OS,
    0000111101 VALE1,       0000011101 VALE1IS,       0000001101 VALE1OS,
    0000111111 VAALE1,      0000011111 VAALE1IS,      0000001111 VAALE1OS,
    0000110001 RVAE1,       0000010001 RVAE1IS,       0000101001 RVAE1OS,
    0000110011 RVAAE1,      0000010011 RVAAE1IS,      0000101011 RVAAE1OS,
    0000110101 RVALE1,      0000010101 RVALE1IS,      0000101101 RVALE1OS,
    0000110111 RVAALE1,     0000010111 RVAALE1IS,     0000101111 RVAALE1OS,

    1000111100 ALLE1,       1000011100 ALLE1IS,       1000001100 ALLE1OS,
    1000111110 VMALLS12E1,  1000011110 VMALLS12E1IS,  1000001110 VMALLS12E1OS,
    1000110010 VMALLWS2E1,  1000010010 VMALLWS2E1IS,  1000101010 VMALLWS2E1OS,
    1000100001 IPAS2E1,     1000000001 IPAS2E1IS,     1000100000 IPAS2E1OS,
    1000100101 IPAS2LE1,    1000000101 IPAS2LE1IS,    1000100100 IPAS2LE1OS,
    1000100010 RIPAS2E1,    1000000010 RIPAS2E1IS,    1000100011 RIPAS2E1OS,
    1000100110 RIPAS2LE1,   1000000110 RIPAS2LE1IS,   1000100111 RIPAS2LE1OS,
    1000111000 ALLE2,       1000011000 ALLE2IS,       1000001000 ALLE2OS,
    1000111001 VAE2,        1000011001 VAE2IS,        1000001001 VAE2OS,
    1000111101 VALE2,       1000011101 VALE2IS,       1000001101 VALE2OS,
    1000110001 RVAE2,       1000010001 RVAE2IS,       1000101001 RVAE2OS,
    1000110101 RVALE2,      1000010101 RVALE2IS,      1000101101 RVALE2OS,

    1100111000 ALLE3,       1100011000 ALLE3IS,       1100001000 ALLE3OS,
    1100111001 VAE3,        1100011001 VAE3IS,        1100001001 VAE3OS,
    1100111101 VALE3,       1100011101 VALE3IS,       1100001101 VALE3OS,
    1100110001 RVAE3,       1100010001 RVAE3IS,       1100101001 RVAE3OS,
    1100110101 RVALE3,      1100010101 RVALE3IS,      1100101101 RVALE3OS,
    1100111100 PAALL,                                 1100001100 PAALLOS,
                                                      1100100011 RPAOS,
                                                      1100100111 RPALOS }

  page tlbi_sys where pair=0: TLBI
    summary Drop cached translations.
    <Xt> table Rt { 11111 "" when InvalidatesAll(op1 :: CRm :: op2), 11111 XZR, xxxxx X = Rt }
    // To drop all of them, a register can only say which other processors do so.
    alias TLBI_SYS_CR_systeminstrs of SYS_CR_systeminstrs: TLBI <operation><nXS>{, <Xt>}
      when HasInvalidation(op1 :: CRm :: op2, CRn[0]) &&
        (Rt == '11111' || !InvalidatesAll(op1 :: CRm :: op2) ||
         !(InvalidatesLocally(op1 :: CRm :: op2) || InvalidatesPhysical(op1 :: CRm :: op2)))
  page tlbip_sysp where pair=1: TLBIP
    summary Drop cached translations of an address, given in 128 bits.
    features FEAT_SYSINSTR128
    <Xt1> x Rt default 31 when InvalidatesByAddress(op1 :: CRm :: op2)
    <Xt2> x Min(UInt(Rt) + 1, 31) default 31
    // As in LLVM, the NXS forms are printed as SYSP.
    alias TLBIP_SYSP_CR_syspairinstrs of SYSP_CR_syspairinstrs
      syntax TLBIP <operation><nXS>, <Xt1>, <Xt2>
      when CRn[0] == '0' && (IsFeatureImplemented(FEAT_D128) ||
        (IsFeatureImplemented(FEAT_TLBID) && op1 != '110' &&
         !InvalidatesLocally(op1 :: CRm :: op2)))
