// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Makes terms, each as simple as a few local rules can get it. The rules call each other.
import { bitLength } from "../asl/bit-length.js";
import { compute } from "./operators.js";
import { constant, intern, isOnes, isZero, maskOf, same, type Term } from "./terms.js";

type Logic = "and" | "or" | "xor";
type Arithmetic = "add" | "sub" | "mul";
export type Order = "ult" | "ule" | "slt" | "sle";

export const zeros = (width: number): Term => constant(0n, width);
export const TRUE = constant(1n, 1);
export const FALSE = constant(0n, 1);

const partsOf = (term: Term): readonly Term[] => (term.op === "concat" ? term.args : [term]);

/** Whether taking part of it leaves less to compute. */
const isPieced = ({ op }: Term): boolean => op === "const" || op === "concat" || op === "sext";

/** Bits past the top are zeros. */
export function extract(term: Term, low: number, width: number): Term {
  if (low === 0 && width === term.width) return term;
  if (term.op === "const") return constant(low ? term.value >> BigInt(low) : term.value, width);
  if (low >= term.width) return zeros(width);
  if (low + width > term.width) return zeroExtend(extract(term, low, term.width - low), width);
  if (term.op === "concat") return extractParts(term.args, low, width);
  if (term.op === "extract") return extract(term.args[0], term.low + low, width);
  if (term.op === "var") return intern("extract", width, [term], low);
  const known = term.slices?.find((slice) => slice.low === low && slice.term.width === width);
  if (known) return known.term;
  const slice = sliceOfOperation(term, low, width) ?? intern("extract", width, [term], low);
  (term.slices ??= []).push({ low, term: slice });
  return slice;
}

function extractParts(parts: readonly Term[], low: number, width: number): Term {
  const taken: Term[] = [];
  for (let index = 0, start = 0; start < low + width; start += parts[index++].width) {
    const from = Math.max(low, start);
    const to = Math.min(low + width, start + parts[index].width);
    if (from < to) taken.push(extract(parts[index], from - start, to - from));
  }
  return concat(taken);
}

function sliceOfOperation(term: Term, low: number, width: number): Term | undefined {
  const [a, b, c] = term.args;
  const part = (arg: Term): Term => extract(arg, low, width);
  switch (term.op) {
    case "sext": {
      const from = Math.min(low, a.width - 1);
      return signExtend(extract(a, from, Math.min(width, a.width - from)), width);
    }
    case "not":
      return not(part(a));
    case "and":
    case "or":
    case "xor":
      return isPieced(a) || isPieced(b) ? logic(term.op, part(a), part(b)) : undefined;
    case "ite":
      return !term.isSettled || isPieced(b) || isPieced(c)
        ? settled(ite(a, part(b), part(c)))
        : undefined;
    case "add":
    case "sub":
    case "mul":
    case "shl": {
      // No bit of these depends on higher bits of what is added, multiplied or shifted.
      const top = low + width;
      if (term.isSettled || top === term.width) return undefined;
      if (term.op === "shl" && significantBits(b) > top) return undefined;
      const [left, right] = [extract(a, 0, top), extract(b, 0, top)];
      const narrow =
        term.op === "shl" ? shift("shl", left, right) : arithmetic(term.op, left, right);
      return extract(settled(narrow), low, width);
    }
  }
  return undefined;
}

export function settled(term: Term): Term {
  term.isSettled = true;
  return term;
}

/** How many low bits may be set, as far as its form shows. */
export function significantBits(term: Term): number {
  const top = term.op === "concat" ? term.args[term.args.length - 1] : term;
  return isZero(top) ? term.width - top.width : term.width;
}

/** One term for two that lie side by side, if there is one. */
function joined(low: Term, high: Term): Term | undefined {
  const width = low.width + high.width;
  if (low.op === "const" && high.op === "const")
    return constant((high.value << BigInt(low.width)) | low.value, width);
  if (low.op !== "extract" || high.op !== "extract" || low.args[0] !== high.args[0])
    return undefined;
  if (high.low !== low.low + low.width) return undefined;
  const [whole] = low.args;
  return width === whole.width ? whole : intern("extract", width, low.args, low.low);
}

/** The lowest part comes first. */
export function concat(pieces: readonly Term[]): Term {
  if (pieces.length === 1) return pieces[0];
  const parts: Term[] = [];
  let width = 0;
  for (const piece of pieces) {
    width += piece.width;
    if (piece.width === 0) continue;
    const inner = partsOf(piece);
    const both = parts.length > 0 ? joined(parts[parts.length - 1], inner[0]) : undefined;
    if (both) parts[parts.length - 1] = both;
    for (let index = both ? 1 : 0; index < inner.length; index++) parts.push(inner[index]);
  }
  return parts.length === 1 ? parts[0] : intern("concat", width, parts);
}

function zeroExtend(term: Term, width: number): Term {
  return width === term.width ? term : concat([term, zeros(width - term.width)]);
}

export function signExtend(term: Term, width: number): Term {
  if (width === term.width) return term;
  if (term.op === "sext") return intern("sext", width, term.args);
  const top = partsOf(term).at(-1)!;
  if (top.op !== "const") return intern("sext", width, [term]);
  return concat([term, constant(-(top.value >> BigInt(top.width - 1)), width - term.width)]);
}

/** Two terms of one width, cut wherever either has a seam. */
function alignedParts(a: Term, b: Term): [Term, Term][] {
  const [left, right] = [partsOf(a), partsOf(b)];
  const pairs: [Term, Term][] = [];
  for (let i = 0, j = 0, inLeft = 0, inRight = 0; i < left.length;) {
    const width = Math.min(left[i].width - inLeft, right[j].width - inRight);
    pairs.push([extract(left[i], inLeft, width), extract(right[j], inRight, width)]);
    if ((inLeft += width) === left[i].width) [i, inLeft] = [i + 1, 0];
    if ((inRight += width) === right[j].width) [j, inRight] = [j + 1, 0];
  }
  return pairs;
}

const OPPOSITES: Readonly<Record<string, Order | undefined>> = {
  ult: "ule",
  ule: "ult",
  slt: "sle",
  sle: "slt",
};

export function not(term: Term): Term {
  if (term.op === "const") return constant(~term.value, term.width);
  if (term.op === "not") return term.args[0];
  const opposite = OPPOSITES[term.op];
  return opposite
    ? intern(opposite, 1, [term.args[1], term.args[0]])
    : intern("not", term.width, [term]);
}

const areOpposite = (a: Term, b: Term): boolean =>
  (a.op === "not" && a.args[0] === b) || (b.op === "not" && b.args[0] === a);

function foldLogic(op: Logic, a: Term, b: Term): Term | undefined {
  if (a.op === "const") {
    return b.op === "const"
      ? constant(compute(op, a.value, b.value, 0), a.width)
      : foldLogic(op, b, a);
  }
  if (isZero(b)) return op === "and" ? b : a;
  if (isOnes(b)) return op === "and" ? a : op === "or" ? b : not(a);
  if (a === b) return op === "xor" ? zeros(a.width) : a;
  return areOpposite(a, b) ? constant(op === "and" ? 0n : -1n, a.width) : undefined;
}

/** `term` under a mask that is one run of ones. */
function maskedRun(term: Term, mask: bigint): Term | undefined {
  const lowest = mask & -mask;
  if (((mask + lowest) & mask) !== 0n) return undefined;
  const [low, top] = [bitLength(lowest) - 1, bitLength(mask)];
  return concat([zeros(low), extract(term, low, top - low), zeros(term.width - top)]);
}

export function logic(op: Logic, a: Term, b: Term): Term {
  if (a.op === "const" && b.op !== "const") return logic(op, b, a);
  const folded = foldLogic(op, a, b) ?? (op === "and" && b.op === "const" && maskedRun(a, b.value));
  if (folded) return folded;
  if (a.op === "concat" && (b.op === "concat" || b.op === "const")) {
    const pairs = alignedParts(a, b);
    const parts = pairs.map(([left, right]) => foldLogic(op, left, right));
    if (parts.filter((part) => !part).length <= 1)
      return concat(parts.map((part, index) => part ?? logic(op, ...pairs[index])));
  }
  return intern(op, a.width, [a, b]);
}

export function arithmetic(op: Arithmetic, a: Term, b: Term): Term {
  const { width } = a;
  if (a.op === "const" && b.op === "const")
    return constant(compute(op, a.value, b.value, 0), width);
  if (a.op === "const" && op !== "sub") return arithmetic(op, b, a);
  if (b.op !== "const") return op === "sub" && a === b ? zeros(width) : intern(op, width, [a, b]);
  if (op !== "mul") return offset(a, op === "add" ? b.value : -b.value);
  return b.value === 0n ? b : b.value === 1n ? a : intern(op, width, [a, b]);
}

function offset(term: Term, amount: bigint): Term {
  const { op, width, args } = term;
  const value = amount & maskOf(width);
  if (value === 0n) return term;
  if (op === "add" && args[1].op === "const") return offset(args[0], args[1].value + value);
  // Pseudocode subtracts by adding the inverse and a carry.
  if (op === "add" && value === 1n && args[1].op === "not")
    return arithmetic("sub", args[0], args[1].args[0]);
  if (op === "not" && value === 1n) return arithmetic("sub", zeros(width), args[0]);
  if (op === "concat" && isZero(args[0]) && value <= maskOf(args[0].width))
    return concat([constant(value, args[0].width), ...args.slice(1)]);
  return intern("add", width, [term, constant(value, width)]);
}

/** Shifts and divisions, whose arguments are equally wide. */
export function shift(
  op: "shl" | "lshr" | "ashr" | "udiv" | "urem" | "sdiv" | "srem",
  a: Term,
  b: Term,
): Term {
  if (a.op === "const" && b.op === "const")
    return constant(compute(op, a.value, b.value, a.width), a.width);
  return intern(op, a.width, [a, b]);
}

export function equal(a: Term, b: Term): Term {
  if (same(a, b)) return TRUE;
  if (a.op === "const") return b.op === "const" ? FALSE : equal(b, a);
  if (b.op !== "const") return intern("eq", 1, [a, b]);
  if (a.width === 1) return b.value === 1n ? a : not(a);
  if (a.op === "ite" && a.args[1].op === "const")
    return ite(a.args[0], equal(a.args[1], b), equal(a.args[2], b));
  if (a.op === "concat" && a.args.some(({ op }) => op === "const")) {
    const pairs = alignedParts(a, b);
    if (pairs.some(([left, right]) => left.op === "const" && !same(left, right))) return FALSE;
    const open = pairs.filter(([left]) => left.op !== "const");
    return equal(concat(open.map(([left]) => left)), concat(open.map(([, right]) => right)));
  }
  return intern("eq", 1, [a, b]);
}

export function ordered(op: Order, a: Term, b: Term): Term {
  if (a.op === "const" && b.op === "const")
    return constant(compute(op, a.value, b.value, a.width), 1);
  if (op === "ult" && isZero(a)) return not(equal(b, a));
  if (op === "slt" && isZero(b)) return extract(a, a.width - 1, 1);
  if (op === "sle" && isZero(a)) return not(extract(b, b.width - 1, 1));
  return intern(op, 1, [a, b]);
}

export function ite(condition: Term, a: Term, b: Term): Term {
  if (condition.op === "const") return condition.value === 1n ? a : b;
  if (condition.op === "not") return ite(condition.args[0], b, a);
  if (a.op === "ite" && a.args[0] === condition) return ite(condition, a.args[1], b);
  if (b.op === "ite" && b.args[0] === condition) return ite(condition, a, b.args[2]);
  if (same(a, b)) return a;
  if (a.width === 1 && a.op === "const")
    return a.value === 1n ? logic("or", condition, b) : logic("and", not(condition), b);
  if (a.width === 1 && b.op === "const")
    return b.value === 1n ? logic("or", not(condition), a) : logic("and", condition, a);
  if (isOnes(a) && isZero(b)) return signExtend(condition, a.width);
  if (a.op === "concat" || b.op === "concat") {
    const { below, left, right, above } = whereTheyDiffer(a, b);
    if (left.width < a.width) return concat([...below, ite(condition, left, right), ...above]);
  }
  return intern("ite", a.width, [condition, a, b]);
}

/** Two terms that are not the same, as the parts that they share at each end and those between. */
export function whereTheyDiffer(
  a: Term,
  b: Term,
): { below: Term[]; left: Term; right: Term; above: Term[] } {
  const pairs = alignedParts(a, b);
  let [first, end] = [0, pairs.length];
  while (first < end - 1 && same(...pairs[first])) first++;
  while (first < end - 1 && same(...pairs[end - 1])) end--;
  if (end - first === pairs.length) return { below: [], left: a, right: b, above: [] };
  const side = (which: 0 | 1, from: number, to?: number): Term[] =>
    pairs.slice(from, to).map((pair) => pair[which]);
  return {
    below: side(0, 0, first),
    left: concat(side(0, first, end)),
    right: concat(side(1, first, end)),
    above: side(0, end),
  };
}
