// A copy of a vector register that is used up before any register changes is the register itself.
import { select } from "../ir/conditions.js";
import {
  PURE,
  WRITES,
  type Block,
  type Expr,
  type Instance,
  type Statement,
  type Variable,
} from "../ir/ir.js";
import { ZERO } from "../ir/nodes.js";
import { expressionsOf, mapBlocks, someExpr, someExprIn, someStatement } from "../ir/walk.js";

const changers = new WeakMap<Instance, boolean>();

function callMayChange(expr: Expr): boolean {
  if (expr.op === "extern") return expr.extern.effect === WRITES;
  if (expr.op !== "call" || expr.instance.effect !== WRITES) return false;
  if (!changers.has(expr.instance)) {
    changers.set(expr.instance, true);
    changers.set(expr.instance, mayChangeRegisters(expr.instance.body));
  }
  return changers.get(expr.instance)!;
}

function mayChangeRegisters(block: readonly Statement[]): boolean {
  return someStatement(block, (statement) => {
    if (statement.kind === "insert" && statement.target.op === "state") return true;
    if (statement.kind === "effect" && statement.final) return false;
    return expressionsOf(statement).some((expr) => someExpr(expr, callMayChange));
  });
}

function asView(value: Expr): Expr {
  if (value.op === "select")
    return select(value.args[0], asView(value.args[1]), asView(value.args[2]));
  const [whole, low] = value.args;
  const isRegister = value.op === "subvector" && low === ZERO && whole.op === "state";
  return isRegister && whole.args.every((index) => index.effect === PURE) ? whole : value;
}

function isUsedUpFirst(variable: Variable, rest: readonly Statement[]): boolean {
  const isIt = (expr: Expr | undefined): boolean =>
    expr?.op === "variable" && expr.variable === variable;
  const getsOtherName = (statement: Statement): boolean =>
    statement.kind !== "insert" && expressionsOf(statement).some(isIt);
  if (
    someStatement(rest, getsOtherName) ||
    someExprIn(rest, (expr) => expr.op === "select" && expr.args.some(isIt))
  )
    return false;
  const users = rest.slice(0, rest.findLastIndex((statement) => someExprIn([statement], isIt)) + 1);
  const last = users.at(-1);
  // The last use may be the write itself, if that copies each bit to the same position or computes first.
  const endsInWrite =
    last?.kind === "insert" &&
    last.value.effect !== WRITES &&
    (last.low === ZERO || !isIt(last.value));
  return !mayChangeRegisters(endsInWrite ? users.slice(0, -1) : users);
}

export function viewRegisters(block: Block): Block {
  return block.map((statement, index) => {
    if (statement.kind !== "declare") return mapBlocks(statement, viewRegisters);
    const { variable, value } = statement;
    if (
      value?.sort !== "vector" ||
      variable.mutable ||
      (value.op !== "select" && value.op !== "subvector")
    )
      return statement;
    return isUsedUpFirst(variable, block.slice(index + 1))
      ? { ...statement, value: asView(value) }
      : statement;
  });
}
