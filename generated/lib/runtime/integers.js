// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Unbounded integers as the pseudocode has them: division rounds towards minus infinity.

const POWERS = Float64Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

/** For scaling safe integers, where no exponent past 64 can make a difference. */
export function powerOfTwo(exponent) {
  return POWERS[Math.min(exponent, 64)];
}

export function divide(a, b) {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export function modulo(a, b) {
  return a - b * divide(a, b);
}

export function divideNumber(a, b) {
  if (b === 0) throw new RangeError("Division by zero");
  return Math.floor(a / b);
}

export function moduloNumber(a, b) {
  return ((a % b) + b) % b;
}

export function power(base, exponent) {
  return base ** exponent;
}

export function min(a, b) {
  return a < b ? a : b;
}

export function max(a, b) {
  return a > b ? a : b;
}

// The rest take values that are not negative.

export function highestSetBit(value) {
  const digits = value.toString(16);
  return digits.length * 4 + 27 - Math.clz32(parseInt(digits[0], 16));
}

export function lowestSetBit(value, ifZero) {
  return value === 0n ? ifZero : highestSetBit(value & -value);
}

export function bitCount(value) {
  return value.toString(2).replaceAll("0", "").length;
}

export function replicate(part, partWidth, width) {
  let result = 0n;
  for (let low = 0; low < width; low += partWidth) result |= part << BigInt(low);
  return result;
}

export function squareRoot(value) {
  if (value < 2n) return value;
  let root = 1n << BigInt((highestSetBit(value) >> 1) + 1);
  for (;;) {
    const next = (root + value / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
