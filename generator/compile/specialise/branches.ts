// Conditionals: constant conditions choose an arm now, and the others are joined again after.
import { not } from "../ir/conditions.js";
import type { Block, Expr } from "../ir/ir.js";
import { FALSE, joinFacts, newVariable, reference, same, TRUE } from "../ir/nodes.js";
import { declares, someExpr, someStatement } from "../ir/walk.js";
import { VECTOR } from "../ir/vectors.js";
import { withElements } from "./arrays.js";
import { assume } from "./assumptions.js";
import { conform } from "./conform.js";
import { DEAD_END, type Flow, type Slot } from "./flow.js";
import {
  inSort,
  partNames,
  partsOf,
  zeroOf,
  type Scalar,
  type Type,
  type Value,
} from "./values.js";

export interface Arm {
  /** Absent for the arm that takes what is left. */
  readonly condition?: () => Expr;
  readonly body: () => Value | void;
}

/** Where paths meet: the blocks that they end in, and where the joining variables are declared. */
export interface Meeting {
  readonly blocks: readonly Block[];
  readonly conditions: readonly Expr[];
  readonly declarations: Block;
  /** The block that they all leave, if there is one. Its variables go out of scope. */
  readonly within?: Block;
}

function outlives(expr: Expr, { within }: Meeting): boolean {
  const isInner = (part: Expr): boolean =>
    part.op === "variable" && someStatement(within!, (each) => declares(each, part.variable));
  return !within || !someExpr(expr, isInner);
}

function joinExprs(
  exprs: readonly Expr[],
  meeting: Meeting,
  name: string,
  temporary: boolean,
): Expr {
  const [first] = exprs;
  // One expression on several paths was made before they parted.
  const isShared =
    (exprs.length > 1 || first.op === "constant") && exprs.every((expr) => same(expr, first));
  if (isShared && outlives(first, meeting)) {
    // Each path may know more about it than holds on all.
    const isAlike = exprs.every(
      ({ range, labels }) => range === first.range && labels === first.labels,
    );
    if (isAlike || first.op === "constant") return first;
    if (first.op === "variable") return reference(first.variable);
  }
  const variable = newVariable(name, exprs.reduce(joinFacts, first), temporary);
  variable.join = { conditions: meeting.conditions, values: exprs };
  meeting.declarations.push({ kind: "declare", variable });
  exprs.forEach((value, index) => meeting.blocks[index].push({ kind: "assign", variable, value }));
  return reference(variable);
}

function joinTypes(values: readonly Scalar[], meeting: Meeting): Type {
  const { type } = values[0];
  if (type.kind !== "bits") return type;
  const widths = values.map((value) => (value.type as typeof type).width);
  const width =
    widths.find(({ op }) => op === "constant") ?? joinExprs(widths, meeting, "width", true);
  return width === type.width ? type : { ...type, width };
}

/** The values, one a path, are of one type. `known` is that type where it was fixed before they parted. */
export function joinValues(
  values: readonly Value[],
  meeting: Meeting,
  name: string,
  temporary: boolean,
  known?: Type,
): Value {
  const [first] = values;
  if (values.length > 1 && !meeting.within && values.every((value) => value === first))
    return first;
  if (first.items) {
    const items = first.items.map((_, index) => {
      const part = first.type.kind === "record" ? partNames(first.type)[index] : name;
      const type = known && partsOf(known)?.[index];
      return joinValues(
        values.map((value) => value.items![index]),
        meeting,
        part,
        temporary,
        type,
      );
    });
    return {
      type:
        first.type.kind === "tuple"
          ? { kind: "tuple", items: items.map(({ type }) => type) }
          : first.type,
      items,
    };
  }
  const scalars = values as readonly Scalar[];
  const anyVector = scalars.some(({ expr }) => expr.sort === "vector");
  const exprs = scalars.map((value, index) => {
    const { element } = first.expr;
    if (element) return withElements(meeting.blocks[index], value, element);
    return anyVector ? inSort(value, VECTOR) : value.expr;
  });
  return {
    type: known ?? joinTypes(scalars, meeting),
    expr: joinExprs(exprs, meeting, name, temporary),
  };
}

export interface Path {
  readonly block: Block;
  readonly writes: ReadonlyMap<Slot, Value | undefined>;
  readonly result?: Value;
}

function joinSlot(flow: Flow, slot: Slot, paths: readonly Path[], meeting: Meeting): void {
  const before = slot.binding?.value;
  const values = paths.map(({ writes }) =>
    writes.has(slot) ? writes.get(slot) : flow.read(slot) && before,
  );
  // Only variables that were declared by assignment can be unset, or differ in type between paths.
  const sample = values.find((value) => value !== undefined);
  // Arms that each know a declared width differently, as those of `case N of` do, still agree.
  const type = before?.type ?? sample?.type;
  const agree = sample && type && values.every((value) => !value || conform(value, type));
  if (!agree) return flow.write(slot, undefined);
  const filled = values.map((value) => value ?? zeroOf(type, false));
  flow.write(slot, joinValues(filled, meeting, slot.name, slot.temporary, before?.type));
}

/** Gives each variable that a path has assigned the value of whichever path was taken. */
export function joinSlots(flow: Flow, paths: readonly Path[], meeting: Meeting): void {
  const slots = new Set<Slot>();
  for (const { writes } of paths) for (const slot of writes.keys()) slots.add(slot);
  for (const slot of slots) joinSlot(flow, slot, paths, meeting);
}

/** Takes the first arm whose condition holds. Where the arms give values, gives that arm's. */
export function branch(flow: Flow, arms: readonly Arm[]): Value | undefined {
  const paths: Path[] = [];
  const conditions: Expr[] = [];
  const outer = flow.block;
  let start = 0;
  let { assumptions } = flow;
  let exhausted = false;

  const follow = (arm: Arm, block: Block, condition: Expr): void => {
    let result: Value | undefined;
    const { live, writes } = flow.isolate(block, () => {
      flow.assumptions = assume(condition, flow.assumptions);
      const value = arm.body();
      result = value ? flow.hold(value, "value") : undefined;
    });
    if (live) paths.push({ block, writes, result });
  };

  try {
    for (const arm of arms) {
      const condition = arm.condition?.() ?? TRUE;
      if (condition === FALSE) continue;
      if (condition === TRUE) {
        if (paths.length === 0) return arm.body() ?? undefined;
        follow(arm, flow.block, TRUE);
        exhausted = true;
        break;
      }
      if (paths.length === 0) [start, assumptions] = [outer.length, flow.assumptions];
      const [then, otherwise]: [Block, Block] = [[], []];
      flow.emit({ kind: "if", condition, then, otherwise });
      follow(arm, then, condition);
      conditions.push(condition);
      flow.assumptions = assume(not(condition), flow.assumptions);
      // After arms that all end the path, the rest simply follows the `if`.
      if (paths.length > 0) flow.block = otherwise;
    }
    if (paths.length === 0) return undefined;
    if (!exhausted) paths.push({ block: flow.block, writes: new Map() });
  } catch (thrown) {
    if (thrown !== DEAD_END || paths.length === 0) throw thrown;
  } finally {
    flow.block = outer;
    if (paths.length > 0) [flow.assumptions, flow.live] = [assumptions, true];
  }

  const meeting: Meeting = {
    blocks: paths.map(({ block }) => block),
    conditions,
    declarations: [],
  };
  joinSlots(flow, paths, meeting);
  const results = paths.map(({ result }) => result);
  const result = results.every((value) => value !== undefined)
    ? joinValues(results, meeting, "value", true)
    : undefined;
  outer.splice(start, 0, ...meeting.declarations);
  return result;
}
