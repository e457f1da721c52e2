// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The runtime's functions on reals and long integers, which the semantics call by name.
import * as exactIntegers from "../asl/integers.js";
import * as reals from "../asl/real.js";
import type { Real } from "../asl/real.js";
import * as integers from "./integers.js";
import { Unknown, type Integer } from "./integers.js";
import { NoBoundedForm } from "./terms.js";
import { Ratio, type Value } from "./trace.js";

const { add, less, multiply, subtract } = integers;

const FUNCTIONS = new Map<string, unknown>(Object.entries({ ...exactIntegers, ...reals }));

function ratioOf(value: Value): Ratio {
  if (value instanceof Ratio) return value;
  const { numerator, denominator, exponent } = value as Real;
  const scale = (part: bigint, by: number): bigint => part << BigInt(Math.max(by, 0));
  return new Ratio(scale(numerator, exponent), scale(denominator, -exponent));
}

function signOf(value: Integer): Integer {
  return subtract(less(0n, value), less(value, 0n));
}

function difference(a: Ratio, b: Ratio): Integer {
  return add(
    multiply(a.numerator, b.denominator),
    subtract(0n, multiply(b.numerator, a.denominator)),
  );
}

/** Older releases divide integers by way of reals. That much is done without knowing the values. */
function onUnknowns(name: string, [first, second]: readonly Value[]): Value {
  if (name === "realOf") return new Ratio(first as Integer, 1n);
  if (!(first instanceof Ratio || second instanceof Ratio)) throw new NoBoundedForm();
  const a = ratioOf(first);
  if (name === "negateReal") return new Ratio(subtract(0n, a.numerator), a.denominator);
  if (name === "roundDown") return integers.divide(a.numerator, a.denominator);
  if (name !== "divideReals" && name !== "compareReals") throw new NoBoundedForm();
  const b = ratioOf(second);
  return name === "divideReals"
    ? new Ratio(multiply(a.numerator, b.denominator), multiply(a.denominator, b.numerator))
    : multiply(signOf(difference(a, b)), multiply(signOf(a.denominator), signOf(b.denominator)));
}

/** `kinds` has a letter for each argument: `n` where the function takes a number. */
export function callNative(name: string, kinds: string, args: readonly Value[]): Value {
  if (args.some((arg) => arg instanceof Unknown || arg instanceof Ratio))
    return onUnknowns(name, args);
  const native = FUNCTIONS.get(name);
  if (typeof native !== "function") throw new NoBoundedForm();
  const result = native(...args.map((arg, index) => (kinds[index] === "n" ? Number(arg) : arg)));
  return typeof result === "number" || typeof result === "boolean" ? BigInt(result) : result;
}
