import type { Assembly } from "../../runtime/isa/assembly/types.js";
import type { Disassemble } from "../../runtime/isa/text.js";
import { printable } from "../source/format.js";

const digitsOf = (value: number, bytes: number): string =>
  value.toString(16).padStart(2 * bytes, "0");

/** The lines of a listing like `disasm`'s. `instructions` has the addresses of what is no data. */
export function* assemblyListing(
  { bytes, labels }: Assembly,
  start: bigint,
  instructions: ReadonlySet<bigint>,
  disassemble: Disassemble,
): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const addressAt = (offset: number): bigint => BigInt.asUintN(64, start + BigInt(offset));
  const offsetOf = (address: bigint): number => Number(BigInt.asUintN(64, address - start));
  const names = new Map<number, string[]>();
  for (const [name, address] of Object.entries(labels)) {
    if (!names.get(offsetOf(address))?.push(name)) names.set(offsetOf(address), [name]);
  }
  const code = new Set(Array.from(instructions, offsetOf));
  const isBoundary = (at: number): boolean => at === bytes.length || names.has(at) || code.has(at);

  for (let offset = 0, size; ; offset += size) {
    const address = addressAt(offset);
    for (const name of names.get(offset) ?? []) {
      yield `${address.toString(16).padStart(16, "0")} <${printable(name)}>:`;
    }
    if (offset === bytes.length) return;
    const place = `${address.toString(16).padStart(8)}:`;
    let zeros = 0;
    while (bytes[offset + zeros] === 0 && (zeros === 0 || !isBoundary(offset + zeros))) zeros++;
    for (size = 1; size < 4 && !isBoundary(offset + size);) size++;
    if (zeros > 8 && !code.has(offset)) {
      size = zeros;
      yield `${place} ${" ".repeat(8)}  .zero ${zeros}`;
    } else if (size === 4) {
      const word = view.getUint32(offset, true);
      const data = `${code.has(offset) ? ".inst" : ".word"} 0x${digitsOf(word, 4)}`;
      const text = code.has(offset) ? disassemble(word, address) : undefined;
      yield `${place} ${digitsOf(word, 4)}  ${text ?? data}`;
    } else {
      const each = Array.from(bytes.subarray(offset, offset + size), (byte) => digitsOf(byte, 1));
      yield `${place} ${each.join(" ").padEnd(8)}  .byte ${each.map((byte) => `0x${byte}`).join(", ")}`;
    }
  }
}
