// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Unbounded integers as the pseudocode has them: division rounds towards minus infinity.
import { PseudocodeError } from "./limits.js";

const POWERS = Float64Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

/** For scaling safe integers, where no exponent past 64 can make a difference. */
export function powerOfTwo(exponent: number): number {
  return POWERS[Math.min(exponent, 64)];
}

export function divide(a: bigint, b: bigint): bigint {
  if (b === 0n) throw new PseudocodeError("division by zero");
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export function modulo(a: bigint, b: bigint): bigint {
  return a - b * divide(a, b);
}

export function divideNumber(a: number, b: number): number {
  if (b === 0) throw new PseudocodeError("division by zero");
  return Math.floor(a / b);
}

export function moduloNumber(a: number, b: number): number {
  return ((a % b) + b) % b;
}

export function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) throw new PseudocodeError("an integer's exponent cannot be negative");
  // JavaScript refuses a huge exponent whatever the base.
  return base ** (base >= -1n && base <= 1n && exponent > 2n ? 2n + (exponent & 1n) : exponent);
}

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

// The rest take values that are not negative.

export function highestSetBit(value: bigint): number {
  const digits = value.toString(16);
  return digits.length * 4 + 27 - Math.clz32(parseInt(digits[0], 16));
}

export function lowestSetBit(value: bigint, ifZero: number): number {
  return value === 0n ? ifZero : highestSetBit(value & -value);
}

export function bitCount(value: bigint): number {
  return value.toString(2).replaceAll("0", "").length;
}

/**
 * Whole copies, and zeros above them. Releases assume that a vector is a power of two long, and this
 * gives what the architecture had for the other lengths.
 */
export function replicate(part: bigint, partWidth: number, width: number): bigint {
  let result = 0n;
  for (let low = 0; low < width - (width % partWidth); low += partWidth)
    result |= part << BigInt(low);
  return result;
}

export function squareRoot(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt((highestSetBit(value) >> 1) + 1);
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
