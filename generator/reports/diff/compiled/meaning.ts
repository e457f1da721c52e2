// Turns compiled code into one term that says all it does: each call of the processor and each stop,
// in order, with its condition and the registers at that moment. Names, temporaries and the order of
// independent computations leave no trace, so equal terms mean equal behaviour.

import { PURE, WRITES } from "../../../compile/ir/ir.js";
import type {
  Block,
  Expr,
  Extern,
  Instance,
  Label,
  State,
  Statement,
  Variable,
} from "../../../compile/ir/ir.js";
import { FALSE, TRUE } from "../../../compile/ir/nodes.js";
import { someExpr, someStatement } from "../../../compile/ir/walk.js";
import { Algebra } from "./algebra.js";
import { footprintOf, keepsRegisters, rootOf } from "./footprint.js";
import { Path, type Place } from "./path.js";
import { byAge, type Term } from "./terms.js";

/** Code that has no term, so that nothing can be called equal to it. */
export class Incomparable extends Error {}

/** A larger function is compared as a whole, once. */
const largestInlined = 400;

/** Where a `break` or a `return` goes. */
type Target = Label | Instance;

interface Jump {
  readonly target: Target;
  readonly path: Path;
}

const endOfInstruction: Label = { name: "end" };

/** Holds a function's results like variables. */
const resultSlots: Variable[] = [];
const resultSlot = (index: number): Variable => (resultSlots[index] ??= {} as Variable);

function alwaysStops(block: Block): boolean {
  const last = block.at(-1);
  const stops =
    last?.kind === "stop" ? last.outcome !== "ok" : last?.kind === "effect" && last.final;
  return (
    stops &&
    !someStatement(
      block,
      (one) =>
        one.kind === "break" ||
        one.kind === "return" ||
        (one.kind === "stop" && one.outcome === "ok"),
    )
  );
}

class Evaluation {
  /** Everything observable so far. */
  private events: Term;
  /** Absent where no way leads on. */
  private path: Path | undefined;
  private jumps: Jump[] = [];
  private depth = 0;
  private returnsTo?: Instance;

  constructor(
    private readonly meanings: Meanings,
    private readonly terms: Algebra,
    /** Whether the code is a whole instruction, whose end it can then jump to. */
    private readonly isWhole: boolean,
  ) {
    this.events = terms.make("start");
    this.path = new Path(terms, [], terms.make("start"));
  }

  instruction(body: Block): Term {
    this.labelled(endOfInstruction, () => this.block(body));
    if (this.path) this.act("stop ok");
    return this.events;
  }

  function(instance: Instance): Term {
    const results = this.inline(
      instance,
      instance.parameters.map((_, index) => this.terms.make(`argument ${index}`)),
    );
    if (this.path) this.act("return", ...results);
    return this.events;
  }

  private act(what: string, ...args: Term[]): Term {
    const { terms, path } = this;
    return (this.events = terms.make(
      what,
      this.events,
      terms.all(path!.conditions),
      path!.registers(),
      ...args,
    ));
  }

  private block(block: Block): void {
    for (const statement of block) if (this.path) this.statement(statement);
  }

  private statement(statement: Statement): unknown {
    switch (statement.kind) {
      case "declare":
      case "assign": {
        const value = statement.value ? this.value(statement.value) : this.terms.make("unset");
        return this.path?.set(statement.variable, value);
      }
      case "destructure":
        return this.values(statement.value).forEach((value, index) => {
          if (index < statement.variables.length) this.path?.set(statement.variables[index], value);
        });
      case "store":
        return this.store(statement.target, [statement.value], (_, [value]) => value);
      case "insert":
        return this.store(
          statement.target,
          [statement.low, statement.width, statement.value],
          (old, parts) => this.terms.make("insert", old(), ...parts),
        );
      case "effect":
        this.values(statement.value);
        return statement.final && (this.path = undefined);
      case "if":
        return this.branch(this.value(statement.condition), statement.then, statement.otherwise);
      case "for":
      case "loop":
        return this.loop(statement);
      case "block":
        return this.labelled(statement.label, () => this.block(statement.body));
      case "break":
        return this.jump(statement.label);
      case "return":
        statement.values
          .map((one) => this.value(one))
          .forEach((value, index) => this.path?.set(resultSlot(index), value));
        return this.jump(this.returnsTo!);
      case "stop":
        if (statement.error)
          throw new Incomparable(`some of it is not compiled: ${statement.error.message}`);
        if (statement.outcome === "ok" && this.isWhole) return this.jump(endOfInstruction);
        this.act(`stop ${statement.outcome}`);
        return (this.path = undefined);
      default:
        throw new Incomparable(
          `a ${(statement satisfies never as Statement).kind} statement has no term`,
        );
    }
  }

  private jump(target: Target): void {
    if (this.path) this.jumps.push({ target, path: this.path });
    this.path = undefined;
  }

  private join(paths: readonly (Path | undefined)[]): void {
    this.path = paths.reduceRight((later, path) =>
      path && later ? path.joinedWith(later) : (path ?? later),
    );
  }

  private labelled(target: Target, body: () => void): void {
    const start = this.jumps.length;
    body();
    const inner = this.jumps.splice(start);
    this.jumps.push(...inner.filter((jump) => jump.target !== target));
    this.join([
      ...inner.filter((jump) => jump.target === target).map(({ path }) => path),
      this.path,
    ]);
  }

  private branch(condition: Term, then: Block, otherwise: Block): void {
    const { terms, path } = this;
    if (!path) return;
    if (condition.op === "constant") return this.block(condition.value ? then : otherwise);
    const isGuard = alwaysStops(then);
    if (!isGuard && (alwaysStops(otherwise) || condition.op === "not"))
      return this.branch(terms.not(condition), otherwise, then);
    this.path = path.copy([...path.conditions, condition]);
    this.block(then);
    const first = this.path;
    // Whatever follows a stop can only happen where it did not.
    this.path = isGuard ? path : path.copy([...path.conditions, terms.not(condition)]);
    this.block(otherwise);
    this.join([first, this.path]);
  }

  /** Evaluates the body once, with a placeholder for each thing that a round may change. */
  private loop(statement: Statement & { body: Block }): void {
    const { terms } = this;
    const isCounted = statement.kind === "for";
    const ends = isCounted ? [statement.from, statement.to].map((end) => this.value(end)) : [];
    const before = this.path;
    if (!before) return;
    const { assigns, writes, acts, changesAll } = footprintOf(statement.body);
    const level = this.depth++;
    const registers = changesAll
      ? []
      : [...new Set([...writes].map((state) => this.meanings.nameOf(state)))];
    const round = before.copy([]);
    const carried = new Map<Term, Place>();
    for (const place of [
      ...registers,
      ...[...assigns].filter((variable) => before.has(variable)),
    ]) {
      const placeholder = (count: number): Term =>
        terms.make(`carried ${level} ${count}`, before.get(place));
      let count = 0;
      while (carried.has(placeholder(count))) count++;
      carried.set(placeholder(count), place);
      round.set(place, placeholder(count));
    }
    if (changesAll) round.replaceRegisters(terms.make(`registers ${level}`, before.registers()));
    if (isCounted) round.set(statement.variable, terms.make(`index ${level}`));

    const [earlier, start] = [this.events, this.jumps.length];
    const isSeen = acts || !isCounted;
    [this.events, this.path] = [terms.make(`events ${level}`), round];
    this.block(statement.body);
    const leaving = this.jumps.splice(start);
    const resultsOf = (path: Path): Variable[] => resultSlots.filter((slot) => path.has(slot));
    const placeholders = [...carried.keys()].sort(byAge);
    const stateAt = (path: Path | undefined, isJump: boolean): Term =>
      path
        ? terms.make(
            "at",
            terms.all(path.conditions),
            ...(changesAll ? [path.registers()] : []),
            ...placeholders.flatMap((one) => [one, path.get(carried.get(one)!)]),
            ...(isJump ? resultsOf(path).map((slot) => path.get(slot)) : []),
          )
        : terms.false;
    const whole = terms.make(
      isCounted ? `for ${level} ${statement.downward}` : `loop ${level}`,
      ...(isSeen ? [earlier, this.events] : []),
      ...ends,
      stateAt(this.path, false),
      ...leaving.map(({ path }) => stateAt(path, true)),
    );
    this.depth--;

    [this.events, this.path] = [earlier, before];
    if (isSeen) this.act("loop", whole);
    if (changesAll) before.replaceRegisters(terms.make("after", whole));
    for (const [placeholder, place] of carried)
      before.set(place, terms.make("after", whole, placeholder));
    this.labelled("label" in statement ? statement.label : { name: "" }, () => {
      for (const [index, { target, path }] of leaving.entries()) {
        const isTaken = terms.make(`leaves by ${index}`, whole);
        const out = before.copy([...before.conditions, isTaken]);
        for (const [at, slot] of resultsOf(path).entries())
          out.set(slot, terms.make(`result ${at}`, isTaken));
        this.jumps.push({ target, path: out });
        before.conditions = [...before.conditions, terms.not(isTaken)];
      }
    });
  }

  private store(
    target: Expr,
    parts: readonly Expr[],
    change: (old: () => Term, parts: Term[]) => Term,
  ): void {
    const hasEffect = [target, ...parts].some(({ effect }) => effect === WRITES);
    if (
      hasEffect &&
      (target.effect === WRITES || parts.slice(0, -1).some(({ effect }) => effect !== PURE))
    )
      throw new Incomparable("the order within an assignment matters");
    const values = parts.map((part) => this.value(part));
    if (this.path)
      this.write(
        target,
        change(() => this.value(target), values),
      );
  }

  private write(target: Expr, value: Term): void {
    const { terms, path } = this;
    if (target.op === "variable") return path!.set(target.variable, value);
    if (target.op === "item")
      return this.write(
        target.args[0],
        terms.make("with", ...target.args.map((one) => this.value(one)), value),
      );
    if (target.op !== "state")
      throw new Incomparable(`a store to ${rootOf(target).op} has no term`);
    const name = this.meanings.nameOf(target.state);
    const [index] = target.args;
    path!.set(name, index ? terms.make("with", path!.get(name), this.value(index), value) : value);
  }

  value(expr: Expr): Term {
    return this.values(expr)[0] ?? this.terms.make("unset");
  }

  private values(expr: Expr): Term[] {
    const { terms } = this;
    if (expr.op === "constant")
      return [
        expr.sort === "real"
          ? terms.make("real", terms.constant(expr.value))
          : terms.constant(expr.value),
      ];
    const isLazy = expr.op === "select" || expr.op === "both" || expr.op === "either";
    if (isLazy && expr.args.slice(1).some((arg) => mayAct(arg))) return [this.lazily(expr)];
    const args = expr.args.map((arg) => this.value(arg));
    if (!this.path) return [];
    switch (expr.op) {
      case "variable":
        return [this.path.get(expr.variable)];
      case "word":
      case "address":
        return [terms.make(expr.op)];
      case "state": {
        const whole = this.path.get(this.meanings.nameOf(expr.state));
        return [args.length > 0 ? terms.apply("item", [whole, ...args]) : whole];
      }
      case "extern":
        return [this.extern(expr.extern, args)];
      case "call":
        return this.call(expr.instance, args);
      default:
        return [terms.apply(expr.op, args)];
    }
  }

  private lazily({ op, args: [condition, first, second] }: Expr): Term {
    const variable = {} as Variable;
    const arms = op === "select" ? [first, second] : op === "both" ? [first, FALSE] : [TRUE, first];
    const [then, otherwise] = arms.map((value): Block => [{ kind: "assign", variable, value }]);
    this.branch(this.value(condition), then, otherwise);
    return this.path?.get(variable) ?? this.terms.make("unset");
  }

  private extern(extern: Extern, args: Term[]): Term {
    const { name, module, effect } = extern;
    if (effect === PURE) return this.terms.make(`${module}.${name}`, ...args);
    // A reason is only wording.
    if (!module && name === "stop") return this.act(`stop ${args[0].value ?? args[0].id}`);
    const event = this.act(`${module}.${name}`, ...args);
    if (effect === WRITES && !keepsRegisters(extern)) this.path!.replaceRegisters(event);
    return event;
  }

  private inline(instance: Instance, args: readonly Term[]): Term[] {
    const { assigns } = footprintOf(instance.body, [instance]);
    const isShared = (one: Variable): boolean =>
      one.facts.sort === "vector" || one.facts.sort === "array";
    if (instance.parameters.some((one) => assigns.has(one) && isShared(one)))
      throw new Incomparable(`${instance.functionName} changes an argument in place`);
    const caller = this.returnsTo;
    instance.parameters.forEach((parameter, index) => this.path!.set(parameter, args[index]));
    this.returnsTo = instance;
    this.labelled(instance, () => this.block(instance.body));
    this.returnsTo = caller;
    const results = instance.results.flatMap((_, index) => this.path?.get(resultSlot(index)) ?? []);
    for (const slot of resultSlots) this.path?.forget(slot);
    return results;
  }

  private call(instance: Instance, args: Term[]): Term[] {
    const { terms, meanings } = this;
    const { reads, writes, acts, changesAll, size } = footprintOf(instance.body, [instance]);
    if (size <= largestInlined) return this.inline(instance, args);
    const path = this.path!;
    const used = [...new Set([...reads].map((state) => meanings.nameOf(state)))].sort(byAge);
    const body = meanings.ofFunction(instance);
    const call = acts
      ? this.act("call", body, ...args)
      : terms.make("call", body, ...args, ...used.map((name) => path.get(name)));
    if (changesAll) path.replaceRegisters(call);
    for (const state of changesAll ? [] : writes)
      path.set(meanings.nameOf(state), terms.make("after", call, meanings.nameOf(state)));
    return instance.results.map((_, index) => terms.make(`result ${index}`, call));
  }
}

/** Whether evaluating it is more than finding its value. */
function mayAct(expr: Expr): boolean {
  return someExpr(expr, (part) => {
    if (part.op === "extern") return part.extern.effect !== PURE;
    if (part.op !== "call") return false;
    const { acts, writes } = footprintOf(part.instance.body, [part.instance]);
    return acts || writes.size > 0;
  });
}

/** Terms from one of these can be compared, whichever compiler made the code. */
export class Meanings {
  private readonly terms = new Algebra();
  private readonly functions = new WeakMap<Instance, Term>();
  private readonly names = new WeakMap<State, Term>();
  private readonly active: Instance[] = [];

  /** Throws an `Incomparable`. */
  of(body: Block): Term {
    return new Evaluation(this, this.terms, true).instruction(body);
  }

  ofFunction(instance: Instance): Term {
    const { active, functions, terms } = this;
    if (instance === active.at(-1)) return terms.make("itself");
    if (active.includes(instance))
      throw new Incomparable(`${instance.functionName} is reached again through another function`);
    if (functions.has(instance)) return functions.get(instance)!;
    active.push(instance);
    try {
      functions.set(instance, new Evaluation(this, terms, false).function(instance));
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
      const start = owner === "cpu" ? [] : [new Evaluation(this, terms, false).value(initial)];
      names.set(
        state,
        terms.make(`${owner}.${owner === "cpu" && name === "v" ? "z" : name}`, ...start),
      );
    }
    return names.get(state)!;
  }
}
