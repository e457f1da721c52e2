import type * as ast from "../../asl/ast.js";
import { CompileError } from "../error.js";
import { both, not } from "../ir/conditions.js";
import type { Expr, Label, Statement } from "../ir/ir.js";
import {
  factsOf,
  FALSE,
  integer,
  integerValue,
  newVariable,
  reference,
  TRUE,
} from "../ir/nodes.js";
import { between, isBounded } from "../ir/range.js";
import { assume } from "./assumptions.js";
import { branch, type Arm } from "./branches.js";
import { callFunction } from "./calls.js";
import { DEAD_END } from "./flow.js";
import { FollowOnError, type Frame, type Place } from "./frame.js";
import { leave } from "./inline.js";
import { brokenPlace, constantPlace, declareImplicitly, variablePlace } from "./locals.js";
import { repeat } from "./loops.js";
import { isExhaustive, matchAny } from "./patterns.js";
import { isKnownName, placeOf, tuplePlace } from "./places.js";
import { resolveType } from "./types.js";
import { describe, integerOf, zeroOf, type Hint, type Value } from "./values.js";

type Of<Kind> = Extract<ast.Statement, { kind: Kind }>;

/** The most rounds of a loop that are run now, to fold a call into a constant. */
const MAX_UNROLLED = 1024n;

function declare(
  frame: Frame,
  { names, mutable, type: written, value: initial }: Of<"declare">,
): void {
  const type = written && resolveType(frame, written);
  if (!initial && !type) throw frame.error("a variable needs a type or a value");
  const value = !initial
    ? zeroOf(type!, frame.useVectors)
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

/** ASL0 gives `result = Zeros()` the width that a later `return result` needs. */
function resultBits({ result }: Frame): Hint {
  return result?.kind === "tuple" ? result.items.findLast(({ kind }) => kind === "bits") : result;
}

function assign(frame: Frame, { target, value, mayDeclare }: Of<"assign">): void {
  const placeFor = (part: ast.Expression): Place => {
    if (!mayDeclare || part.kind !== "name" || isKnownName(frame, part.name))
      return placeOf(frame, part);
    return declareImplicitly(frame, part.name);
  };
  const places = target.kind === "tuple" ? target.items.map(placeFor) : [placeFor(target)];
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

const nested = (frame: Frame, block: ast.Block) => (): void =>
  frame.scoped(() => execute(frame, block));

function ifArms(frame: Frame, { condition, then, otherwise }: Of<"if">): Arm[] {
  const arm = { condition: () => frame.scalar(condition, "boolean"), body: nested(frame, then) };
  if (otherwise.length === 1 && otherwise[0].kind === "if")
    return [arm, ...ifArms(frame, otherwise[0])];
  return otherwise.length === 0 ? [arm] : [arm, { body: nested(frame, otherwise) }];
}

function caseArms(frame: Frame, statement: Of<"case">): Arm[] {
  const subject = frame.flow.hold(frame.evaluate(statement.subject), "subject");
  const arms: Arm[] = statement.arms.map(({ patterns, guard, body }) => ({
    condition: () => {
      const matches = matchAny(frame, frame.flow.refined(subject), patterns);
      return guard && matches !== FALSE ? both(matches, frame.scalar(guard, "boolean")) : matches;
    },
    body: nested(frame, body),
  }));
  if (statement.otherwise) return [...arms, { body: nested(frame, statement.otherwise) }];
  if (isExhaustive(subject, statement.arms))
    return [...arms.slice(0, -1), { body: arms.at(-1)!.body }];
  return [
    ...arms,
    { body: () => frame.flow.stop("unsupported", `no case applies${whereIn(frame)}`) },
  ];
}

function whereIn({ definition }: Frame): string {
  return definition ? ` in ${definition.declaration.name}` : "";
}

function forLoop(frame: Frame, { name, from: first, to: last, downward, body }: Of<"for">): void {
  const { flow } = frame;
  const [from, to] = [first, last].map((bound) => flow.pin(frame.scalar(bound, "integer"), "last"));
  const [low, high] = downward ? [to, from] : [from, to];
  const range = between(low.range.min, high.range.max);
  const rounds = range.max - range.min + 1n;
  const round = (index: Expr): void =>
    frame.scoped(() => {
      frame.declare(name, constantPlace(frame, name, integerOf(index)));
      execute(frame, body);
    });
  if (rounds <= 0n) return;
  const start = integerValue(from);
  if (
    start !== undefined &&
    to.op === "constant" &&
    rounds <= (frame.unrolls ? MAX_UNROLLED : 1n)
  ) {
    for (let done = 0n; done < rounds && flow.live; done++)
      round(integer(downward ? start - done : start + done));
    return;
  }
  const variable = newVariable(name, factsOf("integer", range), false);
  const loop = {
    rounds: isBounded(range) ? rounds : undefined,
    round: () => round(reference(variable)),
    statement: (block: Statement[]): Statement => ({
      kind: "for",
      variable,
      from,
      to,
      downward,
      body: block,
    }),
  };
  repeat(flow, loop, frame.useVectors);
}

const breakIf = (condition: Expr, label: Label): Statement => ({
  kind: "if",
  condition,
  then: [{ kind: "break", label }],
  otherwise: [],
});

function whileLoop(frame: Frame, statement: Of<"while">): void {
  const { flow } = frame;
  for (let done = 0n; frame.unrolls && done < MAX_UNROLLED; done++) {
    const condition = frame.scalar(statement.condition, "boolean");
    if (condition === FALSE) return;
    if (condition !== TRUE) break;
    nested(frame, statement.body)();
    if (!flow.live) return;
  }
  const label = { name: "loop" };
  const round = (): void => {
    const condition = frame.scalar(statement.condition, "boolean");
    if (condition === FALSE) return flow.end({ kind: "break", label });
    flow.emit(breakIf(not(condition), label));
    flow.assumptions = assume(condition, flow.assumptions);
    nested(frame, statement.body)();
  };
  repeat(flow, { round, statement: (body) => ({ kind: "loop", label, body }) }, frame.useVectors);
}

function repeatLoop(frame: Frame, statement: Of<"repeat">): void {
  const { flow } = frame;
  const label = { name: "loop" };
  const round = (): Statement | void => {
    nested(frame, statement.body)();
    if (!flow.live) return;
    const value = frame.scalar(statement.until, "boolean");
    const variable = newVariable("done", factsOf("boolean"), true);
    flow.emit({ kind: "declare", variable, value });
    return breakIf(reference(variable), label);
  };
  repeat(flow, { round, statement: (body) => ({ kind: "loop", label, body }) }, frame.useVectors);
}

/** The optimiser keeps a page's assertions, and of a library's only those that surely fail. */
function assertion(frame: Frame, { condition }: Of<"assert">): void {
  const { flow, session } = frame;
  const fail = (): void => flow.stop("unsupported", `an assertion fails${whereIn(frame)}`);
  if (
    session.mode === "plain" ||
    (session.mode === "optimised" && (!frame.definition || frame.layer === "own"))
  ) {
    branch(flow, [{ condition: () => not(frame.scalar(condition, "boolean")), body: fail }]);
    return;
  }
  let holds: Expr | undefined;
  flow.isolate([], () => (holds = frame.scalar(condition, "boolean")));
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
      return callFunction(frame, statement, undefined);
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
    case "try":
      throw frame.missing("exceptions are not supported");
  }
}

/** Ends this path as unsupported. Outside a release's library, the rest is still checked. */
function recover(frame: Frame, error: CompileError, failed: ast.Statement, rest: ast.Block): void {
  const { flow, task } = frame;
  if (!(error instanceof FollowOnError)) task.errors.push(error);
  flow.live = true;
  if (!frame.definition || frame.layer === "own") {
    const exitCount = flow.exits.length;
    for (const name of failed.kind === "declare" ? failed.names : [])
      frame.declare(name, brokenPlace(frame, name));
    const { writes } = flow.isolate([], () => execute(frame, rest));
    for (const [slot, value] of writes) flow.write(slot, value);
    flow.exits.length = exitCount;
  }
  flow.stop("unsupported", error.summary, error);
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
