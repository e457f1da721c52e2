aslgen 1

library
  // A hypervisor can have the instruction trap, if the firmware lets it.
  func NoteHypervisorTrap(control : string)
  begin
      NoteSystemRead(control);
      NoteSystemRead("SCR_EL3");
  end;

// A hint that a processor does not know does nothing, so none is undefined without its feature. On
// the platform, a lone processor that never sleeps, most of the known ones do nothing either.
class
  bits 11010101000000110010 CRm:4 op2:3 11111
  operation
    pass;

  page hint: HINT
    summary A hint with no name.
    <imm> number CRm :: op2
    encoding HINT_HM_hints: HINT #<imm>
  page nop: NOP
    summary Do nothing.
    encoding NOP_HI_hints where CRm=0000 op2=000: NOP
  page yield: YIELD
    summary Offer the processor to another thread.
    encoding YIELD_HI_hints where CRm=0000 op2=001: YIELD
  page wfe: WFE
    summary Sleep until an event, or wake at once.
    encoding WFE_HI_hints where CRm=0000 op2=010: WFE
  page wfi: WFI
    summary Sleep until an interrupt, or wake at once.
    encoding WFI_HI_hints where CRm=0000 op2=011: WFI
  page sev: SEV
    summary Wake every processor from WFE.
    encoding SEV_HI_hints where CRm=0000 op2=100: SEV
  page sevl: SEVL
    summary Let this processor's next WFE fall through.
    encoding SEVL_HI_hints where CRm=0000 op2=101: SEVL
  page csdb: CSDB
    summary Keep predicted values from later instructions.
    encoding CSDB_HI_hints where CRm=0010 op2=100: CSDB

  // Later hints, which code for Armv8.0 may hold since they are harmless there. Those that sign
  // and check pointers are in protection/signing.spec.
  page bti: BTI
    summary Mark a place where indirect branches may land.
    features FEAT_BTI
    <targets> table op2[2:1] { 00 R, 01 C, 10 J, 11 JC }
    encoding BTI_HB_hints where CRm=0100 op2=xx0: BTI <targets>
  page pacm: PACM
    summary Have the next signature cover an address too.
    features FEAT_PAuth_LR
    encoding PACM_HI_hints where CRm=0100 op2=111: PACM
    operation
      if IsFeatureImplemented(FEAT_PAuth_LR) then
          PSTATE.PACM = if IsPACMEnabled() then '1' else '0';
      end;
  page chkfeat: CHKFEAT X16
    summary Clear the bits of X16 that stand for features in use.
    features FEAT_CHK
    encoding CHKFEAT_HF_hints where CRm=0101 op2=000: CHKFEAT X16
    operation
      // Bit 0, the only one with a meaning, is for the guarded control stack.
      if IsFeatureImplemented(FEAT_CHK) then
          X{64}(16) = X{64}(16) AND NOT ZeroExtend{64}(if GCSEnabled('00') then '1' else '0');
      end;
  page dgh: DGH
    summary Do not hold writes back to merge them with later ones.
    features FEAT_DGH
    encoding DGH_HI_hints where CRm=0000 op2=110: DGH
  page esb: ESB
    summary Let pending system errors surface.
    features FEAT_RAS
    encoding ESB_HI_hints where CRm=0010 op2=000: ESB
    operation
      // An error that is masked is recorded instead. So is one that a higher level has made up.
      if IsFeatureImplemented(FEAT_RAS) then
          NoteSystemRead("PSTATE.A");
          NoteSystemWrite("DISR_EL1");
          NoteSystemRead("VSESR_EL2"); NoteSystemWrite("VDISR_EL2"); NoteSystemWrite("HCR_EL2");
          NoteSystemRead("VSESR_EL3"); NoteSystemWrite("VDISR_EL3"); NoteSystemWrite("SCR_EL3");
      end;
  page psb: PSB CSYNC
    summary Flush profiling records.
    features FEAT_SPE
    encoding PSB_HC_hints where CRm=0010 op2=001: PSB CSYNC
    operation
      if IsFeatureImplemented(FEAT_SPE) then NoteHypervisorTrap("HFGITR_EL2"); end;
  page tsb: TSB CSYNC
    summary Flush trace records.
    features FEAT_TRF
    encoding TSB_HC_hints where CRm=0010 op2=010: TSB CSYNC
    operation
      if IsFeatureImplemented(FEAT_TRF) then NoteHypervisorTrap("HFGITR2_EL2"); end;
  page gcsb: GCSB DSYNC
    summary Order accesses to the guarded control stack.
    features FEAT_GCS
    encoding GCSB_HD_hints where CRm=0010 op2=011: GCSB DSYNC
  page clrbhb: CLRBHB
    summary Forget the branch history.
    features FEAT_CLRBHB
    encoding CLRBHB_HI_hints where CRm=0010 op2=110: CLRBHB
  page stshh: STSHH
    summary Another processor is about to read the next store.
    features FEAT_PCDPHINT
    <policy> table op2[0] { 0 KEEP, 1 STRM }
    encoding STSHH_HI_hints where CRm=0110 op2=00x: STSHH <policy>
  page shuh: SHUH
    summary Other processors also update what the next instruction does.
    features FEAT_CMH
    <priority> table op2[0] { 0 "", 1 PH }
    encoding SHUH_HI_hints where CRm=0110 op2=01x: SHUH {<priority>}
  page stcph: STCPH
    summary The next store should win against concurrent ones.
    features FEAT_CMH
    encoding STCPH_HI_hints where CRm=0110 op2=100: STCPH

// Waits that also end when the virtual counter reaches a register's value.
class
  features FEAT_WFxT
  bits 11010101000000110001 0000 00 op Rd:5
  decode
    Needs(FEAT_WFxT);
  operation
    NoteSystemRead("CNTVOFF_EL2");
    if op == '1' then Hint_WFIT(UInt(X{64}(UInt(Rd)))); else Hint_WFET(UInt(X{64}(UInt(Rd)))); end;

  page wfet where op=0: WFET
    summary Sleep until an event or a deadline, or wake at once.
    encoding WFET_only_systeminstrswithreg: WFET <Xd>
  page wfit where op=1: WFIT
    summary Sleep until an interrupt or a deadline, or wake at once.
    encoding WFIT_only_systeminstrswithreg: WFIT <Xd>
