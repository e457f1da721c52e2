aslgen 1

<Xd> x Rd
<Xn> x Rn
<Xm> x Rm

library
  type Lanes of integer{2, 4, 8};
  var calls : integer;

  func Next() => integer
  begin
      calls = (calls + 1) MOD 4;
      return calls;
  end;

  func Share(total : integer, parts : integer) => integer
  begin
      if parts == 0 then return 0; end;
      let each = total DIVRM parts;
      var rest : integer;
      if each > 3 then rest = total - each * parts; end;
      return each + rest;
  end;

page guarded: Operations that fail unless a guard comes first
  bits 1 op=0 S=1 00000001 Rm:5 size:2 0000 Rn:5 Rd:5
  encoding GUARDED: GUARDED <Xd>, <Xn>, <Xm>
  decode
    if size == '11' then Undefined(); end;
    let step : integer = 4 << UInt(size);
    let steps : integer = 16 DIV step;
    let d = UInt(Rd);
  operation
    let value : bits(64) = X{64}(UInt(Rn));
    let by = UInt(X{64}(UInt(Rm))[2:0]);
    let at = UInt(value[6:0]);
    if by == 0 then EndOfInstruction(); end;
    X{64}(d) = (UInt(value) DIVRM by)[63:0];
    if at > 56 then return; end;
    let part : bits(8) = value[at+:8];
    X{64}(UInt(Rm)) = ZeroExtend{64}(part);
    if op == S || at < 8 then
        X{64}(d) = (HighestSetBit(value[(at DIVRM 4)*:4]) + steps)[63:0];
    end;

page carried: Variables whose first value, or whose last, matters
  bits 1 op=0 S=1 00000010 Rm:5 size:2 0000 Rn:5 Rd:5
  encoding CARRIED: CARRIED <Xd>, <Xn>, <Xm>
  operation
    let value = X{64}(UInt(Rn));
    var lanes : integer{2, 4, 8};
    var result : bits(64);
    var total : integer = 0;
    if size == '01' then lanes = 8; end;
    for e = 0 to lanes - 1 do
        var count : integer;
        var seen : boolean;
        var byte : bits(8);
        for b = 0 to 7 do
            let one = UInt(value[e*8+b]);
            count = count + one;
            if one == 1 then seen = TRUE; byte[b] = '1'; end;
        end;
        if seen then total = total + count; end;
        result[e*:8] = byte + total;
    end;
    X{64}(UInt(Rd)) = result;

page stale: Values that are read before and after a write
  bits 1 op=0 S=1 00000011 Rm:5 unsigned:1 00000 Rn:5 Rd:5
  encoding STALE: STALE <Xd>, <Xn>, <Xm>
  operation
    var value : bits(64) = X{64}(UInt(Rn));
    var pos : integer = UInt(X{64}(UInt(Rm))[4:0]);
    let start = pos;
    let plain = unsigned == '1';
    var low : bits(8) = value[start+:8];
    if pos > 9 then pos = pos + 8; end;
    let first = if plain then UInt(low) else SInt(low);
    value[7:0] = NOT low;
    low = value[pos+:8];
    let turn = Next();
    let second = UInt(low) - Next() * turn;
    X{64}(UInt(Rd)) = (first + Share(second, start))[31:0] :: value[start+:32];
