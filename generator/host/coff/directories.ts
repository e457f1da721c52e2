// What a PE file's data directories say about its code.
import { lastStartAtOrBefore } from "../../source/search.js";
import { type CodeSymbol, dataMarks } from "../binary/image.js";
import type { Fields } from "../binary/records.js";
import type { Coff, Section } from "./coff.js";

const [exportsDirectory, loadConfiguration] = [0, 10];
const hybridPointerAt = 200;
const x64Code = 2;

/** Tables are found by their addresses from the program's base. */
export class Directories {
  private readonly sections: readonly Section[];
  private readonly starts: readonly number[];

  constructor(
    private readonly coff: Coff,
    private readonly program: NonNullable<Coff["program"]>,
  ) {
    const stored = coff.sections.filter(({ size }) => size > 0);
    this.sections = stored.sort((a, b) => Number(a.address - b.address));
    this.starts = this.sections.map(({ address }) => Number(address - program.base));
  }

  /** The functions that are exported by name. */
  exports(): CodeSymbol[] {
    const what = "the table of exports";
    const [start, size] = this.directory(exportsDirectory);
    if (start === 0) return [];
    const [header] = this.table(what, start, 1, 40);
    const addresses = this.table(what, header.u32(28), header.u32(20), 4);
    const ordinals = this.table(what, header.u32(36), header.u32(24), 2);
    return this.table(what, header.u32(32), header.u32(24), 4).flatMap((pointer, index) => {
      const relative = addresses.at(ordinals[index].u16(0))?.u32(0) ?? 0;
      const range = this.sectionAt(relative);
      // What points into the directory is forwarded to another library.
      if (!range?.isCode || (relative >= start && relative < start + size)) return [];
      const name = this.coff.records.nameAt(this.offsetOf(what, pointer.u32(0)));
      const place = { address: this.program.base + BigInt(relative), section: range.section };
      return name === "" ? [] : { ...place, name, kind: "function", size: 0, global: true };
    });
  }

  /** Marks the x86-64 code of an ARM64EC or ARM64X file as data. Undefined for any other file. */
  foreignCode(): CodeSymbol[] | undefined {
    const what = "the map of hybrid code";
    const [start] = this.directory(loadConfiguration);
    if (start === 0 || this.table(what, start, 1, 4)[0].u32(0) < hybridPointerAt + 8) return;
    const pointer = this.table(what, start + hybridPointerAt, 1, 8)[0].u64(0);
    if (pointer === 0n) return;
    const [header] = this.table(what, Number(pointer - this.program.base), 1, 12);
    return this.table(what, header.u32(4), header.u32(8), 8).flatMap((fields) => {
      const kind = fields.u32(0) & 3;
      const range = this.sectionAt(fields.u32(0) - kind);
      if (kind !== x64Code || !range) return [];
      const address = this.program.base + BigInt(fields.u32(0) - kind);
      return dataMarks(range.section, address, (address + BigInt(fields.u32(4)) + 3n) & ~3n);
    });
  }

  private directory(index: number): [start: number, size: number] {
    const fields = this.program.directories.at(index);
    return [fields?.u32(0) ?? 0, fields?.u32(4) ?? 0];
  }

  private sectionAt(relative: number): Section | undefined {
    const index = lastStartAtOrBefore(this.starts, relative);
    const isWithin = index >= 0 && relative < this.starts[index] + this.sections[index].size;
    return isWithin ? this.sections[index] : undefined;
  }

  private offsetOf(what: string, relative: number): number {
    const section = this.sectionAt(relative);
    if (!section) throw this.coff.records.damaged(`${what} points outside its sections`);
    return section.offset + relative - Number(section.address - this.program.base);
  }

  private table(what: string, relative: number, count: number, entrySize: number): Fields[] {
    if (count === 0) return [];
    return [...this.coff.records.table(what, this.offsetOf(what, relative), count, entrySize)];
  }
}
