// Names the entries of the procedure linkage table. Their size and order vary with the linker, BTI and
// PAC, but each loads its target from a slot, and the slot's relocation has the name.
import type { CodeSymbol } from "../binary/image.js";
import type { Elf, Section } from "./elf.js";
import { holdsRelocations, readRelocations } from "./relocations.js";
import { recordsOf, type SymbolTable } from "./symbols.js";
import { Records } from "../binary/records.js";

interface Entry {
  readonly section: number;
  readonly address: bigint;
  readonly size: number;
  readonly slot: bigint;
}

const landingPad = 0xd503245f;
/** GLOB_DAT, JUMP_SLOT and AUTH_GLOB_DAT. */
const namedSlots = [1025, 1026, 1042];
/** IRELATIVE and AUTH_IRELATIVE, whose addend is the address of a resolver. */
const resolvedSlots = [1032, 1044];

/** The address that `adrp x16`, with `ldr x17, [x16, …]` or `add x16, x16, …` after it, stands for. */
function slotOf(first: number, second: number, address: bigint): bigint | undefined {
  if ((first & 0x9f00001f) >>> 0 !== 0x90000010) return undefined;
  const form = (second & 0xffc003ff) >>> 0;
  const scale = form === 0xf9400211 ? 8 : form === 0x91000210 ? 1 : undefined;
  if (scale === undefined) return undefined;
  const pages = (((first << 8) >> 13) << 2) | ((first >>> 29) & 3);
  const offset = pages * 4096 + ((second >>> 10) & 0xfff) * scale;
  return BigInt.asUintN(64, (address & ~0xfffn) + BigInt(offset));
}

function entriesOf({ source }: Elf, { index, address, offset, size }: Section): Entry[] {
  const table = new Records(source, "ELF file").table("the PLT", offset, Math.floor(size / 4), 4);
  const words = Array.from(table, (fields) => fields.u32(0));
  const starts = words.flatMap((word, at) => {
    const slot = slotOf(word, words[at + 1] ?? 0, address + BigInt(4 * at));
    return slot === undefined ? [] : { slot, start: words[at - 1] === landingPad ? at - 1 : at };
  });
  return starts.map(({ slot, start }, at) => ({
    section: index,
    address: address + BigInt(4 * start),
    size: 4 * ((starts[at + 1]?.start ?? words.length) - start),
    slot,
  }));
}

export function pltSymbols(
  elf: Elf,
  tableAt: (index: number) => SymbolTable,
  indirect: ReadonlyMap<bigint, string>,
): CodeSymbol[] {
  const entries = elf.sections
    .filter(
      ({ name, kind, executable }) => executable && kind !== "empty" && /^\.i?plt\b/.test(name),
    )
    .flatMap((section) => entriesOf(elf, section));
  const unnamed = new Set(entries.map(({ slot }) => slot));
  const names = new Map<bigint, string>();
  // `.rela.dyn` is large, and seldom has a slot of the PLT, so it is read only for what is left.
  const tables = elf.sections.filter(holdsRelocations).filter(({ address }) => address !== 0n);
  const isOfPlt = ({ name }: Section): boolean => name.endsWith("plt");
  const hasHeader = tables.some(isOfPlt) && elf.sections.some(({ name }) => name === ".dynamic");
  for (const table of [...tables.filter(isOfPlt), ...tables.filter((each) => !isOfPlt(each))]) {
    // The header loads from a slot that has no relocation.
    if (!isOfPlt(table) && unnamed.size <= (hasHeader ? 1 : 0)) break;
    for (const { place, type, symbol, addend = 0n } of readRelocations(recordsOf(elf), table)) {
      if (!unnamed.delete(place)) continue;
      if (namedSlots.includes(type)) names.set(place, tableAt(table.link).entry(symbol).name);
      else if (resolvedSlots.includes(type)) {
        names.set(place, indirect.get(addend) ?? `*ABS*+0x${addend.toString(16)}`);
      }
    }
  }
  return entries.flatMap(({ slot, ...place }) => {
    const name = names.get(slot);
    return name ? { ...place, name: `${name}@plt`, kind: "function", global: true } : [];
  });
}
