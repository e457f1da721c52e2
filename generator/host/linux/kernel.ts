import type { Cpu } from "../../../runtime/cpu/cpu.js";
import { errno, SystemCallError, type SystemCalls } from "./abi.js";
import { memoryCalls } from "./memory-calls.js";
import { processCalls } from "./process-calls.js";
import { streamCalls } from "./stream-calls.js";
import type { Streams } from "./streams.js";

/** Gives the hook that serves an SVC. It throws a `Termination` when the program ends. */
export function createKernel(cpu: Cpu, heapStart: bigint, streams: Streams): () => void {
  const { x, memory } = cpu;
  const calls: Partial<SystemCalls> = {
    ...memoryCalls(memory, heapStart),
    ...streamCalls(memory, streams),
    ...processCalls(cpu),
  };
  return () => {
    const call = calls[Number(BigInt.asUintN(32, x[8]))];
    try {
      x[0] = BigInt(call ? call(...x.subarray(0, 6)) : -errno.ENOSYS);
    } catch (error) {
      if (!(error instanceof SystemCallError)) throw error;
      x[0] = BigInt(-errno[error.code]);
    }
  };
}
