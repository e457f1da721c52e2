import { InvalidArgumentError, type Command } from "commander";
import { MAX_VECTOR_LENGTH } from "../../runtime/cpu/options.js";
import { openFile, type ByteSource } from "../host/elf/byte-source.js";
import { isElf, readElf, type Elf } from "../host/elf/elf.js";
import { assembleProgram } from "../host/linux/assembled-program.js";
import { runProgram, type Processor } from "../host/linux/program.js";
import { hostStreams } from "../host/linux/streams.js";
import { readSource, reportingProblems, requireAssembler } from "./assembly.js";
import { exitCodes } from "./failure.js";
import { withExamples } from "./help.js";
import { loadCreateCpu, loadModule, loadPackage, packageOption } from "../host/load-package.js";
import { printMessage } from "./terminal.js";

interface RunFlags {
  readonly package?: string;
  readonly trace?: boolean;
  readonly vl?: number;
  readonly maxSteps?: number;
}

export function register(program: Command): void {
  const command = program
    .command("run")
    .description("run a static AArch64 Linux program, or one in assembly, and exit as it does")
    .argument(
      "<program>",
      "an ELF file, or a source that ends in .s; options for aslgen go before it",
    )
    .argument("[args...]", "its arguments")
    .option(...packageOption)
    .option("--trace", "show each instruction and what it changed, on stderr")
    .option("--vl <bits>", "the vector length (default: 128)", parseVectorLength)
    .option("--max-steps <count>", "stop after this many instructions", parseCount)
    .passThroughOptions()
    .action(run);
  withExamples(command, [
    "aslgen run program.s",
    "aslgen run --package a64 ./hello world",
    "aslgen run --package a64 --vl 512 --trace --max-steps 1000 ./hello",
  ]);
}

async function run(path: string, args: readonly string[], flags: RunFlags): Promise<void> {
  const source = openFile(path);
  try {
    const isAssembly = /\.(s|asm)$/i.test(path) && !isElf(source);
    const elf = isAssembly ? await assembleFile(source, flags.package) : readElf(source);
    if (!elf) return void (process.exitCode = exitCodes.badInput);
    const { exitCode, problem, lackedInstruction } = await runProgram(
      elf,
      await loadProcessor(flags.package),
      { ...flags, args: [path, ...args], streams: hostStreams },
    );
    if (problem) printMessage(`${path}: ${problem}`);
    if (lackedInstruction && flags.package === undefined) {
      printMessage(
        "  the bundled package has only part of A64; for the rest, run `aslgen generate RELEASE --out DIR` and pass --package DIR",
      );
    }
    process.exitCode = exitCode;
  } finally {
    source.close();
  }
}

/** Gives `undefined` once it has printed the problems. */
async function assembleFile(source: ByteSource, folder?: string): Promise<Elf | undefined> {
  const { assemble } = requireAssembler(await loadPackage(folder), folder);
  const text = readSource(source);
  return reportingProblems(source.name, folder, () => assembleProgram(source.name, text, assemble));
}

async function loadProcessor(folder: string | undefined): Promise<Processor> {
  const createCpu = await loadCreateCpu(folder);
  const { identify } =
    (await loadModule<Pick<Processor, "identify">>(folder, "identify")) ??
    (await loadPackage(folder));
  return {
    createCpu,
    identify,
    loadDisassembler: async () => (await loadPackage(folder)).disassemble,
  };
}

function parseCount(text: string): number {
  const count = Number(text);
  if (text.trim() === "" || !Number.isSafeInteger(count) || count < 0) {
    throw new InvalidArgumentError("It must be a whole number.");
  }
  return count;
}

function parseVectorLength(text: string): number {
  const bits = Number(text);
  if (!(bits >= 128 && bits <= MAX_VECTOR_LENGTH && bits % 128 === 0)) {
    throw new InvalidArgumentError(
      `It must be a multiple of 128 from 128 to ${MAX_VECTOR_LENGTH}.`,
    );
  }
  return bits;
}
