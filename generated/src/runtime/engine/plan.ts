// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// One instruction as a transaction: what it checks, reads and computes, and then what it writes.
// Compiled code gives up before anything is written, and leaves the instruction to the TypeScript.
import type { Settings } from "../cpu/options.js";
import { equal, extract, not } from "../lift/bit-vectors.js";
import type { Library } from "../lift/library.js";
import { allOf, conditionsOf } from "../lift/paths.js";
import {
  constant,
  isZero,
  NoBoundedForm,
  SizeLimitError,
  startCounting,
  type Term,
} from "../lift/terms.js";
import { Trace, type Event } from "../lift/trace.js";

/** What compiled code takes as given. */
export interface Mode {
  readonly settings: Settings;
  readonly fpcr: number;
  /** Whether FPSR says already that a result was inexact. */
  readonly isInexact: boolean;
  readonly hooksSystemRegisters: boolean;
}

export const INEXACT_BIT = 4;

/** Accesses that lie side by side and happen together, so that one look-up serves them. */
export interface Access {
  readonly isWrite: boolean;
  readonly condition: Term;
  readonly address: Term;
  size: number;
  /** What each load gives, or each store takes, from the lowest. */
  readonly parts: Term[];
}

export interface HelperCall {
  readonly name: string;
  readonly condition: Term;
  readonly args: readonly Term[];
  readonly result: Term;
}

export interface Plan {
  /** Where one of these holds, the instruction ends early. */
  readonly stops: readonly Term[];
  readonly accesses: readonly Access[];
  readonly calls: readonly HelperCall[];
  readonly writes: readonly { readonly name: string; readonly value: Term }[];
  /** The address of the next instruction. */
  readonly next: Term;
  /** The registers that it may read. */
  readonly reads: readonly Term[];
}

/** With `dense`, for when these bits of these predicates are all set. */
export interface Plans {
  readonly general: Plan;
  readonly dense?: { readonly masks: ReadonlyMap<Term, bigint>; readonly plan: Plan };
}

/** More operations than this are quicker to interpret than to compile. */
const LARGEST = 6000;
const LONGEST_ACCESS = 1024;

function baseAndOffset(address: Term): [base: Term | undefined, offset: bigint] {
  if (address.op === "const") return [undefined, address.value];
  const [base, offset] = address.args;
  return address.op === "add" && offset.op === "const" ? [base, offset.value] : [address, 0n];
}

function follows(address: Term, { address: start, size }: Access): boolean {
  const [[base, offset], [startBase, startOffset]] = [baseAndOffset(address), baseAndOffset(start)];
  return base === startBase && BigInt.asUintN(64, offset - startOffset) === BigInt(size);
}

function addAccess(
  accesses: Access[],
  event: Event & { kind: "load" | "store" },
  condition: Term,
): void {
  const isWrite = event.kind === "store";
  const [address, part] = [event.args[0], isWrite ? event.args[1] : event.result];
  const last = accesses.at(-1);
  // Stores are made last, so a load must not come after one.
  if (last?.isWrite && !isWrite) throw new NoBoundedForm();
  if (
    last?.isWrite === isWrite &&
    last.condition === condition &&
    last.size < LONGEST_ACCESS &&
    follows(address, last)
  ) {
    last.parts.push(part);
    last.size += part.width / 8;
  } else accesses.push({ isWrite, condition, address, size: part.width / 8, parts: [part] });
}

function planOf(
  library: Library,
  mode: Mode,
  word: number,
  address: bigint,
  given: ReadonlyMap<Term, bigint>,
): Plan {
  startCounting(LARGEST);
  const trace = new Trace(mode.settings, word, address, {
    hooksSystemRegisters: mode.hooksSystemRegisters,
  });
  trace.write("fpcr", constant(BigInt(mode.fpcr), 32), false);
  trace.write("pc", constant(address + 4n, 64), false);
  for (const [{ name, width }, value] of given) trace.write(name, constant(value, width), false);
  library.runnerFor(word)(trace, []);
  if (!trace.isLive) throw new NoBoundedForm();
  const next = trace.read("pc", 64);
  trace.flush();
  const stops: Term[] = [];
  const accesses: Access[] = [];
  const calls: HelperCall[] = [];
  const writes: Plan["writes"][number][] = [];
  for (const event of trace.events) {
    const condition = allOf(conditionsOf(event.path));
    if (event.kind === "stop") stops.push(condition);
    if (event.kind === "load" || event.kind === "store") addAccess(accesses, event, condition);
    if (event.kind === "call") {
      const [result, ...others] = event.results;
      if (!result || result.name || others.some(({ name }) => name !== "fpsr"))
        throw new NoBoundedForm();
      calls.push({ name: event.name, condition, args: event.args, result });
    }
    if (event.kind !== "set" || event.name === "pc") continue;
    const [value] = event.args;
    if (event.name === "fpcr") stops.push(not(equal(value, constant(BigInt(mode.fpcr), 32))));
    else writes.push({ name: event.name, value });
    if (event.name === "fpsr")
      stops.push(equal(extract(value, INEXACT_BIT, 1), constant(mode.isInexact ? 0n : 1n, 1)));
  }
  return {
    stops: stops.filter((stop) => !isZero(stop)),
    accesses,
    calls,
    writes,
    next,
    reads: trace.initial,
  };
}

/** Every term that a plan needs directly. */
export function rootsOf({ stops, accesses, calls, writes, next }: Plan): Term[] {
  const roots = [...stops, next];
  for (const { condition, address, isWrite, parts } of accesses)
    roots.push(condition, address, ...(isWrite ? parts : []));
  for (const { condition, args } of calls) roots.push(condition, ...args);
  for (const { value } of writes) roots.push(value);
  return roots;
}

/** The predicates that are only ever asked for single bits, each with those bits. */
function governingBits(plan: Plan): Map<Term, bigint> {
  const masks = new Map(
    plan.reads.filter(({ name }) => /^p\d/.test(name)).map((register) => [register, 0n]),
  );
  if (masks.size === 0) return masks;
  const terms = new Set(rootsOf(plan));
  for (const term of terms) {
    const mask = term.op === "extract" && term.width === 1 ? masks.get(term.args[0]) : undefined;
    if (mask !== undefined) masks.set(term.args[0], mask | (1n << BigInt(term.low)));
    else for (const arg of term.args) terms.add(arg);
  }
  return new Map([...masks].filter(([register, mask]) => mask !== 0n && !terms.has(register)));
}

/** `undefined` for an instruction that has no such form. */
export function plansFor(
  library: Library,
  mode: Mode,
  word: number,
  address: bigint,
): Plans | undefined {
  try {
    const general = planOf(library, mode, word, address, new Map());
    const masks = governingBits(general);
    if (masks.size === 0 || general.next.op !== "const") return { general };
    return { general, dense: { masks, plan: planOf(library, mode, word, address, masks) } };
  } catch (thrown) {
    if (thrown instanceof NoBoundedForm || thrown instanceof SizeLimitError) return undefined;
    throw thrown;
  }
}
