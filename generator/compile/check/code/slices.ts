// Slices, in expressions, in targets and in the fields of a bit vector.
import type * as ast from "../../../asl/ast.js";
import { apply, ONE, OPEN, TWO, ZERO, type Term } from "../types/term.js";
import { INTEGER, type Value } from "../types/type.js";
import type { Scope } from "./scope.js";

export interface Run {
  readonly at: number;
  readonly low: Term;
  readonly width: Term;
}

type Settle = (expression: ast.Expression, value: Value) => Value;

/** @param settle May know more of a bound than its type tells. */
export function runOf(scope: Scope, slice: ast.Slice, settle: Settle = (_, value) => value): Run {
  const termOf = (expression: ast.Expression, value: Value): Term =>
    value.type.kind === "integer" ? settle(expression, value).term : OPEN;
  const place = (expression: ast.Expression): Term =>
    scope.demanding("readonly", "a slice's position", "asl1", () =>
      termOf(expression, scope.typeAs(expression, INTEGER)),
    );
  const size = (expression: ast.Expression, what = "a slice's width"): Term =>
    termOf(expression, scope.size(expression, what));
  switch (slice.kind) {
    case "single":
      return { at: slice.index.at, low: place(slice.index), width: ONE };
    case "range": {
      const [high, low] = [slice.high, slice.low].map((end) => size(end, "each end of a slice"));
      return { at: slice.high.at, low, width: apply("+", apply("-", high, low), ONE) };
    }
    case "length":
      return { at: slice.low.at, low: place(slice.low), width: size(slice.width) };
    case "scaled": {
      const [index, width] = [place(slice.index), size(slice.width)];
      return { at: slice.index.at, low: apply("*", index, width), width };
    }
  }
}

export function totalWidth(runs: readonly { width: Term }[]): Term {
  return runs.reduce((sum, { width }) => apply("+", sum, width), ZERO);
}

export function slicedConstant(whole: Term, runs: readonly Run[]): Term | undefined {
  if (whole.constant === undefined) return undefined;
  const value = runs.reduce((above, { low, width }) => {
    const part = apply("MOD", apply(">>", whole, low), apply("^", TWO, width));
    return apply("+", apply("<<", above, width), part);
  }, ZERO);
  return value.constant === undefined ? undefined : value;
}

export function checkDisjoint(scope: Scope, runs: readonly Run[]): void {
  const fixed = runs.flatMap(({ at, low: { constant: low }, width: { constant: width } }) =>
    low === undefined || !width ? [] : [{ at, low, end: low + width }],
  );
  fixed.sort((a, b) => Number(a.low - b.low));
  const index = fixed.findIndex(({ low }, at) => at > 0 && low < fixed[at - 1].end);
  if (index > 0) scope.report(fixed[index].at, `these slices overlap at bit ${fixed[index].low}`);
}
