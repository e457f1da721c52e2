// The value of an expression that needs nothing but the program's definitions.
import type { Expression } from "../asl/ast.js";
import type { Code } from "../model/code.js";
import { CompileError } from "./error.js";
import type { Constant } from "./ir/ir.js";
import type { Program } from "./program.js";
import type { Session } from "./specialise/frame.js";
import { createSession, topFrame } from "./specialise/session.js";
import type { Value } from "./specialise/values.js";

const sessions = new WeakMap<Program, Session>();

/**
 * Bits come as an unsigned number, and a label as its name. `failure` is the error that evaluating
 * it surely ends in. `undefined` is for aggregates, reals, and whatever does not fold.
 */
export function evaluateConstant(
  program: Program,
  { source, tree }: Code<Expression>,
): { value: Constant } | { failure: string } | undefined {
  const session = sessions.get(program) ?? createSession(program, "optimised", () => true);
  sessions.set(program, session);
  const frame = topFrame(session, source);
  const { flow } = frame;
  let value: Value | undefined;
  try {
    flow.untilDeadEnd(() => (value = frame.evaluate(tree)));
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    return thrown.fault === "invalid" ? { failure: thrown.message } : undefined;
  }
  const [first] = flow.block;
  if (first?.kind === "stop" && first.error?.fault !== "missing")
    return { failure: session.failures.get(first.reason)?.message ?? first.reason };
  const expr = value?.expr;
  return expr?.op === "constant" && expr.sort !== "real" ? { value: expr.value } : undefined;
}
