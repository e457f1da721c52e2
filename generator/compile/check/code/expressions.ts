// The type of each kind of expression.
import type * as ast from "../../../asl/ast.js";
import { printPattern } from "../../../asl/print-expression.js";
import { areSame, commonAncestor } from "../types/relations.js";
import { constant, describeTerm, OPEN } from "../types/term.js";
import { anonymous, bitsOf, BOOLEAN, describe, exactInteger, REAL } from "../types/type.js";
import { resultOf, someValue, STRING, UNKNOWN, UNKNOWN_VALUE, viewedAs } from "../types/type.js";
import type { Type, Value } from "../types/type.js";
import { asIndex, checkSliceable, elementType, fieldType, joinedType } from "./access.js";
import { platformFields, readName } from "./access.js";
import { checkCall, definitionsOf, requestOf } from "./calls.js";
import { binary, truthOf, unary } from "./operators.js";
import { bitsLiteral, checkPatterns, isMask } from "./patterns.js";
import type { Scope } from "./scope.js";
import { runOf, slicedConstant, totalWidth } from "./slices.js";

type Of<Kind> = Extract<ast.Expression, { kind: Kind }>;

function construct(scope: Scope, { at, type: name, fields }: Of<"record">): Value {
  const type = scope.resolve({ kind: "named", at, name });
  const isRecord = type.kind === "record" || type.kind === "exception";
  if (!isRecord && type.kind !== "unknown")
    scope.report(at, `${name} is not a record or an exception`);
  const given = new Set<string>();
  const values = fields.map(({ name: field, value }) => {
    if (given.has(field)) scope.report(value.at, `the field ${field} is given twice`);
    given.add(field);
    const access: Of<"field"> = { kind: "field", at: value.at, base: value, names: [field] };
    return scope.typeAs(value, isRecord ? fieldType(scope, access, type) : UNKNOWN);
  });
  const missing = isRecord ? type.fields.filter((field) => !given.has(field.name)) : [];
  if (missing.length > 0)
    scope.report(at, `this gives no value for ${missing.map((one) => one.name).join(", ")}`);
  return resultOf(type, `${name}{${[...given]}}`, values, `${name}{…}`);
}

function readCall(scope: Scope, call: ast.Call, declared?: Type): Value {
  const index = asIndex(scope, call);
  if (index) return typeOf(scope, index);
  const { at, name, parameters, args } = call;
  // The older edition writes a record without fields as `R{}`.
  const isEmpty = parameters?.length === 1 && !parameters[0] && args.length === 0;
  if (isEmpty && definitionsOf(scope, name).length === 0 && scope.environment.namedType(name))
    return construct(scope, { kind: "record", at, type: name, fields: [] });
  return checkCall(scope, requestOf(scope, call, declared), "value");
}

/** Checks a branch that a condition guards. `taken` is known where that condition is constant. */
export function inBranch<Result>(
  scope: Scope,
  taken: boolean | undefined,
  action: () => Result,
): Result {
  const { reached } = scope;
  scope.isNarrowed = true;
  if (reached !== "never" && !taken) scope.reached = taken === false ? "never" : "maybe";
  const result = action();
  scope.reached = reached;
  return result;
}

export function outcomeOf({ term }: Value, wanted: boolean): boolean | undefined {
  return term.constant === undefined ? undefined : (term.constant !== 0n) === wanted;
}

function choose(scope: Scope, node: Of<"conditional">, declared?: Type): Value {
  const condition = scope.typeAs(node.condition, BOOLEAN);
  const context = scope.holdsTo("reference") ? undefined : declared;
  const [a, b] = [node.then, node.otherwise].map((side, index) =>
    inBranch(scope, outcomeOf(condition, index === 0), () => scope.typeOf(side, context)),
  );
  const taken = outcomeOf(condition, true);
  const chosen = taken === undefined ? undefined : taken ? a : b;
  if (chosen?.type.kind === "bits" && a.type.kind === b.type.kind && !scope.holdsTo("reference"))
    return chosen;
  const type = commonAncestor(a.type, b.type, scope.standard);
  if (!type) {
    scope.report(
      node.at,
      `one side of this is ${describe(a.type)}, and the other ${describe(b.type)}`,
    );
    return UNKNOWN_VALUE;
  }
  if (chosen || a.term.key === b.term.key) return viewedAs(type, chosen ?? a);
  const [test, then, otherwise] = [condition, a, b].map(({ term }) => describeTerm(term));
  return resultOf(type, "if", [condition, a, b], `if ${test} then ${then} else ${otherwise}`);
}

/** `as` can narrow constraints and widths, and change a type's name, but not its kind. */
function isConvertible(scope: Scope, from: Type, to: Type): boolean {
  if (from.kind === "tuple" && to.kind === "tuple")
    return (
      from.items.length === to.items.length &&
      from.items.every((item, i) => isConvertible(scope, item, to.items[i]))
    );
  if (from.kind === to.kind && (to.kind === "integer" || to.kind === "bits")) return true;
  return areSame(anonymous(from), anonymous(to), scope.standard);
}

function matches(
  scope: Scope,
  at: number,
  subject: ast.Expression,
  patterns: readonly ast.Pattern[],
): Value {
  const value = scope.typeOf(subject);
  const { values, matches } = checkPatterns(scope, at, value, patterns);
  if (matches !== undefined) return truthOf(matches);
  const test = `IN {${patterns.map(printPattern).join(", ")}}`;
  return resultOf(BOOLEAN, test, [value, ...values], `${describeTerm(value.term)} ${test}`);
}

function operate(scope: Scope, { at, operator, left, right }: Of<"binary">): Value {
  if ((operator === "==" || operator === "!=") && (isMask(right) || isMask(left))) {
    const [subject, value] = isMask(right) ? [left, right] : [right, left];
    const found = matches(scope, at, subject, [{ kind: "value", value }]);
    return operator === "==" ? found : unary(scope, at, "!", found);
  }
  const first = scope.typeOf(left);
  const second = ["&&", "||", "==>"].includes(operator)
    ? inBranch(scope, outcomeOf(first, operator !== "||"), () => scope.typeOf(right))
    : scope.typeOf(right);
  return binary(scope, at, operator, first, second);
}

/** @param declared The type of the variable that this is the first value of. */
export function typeOf(scope: Scope, node: ast.Expression, declared?: Type): Value {
  const { at } = node;
  switch (node.kind) {
    case "integer":
      return exactInteger(constant(node.value));
    case "boolean":
      return truthOf(node.value);
    case "real":
      return resultOf(REAL, node.digits, [], node.digits);
    case "string":
      return resultOf(STRING, JSON.stringify(node.value), [], JSON.stringify(node.value));
    case "bits":
      if (isMask(node)) scope.report(at, "only a pattern can hold x");
      return bitsLiteral(node.digits);
    case "name":
      return readName(scope, node);
    case "unary":
      return unary(scope, at, node.operator, scope.typeOf(node.operand));
    case "binary":
      return operate(scope, node);
    case "call":
      return readCall(scope, node, declared);
    case "index": {
      const base = scope.typeOf(node.base);
      const [type, index] = elementType(scope, at, base.type, node.index);
      return resultOf(
        type,
        "[[]]",
        [base, index],
        `${describeTerm(base.term)}[[${describeTerm(index.term)}]]`,
      );
    }
    case "slice": {
      const base = scope.typeOf(node.base);
      checkSliceable(scope, at, base.type);
      const runs = node.slices.map((slice) => runOf(scope, slice));
      const known = slicedConstant(base.term, runs);
      if (known) return { type: bitsOf(totalWidth(runs)), term: known };
      const ends = runs.flatMap(({ low, width }) =>
        [low, width].map((term) => ({ type: UNKNOWN, term })),
      );
      return resultOf(
        bitsOf(totalWidth(runs)),
        "[]",
        [base, ...ends],
        `${describeTerm(base.term)}[…]`,
      );
    }
    case "field": {
      const parts = platformFields(scope, node)?.map((part) => scope.typeOf(part).type);
      if (parts) return someValue(joinedType(scope, at, parts), node.names.join());
      const base = scope.typeOf(node.base);
      const type = fieldType(scope, node, base.type);
      return resultOf(type, `.${node.names}`, [base], `${describeTerm(base.term)}.${node.names}`);
    }
    case "in":
      return matches(scope, at, node.value, node.patterns);
    case "conditional":
      return choose(scope, node, declared);
    case "tuple": {
      const items = node.items.map((item) => scope.typeOf(item));
      if (items.some(({ type }) => type.kind === "collection"))
        scope.report(at, "a collection cannot be copied", "asl1");
      return resultOf({ kind: "tuple", items: items.map(({ type }) => type) }, "()", items, "(…)");
    }
    case "record":
      return construct(scope, node);
    case "arbitrary":
      scope.note(at, "state", "ARBITRARY may differ each time");
      return someValue(scope.resolve(node.type), "ARBITRARY");
    case "implementationDefined":
      return resultOf(
        scope.resolve(node.type),
        `defined ${node.text}`,
        [],
        "IMPLEMENTATION_DEFINED",
      );
    case "as": {
      const [value, type] = [scope.typeOf(node.value), scope.resolve(node.type)];
      if (isConvertible(scope, value.type, type)) return viewedAs(type, value);
      scope.report(at, `${describe(value.type)} can never be ${describe(type)}`);
      return { type, term: OPEN };
    }
    case "discard":
      scope.report(at, "`-` has no value");
      return UNKNOWN_VALUE;
  }
}
