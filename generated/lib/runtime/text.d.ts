// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export interface DisassembleOptions {
    /** `false` writes every word as its own encoding: `orr x0, xzr, x1`, not `mov x0, x1`. */
    readonly aliases?: boolean;
}
export type Address = number | bigint;
/** A printer declares `address` only if its text depends on it. */
export type Printer = (mnemonic: string, word: number, address: Address) => string;
/** How an encoding is written. Encodings that differ only in mnemonic share a printer. */
export type Form = readonly [mnemonic: string, plain: Printer, withAliases?: Printer];
export type Disassemble = (word: number, address?: Address, options?: DisassembleOptions) => string | undefined;
/** What a table gives for a value that it does not list. */
export declare const reserved: string;
/** `forms` is in the order of `encodingIndex`, with a gap for an encoding that has no text. */
export declare function createDisassemble(encodingIndex: (word: number) => number, forms: readonly (Form | undefined)[]): Disassemble;
