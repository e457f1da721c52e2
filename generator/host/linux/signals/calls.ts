import { errno, fail, int, processId, signal, waitFor } from "../abi.js";
import type { Answer, SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import type { SignalInfo, Thread } from "../threads/thread.js";
import { deadlineAt } from "../time/timespec.js";
import { infoBytes, infoSize } from "./frame.js";
import { describeSignalStack, leaveHandler, setSignalStack } from "./handlers.js";
import { bitOf, blockable, lastSignal, ownSignal, SI_TKILL } from "./signals.js";

const [SIG_BLOCK, SIG_UNBLOCK, SIG_SETMASK] = [0, 1, 2];
const setSize = 8n;

function readSet({ memory }: Process, address: bigint, size: bigint): bigint {
  return size === setSize ? blockable(memory.readLongs(address, 1)[0]) : fail("EINVAL");
}

/** Has the running thread wait with another mask, if there is one at the address. */
export function blockWhileWaiting(process: Process, address: bigint, size: bigint): void {
  if (address === 0n) return;
  const { current } = process;
  [current.blockedBefore, current.blocked] = [current.blocked, readSet(process, address, size)];
}

export function signalCalls(process: Process): SystemCalls {
  const { memory, signals, machine, clock } = process;

  function sigaction(which: bigint, wanted: bigint, old: bigint, size: bigint): number {
    const number = int(which);
    if (size !== setSize || number < 1 || number > lastSignal) fail("EINVAL");
    const before = signals.actionOf(number);
    if (wanted) {
      if (number === signal.SIGKILL || number === signal.SIGSTOP) fail("EINVAL");
      const [handler, flags, restorer, mask] = memory.readLongs(wanted, 4);
      signals.setAction(number, { handler, flags, restorer, mask: blockable(mask) });
    }
    if (old) memory.writeLongs(old, [before.handler, before.flags, before.restorer, before.mask]);
    return 0;
  }

  function sigprocmask(how: bigint, address: bigint, old: bigint, size: bigint): number {
    const { blocked } = process.current;
    if (size !== setSize) fail("EINVAL");
    if (address) {
      const set = readSet(process, address, size);
      const masks: Partial<Record<number, bigint>> = {
        [SIG_BLOCK]: blocked | set,
        [SIG_UNBLOCK]: blocked & ~set,
        [SIG_SETMASK]: set,
      };
      process.current.blocked = masks[int(how)] ?? fail("EINVAL");
    }
    return old ? memory.writeLongs(old, [blocked]) : 0;
  }

  function sigpending(address: bigint): number {
    const { current } = process;
    const set = signals.pendingFor(current).reduce((all, { number }) => all | bitOf(number), 0n);
    return memory.writeLongs(address, [set & current.blocked]);
  }

  function sigtimedwait(address: bigint, into: bigint, timeout: bigint, size: bigint): Answer {
    const [set, thread] = [readSet(process, address, size), process.current];
    return waitFor({
      deadline: deadlineAt(memory, clock, timeout),
      expire: () => -errno.EAGAIN,
      attempt() {
        const info = signals.firstOf(thread, set);
        if (info) signals.take(thread, info);
        if (info && into) memory.write(into, infoBytes(info));
        return info?.number;
      },
    });
  }

  function sigaltstack(wanted: bigint, old: bigint): number {
    const [thread, { sp }] = [process.current, machine.cpu];
    const before = describeSignalStack(thread, sp);
    if (wanted) {
      const [start, flags, size] = memory.readLongs(wanted, 3);
      setSignalStack(thread, { start, flags: int(flags), size }, sp);
    }
    return old ? memory.writeLongs(old, [before.start, before.flags >>> 0, before.size]) : 0;
  }

  /** There is no other process, so its own group has just this one. */
  function send(target: bigint, info: SignalInfo, thread?: Thread): number {
    if (info.number < 0 || info.number > lastSignal) fail("EINVAL");
    if (![0, processId, -processId].includes(int(target))) fail("ESRCH");
    if (info.number !== 0) signals.send(info, thread);
    return 0;
  }

  const threadOf = (id: bigint): Thread =>
    process.threadOf(int(id)) ?? fail(int(id) > 0 ? "ESRCH" : "EINVAL");

  function readInfo(number: bigint, address: bigint): SignalInfo {
    const bytes = memory.read(address, infoSize);
    return { number: int(number), code: bytes.readInt32LE(8), fields: bytes.subarray(16) };
  }

  return {
    rt_sigaction: sigaction,
    rt_sigprocmask: sigprocmask,
    rt_sigpending: sigpending,
    rt_sigtimedwait: sigtimedwait,
    rt_sigsuspend(address, size) {
      blockWhileWaiting(process, address || fail("EFAULT"), size);
      return { attempt: () => undefined };
    },
    rt_sigreturn: () => leaveHandler(process),
    sigaltstack,
    kill: (target, number) => send(target, ownSignal(int(number))),
    tkill: (id, number) => send(0n, ownSignal(int(number), SI_TKILL), threadOf(id)),
    tgkill: (target, id, number) => send(target, ownSignal(int(number), SI_TKILL), threadOf(id)),
    rt_sigqueueinfo: (target, number, info) => send(target, readInfo(number, info)),
    rt_tgsigqueueinfo: (target, id, number, info) =>
      send(target, readInfo(number, info), threadOf(id)),
  };
}
