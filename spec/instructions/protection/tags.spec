aslgen 1

// Memory tagging. Each granule of 16 bytes has a tag of four bits, and so has a pointer, in bits 59
// to 56. The platform chooses new tags, and keeps those of memory.

features FEAT_MTE
<Xt|SP> x|sp Rt
<Xm|SP> x|sp Rm

library
  func PointerTag(pointer : bits(64)) => bits(4)
  begin
      return pointer[59:56];
  end;

  func Retagged(pointer : bits(64), tag : bits(4)) => bits(64)
  begin
      return pointer[63:60] :: tag :: pointer[55:0];
  end;

  accessor GranuleTag(address : bits(64)) <=> tag : bits(4)
  begin
      getter return AArch64_MemTag(address, ScalarAccess('0', TRUE, FALSE, FALSE)); end;
      setter AArch64_MemTag(address, ScalarAccess('0', FALSE, FALSE, FALSE)) = tag; end;
  end;

  // The old tag does not matter to a store that comes with a new one.
  func FillGranules{width}(address : bits(64), data : bits(width))
  begin
      RequireAligned(address, 16);
      Mem{width}(address, ScalarAccess('0', FALSE, FALSE, FALSE)) = data;
  end;

// Tags in registers. The kernel can exclude some tags from those that are chosen.
class
  decode
    Needs(FEAT_MTE);

  class
    bits 1 op 01000110 imm6:6 op3=(00) imm4:4 Rn:5 Rd:5
    <bytes> number 16 * UInt(imm6)
    <steps> number imm4
    operation
      let pointer = XOrSP{64}(UInt(Rn));
      let tag = AArch64_ChooseNonExcludedTagOrZero(PointerTag(pointer), imm4, GCR_EL1().Exclude);
      let moved = SumOrDifference{64}(pointer, ZeroExtend{64}(imm6 :: '0000'), op == '1', FALSE);
      XOrSP{64}(UInt(Rd)) = Retagged(moved, tag);

    page addg where op=0: ADDG
      summary Move a pointer up by whole granules, and step its tag.
      encoding ADDG_64_addsub_immtags: ADDG <Xd|SP>, <Xn|SP>, #<bytes>, #<steps>
    page subg where op=1: SUBG
      summary Move a pointer down by whole granules, and step its tag.
      encoding SUBG_64_addsub_immtags: SUBG <Xd|SP>, <Xn|SP>, #<bytes>, #<steps>

  class
    bits 10 S 11010110 Rm:5 opcode:6 Rn:5 Rd:5
    operation
      let a = SignExtend{64}(XOrSP{64}(UInt(Rn))[55:0]);
      let b = SignExtend{64}(XOrSP{64}(UInt(Rm))[55:0]);
      X{64}(UInt(Rd)) = SumOrDifference{64}(a, b, TRUE, S == '1');

    page subp where S=0 opcode=000000: SUBP
      summary The distance between two pointers, whatever their top bytes.
      encoding SUBP_64S_dp_2src: SUBP <Xd>, <Xn|SP>, <Xm|SP>
    page subps where S=1 opcode=000000: SUBPS
      summary The distance between two pointers, whatever their top bytes, with flags.
      encoding SUBPS_64S_dp_2src: SUBPS <Xd>, <Xn|SP>, <Xm|SP>
        alias CMPP_SUBPS_64S_dp_2src where Rd=11111: CMPP <Xn|SP>, <Xm|SP>
          when FALSE
    page irg where S=0 opcode=000100: IRG
      summary Give a pointer a random tag, outside a set.
      <Xm> x Rm default 31
      encoding IRG_64I_dp_2src: IRG <Xd|SP>, <Xn|SP>{, <Xm>}
      operation
        NoteSystemRead("RGSR_EL1");
        NoteSystemWrite("RGSR_EL1");
        let tag = AArch64_ChooseTagOrZero(X{16}(UInt(Rm)) OR GCR_EL1().Exclude);
        XOrSP{64}(UInt(Rd)) = Retagged(XOrSP{64}(UInt(Rn)), tag);
    page gmi where S=0 opcode=000101: GMI
      summary Add a pointer's tag to a set.
      encoding GMI_64G_dp_2src: GMI <Xd>, <Xn|SP>, <Xm>
      operation
        let member = 1 << UInt(PointerTag(XOrSP{64}(UInt(Rn))));
        X{64}(UInt(Rd)) = X{64}(UInt(Rm)) OR member[63:0];

// Stores of Xt's tag. `two` covers a second granule, and `Z` zeroes the data too. The offset counts
// granules, and `mode` is as for pairs: 01 moves the base afterwards, and 11 before.
class
  bits 11011001 two Z 1 imm9:9 mode:2 Rn:5 Rt:5
  <simm> number 16 * SInt(imm9)
  <offset> number 16 * SInt(imm9) default 0
  decode
    Needs(FEAT_MTE);
  operation
    let tag = PointerTag(XOrSP{64}(UInt(Rt)));
    let base = CheckedBase(UInt(Rn));
    let address = if mode == '01' then base else base + 16 * SInt(imm9);
    if Z == '1' then FillGranules{128 << UInt(two)}(address, Zeros{128 << UInt(two)}); end;
    GranuleTag(address) = tag;
    if two == '1' then GranuleTag(address + 16) = tag; end;
    if mode[0] == '1' then XOrSP{64}(UInt(Rn)) = base + 16 * SInt(imm9); end;

  page stg where two=0 Z=0: STG
    summary Tag a granule.
    encoding STG_64Spost_ldsttags where mode=01: STG <Xt|SP>, [<Xn|SP>], #<simm>
    encoding STG_64Soffset_ldsttags where mode=10: STG <Xt|SP>, [<Xn|SP>{, #<offset>}]
    encoding STG_64Spre_ldsttags where mode=11: STG <Xt|SP>, [<Xn|SP>, #<simm>]!
  page stzg where two=0 Z=1: STZG
    summary Tag and zero a granule.
    encoding STZG_64Spost_ldsttags where mode=01: STZG <Xt|SP>, [<Xn|SP>], #<simm>
    encoding STZG_64Soffset_ldsttags where mode=10: STZG <Xt|SP>, [<Xn|SP>{, #<offset>}]
    encoding STZG_64Spre_ldsttags where mode=11: STZG <Xt|SP>, [<Xn|SP>, #<simm>]!
  page st2g where two=1 Z=0: ST2G
    summary Tag two granules.
    encoding ST2G_64Spost_ldsttags where mode=01: ST2G <Xt|SP>, [<Xn|SP>], #<simm>
    encoding ST2G_64Soffset_ldsttags where mode=10: ST2G <Xt|SP>, [<Xn|SP>{, #<offset>}]
    encoding ST2G_64Spre_ldsttags where mode=11: ST2G <Xt|SP>, [<Xn|SP>, #<simm>]!
  page stz2g where two=1 Z=1: STZ2G
    summary Tag and zero two granules.
    encoding STZ2G_64Spost_ldsttags where mode=01: STZ2G <Xt|SP>, [<Xn|SP>], #<simm>
    encoding STZ2G_64Soffset_ldsttags where mode=10: STZ2G <Xt|SP>, [<Xn|SP>{, #<offset>}]
    encoding STZ2G_64Spre_ldsttags where mode=11: STZ2G <Xt|SP>, [<Xn|SP>, #<simm>]!

  page ldg where two=0 Z=1 mode=00: LDG
    summary Give a pointer the tag of the granule that holds an address.
    encoding LDG_64Loffset_ldsttags: LDG <Xt>, [<Xn|SP>{, #<offset>}]
    operation
      let address = CheckedBase(UInt(Rn)) + 16 * SInt(imm9);
      X{64}(UInt(Rt)) = Retagged(X{64}(UInt(Rt)), GranuleTag(address[63:4] :: '0000'));

page stgp: STGP
  summary Store two registers in a granule, and give it the address's tag.
  bits 0110100 mode:2 0 simm7:7 Rt2:5 Rn:5 Rt:5
  <Xt2> x Rt2
  <simm> number 16 * SInt(simm7)
  <offset> number 16 * SInt(simm7) default 0
  encoding STGP_64_ldstpair_post where mode=01: STGP <Xt>, <Xt2>, [<Xn|SP>], #<simm>
  encoding STGP_64_ldstpair_off where mode=10: STGP <Xt>, <Xt2>, [<Xn|SP>{, #<offset>}]
  encoding STGP_64_ldstpair_pre where mode=11: STGP <Xt>, <Xt2>, [<Xn|SP>, #<simm>]!
  decode
    Needs(FEAT_MTE);
  operation
    let base = CheckedBase(UInt(Rn));
    let address = if mode == '01' then base else base + 16 * SInt(simm7);
    FillGranules{128}(address, GeneralPair{128}(UInt(Rt), UInt(Rt2)));
    GranuleTag(address) = PointerTag(address);
    if mode[0] == '1' then XOrSP{64}(UInt(Rn)) = base + 16 * SInt(simm7); end;

// For a kernel: all the tags of an aligned block, whose size a system register gives. In Xt, each
// tag has the place that its granule has within 256 bytes.
class
  features FEAT_MTE2
  bits 11011001 opc:2 1 000000000 00 Rn:5 Rt:5
  decode
    Needs(FEAT_MTE2);
  operation
    if PSTATE.EL == EL0 then UndefinedAtEL0(); end;
    let shape = if opc == '00' then KernelRegister("DCZID_EL0") else KernelRegister("GMID_EL1");
    let bytes = 4 << UInt(shape[3:0]);
    let start = AlignDownSize(CheckedBase(UInt(Rn)), bytes);
    var tags = if opc == '11' then Zeros{64} else X{64}(UInt(Rt));
    for granule = 0 to (bytes DIVRM 16) - 1 do
        let address = start + 16 * granule;
        case opc of
            when '11' => tags[UInt(address[7:4])*:4] = GranuleTag(address);
            when '10' => GranuleTag(address) = tags[UInt(address[7:4])*:4];
            when '00' => FillGranules{128}(address, Zeros{128}); GranuleTag(address) = tags[3:0];
        end;
    end;
    if opc == '11' then X{64}(UInt(Rt)) = tags; end;

  page ldgm where opc=11: LDGM
    summary Load the tags of a block.
    encoding LDGM_64bulk_ldsttags: LDGM <Xt>, [<Xn|SP>]
  page stgm where opc=10: STGM
    summary Store the tags of a block.
    encoding STGM_64bulk_ldsttags: STGM <Xt>, [<Xn|SP>]
  page stzgm where opc=00: STZGM
    summary Zero a block, and give all of it one tag.
    encoding STZGM_64bulk_ldsttags: STZGM <Xt>, [<Xn|SP>]
