// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Address } from "../text.js";

/** An assembled program. */
export interface Assembly {
  /** To be loaded at the address that was given. It fills its own buffer. */
  readonly bytes: Uint8Array;
  /** The address of each label that has a name. */
  readonly labels: Readonly<Record<string, bigint>>;
}

export interface AssembleOptions {
  /** Once all is well, hears of each instruction in the order of the source. Lines count from 1. */
  readonly onInstruction?: (address: bigint, line: number) => void;
}

export type Assemble = (source: string, address?: Address, options?: AssembleOptions) => Assembly;

export type AssembleWord = (line: string, address?: Address) => number;
