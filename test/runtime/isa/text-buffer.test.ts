import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createDisassembleBuffer,
  label,
  page,
  piece,
  placed,
} from "../../../runtime/isa/text-buffer.js";

// The top two bits choose the encoding. Number 3 is no instruction, and 0 has an alias for odd words.
const textOfField = (word: number) => ["x", "é→𝄞", "long".repeat(30)][word % 3] + word;
const print = createDisassembleBuffer(
  (word) => (word >>> 30 === 3 ? -1 : word >>> 30),
  () => ({
    starts: ["op ", "go ", "pg ", "odd "],
    preferences: { 0: (word) => (word & 1 ? 3 : 0) },
  }),
  () => ({
    pieces: [
      piece(0xffff, (word) => textOfField(word & 0xffff)),
      label((word) => (word << 2) >> 2),
      page((word) => ((word << 2) >> 2) * 4096),
      placed((_, address) => ` at ${address}`),
    ],
    lists: [[0], [1], [2], [0, 3]],
    bySpelling: [0, 1, 2, 3],
  }),
);
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

function expectedLine(word: number, address: bigint, aliases: boolean): string {
  const offset = BigInt((word << 2) >> 2);
  const target = (value: bigint) => `0x${BigInt.asUintN(64, value).toString(16)}`;
  const field = textOfField(word & 0xffff);
  return [
    aliases && word & 1 ? `odd ${field} at ${address}` : `op ${field}`,
    `go ${target(address + offset)}`,
    `pg ${target((address & ~0xfffn) + offset * 4096n)}`,
    "<unknown>",
  ][word >>> 30];
}

test("any words at any address give the lines that plain arithmetic does", () => {
  const words = fc.array(fc.oneof(fc.nat(9), fc.nat(2 ** 32 - 1)), { maxLength: 60 });
  const nearPowers = fc.tuple(fc.constantFrom(8n, 32n, 52n, 53n, 64n), fc.bigInt(1n, 200n));
  const addresses = fc.oneof(
    fc.bigInt(0n, 2n ** 64n - 1n),
    nearPowers.map(([bits, below]) => 2n ** bits - below),
  );
  fc.assert(
    fc.property(words, addresses, fc.boolean(), fc.boolean(), (list, start, aliases, listing) => {
      const lines = list.map((word, at) => {
        const address = BigInt.asUintN(64, start + BigInt(4 * at));
        const place = `${address.toString(16).padStart(8)}: ${word.toString(16).padStart(8, "0")}  `;
        return `${listing ? place : ""}${expectedLine(word, address, aliases)}\n`;
      });
      expect(textOf(print(Uint32Array.from(list), start, { aliases, listing }))).toBe(
        lines.join(""),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("takes bytes at any offset, and refuses a part of a word", () => {
  const bytes = Uint8Array.of(9, 6, 0, 0, 0, 8, 0, 0, 0x40);
  expect(textOf(print(bytes.subarray(1), 0x100))).toBe("op x6\ngo 0x10c\n");
  expect(() => print(bytes)).toThrow("9 bytes are no whole number");
  expect(() => print([1, 2] as never)).toThrow(TypeError);
});

test("asks for names, and may be called again while it does", () => {
  const nameTarget = (target: bigint) =>
    target === 8n ? textOf(print(Uint32Array.of(6))).trim() : undefined;
  const words = Uint32Array.of(0x40000008, 0x40000008, 0x80000000, 0xc0000001);
  const text = textOf(print(words, 0, { nameTarget, unknown: (word) => `.inst ${word}` }));
  expect(text).toBe("go 0x8 <op x6>\ngo 0xc\npg 0x0\n.inst 3221225473\n");
});
