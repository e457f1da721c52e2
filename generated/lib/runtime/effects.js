// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export function lookUpEffects(
  { names, choices, lists, byEncoding },
  index,
  word,
) {
  if (index < 0 || byEncoding[index] < 0) return undefined;
  const codes = lists[byEncoding[index]].map((entry) => {
    while (entry >= 0) {
      const width = (entry >> 5) & 15;
      entry = choices[(entry >> 9) + ((word >>> (entry & 31)) & ((1 << width) - 1))];
    }
    return ~entry;
  });

  const reads = new Set();
  const writes = new Set();
  for (const code of codes.sort((a, b) => a - b)) {
    if (code > 0) (code % 2 === 1 ? reads : writes).add(names[(code - 1) >> 1]);
  }
  if (reads.has("unsupported")) return undefined;
  const memory = { read: reads.delete("memory"), write: writes.delete("memory") };
  const branches = writes.delete("pc");
  return { reads: [...reads], writes: [...writes], memory, branches };
}
