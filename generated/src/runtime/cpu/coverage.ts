// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** Consecutive instructions that have each completed `count` times. */
export interface CoveredBlock {
  readonly address: bigint;
  /** In bytes. */
  readonly length: number;
  readonly count: number;
}

export class Coverage {
  private readonly counts = new Map<bigint, number>();

  add(address: bigint, runs: number): void {
    this.counts.set(address, (this.counts.get(address) ?? 0) + runs);
  }

  /** In the order of their addresses. Counting starts anew. */
  take(): CoveredBlock[] {
    const blocks: { address: bigint; length: number; count: number }[] = [];
    for (const [address, count] of [...this.counts].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const last = blocks.at(-1);
      if (last?.count === count && last.address + BigInt(last.length) === address) last.length += 4;
      else if (count > 0) blocks.push({ address, length: 4, count });
    }
    this.counts.clear();
    return blocks;
  }
}
