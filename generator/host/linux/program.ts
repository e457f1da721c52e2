import type { Cpu, CpuOptions, RunResult } from "../../../runtime/cpu/cpu.js";
import { hex } from "../../../runtime/cpu/outcome.js";
import type { Elf } from "../elf/elf.js";
import { signal, SystemCallError, Termination } from "./abi.js";
import { hardwareCapabilities } from "./capabilities.js";
import { createKernel } from "./kernel.js";
import { loadImage, requireStaticProgram } from "./loader.js";
import { createStack } from "./stack.js";
import type { Streams } from "./streams.js";
import { instructionText, Tracer, type Disassemble } from "./trace.js";

/** What running a program needs of a generated package. */
export interface Processor {
  identify(word: number): string | undefined;
  createCpu(options: CpuOptions): Promise<Cpu>;
  /** Asked for only by a trace or a fault. */
  loadDisassembler(): Promise<Disassemble>;
}

export interface ProgramOptions {
  /** With the program's name first. */
  readonly args: readonly string[];
  readonly streams: Streams;
  readonly vl?: number;
  readonly maxSteps?: number;
  /** Write each instruction to standard error. */
  readonly trace?: boolean;
}

export interface Ending {
  /** The program's own, or as a shell reports a signal. */
  readonly exitCode: number;
  /** Why the program was stopped, if it did not exit. */
  readonly problem?: string;
  /** Whether it met a word that a fuller package might run. */
  readonly lackedInstruction?: boolean;
}

/** As `timeout` exits. */
const outOfStepsExitCode = 124;
const signalExitBase = 128;

export async function runProgram(
  elf: Elf,
  processor: Processor,
  options: ProgramOptions,
): Promise<Ending> {
  const { args, streams, vl, maxSteps } = options;
  requireStaticProgram(elf);
  const cpu = await processor.createCpu({ lazy: true, vl });
  const image = loadImage(elf, cpu.memory);
  cpu.pc = image.entry;
  cpu.sp = createStack(cpu.memory, image, args, hardwareCapabilities(processor.identify));

  const tracer = options.trace
    ? new Tracer(await processor.loadDisassembler(), (bytes) => streams.write(2, bytes))
    : undefined;
  const serve = createKernel(cpu, image.end, streams);
  let termination: Termination | undefined;
  Object.assign(cpu.hooks, tracer?.hooks);
  cpu.hooks.svc = () => {
    tracer?.flush();
    try {
      serve();
    } catch (error) {
      if (!(error instanceof Termination)) throw error;
      termination = error;
      cpu.halt();
    }
  };

  try {
    const result = await cpu.runAsync({ maxSteps });
    tracer?.flush();
    return termination
      ? ended(termination)
      : stopped(result, cpu, await processor.loadDisassembler());
  } catch (error) {
    // Only the trace writes outside a system call, and then there is nowhere left to say more.
    if (error instanceof Termination) return ended(error);
    if (error instanceof SystemCallError) return { exitCode: 2 };
    throw error;
  }
}

function ended({ ending }: Termination): Ending {
  if ("exitCode" in ending) return ending;
  const exitCode = signalExitBase + ending.signal;
  if (ending.signal === signal.SIGPIPE) return { exitCode };
  const what = ending.signal === signal.SIGABRT ? "aborted" : `sent itself signal ${ending.signal}`;
  return { exitCode, problem: `the program ${what}` };
}

function stopped(result: RunResult, { pc, memory }: Cpu, disassemble: Disassemble): Ending {
  const word = pc % 4n === 0n ? memory.fetch(pc) : undefined;
  const place = `pc ${word === undefined ? hex(pc) : instructionText(disassemble, pc, word)}`;
  if (result.outcome === "ok") {
    return {
      exitCode: outOfStepsExitCode,
      problem: `stopped by --max-steps after ${result.steps} steps, at ${place}`,
    };
  }
  const { outcome, reason } = result;
  return {
    exitCode: signalExitBase + signalFor(outcome, reason),
    problem: `${outcome}: ${reason}\n  at ${place}`,
    lackedInstruction: outcome === "undefined" || outcome === "unsupported",
  };
}

function signalFor(outcome: RunResult["outcome"], reason: string): number {
  if (outcome === "fault") return /align/i.test(reason) ? signal.SIGBUS : signal.SIGSEGV;
  return outcome === "trap" && /\bBRK\b|breakpoint/i.test(reason) ? signal.SIGTRAP : signal.SIGILL;
}
