aslgen 1

// The names of system operations. One that has no use for a register is printed by name only where
// Rt is 31, since another number would be lost.

library
  // Those on tags need MTE, or MTE2 if they are the kernel's. The later points to which data can be
  // cleaned have a feature each.
  func HasDataCacheOperation(op1 : bits(3), CRm : bits(4), op2 : bits(3)) => boolean
  begin
      let tagging = (if op1 == '011' then IsFeatureImplemented(FEAT_MTE)
                     else IsFeatureImplemented(FEAT_MTE2));
      let hasTags = UInt(op2) < 3 || tagging;
      case op1 :: CRm :: op2 of
          when '000 1111 xxx' => return hasTags && IsFeatureImplemented(FEAT_PoPS);
          when '011 0100 1x1' => return IsFeatureImplemented(FEAT_MTETC);
          when '011 1x11 000', '011 1x11 111' => return hasTags && IsFeatureImplemented(FEAT_OCCMO);
          when '011 1100 001' => return IsFeatureImplemented(FEAT_DPB);
          when '011 1101 001' => return IsFeatureImplemented(FEAT_DPB2);
          when '100 xxxx xxx' => return hasTags && IsFeatureImplemented(FEAT_MEC);
          when '110 xxxx xxx' => return hasTags && IsFeatureImplemented(FEAT_RME);
          otherwise => return hasTags;
      end;
  end;

class
  bits 1101010100 L 01 op1:3 CRn:4 CRm:4 op2:3 Rt:5

  // Caches and predictors.
  class where L=0 CRn=0111
    page dc_sys: DC
      summary Clean (C), invalidate (I) or zero (Z) cached data, tags (G) or both (GD).
      <operation> table op1 :: CRm :: op2 {
        0000110001 IVAC,    0000110011 IGVAC,   0000110101 IGDVAC,
        0000110010 ISW,     0000110100 IGSW,    0000110110 IGDSW,
        0001010010 CSW,     0001010100 CGSW,    0001010110 CGDSW,
        0001110010 CISW,    0001110100 CIGSW,   0001110110 CIGDSW,
        0001111001 CIVAPS,                      0001111101 CIGDVAPS,
        0110100001 ZVA,     0110100011 GVA,     0110100100 GZVA,
                            0110100111 GBVA,    0110100101 ZGBVA,
        0111010001 CVAC,    0111010011 CGVAC,   0111010101 CGDVAC,
        0111011001 CVAU,
        0111011000 CVAOC,                       0111011111 CGDVAOC,
        0111100001 CVAP,    0111100011 CGVAP,   0111100101 CGDVAP,
        0111101001 CVADP,   0111101011 CGVADP,  0111101101 CGDVADP,
        0111110001 CIVAC,   0111110011 CIGVAC,  0111110101 CIGDVAC,
        0111111000 CIVAOC,                      0111111111 CIGDVAOC,
        1001110000 CIPAE,                       1001110111 CIGDPAE,
        1101110001 CIPAPA,                      1101110101 CIGDPAPA }
      alias DC_SYS_CR_systeminstrs of SYS_CR_systeminstrs: DC <operation>, <Xt>
        when HasDataCacheOperation(op1, CRm, op2)
    page ic_sys: IC
      summary Drop cached instructions: all of them, or the line at an address.
      <operation> table op1 :: CRm :: op2 { 0000001000 IALLUIS, 0000101000 IALLU, 0110101001 IVAU }
      <Xt> table Rt { 11111 XZR when op2 == '001', 11111 "", xxxxx X = Rt }
      alias IC_SYS_CR_systeminstrs of SYS_CR_systeminstrs: IC <operation>{, <Xt>}
        when op2 == '001' || Rt == '11111'
    page mlbi_sys where op1=100 CRm=0000: MLBI
      summary Drop cached translations of virtual partition labels.
      features FEAT_MPAMv2_VID
      <operation> table op2 { 100 ALLE1, 101 VMALLE1, 110 VPIDE1, 111 VPMGE1 }
      <Xt> table Rt { 11111 XZR when op2[1] == '1', 11111 "", xxxxx X = Rt }
      alias MLBI_SYS_CR_systeminstrs of SYS_CR_systeminstrs: MLBI <operation>{, <Xt>}
        when op2[1] == '1' || Rt == '11111'
    page apas_sys where op1=110 CRm=0000 op2=000: APAS
      summary Assign a location to a physical address space.
      features FEAT_RME_GPC3
      alias APAS_SYS_CR_systeminstrs of SYS_CR_systeminstrs: APAS <Xt>

    class where op1=011 CRm=0011
      features FEAT_SPECRES
      page cfp_sys where op2=100: CFP
        summary Forget what a context taught the prediction of branches.
        alias CFP_SYS_CR_systeminstrs of SYS_CR_systeminstrs: CFP RCTX, <Xt>
      page dvp_sys where op2=101: DVP
        summary Forget what a context taught the prediction of values.
        alias DVP_SYS_CR_systeminstrs of SYS_CR_systeminstrs: DVP RCTX, <Xt>
      page cpp_sys where op2=111: CPP
        summary Forget what a context taught the prefetchers.
        alias CPP_SYS_CR_systeminstrs of SYS_CR_systeminstrs: CPP RCTX, <Xt>
      page cosp_sys where op2=110: COSP
        summary Forget what a context taught any other predictor.
        features FEAT_SPECRES2
        alias COSP_SYS_CR_systeminstrs of SYS_CR_systeminstrs: COSP RCTX, <Xt>

  // Tracing.
  class where L=0 CRn=0111 CRm=0010
    page brb_sys where op1=001: BRB
      summary Empty the record of branches, or add to it.
      features FEAT_BRBE
      <operation> table op2 { 100 IALL, 101 INJ }
      alias BRB_SYS_CR_systeminstrs of SYS_CR_systeminstrs: BRB <operation>
        when Rt == '11111' && IsFeatureImplemented(FEAT_BRBE)
    page trcit_sys where op1=011 op2=111: TRCIT
      summary Put a register into the trace.
      features FEAT_ITE
      alias TRCIT_SYS_CR_systeminstrs of SYS_CR_systeminstrs: TRCIT <Xt>

  // The guarded control stack.
  class where CRn=0111 CRm=0111
    features FEAT_GCS
    page gcspushm_sys where L=0 op1=011 op2=000: GCSPUSHM
      summary Push a return address.
      alias GCSPUSHM_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GCSPUSHM <Xt>
    page gcspopm_sysl where L=1 op1=011 op2=001: GCSPOPM
      summary Pop a return address.
      <Xt> x Rt default 31
      alias GCSPOPM_SYSL_RC_systeminstrs of SYSL_RC_systeminstrs: GCSPOPM {<Xt>}
    page gcsss1_sys where L=0 op1=011 op2=010: GCSSS1
      summary Enter another stack.
      alias GCSSS1_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GCSSS1 <Xt>
    page gcsss2_sysl where L=1 op1=011 op2=011: GCSSS2
      summary Seal the stack that was left, and get its address.
      alias GCSSS2_SYSL_RC_systeminstrs of SYSL_RC_systeminstrs: GCSSS2 <Xt>
    page gcspushx_sys where L=0 op1=000 op2=100: GCSPUSHX
      summary Push the record of an exception.
      alias GCSPUSHX_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GCSPUSHX
        when Rt == '11111'
    page gcspopcx_sys where L=0 op1=000 op2=101: GCSPOPCX
      summary Pop the record of an exception, and compare it with the registers.
      alias GCSPOPCX_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GCSPOPCX
        when Rt == '11111'
    page gcspopx_sys where L=0 op1=000 op2=110: GCSPOPX
      summary Drop the record of an exception.
      alias GCSPOPX_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GCSPOPX
        when Rt == '11111'

  // The interrupt controller.
  class where CRn=1100
    features FEAT_GCIE
    page gic_sys where L=0 CRm in {0001, 0010}: GIC
      summary Manage an interrupt of the current (CD), virtual (VD) or logical (LD) domain.
      <operation> table op1 :: CRm :: op2 {
        0000001000 CDDIS,   1000001000 VDDIS,   1100001000 LDDIS,
        0000001001 CDEN,    1000001001 VDEN,    1100001001 LDEN,
        0000001010 CDPRI,   1000001010 VDPRI,   1100001010 LDPRI,
        0000001011 CDAFF,   1000001011 VDAFF,   1100001011 LDAFF,
        0000001100 CDPEND,  1000001100 VDPEND,  1100001100 LDPEND,
        0000001101 CDRCFG,  1000001101 VDRCFG,  1100001101 LDRCFG,
        0000001111 CDEOI,
        0000010000 CDDI,    1000010000 VDDI,    1100010000 LDDI,
        0000010001 CDHM,    1000010001 VDHM,    1100010001 LDHM }
      <Xt> table Rt { 11111 "" when op2 == '111', 11111 XZR, xxxxx X = Rt }
      alias GIC_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GIC <operation>{, <Xt>}
        when op2 != '111' || Rt == '11111'
    page gicr_sysl where L=1 op1=000 CRm=0011: GICR
      summary Accept the most urgent interrupt, and get its number.
      <operation> table op2 { 000 CDIA, 001 CDNMIA }
      alias GICR_SYSL_RC_systeminstrs of SYSL_RC_systeminstrs: GICR <Xt>, <operation>
    page gsb_sys where L=0 op1=000 CRm=0000: GSB
      summary Wait for earlier operations on interrupts.
      <operation> table op2 { 000 SYS, 001 ACK }
      alias GSB_SYS_CR_systeminstrs of SYS_CR_systeminstrs: GSB <operation>
        when Rt == '11111'
