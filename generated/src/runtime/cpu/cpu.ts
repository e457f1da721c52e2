// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { addressOf, type Breakpoints } from "./breakpoints.js";
import type { CreateEngine } from "./code-cache.js";
import { Core, PC, SP, type Execute } from "./core.js";
import { Coverage, type CoveredBlock } from "./coverage.js";
import { Executor } from "./executor.js";
import type { Hooks, MemoryAccess } from "./hooks.js";
import { Translator, type InstructionSet } from "./instruction-set.js";
import type { Memory } from "./memory.js";
import { settle, type CpuOptionsWith } from "./options.js";
import type { Outcome } from "./outcome.js";
import { PagedMemory } from "./paged-memory.js";
import type { AnyRegister, VectorRegisterName } from "./register-names.js";
import { loadingAsNeeded, Runner, type RunOptions, type RunResult } from "./runner.js";
import { saveCore } from "./snapshot.js";
import type { WatchedKind } from "./watches.js";

export type { RunOptions, RunResult };
export type { Translate } from "./core.js";
export type { Hooks, MemoryAccess, Prefetch, TraceEntry } from "./hooks.js";
export type { InstructionSet } from "./instruction-set.js";
export type { Memory } from "./memory.js";
export type { Outcome } from "./outcome.js";
export { PagedMemory, type Permissions } from "./paged-memory.js";
export type { RegisterName, RegisterValues, VectorRegisterName } from "./register-names.js";

export type CpuOptions<M extends Memory = PagedMemory> = CpuOptionsWith<M>;

/** What `Cpu.snapshot` gives. */
export interface Snapshot {
  readonly kind: "snapshot";
}

type LoadEngine = () => Promise<CreateEngine>;

/** One A64 processor at EL0. A generated package's `createCpu` makes one. */
export class Cpu<M extends Memory = PagedMemory> {
  /** x0 to x30. */
  readonly x: BigUint64Array;
  readonly memory: M;
  /** `run` stops before the instruction at each of these, and goes on from there when called again. */
  readonly breakpoints: Breakpoints;

  private readonly core: Core;
  private readonly executor: Executor;
  private readonly runner: Runner;
  private readonly coverage: Coverage | undefined;
  private readonly snapshots = new WeakMap<Snapshot, () => void>();

  private constructor(instructionSet: InstructionSet, options: CpuOptions<M>, load?: LoadEngine) {
    const settings = settle(options);
    // With no `memory` to infer it from, M is its default.
    const memory: Memory = options.memory ?? new PagedMemory();
    this.memory = memory as M;
    this.core = new Core(memory, settings, () => instructionSet.createGlobals());
    this.hooks = { ...options.hooks };
    this.x = this.core.x.subarray(0, 31);
    this.coverage = options.coverage ? new Coverage() : undefined;
    const translator = Translator.of(instructionSet);
    const engine =
      load && options.compile !== false
        ? { load, isEager: options.compile === "eager" }
        : undefined;
    this.executor = new Executor(this.core, translator, this.coverage);
    this.runner = new Runner(this.core, this.executor, translator, this.coverage, engine);
    this.breakpoints = this.runner.breakpoints;
  }

  static async create<M extends Memory = PagedMemory>(
    instructionSet: InstructionSet,
    options: CpuOptions<M> = {},
    loadEngine?: LoadEngine,
  ): Promise<Cpu<M>> {
    const cpu = new Cpu(instructionSet, options, loadEngine);
    await Promise.all([
      !options.lazy && Translator.of(instructionSet).loadAll(),
      (!options.lazy || options.compile === "eager") && cpu.runner.startEngine?.(),
    ]);
    return cpu;
  }

  /** For the runtime's own use: has `action` do the work of the instruction at the pc. */
  static perform(cpu: Cpu<Memory>, action: Execute): Outcome {
    return cpu.executor.perform(action);
  }

  /** For tests and benchmarks: how many instructions have run as WebAssembly. */
  static compiledSteps(cpu: Cpu<Memory>): number {
    return cpu.runner.code?.engine?.completed ?? 0;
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
    return this.executor.registers.get(name);
  }

  /** Throws a `RangeError` if the value does not fit. */
  set<Name extends string>(name: AnyRegister<Name>, value: bigint): void {
    this.executor.registers.set(name, value);
  }

  /** A live view of a vector, predicate or ZA row, at the vector length in force. */
  bytes(name: VectorRegisterName | `v${number}`): Uint8Array {
    return this.executor.registers.bytes(name);
  }

  /** Puts registers and modes back as they were at creation. Memory and hooks stay. */
  reset(): void {
    this.core.reset();
  }

  /** Makes the innermost `run` return once the current instruction is done. */
  halt(): void {
    this.runner.halt();
  }

  /** Executes the instruction at the pc. */
  step(): Outcome {
    return this.executor.step();
  }

  /** Executes a word as if it stood at the pc, with no need for it to be in memory. */
  execute(word: number): Outcome {
    return this.executor.execute(word >>> 0);
  }

  /** Executes until an instruction does not end in `ok`, a hook calls `halt`, or a bound is met. */
  run(options: RunOptions = {}): RunResult {
    return this.runner.run(options);
  }

  stepAsync(): Promise<Outcome> {
    return loadingAsNeeded(() => this.step());
  }

  executeAsync(word: number): Promise<Outcome> {
    return loadingAsNeeded(() => this.execute(word));
  }

  /** It also lets the event loop turn, so `halt` can be called from outside. */
  runAsync(options: RunOptions = {}): Promise<RunResult> {
    return this.runner.runAsync(options);
  }

  /** Calls `listener` after each such access that meets the range. Gives the function that ends that. */
  watch(
    address: bigint | number,
    length: number,
    kind: WatchedKind,
    listener: (access: MemoryAccess) => void,
  ): () => void {
    return this.core.watches.add(addressOf(address), length, kind, listener);
  }

  /** What has run since the last call. The CPU needs the option `coverage`. */
  takeCoverage(): CoveredBlock[] {
    if (!this.coverage)
      throw new TypeError("this CPU counts nothing: create it with { coverage: true }");
    this.runner.code?.collectRuns();
    return this.coverage.take();
  }

  /** Notes all registers, modes and monitors, and the memory if that is a `PagedMemory`. */
  snapshot(): Snapshot {
    const { memory } = this;
    const restoreCore = saveCore(this.core);
    const pages = memory instanceof PagedMemory && memory.snapshot();
    const snapshot = { kind: "snapshot" } as const;
    this.snapshots.set(snapshot, () => {
      restoreCore();
      if (pages) memory.restore(pages);
    });
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    const restore = this.snapshots.get(snapshot);
    if (!restore) throw new RangeError("this is no snapshot of this CPU");
    restore();
  }
}
