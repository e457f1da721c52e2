// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Conversions on the host's floating point, which answer or decline as those of float.ts do.
// Singles pass through `widen` and `narrow`.

import { DECLINED32, DECLINED64, double, doubleBits, single, singleBits } from "./float-bits.js";

export function widen(op: number): bigint {
  return doubleBits(single(op), true);
}

export function narrow(op: bigint, mayRound: boolean): number {
  const value = double(op);
  const rounded = Math.fround(value);
  return mayRound || rounded === value ? singleBits(rounded, value === 0) : DECLINED32;
}

export function roundToIntegral(op: bigint, rounding: string, mayRound: boolean): bigint {
  return doubleBits(integral(double(op), rounding, mayRound), true);
}

export function toFixed32(
  op: bigint,
  fractionBits: number,
  unsigned: boolean,
  rounding: string,
  mayRound: boolean,
): number {
  const value = integral(double(op) * powerOfTwo(fractionBits), rounding, mayRound);
  return fits(value, 2 ** 31, unsigned) ? value >>> 0 : DECLINED32;
}

export function toFixed64(
  op: bigint,
  fractionBits: number,
  unsigned: boolean,
  rounding: string,
  mayRound: boolean,
): bigint {
  const value = integral(double(op) * powerOfTwo(fractionBits), rounding, mayRound);
  return fits(value, 2 ** 63, unsigned) ? BigInt.asUintN(64, BigInt(value)) : DECLINED64;
}

export function fromFixed32(op: number, fractionBits: number, unsigned: boolean): bigint {
  return doubleBits((unsigned ? op : op | 0) / powerOfTwo(fractionBits), true);
}

export function fromFixed64(
  op: bigint,
  fractionBits: number,
  unsigned: boolean,
  mayRound: boolean,
): bigint {
  const exact = unsigned ? op : BigInt.asIntN(64, op);
  const value = Number(exact);
  if (!mayRound && !Number.isSafeInteger(value) && BigInt(value) !== exact) return DECLINED64;
  return doubleBits(value / powerOfTwo(fractionBits), true);
}

// Engines need not compute `**` exactly, and are slow at it.
const powersOfTwo = Float64Array.from({ length: 65 }, (_, power) => Number(1n << BigInt(power)));

function powerOfTwo(power: number): number {
  return powersOfTwo[power] ?? NaN;
}

function fits(value: number, half: number, unsigned: boolean): boolean {
  return unsigned ? value >= 0 && value < 2 * half : value >= -half && value < half;
}

/** NaN declines. A zero keeps the sign of `value`. */
function integral(value: number, rounding: string, mayRound: boolean): number {
  const whole = Math.trunc(value);
  if (whole === value) return value;
  if (!mayRound) return NaN;
  const fraction = Math.abs(value - whole);
  const away = whole + Math.sign(value);
  switch (rounding) {
    case "FPRounding_ZERO":
      return whole;
    case "FPRounding_NEGINF":
      return Math.floor(value);
    case "FPRounding_POSINF":
      return Math.ceil(value);
    case "FPRounding_TIEAWAY":
      return fraction >= 0.5 ? away : whole;
    case "FPRounding_TIEEVEN":
      return fraction > 0.5 || (fraction === 0.5 && whole % 2 !== 0) ? away : whole;
    default:
      return NaN;
  }
}
