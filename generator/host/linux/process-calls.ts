// The calls by which a program learns about itself, and ends.
import { fail, int, processId, Termination, userId, type SystemCalls } from "./abi.js";
import { stackSize } from "./layout.js";
import type { Process } from "./process.js";

const [RLIMIT_STACK, RLIMIT_CORE, RLIMIT_NOFILE, resourceCount] = [3, 4, 7, 16];
const RLIM_INFINITY = 2n ** 64n - 1n;
const mostFiles = 65536n;
const systemNames = ["Linux", "aslgen", "6.1.0", "#1", "aarch64", ""];
const mostRandomBytes = 2 ** 20;

type Limit = readonly bigint[];

export function processCalls(process: Process): SystemCalls {
  const { memory, space, descriptors } = process;
  const limits = new Map<number, Limit>([
    [RLIMIT_STACK, [BigInt(stackSize), BigInt(stackSize)]],
    [RLIMIT_CORE, [0n, RLIM_INFINITY]],
    [RLIMIT_NOFILE, [BigInt(descriptors.limit), mostFiles]],
  ]);

  function exit(code: bigint): never {
    throw new Termination({ exitCode: int(code) & 0xff });
  }

  function uname(address: bigint): number {
    const fields = systemNames.map((name) => name.padEnd(65, "\0"));
    return memory.write(address, Buffer.from(fields.join("")));
  }

  /** glibc's `qsort` chooses its algorithm by the size of memory. */
  function sysinfo(address: bigint): number {
    const [uptimeAndLoads, unused, processes, unit] = [[0, 0, 0, 0], [0, 0, 0, 0], 1, 1];
    const ram = [space.limit, space.limit - space.areas.charge];
    return memory.writeLongs(address, [
      ...uptimeAndLoads,
      ...ram,
      ...unused,
      processes,
      0,
      0,
      unit,
    ]);
  }

  /** Only the limit on descriptors is enforced. */
  function prlimit64(target: bigint, which: bigint, wanted: bigint, address: bigint): number {
    const resource = int(which);
    if (int(target) !== 0 && !process.threadOf(int(target))) fail("ESRCH");
    if (resource < 0 || resource >= resourceCount) fail("EINVAL");
    const old = limits.get(resource) ?? [RLIM_INFINITY, RLIM_INFINITY];
    if (wanted) {
      const [soft, hard] = memory.readLongs(wanted, 2);
      if (soft > hard) fail("EINVAL");
      if (hard > old[1]) fail("EPERM");
      limits.set(resource, [soft, hard]);
      if (resource === RLIMIT_NOFILE) descriptors.limit = Number(soft);
    }
    return address ? memory.writeLongs(address, old) : 0;
  }

  function getrandom(address: bigint, length: bigint): number {
    const count = Math.min(Number(length), mostRandomBytes);
    return memory.write(address, process.randomBytes(count)) + count;
  }

  function getresuid(...addresses: bigint[]): number {
    for (const address of addresses.slice(0, 3)) memory.writeInt(address, userId);
    return 0;
  }

  /** The user can only become itself. -1 leaves an ID as it is. */
  const setIds =
    (count: number) =>
    (...ids: bigint[]): number =>
      ids.slice(0, count).every((id) => [-1, userId].includes(int(id))) ? 0 : fail("EPERM");

  const [setuid, setreuid, setresuid] = [1, 2, 3].map(setIds);
  const [getpid, getppid, getuid] = [processId, 1, userId].map((value) => () => value);
  // The C library tries these of its own accord and does without them, so no failure is theirs.
  const lacking = (): never => fail("ENOSYS");
  const noChildren = (): never => fail("ECHILD");
  return {
    ...{ exit, exit_group: exit, uname, sysinfo, prlimit64, getrandom },
    ...{ getpid, getpgid: getpid, getsid: getpid, getppid, gettid: () => process.current.id },
    ...{ getuid, geteuid: getuid, getgid: getuid, getegid: getuid, getgroups: () => 0 },
    ...{ getresuid, getresgid: getresuid, wait4: noChildren, waitid: noChildren },
    ...{ setuid, setgid: setuid, setreuid, setregid: setreuid, setresuid, setresgid: setresuid },
    ...{ rseq: lacking, clone3: lacking },
    getrlimit: (which, address) => prlimit64(0n, which, 0n, address),
    setrlimit: (which, address) => prlimit64(0n, which, address, 0n),
    set_tid_address: (address) => ((process.current.exitFutex = address), process.current.id),
    set_robust_list: (address) => ((process.current.robustList = address), 0),
  };
}
