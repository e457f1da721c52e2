import { type CodeRange, type CodeSymbol, type Image, isLabel } from "../binary/image.js";
import type { Relocation } from "../binary/image.js";
import type { Found } from "./images.js";
import { type Labels, type NameTarget, type SymbolIndex, withOffset } from "./targets.js";

/** What the runs of one section share. */
export interface Place extends Found {
  readonly section: string;
  /** The address of the section. */
  readonly start: bigint;
  readonly labels?: Labels;
}

/** Words at consecutive addresses. Input comes as many short runs, so it is never held whole. */
export interface Run {
  readonly address: bigint;
  /** Whole words, or else one piece of data of one or two bytes. */
  readonly bytes: Uint8Array;
  /** Present for data among the instructions. */
  readonly data?: { readonly littleEndian: boolean };
  /** Absent for raw code. */
  readonly place?: Place;
  /** The symbol that starts here. */
  readonly label?: string;
  readonly nameTarget?: NameTarget;
  /** A run that has any is just one word or piece of data. */
  readonly relocations?: readonly Relocation[];
}

/** Runs in the groups that are at hand together, since awaiting each one would be slow. */
export type Batches = AsyncGenerator<Iterable<Run>, void>;

/** A part of a range by its offsets, and the name to head it with. */
export interface Window {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
}

export const bytesPerRun = 1 << 14;
export const bytesPerRead = 1 << 18;

/** Of the next word or piece of data, where `room` bytes are left. */
export function itemSize(room: number): number {
  return room >= 4 ? 4 : room >= 2 ? 2 : 1;
}

/** Most runs are one short function, so several are read at once. */
function readingAhead(
  { source }: Image,
  range: CodeRange,
  to: number,
): (start: number, end: number) => Uint8Array {
  let [from, bytes]: [number, Uint8Array] = [0, new Uint8Array()];
  return (start, end) => {
    if (end > from + bytes.length) {
      [from, bytes] = [
        start,
        source.read(range.offset + start, Math.min(to - start, bytesPerRead)),
      ];
    }
    return bytes.subarray(start - from, end - from);
  };
}

/** Until it is linked, a word's own target means nothing: its relocation has the true one. */
function relocatedName(relocation: Relocation, address: bigint, index: SymbolIndex): NameTarget {
  const { symbol, addend, section } = relocation;
  return (target) => {
    const offset = addend ?? BigInt.asIntN(64, target - address);
    const local = section === undefined ? undefined : index.labelsFor(section).nameTarget(offset);
    return local ?? withOffset(symbol, offset);
  };
}

/** A run ends at each symbol, and around each word that is relocated. */
export function* rangeRuns(
  found: Found,
  range: CodeRange,
  index: SymbolIndex,
  windows: readonly Window[] = [{ from: 0, to: range.size }],
): Generator<Run> {
  const { image } = found;
  const symbols = index.symbolsIn(range.section);
  const labels = image.symbols.length > 0 ? index.labelsFor(range.section) : undefined;
  const place: Place = { ...found, section: range.name, start: range.address, labels };
  const relocations = image.relocationsOf(range).sort((a, b) => a.offset - b.offset);
  const offsetOf = (symbol: CodeSymbol | undefined): number =>
    symbol ? Number(symbol.address - range.address) : Infinity;
  const relocatedAt = (at: number): number => relocations[at]?.offset ?? Infinity;
  let [nextSymbol, nextRelocation, isData] = [0, 0, false];
  for (const window of windows) {
    const read = readingAhead(image, range, window.to);
    for (let start = window.from, end; start < window.to; start = end) {
      let label = start === window.from ? window.label : undefined;
      for (; offsetOf(symbols[nextSymbol]) <= start; nextSymbol++) {
        const symbol = symbols[nextSymbol];
        if (!isLabel(symbol)) isData = symbol.kind === "dataStart";
        else if (offsetOf(symbol) === start) label ??= symbol.name;
      }
      const room = Math.min(window.to, start + bytesPerRun, offsetOf(symbols[nextSymbol])) - start;
      const size = itemSize(room);
      while (relocatedAt(nextRelocation) < start) nextRelocation++;
      const first = nextRelocation;
      while (relocatedAt(nextRelocation) < start + size) nextRelocation++;
      const own = first < nextRelocation ? relocations.slice(first, nextRelocation) : undefined;
      const length = own ? size : Math.min(room, relocatedAt(first) - start);
      end = start + length - (length % size);
      const address = range.address + BigInt(start);
      yield {
        address,
        bytes: read(start, end),
        data: isData || size < 4 ? image : undefined,
        place,
        label,
        nameTarget: own ? relocatedName(own[own.length - 1], address, index) : labels?.nameTarget,
        relocations: own,
      };
    }
  }
}
