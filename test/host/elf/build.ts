export interface SymbolSketch {
  name: string;
  offset: number;
  /** Binding in the high four bits, type in the low four. */
  info: number;
}

export const imageBase = 0x400000n;
export const codeOffset = 0x100;
export const codeAddress = imageBase + BigInt(codeOffset);

/** A small static program: one segment, and a `.text` section that holds `words`. */
export function buildElf(words: readonly number[], symbols: readonly SymbolSketch[] = []): Buffer {
  const code = Buffer.from(Uint32Array.from(words).buffer);
  const names = ["", ".text", ".symtab", ".strtab", ...symbols.map(({ name }) => name)];
  const strings = Buffer.from(`${names.join("\0")}\0`);
  const nameOffset = (name: string) => strings.indexOf(`\0${name}\0`) + 1;
  const symbolTable = Buffer.concat([
    Buffer.alloc(24),
    ...symbols.map(({ name, offset, info }) =>
      pack([4, nameOffset(name)], [2, info], [2, 1], [8, codeAddress + BigInt(offset)], [8, 0]),
    ),
  ]);
  const symbolsOffset = codeOffset + code.length;
  const stringsOffset = symbolsOffset + symbolTable.length;
  const sectionsOffset = stringsOffset + strings.length;
  // prettier-ignore
  const headers = pack(
    [4, 0x464c457f], [4, 0x010102], [8, 0], [2, 2], [2, 183], [4, 1], [8, codeAddress], [8, 64],
    [8, sectionsOffset], [4, 0], [2, 64], [2, 56], [2, 1], [2, 64], [2, 4], [2, 3],
    [4, 1], [4, 5], [8, 0], [8, imageBase], [8, imageBase], [8, symbolsOffset], [8, symbolsOffset],
    [8, 0x1000],
  );
  // prettier-ignore
  const section = (name: string, type: number, flags: number, offset: number, size: number) => pack(
    [4, nameOffset(name)], [4, type], [8, flags], [8, flags ? codeAddress : 0], [8, offset],
    [8, size], [4, type === 2 ? 3 : 0], [4, 0], [8, 1], [8, type === 2 ? 24 : 0],
  );
  return Buffer.concat([
    Buffer.concat([headers], codeOffset),
    code,
    symbolTable,
    strings,
    Buffer.alloc(64),
    section(".text", 1, 6, codeOffset, code.length),
    section(".symtab", 2, 0, symbolsOffset, symbolTable.length),
    section(".strtab", 3, 0, stringsOffset, strings.length),
  ]);
}

function pack(...fields: [size: number, value: number | bigint][]): Buffer {
  return Buffer.concat(
    fields.map(([size, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, size)),
  );
}
