import type { Address, Disassemble } from "../../../runtime/isa/text.js";
import { printable } from "../../source/format.js";
import type { ElfSymbol } from "../elf/symbols.js";
import type { Run } from "./runs.js";

export interface Disassembler {
  readonly identify: (word: number) => string | undefined;
  readonly disassemble: Disassemble;
}

export interface ListingOptions {
  readonly json?: boolean;
  readonly aliases?: boolean;
}

const hexBytes = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const trailingTarget = / (0x[\da-f]+)$/;

export function wordDigits(word: number): string {
  const high = hexBytes[word >>> 24] + hexBytes[(word >>> 16) & 255];
  return high + hexBytes[(word >>> 8) & 255] + hexBytes[word & 255];
}

/** Such as ` <memcpy+0x10>`, where the text ends in an address at or after a symbol. */
function targetName(text: string, symbols: readonly ElfSymbol[]): string {
  const digits = text.startsWith("adrp") ? undefined : trailingTarget.exec(text)?.[1];
  if (!digits) return "";
  const target = BigInt(digits);
  let [low, high] = [0, symbols.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (symbols[middle].address <= target) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return "";
  // The best of the symbols at one address is the first.
  while (low > 1 && symbols[low - 2].address === symbols[low - 1].address) low--;
  const { name, address, size } = symbols[low - 1];
  const offset = target - address;
  if (size > 0 && offset >= size) return "";
  return ` <${printable(name)}${offset === 0n ? "" : `+0x${offset.toString(16)}`}>`;
}

/** Turns runs of words into lines, and counts the words that are no instruction. */
export class Listing {
  words = 0;
  unknownWords = 0;

  constructor(
    private readonly disassembler: Disassembler,
    private readonly options: ListingOptions,
  ) {}

  format(run: Run): string {
    const { json } = this.options;
    const start = run.address < 2n ** 52n ? Number(run.address) : undefined;
    let lines = json ? "" : this.headings(run);
    // Only the last byte of an address changes from one word to the next.
    let upperDigits = "";
    for (let index = 0; index < run.words.length; index++) {
      const address = start === undefined ? run.address + BigInt(index * 4) : start + index * 4;
      const lowByte = typeof address === "number" ? address % 256 : Number(address & 255n);
      if (index === 0 || lowByte < 4) upperDigits = address.toString(16).slice(0, -2);
      const digits = upperDigits ? upperDigits + hexBytes[lowByte] : lowByte.toString(16);
      const word = run.words[index];
      lines += json
        ? this.jsonLine(word, address, digits)
        : `${digits.padStart(8)}: ${wordDigits(word)}  ${this.text(run, word, address)}\n`;
    }
    this.words += run.words.length;
    return lines;
  }

  private headings({ section, label, address }: Run): string {
    const gap = this.words > 0 ? "\n" : "";
    const heading = section === undefined ? "" : `${gap}Disassembly of ${printable(section)}:\n`;
    if (label === undefined) return heading;
    return `${heading}\n${address.toString(16).padStart(16, "0")} <${printable(label)}>:\n`;
  }

  private jsonLine(word: number, address: Address, digits: string): string {
    const encoding = this.disassembler.identify(word) ?? null;
    const text = this.disassembler.disassemble(word, address, this.options) ?? null;
    if (encoding === null) this.unknownWords++;
    const place = `"address":"0x${digits}","word":"${wordDigits(word)}"`;
    return `{${place},"encoding":${JSON.stringify(encoding)},"text":${JSON.stringify(text)}}\n`;
  }

  private text({ isData, symbols }: Run, word: number, address: Address): string {
    if (isData) return `.word 0x${wordDigits(word)}`;
    const text = this.disassembler.disassemble(word, address, this.options);
    if (text !== undefined) return symbols?.length ? text + targetName(text, symbols) : text;
    const encoding = this.disassembler.identify(word);
    if (encoding === undefined) this.unknownWords++;
    return encoding === undefined ? "<unknown>" : `<${encoding}: no text in this package>`;
  }
}
