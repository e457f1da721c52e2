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
  readonly relocationCount: number;
  /** For a section of stubs: the size of each, and where they start among the indirect symbols. */
  readonly stubs?: { readonly size: number; readonly first: number };
}

/** A 64-bit Mach-O file for arm64. Its sections of code are known to lie within the source. */
export interface MachO {
  readonly records: Records;
  readonly isObject: boolean;
  /** The address of the file's first byte, or 0 in an object file. */
  readonly base: bigint;
  /** Symbols number them from 1. */
  readonly sections: readonly Section[];
  readonly commands: Partial<Record<CommandName, Fields>>;
}

export const arm64 = 0x0100000c;
export const cpuNames: MachineNames = {
  7: "i386",
  12: "32-bit Arm",
  18: "PowerPC",
  0x01000007: "x86_64",
  0x01000012: "64-bit PowerPC",
  0x0200000c: "arm64_32",
};

/** The load commands that are read, with their numbers and the bytes that are needed of each. */
const loadCommands = [
  { name: "symbols", number: 0x02, size: 24 },
  { name: "dynamicSymbols", number: 0x0b, size: 80 },
  { name: "segment", number: 0x19, size: 72 },
  { name: "dataInCode", number: 0x29, size: 16 },
  { name: "encryption", number: 0x2c, size: 20 },
] as const;
type CommandName = (typeof loadCommands)[number]["name"];

const [headerSize, segmentSize, sectionSize] = [32, 72, 80];
const holdsInstructions = 0x80000400;
const [stubsType, usualStubSize] = [8, 12];
const zeroFilledTypes = [1, 12, 18];

export function isMachO(source: ByteSource): boolean {
  return /^([\xce\xcf]\xfa\xed\xfe|\xfe\xed\xfa[\xce\xcf])$/.test(headOf(source, 4));
}

function readHeader(source: ByteSource): [Records, Fields] {
  const records = new Records(source, "Mach-O file", source.read(0, 1)[0] !== 0xfe);
  const cpu = records.one("the Mach-O header", 0, 8).u32(4);
  if (cpuNames[cpu] === "arm64_32") {
    throw new OtherKindError(`${source.name} is a 32-bit Mach-O file; only 64-bit ones are read`);
  }
  if (cpu !== arm64) throw otherMachine(source.name, "a Mach-O file", cpuNames, cpu);
  const header = records.one("the Mach-O header", 0, headerSize);
  if (header.u32(0) !== 0xfeedfacf || !records.littleEndian) {
    throw records.damaged("it is for arm64, but not 64-bit and little-endian");
  }
  return [records, header];
}

function readSection(records: Records, segment: Fields, fields: Fields, section: number): Section {
  const name = `${fields.name(16, 16)},${fields.name(0, 16)}`;
  const [size, offset, flags] = [fields.size(40), fields.u32(48), fields.u32(64)];
  // A dSYM keeps the headers of sections, but not their bytes.
  const hasBytes = offset > 0 && segment.size(48) > 0 && !zeroFilledTypes.includes(flags & 255);
  const isCode = (flags & holdsInstructions) !== 0 && hasBytes && size > 0;
  if (isCode) records.requireRange(`section ${name}`, offset, size);
  // Go's linker has given the size of an x86 stub here.
  const stubSize = fields.u32(72) % 4 === 0 ? fields.u32(72) : usualStubSize;
  const isStubs = (flags & 255) === stubsType && stubSize > 0;
  return {
    name,
    section,
    address: fields.u64(32),
    offset,
    size,
    isCode,
    relocationsOffset: fields.u32(56),
    relocationCount: fields.u32(60),
    stubs: isStubs ? { first: fields.u32(68), size: stubSize } : undefined,
  };
}

/** Reads the load commands alone. Throws an `InputError` for anything but a whole file for arm64. */
export function readMachO(source: ByteSource): MachO {
  const [records, header] = readHeader(source);
  const [isObject, count, end] = [
    header.u32(12) === 1,
    header.u32(16),
    headerSize + header.u32(20),
  ];
  records.requireRange("the table of load commands", 0, end);
  records.requireCount("the table of load commands", count);
  const sections: Section[] = [];
  const commands: MachO["commands"] = {};
  let base: bigint | undefined;
  for (let index = 0, position = headerSize, size; index < count; index++, position += size) {
    const start = records.one("a load command", position, 8);
    const known = loadCommands.find(({ number }) => number === start.u32(0));
    size = start.u32(4);
    if (size < (known?.size ?? 8) || position + size > end) {
      throw records.damaged(`load command ${index} has a wrong size`);
    }
    if (!known) continue;
    const fields = (commands[known.name] = records.one("a load command", position, known.size));
    if (known.name !== "segment") continue;
    if (segmentSize + fields.u32(64) * sectionSize > size) {
      throw records.damaged(`the sections of load command ${index} do not fit in it`);
    }
    records.requireRange(`segment ${fields.name(8, 16)}`.trim(), fields.size(40), fields.size(48));
    if (!isObject && fields.size(40) === 0 && fields.size(48) > 0) base ??= fields.u64(24);
    const table = records.table("a segment", position + segmentSize, fields.u32(64), sectionSize);
    for (const each of table)
      sections.push(readSection(records, fields, each, sections.length + 1));
  }
  if (commands.encryption?.u32(16)) {
    throw new OtherKindError(`${source.name} is a Mach-O file whose code is encrypted`);
  }
  return { records, isObject, base: base ?? 0n, sections, commands };
}
