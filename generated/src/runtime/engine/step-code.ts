// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// A region's instructions, one after another. Every write goes straight to the arena, so leaving
// costs nothing, wherever it happens. Locals only keep the scalars that have been read or written.
import type { Semantics } from "../lift/semantics.js";
import { maskOf, NoBoundedForm, SizeLimitError, startCounting, type Term } from "../lift/terms.js";
import type { Arena } from "./arena.js";
import { jumpToComputed, leave } from "./exits.js";
import {
  flagInputs,
  isFlag,
  NOTHING_OWED,
  SETTLE_FLAGS,
  setsAllFlags,
  type FlagFunction,
} from "./flags.js";
import { InstructionCode, type Surroundings } from "./instruction-code.js";
import { vectorPlace, type VectorFile } from "./layout.js";
import { access, control, FIXED, i32, I32, i64, I64, int32, int64, type Code } from "./opcodes.js";
import type { Mode, Plan, Plans } from "./plan.js";
import { targetsOf } from "./region.js";
import type { State } from "./state.js";
import { get, set, type FunctionWriter } from "./wasm.js";

export interface StepContext {
  readonly arena: Arena;
  readonly state: State;
  readonly mode: Mode;
  readonly semantics: Semantics;
}

/** Where an instruction stands in its region. */
export interface Position {
  /** By this the engine will hear that it was given up. */
  readonly number: number;
  /** The flags that are read after it, before they are set again. */
  flagsAhead(): string[];
  /** Only for the last of a block. */
  readonly goTo?: (address: bigint) => void;
}

export class StepCode implements Surroundings {
  readonly mode: Mode;
  readonly semantics: Semantics;
  readonly pointer: number;
  /** A local for the number of the instruction that was given up. */
  readonly gaveUpAt: number;
  /** The scalars whose locals are up to date here. */
  cached: Set<string> = new Set();

  private readonly locals = new Map<string, number>();
  // Of the instruction that is being written.
  private position!: Position;
  private owesFlags = false;

  constructor(
    readonly writer: FunctionWriter,
    private readonly flags: FlagFunction,
    private readonly context: StepContext,
  ) {
    ({ mode: this.mode, semantics: this.semantics } = context);
    this.pointer = writer.local(I32);
    this.gaveUpAt = writer.local(I32);
  }

  /** Gives whether the instruction has a WebAssembly form. If not, its code only gives up. */
  add(plans: Plans, position: Position): boolean {
    const { writer } = this;
    this.position = position;
    const takeBack = writer.mark();
    try {
      startCounting();
      this.step(plans, position.goTo);
      return true;
    } catch (thrown) {
      if (!(thrown instanceof NoBoundedForm || thrown instanceof SizeLimitError)) throw thrown;
      takeBack();
      this.giveUp();
      return false;
    } finally {
      writer.release();
    }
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
    this.writer.when(condition, () => this.giveUp());
  }

  /** Of these scalars, those that are up to date here too. */
  stillCached(names: ReadonlySet<string>): Set<string> {
    return new Set([...names].filter((name) => this.cached.has(name)));
  }

  private giveUp(): void {
    leave(this.writer, set(this.gaveUpAt, int32(this.position.number)));
  }

  private slotOf(name: string): [local: number, place: number] {
    const place = this.context.state.placeOf(name);
    if (place === undefined) throw new NoBoundedForm();
    if (!this.locals.has(name)) this.locals.set(name, this.writer.local(I64));
    return [this.locals.get(name)!, place];
  }

  private step({ general, dense }: Plans, goTo: Position["goTo"]): void {
    const { writer } = this;
    if (!dense) return this.plan(general, goTo);
    const before = new Set(this.cached);
    writer.when(this.areAllSet(dense.masks), () => {
      this.plan(dense.plan, undefined);
      const after = this.cached;
      this.cached = before;
      writer.release();
      writer.emit(control.else);
      this.plan(general, undefined);
      this.cached = this.stillCached(after);
    });
    goTo?.(general.next.value);
  }

  /** Tests these bits of these predicates. */
  private areAllSet(masks: ReadonlyMap<Term, bigint>): Code {
    const test: Code[] = [int32(1)];
    this.use("p");
    for (const [{ name, width }, mask] of masks) {
      const load = width <= 16 ? i64.load16 : width <= 32 ? i64.load32 : i64.load;
      for (let low = 0; low < width; low += 64) {
        const bits = int64((mask >> BigInt(low)) & maskOf(64));
        const given = access(load, FIXED, vectorPlace(name)!.at + low / 8);
        test.push([given, bits, i64.and, bits, i64.eq, i32.and]);
      }
    }
    return test;
  }

  private prepare(code: InstructionCode, plan: Plan): () => void {
    const { writer } = this;
    const inputs = flagInputs(plan);
    const ahead = inputs && this.position.flagsAhead();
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

  private plan(plan: Plan, goTo: Position["goTo"]): void {
    const { writer } = this;
    const { next } = plan;
    const code = new InstructionCode(this, plan);
    const commit = this.prepare(code, plan);
    const targets = targetsOf(next);
    if (targets.length === 0) {
      const address = writer.hold(I64, code.scalars.of(next));
      commit();
      return jumpToComputed(writer, address);
    }
    const test =
      targets.length === 2 ? writer.hold(I32, code.scalars.test(next.args[0])) : undefined;
    commit();
    if (test) writer.when(test, () => goTo!(targets[0]));
    goTo?.(targets.at(-1)!);
  }
}
