// Places that are kept in memory: the processor's state, globals, and arrays.
import { copyCells, MAX_ELEMENTS, type Cells } from "../ir/arrays.js";
import { add, multiply } from "../ir/integers.js";
import { READS, type Expr, type Facts, type Representation, type State } from "../ir/ir.js";
import { integerValue, node, ZERO } from "../ir/nodes.js";
import { SAFE, UINT32, within } from "../ir/range.js";
import { frozenArray } from "./arrays.js";
import { insert, slice } from "./bit-strings.js";
import type { Frame, Place } from "./frame.js";
import {
  cellsIn,
  cellsOf,
  elementCount,
  factsOfType,
  innermost,
  inSort,
  partNames,
} from "./values.js";
import type { ArrayType, Bits, Scalar, Type, Value } from "./values.js";

export const CPU_PREFIX = "Cpu_";

/** A program that stands alone has no CPU, and may use such names for its own variables. */
export const bindsCpu = ({ session }: Frame, name: string): boolean =>
  session.program.withPlatform && name.startsWith(CPU_PREFIX);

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

/** Reads and writes one scalar of the processor's state, or an element of an array. */
function storedPlace(frame: Frame, type: Type, target: Expr): Place {
  if (type.kind === "bits" && target.sort === "vector") {
    const whole = { low: ZERO, width: type.width };
    const get = (): Value => {
      const stored = { type, expr: target };
      // Only the optimiser's code works on vectors directly.
      if (!frame.useVectors) return { type, expr: slice(frame, stored, whole).expr };
      // The rest of the expression may call something that changes a global.
      return target.op === "state" &&
        (target.state.owner === "globals" || frame.rules !== "trusted")
        ? frame.flow.hold(stored, "value")
        : stored;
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

/** An array of scalars, or of arrays of them. `whole` is the local variable that holds just it. */
export function arrayPlace(frame: Frame, type: ArrayType, at: Cells["at"], whole?: Expr): Place {
  const { flow } = frame;
  const { element } = type;
  const facts = (): Facts => factsOfType(innermost(type), frame.useVectors);
  return {
    type,
    get: () => ({ type, expr: whole ?? frozenArray(flow.block, type, cellsOf(type, at), facts()) }),
    set(value) {
      const source = { type, expr: flow.pin(frame.require(value, type).expr!, "array") };
      copyCells(flow.block, at, cellsIn(source));
    },
    element(index) {
      if (element.kind !== "array") return storedPlace(frame, element, at(index));
      const start = flow.pin(multiply(index, elementCount(element)), "start");
      return arrayPlace(frame, element, (inner) => at(add(start, inner)));
    },
  };
}

/** A record, a tuple or an array of them, whose items are kept apart. */
export function groupPlace(frame: Frame, type: Type, part: (index: number) => Place): Place {
  const names = partNames(type);
  return {
    type,
    get: () => ({ type, items: names.map((_, index) => part(index).get()) }),
    set(value) {
      // One item may be given what another holds now.
      const { items } = frame.flow.hold(frame.require(value, type), "value");
      items!.forEach((item, index) => part(index).set(item));
    },
    field: (name) =>
      type.kind !== "array" && names.includes(name) ? part(names.indexOf(name)) : undefined,
    element: (index) =>
      groupPlace(frame, (type as ArrayType).element, (at) => part(at).element!(index)),
    get slots() {
      return names.flatMap((_, index) => part(index).slots ?? []);
    },
  };
}

function stateOf(frame: Frame, name: string, { type, expr }: Scalar): State {
  const known = frame.session.states.get(name);
  if (known) return known;
  const scalar = innermost(type);
  const fixed = (size: Expr): number => {
    const value = integerValue(size);
    if (value !== undefined && value <= MAX_ELEMENTS) return Number(value);
    throw frame.missing(`the size of ${name} must be known before anything runs`);
  };
  const isCpu = bindsCpu(frame, name);
  const first = expr.op === "array" ? expr.args[1] : expr;
  const state: State = {
    name: isCpu ? name.slice(CPU_PREFIX.length) : name,
    owner: isCpu ? "cpu" : "globals",
    representation: runtimeRepresentation(scalar),
    initial: first.sort === "vector" ? ZERO : first,
    length: type.kind === "array" ? fixed(elementCount(type)) : undefined,
    width: scalar.kind === "bits" ? fixed(scalar.width) : undefined,
  };
  frame.session.states.set(name, state);
  return state;
}

/** `initial` is made of constants and of arrays filled with one. `used` collects the variables. */
export function statePlace(frame: Frame, name: string, initial: Value, used?: Set<State>): Place {
  const { type } = initial;
  if (initial.items) {
    const names = partNames(type);
    // No name of the pseudocode's has a dollar in it.
    const part = (index: number): Place =>
      statePlace(frame, `${name}$${names[index]}`, initial.items[index], used);
    return groupPlace(frame, type, part);
  }
  const state = stateOf(frame, name, initial);
  used?.add(state);
  const at = (...index: Expr[]): Expr =>
    node({ op: "state", state }, runtimeFacts(innermost(type)), index, READS);
  return type.kind === "array" ? arrayPlace(frame, type, at) : storedPlace(frame, type, at());
}
