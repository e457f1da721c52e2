import * as fs from "node:fs";
import { fail, longs } from "../abi.js";
import { O_APPEND, OpenFile, type FileStatus } from "./open-file.js";
import { bytesOf, guestStatus, onHost } from "./place.js";

const [SEEK_SET, SEEK_CUR, SEEK_END, SEEK_DATA, SEEK_HOLE] = [0, 1, 2, 3, 4];
const entryHeadSize = 19;

/** A shared mapping. Ranges are of the file. */
export interface Sharer {
  readonly file: HostFile;
  /** Writes what the program has stored to the file. */
  flush(from: number, to: number): void;
  /** Takes what was written to the file. */
  refresh(from: number, to: number): void;
}

/** A file, folder or device of the host's. Node cannot seek, so the position is kept here. */
export class HostFile extends OpenFile {
  private position = 0;
  private readonly opened: fs.BigIntStats;
  /** A folder's names, as they were when it was first read or last rewound. */
  private names: string[] | undefined;

  constructor(
    private readonly descriptor: number,
    flags: number,
    /** In the program's world. */
    public path: string,
    private readonly isChangeable: boolean,
    /** The shared mappings of all the program's files. */
    readonly allSharers: Set<Sharer>,
  ) {
    super(flags);
    this.opened = this.stats();
  }

  override get isRegular(): boolean {
    return this.opened.isFile();
  }

  get isFolder(): boolean {
    return this.opened.isDirectory();
  }

  /** The host's descriptor, for changing the file's size, mode or times. */
  get changeable(): number {
    return this.isChangeable ? this.descriptor : fail("EROFS");
  }

  size(): number {
    return Number(this.stats().size);
  }

  override status(): FileStatus {
    return guestStatus(this.stats());
  }

  override unreadBytes(): number {
    return this.isRegular ? Math.max(0, this.size() - this.position) : super.unreadBytes();
  }

  override read(length: number, position?: number): Uint8Array {
    if (!this.isRegular) return this.readStored(null, length);
    const from = position ?? this.position;
    for (const sharer of this.sharers()) sharer.flush(from, from + length);
    const bytes = this.readStored(from, length);
    if (position === undefined) this.position += bytes.length;
    return bytes;
  }

  override write(bytes: Uint8Array, position?: number): number {
    if (!this.isRegular) return onHost(() => fs.writeSync(this.descriptor, bytes));
    const from = this.flags & O_APPEND ? this.size() : (position ?? this.position);
    const count = this.change(from, from + bytes.length, () =>
      fs.writeSync(this.descriptor, bytes, 0, bytes.length, from),
    );
    if (position === undefined) this.position = from + count;
    return count;
  }

  truncate(size: number): void {
    if (size < 0 || !this.isRegular || !this.isWritable) fail("EINVAL");
    this.change(size, Infinity, () => fs.ftruncateSync(this.descriptor, size));
  }

  sync(): void {
    for (const sharer of this.sharers()) sharer.flush(0, Infinity);
    onHost(() => fs.fsyncSync(this.descriptor));
  }

  override seek(offset: number, whence: number): number {
    if (this.opened.isFIFO()) fail("ESPIPE");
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
    if (target === 0) this.names = undefined;
    return (this.position = target);
  }

  /** As `getdents64` gives them, sorted so that runs repeat. */
  readEntries(room: number, list: () => string[], statusOf: (name: string) => FileStatus): Buffer {
    if (!this.isFolder) fail("ENOTDIR");
    const names = (this.names ??= [".", "..", ...list().sort()]);
    const entries: Buffer[] = [];
    for (let left = room; this.position < names.length; this.position++) {
      const name = names[this.position];
      const size = Math.ceil((entryHeadSize + name.length + 1) / 8) * 8;
      if ((left -= size) < 0) return entries.length > 0 ? Buffer.concat(entries) : fail("EINVAL");
      const { ino = 1n, mode = 0n } = statusOf(name);
      const sizeAndType = Uint8Array.of(size & 0xff, size >> 8, Number(mode >> 12n));
      entries.push(
        Buffer.concat([longs([ino, this.position + 1]), sizeAndType, bytesOf(name)], size),
      );
    }
    return Buffer.concat(entries);
  }

  /** What the host has, whatever a mapping holds. */
  readStored(position: number | null, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(
      0,
      onHost(() => fs.readSync(this.descriptor, bytes, 0, length, position)),
    );
  }

  writeStored(position: number, bytes: Uint8Array): void {
    onHost(() => fs.writeSync(this.descriptor, bytes, 0, bytes.length, position));
  }

  /** Those of this file, through whichever descriptor. */
  sharers(): Sharer[] {
    const { dev, ino } = this.opened;
    return [...this.allSharers].filter(
      ({ file }) => file.opened.ino === ino && file.opened.dev === dev,
    );
  }

  protected override close(): void {
    onHost(() => fs.closeSync(this.descriptor));
  }

  private stats(): fs.BigIntStats {
    return onHost(() => fs.fstatSync(this.descriptor, { bigint: true }));
  }

  private change<Result>(from: number, to: number, action: () => Result): Result {
    const sharers = this.sharers();
    // A file that grows gives its mappings the gap too.
    const start = sharers.length > 0 ? Math.min(from, this.size()) : from;
    for (const sharer of sharers) sharer.flush(start, to);
    const result = onHost(action);
    for (const sharer of sharers) sharer.refresh(start, to);
    return result;
  }
}
