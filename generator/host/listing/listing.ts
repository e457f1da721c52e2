import type { Inspect } from "../../../runtime/isa/inspect.js";
import type { DisassembleBuffer } from "../../../runtime/isa/text-buffer.js";
import type { Address, Disassemble } from "../../../runtime/isa/text.js";
import { printable } from "../../source/format.js";
import { loadModule, loadPackage } from "../load-package.js";
import type { Run } from "./runs.js";
import { targetNamer } from "./targets.js";

/** What a listing takes from a package. */
export type Disassembler = { readonly identify: (word: number) => string | undefined } & (
  | { readonly disassembleBuffer: DisassembleBuffer; readonly disassemble?: undefined }
  | { readonly disassemble: Disassemble; readonly inspect?: Inspect }
);

export interface ListingOptions {
  readonly json?: boolean;
  readonly aliases?: boolean;
}

/** Loads no more than the listing needs. A package of the first release prints one word at a time. */
export async function loadDisassembler(
  folder: string | undefined,
  { json }: ListingOptions,
): Promise<Disassembler> {
  if (json) return loadPackage(folder);
  const [buffer, names] = await Promise.all([
    loadModule<{ disassembleBuffer: DisassembleBuffer }>(folder, "text/disassemble-buffer"),
    loadModule<Pick<Disassembler, "identify">>(folder, "identify"),
  ]);
  return buffer && names ? { ...buffer, ...names } : loadPackage(folder);
}

const hexBytes = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const trailingTarget = / (0x[\da-f]+)$/;

export function wordDigits(word: number): string {
  const high = hexBytes[word >>> 24] + hexBytes[(word >>> 16) & 255];
  return high + hexBytes[(word >>> 8) & 255] + hexBytes[word & 255];
}

/** JSON has no form for a bigint. */
function withoutBigints(key: string, value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  return key === "target" ? `0x${value.toString(16)}` : String(value);
}

/** Turns runs of words into lines, and counts the words that are no instruction. */
export class Listing {
  words = 0;
  unknownWords = 0;

  constructor(
    private readonly disassembler: Disassembler,
    private readonly options: ListingOptions,
  ) {}

  /** The text, in parts that are strings or UTF-8. */
  format(run: Run): (string | Uint8Array)[] {
    const headings = this.options.json ? "" : this.headings(run);
    this.words += run.words.length;
    return [headings, this.lines(run)];
  }

  private lines(run: Run): string | Uint8Array {
    const { disassembler, options } = this;
    const { words, address, symbols = [], isData } = run;
    if (isData && !options.json) return eachLine(run, (word) => `.word 0x${wordDigits(word)}`);
    const nameTarget = symbols.length > 0 ? targetNamer(symbols) : undefined;
    const unknown = (word: number): string => this.withoutText(word);
    if (!disassembler.disassemble) {
      const { aliases } = options;
      return disassembler.disassembleBuffer(words, address, {
        aliases,
        listing: true,
        nameTarget,
        unknown,
      });
    }
    const { disassemble, inspect } = disassembler;
    if (options.json) {
      const lineOf = (word: number, at: number): string =>
        this.jsonLine(word, address + BigInt(4 * at), disassemble, isData ? undefined : inspect);
      return Array.from(words, lineOf).join("");
    }
    return eachLine(run, (word, address) => {
      const text = disassemble(word, address, options) ?? unknown(word);
      const digits = text.startsWith("adrp") ? undefined : trailingTarget.exec(text)?.[1];
      const name = digits && nameTarget?.(BigInt(digits));
      return name ? `${text} <${name}>` : text;
    });
  }

  private headings({ section, label, address }: Run): string {
    const gap = this.words > 0 ? "\n" : "";
    const heading = section === undefined ? "" : `${gap}Disassembly of ${printable(section)}:\n`;
    if (label === undefined) return heading;
    return `${heading}\n${address.toString(16).padStart(16, "0")} <${printable(label)}>:\n`;
  }

  private jsonLine(
    word: number,
    address: bigint,
    disassemble: Disassemble,
    inspect?: Inspect,
  ): string {
    const encoding = this.disassembler.identify(word) ?? null;
    if (encoding === null) this.unknownWords++;
    const details = inspect?.(word, address, this.options) ?? {
      text: disassemble(word, address, this.options) ?? null,
    };
    const place = { address: `0x${address.toString(16)}`, word: wordDigits(word), encoding };
    return `${JSON.stringify({ ...place, ...details }, withoutBigints)}\n`;
  }

  private withoutText(word: number): string {
    const encoding = this.disassembler.identify(word);
    if (encoding === undefined) this.unknownWords++;
    return encoding === undefined ? "<unknown>" : `<${encoding}: no text in this package>`;
  }
}

function eachLine(
  { words, address: start }: Run,
  textOf: (word: number, address: Address) => string,
): string {
  const near = start < 2n ** 52n ? Number(start) : undefined;
  let lines = "";
  for (const [index, word] of words.entries()) {
    const address = near === undefined ? start + BigInt(4 * index) : near + 4 * index;
    lines += `${address.toString(16).padStart(8)}: ${wordDigits(word)}  ${textOf(word, address)}\n`;
  }
  return lines;
}
