import { type CodeSymbol, dataMarks, isLabel, sortSymbols } from "../binary/image.js";
import { type Fields, Records } from "../binary/records.js";
import type { Elf, Section } from "./elf.js";

export const symbolSize = 24;
export const symbolTypes = { section: 3, indirectFunction: 10 } as const;

const firstReservedIndex = 0xff00;
const indexIsElsewhere = 0xffff;
const symbolKinds: Partial<Record<number, CodeSymbol["kind"]>> = {
  0: "label",
  1: "object",
  2: "function",
  [symbolTypes.indirectFunction]: "function",
};

/** An entry of a table of symbols. */
interface Entry {
  readonly name: string;
  readonly type: number;
  /** Absent for what is undefined, absolute or common. */
  readonly section?: Section;
}

export class SymbolTable {
  readonly entry: (index: number) => Entry;
  private readonly records: Records;
  private readonly count: number;
  private readonly nameAt: (offset: number) => string;
  private largeIndices?: readonly number[];

  constructor(
    private readonly elf: Elf,
    private readonly table: Section,
  ) {
    this.records = recordsOf(elf);
    this.count = Math.floor(table.size / symbolSize);
    const names = elf.sections.at(table.link);
    if (!names) throw this.records.damaged("its symbols have no table of names");
    this.nameAt = this.records.strings("the table of symbol names", names.offset, names.size);
    const extent = [table.offset, this.count, symbolSize] as const;
    this.entry = this.records.lookup("the table of symbols", extent, (fields, index) => ({
      name: this.nameAt(fields.u32(0)),
      type: fields.u8(4) & 15,
      section: this.sectionOf(fields, index),
    }));
  }

  /** Those that are in executable sections, with their types. */
  *inCode(): Generator<[CodeSymbol, type: number]> {
    const { elf, records, table, count } = this;
    let index = 0;
    for (const fields of records.table("the table of symbols", table.offset, count, symbolSize)) {
      const [info, section] = [fields.u8(4), this.sectionOf(fields, index++)];
      const kind = symbolKinds[info & 15];
      const name = kind && section?.executable ? this.nameAt(fields.u32(0)) : "";
      if (!kind || !section || name === "") continue;
      const symbol: CodeSymbol = {
        name,
        kind: markKind(name) ?? kind,
        address: fields.u64(8) + (elf.kind === "object" ? section.address : 0n),
        size: fields.size(16),
        section: section.index,
        global: info >> 4 !== 0,
      };
      yield [symbol, info & 15];
    }
  }

  private sectionOf(fields: Fields, index: number): Section | undefined {
    const number = fields.u16(6);
    if (number === indexIsElsewhere) {
      return this.elf.sections[(this.largeIndices ??= this.readLargeIndices())[index]];
    }
    return number === 0 || number >= firstReservedIndex ? undefined : this.elf.sections[number];
  }

  private readLargeIndices(): number[] {
    const { offset = 0, size = 0 } =
      this.elf.sections.find(
        ({ kind, link }) => kind === "symbolSections" && link === this.table.index,
      ) ?? {};
    const table = this.records.table("the sections of symbols", offset, Math.floor(size / 4), 4);
    return Array.from(table, (fields) => fields.u32(0));
  }
}

export function recordsOf({ source, littleEndian }: Elf): Records {
  return new Records(source, "ELF file", littleEndian);
}

/** Opens each table of symbols once, by the index of its section. */
export function symbolTables(elf: Elf): (index: number) => SymbolTable {
  const opened = new Map<number, SymbolTable>();
  return (index) => {
    const section = elf.sections.at(index);
    if (section?.kind !== "symbols" && section?.kind !== "dynamicSymbols") {
      throw recordsOf(elf).damaged("its relocations have no table of symbols");
    }
    if (!opened.has(index)) opened.set(index, new SymbolTable(elf, section));
    return opened.get(index)!;
  };
}

function markKind(name: string): CodeSymbol["kind"] | undefined {
  const mark = /^\$([xd])(\.|$)/.exec(name);
  if (!mark) return undefined;
  return mark[1] === "x" ? "codeStart" : "dataStart";
}

/** A stripped library has no `$d`, but still says which of its symbols are data. */
function marksOfObjects(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  const marked = new Set(symbols.filter((each) => !isLabel(each)).map(({ section }) => section));
  return symbols
    .filter(({ kind, section, size }) => kind === "object" && size > 0 && !marked.has(section))
    .flatMap(({ section, address, size }) => dataMarks(section, address, address + BigInt(size)));
}

/** A listing starts afresh at each label, which would misread all that follows one of these. */
function withoutLabelsInsideInstructions(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  const codeStarts = new Map<number, bigint | undefined>();
  return symbols.filter((symbol) => {
    const { kind, section, address } = symbol;
    if (!isLabel(symbol)) codeStarts.set(section, kind === "codeStart" ? address : undefined);
    const start = codeStarts.get(section);
    return start === undefined || (address - start) % 4n === 0n;
  });
}

export interface CodeSymbols {
  readonly symbols: CodeSymbol[];
  /** The names of indirect functions, by the addresses of their resolvers. */
  readonly indirect: ReadonlyMap<bigint, string>;
}

/** The named places in executable sections. A stripped file gives its dynamic symbols. */
export function readCodeSymbols(elf: Elf, tableAt = symbolTables(elf)): CodeSymbols {
  const table =
    elf.sections.find(({ kind }) => kind === "symbols") ??
    elf.sections.find(({ kind }) => kind === "dynamicSymbols");
  const [all, resolvers]: CodeSymbol[][] = [[], []];
  for (const [symbol, type] of table ? tableAt(table.index).inCode() : []) {
    all.push(symbol);
    if (type === symbolTypes.indirectFunction) resolvers.push(symbol);
  }
  const symbols = withoutLabelsInsideInstructions(sortSymbols(all));
  const bestLast = sortSymbols(resolvers).reverse();
  return {
    symbols: sortSymbols(symbols.concat(marksOfObjects(symbols))),
    indirect: new Map(bestLast.map(({ address, name }) => [address, name])),
  };
}
