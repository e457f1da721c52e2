// The calls on files that nearly every program makes.
import { fail, int, ints, long, NotImplemented, signal } from "../abi.js";
import { SystemCallError, waitFor, type Answer, type SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import { ownSignal } from "../signals/signals.js";
import { AT_EMPTY_PATH, AT_SYMLINK_NOFOLLOW, O_NONBLOCK } from "./open-file.js";
import type { FileStatus, OpenFile } from "./open-file.js";
import { statBytes, statxBytes } from "./status.js";

const [TCGETS, TIOCGWINSZ, FIONREAD, FIONBIO] = [0x5401, 0x5413, 0x541b, 0x5421];
const [FIONCLEX, FIOCLEX] = [0x5450, 0x5451];
const termiosSize = 36;
const mostVectors = 1024;
const chunkSize = 2 ** 20;

type Span = readonly [address: bigint, length: number];

/** The pieces of the spans that hold `length` bytes from `offset`. */
function slice(spans: readonly Span[], offset: number, length: number): Span[] {
  const pieces: Span[] = [];
  let passed = 0;
  for (const [address, size] of spans) {
    const [from, to] = [Math.max(offset - passed, 0), Math.min(offset + length - passed, size)];
    if (from < to) pieces.push([address + BigInt(from), to - from]);
    passed += size;
  }
  return pieces;
}

export function ioCalls(process: Process): SystemCalls {
  const { memory, descriptors } = process;

  function vectors(address: bigint, count: bigint): Span[] {
    if (count > mostVectors) fail("EINVAL");
    const fields = memory.readLongs(address, 2 * Number(count));
    return Array.from({ length: Number(count) }, (_, index): Span => {
      const length = long(fields[2 * index + 1]);
      return [fields[2 * index], length < 0 ? fail("EINVAL") : length];
    });
  }

  /** A transfer stops short of the first bad byte, so that nothing is read and then lost. */
  function usableLength(spans: readonly Span[], access: "r" | "w"): number {
    let total = 0;
    for (const [address, length] of spans) {
      const usable = memory.usable(address, length, access);
      total += usable;
      if (usable < length) return total || fail("EFAULT");
    }
    return total;
  }

  function fileFor(
    descriptor: bigint,
    use: "isReadable" | "isWritable",
    offset?: bigint,
  ): OpenFile {
    const file = descriptors.get(descriptor);
    if (offset !== undefined && long(offset) < 0) fail("EINVAL");
    if (!file[use]) fail("EBADF");
    if (offset !== undefined) file.seek(0, 1);
    return file;
  }

  const positionOf = (offset: bigint | undefined, done: number): number | undefined =>
    offset === undefined ? undefined : long(offset) + done;

  function read(descriptor: bigint, spans: readonly Span[], offset?: bigint): Answer {
    const file = fileFor(descriptor, "isReadable", offset);
    const total = usableLength(spans, "w");
    function attempt(): number | undefined {
      let done = 0;
      while (done < total) {
        const bytes = file.read(Math.min(total - done, chunkSize), positionOf(offset, done));
        if (!bytes) return file.flags & O_NONBLOCK ? fail("EAGAIN") : undefined;
        let taken = 0;
        for (const [address, length] of slice(spans, done, bytes.length))
          memory.write(address, bytes.subarray(taken, (taken += length)));
        done += taken;
        if (!file.isRegular || taken < chunkSize) break;
      }
      return done;
    }
    return waitFor({ attempt, restarts: true });
  }

  function write(descriptor: bigint, spans: readonly Span[], offset?: bigint): Answer {
    const [file, thread] = [fileFor(descriptor, "isWritable", offset), process.current];
    const total = usableLength(spans, "r");
    let done = 0;
    function attempt(): number | undefined {
      try {
        while (done < total) {
          const pieces = slice(spans, done, chunkSize).map((span) => memory.read(...span));
          const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
          const count = file.write(bytes, positionOf(offset, done));
          if (count === 0) return file.flags & O_NONBLOCK ? fail("EAGAIN") : undefined;
          done += count;
        }
      } catch (error) {
        if (!(error instanceof SystemCallError)) throw error;
        if (error.code === "EPIPE") process.signals.send(ownSignal(signal.SIGPIPE), thread);
        if (done === 0) throw error;
      }
      return done;
    }
    return waitFor({ attempt, restarts: true, interrupt: () => done || undefined });
  }

  function ioctl(descriptor: bigint, requestBits: bigint, address: bigint): number {
    const [entry, request] = [descriptors.entry(descriptor), int(requestBits)];
    const { file } = entry;
    if (request === FIONREAD) return memory.writeInt(address, file.unreadBytes());
    if (request === FIOCLEX || request === FIONCLEX) entry.closesOnExec = request === FIOCLEX;
    else if (request === FIONBIO)
      file.flags = (file.flags & ~O_NONBLOCK) | (memory.readInt(address) ? O_NONBLOCK : 0);
    else if (!file.isTerminal) fail("ENOTTY");
    else if (request === TCGETS) memory.write(address, new Uint8Array(termiosSize));
    else if (request !== TIOCGWINSZ) throw new NotImplemented("terminal control", "ENOTTY");
    else {
      const { rows = 0, columns = 0 } = globalThis.process.stdout;
      memory.write(address, ints([rows | (columns << 16), 0]));
    }
    return 0;
  }

  function statusAt(folder: bigint, path: bigint, flags: bigint): FileStatus {
    const namesNoFile = int(flags) & AT_EMPTY_PATH && (!path || !memory.readString(path, 1));
    if (namesNoFile && int(folder) >= 0) return descriptors.get(folder).status();
    const follows = !(int(flags) & AT_SYMLINK_NOFOLLOW);
    return process.placeAt(folder, namesNoFile ? "." : path, follows).status();
  }

  function readlinkat(folder: bigint, path: bigint, address: bigint, size: bigint): number {
    if (int(size) <= 0) fail("EINVAL");
    const target = Buffer.from(process.placeAt(folder, path, false).target(), "latin1");
    memory.write(address, target.subarray(0, int(size)));
    return Math.min(target.length, int(size));
  }

  return {
    read: (file, address, length) => read(file, [[address, Number(length)]]),
    write: (file, address, length) => write(file, [[address, Number(length)]]),
    readv: (file, address, count) => read(file, vectors(address, count)),
    writev: (file, address, count) => write(file, vectors(address, count)),
    pread64: (file, address, length, offset) => read(file, [[address, Number(length)]], offset),
    pwrite64: (file, address, length, offset) => write(file, [[address, Number(length)]], offset),
    preadv: (file, address, count, offset) => read(file, vectors(address, count), offset),
    pwritev: (file, address, count, offset) => write(file, vectors(address, count), offset),
    lseek: (file, offset, whence) => descriptors.get(file).seek(long(offset), int(whence)),
    close: (file) => descriptors.close(int(file)),
    fstat: (file, address) => memory.write(address, statBytes(descriptors.get(file).status())),
    newfstatat: (folder, path, address, flags) =>
      memory.write(address, statBytes(statusAt(folder, path, flags))),
    statx: (folder, path, flags, _mask, address) =>
      memory.write(address, statxBytes(statusAt(folder, path, flags))),
    readlinkat,
    ioctl,
  };
}
