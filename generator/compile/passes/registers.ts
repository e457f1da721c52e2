// What code may do to the vector registers, through the functions that it calls too.
import { WRITES, type Statement } from "../ir/ir.js";
import { somewhere } from "../ir/reach.js";

const writesRegister = (statement: Statement): boolean =>
  statement.kind === "insert" && statement.target.op === "state";

const leavesRegisters = /^(load|store|probe|prefetch|rangePrefetch|branch)/;

/** A path that ends the instruction does not count. */
export const mayChangeRegisters = somewhere(
  (expr) =>
    expr.op === "extern" &&
    expr.extern.effect === WRITES &&
    !leavesRegisters.test(expr.extern.name),
  {
    inStatement: writesRegister,
    passOver: (statement) => statement.kind === "effect" && statement.final,
  },
);
