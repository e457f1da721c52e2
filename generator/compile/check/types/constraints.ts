// What stands in the braces of `integer{…}`.
import type { BinaryOperator } from "../../../asl/ast.js";
import { combine, domainOf, hull, includes, LEAST_RIGHT, usableRight } from "./domain.js";
import type { Domain, Interval } from "./domain.js";
import {
  apply,
  constant,
  describeTerm,
  isAtMost,
  OPEN,
  ONE,
  rounded,
  unknown,
  ZERO,
} from "./term.js";
import type { Term } from "./term.js";

export type Range = readonly [low: Term, high: Term];

export interface Constraints {
  readonly known: Domain;
  /** Those that depend on something, such as `0..N-1`. */
  readonly symbolic: readonly Range[];
  /** An operator gave too many values to list, so these are only their bounds. */
  readonly isImprecise?: boolean;
}

const MOST_RANGES = 64;

export function constraintsOf(ranges: readonly Range[]): Constraints {
  const known: Interval[] = [];
  const symbolic = new Map<string, Range>();
  for (const [low, high] of ranges) {
    if (low.constant !== undefined && high.constant !== undefined)
      known.push([low.constant, high.constant]);
    else symbolic.set(`${low.key}..${high.key}`, [low, high]);
  }
  return { known: domainOf(known), symbolic: [...symbolic.values()] };
}

export function exactly(term: Term): Constraints {
  const { constant: value } = term;
  return value === undefined
    ? { known: [], symbolic: [[term, term]] }
    : { known: [[value, value]], symbolic: [] };
}

const isSingle = ([low, high]: Range): boolean => low.key === high.key;

function rangesOf({ known, symbolic }: Constraints): Range[] {
  return [...known.map(([low, high]): Range => [constant(low), constant(high)]), ...symbolic];
}

const countOf = ({ known, symbolic }: Constraints): number => known.length + symbolic.length;

export const isEmpty = (constraints: Constraints): boolean => countOf(constraints) === 0;

/** The one value that they allow, if there is just one. */
export function onlyValue(constraints: Constraints): Term | undefined {
  if (countOf(constraints) !== 1) return undefined;
  const [range] = rangesOf(constraints);
  return isSingle(range) && range[0] !== OPEN ? range[0] : undefined;
}

export function union(a: Constraints, b: Constraints): Constraints {
  return {
    known: domainOf([...a.known, ...b.known]),
    symbolic: constraintsOf([...a.symbolic, ...b.symbolic]).symbolic,
    isImprecise: a.isImprecise || b.isImprecise,
  };
}

function possibleIn(range: Range): Domain | undefined {
  if (isSingle(range)) return range[0].values();
  const [low, high] = range.map((end) => hull(end.values()));
  return low && high && domainOf([[low[0], high[1]]]);
}

/** Every value that they allow in some run. */
export function possible({ known, symbolic }: Constraints): Domain | undefined {
  if (symbolic.length === 0) return known;
  const parts = symbolic.map(possibleIn);
  return parts.every((part) => part !== undefined)
    ? domainOf([...known, ...parts.flat()])
    : undefined;
}

/** The values that they allow in every run. */
function certain({ known, symbolic }: Constraints): Domain {
  const parts = symbolic.flatMap((range): Interval[] => {
    const [low, high] = range.map((end) => hull(end.values()));
    return low && high ? [[low[1], high[0]]] : [];
  });
  return parts.length === 0 ? known : domainOf([...known, ...parts]);
}

const isOpen = ({ symbolic }: Constraints): boolean => symbolic.flat().includes(OPEN);

/** `true` only where it holds in every run. */
export function isSubset(inner: Constraints, outer: Constraints): boolean {
  if (isOpen(inner) || isOpen(outer)) return true;
  const sure = certain(outer);
  const fits = (range: Range): boolean => {
    const values = possibleIn(range);
    if (values && includes(sure, values)) return true;
    const around = countOf(outer) > MOST_RANGES ? outer.symbolic : rangesOf(outer);
    return around.some(([low, high]) => isAtMost(low, range[0]) && isAtMost(range[1], high));
  };
  return (includes(sure, inner.known) ? inner.symbolic : rangesOf(inner)).every(fits);
}

function product([a, b]: Range, [c, d]: Range): Range[] {
  const corners = [a, b].flatMap((one) => [c, d].map((other) => apply("*", one, other)));
  const isFixed = (low: Term, high: Term): boolean => low.key === high.key;
  const grows =
    (isAtMost(ZERO, c) && (isFixed(c, d) || isAtMost(ZERO, a))) ||
    (isAtMost(ZERO, a) && isFixed(a, b));
  // Without the signs, any corner may be the least and any the greatest.
  return grows
    ? [[corners[0], corners[3]]]
    : corners.flatMap((low) => corners.map((high): Range => [low, high]));
}

function powers([a, b]: Range, [c, d]: Range): Range[] {
  if (isAtMost(ONE, a) && isAtMost(ZERO, c)) return [[apply("^", a, c), apply("^", b, d)]];
  const below = apply("^", apply("-", ZERO, a), d);
  const ranges: Range[] = [
    [ZERO, apply("^", b, d)],
    [apply("-", ZERO, below), below],
  ];
  return c.key === d.key ? ranges : [...ranges, [ONE, ONE]];
}

function applyToRanges(operator: BinaryOperator, left: Range, right: Range): Range[] {
  const [[a, b], [c, d]] = [left, right];
  const ends = (p: Term, q: Term, r: Term, s: Term): Range => [
    rounded(apply(operator, p, q), "up"),
    rounded(apply(operator, r, s), "down"),
  ];
  if (operator === "MOD") return [[ZERO, apply("-", d, ONE)]];
  if (operator === "+" || (isSingle(left) && isSingle(right))) return [ends(a, c, b, d)];
  if (operator === "-") return [ends(a, d, b, c)];
  if (operator === "*") return product(left, right);
  if (operator === "^") return powers(left, right);
  if (isSingle(right)) return [ends(a, c, b, c)];
  const least = constant(LEAST_RIGHT[operator]!);
  if (!isAtMost(least, d) && d.constant !== undefined) return [];
  const first = isAtMost(least, c) ? c : least;
  return [ends(a, first, b, d), ends(a, d, b, first)];
}

function anyOf(values: Domain | undefined): Constraints {
  return values ? { known: values, symbolic: [] } : exactly(unknown("…", () => undefined));
}

const MOST_LISTED = 8n;

/** Short intervals are taken one value at a time. */
function listed({ known, symbolic }: Constraints): Range[] {
  const parts = known.flatMap(([low, high]): Range[] => {
    if (high - low >= MOST_LISTED) return [[constant(low), constant(high)]];
    const values = Array.from({ length: Number(high - low) + 1 }, (_, step) =>
      constant(low + BigInt(step)),
    );
    return values.map((value) => [value, value]);
  });
  return [...parts, ...symbolic];
}

function applySymbolically(operator: BinaryOperator, a: Constraints, b: Constraints): Constraints {
  if (isOpen(a) || isOpen(b)) return exactly(OPEN);
  const left: Range[] = operator === "MOD" ? [[ZERO, ZERO]] : rangesOf(a);
  const usable = { ...b, known: usableRight(operator, b.known) };
  const right = ["+", "-", "MOD"].includes(operator) ? rangesOf(usable) : listed(usable);
  if (left.length * right.length <= MOST_RANGES)
    return constraintsOf(
      left.flatMap((one) => right.flatMap((other) => applyToRanges(operator, one, other))),
    );
  const [first, second] = [possible(a), possible(b)];
  return anyOf(first && second && combine(operator, first, second).values);
}

/** Empty where the operator fails for every pair of values. */
export function applyToConstraints(
  operator: BinaryOperator,
  a: Constraints,
  b: Constraints,
  listsAll?: boolean,
): Constraints {
  const inherited = a.isImprecise || b.isImprecise;
  if (a.symbolic.length + b.symbolic.length > 0)
    return { ...applySymbolically(operator, a, b), isImprecise: inherited };
  const { values, isImprecise } = combine(operator, a.known, b.known, listsAll);
  return { ...anyOf(values), isImprecise: inherited || isImprecise };
}

const MOST_SHOWN = 8;

export function describeConstraints({ known, symbolic }: Constraints): string {
  const shown = known.length > MOST_SHOWN ? [...known.slice(0, 3), known[known.length - 1]] : known;
  const texts = rangesOf({ known: shown, symbolic }).map((range) =>
    isSingle(range) ? describeTerm(range[0]) : range.map(describeTerm).join(".."),
  );
  if (shown !== known) texts.splice(3, 0, "…");
  return texts.join(", ");
}
