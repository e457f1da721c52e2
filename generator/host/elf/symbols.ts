import type { Elf } from "./elf.js";
import { Records } from "./records.js";

export interface ElfSymbol {
  readonly name: string;
  /** `codeStart` and `dataStart` are the `$x` and `$d` marks around data among instructions. */
  readonly kind: "function" | "label" | "codeStart" | "dataStart";
  /** In an object file, where sections all start at 0, this means nothing without `section`. */
  readonly address: bigint;
  readonly size: number;
  readonly section: number;
  readonly global: boolean;
}

const symbolSize = 24;
const firstReservedIndex = 0xff00;
const symbolKinds: Partial<Record<number, ElfSymbol["kind"]>> = {
  0: "label",
  1: "label",
  2: "function",
  10: "function",
};

/**
 * The named places in executable sections, by address. Of those that share an address, the best
 * label is first. A stripped file gives its dynamic symbols.
 */
export function readCodeSymbols({ source, littleEndian, sections }: Elf): ElfSymbol[] {
  const table =
    sections.find(({ kind }) => kind === "symbols") ??
    sections.find(({ kind }) => kind === "dynamicSymbols");
  if (!table) return [];
  const records = new Records(source, littleEndian);
  const names = sections.at(table.link);
  if (!names) throw records.damaged("its symbols have no table of names");
  const nameAt = records.strings("the table of symbol names", names.offset, names.size);
  const count = Math.floor(table.size / symbolSize);
  const symbols: ElfSymbol[] = [];
  for (const fields of records.table("the table of symbols", table.offset, count, symbolSize)) {
    const [info, section] = [fields.u8(4), fields.u16(6)];
    const kind = symbolKinds[info & 15];
    if (!kind || section >= firstReservedIndex || !sections.at(section)?.executable) continue;
    const name = nameAt(fields.u32(0));
    if (name === "") continue;
    symbols.push({
      name,
      kind: markKind(name) ?? kind,
      address: fields.u64(8),
      size: fields.size(16),
      section,
      global: info >> 4 !== 0,
    });
  }
  return symbols.sort((a, b) => Number(a.address - b.address) || rank(b) - rank(a));
}

function markKind(name: string): ElfSymbol["kind"] | undefined {
  const mark = /^\$([xd])(\.|$)/.exec(name);
  if (!mark) return undefined;
  return mark[1] === "x" ? "codeStart" : "dataStart";
}

function rank({ kind, global }: ElfSymbol): number {
  return (kind === "function" ? 4 : kind === "label" ? 2 : 0) + (global ? 1 : 0);
}
