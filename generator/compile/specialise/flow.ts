// The IR being written, and what each pseudocode variable holds at this point of it.
// Every value gets an IR variable of its own, so later passes need no data-flow analysis.
import { PURE } from "../ir/ir.js";
import type { Block, Expr, Statement, Stop } from "../ir/ir.js";
import { newVariable, reference } from "../ir/nodes.js";
import { isFresh, ownedVector } from "../ir/vectors.js";
import { frozenArray } from "./arrays.js";
import { refine, type Assumptions } from "./assumptions.js";
import { cellsIn, isBits, mapLeaves, type Scalar, type Type, type Value } from "./values.js";

/** Thrown where an expression has no value because the path has ended. */
export const DEAD_END = Symbol("dead end");

export interface Binding {
  readonly value: Value;
  lastRead: number;
}

/** A pseudocode variable. */
export interface Slot {
  readonly name: string;
  /** When its scope began: branches and loops that started earlier need not track it. */
  readonly birth: number;
  readonly temporary: boolean;
  binding: Binding | undefined;
}

/** A `try` whose body is being specialised. */
export interface Handler {
  catches(type: Type): boolean;
  /** The variables that its body may assign. */
  readonly slots: readonly Slot[];
}

/** A `return` or a `throw`, to be completed once all that go to the same place are known. */
export interface Exit {
  block: Block;
  readonly value: Value | undefined;
  /** With no handler, the exception leaves the function that the whole flow is the body of. */
  readonly thrown?: {
    readonly handler?: Handler;
    readonly variables: ReadonlyMap<Slot, Value | undefined>;
  };
}

export class Flow {
  block: Block = [];
  /** False after a return or a stop. */
  live = true;
  assumptions: Assumptions;
  readonly exits: Exit[] = [];
  readonly handlers: Handler[] = [];
  /** While a user's call is being folded into a constant: how much more work that may take. */
  stepsLeft: number | undefined;
  private readonly trail: { readonly slot: Slot; readonly old: Binding | undefined }[] = [];
  private clock = 0;

  tick(): number {
    return ++this.clock;
  }

  emit(statement: Statement): void {
    this.block.push(statement);
  }

  end(statement: Statement): void {
    this.emit(statement);
    this.live = false;
  }

  stop(outcome: Stop["outcome"], reason: string, error?: Stop["error"]): void {
    this.end({ kind: "stop", outcome, reason, error });
  }

  /** Computes an expression here, once, and gives a reference that is good from here on. */
  pin(expr: Expr, name: string, temporary = true): Expr {
    if (expr.op === "constant" || expr.op === "word" || expr.op === "address") return expr;
    if (expr.op === "variable") {
      if (expr.variable.temporary && !temporary) {
        expr.variable.name = name;
        expr.variable.temporary = false;
      }
      return expr;
    }
    const variable = newVariable(name, expr, temporary);
    if (expr.sort !== "vector" && expr.sort !== "array" && !readsMemory(expr))
      variable.definition = expr;
    this.emit({ kind: "declare", variable, value: expr });
    return reference(variable);
  }

  /** Like `pin`, but a vector or array that may yet change in place is copied. */
  hold(value: Value, name: string, temporary = true): Value {
    return mapLeaves(value, (leaf) => this.pin(stable(leaf, this.block), name, temporary));
  }

  read(slot: Slot): Value | undefined {
    const { binding } = slot;
    if (!binding) return undefined;
    binding.lastRead = this.tick();
    return this.refined(binding.value);
  }

  refined(value: Value): Value {
    if (!this.assumptions || value.items) return value;
    const expr = refine(value.expr, this.assumptions);
    return expr === value.expr ? value : { type: value.type, expr };
  }

  write(slot: Slot, value: Value | undefined): void {
    this.trail.push({ slot, old: slot.binding });
    slot.binding = value && { value, lastRead: 0 };
  }

  /** Runs `body` into `block`, then takes back its writes to older slots and gives them. */
  isolate(block: Block, body: () => void): { live: boolean; writes: Map<Slot, Value | undefined> } {
    const { block: outer, assumptions, trail } = this;
    const mark = trail.length;
    const start = this.tick();
    const writes = new Map<Slot, Value | undefined>();
    this.block = block;
    this.live = true;
    try {
      this.untilDeadEnd(body);
      return { live: this.live, writes };
    } finally {
      while (trail.length > mark) {
        const { slot, old } = trail.pop()!;
        if (slot.birth < start && !writes.has(slot)) writes.set(slot, slot.binding?.value);
        slot.binding = old;
      }
      this.block = outer;
      this.assumptions = assumptions;
      this.live = true;
    }
  }

  /** Runs `body` only to learn from it. Gives the statements that it would have added. */
  rehearse(body: () => void): { live: boolean; block: Block } {
    const [block, exitCount]: [Block, number] = [[], this.exits.length];
    try {
      return { live: this.isolate(block, body).live, block };
    } finally {
      this.exits.length = exitCount;
    }
  }

  untilDeadEnd(body: () => void): void {
    try {
      body();
    } catch (thrown) {
      if (thrown !== DEAD_END) throw thrown;
    }
  }
}

function readsMemory(expr: Expr): boolean {
  if (expr.effect === PURE) return false;
  if (expr.op === "variable") return expr.sort === "vector" || expr.sort === "array";
  return (
    expr.op === "state" || expr.op === "extern" || expr.op === "call" || expr.args.some(readsMemory)
  );
}

function stable(leaf: Scalar, block: Block): Expr {
  const { expr } = leaf;
  if (expr.sort === "array" && expr.op === "variable" && expr.variable.mutable)
    return frozenArray(block, leaf.type, cellsIn(leaf), expr.element!);
  const mayChange = expr.sort === "vector" && expr.effect !== PURE && !isFresh(expr);
  return mayChange && isBits(leaf) ? ownedVector(expr, leaf.type.width) : expr;
}
