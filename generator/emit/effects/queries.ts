// Questions about the IR that need no knowledge of the word.
import type { Expr, Statement } from "../../compile/ir/ir.js";
import { ZERO } from "../../compile/ir/nodes.js";

export function isSimdRegister(target: Expr): boolean {
  return target.op === "state" && target.state.owner === "cpu" && target.state.name === "v";
}

export function writesLowHalf(statement: Statement): boolean {
  return statement.kind === "insert" && isSimdRegister(statement.target) && statement.low === ZERO;
}
