// Types as the checker knows them: names looked up, and widths and constraints worked out.
import { describeConstraints, exactly, onlyValue, possible } from "./constraints.js";
import type { Constraints } from "./constraints.js";
import { describeTerm, narrowed, opaque, OPEN, unknown, type Term } from "./term.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** Of a bit field, highest first. */
  readonly positions?: readonly number[];
}

type Structure =
  /** Fits anywhere: the type of something that was reported already, or that has no definition. */
  | { readonly kind: "unknown" | "real" | "boolean" | "string" }
  | { readonly kind: "integer"; readonly constraints?: Constraints }
  | { readonly kind: "bits"; readonly width: Term; readonly fields?: readonly Field[] }
  | { readonly kind: "tuple"; readonly items: readonly Type[] }
  | { readonly kind: "array"; readonly length: Term; readonly index: Type; readonly element: Type }
  | { readonly kind: "record" | "exception" | "collection"; readonly fields: readonly Field[] }
  /** `origin` is the type that declares its labels. */
  | { readonly kind: "enumeration"; readonly origin: string };

export type Type = Structure & {
  readonly name?: string;
  /** Nearest first. */
  readonly supertypes?: readonly Type[];
};

export type TypeOf<Kind extends Type["kind"]> = Type & { readonly kind: Kind };

export const UNKNOWN: Type = { kind: "unknown" };
export const REAL: Type = { kind: "real" };
export const BOOLEAN: Type = { kind: "boolean" };
export const STRING: Type = { kind: "string" };
export const INTEGER: Type = { kind: "integer" };
export const FEATURE: Type = { kind: "enumeration", origin: "Feature", name: "Feature" };

export const bitsOf = (width: Term): Type => ({ kind: "bits", width });
export const integerOf = (constraints: Constraints | undefined): Type => ({
  kind: "integer",
  constraints,
});
export const anonymous = (type: Type): Type => ({
  ...type,
  name: undefined,
  supertypes: undefined,
});

export function fieldsOf(type: Type): readonly Field[] {
  return ("fields" in type && type.fields) || [];
}

/** What an expression is known to be. */
export interface Value {
  readonly type: Type;
  readonly term: Term;
}

export const UNKNOWN_VALUE: Value = { type: UNKNOWN, term: OPEN };

export const exactInteger = (term: Term): Value => ({ type: integerOf(exactly(term)), term });

const constraintsIn = (type: Type): Constraints | undefined =>
  type.kind === "integer" ? type.constraints : undefined;

const valuesOf = (type: Type) => (): ReturnType<typeof possible> => {
  const constraints = constraintsIn(type);
  return constraints && possible(constraints);
};

function settled(type: Type): Term | undefined {
  const constraints = constraintsIn(type);
  return type.kind === "unknown" ? OPEN : constraints && onlyValue(constraints);
}

/** Some value of a type. */
export function someValue(type: Type, label: string): Value {
  return { type, term: settled(type) ?? unknown(label, valuesOf(type)) };
}

/** The value of a type that `operation` gives, which is the same for the same operands. */
export function resultOf(
  type: Type,
  operation: string,
  operands: readonly Value[],
  label: string,
): Value {
  const terms = operands.map(({ term }) => term);
  return { type, term: settled(type) ?? opaque(operation, terms, label, valuesOf(type)) };
}

export function viewedAs(type: Type, { term }: Value): Value {
  return { type, term: constraintsIn(type) ? narrowed(term, valuesOf(type)) : term };
}

export function describe(type: Type): string {
  if (type.name) return type.name;
  switch (type.kind) {
    case "integer":
      return type.constraints ? `integer{${describeConstraints(type.constraints)}}` : "integer";
    case "bits": {
      const fields = fieldsOf(type).map(({ name, positions = [] }) => {
        const [high, low] = [positions[0], positions[positions.length - 1]];
        const isRun = positions.length > 1 && high - low + 1 === positions.length;
        return `[${isRun ? `${high}:${low}` : positions.join(", ")}] ${name}`;
      });
      return `bits(${describeTerm(type.width)})${fields.length ? ` { ${fields.join(", ")} }` : ""}`;
    }
    case "tuple":
      return `(${type.items.map(describe).join(", ")})`;
    case "array": {
      const { index, length, element } = type;
      const size = index.kind === "enumeration" ? describe(index) : describeTerm(length);
      return `array [[${size}]] of ${describe(element)}`;
    }
    case "enumeration":
      return type.origin;
    default:
      return type.kind === "unknown" ? "…" : type.kind;
  }
}
