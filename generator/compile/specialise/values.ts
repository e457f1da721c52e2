// Pseudocode's types, and values as the specialiser knows them: a type with the IR that computes it.
import { arrayFacts, filledArray, item, type Cells } from "../ir/arrays.js";
import { multiply } from "../ir/integers.js";
import type { Expr, Facts } from "../ir/ir.js";
import { factsOf, FALSE, integer, real, smallValue, string, ZERO } from "../ir/nodes.js";
import { UNBOUNDED, unsignedBits } from "../ir/range.js";
import { extract, toVector, VECTOR } from "../ir/vectors.js";

export interface BitSpan {
  readonly low: Expr;
  readonly width: Expr;
}

export interface BitField {
  readonly spans: readonly BitSpan[];
  readonly fields?: ReadonlyMap<string, BitField>;
}

export interface ArrayType {
  readonly kind: "array";
  readonly length: Expr;
  readonly element: Type;
}

export interface BitsType {
  readonly kind: "bits";
  readonly width: Expr;
  readonly fields?: ReadonlyMap<string, BitField>;
}

export type Type =
  /** Only the runtime's own declarations are trusted for their bounds. */
  | { readonly kind: "integer"; readonly bounds?: Facts }
  | { readonly kind: "boolean" | "real" | "string" }
  | BitsType
  /** With no `labels`, any label belongs to it. */
  | { readonly kind: "enumeration"; readonly name: string; readonly labels?: readonly string[] }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | {
      readonly kind: "record";
      readonly name: string;
      /** The records that it is a subtype of. Their fields are its first. */
      readonly supertypes?: readonly string[];
      readonly names: readonly string[];
      readonly items: readonly Type[];
    }
  | ArrayType;

/** What the context expects, for code that takes its width from there. */
export type Hint = Type | { readonly kind: "some"; readonly items: readonly Hint[] } | undefined;

export interface Scalar<T extends Type = Type> {
  readonly type: T;
  readonly expr: Expr;
  readonly items?: undefined;
}

/** A tuple or record, which exists only while specialising. An array of them is one array a field. */
export interface Aggregate {
  readonly type: Type;
  readonly expr?: undefined;
  readonly items: readonly Value[];
}

export type Value = Scalar | Aggregate;
export type Bits = Scalar<BitsType>;

export const INTEGER: Type = { kind: "integer" };
export const BOOLEAN: Type = { kind: "boolean" };
export const REAL: Type = { kind: "real" };
export const STRING: Type = { kind: "string" };
export const FEATURE: Type = { kind: "enumeration", name: "Feature" };

export const bitsType = (width: Expr): BitsType => ({ kind: "bits", width });
export const bits = (expr: Expr, width: Expr): Bits => ({ type: bitsType(width), expr });
export const constantBits = (value: bigint, width: number): Bits =>
  bits(integer(value), integer(width));
export const integerOf = (expr: Expr): Scalar => ({ type: INTEGER, expr });
export const booleanOf = (expr: Expr): Scalar => ({ type: BOOLEAN, expr });
export const isBits = (value: Value): value is Bits => value.type.kind === "bits";

export function tuple(items: readonly Value[]): Aggregate {
  return { type: { kind: "tuple", items: items.map(({ type }) => type) }, items };
}

export function describe(type: Type): string {
  switch (type.kind) {
    case "bits":
      return `bits(${describeWidth(type.width)})`;
    case "enumeration":
    case "record":
      return type.name;
    case "tuple":
      return `(${type.items.map(describe).join(", ")})`;
    case "array":
      return `array [[${describeWidth(type.length)}]] of ${describe(type.element)}`;
    default:
      return type.kind;
  }
}

function describeWidth(width: Expr): string {
  if (width.op === "variable") return width.variable.name;
  return String(smallValue(width) ?? `${width.range.min} to ${width.range.max}`);
}

/** Bit strings that are better kept in typed arrays than in a bigint. */
export function isLong(width: Expr): boolean {
  return width.op === "constant" ? width.range.max >= 128n : width.range.max > 64n;
}

/** The bits as an unsigned integer, however they are kept. */
export function unsigned(value: Bits): Expr {
  return value.expr.sort === "vector" ? extract(value.expr, ZERO, value.type.width) : value.expr;
}

/** The types of an aggregate's items. */
export function partsOf(type: Type): readonly Type[] | undefined {
  if (type.kind === "array") return partsOf(type.element)?.map((element) => ({ ...type, element }));
  return "items" in type ? type.items : undefined;
}

export function partNames(type: Type): readonly string[] {
  if (type.kind === "array") return partNames(type.element);
  return type.kind === "record" ? type.names : partsOf(type)!.map((_, index) => `item${index}`);
}

export const innermost = (type: Type): Type =>
  type.kind === "array" ? innermost(type.element) : type;

/** An array of arrays is laid out flat. */
export function elementCount({ length, element }: ArrayType): Expr {
  return element.kind === "array" ? multiply(length, elementCount(element)) : length;
}

export function cellsOf(type: ArrayType, at: Cells["at"]): Cells {
  const scalar = innermost(type);
  return { count: elementCount(type), width: scalar.kind === "bits" ? scalar.width : ZERO, at };
}

export const cellsIn = ({ type, expr }: Scalar): Cells =>
  cellsOf(type as ArrayType, (index) => item(expr, index));

export function holdsArray(type: Type): boolean {
  const { kind } = type;
  return kind === "tuple" || kind === "record" ? type.items.some(holdsArray) : kind === "array";
}

/** An array with the same value in every element. */
export function filledWith(type: ArrayType, element: Value, useVectors: boolean): Value {
  if (element.items) {
    const parts = partsOf(type) as ArrayType[];
    return {
      type,
      items: parts.map((part, at) => filledWith(part, element.items[at], useVectors)),
    };
  }
  const { count, width } = cellsOf(type, () => ZERO);
  const value = element.expr.op === "array" ? element.expr.args[1] : element.expr;
  return { type, expr: filledArray(count, width, factsOfType(innermost(type), useVectors), value) };
}

/** What holds for any value of a scalar type. */
export function factsOfType(type: Type, useVectors: boolean): Facts {
  switch (type.kind) {
    case "bits":
      return useVectors && isLong(type.width)
        ? VECTOR
        : factsOf("integer", unsignedBits(type.width.range.max));
    case "integer":
      return factsOf("integer", UNBOUNDED);
    case "enumeration":
      return factsOf("string");
    case "array":
      return arrayFacts(factsOfType(innermost(type), useVectors));
    case "tuple":
    case "record":
      throw new Error(`A ${type.kind} is not a scalar`);
    default:
      return factsOf(type.kind);
  }
}

/** The value's IR in the given sort: bits may change between integer and vector. */
export function inSort(value: Scalar, facts: Facts): Expr {
  if (!isBits(value)) return value.expr;
  return facts.sort === "vector" ? toVector(value.expr, value.type.width) : unsigned(value);
}

const zeroRecords = new WeakMap<Type, Value>();

/** A value of the type's shape, which need not meet its constraints. */
export function zeroOf(type: Type, useVectors: boolean): Value {
  switch (type.kind) {
    case "boolean":
      return { type, expr: FALSE };
    case "real":
      return { type, expr: real("0.0") };
    case "string":
      return { type, expr: string("") };
    case "enumeration":
      return { type, expr: string(type.labels?.[0] ?? "") };
    case "tuple":
    case "record": {
      const known = zeroRecords.get(type);
      if (known) return known;
      const zero = { type, items: type.items.map((part) => zeroOf(part, useVectors)) };
      if (!holdsArray(type)) zeroRecords.set(type, zero);
      return zero;
    }
    case "array":
      return filledWith(type, zeroOf(type.element, useVectors), useVectors);
    default:
      return { type, expr: ZERO };
  }
}

export function leavesOf(value: Value): Scalar[] {
  return value.items ? value.items.flatMap(leavesOf) : [value];
}

/** `change` gets the leaves in the order of `leavesOf`. */
export function mapLeaves(value: Value, change: (leaf: Scalar, index: number) => Expr): Value {
  if (!value.items) {
    const expr = change(value, 0);
    return expr === value.expr ? value : { type: value.type, expr };
  }
  let index = 0;
  const visit = (part: Value): Value => {
    if (!part.items) {
      const expr = change(part, index++);
      return expr === part.expr ? part : { type: part.type, expr };
    }
    const items = part.items.map(visit);
    return items.every((each, position) => each === part.items[position])
      ? part
      : { type: part.type, items };
  };
  return visit(value);
}

export function isConstant(value: Value): boolean {
  if (value.items) return value.items.every(isConstant);
  return (
    value.expr.op === "constant" &&
    (value.type.kind !== "bits" || value.type.width.op === "constant")
  );
}

export function holdsRecord(type: Type): boolean {
  return type.kind === "record" || (type.kind === "tuple" && type.items.some(holdsRecord));
}
