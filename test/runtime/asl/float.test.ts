import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DECLINED32, DECLINED64 } from "../../../runtime/asl/float-bits.js";
import * as float from "../../../runtime/asl/float.js";
import * as cast from "../../../runtime/asl/floatcast.js";

/** The oracle works on exact numbers, `digits × 2^power`. */
type Exact = { digits: bigint; power: number };

const formats = {
  32: { size: 32, fraction: 23, bias: 127, declined: BigInt(DECLINED32) },
  64: { size: 64, fraction: 52, bias: 1023, declined: DECLINED64 },
};
type Format = (typeof formats)[32];

const magnitude = (value: bigint) => (value < 0n ? -value : value);
const lengthOf = (value: bigint) => magnitude(value).toString(2).length;

/** `undefined` for all but zeros and normal numbers. */
function unpack({ size, fraction, bias }: Format, bits: bigint): Exact | undefined {
  const rest = BigInt.asUintN(size - 1, bits);
  const exponent = Number(rest >> BigInt(fraction));
  if (rest === 0n) return { digits: 0n, power: 0 };
  if (exponent === 0 || exponent > 2 * bias) return undefined;
  const digits = BigInt.asUintN(fraction, bits) + (1n << BigInt(fraction));
  return { digits: rest === bits ? digits : -digits, power: exponent - bias - fraction };
}

/** Rounds to nearest. `undefined` for a number that is tiny or overflows. */
function pack({ size, fraction, bias }: Format, { digits, power }: Exact) {
  const exponent = lengthOf(digits) - 1 + power + bias;
  const wide = magnitude(digits) << BigInt(fraction + 2);
  const dropped = BigInt(lengthOf(digits) + 1);
  const [kept, rest, half] = [wide >> dropped, wide % (1n << dropped), 1n << (dropped - 1n)];
  const up = rest > half || (rest === half && kept % 2n === 1n);
  const bits = (BigInt(exponent - 1) << BigInt(fraction)) + kept + (up ? 1n : 0n);
  if (exponent < 1 || bits >> BigInt(fraction) > 2 * bias) return undefined;
  return { bits: digits < 0n ? bits + (1n << BigInt(size - 1)) : bits, exact: rest === 0n };
}

function plus(a: Exact, b: Exact): Exact {
  const power = Math.min(a.power, b.power);
  const scaled = (each: Exact) => each.digits << BigInt(each.power - power);
  return { digits: scaled(a) + scaled(b), power };
}

const times = (a: Exact, b: Exact) => ({ digits: a.digits * b.digits, power: a.power + b.power });
const negated = ({ digits, power }: Exact) => ({ digits: -digits, power });

/** 200 more digits, the last of which says whether anything was left. */
function over(a: Exact, b: Exact): Exact {
  const wide = a.digits << 200n;
  const quotient = wide / b.digits;
  const left = wide % b.digits === 0n ? 0n : quotient < 0n ? -1n : 1n;
  return { digits: 2n * quotient + left, power: a.power - b.power - 201 };
}

function root({ digits, power }: Exact): Exact {
  const wide = digits << BigInt(200 + (power & 1));
  let low = 0n;
  for (let bit = 1n << 130n; bit > 0n; bit >>= 1n) if ((low + bit) ** 2n <= wide) low += bit;
  return { digits: 2n * low + (low * low === wide ? 0n : 1n), power: (power >> 1) - 101 };
}

/** Few set or clear bits, and exponents close together, make ties and cancellation common. */
function patterns({ size, fraction, bias }: Format) {
  const sparse = fc
    .array(fc.nat(fraction - 1), { maxLength: 2 })
    .map((places) => places.reduce((bits, place) => bits | (1n << BigInt(place)), 0n));
  const mask = (1n << BigInt(fraction)) - 1n;
  const digits = fc.oneof(
    sparse,
    sparse.map((bits) => bits ^ mask),
    fc.noBias(fc.bigInt(0n, mask)),
  );
  const near = (middle: number) => fc.integer({ min: middle - 2, max: middle + 2 });
  const edges = [2, 2 * bias - 1, bias >> 1, bias - fraction, bias + fraction, bias + 2 * fraction];
  const exponent = fc.oneof(
    { arbitrary: near(bias), weight: 8 },
    fc.nat(2 * bias),
    ...edges.map(near),
  );
  return fc
    .tuple(fc.bigInt(0n, 1n), exponent, digits)
    .map(
      ([sign, power, rest]) =>
        (sign << BigInt(size - 1)) | (BigInt(power) << BigInt(fraction)) | rest,
    );
}

const numRuns = 4000;

/** Every answer must be right, and a fair share of cases must be answered. */
function checkAgainstOracle(
  inputs: fc.Arbitrary<bigint[]>,
  format: Format,
  native: (operands: bigint[], mayRound: boolean) => number | bigint,
  oracle: (operands: bigint[]) => Exact | undefined,
) {
  let answered = 0;
  const property = fc.property(inputs, fc.boolean(), (operands, mayRound) => {
    const result = BigInt(native(operands, mayRound));
    if (result === format.declined) return true;
    answered++;
    const exact = oracle(operands);
    if (!exact) return false;
    if (exact.digits === 0n) return BigInt.asUintN(format.size - 1, result) === 0n;
    const rounded = pack(format, exact);
    return rounded?.bits === result && (mayRound || rounded.exact);
  });
  fc.assert(property, { seed: 1, numRuns });
  expect(answered).toBeGreaterThan(numRuns / 8);
}

const operations: [string, number, (...operands: Exact[]) => Exact][] = [
  ["add", 2, plus],
  ["subtract", 2, (a, b) => plus(a, negated(b))],
  ["multiply", 2, times],
  ["divide", 2, over],
  ["squareRoot", 1, root],
  ["multiplyAdd", 3, (c, a, b) => plus(times(a, b), c)],
];

describe.each([formats[32], formats[64]])("native arithmetic on $size bits", (format) => {
  it.each(operations)("%s answers as exact arithmetic rounds", (name, arity, oracle) => {
    const native = (float as Record<string, (...args: never[]) => number | bigint>)[
      name + format.size
    ];
    checkAgainstOracle(
      fc.array(patterns(format), { minLength: arity, maxLength: arity }),
      format,
      (operands, mayRound) =>
        native(
          ...([
            ...operands.map((bits) => (format.size === 32 ? Number(bits) : bits)),
            mayRound,
          ] as never[]),
        ),
      (operands) => {
        const values = operands.map((bits) => unpack(format, bits));
        const isZeroOverInfinity = name === "divide" && values[0]?.digits === 0n;
        if (isZeroOverInfinity) return values[0];
        return values.every((value) => value !== undefined) ? oracle(...values) : undefined;
      },
    );
  });
});

describe("fused multiply-add", () => {
  it("does not round twice", () => {
    // (1 + 2^-12)² is a tie between two singles, which the addend 2^-100 breaks upwards.
    expect([0x3f801001, DECLINED32]).toContain(
      float.multiplyAdd32(0x0d800000, 0x3f800800, 0x3f800800, true),
    );
    // Likewise (1 + 2^-26)(1 + 2^-27) and 2^-200.
    expect([0x3ff0000006000001n, DECLINED64]).toContain(
      float.multiplyAdd64(0x3370000000000000n, 0x3ff0000004000000n, 0x3ff0000002000000n, true),
    );
  });

  it("gives a zero its sign", () => {
    const [one, minusZero] = [0x3ff0000000000000n, 0x8000000000000000n];
    expect(float.multiplyAdd64(minusZero, minusZero, one, false)).toBe(minusZero);
    expect(float.multiplyAdd64(0n, minusZero, one, false)).toBe(0n);
    expect(float.multiplyAdd64(one | minusZero, one, one, false)).toBe(0n);
  });
});

describe("native conversions", () => {
  it("narrow answers as exact arithmetic rounds", () => {
    checkAgainstOracle(
      fc.tuple(patterns(formats[64])),
      formats[32],
      ([bits], mayRound) => cast.narrow(bits, mayRound),
      ([bits]) => unpack(formats[64], bits),
    );
  });

  it("fromFixed64 answers as exact arithmetic rounds", () => {
    checkAgainstOracle(
      fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 64n)),
      formats[64],
      ([bits, scale], mayRound) => cast.fromFixed64(bits, Number(scale), false, mayRound),
      ([bits, scale]) => ({ digits: BigInt.asIntN(64, bits), power: -Number(scale) }),
    );
  });

  const bitsOf = (value: number) => new BigUint64Array(Float64Array.of(value).buffer)[0];

  it.each([
    ["TIEEVEN", [-2, -0, 0, 2, 2, 3]],
    ["TIEAWAY", [-3, -1, 0, 2, 3, 3]],
    ["ZERO", [-2, -0, 0, 1, 2, 2]],
    ["POSINF", [-2, -0, 1, 2, 3, 3]],
    ["NEGINF", [-3, -1, 0, 1, 2, 2]],
  ])("rounds to an integer as %s", (mode, expected) => {
    const values = [-2.5, -0.5, 0.49999999999999994, 1.5, 2.5, 2.75].map(bitsOf);
    const rounded = values.map((bits) => cast.roundToIntegral(bits, `FPRounding_${mode}`, true));
    expect(rounded).toEqual(expected.map(bitsOf));
  });

  it("declines an integer that does not fit, or an inexact one when not told that it may round", () => {
    const toInteger = (value: number, unsigned: boolean, mayRound = true) =>
      cast.toFixed32(bitsOf(value), 0, unsigned, "FPRounding_ZERO", mayRound);
    expect(toInteger(-(2 ** 31), false)).toBe(0x80000000);
    expect(toInteger(2 ** 32 - 0.5, true)).toBe(0xffffffff);
    expect([toInteger(2 ** 31, false), toInteger(-1, true), toInteger(0.5, true, false)]).toEqual(
      Array(3).fill(DECLINED32),
    );
  });
});
