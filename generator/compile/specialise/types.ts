// From written types to the specialiser's.
import type * as ast from "../../asl/ast.js";
import { isUsers } from "../call-graph.js";
import { MAX_ELEMENTS } from "../ir/arrays.js";
import { both, compare } from "../ir/conditions.js";
import { multiply } from "../ir/integers.js";
import type { Expr, Facts } from "../ir/ir.js";
import { factsOf, FALSE, integer, joinFacts, ONE, ZERO } from "../ir/nodes.js";
import { spanWidth } from "../ir/polynomial.js";
import { between } from "../ir/range.js";
import type { Definition, TypeDefinition } from "../program.js";
import { Frame } from "./frame.js";
import {
  BOOLEAN,
  elementCount,
  FEATURE,
  holdsArray,
  INTEGER,
  leavesOf,
  REAL,
  STRING,
  zeroOf,
} from "./values.js";
import type { ArrayType, BitField, BitSpan, Type } from "./values.js";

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
      const index = frame.scalar(slice.index, "integer");
      const width = frame.width(frame.scalar(slice.width, "integer"));
      return { low: multiply(index, width), width };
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
  const length = labels
    ? integer(labels.length)
    : frame.flow.pin(frame.scalar(size, "integer"), "length");
  const demandFits = (count: Expr): void => {
    const fits = both(
      compare("greaterOrEqual", count, ZERO),
      compare("lessOrEqual", count, integer(MAX_ELEMENTS)),
    );
    const problem = `an array must have from 0 to ${MAX_ELEMENTS} elements`;
    if (fits === FALSE) throw frame.error(problem, size.at);
    if (frame.checks) frame.demand(fits, problem, size.at);
  };
  demandFits(length);
  const type: ArrayType = { kind: "array", length: frame.known(length), element };
  if (holdsArray(element))
    for (const leaf of leavesOf(zeroOf(type, false)))
      demandFits(elementCount(leaf.type as ArrayType));
  return type;
}

function bitFields(frame: Frame, written: readonly ast.BitField[]): Map<string, BitField> {
  const fieldOf = ({ slices, fields, type }: ast.BitField): BitField => {
    const spans = slices.map((slice) => spanOf(frame, slice));
    if (fields) return { spans, fields: bitFields(frame, fields) };
    const typed = type && resolveType(frame, type);
    return { spans, fields: typed?.kind === "bits" ? typed.fields : undefined };
  };
  return new Map(written.map((field) => [field.name, fieldOf(field)]));
}

function subtype(frame: Frame, { declaration }: TypeDefinition, type: Type): Type {
  const { name, supertype, extraFields = [] } = declaration;
  if (supertype === undefined || type.kind !== "record") return type;
  const parent = namedType(frame, supertype);
  if (parent.kind !== "record") return type;
  const own = [...type.names, ...extraFields.map((field) => field.name)];
  const items = [...type.items, ...extraFields.map((field) => resolveType(frame, field.type))];
  const names = [...new Set([...parent.names, ...own])];
  if (names.length > own.length) throw frame.error(`${name} lacks a field of ${supertype}`);
  return {
    kind: "record",
    name,
    supertypes: [parent.name, ...(parent.supertypes ?? [])],
    names,
    items: names.map((field) => items[own.indexOf(field)]),
  };
}

export function namedType(frame: Frame, name: string, at = frame.at): Type {
  const { program, namedTypes } = frame.session;
  const known = namedTypes.get(name);
  if (known) return known;
  const definition = program.types.get(name);
  // Features need no declaration, and `AnyLabel` stands for every enumeration.
  const isOwn =
    definition !== undefined &&
    isUsers(definition) &&
    !program.functions.has("IsFeatureImplemented");
  if ((name === "Feature" || name === "AnyLabel") && !isOwn) return FEATURE;
  if (!definition?.declaration.type)
    throw frame.error(`the type ${name} is not defined`, at, "missing");
  const labels = program.enumerations.get(name);
  const written = definition.declaration.type;
  const own = frameFor(definition, frame);
  const length = frame.flow.block.length;
  const type: Type =
    written.kind === "enumeration"
      ? { kind: "enumeration", name, labels }
      : subtype(own, definition, resolveType(own, written, name));
  // A width that took statements to find is good only here.
  if (frame.flow.block.length === length) namedTypes.set(name, type);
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
      return { kind: "bits", width, fields: type.fields && bitFields(frame, type.fields) };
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
