// Bit strings as polynomials over GF(2), in which adding is XOR and nothing carries.

func CarrylessProduct{width}(a : bits(width), b : bits(width)) => bits(2 * width)
begin
    var product = Zeros{2 * width};
    for power = 0 to width - 1 do
        if b[power] == '1' then product = product XOR LSL(ZeroExtend{2 * width}(a), power); end;
    end;
    return product;
end;
