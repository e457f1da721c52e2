import { printable } from "../../source/format.js";
import type { ElfSymbol } from "../elf/symbols.js";

/** Such as `memcpy+0x10`, for an address at or within a symbol. The symbols are sorted by address. */
export function nameOfTarget(target: bigint, symbols: readonly ElfSymbol[]): string | undefined {
  let [low, high] = [0, symbols.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (symbols[middle].address <= target) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return undefined;
  // The best of the symbols at one address is the first.
  while (low > 1 && symbols[low - 2].address === symbols[low - 1].address) low--;
  const { name, address, size } = symbols[low - 1];
  const offset = target - address;
  if (size > 0 && offset >= size) return undefined;
  return offset === 0n ? printable(name) : `${printable(name)}+0x${offset.toString(16)}`;
}
