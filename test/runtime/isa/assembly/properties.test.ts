import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bitmaskCodes } from "../../../../runtime/isa/assembly/instruction/immediates.js";
import { Inverse } from "../../../../runtime/isa/assembly/instruction/inverse.js";
import { valueOf } from "../../../../runtime/isa/assembly/text/values.js";
import { mutator } from "../../../conformance/assembly/mutate.js";
import { sampleEncodings } from "../../../conformance/text/compare.js";
import { bundledPackage } from "../../../support/packages.js";

const a64 = await bundledPackage();
const { assemble, assembleWord, disassemble, AssemblyError } = a64;

/** Gives whether it was assembled. */
function expectWordsOrProblems(source: string, work: (source: string) => unknown = assemble) {
  try {
    work(source);
    return true;
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    const lines = source.split(/\r\n?|\n/);
    const isPlaced = ({ line, column, message }) =>
      column >= 1 && column <= lines[line - 1].length + 1 && message.length < 600;
    expect(error.problems.length).toBeGreaterThan(0);
    expect(error.problems.filter((problem) => !isPlaced(problem))).toEqual([]);
    return false;
  }
}

describe("any text gives words or an AssemblyError", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ..."\n\n\r\t   ,,;:#=.[]{}()!'\"\\/*+-~<>\0é",
      "//",
      "/*",
      "*/",
      ":lo12:",
      "<<",
    ),
    fc.constantFrom("x0", "w1", "sp", "v0.4s", "z0.d", "p0/z", "a", "a:", "1:", "1b", "1f", "lsl"),
    fc.constantFrom("0", "1", "0x", "08", "4096", "1.5", "0xffffffffffffffff", "9007199254740993"),
    fc
      .constantFrom(
        ..."add ldr mov b b.eq adrp ld1 mrs ldr\tx0,= a= .equ\ta, .byte .quad .ascii .float".split(
          " ",
        ),
        ...".space .fill .align .balign .org .data .section .ltorg .comm .inst .octa".split(" "),
      )
      .map((start) => `\n${start} `),
  );

  test("made of the language's pieces", () => {
    const source = fc.array(piece, { maxLength: 14, size: "max" }).map((pieces) => pieces.join(""));
    const property = fc.property(source, (text) => {
      expectWordsOrProblems(text);
      expectWordsOrProblems(text, assembleWord);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.ASLGEN_CASES || 3000) });
  });

  test("made of any characters", () => {
    const property = fc.property(
      fc.string({ unit: "binary" }),
      (text) => void expectWordsOrProblems(text),
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("with a slip in an instruction, and a word that it gives is an instruction", () => {
    const mutate = mutator(1);
    const lines = sampleEncodings(a64, 2).map((word) => mutate(disassemble(word)));
    const taken = lines.filter((line) => expectWordsOrProblems(line, assembleWord));
    expect(taken.length).toBeGreaterThan(100);
    expect(taken.filter((line) => a64.identify(assembleWord(line)) === undefined)).toEqual([]);
  });

  // With work that grew as the square of the length, none of these would end within a test's time.
  const count = 100_000;
  const numbered = (line: (index: number) => string) =>
    Array.from({ length: count / 4 }, (_, index) => line(index)).join("\n");
  const nested = (inner: string) => `${"1||1&&1==1+1|1*(".repeat(31)}${inner}${")".repeat(31)}`;
  test.each([
    ["a long sum", `mov x0, #${"0+".repeat(count)}1`, true],
    ["deep brackets", `mov x0, #${"(".repeat(count)}`, false],
    ["many signs", `.word ${"-".repeat(count)}1`, false],
    ["a long number", `.quad ${"9".repeat(10 * count)}`, false],
    ["a long fraction", `.float ${"9".repeat(10 * count)}x`, false],
    ["a long name", `add x0, x1, ${"a".repeat(10 * count)}`, false],
    ["many spaces", `add x0,${" ".repeat(10 * count)}x1, x2`, true],
    ["many operands", `ld1 {${"v0.4s, ".repeat(count)}`, false],
    ["many errors on a line", "x;".repeat(count), false],
    ["many open comments", "/* ".repeat(count), false],
    ["one numeric label many times", "1: b 1f; b 1b\n".repeat(count / 4) + "1:", true],
    ["many unknown labels", numbered((index) => `a${index}: b b${index}`), false],
    ["many literals", numbered((index) => `ldr x0, =${index + 0x10001}`), true],
    ["a chain of symbols", `a: s = a\n${numbered(() => "s = s + 1")}\n.word s`, true],
    [
      "symbols that double",
      numbered((index) => `s${index} = s${index + 1} + s${index + 1}`),
      false,
    ],
    ["the deepest symbols", `a = ${nested("a")}`, false],
  ])("however long: %s", (_, source, isSound) => {
    expect(expectWordsOrProblems(source)).toBe(isSound);
  });
});

describe("a formula is inverted", () => {
  test.each([
    ["signed and scaled", (w) => ((w << 6) >> 6) * 4, 0x3ffffff],
    ["scattered", (w) => (((w >>> 5) & 0x7ffff) << 2) | ((w >>> 29) & 3), 0x60ffffe0],
    ["falling", (w) => 64 - (w >>> 26), 0xfc000000],
    ["modular", (w) => (32 - (w & 31)) % 32, 31],
    ["wide and shifted", (w) => BigInt(w & 0xfffff) << BigInt(14 * ((w >>> 20) & 3)), 0x3fffff],
    ["squared", (w) => (w & 0x3fff) ** 2, 0x3fff],
    ["with bits that do not matter", (w) => (w & 0xf0) >> 4, 0xff],
  ])("%s", (_, compute, mask) => {
    const inverse = new Inverse([compute, mask, 0]);
    const property = fc.property(fc.integer(), fc.integer({ min: -3, max: 3 }), (word, slip) => {
      const value = valueOf(compute(word & mask));
      expect(inverse.solutions(value)).toContain(word & inverse.mask);
      const other = valueOf(BigInt(value) + BigInt(slip));
      for (const bits of inverse.solutions(other)) expect(valueOf(compute(bits))).toBe(other);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("but for the words at which it throws", () => {
    const inverse = new Inverse([(word) => 12n / BigInt(word & 3), 3, 0]);
    expect([12, 6, 4, 0].map((value) => inverse.solutions(value))).toEqual([[1], [2], [3], []]);
  });
});

test("the logical immediates are just the 5,334 repeated runs of ones", () => {
  const codes = new Map<bigint, number>();
  for (const size of [2, 4, 8, 16, 32, 64]) {
    for (let ones = 1; ones < size; ones++) {
      for (let rotation = 0; rotation < size; rotation++) {
        const run = "1".repeat(ones).padStart(size, "0");
        const element = run.slice(size - rotation) + run.slice(0, size - rotation);
        const imms = (size === 64 ? 0x1000 : 64 - 2 * size) + ones - 1;
        codes.set(BigInt(`0b${element.repeat(64 / size)}`), imms + (rotation << 6));
      }
    }
  }
  expect(codes.size).toBe(5334);
  const near = [...codes.keys()].flatMap((value, index) => [
    value,
    value ^ (1n << BigInt(index % 64)),
  ]);
  const wrong = [0n, 2n ** 64n - 1n, ...near].filter(
    (value) => bitmaskCodes(valueOf(value), 64, false)[0] !== codes.get(value),
  );
  expect(wrong).toEqual([]);
});
