// Whole arrays. They are values, so only a variable's own array is ever changed.
import { copyCells, declareArray, filledArray, item, type Cells } from "../ir/arrays.js";
import type { Block, Expr, Facts } from "../ir/ir.js";
import { newVariable, reference } from "../ir/nodes.js";
import { cellsIn, innermost, zeroOf, type Scalar, type Type } from "./values.js";

/** A copy that may be changed. */
export function ownedArray(
  block: Block,
  name: string,
  type: Type,
  source: Cells,
  element: Facts,
): Expr {
  const zero = zeroOf(innermost(type), false).expr!;
  const copy = declareArray(block, name, filledArray(source.count, source.width, element, zero));
  copyCells(block, (index) => item(copy, index), source);
  return copy;
}

/** A copy that will stay as it is, and so can be shared. */
export function frozenArray(block: Block, type: Type, source: Cells, element: Facts): Expr {
  const value = ownedArray(block, "copy", type, source, element);
  const variable = newVariable("array", value, true);
  block.push({ kind: "declare", variable, value });
  return reference(variable);
}

/** Where a width is known in one place and open in another, elements are kept in different ways. */
export function withElements(block: Block, array: Scalar, wanted: Facts): Expr {
  const { sort, range } = array.expr.element!;
  if (sort === wanted.sort && range.max === wanted.range.max) return array.expr;
  const variable = newVariable("array", array.expr, true);
  block.push({ kind: "declare", variable, value: array.expr });
  return frozenArray(block, array.type, cellsIn({ ...array, expr: reference(variable) }), wanted);
}
