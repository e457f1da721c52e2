import { once } from "node:events";
import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { openFile } from "../host/binary/byte-source.js";
import { OtherKindError } from "../host/binary/image.js";
import { type FileOptions, fileRuns } from "../host/listing/file-runs.js";
import { isHexBytes, parseHexBytes, readHexBytes } from "../host/listing/hex-bytes.js";
import { isHexWord, parseHexWord, readHexLines } from "../host/listing/hex-words.js";
import { Listing, type ListingOptions, loadDisassembler } from "../host/listing/listing.js";
import { bytesOfWords, chunksOf, rawRuns } from "../host/listing/raw-runs.js";
import type { Batches } from "../host/listing/runs.js";
import { packageOption } from "../host/load-package.js";
import { InputError } from "../source/diagnostics.js";
import { parseNumber, withExamples } from "./help.js";
import { printMessage } from "./terminal.js";

interface Options extends ListingOptions, FileOptions {
  readonly package?: string;
  readonly raw?: boolean;
  readonly bytes?: boolean;
}

type Note = (message: string) => void;

export const wholeReleaseHint =
  "for all of A64, run `aslgen generate ARM_RELEASE.tar.gz --out DIR` and pass `--package DIR`";

const bytesHint = "for bytes in memory order, add --bytes";
const bytesPerWrite = 1 << 16;

async function* runsOfFile(path: string, options: Options, note: Note): Batches {
  const { raw, bytes, address = 0n } = options;
  const source = openFile(path);
  try {
    if (raw) yield* rawRuns(chunksOf(source), address);
    else if (bytes) yield* rawRuns(readHexBytes(chunksOf(source), path), address, path);
    else yield* fileRuns(source, options, note);
  } catch (error) {
    if (!(error instanceof OtherKindError)) throw error;
    throw new InputError(`${error.message}\n  --raw lists any file as words`);
  } finally {
    source.close();
  }
}

/** Takes hex words, and tells those who meant something else how to ask for it. */
async function* hexWords(inputs: readonly string[], note: Note): AsyncGenerator<Uint8Array> {
  let looksLikeBytes: boolean | undefined;
  function parse(text: string, place = ""): number {
    if (/[\0-\b\ufffd]/.test(text)) {
      throw new InputError(`${place}this is binary: give the file's name, or add --raw`);
    }
    if (!isHexWord(text) && isHexBytes(text)) {
      const shown = JSON.stringify(text.slice(0, 40));
      throw new InputError(`${place}${shown} is not a hex word of up to 8 digits; ${bytesHint}`);
    }
    looksLikeBytes = looksLikeBytes !== false && /^(0x)?..$/i.test(text.trim());
    return parseHexWord(text, place);
  }
  const batches =
    inputs[0] === "-" ? readHexLines(process.stdin, parse) : [inputs.map((each) => parse(each))];
  for await (const words of batches) yield bytesOfWords(words);
  if (looksLikeBytes) note(`each pair of digits was taken as a whole word; ${bytesHint}`);
}

function runsOf(inputs: readonly string[], options: Options, note: Note): Batches {
  const { raw, bytes, symbol, address = 0n } = options;
  const [first] = inputs;
  const isPiped = inputs.length === 1 && first === "-";
  if (inputs.length === 1 && !isPiped && existsSync(first)) return runsOfFile(first, options, note);
  const isHex = (input: string): boolean => isHexWord(input) || isHexBytes(input);
  if (!isPiped && inputs.some((input) => !isHex(input) && (input === "-" || existsSync(input)))) {
    throw new InputError("give one file, or - alone, or only hex words");
  }
  if (!isPiped && (raw || symbol)) {
    throw new InputError(`${first} does not exist, and ${raw ? "--raw" : "--symbol"} takes a file`);
  }
  if (symbol) throw new InputError("--symbol takes a file, not standard input");
  if (raw) return rawRuns(process.stdin, address);
  if (inputs.length === 1 && !isPiped && !isHex(first) && !/^0x/i.test(first)) {
    const hex = bytes ? "hex bytes" : "a hex word of up to 8 digits";
    throw new InputError(`${first} is neither a file that exists nor ${hex}`);
  }
  if (!bytes) return rawRuns(hexWords(inputs, note), address);
  const chunks = isPiped
    ? readHexBytes(process.stdin, "standard input")
    : [parseHexBytes(inputs.join(" "))];
  return rawRuns(chunks, address, "the input");
}

/** Gathers the parts of a listing into large writes. */
class Writer {
  private parts: Uint8Array[] = [];
  size = 0;

  add(part: string | Uint8Array): void {
    if (part.length > 0) this.parts.push(typeof part === "string" ? Buffer.from(part) : part);
    this.size += part.length;
  }

  async flush(): Promise<void> {
    const bytes = Buffer.concat(this.parts);
    [this.parts, this.size] = [[], 0];
    if (bytes.length > 0 && !process.stdout.write(bytes)) await once(process.stdout, "drain");
  }
}

async function disasm(inputs: readonly string[], options: Options): Promise<void> {
  const notes: string[] = [];
  const batches = runsOf(inputs, options, (message) => notes.push(message));
  const listing = new Listing(await loadDisassembler(options.package, options), options);
  const writer = new Writer();
  try {
    for await (const runs of batches) {
      for (const run of runs) {
        for (const part of listing.format(run)) writer.add(part);
        if (writer.size >= bytesPerWrite) await writer.flush();
      }
      // Lines from standard input are answered at once, since someone may be waiting for them.
      if (inputs[0] === "-") await writer.flush();
    }
  } finally {
    await writer.flush();
    for (const note of notes) printMessage(`note: ${note}`);
  }
  if (options.package === undefined && listing.unknownWords > 0) {
    const count = `${listing.unknownWords} of ${listing.words} words`;
    printMessage(`note: the bundled package does not know ${count}; ${wholeReleaseHint}`);
  }
}

export function register(program: Command): void {
  const command = program
    .command("disasm")
    .description("print the instructions of a program, library, raw file or hex words")
    .argument("<input...>", "one FILE, hex WORDs, or - for one word a line on standard input")
    .option(...packageOption)
    .option("--json", "print one JSON object a word, with its operands and control flow")
    .option("--no-aliases", "print each word as its own encoding: orr, not mov")
    .option(
      "--symbol <name>",
      "list just this function; it can be repeated",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .addOption(
      new Option("--arch <arch>", "list just this slice of a universal file").choices([
        "arm64",
        "arm64e",
      ]),
    )
    .addOption(
      new Option("--raw", "take all of the file as words, whatever its kind").conflicts([
        "symbol",
        "arch",
      ]),
    )
    .addOption(
      new Option("--bytes", "take the input as hex bytes in memory order").conflicts([
        "raw",
        "symbol",
        "arch",
      ]),
    )
    .option("--address <address>", "where raw code, words or bytes start (default: 0)", parseNumber)
    .action(disasm);
  withExamples(command, [
    "aslgen disasm 0xf8a14818 d65f03c0",
    "aslgen disasm --bytes 1f 20 03 d5",
    "aslgen disasm --package a64 --symbol malloc libc.so.6",
    "aslgen disasm --raw --address 0x40080000 firmware.bin",
    "echo c401a000 | aslgen disasm --json -",
  ]);
}
