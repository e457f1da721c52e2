// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export const PAGE_SIZE = 4096;

/** Room for pages where compiled code can reach them. Its buffer is replaced when it grows. */
export interface Frames {
  readonly buffer: ArrayBuffer;
  /** The offset of a page of zeros, or 0 where there is no more room. */
  take(): number;
  give(frame: number): void;
}

const NO_BYTES = new Uint8Array(0);

/** The contents of one page. It has a buffer of its own until compiled code touches it. */
export class Page {
  /** One flag a word: whether a CPU keeps it decoded. */
  code: Uint8Array | undefined = undefined;
  frame = 0;
  private frames: Frames | undefined = undefined;
  private held: Uint8Array = NO_BYTES;
  private heldView: DataView | undefined = undefined;

  get bytes(): Uint8Array {
    // Empty if it was never made, or if its buffer has been replaced.
    if (this.held.length === 0) {
      this.held = this.frames
        ? new Uint8Array(this.frames.buffer, this.frame, PAGE_SIZE)
        : new Uint8Array(PAGE_SIZE);
      this.heldView = undefined;
    }
    return this.held;
  }

  get view(): DataView {
    const { buffer, byteOffset } = this.bytes;
    return (this.heldView ??= new DataView(buffer, byteOffset, PAGE_SIZE));
  }

  moveTo(frames: Frames): void {
    this.frame = frames.take();
    if (this.frame === 0) return;
    const old = this.held;
    this.frames = frames;
    this.held = NO_BYTES;
    if (old.length > 0) this.bytes.set(old);
  }

  release(): void {
    this.frames?.give(this.frame);
  }

  holdsCode(offset: number, size: number): boolean {
    if (!this.code) return false;
    for (let word = offset >>> 2; 4 * word < offset + size; word++)
      if (this.code[word]) return true;
    return false;
  }
}
