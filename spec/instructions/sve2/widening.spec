aslgen 1

// Sums and differences that are twice as wide as their operands. `size` is that of the wide lanes.
// Each lies over two narrow ones, of which `T` picks the odd (top) one. `U` makes them unsigned.

features FEAT_SVE2 || FEAT_SME

<W> table size { 01 H, 10 S, 11 D }
<T> table size { 01 B, 10 H, 11 S }

class
  decode
    NeedsEither(FEAT_SVE2, FEAT_SME);
    if size == '00' then Undefined(); end;
    let wide = 8 << UInt(size);
    let narrow = wide DIV 2;

  // `opcode` is 000x for sums and differences, 010x where Zn is wide already, and 1000 where Zn and
  // Zm give opposite lanes. 0011 takes distances, and 1100 adds them to the destination.
  class
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
      let secondTop = if opcode == '1000' then NOT T else T;
      var vector = if opcode == '1100' then Z{VL}(d) else Zeros{VL};
      for lane = 0 to (VL DIV wide) - 1 do
          let a = if opcode == '010x' then UInt(first[lane*:wide])
                  else NumberOf{narrow}(first[(2 * lane + UInt(T))*:narrow], U == '0');
          let b = NumberOf{narrow}(second[(2 * lane + UInt(secondTop))*:narrow], U == '0');
          var value : integer;
          case opcode of
              when '0011' => value = Abs(a - b);
              when '1100' => value = UInt(vector[lane*:wide]) + Abs(a - b);
              otherwise => value = if subtracts then a - b else a + b;
          end;
          vector[lane*:wide] = value[0+:wide];
      end;
      Z{VL}(d) = vector;

    class
      bits 01000101 size:2 0 Zm:5 opcode:4 U T Zn:5 Zd:5
      decode
        let (d, subtracts) = (UInt(Zd), opcode[0] == '1');

      page saddlb_z_zz where opcode=0000 U=0 T=0: SADDLB
        summary Add signed even lanes into wide ones.
        encoding saddlb_z_zz_: SADDLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page saddlt_z_zz where opcode=0000 U=0 T=1: SADDLT
        summary Add signed odd lanes into wide ones.
        encoding saddlt_z_zz_: SADDLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page uaddlb_z_zz where opcode=0000 U=1 T=0: UADDLB
        summary Add unsigned even lanes into wide ones.
        encoding uaddlb_z_zz_: UADDLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page uaddlt_z_zz where opcode=0000 U=1 T=1: UADDLT
        summary Add unsigned odd lanes into wide ones.
        encoding uaddlt_z_zz_: UADDLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page ssublb_z_zz where opcode=0001 U=0 T=0: SSUBLB
        summary Subtract signed even lanes into wide ones.
        encoding ssublb_z_zz_: SSUBLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page ssublt_z_zz where opcode=0001 U=0 T=1: SSUBLT
        summary Subtract signed odd lanes into wide ones.
        encoding ssublt_z_zz_: SSUBLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page usublb_z_zz where opcode=0001 U=1 T=0: USUBLB
        summary Subtract unsigned even lanes into wide ones.
        encoding usublb_z_zz_: USUBLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page usublt_z_zz where opcode=0001 U=1 T=1: USUBLT
        summary Subtract unsigned odd lanes into wide ones.
        encoding usublt_z_zz_: USUBLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page saddwb_z_zz where opcode=0100 U=0 T=0: SADDWB
        summary Add signed even lanes to wide ones.
        encoding saddwb_z_zz_: SADDWB <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page saddwt_z_zz where opcode=0100 U=0 T=1: SADDWT
        summary Add signed odd lanes to wide ones.
        encoding saddwt_z_zz_: SADDWT <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page uaddwb_z_zz where opcode=0100 U=1 T=0: UADDWB
        summary Add unsigned even lanes to wide ones.
        encoding uaddwb_z_zz_: UADDWB <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page uaddwt_z_zz where opcode=0100 U=1 T=1: UADDWT
        summary Add unsigned odd lanes to wide ones.
        encoding uaddwt_z_zz_: UADDWT <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page ssubwb_z_zz where opcode=0101 U=0 T=0: SSUBWB
        summary Subtract signed even lanes from wide ones.
        encoding ssubwb_z_zz_: SSUBWB <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page ssubwt_z_zz where opcode=0101 U=0 T=1: SSUBWT
        summary Subtract signed odd lanes from wide ones.
        encoding ssubwt_z_zz_: SSUBWT <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page usubwb_z_zz where opcode=0101 U=1 T=0: USUBWB
        summary Subtract unsigned even lanes from wide ones.
        encoding usubwb_z_zz_: USUBWB <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page usubwt_z_zz where opcode=0101 U=1 T=1: USUBWT
        summary Subtract unsigned odd lanes from wide ones.
        encoding usubwt_z_zz_: USUBWT <Zd>.<W>, <Zn>.<W>, <Zm>.<T>
      page sabdlb_z_zz where opcode=0011 U=0 T=0: SABDLB
        summary Take the distances between signed even lanes, as wide ones.
        encoding sabdlb_z_zz_: SABDLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page sabdlt_z_zz where opcode=0011 U=0 T=1: SABDLT
        summary Take the distances between signed odd lanes, as wide ones.
        encoding sabdlt_z_zz_: SABDLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page uabdlb_z_zz where opcode=0011 U=1 T=0: UABDLB
        summary Take the distances between unsigned even lanes, as wide ones.
        encoding uabdlb_z_zz_: UABDLB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page uabdlt_z_zz where opcode=0011 U=1 T=1: UABDLT
        summary Take the distances between unsigned odd lanes, as wide ones.
        encoding uabdlt_z_zz_: UABDLT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>

    class
      bits 01000101 size:2 0 Zm:5 opcode=1000 S T Zn:5 Zd:5
      decode
        let (d, subtracts, U) = (UInt(Zd), S == '1', '0');

      page saddlbt_z_zz where S=0 T=0: SADDLBT
        summary Add signed even lanes and odd lanes into wide ones.
        encoding saddlbt_z_zz_: SADDLBT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page ssublbt_z_zz where S=1 T=0: SSUBLBT
        summary Subtract signed odd lanes from even lanes, into wide ones.
        encoding ssublbt_z_zz_: SSUBLBT <Zd>.<W>, <Zn>.<T>, <Zm>.<T>
      page ssubltb_z_zz where S=1 T=1: SSUBLTB
        summary Subtract signed even lanes from odd lanes, into wide ones.
        encoding ssubltb_z_zz_: SSUBLTB <Zd>.<W>, <Zn>.<T>, <Zm>.<T>

    class
      bits 01000101 size:2 0 Zm:5 opcode=1100 U T Zn:5 Zda:5
      decode
        let (d, subtracts) = (UInt(Zda), TRUE);

      page sabalb_z_zzz where U=0 T=0: SABALB
        summary Add the distances between signed even lanes to wide ones.
        encoding sabalb_z_zzz_: SABALB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page sabalt_z_zzz where U=0 T=1: SABALT
        summary Add the distances between signed odd lanes to wide ones.
        encoding sabalt_z_zzz_: SABALT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page uabalb_z_zzz where U=1 T=0: UABALB
        summary Add the distances between unsigned even lanes to wide ones.
        encoding uabalb_z_zzz_: UABALB <Zda>.<W>, <Zn>.<T>, <Zm>.<T>
      page uabalt_z_zzz where U=1 T=1: UABALT
        summary Add the distances between unsigned odd lanes to wide ones.
        encoding uabalt_z_zzz_: UABALT <Zda>.<W>, <Zn>.<T>, <Zm>.<T>

  class
    bits 01000100 size:2 00010 U 101 Pg:3 Zn:5 Zda:5
    operation
      CheckSVEEnabled();
      let VL = CurrentVL();
      let governing = P{VL DIV 8}(UInt(Pg));
      let source = Z{VL}(UInt(Zn));
      var vector = Z{VL}(UInt(Zda));
      for lane = 0 to (VL DIV wide) - 1 do
          if LaneIsActive{VL DIV 8}(governing, lane, wide) then
              let even = NumberOf{narrow}(source[(2 * lane)*:narrow], U == '0');
              let odd = NumberOf{narrow}(source[(2 * lane + 1)*:narrow], U == '0');
              vector[lane*:wide] = vector[lane*:wide] + (even + odd);
          end;
      end;
      Z{VL}(UInt(Zda)) = vector;

    page sadalp_z_p_z where U=0: SADALP
      summary Add pairs of signed neighbours to the active wide lanes.
      encoding sadalp_z_p_z_: SADALP <Zda>.<W>, <Pg>/M, <Zn>.<T>
    page uadalp_z_p_z where U=1: UADALP
      summary Add pairs of unsigned neighbours to the active wide lanes.
      encoding uadalp_z_p_z_: UADALP <Zda>.<W>, <Pg>/M, <Zn>.<T>
