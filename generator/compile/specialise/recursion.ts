// Counting how deep a user's recursive functions go. The counts are passed from call to call.
import { compare } from "../ir/conditions.js";
import { add } from "../ir/integers.js";
import type { Instance } from "../ir/ir.js";
import { integer, ONE, ZERO } from "../ir/nodes.js";
import { expressionsOf, someExpr, someStatement } from "../ir/walk.js";
import type { Frame } from "./frame.js";

/** Gives a frame its counts, where its function is recursive. */
export function countCall(frame: Frame): void {
  const { definition, caller } = frame;
  const cycle = frame.session.calls.cycleOf(definition!);
  // A place cannot be passed at run time, so such a function is unfolded or not at all.
  if (!cycle || definition!.declaration.args.some(({ byReference }) => byReference)) return;
  const outer = caller!.pending?.cycle === cycle ? caller!.pending.counts : [];
  const counts = [definition, ...cycle.limited].map((counted, index) =>
    add(outer[index] ?? ZERO, counted === definition ? ONE : ZERO),
  );
  frame.pending = { cycle, counts };
}

export function checkDepth(frame: Frame): void {
  const { definition, pending } = frame;
  const { name, limit, at } = definition!.declaration;
  if (limit) {
    const count = pending?.counts[pending.cycle.limited.indexOf(definition!) + 1] ?? ONE;
    const isWithin = compare("lessOrEqual", count, frame.scalar(limit, "integer"));
    frame.demand(isWithin, `${name} exceeds its recurselimit`, at);
  }
  if (!pending) return;
  const isShallow = compare("lessOrEqual", pending.counts[0], integer(frame.session.deepest));
  frame.demand(isShallow, `calls of ${name} nest more than ${frame.session.deepest} deep`, at);
}

/** Whether a function calls itself before it has had any way to return. */
export function neverReturns(instance: Instance): boolean {
  for (const statement of instance.body) {
    const callsItself = expressionsOf(statement).some((whole) =>
      someExpr(whole, (expr) => expr.op === "call" && expr.instance === instance),
    );
    if (callsItself) return true;
    if (someStatement([statement], ({ kind }) => kind === "return")) return false;
  }
  return false;
}
