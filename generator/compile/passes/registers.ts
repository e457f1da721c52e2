// What code may do to the vector registers, through the functions that it calls too.
import { WRITES, type Expr, type Statement } from "../ir/ir.js";
import { somewhere } from "../ir/reach.js";
import { someExprIn } from "../ir/walk.js";

const writesRegister = (statement: Statement): boolean =>
  statement.kind === "insert" && statement.target.op === "state";

const isService = (expr: Expr): boolean => expr.op === "extern" && expr.extern.effect === WRITES;

const leavesRegisters = /^(load|store|probe|prefetch|rangePrefetch|branch)/;

/** A path that ends the instruction does not count. */
export const mayChangeRegisters = somewhere(
  (expr) => expr.op === "extern" && isService(expr) && !leavesRegisters.test(expr.extern.name),
  {
    inStatement: writesRegister,
    passOver: (statement) => statement.kind === "effect" && statement.final,
  },
);

const mayEndOrWrite = somewhere(isService, {
  inStatement: (statement) =>
    writesRegister(statement) ||
    (statement.kind === "stop" && (statement.outcome !== "unsupported" || !!statement.checked)),
});

const namesRegister = somewhere((expr) => expr.op === "state" && expr.sort === "vector");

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
