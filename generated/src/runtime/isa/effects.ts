// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** What an instruction can touch, at any exception level and in any configuration. */
export interface Effects {
  /** Registers, such as `x1`, `sp`, `v3`, `z3`, `p0`, `za` and `nzcv`; never `pc` or the zero register. */
  readonly reads: string[];
  readonly writes: string[];
  readonly memory: { readonly read: boolean; readonly write: boolean };
  /** Whether it may go on anywhere but at the next instruction. Exceptions do not count. */
  readonly branches: boolean;
  /** A call writes and a return reads the guarded control stack where that is on. It is not in `memory`. */
  readonly controlStack?: "read" | "write" | "readWrite";
}

export interface EffectsTables {
  /** Registers, in the order in which they are listed, and `memory`, `control stack`, `pc` and `unsupported`. */
  readonly names: readonly string[];
  /**
   * Decision trees, each of which gives one access for a word. An entry of 0 or more is
   * `first << 9 | width << 5 | low`: take `width` bits of the word from bit `low`, and go on at
   * `first` plus their value. Any other is `~code`: 0 for no access, `2 * n + 1` for a read of
   * `names[n]`, and `2 * n + 2` for a write.
   */
  readonly choices: readonly number[];
  /** The roots of the trees for all the accesses of an encoding. */
  readonly lists: readonly (readonly number[])[];
  /** By encoding index: its position in `lists`, or -1 where nothing could be derived. */
  readonly byEncoding: readonly number[];
}

/** The code that a tree gives for a word. */
export function walkTree(choices: readonly number[], entry: number, word: number): number {
  while (entry >= 0) {
    const width = (entry >> 5) & 15;
    entry = choices[(entry >> 9) + ((word >>> (entry & 31)) & ((1 << width) - 1))];
  }
  return ~entry;
}

export function lookUpEffects(
  { names, choices, lists, byEncoding }: EffectsTables,
  index: number,
  word: number,
): Effects | undefined {
  if (index < 0 || byEncoding[index] < 0) return undefined;
  const codes = lists[byEncoding[index]].map((entry) => walkTree(choices, entry, word));

  const reads = new Set<string>();
  const writes = new Set<string>();
  for (const code of codes.sort((a, b) => a - b)) {
    if (code > 0) (code % 2 === 1 ? reads : writes).add(names[(code - 1) >> 1]);
  }
  if (reads.has("unsupported")) return undefined;
  const memory = { read: reads.delete("memory"), write: writes.delete("memory") };
  const branches = writes.delete("pc");
  const [pops, pushes] = [reads.delete("control stack"), writes.delete("control stack")];
  const effects = { reads: [...reads], writes: [...writes], memory, branches };
  if (!pops && !pushes) return effects;
  return { ...effects, controlStack: pops && pushes ? "readWrite" : pops ? "read" : "write" };
}
