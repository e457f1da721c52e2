// Turns compiled code into one term that says all it does: each call of the processor and each stop,
// in order, with its condition and the registers at that moment. Names, temporaries and the order of
// independent computations leave no trace, so equal terms mean equal behaviour.

import type { Block, Instance, State } from "../../../compile/ir/ir.js";
import { Algebra } from "./algebra.js";
import { Evaluation, Incomparable, type Shared } from "./evaluation.js";
import type { Term } from "./terms.js";

/** Terms from one of these can be compared, whichever compiler made the code. */
export class Meanings implements Shared {
  private readonly terms = new Algebra();
  private readonly functions = new WeakMap<Instance, Term>();
  private readonly names = new WeakMap<State, Term>();
  private readonly active: Instance[] = [];

  /** Throws an `Incomparable`. */
  of(body: Block): Term {
    return new Evaluation(this.terms, this).instruction(body);
  }

  ofFunction(instance: Instance): Term {
    const { active, functions, terms } = this;
    if (instance === active.at(-1)) return terms.make("itself");
    if (active.includes(instance))
      throw new Incomparable(`${instance.functionName} is reached again through another function`);
    if (functions.has(instance)) return functions.get(instance)!;
    active.push(instance);
    try {
      functions.set(instance, new Evaluation(terms, this).function(instance));
    } finally {
      active.pop();
    }
    return functions.get(instance)!;
  }

  /** A global is the same on both sides only if it starts alike. `v` is another name for `z`. */
  nameOf(state: State): Term {
    const { names, terms } = this;
    const { owner, name, initial } = state;
    if (!names.has(state)) {
      const start = owner === "cpu" ? [] : [new Evaluation(terms, this).value(initial)];
      names.set(
        state,
        terms.make(`${owner}.${owner === "cpu" && name === "v" ? "z" : name}`, ...start),
      );
    }
    return names.get(state)!;
  }
}
