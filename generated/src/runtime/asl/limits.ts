// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// What keeps pseudocode that goes wrong from taking its host with it.

export const MAX_INTEGER_BITS = 2 ** 22;

/** An operation that the language does not define, met where no check stood before it. */
export class PseudocodeError extends RangeError {}

const ENGINE_LIMITS =
  /call stack size|too much recursion|BigInt (size|too big|is too large)|string length/i;

/** Why an instruction cannot go on, where what it threw is the pseudocode's fault. */
export function pseudocodeFailure(thrown: unknown): string | undefined {
  if (thrown instanceof PseudocodeError) return thrown.message;
  return thrown instanceof Error && ENGINE_LIMITS.test(thrown.message)
    ? `the pseudocode exceeds a limit of JavaScript: ${thrown.message}`
    : undefined;
}

let bounds: readonly [bigint, bigint] | undefined;

export function isModest(value: bigint): boolean {
  bounds ??= [-1n << BigInt(MAX_INTEGER_BITS), 1n << BigInt(MAX_INTEGER_BITS)];
  return value > bounds[0] && value < bounds[1];
}

export function powerFits(base: bigint, exponent: bigint): boolean {
  const size = base < 0n ? -base : base;
  return size <= 1n || (size.toString(2).length - 1) * Number(exponent) <= MAX_INTEGER_BITS;
}

/**
 * Watches a loop. `watch` starts as 0, and then holds when the loop began and, in its low byte, a
 * count of rounds. Gives the next value, or -1 once time is up. It seldom reads the clock.
 */
export function countRound(watch: number, milliseconds: number): number {
  const count = watch & 255;
  if ((count & (count + 1)) !== 0) return watch + 1;
  const now = Date.now();
  const start = (watch - count) / 256 || now;
  return now - start > milliseconds ? -1 : start * 256 + ((count + 1) & 255);
}
