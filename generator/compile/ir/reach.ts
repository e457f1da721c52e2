// What a block reaches through its calls. Each function's body is searched only once.
import type { Block, Expr, Instance } from "./ir.js";
import { forEachExpr } from "./walk.js";

/** Gives a search for what `pick` finds in a block and in every function that it reaches. */
export function searchThroughCalls<Found>(
  pick: (expr: Expr) => Found | undefined,
): (block: Block) => Set<Found> {
  interface Finds {
    readonly found: Set<Found>;
    readonly callees: Set<Instance>;
  }
  const known = new WeakMap<Instance, Finds>();

  function findsIn(block: Block): Finds {
    const finds: Finds = { found: new Set(), callees: new Set() };
    forEachExpr(block, (expr) => {
      const item = pick(expr);
      if (item !== undefined) finds.found.add(item);
      if (expr.op === "call") finds.callees.add(expr.instance);
    });
    return finds;
  }

  return (block) => {
    const { found, callees } = findsIn(block);
    for (const instance of callees) {
      const finds = known.get(instance) ?? findsIn(instance.body);
      known.set(instance, finds);
      for (const item of finds.found) found.add(item);
      for (const callee of finds.callees) callees.add(callee);
    }
    return found;
  };
}

/** Every function that a block calls, directly or not. */
export const instancesOf = searchThroughCalls((expr) =>
  expr.op === "call" ? expr.instance : undefined,
);
