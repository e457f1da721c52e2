// Operations on long bit strings, which live in typed arrays at run time.
import { bitsOf, add } from "./integers.js";
import { PURE, type Expr, type Facts, type Representation } from "./ir.js";
import {
  callExtern,
  definitionOf,
  factsOf,
  integer,
  integerValue,
  node,
  smallValue,
  ZERO,
} from "./nodes.js";
import { SAFE, UINT64, unsignedBits, within } from "./range.js";

export const VECTOR = factsOf("vector");

/** Calls a pure function of a runtime file. Integers go as numbers, but for those at `bigints`. */
export function native(
  module: string,
  name: string,
  facts: Facts,
  args: readonly Expr[],
  bigints: readonly number[] = [],
): Expr {
  const parameters = args.map(({ sort }, index): Representation =>
    sort !== "integer" ? sort : bigints.includes(index) ? "bigint" : "number",
  );
  const wide = within(facts.range, SAFE) ? "number" : "bigint";
  const result = facts.sort === "integer" ? wide : facts.sort;
  return callExtern({ name, module, parameters, result, effect: PURE }, facts, args);
}

/** Whether the expression makes a vector that nothing else refers to. */
export function isFresh(expr: Expr): boolean {
  if (expr.op === "select") return isFresh(expr.args[1]) && isFresh(expr.args[2]);
  return expr.op === "subvector" || expr.op === "extern" || expr.op === "call";
}

/** The bits and width of a vector that is made from constants, so that a module makes it once. */
export function constantTable(vector: Expr): readonly [bits: Expr, width: Expr] | undefined {
  if (vector.op !== "extern" || !["longVector", "bigVector"].includes(vector.extern.name))
    return undefined;
  const [bits, width] = vector.args;
  return vector.args.length === 2 && bits.op === "constant" && width.op === "constant"
    ? [bits, width]
    : undefined;
}

export function subvector(vector: Expr, low: Expr, width: Expr): Expr {
  if (vector.op === "subvector") return subvector(vector.args[0], add(vector.args[1], low), width);
  if (low === ZERO && isFresh(vector)) return vector;
  return node({ op: "subvector" }, VECTOR, [vector, low, width]);
}

export function extract(vector: Expr, low: Expr, width: Expr): Expr {
  if (integerValue(width) === 0n) return ZERO;
  if (vector.op === "subvector") return extract(vector.args[0], add(vector.args[1], low), width);
  return node({ op: "extract" }, factsOf("integer", unsignedBits(width.range.max)), [
    vector,
    low,
    width,
  ]);
}

/** The two words of a wide integer that was put together from them. */
export function halvesOf(value: Expr): [low: Expr, high: Expr] | undefined {
  const whole = definitionOf(value);
  const isPair =
    whole.op === "concat" &&
    smallValue(whole.args[2]) === 64 &&
    within(whole.args[0].range, UINT64);
  return isPair
    ? [bitsOf(value, ZERO, integer(64)), bitsOf(value, integer(64), integer(64))]
    : undefined;
}

export function toVector(value: Expr, width: Expr): Expr {
  if (value.sort === "vector") return value;
  if (value === ZERO) return native("vector", "zeroVector", VECTOR, [width]);
  if (within(value.range, UINT64))
    return native("vector", "longVector", VECTOR, [value, width], [0]);
  const halves = halvesOf(value);
  if (halves) return native("vector", "pairVector", VECTOR, [...halves, width], [0, 1]);
  return native("vector", "bigVector", VECTOR, [value, width], [0]);
}

/** A vector that may be changed in place. */
export function ownedVector(value: Expr, width: Expr): Expr {
  return subvector(toVector(value, width), ZERO, width);
}
