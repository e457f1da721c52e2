// Algebra on widths: `e * size + size - 1` down to `e * size` is `size` bits, whatever `e` is.
import { add, multiply, subtract, trailingZeros } from "./integers.js";
import type { Expr, Variable } from "./ir.js";
import { definitionOf, integer, ONE, same, smallValue, ZERO } from "./nodes.js";

interface Term {
  readonly coefficient: number;
  readonly factors: readonly Expr[];
}

const MAX_DEPTH = 12;

function sameFactors(a: readonly Expr[], b: readonly Expr[]): boolean {
  const count = (list: readonly Expr[], factor: Expr): number =>
    list.filter((other) => same(other, factor)).length;
  return a.length === b.length && a.every((factor) => count(a, factor) === count(b, factor));
}

function collect(terms: readonly Term[]): Term[] {
  const sum: Term[] = [];
  for (const term of terms) {
    const index = sum.findIndex((other) => sameFactors(other.factors, term.factors));
    if (index < 0) sum.push(term);
    else sum[index] = { ...term, coefficient: sum[index].coefficient + term.coefficient };
  }
  return sum.filter((term) => term.coefficient !== 0);
}

const scale = (terms: readonly Term[], by: number): Term[] =>
  terms.map((term) => ({ ...term, coefficient: term.coefficient * by }));

/** Which right shifts are taken for exact divisions. Among widths they all are. */
type Fractions = "none" | "proven" | "all";

function expand(expr: Expr, fractions: Fractions, depth = 0): Term[] {
  const whole = definitionOf(expr);
  const value = smallValue(whole);
  if (value !== undefined && Math.abs(value) < 2 ** 32)
    return [{ coefficient: value, factors: [] }];
  const operand = (index: number): Term[] => expand(whole.args[index], fractions, depth + 1);
  const shift = whole.args.length === 2 ? smallValue(whole.args[1]) : undefined;
  if (depth < MAX_DEPTH) {
    if (whole.op === "add") return collect([...operand(0), ...operand(1)]);
    if (whole.op === "subtract") return collect([...operand(0), ...scale(operand(1), -1)]);
    if (whole.op === "shiftLeft" && shift !== undefined && shift < 32)
      return scale(operand(0), 2 ** shift);
    if (whole.op === "shiftRight" && shift !== undefined && fractions !== "none") {
      if (fractions === "all" || trailingZeros(whole.args[0]) >= shift)
        return scale(operand(0), 2 ** -shift);
    }
    if (whole.op === "multiply") {
      const right = operand(1);
      const products = operand(0).flatMap((a) =>
        right.map((b) => ({
          coefficient: a.coefficient * b.coefficient,
          factors: [...a.factors, ...b.factors],
        })),
      );
      if (products.length <= 16) return collect(products);
    }
  }
  return [{ coefficient: 1, factors: [expr] }];
}

function difference(a: Expr, b: Expr, fractions: Fractions): Term[] {
  return collect([...expand(a, fractions), ...scale(expand(b, fractions), -1)]);
}

/** How many bits lie from `low` up to and including `high`. */
export function spanWidth(high: Expr, low: Expr): Expr {
  const plain = add(subtract(high, low), ONE);
  if (plain.op === "constant" || low.op === "constant") return plain;
  const terms = collect([...difference(high, low, "none"), { coefficient: 1, factors: [] }]);
  if (terms.length > 1 || !terms.every((term) => Number.isSafeInteger(term.coefficient)))
    return plain;
  return terms.length === 0
    ? ZERO
    : terms[0].factors.reduce(multiply, integer(terms[0].coefficient));
}

/** Whether two widths differ whatever the word and the vector length are. */
export function widthsDiffer(a: Expr, b: Expr): boolean {
  if (same(a, b)) return false;
  if (a.range.max < b.range.min || b.range.max < a.range.min) return true;
  let [least, most] = [0, 0];
  for (const { coefficient, factors } of difference(a, b, "all")) {
    const { range } = factors.reduce(multiply, ONE);
    const bounds = [Number(range.min) * coefficient, Number(range.max) * coefficient];
    least += Math.min(...bounds);
    most += Math.max(...bounds);
  }
  return least >= 1 || most <= -1;
}

/** The greatest value that the index of each `for` loop takes. */
export const loopBounds = new WeakMap<Variable, Expr>();

/** Proves such things as `e * 8 + 8 <= VL`, where `e` runs up to `VL DIV 8 - 1`. */
export function surelyAtMost(a: Expr, b: Expr): boolean {
  const atWorst = (term: Term): Term[] => {
    const [index, ...others] = term.factors;
    const bound = index?.op === "variable" && loopBounds.get(index.variable);
    return bound && others.length === 0 && term.coefficient < 0
      ? scale(expand(bound, "proven"), term.coefficient)
      : [term];
  };
  const terms = collect(difference(b, a, "proven").flatMap(atWorst));
  return terms.every(
    ({ coefficient, factors }) =>
      coefficient > 0 && coefficient < 2 ** 40 && factors.every(({ range }) => range.min >= 0n),
  );
}
