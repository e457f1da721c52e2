// Names that a release's shared pseudocode defines, for specs that come without it.
// A release's own definitions replace these.

constant EL0 : bits(2) = '00';
constant EL1 : bits(2) = '01';
constant EL2 : bits(2) = '10';
constant EL3 : bits(2) = '11';

type DecodeType of enumeration {Decode_OK, Decode_NOP, Decode_UNDEF};
type MemOp of enumeration {MemOp_LOAD, MemOp_STORE, MemOp_PREFETCH};
type PrefetchHint of enumeration {Prefetch_READ, Prefetch_WRITE, Prefetch_EXEC};

type BranchType of enumeration {
    BranchType_DIR, BranchType_DIRCALL, BranchType_INDIR, BranchType_INDCALL, BranchType_RET
};

type Unpredictable of enumeration {
    Unpredictable_CHECKSPNONEACTIVE, Unpredictable_WBOVERLAPLD, Unpredictable_WBOVERLAPST,
    Unpredictable_LDPOVERLAP, Unpredictable_DATAOVERLAP, Unpredictable_BASEOVERLAP,
    Unpredictable_SVELDNFDATA, Unpredictable_SVELDNFZERO,
    Unpredictable_LSE128OVERLAP, Unpredictable_MOPSOVERLAP, Unpredictable_MOPS_R31
};

type Constraint of enumeration {
    Constraint_UNDEF, Constraint_NOP, Constraint_NONE, Constraint_UNKNOWN, Constraint_WBSUPPRESS,
    Constraint_TRUE, Constraint_FALSE
};
