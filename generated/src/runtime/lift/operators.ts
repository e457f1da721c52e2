// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What the operators give for known values, as SMT-LIB defines them.
import type { LiftedOperator } from "./form.js";

export type BinaryOperator = Exclude<LiftedOperator, "not" | "ite" | "concat" | "zext" | "sext">;

const { asIntN } = BigInt;
const truth = (holds: boolean): bigint => (holds ? 1n : 0n);

/** The arguments are unsigned and `width` wide. The result is still to be cut to its width. */
export function compute(op: BinaryOperator, a: bigint, b: bigint, width: number): bigint {
  switch (op) {
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "mul":
      return a * b;
    case "udiv":
      return b === 0n ? -1n : a / b;
    case "urem":
      return b === 0n ? a : a % b;
    case "sdiv":
      if (b === 0n) return asIntN(width, a) < 0n ? 1n : -1n;
      return asIntN(width, a) / asIntN(width, b);
    case "srem":
      return b === 0n ? a : asIntN(width, a) % asIntN(width, b);
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shl":
      return b < width ? a << b : 0n;
    case "lshr":
      return a >> b;
    case "ashr":
      return asIntN(width, a) >> b;
    case "eq":
      return truth(a === b);
    case "ult":
      return truth(a < b);
    case "ule":
      return truth(a <= b);
    case "slt":
      return truth(asIntN(width, a) < asIntN(width, b));
    case "sle":
      return truth(asIntN(width, a) <= asIntN(width, b));
  }
}
