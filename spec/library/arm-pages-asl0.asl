// More for the pages that arm-pages.asl serves. Only ASL0 lets an argument give a width.

bits(width) ExtendReg(integer m, ExtendType kind, integer amount, integer width)
    bits(width) extended = ExtendedAs(m, kind);
    return LSL(extended, amount);
