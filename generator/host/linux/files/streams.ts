import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { fail } from "../abi.js";
import { sleepFor } from "../time/clock.js";
import { O_RDONLY, O_WRONLY, OpenFile, ownStatus, S_IFCHR, S_IFIFO } from "./open-file.js";
import { O_NONBLOCK, POLLHUP, POLLIN, POLLOUT, type FileStatus } from "./open-file.js";

/** The host's standard streams. A failure is a `SystemCallError`. */
export interface Streams {
  /** Gives the count of bytes read from standard input, 0 at its end, or else `undefined`. */
  read(buffer: Uint8Array, mayBlock: boolean): number | undefined;
  write(descriptor: 1 | 2, bytes: Uint8Array): void;
  isTerminal(descriptor: number): boolean;
}

export const hostStreams: Streams = {
  read(buffer, mayBlock) {
    // Making the stream reads nothing, and leaves a pipe or terminal non-blocking until Node exits.
    if (!mayBlock) void process.stdin;
    return attempt(() => readSync(0, buffer));
  },
  write(descriptor, bytes) {
    for (let done = 0; done < bytes.length;) {
      const count = attempt(() => writeSync(descriptor, bytes, done));
      if (count === undefined) sleepFor(1e6);
      done += count ?? 0;
    }
  },
  isTerminal: isatty,
};

function attempt(transfer: () => number): number | undefined {
  try {
    return transfer();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EOF") return 0;
    if (code === "EAGAIN") return undefined;
    return fail(code === "EPIPE" || code === "ENOSPC" || code === "EISDIR" ? code : "EIO");
  }
}

abstract class StandardStream extends OpenFile {
  constructor(
    protected readonly streams: Streams,
    private readonly number: number,
  ) {
    super(number === 0 ? O_RDONLY : O_WRONLY);
  }

  override get isTerminal(): boolean {
    return this.streams.isTerminal(this.number);
  }

  /** A stream that is no terminal looks like a pipe, so nothing is learnt about the host's files. */
  override status(): FileStatus {
    return ownStatus((this.isTerminal ? S_IFCHR : S_IFIFO) | 0o600, this.inode);
  }
}

export class StandardOutput extends StandardStream {
  constructor(
    streams: Streams,
    private readonly descriptor: 1 | 2,
  ) {
    super(streams, descriptor);
  }

  override write(bytes: Uint8Array): number {
    this.streams.write(this.descriptor, bytes);
    return bytes.length;
  }

  override events(): number {
    return POLLOUT;
  }
}

const readAhead = 4096;

export class StandardInput extends StandardStream {
  /** Set when there was nothing to read, so that the scheduler knows to look again. */
  isAwaited = false;
  /** What was read to learn whether there is anything. It is empty at the end of the input. */
  private ahead: Uint8Array | undefined;

  /** `isAlone` says that nothing else could happen while a read blocks the host. */
  constructor(
    streams: Streams,
    private readonly isAlone: () => boolean,
  ) {
    super(streams, 0);
  }

  override read(length: number): Uint8Array | undefined {
    const bytes = this.ahead ?? this.fetch(length, this.isAlone() && !(this.flags & O_NONBLOCK));
    this.ahead = bytes && bytes.length > length ? bytes.subarray(length) : undefined;
    return bytes?.subarray(0, length);
  }

  override events(): number {
    const bytes = (this.ahead ??= this.fetch(readAhead, false));
    return !bytes ? 0 : bytes.length > 0 ? POLLIN : POLLHUP;
  }

  override unreadBytes(): number {
    return this.events() && this.ahead!.length;
  }

  private fetch(length: number, mayBlock: boolean): Uint8Array | undefined {
    const buffer = new Uint8Array(length);
    const count = this.streams.read(buffer, mayBlock);
    if (count === undefined) return void (this.isAwaited = true);
    if (count > 0) this.changes++;
    return buffer.subarray(0, count);
  }
}
