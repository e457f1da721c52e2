// Fields, and what is spliced from them, are followed bit by bit. A comparison of the 16 bits that
// name a system register then costs 16 steps, where a table of their values would cost 65,536.
import type { Expr } from "../../compile/ir/ir.js";
import type { Cases, CaseAlgebra } from "./cases.js";

/** A number, lowest bit first. Each entry is a bit of the word, from 0 to 31, or a constant. */
export type Selection = readonly number[];

const CLEAR = -1;
const SET = -2;
/** No register is chosen by more bits than this, so wider values are not tabulated. */
const widestTable = 8;

export function constantSelection(value: bigint): Selection | undefined {
  if (value < 0n || value >= 2n ** 32n) return undefined;
  return Array.from(value.toString(2), (digit) => (digit === "1" ? SET : CLEAR)).reverse();
}

export function wordSelection({ zeros, ones }: Expr): Selection {
  return Array.from({ length: 32 }, (_, bit) =>
    (zeros >>> bit) & 1 ? CLEAR : (ones >>> bit) & 1 ? SET : bit,
  );
}

function isConstant(selection: Selection): boolean {
  return selection.every((source) => source < 0);
}

function valueOf(selection: Selection, word = 0): number {
  const bitOf = (source: number) => (source < 0 ? Number(source === SET) : (word >>> source) & 1);
  return selection.reduceRight((value, source) => value * 2 + bitOf(source), 0);
}

function zip(a: Selection, b: Selection): [number, number][] {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, bit) => [a[bit] ?? CLEAR, b[bit] ?? CLEAR]);
}

function bitwise(a: Selection, b: Selection, neutral: number): Selection | undefined {
  const pairs = zip(a, b);
  if (pairs.some(([x, y]) => x >= 0 && y >= 0 && x !== y)) return undefined;
  return pairs.map(([x, y]) => (x === neutral ? y : y === neutral ? x : Math.min(x, y)));
}

/** The result of an operation, where that only moves or masks bits. */
export function select(op: Expr["op"], args: readonly Selection[]): Selection | undefined {
  const [first, second] = args;
  if (op === "and") return bitwise(first, second, SET);
  if (op === "or") return bitwise(first, second, CLEAR);
  const last = args[args.length - 1];
  const count = isConstant(last) ? valueOf(last) : Infinity;
  if (count > 32) return undefined;
  if (op === "shiftRight") return first.slice(count);
  if (op === "truncate") return first.slice(0, count);
  if (op !== "shiftLeft" && op !== "concat") return undefined;
  const low = op === "concat" ? second : [];
  return [...Array.from({ length: count }, (_, bit) => low[bit] ?? CLEAR), ...first];
}

/**
 * Where both sides vary, the answer is left open. That is how pseudocode looks for registers that
 * overlap, and telling those words apart takes huge trees that name the same registers.
 */
export function equality(algebra: CaseAlgebra, a: Selection, b: Selection): Cases {
  if (!isConstant(a) && !isConstant(b)) return algebra.any;
  return zip(a, b).reduce((equal, pair) => {
    const [wanted, source] = pair.sort((x, y) => x - y);
    if (source < 0) return source === wanted ? equal : algebra.never;
    const mask = 1 << source;
    return algebra.and(equal, algebra.matching({ mask, value: wanted === SET ? mask : 0 }));
  }, algebra.always);
}

export function tabulate(algebra: CaseAlgebra, selection: Selection): Cases {
  const bits = [...new Set(selection)].filter((source) => source >= 0).sort((a, b) => b - a);
  if (bits.length > widestTable) return algebra.any;
  const visit = (depth: number, word: number): Cases => {
    if (depth === bits.length) return algebra.leaf([BigInt(valueOf(selection, word))]);
    const bit = bits[depth];
    return algebra.split(bit, visit(depth + 1, word), visit(depth + 1, word | (1 << bit)));
  };
  return visit(0, 0);
}
