// Decides whether two widths or bit positions are the same number, however they are written.

import type { Expression } from "../../../asl/ast.js";
import { proved } from "./purity.js";

/** A sum of terms. Each key lists atoms with their powers, as `0^1 2^-1`; "" is the constant term. */
type Polynomial = ReadonlyMap<string, number>;

/** Definitions can nest to any depth, and products multiply terms, so the work needs a bound. */
const mostSteps = 200;
const mostTerms = 16;
const largestFactor = 2 ** 14;
const finestFraction = 2 ** 10;

export interface Term {
  readonly expression: Expression;
  /** 0 for the old side, 1 for the new. */
  readonly side: number;
}

export interface Algebra {
  /** What a variable stands for at every place that can name it. */
  definitionOf(name: string, side: number): Expression | undefined;
  /** Terms may cancel, so an atom must have no effect and must not fail. */
  mayBeAtom(term: Term): boolean;
  sameAtom(a: Term, b: Term): boolean;
}

export class Arithmetic {
  private readonly atoms: Term[] = [];
  private steps = 0;

  constructor(private readonly algebra: Algebra) {}

  equal(a: Term, b: Term): boolean {
    const [left, right] = [this.expand(a), this.expand(b)];
    return left !== undefined && right !== undefined && sum(left, scale(right, -1)).size === 0;
  }

  private expand(term: Term): Polynomial | undefined {
    const expanded = ++this.steps > mostSteps ? undefined : this.expandOperation(term);
    if (expanded && expanded.size <= mostTerms && [...expanded.values()].every(isPrecise))
      return expanded;
    if (!this.algebra.mayBeAtom(term)) return undefined;
    let index = this.atoms.findIndex((atom) => this.algebra.sameAtom(atom, term));
    if (index < 0) index = this.atoms.push(term) - 1;
    return new Map([[`${index}^1`, 1]]);
  }

  private expandOperation({ expression, side }: Term): Polynomial | undefined {
    const expand = (part: Expression): Polynomial | undefined =>
      this.expand({ expression: part, side });
    if (expression.kind === "integer") return collect([["", Number(expression.value)]]);
    if (expression.kind === "name") {
      const definition = this.algebra.definitionOf(expression.name, side);
      return definition && expand(definition);
    }
    if (expression.kind !== "binary") return undefined;
    const { operator } = expression;
    // A division that rounds, or that may fail, is no fraction.
    if (!["+", "-", "*"].includes(operator) && !proved(expression).isExact) return undefined;
    const [left, right] = [expand(expression.left), expand(expression.right)];
    if (!left || !right) return undefined;
    if (operator === "+" || operator === "-")
      return sum(left, scale(right, operator === "+" ? 1 : -1));
    const factor = operator === "*" ? right : reciprocal(right);
    return factor && product(left, factor);
  }
}

/** Floating point is exact on such numbers, and on their sums and products. */
function isPrecise(factor: number): boolean {
  return Math.abs(factor) <= largestFactor && Number.isInteger(factor * finestFraction);
}

function collect(terms: Iterable<readonly [string, number]>): Polynomial {
  const total = new Map<string, number>();
  for (const [key, factor] of terms) total.set(key, (total.get(key) ?? 0) + factor);
  return new Map([...total].filter(([, factor]) => factor !== 0));
}

function sum(left: Polynomial, right: Polynomial): Polynomial {
  return collect([...left, ...right]);
}

function scale(polynomial: Polynomial, by: number): Polynomial {
  return collect([...polynomial].map(([key, factor]) => [key, factor * by]));
}

function powersIn(key: string, sign = 1): [string, number][] {
  return (key.match(/\S+/g) ?? []).map((part) => {
    const [atom, power] = part.split("^");
    return [atom, sign * Number(power)];
  });
}

function keyOf(powers: Iterable<readonly [string, number]>): string {
  return [...collect(powers)]
    .map(([atom, power]) => `${atom}^${power}`)
    .sort()
    .join(" ");
}

function reciprocal(polynomial: Polynomial): Polynomial | undefined {
  const [only, ...others] = polynomial;
  if (!only || others.length > 0 || !Number.isInteger(Math.log2(only[1]))) return undefined;
  return new Map([[keyOf(powersIn(only[0], -1)), 1 / only[1]]]);
}

function product(left: Polynomial, right: Polynomial): Polynomial {
  return collect(
    [...left].flatMap(([leftKey, leftFactor]) =>
      [...right].map(([rightKey, rightFactor]): [string, number] => [
        keyOf(powersIn(`${leftKey} ${rightKey}`)),
        leftFactor * rightFactor,
      ]),
    ),
  );
}
