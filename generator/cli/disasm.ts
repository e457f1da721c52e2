import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { openFile } from "../host/elf/byte-source.js";
import { InputError } from "../source/diagnostics.js";
import { withExamples } from "./help.js";
import { isHexWord, parseHexWord, readHexLines } from "../host/listing/hex-words.js";
import { Listing, loadDisassembler } from "../host/listing/listing.js";
import type { ListingOptions } from "../host/listing/listing.js";
import { consecutiveRuns, fileRuns } from "../host/listing/runs.js";
import type { Run } from "../host/listing/runs.js";
import { packageOption } from "../host/load-package.js";
import { printMessage } from "./terminal.js";

interface Options extends ListingOptions {
  readonly package?: string;
}

export const wholeReleaseHint =
  "for all of A64, run `aslgen generate ARM_RELEASE.tar.gz --out DIR` and pass `--package DIR`";

const bytesPerWrite = 1 << 16;

function* runsOfFile(path: string): Generator<Run> {
  const source = openFile(path);
  try {
    const lines = Buffer.from(source.read(0, 64)).toString("utf8").split("\n").slice(0, -1);
    if (lines.length > 0 && lines.every(isHexWord)) {
      throw new InputError(`${path} is text; to read its hex words, use: aslgen disasm - < FILE`);
    }
    yield* fileRuns(source);
  } finally {
    source.close();
  }
}

function runsOf(inputs: readonly string[]): Iterable<Run> | AsyncIterable<Run> {
  const [first] = inputs;
  if (inputs.length === 1 && first === "-") return consecutiveRuns(readHexLines(process.stdin));
  if (inputs.length === 1 && existsSync(first)) return runsOfFile(first);
  if (inputs.length === 1 && !isHexWord(first) && !/^0x/i.test(first)) {
    throw new InputError(`${first} is neither a file that exists nor a hex word of up to 8 digits`);
  }
  if (inputs.some((input) => !isHexWord(input) && (input === "-" || existsSync(input)))) {
    throw new InputError("give one file, or - alone, or only hex words");
  }
  return [{ address: 0n, words: Uint32Array.from(inputs, (input) => parseHexWord(input)) }];
}

async function write(parts: readonly Uint8Array[]): Promise<void> {
  if (!process.stdout.write(Buffer.concat(parts))) await once(process.stdout, "drain");
}

async function disasm(inputs: readonly string[], options: Options): Promise<void> {
  const runs = runsOf(inputs);
  const listing = new Listing(await loadDisassembler(options.package, options), options);
  // Lines from standard input are answered at once, since someone may be waiting for them.
  const batch = inputs[0] === "-" ? 0 : bytesPerWrite;
  const pending: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const run of runs) {
      for (const part of listing.format(run)) {
        pending.push(typeof part === "string" ? Buffer.from(part) : part);
        size += part.length;
      }
      if (size < batch) continue;
      size = 0;
      await write(pending.splice(0));
    }
  } finally {
    if (pending.length > 0) await write(pending);
  }
  if (options.package === undefined && listing.unknownWords > 0) {
    const count = `${listing.unknownWords} of ${listing.words} words`;
    printMessage(`note: the bundled package does not know ${count}; ${wholeReleaseHint}`);
  }
}

export function register(program: Command): void {
  const command = program
    .command("disasm")
    .description("print the instructions of an ELF file, a raw file or hex words")
    .argument("<input...>", "one FILE, hex WORDs, or - for one word a line on standard input")
    .option(...packageOption)
    .option("--json", "print one JSON object a word, with its operands and control flow")
    .option("--no-aliases", "print each word as its own encoding: orr, not mov")
    .action(disasm);
  withExamples(command, [
    "aslgen disasm 0xf8a14818 d65f03c0",
    "aslgen disasm --package a64 libc.so.6",
    "echo c401a000 | aslgen disasm --json -",
  ]);
}
