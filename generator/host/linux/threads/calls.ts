import { fail, int, NotImplemented, processId, SystemCallError, Termination } from "../abi.js";
import type { SystemCalls } from "../abi.js";
import { saveContext } from "../cpu/context.js";
import type { Process } from "../process.js";
import { Futexes } from "./futexes.js";
import { Thread } from "./thread.js";

const [CLONE_VM, CLONE_FS, CLONE_FILES, CLONE_SIGHAND] = [0x100, 0x200, 0x400, 0x800];
const [CLONE_THREAD, CLONE_SETTLS, CLONE_PARENT_SETTID] = [0x10000, 0x80000, 0x100000];
const [CLONE_CHILD_CLEARTID, CLONE_CHILD_SETTID] = [0x200000, 0x1000000];
const sharesEverything = CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | CLONE_THREAD;
const [PRIO_USER, mostNiceness] = [2, 19];
const mostThreads = 32768;
const [SCHED_OTHER, SCHED_FIFO, SCHED_RR] = [0, 1, 2];
/** The global and private barriers, and the commands that register for them. */
const membarrierCommands = 0x7f;

export function threadCalls(process: Process): SystemCalls {
  const { memory, machine, threads } = process;
  const futexes = new Futexes(process);
  let lastId = processId;

  async function clone(...[flagBits, stack, parentId, tls, childId]: bigint[]): Promise<number> {
    const flags = int(flagBits);
    if (!(flags & CLONE_THREAD)) throw new NotImplemented("a new process");
    if ((flags & sharesEverything) !== sharesEverything)
      throw new NotImplemented("a thread with files of its own", "EINVAL");
    if (threads.length >= mostThreads) fail("EAGAIN");
    const parent = process.current;
    const child = new Thread(++lastId, parent.name);
    if (flags & CLONE_PARENT_SETTID) memory.writeInt(parentId, child.id);
    if (flags & CLONE_CHILD_SETTID) memory.writeInt(childId, child.id);
    if (flags & CLONE_CHILD_CLEARTID) child.exitFutex = childId;
    child.blocked = parent.blocked;
    child.niceness = parent.niceness;
    child.lengthFlags = parent.lengthFlags;
    const context = await saveContext(machine);
    const tpidr = flags & CLONE_SETTLS ? tls : context.tpidr;
    child.context = { ...context, sp: stack || context.sp, tpidr, tpidr2: 0n, za: undefined };
    child.context.x[0] = 0n;
    threads.push(child);
    if (!process.clock.countsSteps) {
      process.clock.startCounting();
      if (process.clock.countsSteps) parent.steps = process.clock.cpuTime();
    }
    return child.id;
  }

  function exit(code: bigint): number {
    const thread = process.current;
    if (threads.length === 1) throw new Termination({ exitCode: int(code) & 0xff });
    try {
      if (thread.exitFutex) {
        memory.writeInt(thread.exitFutex, 0);
        futexes.wake(thread.exitFutex, 1);
      }
      if (thread.robustList) futexes.abandon(thread);
    } catch (error) {
      // A bad pointer does not keep a thread from ending.
      if (!(error instanceof SystemCallError)) throw error;
    }
    thread.hasExited = true;
    return 0;
  }

  const threadOf = (id: bigint): Thread =>
    int(id) === 0 ? process.current : (process.threadOf(int(id)) ?? fail("ESRCH"));
  const requireThread = (id: bigint): 0 => (threadOf(id), 0);

  const prioritised = (which: bigint, id: bigint): Thread =>
    int(which) >>> 0 > PRIO_USER ? fail("EINVAL") : threadOf(int(which) === PRIO_USER ? 0n : id);

  function setpriority(which: bigint, id: bigint, value: bigint): number {
    const thread = prioritised(which, id);
    if (int(value) < thread.niceness) fail("EACCES");
    thread.niceness = Math.min(int(value), mostNiceness);
    return 0;
  }

  function getAffinity(id: bigint, size: bigint, address: bigint): number {
    requireThread(id);
    if (int(size) === 0 || size % 8n !== 0n) fail("EINVAL");
    memory.writeLongs(address, [1]);
    return 8;
  }

  const isRealTime = (policy: bigint): boolean => [SCHED_FIFO, SCHED_RR].includes(int(policy));

  return {
    clone,
    exit,
    futex: (...args) => futexes.call(...args),
    sched_yield: () => (process.turnLeft = 0),
    sched_getaffinity: getAffinity,
    sched_setaffinity: (id, _size, address) =>
      memory.read(address, 1)[0] & 1 ? requireThread(id) : fail("EINVAL"),
    sched_getscheduler: (id) => requireThread(id) || SCHED_OTHER,
    sched_setscheduler: (id, policy) => (isRealTime(policy) ? fail("EPERM") : requireThread(id)),
    sched_getparam: (id, address) => requireThread(id) || memory.writeInt(address, 0),
    sched_setparam: (id, address) =>
      memory.readInt(address) === 0 ? requireThread(id) : fail("EINVAL"),
    sched_get_priority_max: (policy) => (isRealTime(policy) ? 99 : 0),
    sched_get_priority_min: (policy) => (isRealTime(policy) ? 1 : 0),
    getpriority: (which, id) => mostNiceness + 1 - prioritised(which, id).niceness,
    setpriority,
    getcpu(cpu, node) {
      for (const address of [cpu, node]) if (address) memory.writeInt(address, 0);
      return 0;
    },
    // One core sees its own accesses in order.
    membarrier: (command) =>
      int(command) & ~membarrierCommands ? fail("EINVAL") : int(command) ? 0 : membarrierCommands,
  };
}
