// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** The address with its top byte replaced by copies of bit 55. */
export function untagged(address) {
  return BigInt.asUintN(64, BigInt.asIntN(56, address));
}

export function fetchWord(memory, address) {
  if (memory.fetch) return memory.fetch(untagged(address));
  const bytes = memory.read(untagged(address), 4);
  return bytes && new DataView(bytes.buffer, bytes.byteOffset, 4).getUint32(0, true);
}
