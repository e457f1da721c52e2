import { fail, ints, longs, pageSize, type Result } from "../abi.js";
import { addressSpaceEnd } from "../layout.js";
import type { AddressSpace } from "./address-space.js";

/** A pointer without its tag. */
export function addressOf(pointer: bigint): number {
  return Number(BigInt.asUintN(56, pointer));
}

/** A program's pointers, as system calls follow them. A bad one fails the call with EFAULT. */
export class GuestMemory {
  constructor(private readonly space: AddressSpace) {}

  read(address: bigint, length: number): Buffer {
    const bytes = this.space.memory.read(address, length) ?? fail("EFAULT");
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  readInt(address: bigint): number {
    return this.read(address, 4).readInt32LE();
  }

  readLongs(address: bigint, count: number): bigint[] {
    const bytes = this.read(address, 8 * count);
    return Array.from({ length: count }, (_, index) => bytes.readBigUInt64LE(8 * index));
  }

  /** A character for each byte, since names need not be UTF-8. At most `most` of them. */
  readString(address: bigint, most: number): string {
    let text = "";
    while (text.length < most) {
      const at = address + BigInt(text.length);
      const piece = this.read(at, pageSize - (addressOf(at) % pageSize));
      const end = piece.indexOf(0);
      text += piece.toString("latin1", 0, end < 0 ? undefined : end);
      if (end >= 0) break;
    }
    return text.slice(0, most);
  }

  /** Gives 0, the result of most calls that end by filling a structure in. */
  write(address: bigint, bytes: Uint8Array): 0 {
    return this.space.memory.write(address, bytes) ? 0 : fail("EFAULT");
  }

  writeInt(address: bigint, value: number): 0 {
    return this.write(address, ints([value]));
  }

  writeLongs(address: bigint, values: readonly Result[]): 0 {
    return this.write(address, longs(values));
  }

  /** How many bytes from the start of a buffer allow the access. */
  usable(pointer: bigint, length: number, access: "r" | "w"): number {
    const start = addressOf(pointer);
    if (start + length > addressSpaceEnd) fail("EFAULT");
    let end = start;
    while (end < start + length) {
      const area = this.space.areas.at(end);
      if (!area?.permissions.includes(access)) break;
      end = area.end;
    }
    return Math.min(length, end - start);
  }
}
