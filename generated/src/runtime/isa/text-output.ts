// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Text as bytes. It is written into one small array that stays in the processor's cache, and that V8
// knows to be constant. Each function takes the position to write at, and gives the next.

/** A writer that has come this far must spill. Up to `slack` bytes may be written without a check. */
export const spillAt: number = 1 << 14;
const slack = 512;
const bytes = /* @__PURE__ */ new Uint8Array(spillAt + slack);
const view = /* @__PURE__ */ new DataView(bytes.buffer);

/** The UTF-8 of a text, as one character for each byte. */
function utf8(text: string): string {
  let all = 0;
  for (let at = 0; at < text.length; at++) all |= text.charCodeAt(at);
  if (all < 0x80) return text;
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    /%(..)/g,
    (_, digits: string) => String.fromCharCode(parseInt(digits, 16)),
  );
}

/** Four hex digits as four bytes, the first highest. */
function digitsOf(half: number): number {
  let spread = (half | (half << 8)) & 0x00ff00ff;
  spread = (spread | (spread << 4)) & 0x0f0f0f0f;
  const letters = ((spread + 0x06060606) >>> 4) & 0x01010101;
  return spread + 0x30303030 + letters * 39;
}

/** What has been spilt, in an array that grows. */
export class Output {
  private all: Uint8Array;
  /** It stays the same for as long as nothing is spilt. */
  length = 0;

  constructor(expected: number) {
    this.all = new Uint8Array(Math.min(expected, 2 ** 28));
  }

  /** Takes the bytes before `at`. That must precede a call of the user's, which might print too. */
  spill(at: number): number {
    if (this.length + at > this.all.length) {
      const earlier = this.result();
      this.all = new Uint8Array(Math.ceil(1.5 * (this.length + at)));
      this.all.set(earlier);
    }
    this.all.set(bytes.subarray(0, at), this.length);
    this.length += at;
    return 0;
  }

  /** Text of any length. */
  text(start: number, given: string): number {
    const text = utf8(given);
    let at = start;
    for (let index = 0; index < text.length; index++) {
      if (at >= spillAt) at = this.spill(at);
      bytes[at++] = text.charCodeAt(index);
    }
    return at;
  }

  result(): Uint8Array {
    return this.all.subarray(0, this.length);
  }
}

function putDigits(at: number, value: number, count: number): number {
  const leading = value << (32 - 4 * count);
  view.setInt32(at, digitsOf(leading >>> 16));
  view.setInt32(at + 4, digitsOf(leading & 0xffff));
  return at + count;
}

const digitsIn = (half: number): number => (35 - Math.clz32(half | 1)) >> 2;

/** A 64-bit number by its halves, which may be signed. */
function putHex(at: number, high: number, low: number): number {
  if (high === 0) return putDigits(at, low, digitsIn(low));
  return putDigits(putDigits(at, high, digitsIn(high)), low, 8);
}

export function putPrefixedHex(at: number, high: number, low: number): number {
  view.setUint16(at, 0x3078);
  return putHex(at + 2, high, low);
}

/** With spaces before it up to a width of 8. */
export function putAddress(at: number, high: number, low: number): number {
  view.setInt32(at, 0x20202020);
  view.setInt32(at + 4, 0x20202020);
  return putHex(high === 0 ? at + 8 - digitsIn(low) : at, high, low);
}

/** As a listing has it after the address. */
export function putWord(at: number, word: number): number {
  view.setUint16(at, 0x3a20);
  view.setUint16(putDigits(at + 2, word, 8), 0x2020);
  return at + 12;
}

export function endLine(at: number): number {
  bytes[at] = 10;
  return at + 1;
}

// Short texts are kept by a kind, which is not 0, and a key. A new one pushes out whatever had its
// slot. A slot is 48 bytes: the key, the kind with the text's length, and the text. Lines come and
// go, so they have slots of their own, after those of the pieces.
const pieceBits = 15;
const lineBits = 13;
const longestKept = 40;
const tags = /* @__PURE__ */ new Int32Array((12 << pieceBits) + (12 << lineBits));
/** The same memory, to move eight bytes at a time. A NaN might not keep its bits, but UTF-8 never has the bytes of one. */
const chunks = /* @__PURE__ */ new Float64Array(tags.buffer);

export function pieceSlot(kind: number, key: number): number {
  const mixed = key ^ (key >>> 15) ^ Math.imul(kind, 0x85ebca6b);
  return (Math.imul(mixed, 0x9e3779b1) >>> (32 - pieceBits)) * 6;
}

export function lineSlot(word: number): number {
  return ((Math.imul(word, 0x9e3779b1) >>> (32 - lineBits)) + (1 << pieceBits)) * 6;
}

/** Gives -1 where the text is not kept. */
export function putKept(at: number, slot: number, kind: number, key: number): number {
  const tag = tags[2 * slot + 1];
  if (tags[2 * slot] !== key || tag >> 8 !== kind) return -1;
  const length = tag & 255;
  view.setFloat64(at, chunks[slot + 1], true);
  view.setFloat64(at + 8, chunks[slot + 2], true);
  view.setFloat64(at + 16, chunks[slot + 3], true);
  if (length > 24) {
    view.setFloat64(at + 24, chunks[slot + 4], true);
    view.setFloat64(at + 32, chunks[slot + 5], true);
  }
  return at + length;
}

/** Keeps what was written from `start` to `end`, with no spill between. */
export function keep(start: number, end: number, slot: number, kind: number, key: number): void {
  if (end - start > longestKept) return;
  tags[2 * slot] = key;
  tags[2 * slot + 1] = (kind << 8) | (end - start);
  for (let at = 0; at < 5; at++) chunks[slot + 1 + at] = view.getFloat64(start + 8 * at, true);
}

let lastKind = 0;

/** A kind that no other text has. */
export function newKind(): number {
  return ++lastKind;
}
