import type { PagedMemory } from "../../../runtime/cpu/cpu.js";
import { int, pageSize, SystemCallError, type SystemCalls } from "./abi.js";
import { copyFromGuest, copyToGuest } from "./guest-memory.js";
import type { Streams } from "./streams.js";

const AT_EMPTY_PATH = 0x1000;
const TCGETS = 0x5401;
const S_IFIFO = 0o010000;
const S_IFCHR = 0o020000;
const termiosSize = 36;
const mostVectors = 1024;
const chunkSize = 2 ** 20;

export function streamCalls(memory: PagedMemory, streams: Streams): SystemCalls {
  const open = new Set([0, 1, 2]);

  function requireOpen(descriptor: bigint): number {
    if (!open.has(int(descriptor))) throw new SystemCallError("EBADF");
    return int(descriptor);
  }

  function read(descriptor: bigint, address: bigint, length: bigint): number {
    if (requireOpen(descriptor) !== 0) throw new SystemCallError("EBADF");
    const buffer = new Uint8Array(Math.min(Number(length), chunkSize));
    const count = buffer.length === 0 ? 0 : streams.read(buffer);
    copyToGuest(memory, address, buffer.subarray(0, count));
    return count;
  }

  function write(descriptor: bigint, address: bigint, length: bigint): number {
    const stream = requireOpen(descriptor);
    if (stream !== 1 && stream !== 2) throw new SystemCallError("EBADF");
    if (length > memory.limit) throw new SystemCallError("EFAULT");
    const size = Number(length);
    for (let done = 0; done < size; done += chunkSize) {
      streams.write(
        stream,
        copyFromGuest(memory, address + BigInt(done), Math.min(size - done, chunkSize)),
      );
    }
    return size;
  }

  /** The `iovec` entries that are not empty. */
  function vectors(address: bigint, count: bigint): [address: bigint, length: bigint][] {
    if (count > mostVectors) throw new SystemCallError("EINVAL");
    const table = copyFromGuest(memory, address, 16 * Number(count));
    return Array.from({ length: Number(count) }, (_, index): [bigint, bigint] => [
      table.readBigUInt64LE(16 * index),
      table.readBigUInt64LE(16 * index + 8),
    ]).filter(([, length]) => length > 0n);
  }

  /** A stream that is no terminal looks like a pipe, so nothing is learnt about the host's files. */
  function fstat(descriptor: bigint, address: bigint): number {
    const stat = Buffer.alloc(128);
    const type = streams.isTerminal(requireOpen(descriptor)) ? S_IFCHR : S_IFIFO;
    const [modeOffset, linksOffset, blockSizeOffset] = [16, 20, 56];
    stat.writeUInt32LE(type | 0o600, modeOffset);
    stat.writeUInt32LE(1, linksOffset);
    stat.writeUInt32LE(pageSize, blockSizeOffset);
    return copyToGuest(memory, address, stat);
  }

  function fstatat(descriptor: bigint, path: bigint, address: bigint, flags: bigint): number {
    const namesNoFile =
      int(flags) & AT_EMPTY_PATH && (path === 0n || copyFromGuest(memory, path, 1)[0] === 0);
    if (!namesNoFile) throw new SystemCallError("ENOSYS");
    return fstat(descriptor, address);
  }

  function ioctl(descriptor: bigint, request: bigint, address: bigint): number {
    if (!streams.isTerminal(requireOpen(descriptor)) || int(request) !== TCGETS) {
      throw new SystemCallError("ENOTTY");
    }
    return copyToGuest(memory, address, new Uint8Array(termiosSize));
  }

  function close(descriptor: bigint): number {
    open.delete(requireOpen(descriptor));
    return 0;
  }

  function lseek(descriptor: bigint): never {
    requireOpen(descriptor);
    throw new SystemCallError("ESPIPE");
  }

  /** One buffer only, since a second read might block. */
  function readv(descriptor: bigint, address: bigint, count: bigint): number {
    const [buffer, length] = vectors(address, count).at(0) ?? [0n, 0n];
    return read(descriptor, buffer, length);
  }

  function writev(descriptor: bigint, address: bigint, count: bigint): number {
    return vectors(address, count).reduce((sum, vector) => sum + write(descriptor, ...vector), 0);
  }

  return {
    29: ioctl,
    57: close,
    62: lseek,
    63: read,
    64: write,
    65: readv,
    66: writev,
    79: fstatat,
    80: fstat,
  };
}
