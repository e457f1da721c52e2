import { InputError } from "../../source/diagnostics.js";
import { describeSize, megabyte } from "../../source/limits.js";
import type { ByteSource } from "./byte-source.js";

/** What is held in memory for one file of code, as docs/limits.md lists it. */
export const binaryLimits = {
  tableEntries: 8_000_000,
  /** Of one table, and of all the names that are taken from one. */
  tableBytes: 512 * megabyte,
  /** A longer name is cut. */
  nameBytes: 65_536,
  /** Of archives and universal files within each other. */
  nesting: 4,
} as const;

const entriesPerRead = 4096;
const decoder = new TextDecoder();

/** Up to the first zero byte. Names end up on terminals, which would act on control characters. */
export function nameIn(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decoder.decode(end < 0 ? bytes : bytes.subarray(0, end)).replace(/\p{Cc}/gu, "\ufffd");
}

/** The fields of one header or table entry, by their offsets in it. */
export class Fields {
  constructor(
    private readonly view: DataView,
    private readonly start: number,
    private readonly littleEndian: boolean,
  ) {}

  u8(offset: number): number {
    return this.view.getUint8(this.start + offset);
  }

  u16(offset: number): number {
    return this.view.getUint16(this.start + offset, this.littleEndian);
  }

  u32(offset: number): number {
    return this.view.getUint32(this.start + offset, this.littleEndian);
  }

  u64(offset: number): bigint {
    return this.view.getBigUint64(this.start + offset, this.littleEndian);
  }

  /** A 64-bit size or file offset. One too large to be exact is past the end of any file. */
  size(offset: number): number {
    return Number(this.u64(offset));
  }

  name(offset: number, length: number): string {
    const { buffer, byteOffset } = this.view;
    return nameIn(new Uint8Array(buffer, byteOffset + this.start + offset, length));
  }
}

/** Reads the parts of a binary file in its byte order, refusing those that lie outside it. */
export class Records {
  private nameBytes = 0;

  constructor(
    readonly source: ByteSource,
    /** As messages name it, such as `ELF file`. */
    private readonly format: string,
    readonly littleEndian = true,
  ) {}

  damaged(cause: string): InputError {
    return new InputError(`${this.source.name} is a damaged ${this.format}: ${cause}`);
  }

  requireRange(what: string, position: number, length: number): void {
    const { name, size } = this.source;
    if (length === 0 || position + length <= size) return;
    throw new InputError(
      `${name} is truncated: ${what} ends at byte ${position + length}, but the file has ${size} bytes`,
    );
  }

  requireCount(what: string, count: number): void {
    if (count <= binaryLimits.tableEntries) return;
    const limit = binaryLimits.tableEntries.toLocaleString("en");
    throw new InputError(`${this.source.name}: ${what} has more than ${limit} entries`);
  }

  bytes(what: string, position: number, length: number): Uint8Array {
    this.requireRange(what, position, length);
    this.requireSize(what, length);
    return this.source.read(position, length);
  }

  one(what: string, position: number, length: number): Fields {
    return new Fields(viewOf(this.bytes(what, position, length)), 0, this.littleEndian);
  }

  *table(what: string, position: number, count: number, entrySize: number): Generator<Fields> {
    this.requireRange(what, position, count * entrySize);
    this.requireCount(what, count);
    for (let first = 0; first < count; first += entriesPerRead) {
      const length = Math.min(entriesPerRead, count - first) * entrySize;
      const view = viewOf(this.source.read(position + first * entrySize, length));
      for (let start = 0; start < length; start += entrySize) {
        yield new Fields(view, start, this.littleEndian);
      }
    }
  }

  /** Looks entries up by their index, and reads each of them once. */
  lookup<Entry>(
    what: string,
    [position, count, entrySize]: readonly [number, number, number],
    read: (fields: Fields, index: number) => Entry,
  ): (index: number) => Entry {
    const known = new Map<number, Entry>();
    return (index) => {
      if (index >= count) throw this.damaged(`${what} has no entry ${index}`);
      if (!known.has(index)) {
        known.set(index, read(this.one(what, position + index * entrySize, entrySize), index));
      }
      return known.get(index)!;
    };
  }

  /** Looks names up in a string table. An offset outside it has the empty name. */
  strings(what: string, position: number, length: number): (offset: number) => string {
    const table = this.bytes(what, position, length);
    return (offset) => this.counted(table.subarray(offset, offset + binaryLimits.nameBytes));
  }

  /** A name that stands in no table. */
  nameAt(position: number): string {
    const start = this.source.read(position, 256);
    const isWhole = start.includes(0);
    return this.counted(isWhole ? start : this.source.read(position, binaryLimits.nameBytes));
  }

  /** Many symbols can share one long name, so a small file could fill the memory. */
  private counted(bytes: Uint8Array): string {
    const name = nameIn(bytes);
    this.requireSize("the text of its names", (this.nameBytes += name.length));
    return name;
  }

  private requireSize(what: string, length: number): void {
    if (length <= binaryLimits.tableBytes) return;
    const limit = describeSize(binaryLimits.tableBytes);
    throw new InputError(`${this.source.name}: ${what} is larger than ${limit}`);
  }
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
