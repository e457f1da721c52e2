aslgen 1

// Comparisons, which give a predicate and leave NZCV alone. Its inactive lanes are false.

features FEAT_SVE || FEAT_SME

<T> table size { 01 H, 10 S, 11 D }

library
  // `kind` is `op :: o2 :: o3` of the comparisons of two vectors.
  func FloatsCompare{width}(kind : integer, x : bits(width), y : bits(width)) => boolean
  begin
      let a = if kind[2] == '1' && kind[0] == '1' then FPAbs{width}(x, FPCR()) else x;
      let b = if kind[2] == '1' && kind[0] == '1' then FPAbs{width}(y, FPCR()) else y;
      case kind[2:0] of
          when '000', '101' => return FPCompareGE{width}(a, b, FPCR());
          when '001', '111' => return FPCompareGT{width}(a, b, FPCR());
          when '010' => return FPCompareEQ{width}(a, b, FPCR());
          when '011' => return FPCompareNE{width}(a, b, FPCR());
          when '100' => return FPCompareUN{width}(a, b, FPCR());
      end;
  end;

class
  bits 01100101 size!=00 0 Zm:5 op 1 o2 Pg:3 Zn:5 o3 Pd:4
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var marks = Zeros{VL DIV 8};
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let (x, y) = (first[lane*:width], second[lane*:width]);
            let holds = FloatsCompare{width}(UInt(op :: o2 :: o3), x, y);
            marks[lane * (width DIV 8)] = if holds then '1' else '0';
        end;
    end;
    P{VL DIV 8}(UInt(Pd)) = marks;

  page fcmeq_p_p_zz: FCM<cc> (vectors)
    summary Mark the active lanes for which a comparison holds, or that are unordered.
    encoding fcmge_p_p_zz_ where op:o2:o3=000: FCMGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding fcmgt_p_p_zz_ where op:o2:o3=001: FCMGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding fcmeq_p_p_zz_ where op:o2:o3=010: FCMEQ <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding fcmne_p_p_zz_ where op:o2:o3=011: FCMNE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding fcmuo_p_p_zz_ where op:o2:o3=100: FCMUO <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
  page facge_p_p_zz where op=1 o3=1: FACGE, FACGT
    summary Mark the active lanes for which a comparison of magnitudes holds.
    encoding facge_p_p_zz_ where o2=0: FACGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>
    encoding facgt_p_p_zz_ where o2=1: FACGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, <Zm>.<T>

// Names that only assemblers take.
class
  bits 01100101 size!=00 0 Zm:5 op 1 o2 Pg:3 Zn:5 o3 Pd:4
  page fcmle_fcmeq_p_p_zz: FCMLE (vectors)
    summary Mark the active lanes that are less or equal, by comparing the other way round.
    alias fcmle_p_p_zz__fcmge_p_p_zz_ of fcmge_p_p_zz_ where op:o2:o3=000
      syntax FCMLE <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
      when FALSE
  page fcmlt_fcmeq_p_p_zz: FCMLT (vectors)
    summary Mark the active lanes that are less, by comparing the other way round.
    alias fcmlt_p_p_zz__fcmgt_p_p_zz_ of fcmgt_p_p_zz_ where op:o2:o3=001
      syntax FCMLT <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
      when FALSE
  page facle_facge_p_p_zz: FACLE (vectors)
    summary Mark the active lanes that are no larger in magnitude, by comparing the other way round.
    alias facle_p_p_zz__facge_p_p_zz_ of facge_p_p_zz_ where op:o2:o3=101
      syntax FACLE <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
      when FALSE
  page faclt_facge_p_p_zz: FACLT (vectors)
    summary Mark the active lanes that are smaller in magnitude, by comparing the other way round.
    alias faclt_p_p_zz__facgt_p_p_zz_ of facgt_p_p_zz_ where op:o2:o3=111
      syntax FACLT <Pd>.<T>, <Pg>/Z, <Zm>.<T>, <Zn>.<T>
      when FALSE

page fcmeq_p_p_z0: FCM<cc> (zero)
  summary Mark the active lanes for which a comparison with zero holds.
  bits 01100101 size!=00 0100 eq lt 001 Pg:3 Zn:5 ne Pd:4
  encoding fcmge_p_p_z0_ where eq:lt:ne=000: FCMGE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  encoding fcmgt_p_p_z0_ where eq:lt:ne=001: FCMGT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  encoding fcmlt_p_p_z0_ where eq:lt:ne=010: FCMLT <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  encoding fcmle_p_p_z0_ where eq:lt:ne=011: FCMLE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  encoding fcmeq_p_p_z0_ where eq:lt:ne=100: FCMEQ <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  encoding fcmne_p_p_z0_ where eq:lt:ne=110: FCMNE <Pd>.<T>, <Pg>/Z, <Zn>.<T>, #0.0
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
    // Less is greater, the other way round.
    let swaps = eq :: lt == '01';
    let kind = UInt(eq :: (lt XOR ne));
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let governing = P{VL DIV 8}(UInt(Pg));
    let source = Z{VL}(UInt(Zn));
    var marks = Zeros{VL DIV 8};
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(governing, lane, width) then
            let holds = if swaps then FloatsCompare{width}(kind, Zeros{width}, source[lane*:width])
                        else FloatsCompare{width}(kind, source[lane*:width], Zeros{width});
            marks[lane * (width DIV 8)] = if holds then '1' else '0';
        end;
    end;
    P{VL DIV 8}(UInt(Pd)) = marks;
