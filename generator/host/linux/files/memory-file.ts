import { fail } from "../abi.js";
import { O_LARGEFILE, O_RDWR, ownStatus, S_IFREG, type FileStatus } from "./open-file.js";
import { StoredFile } from "./stored-file.js";

const largestSize = 2 ** 30;

/** What `memfd_create` makes. */
export class MemoryFile extends StoredFile {
  /** Zeros past `length`. */
  private bytes = Buffer.alloc(0);
  private length = 0;

  constructor(name: string) {
    super(O_RDWR | O_LARGEFILE, `/memfd:${name} (deleted)`, new Set());
  }

  size(): number {
    return this.length;
  }

  override status(): FileStatus {
    return { ...ownStatus(S_IFREG | 0o777, this.inode), nlink: 0n, size: BigInt(this.length) };
  }

  readStored(position: number, length: number): Buffer {
    return this.bytes.subarray(position, Math.min(position + length, this.length));
  }

  writeStored(position: number, bytes: Uint8Array): number {
    this.resize(Math.max(this.length, position + bytes.length));
    this.bytes.set(bytes, position);
    return bytes.length;
  }

  protected resize(size: number): void {
    if (size > largestSize) fail("EFBIG");
    if (size < this.length) this.bytes.fill(0, size, this.length);
    if (size > this.bytes.length) {
      const grown = Buffer.alloc(Math.min(Math.max(size, 2 * this.bytes.length), largestSize));
      this.bytes.copy(grown, 0, 0, this.length);
      this.bytes = grown;
    }
    this.length = size;
  }
}
