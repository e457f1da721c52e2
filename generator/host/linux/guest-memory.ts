// A program's pointers, as system calls follow them.
import type { PagedMemory, Permissions } from "../../../runtime/cpu/cpu.js";
import { SystemCallError } from "./abi.js";

export function copyFromGuest(memory: PagedMemory, address: bigint, length: number): Buffer {
  const bytes = memory.read(address, length);
  if (!bytes) throw new SystemCallError("EFAULT");
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Gives 0, the result of most calls that end by filling a structure in. */
export function copyToGuest(memory: PagedMemory, address: bigint, bytes: Uint8Array): 0 {
  if (!memory.write(address, bytes)) throw new SystemCallError("EFAULT");
  return 0;
}

/** As on Linux, any access implies reading. */
export function permissions(
  readable: boolean,
  writable: boolean,
  executable: boolean,
): Permissions {
  return `${readable || writable || executable ? "r" : ""}${writable ? "w" : ""}${executable ? "x" : ""}`;
}

export function permissionsAt(memory: PagedMemory, address: bigint): Permissions {
  const byte = memory.read(address, 1);
  if (!byte) return "";
  return permissions(true, memory.write(address, byte), memory.fetch(address) !== undefined);
}
