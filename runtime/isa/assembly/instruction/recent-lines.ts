const slotBits = 12;
const longestLine = 32;

/** Compiled code repeats itself: most lines of a program were seen a short while before. */
export class RecentLines {
  /** Of the line that was last found. */
  word = 0;
  private slot = 0;
  private readonly texts = new Uint16Array(longestLine << slotBits);
  private readonly lengths = new Uint8Array(1 << slotBits);
  private readonly words = new Int32Array(1 << slotBits);

  find(codes: Uint16Array, start: number, end: number): boolean {
    const length = end - start;
    if (length > longestLine) return false;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + codes[at]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - slotBits);
    this.slot = slot;
    if (this.lengths[slot] !== length) return false;
    const { texts } = this;
    const shift = slot * longestLine - start;
    for (let at = start; at < end; at++) if (texts[at + shift] !== codes[at]) return false;
    this.word = this.words[slot];
    return true;
  }

  /** For the line that `find` has just missed, if its word follows from its text alone. */
  add(codes: Uint16Array, start: number, end: number, word: number): void {
    if (end - start > longestLine) return;
    const { slot, texts } = this;
    const shift = slot * longestLine - start;
    for (let at = start; at < end; at++) texts[at + shift] = codes[at];
    this.lengths[slot] = end - start;
    this.words[slot] = word;
  }
}
