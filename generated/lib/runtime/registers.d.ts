// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { type Core } from "./core.js";
/** `za0` and up are the rows of the ZA array. */
export type VectorRegisterName = `z${number}` | `p${number}` | "ffr" | `za${number}` | "zt0";
export type RegisterName = `x${number}` | "sp" | "pc" | "nzcv" | "fpcr" | "fpsr" | "fpmr" | "tpidr_el0" | "tpidr2_el0" | VectorRegisterName;
/** Each register is one number, with element 0 lowest. */
export type RegisterValues = Partial<Record<RegisterName, bigint>>;
/** A CPU's registers by name. */
export declare class Registers {
    private readonly scalars;
    private readonly vectors;
    private readonly byName;
    private readonly savedScalars;
    private readonly savedVectors;
    constructor(core: Core);
    get(name: RegisterName): bigint;
    set(name: RegisterName, value: bigint): void;
    bytes(name: VectorRegisterName): Uint8Array;
    /** Notes every value, for `changes` to compare with. */
    save(): void;
    changes(): RegisterValues;
    private find;
}
