// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The pseudocode's unbounded integers as bit vectors. Each carries its range, and is just as wide
// as that needs, so no operation overflows.
import { bitLength } from "../asl/bit-length.js";
import {
  divide as floorDivide,
  modulo as floorModulo,
  max as greater,
  min as lesser,
} from "../asl/integers.js";
import * as bv from "./bit-vectors.js";
import { constant, maskOf, NoBoundedForm, type Term } from "./terms.js";

/** An integer that depends on the state. Its term is signed if `min` is negative. */
export class Unknown {
  constructor(
    readonly term: Term,
    readonly min: bigint,
    readonly max: bigint,
    readonly choice?: Choice,
  ) {}
}

/** How a value is one of a few constants, such as an element size that a register holds. */
interface Choice {
  readonly condition: Unknown;
  readonly then: Integer;
  readonly otherwise: Integer;
  readonly count: number;
}

const MOST_CHOICES = 4;

const choicesOf = (value: Integer): number =>
  typeof value === "bigint" ? 1 : (value.choice?.count ?? Infinity);

export type Integer = bigint | Unknown;

/** Twice the longest group of vectors. */
const WIDEST = 16384n;

export const least = (value: Integer): bigint => (typeof value === "bigint" ? value : value.min);
export const most = (value: Integer): bigint => (typeof value === "bigint" ? value : value.max);

export function widthFor(min: bigint, max: bigint): number {
  return min < 0n ? bitLength(greater(max, ~min)) + 1 : bitLength(max) || 1;
}

const ownWidth = (value: Integer): number =>
  typeof value === "bigint" ? widthFor(value, value) : value.term.width;

function commonWidth(a: Integer, b: Integer): number {
  if (least(a) < 0n || least(b) < 0n)
    return widthFor(lesser(least(a), least(b)), greater(most(a), most(b)));
  return Math.max(ownWidth(a), ownWidth(b));
}

/** The low bits of its two's complement. */
export function bitsOf(value: Integer, width: number): Term {
  if (typeof value === "bigint") return constant(value, width);
  const { term } = value;
  return value.min < 0n && width > term.width
    ? bv.signExtend(term, width)
    : bv.extract(term, 0, width);
}

export function unsigned(term: Term): Integer {
  if (term.op === "const") return term.value;
  const width = bv.significantBits(term);
  return new Unknown(bv.extract(term, 0, width), 0n, maskOf(width));
}

export function signed(term: Term): Integer {
  if (term.op === "const") return BigInt.asIntN(term.width, term.value);
  if (bv.significantBits(term) < term.width) return unsigned(term);
  const core = term.op === "sext" ? term.args[0] : term;
  return new Unknown(core, ~maskOf(core.width - 1), maskOf(core.width - 1));
}

/** `term` has the value exactly, or at least its low bits as far as the range needs. */
function ranging(term: Term, min: bigint, max: bigint): Integer {
  if (min === max) return min;
  const narrow = bv.extract(term, 0, widthFor(min, max));
  if (narrow.op !== "const") return new Unknown(narrow, min, max);
  return min < 0n ? signed(narrow) : narrow.value;
}

/** The same value, known from elsewhere to lie in this range wherever it matters. */
export function within(value: Integer, min: bigint, max: bigint): Integer {
  if (least(value) >= min && most(value) <= max) return value;
  const low = lesser(greater(least(value), min), max);
  const high = greater(lesser(most(value), max), min);
  return ranging(bitsOf(value, widthFor(low, high)), low, high);
}

function exactly(
  op: "add" | "sub" | "mul",
  a: Integer,
  b: Integer,
  min: bigint,
  max: bigint,
): Integer {
  const width = widthFor(min, max);
  return ranging(bv.arithmetic(op, bitsOf(a, width), bitsOf(b, width)), min, max);
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "bigint" && typeof b === "bigint") return a + b;
  if (a === 0n || b === 0n) return a === 0n ? b : a;
  return exactly("add", a, b, least(a) + least(b), most(a) + most(b));
}

/** The same as truncating the sum, without making the wider one first. */
export function wrappingAdd(a: Integer, b: Integer, width: number): Integer {
  const isWide = typeof a !== "bigint" && a.term.width >= width && width > 0;
  if (!isWide) return truncate(add(a, b), BigInt(width));
  return unsigned(bv.settled(bv.arithmetic("add", bitsOf(a, width), bitsOf(b, width))));
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof b === "bigint") return add(a, -b);
  return exactly("sub", a, b, least(a) - most(b), most(a) - least(b));
}

const isPowerOfTwo = (value: Integer): value is bigint =>
  typeof value === "bigint" && value > 0n && (value & (value - 1n)) === 0n;

const log2 = (power: bigint): bigint => BigInt(bitLength(power) - 1);

export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a === "bigint") return typeof b === "bigint" ? a * b : multiply(b, a);
  if (isPowerOfTwo(b)) return shiftLeft(a, log2(b));
  const corners = [a.min * least(b), a.min * most(b), a.max * least(b), a.max * most(b)];
  return exactly("mul", a, b, corners.reduce(lesser), corners.reduce(greater));
}

/** Dividing by zero gives some value. Pseudocode does that only on a path that is not taken. */
export function divide(a: Integer, b: Integer): Integer {
  if (b === 0n) return 0n;
  if (typeof a === "bigint" && typeof b === "bigint") return floorDivide(a, b);
  if (isPowerOfTwo(b)) return shiftRight(a, log2(b));
  if (least(a) >= 0n && least(b) >= 0n) {
    const width = commonWidth(a, b);
    const quotient = bv.shift("udiv", bitsOf(a, width), bitsOf(b, width));
    return ranging(quotient, 0n, most(a) / greater(least(b), 1n));
  }
  const { quotient, isRoundedUp } = signedDivision(a, b);
  return subtract(quotient, isRoundedUp);
}

export function modulo(a: Integer, b: Integer): Integer {
  if (b === 0n) return 0n;
  if (typeof a === "bigint" && typeof b === "bigint") return floorModulo(a, b);
  if (isPowerOfTwo(b)) return truncate(a, log2(b));
  if (least(a) >= 0n && least(b) >= 0n) {
    const width = commonWidth(a, b);
    const remainder = bv.shift("urem", bitsOf(a, width), bitsOf(b, width));
    return ranging(remainder, 0n, lesser(most(a), most(b) - 1n));
  }
  const { remainder, isRoundedUp } = signedDivision(a, b);
  const result = add(remainder, select(isRoundedUp, b, 0n));
  return within(result, lesser(least(b) + 1n, 0n), greater(most(b) - 1n, 0n));
}

/** SMT-LIB rounds towards zero, where the pseudocode rounds down. */
function signedDivision(
  a: Integer,
  b: Integer,
): Record<"quotient" | "remainder" | "isRoundedUp", Integer> {
  const width = commonWidth(a, b) + 1;
  const [left, right] = [bitsOf(a, width), bitsOf(b, width)];
  const remainder = signed(bv.shift("srem", left, right));
  const signsDiffer = logic("xor", less(a, 0n), less(b, 0n));
  return {
    quotient: signed(bv.shift("sdiv", left, right)),
    remainder,
    isRoundedUp: logic("and", signsDiffer, not(equal(remainder, 0n))),
  };
}

/** A negative amount shifts the other way, here and in `shiftRight`. */
export function shiftLeft(value: Integer, amount: Integer): Integer {
  if (value === 0n || amount === 0n) return value;
  if (typeof value === "bigint" && typeof amount === "bigint") return value << amount;
  if (least(amount) < 0n) return shiftEitherWay(value, amount, shiftLeft, shiftRight);
  if (most(amount) > WIDEST) throw new NoBoundedForm();
  const min = lesser(least(value) << least(amount), least(value) << most(amount));
  const max = greater(most(value) << least(amount), most(value) << most(amount));
  if (typeof amount === "bigint")
    return ranging(bv.concat([bv.zeros(Number(amount)), (value as Unknown).term]), min, max);
  const width = Math.max(widthFor(min, max), amount.term.width);
  return ranging(bv.shift("shl", bitsOf(value, width), bitsOf(amount, width)), min, max);
}

export function shiftRight(value: Integer, amount: Integer): Integer {
  if (value === 0n || amount === 0n) return value;
  if (typeof value === "bigint" && typeof amount === "bigint") return value >> amount;
  if (least(amount) < 0n) return shiftEitherWay(value, amount, shiftRight, shiftLeft);
  const min = lesser(least(value) >> least(amount), least(value) >> most(amount));
  const max = greater(most(value) >> least(amount), most(value) >> most(amount));
  if (min === max) return min;
  const own = ownWidth(value);
  if (typeof amount === "bigint") {
    const low = Math.min(Number(amount), own - 1);
    return ranging(bv.extract(bitsOf(value, own), low, own - low), min, max);
  }
  const width = Math.max(own, amount.term.width);
  const op = least(value) < 0n ? "ashr" : "lshr";
  return ranging(bv.shift(op, bitsOf(value, width), bitsOf(amount, width)), min, max);
}

type Binary = (a: Integer, b: Integer) => Integer;

function shiftEitherWay(value: Integer, amount: Integer, forward: Binary, back: Binary): Integer {
  const reversed = back(value, within(subtract(0n, amount), 0n, -least(amount)));
  if (most(amount) <= 0n) return reversed;
  return select(less(amount, 0n), reversed, forward(value, within(amount, 0n, most(amount))));
}

export function logic(op: "and" | "or" | "xor", a: Integer, b: Integer): Integer {
  if (typeof a === "bigint" && typeof b === "bigint")
    return op === "and" ? a & b : op === "or" ? a | b : a ^ b;
  const [aIsSigned, bIsSigned] = [least(a) < 0n, least(b) < 0n];
  if (op === "and" && !(aIsSigned && bIsSigned)) {
    const width = commonWidth(aIsSigned ? b : a, bIsSigned ? a : b);
    return unsigned(bv.logic(op, bitsOf(a, width), bitsOf(b, width)));
  }
  const width = commonWidth(a, b);
  const term = bv.logic(op, bitsOf(a, width), bitsOf(b, width));
  return aIsSigned || bIsSigned ? signed(term) : unsigned(term);
}

export function truncate(value: Integer, width: Integer): Integer {
  if (typeof width !== "bigint")
    return logic(
      "and",
      value,
      subtract(shiftLeft(1n, within(width, 0n, greater(width.max, 0n))), 1n),
    );
  if (width <= 0n) return 0n;
  const bits = Number(width);
  if (typeof value === "bigint")
    return value >= 0n && value <= maskOf(bits) ? value : value & maskOf(bits);
  if (value.min < 0n || value.term.width > bits) return unsigned(bitsOf(value, bits));
  return value;
}

/** The low `width` bits, as a signed number. */
export function signExtend(value: Integer, width: Integer): Integer {
  if (typeof width === "bigint") return width > 0n ? signed(bitsOf(value, Number(width))) : 0n;
  const sign = shiftLeft(1n, subtract(width, 1n));
  return subtract(logic("xor", truncate(value, width), sign), sign);
}

export function slice(value: Integer, low: Integer, width: Integer): Integer {
  if (
    typeof value === "bigint" ||
    typeof low !== "bigint" ||
    typeof width !== "bigint" ||
    value.min < 0n ||
    low < 0n ||
    width <= 0n
  )
    return truncate(shiftRight(value, within(low, 0n, greater(most(low), 0n))), width);
  return unsigned(bv.extract(value.term, Number(low), Number(width)));
}

/** `high` above `lowWidth` bits of `low`. */
export function concat(high: Integer, low: Integer, lowWidth: Integer): Integer {
  return logic("or", shiftLeft(high, lowWidth), truncate(low, lowWidth));
}

/** An unsigned value with some of its bits replaced. */
export function insert(value: Integer, low: Integer, width: Integer, part: Integer): Integer {
  if (typeof low === "bigint" && typeof width === "bigint") {
    if (width <= 0n || low < 0n) return value;
    const [start, end] = [Number(low), Number(low + width)];
    const whole = bitsOf(value, ownWidth(value));
    const below = start > 0 ? [bv.extract(whole, 0, start)] : [];
    const above = whole.width > end ? [bv.extract(whole, end, whole.width - end)] : [];
    return unsigned(bv.concat([...below, bitsOf(part, end - start), ...above]));
  }
  const place = within(low, 0n, greater(most(low), 0n));
  const kept = logic("and", value, logic("xor", shiftLeft(truncate(-1n, width), place), -1n));
  return logic("or", kept, shiftLeft(truncate(part, width), place));
}

export const not = (condition: Integer): Integer => logic("xor", condition, 1n);

export function equal(a: Integer, b: Integer): Integer {
  if (typeof a === "bigint" && typeof b === "bigint") return a === b ? 1n : 0n;
  if (most(a) < least(b) || most(b) < least(a)) return 0n;
  const width = commonWidth(a, b);
  return unsigned(bv.equal(bitsOf(a, width), bitsOf(b, width)));
}

export function less(a: Integer, b: Integer): Integer {
  if (most(a) < least(b)) return 1n;
  if (least(a) >= most(b)) return 0n;
  const width = commonWidth(a, b);
  const op = least(a) < 0n || least(b) < 0n ? "slt" : "ult";
  return unsigned(bv.ordered(op, bitsOf(a, width), bitsOf(b, width)));
}

export function select(condition: Integer, a: Integer, b: Integer): Integer {
  if (typeof condition === "bigint") return condition === 0n ? b : a;
  if (a === b) return a;
  const [min, max] = [lesser(least(a), least(b)), greater(most(a), most(b))];
  const width = widthFor(min, max);
  const result = ranging(bv.ite(condition.term, bitsOf(a, width), bitsOf(b, width)), min, max);
  const count = choicesOf(a) + choicesOf(b);
  if (typeof result === "bigint" || width === 1 || count > MOST_CHOICES) return result;
  return new Unknown(result.term, min, max, { condition, then: a, otherwise: b, count });
}

/** Applies a function to each constant that a value can be. */
export function forEachChoice(value: Integer, apply: (constant: Integer) => Integer): Integer {
  if (typeof value === "bigint" || !value.choice) return apply(value);
  const { condition, then, otherwise } = value.choice;
  return select(condition, forEachChoice(then, apply), forEachChoice(otherwise, apply));
}

export const minimum: Binary = (a, b) =>
  within(select(less(b, a), b, a), lesser(least(a), least(b)), lesser(most(a), most(b)));

export const maximum: Binary = (a, b) =>
  within(select(less(a, b), b, a), greater(least(a), least(b)), greater(most(a), most(b)));
