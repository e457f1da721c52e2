import type { CodeRange } from "../binary/image.js";
import type { Elf } from "./elf.js";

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
