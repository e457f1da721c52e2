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
  page isb where opc=10: ISB
    summary Fetch the following instructions afresh.
    encoding ISB_BI_barriers: ISB {#<imm>}
