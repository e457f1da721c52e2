// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Between bit patterns and JavaScript numbers, for the values on which every FPCR mode agrees.

/** Stands for "no answer: ask the pseudocode". Read as a float it is a NaN, so it propagates. */
export const DECLINED32 = 0x7fffffff;
export const DECLINED64 = 0x7fffffffffffffffn;

const words = new Uint32Array(1);
const singles = new Float32Array(words.buffer);
const longs = new BigUint64Array(1);
const doubles = new Float64Array(longs.buffer);

const LEAST_NORMAL32 = 2 ** -126;
const LEAST_NORMAL64 = 2 ** -1022;

/** A denormal reads as NaN, because what it means depends on FPCR. */
export function single(bits: number): number {
  words[0] = bits;
  const value = singles[0];
  return Math.abs(value) >= LEAST_NORMAL32 || value === 0 ? value : NaN;
}

export function double(bits: bigint): number {
  longs[0] = bits;
  const value = doubles[0];
  return Math.abs(value) >= LEAST_NORMAL64 || value === 0 ? value : NaN;
}

/**
 * Declines a result that may have overflowed, underflowed or been invalid. The least normal number
 * is one of those, since a tiny value can round up to it.
 */
export function singleBits(value: number, zeroIsExact: boolean): number {
  const size = Math.abs(value);
  singles[0] = value;
  return (size > LEAST_NORMAL32 ? size < Infinity : size === 0 && zeroIsExact)
    ? words[0]
    : DECLINED32;
}

export function doubleBits(value: number, zeroIsExact: boolean): bigint {
  const size = Math.abs(value);
  doubles[0] = value;
  if (!(size > LEAST_NORMAL64 ? size < Infinity : size === 0 && zeroIsExact)) longs[0] = DECLINED64;
  return longs[0];
}
