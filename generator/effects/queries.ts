// Questions about the IR that need no knowledge of the word.
import { PURE, type Expr, type Instance, type Statement } from "../compile/ir/ir.js";
import { integerValue, ZERO } from "../compile/ir/nodes.js";
import { someExprIn } from "../compile/ir/walk.js";

const zeroRegister = 31n;

/** A write that starts above bit 0 of a V register keeps the bits below, so it reads them too. */
export function canMerge(target: Expr): boolean {
  return target.op === "state" && target.state.owner === "cpu" && target.state.name === "v";
}

export function writesLowHalf(statement: Statement): boolean {
  return statement.kind === "insert" && canMerge(statement.target) && statement.low === ZERO;
}

/**
 * For a write to a general register that is skipped for the zero register, the code that works out
 * its value. The compiler moves such code under the test, but the instruction reads those operands anyway.
 */
export function guardedValue({
  condition,
  then,
  otherwise,
}: Statement & { kind: "if" }): Statement[] {
  const store = then.at(-1);
  if (otherwise.length > 0 || store?.kind !== "store" || store.target.op !== "state") return [];
  const { owner, name } = store.target.state;
  const before = then.slice(0, -1);
  const isGuard =
    owner === "cpu" &&
    name === "x" &&
    condition.op === "unequal" &&
    condition.args.some((arg) => integerValue(arg) === zeroRegister) &&
    before.every(({ kind }) => kind === "declare");
  return isGuard ? [...before, { kind: "effect", value: store.value, final: false }] : [];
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
