aslgen 1

// `CRm` says which processors and which accesses a barrier is for. The platform has one processor,
// which runs in order, so there is nothing to wait for.
class
  bits 11010101000000110011 CRm:4 1 opc:2 11111
  <option> table CRm {
    0001 OSHLD, 0010 OSHST, 0011 OSH, 0101 NSHLD, 0110 NSHST, 0111 NSH,
    1001 ISHLD, 1010 ISHST, 1011 ISH, 1101 LD, 1110 ST, 1111 SY }
  <imm> decimal CRm default 15
  operation
    pass;

  page dmb where opc=01: DMB
    summary Have earlier accesses seen before later ones.
    encoding DMB_BO_barriers: DMB (<option>|#<imm>)
  page dsb where opc=00: DSB
    summary Wait for earlier accesses to finish.
    encoding DSB_BO_barriers: DSB (<option>|#<imm>)
      alias SSBB_DSB_BO_barriers where CRm=0000: SSBB
      alias PSSBB_DSB_BO_barriers where CRm=0100: PSSBB
      decode
        let waitsForSlow = CRm != '0x00';
    encoding DSB_BOn_barriers: DSB <domain>nXS
      features FEAT_XS
      bits 11010101000000110011 imm2:2 10 001 11111
      <domain> table imm2 { 00 OSH, 01 NSH, 10 ISH, 11 SY }
      decode
        Needs(FEAT_XS);
        let waitsForSlow = FALSE;
    operation
      // nXS does not wait for slow devices. A hypervisor can make every DSB so.
      if waitsForSlow && IsFeatureImplemented(FEAT_XS) then NoteSystemRead("HCRX_EL2"); end;
  page isb where opc=10: ISB
    summary Fetch the following instructions afresh.
    encoding ISB_BI_barriers: ISB {#<imm>}
  page sb where opc=11 CRm=(0000): SB
    summary Keep later instructions from running ahead.
    features FEAT_SB
    encoding SB_only_barriers: SB
    decode
      Needs(FEAT_SB);
