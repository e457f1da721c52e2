// An integer of which only the low 32 or 64 bits are ever used is computed in that many.
// So `(a * b + c)[63:0]` needs no 128-bit product.
import { bitLength } from "../../../runtime/asl/bit-length.js";
import { signed, truncate } from "../ir/integers.js";
import type { Block, Expr, Statement, Variable } from "../ir/ir.js";
import { factsOf, integer, reference } from "../ir/nodes.js";
import { INT32, INT64, magnitude, SAFE, UINT32, UINT64, within, type Range } from "../ir/range.js";
import {
  blocksOf,
  expressionsOf,
  forEachStatement,
  mapArgs,
  mapBlocks,
  mapExpressions,
} from "../ir/walk.js";

/** How many low bits of one argument the low `bits` of an operation depend on. */
function bitsNeeded(expr: Expr, index: number, bits: number): number {
  const amount = expr.args.at(-1)!.range;
  switch (expr.op) {
    case "add":
    case "subtract":
    case "multiply":
    case "and":
    case "or":
    case "xor":
      return bits;
    case "truncate":
    case "signed":
      return index === 0 ? Math.min(bits, Number(amount.max)) : Infinity;
    case "shiftLeft":
    case "concat":
      return index === 0 && amount.min >= 0n ? bits : Infinity;
    case "shiftRight":
      return index === 0 && amount.min >= 0n ? bits + Number(amount.max) : Infinity;
    case "select":
      return index > 0 ? bits : Infinity;
    default:
      return Infinity;
  }
}

const isDefinition = (
  statement: Statement,
): statement is Statement & { kind: "declare" | "assign" } =>
  statement.kind === "declare" || statement.kind === "assign";

function findDemands(root: Block): Map<Variable, number> {
  const demands = new Map<Variable, number>();
  let again = true;

  function demand(expr: Expr, bits: number): void {
    if (expr.op !== "variable") {
      for (let index = 0; index < expr.args.length; index++)
        demand(expr.args[index], bitsNeeded(expr, index, bits));
      return;
    }
    const rounded = bits <= 32 ? 32 : bits <= 64 ? Math.max(bits, 63) : Infinity;
    if (rounded <= (demands.get(expr.variable) ?? 0)) return;
    demands.set(expr.variable, rounded);
    again ||= expr.variable.mutable;
  }

  function visit(block: Block): void {
    for (const statement of block.toReversed()) {
      blocksOf(statement).forEach(visit);
      const bits = isDefinition(statement) ? (demands.get(statement.variable) ?? 0) : Infinity;
      for (const expr of expressionsOf(statement)) demand(expr, bits);
    }
  }

  while (again) {
    again = false;
    visit(root);
  }
  return demands;
}

export function narrow(root: Block): Block {
  const demands = findDemands(root);
  const narrowed = new Map<Variable, number>();
  forEachStatement(root, (statement) => {
    if (statement.kind !== "declare" || statement.variable.facts.sort !== "integer") return;
    const { variable } = statement;
    const bits = demands.get(variable) ?? Infinity;
    if (bits > 64) return;
    const fitsOne = (...sizes: Range[]): boolean =>
      sizes.some((size) => within(variable.facts.range, size));
    const fitting = bits === 32 ? [UINT32, INT32] : [UINT64, INT64];
    // A number of more than 32 bits is slow to make a bigint of, so an offset is one from the start.
    const isOffset = bits === 64 && fitsOne(SAFE) && !fitsOne(UINT32, INT32);
    if (fitsOne(...fitting) && !isOffset) return;
    narrowed.set(variable, bits);
    variable.facts = factsOf("integer", fitting[0]);
  });
  if (narrowed.size === 0) return root;

  const rewrite = (expr: Expr): Expr =>
    expr.op === "variable" && narrowed.has(expr.variable)
      ? reference(expr.variable)
      : mapArgs(expr, rewrite);

  /** Bits that nothing uses may now be wrong, but they must not take a value out of its variable's size. */
  function fitted(variable: Variable, value: Expr): Expr {
    const { range, sort } = variable.facts;
    if (sort !== "integer" || within(value.range, range) || demands.get(variable) === Infinity)
      return value;
    if (range.min >= 0n) return truncate(value, integer(bitLength(range.max)));
    return signed(
      value,
      integer(bitLength(magnitude({ min: range.min + 1n, max: range.max })) + 1),
    );
  }

  const rewriteBlock = (block: Block): Block =>
    block.map((original) => {
      const statement = mapBlocks(mapExpressions(original, rewrite), rewriteBlock);
      return isDefinition(statement)
        ? mapExpressions(statement, (value) => fitted(statement.variable, value))
        : statement;
    });
  return rewriteBlock(root);
}
