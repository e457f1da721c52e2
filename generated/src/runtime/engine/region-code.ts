// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// One WebAssembly function for a region. Every write goes straight to the arena, so leaving costs
// nothing, wherever it happens. Locals only keep the scalars that have been read or written.
import type { Semantics } from "../lift/semantics.js";
import { maskOf, NoBoundedForm, SizeLimitError, startCounting, type Term } from "../lift/terms.js";
import type { Arena } from "./arena.js";
import {
  flagInputs,
  FlagFunction,
  flagsRead,
  isFlag,
  NOTHING_OWED,
  SETTLE_FLAGS,
  setsAllFlags,
} from "./flags.js";
import { structure, type Item, type Loop } from "./graph.js";
import { InstructionCode, type Surroundings } from "./instruction-code.js";
import {
  BUDGET_LEFT,
  GAVE_UP_AT,
  JUMPS,
  PC_AT,
  SLOTS,
  vectorPlace,
  type VectorFile,
} from "./layout.js";
import {
  access,
  control,
  FIXED,
  i32,
  I32,
  i64,
  I64,
  int32,
  int64,
  unsignedLeb,
  type Code,
} from "./opcodes.js";
import type { Mode, Plan } from "./plan.js";
import { targetsOf, type Block, type Step } from "./region.js";
import type { State } from "./state.js";
import { BUDGET, ENTRY, FunctionWriter, get, set } from "./wasm.js";

export interface RegionContext {
  readonly arena: Arena;
  readonly state: State;
  readonly mode: Mode;
  readonly semantics: Semantics;
  /** Gives the number by which the engine will hear that this step of a block was given up. */
  numberOf(block: Block, index: number): number;
  /** Where to count a block's runs, if they are counted. */
  counterOf(block: Block): number | undefined;
  /** Hears of an instruction that turned out to have no WebAssembly form. */
  refuse(step: Step): void;
}

const EXIT = "exit";

const holds = (item: Item<Block>, block: Block): boolean =>
  "block" in item ? item.block === block : item.members.has(block);

/** The label of a loop itself, as against the block that ends where the loop starts. */
class Repeat {
  constructor(readonly header: Block) {}
}

export class RegionCode implements Surroundings {
  readonly writer: FunctionWriter = new FunctionWriter();
  readonly pointer: number = this.writer.local(I32);
  readonly mode: Mode;
  readonly semantics: Semantics;
  readonly entries: readonly Block[];
  /** No more instructions than this run between two looks at the budget. */
  readonly size: number;

  private readonly items: readonly Item<Block>[];
  private readonly blocks: ReadonlyMap<bigint, Block>;
  /** Which block inside a loop a jump is bound for, counting from 1. */
  private readonly door = this.writer.local(I32);
  private readonly gaveUpAt = this.writer.local(I32);
  private readonly locals = new Map<string, number>();
  /** The scalars whose locals are up to date: here, and on every way so far to each item. */
  private cached = new Set<string>();
  private readonly arriving = new Map<Item<Block>, Set<string>>();
  private readonly flags: FlagFunction;
  // Of the instruction that is being written.
  private number = 0;
  private owesFlags = false;
  private flagsAhead = (): string[] => [];

  constructor(
    private readonly context: RegionContext,
    private readonly all: readonly Block[],
    /** The place in the table of the first of its functions. */
    index: number,
  ) {
    this.flags = new FlagFunction(index + 1);
    ({ mode: this.mode, semantics: this.semantics } = context);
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
      access(i32.store, FIXED, GAVE_UP_AT, get(this.gaveUpAt)),
      access(i32.store, FIXED, BUDGET_LEFT, get(BUDGET)),
    );
    return [writer.body(), this.flags.body()];
  }

  read(name: string): Code {
    const [local, place] = this.slotOf(name);
    if (!this.cached.has(name))
      this.writer.emit(
        isFlag(name) ? SETTLE_FLAGS : [],
        set(local, access(i64.load, FIXED, place)),
      );
    this.cached.add(name);
    return get(local);
  }

  write(name: string, value: Code): void {
    const [local, place] = this.slotOf(name);
    this.writer.emit(
      set(local, value),
      this.owesFlags && isFlag(name) ? [] : access(i64.store, FIXED, place, value),
    );
    this.cached.add(name);
  }

  use(file: VectorFile): void {
    this.context.state.use(file);
  }

  constant(value: bigint): number | undefined {
    return this.context.arena.constant(value);
  }

  giveUpIf(condition: Code): void {
    this.writer.when(condition, () => this.leave(set(this.gaveUpAt, int32(this.number))));
  }

  private slotOf(name: string): [local: number, place: number] {
    const place = this.context.state.placeOf(name);
    if (place === undefined) throw new NoBoundedForm();
    if (!this.locals.has(name)) this.locals.set(name, this.writer.local(I64));
    return [this.locals.get(name)!, place];
  }

  private leave(first: Code): void {
    this.writer.emit(
      first,
      control.br,
      unsignedLeb(this.writer.depthOf((label) => label === EXIT)),
    );
  }

  private checkBudget({ address }: Block): void {
    const isShort = [get(BUDGET), int32(this.size), i32.ltS];
    this.writer.when(isShort, () => this.leave(access(i64.store, FIXED, PC_AT, int64(address))));
  }

  /** Each item starts where a block ends, so that a jump forward is a `br`. */
  private sequence(items: readonly Item<Block>[], first: () => void): void {
    for (const item of items.toReversed()) this.writer.open(control.block, item);
    first();
    for (const item of items) {
      this.writer.close();
      this.cached = this.arriving.get(item) ?? new Set();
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
    for (const name of used) this.read(name);
    this.cached = used;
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
      const before = this.arriving.get(item) ?? this.cached;
      this.arriving.set(item, new Set([...before].filter((name) => this.cached.has(name))));
      if ("header" in item && item.header !== target)
        this.writer.emit(set(this.door, int32(this.all.indexOf(target) + 1)));
    }
    this.writer.emit(control.br, unsignedLeb(depth));
  }

  /** Goes to the function that has the address, or back to the engine if the table knows of none. */
  private jumpAway(address: Code, slot: Code): void {
    const { writer } = this;
    writer.when([access(i64.load, slot, JUMPS), address, i64.eq], () =>
      writer.emit(
        access(i32.load, slot, JUMPS + 12),
        get(BUDGET),
        access(i32.load, slot, JUMPS + 8),
        control.returnCallIndirect,
        0,
        0,
      ),
    );
    this.leave(access(i64.store, FIXED, PC_AT, address));
  }

  private goTo(from: Block, address: bigint): void {
    const target = this.blocks.get(address);
    if (target && from.successors.includes(target)) this.jump(target);
    else
      this.jumpAway(
        int64(address),
        int32(16 * (Number(BigInt.asUintN(32, address) >> 2n) % SLOTS)),
      );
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
      this.number = context.numberOf(block, index);
      this.flagsAhead = () => flagsRead(block, index + 1);
      const takeBack = writer.mark();
      try {
        startCounting();
        this.step(step, index === steps.length - 1 ? block : undefined);
      } catch (thrown) {
        if (!(thrown instanceof NoBoundedForm || thrown instanceof SizeLimitError)) throw thrown;
        takeBack();
        context.refuse(step);
        return this.leave(set(this.gaveUpAt, int32(this.number)));
      } finally {
        writer.release();
      }
    }
  }

  /** `ending` is the block, for its last step. */
  private step({ plans: { general, dense } }: Step, ending: Block | undefined): void {
    const { writer } = this;
    if (!dense) return this.plan(general, ending);
    const isDense: Code[] = [int32(1)];
    for (const [{ name, width }, mask] of dense.masks) {
      this.use("p");
      for (let low = 0; low < width; low += 64) {
        const bits = int64((mask >> BigInt(low)) & maskOf(64));
        const load = width <= 16 ? i64.load16 : width <= 32 ? i64.load32 : i64.load;
        isDense.push(
          access(load, FIXED, vectorPlace(name)!.at + low / 8),
          bits,
          i64.and,
          bits,
          i64.eq,
          i32.and,
        );
      }
    }
    const before = new Set(this.cached);
    writer.when(isDense, () => {
      this.plan(dense.plan, undefined);
      const after = this.cached;
      this.cached = before;
      writer.release();
      writer.emit(control.else);
      this.plan(general, undefined);
      this.cached = new Set([...after].filter((name) => this.cached.has(name)));
    });
    if (ending) this.goTo(ending, general.next.value);
  }

  private prepare(code: InstructionCode, plan: Plan): () => void {
    const { writer } = this;
    const inputs = flagInputs(plan);
    const ahead = inputs && this.flagsAhead();
    const commit = code.prepare((name) => !isFlag(name) || (ahead?.includes(name) ?? true));
    const owing =
      inputs &&
      this.flags.owe(
        plan,
        inputs,
        inputs.map(({ name }) => this.read(name)),
      );
    return () => {
      if (plan.writes.some(({ name }) => isFlag(name)))
        writer.emit(owing ?? (setsAllFlags(plan) ? NOTHING_OWED : SETTLE_FLAGS));
      this.owesFlags = owing !== undefined;
      if (owing) this.cached = new Set([...this.cached].filter((name) => !isFlag(name)));
      commit();
    };
  }

  private plan(plan: Plan, ending: Block | undefined): void {
    const { writer } = this;
    const code = new InstructionCode(this, plan);
    const commit = this.prepare(code, plan);
    const next: Term = plan.next;
    const targets = targetsOf(next);
    if (targets.length === 0) {
      const address = writer.hold(I64, code.scalars.of(next));
      commit();
      return this.jumpAway(
        address,
        writer.hold(I32, [address, i32.wrap, int32(2), i32.shl, int32(16 * (SLOTS - 1)), i32.and]),
      );
    }
    const test =
      targets.length === 2 ? writer.hold(I32, code.scalars.test(next.args[0])) : undefined;
    commit();
    if (test) writer.when(test, () => this.goTo(ending!, targets[0]));
    if (ending) this.goTo(ending, targets.at(-1)!);
  }
}
