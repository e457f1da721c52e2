import type { BitPattern, Diagram } from "../model/spec.js";

/** The two halves of a set of words, by one more bit, without those that the diagram rules out. */
export function splitOn(words: BitPattern, bit: number, diagram: Diagram): BitPattern[] {
  const mask = (words.mask | (1 << bit)) >>> 0;
  const halves = [words.value, (words.value | (1 << bit)) >>> 0].map((value) => ({ mask, value }));
  const isExcluded = ({ value }: BitPattern): boolean =>
    diagram.excluded.some(
      (excluded) =>
        (excluded.mask & ~mask) === 0 && (value & excluded.mask) >>> 0 === excluded.value,
    );
  return halves.filter((half) => !isExcluded(half));
}
