// What the atomic instructions ask of the platform.

// By the four bits that most of them have above Rn.
func AtomicKind(op : bits(4)) => MemAtomicOp
begin
    case op of
        when '0000' => return MemAtomicOp_ADD;
        when '0001' => return MemAtomicOp_BIC;
        when '0010' => return MemAtomicOp_EOR;
        when '0011' => return MemAtomicOp_ORR;
        when '0100' => return MemAtomicOp_SMAX;
        when '0101' => return MemAtomicOp_SMIN;
        when '0110' => return MemAtomicOp_UMAX;
        when '0111' => return MemAtomicOp_UMIN;
        when '1000' => return MemAtomicOp_SWP;
    end;
end;

// `n` is the base register.
func AtomicAccess(kind : MemAtomicOp, n : integer) => AccessDescriptor
begin
    var access = ScalarAccess('0', TRUE, FALSE, n != 31);
    access.modop = kind;
    return access;
end;

// Gives what memory held before.
func FetchAndModify{width}(kind : MemAtomicOp, n : integer, operand : bits(width)) => bits(width)
begin
    return MemAtomic{width}(CheckedBase(n), Zeros{width}, operand, AtomicAccess(kind, n));
end;
