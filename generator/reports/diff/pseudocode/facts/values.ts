// What is known of a number, a bit string, a boolean (0 or 1) or a label (its code).

export interface Value {
  readonly min: number;
  readonly max: number;
  /** It is a multiple of this. */
  readonly step: number;
  /** Only a bit string has one, and only where it is known. Its range is unsigned. */
  readonly width?: number;
  /** Whether it is surely an integer. Bit strings wrap, so their sums are not followed. */
  readonly isInteger?: boolean;
  /** Where it lies in the word, if it is a field or part of one. */
  readonly low?: number;
  /** The bits of the word that have a say and are not yet fixed. */
  readonly open: number;
  /** Something other than the word has a say. */
  readonly isOpaque: boolean;
}

type Draft = { -readonly [Key in keyof Value]: Value[Key] };

export type Source = Pick<Value, "open" | "isOpaque">;

/** Beyond this, products could lose digits. */
const largest = 2 ** 26;

export function sourceOf(...parts: readonly Source[]): Source {
  let [open, isOpaque] = [0, false];
  for (const part of parts) {
    open |= part.open;
    isOpaque ||= part.isOpaque;
  }
  return { open, isOpaque };
}

export const settled: Source = { open: 0, isOpaque: false };
export const opaque: Source = { open: 0, isOpaque: true };

export function between(min: number, max: number, source: Source, step = 1): Draft {
  const isOne = min === max && Math.abs(min) <= largest;
  // Every value has all the members, in one order, which keeps the runs fast.
  return {
    min: Math.abs(min) <= largest ? min : min > 0 ? largest : -Infinity,
    max: Math.abs(max) <= largest ? max : max < 0 ? -largest : Infinity,
    step: isOne ? Math.abs(min) : step <= largest ? step : 1,
    width: undefined,
    isInteger: false,
    low: undefined,
    open: isOne ? 0 : source.open,
    isOpaque: !isOne && (source.isOpaque || source.open === 0),
  };
}

export const anything = (source: Source): Value => between(-Infinity, Infinity, source);
export const exactly = (value: number): Value => between(value, value, settled);
export const isExact = ({ min, max }: Value): boolean => min === max;

export function integer(min: number, max: number, source: Source, step = 1): Value {
  const value = between(min, max, source, step);
  value.isInteger = true;
  return value;
}

export function bits(width: number, source: Source, min = 0, max = 2 ** width - 1): Draft {
  const value = between(min, max, source);
  value.width = width;
  return value;
}

export function truth(isSure: boolean, isPossible: boolean, source: Source): Value {
  return between(Number(isSure), Number(isPossible), source);
}

export const isTrue = (value: Value): boolean => value.min === 1 && value.max === 1;
export const isFalse = (value: Value): boolean => value.min === 0 && value.max === 0;

export const not = (a: Value): Value => truth(isFalse(a), !isTrue(a), a);
export const both = (a: Value, b: Value): Value =>
  truth(isTrue(a) && isTrue(b), !isFalse(a) && !isFalse(b), sourceOf(a, b));
export const either = (a: Value, b: Value): Value => not(both(not(a), not(b)));

export function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** One or the other, as `choice` decides. */
export function joined(a: Value, b: Value, choice: Source): Value {
  if (a === b) return a;
  const [min, max] = [Math.min(a.min, b.min), Math.max(a.max, b.max)];
  const value = between(min, max, sourceOf(a, b, choice), greatestDivisor(a.step, b.step));
  value.width = a.width === b.width ? a.width : undefined;
  value.isInteger = a.isInteger && b.isInteger;
  return value;
}

/** Bits of a word, of which those under `mask` are known. */
export function partOfWord(mask: number, word: number, low: number, width: number): Value {
  const all = 2 ** width - 1;
  const open = (all << low) & ~mask;
  const least = (((word & mask) >>> low) & all) >>> 0;
  const value = bits(width, { open, isOpaque: false }, least, least + (open >>> low));
  value.low = low;
  return value;
}
