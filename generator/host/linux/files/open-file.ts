import { fail, userId } from "../abi.js";

export const [O_RDONLY, O_WRONLY, O_RDWR, O_ACCMODE] = [0, 1, 2, 3];
export const [O_APPEND, O_NONBLOCK, O_CLOEXEC, O_PATH] = [0o2000, 0o4000, 0o2000000, 0o10000000];
export const O_LARGEFILE = 0o400000;
export const [AT_SYMLINK_NOFOLLOW, AT_EMPTY_PATH] = [0x100, 0x1000];
export const [SEEK_SET, SEEK_CUR] = [0, 1];
export const [S_IFIFO, S_IFCHR, S_IFDIR, S_IFREG] = [0o010000, 0o020000, 0o040000, 0o100000];
export const [POLLIN, POLLOUT, POLLERR, POLLHUP] = [0x1, 0x4, 0x8, 0x10];

/** The fields of a `struct stat`, under Node's names. Those that are left out are zero. */
export type FileStatus = Partial<
  Record<
    | ("dev" | "ino" | "mode" | "nlink" | "uid" | "gid" | "rdev" | "size" | "blocks")
    | ("atimeNs" | "mtimeNs" | "ctimeNs"),
    bigint
  >
>;

/** For a file that is not the host's. Programs take two with one inode for the same file. */
export function ownStatus(mode: number, inode: bigint): FileStatus {
  return { ino: inode, mode: BigInt(mode), nlink: 1n, uid: BigInt(userId), gid: BigInt(userId) };
}

/** For one of those that has a path: the FNV-1a hash of that. */
export function inodeOf(path: string): bigint {
  const mix = (hash: bigint, letter: string): bigint =>
    BigInt.asUintN(64, (hash ^ BigInt(letter.charCodeAt(0))) * 0x100000001b3n);
  return [...path].reduce(mix, 0xcbf29ce484222325n);
}

/** What one or more descriptors refer to. */
export abstract class OpenFile {
  /** Counts what may have made it ready, for an `epoll` that wants edges. */
  changes = 0;
  /** For `ownStatus`. A file with no path gets it with its first descriptor. */
  inode = 0n;
  private references = 0;

  /** As F_GETFL gives them. */
  constructor(public flags: number) {}

  get isReadable(): boolean {
    return !(this.flags & O_PATH) && [O_RDONLY, O_RDWR].includes(this.flags & O_ACCMODE);
  }

  get isWritable(): boolean {
    return !(this.flags & O_PATH) && [O_WRONLY, O_RDWR].includes(this.flags & O_ACCMODE);
  }

  get isOpen(): boolean {
    return this.references > 0;
  }

  /** Whether reading and writing go by a position, and never wait. */
  get isRegular(): boolean {
    return false;
  }

  get isTerminal(): boolean {
    return false;
  }

  /** Whether a mapping of it is fresh memory, as for /dev/zero. */
  get mapsZeros(): boolean {
    return false;
  }

  isSameFile(other: OpenFile): boolean {
    return other === this;
  }

  /** At most `length` bytes, and none at the end. `undefined` where the reader has to wait. */
  read(_length: number, _position?: number): Uint8Array | undefined {
    return fail("EINVAL");
  }

  /** How many bytes were taken; 0 where the writer has to wait. */
  write(_bytes: Uint8Array, _position?: number): number {
    return fail("EINVAL");
  }

  seek(_offset: number, _whence: number): number {
    return fail("ESPIPE");
  }

  /** As `poll` gives them. */
  events(): number {
    return POLLIN | POLLOUT;
  }

  /** For FIONREAD. */
  unreadBytes(): number {
    return fail("ENOTTY");
  }

  status(): FileStatus {
    return ownStatus(0o600, this.inode);
  }

  retain(): void {
    this.references++;
  }

  release(): void {
    if (--this.references === 0) this.close();
  }

  protected close(): void {}
}
