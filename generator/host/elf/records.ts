import { InputError } from "../../source/diagnostics.js";
import type { ByteSource } from "./byte-source.js";

/** The fields of one header or table entry, by their offsets in it. */
export interface Fields {
  u8(offset: number): number;
  u16(offset: number): number;
  u32(offset: number): number;
  u64(offset: number): bigint;
  /** A 64-bit size or file offset. One too large to be exact is past the end of any file. */
  size(offset: number): number;
}

const entriesPerRead = 4096;
const longestName = 65536;

/** Reads the parts of an ELF file in its byte order, refusing those that lie outside it. */
export class Records {
  constructor(
    readonly source: ByteSource,
    readonly littleEndian: boolean,
  ) {}

  damaged(cause: string): InputError {
    return new InputError(`${this.source.name} is a damaged ELF file: ${cause}`);
  }

  requireRange(what: string, position: number, length: number): void {
    const { name, size } = this.source;
    if (length === 0 || position + length <= size) return;
    throw new InputError(
      `${name} is truncated: ${what} ends at byte ${position + length}, but the file has ${size} bytes`,
    );
  }

  one(what: string, position: number, length: number): Fields {
    this.requireRange(what, position, length);
    return this.fields(this.source.read(position, length), 0);
  }

  *table(what: string, position: number, count: number, entrySize: number): Generator<Fields> {
    this.requireRange(what, position, count * entrySize);
    for (let first = 0; first < count; first += entriesPerRead) {
      const length = Math.min(entriesPerRead, count - first) * entrySize;
      const bytes = this.source.read(position + first * entrySize, length);
      for (let start = 0; start < length; start += entrySize) yield this.fields(bytes, start);
    }
  }

  /** Looks names up in a string table. An offset outside it has the empty name. */
  strings(what: string, position: number, length: number): (offset: number) => string {
    this.requireRange(what, position, length);
    const table = this.source.read(position, length);
    const decoder = new TextDecoder();
    return (offset) => {
      const rest = table.subarray(offset, offset + longestName);
      const end = rest.indexOf(0);
      return printable(decoder.decode(end < 0 ? rest : rest.subarray(0, end)));
    };
  }

  private fields(bytes: Uint8Array, start: number): Fields {
    const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
    const { littleEndian } = this;
    return {
      u8: (offset) => view.getUint8(offset),
      u16: (offset) => view.getUint16(offset, littleEndian),
      u32: (offset) => view.getUint32(offset, littleEndian),
      u64: (offset) => view.getBigUint64(offset, littleEndian),
      size: (offset) => Number(view.getBigUint64(offset, littleEndian)),
    };
  }
}

/** Names end up on terminals, which would act on control characters. */
function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, "\ufffd");
}
