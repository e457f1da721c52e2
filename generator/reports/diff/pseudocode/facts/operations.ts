// Operators and standard helpers, on what is known of their operands.

import type { BinaryOperator } from "../../../../asl/ast.js";
import { highestBit, matchesDigits } from "../../../../model/patterns.js";
import {
  anything,
  bits,
  greatestDivisor,
  integer,
  isExact,
  not,
  opaque,
  settled,
  sourceOf,
  truth,
  type Value,
} from "./values.js";

export function equal(a: Value, b: Value): Value {
  // A test of unlike things is an error, which must not pass for a branch that is never taken.
  if (a.width !== b.width || !a.isInteger !== !b.isInteger) return anything(sourceOf(opaque, a, b));
  const overlap = a.min <= b.max && b.min <= a.max;
  return truth(overlap && isExact(a) && isExact(b), overlap, sourceOf(a, b));
}

const less = (a: Value, b: Value): Value => truth(a.max < b.min, a.min < b.max, sourceOf(a, b));

function multiply(a: Value, b: Value): Value {
  // Zero times infinity is zero here.
  const corners = [a.min * b.min || 0, a.min * b.max || 0, a.max * b.min || 0, a.max * b.max || 0];
  return integer(Math.min(...corners), Math.max(...corners), sourceOf(a, b), a.step * b.step);
}

function divide(a: Value, b: Value): Value {
  const source = sourceOf(a, b);
  if (b.min <= 0) return integer(-Infinity, Infinity, source);
  if (!isExact(b)) return integer(Math.min(a.min, 0), Math.max(a.max, 0), source);
  const step = divides(b, a) ? a.step / b.min : 1;
  return integer(Math.floor(a.min / b.min), Math.floor(a.max / b.min), source, step);
}

function powerOfTwo(exponent: Value): Value {
  if (exponent.min < 0) return integer(-Infinity, Infinity, exponent);
  return integer(2 ** exponent.min, 2 ** exponent.max, exponent, 2 ** exponent.min);
}

export function divides(divisor: Value, dividend: Value): boolean {
  return isExact(divisor) && divisor.min > 0 && dividend.step % divisor.min === 0;
}

function onIntegers(operator: BinaryOperator, a: Value, b: Value): Value | undefined {
  const [source, step] = [sourceOf(a, b), greatestDivisor(a.step, b.step)];
  switch (operator) {
    case "+":
      return integer(a.min + b.min, a.max + b.max, source, step);
    case "-":
      return integer(a.min - b.max, a.max - b.min, source, step);
    case "*":
      return multiply(a, b);
    case "DIV":
    case "DIVRM":
      return divide(a, b);
    case "MOD":
      if (b.min <= 0) return undefined;
      if (!isExact(a) || !isExact(b)) return integer(0, b.max - 1, source);
      return onIntegers("-", a, multiply(divide(a, b), b));
    case "<<":
      return b.min < 0 ? undefined : multiply(a, powerOfTwo(b));
    case ">>":
      return divide(a, powerOfTwo(b));
    case "^":
      return isExact(a) && a.min === 2 ? powerOfTwo(b) : undefined;
    case "<":
      return less(a, b);
    case ">":
      return less(b, a);
    case "<=":
      return not(less(b, a));
    case ">=":
      return not(less(a, b));
    default:
      return undefined;
  }
}

export function concatenate(high: Value, low: Value): Value {
  const source = sourceOf(high, low);
  if (high.width === undefined || low.width === undefined) return anything(source);
  const [width, scale] = [high.width + low.width, 2 ** low.width];
  if (width > 32) return bits(width, source);
  return bits(width, source, high.min * scale + low.min, high.max * scale + low.max);
}

export function operate(operator: BinaryOperator, a: Value, b: Value): Value {
  if (operator === "==") return equal(a, b);
  if (operator === "!=") return not(equal(a, b));
  if (operator === "::") return concatenate(a, b);
  return (a.isInteger && b.isInteger && onIntegers(operator, a, b)) || anything(sourceOf(a, b));
}

/** `digits` may hold `x`. */
export function matchesMask(value: Value, digits: string): Value {
  if (!isExact(value) || value.width !== digits.length) return truth(false, true, value);
  const actual = value.min.toString(2).padStart(digits.length, "0");
  const matches = matchesDigits(actual, digits);
  return truth(matches, matches, settled);
}

/** Every vector length is a multiple of 128. */
const vectorLength = integer(128, 2048, opaque, 128);

const lengths = new Map([
  ...["CurrentVL", "CurrentSVL", "VL", "SVL"].map((name) => [name, vectorLength] as const),
  ["PL", integer(16, 256, opaque, 16)],
]);

export const isVectorLength = (name: string): boolean => lengths.has(name);

/** `undefined` for a function that is not one of the standard helpers followed here. */
export function standardHelper(name: string, args: readonly Value[]): Value | undefined {
  if (args.length === 0) return lengths.get(name);
  const [x] = args;
  if (args.length > 1) return undefined;
  if (name === "UInt")
    return x.width === undefined ? integer(0, Infinity, x) : integer(x.min, x.max, x);
  if (x.width === undefined) return undefined;
  const { width } = x;
  const counted = (count: () => number): Value =>
    isExact(x) ? integer(count(), count(), settled) : integer(-1, width, x);
  switch (name) {
    case "IsZero":
      return truth(x.max === 0, x.min === 0, x);
    case "BitCount":
      return counted(() => x.min.toString(2).replaceAll("0", "").length);
    case "HighestSetBit":
    case "HighestSetBitNZ":
      if (x.min === 0 && name !== "HighestSetBit") return integer(-1, width, x);
      if (x.max === Infinity) return integer(-1, width, x);
      return integer(highestBit(x.min), highestBit(x.max), x);
    case "LowestSetBit":
    case "LowestSetBitNZ":
      return x.min === 0 ? integer(0, width, x) : counted(() => highestBit(x.min & -x.min));
    default:
      return undefined;
  }
}
