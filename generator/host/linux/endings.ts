// What the user is told about a program that failed or was stopped.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { hex } from "../../../runtime/cpu/outcome.js";
import { pageSize, signal, type Termination } from "./abi.js";
import type { Kernel } from "./kernel.js";
import { addressOf } from "./memory/guest-memory.js";
import type { Process } from "./process.js";
import type { Scheduler, Stop } from "./scheduler.js";
import { instructionText, type Disassemble } from "./trace.js";

export interface Ending {
  /** The program's own, or as a shell reports a signal. */
  readonly exitCode: number;
  /** Why the program was stopped, if it did not exit. */
  readonly problem?: string;
  /** What it asked for and did not get, if it failed. */
  readonly notes?: readonly string[];
  /** Whether it met a word that a fuller package might run. */
  readonly lackedInstruction?: boolean;
}

export interface Run {
  readonly process: Process;
  readonly kernel: Kernel;
  readonly scheduler: Scheduler;
  loadDisassembler(): Promise<Disassemble>;
}

/** As `timeout` exits. */
const unfinishedExitCode = 124;
const signalExitBase = 128;
const mostThreadsShown = 16;
/** Libraries look in these of their own accord. */
const systemFolders = /^\/(proc|sys|etc|usr|lib\w*)(\/|$)/;

function terminated({ ending }: Termination): Ending {
  if ("exitCode" in ending) return ending;
  const exitCode = signalExitBase + ending.signal;
  if (ending.signal === signal.SIGPIPE) return { exitCode };
  const what = ending.signal === signal.SIGABRT ? "aborted" : `sent itself signal ${ending.signal}`;
  return { exitCode, problem: ending.problem ?? `the program ${what}` };
}

async function stopped(stop: Stop, { process, loadDisassembler }: Run): Promise<Ending> {
  const { threads, current } = process;
  const { pc, memory } = process.machine.cpu;
  if (stop.kind === "deadlock") {
    const lines = threads.slice(0, mostThreadsShown).map((thread) => {
      const next = thread === current ? pc : thread.context!.pc;
      return `\n  thread ${thread.id} is in ${thread.waiting!.call}, at pc ${hex(next - 4n)}`;
    });
    const problem = `deadlock: every thread waits, and nothing can wake one${lines.join("")}`;
    return { exitCode: unfinishedExitCode, problem };
  }
  const word = pc % 4n === 0n ? memory.fetch(pc) : undefined;
  const text = word === undefined ? hex(pc) : instructionText(await loadDisassembler(), pc, word);
  const place = `pc ${text}${threads.length > 1 ? `\n  in thread ${current.id}` : ""}`;
  if (stop.kind === "steps") {
    const problem = `stopped by --max-steps after ${stop.steps} steps, at ${place}`;
    return { exitCode: unfinishedExitCode, problem };
  }
  const { outcome, reason } = stop.failure;
  return {
    exitCode: signalExitBase + stop.signal,
    problem: `${outcome}: ${reason}\n  at ${place}`,
    lackedInstruction: outcome === "undefined" || outcome === "unsupported",
  };
}

/** The latest path that the program was kept from, where `--dir` could have made a difference. */
function withheldPath({ pathsOutside, files }: Process): string | undefined {
  const couldHelp = (path: string): boolean =>
    !systemFolders.test(path) &&
    !files?.covers(path) &&
    posix.dirname(path) !== "/" &&
    existsSync(Buffer.from(posix.dirname(path), "latin1"));
  const path = [...pathsOutside].map(posix.normalize).findLast(couldHelp);
  return path && Buffer.from(path, "latin1").toString();
}

async function notesOn({ process, kernel, scheduler, loadDisassembler }: Run): Promise<string[]> {
  const notes: string[] = [];
  if (kernel.missing.size > 0)
    notes.push(`it made system calls that are not implemented: ${[...kernel.missing].join(", ")}`);
  if (scheduler.handledUndefined) {
    const { pc, word } = scheduler.handledUndefined;
    notes.push(`it caught SIGILL at pc ${instructionText(await loadDisassembler(), pc, word)}`);
  }
  const path = withheldPath(process);
  if (path) notes.push(`it asked for ${path}, which no --dir opens to it`);
  return notes;
}

/** Whether a fault was beside the stack pointer, in a guard page or in none. */
function overflowedStack(end: Stop | Termination, { machine, space }: Process): boolean {
  if (!("failure" in end) || end.failure.outcome !== "fault") return false;
  const address = addressOf(end.failure.address);
  // A null pointer beside a stack pointer that was never set is another mistake.
  const isNear =
    address > 2 * pageSize && Math.abs(address - addressOf(machine.cpu.sp)) <= 2 * pageSize;
  return end.signal === signal.SIGSEGV && isNear && !space.areas.at(address)?.permissions;
}

export async function describeFailure(end: Stop | Termination, run: Run): Promise<Ending> {
  const ending = "kind" in end ? await stopped(end, run) : terminated(end);
  const isQuiet = ending.exitCode === signalExitBase + signal.SIGPIPE;
  if (isQuiet) return ending;
  const notes = await notesOn(run);
  if (overflowedStack(end, run.process)) notes.unshift("its stack seems to have overflowed");
  return { ...ending, notes };
}
