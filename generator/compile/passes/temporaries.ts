// Folds copies and single-use temporaries into the code that uses them.
import { PURE, WRITES, type Block, type Expr, type Statement, type Variable } from "../ir/ir.js";
import { mayChooseRegister } from "../ir/reach.js";
import {
  blocksOf,
  countUses,
  expressionsOf,
  forEachStatement,
  mapArgs,
  mapBlocks,
  mapExpressions,
  someExpr,
  someStatement,
} from "../ir/walk.js";

const writes = (expr: Expr): boolean => expr.effect === WRITES;

function changesSomething(statement: Statement): boolean {
  if (statement.kind === "store" || statement.kind === "insert") return true;
  if (statement.kind === "assign" && statement.variable.mutable) return true;
  return expressionsOf(statement).some(writes);
}

/** Whether all of a statement's operands are computed before it has any effect. */
function readsFirst(statement: Statement): boolean {
  const all = expressionsOf(statement);
  return !all.some(writes) || (all.length === 1 && !all[0].args.some(writes));
}

export function foldTemporaries(root: Block): Block {
  const uses = countUses(root);
  // A name that only passes its value on to a join, or to the next value of that name, says nothing.
  forEachStatement(root, (statement) => {
    if ((statement.kind !== "assign" && statement.kind !== "declare") || !statement.value) return;
    const { kind, variable, value } = statement;
    someExpr(value, (part) => {
      if (part.op !== "variable" || uses.get(part.variable) !== 1) return false;
      const isPassedOn = kind === "assign" && part === value;
      if (isPassedOn || part.variable.name === variable.name) part.variable.temporary = true;
      return false;
    });
  });
  const copies = new Map<Variable, Expr>();
  /** Values that may move to their one use. Those that read state leave when it may change. */
  let movable = new Map<Variable, Expr>();

  /** Whether the statement in hand can take a value that reads state. */
  let mayRead = false;

  function substitute(expr: Expr): Expr {
    if (expr.op !== "variable") return mapArgs(expr, substitute);
    const copy = copies.get(expr.variable);
    if (copy) return copy;
    const value = movable.get(expr.variable);
    // A condition may have told this use more about the value than the value knows itself.
    if (!value || expr.range !== expr.variable.facts.range || (!mayRead && value.effect !== PURE))
      return expr;
    movable.delete(expr.variable);
    return value;
  }

  function forgetReads(): void {
    for (const [variable, value] of movable) if (value.effect !== PURE) movable.delete(variable);
  }

  function note({ variable, value }: Statement & { kind: "declare" }): void {
    if (!value || variable.mutable || value.effect === WRITES) return;
    const isCopy = value.op === "variable" && !value.variable.mutable;
    if (isCopy && value.variable.temporary && !variable.temporary)
      Object.assign(value.variable, { name: variable.name, temporary: false });
    if (isCopy) uses.set(value.variable, Infinity);
    if (isCopy || value.op === "constant") copies.set(variable, value);
    else if (variable.temporary && uses.get(variable) === 1) movable.set(variable, value);
  }

  function foldInner(statement: Statement): Statement {
    const outer = movable;
    // Nothing moves into a loop, where it would be computed again and again.
    const isLoop = statement.kind === "for" || statement.kind === "loop";
    // A register's read stays out of a branch too: the instruction reads it whichever way that goes.
    const entering = isLoop
      ? []
      : [...outer].filter(([, value]) => !someExpr(value, mayChooseRegister));
    const folded = mapBlocks(statement, (block) => {
      movable = new Map(entering);
      return fold(block);
    });
    movable = outer;
    if (movable.size > 0 && someStatement([statement], changesSomething)) forgetReads();
    return folded;
  }

  function fold(block: Block): Block {
    return block.map((original) => {
      mayRead = readsFirst(original);
      const statement = mapExpressions(original, substitute);
      if (movable.size > 0 && changesSomething(statement)) forgetReads();
      if (statement.kind === "declare") note(statement);
      return blocksOf(statement).length > 0 ? foldInner(statement) : statement;
    });
  }

  // The declarations stay, for the dead-code pass to remove.
  return fold(root);
}
