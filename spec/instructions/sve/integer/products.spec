aslgen 1

// Accumulating products, and scaled offsets. `size` picks lanes of 8, 16, 32 or 64 bits.

features FEAT_SVE || FEAT_SME

<T> table size { 00 B, 01 H, 10 S, 11 D }

// The result replaces either the addend or a factor, and `op` subtracts the product.
class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let width = 8 << UInt(size);
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let active = P{VL DIV 8}(UInt(Pg));
    let (addends, first, second) = (Z{VL}(addend), Z{VL}(factor), Z{VL}(UInt(Zm)));
    var vector = Z{VL}(target);
    for lane = 0 to (VL DIV width) - 1 do
        if LaneIsActive{VL DIV 8}(active, lane, width) then
            let product = (UInt(first[lane*:width]) * UInt(second[lane*:width]))[0+:width];
            let start = addends[lane*:width];
            vector[lane*:width] = if op == '1' then start - product else start + product;
        end;
    end;
    Z{VL}(target) = vector;

  class
    bits 00000100 size:2 0 Zm:5 01 op Pg:3 Zn:5 Zda:5
    decode
      let (target, addend, factor) = (UInt(Zda), UInt(Zda), UInt(Zn));

    page mla_z_p_zzz where op=0: MLA (predicated)
      summary Add products to active lanes.
      encoding mla_z_p_zzz_: MLA <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>
    page mls_z_p_zzz where op=1: MLS (predicated)
      summary Subtract products from active lanes.
      encoding mls_z_p_zzz_: MLS <Zda>.<T>, <Pg>/M, <Zn>.<T>, <Zm>.<T>

  class
    bits 00000100 size:2 0 Zm:5 11 op Pg:3 Za:5 Zdn:5
    decode
      let (target, addend, factor) = (UInt(Zdn), UInt(Za), UInt(Zdn));

    page mad_z_p_zzz where op=0: MAD
      summary Multiply active lanes, and add a third vector.
      encoding mad_z_p_zzz_: MAD <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>
    page msb_z_p_zzz where op=1: MSB
      summary Multiply active lanes, and subtract the products from a third vector.
      encoding msb_z_p_zzz_: MSB <Zdn>.<T>, <Pg>/M, <Zm>.<T>, <Za>.<T>

// Each lane gains the four products of its quarters in Zn and Zm. `U` makes those unsigned.
// An indexed form uses one lane of each segment of Zm for the whole segment.
class
  decode
    NeedsEither(FEAT_SVE, FEAT_SME);
    let quarter = 8 << UInt(size[0]);
    let width = 4 * quarter;
  operation
    CheckSVEEnabled();
    let VL = CurrentVL();
    let (first, second) = (Z{VL}(UInt(Zn)), Z{VL}(UInt(Zm)));
    var sums = Z{VL}(UInt(Zda));
    for lane = 0 to (VL DIV width) - 1 do
        let other = if indexed == '1' then LaneOfSegment(lane, width, index) else lane;
        var sum = sums[lane*:width];
        for part = 0 to 3 do
            let a = NumberOf{quarter}(first[(4 * lane + part)*:quarter], U == '0');
            let b = NumberOf{quarter}(second[(4 * other + part)*:quarter], U == '0');
            sum = sum + a * b;
        end;
        sums[lane*:width] = sum;
    end;
    Z{VL}(UInt(Zda)) = sums;

  class
    bits 01000100 size=1x indexed=0 Zm:5 00000 U Zn:5 Zda:5
    <Tb> table size { 10 B, 11 H }
    decode
      let index = 0;

    page sdot_z_zzz where U=0: SDOT (whole vectors)
      summary Add four products of signed quarters to each lane.
      encoding sdot_z_zzz_: SDOT <Zda>.<T>, <Zn>.<Tb>, <Zm>.<Tb>
    page udot_z_zzz where U=1: UDOT (whole vectors)
      summary Add four products of unsigned quarters to each lane.
      encoding udot_z_zzz_: UDOT <Zda>.<T>, <Zn>.<Tb>, <Zm>.<Tb>

  class
    bits 01000100 size=10 indexed=1 i2:2 Zm:3 00000 U Zn:5 Zda:5
    <i1> number i1
    <i2> number i2

    page sdot_z_zzzi where U=0: SDOT (one lane of each segment)
      summary Add four products of signed quarters to each lane, by an indexed lane.
      encoding sdot_z_zzzi_s: SDOT <Zda>.S, <Zn>.B, <Zm>.B[<i2>]
        decode
          let index = UInt(i2);
      encoding sdot_z_zzzi_d: SDOT <Zda>.D, <Zn>.H, <Zm>.H[<i1>]
        bits 01000100 size=11 indexed=1 i1 Zm:4 00000 U=0 Zn:5 Zda:5
        decode
          let index = UInt(i1);
    page udot_z_zzzi where U=1: UDOT (one lane of each segment)
      summary Add four products of unsigned quarters to each lane, by an indexed lane.
      encoding udot_z_zzzi_s: UDOT <Zda>.S, <Zn>.B, <Zm>.B[<i2>]
        decode
          let index = UInt(i2);
      encoding udot_z_zzzi_d: UDOT <Zda>.D, <Zn>.H, <Zm>.H[<i1>]
        bits 01000100 size=11 indexed=1 i1 Zm:4 00000 U=1 Zn:5 Zda:5
        decode
          let index = UInt(i1);

// With `whole`, `sz` picks lanes of 32 or 64 bits. Otherwise they have 64, an offset is the low
// half of one, and `sz` makes it unsigned.
page adr_z_az: ADR (vectors)
  summary Add scaled offsets to the addresses in a vector.
  features FEAT_SVE
  bits 00000100 whole sz 1 Zm:5 1010 msz:2 Zn:5 Zd:5
  <T> table sz { 0 S, 1 D }
  <mod> table msz { 00 "", xx LSL }
  <amount> table msz { 00 "", 01 #1, 10 #2, 11 #3 }
  encoding adr_z_az_sd_same_scaled where whole=1
    syntax ADR <Zd>.<T>, [<Zn>.<T>, <Zm>.<T>{, <mod> <amount>}]
  encoding adr_z_az_d_s32_scaled where whole=0 sz=0: ADR <Zd>.D, [<Zn>.D, <Zm>.D, SXTW {<amount>}]
  encoding adr_z_az_d_u32_scaled where whole=0 sz=1: ADR <Zd>.D, [<Zn>.D, <Zm>.D, UXTW {<amount>}]
  decode
    Needs(FEAT_SVE);
    let width = if whole == '1' then 32 << UInt(sz) else 64;
    let used = if whole == '1' then width else 32;
  operation
    CheckNonStreamingSVEEnabled();
    let VL = CurrentVL();
    let offsets = Z{VL}(UInt(Zm));
    var addresses = Z{VL}(UInt(Zn));
    for lane = 0 to (VL DIV width) - 1 do
        let offset = Extend{width}(offsets[width * lane +: used], whole == '1' || sz == '1');
        addresses[lane*:width] = addresses[lane*:width] + LSL(offset, UInt(msz));
    end;
    Z{VL}(UInt(Zd)) = addresses;
