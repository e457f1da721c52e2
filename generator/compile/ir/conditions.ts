// Comparisons and boolean operations, folded where the facts decide them.
import { PURE, WRITES, type Comparison, type Expr } from "./ir.js";
import {
  boolean,
  factsOf,
  FALSE,
  integerValue,
  joinFacts,
  node,
  ONE,
  same,
  TRUE,
  ZERO,
} from "./nodes.js";

const BOOLEAN = factsOf("boolean");

const NEGATED: Record<Comparison, Comparison> = {
  equal: "unequal",
  unequal: "equal",
  less: "greaterOrEqual",
  lessOrEqual: "greater",
  greater: "lessOrEqual",
  greaterOrEqual: "less",
};

export const MIRRORED: Record<Comparison, Comparison> = {
  equal: "equal",
  unequal: "unequal",
  less: "greater",
  lessOrEqual: "greaterOrEqual",
  greater: "less",
  greaterOrEqual: "lessOrEqual",
};

export const isComparison = (op: string): op is Comparison => op in NEGATED;

function surelyDiffer(a: Expr, b: Expr): boolean {
  if (a.op === "constant" && b.op === "constant") return a.value !== b.value;
  if (a.labels && b.labels) return !a.labels.some((label) => b.labels!.includes(label));
  const bitsDiffer = ((a.zeros & b.ones) | (a.ones & b.zeros)) !== 0;
  return bitsDiffer || a.range.max < b.range.min || b.range.max < a.range.min;
}

function surely(op: Comparison, a: Expr, b: Expr): boolean {
  switch (op) {
    case "equal":
      return same(a, b);
    case "unequal":
      return surelyDiffer(a, b);
    case "less":
      return a.range.max < b.range.min;
    case "lessOrEqual":
      return a.range.max <= b.range.min || same(a, b);
    default:
      return surely(MIRRORED[op], b, a);
  }
}

export function compare(op: Comparison, a: Expr, b: Expr): Expr {
  if (surely(op, a, b)) return TRUE;
  if (surely(NEGATED[op], a, b)) return FALSE;
  if (a.op === "constant" && b.op !== "constant") return compare(MIRRORED[op], b, a);
  if (a.sort === "boolean" && b.op === "constant")
    return b === boolean(op === "equal") ? a : not(a);
  const hasConstantArm =
    a.op === "select" && [a.args[1], a.args[2]].some(({ op }) => op === "constant");
  if (hasConstantArm && b.op === "constant" && a.effect !== WRITES) {
    return select(a.args[0], compare(op, a.args[1], b), compare(op, a.args[2], b));
  }
  return node({ op }, BOOLEAN, [a, b]);
}

export const equal = (a: Expr, b: Expr): Expr => compare("equal", a, b);

export function not(a: Expr): Expr {
  if (a.op === "constant") return boolean(!a.value);
  if (a.op === "not") return a.args[0];
  if (isComparison(a.op)) return node({ op: NEGATED[a.op] }, BOOLEAN, a.args);
  return node({ op: "not" }, BOOLEAN, [a]);
}

function connect(op: "both" | "either", deciding: Expr, a: Expr, b: Expr): Expr {
  if (a.op === "constant") return a === deciding ? a : b;
  if (b.op === "constant") return b === deciding ? b : a;
  return node({ op }, BOOLEAN, [a, b]);
}

export const both = (a: Expr, b: Expr): Expr => connect("both", FALSE, a, b);
export const either = (a: Expr, b: Expr): Expr => connect("either", TRUE, a, b);

/** The single bit that a condition tests for being set, if that is all it does. */
function testedBit(condition: Expr): Expr | undefined {
  if (condition.op !== "equal" && condition.op !== "unequal") return undefined;
  const [bit, against] = condition.args;
  const isBit = bit.sort === "integer" && bit.range.min === 0n && bit.range.max === 1n;
  return isBit && integerValue(against) === (condition.op === "equal" ? 1n : 0n) ? bit : undefined;
}

export function select(condition: Expr, then: Expr, otherwise: Expr): Expr {
  if (condition.op === "constant") return condition.value ? then : otherwise;
  if (condition.effect === PURE && same(then, otherwise)) return then;
  if (then === TRUE) return either(condition, otherwise);
  if (then === FALSE) return both(not(condition), otherwise);
  if (otherwise === FALSE) return both(condition, then);
  if (otherwise === TRUE) return either(not(condition), then);
  if (then.op === "state" && otherwise.op === "state" && then.state === otherwise.state) {
    const indexes = then.args.map((index) => select(condition, index, otherwise.args[0]));
    if (indexes.length === 1) return node(then, then, indexes, then.effect);
  }
  const bit = then === ONE && otherwise === ZERO ? testedBit(condition) : undefined;
  return bit ?? node({ op: "select" }, joinFacts(then, otherwise), [condition, then, otherwise]);
}
