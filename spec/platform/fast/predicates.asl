// The release looks for the last active element. A loop's predicate has its first one active.
func AnyActiveElement{N}(mask : bits(N), esize : integer) => boolean
begin
    let stride = esize DIV 8;
    for e = 0 to (N DIV stride) - 1 do
        if mask[e * stride] == '1' then return TRUE; end;
    end;
    return FALSE;
end;
