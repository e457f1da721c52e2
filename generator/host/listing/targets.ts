import { printable } from "../../source/format.js";
import type { ElfSymbol } from "../elf/symbols.js";

/** A range of addresses that all have one symbol's name, or none. */
interface Span {
  readonly start: bigint;
  readonly end: bigint;
  readonly name?: string;
}

const top = 2n ** 64n;

/** The symbols are sorted by address. */
function spanAround(target: bigint, symbols: readonly ElfSymbol[]): Span {
  let low = 0;
  let high = symbols.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (symbols[middle].address <= target) low = middle + 1;
    else high = middle;
  }
  const next = symbols[low]?.address ?? top;
  if (low === 0) return { start: 0n, end: next };
  // The best of the symbols at one address is the first.
  while (low > 1 && symbols[low - 2].address === symbols[low - 1].address) low--;
  const { name, address, size } = symbols[low - 1];
  const last = size > 0 ? address + BigInt(size) : next;
  if (target >= last) return { start: last, end: next };
  return { start: address, end: last < next ? last : next, name: printable(name) };
}

/** Gives names such as `memcpy+0x10`, for an address at or within a symbol. */
export function targetNamer(symbols: readonly ElfSymbol[]): (target: bigint) => string | undefined {
  // Most branches stay in their function, but calls come between them.
  let latest: Span = { start: 0n, end: 0n };
  let earlier = latest;
  return (target) => {
    if (target < latest.start || target >= latest.end) {
      const isEarlier = target >= earlier.start && target < earlier.end;
      const found = isEarlier ? earlier : spanAround(target, symbols);
      earlier = latest;
      latest = found;
    }
    const { name, start } = latest;
    return name === undefined || target === start
      ? name
      : `${name}+0x${(target - start).toString(16)}`;
  };
}
