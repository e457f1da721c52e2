// Integer operations. Each folds what it can, and works out the range and known bits of the rest.
import { bitLength } from "../../../runtime/asl/bit-length.js";
import { lowMask } from "../../../runtime/asl/bits.js";
import * as exact from "../../../runtime/asl/integers.js";
import { select } from "./conditions.js";
import type { Expr, IntegerOperator } from "./ir.js";
import {
  definitionOf,
  factsOf,
  integer,
  integerValue,
  node,
  ONE,
  same,
  smallValue,
  ZERO,
} from "./nodes.js";
import * as ranges from "./range.js";
import type { Range } from "./range.js";

/** Constants wider than this are left to run time, so that bad input cannot exhaust memory here. */
const MAX_FOLDED_BITS = 1n << 20n;

const lowestBit = (bits: number): number => (bits === 0 ? 32 : 31 - Math.clz32(bits & -bits));

/** How many of the lowest bits are known to be clear. */
export const trailingZeros = (a: Expr): number => lowestBit(~a.zeros);

function make(op: IntegerOperator, args: Expr[], range: Range, zeros = 0, ones = 0): Expr {
  if (ranges.within(range, ranges.UINT32)) {
    zeros |= ~lowMask(32 - Math.clz32(Number(range.max)));
    range = ranges.intersection(range, { min: BigInt(ones >>> 0), max: BigInt(~zeros >>> 0) });
  }
  // An empty range is on a path that never runs, so any value will do.
  if (range.min >= range.max) return integer(range.min);
  return node({ op }, factsOf("integer", range, zeros, ones), args);
}

const aligned = (a: Expr, b: Expr): number => lowMask(Math.min(trailingZeros(a), trailingZeros(b)));

function exponentOf(value: bigint | undefined): number | undefined {
  return value !== undefined && value > 0n && (value & (value - 1n)) === 0n
    ? bitLength(value) - 1
    : undefined;
}

export function add(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined) return y !== undefined ? integer(x + y) : add(b, a);
  if (y === 0n) return a;
  if (y !== undefined && (a.op === "add" || a.op === "subtract")) {
    const inner = integerValue(a.args[1]);
    if (inner !== undefined) return add(a.args[0], integer(a.op === "add" ? y + inner : y - inner));
  }
  const range = ranges.add(a.range, b.range);
  if (y !== undefined && y < 0n) return make("subtract", [a, integer(-y)], range, aligned(a, b));
  return make("add", [a, b], range, aligned(a, b));
}

export function subtract(a: Expr, b: Expr): Expr {
  const y = integerValue(b);
  if (y !== undefined) return add(a, integer(-y));
  if (same(a, b)) return ZERO;
  return make("subtract", [a, b], ranges.subtract(a.range, b.range), aligned(a, b));
}

export const negate = (a: Expr): Expr => subtract(ZERO, a);

export function multiply(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined) return y !== undefined ? integer(x * y) : multiply(b, a);
  if (y === 1n) return a;
  const zeros = lowMask(trailingZeros(a) + trailingZeros(b));
  return make("multiply", [a, b], ranges.multiply(a.range, b.range), zeros);
}

/** Where each term has the divisor as a factor. */
function exactQuotient(a: Expr, divisor: bigint): Expr | undefined {
  const value = integerValue(a);
  if (value !== undefined) return value % divisor === 0n ? integer(value / divisor) : undefined;
  if (a.op !== "multiply" && a.op !== "add") return undefined;
  const right = exactQuotient(a.args[1], divisor);
  if (a.op === "multiply") return right && multiply(a.args[0], right);
  const left = exactQuotient(a.args[0], divisor);
  return left && right && add(left, right);
}

export function divide(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined && y) return integer(exact.divide(x, y));
  const quotient = y ? exactQuotient(a, y) : undefined;
  if (quotient) return quotient;
  const exponent = exponentOf(y);
  if (exponent !== undefined) return shiftRight(a, integer(exponent));
  return make("divide", [a, b], ranges.divide(a.range, b.range));
}

export function modulo(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined && y) return integer(exact.modulo(x, y));
  if (a.range.min >= 0n && a.range.max < b.range.min) return a;
  const exponent = exponentOf(y);
  if (exponent !== undefined) return truncate(a, integer(exponent));
  return make("modulo", [a, b], ranges.modulo(a.range, b.range));
}

export function shiftLeft(a: Expr, amount: Expr): Expr {
  const [x, by] = [integerValue(a), integerValue(amount)];
  if (by === 0n || x === 0n) return a;
  if (by !== undefined && by < 0n) return shiftRight(a, integer(-by));
  if (x !== undefined && by !== undefined && by <= MAX_FOLDED_BITS) return integer(x << by);
  const earlier = a.op === "shiftLeft" ? integerValue(a.args[1]) : undefined;
  if (by !== undefined && earlier !== undefined) return shiftLeft(a.args[0], integer(earlier + by));
  const range = ranges.shiftLeft(a.range, amount.range);
  if (by === undefined || by >= 32n) {
    const zeros = amount.range.min < 0n ? 0 : lowMask(trailingZeros(a) + Number(amount.range.min));
    return make("shiftLeft", [a, amount], range, zeros);
  }
  const count = Number(by);
  return make(
    "shiftLeft",
    [a, amount],
    range,
    (a.zeros << count) | lowMask(count),
    a.ones << count,
  );
}

export function shiftRight(a: Expr, amount: Expr): Expr {
  const [x, by] = [integerValue(a), smallValue(amount)];
  if (by === 0 || x === 0n) return a;
  const range = ranges.shiftRight(a.range, amount.range);
  if (by === undefined) return make("shiftRight", [a, amount], range);
  if (by < 0) return shiftLeft(a, integer(-by));
  if (x !== undefined) return integer(x >> BigInt(by));
  const whole = definitionOf(a);
  const isLongProduct =
    whole.op === "multiply" &&
    [ranges.UINT64, ranges.INT64].some((size) => whole.args.every((factor) => fits(factor, size)));
  if (by === 64 && isLongProduct) return make("multiplyHigh", [...whole.args], range);
  const count = whole.args.length > 0 ? smallValue(whole.args[whole.args.length - 1]) : undefined;
  if (count !== undefined) {
    if (whole.op === "concat" && by >= count) return shiftRight(whole.args[0], integer(by - count));
    if (a.op === "shiftRight") return shiftRight(a.args[0], integer(by + count));
    if (a.op === "truncate" && by < count)
      return truncate(shiftRight(a.args[0], amount), integer(count - by));
  }
  return by < 32
    ? make("shiftRight", [a, amount], range, a.zeros >>> by, a.ones >>> by)
    : make("shiftRight", [a, amount], range);
}

export function and(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined) return y !== undefined ? integer(x & y) : and(b, a);
  const width = y === undefined ? undefined : exponentOf(y + 1n);
  if (width !== undefined) return truncate(a, integer(width));
  return make("and", [a, b], ranges.and(a.range, b.range), a.zeros | b.zeros, a.ones & b.ones);
}

export function or(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined) return y !== undefined ? integer(x | y) : or(b, a);
  if (y === 0n) return a;
  return make(
    "or",
    [a, b],
    ranges.anyBitwise(a.range, b.range),
    a.zeros & b.zeros,
    a.ones | b.ones,
  );
}

export function xor(a: Expr, b: Expr): Expr {
  const [x, y] = [integerValue(a), integerValue(b)];
  if (x !== undefined) return y !== undefined ? integer(x ^ y) : xor(b, a);
  if (y === 0n) return a;
  if (y !== undefined && a.op === "xor" && a.args[1].op === "constant")
    return xor(a.args[0], xor(a.args[1], b));
  const zeros = (a.zeros & b.zeros) | (a.ones & b.ones);
  const ones = (a.zeros & b.ones) | (a.ones & b.zeros);
  return make("xor", [a, b], ranges.anyBitwise(a.range, b.range), zeros, ones);
}

export function min(a: Expr, b: Expr): Expr {
  if (a.range.max <= b.range.min) return a;
  return b.range.max <= a.range.min ? b : make("min", [a, b], ranges.minimum(a.range, b.range));
}

export function max(a: Expr, b: Expr): Expr {
  if (a.range.min >= b.range.max) return a;
  return b.range.min >= a.range.max ? b : make("max", [a, b], ranges.maximum(a.range, b.range));
}

/** `width` set bits. */
export const ones = (width: Expr): Expr => subtract(shiftLeft(ONE, width), ONE);

/** An expression with the same low `bits` bits, without the steps that only shape higher ones. */
function lowBitsOf(a: Expr, bits: number): Expr {
  const whole = definitionOf(a);
  if (whole.op === "concat" && smallValue(whole.args[2])! >= bits)
    return lowBitsOf(whole.args[1], bits);
  const keepsThem = (a.op === "truncate" || a.op === "signed") && a.args[1].range.min >= bits;
  return keepsThem ? lowBitsOf(a.args[0], bits) : a;
}

function fits(a: Expr, range: Range): boolean {
  return ranges.isBounded(a.range) && ranges.within(a.range, range);
}

export function truncate(a: Expr, width: Expr): Expr {
  const [x, bits] = [integerValue(a), integerValue(width)];
  if (x !== undefined && bits !== undefined && bits >= 0n && bits <= MAX_FOLDED_BITS) {
    return integer(BigInt.asUintN(Number(bits), x));
  }
  if (fits(a, ranges.unsignedBits(width.range.min))) return a;
  const all = ranges.unsignedBits(width.range.max);
  const range = a.range.min >= 0n ? ranges.and(a.range, all) : all;
  if (bits === undefined) {
    return width.range.max <= 64n ? and(a, ones(width)) : make("truncate", [a, width], range);
  }
  const simpler = lowBitsOf(a, Number(bits));
  if (simpler !== a) return truncate(simpler, width);
  const mask = lowMask(Number(bits));
  return make("truncate", [a, width], range, a.zeros | ~mask, a.ones & mask);
}

export function signed(a: Expr, width: Expr): Expr {
  const [x, bits] = [integerValue(a), smallValue(width)];
  if (x !== undefined && bits !== undefined) return integer(BigInt.asIntN(bits, x));
  if (width.range.min > 0n && fits(a, ranges.signedBits(width.range.min))) return a;
  const simpler = bits === undefined ? a : lowBitsOf(a, bits);
  if (simpler !== a) return signed(simpler, width);
  const mask = lowMask(bits ?? 0);
  return make(
    "signed",
    [a, width],
    ranges.signedBits(width.range.max),
    a.zeros & mask,
    a.ones & mask,
  );
}

/** `high` above `low`, which is not negative and fits in `lowWidth` bits. */
export function concat(high: Expr, low: Expr, lowWidth: Expr): Expr {
  const shifted = shiftLeft(high, lowWidth);
  if (lowWidth.op !== "constant" || integerValue(high) === 0n) return or(shifted, low);
  if (integerValue(lowWidth) === 0n) return high;
  if (low === ZERO && high.op === "concat" && high.args[1] === ZERO)
    return concat(high.args[0], ZERO, add(high.args[2], lowWidth));
  if (shifted.op === "constant" && low.op === "constant") return or(shifted, low);
  if (
    high.op === "select" &&
    [high.args[1], high.args[2], low].every(({ op }) => op === "constant")
  ) {
    const [then, otherwise] = high.args.slice(1).map((arm) => concat(arm, low, lowWidth));
    return select(high.args[0], then, otherwise);
  }
  const range = ranges.add(shifted.range, low.range);
  const mask = lowMask(smallValue(lowWidth)!);
  return make(
    "concat",
    [high, low, lowWidth],
    range,
    shifted.zeros & (low.zeros | ~mask),
    shifted.ones | low.ones,
  );
}

export function bitsOf(a: Expr, low: Expr, width: Expr): Expr {
  const [start, count] = [smallValue(low), smallValue(width)];
  const whole = start === undefined || count === undefined ? a : lowBitsOf(a, start + count);
  return truncate(shiftRight(whole, low), width);
}

/** The most bits that a value that is not negative can need. */
function lengthBound(a: Expr): bigint {
  return ranges.isBounded(a.range) ? BigInt(bitLength(a.range.max)) : ranges.INT32.max;
}

export function bitCount(a: Expr): Expr {
  const x = integerValue(a);
  if (x !== undefined) return integer(exact.bitCount(x));
  return make("bitCount", [a], ranges.between(0n, lengthBound(a)));
}

export function highestSetBit(a: Expr): Expr {
  const x = integerValue(a);
  if (x !== undefined) return integer(bitLength(x) - 1);
  const least = a.range.min > 0n ? bitLength(a.range.min) : 0;
  return make("highestSetBit", [a], ranges.between(BigInt(least - 1), lengthBound(a) - 1n));
}

export function lowestSetBit(a: Expr, ifZero: Expr): Expr {
  const x = integerValue(a);
  if (x !== undefined) return x === 0n ? ifZero : integer(bitLength(x & -x) - 1);
  const least = BigInt(trailingZeros(a));
  const range =
    a.ones !== 0
      ? ranges.between(least, BigInt(lowestBit(a.ones)))
      : ranges.union(ranges.between(least, lengthBound(a)), ifZero.range);
  return make("lowestSetBit", [a, ifZero], range);
}
