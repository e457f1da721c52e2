// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Exact rationals. The power of two is kept apart, because floating-point pseudocode scales by
// huge ones (an infinity is 2^1000000) and nearly all of its denominators are then 1.
import { divide, highestSetBit, squareRoot } from "./integers.js";
import { isModest, powerFits, PseudocodeError } from "./limits.js";

/** numerator / denominator × 2^exponent, with a positive denominator. */
export interface Real {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponent: number;
}

const LARGE = 1n << 512n;
const MAX_EXPONENT = 2 ** 24;
const TOO_LONG = "a real number has too many digits";

export function lowestTerms(numerator: bigint, denominator: bigint): [bigint, bigint] {
  let [divisor, rest] = [denominator, magnitude(numerator) % denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [numerator / divisor, denominator / divisor];
}

/** Reducing takes the square of the length, so it is done only between these sizes. */
const TOO_LARGE_TO_REDUCE = 1n << 16384n;

function real(numerator: bigint, denominator: bigint, exponent: number): Real {
  if (denominator > LARGE) {
    if (denominator < TOO_LARGE_TO_REDUCE)
      [numerator, denominator] = lowestTerms(numerator, denominator);
    else if (!isModest(denominator)) throw new PseudocodeError(TOO_LONG);
  }
  return { numerator, denominator, exponent: numerator === 0n ? 0 : exponent };
}

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
const sign = (value: bigint): number => (value < 0n ? -1 : value > 0n ? 1 : 0);

export function realOf(value: bigint): Real {
  return real(value, 1n, 0);
}

/** Decimal digits with a point. */
export function parseReal(digits: string): Real {
  const [whole, fraction = ""] = digits.split(".");
  let numerator = BigInt(whole + fraction);
  let denominator = 5n ** BigInt(fraction.length);
  let exponent = -fraction.length;
  for (; denominator > 1n && numerator % 5n === 0n; denominator /= 5n) numerator /= 5n;
  for (; numerator !== 0n && numerator % 2n === 0n; numerator /= 2n) exponent++;
  return real(numerator, denominator, exponent);
}

export function negateReal(a: Real): Real {
  return real(-a.numerator, a.denominator, a.exponent);
}

export function addReals(a: Real, b: Real): Real {
  if (a.numerator === 0n) return b;
  if (b.numerator === 0n) return a;
  const exponent = Math.min(a.exponent, b.exponent);
  const left = a.numerator << BigInt(a.exponent - exponent);
  const right = b.numerator << BigInt(b.exponent - exponent);
  if (a.denominator === b.denominator) return real(left + right, a.denominator, exponent);
  return real(
    left * b.denominator + right * a.denominator,
    a.denominator * b.denominator,
    exponent,
  );
}

export function subtractReals(a: Real, b: Real): Real {
  return addReals(a, negateReal(b));
}

function product(numerator: bigint, denominator: bigint, exponent: number): Real {
  const isTooLong =
    (magnitude(numerator) > LARGE && !isModest(numerator)) || Math.abs(exponent) > MAX_EXPONENT;
  if (isTooLong) throw new PseudocodeError(TOO_LONG);
  return real(numerator, denominator, exponent);
}

export function multiplyReals(a: Real, b: Real): Real {
  return product(a.numerator * b.numerator, a.denominator * b.denominator, a.exponent + b.exponent);
}

function reciprocal(a: Real): Real {
  if (a.numerator === 0n) throw new PseudocodeError("division by zero");
  return real(
    a.numerator < 0n ? -a.denominator : a.denominator,
    magnitude(a.numerator),
    -a.exponent,
  );
}

export function divideReals(a: Real, b: Real): Real {
  return multiplyReals(a, reciprocal(b));
}

export function powerOfReal(base: Real, exponent: number): Real {
  if (base.numerator === 1n && base.denominator === 1n)
    return product(1n, 1n, base.exponent * exponent);
  if (exponent < 0) return reciprocal(powerOfReal(base, -exponent));
  const times = BigInt(exponent);
  if (!powerFits(base.numerator, times) || !powerFits(base.denominator, times))
    throw new PseudocodeError(TOO_LONG);
  return product(base.numerator ** times, base.denominator ** times, base.exponent * exponent);
}

/** The exponent of the greatest power of two that is no more than the magnitude. */
export function floorLog2(a: Real): number {
  const numerator = magnitude(a.numerator);
  if (a.denominator === 1n) return highestSetBit(numerator) + a.exponent;
  const guess = highestSetBit(numerator) - highestSetBit(a.denominator);
  const reaches =
    guess >= 0
      ? numerator >= a.denominator << BigInt(guess)
      : numerator << BigInt(-guess) >= a.denominator;
  return guess + a.exponent - (reaches ? 0 : 1);
}

export function signOfReal(a: Real): number {
  return sign(a.numerator);
}

/** -1, 0 or 1. */
export function compareReals(a: Real, b: Real): number {
  const [left, right] = [sign(a.numerator), sign(b.numerator)];
  if (left !== right || left === 0) return Math.sign(left - right);
  // Far apart, subtracting would build a very long integer.
  const apart = Math.abs(a.exponent - b.exponent) > 256 ? floorLog2(a) - floorLog2(b) : 0;
  return apart !== 0 ? Math.sign(apart) * left : sign(subtractReals(a, b).numerator);
}

export function roundDown(a: Real): bigint {
  const scaled = a.numerator << BigInt(a.exponent);
  return a.denominator === 1n ? scaled : divide(scaled, a.denominator);
}

/** The root of a positive value to `bits` significant bits, the last of them set if it is inexact. */
export function squareRootToOdd(a: Real, bits: number): Real {
  const exponent = (floorLog2(a) >> 1) - (bits - 1);
  const scaled = real(a.numerator, a.denominator, a.exponent - 2 * exponent);
  const root = squareRoot(roundDown(scaled));
  const exact = compareReals(realOf(root * root), scaled) === 0;
  return real(exact ? root : root | 1n, 1n, exponent);
}
