// Questions about the IR that need no knowledge of the word.
import { PURE, type Expr, type Instance, type Statement } from "../compile/ir/ir.js";
import { ZERO } from "../compile/ir/nodes.js";
import { someExprIn } from "../compile/ir/walk.js";

/** A write that starts above bit 0 of a V register keeps the bits below, so it reads them too. */
export function canMerge(target: Expr): boolean {
  return target.op === "state" && target.state.owner === "cpu" && target.state.name === "v";
}

export function writesLowHalf(statement: Statement): boolean {
  return statement.kind === "insert" && canMerge(statement.target) && statement.low === ZERO;
}

export function mayChooseRegister(expr: Expr): boolean {
  if (expr.op === "call") return expr.instance.effect !== PURE && choosesRegister(expr.instance);
  return expr.op === "state" && expr.args.length > 0 && expr.state.owner === "cpu";
}

const choosing = new WeakMap<Instance, boolean>();

function choosesRegister(instance: Instance): boolean {
  if (!choosing.has(instance)) {
    choosing.set(instance, false);
    choosing.set(instance, someExprIn(instance.body, mayChooseRegister));
  }
  return choosing.get(instance) === true;
}
