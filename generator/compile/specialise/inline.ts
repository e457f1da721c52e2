// Running a function's body in place of its call.
import type * as ast from "../../asl/ast.js";
import type { Block } from "../ir/ir.js";
import type { FunctionDefinition } from "../program.js";
import { joinValues } from "./branches.js";
import type { Frame } from "./frame.js";
import { assignmentsIn, constantPlace, variablePlace } from "./locals.js";
import type { BoundCall } from "./signatures.js";
import type { Value } from "./values.js";

/** The assertions that open a function. */
export function preconditionsOf({ declaration }: FunctionDefinition): ast.Expression[] {
  const conditions: ast.Expression[] = [];
  for (const statement of declaration.body ?? []) {
    if (statement.kind !== "assert") break;
    conditions.push(statement.condition);
  }
  return conditions;
}

/** The preconditions of our own libraries are only there to be checked where users call them. */
export function bodyOf(definition: FunctionDefinition): ast.Block {
  const { layer, declaration } = definition;
  return layer === "standard" || layer === "platform"
    ? declaration.body!.slice(preconditionsOf(definition).length)
    : declaration.body!;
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
    // The caller's variables cannot change during the call, so its vectors need no copy.
    else
      frame.declare(
        name,
        constantPlace(frame, name, value.expr?.op === "variable" ? value : flow.hold(value, name)),
      );
  });
  frame.session.walker.execute(frame, bodyOf(definition));
  if (!flow.live) return;
  if (result) flow.stop("unsupported", `${declaration.name} ends without a result`);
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
  const [start, firstExit] = [block.length, flow.exits.length];
  frame.inlined = true;
  runBody(bound);
  const exits = flow.exits.splice(firstExit);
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
  const conditions = block
    .slice(start)
    .flatMap((statement) => (statement.kind === "if" ? [statement.condition] : []));
  const meeting = { blocks: exits.map((exit) => exit.block), conditions, declarations };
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
  block.push(...declarations, { kind: "block", label, body });
  return value;
}
