// A copy of a vector register that is used up before any register changes is the register itself.
import { select } from "../ir/conditions.js";
import { add } from "../ir/integers.js";
import { PURE, WRITES, type Block, type Expr, type Statement, type Variable } from "../ir/ir.js";
import { newVariable, reference, smallValue, ZERO } from "../ir/nodes.js";
import { extract, VECTOR } from "../ir/vectors.js";
import {
  expressionsOf,
  mapAssignments,
  mapBlocks,
  mapEveryExpr,
  refersTo,
  someExprIn,
  someStatement,
} from "../ir/walk.js";
import { mayChangeRegisters } from "./registers.js";

const isRegister = (expr: Expr): boolean =>
  expr.op === "state" && expr.args.every((index) => index.effect === PURE);

function asView(value: Expr): Expr {
  if (value.op === "select")
    return select(value.args[0], asView(value.args[1]), asView(value.args[2]));
  const [whole, low] = value.args;
  return value.op === "subvector" && low === ZERO && isRegister(whole) ? whole : value;
}

function isUsedUpFirst(variable: Variable, rest: readonly Statement[]): boolean {
  const isIt = refersTo(variable);
  const users = rest.slice(0, rest.findLastIndex((statement) => someExprIn([statement], isIt)) + 1);
  const last = users.at(-1);
  // The last use may be the write itself, if that copies each bit to the same position or computes first.
  const endsInWrite =
    last?.kind === "insert" &&
    last.value.effect !== WRITES &&
    (last.low === ZERO || !isIt(last.value)) &&
    !(last.value.op === "subvector" && isIt(last.value.args[0]));
  return !mayChangeRegisters(endsInWrite ? users.slice(0, -1) : users);
}

function getsOtherName(variable: Variable, rest: readonly Statement[]): boolean {
  const isIt = refersTo(variable);
  return (
    someStatement(rest, (each) => each.kind !== "insert" && expressionsOf(each).some(isIt)) ||
    someExprIn(rest, (expr) => expr.op === "select" && expr.args.some(isIt))
  );
}

/** An element of 64 bits that were read from a register is quicker to read there than to shift out. */
function readElements(variable: Variable, { args: [register, start] }: Expr, rest: Block): Block {
  const view = newVariable(variable.name, VECTOR, false);
  const reading = mapEveryExpr(rest, (expr) => {
    const [shifted, width] = expr.args;
    if (expr.op !== "truncate" || shifted.op !== "shiftRight") return expr;
    const [whole, low] = shifted.args;
    const isInside = low.range.min >= 0n && low.range.max + width.range.max <= 64n;
    const isElement = refersTo(variable)(whole) && low.op !== "constant" && isInside;
    return isElement ? extract(reference(view), add(low, start), width) : expr;
  });
  return [{ kind: "declare", variable: view, value: register }, ...reading];
}

export function viewRegisters(original: Block): Block {
  let block = original;
  for (let index = 0; index < block.length; index++) {
    const statement = block[index];
    if (statement.kind !== "declare") {
      const viewing = mapBlocks(statement, viewRegisters);
      if (viewing !== statement) block = block.with(index, viewing);
      continue;
    }
    const { variable, value } = statement;
    if (variable.mutable || (variable.facts.sort !== "vector" && value?.op !== "extract")) continue;
    const rest = block.slice(index + 1);
    const mayBeView = (): boolean =>
      variable.facts.sort === "vector" &&
      !getsOtherName(variable, rest) &&
      isUsedUpFirst(variable, rest);
    if (!value) {
      if (mayBeView()) {
        const viewing = mapAssignments(rest, variable, (each) => ({
          ...each,
          value: asView(each.value),
        }));
        block = [...block.slice(0, index + 1), ...viewing];
      }
    } else if (
      value.op === "extract" &&
      isRegister(value.args[0]) &&
      smallValue(value.args[2]) === 64
    ) {
      if (value.args[1].effect === PURE && isUsedUpFirst(variable, rest))
        block = [...block.slice(0, index + 1), ...readElements(variable, value, rest)];
    } else if ((value.op === "select" || value.op === "subvector") && mayBeView()) {
      block = block.with(index, { ...statement, value: asView(value) });
    }
  }
  return block;
}
