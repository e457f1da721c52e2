import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { signal, SystemCallError, Termination } from "./abi.js";

/** The standard streams: all of the host that a program can reach. */
export interface Streams {
  /** Gives the count of bytes read from standard input, 0 at its end. */
  read(buffer: Uint8Array): number;
  write(descriptor: 1 | 2, bytes: Uint8Array): void;
  isTerminal(descriptor: number): boolean;
}

export const hostStreams: Streams = {
  read: (buffer) => blocking(() => readSync(0, buffer)),
  write(descriptor, bytes) {
    for (let done = 0; done < bytes.length;)
      done += blocking(() => writeSync(descriptor, bytes, done));
  },
  isTerminal: isatty,
};

/** Node may have left the descriptor non-blocking, which a program does not expect. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code === "EPIPE") throw new Termination({ signal: signal.SIGPIPE });
      if (code !== "EAGAIN") throw new SystemCallError(code === "ENOSPC" ? code : "EIO");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
