aslgen 1

// Compare, and jump within a kilobyte, with no use of the flags. Only assemblers know the
// conditions that have no code: they exchange the registers, or move the constant by one.

features FEAT_CMPBR
<label> label 4 * SInt(imm9)

class
  decode
    Needs(FEAT_CMPBR);
  operation
    let a = NumberOf{width}(X{width}(UInt(Rt)), cc[1] == '0');
    let b = NumberOf{width}(X{width}(UInt(Rm)), cc[1] == '0');
    case cc of
        when '0x0' => BranchIf(a > b, SInt(imm9));
        when '0x1' => BranchIf(a >= b, SInt(imm9));
        when '11x' => BranchIf((a == b) == (cc[0] == '0'), SInt(imm9));
    end;

  page cbcc_regs: CB<cc> (register)
    summary Jump by a comparison of two registers.
    bits sf 1110100 cc:3 Rm:5 00 imm9:9 Rt:5
    decode
      let width = 32 << UInt(sf);
    encoding CBGT_32_regs where sf=0 cc=000: CBGT <Wt>, <Wm>, <label>
      alias CBLT_CBGT_32_regs: CBLT <Wm>, <Wt>, <label>
        when FALSE
    encoding CBGE_32_regs where sf=0 cc=001: CBGE <Wt>, <Wm>, <label>
      alias CBLE_CBGE_32_regs: CBLE <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHI_32_regs where sf=0 cc=010: CBHI <Wt>, <Wm>, <label>
      alias CBLO_CBHI_32_regs: CBLO <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHS_32_regs where sf=0 cc=011: CBHS <Wt>, <Wm>, <label>
      alias CBLS_CBHS_32_regs: CBLS <Wm>, <Wt>, <label>
        when FALSE
    encoding CBEQ_32_regs where sf=0 cc=110: CBEQ <Wt>, <Wm>, <label>
    encoding CBNE_32_regs where sf=0 cc=111: CBNE <Wt>, <Wm>, <label>
    encoding CBGT_64_regs where sf=1 cc=000: CBGT <Xt>, <Xm>, <label>
      alias CBLT_CBGT_64_regs: CBLT <Xm>, <Xt>, <label>
        when FALSE
    encoding CBGE_64_regs where sf=1 cc=001: CBGE <Xt>, <Xm>, <label>
      alias CBLE_CBGE_64_regs: CBLE <Xm>, <Xt>, <label>
        when FALSE
    encoding CBHI_64_regs where sf=1 cc=010: CBHI <Xt>, <Xm>, <label>
      alias CBLO_CBHI_64_regs: CBLO <Xm>, <Xt>, <label>
        when FALSE
    encoding CBHS_64_regs where sf=1 cc=011: CBHS <Xt>, <Xm>, <label>
      alias CBLS_CBHS_64_regs: CBLS <Xm>, <Xt>, <label>
        when FALSE
    encoding CBEQ_64_regs where sf=1 cc=110: CBEQ <Xt>, <Xm>, <label>
    encoding CBNE_64_regs where sf=1 cc=111: CBNE <Xt>, <Xm>, <label>
  page cbbcc_regs: CBB<cc>
    summary Jump by a comparison of two bytes.
    bits 01110100 cc:3 Rm:5 10 imm9:9 Rt:5
    decode
      let width = 8;
    encoding CBBGT_8_regs where cc=000: CBBGT <Wt>, <Wm>, <label>
      alias CBBLT_CBBGT_8_regs: CBBLT <Wm>, <Wt>, <label>
        when FALSE
    encoding CBBGE_8_regs where cc=001: CBBGE <Wt>, <Wm>, <label>
      alias CBBLE_CBBGE_8_regs: CBBLE <Wm>, <Wt>, <label>
        when FALSE
    encoding CBBHI_8_regs where cc=010: CBBHI <Wt>, <Wm>, <label>
      alias CBBLO_CBBHI_8_regs: CBBLO <Wm>, <Wt>, <label>
        when FALSE
    encoding CBBHS_8_regs where cc=011: CBBHS <Wt>, <Wm>, <label>
      alias CBBLS_CBBHS_8_regs: CBBLS <Wm>, <Wt>, <label>
        when FALSE
    encoding CBBEQ_8_regs where cc=110: CBBEQ <Wt>, <Wm>, <label>
    encoding CBBNE_8_regs where cc=111: CBBNE <Wt>, <Wm>, <label>
  page cbhcc_regs: CBH<cc>
    summary Jump by a comparison of two halfwords.
    bits 01110100 cc:3 Rm:5 11 imm9:9 Rt:5
    decode
      let width = 16;
    encoding CBHGT_16_regs where cc=000: CBHGT <Wt>, <Wm>, <label>
      alias CBHLT_CBHGT_16_regs: CBHLT <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHGE_16_regs where cc=001: CBHGE <Wt>, <Wm>, <label>
      alias CBHLE_CBHGE_16_regs: CBHLE <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHHI_16_regs where cc=010: CBHHI <Wt>, <Wm>, <label>
      alias CBHLO_CBHHI_16_regs: CBHLO <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHHS_16_regs where cc=011: CBHHS <Wt>, <Wm>, <label>
      alias CBHLS_CBHHS_16_regs: CBHLS <Wm>, <Wt>, <label>
        when FALSE
    encoding CBHEQ_16_regs where cc=110: CBHEQ <Wt>, <Wm>, <label>
    encoding CBHNE_16_regs where cc=111: CBHNE <Wt>, <Wm>, <label>

page cbcc_imm: CB<cc> (immediate)
  summary Jump by a comparison with a constant below 64.
  bits sf 1110101 cc:3 imm6:6 0 imm9:9 Rt:5
  <imm> number imm6
  <above> number UInt(imm6) + 1
  <below> number UInt(imm6) - 1
  encoding CBGT_32_imm where sf=0 cc=000: CBGT <Wt>, #<imm>, <label>
    alias CBGE_CBGT_32_imm: CBGE <Wt>, #<above>, <label>
      when FALSE
  encoding CBLT_32_imm where sf=0 cc=001: CBLT <Wt>, #<imm>, <label>
    alias CBLE_CBLT_32_imm: CBLE <Wt>, #<below>, <label>
      when FALSE
  encoding CBHI_32_imm where sf=0 cc=010: CBHI <Wt>, #<imm>, <label>
    alias CBHS_CBHI_32_imm: CBHS <Wt>, #<above>, <label>
      when FALSE
  encoding CBLO_32_imm where sf=0 cc=011: CBLO <Wt>, #<imm>, <label>
    alias CBLS_CBLO_32_imm: CBLS <Wt>, #<below>, <label>
      when FALSE
  encoding CBEQ_32_imm where sf=0 cc=110: CBEQ <Wt>, #<imm>, <label>
  encoding CBNE_32_imm where sf=0 cc=111: CBNE <Wt>, #<imm>, <label>
  encoding CBGT_64_imm where sf=1 cc=000: CBGT <Xt>, #<imm>, <label>
    alias CBGE_CBGT_64_imm: CBGE <Xt>, #<above>, <label>
      when FALSE
  encoding CBLT_64_imm where sf=1 cc=001: CBLT <Xt>, #<imm>, <label>
    alias CBLE_CBLT_64_imm: CBLE <Xt>, #<below>, <label>
      when FALSE
  encoding CBHI_64_imm where sf=1 cc=010: CBHI <Xt>, #<imm>, <label>
    alias CBHS_CBHI_64_imm: CBHS <Xt>, #<above>, <label>
      when FALSE
  encoding CBLO_64_imm where sf=1 cc=011: CBLO <Xt>, #<imm>, <label>
    alias CBLS_CBLO_64_imm: CBLS <Xt>, #<below>, <label>
      when FALSE
  encoding CBEQ_64_imm where sf=1 cc=110: CBEQ <Xt>, #<imm>, <label>
  encoding CBNE_64_imm where sf=1 cc=111: CBNE <Xt>, #<imm>, <label>
  decode
    Needs(FEAT_CMPBR);
    let width = 32 << UInt(sf);
  operation
    let a = NumberOf{width}(X{width}(UInt(Rt)), cc[1] == '0');
    case cc of
        when '0x0' => BranchIf(a > UInt(imm6), SInt(imm9));
        when '0x1' => BranchIf(a < UInt(imm6), SInt(imm9));
        when '11x' => BranchIf((a == UInt(imm6)) == (cc[0] == '0'), SInt(imm9));
    end;
