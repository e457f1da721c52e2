// From written types to the specialiser's.
import type * as ast from "../../asl/ast.js";
import { multiply } from "../ir/integers.js";
import type { Facts } from "../ir/ir.js";
import { factsOf, integer, joinFacts, ONE, smallValue } from "../ir/nodes.js";
import { spanWidth } from "../ir/polynomial.js";
import { between } from "../ir/range.js";
import type { Definition } from "../program.js";
import { Frame } from "./frame.js";
import { BOOLEAN, FEATURE, INTEGER, REAL, STRING, type BitSpan, type Type } from "./values.js";

const MAX_ARRAY_LENGTH = 65536;
export const MAX_CALL_DEPTH = 100;

/** A frame for the code of a global or a type, which sees no local names. */
export function frameFor(definition: Definition, user: Frame): Frame {
  if (user.depth > MAX_CALL_DEPTH)
    throw user.error(`${definition.declaration.name} is defined in terms of itself`);
  const frame = new Frame(
    { ...user.task, wishes: undefined },
    definition.source,
    definition.layer,
    undefined,
    user,
  );
  frame.at = definition.declaration.at;
  return frame;
}

export function spanOf(frame: Frame, slice: ast.Slice): BitSpan {
  switch (slice.kind) {
    case "single":
      return { low: frame.scalar(slice.index, "integer"), width: ONE };
    case "range": {
      const [high, low] = [frame.scalar(slice.high, "integer"), frame.scalar(slice.low, "integer")];
      return { low, width: frame.width(spanWidth(high, low)) };
    }
    case "length":
      return {
        low: frame.scalar(slice.low, "integer"),
        width: frame.width(frame.scalar(slice.width, "integer")),
      };
    case "scaled": {
      const width = frame.width(frame.scalar(slice.width, "integer"));
      return { low: multiply(frame.scalar(slice.index, "integer"), width), width };
    }
  }
}

function boundsOf(frame: Frame, constraint: ast.Pattern): Facts | undefined {
  if (constraint.kind === "value") return frame.scalar(constraint.value, "integer");
  if (constraint.kind !== "range" || !constraint.low || !constraint.high) return undefined;
  const [low, high] = [constraint.low, constraint.high].map((end) => frame.scalar(end, "integer"));
  return factsOf("integer", between(low.range.min, high.range.max));
}

/** As `resolveType`, with an integer's constraints taken as a promise. */
export function resolveTrustedType(frame: Frame, type: ast.Type): Type {
  if (type.kind === "array")
    return arrayType(frame, type.length, resolveTrustedType(frame, type.element));
  const named =
    type.kind === "named" && frame.session.program.types.get(type.name)?.declaration.type;
  if (named && named.kind === "integer") return resolveTrustedType(frame, named);
  if (type.kind !== "integer" || !type.constraints?.length) return resolveType(frame, type);
  const bounds = type.constraints.map((constraint) => boundsOf(frame, constraint));
  return bounds.every((facts) => facts !== undefined)
    ? { kind: "integer", bounds: bounds.reduce(joinFacts) }
    : INTEGER;
}

function arrayType(frame: Frame, size: ast.Expression, element: Type): Type {
  const labels =
    size.kind === "name" ? frame.session.program.enumerations.get(size.name) : undefined;
  const length = smallValue(labels ? integer(labels.length) : frame.scalar(size, "integer"));
  if (length === undefined || length < 0 || length > MAX_ARRAY_LENGTH) {
    throw frame.error(
      `an array's length must be a constant from 0 to ${MAX_ARRAY_LENGTH}`,
      size.at,
    );
  }
  if ("items" in element || element.kind === "array") {
    throw frame.error("arrays of records, tuples or arrays are not supported", size.at, "missing");
  }
  return { kind: "array", length, element };
}

export function namedType(frame: Frame, name: string, at = frame.at): Type {
  const { program, namedTypes } = frame.session;
  const known = namedTypes.get(name);
  if (known) return known;
  const definition = program.types.get(name);
  // Features need no declaration, and `AnyLabel` stands for every enumeration.
  if (name === "Feature" || name === "AnyLabel") return FEATURE;
  if (!definition?.declaration.type)
    throw frame.error(`the type ${name} is not defined`, at, "missing");
  const labels = program.enumerations.get(name);
  const written = definition.declaration.type;
  const type: Type =
    written.kind === "enumeration"
      ? { kind: "enumeration", name, labels }
      : resolveType(frameFor(definition, frame), written, name);
  namedTypes.set(name, type);
  return type;
}

export function resolveType(frame: Frame, type: ast.Type, name = "record"): Type {
  switch (type.kind) {
    case "integer":
      return INTEGER;
    case "boolean":
      return BOOLEAN;
    case "real":
      return REAL;
    case "string":
      return STRING;
    case "bits": {
      const width = frame.width(frame.scalar(type.width, "integer"));
      const fields = type.fields?.map(
        ({ name, slices }) => [name, slices.map((slice) => spanOf(frame, slice))] as const,
      );
      return { kind: "bits", width, fields: fields && new Map(fields) };
    }
    case "named":
      return namedType(frame, type.name, type.at);
    case "tuple":
      return { kind: "tuple", items: type.items.map((item) => resolveType(frame, item)) };
    case "array":
      return arrayType(frame, type.length, resolveType(frame, type.element));
    case "record": {
      const items = type.fields.map((field) => resolveType(frame, field.type));
      return { kind: "record", name, names: type.fields.map((field) => field.name), items };
    }
    case "enumeration":
      return { kind: "enumeration", name, labels: type.labels };
  }
}
