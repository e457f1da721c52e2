// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Hooks } from "./hooks.js";
import { type Memory } from "./memory.js";
import { type Vector } from "./vector.js";
export declare const BRANCHED = 1;
/** The loads and stores of generated code. */
export declare class Bus {
    readonly memory: Memory;
    exit: number;
    hooks: Hooks;
    private readonly readable;
    private readonly writable;
    private layoutVersion;
    private hooked;
    /** Where the access starts in the view that `source` or `target` returned. */
    private offset;
    constructor(memory: Memory);
    /** Catches up with changes to the memory's layout and to the memory hook. */
    refresh(): void;
    load8(address: bigint, access: number): number;
    load16(address: bigint, access: number): number;
    load32(address: bigint, access: number): number;
    load64(address: bigint, access: number): bigint;
    loadVector(address: bigint, size: number, access: number, result?: Vector): Vector;
    store8(address: bigint, value: number, access: number): void;
    store16(address: bigint, value: number, access: number): void;
    store32(address: bigint, value: number, access: number): void;
    store64(address: bigint, value: bigint, access: number): void;
    storeVector(address: bigint, size: number, value: Vector, access: number): void;
    /** Whether a load would succeed. After one has failed, so do the instruction's later probes. */
    probe(address: bigint, size: number): boolean;
    private loadLong;
    private storeHalves;
    private loadWords;
    private storeWords;
    private source;
    private target;
    /** Negative for a miss. */
    private slotOf;
    private cachePage;
    private missedSource;
    private missedTarget;
    private writeStaged;
    private report;
}
