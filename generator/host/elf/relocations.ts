import type { Records } from "../binary/records.js";
import type { Section } from "./elf.js";

export interface ElfRelocation {
  /** In an object file an offset in a section, and otherwise an address. */
  readonly place: bigint;
  readonly type: number;
  /** An index in the table that the section links to. */
  readonly symbol: number;
  readonly addend?: bigint;
}

const what = "a table of relocations";

export function holdsRelocations({ kind }: Section): boolean {
  return ["relocations", "relocationsWithoutAddends", "compactRelocations"].includes(kind);
}

export function* readRelocations(records: Records, section: Section): Generator<ElfRelocation> {
  const { kind, offset, size } = section;
  if (kind === "compactRelocations") return yield* readCompact(records, section);
  const entrySize = kind === "relocations" ? 24 : 16;
  const [typeAt, symbolAt] = records.littleEndian ? [8, 12] : [12, 8];
  for (const fields of records.table(what, offset, Math.floor(size / entrySize), entrySize)) {
    yield {
      place: fields.u64(0),
      type: fields.u32(typeAt),
      symbol: fields.u32(symbolAt),
      addend: kind === "relocations" ? BigInt.asIntN(64, fields.u64(16)) : undefined,
    };
  }
}

/** LLVM's CREL: each entry has, in LEB128, its differences from the one before. */
function* readCompact(records: Records, { offset, size }: Section): Generator<ElfRelocation> {
  const bytes = records.bytes(what, offset, size);
  let position = 0;
  function next(isSigned: boolean): bigint {
    let value = 0n;
    for (let width = 7; width <= 70 && position < size; width += 7) {
      const byte = bytes[position++];
      value |= BigInt(byte & 0x7f) << BigInt(width - 7);
      if (byte < 0x80) return isSigned ? BigInt.asIntN(width, value) : value;
    }
    throw records.damaged(`${what} has a number without an end`);
  }
  const header = next(false);
  const [count, hasAddends, scale] = [Number(header >> 3n), (header & 4n) !== 0n, header & 3n];
  records.requireCount(what, count);
  let [place, symbol, type, addend] = [0n, 0n, 0n, 0n];
  for (let index = 0; index < count; index++) {
    const step = next(false);
    place += step >> (hasAddends ? 3n : 2n);
    if (step & 1n) symbol += next(true);
    if (step & 2n) type += next(true);
    if (step & 4n && hasAddends) addend += next(true);
    yield {
      place: BigInt.asUintN(64, place << scale),
      type: Number(BigInt.asUintN(32, type)),
      symbol: Number(BigInt.asUintN(32, symbol)),
      addend: hasAddends ? BigInt.asIntN(64, addend) : undefined,
    };
  }
}
