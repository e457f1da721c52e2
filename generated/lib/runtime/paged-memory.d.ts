// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Memory } from "./memory.js";
export declare const PAGE_SIZE = 4096;
export type Permissions = `${"r" | ""}${"w" | ""}${"x" | ""}`;
/** The default memory: 4 KiB pages with permissions, which cost nothing until they are touched. */
export declare class PagedMemory implements Memory {
    /** The most bytes that can be mapped at once. */
    readonly limit: number;
    /** @internal Counts the changes that make a view from `view` unsafe to keep. */
    layoutVersion: number;
    /** @internal Counts the changes to words that were given to `markCode`. */
    codeVersion: number;
    private mappings;
    private readonly pages;
    constructor(options?: {
        readonly limit?: number;
    });
    get mappedBytes(): number;
    /**
     * Maps every page that `contents` (bytes, or a length) touches, and stores the bytes.
     * New pages are zero; pages that were mapped keep their other bytes and take the permissions.
     * Throws a `RangeError` past the limit.
     */
    map(address: bigint, contents: number | Uint8Array, permissions?: Permissions): void;
    /** Drops every page that the range touches. */
    unmap(address: bigint, length: number): void;
    /** How much of the pages that the range touches is mapped. */
    coverage(address: bigint, length: number): "none" | "some" | "all";
    /** A copy of the bytes, or `undefined` if any of them is not readable. */
    read(address: bigint, length: number): Uint8Array | undefined;
    /** Writes all of the bytes, or none if any of them is not writable. */
    write(address: bigint, bytes: Uint8Array): boolean;
    fetch(address: bigint): number | undefined;
    /** @internal A page for direct access. Stores to decoded code have to go through `write`. */
    view(number: number, permission: "r" | "w"): DataView | undefined;
    /** @internal */
    markCode(address: bigint): void;
    private mappedPages;
    private permissionsOf;
    private page;
    private allows;
    private forEachPiece;
    private copyIn;
    private forgetCode;
    private remap;
    private touchedPages;
}
