// Questions about the IR that need no knowledge of the word.
import type { Expr, Statement } from "../../compile/ir/ir.js";
import { ZERO } from "../../compile/ir/nodes.js";

/** A write that starts above bit 0 of a V register keeps the bits below, so it reads them too. */
export function canMerge(target: Expr): boolean {
  return target.op === "state" && target.state.owner === "cpu" && target.state.name === "v";
}

export function writesLowHalf(statement: Statement): boolean {
  return statement.kind === "insert" && canMerge(statement.target) && statement.low === ZERO;
}
