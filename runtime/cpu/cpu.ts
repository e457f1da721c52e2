import { CodeCache } from "./code-cache.js";
import { Core, PC, SP, type Execute } from "./core.js";
import type { Hooks } from "./hooks.js";
import {
  fetchInstruction,
  NotLoadedError,
  Translator,
  type InstructionSet,
} from "./instruction-set.js";
import type { Memory } from "./memory.js";
import { settle, type CpuOptionsWith } from "./options.js";
import { OK, Stop, SupervisorCall, type Outcome } from "./outcome.js";
import { PagedMemory } from "./paged-memory.js";
import type { AnyRegister, VectorRegisterName } from "./register-names.js";
import { Registers } from "./registers.js";
import { pseudocodeFailure } from "../asl/limits.js";
import { enterVectorScope, leaveVectorScope } from "../asl/vector.js";

export type { Translate } from "./core.js";
export type { Hooks, MemoryAccess, Prefetch, TraceEntry } from "./hooks.js";
export type { InstructionSet } from "./instruction-set.js";
export type { Memory } from "./memory.js";
export type { Outcome } from "./outcome.js";
export { PagedMemory, type Permissions } from "./paged-memory.js";
export type { RegisterName, RegisterValues, VectorRegisterName } from "./register-names.js";

export type CpuOptions<M extends Memory = PagedMemory> = CpuOptionsWith<M>;

export interface RunOptions {
  /** Stop after this many instructions. */
  readonly maxSteps?: number;
  /** Stop when the pc is this address, before the instruction there. */
  readonly until?: bigint;
}

/** Why `run` returned, and how many instructions it completed. */
export type RunResult = { readonly steps: number } & (
  | { readonly outcome: "ok"; readonly stoppedBy: "halt" | "until" | "maxSteps" }
  | Exclude<Outcome, { outcome: "ok" }>
);

interface Progress {
  steps: number;
}

/** The code cache returns this often, so that the engine can put better code in its place. */
const MAX_BUDGET = 2 ** 15;

/** One A64 processor at EL0. A generated package's `createCpu` makes one. */
export class Cpu<M extends Memory = PagedMemory> {
  /** x0 to x30. */
  readonly x: BigUint64Array;
  readonly memory: M;

  private readonly core: Core;
  private readonly translator: Translator;
  private readonly code: CodeCache | undefined;
  private namedRegisters: Registers | undefined;
  private halted = false;

  private constructor(instructionSet: InstructionSet, options: CpuOptions<M>) {
    const settings = settle(options);
    // With no `memory` to infer it from, M is its default.
    const memory: Memory = options.memory ?? new PagedMemory();
    this.memory = memory as M;
    this.core = new Core(memory, settings, () => instructionSet.createGlobals());
    this.hooks = { ...options.hooks };
    this.x = this.core.x.subarray(0, 31);
    this.translator = Translator.of(instructionSet);
    if (memory instanceof PagedMemory) {
      this.code = new CodeCache(this.core, memory, this.translator, settings.compile);
    }
  }

  static async create<M extends Memory = PagedMemory>(
    instructionSet: InstructionSet,
    options: CpuOptions<M> = {},
  ): Promise<Cpu<M>> {
    const cpu = new Cpu(instructionSet, options);
    if (!options.lazy) await cpu.translator.loadAll();
    return cpu;
  }

  /** For the runtime's own use: has `action` do the work of the instruction at the pc. */
  static perform(cpu: Cpu<Memory>, action: Execute): Outcome {
    return cpu.perform(action);
  }

  /** May be changed at any time; a change made within `run` takes effect after the next SVC. */
  get hooks(): Hooks {
    return this.core.hooks;
  }

  set hooks(hooks: Hooks) {
    this.core.hooks = hooks;
  }

  get pc(): bigint {
    return this.core.x[PC];
  }

  set pc(value: bigint) {
    this.core.x[PC] = value;
  }

  get sp(): bigint {
    return this.core.x[SP];
  }

  set sp(value: bigint) {
    this.core.x[SP] = value;
  }

  /** The vector length in force, in bits. */
  get vl(): number {
    return this.core.vl;
  }

  get streaming(): boolean {
    return this.core.streaming;
  }

  get zaEnabled(): boolean {
    return this.core.zaEnabled;
  }

  /** Any register, or any name from `effects`, as one number, with element 0 lowest. */
  get<Name extends string>(name: AnyRegister<Name>): bigint {
    return this.registers.get(name);
  }

  /** Throws a `RangeError` if the value does not fit. */
  set<Name extends string>(name: AnyRegister<Name>, value: bigint): void {
    this.registers.set(name, value);
  }

  /** A live view of a vector, predicate or ZA row, at the vector length in force. */
  bytes(name: VectorRegisterName | `v${number}`): Uint8Array {
    return this.registers.bytes(name);
  }

  /** Puts registers and modes back as they were at creation. Memory and hooks stay. */
  reset(): void {
    this.core.reset();
  }

  /** From a hook: makes `run` return once the current instruction is done. */
  halt(): void {
    this.halted = true;
  }

  /** Executes the instruction at the pc. */
  step(): Outcome {
    let word: number;
    try {
      word = fetchInstruction(this.core, this.pc);
    } catch (thrown) {
      return this.outcomeOf(thrown);
    }
    return this.execute(word);
  }

  /** Executes a word as if it stood at the pc, with no need for it to be in memory. */
  execute(word: number): Outcome {
    const { trace } = this.hooks;
    if (!trace) return this.executeUntraced(word >>> 0);
    const address = this.pc;
    this.registers.save();
    const result = this.executeUntraced(word >>> 0);
    trace({ address, word: word >>> 0, result, changed: this.registers.changes() });
    return result;
  }

  /** Executes until an instruction does not end in `ok`, a hook calls `halt`, or a bound is met. */
  run(options: RunOptions = {}): RunResult {
    return this.resume(options, { steps: 0 });
  }

  stepAsync(): Promise<Outcome> {
    return loadingAsNeeded(() => this.step());
  }

  executeAsync(word: number): Promise<Outcome> {
    return loadingAsNeeded(() => this.execute(word));
  }

  runAsync(options: RunOptions = {}): Promise<RunResult> {
    const progress = { steps: 0 };
    return loadingAsNeeded(() => this.resume(options, progress));
  }

  private get registers(): Registers {
    return (this.namedRegisters ??= new Registers(this.core));
  }

  private resume({ maxSteps = Infinity, until }: RunOptions, progress: Progress): RunResult {
    if (maxSteps !== Infinity && !(Number.isInteger(maxSteps) && maxSteps >= 0)) {
      throw new RangeError(`maxSteps must be a whole number, not ${maxSteps}`);
    }
    this.halted = false;
    for (;;) {
      const { steps } = progress;
      if (this.halted) return { outcome: "ok", stoppedBy: "halt", steps };
      if (this.pc === until) return { outcome: "ok", stoppedBy: "until", steps };
      if (steps >= maxSteps) return { outcome: "ok", stoppedBy: "maxSteps", steps };
      const result = this.advance(Math.min(maxSteps - steps, MAX_BUDGET), until, progress);
      if (result.outcome !== "ok") return { ...result, steps: progress.steps };
    }
  }

  private advance(budget: number, until: bigint | undefined, progress: Progress): Outcome {
    const { code, hooks } = this;
    let result: Outcome;
    if (!code || hooks.memory || hooks.prefetch || hooks.trace) {
      result = this.step();
    } else {
      const mark = this.enter();
      try {
        code.run(budget, until);
        return OK;
      } catch (thrown) {
        result = this.outcomeOf(thrown);
      } finally {
        progress.steps += code.completed;
        leaveVectorScope(mark);
      }
    }
    if (result === OK) progress.steps++;
    return result;
  }

  private executeUntraced(word: number): Outcome {
    return this.perform((core) => this.translator.translate(core, word, this.pc)(core));
  }

  private perform(action: Execute): Outcome {
    const { core } = this;
    const address = this.pc;
    const mark = this.enter();
    try {
      action(core);
      core.retire(address);
      return OK;
    } catch (thrown) {
      return this.outcomeOf(thrown, address);
    } finally {
      leaveVectorScope(mark);
    }
  }

  private enter(): number {
    this.core.exit = 0;
    this.core.refresh();
    return enterVectorScope();
  }

  /** Finishes the instruction at `address`, which threw. */
  private outcomeOf(thrown: unknown, address: bigint = this.pc): Outcome {
    if (!(thrown instanceof Stop)) {
      const reason = pseudocodeFailure(thrown);
      if (reason === undefined) throw thrown;
      this.pc = address;
      return { outcome: "unsupported", reason };
    }
    const { svc } = this.hooks;
    if (svc && thrown instanceof SupervisorCall) {
      this.core.retire(address);
      svc(thrown.immediate);
      return OK;
    }
    if (thrown.result === OK) this.core.retire(address);
    else this.pc = address;
    return thrown.result;
  }
}

async function loadingAsNeeded<Result>(attempt: () => Result): Promise<Result> {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (!(thrown instanceof NotLoadedError)) throw thrown;
      await thrown.load();
    }
  }
}
