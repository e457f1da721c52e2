/** What may be written at once without asking for room. */
const slack = 80;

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

/** Text as bytes, in an array that grows. There is always room for `slack` more. */
export class Output {
  length = 0;
  view: DataView;
  private limit: number;

  constructor(expected: number) {
    this.limit = Math.min(expected, 2 ** 28);
    this.view = new DataView(new ArrayBuffer(this.limit + slack));
  }

  /** Takes in bytes that were written through `view`. */
  advance(count: number): void {
    this.length += count;
    if (this.length > this.limit) this.grow(0);
  }

  text(given: string): void {
    const text = utf8(given);
    if (this.length + text.length > this.limit) this.grow(text.length);
    const { view, length } = this;
    for (let at = 0; at < text.length; at++) view.setUint8(length + at, text.charCodeAt(at));
    this.length += text.length;
  }

  /** A safe integer that is not negative, with spaces before it up to a width of at most 8. */
  hex(value: number, width: number): void {
    const low = value >>> 0;
    if (low !== value) {
      this.hex((value - low) / 2 ** 32, 0);
      return this.digits(low, 8);
    }
    const count = (35 - Math.clz32(low | 1)) >> 2;
    if (count < width) {
      this.view.setUint32(this.length, 0x20202020);
      this.view.setUint32(this.length + 4, 0x20202020);
      this.length += width - count;
    }
    this.digits(low, count);
  }

  prefixedHex(value: number): void {
    this.view.setUint16(this.length, 0x3078);
    this.length += 2;
    this.hex(value, 0);
  }

  /** As a listing has it after the address. */
  word(word: number): void {
    this.view.setUint16(this.length, 0x3a20);
    this.length += 2;
    this.digits(word, 8);
    this.view.setUint16(this.length, 0x2020);
    this.advance(2);
  }

  endLine(): void {
    this.view.setUint8(this.length, 10);
    this.advance(1);
  }

  result(): Uint8Array {
    return new Uint8Array(this.view.buffer, 0, this.length);
  }

  private digits(value: number, count: number): void {
    const leading = value << (32 - 4 * count);
    this.view.setInt32(this.length, digitsOf(leading >>> 16));
    this.view.setInt32(this.length + 4, digitsOf(leading & 0xffff));
    this.advance(count);
  }

  private grow(wanted: number): void {
    this.limit = Math.ceil(1.5 * (this.length + wanted));
    const larger = new Uint8Array(this.limit + slack);
    larger.set(this.result());
    this.view = new DataView(larger.buffer);
  }
}

// A slot is 48 bytes: a key, a kind with the text's length, and the text.
const slotSize = 48;
const longestKept = 40;

/** Short texts by a kind, which is not 0, and a key. A new one pushes out whatever had its slot. */
export class TextStore {
  private readonly slots: DataView;
  private readonly shift: number;

  constructor(bits: number) {
    this.slots = new DataView(new ArrayBuffer(slotSize << bits));
    this.shift = 32 - bits;
  }

  /** Adds the text to the output, if it is here. */
  copy(kind: number, key: number, out: Output): boolean {
    const { slots } = this;
    const slot = this.slotOf(kind, key);
    const tag = slots.getInt32(slot + 4, true);
    if (slots.getInt32(slot, true) !== key || tag >> 8 !== kind) return false;
    move(slots, slot + 8, out.view, out.length, tag & 255);
    out.advance(tag & 255);
    return true;
  }

  /** Takes what the output has from `start` on. */
  keep(kind: number, key: number, out: Output, start: number): void {
    const length = out.length - start;
    if (length > longestKept) return;
    const { slots } = this;
    const slot = this.slotOf(kind, key);
    slots.setInt32(slot, key, true);
    slots.setInt32(slot + 4, (kind << 8) | length, true);
    move(out.view, start, slots, slot + 8, length);
  }

  private slotOf(kind: number, key: number): number {
    const mixed = key ^ (key >>> 15) ^ Math.imul(kind, 0x85ebca6b);
    return (Math.imul(mixed, 0x9e3779b1) >>> this.shift) * slotSize;
  }
}

/**
 * Moves at least `length` bytes, eight at a time. A NaN might not keep its bits, but UTF-8 never has
 * the bytes of one.
 */
function move(from: DataView, source: number, to: DataView, target: number, length: number): void {
  to.setFloat64(target, from.getFloat64(source, true), true);
  to.setFloat64(target + 8, from.getFloat64(source + 8, true), true);
  if (length <= 16) return;
  to.setFloat64(target + 16, from.getFloat64(source + 16, true), true);
  to.setFloat64(target + 24, from.getFloat64(source + 24, true), true);
  to.setFloat64(target + 32, from.getFloat64(source + 32, true), true);
}
