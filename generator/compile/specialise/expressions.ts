import type * as ast from "../../asl/ast.js";
import { both, either, not } from "../ir/conditions.js";
import { subtract } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { boolean, FALSE, integer, real, string, TRUE } from "../ir/nodes.js";
import { branch } from "./branches.js";
import { callFunction, requireResult } from "./calls.js";
import { belongsTo, valueOfType, type Choice } from "./constraints.js";
import { DEAD_END } from "./flow.js";
import type { Frame } from "./frame.js";
import { binary, unary } from "./operators.js";
import { isMask, matchAny, parseBinary } from "./patterns.js";
import { bracketedElement, fieldsPlace, namePlace, readablePlace, sliceBase } from "./places.js";
import { tolerant } from "./tolerance.js";
import { namedType, resolveType, spanOf } from "./types.js";
import {
  bitsType,
  booleanOf,
  constantBits,
  describe,
  integerOf,
  isBits,
  REAL,
  STRING,
  tuple,
  zeroOf,
} from "./values.js";
import type { Hint, Value } from "./values.js";

type Of<Kind> = Extract<ast.Expression, { kind: Kind }>;

const IMPLEMENTATION_CHOICES: Partial<Record<ast.Type["kind"], string>> = {
  boolean: "ImpDefBool",
  integer: "ImpDefInt",
  bits: "ImpDefBits",
};

function chosen(frame: Frame, value: Value | undefined): Value {
  if (value && frame.flow.live) return value;
  throw DEAD_END;
}

/** `&&`, `||` and `==>` evaluate their right side only where the left leaves the result open. */
export function shortCircuit(
  frame: Frame,
  operator: ast.BinaryOperator,
  first: Expr,
  right: ast.Expression,
): Expr {
  const { flow } = frame;
  const open = operator === "||" ? not(first) : first;
  const otherwise = boolean(operator !== "&&");
  if (open.op === "constant") return open === TRUE ? frame.scalar(right, "boolean") : otherwise;
  const [{ block }, start] = [flow, flow.block.length];
  let second: Expr | undefined;
  let needsStatements = true;
  const evaluateRight = (): Value => {
    second = frame.scalar(right, "boolean");
    needsStatements = flow.block.length > 0;
    return booleanOf(second);
  };
  const joined = chosen(
    frame,
    branch(flow, [
      { condition: () => open, body: tolerant(frame, evaluateRight) },
      { body: () => booleanOf(otherwise) },
    ]),
  );
  if (needsStatements || !second) return joined.expr!;
  // A plain expression says more to the code that it guards than a joined variable does.
  block.length = start;
  return operator === "&&" ? both(first, second!) : either(not(open), second!);
}

function operands(
  frame: Frame,
  { operator, left, right }: Of<"binary">,
  hint: Hint,
): [Value, Value] {
  const hintBeside = (other: Value | undefined): Hint => {
    if (!other || !isBits(other)) return operator === "::" ? undefined : hint;
    if (operator !== "::") return other.type;
    return hint?.kind === "bits" ? bitsType(subtract(hint.width, other.type.width)) : undefined;
  };
  const a = frame.evaluateAlone(left);
  if (a) return [a, frame.evaluate(right, hintBeside(a))];
  const b = frame.evaluate(right, hintBeside(undefined));
  return [frame.evaluate(left, hintBeside(b)), b];
}

function evaluateBinary(frame: Frame, expression: Of<"binary">, hint: Hint): Value {
  const { operator, left, right, at } = expression;
  if (operator === "&&" || operator === "||" || operator === "==>")
    return booleanOf(shortCircuit(frame, operator, frame.scalar(left, "boolean"), right));
  if ((operator === "==" || operator === "!=") && isMask(right)) {
    const matches = matchAny(frame, frame.evaluate(left), [{ kind: "value", value: right }]);
    return booleanOf(operator === "==" ? matches : not(matches));
  }
  const [a, b] = operands(frame, expression, hint);
  frame.at = at;
  return binary(frame, operator, a, b);
}

/** The type of an expression that has one without a hint, whether or not it will run. */
function probe(frame: Frame, expression: ast.Expression): Hint {
  let value: Value | undefined;
  frame.flow.rehearse(() => (value = frame.evaluateAlone(expression)));
  return value?.type;
}

function evaluateConditional(frame: Frame, expression: Of<"conditional">, hint: Hint): Value {
  const { condition, then, otherwise } = expression;
  let first: Value | undefined;
  const arm = (written: ast.Expression, other: ast.Expression) => (): Value => {
    const known = hint ?? first?.type;
    const value = known
      ? frame.evaluate(written, known)
      : (frame.evaluateAlone(written) ?? frame.evaluate(written, probe(frame, other)));
    const suited = first ? frame.require(value, first.type, written.at) : value;
    return (first = value.items ? suited : value);
  };
  const arms = [
    {
      condition: () => frame.scalar(condition, "boolean"),
      body: tolerant(frame, arm(then, otherwise)),
    },
    { body: tolerant(frame, arm(otherwise, then)) },
  ];
  return chosen(frame, branch(frame.flow, arms));
}

/** A value of a type, where nothing says which. */
function someValue(frame: Frame, written: ast.Type, choice: Choice): Value {
  return valueOfType(frame, written, resolveType(frame, written), choice);
}

function convert(frame: Frame, { value: operand, type: written, at }: Of<"as">): Value {
  const type = resolveType(frame, written);
  if (!frame.checks) return frame.evaluateAs(operand, type);
  const value = frame.flow.hold(frame.evaluate(operand, type), "value");
  const converted = frame.require(value, type, operand.at);
  frame.demand(
    belongsTo(frame, value, written, type),
    "this value is not of the type after `as`",
    at,
  );
  return frame.flow.refined(converted);
}

function evaluateSlice(frame: Frame, { base, slices }: Of<"slice">): Value {
  const bounds =
    frame.rules === "trusted"
      ? []
      : slices.flatMap(({ kind: _, ...ends }) => Object.values<ast.Expression>(ends));
  const whole = readablePlace(frame, base, bounds);
  return sliceBase(
    frame,
    whole,
    slices.map((slice) => spanOf(frame, slice)),
  );
}

function evaluateCall(frame: Frame, call: ast.Call, hint: Hint): Value {
  const { name, at, parameters } = call;
  const { functions, types } = frame.session.program;
  // The older edition writes a record without fields like a call with an elided parameter.
  if (parameters && types.has(name) && !functions.has(name))
    return evaluateRecord(frame, { kind: "record", at, type: name, fields: [] });
  return (
    bracketedElement(frame, call)?.get() ??
    requireResult(frame, call, callFunction(frame, call, hint))
  );
}

function evaluateRecord(frame: Frame, expression: Of<"record">): Value {
  const type = namedType(frame, expression.type);
  if (type.kind !== "record") throw frame.error(`${expression.type} is not a record`);
  const written = { kind: "named", at: expression.at, name: expression.type } as const;
  const isWhole = expression.fields.length >= type.names.length;
  const items = [
    ...(isWhole ? zeroOf(type, frame.useVectors) : someValue(frame, written, "nearestZero")).items!,
  ];
  for (const { name, value } of expression.fields) {
    const index = type.names.indexOf(name);
    if (index < 0) throw frame.error(`${describe(type)} has no field ${name}`, value.at);
    items[index] = frame.evaluateAs(value, type.items[index]);
  }
  return { type, items };
}

function implementationDefined(
  frame: Frame,
  { type, text, at }: Of<"implementationDefined">,
): Value {
  const name = IMPLEMENTATION_CHOICES[type.kind];
  if (name === undefined)
    throw frame.missing(`no IMPLEMENTATION DEFINED choice is made for "${text}"`);
  return frame.evaluate(
    { kind: "call", at, name, args: [{ kind: "string", at, value: text }] },
    resolveType(frame, type),
  );
}

export function evaluate(frame: Frame, expression: ast.Expression, hint: Hint): Value {
  switch (expression.kind) {
    case "integer":
      return integerOf(integer(expression.value));
    case "real":
      return { type: REAL, expr: real(expression.digits) };
    case "bits":
      if (expression.digits.includes("x"))
        throw frame.error("a mask with x can only be matched against");
      return constantBits(parseBinary(expression.digits), expression.digits.length);
    case "boolean":
      return booleanOf(expression.value ? TRUE : FALSE);
    case "string":
      return { type: STRING, expr: string(expression.value) };
    case "name":
      return namePlace(frame, expression.name, expression.at).get(hint);
    case "unary":
      return unary(frame, expression.operator, frame.evaluate(expression.operand, hint));
    case "binary":
      return evaluateBinary(frame, expression, hint);
    case "call":
      return evaluateCall(frame, expression, hint);
    case "index":
      return readablePlace(frame, expression).get();
    case "slice":
      return evaluateSlice(frame, expression);
    case "field":
      return fieldsPlace(frame, expression, true).get(hint);
    case "in":
      return booleanOf(matchAny(frame, frame.evaluate(expression.value), expression.patterns));
    case "conditional":
      return evaluateConditional(frame, expression, hint);
    case "tuple":
      return tuple(
        expression.items.map((item, index) =>
          frame.evaluate(item, hint && "items" in hint ? hint.items[index] : undefined),
        ),
      );
    case "record":
      return evaluateRecord(frame, expression);
    case "arbitrary":
      return someValue(frame, expression.type, "first");
    case "implementationDefined":
      return implementationDefined(frame, expression);
    case "as":
      return convert(frame, expression);
    case "discard":
      throw frame.error("- stands only for a value that is thrown away");
  }
}
