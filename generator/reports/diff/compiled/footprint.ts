// What a block of compiled code may touch, through all its calls.

import {
  PURE,
  WRITES,
  type Block,
  type Expr,
  type Extern,
  type Instance,
  type State,
  type Variable,
} from "../../../compile/ir/ir.js";
import {
  forEachExpr,
  forEachStatement,
  someExpr,
  someStatement,
} from "../../../compile/ir/walk.js";

export interface Footprint {
  readonly reads: Set<State>;
  readonly writes: Set<State>;
  /** In the order of their first assignment. Those of a function that it calls are not included. */
  readonly assigns: Set<Variable>;
  /** It may stop, or call the processor. */
  acts: boolean;
  /** It calls a part of the processor that may change any register. */
  changesAll: boolean;
  /** In nodes, with every call put in place. */
  size: number;
}

/** These touch memory or the pc, or end the instruction, and change nothing that pseudocode can read. */
export function keepsRegisters({ name, module }: Extern): boolean {
  return (
    !module &&
    /^(?:load|store|probe$|prefetch$|rangePrefetch$|branch$|stop$|fault$|print$)/.test(name)
  );
}

/** The one member of the processor whose effect is followed: it clears the top of a Z register. */
export const clearsVector = ({ name, module }: Extern): boolean => !module && name === "zeroAbove";

export const vectors = { owner: "cpu", name: "z" } as State;
export const vectorLength = { owner: "cpu", name: "vl" } as State;

/** The variable or state that a target is part of. */
function rootOf(target: Expr): Expr {
  return target.op === "item" ? rootOf(target.args[0]) : target;
}

const known = new WeakMap<Block, Footprint>();

export function footprintOf(block: Block, callers: readonly Instance[] = []): Footprint {
  const earlier = known.get(block);
  if (earlier) return earlier;
  const found: Footprint = {
    reads: new Set(),
    writes: new Set(),
    assigns: new Set(),
    acts: false,
    changesAll: false,
    size: 0,
  };
  forEachStatement(block, (statement) => {
    // A loop that may never end counts, even if it does nothing else.
    found.acts ||= statement.kind === "stop" || statement.kind === "loop";
    if (statement.kind === "assign") found.assigns.add(statement.variable);
    const root = "target" in statement ? rootOf(statement.target) : undefined;
    if (root?.op === "variable") found.assigns.add(root.variable);
    if (root?.op === "state") found.writes.add(root.state);
  });
  forEachExpr(block, (expr) => {
    found.size++;
    if (expr.op === "state") found.reads.add(expr.state);
    if (expr.op === "extern" && clearsVector(expr.extern)) {
      found.reads.add(vectors).add(vectorLength);
      found.writes.add(vectors);
    } else if (expr.op === "extern" && expr.extern.effect !== PURE) {
      found.acts = true;
      found.changesAll ||= expr.extern.effect === WRITES && !keepsRegisters(expr.extern);
    }
    if (expr.op !== "call") return;
    const { instance } = expr;
    if (callers.includes(instance))
      return void Object.assign(found, { acts: true, changesAll: true, size: Infinity });
    const inner = footprintOf(instance.body, [...callers, instance]);
    for (const state of inner.reads) found.reads.add(state);
    for (const state of inner.writes) found.writes.add(state);
    found.acts ||= inner.acts;
    found.changesAll ||= inner.changesAll;
    found.size += inner.size;
  });
  known.set(block, found);
  return found;
}

export function alwaysStops(block: Block): boolean {
  const last = block.at(-1);
  const stops =
    last?.kind === "stop" ? last.outcome !== "ok" : last?.kind === "effect" && last.final;
  return (
    stops &&
    !someStatement(
      block,
      (one) =>
        one.kind === "break" ||
        one.kind === "return" ||
        (one.kind === "stop" && one.outcome === "ok"),
    )
  );
}

/** Whether evaluating it is more than finding its value. */
export function mayAct(expr: Expr): boolean {
  return someExpr(expr, (part) => {
    if (part.op === "extern") return part.extern.effect !== PURE;
    if (part.op !== "call") return false;
    const { acts, writes } = footprintOf(part.instance.body, [part.instance]);
    return acts || writes.size > 0;
  });
}
