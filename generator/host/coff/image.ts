import type { ByteSource } from "../binary/byte-source.js";
import { OtherKindError, sortSymbols } from "../binary/image.js";
import type { CodeSymbol, Image, Relocation } from "../binary/image.js";
import type { Fields } from "../binary/records.js";
import { bigSymbolSize, readCoff, requireArm64 } from "./coff.js";
import type { Coff, CoffKind, Section } from "./coff.js";
import { Directories } from "./directories.js";

const storageClasses = { external: 2, static: 3, label: 6 } as const;
const functionType = 0x20;
const relocationSize = 10;

const relocationNames = [
  ...["ABSOLUTE", "ADDR32", "ADDR32NB", "BRANCH26", "PAGEBASE_REL21", "REL21", "PAGEOFFSET_12A"],
  ...["PAGEOFFSET_12L", "SECREL", "SECREL_LOW12A", "SECREL_HIGH12A", "SECREL_LOW12L", "TOKEN"],
  ...["SECTION", "ADDR64", "BRANCH19", "BRANCH14", "REL32"],
];

function symbolName({ nameAt }: Coff, fields: Fields): string {
  return fields.u32(0) === 0 ? nameAt(fields.u32(4)) : fields.name(0, 8);
}

function readSymbols(coff: Coff): CodeSymbol[] {
  const { records, sections, symbolTable } = coff;
  const [, , size] = symbolTable;
  const symbols: CodeSymbol[] = [];
  let auxiliary = 0;
  for (const fields of records.table("the table of symbols", ...symbolTable)) {
    if (auxiliary-- > 0) continue;
    auxiliary = fields.u8(size - 1);
    const section = size === bigSymbolSize ? fields.u32(12) : fields.u16(12);
    const [isFunction, storage] = [fields.u16(size - 4) === functionType, fields.u8(size - 2)];
    const global = storage === storageClasses.external;
    const isSection = storage === storageClasses.static && auxiliary > 0 && !isFunction;
    const isPlace = global || storage === storageClasses.static || storage === storageClasses.label;
    if (!isPlace || isSection || !sections[section - 1]?.isCode) continue;
    const name = symbolName(coff, fields);
    const address = sections[section - 1].address + BigInt(fields.u32(8));
    const kind = isFunction ? "function" : "label";
    if (name !== "") symbols.push({ name, kind, address, size: 0, section, global });
  }
  return symbols;
}

function relocationsIn(
  { records }: Coff,
  { relocationsOffset: start, relocationCount }: Section,
  nameOf: (index: number) => string,
): Relocation[] {
  const what = "the relocations";
  const count = relocationCount ?? records.one(what, start, relocationSize).u32(0);
  const all = [...records.table(what, start, count, relocationSize)];
  return all.slice(relocationCount === undefined ? 1 : 0).map((fields) => ({
    offset: fields.u32(0),
    type: `IMAGE_REL_ARM64_${relocationNames[fields.u16(8)] ?? fields.u16(8)}`,
    symbol: nameOf(fields.u32(4)),
  }));
}

function programSymbols(coff: Coff): CodeSymbol[] {
  if (!coff.program) return [];
  const directories = new Directories(coff, coff.program);
  const foreignCode = directories.foreignCode();
  if (!foreignCode) requireArm64(coff.records, "a PE file", coff.machine);
  return directories.exports().concat(foreignCode ?? []);
}

export function coffImage(source: ByteSource, kind: CoffKind): Image {
  if (kind === "lto") {
    throw new OtherKindError(`${source.name} has no machine code yet: compile it without /GL`);
  }
  const common = { source, littleEndian: true, sectionsOverlap: kind !== "program" };
  if (kind === "import") return { ...common, ranges: [], symbols: [], relocationsOf: () => [] };
  const coff = readCoff(source, kind);
  const nameOf = coff.records.lookup("the table of symbols", coff.symbolTable, (fields) =>
    symbolName(coff, fields),
  );
  return {
    ...common,
    ranges: coff.sections.filter(({ isCode }) => isCode),
    symbols: sortSymbols(programSymbols(coff).concat(readSymbols(coff))),
    relocationsOf: ({ section = 0 }) =>
      coff.program ? [] : relocationsIn(coff, coff.sections[section - 1], nameOf),
  };
}
