// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Long bit strings. A vector does not know its width: each operation is told it, and the bits
// above are unspecified.
import { high32, join64, low32, lowMask } from "./bits.js";

const LONGEST_REGISTER = 2048;

/** The spare word lets a read that straddles two words always load both. */
export function bytesFor(capacity: number): number {
  return (Math.ceil(capacity / 64) + 1) * 8;
}

export class Vector {
  // Without `declare` each would first be undefined, and V8 would no longer take it for a constant.
  declare readonly capacity: number;
  declare readonly u8: Uint8Array;
  declare readonly u16: Uint16Array;
  declare readonly u32: Uint32Array;
  declare readonly u64: BigUint64Array;

  constructor(
    capacity: number,
    buffer: ArrayBuffer = new ArrayBuffer(bytesFor(capacity)),
    offset: number = 0,
  ) {
    const size = bytesFor(capacity);
    this.capacity = capacity;
    this.u8 = new Uint8Array(buffer, offset, size);
    this.u16 = new Uint16Array(buffer, offset, size / 2);
    this.u32 = new Uint32Array(buffer, offset, size / 4);
    this.u64 = new BigUint64Array(buffer, offset, size / 8);
  }

  bit(index: number): number {
    return (this.u8[index >>> 3] >>> (index & 7)) & 1;
  }

  setBit(index: number, value: number): void {
    const { u8 } = this;
    u8[index >>> 3] = (u8[index >>> 3] & ~(1 << (index & 7))) | (value << (index & 7));
  }

  /** Up to 32 bits. */
  field(low: number, width: number): number {
    const index = low >>> 5;
    const shift = low & 31;
    const above = shift === 0 ? 0 : this.u32[index + 1] << (32 - shift);
    return (((this.u32[index] >>> shift) | above) & lowMask(width)) >>> 0;
  }

  /** Up to 64 bits. */
  long(low: number, width: number): bigint {
    const high = width > 32 ? this.field(low + 32, width - 32) : 0;
    return join64(high, this.field(low, width));
  }

  big(low: number, width: number): bigint {
    let value = 0n;
    for (let offset = (width - 1) & ~63; offset >= 0; offset -= 64) {
      value = (value << 64n) | this.long(low + offset, width - offset);
    }
    return value;
  }

  /** Like the other setters, it extends a value that is narrower than `width` with zeros. */
  setField(low: number, width: number, value: number): void {
    const index = low >>> 5;
    const shift = low & 31;
    const mask = lowMask(width);
    const words = this.u32;
    words[index] = (words[index] & ~(mask << shift)) | ((value & mask) << shift);
    if (shift !== 0 && shift + width > 32) {
      const done = 32 - shift;
      words[index + 1] = (words[index + 1] & ~(mask >>> done)) | ((value & mask) >>> done);
    }
    if (width > 32) this.clear(low + 32, width - 32);
  }

  setLong(low: number, width: number, value: bigint): void {
    const high = high32(value);
    this.setField(low, Math.min(width, 32), low32(value));
    if (width > 32) this.setField(low + 32, width - 32, high);
  }

  setBig(low: number, width: number, value: bigint): void {
    for (let offset = 0; offset < width; offset += 64, value >>= 64n) {
      this.setLong(low + offset, Math.min(width - offset, 64), value);
    }
  }

  clear(low: number, width: number): void {
    if (((low | width) & 31) !== 0) return this.copyBits(low, width, undefined, 0);
    const words = this.u32;
    for (let index = low >>> 5, end = (low + width) >>> 5; index < end; index++) words[index] = 0;
  }

  copy(low: number, width: number, source: Vector, sourceLow: number): void {
    // Copying upwards within one vector would read what it has just written.
    if (source === this && low > sourceLow && low < sourceLow + width)
      return this.setBig(low, width, this.big(sourceLow, width));
    if (((low | width | sourceLow) & 31) !== 0) return this.copyBits(low, width, source, sourceLow);
    const to = this.u32;
    const from = source.u32;
    const start = low >>> 5;
    const sourceStart = sourceLow >>> 5;
    for (let index = 0, count = width >>> 5; index < count; index++) {
      to[start + index] = from[sourceStart + index];
    }
  }

  private copyBits(
    low: number,
    width: number,
    source: Vector | undefined,
    sourceLow: number,
  ): void {
    for (let offset = 0; offset < width; offset += 32) {
      const count = Math.min(width - offset, 32);
      this.setField(low + offset, count, source ? source.field(sourceLow + offset, count) : 0);
    }
  }
}

/** `vector[e*:size]` */
export function Elem(vector: Vector, e: number, size: 8 | 16 | 32): number;
export function Elem(vector: Vector, e: number, size: 64): bigint;
export function Elem(vector: Vector, e: number, size: number): number | bigint {
  if (size === 32) return vector.u32[e];
  return size === 64 ? vector.u64[e] : size === 16 ? vector.u16[e] : vector.u8[e];
}

/** `vector[e*:size] = value`, of which only the low `size` bits count. */
export function setElem(vector: Vector, e: number, size: 8 | 16 | 32, value: number): void;
export function setElem(vector: Vector, e: number, size: 64, value: bigint): void;
export function setElem(vector: Vector, e: number, size: number, value: number | bigint): void {
  if (size === 32) vector.u32[e] = value as number;
  else if (size === 64) vector.u64[e] = value as bigint;
  else if (size === 16) vector.u16[e] = value as number;
  else vector.u8[e] = value as number;
}

// Temporaries come from a pool and last until the next instruction starts, so steady execution
// allocates nothing. Those below `base` belong to an instruction whose hook is running another CPU.
const pool = { vectors: [] as Vector[], base: 0, used: 0 };

/** A long loop's further temporaries are left to the garbage collector. */
const LARGEST_POOL = 2 ** 14;

function growPool(width: number): Vector {
  if (pool.used > LARGEST_POOL) {
    pool.used--;
    return new Vector(width);
  }
  return (pool.vectors[pool.used - 1] = new Vector(Math.max(width, LONGEST_REGISTER)));
}

/** A temporary with unspecified contents. */
export function allocateVector(width: number): Vector {
  const index = pool.used++;
  if (index >= pool.vectors.length) return growPool(width);
  const vector = pool.vectors[index];
  return vector.capacity >= width ? vector : growPool(width);
}

/** Takes back the temporaries of earlier instructions. */
export function releaseVectors(): void {
  pool.used = pool.base;
}

export function enterVectorScope(): number {
  const mark = pool.base;
  pool.base = pool.used;
  return mark;
}

export function leaveVectorScope(mark: number): void {
  pool.used = pool.base;
  pool.base = mark;
}

const wordsIn = (width: number): number => (width + 31) >>> 5;

// Each of these puts its answer in `result`, which is a new temporary unless one is given.

export function zeroVector(width: number, result: Vector = allocateVector(width)): Vector {
  const words = result.u32;
  for (let index = 0, count = wordsIn(width); index < count; index++) words[index] = 0;
  return result;
}

export function longVector(
  value: bigint,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  zeroVector(width, result);
  result.u64[0] = value;
  return result;
}

export function pairVector(
  low: bigint,
  high: bigint,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  if (width > 128) zeroVector(width, result);
  result.u64[0] = low;
  result.u64[1] = high;
  return result;
}

export function bigVector(
  value: bigint,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  result.setBig(0, width, value);
  return result;
}

/** A vector that is not a temporary. */
export function lastingVector(value: bigint, width: number): Vector {
  const result = new Vector(width);
  result.setBig(0, width, value);
  return result;
}

export function subvector(
  source: Vector,
  low: number,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  result.copy(0, (width + 31) & ~31, source, low);
  return result;
}

export function concatVectors(
  high: Vector,
  highWidth: number,
  low: Vector,
  lowWidth: number,
  result: Vector = allocateVector(highWidth + lowWidth),
): Vector {
  result.copy(0, lowWidth, low, 0);
  result.copy(lowWidth, highWidth, high, 0);
  return result;
}

export function replicateVector(
  part: Vector,
  partWidth: number,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  const rest = width % partWidth;
  for (let low = 0; low < width - rest; low += partWidth) result.copy(low, partWidth, part, 0);
  if (rest > 0) result.copy(width - rest, rest, zeroVector(rest), 0);
  return result;
}

export function andVectors(
  a: Vector,
  b: Vector,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  for (let index = wordsIn(width); index-- > 0;) result.u32[index] = a.u32[index] & b.u32[index];
  return result;
}

export function orVectors(
  a: Vector,
  b: Vector,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  for (let index = wordsIn(width); index-- > 0;) result.u32[index] = a.u32[index] | b.u32[index];
  return result;
}

export function xorVectors(
  a: Vector,
  b: Vector,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  for (let index = wordsIn(width); index-- > 0;) result.u32[index] = a.u32[index] ^ b.u32[index];
  return result;
}

export function notVector(
  a: Vector,
  width: number,
  result: Vector = allocateVector(width),
): Vector {
  for (let index = wordsIn(width); index-- > 0;) result.u32[index] = ~a.u32[index];
  return result;
}

export function vectorsEqual(a: Vector, b: Vector, width: number): boolean {
  for (let low = 0; low < width; low += 32) {
    if (((a.u32[low >>> 5] ^ b.u32[low >>> 5]) & lowMask(width - low)) !== 0) return false;
  }
  return true;
}
