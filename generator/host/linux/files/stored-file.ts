import { fail } from "../abi.js";
import { O_APPEND, OpenFile, SEEK_CUR, SEEK_SET } from "./open-file.js";

const [SEEK_END, SEEK_DATA, SEEK_HOLE] = [2, 3, 4];

/** A shared mapping. Ranges are of the file. */
export interface Sharer {
  readonly file: StoredFile;
  /** Writes what the program has stored to the file. */
  flush(from: number, to: number): void;
  /** Takes what was written to the file. */
  refresh(from: number, to: number): void;
}

/** A file that has a position and can be mapped, wherever its bytes are kept. */
export abstract class StoredFile extends OpenFile {
  protected position = 0;

  constructor(
    flags: number,
    /** In the program's world. */
    public path: string,
    /** The shared mappings of this file, among those of others. */
    readonly allSharers: Set<Sharer>,
  ) {
    super(flags);
  }

  abstract size(): number;
  /** What is stored, whatever a mapping holds. */
  abstract readStored(position: number, length: number): Buffer;
  abstract writeStored(position: number, bytes: Uint8Array): number;
  protected abstract resize(size: number): void;

  override get isRegular(): boolean {
    return true;
  }

  override unreadBytes(): number {
    return this.isRegular ? Math.max(0, this.size() - this.position) : super.unreadBytes();
  }

  override read(length: number, position?: number): Uint8Array {
    const from = position ?? this.position;
    for (const sharer of this.sharers()) sharer.flush(from, from + length);
    const bytes = this.readStored(from, length);
    if (position === undefined) this.position += bytes.length;
    return bytes;
  }

  override write(bytes: Uint8Array, position?: number): number {
    const appends = this.flags & O_APPEND;
    const from = appends ? this.size() : (position ?? this.position);
    const count = this.change(from, from + bytes.length, () =>
      appends ? this.append(bytes) : this.writeStored(from, bytes),
    );
    if (position === undefined) this.position = from + count;
    return count;
  }

  truncate(size: number): void {
    if (size < 0 || !this.isRegular || !this.isWritable) fail("EINVAL");
    this.change(size, Infinity, () => this.resize(size));
  }

  sync(): void {
    for (const sharer of this.sharers()) sharer.flush(0, Infinity);
  }

  override seek(offset: number, whence: number): number {
    const size = whence === SEEK_SET || whence === SEEK_CUR ? 0 : this.size();
    if ((whence === SEEK_DATA || whence === SEEK_HOLE) && offset >= size) fail("ENXIO");
    const targets: Partial<Record<number, number>> = {
      [SEEK_SET]: offset,
      [SEEK_CUR]: this.position + offset,
      [SEEK_END]: size + offset,
      [SEEK_DATA]: offset,
      [SEEK_HOLE]: size,
    };
    const target = targets[whence] ?? -1;
    if (target < 0 || !Number.isSafeInteger(target)) fail("EINVAL");
    return (this.position = target);
  }

  /** Those of this file, through whichever descriptor. */
  sharers(): Sharer[] {
    return [...this.allSharers].filter(({ file }) => this.isSameFile(file));
  }

  protected append(bytes: Uint8Array): number {
    return this.writeStored(this.size(), bytes);
  }

  private change<Result>(from: number, to: number, action: () => Result): Result {
    const sharers = this.sharers();
    // A file that grows gives its mappings the gap too.
    const start = sharers.length > 0 ? Math.min(from, this.size()) : from;
    for (const sharer of sharers) sharer.flush(start, to);
    const result = action();
    for (const sharer of sharers) sharer.refresh(start, to);
    return result;
  }
}
