import type { Expression } from "../../../asl/ast.js";

/** A sum of terms. Each key is a product of atoms, as their sorted indexes; "" is the constant term. */
type Polynomial = ReadonlyMap<string, number>;

/** Definitions can nest to any depth, and products multiply terms, so the work needs a bound. */
const mostSteps = 200;
const mostTerms = 16;
const largestFactor = 2 ** 20;

/**
 * Decides whether two widths or bit positions are the same number, however they are written.
 * What is not a sum or product is an atom. `DIV` counts as exact, as it is in a width.
 */
export class Arithmetic {
  private readonly atoms: Expression[] = [];
  private steps = 0;

  constructor(
    private readonly definitionOf: (name: string) => Expression | undefined,
    private readonly sameAtom: (left: Expression, right: Expression) => boolean,
  ) {}

  equal(left: Expression, right: Expression): boolean {
    return sum(this.expand(left), scale(this.expand(right), -1)).size === 0;
  }

  private expand(expression: Expression): Polynomial {
    const expanded = ++this.steps > mostSteps ? undefined : this.expandOperation(expression);
    if (expanded && expanded.size <= mostTerms) {
      if ([...expanded.values()].every((factor) => Math.abs(factor) <= largestFactor))
        return expanded;
    }
    let index = this.atoms.findIndex((atom) => this.sameAtom(atom, expression));
    if (index < 0) index = this.atoms.push(expression) - 1;
    return new Map([[String(index), 1]]);
  }

  private expandOperation(expression: Expression): Polynomial | undefined {
    if (expression.kind === "integer") return scale(new Map([["", 1]]), Number(expression.value));
    if (expression.kind === "name") {
      const definition = this.definitionOf(expression.name);
      return definition && this.expand(definition);
    }
    if (expression.kind !== "binary") return undefined;
    const { operator } = expression;
    if (!["+", "-", "*", "DIV"].includes(operator)) return undefined;
    const [left, right] = [this.expand(expression.left), this.expand(expression.right)];
    if (operator === "*") return product(left, right);
    if (operator !== "DIV") return sum(left, operator === "+" ? right : scale(right, -1));
    const divisor = right.size === 1 ? right.get("") : undefined;
    // Floating point divides exactly only by a power of two.
    return divisor && Number.isInteger(Math.log2(divisor)) ? scale(left, 1 / divisor) : undefined;
  }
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

function product(left: Polynomial, right: Polynomial): Polynomial {
  return collect(
    [...left].flatMap(([leftKey, leftFactor]) =>
      [...right].map(([rightKey, rightFactor]): [string, number] => [
        `${leftKey} ${rightKey}`.split(" ").filter(Boolean).sort().join(" "),
        leftFactor * rightFactor,
      ]),
    ),
  );
}
