// `--strace`: a line for each system call and signal.
import { hex } from "../../../runtime/cpu/outcome.js";
import { errno, int, long, processId, SystemCallError } from "./abi.js";
import type { GuestMemory } from "./memory/guest-memory.js";
import { AT_FDCWD, longestPath } from "./process.js";
import type { Completion, Observer } from "./scheduler.js";
import type { SignalInfo, Thread } from "./threads/thread.js";

/**
 * Calls by their arguments: an `i`nt, a `l`ong, he`x`, `o`ctal, a `f`older's descriptor, a `s`tring,
 * or `b`ytes whose count comes next. Any other call shows all six in hex.
 */
const callsByArguments = {
  "": "getpid getppid gettid getuid geteuid getgid getegid sched_yield rt_sigreturn munlockall",
  i: "exit exit_group close dup fchdir fsync fdatasync timer_delete timer_getoverrun getpgid getsid",
  x: "brk uname sysinfo times set_tid_address epoll_create1 mlockall",
  o: "umask",
  s: "chdir",
  ii: "kill tkill flock getpriority",
  il: "ftruncate",
  io: "fchmod",
  ix: "fstat fstatfs clock_gettime clock_getres getrlimit setrlimit getrusage getitimer eventfd2 timerfd_create timerfd_gettime",
  sl: "truncate",
  sx: "statfs memfd_create",
  xl: "munmap getcwd set_robust_list clone3 rt_sigsuspend rt_sigpending mlock munlock",
  xx: "nanosleep pipe2 sigaltstack gettimeofday getcpu",
  iii: "tgkill socket fchown setpriority",
  ibl: "write",
  iix: "dup3 fcntl close_range rt_sigqueueinfo",
  ili: "lseek",
  ilx: "sched_getaffinity sched_setaffinity",
  ixi: "readv writev getdents64",
  ixl: "read",
  ixx: "ioctl setitimer timer_create",
  fso: "mkdirat fchmodat faccessat",
  fsx: "unlinkat",
  sfs: "symlinkat",
  sxx: "execve",
  xli: "madvise",
  xlx: "mprotect msync getrandom",
  fsfs: "renameat",
  fsxl: "readlinkat",
  fsxo: "openat",
  fsxx: "newfstatat utimensat faccessat2",
  ibll: "pwrite64",
  iiix: "epoll_ctl",
  iixx: "prlimit64 clock_nanosleep timer_settime timerfd_settime",
  ixil: "preadv pwritev",
  ixll: "pread64",
  ixxl: "rt_sigaction rt_sigprocmask",
  xlxx: "rseq",
  xxxl: "rt_sigtimedwait",
  fsfsx: "renameat2 linkat",
  fsiix: "fchownat",
  fsxxx: "statx",
  ixxxx: "prctl",
  xixxl: "ppoll",
  xllxx: "mremap",
  xxxxx: "clone",
  ixiixl: "epoll_pwait",
  xlxxil: "mmap",
  xxixxx: "futex",
};

const argumentsOf = new Map(
  Object.entries(callsByArguments).flatMap(([kinds, names]) =>
    names.split(" ").map((name): [string, string] => [name, kinds]),
  ),
);
const errorNames = new Map(Object.entries(errno).map(([name, number]) => [-number, name]));
const giveAddresses = ["brk", "mmap", "mremap", "rt_sigreturn"];
const mostBytes = 32;

function quoted(text: string): string {
  const escape = (letter: string): string =>
    /["\\\n\t]/.test(letter)
      ? JSON.stringify(letter).slice(1, -1)
      : `\\x${letter.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${text.replace(/[^ -~]|["\\]/g, escape)}"`;
}

export class CallLister implements Observer {
  private readonly calls = new Map<Thread, { name: string; text: string }>();
  /** The thread whose call has not been shown yet. */
  private caller: Thread | undefined;

  constructor(
    private readonly memory: GuestMemory,
    private readonly write: (bytes: Uint8Array) => void,
  ) {}

  call(thread: Thread, name: string, args: readonly bigint[]): void {
    const kinds = [...(argumentsOf.get(name) ?? "xxxxxx")];
    const shown = kinds.map((kind, index) => this.show(kind, args[index], args[index + 1]));
    this.calls.set(thread, { name, text: `${name}(${shown.join(", ")})` });
    this.caller = thread;
  }

  waits(thread: Thread): void {
    this.say(thread, `${this.calls.get(thread)!.text} waits`);
  }

  answer(thread: Thread, completion: Completion): void {
    const { name, text } = this.calls.get(thread)!;
    this.calls.delete(thread);
    if (completion === "restart") return this.say(thread, `${text} is to be made again`);
    const error = errorNames.get(Number(completion));
    const value = giveAddresses.includes(name) ? hex(completion) : completion;
    this.say(thread, `${text} = ${thread.hasExited ? "?" : error ? `-1 ${error}` : value}`);
  }

  signal(thread: Thread, { number }: SignalInfo): void {
    this.say(thread, `signal ${number}`);
  }

  /** Shows the call that ended the program. */
  finish(): void {
    if (this.caller) this.say(this.caller, `${this.calls.get(this.caller)!.text} = ?`);
  }

  private say({ id }: Thread, text: string): void {
    this.caller = undefined;
    this.write(Buffer.from(`${id === processId ? "" : `[${id}] `}${text}\n`));
  }

  private show(kind: string, value: bigint, next: bigint): string {
    try {
      if (kind === "s") return quoted(this.memory.readString(value, longestPath));
      if (kind === "b") {
        const bytes = this.memory.read(value, Math.min(Number(next), mostBytes));
        return quoted(bytes.toString("latin1")) + (next > mostBytes ? "..." : "");
      }
    } catch (error) {
      if (!(error instanceof SystemCallError)) throw error;
    }
    if (kind === "f" && int(value) === AT_FDCWD) return "AT_FDCWD";
    if (kind === "f" || kind === "i" || kind === "l")
      return String((kind === "l" ? long : int)(value));
    return value === 0n ? "0" : kind === "o" ? `0${(int(value) >>> 0).toString(8)}` : hex(value);
  }
}
