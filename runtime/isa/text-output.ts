/** What may be written at once without asking for room. */
const slack = 80;

/** The UTF-8 of a text, as one character for each byte. */
export function utf8(text: string): string {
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

  text(text: string): void {
    this.bytesOf(utf8(text));
  }

  /** Each character is one byte. */
  bytesOf(text: string): void {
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
