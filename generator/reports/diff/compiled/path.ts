// What the variables and registers hold on the ways that lead to one point of the code.

import type { Variable } from "../../../compile/ir/ir.js";
import type { Algebra } from "./algebra.js";
import { byAge, type Term } from "./terms.js";

/** A local, or the term that names a register file or a global. */
export type Place = Variable | Term;

const isRegister = (place: Place): place is Term => "op" in place;

export class Path {
  constructor(
    private readonly terms: Algebra,
    /** All of these hold, outermost first. Guards that stop the instruction are left out. */
    public conditions: readonly Term[],
    /** The registers as a whole, when all that is known of them was last lost. */
    private origin: Term,
    private readonly values = new Map<Place, Term>(),
  ) {}

  copy(conditions: readonly Term[] = this.conditions): Path {
    return new Path(this.terms, conditions, this.origin, new Map(this.values));
  }

  has(variable: Variable): boolean {
    return this.values.has(variable);
  }

  get(place: Place): Term {
    return (
      this.values.get(place) ??
      (isRegister(place) ? this.untouched(place) : this.terms.make("unset"))
    );
  }

  set(place: Place, value: Term): void {
    this.values.set(place, value);
  }

  forget(variable: Variable): void {
    this.values.delete(variable);
  }

  /** All the registers, as one term. */
  registers(): Term {
    const changed = [...this.values.keys()]
      .filter(isRegister)
      .filter((name) => this.get(name) !== this.untouched(name))
      .sort(byAge);
    if (changed.length === 0) return this.origin;
    return this.terms.make(
      "registers",
      this.origin,
      ...changed.flatMap((name) => [name, this.get(name)]),
    );
  }

  replaceRegisters(all: Term): void {
    for (const place of this.values.keys()) if (isRegister(place)) this.values.delete(place);
    this.origin = all;
  }

  /** The two never both hold. */
  joinedWith(other: Path): Path {
    const { terms } = this;
    let shared = 0;
    while (shared < this.conditions.length && this.conditions[shared] === other.conditions[shared])
      shared++;
    const [own, others] = [this, other].map((path) => terms.all(path.conditions.slice(shared)));
    const either = terms.any([own, others]);
    const isWhole = either === terms.true || own === terms.not(others);
    const joined = new Path(
      terms,
      [...this.conditions.slice(0, shared), ...(isWhole ? [] : [either])],
      terms.choose(own, this.origin, other.origin),
    );
    for (const place of new Set([...this.values.keys(), ...other.values.keys()])) {
      // A variable that only one side has set is not read after the other.
      const only = isRegister(place) ? undefined : [this, other].filter((path) => path.has(place));
      joined.set(
        place,
        only?.length === 1
          ? only[0].get(place)
          : terms.choose(own, this.get(place), other.get(place)),
      );
    }
    return joined;
  }

  private untouched(name: Term, origin = this.origin): Term {
    if (origin.op !== "if") return this.terms.make("in", origin, name);
    const [condition, then, otherwise] = origin.args;
    return this.terms.choose(
      condition,
      this.untouched(name, then),
      this.untouched(name, otherwise),
    );
  }
}
