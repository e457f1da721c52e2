import type { Wait } from "../abi.js";
import type { Context } from "../cpu/context.js";

/** What becomes a `siginfo_t`. */
export interface SignalInfo {
  readonly number: number;
  readonly code: number;
  /** The union at byte 16. */
  readonly fields?: Uint8Array;
  /** A timer has one signal pending at most. */
  readonly timer?: object;
}

/** A `stack_t`. There is none where the size is 0. */
export interface SignalStack {
  readonly start: bigint;
  readonly flags: number;
  readonly size: bigint;
}

export const noSignalStack: SignalStack = { start: 0n, flags: 0, size: 0n };

export class Thread {
  /** Its registers, while another thread has the core. */
  context: Context | undefined;
  waiting: { readonly call: string; readonly wait: Wait } | undefined;
  hasExited = false;
  steps = 0;
  /** Kept only to be read back. */
  niceness = 0;

  /** Bit 0 is for signal 1. */
  blocked = 0n;
  /** The mask to go back to, after a call that waited with another. */
  blockedBefore: bigint | undefined;
  readonly pending: SignalInfo[] = [];
  signalStack: SignalStack = noSignalStack;

  /** The futex that is cleared when it exits, and the list of those that it holds. */
  exitFutex = 0n;
  robustList = 0n;
  /** What `prctl` gives back with each vector length. */
  lengthFlags: Readonly<Record<"vl" | "svl", number>> = { vl: 0, svl: 0 };

  constructor(
    readonly id: number,
    public name: string,
  ) {}
}
