import type { BitPattern } from "./spec.js";

export function intersects(a: BitPattern, b: BitPattern): boolean {
  return ((a.value ^ b.value) & a.mask & b.mask) === 0;
}

/** The words in both patterns, which must intersect. */
export function intersection(a: BitPattern, b: BitPattern): BitPattern {
  return { mask: (a.mask | b.mask) >>> 0, value: (a.value | b.value) >>> 0 };
}

/** Whether every word of `inner` is in `outer`. */
export function contains(outer: BitPattern, inner: BitPattern): boolean {
  return (outer.mask & ~inner.mask) === 0 && intersects(outer, inner);
}

/** The words of `pattern` that are in none of `holes`, as disjoint patterns, found on demand. */
export function* subtract(
  pattern: BitPattern,
  holes: readonly BitPattern[],
): Generator<BitPattern, undefined> {
  const relevant = holes.filter((hole) => intersects(hole, pattern));
  if (relevant.length === 0) {
    yield pattern;
  } else if (!relevant.some((hole) => contains(hole, pattern))) {
    const bit = 1 << highestBit(relevant[0].mask & ~pattern.mask);
    yield* subtract(intersection(pattern, { mask: bit, value: 0 }), relevant);
    yield* subtract(intersection(pattern, { mask: bit, value: bit }), relevant);
  }
}

/** A word of `pattern` that is in none of `holes`. */
export function firstWord(pattern: BitPattern, holes: readonly BitPattern[]): number | undefined {
  return subtract(pattern, holes).next().value?.value;
}

export function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** Its number, or -1 where no bit is set. */
export function highestBit(bits: number): number {
  return 31 - Math.clz32(bits);
}

export function wordDigits(word: number): string {
  return (word >>> 0).toString(16).padStart(8, "0");
}

export function hex(bits: number): string {
  return `0x${wordDigits(bits)}`;
}

/** One of `0`, `1` and `x` for each bit, highest first. */
export function patternDigits({ mask, value }: BitPattern): string {
  let digits = "";
  for (let bit = 31; bit >= 0; bit--) digits += (mask >>> bit) & 1 ? (value >>> bit) & 1 : "x";
  return digits;
}

/** The pattern that digits of `0`, `1` and `x` stand for, highest first. */
export function patternOf(digits: string): BitPattern {
  return {
    mask: parseInt(digits.replaceAll("0", "1").replaceAll("x", "0"), 2),
    value: parseInt(digits.replaceAll("x", "0"), 2),
  };
}

/** Whether binary digits fit a pattern of `0`, `1` and `x`. */
export function matchesDigits(value: string, digits: string): boolean {
  return [...digits].every((digit, index) => digit === "x" || digit === value[index]);
}
