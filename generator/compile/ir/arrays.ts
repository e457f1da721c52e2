// Arrays are flat lists of scalars, and are copied by loops.
import { subtract } from "./integers.js";
import type { Block, Expr, Facts } from "./ir.js";
import { factsOf, newVariable, node, ONE, reference, ZERO } from "./nodes.js";
import { between } from "./range.js";
import { extract, toVector } from "./vectors.js";

export const MAX_ELEMENTS = 1n << 24n;

/** A run of elements: how many, the width of each where they are bits, and where each one is. */
export interface Cells {
  readonly count: Expr;
  readonly width: Expr;
  at(index: Expr): Expr;
}

export const arrayFacts = (element: Facts): Facts => ({ ...factsOf("array"), element });

export const item = (array: Expr, index: Expr): Expr =>
  node({ op: "item" }, array.element!, [array, index]);

export function filledArray(count: Expr, width: Expr, element: Facts, value: Expr): Expr {
  const first = element.sort === "vector" ? toVector(value, width) : value;
  return node({ op: "array" }, arrayFacts(element), [count, first]);
}

/** A variable whose elements may be changed. */
export function declareArray(block: Block, name: string, value: Expr): Expr {
  const variable = newVariable(name, value, false, true);
  variable.inPlace = true;
  block.push({ kind: "declare", variable, value });
  return reference(variable);
}

export function copyCells(block: Block, destination: Cells["at"], source: Cells): void {
  const { count, width } = source;
  const most = count.range.max < MAX_ELEMENTS ? count.range.max : MAX_ELEMENTS;
  if (most <= 0n) return;
  const variable = newVariable("index", factsOf("integer", between(0n, most - 1n)), false);
  const [target, value] = [destination, source.at].map((at) => at(reference(variable)));
  const body: Block = [
    target.sort === "vector"
      ? { kind: "insert", target, low: ZERO, width, value }
      : {
          kind: "store",
          target,
          value: value.sort === "vector" ? extract(value, ZERO, width) : value,
        },
  ];
  const to = subtract(count, ONE);
  block.push({ kind: "for", variable, from: ZERO, to, downward: false, body });
}
