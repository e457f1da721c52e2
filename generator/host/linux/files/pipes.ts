// What threads signal each other through: pipes and event counters.
import { fail, longs, pageSize } from "../abi.js";
import { O_RDONLY, O_RDWR, O_WRONLY, OpenFile, ownStatus, S_IFIFO } from "./open-file.js";
import { POLLERR, POLLHUP, POLLIN, POLLOUT, type FileStatus } from "./open-file.js";

export const pipeCapacity = 16 * pageSize;
/** PIPE_BUF: a write of up to this many bytes is never split. */
const atomicSize = pageSize;

export class PipeEnd extends OpenFile {
  private other: PipeEnd = this;
  /** Only the end for reading holds any. */
  private held: Buffer = Buffer.alloc(0);

  static pair(flags: number): [reader: PipeEnd, writer: PipeEnd] {
    const [reader, writer] = [new PipeEnd(flags | O_RDONLY), new PipeEnd(flags | O_WRONLY)];
    [reader.other, writer.other] = [writer, reader];
    return [reader, writer];
  }

  override read(length: number): Uint8Array | undefined {
    if (this.held.length === 0 && this.other.isOpen) return undefined;
    const bytes = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    this.other.changes++;
    return bytes;
  }

  override write(bytes: Uint8Array): number {
    const reader = this.other.isOpen ? this.other : fail("EPIPE");
    const count = Math.min(bytes.length, pipeCapacity - reader.held.length);
    if (count === 0 || (count < bytes.length && bytes.length <= atomicSize)) return 0;
    reader.held = Buffer.concat([reader.held, bytes.subarray(0, count)]);
    reader.changes++;
    return count;
  }

  override events(): number {
    const { isOpen } = this.other;
    if (this.isReadable) return (this.held.length > 0 ? POLLIN : 0) | (isOpen ? 0 : POLLHUP);
    return (this.unreadBytes() + atomicSize <= pipeCapacity ? POLLOUT : 0) | (isOpen ? 0 : POLLERR);
  }

  override unreadBytes(): number {
    return this.held.length + this.other.held.length;
  }

  override status(): FileStatus {
    return ownStatus(S_IFIFO | 0o600, (this.isReadable ? this : this.other).inode);
  }

  protected override close(): void {
    this.other.changes++;
  }
}

const largestCount = 2n ** 64n - 2n;

/** An `eventfd`. */
export class EventCounter extends OpenFile {
  constructor(
    flags: number,
    private count: bigint,
    private readonly isSemaphore: boolean,
  ) {
    super(flags | O_RDWR);
  }

  override read(length: number): Uint8Array | undefined {
    if (length < 8) fail("EINVAL");
    if (this.count === 0n) return undefined;
    const taken = this.isSemaphore ? 1n : this.count;
    this.count -= taken;
    this.changes++;
    return longs([taken]);
  }

  override write(bytes: Uint8Array): number {
    const added = bytes.length === 8 ? Buffer.from(bytes).readBigUInt64LE() : fail("EINVAL");
    if (added > largestCount) fail("EINVAL");
    if (this.count + added > largestCount) return 0;
    this.count += added;
    this.changes++;
    return 8;
  }

  override events(): number {
    return (this.count > 0n ? POLLIN : 0) | (this.count < largestCount ? POLLOUT : 0);
  }
}
