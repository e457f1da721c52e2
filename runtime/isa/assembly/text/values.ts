/** A signed 64-bit integer: a number wherever that is exact, so that `===` compares any two. */
export type Value = number | bigint;

const largestExact = /* @__PURE__ */ BigInt(Number.MAX_SAFE_INTEGER);

/** The low 64 bits of an integer. */
export function valueOf(integer: number | bigint): Value {
  if (typeof integer === "number" && Number.isSafeInteger(integer)) return integer + 0;
  const signed = BigInt.asIntN(64, BigInt(integer));
  return signed >= -largestExact && signed <= largestExact ? Number(signed) : signed;
}

/** Addresses wrap around. */
export function sum(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") {
    const result = left + right;
    if (Number.isSafeInteger(result)) return result;
  }
  return valueOf(BigInt(left) + BigInt(right));
}

/** The bits under a mask of fewer than 31 low bits. */
export function lowBits(value: Value, mask: number): number {
  return typeof value === "number" ? value & mask : Number(value & BigInt(mask));
}

/** Whether so many bits hold it, as a signed or an unsigned number. */
export function fitsIn(value: Value, width: number): boolean {
  if (width >= 64) return true;
  const half = width <= 32 ? (1 << (width - 1)) >>> 0 : 2 ** (width - 1);
  return value >= -half && value < 2 * half;
}

export function unsigned(value: Value): bigint {
  return BigInt.asUintN(64, BigInt(value));
}
