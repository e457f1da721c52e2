import type { Block, Variable } from "../../compile/ir/ir.js";
import { forEachStatement } from "../../compile/ir/walk.js";
import { isTracked, type Value, type Values } from "./values.js";

/** One way of getting to a place in the code. */
export interface Path {
  /** The words for which some state leads here. */
  readonly reach: Value;
  /** The variables that were assigned since their declaration. Never changed once made. */
  readonly assigned: ReadonlyMap<Variable, Value>;
}

/** Which words get to the present place in a function, and what its variables hold there. */
export class Flow {
  path: Path;

  constructor(
    private readonly values: Values,
    private readonly declared: Map<Variable, Value>,
  ) {
    this.path = { reach: values.always, assigned: new Map() };
  }

  get reach(): Value {
    return this.path.reach;
  }

  /** Goes on with just the words for which the condition can hold. */
  require(condition: Value): void {
    this.goOnWith(this.values.narrow(this.reach, condition, true));
  }

  private goOnWith(reach: Value): void {
    this.path = { reach, assigned: this.path.assigned };
  }

  declare(variable: Variable, value: Value | undefined): void {
    this.declared.set(variable, value ?? this.values.unknown);
    if (this.path.assigned.has(variable)) this.assign(variable, value ?? this.values.unknown);
  }

  assign(variable: Variable, value: Value): void {
    if (!isTracked(variable.facts)) return;
    this.path = { reach: this.reach, assigned: new Map(this.path.assigned).set(variable, value) };
  }

  lookUp(variable: Variable, { assigned }: Path = this.path): Value {
    if (!isTracked(variable.facts)) return this.values.unknown;
    return assigned.get(variable) ?? this.declared.get(variable) ?? this.values.unknown;
  }

  endPath(): void {
    this.goOnWith(this.values.never);
  }

  branch(condition: Value, then: () => void, otherwise?: () => void): void {
    const before = this.path;
    let allGoOn = true;
    const ends = [then, otherwise].map((side, index) => {
      const reach = this.values.narrow(before.reach, condition, index === 0);
      this.path = { reach, assigned: before.assigned };
      side?.();
      allGoOn &&= this.path.reach === reach;
      return this.path;
    });
    this.meet(ends);
    // This spares working out a condition that guards no access.
    if (allGoOn) this.goOnWith(before.reach);
  }

  meet(all: readonly Path[]): void {
    const { values } = this;
    const paths = all.filter(({ reach }) => reach !== values.never);
    if (paths.length === 0) return this.endPath();
    const reach = paths.map((path) => path.reach).reduce((a, b) => values.either(a, b));
    if (paths.every(({ assigned }) => assigned === paths[0].assigned)) {
      this.path = { reach, assigned: paths[0].assigned };
      return;
    }
    const assigned = new Map<Variable, Value>();
    for (const variable of new Set(paths.flatMap((path) => [...path.assigned.keys()]))) {
      const choices = paths.map((path) => ({
        reach: path.reach,
        value: this.lookUp(variable, path),
      }));
      assigned.set(variable, values.join(choices));
    }
    this.path = { reach, assigned };
  }

  /** One run of a loop's body stands for all, once what it changes may be anything. */
  forgetAssigned(body: Block): void {
    forEachStatement(body, (statement) => {
      if (statement.kind === "assign") this.assign(statement.variable, this.values.unknown);
    });
  }
}
