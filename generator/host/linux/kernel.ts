// Finds the system call for a number, and turns its failure into an error number.
import { errno, NotImplemented, SystemCallError } from "./abi.js";
import type { Answer, SystemCall, SystemCalls } from "./abi.js";
import { callNames } from "./call-names.js";
import { ioCalls } from "./files/io-calls.js";
import { memoryCalls } from "./memory/calls.js";
import { processCalls } from "./process-calls.js";
import type { Process } from "./process.js";

/** Each module costs start-up time, so these are loaded in turn until one has the call. */
const laterCalls: readonly (() => Promise<(process: Process) => SystemCalls>)[] = [
  async () => (await import("./time/calls.js")).timeCalls,
  async () => (await import("./signals/calls.js")).signalCalls,
  async () => (await import("./cpu/prctl.js")).prctlCall,
  async () => (await import("./threads/calls.js")).threadCalls,
  async () => (await import("./files/descriptor-calls.js")).descriptorCalls,
  async () => (await import("./files/path-calls.js")).pathCalls,
  async () => (await import("./files/attribute-calls.js")).attributeCalls,
  async () => (await import("./files/poll-calls.js")).pollCalls,
  async () => (await import("./time/timer-calls.js")).timerCalls,
];

export function nameOfCall(number: number): string {
  return callNames.get(number) ?? `system call ${number}`;
}

export class Kernel {
  /** The calls, or forms of them, that the program made and that are not implemented. */
  readonly missing: Set<string> = new Set();
  private readonly calls: Partial<Record<string, SystemCall>>;
  private readonly unloaded = [...laterCalls];

  constructor(
    private readonly process: Process,
    heapStart: number,
  ) {
    this.calls = {
      ...memoryCalls(process, heapStart),
      ...ioCalls(process),
      ...processCalls(process),
    };
  }

  /** Throws a `Termination` when the program ends. */
  async serve(name: string, args: readonly bigint[]): Promise<Answer> {
    while (!this.calls[name] && this.unloaded.length > 0)
      Object.assign(this.calls, (await this.unloaded.shift()!())(this.process));
    const call = this.calls[name];
    if (!call) return (this.missing.add(name), -errno.ENOSYS);
    try {
      return await call(...args);
    } catch (error) {
      if (error instanceof NotImplemented) this.missing.add(`${name} (${error.form})`);
      return errorNumberOf(error);
    }
  }
}

/** Throws anything but a `SystemCallError` again. */
export function errorNumberOf(error: unknown): number {
  if (error instanceof SystemCallError) return -errno[error.code];
  throw error;
}
