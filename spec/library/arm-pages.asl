// What Arm's pages for the prefetches and the quadword loads and stores call, beyond the platform.
// With these, such pages generate from a release that came without its shared pseudocode.

// In the order of the `option` field.
type ExtendType of enumeration {
    ExtendType_UXTB, ExtendType_UXTH, ExtendType_UXTW, ExtendType_UXTX,
    ExtendType_SXTB, ExtendType_SXTH, ExtendType_SXTW, ExtendType_SXTX
};

func DecodeRegExtend(option : bits(3)) => ExtendType
begin
    let signed = option[2] == '1';
    case option of
        when 'x00' => return if signed then ExtendType_SXTB else ExtendType_UXTB;
        when 'x01' => return if signed then ExtendType_SXTH else ExtendType_UXTH;
        when 'x10' => return if signed then ExtendType_SXTW else ExtendType_UXTW;
        when 'x11' => return if signed then ExtendType_SXTX else ExtendType_UXTX;
    end;
end;

func ExtendedAs{width}(m : integer, kind : ExtendType) => bits(width)
begin
    var option : bits(3);
    for candidate = 0 to 7 do
        if DecodeRegExtend(candidate[2:0]) == kind then option = candidate[2:0]; end;
    end;
    return Extended{width}(m, option);
end;

func Prefetch(address : bits(64), operation : bits(5))
begin
    PrefetchAs(operation, address);
end;

func ActivePredicateElement{PL}(predicate : bits(PL), lane : integer, size : integer) => boolean
begin
    return LaneIsActive{PL}(predicate, lane, size);
end;

func AnyActiveElement{PL}(predicate : bits(PL), size : integer) => boolean
begin
    return SomeLaneIsActive{PL}(predicate, size);
end;
