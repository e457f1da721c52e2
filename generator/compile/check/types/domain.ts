// Finite sets of integers, and what the operators make of them.
import { divide, modulo } from "../../../../runtime/asl/integers.js";
import type { BinaryOperator } from "../../../asl/ast.js";

export type Interval = readonly [low: bigint, high: bigint];

/** Ascending, with a gap between neighbours. */
export type Domain = readonly Interval[];

// Past these, the language reference keeps only the bounds of a result.
const LONGEST_LISTED = 1n << 14n;
const MOST_PAIRS = 1n << 17n;
/** Where the reference need not be matched, this many are enough, and far quicker. */
const ENOUGH_PAIRS = 1n << 9n;
/** A power with more bits than this is not worked out. */
const MOST_BITS = 1n << 16n;

export function domainOf(intervals: readonly Interval[]): Domain {
  if (intervals.length === 1) return intervals[0][0] <= intervals[0][1] ? intervals : [];
  const sorted = intervals
    .filter(([low, high]) => low <= high)
    .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  const merged: [bigint, bigint][] = [];
  for (const [low, high] of sorted) {
    const last = merged.at(-1);
    if (!last || low > last[1] + 1n) merged.push([low, high]);
    else if (high > last[1]) last[1] = high;
  }
  return merged;
}

export function hull(domain: Domain | undefined): Interval | undefined {
  return domain?.length ? [domain[0][0], domain[domain.length - 1][1]] : undefined;
}

export function span(values: readonly bigint[]): Interval {
  return [values.reduce((a, b) => (b < a ? b : a)), values.reduce((a, b) => (b > a ? b : a))];
}

export function includes(outer: Domain, inner: Domain): boolean {
  let at = 0;
  return inner.every(([low, high]) => {
    while (at < outer.length && outer[at][1] < low) at++;
    return at < outer.length && outer[at][0] <= low && high <= outer[at][1];
  });
}

export function overlaps(a: Domain, b: Domain): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i][1] < b[j][0]) i++;
    else if (b[j][1] < a[i][0]) j++;
    else return true;
  }
  return false;
}

function power(base: bigint, exponent: bigint): bigint | undefined {
  if (base >= -1n && base <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent);
  const bits = BigInt((base < 0n ? -base : base).toString(2).length - 1);
  return bits * exponent > MOST_BITS ? undefined : base ** exponent;
}

/** The least right operand that an operator takes, where it has one. */
export const LEAST_RIGHT: Partial<Record<BinaryOperator, bigint>> = {
  DIV: 1n,
  DIVRM: 1n,
  MOD: 1n,
  "<<": 0n,
  ">>": 0n,
  "^": 0n,
};

/** `undefined` where there is no result, or it is too large. */
export function calculate(operator: BinaryOperator, a: bigint, b: bigint): bigint | undefined {
  if (b < (LEAST_RIGHT[operator] ?? b)) return undefined;
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "DIV":
      return a % b === 0n ? a / b : undefined;
    case "DIVRM":
      return divide(a, b);
    case "MOD":
      return modulo(a, b);
    case "<<":
      return b > MOST_BITS ? undefined : a << b;
    case ">>":
      return a >> b;
    case "^":
      return power(a, b);
    default:
      return undefined;
  }
}

export function usableRight(operator: BinaryOperator, right: Domain): Domain {
  const least = LEAST_RIGHT[operator];
  if (least === undefined) return right;
  return domainOf(right.map(([low, high]) => [low < least ? least : low, high]));
}

/** How many values listing a domain gives. A long interval is left whole. */
function listedSize(domain: Domain): bigint | undefined {
  if (domain.some(([low, high]) => high - low > LONGEST_LISTED)) return undefined;
  return domain.reduce((size, [low, high]) => size + high - low + 1n, 0n);
}

function* members(domain: Domain): Generator<bigint> {
  for (const [low, high] of domain) for (let value = low; value <= high; value++) yield value;
}

function bounds(operator: BinaryOperator, left: Interval, right: Interval): Domain | undefined {
  const total = operator === "DIV" ? "DIVRM" : operator;
  // A power turns at a base of zero, and its sign goes by the exponent's parity.
  const turns = operator === "^" && left[0] < 0n;
  const lefts = turns && left[1] >= 0n ? [...left, 0n] : left;
  const rights = turns && right[0] < right[1] ? [...right, right[0] + 1n, right[1] - 1n] : right;
  const corners = lefts.flatMap((a) => rights.map((b) => calculate(total, a, b)));
  return corners.every((corner) => corner !== undefined) ? [span(corners)] : undefined;
}

export interface Results {
  /** Absent where they are too large to bound. */
  readonly values?: Domain;
  /** Only their bounds were worked out. */
  readonly isImprecise?: boolean;
}

/** Holds `a operator b` for every pair that has a result. */
export function combine(
  operator: BinaryOperator,
  left: Domain,
  given: Domain,
  listsAll = false,
): Results {
  const right = usableRight(operator, given);
  const [a, b] = [hull(left), hull(right)];
  if (!a || !b) return { values: [] };
  if (operator === "MOD")
    return { values: [[0n, b[1] - 1n]], isImprecise: listedSize(right) === undefined };
  if (operator === "+" || operator === "-") {
    if (left.length * right.length > MOST_PAIRS) return { values: bounds(operator, a, b) };
    const sum = ([p, q]: Interval, [r, s]: Interval): Interval =>
      operator === "+" ? [p + r, q + s] : [p - s, q - r];
    return { values: domainOf(left.flatMap((one) => right.map((other) => sum(one, other)))) };
  }
  if (a[0] === a[1] && b[0] === b[1]) {
    const result = calculate(operator, a[0], b[0]);
    if (result !== undefined) return { values: [[result, result]] };
  }
  const limits = bounds(operator, a, b);
  const pairs = (listedSize(left) ?? MOST_PAIRS) * (listedSize(right) ?? MOST_PAIRS);
  if (!limits || pairs >= (listsAll ? MOST_PAIRS : ENOUGH_PAIRS))
    return { values: limits, isImprecise: true };
  const results: Interval[] = [];
  for (const first of members(left)) {
    for (const second of members(right)) {
      const result = calculate(operator, first, second);
      if (result !== undefined) results.push([result, result]);
    }
  }
  return { values: domainOf(results) };
}
