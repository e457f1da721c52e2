// Functions of the instruction word, as ordered decision diagrams over its bits.
import type { Constant } from "../../compile/ir/ir.js";
import type { BitPattern } from "../../model/spec.js";
import { PairTable } from "./pair-table.js";

/** The values that something can have, whatever the CPU's state; `undefined` for any at all. */
export type Possible = readonly Constant[] | undefined;

/** Equal functions are the same object. */
export interface Cases {
  readonly id: number;
  /** The highest bit that matters, or -1 for a leaf. */
  readonly bit: number;
  /** All the bits that matter. */
  readonly bits: number;
  readonly zero: Cases;
  readonly one: Cases;
  readonly possible: Possible;
}

/** More values than this count as any. */
export const mostPossible = 64;

const cofactor = (cases: Cases, bit: number, side: "zero" | "one"): Cases =>
  cases.bit === bit ? cases[side] : cases;

/** Makes and combines cases. Results are remembered, since encodings mostly ask the same things. */
export class CaseAlgebra {
  private count = 0;
  private readonly leaves = new Map<string, Cases>();
  private readonly splits = new PairTable<Cases>();
  private readonly results = new Map<string, PairTable<Cases>>();

  readonly any: Cases = this.leaf(undefined);
  readonly none: Cases = this.leaf([]);
  readonly always: Cases = this.leaf([true]);
  readonly never: Cases = this.leaf([false]);

  leaf(values: Possible): Cases {
    const distinct = values && [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));
    const possible = distinct && distinct.length <= mostPossible ? distinct : undefined;
    const key = possible?.map((value) => `${typeof value} ${value}`).join() ?? "any";
    let leaf = this.leaves.get(key);
    if (leaf === undefined) {
      leaf = { id: this.count++, bit: -1, bits: 0, zero: this.any, one: this.any, possible };
      this.leaves.set(key, leaf);
    }
    return leaf;
  }

  split(bit: number, zero: Cases, one: Cases): Cases {
    if (zero === one) return zero;
    const key = zero.id * 32 + bit;
    let split = this.splits.get(key, one.id);
    if (split === undefined) {
      const bits = zero.bits | one.bits | (1 << bit);
      split = { id: this.count++, bit, bits, zero, one, possible: undefined };
      this.splits.add(key, one.id, split);
    }
    return split;
  }

  matching({ mask, value }: BitPattern): Cases {
    let cases = this.always;
    for (let bit = 0; bit < 32; bit++) {
      if (((mask >>> bit) & 1) === 0) continue;
      cases =
        (value >>> bit) & 1
          ? this.split(bit, this.never, cases)
          : this.split(bit, cases, this.never);
    }
    return cases;
  }

  /**
   * Combines two functions word by word. `settle` must answer for two leaves, and may do so earlier.
   * Results are remembered under `name`, which must therefore stand for just one `settle`.
   */
  combine(
    name: string,
    first: Cases,
    second: Cases,
    settle: (a: Cases, b: Cases) => Cases | undefined,
  ): Cases {
    const known = this.resultsOf(name);
    const visit = (a: Cases, b: Cases): Cases => {
      let result = known.get(a.id, b.id);
      if (result !== undefined) return result;
      const bit = Math.max(a.bit, b.bit);
      result =
        settle(a, b) ??
        this.split(
          bit,
          visit(a.bit === bit ? a.zero : a, b.bit === bit ? b.zero : b),
          visit(a.bit === bit ? a.one : a, b.bit === bit ? b.one : b),
        );
      known.add(a.id, b.id, result);
      return result;
    };
    return visit(first, second);
  }

  map(name: string, cases: Cases, change: (possible: Possible) => Possible): Cases {
    return this.combine(name, cases, this.any, ({ bit, possible }) =>
      bit < 0 ? this.leaf(change(possible)) : undefined,
    );
  }

  /** The words for which a condition can have the value `wanted`. */
  canBe(condition: Cases, wanted: boolean): Cases {
    return this.map(`can be ${wanted}`, condition, (values) => [values?.includes(wanted) ?? true]);
  }

  /** `then` for the words where `condition` holds, and the leaf `otherwise` for the rest. */
  where(condition: Cases, then: Cases, otherwise: Cases = this.none): Cases {
    if (condition === this.always) return then;
    if (condition === this.never) return otherwise;
    return this.combine(`where else ${otherwise.id}`, condition, then, (a, b) =>
      a === this.always ? b : a === this.never || b === otherwise ? otherwise : undefined,
    );
  }

  and(first: Cases, second: Cases): Cases {
    return this.where(first, second, this.never);
  }

  or(first: Cases, second: Cases): Cases {
    return this.combine("or", first, second, (a, b) =>
      a === this.never || b === this.always
        ? b
        : b === this.never || a === this.always
          ? a
          : undefined,
    );
  }

  not(condition: Cases): Cases {
    return this.canBe(condition, false);
  }

  union(first: Cases, second: Cases): Cases {
    return this.combine("union", first, second, (a, b) => {
      if (a === b || a === this.any || b === this.none) return a;
      if (b === this.any || a === this.none) return b;
      return a.possible && b.possible && this.leaf([...a.possible, ...b.possible]);
    });
  }

  /** The words for which a condition holds with some value of these bits. */
  forSome(bits: number, condition: Cases): Cases {
    if ((condition.bits & bits) === 0) return condition;
    const known = this.resultsOf("for some");
    let result = known.get(condition.id, bits | 0);
    if (result === undefined) {
      const [zero, one] = [condition.zero, condition.one].map((side) => this.forSome(bits, side));
      const isOpen = (bits >>> condition.bit) & 1;
      result = isOpen ? this.or(zero, one) : this.split(condition.bit, zero, one);
      known.add(condition.id, bits | 0, result);
    }
    return result;
  }

  /** A function that agrees with `cases` on the words in `care`, and tests fewer bits if it can. */
  simplify(cases: Cases, care: Cases): Cases {
    if (cases.bit < 0 || care.bit < 0) return cases;
    if (care.bit > cases.bit) return this.simplify(cases, this.or(care.zero, care.one));
    const known = this.resultsOf("simplify");
    let result = known.get(cases.id, care.id);
    if (result === undefined) {
      const [zero, one] = (["zero", "one"] as const).map((side) => {
        const cared = cofactor(care, cases.bit, side);
        return cared === this.never ? undefined : this.simplify(cases[side], cared);
      });
      result = zero && one ? this.split(cases.bit, zero, one) : (zero ?? one ?? cases);
      known.add(cases.id, care.id, result);
    }
    return result;
  }

  private resultsOf(name: string): PairTable<Cases> {
    let known = this.results.get(name);
    if (known === undefined) this.results.set(name, (known = new PairTable()));
    return known;
  }
}
