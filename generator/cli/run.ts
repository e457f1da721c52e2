import { InvalidArgumentError, Option, type Command } from "commander";
import { MAX_VECTOR_LENGTH } from "../../runtime/cpu/options.js";
import { openFile, type ByteSource } from "../host/binary/byte-source.js";
import { isElf, readElf, type Elf } from "../host/elf/elf.js";
import { hostStreams } from "../host/linux/files/streams.js";
import { loadProcessor } from "../host/linux/processor.js";
import { runProgram, type ProgramOptions } from "../host/linux/program.js";
import { loadPackage, packageOption } from "../host/load-package.js";
import { exitCodes } from "./failure.js";
import { withExamples } from "./help.js";
import { printMessage } from "./terminal.js";

interface RunFlags extends Omit<ProgramOptions, "args" | "streams"> {
  readonly package?: string;
  readonly env?: readonly string[];
  readonly dir?: readonly string[];
}

export function register(program: Command): void {
  const clockHelp = "the host's time, or 1 ns an instruction (default: host until a second thread)";
  const command = program
    .command("run")
    .description("run an AArch64 Linux program, or one in assembly, and exit as it does")
    .argument(
      "<program>",
      "an ELF file, or a source that ends in .s; options for aslgen go before it",
    )
    .argument("[args...]", "its arguments")
    .option(...packageOption)
    .option("--env <name=value>", "set a variable of its environment; may be repeated", addVariable)
    .option("--dir <dir>", "let it read and write below this folder; may be repeated", addFolder)
    .option("--sysroot <dir>", "the folder with its loader and libraries, as a read-only /")
    .option("--vl <bits>", "the vector length (default: 128)", parseVectorLength)
    .option(
      "--svl <bits>",
      "the streaming vector length (default: the longest in --vl)",
      parseStreamingLength,
    )
    .addOption(new Option("--clock <kind>", clockHelp).choices(["host", "steps"]))
    .option("--trace", "show each instruction and what it changed, on stderr")
    .option("--strace", "show each system call and its result, on stderr")
    .option("--max-steps <count>", "stop after this many instructions", parseCount)
    .passThroughOptions()
    .action(run);
  withExamples(command, [
    "aslgen run program.s",
    "aslgen run --package a64 ./hello world",
    "aslgen run --package a64 --sysroot /usr/aarch64-linux-gnu --dir . --svl 512 ./tests",
    "aslgen run --package a64 --vl 512 --trace --max-steps 1000 ./hello",
  ]);
}

async function run(path: string, args: readonly string[], flags: RunFlags): Promise<void> {
  const source = openFile(path);
  try {
    const isAssembly = /\.(s|asm)$/i.test(path) && !isElf(source);
    const elf = isAssembly ? await assembleFile(source, flags.package) : readElf(source);
    if (!elf) return void (process.exitCode = exitCodes.badInput);
    const ending = await runProgram(elf, await loadProcessor(flags.package), {
      ...flags,
      args: [path, ...args],
      environment: flags.env,
      dirs: flags.dir,
      program: path,
      streams: hostStreams,
    });
    if (ending.problem) printMessage(`${path}: ${ending.problem}`);
    if (ending.lackedInstruction && flags.package === undefined) {
      printMessage(
        "  the bundled package has only part of A64; for the rest, run `aslgen generate RELEASE --out DIR` and pass --package DIR",
      );
    }
    for (const note of ending.notes ?? []) printMessage(`${path}: note: ${note}`);
    process.exitCode = ending.exitCode;
  } finally {
    source.close();
  }
}

/** Gives `undefined` once it has printed the problems. */
async function assembleFile(source: ByteSource, folder?: string): Promise<Elf | undefined> {
  const { readSource, reportingProblems, requireAssembler } = await import("./assembly.js");
  const { assembleProgram } = await import("../host/linux/assembled-program.js");
  const { assemble } = requireAssembler(await loadPackage(folder), folder);
  const text = readSource(source);
  return reportingProblems(source.name, folder, () => assembleProgram(source.name, text, assemble));
}

/** A later value for a name replaces an earlier one. */
function addVariable(text: string, earlier: readonly string[] = []): string[] {
  const start = /^[^=]+=/.exec(text)?.[0];
  if (!start) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return [...earlier.filter((variable) => !variable.startsWith(start)), text];
}

function addFolder(folder: string, earlier: readonly string[] = []): string[] {
  return [...earlier, folder];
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

function parseStreamingLength(text: string): number {
  const bits = Number(text);
  if (!(bits >= 128 && bits <= MAX_VECTOR_LENGTH && Number.isInteger(Math.log2(bits)))) {
    throw new InvalidArgumentError(`It must be a power of two from 128 to ${MAX_VECTOR_LENGTH}.`);
  }
  return bits;
}
