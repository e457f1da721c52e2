import type { ByteSource } from "../binary/byte-source.js";
import { type Image, type Relocation, sortSymbols } from "../binary/image.js";
import { codeRanges } from "./code.js";
import { type Elf, readElf, type Section } from "./elf.js";
import { pltSymbols } from "./plt.js";
import { relocationName } from "./relocation-names.js";
import { holdsRelocations, readRelocations } from "./relocations.js";
import {
  readCodeSymbols,
  recordsOf,
  type SymbolTable,
  symbolTables,
  symbolTypes,
} from "./symbols.js";

function relocationsIn(
  elf: Elf,
  table: Section,
  tableAt: (index: number) => SymbolTable,
): Relocation[] {
  return Array.from(readRelocations(recordsOf(elf), table), ({ place, type, symbol, addend }) => {
    const entry = symbol === 0 ? undefined : tableAt(table.link).entry(symbol);
    const section = entry?.type === symbolTypes.section ? entry.section : undefined;
    return {
      offset: Number(place),
      type: relocationName(type),
      symbol: section?.name ?? entry?.name ?? "*ABS*",
      addend,
      section: section?.index,
    };
  });
}

export function elfImage(source: ByteSource): Image {
  const elf = readElf(source);
  const isObject = elf.kind === "object";
  const tableAt = symbolTables(elf);
  const { symbols, indirect } = readCodeSymbols(elf, tableAt);
  const tablesOf = new Map<number | undefined, Section[]>();
  for (const table of isObject ? elf.sections.filter(holdsRelocations) : []) {
    if (!tablesOf.get(table.info)?.push(table)) tablesOf.set(table.info, [table]);
  }
  return {
    source,
    littleEndian: elf.littleEndian,
    sectionsOverlap: isObject,
    ranges: codeRanges(elf),
    symbols: isObject ? symbols : sortSymbols(pltSymbols(elf, tableAt, indirect).concat(symbols)),
    relocationsOf: ({ section }) =>
      (tablesOf.get(section) ?? []).flatMap((table) => relocationsIn(elf, table, tableAt)),
  };
}
