// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { MemoryAccess } from "./hooks.js";

export type WatchedKind = "read" | "write" | "readWrite";

interface Watch {
  /** Without the top byte. */
  readonly start: bigint;
  readonly end: bigint;
  readonly kind: WatchedKind;
  readonly listener: (access: MemoryAccess) => void;
}

/** The ranges of memory that one CPU watches. */
export class Watches {
  /** Counts the changes. */
  version = 0;
  private all: readonly Watch[] = [];

  /** Gives the function that ends the watch. */
  add(address: bigint, length: number, kind: WatchedKind, listener: Watch["listener"]): () => void {
    if (!Number.isSafeInteger(length) || length <= 0)
      throw new RangeError(`${length} is no number of bytes to watch`);
    if (!["read", "write", "readWrite"].includes(kind))
      throw new RangeError(`a watch is for "read", "write" or "readWrite", not ${kind}`);
    const start = BigInt.asUintN(56, address);
    const watch = { start, end: start + BigInt(length), kind, listener };
    this.replace([...this.all, watch]);
    return () => this.replace(this.all.filter((each) => each !== watch));
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** Those that an access meets. */
  at(address: bigint, length: number, access: "read" | "write"): readonly Watch[] {
    const first = BigInt.asUintN(56, address);
    const last = first + BigInt(length);
    return this.all.filter(
      ({ start, end, kind }) =>
        start < last && first < end && (kind === access || kind === "readWrite"),
    );
  }

  /** Whether one meets the page that holds this address. */
  areNear(address: bigint, access: "read" | "write"): boolean {
    return !this.isEmpty && this.at(address & ~0xfffn, 4096, access).length > 0;
  }

  private replace(all: readonly Watch[]): void {
    this.all = all;
    this.version++;
  }
}
