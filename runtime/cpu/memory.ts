/** What a CPU needs of its memory. Addresses arrive with the top byte ignored: see `untagged`. */
export interface Memory {
  /** `undefined` makes the access fault. */
  read(address: bigint, length: number): Uint8Array | undefined;
  /** `false` makes the access fault. */
  write(address: bigint, bytes: Uint8Array): boolean;
  /** The instruction word at an address. Without this method, instructions come from `read`. */
  fetch?(address: bigint): number | undefined;
}

/** The address with its top byte replaced by copies of bit 55. */
export function untagged(address: bigint): bigint {
  return BigInt.asUintN(64, BigInt.asIntN(56, address));
}

export function fetchWord(memory: Memory, address: bigint): number | undefined {
  if (memory.fetch) return memory.fetch(untagged(address));
  const bytes = memory.read(untagged(address), 4);
  return bytes && new DataView(bytes.buffer, bytes.byteOffset, 4).getUint32(0, true);
}
