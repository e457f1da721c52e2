// Gives each of an instruction's vector values a fixed place, which V8 can treat as a constant.
// The rest come from the runtime's pool.
import { SCRATCH } from "../../../runtime/cpu/core.js";
import { PURE, type Block, type Expr, type State, type Statement } from "../ir/ir.js";
import { callExtern, integer, node, ZERO } from "../ir/nodes.js";
import { constantTable, native, VECTOR } from "../ir/vectors.js";
import { mapArgs, mapBlocks, mapExpressions, someStatement } from "../ir/walk.js";

const scratch: State = { name: "scratch", owner: "cpu", representation: "vector", initial: ZERO };

/** The functions that take a place for their result, with the most bits that a call can need. */
const MAKERS: Readonly<Record<string, (widths: readonly bigint[]) => bigint>> = {
  allocateVector: ([width]) => width,
  zeroVector: ([width]) => width,
  longVector: (args) => args[1],
  pairVector: (args) => args[2],
  bigVector: (args) => args[1],
  subvector: (args) => args[2],
  concatVectors: (args) => args[1] + args[3],
  replicateVector: (args) => args[2],
  andVectors: (args) => args[2],
  orVectors: (args) => args[2],
  xorVectors: (args) => args[2],
  notVector: (args) => args[1],
  loadVector: (args) => 8n * args[1],
};

/** These write each word after they have read all that it depends on, and all words or none. */
const SAFE_IN_PLACE = ["andVectors", "orVectors", "xorVectors", "notVector", "loadVector"];

function widthOf(expr: Expr): bigint | undefined {
  if (expr.op !== "extern" || !Object.hasOwn(MAKERS, expr.extern.name)) return undefined;
  return MAKERS[expr.extern.name](expr.args.map(({ range }) => range.max));
}

function into(expr: Expr & { op: "extern" }, place: Expr): Expr {
  const { extern, args } = expr;
  if (extern.name === "allocateVector") return place;
  const parameters = [...extern.parameters, "vector" as const];
  return callExtern({ ...extern, parameters }, VECTOR, [...args, place]);
}

export function takesFromPool(expr: Expr): boolean {
  if (expr.sort !== "vector") return false;
  if (expr.op !== "extern") return expr.op === "subvector";
  return expr.extern.parameters.at(-1) !== "vector";
}

export function placeVectors(root: Block): Block {
  let used = 0;
  // A round must not overwrite what the round before has left for it.
  const carriesVector = someStatement(
    root,
    (each) => each.kind === "assign" && each.variable.mutable && each.value.sort === "vector",
  );

  function place(original: Expr): Expr {
    if (original.op === "array" || (original.op === "extract" && constantTable(original.args[0])))
      return original;
    const inner = mapArgs(original, place);
    const expr =
      inner.op === "subvector" ? native("vector", "subvector", VECTOR, inner.args) : inner;
    const width = widthOf(expr);
    if (
      expr.op !== "extern" ||
      width === undefined ||
      width > SCRATCH.bits ||
      used === SCRATCH.count
    )
      return inner;
    return into(expr, node({ op: "state", state: scratch }, VECTOR, [integer(used++)], PURE));
  }

  function visit(statement: Statement): Statement {
    if (statement.kind !== "insert")
      return mapBlocks(mapExpressions(statement, place), (block) => block.map(visit));
    const { target, low, width, value } = statement;
    // A part of a vector is copied straight from it.
    if (value.op === "subvector") return { ...statement, value: mapArgs(value, place) };
    const isWhole = low === ZERO && (width.zeros & 31) === 31;
    if (value.op !== "extern" || !isWhole || !SAFE_IN_PLACE.includes(value.extern.name))
      return { ...statement, value: place(value) };
    const call = into(mapArgs(value, place) as typeof value, target);
    return { kind: "effect", value: call, final: false };
  }

  return carriesVector ? root : root.map(visit);
}
