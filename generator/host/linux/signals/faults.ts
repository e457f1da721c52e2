// The signal that Linux sends for an instruction that did not complete.
import type { Outcome } from "../../../../runtime/cpu/cpu.js";
import { longs, pageSize, signal } from "../abi.js";
import { addressOf } from "../memory/guest-memory.js";
import type { Process } from "../process.js";
import type { SignalInfo } from "../threads/thread.js";
import type { Fault } from "./frame.js";

export type Failure = Exclude<Outcome, { outcome: "ok" }>;

const [ILL_ILLOPC, TRAP_BRKPT, SEGV_MAPERR, SEGV_ACCERR, BUS_ADRALN, BUS_ADRERR] = [
  1, 1, 1, 2, 1, 2,
];

/** Parts of ESR_EL1: the class with the bit for a 32-bit instruction, and the details of an abort. */
const [INSTRUCTION_ABORT, DATA_ABORT, IS_WRITE] = [0x82000000, 0x92000000, 0x40];
const [NOT_MAPPED, NOT_PERMITTED, MISALIGNED] = [0x07, 0x0f, 0x21];

export function signalFor(process: Process, failure: Failure): { info: SignalInfo; fault?: Fault } {
  const { reason } = failure;
  const infoAt = (number: number, code: number, address: bigint): SignalInfo => ({
    number,
    code,
    fields: longs([address]),
  });
  if (failure.outcome !== "fault") {
    const isBreakpoint = failure.outcome === "trap" && /\bBRK\b|breakpoint/i.test(reason);
    const [number, code] = isBreakpoint
      ? [signal.SIGTRAP, TRAP_BRKPT]
      : [signal.SIGILL, ILL_ILLOPC];
    return { info: infoAt(number, code, process.machine.cpu.pc) };
  }
  let address = BigInt.asUintN(64, BigInt.asIntN(56, failure.address));
  const abort = (number: number, code: number, syndrome: number): ReturnType<typeof signalFor> => ({
    info: infoAt(number, code, address),
    fault: { address, syndrome },
  });
  if (/align/i.test(reason)) return abort(signal.SIGBUS, BUS_ADRALN, DATA_ABORT + MISALIGNED);

  const access = /fetch/.test(reason) ? "x" : /write/.test(reason) ? "w" : "r";
  const kind = access === "x" ? INSTRUCTION_ABORT : DATA_ABORT + (access === "w" ? IS_WRITE : 0);
  const { areas, memory } = process.space;
  // An access that starts in a good page failed in the next.
  const startsWell = areas.at(addressOf(address))?.permissions.includes(access);
  if (startsWell && memory.read(address, 1)) address = (address | BigInt(pageSize - 1)) + 1n;
  const area = areas.at(addressOf(address));
  if (!area) return abort(signal.SIGSEGV, SEGV_MAPERR, kind + NOT_MAPPED);
  // What is left is a page past the end of its file.
  return area.permissions.includes(access)
    ? abort(signal.SIGBUS, BUS_ADRERR, kind + NOT_MAPPED)
    : abort(signal.SIGSEGV, SEGV_ACCERR, kind + NOT_PERMITTED);
}
