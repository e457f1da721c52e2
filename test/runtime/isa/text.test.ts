import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatTiles, formatVectorRange, formatVectors } from "../../../runtime/isa/text-names.js";
import * as numbers from "../../../runtime/isa/text-numbers.js";
import { structureOperands } from "../../../runtime/isa/text-structure.js";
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

describe("structured operands", () => {
  const x = (number: number) => ({ kind: "register", name: `x${number}`, bank: "x", number });
  const sp = { ...x(31), name: "sp" };
  const immediate = (value: bigint) => ({ kind: "immediate", value });
  const z = (number: number) => ({
    kind: "register",
    name: `z${number}`,
    bank: "z",
    number,
    element: "q",
  });

  test.each([
    ["nop", []],
    [
      "add x0, sp, #0x1, lsl #12",
      [x(0), sp, immediate(1n), { kind: "modifier", operator: "lsl", amount: 12 }],
    ],
    [
      "str x0, [sp, #-0x10]!",
      [x(0), { kind: "address", base: sp, mode: "pre", offset: immediate(-16n) }],
    ],
    [
      "ldr x0, [x1], #0x8",
      [x(0), { kind: "address", base: x(1), mode: "post", offset: immediate(8n) }],
    ],
    [
      "ldr x0, [x1, x2, sxtx]",
      [
        x(0),
        {
          kind: "address",
          base: x(1),
          mode: "offset",
          offset: x(2),
          modifier: { kind: "modifier", operator: "sxtx" },
        },
      ],
    ],
    ["cbz x3, 0xfffffffffffffffc", [x(3), { kind: "label", offset: -4n }]],
    ["mrs x0, TPIDR_EL0", [x(0), { kind: "name", name: "TPIDR_EL0" }]],
    ["op #-0.25000000", [{ kind: "float", value: -0.25 }]],
    [
      "ld3q { z1.q - z3.q }, p0/z, [x0, #0x3, mul vl]",
      [
        { kind: "list", registers: [z(1), z(2), z(3)] },
        { kind: "register", name: "p0", bank: "p", number: 0, predication: "zeroing" },
        {
          kind: "address",
          base: x(0),
          mode: "offset",
          offset: immediate(3n),
          scaledByVectorLength: true,
        },
      ],
    ],
    [
      "op za.s[x8, 0x2:0x3, vgx4]",
      [
        {
          kind: "register",
          name: "za",
          bank: "za",
          element: "s",
          index: { register: x(8), offset: 2, lastOffset: 3, group: 4 },
        },
      ],
    ],
  ])("%s", (text, expected) => {
    expect(structureOperands(text)).toStrictEqual(expected);
  });
});
