// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Arithmetic on the host's floating point, rounding to nearest, for spec/platform/fast/float.asl.
// A function answers only when the operation raises no exception, except that it may be inexact if
// `mayRound`. Otherwise it declines.
//
// Singles are computed as doubles. For +, ×, ÷ and √, rounding twice then equals rounding once,
// because a double has more than twice a single's digits.

import { DECLINED32, DECLINED64, double, doubleBits, single, singleBits } from "./float-bits.js";

export function add32(op1: number, op2: number, mayRound: boolean): number {
  const a = single(op1);
  const b = single(op2);
  const sum = Math.fround(a + b);
  return mayRound || isExactSum(a, b, sum) ? singleBits(sum, true) : DECLINED32;
}

export function add64(op1: bigint, op2: bigint, mayRound: boolean): bigint {
  const a = double(op1);
  const b = double(op2);
  const sum = a + b;
  return mayRound || isExactSum(a, b, sum) ? doubleBits(sum, true) : DECLINED64;
}

export function subtract32(op1: number, op2: number, mayRound: boolean): number {
  return add32(op1, op2 ^ 0x80000000, mayRound);
}

export function subtract64(op1: bigint, op2: bigint, mayRound: boolean): bigint {
  const a = double(op1);
  const b = -double(op2);
  const sum = a + b;
  return mayRound || isExactSum(a, b, sum) ? doubleBits(sum, true) : DECLINED64;
}

export function multiply32(op1: number, op2: number, mayRound: boolean): number {
  const exact = single(op1) * single(op2);
  const product = Math.fround(exact);
  return mayRound || product === exact ? singleBits(product, exact === 0) : DECLINED32;
}

export function multiply64(op1: bigint, op2: bigint, mayRound: boolean): bigint {
  const a = double(op1);
  const b = double(op2);
  if (!mayRound && productError(a, b) !== 0) return DECLINED64;
  return doubleBits(a * b, a === 0 || b === 0);
}

export function divide32(op1: number, op2: number, mayRound: boolean): number {
  const a = single(op1);
  const b = single(op2);
  const quotient = Math.fround(a / b);
  return mayRound || quotient * b === a ? singleBits(quotient, a === 0) : DECLINED32;
}

export function divide64(op1: bigint, op2: bigint, mayRound: boolean): bigint {
  const a = double(op1);
  const b = double(op2);
  const quotient = a / b;
  return mayRound || isExactProduct(quotient, b, a) ? doubleBits(quotient, a === 0) : DECLINED64;
}

export function squareRoot32(op: number, mayRound: boolean): number {
  const a = single(op);
  const root = Math.fround(Math.sqrt(a));
  return mayRound || root * root === a ? singleBits(root, true) : DECLINED32;
}

export function squareRoot64(op: bigint, mayRound: boolean): bigint {
  const a = double(op);
  const root = Math.sqrt(a);
  return mayRound || isExactProduct(root, root, a) ? doubleBits(root, true) : DECLINED64;
}

export function multiplyAdd32(addend: number, op1: number, op2: number, mayRound: boolean): number {
  const c = single(addend);
  const product = single(op1) * single(op2);
  const sum = product + c;
  const result = Math.fround(sum);
  // The second rounding goes astray only if the first moved the sum onto a tie, which has 25 digits.
  if ((!mayRound || highDigits(sum) === sum) && !isExactSum(product, c, sum)) return DECLINED32;
  return mayRound || result === sum ? singleBits(result, sum === 0) : DECLINED32;
}

export function multiplyAdd64(addend: bigint, op1: bigint, op2: bigint, mayRound: boolean): bigint {
  return doubleBits(fusedMultiplyAdd(double(op1), double(op2), double(addend), mayRound), true);
}

/** The flags of a comparison. "Unordered" declines. */
export function order32(op1: number, op2: number): number {
  return order(single(op1), single(op2));
}

export function order64(op1: bigint, op2: bigint): number {
  return order(double(op1), double(op2));
}

function order(a: number, b: number): number {
  return a < b ? 0b1000 : a > b ? 0b0010 : a === b ? 0b0110 : 0b0011;
}

/** NaN declines. */
function fusedMultiplyAdd(a: number, b: number, c: number, mayRound: boolean): number {
  const product = a * b;
  const head = product + c;
  // Exactly, a × b + c = head + lostInSum + lostInProduct.
  const lostInSum = sumError(product, c, head);
  const lostInProduct = productError(a, b);
  const tail = lostInSum + lostInProduct;
  if (tail === 0) return head;
  // A rounded tail misleads only if it was moved onto a tie, which has very few digits.
  if ((!mayRound || highDigits(tail) === tail) && !isExactSum(lostInSum, lostInProduct, tail)) {
    return NaN;
  }
  const result = head + tail;
  return mayRound || isExactSum(head, tail, result) ? result : NaN;
}

/** Taking the larger operand back from a sum is always exact, so any error shows in one test. */
function isExactSum(a: number, b: number, sum: number): boolean {
  return sum - a === b && sum - b === a;
}

function isExactProduct(a: number, b: number, product: number): boolean {
  return a * b === product && productError(a, b) === 0;
}

/** Knuth's error-free sum. */
function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** Dekker's error-free product. It is not finite where the error is out of a double's range. */
function productError(a: number, b: number): number {
  const product = a * b;
  if (Math.abs(product) < 2 ** -960 && a !== 0 && b !== 0) return NaN;
  const highA = highDigits(a);
  const highB = highDigits(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/** Rounded to 26 digits, by Veltkamp's splitting. */
function highDigits(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}
