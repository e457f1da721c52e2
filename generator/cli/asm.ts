import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { assemblyListing } from "../host/assembly-listing.js";
import { bytesSource, openFile, type ByteSource } from "../host/binary/byte-source.js";
import { loadPackage, packageOption } from "../host/load-package.js";
import { InputError } from "../source/diagnostics.js";
import { limits } from "../source/limits.js";
import { readSource, reportingProblems, requireAssembler } from "./assembly.js";
import { exitCodes } from "./failure.js";
import { parseNumber, withExamples } from "./help.js";
import { writeOutput } from "./terminal.js";

interface Options {
  readonly package?: string;
  readonly address?: bigint;
  readonly out?: string;
}

const charactersPerWrite = 1 << 16;

/** It stops just past the limit, which `readSource` then reports. */
async function standardInput(): Promise<ByteSource> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > limits.fileBytes) break;
  }
  return bytesSource("<stdin>", Buffer.concat(chunks));
}

function requireOutput(out: string, input: string): void {
  if (!existsSync(dirname(out))) throw new InputError(`the folder of ${out} does not exist`);
  const target = statSync(out, { throwIfNoEntry: false });
  const source = input === "-" ? undefined : statSync(input, { throwIfNoEntry: false });
  if (target?.isDirectory()) throw new InputError(`${out} is a folder: --out takes a file`);
  if (target?.isFile() && target.ino === source?.ino && target.dev === source.dev) {
    throw new InputError(`${out} is the source itself: give --out another file`);
  }
}

/** A file is replaced whole or not at all. */
function writeBytes(out: string, bytes: Uint8Array): void {
  const old = statSync(out, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writeFileSync(out, bytes);
  const path = old ? realpathSync(out) : out;
  const unfinished = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(unfinished, bytes, { mode: old?.mode });
    renameSync(unfinished, path);
  } finally {
    rmSync(unfinished, { force: true });
  }
}

async function print(lines: Iterable<string>): Promise<void> {
  let pending = "";
  for (const line of lines) {
    pending += `${line}\n`;
    if (pending.length < charactersPerWrite) continue;
    await writeOutput(pending);
    pending = "";
  }
  await writeOutput(pending);
}

async function asm(input: string, { package: folder, address = 0n, out }: Options): Promise<void> {
  if (out !== undefined) requireOutput(out, input);
  const a64 = await loadPackage(folder);
  const { assemble } = requireAssembler(a64, folder);
  const source = input === "-" ? await standardInput() : openFile(input);
  let text: string;
  try {
    text = readSource(source);
  } finally {
    source.close();
  }
  const instructions = new Set<bigint>();
  const onInstruction = out === undefined ? (at: bigint) => void instructions.add(at) : undefined;
  const assembly = reportingProblems(source.name, folder, () =>
    assemble(text, address, { onInstruction }),
  );
  if (!assembly) process.exitCode = exitCodes.finding;
  else if (out === "-") process.stdout.write(assembly.bytes);
  else if (out !== undefined) writeBytes(out, assembly.bytes);
  else await print(assemblyListing(assembly, address, instructions, a64.disassemble));
}

export function register(program: Command): void {
  const command = program
    .command("asm")
    .description("assemble a source, and print a listing or write the bytes")
    .argument("<file>", "the source, or - for standard input")
    .option(...packageOption)
    .option("--address <address>", "where the program starts (default: 0)", parseNumber)
    .option("--out <file>", "write the raw bytes there, or with - to standard output")
    .action(asm);
  withExamples(command, [
    "echo 'add x0, x1, #8' | aslgen asm -",
    "aslgen asm --package a64 --address 0x1000 --out patch.bin patch.s",
  ]);
}
