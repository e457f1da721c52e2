import type { ByteSource } from "../elf/byte-source.js";
import { codeRanges } from "../elf/code.js";
import type { CodeRange } from "../elf/code.js";
import { isElf, readElf } from "../elf/elf.js";
import { readCodeSymbols } from "../elf/symbols.js";
import type { ElfSymbol } from "../elf/symbols.js";
import { InputError } from "../../source/diagnostics.js";

/** Words at consecutive addresses. Input comes as many short runs, so it is never held whole. */
export interface Run {
  readonly address: bigint;
  readonly words: Uint32Array;
  /** The section that starts here. */
  readonly section?: string;
  /** The symbol that starts here. */
  readonly label?: string;
  /** Marked as data among the instructions. */
  readonly isData?: boolean;
  /** The labels that branches in this run may name, by address. */
  readonly symbols?: readonly ElfSymbol[];
}

const bytesPerRun = 1 << 14;
const bytesPerRead = 1 << 18;

function readWords(source: ByteSource, offset: number, size: number): Uint32Array {
  const bytes = source.read(offset, size);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const words = new Uint32Array(bytes.length >> 2);
  for (let index = 0; index < words.length; index++) words[index] = view.getUint32(index * 4, true);
  return words;
}

function isLabel({ kind }: ElfSymbol): boolean {
  return kind === "function" || kind === "label";
}

function* rangeRuns(
  source: ByteSource,
  range: CodeRange,
  marks: readonly ElfSymbol[],
  symbols: readonly ElfSymbol[],
): Generator<Run> {
  const size = range.size - (range.size % 4);
  const offsetOf = (mark: ElfSymbol): number => Number((mark.address - range.address) & ~3n);
  let next = 0;
  let isData = false;
  // Most runs are one short function, so several are read at once.
  let ahead: { start: number; words: Uint32Array } = { start: 0, words: new Uint32Array() };
  for (let start = 0; start < size;) {
    let label: string | undefined;
    for (; next < marks.length && offsetOf(marks[next]) <= start; next++) {
      if (isLabel(marks[next])) label ??= marks[next].name;
      else isData = marks[next].kind === "dataStart";
    }
    const nextMark = next < marks.length ? offsetOf(marks[next]) : size;
    const end = Math.min(size, start + bytesPerRun, nextMark);
    if (end > ahead.start + ahead.words.byteLength) {
      const length = Math.min(size - start, bytesPerRead);
      ahead = { start, words: readWords(source, range.offset + start, length) };
    }
    const words = ahead.words.subarray((start - ahead.start) / 4, (end - ahead.start) / 4);
    const section = start === 0 && range.name !== "" ? range.name : undefined;
    yield { address: range.address + BigInt(start), words, section, label, isData, symbols };
    start = end;
  }
}

function* elfRuns(source: ByteSource): Generator<Run> {
  const elf = readElf(source);
  const ranges = codeRanges(elf);
  if (ranges.length === 0) throw new InputError(`${source.name} has no executable section`);
  const all = readCodeSymbols(elf);
  const labels = all.filter(isLabel);
  const bySection = new Map<number | undefined, ElfSymbol[]>(
    ranges.map(({ section }) => [section, []]),
  );
  for (const symbol of all) bySection.get(symbol.section)?.push(symbol);
  for (const range of ranges) {
    const marks = bySection.get(range.section) ?? [];
    // An object file's sections all start at 0, so its branches stay within one.
    yield* rangeRuns(source, range, marks, range.address === 0n ? marks.filter(isLabel) : labels);
  }
}

function* rawRuns(source: ByteSource): Generator<Run> {
  const { name, size } = source;
  yield* rangeRuns(source, { name: "", address: 0n, offset: 0, size }, [], []);
  if (size % 4 !== 0) {
    throw new InputError(
      `${name} is truncated: its ${size} bytes are no whole number of 4-byte words`,
    );
  }
}

/** The executable sections of an ELF file, or all of any other file as little-endian words. */
export function fileRuns(source: ByteSource): Generator<Run> {
  return isElf(source) ? elfRuns(source) : rawRuns(source);
}

export async function* consecutiveRuns(batches: AsyncIterable<Uint32Array>): AsyncGenerator<Run> {
  let address = 0n;
  for await (const words of batches) {
    yield { address, words };
    address += BigInt(words.length * 4);
  }
}
