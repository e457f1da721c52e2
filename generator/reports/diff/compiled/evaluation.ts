// Runs compiled code on terms.

import { PURE, WRITES } from "../../../compile/ir/ir.js";
import type {
  Block,
  Expr,
  Extern,
  Instance,
  State,
  Statement,
  Variable,
} from "../../../compile/ir/ir.js";
import { FALSE, TRUE } from "../../../compile/ir/nodes.js";
import { someExpr } from "../../../compile/ir/walk.js";
import type { Algebra } from "./algebra.js";
import { Control, resultSlot, resultSlots, type Arm, type Target } from "./control.js";
import {
  alwaysStops,
  clearsVector,
  footprintOf,
  keepsRegisters,
  mayAct,
  vectorLength,
  vectors,
} from "./footprint.js";
import { byAge, type Term } from "./terms.js";

/** Code that has no term, so that nothing can be called equal to it. */
export class Incomparable extends Error {}

/** A larger function is compared as a whole, once. */
const largestInlined = 400;

const endOfInstruction = {};

export interface Shared {
  nameOf(state: State): Term;
  ofFunction(instance: Instance): Term;
}

export class Evaluation extends Control {
  private returnsTo: Target = endOfInstruction;
  /** Whether the code is a whole instruction, whose end it can then jump to. */
  private isWhole = false;

  constructor(
    terms: Algebra,
    private readonly shared: Shared,
  ) {
    super(terms);
  }

  /** Also takes an operand's function of the word, which returns a value. */
  instruction(body: Block): Term {
    this.isWhole = true;
    this.labelled(endOfInstruction, () => this.block(body));
    const results = resultSlots
      .filter((slot) => this.path?.has(slot))
      .map((slot) => this.path!.get(slot));
    if (this.path) this.act("stop ok", ...results);
    return this.events;
  }

  function(instance: Instance): Term {
    const args = instance.parameters.map((_, index) => this.terms.make(`argument ${index}`));
    const results = this.inline(instance, args);
    if (this.path) this.act("return", this.path.registers(), ...results);
    return this.events;
  }

  value(expr: Expr): Term {
    return this.values(expr)[0] ?? this.terms.make("unset");
  }

  private block(block: Block): void {
    for (const statement of block) if (this.path) this.statement(statement);
  }

  private arm(block: Block): Arm {
    return { run: () => this.block(block), alwaysStops: alwaysStops(block) };
  }

  private setAll(variables: readonly Variable[], values: readonly Term[]): void {
    variables.forEach((variable, index) => this.path?.set(variable, values[index]));
  }

  private statement(statement: Statement): unknown {
    const { terms } = this;
    switch (statement.kind) {
      case "declare":
      case "assign":
        return this.setAll(
          [statement.variable],
          [statement.value ? this.value(statement.value) : terms.make("unset")],
        );
      case "destructure":
        return this.setAll(statement.variables, this.values(statement.value));
      case "store":
        return this.store(statement.target, [statement.value], ([value]) => value);
      case "insert": {
        const { target, low, width, value } = statement;
        return this.store(target, [low, width, value], (parts) =>
          terms.insert(this.value(target), parts, value.sort === "vector"),
        );
      }
      case "effect":
        this.values(statement.value);
        return statement.final && (this.path = undefined);
      case "if":
        return this.branch(
          this.value(statement.condition),
          this.arm(statement.then),
          this.arm(statement.otherwise),
        );
      case "for":
      case "loop":
        return this.repeat(statement);
      case "block":
        return this.labelled(statement.label, () => this.block(statement.body));
      case "break":
        return this.jump(statement.label);
      case "return": {
        const values = statement.values.map((one) => this.value(one));
        this.setAll([...values.keys()].map(resultSlot), values);
        return this.jump(this.returnsTo);
      }
      case "stop":
        if (statement.error)
          throw new Incomparable(`some of it is not compiled: ${statement.error.message}`);
        if (statement.outcome === "ok" && this.isWhole) return this.jump(endOfInstruction);
        this.act(`stop ${statement.outcome}`);
        return (this.path = undefined);
      default:
        return statement satisfies never;
    }
  }

  private repeat(statement: Extract<Statement, { body: Block }>): void {
    const { assigns, writes, acts, changesAll } = footprintOf(statement.body);
    const isCounted = statement.kind === "for";
    const ends = isCounted ? [statement.from, statement.to].map((end) => this.value(end)) : [];
    const registers = new Set([...writes].map((state) => this.shared.nameOf(state)));
    this.loop({
      counter: isCounted
        ? {
            variable: statement.variable,
            range: this.terms.make(statement.downward ? "downto" : "to", ...ends),
          }
        : undefined,
      label: isCounted ? undefined : statement.label,
      places: [...registers, ...[...assigns].filter((variable) => this.path?.has(variable))],
      changesAll,
      acts,
      round: () => this.block(statement.body),
    });
  }

  private store(target: Expr, parts: readonly Expr[], combine: (parts: Term[]) => Term): void {
    const places = [...target.args, ...parts.slice(0, -1)];
    const readsState = (place: Expr): boolean =>
      someExpr(place, ({ op, effect }) => op === "state" || (op === "call" && effect !== PURE));
    if (places.some(mayAct) || (parts.some(mayAct) && places.some(readsState)))
      throw new Incomparable("the order within an assignment matters");
    const values = parts.map((part) => this.value(part));
    if (this.path) this.write(target, combine(values));
  }

  private write(target: Expr, value: Term): void {
    const { terms, path } = this;
    if (target.op === "variable") return path!.set(target.variable, value);
    if (target.op === "item")
      return this.write(
        target.args[0],
        terms.make("with", ...target.args.map((one) => this.value(one)), value),
      );
    if (target.op !== "state") throw new Incomparable(`a store to ${target.op} has no term`);
    const name = this.shared.nameOf(target.state);
    const [index] = target.args;
    path!.set(name, index ? terms.make("with", path!.get(name), this.value(index), value) : value);
  }

  private values(expr: Expr): Term[] {
    const { terms } = this;
    if (expr.op === "constant")
      return [
        expr.sort === "real"
          ? terms.make("real", terms.constant(expr.value))
          : terms.constant(expr.value),
      ];
    if (expr.op === "select" || expr.op === "both" || expr.op === "either")
      return [this.choice(expr)];
    const args = expr.args.map((arg) => this.value(arg));
    const { path } = this;
    if (!path) return [];
    switch (expr.op) {
      case "variable":
        return [this.settled(path.get(expr.variable), path.conditions)];
      case "word":
      case "address":
        return [terms.make(expr.op)];
      case "state": {
        const whole = path.get(this.shared.nameOf(expr.state));
        return [args.length > 0 ? terms.apply("item", [whole, ...args]) : whole];
      }
      case "extern":
        return [this.extern(expr.extern, args)];
      case "call":
        return this.call(expr.instance, args);
      case "truncate":
      case "signed":
        return [terms.apply(expr.op, args.with(0, this.element(expr, args[0])))];
      case "extract": {
        const [, low, width] = expr.args;
        const vector = terms.below(args[0], low.range.max + width.range.max);
        return [terms.apply("extract", args.with(0, vector))];
      }
      default:
        return [terms.apply(expr.op, args)];
    }
  }

  /** An element that is shifted out of some bits of a value is that element of the value. */
  private element({ args: [shifted, width] }: Expr, term: Term): Term {
    if (shifted.op !== "shiftRight" || mayAct(shifted)) return term;
    const [whole, low] = shifted.args.map((arg) => this.value(arg));
    const { min, max } = shifted.args[1].range;
    const room = ["extract", "truncate"].includes(whole.op) ? whole.args.at(-1)!.value : undefined;
    if (typeof room !== "bigint" || min < 0n || max + width.range.max > room) return term;
    if (whole.op === "truncate") return this.terms.apply("shiftRight", [whole.args[0], low]);
    const start = this.terms.apply("add", [whole.args[1], low]);
    return this.terms.apply("extract", [whole.args[0], start, this.value(width)]);
  }

  /** As the `if` statement that it stands for. */
  private choice({ op, args: [test, first, second] }: Expr): Term {
    const arms = op === "select" ? [first, second] : op === "both" ? [first, FALSE] : [TRUE, first];
    const condition = this.value(test);
    const { terms, path } = this;
    if (path && !arms.some(mayAct)) {
      const { conditions } = path;
      const [then, otherwise] = [condition, terms.not(condition)].map((holds, index) => {
        this.path = path.copy([...conditions, holds]);
        return this.value(arms[index]);
      });
      this.path = path;
      return terms.choose(condition, then, otherwise);
    }
    const variable = {} as Variable;
    const [then, otherwise] = arms.map((value) => this.arm([{ kind: "assign", variable, value }]));
    this.branch(condition, then, otherwise);
    return this.path?.get(variable) ?? terms.make("unset");
  }

  private extern(extern: Extern, args: Term[]): Term {
    const { terms, shared } = this;
    const [name, path] = [`${extern.module ?? "cpu"}.${extern.name}`, this.path!];
    if (extern.effect === PURE) return terms.lifted(args, (plain) => terms.make(name, ...plain));
    // A reason is only wording.
    if (name === "cpu.stop") return this.act(`stop ${args[0].value ?? args[0].id}`);
    if (clearsVector(extern)) {
      const [file, length] = [vectors, vectorLength].map((state) => path.get(shared.nameOf(state)));
      path.set(shared.nameOf(vectors), terms.make(name, file, length, ...args));
      return terms.make("unset");
    }
    if (keepsRegisters(extern)) return this.act(name, ...args);
    const event = this.act(name, path.registers(), ...args);
    if (extern.effect === WRITES) path.replaceRegisters(event);
    return event;
  }

  private inline(instance: Instance, args: readonly Term[]): Term[] {
    const { assigns } = footprintOf(instance.body, [instance]);
    const isShared = ({ facts }: Variable): boolean =>
      facts.sort === "vector" || facts.sort === "array";
    if (instance.parameters.some((one) => assigns.has(one) && isShared(one)))
      throw new Incomparable(`${instance.functionName} changes an argument in place`);
    const caller = this.returnsTo;
    this.setAll(instance.parameters, args);
    this.returnsTo = instance;
    this.labelled(instance, () => this.block(instance.body));
    this.returnsTo = caller;
    const results = instance.results.flatMap((_, index) => this.path?.get(resultSlot(index)) ?? []);
    for (const variable of [...resultSlots, ...assigns]) this.path?.forget(variable);
    return results;
  }

  private call(instance: Instance, args: Term[]): Term[] {
    const { terms, shared } = this;
    const { reads, writes, acts, changesAll, size } = footprintOf(instance.body, [instance]);
    if (size <= largestInlined) return this.inline(instance, args);
    const path = this.path!;
    const names = [...new Set([...reads].map((state) => shared.nameOf(state)))].sort(byAge);
    const inputs = [shared.ofFunction(instance), ...args, ...names.map((name) => path.get(name))];
    const call = acts
      ? this.act("call", changesAll ? path.registers() : terms.false, ...inputs)
      : terms.make("call", ...inputs);
    if (changesAll) path.replaceRegisters(call);
    for (const name of changesAll ? [] : [...writes].map((state) => shared.nameOf(state)))
      path.set(name, terms.make("after", call, name));
    return instance.results.map((_, index) => terms.make(`result ${index}`, call));
  }
}
