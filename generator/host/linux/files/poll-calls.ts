// Waiting for any of several files: `poll`, `select` and `epoll`.
import { fail, int, longs, waitFor, type Answer, type SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import { blockWhileWaiting } from "../signals/calls.js";
import { deadlineAt, timeFields } from "../time/timespec.js";
import { flagsAmong } from "./descriptor-calls.js";
import { HostFile } from "./host-file.js";
import { O_CLOEXEC, O_RDWR, OpenFile, POLLERR, POLLHUP, POLLIN, POLLOUT } from "./open-file.js";

const [POLLNVAL, POLLRDNORM, POLLWRNORM] = [0x20, 0x40, 0x100];
const [EPOLL_CTL_ADD, EPOLL_CTL_DEL, EPOLL_CTL_MOD] = [1, 2, 3];
const [EPOLLONESHOT, EPOLLET] = [1 << 30, 1 << 31];
const millisecond = 1e6;

/** Errors and hang-ups are told whether they were asked for or not. */
function eventsOf(file: OpenFile, wanted: number): number {
  const events = file.events();
  const synonyms = (events & POLLIN ? POLLRDNORM : 0) | (events & POLLOUT ? POLLWRNORM : 0);
  return (events | synonyms) & (wanted | POLLERR | POLLHUP);
}

interface Interest {
  readonly number: number;
  readonly file: OpenFile;
  readonly wanted: number;
  readonly data: bigint;
  /** The file's `changes` when it was last reported. */
  reportedAt?: number;
}

class Epoll extends OpenFile {
  readonly interests: Set<Interest> = new Set();

  ready(): Interest[] {
    for (const each of this.interests) if (!each.file.isOpen) this.interests.delete(each);
    return [...this.interests].filter(({ file, wanted, reportedAt }) => {
      if (eventsOf(file, wanted) === 0) return false;
      if (reportedAt !== undefined && wanted & EPOLLONESHOT) return false;
      return !(wanted & EPOLLET) || reportedAt !== file.changes;
    });
  }

  watches(file: OpenFile): boolean {
    const leadsThere = (each: Interest): boolean =>
      each.file instanceof Epoll && each.file.watches(file);
    return file === this || [...this.interests].some(leadsThere);
  }

  override events(): number {
    return this.ready().length > 0 ? POLLIN : 0;
  }
}

export function pollCalls(process: Process): SystemCalls {
  const { memory, descriptors, clock } = process;

  /** `check` writes what is ready and counts it, unless none is and this is not the last look. */
  function poll(timeout: bigint, check: (isLast: boolean) => number): Answer {
    const deadline = deadlineAt(memory, clock, timeout);
    function finish<Result>(result: Result): Result {
      if (deadline !== undefined && memory.usable(timeout, 16, "w") === 16)
        memory.writeLongs(timeout, timeFields(deadline - clock.now()));
      return result;
    }
    return waitFor({
      deadline,
      attempt: () => (check(false) > 0 ? finish(check(true)) : undefined),
      expire: () => finish(check(true)),
      interrupt: () => finish(undefined),
    });
  }

  function ppoll(...[address, count, timeout, mask, maskSize]: bigint[]): Answer {
    if (int(count) >>> 0 > descriptors.limit) fail("EINVAL");
    const table = memory.read(address, 8 * int(count));
    blockWhileWaiting(process, mask, maskSize);
    return poll(timeout, (isLast) => {
      let ready = 0;
      for (let at = 0; at < table.length; at += 8) {
        const number = table.readInt32LE(at);
        const file = descriptors.find(number);
        const events = file
          ? eventsOf(file, table.readUInt16LE(at + 4))
          : number < 0
            ? 0
            : POLLNVAL;
        table.writeUInt16LE(events, at + 6);
        if (events) ready++;
      }
      if (isLast) memory.write(address, table);
      return ready;
    });
  }

  function pselect6(...[countBits, reads, writes, exceptions, timeout, mask]: bigint[]): Answer {
    const count = int(countBits) < 0 ? fail("EINVAL") : Math.min(int(countBits), descriptors.limit);
    const size = 8 * Math.ceil(count / 64);
    const conditions = [POLLIN | POLLHUP | POLLERR, POLLOUT | POLLERR, 0];
    const sets = [reads, writes, exceptions].flatMap((address, index) => {
      if (address === 0n) return [];
      const bits = memory.read(address, size);
      const files = Array.from({ length: count }, (_, number) => number)
        .filter((number) => (bits[number >> 3] >> (number & 7)) & 1)
        .map((number) => ({ number, file: descriptors.get(BigInt(number)) }));
      return { address, files, condition: conditions[index] };
    });
    if (mask) blockWhileWaiting(process, ...(memory.readLongs(mask, 2) as [bigint, bigint]));
    return poll(timeout, (isLast) => {
      let total = 0;
      for (const { address, files, condition } of sets) {
        const ready = files.filter(({ file }) => file.events() & condition);
        const bits = new Uint8Array(size);
        for (const { number } of ready) bits[number >> 3] |= 1 << (number & 7);
        if (isLast) memory.write(address, bits);
        total += ready.length;
      }
      return total;
    });
  }

  function epollOf(descriptor: bigint): Epoll {
    const file = descriptors.get(descriptor);
    return file instanceof Epoll ? file : fail("EINVAL");
  }

  function control(descriptor: bigint, operation: bigint, target: bigint, address: bigint): number {
    const [file, epoll, number] = [descriptors.get(target), epollOf(descriptor), int(target)];
    if (file instanceof HostFile) fail("EPERM");
    if (file instanceof Epoll && file.watches(epoll)) fail(file === epoll ? "EINVAL" : "ELOOP");
    if (![EPOLL_CTL_ADD, EPOLL_CTL_DEL, EPOLL_CTL_MOD].includes(int(operation))) fail("EINVAL");
    const event = int(operation) === EPOLL_CTL_DEL ? undefined : memory.readLongs(address, 2);
    const old = [...epoll.interests].find((each) => each.file === file && each.number === number);
    if ((int(operation) === EPOLL_CTL_ADD) === Boolean(old)) fail(old ? "EEXIST" : "ENOENT");
    if (old) epoll.interests.delete(old);
    if (event) epoll.interests.add({ number, file, wanted: int(event[0]), data: event[1] });
    return 0;
  }

  function waitOn([descriptor, address, most, , mask, size]: bigint[], deadline?: number): Answer {
    const epoll = epollOf(descriptor);
    if (int(most) <= 0) fail("EINVAL");
    blockWhileWaiting(process, mask, size);
    function attempt(): number | undefined {
      const ready = epoll.ready().slice(0, int(most));
      const fields = ready.flatMap(({ file, wanted, data }) => [eventsOf(file, wanted), data]);
      memory.write(address, longs(fields));
      for (const interest of ready) {
        interest.reportedAt = interest.file.changes;
        // To the back, so that a short list does not starve the others.
        epoll.interests.delete(interest);
        epoll.interests.add(interest);
      }
      return ready.length || undefined;
    }
    return waitFor({ deadline, attempt });
  }

  return {
    ppoll,
    pselect6,
    epoll_create1: (flags) =>
      descriptors.add(new Epoll(O_RDWR), flagsAmong(flags, O_CLOEXEC) !== 0),
    epoll_ctl: control,
    epoll_pwait(...args) {
      const timeout = int(args[3]);
      return waitOn(args, timeout < 0 ? undefined : clock.now() + timeout * millisecond);
    },
    epoll_pwait2: (...args) => waitOn(args, deadlineAt(memory, clock, args[3])),
  };
}
