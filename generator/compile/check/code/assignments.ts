// What can be assigned to, and with what.
import type * as ast from "../../../asl/ast.js";
import { printExpression } from "../../../asl/print.js";
import { sameTree } from "../../../asl/walk.js";
import { anonymous, bitsOf, describe, someValue, UNKNOWN, type Type } from "../types/type.js";
import { checkCall, requestOf } from "./calls.js";
import { asBareCall, asIndex, checkSliceable, elementType, fieldType } from "./access.js";
import { joinedType, platformFields, reportUndefined } from "./access.js";
import type { Scope } from "./scope.js";
import { checkDisjoint, runOf, totalWidth } from "./slices.js";

function variableType(scope: Scope, node: ast.Expression & { kind: "name" }, given?: Type): Type {
  const { at, name } = node;
  const { environment } = scope;
  const local = scope.local(name);
  const declaration = environment.program.globals.get(name)?.declaration;
  const found = local ?? environment.global(name);
  if (found) {
    if (!(local ?? declaration)?.mutable)
      scope.report(at, `${name} is not a variable, so it cannot be assigned to`, "asl1");
    else if (!local) scope.note(at, "change", `it assigns to ${name}`);
    return found.type;
  }
  const call = asBareCall(scope, node);
  if (!call) return (reportUndefined(scope, node), UNKNOWN);
  scope.report(at, `${name} is an accessor, so write ${name}()`, "reference");
  return targetType(scope, call, given);
}

/** @param given The type of the value, where the target takes all of it. */
function targetType(scope: Scope, target: ast.Expression, given?: Type): Type {
  const { at } = target;
  switch (target.kind) {
    case "name":
      return variableType(scope, target, given);
    case "call": {
      const index = asIndex(scope, target);
      return index
        ? targetType(scope, index)
        : checkCall(scope, requestOf(scope, target, given), "setter").type;
    }
    case "index":
      return elementType(scope, at, targetType(scope, target.base), target.index)[0];
    case "slice": {
      const base = targetType(scope, target.base);
      checkSliceable(scope, at, base);
      if (base.kind === "integer")
        scope.report(at, "the bits of an integer cannot be assigned to", "reference");
      const runs = target.slices.map((slice) => runOf(scope, slice));
      checkDisjoint(scope, runs);
      return bitsOf(totalWidth(runs));
    }
    case "field": {
      const repeated = target.names.find((name, index) => target.names.indexOf(name) < index);
      if (repeated) scope.report(at, `this assigns to the field ${repeated} twice`);
      const parts = platformFields(scope, target)?.map((part) => targetType(scope, part));
      if (parts) return joinedType(scope, at, parts);
      const base = targetType(scope, target.base);
      if (base.kind === "tuple")
        scope.report(at, "the items of a tuple cannot be assigned to", "reference");
      return fieldType(scope, target, base);
    }
    case "binary":
      return joinedType(
        scope,
        at,
        [target.left, target.right].map((part) => targetType(scope, part)),
      );
    default:
      return UNKNOWN;
  }
}

/** The types that `count` names take from a tuple. */
export function itemsOf(scope: Scope, at: number, type: Type, count: number): readonly Type[] {
  if (type.kind === "tuple" && type.items.length === count) return type.items;
  if (type.kind !== "unknown")
    scope.report(at, `expected ${count} values, but this is ${describe(type)}`);
  return Array<Type>(count).fill(UNKNOWN);
}

function holds(whole: ast.Expression, part: ast.Expression): boolean {
  return sameTree(whole, part) || ("base" in part && holds(whole, part.base));
}

function assignTo(
  scope: Scope,
  statement: ast.Statement & { kind: "assign" },
  target: ast.Expression,
  given: Type,
): void {
  const { value, mayDeclare } = statement;
  if (target.kind === "tuple") {
    const { items } = target;
    const types = itemsOf(scope, value.at, given, items.length);
    items.forEach((item, index) => {
      if (
        item.kind !== "discard" &&
        items.slice(0, index).some((other) => holds(other, item) || holds(item, other))
      )
        scope.report(item.at, `this assigns to ${printExpression(item)} twice`, "asl1");
      assignTo(scope, statement, item, types[index]);
    });
  } else if (
    mayDeclare &&
    target.kind === "name" &&
    !scope.local(target.name) &&
    !scope.environment.global(target.name) &&
    !asBareCall(scope, target)
  ) {
    const type =
      given.kind === "integer"
        ? { kind: given.kind }
        : given.kind === "tuple"
          ? anonymous(given)
          : given;
    // In ASL0 a name that each branch assigns to is still there after them.
    scope.bind(target.name, { ...someValue(type, target.name), mutable: true }, true);
  } else {
    const wanted = targetType(scope, target, given);
    if (wanted.kind === "collection")
      scope.report(target.at, "a collection cannot be assigned to as a whole", "asl1");
    scope.require(value.at, given, wanted);
  }
}

export function checkAssignment(scope: Scope, statement: ast.Statement & { kind: "assign" }): void {
  assignTo(scope, statement, statement.target, scope.typeOf(statement.value).type);
}
