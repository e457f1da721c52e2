// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Core, Execute, Translate } from "./core.js";
export interface ExecutionPage {
    readonly encodings: readonly string[];
    /** A map where a name, such as `ADD.S` or `then`, cannot be that of an export. */
    load(): Promise<Readonly<Record<string, Translate>> | Map<string, Translate>>;
}
/** What a generated package gives the runtime. */
export interface InstructionSet {
    identify(word: number): string | undefined;
    readonly pages: Readonly<Record<string, ExecutionPage>>;
    /** The encodings that have no execution code, each with the reason. */
    readonly unsupported: Readonly<Record<string, string>>;
    createGlobals(): object;
}
/** An instruction was met before its code was loaded. The `…Async` methods load it and go on. */
export declare class NotLoadedError extends Error {
    readonly load: () => Promise<void>;
    constructor(encoding: string, load: () => Promise<void>);
}
/** Turns words into closures. CPUs of one instruction set share one, and so what it has loaded. */
export declare class Translator {
    private readonly instructionSet;
    private readonly loaded;
    private readonly pageOf;
    private everything;
    private constructor();
    static of(instructionSet: InstructionSet): Translator;
    loadAll(): Promise<void>;
    /** Throws a `Stop` for a word that cannot execute. */
    translate(core: Core, word: number, address: bigint): Execute;
    private load;
    /** Thousands of imports at once would run out of file handles. */
    private loadInBatches;
}
/** The word at `address`. Throws the fault if there is none. */
export declare function fetchInstruction(core: Core, address: bigint): number;
