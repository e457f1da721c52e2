import { lowBits, sum, type Value } from "../text/values.js";

/** Of all sections together, in bytes. */
export const largestProgram: number = 64 * 2 ** 20;

/** Thrown past the statement that asks for too much, as nothing can be placed after it. */
export class TooLarge extends Error {}

export class Section {
  bytes: Uint8Array = new Uint8Array(0);
  size = 0;
  alignment = 1;
  /** Known from the start for the first section, and for the others once all are complete. */
  address: Value | undefined;

  constructor(
    readonly index: number,
    /** Code is padded with instructions. What only describes a program is left out of it. */
    readonly kind: "code" | "data" | "description",
    private readonly all: { size: number },
  ) {}

  /** Adds zeros, and gives where they start. */
  grow(length: number): number {
    const offset = this.size;
    if (this.all.size + length > largestProgram) throw new TooLarge();
    this.all.size += length;
    this.size += length;
    if (this.size > this.bytes.length) {
      const larger = new Uint8Array(
        Math.max(this.size, Math.min(4 * this.bytes.length, largestProgram), 64),
      );
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return offset;
  }

  putWord(offset: number, word: number): void {
    const { bytes } = this;
    bytes[offset] = word;
    bytes[offset + 1] = word >> 8;
    bytes[offset + 2] = word >> 16;
    bytes[offset + 3] = word >> 24;
  }

  put(offset: number, size: number, value: Value): void {
    let bits = BigInt(value);
    for (let at = 0; at < size; at++, bits >>= 8n) this.bytes[offset + at] = Number(bits & 0xffn);
  }

  /** Repeats the `size` bytes at an offset up to the section's end. */
  repeat(offset: number, size: number): void {
    for (let done = size; offset + done < this.size; done *= 2) {
      this.bytes.copyWithin(
        offset + done,
        offset,
        offset + Math.min(done, this.size - offset - done),
      );
    }
  }

  /** How many bytes lead to the next address that is a multiple of a power of two. */
  paddingFor(alignment: number): number {
    this.alignment = Math.max(this.alignment, alignment);
    return -(lowBits(this.address ?? 0, alignment - 1) + this.size) & (alignment - 1);
  }
}

function kindOf(name: string, flags: string): Section["kind"] {
  if (/^\.(debug|comment|note)/.test(name)) return "description";
  return /^\.(text|init$|fini$)/.test(name) || flags.includes("x") ? "code" : "data";
}

/** `.text` comes first, and the others follow it in the order in which they are first named. */
export class Sections {
  current: Section;
  previous: Section;
  readonly all: Section[] = [];
  private readonly byName = new Map<string, Section>();
  private readonly total = { size: 0 };

  constructor(private readonly address: Value) {
    this.current = this.previous = this.named(".text");
    this.current.address = address;
  }

  named(name: string, flags = ""): Section {
    let section = this.byName.get(name);
    if (!section) {
      section = new Section(this.all.length, kindOf(name, flags), this.total);
      this.byName.set(name, section);
      this.all.push(section);
    }
    return section;
  }

  enter(section: Section): void {
    [this.previous, this.current] = [this.current, section];
  }

  /** Gives each its address. */
  place(): void {
    let offset = 0;
    for (const section of this.all) {
      if (section.index > 0 && section.size > 0) {
        const alignment = Math.max(section.alignment, section.kind === "code" ? 4 : 1);
        offset += -lowBits(sum(this.address, offset), alignment - 1) & (alignment - 1);
      }
      section.address = sum(this.address, offset);
      offset += section.size;
      if (offset > largestProgram) throw new TooLarge();
    }
  }

  join(): Uint8Array {
    const offsetOf = ({ address }: Section): number => Number(sum(address!, -this.address));
    const last = this.all[this.all.length - 1];
    const bytes = new Uint8Array(offsetOf(last) + last.size);
    for (const section of this.all)
      bytes.set(section.bytes.subarray(0, section.size), offsetOf(section));
    return bytes;
  }
}
