// Every simplification must keep the value that plain bigint arithmetic gives.
import fc from "fast-check";
import { expect, it } from "vitest";
import { countBits, highestBit, lowestBit, replicate } from "../../../runtime/lift/counting.js";
import { valueOf } from "../../../runtime/lift/evaluator.js";
import { expressionOf } from "../../../runtime/lift/expressions.js";
import * as lifted from "../../../runtime/lift/integers.js";
import { startCounting, variable, type Term } from "../../../runtime/lift/terms.js";

const { asIntN, asUintN } = BigInt;
const floor = (a: bigint, b: bigint) => (a - (((a % b) + b) % b)) / b;
const cut = (value: bigint, width: bigint) => asUintN(Number(width), value);
const digits = (value: bigint) => cut(value, 24n).toString(2);
const low24 = (value) => lifted.truncate(value, 24n);
const small = (value) => lifted.signExtend(value, 4n);
const odd = (value) => lifted.logic("or", value, 1n);

/** Each takes three values and a constant from 1 to 40, on unknowns and on numbers. */
const operations = [
  [lifted.add, (a, b) => a + b],
  [lifted.subtract, (a, b) => a - b],
  [(a, b) => lifted.multiply(a, low24(b)), (a, b) => a * cut(b, 24n)],
  [(a, _, __, k) => lifted.multiply(a, k - 20n), (a, _, __, k) => a * (k - 20n)],
  [(a, b) => lifted.divide(a, odd(b)), (a, b) => floor(a, b | 1n)],
  [(a, b) => lifted.modulo(a, odd(b)), (a, b) => a - (b | 1n) * floor(a, b | 1n)],
  [(a, _, __, k) => lifted.divide(a, k), (a, _, __, k) => floor(a, k)],
  [(a, _, __, k) => lifted.modulo(a, k), (a, _, __, k) => a - k * floor(a, k)],
  [(a, b) => lifted.shiftLeft(a, small(b)), (a, b) => a << asIntN(4, b)],
  [(a, b) => lifted.shiftRight(a, lifted.truncate(b, 6n)), (a, b) => a >> cut(b, 6n)],
  [(a, _, __, k) => lifted.shiftLeft(a, k - 20n), (a, _, __, k) => a << (k - 20n)],
  [(a, b) => lifted.logic("and", a, b), (a, b) => a & b],
  [(a, b) => lifted.logic("or", a, b), (a, b) => a | b],
  [(a, b) => lifted.logic("xor", a, b), (a, b) => a ^ b],
  [(a, _, __, k) => lifted.truncate(a, k), (a, _, __, k) => cut(a, k)],
  [(a, b) => lifted.truncate(a, lifted.truncate(b, 4n)), (a, b) => cut(a, cut(b, 4n))],
  [(a, _, __, k) => lifted.signExtend(a, k), (a, _, __, k) => asIntN(Number(k), a)],
  [(a, _, __, k) => lifted.slice(a, k % 7n, k), (a, _, __, k) => cut(a >> (k % 7n), k)],
  [(a, b, _, k) => lifted.concat(a, b, k), (a, b, _, k) => (a << k) | cut(b, k)],
  [
    (a, b, c) => lifted.insert(low24(a), lifted.truncate(c, 5n), 3n, b),
    (a, b, c) => (cut(a, 24n) & ~(7n << cut(c, 5n))) | (cut(b, 3n) << cut(c, 5n)),
  ],
  [
    (a, b, _, k) => lifted.insert(low24(a), k, 8n, b),
    (a, b, _, k) => (cut(a, 24n) & ~(255n << k)) | (cut(b, 8n) << k),
  ],
  [lifted.equal, (a, b) => BigInt(a === b)],
  [lifted.less, (a, b) => BigInt(a < b)],
  [(a, b, c) => lifted.select(lifted.truncate(c, 1n), a, b), (a, b, c) => (c & 1n ? a : b)],
  [lifted.minimum, (a, b) => (a < b ? a : b)],
  [lifted.maximum, (a, b) => (a > b ? a : b)],
  [(a) => countBits(low24(a)), (a) => BigInt(digits(a).split("1").length - 1)],
  [(a) => highestBit(low24(a)), (a) => BigInt(digits(a).replace(/^0/, "").length - 1)],
  [
    (a) => lowestBit(low24(a), 24n),
    (a) => BigInt(cut(a, 24n) ? digits(a).match(/0*$/)![0].length : 24),
  ],
  [(a) => replicate(a, 3n, 9n), (a) => cut(a, 3n) * 73n],
];

function write(term: Term) {
  return term.op === "var"
    ? { op: term.op, name: term.name, width: term.width }
    : expressionOf(term, write);
}

const edges = [0n, 1n, -1n, 2n, 8n, 127n, 128n, 255n, -128n, 0xff00n, 0x7fffffffn, 0x80000000n];
const number = fc.oneof(fc.constantFrom(...edges), fc.bigInt(-(2n ** 33n), 2n ** 33n));
const pick = fc.nat(1000);

it("random programs give the same on unknowns as on numbers, within their ranges", () => {
  const step = fc.tuple(pick, pick, pick, pick, fc.bigInt(1n, 40n));
  const property = fc.property(
    fc.array(number, { minLength: 6, maxLength: 6 }),
    fc.array(step, { minLength: 1, maxLength: 9 }),
    (given, steps) => {
      startCounting();
      const inputs = {
        a: asUintN(8, given[0]),
        b: asUintN(8, given[1]),
        c: asUintN(32, given[2]),
        d: asUintN(1, given[3]),
      };
      const values = [
        [lifted.unsigned(variable("a", 8)), inputs.a],
        [lifted.signed(variable("b", 8)), asIntN(8, inputs.b)],
        [lifted.unsigned(variable("c", 32)), inputs.c],
        [lifted.unsigned(variable("d", 1)), inputs.d],
        [given[4], given[4]],
        [given[5], given[5]],
      ];
      for (const [which, ...rest] of steps) {
        const [onUnknowns, onNumbers] = operations[which % operations.length];
        // Half of the arguments are the latest result, so that programs grow deep.
        const args = rest
          .slice(0, 3)
          .map((at) => (at % 2 ? values.at(-1) : values[(at >> 1) % values.length]));
        const result = onUnknowns(...args.map(([value]) => value), rest[3]);
        const expected = onNumbers(...args.map(([, value]) => value), rest[3]);
        values.push([result, expected]);
        expect(lifted.least(result) <= expected && expected <= lifted.most(result)).toBe(true);
        if (typeof result === "bigint") continue;
        expect(result.term.width).toBe(lifted.widthFor(result.min, result.max));
        const bits = valueOf(write(result.term), (name) => inputs[name]);
        expect(bits).toBe(asUintN(result.term.width, expected));
      }
    },
  );
  fc.assert(property, { seed: 17, numRuns: Number(process.env.ASLGEN_CASES || 2000) });
});

it("gives a sum the least width that is exact", () => {
  const [a, b] = [lifted.unsigned(variable("a", 8)), lifted.unsigned(variable("b", 4))];
  const widths = [lifted.add(a, b), lifted.subtract(b, a), lifted.multiply(a, b), lifted.add(b, b)];
  expect(widths.map(({ term }) => term.width)).toEqual([9, 9, 12, 5]);
});
