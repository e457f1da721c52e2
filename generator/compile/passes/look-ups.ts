// Finds each vector register once for a word, and not each time that it runs.
import type { Block, Expr, Statement, Variable } from "../ir/ir.js";
import { newVariable, reference, same } from "../ir/nodes.js";
import { declares, mapBlocks, mapEveryExpr, someExpr, someStatement } from "../ir/walk.js";
import type { Staged } from "./stage.js";

type Register = Extract<Expr, { op: "state" }>;

/** Such as `Zn` or `scratch0`. */
function nameOf({ state, args: [index] }: Register): string {
  if (state.name === "scratch" && index.op === "constant") return `scratch${index.value}`;
  const suffix = index.op === "variable" ? index.variable.name.replace(/^[RVZP]/, "") : "";
  return state.name.toUpperCase() + suffix;
}

export function lookUpRegisters({ once, each }: Staged): Staged {
  const found = new Map<Variable, Register>();
  const isLate = (expr: Expr): boolean =>
    expr.op === "variable"
      ? !once.some((statement) => declares(statement, expr.variable))
      : ["state", "call", "extern"].includes(expr.op);

  function lookUp(expr: Expr): Expr {
    if (expr.op !== "state" || expr.sort !== "vector" || expr.args.length === 0) return expr;
    if (someExpr(expr.args[0], isLate)) return expr;
    for (const [variable, { state, args }] of found)
      if (state === expr.state && same(args[0], expr.args[0])) return reference(variable);
    const variable = newVariable(nameOf(expr), expr, false);
    found.set(variable, expr);
    return reference(variable);
  }

  /** V8 takes a closure's variable for a constant in a loop only if it was read before the loop. */
  function readBeforeLoops(block: Block): Block {
    return block.flatMap((statement): Statement[] => {
      if (statement.kind !== "for" && statement.kind !== "loop")
        return [mapBlocks(statement, readBeforeLoops)];
      const locals = new Map<Variable, Variable>();
      const loop = mapEveryExpr([statement], (expr) => {
        if (expr.op !== "variable" || !found.has(expr.variable)) return expr;
        const known = locals.get(expr.variable);
        if (known) return reference(known);
        const isWritten = someStatement(
          [statement],
          (inner) => inner.kind === "insert" && same(inner.target, expr),
        );
        const local = newVariable(isWritten ? "result" : "source", expr, false);
        locals.set(expr.variable, local);
        return reference(local);
      });
      const copies = [...locals].map(([outer, variable]): Statement => ({
        kind: "declare",
        variable,
        value: reference(outer),
      }));
      return [...copies, ...loop];
    });
  }

  const body = readBeforeLoops(mapEveryExpr(each, lookUp));
  const lookUps = [...found].map(([variable, value]): Statement => ({
    kind: "declare",
    variable,
    value,
  }));
  return { once: [...once, ...lookUps], each: body };
}
