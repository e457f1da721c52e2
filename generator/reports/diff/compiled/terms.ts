// Values as terms, each made once, so that two are equal exactly if they are one object.

import type { Constant } from "../../../compile/ir/ir.js";

export interface Term {
  readonly id: number;
  readonly op: string;
  readonly args: readonly Term[];
  readonly value?: Constant;
}

export const byAge = (a: Term, b: Term): number => a.id - b.id;

/** With all that they are made of. */
export function partsOf(...roots: Term[]): Set<Term> {
  const parts = new Set(roots);
  for (const { args } of parts) for (const arg of args) parts.add(arg);
  return parts;
}

export class Terms {
  private readonly known = new Map<string, Term>();
  readonly true = this.constant(true);
  readonly false = this.constant(false);

  /** As it stands, with no simplification. */
  make(op: string, ...args: Term[]): Term {
    let key = `${op}(`;
    for (const { id } of args) key += `${id},`;
    return this.known.get(key) ?? this.add(key, { id: this.known.size, op, args });
  }

  constant(value: Constant): Term {
    const key = `=${typeof value} ${value}`;
    return (
      this.known.get(key) ?? this.add(key, { id: this.known.size, op: "constant", args: [], value })
    );
  }

  not(a: Term): Term {
    if (a.op === "constant") return this.constant(!a.value);
    return a.op === "not" ? a.args[0] : this.make("not", a);
  }

  all(conditions: readonly Term[]): Term {
    const parts = new Set(conditions.flatMap((one) => (one.op === "all" ? one.args : one)));
    parts.delete(this.true);
    if (
      [...parts].some((one) => one === this.false || (one.op === "not" && parts.has(one.args[0])))
    )
      return this.false;
    if (parts.size <= 1) return [...parts][0] ?? this.true;
    return this.make("all", ...[...parts].sort(byAge));
  }

  any(conditions: readonly Term[]): Term {
    return this.not(this.all(conditions.map((one) => this.not(one))));
  }

  choose(condition: Term, then: Term, otherwise: Term): Term {
    if (condition.op === "constant") return condition.value ? then : otherwise;
    if (condition.op === "not") return this.choose(condition.args[0], otherwise, then);
    if (then.op === "if" && then.args[0] === condition) then = then.args[1];
    if (otherwise.op === "if" && otherwise.args[0] === condition) otherwise = otherwise.args[2];
    if (then === otherwise) return then;
    if (then === this.true) return this.any([condition, otherwise]);
    if (then === this.false) return this.all([this.not(condition), otherwise]);
    if (otherwise === this.true) return this.any([this.not(condition), then]);
    if (otherwise === this.false) return this.all([condition, then]);
    return this.make("if", condition, then, otherwise);
  }

  private add(key: string, term: Term): Term {
    this.known.set(key, term);
    return term;
  }
}
