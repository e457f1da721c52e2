// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { Bus } from "./bus.js";
import type { Memory } from "./memory.js";
import { type Settings } from "./options.js";
import { Vector } from "./vector.js";
export declare const SP = 32;
export declare const PC = 33;
/** The place in `Core.p` after the predicate registers. */
export declare const FFR = 16;
/** Executes a decoded instruction. As an argument, V8 takes `cpu` for a constant even in loops. */
export type Execute = (cpu: Core) => void;
/** Decodes a word once, for one processor. */
export type Translate = (cpu: Core, word: number, pc: bigint) => Execute;
/** How many vectors `Core.scratch` has, and the length of each. */
export declare const SCRATCH: {
    readonly count: 16;
    readonly bits: number;
};
/** The state and services that generated code uses. spec/platform binds to them by name. */
export declare class Core extends Bus {
    private readonly settings;
    private readonly createGlobals;
    readonly x: BigUint64Array;
    /** The halves of `x`, low half first. */
    readonly w: Uint32Array;
    readonly z: readonly Vector[];
    private readonly wordsOfZ;
    /** The same registers, as SIMD&FP instructions name them. */
    readonly v: readonly Vector[];
    readonly p: readonly Vector[];
    readonly za: readonly Vector[];
    readonly zt: readonly Vector[];
    /** For the values within one instruction. */
    readonly scratch: readonly Vector[];
    flagN: number;
    flagZ: number;
    flagC: number;
    flagV: number;
    fpcr: number;
    fpsr: number;
    fpmr: bigint;
    tpidr: bigint;
    tpidr2: bigint;
    streaming: boolean;
    zaEnabled: boolean;
    /** The vector length in force: `streamingVl` in streaming mode, else `sveVl`. */
    vl: number;
    readonly sveVl: number;
    readonly streamingVl: number;
    readonly fa64: boolean;
    readonly checkSpAlignment: boolean;
    readonly checkSpWhenNoneActive: boolean;
    /** The pseudocode's own global variables. */
    globals: object;
    constructor(memory: Memory, settings: Settings, createGlobals: () => object);
    reset(): void;
    /** Moves the pc past the instruction at `address`, unless that one branched. */
    retire(address: bigint): void;
    branch(target: bigint): void;
    /** Zeroes `z[n]` from bit `width`, a multiple of 32, up to the vector length. */
    zeroAbove(n: number, width: number): void;
    stop(outcome: "ok" | "undefined" | "trap" | "unsupported", reason: string): never;
    fault(problem: string, address: bigint): never;
    supervisorCall(immediate: number): never;
    /** `label` is one of the pseudocode's `PrefetchHint`. */
    prefetch(address: bigint, label: string, level: number, stream: boolean): void;
    rangePrefetch(address: bigint, length: number, stride: number, count: number, reuse: number, operation: number): void;
}
