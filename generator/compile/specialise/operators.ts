// The operators, by the types of their operands.
import type { BinaryOperator, UnaryOperator } from "../../asl/ast.js";
import { both, compare, not, select } from "../ir/conditions.js";
import * as ints from "../ir/integers.js";
import type { Comparison, Expr } from "../ir/ir.js";
import { factsOf, integer, integerValue, ONE, TRUE, ZERO } from "../ir/nodes.js";
import { between, isBounded, UNBOUNDED } from "../ir/range.js";
import { native } from "../ir/vectors.js";
import {
  checkIntegers,
  checkSize,
  checkRealDivisor,
  checkRealPower,
  DIVISIONS,
} from "./arithmetic-checks.js";
import { bitsEqual, bitwise, concat, invert } from "./bit-strings.js";
import { conform } from "./conform.js";
import type { Frame } from "./frame.js";
import { joinText, textOf } from "./text.js";
import {
  bits,
  booleanOf,
  describe,
  holdsArray,
  integerOf,
  isBits,
  REAL,
  STRING,
  unsigned,
} from "./values.js";
import type { Bits, Scalar, Value } from "./values.js";

const COMPARISONS: Partial<Record<BinaryOperator, Comparison>> = {
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
};

const BITWISE: Partial<Record<BinaryOperator, "and" | "or" | "xor">> = {
  AND: "and",
  OR: "or",
  XOR: "xor",
};

const magnitude = (a: Expr): Expr => select(compare("less", a, ZERO), ints.negate(a), a);

/** Division that rounds towards zero. */
function quotient(a: Expr, b: Expr): Expr {
  const size = ints.divide(magnitude(a), magnitude(b));
  const signsDiffer = compare("unequal", compare("less", a, ZERO), compare("less", b, ZERO));
  return select(signsDiffer, ints.negate(size), size);
}

function power(base: Expr, exponent: Expr): Expr {
  const [x, y] = [integerValue(base), integerValue(exponent)];
  if (x === 2n) return ints.shiftLeft(ONE, exponent);
  if (x !== undefined && y !== undefined && y >= 0n && y <= 1024n && isBounded(base.range))
    return integer(x ** y);
  return native("integers", "power", factsOf("integer", UNBOUNDED), [base, exponent], [0, 1]);
}

const ON_INTEGERS: Partial<Record<BinaryOperator, (a: Expr, b: Expr) => Expr>> = {
  "+": ints.add,
  "-": ints.subtract,
  "*": ints.multiply,
  DIV: ints.divide,
  DIVRM: ints.divide,
  MOD: ints.modulo,
  QUOT: quotient,
  REM: (a, b) => ints.subtract(a, ints.multiply(b, quotient(a, b))),
  "<<": ints.shiftLeft,
  ">>": ints.shiftRight,
  "^": power,
};

const ON_REALS: Partial<Record<BinaryOperator, string>> = {
  "+": "addReals",
  "-": "subtractReals",
  "*": "multiplyReals",
  "/": "divideReals",
};

export function realCall(name: string, args: readonly Expr[], bigints?: readonly number[]): Scalar {
  return { type: REAL, expr: native("real", name, factsOf("real"), args, bigints) };
}

const toReal = (value: Scalar): Expr =>
  value.type.kind === "real" ? value.expr : realCall("realOf", [value.expr], [0]).expr;

function compareReals(op: Comparison, a: Expr, b: Expr): Expr {
  return compare(
    op,
    native("real", "compareReals", factsOf("integer", between(-1n, 1n)), [a, b]),
    ZERO,
  );
}

/** `undefined` where the two cannot be compared. */
export function valuesEqual(a: Value, b: Value): Expr | undefined {
  if (holdsArray(a.type) || (!conform(a, b.type) && !conform(b, a.type))) return undefined;
  if (a.items && a.items.length !== b.items!.length) return undefined;
  if (a.items)
    return a.items.map((item, index) => valuesEqual(item, b.items![index])!).reduce(both, TRUE);
  if (isBits(a)) return bitsEqual(a, b as Bits);
  return (a.type.kind === "real" ? compareReals : compare)("equal", a.expr, b.expr!);
}

/** Old releases compare a single bit with a number. Elsewhere that is a mistake. */
export function bitEqualsNumber(frame: Frame, a: Value, b: Value): Expr | undefined {
  const [bit, number] = isBits(a) ? [a, b] : [b, a];
  if (frame.layer !== "release" || !isBits(bit) || number.type.kind !== "integer") return undefined;
  return integerValue(bit.type.width) === 1n
    ? compare("equal", unsigned(bit), number.expr!)
    : undefined;
}

function onNumbers(
  frame: Frame,
  operator: BinaryOperator,
  a: Scalar,
  b: Scalar,
): Value | undefined {
  const comparison = COMPARISONS[operator];
  if (a.type.kind === "integer" && b.type.kind === "integer" && operator !== "/") {
    if (comparison) return booleanOf(compare(comparison, a.expr, b.expr));
    if (DIVISIONS.includes(operator) && b.expr === ZERO) throw frame.error("division by zero");
    if (operator === "<<" || operator === ">>") frame.task.wishes?.shiftAmount(b.expr);
    const [x, y] = checkIntegers(frame, operator, a.expr, b.expr);
    const result = ON_INTEGERS[operator]?.(x, y);
    return result && integerOf(checkSize(frame, result));
  }
  if (comparison) return booleanOf(compareReals(comparison, toReal(a), toReal(b)));
  if (operator === "^" && b.type.kind === "integer")
    return realCall("powerOfReal", checkRealPower(frame, a.expr, b.expr));
  const name = ON_REALS[operator];
  if (name === undefined) return undefined;
  return realCall(name, [
    toReal(a),
    operator === "/" ? checkRealDivisor(frame, toReal(b)) : toReal(b),
  ]);
}

function onBits(frame: Frame, operator: BinaryOperator, a: Scalar, b: Scalar): Value | undefined {
  if (isBits(a) && isBits(b)) {
    if (operator === "::") return concat(frame, a, b);
    if (!conform(b, a.type)) return undefined;
    const name = BITWISE[operator];
    if (name) return bitwise(name, a, b);
  }
  const operands = [a, b].map((value) =>
    isBits(value) ? unsigned(value) : value.type.kind === "integer" ? value.expr : undefined,
  );
  if (!operands[0] || !operands[1] || !["+", "-", "*"].includes(operator)) return undefined;
  const { width } = (isBits(a) ? a : (b as Bits)).type;
  return bits(ints.truncate(ON_INTEGERS[operator]!(operands[0], operands[1]), width), width);
}

function applyBinary(
  frame: Frame,
  operator: BinaryOperator,
  a: Value,
  b: Value,
): Value | undefined {
  if (operator === "==" || operator === "!=" || operator === "<=>") {
    const equal = valuesEqual(a, b) ?? bitEqualsNumber(frame, a, b);
    return equal && booleanOf(operator === "!=" ? not(equal) : equal);
  }
  if (a.items || b.items) return undefined;
  // The older edition joins text with `::`.
  const hasString = a.type.kind === "string" || b.type.kind === "string";
  if (operator === "++" || (operator === "::" && hasString))
    return { type: STRING, expr: joinText(textOf(frame, a), textOf(frame, b)) };
  if (isBits(a) || isBits(b)) return onBits(frame, operator, a, b);
  const isNumber = ({ type }: Value): boolean => type.kind === "integer" || type.kind === "real";
  if (isNumber(a) && isNumber(b)) return onNumbers(frame, operator, a, b);
  return undefined;
}

export function binary(frame: Frame, operator: BinaryOperator, a: Value, b: Value): Value {
  const result = applyBinary(frame, operator, a, b);
  if (result) return result;
  throw frame.error(`${operator} does not apply to ${describe(a.type)} and ${describe(b.type)}`);
}

export function unary(frame: Frame, operator: UnaryOperator, value: Value): Value {
  const { kind } = value.type;
  if (operator === "!" && kind === "boolean") return booleanOf(not(value.expr!));
  if (operator === "-" && kind === "integer") return integerOf(ints.negate(value.expr!));
  if (operator === "-" && kind === "real") return realCall("negateReal", [value.expr!]);
  if (isBits(value)) {
    if (operator === "-") return binary(frame, "-", integerOf(ZERO), value);
    return { type: value.type, expr: invert(frame, value).expr };
  }
  throw frame.error(`${operator} does not apply to ${describe(value.type)}`);
}
