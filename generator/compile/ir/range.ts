// Interval arithmetic. Every result holds all the values that the operation can give.
import { bitLength } from "../../../runtime/asl/bit-length.js";
import {
  divide as floorDivide,
  max as greater,
  min as lesser,
} from "../../../runtime/asl/integers.js";

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

// Bounds past LIMIT snap to INFINITE, which is so much larger that sums and products stay past it.
const LIMIT_BITS = 300n;
const LIMIT = 1n << LIMIT_BITS;
const INFINITE = LIMIT * LIMIT * 4n;

export const UNBOUNDED: Range = { min: -INFINITE, max: INFINITE };

export function between(min: bigint, max: bigint): Range {
  return {
    min: min < -LIMIT ? -INFINITE : min > LIMIT ? LIMIT : min,
    max: max > LIMIT ? INFINITE : max < -LIMIT ? -LIMIT : max,
  };
}

const spanning = (values: bigint[]): Range =>
  between(values.reduce(lesser), values.reduce(greater));
const twoTo = (bits: bigint): bigint => (bits > LIMIT_BITS ? INFINITE : 1n << greater(bits, 0n));

export const unsignedBits = (bits: bigint): Range => between(0n, twoTo(bits) - 1n);
export const signedBits = (bits: bigint): Range =>
  between(-twoTo(bits - 1n), twoTo(bits - 1n) - 1n);

export const UINT32 = unsignedBits(32n);
export const INT32 = signedBits(32n);
export const UINT64 = unsignedBits(64n);
export const INT64 = signedBits(64n);
/** One bit short of what a double holds, so that the sum of two such numbers is exact too. */
export const SAFE = between(-(1n << 52n), 1n << 52n);

export const within = (a: Range, b: Range): boolean => a.min >= b.min && a.max <= b.max;
export const includes = (a: Range, value: bigint): boolean => a.min <= value && value <= a.max;
export const isBounded = (a: Range): boolean => a.min > -LIMIT && a.max < LIMIT;

export const magnitude = (a: Range): bigint => greater(-a.min, a.max);

export function union(a: Range, b: Range): Range {
  return { min: lesser(a.min, b.min), max: greater(a.max, b.max) };
}

/** Empty (`min > max`) where the two have nothing in common. */
export function intersection(a: Range, b: Range): Range {
  return { min: greater(a.min, b.min), max: lesser(a.max, b.max) };
}

export const add = (a: Range, b: Range): Range => between(a.min + b.min, a.max + b.max);
export const subtract = (a: Range, b: Range): Range => between(a.min - b.max, a.max - b.min);

export function multiply(a: Range, b: Range): Range {
  if (a.min >= 0n && b.min >= 0n) return between(a.min * b.min, a.max * b.max);
  return spanning([a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max]);
}

export function divide(a: Range, b: Range): Range {
  if (b.min < 0n) return between(-magnitude(a), magnitude(a));
  const least = greater(b.min, 1n);
  const most = greater(b.max, 1n);
  return between(
    a.min === -INFINITE ? a.min : floorDivide(a.min, a.min < 0n ? least : most),
    a.max === INFINITE ? a.max : floorDivide(a.max, a.max < 0n ? most : least),
  );
}

export function modulo(a: Range, b: Range): Range {
  if (b.min < 0n) return between(-magnitude(b), magnitude(b));
  const largest = greater(b.max - 1n, 0n);
  return between(0n, a.min >= 0n ? lesser(a.max, largest) : largest);
}

/** A negative amount shifts the other way. */
export function shiftLeft(a: Range, amount: Range): Range {
  const factors = between(amount.min < 0n ? 0n : twoTo(amount.min), twoTo(amount.max));
  return multiply(a, factors);
}

export function shiftRight(a: Range, amount: Range): Range {
  if (amount.min < 0n) return shiftLeft(a, between(-amount.max, -amount.min));
  return divide(a, between(twoTo(amount.min), twoTo(amount.max)));
}

export function and(a: Range, b: Range): Range {
  if (a.min >= 0n) return between(0n, b.min >= 0n ? lesser(a.max, b.max) : a.max);
  return b.min >= 0n ? between(0n, b.max) : anyBitwise(a, b);
}

export function anyBitwise(a: Range, b: Range): Range {
  const both = union(a, b);
  const bits = BigInt(bitLength(greater(both.max, -both.min - 1n)));
  return both.min >= 0n ? unsignedBits(bits) : signedBits(bits + 1n);
}

export const minimum = (a: Range, b: Range): Range =>
  between(lesser(a.min, b.min), lesser(a.max, b.max));
export const maximum = (a: Range, b: Range): Range =>
  between(greater(a.min, b.min), greater(a.max, b.max));
