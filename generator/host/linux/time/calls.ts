import { fail, int, NotImplemented, type SystemCalls, type Wait } from "../abi.js";
import type { Process } from "../process.js";
import type { Thread } from "../threads/thread.js";
import { second } from "./clock.js";
import {
  deadlineOf,
  monotonicClocks,
  readTime,
  timeFields,
  timeval,
  wallClocks,
  CLOCK_MONOTONIC,
  CLOCK_PROCESS_CPUTIME_ID,
  CLOCK_REALTIME,
  TIMER_ABSTIME,
} from "./timespec.js";

const CLOCK_THREAD_CPUTIME_ID = 3;
/** A negative ID has the number of a process or thread above three bits, one of which says which. */
const CLOCK_OF_THREAD = 4;
const [RUSAGE_CHILDREN, RUSAGE_SELF, RUSAGE_THREAD] = [-1, 0, 1];
const rusageSize = 144;
const tick = second / 100;

export function timeCalls(process: Process): SystemCalls {
  const { clock, memory } = process;

  const cpuTimeOf = ({ steps }: Thread): number => (clock.countsSteps ? steps : clock.cpuTime());

  function read(id: number): bigint | number {
    if (wallClocks.includes(id)) return clock.epoch + BigInt(clock.now());
    if (monotonicClocks.includes(id)) return clock.now();
    if (id === CLOCK_THREAD_CPUTIME_ID) return cpuTimeOf(process.current);
    if (id < 0 && id & CLOCK_OF_THREAD)
      return cpuTimeOf(process.threadOf(~(id >> 3) || process.current.id) ?? fail("EINVAL"));
    return id === CLOCK_PROCESS_CPUTIME_ID || id < 0 ? clock.cpuTime() : fail("EINVAL");
  }

  function sleep(id: number, flags: number, wanted: bigint, remainder: bigint): Wait {
    read(id);
    if (!wallClocks.includes(id) && !monotonicClocks.includes(id))
      throw new NotImplemented("a CPU clock", "EINVAL");
    const isAbsolute = (flags & TIMER_ABSTIME) !== 0;
    const deadline = deadlineOf(clock, readTime(memory, wanted), isAbsolute ? id : undefined);
    return {
      deadline,
      attempt: () => undefined,
      interrupt() {
        if (remainder && !isAbsolute)
          memory.writeLongs(remainder, timeFields(deadline - clock.now()));
        return undefined;
      },
    };
  }

  function getrusage(who: bigint, address: bigint): number {
    const times: Partial<Record<number, number>> = {
      [RUSAGE_CHILDREN]: 0,
      [RUSAGE_SELF]: clock.cpuTime(),
      [RUSAGE_THREAD]: cpuTimeOf(process.current),
    };
    const time = times[int(who)] ?? fail("EINVAL");
    memory.write(address, new Uint8Array(rusageSize));
    return memory.writeLongs(address, timeFields(time, timeval));
  }

  return {
    clock_gettime: (id, address) => memory.writeLongs(address, timeFields(read(int(id)))),
    clock_getres: (id, address) => (read(int(id)), address && memory.writeLongs(address, [0, 1])),
    gettimeofday(address, zone) {
      if (address) memory.writeLongs(address, timeFields(read(CLOCK_REALTIME), timeval));
      return zone && memory.writeLongs(zone, [0]);
    },
    times(address) {
      if (address) memory.writeLongs(address, [Math.floor(clock.cpuTime() / tick), 0, 0, 0]);
      return Math.floor(clock.now() / tick);
    },
    getrusage,
    nanosleep: (wanted, remainder) => sleep(CLOCK_MONOTONIC, 0, wanted, remainder),
    clock_nanosleep: (id, flags, wanted, remainder) =>
      sleep(int(id), int(flags), wanted, remainder),
  };
}
