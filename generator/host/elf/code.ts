import type { Elf } from "./elf.js";

/** A run of instructions: `size` bytes at `offset` in the file's source. */
export interface CodeRange {
  readonly name: string;
  /** The index that symbols know it by. Absent where the file has no sections. */
  readonly section?: number;
  readonly address: bigint;
  readonly offset: number;
  readonly size: number;
}

/** The executable sections, or the executable segments of a file whose sections were stripped. */
export function codeRanges({ sections, segments }: Elf): CodeRange[] {
  if (sections.length > 0) {
    return sections
      .filter(({ executable, kind, size }) => executable && kind !== "empty" && size > 0)
      .map(({ name, index, address, offset, size }) => ({
        name,
        section: index,
        address,
        offset,
        size,
      }));
  }
  return segments.flatMap(({ kind, executable, address, offset, fileSize }, index) =>
    kind === "load" && executable && fileSize > 0
      ? [{ name: `segment ${index}`, address, offset, size: fileSize }]
      : [],
  );
}
