// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Writes a trace's events as statements. Their paths become `if`, what is used twice gets a
// temporary, and a register is copied where its old value is needed after it has been written.
import { ite, not } from "./bit-vectors.js";
import { constantOf, expressionOf, isPlain } from "./expressions.js";
import type { LiftedExpression, LiftedStatement, LiftedVariable } from "./form.js";
import { conditionsOf } from "./paths.js";
import type { Term } from "./terms.js";
import type { Event, Trace } from "./trace.js";

interface Fork {
  readonly kind: "if";
  readonly args: readonly [condition: Term];
  readonly arms: readonly [Item[], Item[]];
}

type Item = Event | Fork;

/** Neighbours whose paths begin alike share an `if`. */
function nest(events: readonly Event[]): readonly Item[] {
  if (events.every(({ path }) => !path)) return events;
  const root: Item[] = [];
  for (const event of events) {
    let items = root;
    for (const condition of conditionsOf(event.path)) {
      const last = items.at(-1);
      const isAfterElse = last?.kind === "if" && last.arms[1].length > 0;
      if (last?.kind === "if" && last.args[0] === condition && !isAfterElse) items = last.arms[0];
      else if (last?.kind === "if" && last.args[0] === not(condition)) items = last.arms[1];
      else {
        const fork: Fork = { kind: "if", args: [condition], arms: [[], []] };
        items.push(fork);
        items = fork.arms[0];
      }
    }
    items.push(event);
  }
  const items: Item[] = [];
  for (const item of root) {
    if (item.kind === "if" && item.arms[0].length === item.arms[1].length)
      items.push(...asChoices(item));
    else items.push(item);
  }
  return items;
}

/** Arms that only set the same registers are choices between their values. */
function asChoices(fork: Fork): readonly Item[] {
  const [then, otherwise] = fork.arms;
  const choices: Item[] = [];
  for (const [index, first] of then.entries()) {
    const second = otherwise[index];
    if (first.kind !== "set" || second.kind !== "set" || first.name !== second.name) return [fork];
    choices.push({ ...first, args: [ite(fork.args[0], first.args[0], second.args[0])] });
  }
  return choices;
}

function countUse(term: Term): void {
  if (term.uses++ === 0 || isPlain(term)) for (const arg of term.args) countUse(arg);
}

function countUses(items: readonly Item[]): void {
  for (const item of items) {
    for (const arg of item.args) countUse(arg);
    if (item.kind === "if") item.arms.forEach(countUses);
  }
}

interface Block {
  readonly statements: LiftedStatement[];
  readonly outer?: Block;
  /** The `if` that it is an arm of. */
  readonly fork?: LiftedStatement;
  isOpen: boolean;
}

/** Where a temporary is set, or from where a term stands for a register. */
interface Place {
  readonly block: Block;
  readonly after?: LiftedStatement;
}

class Writer {
  private readonly root: Block = { statements: [], isOpen: true };
  private block = this.root;
  private readonly start: Place = { block: this.root };
  private temporaries = 0;
  /** The terms that stand for what their registers hold now. */
  private readonly current: (Term | undefined)[];

  constructor(initial: readonly Term[]) {
    this.current = initial.slice();
  }

  statementsOf(items: readonly Item[]): LiftedStatement[] {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      const next = item.kind === "load" ? items.at(index + 1) : undefined;
      const goesToRegister =
        item.kind === "load" &&
        next?.kind === "set" &&
        next.args[0] === item.result &&
        item.result.uses === 1;
      if (goesToRegister) index++;
      const statement = this.statementOf(item, goesToRegister ? next.name : undefined);
      if (statement) this.block.statements.push(statement);
    }
    return this.block.statements;
  }

  private statementOf(item: Item, register: string | undefined): LiftedStatement | undefined {
    const args = item.args.map(this.write);
    switch (item.kind) {
      case "set":
        return { op: "set", name: this.overwrite(item.name), value: args[0] };
      case "load": {
        const name = register ? this.overwrite(register) : this.temporaryFor(item.result).name;
        return { op: "load", name, width: item.result.width, address: args[0] };
      }
      case "store":
        return { op: "store", address: args[0], value: args[1] };
      case "call": {
        const results = item.results.map((result): LiftedVariable =>
          result.name
            ? { op: "var", width: result.width, name: this.overwrite(result.name) }
            : this.temporaryFor(result),
        );
        return { op: "call", function: item.name, args, results };
      }
      case "stop": {
        const { outcome, reason } = item;
        return args.length > 0
          ? { op: "stop", outcome, reason, address: args[0] }
          : { op: "stop", outcome, reason };
      }
      case "name":
        item.register.place = {
          block: this.block,
          after: this.block.statements.at(-1),
        } satisfies Place;
        this.current.push(item.register);
        return undefined;
      case "if":
        return this.fork(args[0], item);
    }
  }

  private fork(condition: LiftedExpression, { arms }: Fork): undefined {
    const outer = this.block;
    const made = {
      op: "if" as const,
      condition,
      then: [] as LiftedStatement[],
      else: [] as LiftedStatement[],
    };
    // It is in its place before its arms are written, so that they can put things before it.
    outer.statements.push(made);
    [made.then, made.else].forEach((statements, index) => {
      this.block = { statements, outer, fork: made, isOpen: true };
      this.statementsOf(arms[index]);
      this.block.isOpen = false;
    });
    this.block = outer;
    return undefined;
  }

  private overwrite(name: string): string {
    const { current } = this;
    for (let index = 0; index < current.length; index++)
      if (current[index]?.name === name) current[index] = undefined;
    return name;
  }

  private temporaryFor(term: Term, block = this.block): LiftedVariable {
    const temporary: LiftedVariable = {
      op: "var",
      width: term.width,
      name: `t${this.temporaries++}`,
    };
    term.written = temporary;
    term.place = { block } satisfies Place;
    return temporary;
  }

  private readonly write = (term: Term): LiftedExpression => {
    if (term.op === "var") return this.variable(term);
    if (term.written && (term.place as Place).block.isOpen) return term.written;
    const value = expressionOf(term, this.write);
    if (term.uses < 2 || isPlain(term)) return value;
    const temporary = this.temporaryFor(term);
    this.block.statements.push({ op: "set", name: temporary.name, value });
    return temporary;
  };

  private variable(term: Term): LiftedExpression {
    const { name, width } = term;
    if (name && this.current.includes(term)) return { op: "var", width, name };
    if (!term.written) {
      const { block, after } = (term.place as Place | undefined) ?? this.start;
      const copy: LiftedStatement = {
        op: "set",
        name: this.temporaryFor(term, block).name,
        value: { op: "var", width, name },
      };
      block.statements.splice(after ? block.statements.indexOf(after) + 1 : 0, 0, copy);
    }
    const temporary = term.written as LiftedVariable;
    let { block } = term.place as Place;
    if (!block.isOpen) {
      // It is set in an arm that may not have run, so it starts as zero.
      while (block.outer !== this.root) block = block.outer!;
      const { statements } = this.root;
      statements.splice(statements.lastIndexOf(block.fork!), 0, {
        op: "set",
        name: temporary.name,
        value: constantOf(0n, width),
      });
      term.place = this.start;
    }
    return temporary;
  }
}

export function statementsOf({ events, initial }: Trace): LiftedStatement[] {
  const items = nest(events);
  countUses(items);
  return new Writer(initial).statementsOf(items);
}
