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

export type Source = Pick<Value, "open" | "isOpaque">;

/** Beyond this, products could lose digits. */
const largest = 2 ** 26;

export function sourceOf(...parts: readonly Source[]): Source {
  return {
    open: parts.reduce((bits, { open }) => bits | open, 0),
    isOpaque: parts.some(({ isOpaque }) => isOpaque),
  };
}

export const settled: Source = { open: 0, isOpaque: false };
export const opaque: Source = { open: 0, isOpaque: true };

export function between(min: number, max: number, { open, isOpaque }: Source, step = 1): Value {
  if (min === max && Math.abs(min) <= largest)
    return { min, max, step: Math.abs(min), open: 0, isOpaque: false };
  return {
    min: Math.abs(min) <= largest ? min : min > 0 ? largest : -Infinity,
    max: Math.abs(max) <= largest ? max : max < 0 ? -largest : Infinity,
    step: step <= largest ? step : 1,
    open,
    isOpaque: isOpaque || open === 0,
  };
}

export const anything = (source: Source): Value => between(-Infinity, Infinity, source);
export const exactly = (value: number): Value => between(value, value, settled);
export const isExact = ({ min, max }: Value): boolean => min === max;

export function integer(min: number, max: number, source: Source, step = 1): Value {
  return { ...between(min, max, source, step), isInteger: true };
}

export function bits(width: number, source: Source, min = 0, max = 2 ** width - 1): Value {
  return { ...between(min, max, source), width };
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
  return {
    ...between(min, max, sourceOf(a, b, choice), greatestDivisor(a.step, b.step)),
    width: a.width === b.width ? a.width : undefined,
    isInteger: a.isInteger && b.isInteger,
  };
}

/** Bits of a word, of which those under `mask` are known. */
export function partOfWord(mask: number, word: number, low: number, width: number): Value {
  const all = 2 ** width - 1;
  const open = (all << low) & ~mask;
  const least = (((word & mask) >>> low) & all) >>> 0;
  return { ...bits(width, { open, isOpaque: false }, least, least + (open >>> low)), low };
}
