// Values as polynomials over the things that are not known, so that equal widths look the same.
import type { BinaryOperator } from "../../../asl/ast.js";
import { shortHash } from "../../../source/hash.js";
import { calculate, combine, hull, overlaps, span, type Domain, type Interval } from "./domain.js";

/** Every value that something can have, or `undefined` for any. Few are ever asked for. */
type Values = () => Domain | undefined;

interface Atom {
  readonly key: string;
  readonly label: string;
  readonly values: Values;
}

interface Monomial {
  readonly coefficient: bigint;
  /** In the order of their keys. A negative exponent divides. */
  readonly powers: readonly (readonly [atom: Atom, exponent: number])[];
}

export interface Term {
  /** Terms with one key have one value. */
  readonly key: string;
  readonly monomials: readonly Monomial[];
  readonly denominator: bigint;
  /** A boolean is 0 or 1, and bits are unsigned. */
  readonly constant?: bigint;
  readonly values: Values;
}

const MOST_MONOMIALS = 32;
const LONGEST_TEXT = 80;
const LARGEST_COEFFICIENT = 1n << (1n << 17n);

/** What a mistake or a missing context left unknown. It passes every test, so one fault is one report. */
export const OPEN: Term = { key: "?", monomials: [], denominator: 1n, values: () => undefined };

function once(compute: Values): Values {
  let known: { values: Domain | undefined } | undefined;
  return () => (known ??= { values: compute() }).values;
}

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function greatestDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

const powersKey = ({ powers }: Monomial): string =>
  powers.map(([{ key }, exponent]) => `[${key}]${exponent}`).join("");

export function constant(value: bigint): Term {
  const monomials = value === 0n ? [] : [{ coefficient: value, powers: [] }];
  const values: Values = () => [[value, value]];
  return { key: value.toString(16), monomials, denominator: 1n, constant: value, values };
}

export const [ZERO, ONE, TWO] = [0n, 1n, 2n].map(constant);

function polynomial(parts: readonly Monomial[], divisor: bigint, values: Values): Term {
  const sums = new Map<string, Monomial>();
  for (const part of parts) {
    const key = powersKey(part);
    sums.set(key, { ...part, coefficient: part.coefficient + (sums.get(key)?.coefficient ?? 0n) });
  }
  const kept = [...sums]
    .filter(([, { coefficient }]) => coefficient !== 0n)
    .sort(([a], [b]) => (a < b ? 1 : -1));
  const common = kept.reduce((all, [, one]) => greatestDivisor(all, one.coefficient), divisor);
  const monomials = kept.map(([, one]) => ({ ...one, coefficient: one.coefficient / common }));
  const denominator = divisor / common;
  if (denominator === 1n && monomials.every(({ powers }) => powers.length === 0))
    return constant(monomials[0]?.coefficient ?? 0n);
  const text = monomials.map((one, index) => one.coefficient.toString(16) + kept[index][0]);
  return { key: `${text.join("+")}/${denominator}`, monomials, denominator, values: once(values) };
}

function atom(key: string, label: string, values: Values): Atom {
  return {
    key: key.length > LONGEST_TEXT ? shortHash(key) : key,
    label: label.length > LONGEST_TEXT ? `${label.slice(0, LONGEST_TEXT)}…` : label,
    values: once(values),
  };
}

/** What `operation` gives for these operands, about which no more is known than `values`. */
export function opaque(
  operation: string,
  operands: readonly Term[],
  label: string,
  values: Values,
): Term {
  if (operands.includes(OPEN)) return OPEN;
  const made = atom(`${operation}(${operands.map(({ key }) => key).join()})`, label, values);
  const monomials = [{ coefficient: 1n, powers: [[made, 1] as const] }];
  return { key: `1[${made.key}]1/1`, monomials, denominator: 1n, values: made.values };
}

let unknowns = 0;

/** A value that equals only itself. */
export function unknown(label: string, values: Values): Term {
  return opaque(`#${unknowns++}`, [], label, values);
}

/** The same value, where more is known of what it can be. */
export function narrowed(term: Term, values: Values): Term {
  if (term === OPEN || term.constant !== undefined) return term;
  return { ...term, values: once(() => values() ?? term.values()) };
}

function times(a: Monomial, b: Monomial): Monomial {
  const powers = new Map(a.powers.map((one) => [one[0].key, one]));
  for (const [base, exponent] of b.powers)
    powers.set(base.key, [base, exponent + (powers.get(base.key)?.[1] ?? 0)]);
  return {
    coefficient: a.coefficient * b.coefficient,
    powers: [...powers.values()]
      .filter(([, exponent]) => exponent !== 0)
      .sort(([p], [q]) => (p.key < q.key ? -1 : 1)),
  };
}

const scaled = ({ monomials }: Term, factor: bigint): Monomial[] =>
  monomials.map((one) => ({ ...one, coefficient: one.coefficient * factor }));

function expand(operator: BinaryOperator, a: Term, b: Term, values: Values): Term | undefined {
  const denominator = a.denominator * b.denominator;
  if (operator === "+" || operator === "-") {
    const factor = operator === "+" ? a.denominator : -a.denominator;
    return polynomial([...scaled(a, b.denominator), ...scaled(b, factor)], denominator, values);
  }
  if (operator === "*") {
    const products = a.monomials.flatMap((one) => b.monomials.map((other) => times(one, other)));
    return polynomial(products, denominator, values);
  }
  if (operator === "<<") return expand("*", a, apply("^", TWO, b), values);
  if (operator === "^" && b.constant === 2n) return expand("*", a, a, values);
  if (operator !== "DIV" || b.monomials.length !== 1) return undefined;
  const [{ coefficient, powers }] = b.monomials;
  const inverse: Monomial = {
    coefficient: coefficient < 0n ? -b.denominator : b.denominator,
    powers: powers.map(([base, exponent]) => [base, -exponent]),
  };
  const quotients = a.monomials.map((one) => times(one, inverse));
  return polynomial(quotients, a.denominator * magnitude(coefficient), values);
}

const isManageable = ({ monomials, denominator }: Term): boolean =>
  monomials.length <= MOST_MONOMIALS &&
  denominator < LARGEST_COEFFICIENT &&
  monomials.every(({ coefficient }) => magnitude(coefficient) < LARGEST_COEFFICIENT);

export function apply(operator: BinaryOperator, a: Term, b: Term): Term {
  if (a === OPEN || b === OPEN) return OPEN;
  if (a.constant !== undefined && b.constant !== undefined) {
    const result = calculate(operator, a.constant, b.constant);
    if (result !== undefined)
      return magnitude(result) < LARGEST_COEFFICIENT ? constant(result) : OPEN;
  }
  const values: Values = () => {
    const [left, right] = [a.values(), b.values()];
    if (operator === "MOD") return right && combine(operator, [[0n, 0n]], right).values;
    // The bound of a range need not divide exactly.
    const results = left && right && combine(operator, left, right).values;
    if (results?.length !== 0) return results;
    const floors = combine("DIVRM", left!, right!).values;
    return floors && combine("+", floors, [[0n, 1n]]).values;
  };
  const hasOpenPower = operator === "<<" && apply("^", TWO, b) === OPEN;
  const expanded = hasOpenPower ? undefined : expand(operator, a, b, values);
  if (expanded && isManageable(expanded)) return expanded;
  return opaque(operator, [a, b], `${grouped(a)} ${operator} ${grouped(b)}`, values);
}

/** The nearest integer to a number such as `7 DIV 2`. Any other term stays as it is. */
export function rounded(term: Term, direction: "up" | "down"): Term {
  const [{ coefficient, powers } = { coefficient: 0n, powers: [] }, other] = term.monomials;
  if (term.denominator === 1n || other || powers.length > 0) return term;
  return constant(
    calculate("DIVRM", coefficient, term.denominator)! + (direction === "up" ? 1n : 0n),
  );
}

/** Bounds from the atoms alone, in which whatever cancelled plays no part. */
function scaledBounds({ monomials }: Term): Interval | undefined {
  let [least, most] = [0n, 0n];
  for (const { coefficient, powers } of monomials) {
    let product: Interval = [coefficient, coefficient];
    for (const [base, exponent] of powers) {
      const factor = hull(base.values());
      if (!factor || exponent < 0 || exponent > MOST_MONOMIALS) return undefined;
      for (let count = 0; count < exponent; count++)
        product = span(product.flatMap((one) => factor.map((other) => one * other)));
    }
    [least, most] = [least + product[0], most + product[1]];
  }
  return [least, most];
}

export function isAtMost(a: Term, b: Term): boolean {
  if (a === OPEN || b === OPEN || a.key === b.key) return true;
  const [left, right] = [hull(a.values()), hull(b.values())];
  if (left && right && left[1] <= right[0]) return true;
  return (scaledBounds(apply("-", b, a))?.[0] ?? -1n) >= 0n;
}

export function areEqual(a: Term, b: Term): boolean {
  return isAtMost(a, b) && isAtMost(b, a);
}

export function canBeEqual(a: Term, b: Term): boolean {
  if (a === OPEN || b === OPEN) return true;
  const [left, right] = [a.values(), b.values()];
  if (left && right && !overlaps(left, right)) return false;
  return (apply("-", a, b).constant ?? 0n) === 0n;
}

const enclosed = (text: string): string =>
  /^-| /.test(text.replace(/\([^]*\)/, "")) ? `(${text})` : text;

const grouped = (term: Term): string => enclosed(describeTerm(term));

function describeMonomial({ coefficient, powers }: Monomial): string {
  const isAlone = powers.length === 1 && magnitude(coefficient) === 1n;
  const factors = (sign: number): string[] =>
    powers
      .filter(([, exponent]) => exponent * sign > 0)
      .map(([{ label }, exponent]) => {
        if (exponent * sign > 1) return `${enclosed(label)} ^ ${exponent * sign}`;
        return isAlone && sign > 0 ? label : enclosed(label);
      });
  const above = factors(1);
  if (magnitude(coefficient) !== 1n || above.length === 0)
    above.unshift(String(magnitude(coefficient)));
  return [above.join(" * "), ...factors(-1)].join(" DIV ");
}

export function describeTerm(term: Term): string {
  if (term === OPEN) return "…";
  if (term.constant !== undefined) return String(term.constant);
  const signed = term.monomials.map(
    (one) => `${one.coefficient < 0n ? " - " : " + "}${describeMonomial(one)}`,
  );
  const sum = signed.join("").replace(/^ \+ /, "").replace(/^ - /, "-");
  return term.denominator === 1n ? sum : `${enclosed(sum)} DIV ${term.denominator}`;
}
