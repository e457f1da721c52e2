// The numbers of Linux on AArch64.

export const pageSize = 4096;

export const errno = {
  EIO: 5,
  EBADF: 9,
  EAGAIN: 11,
  ENOMEM: 12,
  EFAULT: 14,
  EEXIST: 17,
  ENODEV: 19,
  EINVAL: 22,
  ENOTTY: 25,
  ENOSPC: 28,
  ESPIPE: 29,
  ENOSYS: 38,
} as const;

export const signal = {
  SIGILL: 4,
  SIGTRAP: 5,
  SIGABRT: 6,
  SIGBUS: 7,
  SIGSEGV: 11,
  SIGPIPE: 13,
} as const;

/** Thrown by a system call to fail with an error number. */
export class SystemCallError extends Error {
  constructor(readonly code: keyof typeof errno) {
    super(code);
  }
}

/** Thrown by a system call to end the program. */
export class Termination extends Error {
  constructor(readonly ending: { readonly exitCode: number } | { readonly signal: number }) {
    super("the program ended");
  }
}

/** Takes x0 to x5 and gives x0. */
export type SystemCall = (...args: bigint[]) => bigint | number;

/** By the number in x8. */
export type SystemCalls = Readonly<Record<number, SystemCall>>;

/** A C `int` argument: the high half of its register means nothing. */
export function int(argument: bigint): number {
  return Number(BigInt.asIntN(32, argument));
}

export function roundUpToPage(address: bigint): bigint {
  return (address + BigInt(pageSize - 1)) & -BigInt(pageSize);
}

/** Consecutive 64-bit fields. */
export function longs(values: readonly (bigint | number)[]): Uint8Array {
  return new Uint8Array(BigUint64Array.from(values, (value) => BigInt(value)).buffer);
}
