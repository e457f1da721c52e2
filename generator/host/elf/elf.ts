import { InputError } from "../../source/diagnostics.js";
import { type ByteSource, headOf } from "../binary/byte-source.js";
import { OtherKindError, otherMachine } from "../binary/image.js";
import { type Fields, Records } from "../binary/records.js";

export interface Segment {
  /** A `stack` segment only says whether the stack is executable. */
  readonly kind: "load" | "interpreter" | "stack" | "other";
  readonly address: bigint;
  readonly memorySize: bigint;
  readonly offset: number;
  readonly fileSize: number;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly executable: boolean;
}

/** An `empty` section takes no room in the file. */
type SectionKind =
  | "symbols"
  | "dynamicSymbols"
  | "symbolSections"
  | "relocations"
  | "relocationsWithoutAddends"
  | "compactRelocations"
  | "empty"
  | "other";

export interface Section {
  readonly index: number;
  readonly name: string;
  readonly kind: SectionKind;
  readonly address: bigint;
  readonly offset: number;
  readonly size: number;
  readonly executable: boolean;
  /** The index of the names, for symbols; of the symbols, for what refers to them. */
  readonly link: number;
  /** For relocations, the index of the section that they change. */
  readonly info: number;
}

/** An AArch64 ELF file. Its segments and sections are known to lie within `source`. */
export interface Elf {
  readonly source: ByteSource;
  /** Position-independent programs are `shared`, as libraries are. */
  readonly kind: "object" | "executable" | "shared" | "other";
  /** The order of data. Instructions are little-endian in either case. */
  readonly littleEndian: boolean;
  readonly entry: bigint;
  /** Where the table of segments is in the file. */
  readonly segmentsOffset: number;
  readonly segments: readonly Segment[];
  readonly sections: readonly Section[];
}

export const segmentHeaderSize = 56;
const fileHeaderSize = 64;
const sectionHeaderSize = 64;
const aarch64 = 183;
const indexIsElsewhere = 0xffff;

const machineNames: Partial<Record<number, string>> = {
  3: "x86",
  8: "MIPS",
  20: "PowerPC",
  21: "64-bit PowerPC",
  22: "s390",
  40: "32-bit Arm",
  43: "SPARC",
  62: "x86-64",
  243: "RISC-V",
  247: "BPF",
  258: "LoongArch",
};
const fileKinds: Partial<Record<number, Elf["kind"]>> = {
  1: "object",
  2: "executable",
  3: "shared",
};
const segmentKinds: Partial<Record<number, Segment["kind"]>> = {
  1: "load",
  3: "interpreter",
  0x6474e551: "stack",
};
const sectionKinds: Partial<Record<number, SectionKind>> = {
  0: "empty",
  2: "symbols",
  4: "relocations",
  8: "empty",
  9: "relocationsWithoutAddends",
  11: "dynamicSymbols",
  18: "symbolSections",
  0x40000014: "compactRelocations",
};

export function isElf(source: ByteSource): boolean {
  return headOf(source, 4) === "\x7fELF";
}

/** Reads the headers alone. Throws an `InputError` for anything but a whole AArch64 ELF file. */
export function readElf(source: ByteSource): Elf {
  if (!isElf(source)) throw new InputError(`${source.name} is not an ELF file`);
  const records = new Records(source, "ELF file", source.read(5, 1)[0] !== 2);
  checkTarget(records);
  const header = records.one("the ELF header", 0, fileHeaderSize);
  return {
    source,
    kind: fileKinds[header.u16(16)] ?? "other",
    littleEndian: records.littleEndian,
    entry: header.u64(24),
    segmentsOffset: header.size(32),
    segments: readSegments(records, header),
    sections: readSections(records, header),
  };
}

function checkTarget(records: Records): void {
  const { name } = records.source;
  const identity = records.one("the ELF header", 0, 20);
  const [wordSize, byteOrder, machine] = [identity.u8(4), identity.u8(5), identity.u16(18)];
  if (byteOrder !== 1 && byteOrder !== 2) throw records.damaged("its byte order is unknown");
  if (machine !== aarch64) throw otherMachine(name, "an ELF file", machineNames, machine);
  if (wordSize === 1)
    throw new OtherKindError(`${name} is a 32-bit ELF file; only 64-bit ones are read`);
  if (wordSize !== 2) throw records.damaged("its class is unknown");
}

function readSegments(records: Records, header: Fields): Segment[] {
  const count = header.u16(56);
  if (count > 0 && header.u16(54) !== segmentHeaderSize) {
    throw records.damaged(`its segment headers are not ${segmentHeaderSize} bytes long`);
  }
  const table = records.table("the table of segments", header.size(32), count, segmentHeaderSize);
  return Array.from(table, (fields, index): Segment => {
    const [flags, offset, fileSize] = [fields.u32(4), fields.size(8), fields.size(32)];
    records.requireRange(`segment ${index}`, offset, fileSize);
    return {
      kind: segmentKinds[fields.u32(0)] ?? "other",
      address: fields.u64(16),
      memorySize: fields.u64(40),
      offset,
      fileSize,
      readable: (flags & 4) !== 0,
      writable: (flags & 2) !== 0,
      executable: (flags & 1) !== 0,
    };
  });
}

function readSections(records: Records, header: Fields): Section[] {
  const position = header.size(40);
  if (position === 0) return [];
  if (header.u16(58) !== sectionHeaderSize) {
    throw records.damaged(`its section headers are not ${sectionHeaderSize} bytes long`);
  }
  // Numbers that do not fit in the file header are kept in section 0.
  const first = records.one("the table of sections", position, sectionHeaderSize);
  const count = header.u16(60) || first.size(32);
  const namesIndex = header.u16(62) === indexIsElsewhere ? first.u32(40) : header.u16(62);
  const table = [...records.table("the table of sections", position, count, sectionHeaderSize)];
  const names = namesIndex === 0 ? undefined : table.at(namesIndex);
  const nameAt = records.strings(
    "the table of section names",
    names?.size(24) ?? 0,
    names?.size(32) ?? 0,
  );
  return table.map((fields, index): Section => {
    const name = nameAt(fields.u32(0));
    const kind = sectionKinds[fields.u32(4)] ?? "other";
    const [offset, size] = [fields.size(24), fields.size(32)];
    if (kind !== "empty") records.requireRange(`section ${name || index}`, offset, size);
    const executable = (fields.u64(8) & 4n) !== 0n;
    return {
      index,
      name,
      kind,
      address: fields.u64(16),
      offset,
      size,
      executable,
      link: fields.u32(40),
      info: fields.u32(44),
    };
  });
}
