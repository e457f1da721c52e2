// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Bit operations on numbers and 64-bit bigints.
// V8 keeps a bigint in a machine register on its way to or from a BigUint64Array, while
// `Number(bigint)` and shifts by a variable allocate. So these go through scratch memory.

const scratch = new BigUint64Array(new ArrayBuffer(8));
const halves = new Uint32Array(scratch.buffer);
/** The last entry is 2^64, which wraps to zero. */
const POWERS_64 = BigUint64Array.from({ length: 65 }, (_, exponent) => 1n << BigInt(exponent));

// The pseudocode's own operations, under its names.

/** Bits are kept as the unsigned number that they stand for. */
export function UInt(bits: number): number;
export function UInt(bits: bigint): bigint;
export function UInt(bits: number | bigint): number | bigint {
  return bits;
}

/** The low `width` bits as a signed number. For a `number`, `width` is from 1 to 32. */
export function SInt(bits: number, width: number): number;
export function SInt(bits: bigint, width: number): bigint;
export function SInt(bits: number | bigint, width: number): number | bigint {
  return typeof bits === "bigint" ? BigInt.asIntN(width, bits) : (bits << -width) >> -width;
}

/** `word[high:low]`, for a field of fewer than 32 bits. */
export function bitsOf(word: number, high: number, low: number): number {
  return (word << (31 - high)) >>> (31 - high + low);
}

/** `value[width-1:0]` */
export function lowBits(value: bigint, width: number): bigint {
  return BigInt.asUintN(width, value);
}

/** `value[63:0]` */
export function bits64(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function low32(value: bigint): number {
  scratch[0] = value;
  return halves[0];
}

export function high32(value: bigint): number {
  scratch[0] = value;
  return halves[1];
}

/** Not through `scratch`: a processor stalls on a load of what two stores have just written. */
export function join64(high: number, low: number): bigint {
  return BigInt.asUintN(64, (BigInt(high | 0) << 32n) | BigInt(low >>> 0));
}

/** The low 64 bits of a safe integer. */
export function toLong(value: number): bigint {
  return join64(Math.floor(value / 0x100000000), value);
}

/** A signed 64-bit value that is known to be a safe integer. */
export function fromLong(value: bigint): number {
  scratch[0] = value;
  return (halves[1] | 0) * 0x100000000 + halves[0];
}

/** `width` set bits, at most 32 of them, as a signed number. */
export function lowMask(width: number): number {
  return width >= 32 ? -1 : (1 << width) - 1;
}

// Unlike the operators, these shifts take any amount that is not negative.

export function shiftLeft32(value: number, amount: number): number {
  return amount < 32 ? value << amount : 0;
}

export function shiftRight32(value: number, amount: number): number {
  return amount < 32 ? value >>> amount : 0;
}

export function shiftLeft64(value: bigint, amount: number): bigint {
  return BigInt.asUintN(64, value * POWERS_64[Math.min(amount, 64)]);
}

function shiftScratchRight(amount: number, fill: number): bigint {
  const low = amount < 32 ? halves[0] : amount < 64 ? halves[1] : fill;
  const high = amount < 32 ? halves[1] : fill;
  return join64(
    (high >>> amount) | ((fill << 1) << ~amount),
    (low >>> amount) | ((high << 1) << ~amount),
  );
}

export function shiftRight64(value: bigint, amount: number): bigint {
  scratch[0] = value;
  return shiftScratchRight(amount, 0);
}

export function shiftRightSigned64(value: bigint, amount: number): bigint {
  scratch[0] = value;
  return BigInt.asIntN(64, shiftScratchRight(amount, halves[1] >> 31));
}

const upper = (value: bigint): bigint => BigInt.asUintN(64, BigInt.asUintN(64, value) >> 32n);
const lower = (value: bigint): bigint => BigInt.asUintN(32, value);

/** Bits 127 to 64 of the product of two unsigned values. */
export function multiplyHigh64(a: bigint, b: bigint): bigint {
  const first = BigInt.asUintN(
    64,
    upper(BigInt.asUintN(64, lower(a) * lower(b))) + upper(a) * lower(b),
  );
  const second = BigInt.asUintN(64, lower(first) + lower(a) * upper(b));
  return BigInt.asUintN(64, upper(first) + BigInt.asUintN(64, upper(second) + upper(a) * upper(b)));
}

/** The same for signed values, each of which reads 2^64 too high as an unsigned one if negative. */
export function multiplyHighSigned64(a: bigint, b: bigint): bigint {
  const signOfA = BigInt.asIntN(64, BigInt.asIntN(64, a) >> 63n);
  const signOfB = BigInt.asIntN(64, BigInt.asIntN(64, b) >> 63n);
  const excess = BigInt.asUintN(64, (signOfA & b) + (signOfB & a));
  return BigInt.asIntN(64, multiplyHigh64(a, b) - excess);
}

export function isZero64(value: bigint): boolean {
  scratch[0] = value;
  return (halves[0] | halves[1]) === 0;
}

export function equal64(a: bigint, b: bigint): boolean {
  scratch[0] = BigInt.asUintN(64, a ^ b);
  return (halves[0] | halves[1]) === 0;
}

/** Maps unsigned order to signed order, in which V8 compares without allocating. */
export function unsignedOrder(value: bigint): bigint {
  return BigInt.asIntN(64, value ^ 0x8000000000000000n);
}

export function bitCount32(value: number): number {
  const pairs = (value - ((value >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitCount64(value: bigint): number {
  return bitCount32(low32(value)) + bitCount32(high32(value));
}

export function highestSetBit32(value: number): number {
  return 31 - Math.clz32(value);
}

export function highestSetBit64(value: bigint): number {
  const high = high32(value);
  const low = low32(value);
  return high !== 0 ? 32 + highestSetBit32(high) : highestSetBit32(low);
}

export function lowestSetBit32(value: number, ifZero: number): number {
  return value === 0 ? ifZero : highestSetBit32(value & -value);
}

export function lowestSetBit64(value: bigint, ifZero: number): number {
  const high = high32(value);
  return lowestSetBit32(low32(value), 32 + lowestSetBit32(high, ifZero - 32));
}
