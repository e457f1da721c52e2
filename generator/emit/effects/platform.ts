// What the platform's `Cpu_` variables and functions mean for effects.

/** Things of one kind that an instruction can touch, such as the Z registers. */
export interface Resource {
  /** By index. A hole is an entry that is no register, such as the zero register. */
  readonly names: readonly (string | undefined)[];
  /** An access says which one it means. Otherwise there is one name, whatever the index. */
  readonly indexed: boolean;
}

export interface Touch {
  readonly resource: Resource;
  readonly kind: "read" | "write";
}

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const file = (...names: (string | undefined)[]): Resource => ({ names, indexed: true });
const single = (name: string): Resource => ({ names: [name], indexed: false });

const nzcv = single("nzcv");

/** In the order in which `effects` lists registers. */
const registers = new Map<string, Resource>([
  ["x", file(...numbered("x", 31), undefined, "sp")],
  ["v", file(...numbered("v", 32))],
  ["z", file(...numbered("z", 32))],
  ["p", file(...numbered("p", 16), "ffr")],
  ["za", single("za")],
  ["zt", single("zt0")],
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

// runtime/isa/effects.ts knows these three by name.
const memory = single("memory");
const pc = single("pc");
export const unsupported: Resource = single("unsupported");

/** Stands for an instruction that is over, and did well, before the end of its pseudocode. */
export const earlyEnd: Resource = single("early end");

const services = new Map<string, Touch>([
  ...["8", "16", "32", "64", "Vector"].flatMap((size): [string, Touch][] => [
    [`load${size}`, { resource: memory, kind: "read" }],
    [`store${size}`, { resource: memory, kind: "write" }],
  ]),
  // A probe loads the bytes, and drops them.
  ["probe", { resource: memory, kind: "read" }],
  ["branch", { resource: pc, kind: "write" }],
  ["supervisorCall", { resource: earlyEnd, kind: "read" }],
]);

/** Modes, options and hints. `zeroAbove` only ever completes a write of the same register. */
const withoutEffect = new Set([
  ...["streaming", "zaEnabled", "vl", "sveVl", "streamingVl"],
  ...["fa64", "checkSpAlignment", "checkSpWhenNoneActive"],
  ...["zeroAbove", "prefetch", "rangePrefetch", "print", "stop", "fault"],
]);

/** Every name that a table of effects can hold. */
export const resourceNames: readonly string[] = [
  ...new Set([...registers.values(), memory, pc, unsupported].flatMap(({ names }) => names)),
].filter((name) => name !== undefined);

/** Guessing here could omit an access, so the encoding gets no effects. */
export class UnknownBinding extends Error {}

function lookUp<Meaning>(table: ReadonlyMap<string, Meaning>, name: string): Meaning | undefined {
  if (table.has(name) || withoutEffect.has(name)) return table.get(name);
  throw new UnknownBinding(`the effects of Cpu_${name} are not known`);
}

export const registerOf = (variable: string): Resource | undefined => lookUp(registers, variable);
export const serviceOf = (method: string): Touch | undefined => lookUp(services, method);
