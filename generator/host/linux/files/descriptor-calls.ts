// The calls that make, copy and lock descriptors, with no path.
import { fail, int, ints, NotImplemented, waitFor, type Answer, type SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import { MemoryFile } from "./memory-file.js";
import { O_APPEND, O_CLOEXEC, O_NONBLOCK, type OpenFile } from "./open-file.js";
import { EventCounter, pipeCapacity, PipeEnd } from "./pipes.js";

const [F_DUPFD, F_GETFD, F_SETFD, F_GETFL, F_SETFL] = [0, 1, 2, 3, 4];
const [F_GETLK, F_SETLK, F_SETLKW, F_UNLCK] = [5, 6, 7, 2];
const [F_DUPFD_CLOEXEC, F_GETPIPE_SZ] = [1030, 1032];
const [EFD_SEMAPHORE, CLOSE_RANGE_CLOEXEC] = [1, 4];
const [LOCK_SH, LOCK_EX, LOCK_NB, LOCK_UN] = [1, 2, 4, 8];
const [MFD_CLOEXEC, MFD_ALLOW_SEALING, longestMemoryName] = [1, 2, 249];

/** Fails for any other flag. */
export function flagsAmong(argument: bigint, known: number): number {
  return int(argument) & ~known ? fail("EINVAL") : int(argument);
}

export function descriptorCalls({ descriptors, memory }: Process): SystemCalls {
  const locks = new Map<OpenFile, number>();
  const isInRange = (number: bigint): boolean =>
    int(number) >= 0 && int(number) < descriptors.limit;

  function dup3(old: bigint, wanted: bigint, flagBits: bigint): number {
    const flags = flagsAmong(flagBits, O_CLOEXEC);
    if (int(old) === int(wanted)) fail("EINVAL");
    if (!isInRange(wanted)) fail("EBADF");
    return descriptors.add(descriptors.get(old), flags !== 0, int(wanted));
  }

  function fcntl(descriptor: bigint, commandBits: bigint, value: bigint): number {
    const [entry, command] = [descriptors.entry(descriptor), int(commandBits)];
    const { file } = entry;
    const changeable = O_APPEND | O_NONBLOCK;
    switch (command) {
      case F_DUPFD:
      case F_DUPFD_CLOEXEC:
        if (!isInRange(value)) fail("EINVAL");
        return descriptors.add(file, command !== F_DUPFD, descriptors.lowestFree(int(value)));
      case F_GETFD:
        return Number(entry.closesOnExec);
      case F_SETFD:
        entry.closesOnExec = (int(value) & 1) !== 0;
        return 0;
      case F_GETFL:
        return file.flags;
      case F_SETFL:
        file.flags = (file.flags & ~changeable) | (int(value) & changeable);
        return 0;
      // A process's own record locks never stand in its way.
      case F_GETLK:
        return memory.write(value, Uint8Array.of(F_UNLCK, 0));
      case F_SETLK:
      case F_SETLKW:
        return 0;
      case F_GETPIPE_SZ:
        return file instanceof PipeEnd ? pipeCapacity : fail("EBADF");
      default:
        throw new NotImplemented(`command ${command}`, "EINVAL");
    }
  }

  function pipe2(address: bigint, flagBits: bigint): number {
    const flags = flagsAmong(flagBits, O_CLOEXEC | O_NONBLOCK);
    const first = descriptors.lowestFree();
    memory.write(address, ints([first, descriptors.lowestFree(first + 1)]));
    for (const end of PipeEnd.pair(flags & O_NONBLOCK))
      descriptors.add(end, (flags & O_CLOEXEC) !== 0);
    return 0;
  }

  function eventfd2(count: bigint, flagBits: bigint): number {
    const flags = flagsAmong(flagBits, O_CLOEXEC | O_NONBLOCK | EFD_SEMAPHORE);
    const isSemaphore = (flags & EFD_SEMAPHORE) !== 0;
    const counter = new EventCounter(flags & O_NONBLOCK, BigInt.asUintN(32, count), isSemaphore);
    return descriptors.add(counter, (flags & O_CLOEXEC) !== 0);
  }

  function memfdCreate(address: bigint, flagBits: bigint): number {
    const flags = flagsAmong(flagBits, MFD_CLOEXEC | MFD_ALLOW_SEALING);
    const name = memory.readString(address, longestMemoryName + 1);
    if (name.length > longestMemoryName) fail("EINVAL");
    return descriptors.add(new MemoryFile(name), (flags & MFD_CLOEXEC) !== 0);
  }

  /** Unlike record locks, these hold between two openings of a file by one process. */
  function flock(descriptor: bigint, operation: bigint): Answer {
    const [file, kind] = [descriptors.get(descriptor), int(operation) & ~LOCK_NB];
    if (![LOCK_SH, LOCK_EX, LOCK_UN].includes(kind)) fail("EINVAL");
    locks.delete(file);
    function attempt(): number | undefined {
      for (const [holder, held] of locks) {
        if (!holder.isOpen) locks.delete(holder);
        else if (holder !== file && holder.isSameFile(file) && (held | kind) & LOCK_EX)
          return int(operation) & LOCK_NB ? fail("EAGAIN") : undefined;
      }
      locks.set(file, kind);
      return 0;
    }
    return kind === LOCK_UN ? 0 : waitFor({ attempt, restarts: true });
  }

  function closeRange(firstBits: bigint, lastBits: bigint, flags: bigint): number {
    const [first, last] = [int(firstBits) >>> 0, int(lastBits) >>> 0];
    if (first > last) fail("EINVAL");
    for (const number of descriptors.numbers.filter((each) => each >= first && each <= last)) {
      if (int(flags) & CLOSE_RANGE_CLOEXEC) descriptors.entry(BigInt(number)).closesOnExec = true;
      else descriptors.close(number);
    }
    return 0;
  }

  return {
    dup: (old) => descriptors.add(descriptors.get(old)),
    dup3,
    fcntl,
    pipe2,
    eventfd2,
    memfd_create: memfdCreate,
    flock,
    close_range: closeRange,
  };
}
