aslgen 1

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

  // Later hints, which code for Armv8.0 may hold since they are harmless there.
  page bti: BTI
    summary Mark a place where indirect branches may land.
    features FEAT_BTI
    <targets> table op2[2:1] { 00 R, 01 C, 10 J, 11 JC }
    encoding BTI_HB_hints where CRm=0100 op2=xx0: BTI <targets>
  // X17 is signed together with X16, and X30 together with SP or with zero. After PACM, a second
  // value counts too: X15 for X17, and for X30 with SP the address of the signing, later given in X16.
  class
    features FEAT_PAuth
    operation
      if IsFeatureImplemented(FEAT_PAuth) then
          let d = if CRm == '0001' then 17 else 30;
          let salt = if d == 17 then X{64}(16) elsif op2[0] == '1' then SP{64}() else Zeros{64};
          if IsFeatureImplemented(FEAT_PAuth_LR) && PSTATE.PACM == '1' && (d == 17 || op2[0] == '1') then
              let second = if d == 17 then X{64}(15) elsif op2[2] == '1' then X{64}(16) else PC64();
              case op2 of
                  when '00x' => X{64}(d) = AddPACIA2(X{64}(d), salt, second);
                  when '01x' => X{64}(d) = AddPACIB2(X{64}(d), salt, second);
                  when '10x' => X{64}(d) = AuthIA2(X{64}(d), salt, second, FALSE);
                  when '11x' => X{64}(d) = AuthIB2(X{64}(d), salt, second, FALSE);
              end;
          else
              case op2 of
                  when '00x' => X{64}(d) = AddPACIA(X{64}(d), salt);
                  when '01x' => X{64}(d) = AddPACIB(X{64}(d), salt);
                  when '10x' => X{64}(d) = AuthIA(X{64}(d), salt, FALSE);
                  when '11x' => X{64}(d) = AuthIB(X{64}(d), salt, FALSE);
              end;
          end;
      end;

    page pacia: PACIA1716, PACIAZ, PACIASP
      summary Sign X17 or X30 with key A.
      encoding PACIA1716_HI_hints where CRm=0001 op2=000: PACIA1716
      encoding PACIAZ_HI_hints where CRm=0011 op2=000: PACIAZ
      encoding PACIASP_HI_hints where CRm=0011 op2=001: PACIASP
    page pacib: PACIB1716, PACIBZ, PACIBSP
      summary Sign X17 or X30 with key B.
      encoding PACIB1716_HI_hints where CRm=0001 op2=010: PACIB1716
      encoding PACIBZ_HI_hints where CRm=0011 op2=010: PACIBZ
      encoding PACIBSP_HI_hints where CRm=0011 op2=011: PACIBSP
    page autia: AUTIA1716, AUTIAZ, AUTIASP
      summary Check the signature of X17 or X30 with key A.
      encoding AUTIA1716_HI_hints where CRm=0001 op2=100: AUTIA1716
      encoding AUTIAZ_HI_hints where CRm=0011 op2=100: AUTIAZ
      encoding AUTIASP_HI_hints where CRm=0011 op2=101: AUTIASP
    page autib: AUTIB1716, AUTIBZ, AUTIBSP
      summary Check the signature of X17 or X30 with key B.
      encoding AUTIB1716_HI_hints where CRm=0001 op2=110: AUTIB1716
      encoding AUTIBZ_HI_hints where CRm=0011 op2=110: AUTIBZ
      encoding AUTIBSP_HI_hints where CRm=0011 op2=111: AUTIBSP

  page xpac: XPACLRI
    summary Take the signature off X30.
    features FEAT_PAuth
    encoding XPACLRI_HI_hints where CRm=0000 op2=111: XPACLRI
    operation
      if IsFeatureImplemented(FEAT_PAuth) then X{64}(30) = Strip(X{64}(30), FALSE); end;
  page pacm: PACM
    summary Have the next signature cover an address too.
    features FEAT_PAuth_LR
    encoding PACM_HI_hints where CRm=0100 op2=111: PACM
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
  page psb: PSB CSYNC
    summary Flush profiling records.
    features FEAT_SPE
    encoding PSB_HC_hints where CRm=0010 op2=001: PSB CSYNC
  page tsb: TSB CSYNC
    summary Flush trace records.
    features FEAT_TRF
    encoding TSB_HC_hints where CRm=0010 op2=010: TSB CSYNC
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
