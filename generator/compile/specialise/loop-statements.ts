// `for`, `while` and `repeat`, with their limits.
import type * as ast from "../../asl/ast.js";
import { compare, not } from "../ir/conditions.js";
import { add } from "../ir/integers.js";
import type { Expr, Label, Statement } from "../ir/ir.js";
import {
  factsOf,
  FALSE,
  integer,
  integerValue,
  newVariable,
  ONE,
  reference,
  TRUE,
  ZERO,
} from "../ir/nodes.js";
import { loopBounds } from "../ir/polynomial.js";
import { between, isBounded, SAFE } from "../ir/range.js";
import { native } from "../ir/vectors.js";
import { assume } from "./assumptions.js";
import { step } from "./folding.js";
import type { Frame } from "./frame.js";
import { constantPlace, variablePlace } from "./locals.js";
import { repeat } from "./loops.js";
import { tolerant } from "./tolerance.js";
import { integerOf } from "./values.js";

type Of<Kind> = Extract<ast.Statement, { kind: Kind }>;

/** The most rounds that are run now, to fold a call into a constant. */
const MAX_UNROLLED = 1024n;

/** A loop that may take more rounds than this is watched, in case it never ends. */
const MOST_UNWATCHED = 1n << 25n;

function runBody(frame: Frame, body: ast.Block): void {
  step(frame);
  frame.scoped(() => frame.session.walker.execute(frame, body));
}

/** Gives what each round must do first to keep to a `looplimit`. */
function limiter(frame: Frame, { limit, at }: Of<"for" | "while" | "repeat">): () => void {
  if (!limit || !frame.checks) return () => {};
  const most = frame.flow.pin(frame.scalar(limit, "integer"), "limit");
  const rounds = variablePlace(frame, "rounds", integerOf(ZERO));
  return () => {
    const done = rounds.get().expr!;
    frame.demand(compare("less", done, most), "this loop exceeds its looplimit", at);
    rounds.set(integerOf(add(done, ONE)));
  };
}

/** Gives what each round must do first, so that a loop that takes too long ends. */
function watcher(frame: Frame, at: number): () => void {
  const { loopSeconds } = frame.session;
  if (!frame.checks || loopSeconds === 0) return () => {};
  const watch = variablePlace(frame, "watch", integerOf(ZERO));
  const facts = factsOf("integer", between(-1n, SAFE.max));
  return () => {
    const args = [watch.get().expr!, integer(Math.ceil(loopSeconds * 1000))];
    watch.set(integerOf(native("limits", "countRound", facts, args)));
    const problem = `this loop is still running after ${loopSeconds} s`;
    frame.demand(compare("greaterOrEqual", watch.get().expr!, ZERO), problem, at);
  };
}

export function forLoop(frame: Frame, statement: Of<"for">): void {
  const { name, downward, body } = statement;
  const { flow } = frame;
  const [from, to] = [statement.from, statement.to].map((bound) =>
    flow.pin(frame.scalar(bound, "integer"), "last"),
  );
  const [low, high] = downward ? [to, from] : [from, to];
  const range = between(low.range.min, high.range.max);
  const rounds = range.max - range.min + 1n;
  const limit = limiter(frame, statement);
  const round = (index: Expr): void =>
    frame.scoped(() => {
      limit();
      frame.declare(name, constantPlace(frame, name, integerOf(index)));
      runBody(frame, body);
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
  loopBounds.set(variable, high);
  const watch = rounds > MOST_UNWATCHED ? watcher(frame, statement.at) : undefined;
  repeat(frame, {
    rounds: isBounded(range) ? rounds : undefined,
    round() {
      watch?.();
      round(reference(variable));
    },
    statement: (block) => ({ kind: "for", variable, from, to, downward, body: block }),
  });
}

const breakIf = (condition: Expr, label: Label): Statement => ({
  kind: "if",
  condition,
  then: [{ kind: "break", label }],
  otherwise: [],
});

export function whileLoop(frame: Frame, statement: Of<"while">): void {
  const { flow } = frame;
  const limit = limiter(frame, statement);
  for (let done = 0n; frame.unrolls && done < MAX_UNROLLED; done++) {
    // The loop below evaluates the condition again, so this must leave no trace unless it decides.
    let condition: Expr | undefined;
    const { block } = flow.rehearse(
      () => (condition = frame.scalar(statement.condition, "boolean")),
    );
    if (condition !== TRUE && condition !== FALSE) break;
    if (block.length > 0) frame.scalar(statement.condition, "boolean");
    if (condition === FALSE) return;
    limit();
    runBody(frame, statement.body);
    if (!flow.live) return;
  }
  const label = { name: "loop" };
  const watch = watcher(frame, statement.at);
  const round = (): void => {
    const condition = frame.scalar(statement.condition, "boolean");
    if (condition === FALSE) return flow.end({ kind: "break", label });
    flow.emit(breakIf(not(condition), label));
    flow.assumptions = assume(condition, flow.assumptions);
    limit();
    watch();
    runBody(frame, statement.body);
  };
  repeat(frame, { round, statement: (body) => ({ kind: "loop", label, body }) });
}

export function repeatLoop(frame: Frame, statement: Of<"repeat">): void {
  const { flow } = frame;
  const label = { name: "loop" };
  const [limit, watch] = [limiter(frame, statement), watcher(frame, statement.at)];
  const until = tolerant(frame, () => frame.scalar(statement.until, "boolean"));
  const round = (): Statement | void => {
    limit();
    watch();
    runBody(frame, statement.body);
    if (!flow.live) return;
    const value = until();
    const variable = newVariable("done", factsOf("boolean"), true);
    flow.emit({ kind: "declare", variable, value });
    return breakIf(reference(variable), label);
  };
  repeat(frame, { round, statement: (body) => ({ kind: "loop", label, body }) });
}
