import type { Inspect } from "../../../runtime/isa/inspect.js";
import type { DisassembleBuffer } from "../../../runtime/isa/text-buffer.js";
import type { Disassemble } from "../../../runtime/isa/text.js";
import { wordDigits } from "../../model/patterns.js";
import { printable } from "../../source/format.js";
import type { Relocation } from "../binary/image.js";
import { loadModule, loadPackage } from "../load-package.js";
import type { Place, Run } from "./runs.js";
import { withOffset } from "./targets.js";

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

const isHostLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const trailingTarget = / (0x[\da-f]+)$/;
const directives: Readonly<Record<number, string>> = { 1: ".byte", 2: ".short", 4: ".word" };

/** JSON has no form for a bigint. */
function withoutBigints(key: string, value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  return key === "target" ? `0x${value.toString(16)}` : String(value);
}

/** Joins a line for each word or piece of data. */
function eachItem(
  { bytes, address, data }: Run,
  lineOf: (value: number, address: bigint, bytes: Buffer) => string,
): string {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = Math.min(4, all.length);
  let lines = "";
  for (let at = 0; at < all.length; at += size) {
    const value =
      data?.littleEndian === false ? all.readUIntBE(at, size) : all.readUIntLE(at, size);
    lines += lineOf(value, BigInt.asUintN(64, address + BigInt(at)), all.subarray(at, at + size));
  }
  return lines;
}

/** Words are printed where they lie, but bytes are copied first. */
function asWords(bytes: Uint8Array): Uint8Array | Uint32Array {
  const { buffer, byteOffset, length } = bytes;
  const isInPlace = isHostLittleEndian && byteOffset % 4 === 0;
  return isInPlace ? new Uint32Array(buffer, byteOffset, length / 4) : bytes;
}

function textLine(address: bigint, digits: string, text: string): string {
  return `${address.toString(16).padStart(8)}: ${digits.padEnd(8)}  ${text}\n`;
}

function dataLine(value: number, address: bigint, { length }: Buffer): string {
  const digits = wordDigits(value).slice(8 - 2 * length);
  return textLine(address, digits, `${directives[length]} 0x${digits}`);
}

function relocationLine({ offset, type, symbol, addend = 0n }: Relocation, start: bigint): string {
  const address = (start + BigInt(offset)).toString(16);
  return `${" ".repeat(22)}${address}: ${type} ${withOffset(symbol, addend)}\n`;
}

/** The name of the target that ends an instruction's text. A page gets none. */
function targetName(text: string | null, { nameTarget }: Run): string | undefined {
  const digits = nameTarget && !text?.startsWith("adrp") && trailingTarget.exec(text ?? "")?.[1];
  return digits ? nameTarget(BigInt(digits)) : undefined;
}

/** What JSON has in place of headings and the lines of relocations. */
function context({ place, relocations }: Run, address: bigint): object | undefined {
  if (!place) return undefined;
  const { arch, member, section, labels, start } = place;
  return {
    arch,
    member,
    section,
    symbol: labels?.symbolAt(address),
    relocations: relocations?.map(({ offset, type, symbol, addend }) => {
      return { address: `0x${(start + BigInt(offset)).toString(16)}`, type, symbol, addend };
    }),
  };
}

/** Turns runs into lines, and counts the words that are no instruction. */
export class Listing {
  words = 0;
  unknownWords = 0;
  private place?: Place;

  constructor(
    private readonly disassembler: Disassembler,
    private readonly options: ListingOptions,
  ) {}

  /** The text, in parts that are strings or UTF-8. */
  format(run: Run): (string | Uint8Array)[] {
    const { disassembler } = this;
    if (!run.data) this.words += run.bytes.length / 4;
    if (this.options.json && disassembler.disassemble) {
      return [this.json(run, disassembler.disassemble, disassembler.inspect)];
    }
    const parts = [this.headings(run), run.data ? eachItem(run, dataLine) : this.instructions(run)];
    for (const each of run.relocations ?? []) parts.push(relocationLine(each, run.place!.start));
    return parts;
  }

  private headings({ place, label, address }: Run): string {
    let headings = "";
    if (place && place !== this.place) {
      if (this.place) headings += "\n";
      if (place.image !== this.place?.image && (place.arch ?? place.member) !== undefined) {
        headings += `${printable(place.image.source.name)}:\n\n`;
      }
      headings += `Disassembly of ${place.section || "a section without a name"}:\n`;
      this.place = place;
    }
    if (label === undefined) return headings;
    return `${headings}\n${address.toString(16).padStart(16, "0")} <${label}>:\n`;
  }

  private instructions(run: Run): string | Uint8Array {
    const { disassembler, options, withoutText: unknown } = this;
    if (!disassembler.disassemble) {
      const { bytes, address, nameTarget } = run;
      const settings = { aliases: options.aliases, listing: true, nameTarget, unknown };
      return disassembler.disassembleBuffer(asWords(bytes), address, settings);
    }
    return eachItem(run, (word, address) => {
      const text = disassembler.disassemble(word, address, options) ?? unknown(word);
      const name = targetName(text, run);
      return textLine(address, wordDigits(word), name ? `${text} <${name}>` : text);
    });
  }

  private json(run: Run, disassemble: Disassemble, inspect?: Inspect): string {
    const instruction = (word: number, address: bigint): object => {
      const encoding = this.disassembler.identify(word) ?? null;
      if (encoding === null) this.unknownWords++;
      const details = inspect?.(word, address, this.options) ?? {
        text: disassemble(word, address, this.options) ?? null,
      };
      return { encoding, ...details, targetSymbol: targetName(details.text, run) };
    };
    return eachItem(run, (word, address, bytes) => {
      const line = {
        address: `0x${address.toString(16)}`,
        word: wordDigits(word),
        ...(run.data
          ? { encoding: null, text: null, data: bytes.toString("hex") }
          : instruction(word, address)),
        ...context(run, address),
      };
      return `${JSON.stringify(line, withoutBigints)}\n`;
    });
  }

  private readonly withoutText = (word: number): string => {
    const encoding = this.disassembler.identify(word);
    if (encoding === undefined) this.unknownWords++;
    return encoding === undefined ? "<unknown>" : `<${encoding}: no text in this package>`;
  };
}
