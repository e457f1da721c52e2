// What the platform's `Cpu_` variables and functions mean for effects.
import type { Storage } from "../../../runtime/isa/spellings.js";

/** Things of one kind that an instruction can touch, such as the Z registers. */
export interface Resource {
  /** By index. A hole is an entry that is no register, such as the zero register. */
  readonly names: readonly (string | undefined)[];
  /** An access says which one it means. Otherwise there is one name, whatever the index. */
  readonly indexed: boolean;
  /** What an operand that names it is, where one can. */
  readonly storage?: Storage;
  /** System state that the CPU does not have, which only `inspect` lists. */
  readonly isSystem?: true;
}

export interface Touch {
  readonly resource: Resource;
  readonly kind: "read" | "write";
  /** How much memory. For a vector, the call's second argument says. */
  readonly bytes?: number | "given";
}

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const file = (storage: Storage, ...names: (string | undefined)[]): Resource => ({
  names,
  indexed: true,
  storage,
});
const single = (name: string, storage?: Storage): Resource => ({
  names: [name],
  indexed: false,
  storage,
});

const nzcv = single("nzcv");

/** In the order in which `effects` lists registers. */
const registers = new Map<string, Resource>([
  ["x", file("general", ...numbered("x", 31), undefined, "sp")],
  ["v", file("vector", ...numbered("v", 32))],
  ["z", file("vector", ...numbered("z", 32))],
  ["p", file("predicate", ...numbered("p", 16), "ffr")],
  ["za", single("za", "za")],
  ["zt", single("zt0", "zt")],
  ["flagN", nzcv],
  ["flagZ", nzcv],
  ["flagC", nzcv],
  ["flagV", nzcv],
  ["fpcr", single("fpcr")],
  ["fpsr", single("fpsr")],
  ["fpmr", single("fpmr")],
  ["tpidr", single("tpidr_el0")],
  ["tpidr2", single("tpidr2_el0")],
]);

export const resources = {
  nzcv,
  // runtime/isa/effects.ts knows these four by name.
  memory: single("memory"),
  controlStack: single("control stack"),
  pc: single("pc"),
  unsupported: single("unsupported"),
  /** These two go with a write of `pc`, and say what kind of branch it is. */
  calls: single("call"),
  returns: single("return"),
  /** An instruction that is over, and did well, before the end of its pseudocode. */
  earlyEnd: single("early end"),
  /** The same, but it went on in the kernel. */
  supervisorCall: single("supervisor call"),
  /** Pseudocode that could not be compiled. */
  unknown: single("unknown"),
} as const;

const { memory, controlStack, pc, unsupported } = resources;

const systemResources = new Map<string, Resource>();

export function systemTouch(name: string, kind: Touch["kind"]): Touch {
  if (!systemResources.has(name)) systemResources.set(name, { ...single(name), isSystem: true });
  return { resource: systemResources.get(name)!, kind };
}

const branch: Touch = { resource: pc, kind: "write" };

const services = new Map<string, readonly Touch[]>([
  ...["8", "16", "32", "64", "Vector"].flatMap((size): [string, Touch[]][] => {
    const bytes = size === "Vector" ? "given" : Number(size) / 8;
    return [
      [`load${size}`, [{ resource: memory, kind: "read", bytes }]],
      [`store${size}`, [{ resource: memory, kind: "write", bytes }]],
    ];
  }),
  // A probe loads the bytes, and drops them.
  ["probe", [{ resource: memory, kind: "read", bytes: 0 }]],
  ["branch", [branch]],
  ["supervisorCall", [{ resource: resources.supervisorCall, kind: "read" }]],
  // Those of spec/platform/architecture.
  ["readMemory", [{ resource: memory, kind: "read" }]],
  ["writeMemory", [{ resource: memory, kind: "write" }]],
  ["readControlStack", [{ resource: controlStack, kind: "read" }]],
  ["writeControlStack", [{ resource: controlStack, kind: "write" }]],
  ["call", [branch, { resource: resources.calls, kind: "write" }]],
  ["return", [branch, { resource: resources.returns, kind: "write" }]],
]);

/** The CPU has these modes under other names. Reading one is a check, which is not listed. */
const modes = new Map([
  ["streaming", "PSTATE.SM"],
  ["zaEnabled", "PSTATE.ZA"],
]);

/** Modes, options and hints. `zeroAbove` only ever completes a write of the same register. */
const withoutEffect = new Set([
  ...[...modes.keys(), "vl", "sveVl", "streamingVl"],
  ...["fa64", "checkSpAlignment", "checkSpWhenNoneActive"],
  ...["zeroAbove", "prefetch", "rangePrefetch", "print", "stop", "fault"],
  // What a hook of the user's does is not listed.
  ...["hooksSystemRegisters", "offered", "offerRead", "offerWrite"],
  ...["anyValue", "use", "exception", "readSystem", "writeSystem"],
]);

/** Every name that a table of effects can hold. */
export const resourceNames: readonly string[] = [
  ...new Set(
    [...registers.values(), memory, controlStack, pc, unsupported].flatMap(({ names }) => names),
  ),
].filter((name) => name !== undefined);

/** The architecture's name for a system register, whether or not the CPU has it. */
export function systemNameOf(resource: Resource): string | undefined {
  const [name = ""] = resource.names;
  if (resource.isSystem) return name;
  const isKept = !resource.storage && [...registers.values()].includes(resource);
  return isKept ? name.toUpperCase() : undefined;
}

/** Guessing here could omit an access, so the encoding gets no effects. */
export class UnknownBinding extends Error {}

function lookUp<Meaning>(table: ReadonlyMap<string, Meaning>, name: string): Meaning | undefined {
  if (table.has(name) || withoutEffect.has(name)) return table.get(name);
  throw new UnknownBinding(`the effects of Cpu_${name} are not known`);
}

export function registerOf(variable: string, kind: Touch["kind"]): Resource | undefined {
  const mode = kind === "write" ? modes.get(variable) : undefined;
  return mode ? systemTouch(mode, kind).resource : lookUp(registers, variable);
}

export const serviceOf = (method: string): readonly Touch[] => lookUp(services, method) ?? [];
