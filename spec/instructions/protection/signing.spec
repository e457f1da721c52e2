aslgen 1

// Signing a pointer in a register, and checking it. The top bit of `op` checks, and the others are
// the key. The salt is a register, or with `Z` zero.

features FEAT_PAuth

library
  // Register `d` is salted with register `n`, of which 31 is SP, unless `unsalted`.
  type SigningForm of record {
      op : bits(3), d : integer, n : integer, unsalted : boolean, isHint : boolean };

  func SigningOfRegister(op : bits(3), Z : bit, Rn : bits(5), Rd : bits(5)) => SigningForm
  begin
      Needs(FEAT_PAuth);
      return SigningForm {
          op = op, d = UInt(Rd), n = UInt(Rn), unsalted = Z == '1', isHint = FALSE };
  end;

  // The hints, which older processors pass over, salt X17 with X16, or X30 with SP or zero.
  func SigningOfHint(CRm : bits(4), op2 : bits(3)) => SigningForm
  begin
      let links = CRm[1] == '1';
      return SigningForm {
          op = op2[2] :: '0' :: op2[1], d = if links then 30 else 17, n = if links then 31 else 16,
          unsalted = links && op2[0] == '0', isHint = TRUE };
  end;

class
  bits 1101101011000001 00 Z op:3 Rn:5 Rd:5
  operation
    if IsFeatureImplemented(FEAT_PAuth) then
        let (checks, key) = (form.op[2] == '1', form.op[1:0]);
        let pointer = X{64}(form.d);
        let salt = if form.unsalted then Zeros{64} else XOrSP{64}(form.n);
        let extensible = !form.unsalted && key[1] == '0' && (form.n == 31 || form.isHint);
        if extensible && TakesSecondSalt() then
            // Beside SP it is the address of the signing, which a check is given in X16.
            let second = if form.n != 31 then X{64}(15) else (if checks then X{64}(16) else PC64());
            X{64}(form.d) = (if checks then VerifiedWithTwo(key[0], pointer, salt, second, FALSE)
                             else SignedWithTwo(key[0], pointer, salt, second));
        else
            X{64}(form.d) = (if checks then VerifiedPointer(key, pointer, salt, FALSE)
                             else SignedPointer(key, pointer, salt));
        end;
    end;

  page pacia where op=000: PACIA
    summary Sign a pointer to code with key A.
    class
      decode
        let form = SigningOfRegister(op, Z, Rn, Rd);
      encoding PACIA_64P_dp_1src where Z=0: PACIA <Xd>, <Xn|SP>
      encoding PACIZA_64Z_dp_1src where Z=1 Rn=11111: PACIZA <Xd>
    class
      bits 11010101000000110010 CRm:4 op2:3 11111
      decode
        let form = SigningOfHint(CRm, op2);
      encoding PACIA1716_HI_hints where CRm=0001 op2=000: PACIA1716
      encoding PACIAZ_HI_hints where CRm=0011 op2=000: PACIAZ
      encoding PACIASP_HI_hints where CRm=0011 op2=001: PACIASP
  page pacib where op=001: PACIB
    summary Sign a pointer to code with key B.
    class
      decode
        let form = SigningOfRegister(op, Z, Rn, Rd);
      encoding PACIB_64P_dp_1src where Z=0: PACIB <Xd>, <Xn|SP>
      encoding PACIZB_64Z_dp_1src where Z=1 Rn=11111: PACIZB <Xd>
    class
      bits 11010101000000110010 CRm:4 op2:3 11111
      decode
        let form = SigningOfHint(CRm, op2);
      encoding PACIB1716_HI_hints where CRm=0001 op2=010: PACIB1716
      encoding PACIBZ_HI_hints where CRm=0011 op2=010: PACIBZ
      encoding PACIBSP_HI_hints where CRm=0011 op2=011: PACIBSP
  page autia where op=100: AUTIA
    summary Check a pointer to code with key A.
    class
      decode
        let form = SigningOfRegister(op, Z, Rn, Rd);
      encoding AUTIA_64P_dp_1src where Z=0: AUTIA <Xd>, <Xn|SP>
      encoding AUTIZA_64Z_dp_1src where Z=1 Rn=11111: AUTIZA <Xd>
    class
      bits 11010101000000110010 CRm:4 op2:3 11111
      decode
        let form = SigningOfHint(CRm, op2);
      encoding AUTIA1716_HI_hints where CRm=0001 op2=100: AUTIA1716
      encoding AUTIAZ_HI_hints where CRm=0011 op2=100: AUTIAZ
      encoding AUTIASP_HI_hints where CRm=0011 op2=101: AUTIASP
  page autib where op=101: AUTIB
    summary Check a pointer to code with key B.
    class
      decode
        let form = SigningOfRegister(op, Z, Rn, Rd);
      encoding AUTIB_64P_dp_1src where Z=0: AUTIB <Xd>, <Xn|SP>
      encoding AUTIZB_64Z_dp_1src where Z=1 Rn=11111: AUTIZB <Xd>
    class
      bits 11010101000000110010 CRm:4 op2:3 11111
      decode
        let form = SigningOfHint(CRm, op2);
      encoding AUTIB1716_HI_hints where CRm=0001 op2=110: AUTIB1716
      encoding AUTIBZ_HI_hints where CRm=0011 op2=110: AUTIBZ
      encoding AUTIBSP_HI_hints where CRm=0011 op2=111: AUTIBSP

  class
    decode
      let form = SigningOfRegister(op, Z, Rn, Rd);

    page pacda where op=010: PACDA
      summary Sign a pointer to data with key A.
      encoding PACDA_64P_dp_1src where Z=0: PACDA <Xd>, <Xn|SP>
      encoding PACDZA_64Z_dp_1src where Z=1 Rn=11111: PACDZA <Xd>
    page pacdb where op=011: PACDB
      summary Sign a pointer to data with key B.
      encoding PACDB_64P_dp_1src where Z=0: PACDB <Xd>, <Xn|SP>
      encoding PACDZB_64Z_dp_1src where Z=1 Rn=11111: PACDZB <Xd>
    page autda where op=110: AUTDA
      summary Check a pointer to data with key A.
      encoding AUTDA_64P_dp_1src where Z=0: AUTDA <Xd>, <Xn|SP>
      encoding AUTDZA_64Z_dp_1src where Z=1 Rn=11111: AUTDZA <Xd>
    page autdb where op=111: AUTDB
      summary Check a pointer to data with key B.
      encoding AUTDB_64P_dp_1src where Z=0: AUTDB <Xd>, <Xn|SP>
      encoding AUTDZB_64Z_dp_1src where Z=1 Rn=11111: AUTDZB <Xd>

page xpac: XPACI, XPACD, XPACLRI
  summary Take the signature off a pointer, without a check.
  class
    bits 1101101011000001 01000 D 11111 Rd:5
    decode
      Needs(FEAT_PAuth);
      let (d, isData) = (UInt(Rd), D == '1');
    encoding XPACI_64Z_dp_1src where D=0: XPACI <Xd>
    encoding XPACD_64Z_dp_1src where D=1: XPACD <Xd>
  encoding XPACLRI_HI_hints: XPACLRI
    bits 11010101000000110010 0000 111 11111
    decode
      let (d, isData) = (30, FALSE);
  operation
    if IsFeatureImplemented(FEAT_PAuth) then X{64}(d) = Strip(X{64}(d), isData); end;

page pacga: PACGA
  summary Make a 32-bit signature of any value, with a key of its own.
  bits 10011010110 Rm:5 001100 Rn:5 Rd:5
  <Xm|SP> x|sp Rm
  encoding PACGA_64P_dp_2src: PACGA <Xd>, <Xn>, <Xm|SP>
  decode
    Needs(FEAT_PAuth);
  operation
    NoteSystemRead("APGAKeyHi_EL1");
    NoteSystemRead("APGAKeyLo_EL1");
    X{64}(UInt(Rd)) = AddPACGA(X{64}(UInt(Rn)), XOrSP{64}(UInt(Rm)));

// With two salts. `B` picks the key. X30 is salted with SP and with the address of the signing.
class
  features FEAT_PAuth_LR
  bits 1101101011000001 10 op:3 B Rn:5 11110
  decode
    Needs(FEAT_PAuth_LR);

  class where Rn=11111
    operation
      X{64}(30) = SignedWithTwo(B, X{64}(30), SP{64}(), PC64());

    page paciasppc where op=100 B=0: PACIASPPC
      summary Sign X30 for this place with key A. Calls may land here.
      encoding PACIASPPC_64LR_dp_1src: PACIASPPC
    page pacibsppc where op=100 B=1: PACIBSPPC
      summary Sign X30 for this place with key B. Calls may land here.
      encoding PACIBSPPC_64LR_dp_1src: PACIBSPPC
    page pacnbiasppc where op=000 B=0: PACNBIASPPC
      summary Sign X30 for this place with key A, and be no branch target.
      encoding PACNBIASPPC_64LR_dp_1src: PACNBIASPPC
    page pacnbibsppc where op=000 B=1: PACNBIBSPPC
      summary Sign X30 for this place with key B, and be no branch target.
      encoding PACNBIBSPPC_64LR_dp_1src: PACNBIBSPPC

  class where op=010
    operation
      X{64}(30) = VerifiedWithTwo(B, X{64}(30), SP{64}(), X{64}(UInt(Rn)), FALSE);

    page autiasppcr where B=0: AUTIASPPCR
      summary Check with key A that X30 was signed at the address in a register.
      encoding AUTIASPPCR_64LRR_dp_1src: AUTIASPPCR <Xn>
    page autibsppcr where B=1: AUTIBSPPCR
      summary Check with key B that X30 was signed at the address in a register.
      encoding AUTIBSPPCR_64LRR_dp_1src: AUTIBSPPCR <Xn>

  class
    bits 1111001110 B imm16:16 11111
    <label> label -4 * UInt(imm16)
    operation
      X{64}(30) = VerifiedWithTwo(B, X{64}(30), SP{64}(), PC64() - 4 * UInt(imm16), FALSE);

    page autiasppc_imm where B=0: AUTIASPPC
      summary Check with key A that X30 was signed at an earlier label.
      encoding AUTIASPPC_only_dp_1src_imm: AUTIASPPC <label>
    page autibsppc_imm where B=1: AUTIBSPPC
      summary Check with key B that X30 was signed at an earlier label.
      encoding AUTIBSPPC_only_dp_1src_imm: AUTIBSPPC <label>

  class where Rn=11111
    operation
      X{64}(17) = (if op == '001' then SignedWithTwo(B, X{64}(17), X{64}(16), X{64}(15))
                   else VerifiedWithTwo(B, X{64}(17), X{64}(16), X{64}(15), FALSE));

    page pacia171615 where op=001 B=0: PACIA171615
      summary Sign X17 with key A, salted with X16 and X15.
      encoding PACIA171615_64LR_dp_1src: PACIA171615
    page pacib171615 where op=001 B=1: PACIB171615
      summary Sign X17 with key B, salted with X16 and X15.
      encoding PACIB171615_64LR_dp_1src: PACIB171615
    page autia171615 where op=111 B=0: AUTIA171615
      summary Check X17 with key A, salted with X16 and X15.
      encoding AUTIA171615_64LR_dp_1src: AUTIA171615
    page autib171615 where op=111 B=1: AUTIB171615
      summary Check X17 with key B, salted with X16 and X15.
      encoding AUTIB171615_64LR_dp_1src: AUTIB171615
