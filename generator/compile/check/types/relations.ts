// When one type may stand for another.
import { isSubset, union } from "./constraints.js";
import { areEqual, type Term } from "./term.js";
import { anonymous, bitsOf, fieldsOf, integerOf, UNKNOWN } from "./type.js";
import type { Field, Type, TypeOf } from "./type.js";

/** How closely types are compared. */
export interface Standard {
  /** Whether constraints, names and bit fields count. In ASL0 they do not. */
  readonly isNominal: boolean;
  widthsAgree(a: Term, b: Term): boolean;
}

export const EXACTLY: Standard = { isNominal: true, widthsAgree: areEqual };

const isUnknown = (a: Type, b: Type): boolean => a.kind === "unknown" || b.kind === "unknown";

function isSubtype(type: Type, of: Type): boolean {
  const line = [type, ...(type.supertypes ?? [])];
  return of.name !== undefined && line.some(({ name }) => name === of.name);
}

function pairwise(a: TypeOf<"tuple">, b: Type, holds: (a: Type, b: Type) => boolean): boolean {
  return (
    b.kind === "tuple" &&
    a.items.length === b.items.length &&
    a.items.every((item, index) => holds(item, b.items[index]))
  );
}

/** Whether an overload for one could be taken for the other. Widths and constraints play no part. */
export function clashes(a: Type, b: Type): boolean {
  if (isUnknown(a, b) || isSubtype(a, b) || isSubtype(b, a)) return true;
  if (a.kind === "tuple") return pairwise(a, b, clashes);
  if (a.kind === "array") return b.kind === "array" && clashes(a.element, b.element);
  if (a.kind === "enumeration") return b.kind === "enumeration" && a.origin === b.origin;
  if (a.kind !== "bits" && "fields" in a) return a.fields === fieldsOf(b);
  return a.kind === b.kind;
}

function hasFields(type: Type, wanted: readonly Field[]): boolean {
  const fields = fieldsOf(type);
  if (fields === wanted) return true;
  return wanted.every(({ name, type, positions }) => {
    const found = fields.find((field) => field.name === name);
    return found && String(found.positions) === String(positions) && areSame(found.type, type);
  });
}

export function satisfiesStructure(actual: Type, wanted: Type, standard: Standard): boolean {
  if (isUnknown(actual, wanted)) return true;
  const { isNominal } = standard;
  switch (wanted.kind) {
    case "integer":
      if (actual.kind !== "integer") return false;
      if (!wanted.constraints || !isNominal) return true;
      return actual.constraints !== undefined && isSubset(actual.constraints, wanted.constraints);
    case "bits":
      if (actual.kind !== "bits" || !standard.widthsAgree(actual.width, wanted.width)) return false;
      return (
        !isNominal ||
        (!actual.name && !actual.fields?.length) ||
        hasFields(actual, fieldsOf(wanted))
      );
    case "tuple":
      return pairwise(wanted, actual, (part, given) => satisfies(given, part, standard));
    case "array":
      return (
        actual.kind === "array" &&
        clashes(actual.index, wanted.index) &&
        standard.widthsAgree(actual.length, wanted.length) &&
        areSame(actual.element, wanted.element, standard)
      );
    case "enumeration":
      return clashes(actual, wanted);
    default:
      return actual.kind === wanted.kind && hasFields(actual, fieldsOf(wanted));
  }
}

/** Whether a value of one type may go where the other is asked for. */
export function satisfies(actual: Type, wanted: Type, standard: Standard): boolean {
  if (isUnknown(actual, wanted) || isSubtype(actual, wanted)) return true;
  if (actual.name && wanted.name && standard.isNominal) return false;
  return satisfiesStructure(actual, wanted, standard);
}

export function areSame(a: Type, b: Type, standard = EXACTLY): boolean {
  if (isUnknown(a, b)) return true;
  if (standard.isNominal && (a.name || b.name)) return a.name === b.name;
  if (a.kind === "tuple") return pairwise(a, b, (p, q) => areSame(p, q, standard));
  if (standard.isNominal && fieldsOf(a).length !== fieldsOf(b).length) return false;
  return satisfiesStructure(a, b, standard) && satisfiesStructure(b, a, standard);
}

/** The type of a conditional expression with these two results, if they have one. */
export function commonAncestor(a: Type, b: Type, standard: Standard): Type | undefined {
  if (isUnknown(a, b)) return UNKNOWN;
  const shared = [a, ...(a.supertypes ?? [])].find((ancestor) => isSubtype(b, ancestor));
  if (shared) return shared;
  if (!(a.name && b.name) && areSame(anonymous(a), anonymous(b))) return b.name ? b : a;
  if (a.kind === "integer" && b.kind === "integer")
    return integerOf(a.constraints && b.constraints && union(a.constraints, b.constraints));
  if (a.kind === "bits" && b.kind === "bits")
    return standard.widthsAgree(a.width, b.width) ? bitsOf(a.width) : undefined;
  if (a.kind === "tuple" && b.kind === "tuple" && a.items.length === b.items.length) {
    const items = a.items.map((item, index) => commonAncestor(item, b.items[index], standard));
    return items.every((item) => item !== undefined) ? { kind: "tuple", items } : undefined;
  }
  if (a.kind === "array" && b.kind === "array" && standard.widthsAgree(a.length, b.length)) {
    const element = commonAncestor(a.element, b.element, standard);
    return element && { kind: "array", index: a.index, length: a.length, element };
  }
  return areSame(anonymous(a), anonymous(b), standard) ? anonymous(a) : undefined;
}
