// Drops what nothing uses: unread flags, access descriptors, the arms of constant conditions.
import { WRITES, type Block, type Expr, type Statement, type Variable } from "../ir/ir.js";
import { mapBlocks, someExprOf } from "../ir/walk.js";

/** The local vector or array that a target is part of. */
function localRoot(target: Expr): Variable | undefined {
  if (target.op === "item") return localRoot(target.args[0]);
  return target.op === "variable" ? target.variable : undefined;
}

export function removeDeadCode(root: Block): Block {
  const needed = new Set<Variable>();
  const effectOnly = (value: Expr | undefined): Statement | undefined =>
    value?.effect === WRITES ? { kind: "effect", value, final: false } : undefined;

  /** A later round may need what an earlier one computes. */
  function sweepLoop(body: Block): Block {
    for (;;) {
      const count = needed.size;
      const swept = sweep(body);
      if (needed.size === count) return swept;
    }
  }

  function survivor(statement: Statement): Statement | undefined {
    switch (statement.kind) {
      case "declare":
      case "assign":
        return needed.has(statement.variable) ? statement : effectOnly(statement.value);
      case "destructure": {
        const count = statement.variables.findLastIndex((variable) => needed.has(variable)) + 1;
        if (count === 0) return effectOnly(statement.value);
        if (count === statement.variables.length) return statement;
        return { ...statement, variables: statement.variables.slice(0, count) };
      }
      case "store":
      case "insert": {
        const local = localRoot(statement.target);
        return !local || needed.has(local) ? statement : effectOnly(statement.value);
      }
      case "effect":
        return statement.final || statement.value.effect === WRITES ? statement : undefined;
      case "if": {
        const then = sweep(statement.then);
        const otherwise = sweep(statement.otherwise);
        return then.length + otherwise.length > 0
          ? { kind: "if", condition: statement.condition, then, otherwise }
          : effectOnly(statement.condition);
      }
      case "for":
      case "loop":
      case "block": {
        const body = (statement.kind === "block" ? sweep : sweepLoop)(statement.body);
        // An empty `loop` never ends.
        return body.length > 0 || statement.kind === "loop"
          ? mapBlocks(statement, () => body)
          : undefined;
      }
      default:
        return statement;
    }
  }

  const need = (expr: Expr): boolean => (
    expr.op === "variable" && needed.add(expr.variable),
    false
  );

  function sweep(block: Block): Block {
    const kept: Block = [];
    for (let index = block.length - 1; index >= 0; index--) {
      const statement = survivor(block[index]);
      if (!statement) continue;
      someExprOf(statement, need);
      kept.push(statement);
    }
    return kept.reverse();
  }

  return sweep(root);
}
