// Access descriptors for specs that come without shared pseudocode: only what the platform reads.

type AccessType of enumeration {AccessType_GPR, AccessType_ASIMD, AccessType_SVE, AccessType_SME};

type MemAtomicOp of enumeration {
    MemAtomicOp_ADD, MemAtomicOp_BIC, MemAtomicOp_EOR, MemAtomicOp_ORR, MemAtomicOp_SMAX,
    MemAtomicOp_SMIN, MemAtomicOp_UMAX, MemAtomicOp_UMIN, MemAtomicOp_SWP, MemAtomicOp_CAS
};

type AccessDescriptor of record {
    acctype : AccessType,
    contiguous : boolean, nontemporal : boolean, tagchecked : boolean,
    exclusive : boolean, ispair : boolean, acqsc : boolean, acqpc : boolean, relsc : boolean,
    modop : MemAtomicOp, rcws : boolean
};

func DescribeAccess(kind : AccessType, contiguous : boolean, nontemporal : boolean,
                    tagchecked : boolean) => AccessDescriptor
begin
    var described = NewAccDesc(kind);
    described.contiguous = contiguous;
    described.nontemporal = nontemporal;
    described.tagchecked = tagchecked;
    return described;
end;

func CreateAccDescGPR(direction : MemOp, nontemporal : boolean, privileged : boolean,
                      tagchecked : boolean) => AccessDescriptor
begin
    return DescribeAccess(AccessType_GPR, FALSE, nontemporal, tagchecked);
end;

func CreateAccDescASIMD(direction : MemOp, nontemporal : boolean,
                        tagchecked : boolean) => AccessDescriptor
begin
    return DescribeAccess(AccessType_ASIMD, FALSE, nontemporal, tagchecked);
end;

func CreateAccDescSVE(direction : MemOp, nontemporal : boolean, contiguous : boolean,
                      tagchecked : boolean) => AccessDescriptor
begin
    return DescribeAccess(AccessType_SVE, contiguous, nontemporal, tagchecked);
end;

func CreateAccDescSME(direction : MemOp, nontemporal : boolean, contiguous : boolean,
                      tagchecked : boolean) => AccessDescriptor
begin
    return DescribeAccess(AccessType_SME, contiguous, nontemporal, tagchecked);
end;

func CreateAccDescAcqRel(direction : MemOp, tagchecked : boolean) => AccessDescriptor
begin
    var ordered = DescribeAccess(AccessType_GPR, FALSE, FALSE, tagchecked);
    if direction == MemOp_STORE then ordered.relsc = TRUE; else ordered.acqsc = TRUE; end;
    return ordered;
end;

func CreateAccDescExLDST(direction : MemOp, ordered : boolean,
                         tagchecked : boolean) => AccessDescriptor
begin
    var monitored = DescribeAccess(AccessType_GPR, FALSE, FALSE, tagchecked);
    monitored.exclusive = TRUE;
    return monitored;
end;
