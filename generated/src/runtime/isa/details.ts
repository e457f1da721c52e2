// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What `inspect` takes from the pseudocode. A tree is an entry of `choices`, as in effects.ts.
import type { Storage } from "./spellings.js";

/** By the code that a tree of flow gives. The first is for a word whose effects are not known. */
export const flows = [undefined, "next", "jump", "call", "return", "exception"] as const;
/** Added to the code of a branch that need not be taken. */
export const conditionalFlag = 8;

/**
 * The accesses to the registers that some bits of the word choose, or to the memory at an address
 * that is made from those registers. The trees give 1 or 0.
 */
export type Role = readonly [
  storage: Storage | "memory",
  bits: number,
  reads: number,
  writes: number,
];

export type SystemUse = readonly [name: string, reads: number, writes: number];

export type Details = readonly [
  flow: number,
  /** A tree that gives bytes, or 0 where they are not fixed. */
  memorySize: number,
  roles: readonly Role[],
  system: readonly SystemUse[],
];

export interface DetailTables {
  readonly choices: readonly number[];
  readonly rows: readonly Details[];
  /** By encoding index: its position in `rows`, or -1 where nothing could be derived. */
  readonly byEncoding: readonly number[];
}
