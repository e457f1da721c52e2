import type { ByteSource } from "../binary/byte-source.js";
import { dataMarks, sortSymbols } from "../binary/image.js";
import type { CodeSymbol, Image, Relocation } from "../binary/image.js";
import { type MachO, readMachO, type Section } from "./mach-o.js";

const symbolSize = 16;
const [debugging, kindBits, inSection, external] = [0xe0, 0x0e, 0x0e, 0x01];
/** An indirect symbol with one of these bits is local or absolute, and has no name. */
const namelessIndirect = 0xc0000000;

const relocationNames = [
  ...["UNSIGNED", "SUBTRACTOR", "BRANCH26", "PAGE21", "PAGEOFF12", "GOT_LOAD_PAGE21"],
  ...["GOT_LOAD_PAGEOFF12", "POINTER_TO_GOT", "TLVP_LOAD_PAGE21", "TLVP_LOAD_PAGEOFF12"],
  ...["ADDEND", "AUTHENTICATED_POINTER"],
];

type NameOf = (index: number) => string;

function readSymbols({ records, sections, commands }: MachO): [CodeSymbol[], NameOf] {
  const field = (offset: number): number => commands.symbols?.u32(offset) ?? 0;
  const extent = [field(8), field(12), symbolSize] as const;
  const nameAt = records.strings("the table of symbol names", field(16), field(20));
  const symbols: CodeSymbol[] = [];
  for (const fields of records.table("the table of symbols", ...extent)) {
    const [type, section] = [fields.u8(4), fields.u8(5)];
    if ((type & (debugging | kindBits)) !== inSection || !sections[section - 1]?.isCode) continue;
    const name = nameAt(fields.u32(0));
    if (name === "") continue;
    // The assembler puts an `ltmp` at the start of each section.
    const kind = /^ltmp\d+$/.test(name) ? "label" : "function";
    const global = (type & external) !== 0;
    symbols.push({ name, kind, address: fields.u64(8), size: 0, section, global });
  }
  const nameOf = records.lookup("the table of symbols", extent, (fields) => nameAt(fields.u32(0)));
  return [symbols, nameOf];
}

function stubSymbols({ records, commands }: MachO, range: Section, nameOf: NameOf): CodeSymbol[] {
  const { stubs, section, address, size } = range;
  if (!stubs || !commands.dynamicSymbols) return [];
  const [position, total] = [commands.dynamicSymbols.u32(56), commands.dynamicSymbols.u32(60)];
  const count = Math.min(Math.floor(size / stubs.size), total - stubs.first);
  if (count <= 0) return [];
  const table = records.table("the indirect symbols", position + 4 * stubs.first, count, 4);
  return Array.from(table, (fields) => fields.u32(0)).flatMap((symbol, index) => {
    if (symbol & namelessIndirect) return [];
    const place = { address: address + BigInt(index * stubs.size), size: stubs.size, section };
    return { ...place, name: `${nameOf(symbol)}@stub`, kind: "function", global: true };
  });
}

function dataInCode(
  { records, commands, base }: MachO,
  ranges: readonly Section[],
  symbols: readonly CodeSymbol[],
): CodeSymbol[] {
  if (!commands.dataInCode) return [];
  const [position, size] = [commands.dataInCode.u32(8), commands.dataInCode.u32(12)];
  const labelled = new Set(size > 0 ? symbols.map(({ address }) => address) : []);
  const table = records.table("the table of data in code", position, Math.floor(size / 8), 8);
  // A symbol can name no later section, and this bounds the search.
  const candidates = ranges.slice(0, 255);
  return [...table].flatMap((fields) => {
    const start = base + BigInt(fields.u32(0));
    const end = start + BigInt(fields.u16(4));
    const range = candidates.findLast(({ address }) => address <= start);
    // A region leaves out the padding between it and the next instruction.
    return range ? dataMarks(range.section, start, labelled.has(end) ? end : (end + 3n) & ~3n) : [];
  });
}

function relocationsIn({ records, sections }: MachO, range: Section, nameOf: NameOf): Relocation[] {
  const { relocationsOffset, relocationCount } = range;
  const relocations: Relocation[] = [];
  let addend: bigint | undefined;
  for (const fields of records.table("the relocations", relocationsOffset, relocationCount, 8)) {
    const info = fields.u32(4);
    const [value, isExternal, type] = [info & 0xffffff, (info >>> 27) & 1, info >>> 28];
    // An addend is an entry of its own, before the one that it belongs to.
    if (relocationNames[type] === "ADDEND") {
      addend = BigInt.asIntN(24, BigInt(value));
      continue;
    }
    relocations.push({
      offset: fields.u32(0),
      type: `ARM64_RELOC_${relocationNames[type] ?? type}`,
      symbol: isExternal ? nameOf(value) : (sections[value - 1]?.name ?? "*ABS*"),
      addend,
    });
    addend = undefined;
  }
  return relocations;
}

export function machOImage(source: ByteSource): Image {
  const file = readMachO(source);
  const ranges = file.sections.filter(({ isCode }) => isCode);
  const [symbols, nameOf] = readSymbols(file);
  const stubs = ranges.flatMap((range) => stubSymbols(file, range, nameOf));
  return {
    source,
    littleEndian: true,
    sectionsOverlap: false,
    prefixesNames: true,
    ranges,
    symbols: sortSymbols(symbols.concat(stubs, dataInCode(file, ranges, symbols))),
    relocationsOf: ({ section = 0 }) =>
      file.isObject ? relocationsIn(file, file.sections[section - 1], nameOf) : [],
  };
}
