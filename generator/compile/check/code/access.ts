// Names, fields and elements, which are reached alike to be read or assigned.
import type * as ast from "../../../asl/ast.js";
import { OPEN } from "../types/term.js";
import { anonymous, bitsOf, describe, fieldsOf, UNKNOWN, UNKNOWN_VALUE } from "../types/type.js";
import type { Type, Value } from "../types/type.js";
import { checkCall, definitionsOf, requestOf } from "./calls.js";
import { effectOfReading } from "./effects.js";
import type { Scope } from "./scope.js";
import { totalWidth } from "./slices.js";

type Of<Kind> = Extract<ast.Expression, { kind: Kind }>;

function isVariable(scope: Scope, name: string): boolean {
  return scope.local(name) !== undefined || scope.environment.program.globals.has(name);
}

export function reportUndefined(scope: Scope, { at, name }: Of<"name">): void {
  const { globals, labelTypes } = scope.environment.program;
  const known = (): string[] => [...scope.localNames(), ...globals.keys(), ...labelTypes.keys()];
  scope.reportMissing(at, `${name} is not defined`, name, known);
}

/** ASL0 uses an accessor without brackets. */
export function asBareCall(scope: Scope, { at, name }: Of<"name">): ast.Call | undefined {
  const takesNone = definitionsOf(scope, name).some(
    ({ declaration: { role, args } }) => args.length === (role === "setter" ? 1 : 0),
  );
  return takesNone ? { kind: "call", at, name, args: [] } : undefined;
}

export function readName(scope: Scope, node: Of<"name">): Value {
  const { at, name } = node;
  const local = scope.local(name);
  if (local) {
    const effect = local.mutable ? "localVariable" : "local";
    scope.note(at, effect, `${name} is ${local.mutable ? "a variable" : "not a constant"}`);
    return local;
  }
  const { environment } = scope;
  const global = environment.global(name);
  const declaration = environment.program.globals.get(name)?.declaration;
  if (declaration) {
    const what = declaration.mutable ? "a variable" : `a global \`${declaration.keyword}\``;
    scope.note(at, effectOfReading(declaration), `${name} is ${what}`);
  }
  if (global) return global;
  const call = asBareCall(scope, node);
  if (!call) return (reportUndefined(scope, node), UNKNOWN_VALUE);
  scope.report(at, `${name} is a function, so write ${name}()`, "reference");
  return checkCall(scope, requestOf(scope, call), "value");
}

/** The platform can define `PSTATE.N` as `PSTATE_N`. */
export function platformFields(
  scope: Scope,
  { at, base, names }: Of<"field">,
): ast.Expression[] | undefined {
  const { program } = scope.environment;
  if (base.kind !== "name" || scope.local(base.name)) return undefined;
  if (program.globals.get(base.name)?.layer === "own") return undefined;
  const joined = names.map((name) => `${base.name}_${name}`);
  if (!joined.some((name) => program.globals.has(name) || program.functions.has(name)))
    return undefined;
  return joined.map((name, index): ast.Expression => {
    if (program.functions.has(name)) return { kind: "call", at, name, args: [] };
    return program.globals.has(name)
      ? { kind: "name", at, name }
      : { kind: "field", at, base, names: [names[index]] };
  });
}

export function joinedType(scope: Scope, at: number, parts: readonly Type[]): Type {
  if (parts.length === 1) return parts[0];
  const other = parts.find(({ kind }) => kind !== "bits" && kind !== "unknown");
  if (other) scope.report(at, `only bits can be joined, and this holds ${describe(other)}`);
  return bitsOf(totalWidth(parts.map((part) => (part.kind === "bits" ? part : { width: OPEN }))));
}

export function fieldType(scope: Scope, { at, names }: Of<"field">, base: Type): Type {
  if (base.kind === "unknown") return base;
  const fields =
    base.kind === "tuple"
      ? base.items.map((type, i) => ({ name: `item${i}`, type }))
      : fieldsOf(base);
  const parts = names.map((name) => {
    const found = fields.find((field) => field.name === name);
    if (!found)
      scope.reportMissing(at, `${describe(base)} has no field ${name}`, name, () =>
        fields.map((one) => one.name),
      );
    return found?.type ?? UNKNOWN;
  });
  return joinedType(scope, at, parts);
}

export function elementType(
  scope: Scope,
  at: number,
  array: Type,
  index: ast.Expression,
): [Type, Value] {
  if (array.kind === "array") return [array.element, scope.typeAs(index, anonymous(array.index))];
  if (array.kind !== "unknown") scope.report(at, `${describe(array)} is not an array`);
  return [UNKNOWN, scope.typeOf(index)];
}

export function checkSliceable(scope: Scope, at: number, type: Type): void {
  if (!["bits", "integer", "unknown"].includes(type.kind))
    scope.report(at, `${describe(type)} has no bits to slice`);
}

/** ASL0's `name[i]`, where the name is an array. */
export function asIndex(
  scope: Scope,
  { at, name, args, bracketed }: ast.Call,
): Of<"index"> | undefined {
  if (!bracketed || args.length !== 1 || !isVariable(scope, name)) return undefined;
  if (!scope.local(name) && definitionsOf(scope, name).length > 0) return undefined;
  return { kind: "index", at, base: { kind: "name", at, name }, index: args[0] };
}
