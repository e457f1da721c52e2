// The headers of Windows' object files (COFF), and of its programs and libraries (PE).
import { type ByteSource, headOf } from "../binary/byte-source.js";
import {
  type CodeRange,
  type MachineNames,
  OtherKindError,
  otherMachine,
} from "../binary/image.js";
import { type Fields, Records } from "../binary/records.js";

export interface Section extends Required<CodeRange> {
  readonly isCode: boolean;
  readonly relocationsOffset: number;
  /** Absent where there are too many for the header, and the first entry has the count. */
  readonly relocationCount?: number;
}

/** Its sections are known to lie within the source. */
export interface Coff {
  readonly records: Records;
  readonly machine: number;
  /** Symbols number them from 1. */
  readonly sections: readonly Section[];
  readonly symbolTable: readonly [position: number, count: number, entrySize: number];
  readonly nameAt: (offset: number) => string;
  /** Absent in an object file. */
  readonly program?: { readonly base: bigint; readonly directories: readonly Fields[] };
}

/** ARM64, ARM64EC and ARM64X. */
const arm64Machines = [0xaa64, 0xa641, 0xa64e];
const x64 = 0x8664;
const machineNames: MachineNames = {
  0x014c: "x86",
  0x01c0: "32-bit Arm",
  0x01c2: "32-bit Arm",
  0x01c4: "32-bit Arm",
  0x0200: "Itanium",
  0x5064: "RISC-V",
  0x6264: "LoongArch",
  [x64]: "x86-64",
};

const [headerSize, bigHeaderSize, sectionSize] = [20, 56, 40];
export const [symbolSize, bigSymbolSize] = [18, 20];
const bigObjectClass = "\xc7\xa1\xba\xd1\xee\xba\xa9\x4b\xaf\x20\xfa\xf6\x6a\xa4\xdc\xb8";
const [holdsCode, manyRelocations] = [0x20000020, 0x01000000];
const base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const isMachine = (machine: number): boolean =>
  arm64Machines.includes(machine) || machine in machineNames;

/** An `import` is a member of an import library, and `lto` is what MSVC's `/GL` writes. */
export type CoffKind = "program" | "object" | "bigObject" | "import" | "lto";

/** The signatures are short, so each is weighed against the chance that this is raw code. */
export function coffKindOf(source: ByteSource): CoffKind | undefined {
  const head = headOf(source, 64);
  const bytes = Buffer.from(head.padEnd(64, "\0"), "latin1");
  const [first, second] = [bytes.readUInt16LE(0), bytes.readUInt16LE(2)];
  // No instruction but `udf` has so small an upper half.
  const isNoInstruction = head.length >= 4 && second < 0x200;
  if (head.startsWith("MZ")) {
    const signature = Buffer.from(source.read(bytes.readUInt32LE(60), 4)).toString("latin1");
    return signature === "PE\0\0" || isNoInstruction ? "program" : undefined;
  }
  if (first === 0 && second === 0xffff && isMachine(bytes.readUInt16LE(6))) {
    if (head.slice(12, 28) === bigObjectClass) return "bigObject";
    return bytes.readUInt16LE(4) === 0 ? "import" : "lto";
  }
  if (!isMachine(first) || bytes.readUInt16LE(16) !== 0) return undefined;
  const hasSectionName = /^[./][!-~]+\0*$/.test(head.slice(20, 28));
  const isPlain = isNoInstruction && (second > 0 || arm64Machines.includes(first));
  return isPlain || hasSectionName ? "object" : undefined;
}

interface Header extends Pick<Coff, "machine" | "symbolTable" | "program"> {
  readonly sectionsOffset: number;
  readonly sectionCount: number;
}

function readHeader(records: Records, position: number): Header {
  const header = records.one("the COFF header", position, headerSize);
  return {
    machine: header.u16(0),
    sectionsOffset: position + headerSize + header.u16(16),
    sectionCount: header.u16(2),
    symbolTable: [header.u32(8), header.u32(8) === 0 ? 0 : header.u32(12), symbolSize],
  };
}

function readBigHeader(records: Records): Header {
  const header = records.one("the COFF header", 0, bigHeaderSize);
  return {
    machine: header.u16(6),
    sectionsOffset: bigHeaderSize,
    sectionCount: header.u32(44),
    symbolTable: [header.u32(48), header.u32(52), bigSymbolSize],
  };
}

function readProgramHeader(records: Records): Header {
  const position = records.one("the DOS header", 0, 64).u32(60);
  if (records.one("the PE signature", position, 4).u32(0) !== 0x4550) {
    throw new OtherKindError(`${records.source.name} is a program for DOS or 16-bit Windows`);
  }
  const header = readHeader(records, position + 4);
  // A program for ARM64EC says that it is for x86-64, so only its code can tell.
  if (header.machine !== x64) requireArm64(records, "a PE file", header.machine);
  const start = position + 4 + headerSize;
  const optional = records.one("the optional header", start, 112);
  const room = Math.floor((header.sectionsOffset - start - 112) / 8);
  if (optional.u16(0) !== 0x20b || room < 0) throw records.damaged("it has no 64-bit header");
  const count = Math.min(optional.u32(108), room);
  const directories = [...records.table("the optional header", start + 112, count, 8)];
  return { ...header, program: { base: optional.u64(24), directories } };
}

export function requireArm64({ source }: Records, kind: string, machine: number): void {
  if (!arm64Machines.includes(machine))
    throw otherMachine(source.name, kind, machineNames, machine);
}

/** The names follow the symbols, and start with their own size. */
function readNames(records: Records, [start, count, size]: Coff["symbolTable"]): Coff["nameAt"] {
  if (start === 0) return () => "";
  const [what, position] = ["the table of names", start + count * size];
  return records.strings(what, position, records.one(what, position, 4).u32(0));
}

/** A long name is an offset in the table of names: in decimal after `/`, or in base 64 after `//`. */
function sectionName(short: string, nameAt: Coff["nameAt"]): string {
  if (/^\/\d+$/.test(short)) return nameAt(Number(short.slice(1))) || short;
  if (!/^\/\/[A-Za-z\d+/]+$/.test(short)) return short;
  const digits = Array.from(short.slice(2), (digit) => base64Digits.indexOf(digit));
  return nameAt(digits.reduce((sum, digit) => sum * 64 + digit)) || short;
}

export function readCoff(source: ByteSource, kind: "program" | "object" | "bigObject"): Coff {
  const records = new Records(source, kind === "program" ? "PE file" : "COFF file");
  const { sectionsOffset, sectionCount, machine, symbolTable, program } =
    kind === "program"
      ? readProgramHeader(records)
      : kind === "object"
        ? readHeader(records, 0)
        : readBigHeader(records);
  if (!program) requireArm64(records, "a COFF file", machine);
  const nameAt = readNames(records, symbolTable);
  const table = records.table("the table of sections", sectionsOffset, sectionCount, sectionSize);
  const sections = Array.from(table, (fields, index): Section => {
    const name = sectionName(fields.name(0, 8), nameAt);
    const [offset, flags, relocationCount] = [fields.u32(20), fields.u32(36), fields.u16(32)];
    const stored = offset === 0 ? 0 : fields.u32(16);
    records.requireRange(`section ${name}`, offset, stored);
    // A program's sections are padded in the file.
    const size = program ? Math.min(stored, fields.u32(8) || stored) : stored;
    const isCounted = relocationCount < 0xffff || (flags & manyRelocations) === 0;
    return {
      name,
      section: index + 1,
      address: program ? program.base + BigInt(fields.u32(12)) : 0n,
      offset,
      size,
      isCode: (flags & holdsCode) !== 0 && size > 0,
      relocationsOffset: fields.u32(24),
      relocationCount: isCounted ? relocationCount : undefined,
    };
  });
  return { records, machine, sections, symbolTable, nameAt, program };
}
