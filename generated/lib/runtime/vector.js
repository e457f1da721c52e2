// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Long bit strings. A vector does not know its width: each operation is told it, and the bits
// above are unspecified.
import { high32, join64, low32, lowMask } from "./bits.js";
const LONGEST_REGISTER = 2048;
/** The spare word lets a read that straddles two words always load both. */
export function bytesFor(capacity) {
    return (Math.ceil(capacity / 64) + 1) * 8;
}
export class Vector {
    constructor(capacity, buffer = new ArrayBuffer(bytesFor(capacity)), offset = 0) {
        const size = bytesFor(capacity);
        this.capacity = capacity;
        this.u8 = new Uint8Array(buffer, offset, size);
        this.u16 = new Uint16Array(buffer, offset, size / 2);
        this.u32 = new Uint32Array(buffer, offset, size / 4);
        this.u64 = new BigUint64Array(buffer, offset, size / 8);
    }
    bit(index) {
        return (this.u8[index >>> 3] >>> (index & 7)) & 1;
    }
    setBit(index, value) {
        const { u8 } = this;
        u8[index >>> 3] = (u8[index >>> 3] & ~(1 << (index & 7))) | (value << (index & 7));
    }
    /** Up to 32 bits. */
    field(low, width) {
        const index = low >>> 5;
        const shift = low & 31;
        const above = shift === 0 ? 0 : this.u32[index + 1] << (32 - shift);
        return (((this.u32[index] >>> shift) | above) & lowMask(width)) >>> 0;
    }
    /** Up to 64 bits. */
    long(low, width) {
        const high = width > 32 ? this.field(low + 32, width - 32) : 0;
        return join64(high, this.field(low, width));
    }
    big(low, width) {
        let value = 0n;
        for (let offset = (width - 1) & ~63; offset >= 0; offset -= 64) {
            value = (value << 64n) | this.long(low + offset, width - offset);
        }
        return value;
    }
    /** Like the other setters, it extends a value that is narrower than `width` with zeros. */
    setField(low, width, value) {
        const index = low >>> 5;
        const shift = low & 31;
        const mask = lowMask(width);
        const words = this.u32;
        words[index] = (words[index] & ~(mask << shift)) | ((value & mask) << shift);
        if (shift !== 0 && shift + width > 32) {
            const done = 32 - shift;
            words[index + 1] = (words[index + 1] & ~(mask >>> done)) | ((value & mask) >>> done);
        }
        if (width > 32)
            this.clear(low + 32, width - 32);
    }
    setLong(low, width, value) {
        const high = high32(value);
        this.setField(low, Math.min(width, 32), low32(value));
        if (width > 32)
            this.setField(low + 32, width - 32, high);
    }
    setBig(low, width, value) {
        for (let offset = 0; offset < width; offset += 64, value >>= 64n) {
            this.setLong(low + offset, Math.min(width - offset, 64), value);
        }
    }
    clear(low, width) {
        if (((low | width) & 31) !== 0)
            return this.copyBits(low, width, undefined, 0);
        const words = this.u32;
        for (let index = low >>> 5, end = (low + width) >>> 5; index < end; index++)
            words[index] = 0;
    }
    copy(low, width, source, sourceLow) {
        if (((low | width | sourceLow) & 31) !== 0)
            return this.copyBits(low, width, source, sourceLow);
        const to = this.u32;
        const from = source.u32;
        const start = low >>> 5;
        const sourceStart = sourceLow >>> 5;
        for (let index = 0, count = width >>> 5; index < count; index++) {
            to[start + index] = from[sourceStart + index];
        }
    }
    copyBits(low, width, source, sourceLow) {
        for (let offset = 0; offset < width; offset += 32) {
            const count = Math.min(width - offset, 32);
            this.setField(low + offset, count, source ? source.field(sourceLow + offset, count) : 0);
        }
    }
}
// Temporaries come from a pool and last until the next instruction starts, so steady execution
// allocates nothing. Those below `base` belong to an instruction whose hook is running another CPU.
const pool = { vectors: [], base: 0, used: 0 };
function growPool(width) {
    return (pool.vectors[pool.used - 1] = new Vector(Math.max(width, LONGEST_REGISTER)));
}
/** A temporary with unspecified contents. */
export function allocateVector(width) {
    const index = pool.used++;
    if (index >= pool.vectors.length)
        return growPool(width);
    const vector = pool.vectors[index];
    return vector.capacity >= width ? vector : growPool(width);
}
/** Takes back the temporaries of earlier instructions. */
export function releaseVectors() {
    pool.used = pool.base;
}
export function enterVectorScope() {
    const mark = pool.base;
    pool.base = pool.used;
    return mark;
}
export function leaveVectorScope(mark) {
    pool.used = pool.base;
    pool.base = mark;
}
const wordsIn = (width) => (width + 31) >>> 5;
// Each of these puts its answer in `result`, which is a new temporary unless one is given.
export function zeroVector(width, result = allocateVector(width)) {
    const words = result.u32;
    for (let index = 0, count = wordsIn(width); index < count; index++)
        words[index] = 0;
    return result;
}
export function longVector(value, width, result = allocateVector(width)) {
    zeroVector(width, result);
    result.u64[0] = value;
    return result;
}
export function pairVector(low, high, width, result = allocateVector(width)) {
    if (width > 128)
        zeroVector(width, result);
    result.u64[0] = low;
    result.u64[1] = high;
    return result;
}
export function bigVector(value, width, result = allocateVector(width)) {
    result.setBig(0, width, value);
    return result;
}
/** A vector that is not a temporary. */
export function lastingVector(value, width) {
    const result = new Vector(width);
    result.setBig(0, width, value);
    return result;
}
export function subvector(source, low, width, result = allocateVector(width)) {
    result.copy(0, (width + 31) & ~31, source, low);
    return result;
}
export function concatVectors(high, highWidth, low, lowWidth, result = allocateVector(highWidth + lowWidth)) {
    result.copy(0, lowWidth, low, 0);
    result.copy(lowWidth, highWidth, high, 0);
    return result;
}
export function replicateVector(part, partWidth, width, result = allocateVector(width)) {
    for (let low = 0; low < width; low += partWidth)
        result.copy(low, partWidth, part, 0);
    return result;
}
export function andVectors(a, b, width, result = allocateVector(width)) {
    for (let index = wordsIn(width); index-- > 0;)
        result.u32[index] = a.u32[index] & b.u32[index];
    return result;
}
export function orVectors(a, b, width, result = allocateVector(width)) {
    for (let index = wordsIn(width); index-- > 0;)
        result.u32[index] = a.u32[index] | b.u32[index];
    return result;
}
export function xorVectors(a, b, width, result = allocateVector(width)) {
    for (let index = wordsIn(width); index-- > 0;)
        result.u32[index] = a.u32[index] ^ b.u32[index];
    return result;
}
export function notVector(a, width, result = allocateVector(width)) {
    for (let index = wordsIn(width); index-- > 0;)
        result.u32[index] = ~a.u32[index];
    return result;
}
export function vectorsEqual(a, b, width) {
    for (let low = 0; low < width; low += 32) {
        if (((a.u32[low >>> 5] ^ b.u32[low >>> 5]) & lowMask(width - low)) !== 0)
            return false;
    }
    return true;
}
