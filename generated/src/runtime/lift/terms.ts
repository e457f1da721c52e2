// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Bit-vector expressions while a word is being lifted. Equal terms are one object.
import type { LiftedExpression, LiftedOperator } from "./form.js";

/** A `concat` has any number of parts, the lowest first. Extending with zeros is one too. */
export type TermOperator = Exclude<LiftedOperator, "zext"> | "const" | "var" | "extract";

/** The most operations that one word's result may take. */
export const SIZE_LIMIT = 1_000_000;

export class SizeLimitError extends Error {}

/** What is being lifted has no form as bit vectors of a known size. */
export class NoBoundedForm extends Error {}

const NO_ARGS: readonly Term[] = [];

let made = 0;
let limit = SIZE_LIMIT;

export function startCounting(most: number = SIZE_LIMIT): void {
  limit = made + most;
}

export class Term {
  readonly id: number;
  value = 0n;
  low = 0;
  /** A register's; empty for a temporary. */
  name = "";
  /** It is as narrow as the pseudocode asked for, so its parts are taken, not computed anew. */
  isSettled = false;
  /** One bit, not always its own, for each register that it depends on. */
  reads = 0;
  /** The terms whose newest argument this is. */
  users: Term[] | undefined = undefined;
  slices: { low: number; term: Term }[] | undefined = undefined;
  /** For a loaded value, the path on which it is loaded. Elsewhere it is zero. */
  origin: object | undefined = undefined;

  // For writing the statements out.
  uses = 0;
  written: LiftedExpression | undefined = undefined;
  place: object | undefined = undefined;

  constructor(
    readonly op: TermOperator,
    readonly width: number,
    readonly args: readonly Term[],
  ) {
    this.id = op === "const" ? -1 : ++made;
    if (made > limit) throw new SizeLimitError();
  }
}

const masks = Array.from({ length: 130 }, (_, width) => (1n << BigInt(width)) - 1n);

export function maskOf(width: number): bigint {
  return width < masks.length ? masks[width] : (1n << BigInt(width)) - 1n;
}

export function constant(value: bigint, width: number): Term {
  const term = new Term("const", width, NO_ARGS);
  term.value = value < 0n || value > maskOf(width) ? value & maskOf(width) : value;
  return term;
}

export function variable(name: string, width: number): Term {
  const term = new Term("var", width, NO_ARGS);
  term.name = name;
  return term;
}

export const isZero = (term: Term): boolean => term.op === "const" && term.value === 0n;

export const isOnes = (term: Term): boolean =>
  term.op === "const" && term.value === maskOf(term.width);

export function same(a: Term, b: Term): boolean {
  return (
    a === b || (a.op === "const" && b.op === "const" && a.width === b.width && a.value === b.value)
  );
}

function sameArgs(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false;
  return true;
}

/** The one term for an operation, as it stands. Not all its arguments may be constants. */
export function intern(op: TermOperator, width: number, args: readonly Term[], low = 0): Term {
  let newest = args[0];
  let reads = 0;
  for (const arg of args) {
    if (arg.id > newest.id) newest = arg;
    reads |= arg.reads;
  }
  if (newest.users) {
    for (const user of newest.users) {
      if (user.op === op && user.width === width && user.low === low && sameArgs(user.args, args))
        return user;
    }
  }
  const term = new Term(op, width, args);
  term.low = low;
  term.reads = reads;
  if (newest.users) newest.users.push(term);
  else newest.users = [term];
  return term;
}
