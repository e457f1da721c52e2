import * as fs from "node:fs";
import { fail, longs } from "../abi.js";
import type { FileStatus, OpenFile } from "./open-file.js";
import { bytesOf, guestStatus, onHost, type Place } from "./place.js";
import { StoredFile, type Sharer } from "./stored-file.js";

const entryHeadSize = 19;

/** A file, folder or device of the host's. Node cannot seek, so the position is kept here. */
export class HostFile extends StoredFile {
  private readonly opened: fs.BigIntStats;
  private readonly isChangeable: boolean;
  /** Only the host can append without losing what another process appends. */
  private appender: number | undefined;
  /** A folder's names, as they were when it was first read or last rewound. */
  private names: string[] | undefined;

  /** The descriptor must not append, or the host would ignore the position of a write. */
  constructor(
    private readonly descriptor: number,
    flags: number,
    place: Place,
    allSharers: Set<Sharer>,
  ) {
    super(flags, place.path, allSharers);
    this.isChangeable = place.facts.isWritable === true;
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

  openAppender(host: Buffer): void {
    const { O_APPEND, O_NOFOLLOW, O_WRONLY } = fs.constants;
    try {
      this.appender = fs.openSync(host, O_WRONLY | O_APPEND | O_NOFOLLOW);
    } catch {
      // A file that was made read-only opens just once, and then its size tells where to append.
    }
  }

  size(): number {
    return Number(this.stats().size);
  }

  override status(): FileStatus {
    return guestStatus(this.stats());
  }

  override isSameFile(other: OpenFile): boolean {
    const { dev, ino } = this.opened;
    return other instanceof HostFile && other.opened.ino === ino && other.opened.dev === dev;
  }

  override read(length: number, position?: number): Uint8Array {
    return this.isRegular ? super.read(length, position) : this.readStored(null, length);
  }

  override write(bytes: Uint8Array, position?: number): number {
    return this.isRegular ? super.write(bytes, position) : this.writeStored(null, bytes);
  }

  override sync(): void {
    super.sync();
    onHost(() => fs.fsyncSync(this.descriptor));
  }

  override seek(offset: number, whence: number): number {
    if (this.opened.isFIFO()) fail("ESPIPE");
    if (super.seek(offset, whence) === 0) this.names = undefined;
    return this.position;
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

  readStored(position: number | null, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(
      0,
      onHost(() => fs.readSync(this.descriptor, bytes, 0, length, position)),
    );
  }

  writeStored(position: number | null, bytes: Uint8Array): number {
    // Node would write at the descriptor's own position, which is the start of the file.
    if (!Number.isSafeInteger(position ?? 0)) fail("EFBIG");
    return onHost(() => fs.writeSync(this.descriptor, bytes, 0, bytes.length, position));
  }

  protected override append(bytes: Uint8Array): number {
    const { appender } = this;
    return appender === undefined
      ? super.append(bytes)
      : onHost(() => fs.writeSync(appender, bytes));
  }

  protected resize(size: number): void {
    onHost(() => fs.ftruncateSync(this.descriptor, size));
  }

  protected override close(): void {
    for (const each of [this.descriptor, this.appender])
      if (each !== undefined) onHost(() => fs.closeSync(each));
  }

  private stats(): fs.BigIntStats {
    return onHost(() => fs.fstatSync(this.descriptor, { bigint: true }));
  }
}
