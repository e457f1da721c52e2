// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Turns the steps of a package's semantics into functions over a trace, which unroll its loops.
import { compileFormula, compileTarget, type Compute, type Context } from "./formulas.js";
import { add, least, less, most, subtract, type Integer } from "./integers.js";
import { decide } from "./paths.js";
import { WHOLE_BODY, type Step } from "./semantics.js";
import { NoBoundedForm } from "./terms.js";
import type { Action, Trace, Value } from "./trace.js";

/** A loop that the state can end may take this many rounds: one for each byte of a vector, and more. */
const MOST_OPEN_ROUNDS = 300;
/** Past this, a loop that depends on nothing unknown is taken never to end. */
const MOST_ROUNDS = 1_000_000;

/** The label of a counted loop, which no `break` names. */
const COUNTED = -2;

const nothing: Action = () => {};
const leaveCounted: Action = (trace) => trace.leave(COUNTED);

/** Runs `round` until it gives `false` or no path goes on. */
function repeat(trace: Trace, round: () => boolean): void {
  for (let rounds = 0, openRounds = 0; trace.isLive; rounds++) {
    const exitCount = trace.exits.length;
    if (!round()) return;
    if (trace.exits.length > exitCount) openRounds++;
    if (openRounds > MOST_OPEN_ROUNDS || rounds > MOST_ROUNDS) throw new NoBoundedForm();
  }
}

function countedLoop([, from, to, step, steps]: Step & { 0: "for" }, context: Context): Action {
  const { scope } = context;
  const [first, last] = [from, to].map(
    (bound) => compileFormula(bound, context) as Compute<Integer>,
  );
  const body = compileSteps(steps, { ...context, scope: scope + 1 });
  const stride = BigInt(step);
  const loop: Action = (trace) => {
    const [start, end] = [first(trace), last(trace)];
    // A copy of the loop for each count has constants where one loop would have unknown sizes.
    const open = typeof end === "bigint" ? undefined : end.choice?.condition;
    if (open && decide(trace.path, open.term) === undefined)
      return trace.branch(open, scope, whole, whole);
    const span = step === 1 ? subtract(end, start) : subtract(start, end);
    const longest = step === 1 ? most(end) - least(start) : most(start) - least(end);
    let count = 0n;
    repeat(trace, () => {
      if (count > longest) return false;
      trace.branch(less(span, count), scope, leaveCounted, nothing);
      if (!trace.isLive) return false;
      trace.slots[scope] = add(start, stride * count++);
      body(trace);
      return true;
    });
  };
  const whole: Action = (trace) => trace.labelled(COUNTED, scope, loop);
  return whole;
}

function compileStep(step: Step, context: Context): Action {
  const { scope } = context;
  switch (step[0]) {
    case "let": {
      const compute =
        step[1] === undefined ? (): Value => undefined : compileFormula(step[1], context);
      return (trace) => {
        const value = compute(trace);
        trace.slots[scope] = value;
      };
    }
    case "unpack": {
      const compute = compileFormula(step[2], context);
      return (trace) =>
        (compute(trace) as Value[]).forEach((value, index) => (trace.slots[scope + index] = value));
    }
    case "set": {
      const [store, compute] = [compileTarget(step[1], context), compileFormula(step[2], context)];
      return (trace) => store(trace, compute(trace));
    }
    case "do":
      return compileFormula(step[1], context);
    case "if": {
      const condition = compileFormula(step[1], context) as Compute<Integer>;
      const [then, otherwise] = [compileSteps(step[2], context), compileSteps(step[3], context)];
      return (trace) => trace.branch(condition(trace), scope, then, otherwise);
    }
    case "for":
      return countedLoop(step, context);
    case "block":
    case "loop": {
      const once = compileSteps(step[2], context);
      const body: Action =
        step[0] === "block" ? once : (trace) => repeat(trace, () => (once(trace), true));
      return (trace) => trace.labelled(step[1], scope, body);
    }
    case "break":
      return (trace) => trace.leave(step[1]);
    case "return": {
      const compute = compileFormula(step[1] ?? 0, context);
      return (trace) => {
        const value = compute(trace);
        trace.slots[0] = value;
        trace.leave(WHOLE_BODY);
      };
    }
  }
}

function compileSteps(steps: readonly Step[], context: Context): Action {
  let { scope } = context;
  const actions = steps.map((step) => {
    const action = compileStep(step, { ...context, scope });
    if (step[0] === "let") scope++;
    if (step[0] === "unpack") scope += step[1];
    return action;
  });
  return (trace) => {
    for (let index = 0; index < actions.length && trace.isLive; index++) actions[index](trace);
  };
}

export type Run = (trace: Trace, args: Value[]) => Value;

/** Gives what runs a function's or an instruction's body in slots of its own. */
export function compileBody(
  steps: readonly Step[],
  parameters: number,
  functionFor: Context["functionFor"],
): Run {
  const body = compileSteps(steps, { scope: parameters + 1, functionFor });
  return (trace, args) => {
    const outer = trace.slots;
    trace.slots = [undefined, ...args];
    trace.labelled(WHOLE_BODY, 1, body);
    const [result] = trace.slots;
    trace.slots = outer;
    return result;
  };
}
