// What a block reaches through its calls. Each function's body is searched only once.
import { PURE, type Expr, type Instance, type Statement } from "./ir.js";
import { forEachStatement, someExprOf } from "./walk.js";

type StatementTest = (statement: Statement) => boolean;

interface StatementSearch<Found> {
  readonly pick?: (statement: Statement) => Found | undefined;
  /** Statements whose expressions, and so whose calls, do not count. */
  readonly passOver?: StatementTest;
}

/** Gives a search for what `pick` finds in a block and in every function that it reaches. */
export function searchThroughCalls<Found>(
  pick: (expr: Expr) => Found | undefined,
  statements: StatementSearch<Found> = {},
): (block: readonly Statement[]) => Set<Found> {
  interface Finds {
    readonly found: Set<Found>;
    readonly callees: Set<Instance>;
  }
  const known = new WeakMap<Instance, Finds>();

  function findsIn(block: readonly Statement[]): Finds {
    const finds: Finds = { found: new Set(), callees: new Set() };
    const note = (item: Found | undefined): unknown => item !== undefined && finds.found.add(item);
    const visit = (expr: Expr): boolean => {
      note(pick(expr));
      if (expr.op === "call") finds.callees.add(expr.instance);
      return false;
    };
    forEachStatement(block, (statement) => {
      if (statements.passOver?.(statement)) return;
      note(statements.pick?.(statement));
      someExprOf(statement, visit);
    });
    return finds;
  }

  return (block) => {
    const { found, callees } = findsIn(block);
    for (const instance of callees) {
      let finds = known.get(instance);
      if (!finds) known.set(instance, (finds = findsIn(instance.body)));
      for (const item of finds.found) found.add(item);
      for (const callee of finds.callees) callees.add(callee);
    }
    return found;
  };
}

/** Gives a test of whether a block, or a function that it reaches, has such a part. */
export function somewhere(
  inExpr: (expr: Expr) => boolean,
  { inStatement, passOver }: { inStatement?: StatementTest; passOver?: StatementTest } = {},
): (block: readonly Statement[]) => boolean {
  const search = searchThroughCalls((expr) => inExpr(expr) || undefined, {
    pick: (statement) => inStatement?.(statement) || undefined,
    passOver,
  });
  return (block) => search(block).size > 0;
}

/** Every function that a block calls, directly or not. */
export const instancesOf = searchThroughCalls((expr) =>
  expr.op === "call" ? expr.instance : undefined,
);

/** Every register and global that it uses. */
export const statesOf = searchThroughCalls((expr) =>
  expr.op === "state" ? expr.state : undefined,
);

const isNumberedRegister = (expr: Expr): boolean =>
  expr.op === "state" && expr.args.length > 0 && expr.state.owner === "cpu";

const bodyChoosesRegister = somewhere(isNumberedRegister);
const choosing = new WeakMap<Instance, boolean>();

/** Whether this node takes a register by its number, itself or in the function that it calls. */
export function mayChooseRegister(expr: Expr): boolean {
  if (expr.op !== "call") return isNumberedRegister(expr);
  const { instance } = expr;
  if (instance.effect === PURE) return false;
  if (!choosing.has(instance)) choosing.set(instance, bodyChoosesRegister(instance.body));
  return choosing.get(instance)!;
}
