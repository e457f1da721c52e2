// Running a function's body in place of its call.
import type { Block } from "../ir/ir.js";
import { joinValues } from "./branches.js";
import type { Frame } from "./frame.js";
import { assignmentsIn, constantPlace, variablePlace } from "./locals.js";
import { bodyOf } from "./preconditions.js";
import { checkDepth } from "./recursion.js";
import type { BoundCall } from "./signatures.js";
import { mapLeaves, type Value } from "./values.js";

/** The caller's variables cannot change during the call, so its vectors and arrays need no copy. */
function borrowed({ flow }: Frame, name: string, value: Value): Value {
  return mapLeaves(
    value,
    (leaf) => (leaf.expr.op === "variable" ? leaf : flow.hold(leaf, name)).expr!,
  );
}

/** Declares the arguments and runs the body. Each way out of it is added to the flow's exits. */
export function runBody({ definition, frame, args, result, call }: BoundCall): void {
  const { flow, caller } = frame;
  const { declaration } = definition;
  frame.result = result;
  frame.assigned = assignmentsIn(declaration.body!, frame.session.program);
  declaration.args.forEach(({ name, byReference }, index) => {
    const value = args[index];
    if (byReference) frame.declare(name, frame.session.walker.placeOf(caller!, call.args[index]));
    else if (frame.assigned.has(name)) frame.declare(name, variablePlace(frame, name, value));
    else frame.declare(name, constantPlace(frame, name, borrowed(frame, name, value)));
  });
  if (frame.checks) flow.untilDeadEnd(() => checkDepth(frame));
  frame.session.walker.execute(frame, bodyOf(definition));
  if (!flow.live) return;
  if (result) frame.fail(`${declaration.name} ends without a result`, declaration.at);
  else leave(frame, undefined);
}

export function leave({ flow }: Frame, value: Value | undefined): void {
  flow.exits.push({ block: flow.block, value });
  flow.live = false;
}

/** Leaves the flow dead if the function never returns. */
export function inline(bound: BoundCall): Value | undefined {
  const { frame, definition, result } = bound;
  const { flow } = frame;
  const { block, assumptions } = flow;
  const start = block.length;
  const firstExit = flow.exits.length;
  frame.inlined = true;
  runBody(bound);
  const only = flow.exits.length === firstExit + 1 ? flow.exits[firstExit] : undefined;
  if (only?.block === block && !only.thrown) {
    flow.live = true;
    return flow.exits.pop()!.value;
  }
  const all = flow.exits.splice(firstExit);
  const [exits, throws] = [all.filter(({ thrown }) => !thrown), all.filter(({ thrown }) => thrown)];
  flow.exits.push(...throws);
  flow.live = exits.length > 0;
  if (exits.length === 0) return undefined;
  if (exits.length === 1 && exits[0].block === block) return exits[0].value;

  const { name, args } = definition.declaration;
  if (args.some(({ byReference }) => byReference)) {
    throw frame.missing(
      `${name} takes an argument by reference, so it must return only at its end`,
    );
  }
  flow.assumptions = assumptions;
  const declarations: Block = [];
  const within = block.slice(start);
  const conditions = within.flatMap((statement) =>
    statement.kind === "if" ? [statement.condition] : [],
  );
  const meeting = { blocks: exits.map((exit) => exit.block), conditions, declarations, within };
  const value =
    result &&
    joinValues(
      exits.map((exit) => exit.value!),
      meeting,
      "result",
      true,
      result,
    );
  const label = { name };
  for (const exit of exits) exit.block.push({ kind: "break", label });
  const body = block.splice(start);
  for (const exit of throws) if (exit.block === block) exit.block = body;
  block.push(...declarations, { kind: "block", label, body });
  return value;
}
