// What the word alone says about a value. Most values never decide an access, so each is worked
// out only when asked for.
import type { Constant, Expr, Facts } from "../../compile/ir/ir.js";
import { boolean, integer, node, string } from "../../compile/ir/nodes.js";
import { SAFE, within } from "../../compile/ir/range.js";
import { mapArgs } from "../../compile/ir/walk.js";
import { mostPossible, type CaseAlgebra, type Cases, type Possible } from "./cases.js";
import { constantSelection, equality, select, tabulate, type Selection } from "./selection.js";

export class Value {
  constructor(
    private source: Cases | (() => Cases),
    readonly selection?: Selection,
  ) {}

  get cases(): Cases {
    if (typeof this.source === "function") this.source = this.source();
    return this.source;
  }
}

/** Vectors, reals and wide integers are data: they choose no register. */
export function isTracked({ sort, range }: Facts): boolean {
  return sort === "integer" ? within(range, SAFE) : sort === "boolean" || sort === "string";
}

function literal(value: Constant): Expr {
  if (typeof value === "bigint") return integer(value);
  return typeof value === "boolean" ? boolean(value) : string(value);
}

/** The compiler's own folding, so that an operator has one meaning. */
function fold(expr: Expr, args: readonly Constant[]): Constant | undefined {
  let position = 0;
  const folded = mapArgs(expr, () => {
    // A node of its own, so that it differs from the argument that it stands for.
    const constant = literal(args[position++]);
    return node(constant, constant);
  });
  return folded.op === "constant" ? folded.value : undefined;
}

export class Values {
  readonly unknown: Value;
  readonly always: Value;
  readonly never: Value;
  private readonly constants = new Map<Constant, Value>();
  private readonly selections = new Map<string, Value>();

  constructor(readonly algebra: CaseAlgebra) {
    this.unknown = new Value(algebra.any);
    this.always = this.constant(true);
    this.never = this.constant(false);
  }

  constant(constant: Constant): Value {
    let value = this.constants.get(constant);
    if (value === undefined) {
      const selection = typeof constant === "bigint" ? constantSelection(constant) : undefined;
      value = new Value(this.algebra.leaf([constant]), selection);
      this.constants.set(constant, value);
    }
    return value;
  }

  selected(selection: Selection): Value {
    const key = selection.join();
    let value = this.selections.get(key);
    if (value === undefined) {
      value = new Value(() => tabulate(this.algebra, selection), selection);
      this.selections.set(key, value);
    }
    return value;
  }

  /** An operator that always computes all its arguments. */
  apply(expr: Expr, args: readonly Value[]): Value {
    if (!isTracked(expr) || args.every((arg) => arg === this.unknown)) return this.unknown;
    const selections = args.map(({ selection }) => selection);
    if (selections.every((selection) => selection !== undefined)) {
      const selection = select(expr.op, selections);
      if (selection) return this.selected(selection);
      if (expr.op === "equal" || expr.op === "unequal") {
        return new Value(() => {
          const equal = equality(this.algebra, selections[0], selections[1]);
          return expr.op === "equal" || equal === this.algebra.any
            ? equal
            : this.algebra.not(equal);
        });
      }
    }
    return new Value(() => {
      const operands = args.map((arg, index) => this.bounded(arg, expr.args[index]));
      return this.folded(expr, operands);
    });
  }

  /** A value's cases, with its range in place of "any" where that is small. */
  bounded(value: Value, { sort, range: { min, max } }: Facts): Cases {
    if (sort !== "integer" || max - min >= mostPossible) return value.cases;
    const all = () => Array.from({ length: Number(max - min) + 1 }, (_, at) => min + BigInt(at));
    return this.algebra.map(`from ${min} to ${max}`, value.cases, (possible) => possible ?? all());
  }

  /** The words of `reach` for which a condition can have the value `wanted`. */
  narrow(reach: Value, condition: Value, wanted: boolean): Value {
    if (condition === this.unknown) return reach;
    const { algebra } = this;
    return new Value(() => algebra.and(reach.cases, algebra.canBe(condition.cases, wanted)));
  }

  either(a: Value, b: Value): Value {
    if (a === b || b === this.never) return a;
    return a === this.never ? b : new Value(() => this.algebra.or(a.cases, b.cases));
  }

  /** Where paths meet: each gives its value for the words that can take it. */
  join(paths: readonly { reach: Value; value: Value }[]): Value {
    if (paths.every(({ value }) => value === paths[0].value))
      return paths[0]?.value ?? this.unknown;
    const { algebra } = this;
    return new Value(() =>
      paths
        .map(({ reach, value }) => algebra.where(reach.cases, value.cases))
        .reduce((all, one) => algebra.union(all, one)),
    );
  }

  private folded(expr: Expr, [first, second = first, third]: readonly Cases[]): Cases {
    const { algebra } = this;
    // Only `concat` has a third operand, which is a constant.
    const rest = third?.possible ?? [];
    if (third && rest.length !== 1) return algebra.any;
    const outcomes = (left: readonly Constant[], right: readonly Constant[]): Possible => {
      if (left.length * right.length > mostPossible) return undefined;
      const found = left.flatMap((a) => right.map((b) => fold(expr, [a, b, ...rest])));
      return found.every((value) => value !== undefined) ? found : undefined;
    };
    return algebra.combine(`${expr.op} ${rest.join()}`, first, second, (a, b) => {
      if (a === algebra.any || b === algebra.any) return algebra.any;
      return a.possible && b.possible && algebra.leaf(outcomes(a.possible, b.possible));
    });
  }
}
