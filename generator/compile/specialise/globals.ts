// Names that are not local: constants, labels, and variables, which are the processor's state.
import { READS, type Expr, type Facts, type Representation, type State } from "../ir/ir.js";
import { ADDRESS, integer, newVariable, node, reference, string, ZERO } from "../ir/nodes.js";
import { SAFE, UINT32, within } from "../ir/range.js";
import type { GlobalDefinition } from "../program.js";
import { insert, slice } from "./bit-strings.js";
import type { Frame, Place } from "./frame.js";
import { constantPlace } from "./locals.js";
import { frameFor, namedType, resolveTrustedType, resolveType } from "./types.js";
import { bits, factsOfType, FEATURE, inSort, isConstant, mapLeaves, zeroOf } from "./values.js";
import type { Bits, Scalar, Type, Value } from "./values.js";

export const CPU_PREFIX = "Cpu_";

/** What holds for a value that comes from the runtime. */
export function runtimeFacts(type: Type): Facts {
  if (type.kind === "integer" && type.bounds) return type.bounds;
  return factsOfType(type, true);
}

/** How a value crosses to and from the runtime. */
export function runtimeRepresentation(type: Type): Representation {
  const { sort, range } = runtimeFacts(type);
  if (sort !== "integer") return sort;
  return within(range, type.kind === "bits" ? UINT32 : SAFE) ? "number" : "bigint";
}

/** A value about which nothing is known but its type. */
export function unknownValue(type: Type): Value {
  return mapLeaves(zeroOf(type, false), (leaf) =>
    reference(newVariable("unknown", factsOfType(leaf.type, false), true)),
  );
}

/** Reads and writes one scalar of the processor's state, or an element of an array. */
export function storedPlace(frame: Frame, type: Type, target: Expr): Place {
  if (type.kind === "bits" && target.sort === "vector") {
    const whole = { low: ZERO, width: type.width };
    const get = (): Value => {
      const stored = { type, expr: target };
      // Only the optimiser's code works on vectors directly.
      return frame.useVectors ? stored : { type, expr: slice(frame, stored, whole).expr };
    };
    return {
      type,
      storage: target,
      get,
      set: (value) => insert(frame, target, whole, frame.require(value, type) as Bits),
    };
  }
  const name = target.op === "state" ? target.state.name : "element";
  return {
    type,
    get: () => ({ type, expr: frame.flow.pin(target, name) }),
    set: (value) =>
      frame.flow.emit({
        kind: "store",
        target,
        value: inSort(frame.require(value, type) as Scalar, target),
      }),
  };
}

function statePlace(frame: Frame, name: string, type: Type, initial: Value): Place {
  if (initial.items) {
    const names =
      type.kind === "record" ? type.names : initial.items.map((_, index) => String(index));
    const part = (index: number): Place =>
      statePlace(frame, `${name}_${names[index]}`, initial.items[index].type, initial.items[index]);
    return {
      type,
      get: () => ({ type, items: names.map((_, index) => part(index).get()) }),
      set: (value) =>
        frame.require(value, type).items!.forEach((item, index) => part(index).set(item)),
      field: (field) => (names.includes(field) ? part(names.indexOf(field)) : undefined),
    };
  }
  const scalar = type.kind === "array" ? type.element : type;
  const isCpu = name.startsWith(CPU_PREFIX);
  const state: State = frame.session.states.get(name) ?? {
    name: isCpu ? name.slice(CPU_PREFIX.length) : name,
    owner: isCpu ? "cpu" : "globals",
    representation: runtimeRepresentation(scalar),
    initial: type.kind === "array" ? (zeroOf(scalar, false) as Scalar).expr : initial.expr,
    length: type.kind === "array" ? type.length : undefined,
    width: scalar.kind === "bits" ? Number(scalar.width.range.max) : undefined,
  };
  frame.session.states.set(name, state);
  if (type.kind !== "array")
    return storedPlace(frame, type, node({ op: "state", state }, runtimeFacts(type), [], READS));
  const whole = (): never => {
    throw frame.missing(`${name} can only be used one element at a time`);
  };
  const element = (index: Expr): Place =>
    storedPlace(frame, scalar, node({ op: "state", state }, runtimeFacts(scalar), [index], READS));
  return { type, get: whole, set: whole, element };
}

function initialValue(frame: Frame, definition: GlobalDefinition): Value {
  const { name, type, value, mutable } = definition.declaration;
  const key = `global ${name}`;
  const known = frame.session.constants.get(key);
  if (known) return known;
  const own = frameFor(definition, frame);
  const resolve = name.startsWith(CPU_PREFIX) ? resolveTrustedType : resolveType;
  const declared = type && resolve(own, type);
  if (!value && !(declared && mutable)) throw frame.missing(`${name} is declared without a value`);
  const result = !value
    ? zeroOf(declared!, false)
    : declared
      ? own.evaluateAs(value, declared)
      : own.evaluate(value);
  if (isConstant(result)) frame.session.constants.set(key, result);
  else if (mutable && value) throw own.error(`the first value of ${name} must be a constant`);
  return result;
}

function labelValue(frame: Frame, name: string): Value | undefined {
  if (name.startsWith("FEAT_")) return { type: FEATURE, expr: string(name) };
  const typeName = frame.session.program.labelTypes.get(name);
  return typeName === undefined
    ? undefined
    : { type: namedType(frame, typeName), expr: string(name) };
}

export function globalPlace(frame: Frame, name: string): Place | undefined {
  if (name === "Instruction_word")
    return constantPlace(frame, name, bits(frame.task.word, integer(32)));
  if (name === "Instruction_address") return constantPlace(frame, name, bits(ADDRESS, integer(64)));
  const definition = frame.session.program.globals.get(name);
  if (!definition) {
    const label = labelValue(frame, name);
    return label && constantPlace(frame, name, label);
  }
  const initial = initialValue(frame, definition);
  return definition.declaration.mutable
    ? statePlace(frame, name, initial.type, initial)
    : constantPlace(frame, name, initial);
}
