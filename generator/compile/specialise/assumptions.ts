// What the conditions that lead here say about variables.
import { isComparison, MIRRORED, not } from "../ir/conditions.js";
import type { Comparison, Expr, Variable } from "../ir/ir.js";
import { boolean, integer, reference, string } from "../ir/nodes.js";
import { between, intersection, UNBOUNDED, type Range } from "../ir/range.js";

/** A list that is only ever extended, so that leaving a branch is restoring a pointer. */
export type Assumptions =
  { readonly variable: Variable; readonly as: Expr; readonly rest: Assumptions } | undefined;

export function refine(expr: Expr, assumptions: Assumptions): Expr {
  if (expr.op !== "variable") return expr;
  for (let known = assumptions; known; known = known.rest) {
    if (known.variable === expr.variable) return known.as;
  }
  return expr;
}

function allowedBy(op: Comparison, own: Range, other: Range): Range {
  switch (op) {
    case "equal":
      return other;
    case "less":
      return between(UNBOUNDED.min, other.max - 1n);
    case "lessOrEqual":
      return between(UNBOUNDED.min, other.max);
    case "greater":
      return between(other.min + 1n, UNBOUNDED.max);
    case "greaterOrEqual":
      return between(other.min, UNBOUNDED.max);
    case "unequal":
      if (other.min !== other.max) return own;
      return between(
        own.min + (own.min === other.min ? 1n : 0n),
        own.max - (own.max === other.min ? 1n : 0n),
      );
  }
}

function narrowed(
  subject: Expr,
  variable: Variable,
  op: Comparison,
  other: Expr,
): Expr | undefined {
  if (op === "equal" && other.op === "constant") return other;
  if (subject.sort === "string" && op === "unequal" && other.op === "constant") {
    const labels = subject.labels?.filter((label) => label !== other.value);
    return labels?.length === 1 ? string(labels[0]) : reference(variable, { ...subject, labels });
  }
  if (subject.sort !== "integer") return undefined;
  const range = intersection(subject.range, allowedBy(op, subject.range, other.range));
  if (range.min > range.max) return undefined;
  return range.min === range.max ? integer(range.min) : reference(variable, { ...subject, range });
}

function assumeComparison(op: Comparison, left: Expr, right: Expr, rest: Assumptions): Assumptions {
  const subject = refine(left, rest);
  if (subject.op !== "variable") return rest;
  const as = narrowed(subject, subject.variable, op, right);
  return as ? { variable: subject.variable, as, rest } : rest;
}

export function assume(condition: Expr, rest: Assumptions): Assumptions {
  const [a, b] = condition.args;
  if (condition.op === "both") return assume(b, assume(a, rest));
  if (condition.op === "variable") return { variable: condition.variable, as: boolean(true), rest };
  if (condition.op === "not") {
    if (a.op === "either") return assume(not(a.args[1]), assume(not(a.args[0]), rest));
    return a.op === "variable" ? { variable: a.variable, as: boolean(false), rest } : rest;
  }
  if (!isComparison(condition.op)) return rest;
  return assumeComparison(MIRRORED[condition.op], b, a, assumeComparison(condition.op, a, b, rest));
}
