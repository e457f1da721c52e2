// Expected values come from plain bigint arithmetic.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as bits from "../../../runtime/asl/bits.js";
import * as integers from "../../../runtime/asl/integers.js";
import * as real from "../../../runtime/asl/real.js";

const seeded = { seed: 1, numRuns: 500 };
const edges = [
  0n,
  1n,
  2n ** 31n,
  2n ** 32n - 1n,
  2n ** 32n,
  2n ** 63n - 1n,
  2n ** 63n,
  2n ** 64n - 1n,
];
const long = fc.oneof(fc.constantFrom(...edges), fc.bigInt(0n, 2n ** 64n - 1n));
const wide = fc.bigInt(-(2n ** 200n), 2n ** 200n);
const unsigned = (value: bigint) => BigInt.asUintN(64, value);
const signed = (value: bigint) => BigInt.asIntN(64, value);
const digits = (value: bigint) => [...value.toString(2)].reverse();

function always<Args extends [unknown, ...unknown[]]>(
  name: string,
  inputs: { [Key in keyof Args]: fc.Arbitrary<Args[Key]> },
  check: (...args: Args) => void,
) {
  test(name, () => fc.assert(fc.property(...inputs, check), seeded));
}

describe("64-bit values", () => {
  always("split into halves and join again", [long], (value) => {
    expect([bits.high32(value), bits.low32(value)]).toEqual([
      Number(value >> 32n),
      Number(value % 2n ** 32n),
    ]);
    expect(bits.join64(bits.high32(value), bits.low32(value))).toBe(value);
    expect(bits.join64(bits.high32(value) | 0, bits.low32(value) | 0)).toBe(value);
  });

  always("hold any safe integer", [fc.maxSafeInteger()], (value) => {
    expect(bits.toLong(value)).toBe(unsigned(BigInt(value)));
    expect(bits.fromLong(BigInt(value))).toBe(value);
  });

  always("shift by any amount", [long, fc.integer({ min: 0, max: 130 })], (value, amount) => {
    const by = BigInt(amount);
    expect(bits.shiftLeft64(value, amount)).toBe(unsigned(value << by));
    expect(bits.shiftRight64(value, amount)).toBe(value >> by);
    expect(bits.shiftRightSigned64(value, amount)).toBe(signed(value) >> by);
    const low = value % 2n ** 32n;
    expect(bits.shiftLeft32(Number(low), amount)).toBe(Number(BigInt.asIntN(32, low << by)));
    expect(bits.shiftRight32(Number(low), amount)).toBe(Number(low >> by));
  });

  always("give the top of their product", [long, long], (a, b) => {
    expect(bits.multiplyHigh64(a, b)).toBe((a * b) >> 64n);
    expect(bits.multiplyHighSigned64(a, b)).toBe((signed(a) * signed(b)) >> 64n);
    expect(bits.multiplyHighSigned64(signed(a), signed(b))).toBe((signed(a) * signed(b)) >> 64n);
  });

  always("keep their order", [long, long], (a, b) => {
    expect(bits.unsignedOrder(a) < bits.unsignedOrder(b)).toBe(a < b);
    expect([bits.equal64(a, b), bits.equal64(a, signed(a)), bits.isZero64(a)]).toEqual([
      a === b,
      true,
      a === 0n,
    ]);
  });

  always("have their bits counted and found", [long], (value) => {
    expect(bits.bitCount64(value)).toBe(digits(value).filter((digit) => digit === "1").length);
    expect(bits.highestSetBit64(value)).toBe(digits(value).lastIndexOf("1"));
    expect(bits.lowestSetBit64(value, -1)).toBe(digits(value).indexOf("1"));
  });
});

describe("unbounded integers", () => {
  always("divide towards minus infinity", [wide, wide.filter((b) => b !== 0n)], (a, b) => {
    const rest = integers.modulo(a, b);
    expect(integers.divide(a, b) * b + rest).toBe(a);
    expect(b > 0n ? 0n <= rest && rest < b : b < rest && rest <= 0n).toBe(true);
  });

  always("have their bits found, and their roots", [fc.bigInt(0n, 2n ** 300n)], (value) => {
    expect(integers.highestSetBit(value)).toBe(digits(value).lastIndexOf("1"));
    expect(integers.lowestSetBit(value, -1)).toBe(digits(value).indexOf("1"));
    const root = integers.squareRoot(value);
    expect(root ** 2n <= value && value < (root + 1n) ** 2n).toBe(true);
  });

  test("refuse to divide by zero, as numbers too", () => {
    expect(() => integers.divide(1n, 0n)).toThrow(RangeError);
    expect(() => integers.divideNumber(1, 0)).toThrow(RangeError);
    expect(integers.divideNumber(-7, 2)).toBe(-4);
  });
});

describe("reals", () => {
  const fraction = fc.tuple(wide, fc.bigInt(1n, 2n ** 70n), fc.integer({ min: -400, max: 400 }));
  type Fraction = [numerator: bigint, denominator: bigint, exponent: number];
  const realOf = ([numerator, denominator, exponent]: Fraction) => ({
    numerator,
    denominator,
    exponent,
  });
  const ratio = ({ numerator, denominator, exponent }: real.Real) =>
    exponent < 0
      ? [numerator, denominator << BigInt(-exponent)]
      : [numerator << BigInt(exponent), denominator];
  const expectRatio = (value: real.Real, top: bigint, bottom: bigint) =>
    expect(ratio(value)[0] * bottom).toBe(top * ratio(value)[1]);

  always("add, multiply, divide and compare exactly", [fraction, fraction], (first, second) => {
    const [x, y] = [realOf(first), realOf(second)];
    const [[a, b], [c, d]] = [ratio(x), ratio(y)];
    expectRatio(real.addReals(x, y), a * d + c * b, b * d);
    expectRatio(real.subtractReals(x, y), a * d - c * b, b * d);
    expectRatio(real.multiplyReals(x, y), a * c, b * d);
    if (c !== 0n) expectRatio(real.divideReals(x, y), a * d, b * c);
    expect(real.compareReals(x, y)).toBe(a * d < c * b ? -1 : a * d > c * b ? 1 : 0);
  });

  always("round down, and give their binary exponent", [fraction], (parts) => {
    const [a, b] = ratio(realOf(parts));
    const whole = real.roundDown(realOf(parts));
    expect(whole * b <= a && a < (whole + 1n) * b).toBe(true);
    if (a <= 0n) return;
    const [top, bottom] = ratio(realOf([1n, 1n, real.floorLog2(realOf(parts))]));
    expect(top * b <= a * bottom && a * bottom < 2n * top * b).toBe(true);
  });

  test("are read from decimals, and have roots that are odd where inexact", () => {
    expectRatio(real.parseReal("0.1"), 1n, 10n);
    expectRatio(real.squareRootToOdd(real.parseReal("2.25"), 8), 3n, 2n);
    // √2 is 1.01101… in binary.
    expectRatio(real.squareRootToOdd(real.realOf(2n), 5), 0b10111n, 16n);
  });

  test.each([1n, -1n])("refuse a product with too many digits, of sign %d", (sign) => {
    const long = (1n << (1n << 21n)) + 1n;
    const [a, b] = [real.realOf(long), real.realOf(sign * long)];
    expect(() => void real.multiplyReals(a, b)).toThrow("too many digits");
  });
});
