// Assignment. The value is evaluated before the target.
import type * as ast from "../../asl/ast.js";
import { walk } from "../../asl/walk.js";
import type { Frame, Place } from "./frame.js";
import { declareImplicitly } from "./locals.js";
import { isKnownName, placeOf, tuplePlace } from "./places.js";
import { describe, type Hint, type Value } from "./values.js";

type Assignment = Extract<ast.Statement, { kind: "assign" }>;

/** ASL0 gives `result = Zeros()` the width that a later `return result` needs. */
function resultBits({ result }: Frame): Hint {
  return result?.kind === "tuple" ? result.items.findLast(({ kind }) => kind === "bits") : result;
}

function placeFor(frame: Frame, target: ast.Expression, mayDeclare: boolean | undefined): Place {
  const isNew = mayDeclare && target.kind === "name" && !isKnownName(frame, target.name);
  return isNew ? declareImplicitly(frame, target.name) : placeOf(frame, target);
}

const namesUsed = new WeakMap<ast.Expression, string[] | undefined>();

/** The names that choose a target's place, or `undefined` if a call has a say. */
function choosers(target: ast.Expression): string[] | undefined {
  if (namesUsed.has(target)) return namesUsed.get(target);
  const roots = new Set([target]);
  for (const root of roots) {
    if ("base" in root) roots.add(root.base);
    if (root.kind === "tuple") root.items.forEach((item) => roots.add(item));
    if (root.kind === "binary") roots.add(root.left).add(root.right);
  }
  let names: string[] | undefined = [];
  walk(target, {
    expression(part) {
      if (roots.has(part)) return;
      if (part.kind === "call") names = undefined;
      if (part.kind === "name") names?.push(part.name);
    },
  });
  namesUsed.set(target, names);
  return names;
}

/** Whether nothing could tell that the target's place was found first. */
function isSettled(frame: Frame, target: ast.Expression): boolean {
  if (target.kind === "name" || target.kind === "discard") return true;
  if (target.kind === "tuple") return target.items.every((item) => isSettled(frame, item));
  // In a user's code, finding the place may fail.
  if (frame.rules !== "trusted") return false;
  return choosers(target)?.every((name) => frame.lookup(name)) ?? false;
}

/** Each target of a tuple is found only once those before it have been assigned. */
function store(frame: Frame, statement: Assignment, target: ast.Expression, value: Value): void {
  if (target.kind !== "tuple") {
    frame.at = target.at;
    const place = placeFor(frame, target, statement.mayDeclare);
    frame.at = statement.value.at;
    return place.set(value);
  }
  const { length } = target.items;
  if (value.type.kind !== "tuple" || value.items!.length !== length)
    throw frame.error(
      `expected ${length} values, but this is ${describe(value.type)}`,
      statement.value.at,
    );
  const { items } = frame.flow.hold(value, "value");
  target.items.forEach((item, index) => store(frame, statement, item, items![index]));
}

export function assign(frame: Frame, statement: Assignment): void {
  const { target, value, mayDeclare } = statement;
  const early = isSettled(frame, target) ? undefined : frame.evaluateAlone(value);
  if (early) return store(frame, statement, target, early);

  // A value that takes its width from the target has to wait for it.
  const targets = target.kind === "tuple" ? target.items : [target];
  const places = targets.map((each) => placeFor(frame, each, mayDeclare));
  const hint = (): Hint =>
    target.kind === "tuple"
      ? { kind: "some", items: places.map(({ type }) => type) }
      : (places[0].type ?? resultBits(frame));
  // Finding an accessor's type costs a look-up, which few values need.
  const given =
    (target.kind === "call" && frame.evaluateAlone(value)) || frame.evaluate(value, hint());
  frame.at = value.at;
  (target.kind === "tuple" ? tuplePlace(frame, places) : places[0]).set(given);
}
