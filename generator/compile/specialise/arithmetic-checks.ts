// The operands that an operator is not defined for, and results too large to hold.
import { isModest, MAX_INTEGER_BITS } from "../../../runtime/asl/limits.js";
import type { BinaryOperator } from "../../asl/ast.js";
import { compare, either, equal } from "../ir/conditions.js";
import { modulo } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { boolean, factsOf, integer, integerValue, TRUE, ZERO } from "../ir/nodes.js";
import { isBounded } from "../ir/range.js";
import { native } from "../ir/vectors.js";
import type { Frame } from "./frame.js";

export const DIVISIONS: readonly BinaryOperator[] = ["DIV", "DIVRM", "MOD", "QUOT", "REM"];

const TOO_LARGE = `this integer would have more than ${MAX_INTEGER_BITS} bits`;
const LONGEST = integer(MAX_INTEGER_BITS);

const test = (name: string, ...args: Expr[]): Expr =>
  native("limits", name, factsOf("boolean"), args, [0, 1]);

/** -1, 0 or 1. */
export function signOfReal(value: Expr): Expr {
  // A literal is never negative.
  if (value.op === "constant") return integer(/[1-9]/.test(String(value.value)) ? 1 : 0);
  return native("real", "signOfReal", factsOf("integer", { min: -1n, max: 1n }), [value]);
}

/** Gives the operands, with what is known of them once they have passed. */
export function checkIntegers(
  frame: Frame,
  operator: BinaryOperator,
  left: Expr,
  right: Expr,
): [Expr, Expr] {
  const isDivision = DIVISIONS.includes(operator);
  if (!frame.checks || !(isDivision || ["<<", ">>", "^"].includes(operator))) return [left, right];
  const { flow } = frame;
  const a = operator === "DIV" || operator === "^" ? flow.pin(left, "operand") : left;
  const pinned = flow.pin(right, "operand");
  const b = (): Expr => frame.known(pinned);
  // ASL0 divides by negative numbers, and shifts by them the other way.
  const isStrict = frame.rules === "asl1";
  if (isDivision) {
    frame.demand(compare("unequal", b(), ZERO), "division by zero");
    if (isStrict && operator !== "QUOT" && operator !== "REM")
      frame.demand(compare("greater", b(), ZERO), `${operator} needs a positive divisor`);
    if (operator === "DIV")
      frame.demand(equal(modulo(a, b()), ZERO), "DIV leaves a remainder (DIVRM rounds down)");
  } else if (isStrict || operator === "^") {
    const what = operator === "^" ? "an integer's exponent" : "a shift's amount";
    frame.demand(compare("greaterOrEqual", b(), ZERO), `${what} cannot be negative`);
  }
  if (operator === "<<") frame.demand(compare("lessOrEqual", b(), LONGEST), TOO_LARGE);
  if (operator === "^") {
    const isSmall = isBounded(a.range) && b().range.max <= 4096n;
    const isShift = a.op === "constant" && a.value === 2n;
    const fits = isShift ? compare("lessOrEqual", b(), LONGEST) : test("powerFits", a, b());
    frame.demand(isSmall ? TRUE : fits, TOO_LARGE);
  }
  return [a, b()];
}

/** Squaring in a loop would take minutes before it ran out of memory, now or at run time. */
export function checkSize(frame: Frame, result: Expr): Expr {
  if (!frame.checks || isBounded(result.range)) return result;
  const value = integerValue(result);
  if (value !== undefined) frame.demand(boolean(isModest(value)), TOO_LARGE);
  const isOpen = ({ op, range }: Expr): boolean => op !== "constant" && !isBounded(range);
  if (result.op !== "multiply" || !result.args.every(isOpen)) return result;
  const pinned = frame.flow.pin(result, "product");
  frame.demand(test("isModest", pinned), TOO_LARGE);
  return pinned;
}

export function checkRealDivisor(frame: Frame, divisor: Expr): Expr {
  if (!frame.checks) return divisor;
  const pinned = frame.flow.pin(divisor, "divisor");
  frame.demand(compare("unequal", signOfReal(pinned), ZERO), "division by zero");
  return pinned;
}

export function checkRealPower(frame: Frame, base: Expr, exponent: Expr): Expr[] {
  if (!frame.checks) return [base, exponent];
  const [a, b] = [base, exponent].map((operand) => frame.flow.pin(operand, "operand"));
  const isDefined = either(
    compare("greaterOrEqual", b, ZERO),
    compare("unequal", signOfReal(a), ZERO),
  );
  frame.demand(isDefined, "zero has no negative power");
  return [a, b];
}
