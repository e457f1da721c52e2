// What a listing needs of a file of code, whatever its format.
import { InputError } from "../../source/diagnostics.js";
import type { ByteSource } from "./byte-source.js";

/** A run of instructions: `size` bytes at `offset` in the file's source. */
export interface CodeRange {
  readonly name: string;
  /** The index that symbols know it by. Absent where the file has no sections. */
  readonly section?: number;
  readonly address: bigint;
  readonly offset: number;
  readonly size: number;
}

export interface CodeSymbol {
  readonly name: string;
  /** `codeStart` and `dataStart` are marks around data among instructions, and label nothing. */
  readonly kind: "function" | "label" | "object" | "codeStart" | "dataStart";
  readonly address: bigint;
  /** 0 where it is not known. */
  readonly size: number;
  readonly section: number;
  readonly global: boolean;
}

export interface Relocation {
  /** From the start of its range. */
  readonly offset: number;
  readonly type: string;
  readonly symbol: string;
  /** Absent where the addend is in the bytes that are relocated. */
  readonly addend?: bigint;
  /** Where the symbol stands for a whole section, its index. */
  readonly section?: number;
}

/** A program, library or object file. Its ranges are known to lie within `source`. */
export interface Image {
  readonly source: ByteSource;
  /** The order of data. Instructions are little-endian in either case. */
  readonly littleEndian: boolean;
  /** As in most object files, all sections start at 0, so an address means nothing without one. */
  readonly sectionsOverlap: boolean;
  /** The compiler puts `_` before each name of C. */
  readonly prefixesNames?: boolean;
  readonly ranges: readonly CodeRange[];
  /** As `sortSymbols` leaves them. */
  readonly symbols: readonly CodeSymbol[];
  /** Those of an object file, in any order. */
  relocationsOf(range: CodeRange): Relocation[];
}

/** A sound file that holds no A64 code that can be read, as opposed to a damaged one. */
export class OtherKindError extends InputError {}

export type MachineNames = Partial<Record<number, string>>;

export function otherMachine(
  name: string,
  kind: string,
  names: MachineNames,
  machine: number,
): OtherKindError {
  const other = names[machine] ?? `machine number ${machine}`;
  return new OtherKindError(`${name} is ${kind} for ${other}, not for AArch64`);
}

export function isLabel({ kind }: CodeSymbol): boolean {
  return kind !== "codeStart" && kind !== "dataStart";
}

/** The marks around data of a known size. */
export function dataMarks(section: number, start: bigint, end: bigint): CodeSymbol[] {
  const mark = { name: "", size: 0, section, global: false };
  return [
    { ...mark, kind: "dataStart", address: start },
    { ...mark, kind: "codeStart", address: end },
  ];
}

function rank(symbol: CodeSymbol): number {
  if (!isLabel(symbol)) return 0;
  return (symbol.kind === "function" ? 4 : 2) + (symbol.global ? 1 : 0);
}

/** Between equals, the last by name wins, as in llvm-objdump: `malloc`, not `__libc_malloc`. */
function compareAtOneAddress(a: CodeSymbol, b: CodeSymbol): number {
  if (rank(a) !== rank(b) || !isLabel(a) || a.name === b.name) return rank(b) - rank(a);
  return a.name < b.name ? 1 : -1;
}

/** By address. At one address the best label is first, and the marks are last, in their order. */
export function sortSymbols(symbols: CodeSymbol[]): CodeSymbol[] {
  return symbols.sort((a, b) =>
    a.address === b.address ? compareAtOneAddress(a, b) : a.address < b.address ? -1 : 1,
  );
}
