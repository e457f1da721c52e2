// Runs the IR for all words at once, taking both sides of every branch that depends on state, and
// notes for which words each access can be reached.
import { compare } from "../compile/ir/conditions.js";
import { PURE } from "../compile/ir/ir.js";
import type { Block, Expr, Instance, Label, Statement, Variable } from "../compile/ir/ir.js";
import { FALSE, integer, TRUE, ZERO } from "../compile/ir/nodes.js";
import { forEachStatement, someExprIn } from "../compile/ir/walk.js";
import { Accesses } from "./accesses.js";
import { mergingFile, registerOf, serviceOf, unsupported, type Touch } from "./platform.js";
import { wordSelection } from "./selection.js";
import { isTracked, Value, type Values } from "./values.js";

/** What running some code can do. */
export interface Summary {
  readonly accesses: Accesses;
  /** The words for which it can come to its end. */
  readonly finishes: Value;
  readonly results: readonly Value[];
}

/** One way of getting to a place in the code. */
interface Path {
  readonly reach: Value;
  /** The variables that were assigned since their declaration. Never changed once made. */
  readonly assigned: ReadonlyMap<Variable, Value>;
}

/** Loops over a list of registers are no longer than this. */
const longestUnrolled = 8;

export class Tracer {
  private readonly summaries = new Map<Instance, Map<string, Summary>>();
  private readonly active = new Map<Instance, number>();

  constructor(readonly values: Values) {}

  trace(body: Block, parameters: readonly Variable[] = [], args: readonly Value[] = []): Summary {
    return new Run(this, new Map(parameters.map((name, at) => [name, args[at]]))).summarise(body);
  }

  call(instance: Instance, given: readonly Value[]): Summary {
    const { unknown, always, algebra } = this.values;
    // Recursion ends by forgetting the arguments: one run with any arguments covers all deeper ones.
    const depth = this.active.get(instance) ?? 0;
    if (depth > 1) return { accesses: new Accesses(algebra), finishes: always, results: [] };
    const args = depth === 0 ? given : given.map(() => unknown);
    const key = args.map((arg) => arg.selection?.join() ?? `#${arg.cases.id}`).join(" ");
    const known = this.summaries.get(instance) ?? new Map<string, Summary>();
    let summary = known.get(key);
    if (summary !== undefined) return summary;

    const isCutShort = [...this.active.values()].some((count) => count > 1);
    this.active.set(instance, depth + 1);
    try {
      summary = this.trace(instance.body, instance.parameters, args);
    } finally {
      if (depth === 0) this.active.delete(instance);
      else this.active.set(instance, depth);
    }
    if (!isCutShort) this.summaries.set(instance, known.set(key, summary));
    return summary;
  }
}

class Run {
  private readonly values: Values;
  private readonly accesses: Accesses;
  private readonly breaks = new Map<Label, Path[]>();
  private readonly returns: { reach: Value; results: readonly Value[] }[] = [];
  private path: Path;

  constructor(
    private readonly tracer: Tracer,
    private readonly declared: Map<Variable, Value>,
  ) {
    this.values = tracer.values;
    this.accesses = new Accesses(this.values.algebra);
    this.path = { reach: this.values.always, assigned: new Map() };
  }

  summarise(body: Block): Summary {
    const { values, returns, accesses } = this;
    this.block(body);
    const finishes = returns.reduce((all, { reach }) => values.either(all, reach), this.path.reach);
    const results = (returns[0]?.results ?? []).map((_, at) =>
      values.join(returns.map(({ reach, results }) => ({ reach, value: results[at] }))),
    );
    return { accesses, finishes, results };
  }

  private block(block: Block): void {
    for (const statement of block) {
      if (this.path.reach !== this.values.never) this.statement(statement);
    }
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "declare":
        return this.declare(statement.variable, statement.value && this.value(statement.value));
      case "destructure": {
        const results = this.results(statement.value);
        return statement.variables.forEach((variable, at) => this.declare(variable, results(at)));
      }
      case "assign":
        return this.assign(statement.variable, this.value(statement.value));
      case "store":
        this.value(statement.value);
        return this.write(statement.target);
      case "insert":
        return this.insert(statement);
      case "effect":
        this.value(statement.value);
        return statement.final ? this.endPath() : undefined;
      case "if":
        return this.branch(
          this.value(statement.condition),
          () => this.block(statement.then),
          () => this.block(statement.otherwise),
        );
      case "for":
        return this.countedLoop(statement);
      case "loop":
      case "block": {
        const breaks: Path[] = [];
        this.breaks.set(statement.label, breaks);
        if (statement.kind === "loop") this.forgetAssigned(statement.body);
        this.block(statement.body);
        return this.meet(statement.kind === "loop" ? breaks : [...breaks, this.path]);
      }
      case "break":
        this.breaks.get(statement.label)?.push(this.path);
        return this.endPath();
      case "return": {
        const results = statement.values.map((expr) => this.value(expr));
        this.returns.push({ reach: this.path.reach, results });
        return this.endPath();
      }
      case "stop":
        if (statement.outcome === "unsupported")
          this.touch({ resource: unsupported, kind: "read" });
        return this.endPath();
    }
  }

  private declare(variable: Variable, value: Value | undefined): void {
    this.declared.set(variable, value ?? this.values.unknown);
    if (this.path.assigned.has(variable)) this.assign(variable, value ?? this.values.unknown);
  }

  private assign(variable: Variable, value: Value): void {
    if (!isTracked(variable.facts)) return;
    this.path = { ...this.path, assigned: new Map(this.path.assigned).set(variable, value) };
  }

  private lookUp(variable: Variable, { assigned }: Path): Value {
    if (!isTracked(variable.facts)) return this.values.unknown;
    return assigned.get(variable) ?? this.declared.get(variable) ?? this.values.unknown;
  }

  private endPath(): void {
    this.path = { ...this.path, reach: this.values.never };
  }

  private branch(condition: Value, then: () => void, otherwise?: () => void): void {
    const before = this.path;
    let allGoOn = true;
    const ends = [then, otherwise].map((side, index) => {
      const reach = this.values.narrow(before.reach, condition, index === 0);
      this.path = { ...before, reach };
      side?.();
      allGoOn &&= this.path.reach === reach;
      return this.path;
    });
    this.meet(ends);
    // This spares working out a condition that guards no access.
    if (allGoOn) this.path = { ...this.path, reach: before.reach };
  }

  private meet(all: readonly Path[]): void {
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
      const choices = paths.map((path) => ({ ...path, value: this.lookUp(variable, path) }));
      assigned.set(variable, values.join(choices));
    }
    this.path = { reach, assigned };
  }

  private countedLoop({ variable, from, to, downward, body }: Statement & { kind: "for" }): void {
    const [low, high] = downward ? [to, from] : [from, to];
    const atMost = (a: Expr, b: Expr) => this.value(compare("lessOrEqual", a, b));
    // Comparisons may fold, so the bounds' own accesses are noted apart.
    this.value(low);
    this.value(high);
    const count = Number(high.range.max - low.range.min) + 1;
    if (count > longestUnrolled || !someExprIn(body, mayChooseRegister)) {
      const isEntered = atMost(low, high);
      this.forgetAssigned(body);
      const before = this.path;
      this.declare(variable, undefined);
      this.branch(isEntered, () => this.block(body));
      this.path = before;
      return;
    }
    const turns = Array.from({ length: Math.max(count, 0) }, (_, offset) => {
      const turn = integer(low.range.min + BigInt(offset));
      return { turn, started: atMost(low, turn), unfinished: atMost(turn, high) };
    });
    for (const { turn, started, unfinished } of downward ? turns.reverse() : turns) {
      this.declare(variable, this.value(turn));
      this.branch(started, () => this.branch(unfinished, () => this.block(body)));
    }
  }

  /** One run of a loop's body stands for all, once what it changes may be anything. */
  private forgetAssigned(body: Block): void {
    forEachStatement(body, (statement) => {
      if (statement.kind === "assign") this.assign(statement.variable, this.values.unknown);
    });
  }

  private value(expr: Expr): Value {
    const { values } = this;
    switch (expr.op) {
      case "constant":
        return isTracked(expr) ? values.constant(expr.value) : values.unknown;
      case "word":
        return values.selected(wordSelection(expr));
      case "variable":
        return this.lookUp(expr.variable, this.path);
      case "state":
        this.state(expr, "read");
        return values.unknown;
      case "extern":
      case "call":
        return this.results(expr)(0);
      case "select":
        return this.choice(expr.args[0], expr.args[1], expr.args[2]);
      case "both":
        return this.choice(expr.args[0], expr.args[1], FALSE);
      case "either":
        return this.choice(expr.args[0], TRUE, expr.args[1]);
      default:
        return values.apply(
          expr,
          expr.args.map((arg) => this.value(arg)),
        );
    }
  }

  private choice(test: Expr, then: Expr, otherwise: Expr): Value {
    const { values } = this;
    const condition = this.value(test);
    const sides: { reach: Value; value: Value }[] = [];
    const take = (side: Expr, wanted: boolean) => () => {
      const reach = values.narrow(values.always, condition, wanted);
      sides.push({ reach, value: this.value(side) });
    };
    this.branch(condition, take(then, true), take(otherwise, false));
    return values.join(sides);
  }

  private results(expr: Expr): (position: number) => Value {
    const { tracer, values } = this;
    const args = expr.args.map((arg) => this.value(arg));
    if (expr.op === "extern" && expr.extern.module === undefined) this.service(expr);
    if (expr.op !== "call") return () => values.unknown;

    const { instance } = expr;
    if (instance.effect === PURE) {
      if (args.every((arg) => arg === values.unknown)) return () => values.unknown;
      const result = (at: number) => tracer.call(instance, args).results[at] ?? values.unknown;
      return (at) =>
        isTracked(instance.results[at]) ? new Value(() => result(at).cases) : values.unknown;
    }
    const { accesses, finishes, results } = tracer.call(instance, args);
    this.accesses.include(accesses, this.path.reach.cases);
    if (finishes.cases !== values.algebra.always) {
      this.path = { ...this.path, reach: values.narrow(this.path.reach, finishes, true) };
    }
    return (at) => results[at] ?? values.unknown;
  }

  private service({ extern, args: [outcome] }: Expr & { op: "extern" }): void {
    const touch = serviceOf(extern.name);
    if (touch) this.touch(touch);
    if (extern.name === "stop" && outcome.labels?.includes("unsupported")) {
      this.touch({ resource: unsupported, kind: "read" });
    }
  }

  private insert({ target, low, width, value }: Statement & { kind: "insert" }): void {
    for (const part of [low, width, value]) this.value(part);
    this.write(target);
    if (target.op !== "state" || target.state.name !== mergingFile) return;
    this.branch(this.value(compare("unequal", low, ZERO)), () => this.value(target));
  }

  private write(target: Expr): void {
    if (target.op === "state") this.state(target, "write");
    else this.value(target);
  }

  private state({ state, args }: Expr & { op: "state" }, kind: Touch["kind"]): void {
    const [index] = args.map((arg) => this.value(arg));
    const resource = state.owner === "cpu" ? registerOf(state.name) : undefined;
    if (resource === undefined) return;
    const chosen = resource.indexed ? this.values.bounded(index, args[0]) : undefined;
    this.accesses.add({ resource, kind }, chosen, this.path.reach.cases);
  }

  private touch(touch: Touch): void {
    this.accesses.add(touch, undefined, this.path.reach.cases);
  }
}

function mayChooseRegister(expr: Expr): boolean {
  if (expr.op === "call") return expr.instance.effect !== PURE && choosesRegister(expr.instance);
  return expr.op === "state" && expr.args.length > 0 && expr.state.owner === "cpu";
}

const choosing = new WeakMap<Instance, boolean>();

function choosesRegister(instance: Instance): boolean {
  if (!choosing.has(instance)) {
    choosing.set(instance, false);
    choosing.set(instance, someExprIn(instance.body, mayChooseRegister));
  }
  return choosing.get(instance) === true;
}
