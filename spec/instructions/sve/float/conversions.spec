aslgen 1

// Conversions of active lanes. A lane is as wide as the wider of the two formats, which
// `opc :: opc2` picks, and the narrower lies in its low bits.

features FEAT_SVE || FEAT_SME

// Between precisions. Without `bottom`, the narrower one is in the upper half of the lane instead,
// and writing it keeps the lower half. FPCR.AHP does not apply.
class
  bits 0110010 bottom opc:2 0010 opc2:2 101 Pg:3 Zn:5 Zd:5
  decode
    let (top, odd, bfloat) = (bottom == '0', opc == '00', opc :: opc2 == '1010');
    if bfloat then Needs(FEAT_BF16); end;
    if odd || (top && !bfloat) then
        NeedsEither(FEAT_SVE2, FEAT_SME);
    else
        NeedsEither(FEAT_SVE, FEAT_SME);
    end;
    let width = if opc == '10' then 32 else 64;
    let narrow = if opc == '10' || opc2[1] == '0' then 16 else 32;
    let widens = opc2[0] == '1';
  operation
    CheckSVEEnabled();
    var fpcr = FPCR();
    fpcr.AHP = '0';
    let rounding = if odd then FPRounding_ODD else FPRoundingMode(fpcr);
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let low = lane * width + (if top then narrow else 0);
            if widens then
                vector[lane*:width] = FPConvert{width, narrow}(source[low+:narrow], fpcr, rounding);
            else
                let x = source[lane*:width];
                if !top then vector[lane*:width] = Zeros{width}; end;
                if bfloat then
                    vector[low+:16] = FPConvertBF(x[31:0], fpcr, rounding);
                else
                    vector[low+:narrow] = FPConvert{narrow, width}(x, fpcr, rounding);
                end;
            end;
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page fcvt_z_p_z where bottom=1: FCVT
    summary Convert active lanes to another precision.
    encoding fcvt_z_p_z_s2h where opc:opc2=1000: FCVT <Zd>.H, <Pg>/M, <Zn>.S
    encoding fcvt_z_p_z_h2s where opc:opc2=1001: FCVT <Zd>.S, <Pg>/M, <Zn>.H
    encoding fcvt_z_p_z_d2h where opc:opc2=1100: FCVT <Zd>.H, <Pg>/M, <Zn>.D
    encoding fcvt_z_p_z_h2d where opc:opc2=1101: FCVT <Zd>.D, <Pg>/M, <Zn>.H
    encoding fcvt_z_p_z_d2s where opc:opc2=1110: FCVT <Zd>.S, <Pg>/M, <Zn>.D
    encoding fcvt_z_p_z_s2d where opc:opc2=1111: FCVT <Zd>.D, <Pg>/M, <Zn>.S
  page fcvtx_z_p_z where bottom=1: FCVTX
    summary Round active doubles to singles, to odd.
    features FEAT_SVE2 || FEAT_SME
    encoding fcvtx_z_p_z_d2s where opc:opc2=0010: FCVTX <Zd>.S, <Pg>/M, <Zn>.D
  page bfcvt_z_p_z where bottom=1: BFCVT
    summary Round active singles to BFloat16.
    features (FEAT_SVE && FEAT_BF16) || (FEAT_SME && FEAT_BF16)
    encoding bfcvt_z_p_z_s2bf where opc:opc2=1010: BFCVT <Zd>.H, <Pg>/M, <Zn>.S
  page fcvtlt_z_p_z where bottom=0: FCVTLT
    summary Convert the upper halves of active lanes to the next greater precision.
    features FEAT_SVE2 || FEAT_SME
    encoding fcvtlt_z_p_z_h2s where opc:opc2=1001: FCVTLT <Zd>.S, <Pg>/M, <Zn>.H
    encoding fcvtlt_z_p_z_s2d where opc:opc2=1111: FCVTLT <Zd>.D, <Pg>/M, <Zn>.S
  page fcvtnt_z_p_z where bottom=0: FCVTNT
    summary Round active lanes to the next lesser precision, into their upper halves.
    features FEAT_SVE2 || FEAT_SME
    encoding fcvtnt_z_p_z_s2h where opc:opc2=1000: FCVTNT <Zd>.H, <Pg>/M, <Zn>.S
    encoding fcvtnt_z_p_z_d2s where opc:opc2=1110: FCVTNT <Zd>.S, <Pg>/M, <Zn>.D
  page fcvtxnt_z_p_z where bottom=0: FCVTXNT
    summary Round active doubles to singles, to odd, into their upper halves.
    features FEAT_SVE2 || FEAT_SME
    encoding fcvtxnt_z_p_z_d2s where opc:opc2=0010: FCVTXNT <Zd>.S, <Pg>/M, <Zn>.D
  page bfcvtnt_z_p_z where bottom=0: BFCVTNT
    summary Round active singles to BFloat16, into their upper halves.
    features (FEAT_SVE && FEAT_BF16) || (FEAT_SME && FEAT_BF16)
    encoding bfcvtnt_z_p_z_s2bf where opc:opc2=1010: BFCVTNT <Zd>.H, <Pg>/M, <Zn>.S

// Between floating point and integers, which `U` makes unsigned. A signed result is extended by its
// sign. Out of range it saturates, and a NaN gives zero.
class
  bits 01100101 opc:2 01 outward opc2:2 U 101 Pg:3 Zn:5 Zd:5
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let precision = if opc == '01' then 16 elsif opc2 == '10' then 32 else 64;
    let size = if opc == '01' then 8 << UInt(opc2) elsif opc :: opc2 == '111x' then 64 else 32;
    let width = if precision > size then precision else size;
    let unsigned = U == '1';
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var vector = Z{VL}(UInt(Zd));
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            if outward == '1' then
                let x = source[(lane * width)+:precision];
                let whole = FPToFixed{size, precision}(x, 0, unsigned, FPCR(), FPRounding_ZERO);
                vector[lane*:width] = Extend{width}(whole, unsigned);
            else
                let whole = source[(lane * width)+:size];
                let rounding = FPRoundingMode(FPCR());
                let value = FixedToFP{precision, size}(whole, 0, unsigned, FPCR(), rounding);
                vector[lane*:width] = ZeroExtend{width}(value);
            end;
        end;
    end;
    Z{VL}(UInt(Zd)) = vector;

  page fcvtzs_z_p_z where outward=1 U=0: FCVTZS
    summary Convert active lanes to signed integers, rounding toward zero.
    encoding fcvtzs_z_p_z_fp162h where opc:opc2=0101: FCVTZS <Zd>.H, <Pg>/M, <Zn>.H
    encoding fcvtzs_z_p_z_fp162w where opc:opc2=0110: FCVTZS <Zd>.S, <Pg>/M, <Zn>.H
    encoding fcvtzs_z_p_z_fp162x where opc:opc2=0111: FCVTZS <Zd>.D, <Pg>/M, <Zn>.H
    encoding fcvtzs_z_p_z_s2w where opc:opc2=1010: FCVTZS <Zd>.S, <Pg>/M, <Zn>.S
    encoding fcvtzs_z_p_z_s2x where opc:opc2=1110: FCVTZS <Zd>.D, <Pg>/M, <Zn>.S
    encoding fcvtzs_z_p_z_d2w where opc:opc2=1100: FCVTZS <Zd>.S, <Pg>/M, <Zn>.D
    encoding fcvtzs_z_p_z_d2x where opc:opc2=1111: FCVTZS <Zd>.D, <Pg>/M, <Zn>.D
  page fcvtzu_z_p_z where outward=1 U=1: FCVTZU
    summary Convert active lanes to unsigned integers, rounding toward zero.
    encoding fcvtzu_z_p_z_fp162h where opc:opc2=0101: FCVTZU <Zd>.H, <Pg>/M, <Zn>.H
    encoding fcvtzu_z_p_z_fp162w where opc:opc2=0110: FCVTZU <Zd>.S, <Pg>/M, <Zn>.H
    encoding fcvtzu_z_p_z_fp162x where opc:opc2=0111: FCVTZU <Zd>.D, <Pg>/M, <Zn>.H
    encoding fcvtzu_z_p_z_s2w where opc:opc2=1010: FCVTZU <Zd>.S, <Pg>/M, <Zn>.S
    encoding fcvtzu_z_p_z_s2x where opc:opc2=1110: FCVTZU <Zd>.D, <Pg>/M, <Zn>.S
    encoding fcvtzu_z_p_z_d2w where opc:opc2=1100: FCVTZU <Zd>.S, <Pg>/M, <Zn>.D
    encoding fcvtzu_z_p_z_d2x where opc:opc2=1111: FCVTZU <Zd>.D, <Pg>/M, <Zn>.D
  page scvtf_z_p_z where outward=0 U=0: SCVTF
    summary Convert active lanes from signed integers.
    encoding scvtf_z_p_z_h2fp16 where opc:opc2=0101: SCVTF <Zd>.H, <Pg>/M, <Zn>.H
    encoding scvtf_z_p_z_w2fp16 where opc:opc2=0110: SCVTF <Zd>.H, <Pg>/M, <Zn>.S
    encoding scvtf_z_p_z_x2fp16 where opc:opc2=0111: SCVTF <Zd>.H, <Pg>/M, <Zn>.D
    encoding scvtf_z_p_z_w2s where opc:opc2=1010: SCVTF <Zd>.S, <Pg>/M, <Zn>.S
    encoding scvtf_z_p_z_w2d where opc:opc2=1100: SCVTF <Zd>.D, <Pg>/M, <Zn>.S
    encoding scvtf_z_p_z_x2s where opc:opc2=1110: SCVTF <Zd>.S, <Pg>/M, <Zn>.D
    encoding scvtf_z_p_z_x2d where opc:opc2=1111: SCVTF <Zd>.D, <Pg>/M, <Zn>.D
  page ucvtf_z_p_z where outward=0 U=1: UCVTF
    summary Convert active lanes from unsigned integers.
    encoding ucvtf_z_p_z_h2fp16 where opc:opc2=0101: UCVTF <Zd>.H, <Pg>/M, <Zn>.H
    encoding ucvtf_z_p_z_w2fp16 where opc:opc2=0110: UCVTF <Zd>.H, <Pg>/M, <Zn>.S
    encoding ucvtf_z_p_z_x2fp16 where opc:opc2=0111: UCVTF <Zd>.H, <Pg>/M, <Zn>.D
    encoding ucvtf_z_p_z_w2s where opc:opc2=1010: UCVTF <Zd>.S, <Pg>/M, <Zn>.S
    encoding ucvtf_z_p_z_w2d where opc:opc2=1100: UCVTF <Zd>.D, <Pg>/M, <Zn>.S
    encoding ucvtf_z_p_z_x2s where opc:opc2=1110: UCVTF <Zd>.S, <Pg>/M, <Zn>.D
    encoding ucvtf_z_p_z_x2d where opc:opc2=1111: UCVTF <Zd>.D, <Pg>/M, <Zn>.D
