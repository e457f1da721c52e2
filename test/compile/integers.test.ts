// Random expressions, worked out with plain bigints, against what the compiler claims and emits.
import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, select } from "../../generator/compile/ir/conditions.js";
import * as ints from "../../generator/compile/ir/integers.js";
import type { Expr } from "../../generator/compile/ir/ir.js";
import { factsOf, integer, newVariable, reference } from "../../generator/compile/ir/nodes.js";
import * as ranges from "../../generator/compile/ir/range.js";
import {
  ExpressionCode,
  representationOf,
} from "../../generator/emit/common/code/expression-code.js";
import { LocalNames, ModuleScope } from "../../generator/emit/common/code/scope.js";
import * as bits from "../../runtime/asl/bits.js";
import * as integers from "../../runtime/asl/integers.js";

const inputRanges = [
  ...[1n, 6n, 32n, 40n, 64n, 100n].map(ranges.unsignedBits),
  ...[8n, 32n, 64n].map(ranges.signedBits),
];
const variables = inputRanges.map((range, index) =>
  newVariable(`v${index}`, factsOf("integer", range), false),
);
const inputs = fc.tuple(
  ...inputRanges.map(({ min, max }) =>
    fc.oneof(fc.constantFrom(min, max, 0n), fc.bigInt(min, max)),
  ),
);

interface Term {
  readonly expr: Expr;
  readonly value: (inputs: readonly bigint[]) => bigint;
}

const constant = (value: bigint): Term => ({ expr: integer(value), value: () => value });
const variable = (index: number): Term => ({
  expr: reference(variables[index]),
  value: (all) => all[index],
});
const apply = (
  build: (...args: Expr[]) => Expr,
  compute: (...args: bigint[]) => bigint,
  ...args: Term[]
): Term => ({
  expr: build(...args.map(({ expr }) => expr)),
  value: (all) => compute(...args.map(({ value }) => value(all))),
});

const floor = (a: bigint, b: bigint) => (a - (((a % b) + b) % b)) / b;
const low = (a: Term, width: Term) =>
  apply(ints.truncate, (x, n) => BigInt.asUintN(Number(n), x), a, width);
const positive = (a: Term, width: Term) =>
  apply(ints.add, (x, y) => x + y, low(a, width), constant(1n));
const amount = (a: Term, size: Term) =>
  size.value([]) % 2n === 0n ? size : low(a, constant(size.value([]) % 8n));
const binary = (value: bigint) => [...value.toString(2)].reverse();

const operations: ((a: Term, b: Term, size: Term) => Term)[] = [
  (a, b) => apply(ints.add, (x, y) => x + y, a, b),
  (a, b) => apply(ints.subtract, (x, y) => x - y, a, b),
  (a, b) => apply(ints.multiply, (x, y) => x * y, a, b),
  (a, b) => apply(ints.and, (x, y) => x & y, a, b),
  (a, b) => apply(ints.or, (x, y) => x | y, a, b),
  (a, b) => apply(ints.xor, (x, y) => x ^ y, a, b),
  (a, b) => apply(ints.min, (x, y) => (x < y ? x : y), a, b),
  (a, b) => apply(ints.max, (x, y) => (x > y ? x : y), a, b),
  (a, b, size) => apply(ints.divide, floor, a, positive(b, size)),
  (a, b, size) => apply(ints.modulo, (x, y) => x - y * floor(x, y), a, positive(b, size)),
  (a, b, size) => apply(ints.shiftLeft, (x, y) => x << y, a, amount(b, size)),
  (a, b, size) => apply(ints.shiftRight, (x, y) => x >> y, a, amount(b, size)),
  (a, b) =>
    apply(
      ints.shiftRight,
      (x) => x >> 64n,
      apply(ints.multiply, (x, y) => x * y, a, b),
      constant(64n),
    ),
  (a, b, size) => low(a, amount(b, size)),
  (a, _, size) => low(a, size),
  (a, _, size) => apply(ints.signed, (x, n) => BigInt.asIntN(Number(n), x), a, size),
  (a, b, size) =>
    apply(ints.concat, (x, y, n) => (x << n) | y, low(a, constant(32n)), low(b, size), size),
  (a, _, size) =>
    apply(
      ints.bitCount,
      (x) => BigInt(binary(x).filter((digit) => digit === "1").length),
      low(a, size),
    ),
  (a, _, size) =>
    apply(ints.highestSetBit, (x) => BigInt(binary(x).lastIndexOf("1")), low(a, size)),
  (a, _, size) =>
    apply(
      ints.lowestSetBit,
      (x, n) => (x === 0n ? n : BigInt(binary(x).indexOf("1"))),
      low(a, size),
      size,
    ),
  (a, b, size) =>
    apply(
      (x, y, z) => select(compare("less", x, y), z, y),
      (x, y, z) => (x < y ? z : y),
      a,
      b,
      size,
    ),
  (a, b, size) =>
    apply(
      (x, y, z) => select(compare("equal", x, y), z, integer(0)),
      (x, y, z) => (x === y ? z : 0n),
      a,
      b,
      size,
    ),
];

const leaf = fc.oneof(
  { weight: 4, arbitrary: fc.nat(variables.length - 1).map(variable) },
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(0n, 1n, -1n, 3n, 8n, 255n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 63n)
      .map(constant),
  },
);
const sizes = fc
  .constantFrom(1n, 2n, 5n, 7n, 8n, 16n, 31n, 32n, 33n, 52n, 63n, 64n, 70n)
  .map(constant);
const term = fc.memo((depth): fc.Arbitrary<Term> => {
  if (depth <= 1) return leaf;
  const operand = fc.oneof(leaf, term(), term());
  return fc
    .tuple(fc.constantFrom(...operations), operand, operand, sizes)
    .map(([operation, ...args]) => operation(...args));
});

const seeded = { seed: 1, numRuns: 6000 };
const someInputs = fc.array(inputs, { minLength: 4, maxLength: 4 });

test("a value lies in its range, and has its known bits", () => {
  const property = fc.property(term(4), someInputs, ({ expr, value }, cases) => {
    for (const result of cases.map(value)) {
      const word = Number(BigInt.asIntN(32, result));
      const isBounded = ranges.isBounded(expr.range);
      if (isBounded && !ranges.includes(expr.range, result)) return false;
      if ((word & expr.zeros) !== 0 || (~word & expr.ones) !== 0) return false;
    }
    return true;
  });
  fc.assert(property, seeded);
});

test.each([true, false])("emitted code gives the value (optimise: %s)", (optimise) => {
  const target = { optimise, hasProcessor: false };
  const runtime = { ...bits, ...integers };
  const property = fc.property(term(4), someInputs, ({ expr, value }, cases) => {
    const code = new ExpressionCode(new ModuleScope("", () => ""), new LocalNames([]), target).for(
      expr,
      expr,
    );
    const run = new Function(
      ...Object.keys(runtime),
      ...variables.map(({ name }) => name),
      `return ${code}`,
    );
    for (const values of cases) {
      const args = values.map((each, index) =>
        representationOf(variables[index].facts, target) === "number" ? Number(each) : each,
      );
      expect(BigInt(run(...Object.values(runtime), ...args)), code).toBe(value(values));
    }
  });
  fc.assert(property, { ...seeded, numRuns: optimise ? seeded.numRuns : 500 });
});
