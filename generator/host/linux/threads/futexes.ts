import { errno, fail, int, NotImplemented, type Answer, type Wait } from "../abi.js";
import { addressOf } from "../memory/guest-memory.js";
import type { Process } from "../process.js";
import { CLOCK_MONOTONIC, CLOCK_REALTIME, deadlineOf, readTime } from "../time/timespec.js";
import type { Thread } from "./thread.js";

const [WAIT, WAKE, REQUEUE, CMP_REQUEUE, WAKE_OP] = [0, 1, 3, 4, 5];
const [LOCK_PI, UNLOCK_PI, TRYLOCK_PI, WAIT_BITSET, WAKE_BITSET, LOCK_PI2] = [6, 7, 8, 9, 10, 13];
const [COMMAND_BITS, ON_WALL_CLOCK] = [0x7f, 0x100];
/** The parts of a lock's word, where the kernel has to understand it. */
const [HAS_WAITERS, OWNER_DIED, OWNER_BITS] = [1 << 31, 1 << 30, 0x3fffffff];
const ANY = -1;
const mostRobustLocks = 2048;

interface Waiter {
  key: number;
  readonly thread: Thread;
  readonly bitset: number;
  readonly wantsLock: boolean;
}

/** Waiters are woken in the order in which they came. */
export class Futexes {
  private readonly waiters = new Set<Waiter>();

  constructor(private readonly process: Process) {}

  call(...[address, operation, value, fourth, other, last]: bigint[]): Answer {
    const { memory, clock } = this.process;
    const command = int(operation) & COMMAND_BITS;
    const clockId = int(operation) & ON_WALL_CLOCK ? CLOCK_REALTIME : CLOCK_MONOTONIC;
    const deadline = (id?: number): number | undefined =>
      fourth === 0n ? undefined : deadlineOf(clock, readTime(memory, fourth), id);
    if (address % 4n !== 0n) fail("EINVAL");
    switch (command) {
      case WAIT:
        return this.wait(address, int(value), ANY, deadline());
      case WAIT_BITSET:
        return this.wait(address, int(value), int(last) || fail("EINVAL"), deadline(clockId));
      case WAKE:
        return this.wake(address, int(value));
      case WAKE_BITSET:
        return this.wake(address, int(value), int(last) || fail("EINVAL"));
      case REQUEUE:
      case CMP_REQUEUE:
        if (command === CMP_REQUEUE && memory.readInt(address) !== int(last)) fail("EAGAIN");
        return this.requeue(address, int(value), other, int(fourth));
      case WAKE_OP: {
        const wakesOther = this.operate(other, int(last));
        return this.wake(address, int(value)) + (wakesOther ? this.wake(other, int(fourth)) : 0);
      }
      case LOCK_PI:
      case LOCK_PI2:
        return this.lock(address, true, deadline(command === LOCK_PI ? CLOCK_REALTIME : clockId));
      case TRYLOCK_PI:
        return this.lock(address, false);
      case UNLOCK_PI:
        if ((memory.readInt(address) & OWNER_BITS) !== this.process.current.id) fail("EPERM");
        return this.handOver(address, 0);
      default:
        throw new NotImplemented(`operation ${command}`);
    }
  }

  /** Wakes at least one, as Linux does. */
  wake(address: bigint, most: number, bitset: number = ANY): number {
    const woken = this.waitersAt(address).filter((each) => each.bitset & bitset && !each.wantsLock);
    return this.release(woken.slice(0, Math.max(1, most)));
  }

  /** Tells the next holder of each robust mutex that a thread left locked. */
  abandon({ id, robustList }: Thread): void {
    const { memory } = this.process;
    const [first, offset, underWay] = memory.readLongs(robustList, 3);
    const entries = underWay ? [underWay] : [];
    for (let entry = first; entry !== robustList && entries.length < mostRobustLocks;) {
      entries.push(entry);
      [entry] = memory.readLongs(entry & ~1n, 1);
    }
    for (const entry of entries) {
      const address = BigInt.asUintN(64, (entry & ~1n) + offset);
      const word = memory.readInt(address);
      if ((word & OWNER_BITS) !== id) continue;
      // The low bit of a link marks a lock with priority inheritance.
      if (entry & 1n) this.handOver(address, OWNER_DIED);
      else memory.writeInt(address, (word & HAS_WAITERS) | OWNER_DIED);
      this.wake(address, 1);
    }
  }

  private waitersAt(address: bigint): Waiter[] {
    const key = addressOf(address);
    return [...this.waiters].filter((waiter) => waiter.key === key);
  }

  private release(waiters: readonly Waiter[]): number {
    for (const waiter of waiters) this.waiters.delete(waiter);
    return waiters.length;
  }

  private wait(address: bigint, expected: number, bitset: number, deadline?: number): Wait {
    if (this.process.memory.readInt(address) !== expected) fail("EAGAIN");
    return this.enqueue(address, bitset, false, deadline);
  }

  private enqueue(address: bigint, bitset: number, wantsLock: boolean, deadline?: number): Wait {
    const waiter = { key: addressOf(address), thread: this.process.current, bitset, wantsLock };
    this.waiters.add(waiter);
    return {
      deadline,
      restarts: wantsLock ? "always" : deadline === undefined,
      attempt: () => (this.waiters.has(waiter) ? undefined : 0),
      expire: () => (this.waiters.delete(waiter), -errno.ETIMEDOUT),
      interrupt: () => void this.waiters.delete(waiter),
    };
  }

  private requeue(address: bigint, mostWoken: number, target: bigint, mostMoved: number): number {
    if (mostWoken < 0 || mostMoved < 0) fail("EINVAL");
    const waiters = this.waitersAt(address).slice(0, mostWoken + mostMoved);
    this.release(waiters.slice(0, mostWoken));
    for (const waiter of waiters.slice(mostWoken)) waiter.key = addressOf(target);
    return waiters.length;
  }

  /** Changes a word as FUTEX_WAKE_OP encodes, and gives the test of its old value. */
  private operate(address: bigint, encoded: number): boolean {
    const { memory } = this.process;
    const [argument, bound] = [(encoded << 8) >> 20, (encoded << 20) >> 20];
    const operand = encoded < 0 ? 1 << argument : argument;
    const old = memory.readInt(address);
    const values = [operand, old + operand, old | operand, old & ~operand, old ^ operand];
    const tests = [
      old === bound,
      old !== bound,
      old < bound,
      old <= bound,
      old > bound,
      old >= bound,
    ];
    memory.writeInt(address, values[(encoded >> 28) & 7] ?? fail("ENOSYS"));
    return tests[(encoded >> 24) & 15] ?? fail("ENOSYS");
  }

  private lock(address: bigint, waits: boolean, deadline?: number): Answer {
    const { memory, current } = this.process;
    const word = memory.readInt(address);
    const owner = word & OWNER_BITS;
    if (owner === 0) return memory.writeInt(address, word | current.id);
    if (owner === current.id) fail("EDEADLK");
    if (!this.process.threadOf(owner)) fail("ESRCH");
    if (!waits) fail("EAGAIN");
    memory.writeInt(address, word | HAS_WAITERS);
    return this.enqueue(address, ANY, true, deadline);
  }

  private handOver(address: bigint, flags: number): number {
    const next = this.waitersAt(address).find(({ wantsLock }) => wantsLock);
    this.process.memory.writeInt(address, next ? next.thread.id | HAS_WAITERS | flags : flags);
    if (next) this.waiters.delete(next);
    return 0;
  }
}
