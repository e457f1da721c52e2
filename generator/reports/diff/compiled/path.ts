// What the variables and registers hold on the ways that lead to one point of the code.

import type { Variable } from "../../../compile/ir/ir.js";
import type { Algebra } from "./algebra.js";
import { byAge, type Term } from "./terms.js";

/** A local, or the term that names a register file or a global. */
export type Place = Variable | Term;

const isRegister = (place: Place): place is Term => "op" in place;

/** The platform's way to carry a flag of old releases to the access that follows, which then has it. */
const handedOver = "globals.TagChecked";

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

  /** The registers as they can be seen from outside. */
  visible(): Term {
    return this.registers((name) => name.op !== handedOver);
  }

  /** All the registers, as one term. */
  registers(counts: (name: Term) => boolean = () => true): Term {
    const changed = [...this.values.keys()]
      .filter(isRegister)
      .filter(counts)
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
  joinedWith(other: Path, settle: (term: Term, path: Path) => Term): Path {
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
      const paths = [this, other].filter((path) => isRegister(place) || path.has(place));
      const [a, b = a] = paths.map((path) => path.get(place));
      joined.set(place, a === b ? a : terms.choose(own, settle(a, this), settle(b, other)));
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
