// Where the search for an instruction's effects stops in a release's library, and what it finds there.
import { resources, systemTouch, type Touch } from "../platform.js";

const { memory, nzcv, pc, returns } = resources;

/** These take an exception, or halt. What that changes is no effect of the instruction. */
export const takesException =
  /^(AArch64_(TakeException|Call(Supervisor|Hypervisor|SecureMonitor)|SoftwareBreakpoint|SystemAccessTrap)|Halt|EnterDebugState|DCPSInstruction)$/;

/** Faults, traps and the other instruction set, which no instruction that completes comes back from. */
export const isOffThePath = /^AArch32_|(Abort|Trap|Exception|Undefined)$|^(Trap|Unallocated)/;

/** Translation, partitioning, profiling and branch records go on beside every instruction. */
export const isBackground = /TTWParams$|^NewAccDesc$|^(BRBE|SPE|PMU)\w*[a-z]/;

/**
 * The platform's answer stands for every configuration: the features are the package's, the
 * instruction set is A64, and the rest decide no access to a register or to memory.
 */
export const isSettled = new RegExp(
  `^(${[
    "Have(?!EL$)\\w+|HasArchVersion|IsFeatureImplemented|MaxImplementedS?VL|UsingAArch32",
    "EndOfDecode|EndOfInstruction|BranchNotTaken|AArch64_Abort|AArch64_Undefined",
    "BigEndian|AlignmentEnforced|AArch64_CheckAlignment|AArch64_UnalignedAccessFaults",
    "Address(Add|Increment)|Set(Not)?TagCheckedInstruction|MemSingleGranule|AArch64_BranchAddr",
    "AArch64_(SetExclusiveMonitors|ExclusiveMonitorsPass)|ClearExclusiveLocal|ProcessorID",
    "BRBEBranch\\w*|SPEBranch|Hint_Branch|BTypeNext|SetBType\\w+|BTypeCompatible\\w+",
    "IsFault|HandleExternal\\w*Abort|Mismatched\\w+Exception",
  ].join("|")})$`,
);

const restoresPstate: Touch[] = [{ resource: nzcv, kind: "write" }, systemTouch("PSTATE", "write")];

/** Functions whose bodies go through translation or change the execution state. */
export function givenTouches(name: string, isSetter: boolean): readonly Touch[] | undefined {
  if (/^(AArch64_MemTag|PhysMem(Tag)?(Read|Write)|_Mem(Tag)?|MemSetTags)$/.test(name)) {
    const writes = isSetter || /Write|Set/.test(name);
    return [{ resource: memory, kind: writes ? "write" : "read" }];
  }
  if (name === "DRPSInstruction") return [...restoresPstate, systemTouch("SPSR_ELx", "read")];
  if (name !== "AArch64_ExceptionReturn") return undefined;
  return [...restoresPstate, { resource: pc, kind: "write" }, { resource: returns, kind: "write" }];
}

/** The memory that these touch is the guarded control stack, which calls and returns keep. */
export const keepsControlStack = /^(AddGCSRecord|LoadCheckGCSRecord)$/;

/** An AArch64 system register, or the accessor for the one of the present level. */
export const isSystemRegister = /^[A-Z][A-Z0-9_]*(Key(Hi|Lo))?_EL([0-3]2?|x)$/;

/** Registers whose fields are controls. The control stack's pointer and the seed of tags are data. */
export const holdsControls = /^(?!GCSPR_|RGSR_)[A-Z]{2}[A-Z0-9_]+(_ELx)?$/;

/** The same register at each exception level has one name. */
export function systemName(name: string): string {
  const [, banked] = /^(ELR|SPSR|GCSPR)(_EL\w+)?$/.exec(name) ?? [];
  return banked ? `${banked}_ELx` : name.replace(/^PSTATE_/, "PSTATE.");
}

/** Every access asks for the level, so it would be listed everywhere and say nothing. */
export const isUnlisted = /^PSTATE_(EL|M|nRW|BTYPE)$/;

/**
 * Choices that need not be opened. The first is an option of the CPU. The others are for one register
 * in two roles, and the tracer follows the path on which they differ as well.
 */
export const isOpenChoice =
  /^Unpredictable_(CHECKSPNONEACTIVE|WBOVERLAP(LD|ST)|(LDP|DATA|BASE)OVERLAP)$/;

/** What goes into the descriptor of an access decides whether that is allowed, not what it touches. */
export const describesAccess = /^CreateAccDesc/;
export const givesPrivilege = /^(PSTATE_EL|AArch64_IsUnprivAccessPriv)$/;

/** Of the defaults, only these settle anything. The rest restate a release's helpers. */
export const isCheck = /^Check/;
