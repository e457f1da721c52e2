// A path in the program's world, with every link above it resolved. Paths are held with a character
// for each byte, since names need not be UTF-8.
import type { BigIntStats } from "node:fs";
import { errno, fail, userId, type ErrorName } from "../abi.js";
import {
  inodeOf,
  ownStatus,
  O_RDONLY,
  S_IFDIR,
  type FileStatus,
  type OpenFile,
} from "./open-file.js";

const S_IFLNK = 0o120000;

export const bytesOf = (path: string): Buffer => Buffer.from(path, "latin1");

/** Turns a failure of the host's into the program's. */
export function onHost<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code = "", syscall } = error as NodeJS.ErrnoException;
    if (code === "ERR_OUT_OF_RANGE") return fail("EINVAL");
    if (syscall === undefined) throw error;
    return fail(Object.hasOwn(errno, code) ? (code as ErrorName) : "EIO");
  }
}

/** The same, for a call whose result is 0. */
export const done = (action: () => void): number => (onHost(action), 0);

/** The program's user owns what the host's user does. */
export function guestStatus(stats: BigIntStats): FileStatus {
  const own = (id: bigint, host?: number): bigint => (Number(id) === host ? BigInt(userId) : id);
  const [uid, gid] = [own(stats.uid, process.getuid?.()), own(stats.gid, process.getgid?.())];
  return { ...stats, uid, gid };
}

export type MakeFile = (flags: number) => OpenFile;

export interface PlaceFacts {
  /** Where it is or would be on the host, if that is below a folder that was opened. */
  readonly host?: string;
  readonly isWritable?: boolean;
  /** Of the file there, and not of what it links to. */
  readonly stats?: BigIntStats;
  readonly link?: string;
  /** For a file that is not the host's. */
  readonly make?: MakeFile;
  /** A folder that can only be passed through, on the way to one that was opened. */
  readonly isPassage?: boolean;
}

export const existing = (place: Place): Place => (place.exists ? place : fail("ENOENT"));

export class Place {
  constructor(
    readonly path: string,
    readonly facts: PlaceFacts = {},
  ) {}

  get exists(): boolean {
    const { stats, link, make } = this.facts;
    return this.isFolder || (stats ?? link ?? make) !== undefined;
  }

  get isFolder(): boolean {
    return this.facts.stats?.isDirectory() ?? this.facts.isPassage ?? false;
  }

  status(): FileStatus {
    const { stats, link, make } = this.facts;
    if (make) return make(O_RDONLY).status();
    if (stats) return guestStatus(stats);
    if (!this.exists) fail("ENOENT");
    return ownStatus(link === undefined ? S_IFDIR | 0o111 : S_IFLNK | 0o777, inodeOf(this.path));
  }

  target(): string {
    return this.facts.link ?? fail(this.exists ? "EINVAL" : "ENOENT");
  }

  /** The host's path, for reading. */
  readable(): Buffer {
    const { host } = this.facts;
    return host === undefined ? fail(this.exists ? "EACCES" : "ENOENT") : bytesOf(host);
  }

  /** The host's path, for making, changing or removing. */
  writable(): Buffer {
    const host = this.readable();
    return this.facts.isWritable ? host : fail("EROFS");
  }
}
