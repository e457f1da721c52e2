// What code may do to the vector registers, through the functions that it calls too.
import { WRITES, type Expr, type Instance, type Statement } from "../ir/ir.js";
import { expressionsOf, someExpr, someExprIn, someStatement } from "../ir/walk.js";

type Test = (block: readonly Statement[]) => boolean;

/** Extends a test of statements and expressions to callees. Recursion counts as a yes. */
function somewhere(
  inStatement: (statement: Statement) => boolean | undefined,
  inExpr: (expr: Expr) => boolean,
): Test {
  const known = new WeakMap<Instance, boolean>();
  const inCall = (expr: Expr): boolean => {
    if (expr.op !== "call") return inExpr(expr);
    if (!known.has(expr.instance)) {
      known.set(expr.instance, true);
      known.set(expr.instance, test(expr.instance.body));
    }
    return known.get(expr.instance)!;
  };
  const test: Test = (block) =>
    someStatement(
      block,
      (statement) =>
        inStatement(statement) ?? expressionsOf(statement).some((expr) => someExpr(expr, inCall)),
    );
  return test;
}

const writesRegister = (statement: Statement): boolean =>
  statement.kind === "insert" && statement.target.op === "state";

const isService = (expr: Expr): boolean => expr.op === "extern" && expr.extern.effect === WRITES;

const leavesRegisters = /^(load|store|probe|prefetch|rangePrefetch|branch)/;

/** A path that ends the instruction does not count. */
export const mayChangeRegisters = somewhere(
  (statement) => {
    if (statement.kind === "effect" && statement.final) return false;
    return writesRegister(statement) || undefined;
  },
  (expr) => expr.op === "extern" && isService(expr) && !leavesRegisters.test(expr.extern.name),
);

const mayEndOrWrite = somewhere(
  (statement) =>
    writesRegister(statement) ||
    (statement.kind === "stop" && statement.outcome !== "unsupported") ||
    undefined,
  isService,
);

const namesRegister = somewhere(
  () => undefined,
  (expr) => expr.op === "state" && expr.sort === "vector",
);

/** Whether the block surely completes, changes no vector register, and calls nothing that reads one. */
export function runsThrough(block: readonly Statement[]): boolean {
  const readsInCall = (expr: Expr): boolean =>
    expr.op === "call" && namesRegister(expr.instance.body);
  return !mayEndOrWrite(block) && !someExprIn(block, readsInCall);
}

/** `Cpu_v` is another name for `Cpu_z`. */
function fileOf(register: Expr): string {
  if (register.op !== "state") return "";
  const { owner, name } = register.state;
  return `${owner} ${owner === "cpu" && name === "v" ? "z" : name}`;
}

export const sharesStorage = (a: Expr, b: Expr): boolean => fileOf(a) === fileOf(b);
