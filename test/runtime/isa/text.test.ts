import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatTiles, formatVectorRange, formatVectors } from "../../../runtime/isa/text-names.js";
import * as numbers from "../../../runtime/isa/text-numbers.js";
import { createDisassemble } from "../../../runtime/isa/text.js";

const holds = <Values extends [unknown, ...unknown[]]>(property: fc.IProperty<Values>) =>
  fc.assert(property, { seed: 1, numRuns: 2000 });
const hex = (value: bigint) =>
  value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;

describe("numbers", () => {
  test("hex agrees with BigInt", () => {
    holds(
      fc.property(fc.oneof(fc.integer(), fc.maxSafeInteger()), (value) => {
        expect(numbers.formatHex(value)).toBe(hex(BigInt(value)));
      }),
    );
  });

  test("targets wrap at 64 bits and stay exact above 2^53", () => {
    const addresses = fc.oneof(fc.bigInt(0n, 1n << 33n), fc.bigInt(0n, (1n << 64n) - 1n));
    holds(
      fc.property(addresses, fc.integer(), (address, offset) => {
        const target = (start: bigint) => hex(BigInt.asUintN(64, start + BigInt(offset)));
        expect(numbers.formatLabel(offset, address)).toBe(target(address));
        expect(numbers.formatPage(offset, address)).toBe(target(address & ~0xfffn));
      }),
    );
  });

  test("wide immediates agree with BigInt", () => {
    holds(
      fc.property(fc.nat(3), fc.nat(0xffff), (hw, imm16) => {
        const [code, value] = [(hw << 16) | imm16, BigInt(imm16) << BigInt(16 * hw)];
        expect(numbers.formatWide64(code)).toBe(hex(BigInt.asIntN(64, value)));
        expect(numbers.formatInverse64(code)).toBe(hex(BigInt.asIntN(64, ~value)));
        if (hw > 1) return;
        expect(numbers.formatWide32(code)).toBe(hex(BigInt.asIntN(32, value)));
        expect(numbers.formatInverse32(code)).toBe(hex(BigInt.asIntN(32, ~value)));
      }),
    );
  });

  test("packed immediates match values worked out by hand", () => {
    expect(numbers.formatBitmask64(0b1_000000_101111)).toBe("0xffffffffffff");
    expect(numbers.formatBitmask64(0b0_000001_111100)).toBe("0xaaaaaaaaaaaaaaaa");
    expect(numbers.formatBitmask32(0b0_000100_100111)).toBe("0xf00ff00f");
    expect(numbers.formatBitmask(0b0_000100_100111)).toBe("0xf00f");
    expect([0x70, 0x00, 0xc1].map(numbers.formatFloat)).toEqual([
      "1.00000000",
      "2.00000000",
      "-0.13281250",
    ]);
    expect(numbers.formatBytemask(0b1000_0010)).toBe("0xff0000000000ff00");
  });
});

test("lists are ranges only where more than two registers count up", () => {
  expect(formatVectorRange(".b", 4, 7)).toBe("z4.b - z7.b");
  expect(formatVectorRange(".b", 4, 5)).toBe("z4.b, z5.b");
  expect(formatVectorRange(".s", 31, 1)).toBe("z31.s, z0.s, z1.s");
  expect(formatVectors("", [0, 4, 8])).toBe("z0, z4, z8");
  expect([0xff, 0xaa, 0x11, 0x81].map(formatTiles)).toEqual([
    "za",
    "za1.h",
    "za0.s",
    "za0.d, za7.d",
  ]);
});

test("remembered texts never stand in for another word, address or option", () => {
  const disassemble = createDisassemble(
    (word) => (word % 4) - 1,
    [
      ["a ", (mnemonic, word) => mnemonic + word, (_, word) => `alias ${word}`],
      ["b ", (mnemonic, _, address) => mnemonic + address],
      undefined,
    ],
  );
  const words = fc.oneof(fc.nat(40), fc.nat(0xffffffff));
  holds(
    fc.property(words, fc.nat(), fc.boolean(), (word, address, aliases) => {
      const texts = [undefined, `${aliases ? "alias" : "a"} ${word}`, `b ${address}`, undefined];
      expect(disassemble(word, address, { aliases })).toBe(texts[word % 4]);
    }),
  );
});
