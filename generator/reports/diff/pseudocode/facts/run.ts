// Runs resolved pseudocode once for a set of words, taking every branch that some of them may take.

import type { Block, Statement } from "../../../../asl/ast.js";
import type { Field } from "../../../../model/spec.js";
import { inputName, isVariable } from "../scopes.js";
import { headOf, isExit, passedByReference, writesIn } from "../uses.js";
import { Evaluator, type Setting } from "./evaluate.js";
import {
  anything,
  bits,
  integer,
  isFalse,
  isTrue,
  joined,
  opaque,
  partOfWord,
  settled,
  sourceOf,
  exactly,
  both,
  type Source,
  type Value,
} from "./values.js";

/** What a run starts from: a page's fields, or the names that a function's types use as widths. */
export interface Inputs {
  readonly fields?: readonly Field[];
  readonly widths?: readonly string[];
}

interface Arm {
  readonly condition: () => Value;
  readonly body: Block;
}

const changedByHead = new WeakMap<Statement, readonly string[]>();
const changedInside = new WeakMap<Statement, readonly string[]>();

export class Run extends Evaluator {
  /** For each `Undefined()` that may be reached, what decides whether it is. */
  readonly undefinedCases: Source[] = [];
  /** The bits that decide the guards passed so far. */
  private exitsSoFar = 0;
  /** What decides the conditions that enclose this point. */
  private branch: Source = settled;

  constructor(
    program: Block,
    { fields = [], widths = [] }: Inputs,
    private readonly context: Setting,
  ) {
    super(context);
    const { mask, value } = context.words;
    for (const { name, low, width } of fields)
      this.variables.set(inputName(name), partOfWord(mask, value, low, width));
    for (const name of widths) this.variables.set(inputName(name), integer(0, Infinity, opaque));
    this.block(program);
  }

  /** Gives whether its end may be reached. */
  private block(block: Block): boolean {
    return block.every((statement) => this.statement(statement));
  }

  private forget(statement: Statement, known: typeof changedInside, find: () => string[]): void {
    if (!known.has(statement)) known.set(statement, find());
    for (const name of known.get(statement)!) {
      const { isInteger, width } = this.variables.get(name) ?? {};
      this.variables.set(name, width ? bits(width, opaque) : { ...anything(opaque), isInteger });
    }
  }

  private statement(statement: Statement): boolean {
    const { vocabulary } = this.context;
    const forgetAll = (): void =>
      this.forget(statement, changedInside, () => writesIn([statement], vocabulary));
    this.forget(statement, changedByHead, () => passedByReference([headOf(statement)], vocabulary));
    if ("limit" in statement && statement.limit) this.evaluate(statement.limit);
    switch (statement.kind) {
      case "declare": {
        const { names, type, value } = statement;
        const given = value && this.evaluate(value);
        const typed = this.ofType(type, given ?? opaque);
        const saysMore = given && (typed.width === undefined || given.width !== undefined);
        const known = saysMore
          ? { ...given, isInteger: given.isInteger || typed.isInteger }
          : typed;
        for (const name of names)
          this.variables.set(name, names.length > 1 ? anything(opaque) : known);
        return true;
      }
      case "assign": {
        const value = this.evaluate(statement.value);
        this.evaluate(statement.target);
        if (statement.target.kind !== "name") forgetAll();
        else if (isVariable(statement.target.name))
          this.variables.set(statement.target.name, value);
        return true;
      }
      case "if": {
        const condition = this.evaluate(statement.condition);
        this.claim("false", statement, isFalse(condition), condition);
        return this.choose([{ condition: () => condition, body: statement.then }], () =>
          this.block(statement.otherwise),
        );
      }
      case "case": {
        const subject = this.evaluate(statement.subject);
        const arms = statement.arms.map(({ patterns, guard, body }) => ({
          condition: () =>
            both(this.matches(subject, patterns), guard ? this.evaluate(guard) : exactly(1)),
          body,
        }));
        return this.choose(arms, () => {
          this.claim("matched", statement, false, subject);
          return statement.otherwise !== undefined && this.block(statement.otherwise);
        });
      }
      case "for": {
        const ends = [statement.from, statement.to].map((end) => this.evaluate(end));
        const [low, high] = statement.downward ? ends.toReversed() : ends;
        const index = integer(low.min, Math.max(low.min, high.max), sourceOf(opaque, low, high));
        this.variables.set(statement.name, index);
        return this.loop(statement.body, forgetAll);
      }
      case "while":
      case "repeat":
        this.loop(statement.body, forgetAll);
        this.evaluate(statement.kind === "while" ? statement.condition : statement.until);
        return true;
      case "assert":
        this.evaluate(statement.condition);
        return true;
      case "return":
        if (statement.value) this.evaluate(statement.value);
        return false;
      case "call":
        this.evaluate(statement);
        if (statement.name === "Undefined") this.undefinedCases.push(this.branch);
        return !isExit(statement, vocabulary);
      default:
        throw new Error(`a ${statement.kind} statement is not familiar`);
    }
  }

  private loop(body: Block, forgetAll: () => void): true {
    forgetAll();
    const { variables, branch } = this;
    [this.variables, this.branch] = [new Map(variables), sourceOf(branch, opaque)];
    this.block(body);
    [this.variables, this.branch] = [variables, branch];
    return true;
  }

  private choose([arm, ...rest]: readonly Arm[], otherwise: () => boolean): boolean {
    if (!arm) return otherwise();
    const condition = arm.condition();
    if (isTrue(condition)) return this.block(arm.body);
    if (isFalse(condition)) return this.choose(rest, otherwise);
    const { variables, path, branch } = this;
    const ends = [() => this.block(arm.body), () => this.choose(rest, otherwise)].flatMap((run) => {
      this.variables = new Map(variables);
      [this.path, this.branch] = [sourceOf(path, condition), sourceOf(branch, condition)];
      return run() ? [this.variables] : [];
    });
    // Past a guard, its condition still decides what is reached.
    if (ends.length < 2) this.exitsSoFar |= condition.open;
    [this.path, this.branch] = [{ ...path, open: path.open | this.exitsSoFar }, branch];
    const [first = variables, second] = ends;
    for (const name of second ? new Set([...first.keys(), ...second.keys()]) : []) {
      const [a, b] = [first.get(name), second.get(name)];
      first.set(name, a && b ? joined(a, b, condition) : anything(opaque));
    }
    this.variables = first;
    return ends.length > 0;
  }
}
