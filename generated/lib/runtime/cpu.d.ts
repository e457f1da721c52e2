// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Hooks } from "./hooks.js";
import { type InstructionSet } from "./instruction-set.js";
import type { Memory } from "./memory.js";
import { type CpuOptionsWith } from "./options.js";
import { type Outcome } from "./outcome.js";
import { PagedMemory } from "./paged-memory.js";
import { type RegisterName, type VectorRegisterName } from "./registers.js";
export type { Translate } from "./core.js";
export type { Hooks, MemoryAccess, Prefetch, TraceEntry } from "./hooks.js";
export type { InstructionSet } from "./instruction-set.js";
export type { Memory } from "./memory.js";
export type { Outcome } from "./outcome.js";
export { PagedMemory, type Permissions } from "./paged-memory.js";
export type { RegisterName, RegisterValues, VectorRegisterName } from "./registers.js";
export type CpuOptions<M extends Memory = PagedMemory> = CpuOptionsWith<M>;
export interface RunOptions {
    /** Stop after this many instructions. */
    readonly maxSteps?: number;
    /** Stop when the pc is this address, before the instruction there. */
    readonly until?: bigint;
}
/** Why `run` returned, and how many instructions it completed. */
export type RunResult = {
    readonly steps: number;
} & ({
    readonly outcome: "ok";
    readonly stoppedBy: "halt" | "until" | "maxSteps";
} | Exclude<Outcome, {
    outcome: "ok";
}>);
/** One A64 processor at EL0. A generated package's `createCpu` makes one. */
export declare class Cpu<M extends Memory = PagedMemory> {
    /** x0 to x30. */
    readonly x: BigUint64Array;
    readonly memory: M;
    private readonly core;
    private readonly translator;
    private readonly code;
    private namedRegisters;
    private halted;
    private constructor();
    static create<M extends Memory = PagedMemory>(instructionSet: InstructionSet, options?: CpuOptions<M>): Promise<Cpu<M>>;
    /** May be changed at any time; a change made within `run` takes effect after the next SVC. */
    get hooks(): Hooks;
    set hooks(hooks: Hooks);
    get pc(): bigint;
    set pc(value: bigint);
    get sp(): bigint;
    set sp(value: bigint);
    /** The vector length in force, in bits. */
    get vl(): number;
    get streaming(): boolean;
    get zaEnabled(): boolean;
    /** Any register as one number, with element 0 lowest. */
    get(name: RegisterName): bigint;
    /** Throws a `RangeError` if the value does not fit. */
    set(name: RegisterName, value: bigint): void;
    /** A live view of a vector, predicate or ZA row, at the vector length in force. */
    bytes(name: VectorRegisterName): Uint8Array;
    /** Puts registers and modes back as they were at creation. Memory and hooks stay. */
    reset(): void;
    /** From a hook: makes `run` return once the current instruction is done. */
    halt(): void;
    /** Executes the instruction at the pc. */
    step(): Outcome;
    /** Executes a word as if it stood at the pc, with no need for it to be in memory. */
    execute(word: number): Outcome;
    /** Executes until an instruction does not end in `ok`, a hook calls `halt`, or a bound is met. */
    run(options?: RunOptions): RunResult;
    stepAsync(): Promise<Outcome>;
    executeAsync(word: number): Promise<Outcome>;
    runAsync(options?: RunOptions): Promise<RunResult>;
    private get registers();
    private resume;
    private advance;
    private executeUntraced;
    private enter;
    /** Finishes the instruction at `address`, which threw. */
    private outcomeOf;
}
