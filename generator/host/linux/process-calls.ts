import { createHash } from "node:crypto";
import type { Cpu } from "../../../runtime/cpu/cpu.js";
import { int, longs, SystemCallError, Termination, type SystemCalls } from "./abi.js";
import { copyToGuest } from "./guest-memory.js";
import { stackSize } from "./layout.js";

export const userId = 1000;
const processId = 100;

const RLIMIT_STACK = 3;
const RLIM_INFINITY = -1;
const FUTEX_WAKE = 1;
const PR_SVE_GET_VL = 51;
const wallClocks = [0, 5];
/** No signal, and those that by default do not end a process. */
const harmlessSignals = [0, 17, 18, 19, 20, 21, 22, 23, 28];
const systemNames = ["Linux", "aslgen", "6.1.0", "#1", "aarch64", ""];

/** The calls by which a program with one thread learns about itself, and ends. */
export function processCalls(cpu: Cpu): SystemCalls {
  const { memory } = cpu;
  const started = process.hrtime.bigint();
  let randomDraws = 0;

  function exit(code: bigint): never {
    throw new Termination({ exitCode: int(code) & 0xff });
  }

  /** No handler can be installed, so a signal does what it does by default. */
  function kill(target: bigint, signal: bigint): number {
    if (int(target) !== processId) throw new SystemCallError("ENOSYS");
    if (int(signal) < 0 || int(signal) > 64) throw new SystemCallError("EINVAL");
    if (harmlessSignals.includes(int(signal))) return 0;
    throw new Termination({ signal: int(signal) });
  }

  function sigprocmask(_how: bigint, _mask: bigint, old: bigint): number {
    return old === 0n ? 0 : copyToGuest(memory, old, longs([0]));
  }

  function futex(_address: bigint, operation: bigint): number {
    if ((int(operation) & 0x7f) !== FUTEX_WAKE) throw new SystemCallError("ENOSYS");
    return 0;
  }

  function clockGettime(clock: bigint, address: bigint): number {
    const time = wallClocks.includes(int(clock))
      ? BigInt(Date.now()) * 10n ** 6n
      : process.hrtime.bigint() - started;
    return copyToGuest(memory, address, longs([time / 10n ** 9n, time % 10n ** 9n]));
  }

  function gettimeofday(address: bigint): number {
    const now = Date.now();
    return address === 0n
      ? 0
      : copyToGuest(memory, address, longs([Math.floor(now / 1000), (now % 1000) * 1000]));
  }

  function uname(address: bigint): number {
    return copyToGuest(
      memory,
      address,
      Buffer.from(systemNames.map((name) => name.padEnd(65, "\0")).join("")),
    );
  }

  function prctl(option: bigint): number {
    if (int(option) !== PR_SVE_GET_VL) throw new SystemCallError("ENOSYS");
    return cpu.vl / 8;
  }

  /** glibc's `qsort` chooses its algorithm by the size of memory. */
  function sysinfo(address: bigint): number {
    const [uptimeAndLoads, unused, processes, unit] = [[0, 0, 0, 0], [0, 0, 0, 0], 1, 1];
    const ram = [memory.limit, memory.limit - memory.mappedBytes];
    return copyToGuest(
      memory,
      address,
      longs([...uptimeAndLoads, ...ram, ...unused, processes, 0, 0, unit]),
    );
  }

  function prlimit(_process: bigint, resource: bigint, wanted: bigint, address: bigint): number {
    if (wanted !== 0n) throw new SystemCallError("ENOSYS");
    const limit = int(resource) === RLIMIT_STACK ? stackSize : RLIM_INFINITY;
    return address === 0n ? 0 : copyToGuest(memory, address, longs([limit, limit]));
  }

  /** The same bytes on every run, so that traces repeat. */
  function getrandom(address: bigint, length: bigint): number {
    const outputLength = Math.min(Number(length), 2 ** 20);
    copyToGuest(
      memory,
      address,
      createHash("shake128", { outputLength }).update(`${randomDraws++}`).digest(),
    );
    return outputLength;
  }

  const [getpid, getppid, getuid, succeed] = [processId, 1, userId, 0].map((value) => () => value);
  return {
    93: exit,
    94: exit, // exit_group
    96: getpid, // set_tid_address
    98: futex,
    99: succeed, // set_robust_list
    113: clockGettime,
    124: succeed, // sched_yield
    129: kill,
    130: kill, // tkill
    131: (_group, thread, signal) => kill(thread, signal), // tgkill
    135: sigprocmask,
    160: uname,
    167: prctl,
    169: gettimeofday,
    172: getpid,
    173: getppid,
    174: getuid,
    175: getuid, // geteuid
    176: getuid, // getgid
    177: getuid, // getegid
    178: getpid, // gettid
    179: sysinfo,
    261: prlimit,
    278: getrandom,
  };
}
