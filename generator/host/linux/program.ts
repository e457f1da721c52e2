import { basename, resolve } from "node:path";
import type { Elf } from "../elf/elf.js";
import { signal, SystemCallError, Termination } from "./abi.js";
import { Capabilities, type Inventory } from "./cpu/capabilities.js";
import { Machine, streamingLengthWithin, type CreateCpu } from "./cpu/machine.js";
import type { Ending } from "./endings.js";
import type { Folders } from "./files/file-system.js";
import type { Streams } from "./files/streams.js";
import { Kernel } from "./kernel.js";
import { interpreterOf, loadImage, requireProgram } from "./loader.js";
import { Process } from "./process.js";
import { Scheduler, type Observer, type Stop } from "./scheduler.js";
import { createStack } from "./stack.js";
import type { ClockKind } from "./time/clock.js";
import type { Disassemble } from "./trace.js";

/** What running a program needs of a generated package. */
export interface Processor extends Inventory {
  readonly createCpu: CreateCpu;
  /** Asked for only by a trace or a fault. */
  loadDisassembler(): Promise<Disassemble>;
}

export interface ProgramOptions extends Partial<Folders> {
  /** With the program's name first. */
  readonly args: readonly string[];
  /** Each is `NAME=VALUE`. */
  readonly environment?: readonly string[];
  readonly streams: Streams;
  readonly vl?: number;
  readonly svl?: number;
  readonly clock?: ClockKind;
  readonly maxSteps?: number;
  /** Write each instruction to standard error. */
  readonly trace?: boolean;
  /** Write each system call to standard error. */
  readonly strace?: boolean;
}

/** Go seeds its scheduler from the clock before it starts its threads, which it always does. */
const isGo = ({ sections }: Elf): boolean => sections.some(({ name }) => name === ".go.buildinfo");

async function openFolders(process: Process, options: ProgramOptions): Promise<void> {
  const { dirs = [], sysroot, program } = options;
  if (dirs.length === 0 && sysroot === undefined) return;
  const { FileSystem } = await import("./files/file-system.js");
  const madeUp = (await import("./files/made-up.js")).madeUpFiles(process);
  process.files = new FileSystem({ dirs, sysroot, program }, process.workingFolder, madeUp);
}

/** Does what `execve` does. */
async function start(
  elf: Elf,
  processor: Processor,
  options: ProgramOptions,
): Promise<[Process, Kernel]> {
  const { args, environment = [], streams, vl = 128, svl = streamingLengthWithin(vl) } = options;
  requireProgram(elf);
  const machine = await Machine.create(processor.createCpu, { vl, svl });
  const process = new Process(machine, new Capabilities(processor), {
    name: Buffer.from(basename(args[0])).toString("latin1"),
    clock: options.clock ?? (isGo(elf) ? "steps" : undefined),
    workingFolder: Buffer.from(resolve()).toString("latin1"),
    streams,
  });
  await openFolders(process, options);
  const path = interpreterOf(elf);
  const interpreter =
    path === undefined
      ? undefined
      : (await import("./interpreter.js")).loadInterpreter(process, elf.source.name, path);
  const image = loadImage(elf, process.space);
  process.images.unshift({ path: Buffer.from(resolve(args[0])).toString("latin1"), image });
  machine.cpu.pc = (interpreter ?? image).entry;
  machine.cpu.sp = createStack(process, { image, interpreter, args, environment });
  return [process, new Kernel(process, Number(image.end))];
}

async function observersOf(
  process: Process,
  processor: Processor,
  options: ProgramOptions,
): Promise<Observer[]> {
  const observers: Observer[] = [];
  function write(bytes: Uint8Array): void {
    try {
      options.streams.write(2, bytes);
    } catch (error) {
      if (!(error instanceof SystemCallError)) throw error;
      // There is nowhere left to say more.
      throw new Termination(error.code === "EPIPE" ? { signal: signal.SIGPIPE } : { exitCode: 2 });
    }
  }
  if (options.strace)
    observers.push(new (await import("./strace.js")).CallLister(process.memory, write));
  if (options.trace) {
    const tracer = new (await import("./trace.js")).Tracer(
      await processor.loadDisassembler(),
      write,
    );
    Object.assign(process.machine.cpu.hooks, tracer.hooks);
    observers.push(tracer);
  }
  return observers;
}

export async function runProgram(
  elf: Elf,
  processor: Processor,
  options: ProgramOptions,
): Promise<Ending> {
  const [process, kernel] = await start(elf, processor, options);
  const observers = await observersOf(process, processor, options);
  const scheduler = new Scheduler(process, kernel, observers);
  let end: Stop | Termination;
  try {
    end = await scheduler.run(options.maxSteps ?? Infinity).finally(() => {
      for (const sharer of process.files?.sharers ?? []) sharer.flush(0, Infinity);
      for (const observer of observers) observer.finish();
    });
  } catch (error) {
    if (error instanceof SystemCallError)
      return { exitCode: 2, problem: `cannot write a mapped file back: ${error.code}` };
    if (!(error instanceof Termination)) throw error;
    if ("exitCode" in error.ending && error.ending.exitCode === 0) return error.ending;
    end = error;
  }
  const { describeFailure } = await import("./endings.js");
  return describeFailure(end, {
    process,
    kernel,
    scheduler,
    loadDisassembler: processor.loadDisassembler,
  });
}
