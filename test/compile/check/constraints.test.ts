import fc from "fast-check";
import { expect, it } from "vitest";
import type { BinaryOperator } from "../../../generator/asl/ast.js";
import {
  applyToConstraints,
  constraintsOf,
  isSubset,
  possible,
} from "../../../generator/compile/check/types/constraints.js";
import { domainOf, includes } from "../../../generator/compile/check/types/domain.js";
import { apply, areEqual, constant, unknown } from "../../../generator/compile/check/types/term.js";

/** With JavaScript's numbers, apart from the checker's own arithmetic. */
const operations: Partial<Record<BinaryOperator, (a: number, b: number) => number | false>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  DIV: (a, b) => b > 0 && a % b === 0 && a / b,
  DIVRM: (a, b) => b > 0 && Math.floor(a / b),
  MOD: (a, b) => b > 0 && ((a % b) + b) % b,
  "<<": (a, b) => b >= 0 && a * 2 ** b,
  ">>": (a, b) => b >= 0 && Math.floor(a / 2 ** b),
  "^": (a, b) => b >= 0 && a ** b,
};

const small = fc.integer({ min: -9, max: 9 });
const interval = fc.tuple(small, small).map((ends) => ends.sort((a, b) => a - b));
const members = ([low, high]: number[]) =>
  Array.from({ length: high - low + 1 }, (_, at) => low + at);
const term = (value: number) => constant(BigInt(value));
const known = (intervals: number[][]) =>
  constraintsOf(intervals.map(([low, high]) => [term(low), term(high)]));
const intervals = fc.array(interval, { minLength: 1, maxLength: 3 });

it("gives constraints that hold every result", () => {
  const operator = fc.constantFrom(...(Object.keys(operations) as BinaryOperator[]));
  const check = (operator: BinaryOperator, left: number[][], right: number[][]) => {
    const results = left
      .flatMap(members)
      .flatMap((a) => right.flatMap(members).map((b) => operations[operator]!(a, b)));
    const wanted = results
      .filter((result) => result !== false)
      .map((result) => [BigInt(result), BigInt(result)] as const);
    const found = possible(applyToConstraints(operator, known(left), known(right)))!;
    expect(includes(found, domainOf(wanted))).toBe(true);
  };
  fc.assert(fc.property(operator, intervals, intervals, check), { seed: 1, numRuns: 500 });
});

it("calls one range a subset of another only where it is for every value of a parameter", () => {
  const line = fc.tuple(fc.integer({ min: -2, max: 2 }), small);
  let accepted = 0;
  const check = (values: number[], ...lines: number[][]) => {
    const n = unknown("N", () => [[BigInt(values[0]), BigInt(values[1])]]);
    const [a, b, c, d] = lines.map(([slope, offset]) =>
      apply("+", apply("*", term(slope), n), term(offset)),
    );
    if (!isSubset(constraintsOf([[a, b]]), constraintsOf([[c, d]]))) return;
    accepted++;
    for (const value of members(values)) {
      const [p, q, r, s] = lines.map(([slope, offset]) => slope * value + offset);
      expect(p > q || (r <= p && q <= s)).toBe(true);
    }
  };
  fc.assert(fc.property(interval, line, line, line, line, check), { seed: 2, numRuns: 1000 });
  expect(accepted).toBeGreaterThan(100);
});

it("finds that a product's factors cancel", () => {
  const [length, size] = ["VL", "esize"].map((name) => unknown(name, () => undefined));
  expect(areEqual(apply("*", apply("DIV", length, size), size), length)).toBe(true);
  expect(areEqual(apply("*", apply("DIVRM", length, size), size), length)).toBe(false);
});
