// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// One WebAssembly function for a region: its entries, its loops and the jumps between its blocks.
import { EXIT, jumpToKnown, leaveFor } from "./exits.js";
import { FlagFunction, flagsRead, SETTLE_FLAGS } from "./flags.js";
import { structure, type Item, type Loop } from "./graph.js";
import { BUDGET_LEFT, GAVE_UP_AT } from "./layout.js";
import {
  access,
  control,
  FIXED,
  i32,
  I32,
  i64,
  int32,
  int64,
  unsignedLeb,
  type Code,
} from "./opcodes.js";
import type { Block, Step } from "./region.js";
import { StepCode, type StepContext } from "./step-code.js";
import { BUDGET, ENTRY, FunctionWriter, get, set } from "./wasm.js";

export interface RegionContext extends StepContext {
  /** Gives the number by which the engine will hear that this step of a block was given up. */
  numberOf(block: Block, index: number): number;
  /** Where to count a block's runs, if they are counted. */
  counterOf(block: Block): number | undefined;
  /** Hears of an instruction that turned out to have no WebAssembly form. */
  refuse(step: Step): void;
}

const holds = (item: Item<Block>, block: Block): boolean =>
  "block" in item ? item.block === block : item.members.has(block);

/** The label of a loop itself, as against the block that ends where the loop starts. */
class Repeat {
  constructor(readonly header: Block) {}
}

export class RegionCode {
  readonly entries: readonly Block[];
  /** No more instructions than this run between two looks at the budget. */
  readonly size: number;

  private readonly writer = new FunctionWriter();
  private readonly flags: FlagFunction;
  private readonly code: StepCode;
  private readonly items: readonly Item<Block>[];
  private readonly blocks: ReadonlyMap<bigint, Block>;
  /** Which block inside a loop a jump is bound for, counting from 1. */
  private readonly door = this.writer.local(I32);
  /** The scalars whose locals are up to date on every way so far to each item. */
  private readonly arriving = new Map<Item<Block>, Set<string>>();

  constructor(
    private readonly context: RegionContext,
    private readonly all: readonly Block[],
    /** The place in the table of the first of its functions. */
    index: number,
  ) {
    this.flags = new FlagFunction(index + 1);
    this.code = new StepCode(this.writer, this.flags, context);
    this.blocks = new Map(all.map((block) => [block.address, block]));
    this.items = structure(all);
    this.entries = all.filter(({ isEntry }) => isEntry);
    this.size = all.reduce((sum, { steps }) => sum + steps.length, 0);
  }

  bodies(): Code[] {
    const { writer, entries } = this;
    writer.open(control.block, EXIT);
    this.sequence(this.items, () => {
      for (let count = 0; count < entries.length; count++) writer.open(control.block);
      const depths = entries.map((_, index) => unsignedLeb(index));
      writer.emit(get(ENTRY), control.brTable, unsignedLeb(entries.length - 1), depths);
      for (const entry of entries) {
        writer.close();
        this.checkBudget(entry);
        this.jump(entry);
      }
    });
    writer.close();
    writer.emit(
      SETTLE_FLAGS,
      access(i32.store, FIXED, GAVE_UP_AT, get(this.code.gaveUpAt)),
      access(i32.store, FIXED, BUDGET_LEFT, get(BUDGET)),
    );
    return [writer.body(), this.flags.body()];
  }

  private checkBudget({ address }: Block): void {
    const isShort = [get(BUDGET), int32(this.size), i32.ltS];
    this.writer.when(isShort, () => leaveFor(this.writer, int64(address)));
  }

  /** Each item starts where a block ends, so that a jump forward is a `br`. */
  private sequence(items: readonly Item<Block>[], first: () => void): void {
    for (const item of items.toReversed()) this.writer.open(control.block, item);
    first();
    for (const item of items) {
      this.writer.close();
      this.code.cached = this.arriving.get(item) ?? new Set();
      if ("block" in item) this.block(item.block);
      else this.loop(item);
    }
  }

  private loop({ header, members, items }: Loop<Block>): void {
    const { writer } = this;
    // What an innermost loop reads is loaded before it, and stays in locals.
    const isInnermost = items.every((item) => "block" in item);
    const steps = isInnermost ? [...members].flatMap((block) => block.steps) : [];
    const used = new Set(
      steps
        .flatMap(({ plans }) => plans.general.reads.map(({ name }) => name))
        .filter((name) => /^(x\d|sp)/.test(name)),
    );
    for (const name of used) this.code.read(name);
    this.code.cached = used;
    const outside = this.all.filter((block) => !members.has(block));
    const doors = [...members].filter(
      (block) =>
        block !== header &&
        (block.isEntry || outside.some(({ successors }) => successors.includes(block))),
    );
    writer.open(control.loop, new Repeat(header));
    this.sequence(items, () => {
      if (doors.length > 0)
        writer.when(get(this.door), () => doors.forEach((door) => this.enterBy(door)));
      this.checkBudget(header);
      this.jump(header);
    });
    writer.close();
  }

  private enterBy(door: Block): void {
    this.writer.when([get(this.door), int32(this.all.indexOf(door) + 1), i32.eq], () => {
      this.writer.emit(set(this.door, int32(0)));
      this.jump(door);
    });
  }

  private jump(target: Block): void {
    let found: unknown;
    const depth = this.writer.depthOf((label) => {
      found = label;
      return label instanceof Repeat
        ? label.header === target
        : typeof label === "object" && holds(label as Item<Block>, target);
    });
    if (!(found instanceof Repeat)) {
      const item = found as Item<Block>;
      const before = this.arriving.get(item) ?? this.code.cached;
      this.arriving.set(item, this.code.stillCached(before));
      if ("header" in item && item.header !== target)
        this.writer.emit(set(this.door, int32(this.all.indexOf(target) + 1)));
    }
    this.writer.emit(control.br, unsignedLeb(depth));
  }

  private goTo(from: Block, address: bigint): void {
    const target = this.blocks.get(address);
    if (target && from.successors.includes(target)) this.jump(target);
    else jumpToKnown(this.writer, address);
  }

  private block(block: Block): void {
    const { writer, context } = this;
    const { steps } = block;
    writer.emit(set(BUDGET, [get(BUDGET), int32(steps.length), i32.sub]));
    const counter = context.counterOf(block);
    if (counter !== undefined)
      writer.emit(
        access(i64.store, FIXED, counter, [access(i64.load, FIXED, counter), int64(1), i64.add]),
      );
    for (const [index, step] of steps.entries()) {
      const isWritten = this.code.add(step.plans, {
        number: context.numberOf(block, index),
        flagsAhead: () => flagsRead(block, index + 1),
        goTo: index === steps.length - 1 ? (address) => this.goTo(block, address) : undefined,
      });
      if (!isWritten) return context.refuse(step);
    }
  }
}
