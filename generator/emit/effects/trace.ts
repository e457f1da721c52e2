// Runs the IR for all words at once, taking both sides of every branch that depends on state, and
// notes for which words each access can be reached.
import { compare } from "../../compile/ir/conditions.js";
import { subtract } from "../../compile/ir/integers.js";
import { PURE } from "../../compile/ir/ir.js";
import type { Block, Expr, Instance, Label, Statement, Variable } from "../../compile/ir/ir.js";
import { FALSE, integer, TRUE, ZERO } from "../../compile/ir/nodes.js";
import { someExprIn } from "../../compile/ir/walk.js";
import { mayChooseRegister } from "../../compile/ir/reach.js";
import { Accesses } from "./accesses.js";
import { Flow, type Path } from "./flow.js";
import { registerOf, resources, serviceOf, systemTouch, type Touch } from "./platform.js";
import { isSimdRegister, writesLowHalf } from "./queries.js";
import { wordSelection } from "./selection.js";
import { Tallies, type Totals } from "./tallies.js";
import { isTracked, Value, type Values } from "./values.js";

/** What running some code can do. */
export interface Summary {
  readonly accesses: Accesses;
  /** The words for which it can come to its end. */
  readonly finishes: Value;
  readonly results: readonly Value[];
  /** Absent where it touches no memory and does not branch. */
  readonly totals?: Totals;
}

type Assigning = { readonly variable?: Variable; readonly variables?: readonly Variable[] };

/** Loops over a list of registers are no longer than this. */
const longestUnrolled = 8;

export class Tracer {
  private readonly summaries = new Map<Instance, Map<string, Summary>>();
  private readonly active = new Map<Instance, number>();

  constructor(
    readonly values: Values,
    /** Functions of the CPU beyond the platform's. */
    readonly externs: ReadonlyMap<string, readonly Touch[]> = new Map(),
  ) {}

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
  private readonly returns: { path: Path; results: readonly Value[] }[] = [];
  private readonly flow: Flow;
  private readonly tallies: Tallies;
  /** The bits of the word that chose the registers which went into each variable, and into the value in hand. */
  private readonly origins = new Map<Variable, number>();
  private origin = 0;

  constructor(
    private readonly tracer: Tracer,
    declared: Map<Variable, Value>,
  ) {
    this.values = tracer.values;
    this.accesses = new Accesses(this.values.algebra);
    this.flow = new Flow(this.values, declared);
    this.tallies = new Tallies(this.values, this.flow);
  }

  summarise(body: Block): Summary {
    const { values, returns, accesses } = this;
    this.block(body);
    const ends = [this.flow.path, ...returns.map(({ path }) => path)];
    const finishes = ends.map(({ reach }) => reach).reduce((a, b) => values.either(a, b));
    const results = (returns[0]?.results ?? []).map((_, at) =>
      values.join(returns.map(({ path: { reach }, results }) => ({ reach, value: results[at] }))),
    );
    return { accesses, finishes, results, totals: this.tallies.totals(ends) };
  }

  private block(block: Block): void {
    for (const statement of block) {
      if (this.flow.reach === this.values.never) return;
      this.origin = 0;
      this.statement(statement, block);
      if (this.origin === 0 || "body" in statement) continue;
      const { variable, variables = variable ? [variable] : [] } = statement as Assigning;
      for (const each of variables)
        this.origins.set(each, this.origin | (this.origins.get(each) ?? 0));
    }
  }

  private statement(statement: Statement, block: Block): void {
    switch (statement.kind) {
      case "declare":
        return this.flow.declare(
          statement.variable,
          statement.value && this.value(statement.value),
        );
      case "destructure": {
        const results = this.results(statement.value);
        return statement.variables.forEach((variable, at) =>
          this.flow.declare(variable, results(at)),
        );
      }
      case "assign":
        return this.flow.assign(statement.variable, this.value(statement.value));
      case "store":
        this.value(statement.value);
        return this.write(statement.target);
      case "insert":
        return this.insert(statement, block);
      case "effect":
        this.value(statement.value);
        return statement.final ? this.flow.endPath() : undefined;
      case "if":
        return this.flow.branch(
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
        if (statement.kind === "loop") this.flow.forgetAssigned(statement.body);
        const moves = this.tallies.moves;
        this.block(statement.body);
        if (statement.kind === "block") return this.flow.meet([...breaks, this.flow.path]);
        this.flow.meet(breaks);
        return this.tallies.moves === moves ? undefined : this.tallies.forgetSizes();
      }
      case "break":
        this.breaks.get(statement.label)?.push(this.flow.path);
        return this.flow.endPath();
      case "return": {
        const results = statement.values.map((expr) => this.value(expr));
        this.returns.push({ path: this.flow.path, results });
        return this.flow.endPath();
      }
      case "stop":
        this.stop(statement.outcome, statement.reason);
        if (statement.error) this.touch({ resource: resources.unknown, kind: "read" });
        return this.flow.endPath();
    }
  }

  private countedLoop({ variable, from, to, downward, body }: Statement & { kind: "for" }): void {
    const [low, high] = downward ? [to, from] : [from, to];
    const atMost = (a: Expr, b: Expr) => this.value(compare("lessOrEqual", a, b));
    // Comparisons may fold, so the bounds' own accesses are noted apart.
    this.value(low);
    this.value(high);
    const count = Number(high.range.max - low.range.min) + 1;
    const moves = this.tallies.moves;
    const span = (): Value => this.value(subtract(high, low));
    if (count > longestUnrolled || !someExprIn(body, mayChooseRegister)) {
      const isEntered = atMost(low, high);
      this.flow.forgetAssigned(body);
      const before = this.flow.path;
      this.flow.declare(variable, undefined);
      this.flow.branch(isEntered, () => this.block(body));
      const after = this.flow.path;
      this.flow.path = before;
      if (this.tallies.moves !== moves) this.tallies.repeat(after, span());
      return;
    }
    const turns = Array.from({ length: Math.max(count, 0) }, (_, offset) => {
      const turn = integer(low.range.min + BigInt(offset));
      return { turn, started: atMost(low, turn), unfinished: atMost(turn, high) };
    });
    for (const { turn, started, unfinished } of downward ? turns.reverse() : turns) {
      this.flow.declare(variable, this.value(turn));
      this.flow.branch(started, () => this.flow.branch(unfinished, () => this.block(body)));
    }
    if (this.tallies.moves !== moves) this.tallies.requireFixed(span());
  }

  private value(expr: Expr): Value {
    const { values } = this;
    switch (expr.op) {
      case "constant":
        return isTracked(expr) ? values.constant(expr.value) : values.unknown;
      case "word":
        return values.selected(wordSelection(expr));
      case "variable":
        this.origin |= this.origins.get(expr.variable) ?? 0;
        return this.flow.lookUp(expr.variable);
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
    const { origin } = this;
    const condition = this.value(test);
    this.origin = origin;
    const sides: { reach: Value; value: Value }[] = [];
    const take = (side: Expr, wanted: boolean) => () => {
      const reach = values.narrow(values.always, condition, wanted);
      sides.push({ reach, value: this.value(side) });
    };
    this.flow.branch(condition, take(then, true), take(otherwise, false));
    return values.join(sides);
  }

  private results(expr: Expr): (position: number) => Value {
    const { tracer, values } = this;
    const outer = this.origin;
    let addressBits = 0;
    const args = expr.args.map((arg, at) => {
      if (at === 0) this.origin = 0;
      const value = this.value(arg);
      if (at === 0) addressBits = this.origin;
      return value;
    });
    const given = expr.args.length > 0 ? this.origin : 0;
    this.origin |= outer;
    const moves = this.tallies.moves;
    if (expr.op === "extern" && expr.extern.module === undefined)
      this.service(expr, args, addressBits);
    // What is loaded owes nothing to its address.
    if (this.tallies.moves !== moves) this.origin = outer;
    if (expr.op !== "call") return () => values.unknown;

    const { instance } = expr;
    if (instance.effect === PURE) {
      if (args.every((arg) => arg === values.unknown)) return () => values.unknown;
      const result = (at: number) => tracer.call(instance, args).results[at] ?? values.unknown;
      return (at) =>
        isTracked(instance.results[at]) ? new Value(() => result(at).cases) : values.unknown;
    }
    const { accesses, finishes, results, totals } = tracer.call(instance, args);
    this.accesses.include(accesses, this.flow.reach.cases, given);
    if (totals) {
      this.tallies.include(totals);
      this.origin = outer;
    }
    if (finishes.cases !== values.algebra.always) {
      this.flow.require(finishes);
    }
    return (at) => results[at] ?? values.unknown;
  }

  private service(
    { extern: { name }, args }: Expr & { op: "extern" },
    given: readonly Value[],
    addressBits: number,
  ): void {
    for (const touch of this.tracer.externs.get(name) ?? serviceOf(name)) {
      this.accesses.add(touch, undefined, this.flow.reach.cases, addressBits);
      this.tallies.note(touch, given[1]);
    }
    for (const label of args[0]?.labels ?? []) {
      if (name === "stop") this.stop(label, args[1].labels?.join(" or ") ?? "");
      if (name === "readSystem") this.touch(systemTouch(label, "read"));
      if (name === "writeSystem") this.touch(systemTouch(label, "write"));
    }
  }

  private stop(outcome: string, reason: string): void {
    if (outcome === "ok") return this.touch({ resource: resources.earlyEnd, kind: "read" });
    if (outcome === "unsupported") this.touch({ resource: resources.unsupported, kind: "read" });
    this.accesses.stops.add(reason === "" ? outcome : `${outcome} (${reason})`);
  }

  private insert(
    { target, low, width, value }: Statement & { kind: "insert" },
    block: Block,
  ): void {
    for (const part of [low, width, value]) this.value(part);
    this.write(target);
    // A write that starts above bit 0 of a V register keeps the bits below, so it reads them too.
    // But the compiler may write a whole register as two halves.
    if (!isSimdRegister(target) || block.some(writesLowHalf)) return;
    this.flow.branch(this.value(compare("unequal", low, ZERO)), () => this.value(target));
  }

  private write(target: Expr): void {
    if (target.op === "state") this.state(target, "write");
    else this.value(target);
  }

  private state({ state, args }: Expr & { op: "state" }, kind: Touch["kind"]): void {
    const [index] = args.map((arg) => this.value(arg));
    // The platform keeps a few fields of PSTATE as plain variables.
    if (state.name.startsWith("PSTATE_"))
      return this.touch(systemTouch(state.name.replace("_", "."), kind));
    const resource = state.owner === "cpu" ? registerOf(state.name, kind) : undefined;
    if (resource === undefined) return;
    const chosen = resource.indexed ? this.values.bounded(index, args[0]) : undefined;
    if (kind === "read") this.origin |= chosen?.bits ?? 0;
    this.accesses.add({ resource, kind }, chosen, this.flow.reach.cases);
  }

  private touch(touch: Touch): void {
    this.accesses.add(touch, undefined, this.flow.reach.cases);
  }
}
