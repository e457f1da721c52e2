// Whether a value suits a type.
import { widthsDiffer } from "../ir/polynomial.js";
import { partsOf, type Type, type Value } from "./values.js";

function sameEnumeration(a: Type, b: Type, value: Value | undefined): boolean {
  if (a.kind !== "enumeration" || b.kind !== "enumeration") return false;
  if (a.name === b.name || !b.labels) return true;
  // Layers may file one label under differently named types.
  return value?.expr?.labels?.every((label) => b.labels!.includes(label)) ?? false;
}

/** Widths aside, which is how overloads are told apart. */
export function sameKind(actual: Type, wanted: Type, value?: Value): boolean {
  if (actual.kind === "enumeration") return sameEnumeration(actual, wanted, value);
  if (actual.kind === "record")
    return (
      wanted.kind === "record" &&
      (actual.name === wanted.name || !!actual.supertypes?.includes(wanted.name))
    );
  if (actual.kind === "array")
    return wanted.kind === "array" && sameKind(actual.element, wanted.element);
  if (actual.kind !== "tuple" || wanted.kind !== "tuple") return actual.kind === wanted.kind;
  return (
    actual.items.length === wanted.items.length &&
    actual.items.every((item, index) => sameKind(item, wanted.items[index], value?.items?.[index]))
  );
}

function shapesDiffer(a: Type, b: Type): boolean {
  if (a.kind === "bits" && b.kind === "bits") return widthsDiffer(a.width, b.width);
  if (a.kind !== "array" || b.kind !== "array") return false;
  return widthsDiffer(a.length, b.length) || shapesDiffer(a.element, b.element);
}

/** The value under the wanted type, or `undefined` if it cannot be one. */
export function conform(value: Value, wanted: Type): Value | undefined {
  const actual = value.type;
  if (actual === wanted) return value;
  if (!sameKind(actual, wanted, value)) return undefined;
  if (value.items) {
    if (actual.kind === "record" && wanted.kind === "record" && actual.name === wanted.name)
      return value;
    const items = partsOf(wanted)!.map((part, index) => conform(value.items[index], part));
    return items.every((item) => item !== undefined) ? { type: wanted, items } : undefined;
  }
  if (shapesDiffer(actual, wanted)) return undefined;
  if (actual.kind !== "bits" || wanted.kind !== "bits") return { type: wanted, expr: value.expr };
  const knowsMore = actual.width.op === "constant" && wanted.width.op !== "constant";
  return { type: knowsMore ? { ...wanted, width: actual.width } : wanted, expr: value.expr };
}
