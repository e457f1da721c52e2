// Loops. The body is specialised as if nothing changed between rounds, and again with each value
// that did change carried in a variable, until the assumption holds.
import type { Block, Expr, Facts, Statement, Variable } from "../ir/ir.js";
import { definitionOf, factsOf, joinFacts, newVariable, reference, same } from "../ir/nodes.js";
import * as ranges from "../ir/range.js";
import type { Range } from "../ir/range.js";
import type { Flow, Slot } from "./flow.js";
import type { Frame } from "./frame.js";
import {
  factsOfType,
  inSort,
  isBits,
  leavesOf,
  mapLeaves,
  zeroOf,
  type Scalar,
  type Value,
} from "./values.js";

export interface Loop {
  /** The most rounds that it can take, where that is known. */
  readonly rounds?: bigint;
  /** Writes one round. What it gives is placed after the carried values have been updated. */
  round(): Statement | void;
  statement(body: Block): Statement;
}

interface Carried {
  facts: Facts;
  /** An integer starts unbounded, and gets one chance at a tighter range. */
  settled: boolean;
  variable?: Variable;
}

/** For each slot, its carried leaves by position. */
type Carry = Map<Slot, Map<number, Carried>>;

type Changes = ReadonlyMap<Slot, Value | undefined>;

const NO_CHANGE: Range = { min: 0n, max: 0n };

/** How much `end` can exceed `variable`, if it is that plus or minus something else. */
function growth(end: Expr, variable: Variable): Range | undefined {
  const whole = definitionOf(end);
  if (whole.op === "variable") {
    if (whole.variable === variable) return NO_CHANGE;
    const parts = whole.variable.join?.values.map((value) => growth(value, variable));
    return parts?.every((part) => part !== undefined) ? parts.reduce(ranges.union) : undefined;
  }
  if (whole.op !== "add" && whole.op !== "subtract") return undefined;
  const [left, right] = whole.args;
  const base = growth(left, variable);
  return base && ranges[whole.op](base, right.range);
}

function tighterRange(
  initial: Expr,
  end: Expr,
  variable: Variable,
  rounds: bigint | undefined,
): Range | undefined {
  if (ranges.isBounded(end.range)) return ranges.union(initial.range, end.range);
  const step = rounds === undefined ? undefined : growth(end, variable);
  return step && ranges.add(initial.range, ranges.multiply(step, ranges.between(0n, rounds!)));
}

class LoopBuilder {
  private readonly carry: Carry = new Map();

  constructor(
    private readonly flow: Flow,
    private readonly loop: Loop,
    private readonly useVectors: boolean,
    private readonly errors: unknown[],
  ) {}

  build(): void {
    const { flow } = this;
    for (;;) {
      const [start, exitCount, errorCount] = [flow.tick(), flow.exits.length, this.errors.length];
      const [before, body]: [Block, Block] = [[], []];
      let last: Statement | undefined;
      const { live, writes } = flow.isolate(body, () => {
        for (const slot of this.carry.keys()) flow.write(slot, this.enter(slot, before));
        last = this.loop.round() ?? undefined;
      });
      const changes: Changes = live ? writes : new Map();
      if (this.carryMore(changes, start) || this.tighten(changes)) {
        // What was wrong for the first values need not be for all.
        [flow.exits.length, this.errors.length] = [exitCount, errorCount];
        continue;
      }
      this.leave(changes, before, body);
      if (last) body.push(last);
      flow.block.push(...before, this.loop.statement(body));
      return;
    }
  }

  private declare(slot: Slot, initial: Scalar, facts: Facts, before: Block): Variable {
    const variable = newVariable(slot.name, facts, false, true);
    before.push({ kind: "declare", variable, value: inSort(initial, facts) });
    return variable;
  }

  private enter(slot: Slot, before: Block): Value {
    return mapLeaves(this.flow.read(slot)!, (leaf, index) => {
      const carried = this.carry.get(slot)!.get(index);
      if (!carried) return leaf.expr;
      carried.variable = this.declare(slot, leaf, carried.facts, before);
      return reference(carried.variable);
    });
  }

  /** Starts to carry what the round both read and changed. Gives whether there was any. */
  private carryMore(changes: Changes, start: number): boolean {
    let found = false;
    for (const [slot, end] of changes) {
      if (!end || !slot.binding || slot.binding.lastRead < start) continue;
      const initials = leavesOf(slot.binding.value);
      const leaves = this.carry.get(slot) ?? new Map<number, Carried>();
      leavesOf(end).forEach(({ expr }, index) => {
        const { type, expr: initial } = initials[index];
        if (leaves.has(index) || same(expr, initial)) return;
        leaves.set(index, {
          facts: factsOfType(type, this.useVectors),
          settled: type.kind !== "integer",
        });
        this.carry.set(slot, leaves);
        found = true;
      });
    }
    return found;
  }

  /** Bounds the carried integers by what the round did to them. Gives whether any could be. */
  private tighten(changes: Changes): boolean {
    let tightened = false;
    for (const [slot, end] of changes) {
      for (const [index, carried] of end ? (this.carry.get(slot) ?? []) : []) {
        if (carried.settled) continue;
        const [initial, last] = [slot.binding!.value, end!].map(
          (value) => leavesOf(value)[index].expr,
        );
        const range = tighterRange(initial, last, carried.variable!, this.loop.rounds);
        if (!range || !ranges.isBounded(range)) continue;
        [carried.facts, carried.settled, tightened] = [factsOf("integer", range), true, true];
      }
    }
    return tightened;
  }

  /** Updates the carried variables at the end of a round, and lets the slots see them after the loop. */
  private leave(changes: Changes, before: Block, body: Block): void {
    const updates: Block = [];
    for (const [slot, end] of changes) {
      const initial =
        slot.binding?.value ?? (end && hasFixedWidth(end) ? zeroOf(end.type, false) : undefined);
      if (!end || !initial) continue;
      const ends = leavesOf(end);
      const after = mapLeaves(initial, (leaf, index) => {
        const last = ends[index];
        const carried = this.carry.get(slot)?.get(index)?.variable;
        if (!carried && same(last.expr, leaf.expr)) return leaf.expr;
        const variable = carried ?? this.declare(slot, leaf, eitherFacts(leaf, last), before);
        // The updates happen together, so none may read a variable that another has changed.
        const copy = newVariable(slot.name, variable.facts, true);
        body.push({ kind: "declare", variable: copy, value: inSort(last, variable.facts) });
        updates.push({ kind: "assign", variable, value: reference(copy) });
        return reference(variable);
      });
      this.flow.write(slot, after);
    }
    body.push(...updates);
  }
}

function hasFixedWidth(value: Value): boolean {
  return leavesOf(value).every((leaf) => !isBits(leaf) || leaf.type.width.op === "constant");
}

function eitherFacts(a: Scalar, b: Scalar): Facts {
  return [a.expr, b.expr].find(({ sort }) => sort === "vector") ?? joinFacts(a.expr, b.expr);
}

export function repeat({ flow, useVectors, task }: Frame, loop: Loop): void {
  new LoopBuilder(flow, loop, useVectors, task.errors).build();
}
