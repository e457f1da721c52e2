// From a type as it is written to the type that it stands for.
import type * as ast from "../../../asl/ast.js";
import { constraintsOf, isEmpty, type Range } from "../types/constraints.js";
import { OPEN, type Term } from "../types/term.js";
import { describe, fieldsOf, INTEGER, integerOf, UNKNOWN } from "../types/type.js";
import type { Field, Type, Value } from "../types/type.js";
import { resolveFields } from "./bit-fields.js";
import type { Scope } from "./scope.js";

const termOf = ({ type, term }: Value): Term => (type.kind === "integer" ? term : OPEN);

function rangeOf(scope: Scope, at: number, constraint: ast.Pattern): Range {
  const end = (written: ast.Expression): Term => termOf(scope.size(written, "a constraint"));
  if (constraint.kind === "value") {
    const value = end(constraint.value);
    return [value, value];
  }
  if (constraint.kind === "range" && constraint.low && constraint.high)
    return [end(constraint.low), end(constraint.high)];
  scope.report(at, "a constraint is a value or a range with both ends", "reference");
  return [OPEN, OPEN];
}

function bitsType(scope: Scope, { width: written, fields }: ast.Type & { kind: "bits" }): Type {
  const size = (): Value => scope.size(written, "a width");
  if (!fields?.length) return { kind: "bits", width: termOf(size()) };
  const given = scope.demanding("constant", "the width of a type with fields", "asl1", size);
  const width = termOf(scope.environment.evaluate(scope, written, given));
  return { kind: "bits", width, fields: resolveFields(scope, fields, width) };
}

function arrayType(scope: Scope, { length, element }: ast.Type & { kind: "array" }): Type {
  const index =
    length.kind === "name" && !scope.local(length.name) && scope.environment.namedType(length.name);
  const shape =
    index && index.kind === "enumeration"
      ? { index, length: OPEN }
      : { index: INTEGER, length: termOf(scope.size(length, "an array's length")) };
  return { kind: "array", ...shape, element: scope.resolve(element) };
}

export function recordFields(
  scope: Scope,
  at: number,
  written: readonly ast.TypedName[],
  inherited: readonly Field[] = [],
): Field[] {
  const names = new Set(inherited.map(({ name }) => name));
  const fields = written.map(({ name, type }) => {
    if (names.has(name)) scope.report(at, `the field ${name} is declared twice`);
    names.add(name);
    return { name, type: scope.resolve(type) };
  });
  return [...inherited, ...fields];
}

/** For a place that may hold a type of its own making: a type's or a collection's declaration. */
export function resolveDefinition(scope: Scope, written: ast.Type, name: string): Type {
  if (written.kind === "enumeration") return { kind: "enumeration", origin: name };
  if (written.kind !== "record") return scope.resolve(written);
  const fields = recordFields(scope, written.at, written.fields);
  const kind = written.keyword ?? "record";
  fields.forEach(({ type }, index) => {
    if (kind === "collection" && type.kind !== "bits" && type.kind !== "unknown")
      scope.report(written.fields[index].type.at, "a collection holds only bits", "asl1");
  });
  return { kind, fields };
}

export function resolveType(scope: Scope, written: ast.Type): Type {
  const { at } = written;
  switch (written.kind) {
    case "integer":
      if (written.pending)
        scope.report(
          at,
          "integer{} needs a variable's first value to take constraints from",
          "asl1",
        );
      return integerOf(
        written.constraints &&
          constraintsOf(written.constraints.map((one) => rangeOf(scope, at, one))),
      );
    case "bits":
      return bitsType(scope, written);
    case "tuple":
      return { kind: "tuple", items: written.items.map((item) => scope.resolve(item)) };
    case "array":
      return arrayType(scope, written);
    case "named": {
      const { name } = written;
      const type = scope.environment.namedType(name);
      const { types } = scope.environment.program;
      if (!type)
        scope.reportMissing(at, `the type ${name} is not defined`, name, () => types.keys());
      return type ?? UNKNOWN;
    }
    case "record":
    case "enumeration": {
      const keyword = ("keyword" in written && written.keyword) || written.kind;
      const message =
        keyword === "collection"
          ? "only a global variable can be a collection"
          : `this ${keyword} needs a name: declare it with \`type\``;
      scope.report(at, message, "reference");
      return written.kind === "record" ? resolveDefinition(scope, written, "") : UNKNOWN;
    }
    default:
      return { kind: written.kind };
  }
}

const isPending = (written: ast.Type): boolean =>
  written.kind === "tuple" ? written.items.some(isPending) : "pending" in written;

function checkPrecision(scope: Scope, at: number, type: Type): void {
  if (type.kind === "tuple") type.items.forEach((item) => checkPrecision(scope, at, item));
  if (type.kind === "integer" && type.constraints?.isImprecise)
    scope.report(
      at,
      "this has too many values to work out its constraints; give it a type",
      "reference",
    );
}

/** Fills in each `integer{}` from the type of the first value. */
function inherit(scope: Scope, at: number, written: ast.Type, given: Type): Type {
  if (!isPending(written)) return scope.resolve(written);
  if (written.kind === "tuple") {
    const parts = given.kind === "tuple" ? given.items : [];
    const items = written.items.map((item, i) => inherit(scope, at, item, parts[i] ?? UNKNOWN));
    return { kind: "tuple", items };
  }
  if (given.kind !== "integer") return given.kind === "unknown" ? given : INTEGER;
  scope.requireConstrained(at, given, "the first value of an integer{}");
  checkPrecision(scope, at, given);
  return integerOf(given.constraints);
}

/** A variable without a first value starts from its type's, which must be known beforehand. */
function checkBaseValue(scope: Scope, at: number, type: Type): void {
  if (type.kind === "integer" && type.constraints) {
    const { constraints } = type;
    if (isEmpty(constraints)) scope.report(at, "this type has no values");
    else if (constraints.symbolic.some((range) => !range.includes(OPEN)))
      scope.report(at, `a variable of ${describe(type)} needs a first value`, "reference");
  }
  if (type.kind === "bits" && (type.width.constant ?? 0n) < 0n && !scope.isRuledOut)
    scope.report(at, `${describe(type)} has no values`);
  // Named parts are left alone, since records that share them would be walked over and over.
  const parts = type.kind === "tuple" ? type.items : type.kind === "array" ? [type.element] : [];
  for (const part of [...parts, ...fieldsOf(type).map((field) => field.type)])
    if (!part.name || part.kind === "integer") checkBaseValue(scope, at, part);
}

export interface Storage {
  readonly type: Type;
  readonly first?: Value;
  /** Its first value is the same wherever it is written. */
  readonly isStable: boolean;
}

/** The type of a local or global declaration. */
export function storageOf(
  scope: Scope,
  { at, type: written, value }: { at: number; type?: ast.Type; value?: ast.Expression },
): Storage {
  const declared = written && !(value && isPending(written)) ? scope.resolve(written) : undefined;
  if (!value) {
    checkBaseValue(scope, at, declared!);
    return { type: declared!, isStable: false };
  }
  const readsBefore = scope.unstableReads;
  const first = scope.typeOf(value, declared);
  const isStable = scope.unstableReads === readsBefore;
  const type = declared ?? (written ? inherit(scope, value.at, written, first.type) : first.type);
  if (written) scope.require(value.at, scope.bestType(first, type), type);
  else checkPrecision(scope, value.at, type);
  if (type.kind === "collection") scope.report(value.at, "a collection cannot be copied", "asl1");
  return { type, first, isStable };
}
