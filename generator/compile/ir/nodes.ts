// The leaves of the IR, and the one place where nodes are made.
import { PURE, READS } from "./ir.js";
import type {
  Constant,
  Effect,
  Expr,
  Extern,
  Facts,
  Head,
  Instance,
  Sort,
  State,
  Variable,
} from "./ir.js";
import { between, UINT32, UINT64, UNBOUNDED, union, type Range } from "./range.js";

const NO_ARGS: readonly Expr[] = [];

export function factsOf(sort: Sort, range: Range = UNBOUNDED, zeros = 0, ones = 0): Facts {
  return { sort, range, zeros, ones };
}

export function joinFacts(a: Facts, b: Facts): Facts {
  const labels = a.labels && b.labels && [...new Set([...a.labels, ...b.labels])];
  return {
    sort: a.sort,
    range: union(a.range, b.range),
    zeros: a.zeros & b.zeros,
    ones: a.ones & b.ones,
    labels,
    element: a.element,
  };
}

export function node(
  head: Head,
  facts: Facts,
  args: readonly Expr[] = NO_ARGS,
  own: Effect = PURE,
): Expr {
  let effect = own;
  for (const arg of args) if (arg.effect > effect) effect = arg.effect;
  const parts: Partial<{
    value: Constant;
    variable: Variable;
    state: State;
    extern: Extern;
    instance: Instance;
  }> & { op: string } = head;
  // One hidden class for every node keeps the compiler's own property reads fast.
  return {
    op: head.op,
    args,
    effect,
    sort: facts.sort,
    range: facts.range,
    zeros: facts.zeros,
    ones: facts.ones,
    labels: facts.labels,
    element: facts.element,
    value: parts.value,
    variable: parts.variable,
    state: parts.state,
    extern: parts.extern,
    instance: parts.instance,
  } as Expr;
}

function newInteger(value: bigint): Expr {
  const ones = Number(BigInt.asIntN(32, value));
  return node({ op: "constant", value }, factsOf("integer", between(value, value), ~ones, ones));
}

const SMALL_INTEGERS = Array.from({ length: 257 }, (_, value) => newInteger(BigInt(value)));

export function integer(value: bigint | number): Expr {
  return value >= 0 && value <= 256 ? SMALL_INTEGERS[Number(value)] : newInteger(BigInt(value));
}

export const ZERO = integer(0);
export const ONE = integer(1);
export const TRUE = node({ op: "constant", value: true }, factsOf("boolean"));
export const FALSE = node({ op: "constant", value: false }, factsOf("boolean"));
export const ADDRESS = node({ op: "address" }, factsOf("integer", UINT64));

export const boolean = (value: boolean): Expr => (value ? TRUE : FALSE);
export const real = (digits: string): Expr =>
  node({ op: "constant", value: digits }, factsOf("real"));

const strings = new Map<string, Expr>();
/** Labels are few, and are asked for again and again. */
const MOST_KEPT_STRINGS = 20_000;

export function string(value: string): Expr {
  const known = strings.get(value);
  if (known) return known;
  const made = node({ op: "constant", value }, { ...factsOf("string"), labels: [value] });
  if (strings.size < MOST_KEPT_STRINGS) strings.set(value, made);
  return made;
}

/** The instruction's word, of which the bits under `mask` are known. */
export function word(mask: number, value: number): Expr {
  return node({ op: "word" }, factsOf("integer", UINT32, mask & ~value, mask & value));
}

/** Whether it is the instruction's word or address, which no shared function is given. */
export const isOfInstruction = ({ op }: Expr): boolean => op === "word" || op === "address";

let variableCount = 0;

export function newVariable(
  name: string,
  facts: Facts,
  temporary: boolean,
  mutable = false,
): Variable {
  return {
    id: variableCount++,
    name,
    facts,
    temporary,
    mutable,
    inPlace: false,
    definition: undefined,
    join: undefined,
  };
}

export function reference(variable: Variable, facts: Facts = variable.facts): Expr {
  return node({ op: "variable", variable }, facts, NO_ARGS, variable.mutable ? READS : PURE);
}

export function callExtern(extern: Extern, facts: Facts, args: readonly Expr[]): Expr {
  return node({ op: "extern", extern }, facts, args, extern.effect);
}

export function integerValue(expr: Expr): bigint | undefined {
  return expr.op === "constant" && typeof expr.value === "bigint" ? expr.value : undefined;
}

/** For widths, indexes and shift amounts. */
export function smallValue(expr: Expr): number | undefined {
  const value = integerValue(expr);
  return value === undefined ? undefined : Number(value);
}

/** What a variable stands for, so that simplification can see through names. */
export function definitionOf(expr: Expr): Expr {
  return expr.op === "variable" && expr.variable.definition ? expr.variable.definition : expr;
}

/** Whether two expressions surely have one value. */
export function same(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (a.op !== b.op || a.args.length !== b.args.length) return false;
  if (a.op === "constant") return b.op === "constant" && a.value === b.value;
  if (a.op === "variable") return b.op === "variable" && a.variable === b.variable;
  if (a.op === "state" || a.op === "extern" || a.op === "call") return false;
  return a.args.every((arg, index) => same(arg, b.args[index]));
}
