import type * as ast from "../../asl/ast.js";
import { CompileError } from "../error.js";
import { not } from "../ir/conditions.js";
import type { Expr } from "../ir/ir.js";
import { FALSE } from "../ir/nodes.js";
import { assign } from "./assignments.js";
import { branch, type Arm } from "./branches.js";
import { callFunction } from "./calls.js";
import { valueOfType } from "./constraints.js";
import { throwStatement, tryStatement } from "./exceptions.js";
import { shortCircuit } from "./expressions.js";
import { DEAD_END } from "./flow.js";
import type { Frame } from "./frame.js";
import { leave } from "./inline.js";
import { brokenPlace, constantPlace, variablePlace } from "./locals.js";
import { forLoop, repeatLoop, whileLoop } from "./loop-statements.js";
import { isExhaustive, matchAny } from "./patterns.js";
import { isPrint, print } from "./text.js";
import { tolerant } from "./tolerance.js";
import { resolveType } from "./types.js";
import { describe, type Value } from "./values.js";

type Of<Kind> = Extract<ast.Statement, { kind: Kind }>;

function declare(
  frame: Frame,
  { names, mutable, type: written, value: initial }: Of<"declare">,
): void {
  const type = written && resolveType(frame, written);
  if (!initial && !type) throw frame.error("a variable needs a type or a value");
  const value = !initial
    ? valueOfType(frame, written!, type!, "nearestZero")
    : type
      ? frame.evaluateAs(initial, type)
      : frame.evaluate(initial);
  if (names.length > 1 && (value.type.kind !== "tuple" || value.items!.length !== names.length)) {
    throw frame.error(
      `expected ${names.length} values, but this is ${describe(value.type)}`,
      initial?.at,
    );
  }
  names.forEach((name, index) => {
    if (name === "-") return;
    const part: Value = names.length > 1 ? value.items![index] : value;
    frame.declare(
      name,
      mutable
        ? variablePlace(frame, name, part)
        : constantPlace(frame, name, frame.flow.hold(part, name, frame.inlined)),
    );
  });
}

const nested = (frame: Frame, block: ast.Block) => (): void =>
  frame.scoped(() => execute(frame, block));

function ifArms(frame: Frame, { condition, then, otherwise }: Of<"if">): Arm[] {
  const arm = {
    condition: tolerant(frame, () => frame.scalar(condition, "boolean")),
    body: nested(frame, then),
  };
  if (otherwise.length === 1 && otherwise[0].kind === "if")
    return [arm, ...ifArms(frame, otherwise[0])];
  return otherwise.length === 0 ? [arm] : [arm, { body: nested(frame, otherwise) }];
}

function caseArms(frame: Frame, statement: Of<"case">): Arm[] {
  const subject = frame.flow.hold(frame.evaluate(statement.subject), "subject");
  const arms: Arm[] = statement.arms.map(({ patterns, guard, body }) => ({
    condition: tolerant(frame, () => {
      const matches = matchAny(frame, frame.flow.refined(subject), patterns);
      return guard ? shortCircuit(frame, "&&", matches, guard) : matches;
    }),
    body: nested(frame, body),
  }));
  if (statement.otherwise) return [...arms, { body: nested(frame, statement.otherwise) }];
  if (isExhaustive(subject, statement.arms))
    return [...arms.slice(0, -1), { body: arms.at(-1)!.body }];
  return [...arms, { body: () => frame.fail(`no case applies${whereIn(frame)}`, statement.at) }];
}

function whereIn({ definition }: Frame): string {
  return definition ? ` in ${definition.declaration.name}` : "";
}

/** The optimiser keeps a page's assertions, and of a library's only those that surely fail. */
function assertion(frame: Frame, { condition, at }: Of<"assert">): void {
  const { flow, session } = frame;
  const fail = (): void => frame.fail(`an assertion fails${whereIn(frame)}`, at);
  if (
    session.mode === "plain" ||
    (session.mode === "optimised" && (!frame.definition || frame.layer === "own"))
  ) {
    branch(flow, [{ condition: () => not(frame.scalar(condition, "boolean")), body: fail }]);
    return;
  }
  let holds: Expr | undefined;
  flow.rehearse(() => (holds = frame.scalar(condition, "boolean")));
  if (holds === FALSE) fail();
}

function returnFrom(frame: Frame, { value }: Of<"return">): void {
  if (!frame.definition) return frame.flow.stop("ok", "");
  if (!value !== !frame.result)
    throw frame.error(value ? "this function gives no value" : "this function must give a value");
  leave(frame, value && frame.flow.hold(frame.evaluateAs(value, frame.result!), "result"));
}

function executeOne(frame: Frame, statement: ast.Statement): unknown {
  switch (statement.kind) {
    case "declare":
      return declare(frame, statement);
    case "assign":
      return assign(frame, statement);
    case "call":
      return isPrint(frame, statement)
        ? print(frame, statement)
        : callFunction(frame, statement, undefined);
    case "if":
      return branch(frame.flow, ifArms(frame, statement));
    case "case":
      return branch(frame.flow, caseArms(frame, statement));
    case "for":
      return forLoop(frame, statement);
    case "while":
      return whileLoop(frame, statement);
    case "repeat":
      return repeatLoop(frame, statement);
    case "return":
      return returnFrom(frame, statement);
    case "assert":
      return assertion(frame, statement);
    case "throw":
      return throwStatement(frame, statement);
    case "try":
      return tryStatement(frame, statement);
    case "pragma":
      return undefined;
  }
}

/** Ends this path as unsupported. Outside a release's library, the rest is still checked. */
function recover(frame: Frame, error: CompileError, failed: ast.Statement, rest: ast.Block): void {
  const { flow } = frame;
  frame.abandon(error);
  if (!frame.definition || frame.layer === "own") {
    const exitCount = flow.exits.length;
    for (const name of failed.kind === "declare" ? failed.names : [])
      frame.declare(name, brokenPlace(frame, name));
    const { writes } = flow.isolate([], () => execute(frame, rest));
    for (const [slot, value] of writes) flow.write(slot, value);
    flow.exits.length = exitCount;
  }
  flow.live = false;
}

export function execute(frame: Frame, block: ast.Block): void {
  for (let index = 0; index < block.length && frame.flow.live; index++) {
    const statement = block[index];
    frame.at = statement.at;
    try {
      executeOne(frame, statement);
    } catch (thrown) {
      if (thrown === DEAD_END) return;
      if (!(thrown instanceof CompileError)) throw thrown;
      recover(frame, thrown, statement, block.slice(index + 1));
    }
  }
}
