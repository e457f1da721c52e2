// The numbers of Linux on AArch64, and what a system call can answer.

export const pageSize = 4096;
export const processId = 100;
export const userId = 1000;

// prettier-ignore
export const errno = {
  EPERM: 1, ENOENT: 2, ESRCH: 3, EINTR: 4, EIO: 5, ENXIO: 6, EBADF: 9, ECHILD: 10, EAGAIN: 11,
  ENOMEM: 12, EACCES: 13, EFAULT: 14, EBUSY: 16, EEXIST: 17, EXDEV: 18, ENODEV: 19, ENOTDIR: 20,
  EISDIR: 21, EINVAL: 22, ENFILE: 23, EMFILE: 24, ENOTTY: 25, ETXTBSY: 26, EFBIG: 27, ENOSPC: 28,
  ESPIPE: 29, EROFS: 30, EMLINK: 31, EPIPE: 32, ERANGE: 34, EDEADLK: 35, ENAMETOOLONG: 36,
  ENOSYS: 38, ENOTEMPTY: 39, ELOOP: 40, EOVERFLOW: 75, ENOTSUP: 95, ETIMEDOUT: 110, EDQUOT: 122,
} as const;

export type ErrorName = keyof typeof errno;

// prettier-ignore
export const signal = {
  SIGILL: 4, SIGTRAP: 5, SIGABRT: 6, SIGBUS: 7, SIGKILL: 9, SIGSEGV: 11, SIGPIPE: 13, SIGALRM: 14,
  SIGSTOP: 19, SIGVTALRM: 26, SIGPROF: 27,
} as const;

/** Thrown by a system call to fail with an error number. */
export class SystemCallError extends Error {
  constructor(readonly code: ErrorName) {
    super(code);
  }
}

/** The same, for a form of a call that Linux may have and aslgen does not. */
export class NotImplemented extends SystemCallError {
  constructor(
    readonly form: string,
    code: ErrorName = "ENOSYS",
  ) {
    super(code);
  }
}

export function fail(code: ErrorName): never {
  throw new SystemCallError(code);
}

/** Thrown to end the program. `problem` says why a signal came, where its number does not. */
export class Termination extends Error {
  constructor(
    readonly ending:
      { readonly exitCode: number } | { readonly signal: number; readonly problem?: string },
  ) {
    super("the program ended");
  }
}

export type Result = bigint | number;

/** What a call gives where its thread has to wait. */
export interface Wait {
  /** The result, once there is one. It is asked again whenever the thread's turn comes. */
  attempt(): Result | undefined;
  /** On the monotonic clock, in nanoseconds. */
  readonly deadline?: number;
  /** The result at the deadline; 0 by default. */
  expire?(): Result;
  /** The result where a signal handler has to run; EINTR by default. */
  interrupt?(): Result | undefined;
  /** Whether SA_RESTART makes the call again in place of EINTR, or whether it needs no flag. */
  readonly restarts?: boolean | "always";
}

export type Answer = Result | Wait;

/** Takes x0 to x5 and gives x0. */
export type SystemCall = (...args: bigint[]) => Answer | Promise<Answer>;

/** By the names of call-names.ts. */
export type SystemCalls = Readonly<Record<string, SystemCall>>;

/** The result if it is there at once, and else the wait. */
export function waitFor(wait: Wait): Answer {
  return wait.attempt() ?? wait;
}

/** A C `int` argument: the high half of its register means nothing. */
export function int(argument: bigint): number {
  return Number(BigInt.asIntN(32, argument));
}

export function long(argument: bigint): number {
  return Number(BigInt.asIntN(64, argument));
}

export function roundUpToPage(address: number): number {
  return Math.ceil(address / pageSize) * pageSize;
}

/** Consecutive 64-bit fields. */
export function longs(values: readonly Result[]): Buffer {
  return Buffer.from(BigUint64Array.from(values, (value) => BigInt(value)).buffer);
}

/** Consecutive 32-bit fields. */
export function ints(values: readonly number[]): Buffer {
  return Buffer.from(Int32Array.from(values).buffer);
}
