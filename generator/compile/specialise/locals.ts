// Local variables.
import type * as ast from "../../asl/ast.js";
import { declareArray, item } from "../ir/arrays.js";
import { ZERO } from "../ir/nodes.js";
import type { Program } from "../program.js";
import { ownedArray } from "./arrays.js";
import { declareStorage, insert } from "./bit-strings.js";
import type { Slot } from "./flow.js";
import { FollowOnError, type Assigned, type Frame, type Place } from "./frame.js";
import { arrayPlace, groupPlace } from "./storage.js";
import { cellsIn, holdsArray, isBits, partNames } from "./values.js";
import type { ArrayType, Bits, Type, Value } from "./values.js";

function rootName(target: ast.Expression, program: Program): string | undefined {
  if (target.kind === "name") return target.name;
  if ("base" in target) return rootName(target.base, program);
  if (target.kind !== "call" || target.args.length === 0) return undefined;
  // ASL0 changes a vector through a setter that takes it by reference.
  const setters = program.functions.get(target.name);
  if (!setters && target.bracketed) return target.name;
  const changesArgument = setters?.some(({ declaration }) => declaration.args[0]?.byReference);
  return changesArgument ? rootName(target.args[0], program) : undefined;
}

function innerBlocks(statement: ast.Statement): readonly ast.Block[] {
  if (statement.kind === "if") return [statement.then, statement.otherwise];
  if (statement.kind === "case")
    return [...statement.arms.map(({ body }) => body), statement.otherwise ?? []];
  if (statement.kind === "try") return [statement, ...statement.catchers].map(({ body }) => body);
  return "body" in statement ? [statement.body] : [];
}

const assignments = new WeakMap<ast.Block, Map<string, Assigned>>();

export function assignmentsIn(root: ast.Block, program: Program): ReadonlyMap<string, Assigned> {
  const known = assignments.get(root);
  if (known) return known;
  const found = new Map<string, Assigned>();
  const note = (target: ast.Expression, inLoop: boolean): void => {
    if (target.kind === "tuple") return target.items.forEach((item) => note(item, inLoop));
    if (target.kind === "binary")
      return [target.left, target.right].forEach((part) => note(part, inLoop));
    const name = rootName(target, program);
    if (name === undefined || found.get(name) === "partlyInLoop") return;
    if (target.kind !== "name") found.set(name, inLoop ? "partlyInLoop" : "partly");
    else if (!found.has(name)) found.set(name, "whole");
  };
  const visit = (block: ast.Block, inLoop: boolean): void => {
    for (const statement of block) {
      if (statement.kind === "assign") note(statement.target, inLoop);
      for (const inner of innerBlocks(statement))
        visit(inner, inLoop || ("body" in statement && statement.kind !== "try"));
    }
  };
  visit(root, false);
  assignments.set(root, found);
  return found;
}

const refusal = (frame: Frame, name: string) => (): never => {
  throw frame.error(`${name} cannot be assigned, because it is not a variable`);
};

export function constantPlace(frame: Frame, name: string, value: Value): Place {
  return { type: value.type, get: () => frame.flow.refined(value), set: refusal(frame, name) };
}

export function readOnly(frame: Frame, name: string, place: Place): Place {
  return {
    type: place.type,
    get: () => place.get(),
    set: refusal(frame, name),
    field(field) {
      const part = place.field?.(field);
      return part && readOnly(frame, name, part);
    },
    element: (index) => readOnly(frame, name, place.element!(index)),
  };
}

/** For a name whose declaration failed, so that its uses are not reported too. */
export function brokenPlace(frame: Frame, name: string): Place {
  const fail = (): never => {
    throw frame.error(`${name} has no value`, undefined, "invalid", FollowOnError);
  };
  return { get: fail, set: fail };
}

class SlotPlace implements Place {
  constructor(
    private readonly frame: Frame,
    private readonly slot: Slot,
  ) {}

  get type(): Type | undefined {
    return this.slot.binding?.value.type;
  }

  get slots(): Slot[] {
    return [this.slot];
  }

  get(): Value {
    const value = this.frame.flow.read(this.slot);
    if (!value) throw this.frame.error(`${this.slot.name} has no value here`);
    return value;
  }

  set(value: Value): void {
    const { frame, slot, type } = this;
    frame.flow.write(
      slot,
      frame.flow.hold(type ? frame.require(value, type) : value, slot.name, slot.temporary),
    );
  }
}

function storagePlace(frame: Frame, name: string, initial: Bits): Place {
  const { type } = initial;
  const storage = declareStorage(frame, name, initial);
  const set = (value: Value): void =>
    insert(frame, storage, { low: ZERO, width: type.width }, frame.require(value, type) as Bits);
  return { type, storage, get: () => ({ type, expr: storage }), set };
}

/** Changing part of a bigint costs its whole length, so such variables are vectors changed in place. */
function needsStorage(frame: Frame, name: string, value: Bits): boolean {
  const assigned = frame.assigned.get(name) ?? "whole";
  if (!frame.useVectors || assigned === "whole" || frame.unrolls) return false;
  return value.type.width.range.max > (assigned === "partlyInLoop" ? 32n : 64n);
}

/** A variable has arrays of its own, which are changed in place. */
function placeWithArrays(frame: Frame, name: string, initial: Value): Place {
  const { type } = initial;
  const { block } = frame.flow;
  if (initial.items) {
    const names = partNames(type);
    const parts = initial.items.map((part, index) =>
      variablePlace(frame, `${name}_${names[index]}`, part),
    );
    return groupPlace(frame, type, (index) => parts[index]);
  }
  const { expr } = initial;
  const array =
    expr.op === "array"
      ? declareArray(block, name, expr)
      : ownedArray(
          block,
          name,
          type,
          cellsIn({ type, expr: frame.flow.pin(expr, "array") }),
          expr.element!,
        );
  return arrayPlace(frame, type as ArrayType, (index) => item(array, index), array);
}

export function variablePlace(frame: Frame, name: string, initial: Value): Place {
  if (holdsArray(initial.type)) return placeWithArrays(frame, name, initial);
  if (isBits(initial) && needsStorage(frame, name, initial))
    return storagePlace(frame, name, initial);
  const slot: Slot = {
    name,
    birth: frame.flow.tick(),
    temporary: frame.inlined,
    binding: undefined,
  };
  slot.binding = { value: frame.flow.hold(initial, name, frame.inlined), lastRead: 0 };
  return new SlotPlace(frame, slot);
}

/** A field of the diagram. Pages may assign it like a variable; until then it is read from the word. */
export function fieldPlace(frame: Frame, name: string, value: Value): Place {
  return new SlotPlace(frame, {
    name,
    birth: frame.birth,
    temporary: false,
    binding: { value, lastRead: 0 },
  });
}

/** ASL0 declares a variable by assigning it, and it then outlives its block. */
export function declareImplicitly(frame: Frame, name: string): Place {
  const place = new SlotPlace(frame, {
    name,
    birth: frame.birth,
    temporary: frame.inlined,
    binding: undefined,
  });
  frame.declareThroughout(name, place);
  return place;
}
