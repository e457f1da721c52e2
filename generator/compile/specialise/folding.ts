// Running a user's function on constant arguments now, in the hope that it gives a constant.
import type { Block } from "../ir/ir.js";
import { hasEffects, someStatement } from "../ir/walk.js";
import type { Frame } from "./frame.js";
import { isConstant, type Value } from "./values.js";

/** It is given up beyond this many calls and rounds of loops, this deep, or with this much left to run. */
const MOST_STEPS = 5000;
const DEEPEST = 60;
const MOST_STATEMENTS = 64;

export class GivenUp {
  constructor(readonly isTooDeep = false) {}
}

/** Counts a call or a round, if a call is being folded. */
export function step({ flow, depth }: Frame): void {
  if (flow.stepsLeft === undefined) return;
  if (depth > DEEPEST || flow.stepsLeft-- === 0 || flow.block.length > MOST_STATEMENTS)
    throw new GivenUp(depth > DEEPEST);
}

/** Gives `undefined`, and leaves the flow dead, where the call surely fails. */
export function fold(frame: Frame, run: () => Value | undefined): Value | undefined | GivenUp {
  const { flow, task } = frame;
  const [errorCount, { unrolls }] = [task.errors.length, frame];
  let value: Value | undefined;
  let end: { live: boolean; block: Block };
  [flow.stepsLeft, frame.unrolls] = [MOST_STEPS, true];
  try {
    end = flow.rehearse(() => (value = run()));
  } catch (thrown) {
    if (thrown instanceof GivenUp) return thrown;
    throw thrown;
  } finally {
    [flow.stepsLeft, frame.unrolls, task.errors.length] = [undefined, unrolls, errorCount];
  }
  const [first] = end.block;
  if (first?.kind === "stop") {
    if (first.error) task.errors.push(first.error);
    return void flow.end(first);
  }
  // A condition may hide a throw, which has no statement yet.
  const isPlain =
    end.live && !hasEffects(end.block) && !someStatement(end.block, ({ kind }) => kind === "if");
  return isPlain && value && isConstant(value) ? value : new GivenUp();
}
