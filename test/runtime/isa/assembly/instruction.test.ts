import { describe, expect, test } from "vitest";
import { bundledPackage } from "../../../support/packages.js";
import { hexWord } from "../../../support/words.js";
import { problemsOf } from "./support.js";

const { assembleWord, AssemblyError } = await bundledPackage();

describe("assembleWord", () => {
  // The words are llvm-mc's.
  test.each([
    ["ADD X0, X1, #0X1F", "91007c20"],
    ["add x0, x1, -8", "d1002020"],
    ["add sp, sp, #0x10000", "914043ff"],
    ["cmp w0, #-4096", "3140041f"],
    ["add x0, x1, #1, lsl #0", "91000420"],
    ["add fp, sp, lr", "8b3e63fd"],
    ["mov x0, #-2", "92800020"],
    ["mov w0, #0xaaaaaaaa", "3201f3e0"],
    ["mov x0, #0xffff00000000", "d2dfffe0"],
    ["mov x0, sp", "910003e0"],
    ["movk x1, 0x30, lsl 16", "f2a00601"],
    ["ldr x0, [x1, #-8]", "f85f8020"],
    ["strh w0, [x1, #3]", "78003020"],
    ["ldr x0, =0x50000", "d2a000a0"],
    ["bic w0, w1, #0xff", "12185c20"],
    ["lsl x0, x1, #0", "d340fc20"],
    ["bfi x0, x1, #0, #8", "b3401c20"],
    ["ubfx x0, x1, #4, #60", "d344fc20"],
    ["uxtw x0, w1", "d3407c20"],
    ["ror w0, w1, #3", "13810c20"],
    ["ldr x0, [x1, x2, lsl #0]", "f8626820"],
    ["ldxr x0, [x1, #0]", "c85f7c20"],
    ["beq 16", "54000080"],
    ["b.cs 16", "54000082"],
    ["tbz x0, #3, 8", "36180040"],
    ["ld1 {v30.4s-v1.4s}, [x0]", "4c40281e"],
    ["ld2q {z0.q-z1.q}, p0/z, [x0, #0, mul vl]", "a490e000"],
    ["mov z0.s, #-8", "25b8df00"],
    ["ptrue p0.b, #1", "2518e020"],
    ["hint #34", "d503245f"],
    ["msr NZCV, x0", "d51b4200"],
    ["/* a */ ret // b", "d65f03c0"],
  ])("%s", (line, word) => expect(hexWord(assembleWord(line))).toBe(word));

  test.each([
    ["bl 0x123456788", 0x123456780, 0x94000002],
    ["ldr x0, 0x123c", 0x1234, 0x58000040],
    ["bl 0xfffffffffffffff0", 0xfffffffffffff000n, 0x940003fc],
    ["b 0", 0xfffffffffffffffcn, 0x14000001],
    ["b 0x8000000000000000", 0x7ffffffffffffffcn, 0x14000001],
    ["b . - 4", 2n ** 60n, 0x17ffffff],
    ["b #0x1008", 0x1000, 0x14000002],
    ["bl 1010 <memcpy+0x10>", 0x1000, 0x94000004],
    ["adrp x0, 0xffff000000003abc", 0xffff000000001ffcn, 0xd0000000],
  ])("%s at %s has an absolute target", (line, address, word) => {
    expect(assembleWord(line, address)).toBe(word);
  });

  test.each([
    [
      "ldr x0, [x1, #32768]",
      "15: 32768 does not fit: it must be from -256 to 255 or a multiple of 8 from 0 to 32760",
    ],
    ["stp x0, x1, [sp, #4]", "19: 4 does not fit: it must be a multiple of 8 from -512 to 504"],
    ["lsr w0, w1, #8 * 4", "14: 8 * 4, which is 32, does not fit: it must be from 0 to 31"],
    ["ubfx x0, x1, #60, #5", "20: 5 does not fit: it must be from 1 to 4"],
    ["ubfx x0, x1, #8, #0", "19: 0 does not fit: it must be from 1 to 56"],
    ["bfi w0, w1, #30, #3", "19: 3 does not fit: it must be 1 or 2"],
    ["movk w0, #1, lsl #32", "19: 32 does not fit: it must be 0 or 16"],
    [
      "and w0, w1, #5",
      "14: 5 does not fit: it must be a rotated run of ones that repeats to fill 32 bits",
    ],
    ["mov w0, #0x100000001", "10: 0x100000001 does not fit: it must be 32 bits"],
    ["mov x0, #0x10000000000000000", "10: 0x10000000000000000 does not fit in 64 bits"],
    ["mov x0, #3 << 63", "12: the result does not fit in 64 bits"],
    ["mov x0, #1 / 0", "12: this divides by zero"],
    ["mov x0, #09", "10: 09 is no integer of 64 bits, as a leading 0 means octal"],
    [
      "b 6",
      "3: 6 is 6 bytes away: it must be at a distance from the instruction that is a multiple of 4 from -134217728 to 134217724",
    ],
    ["add x0, xzr, #1", "9: xzr does not fit: it must be x0 to x30 or sp"],
    ["add v0.4s, v1.4s, v2.8h", "22: <T> here must be 4s"],
    ["ldr x0, [x1, w2]", "16: <extend> here must be uxtw or sxtw"],
    ["ldr x0, [x1, x2, uxtw]", "18: <extend> here must be lsl or sxtx"],
    ["msr ctr_el0, x0", "5: ctr_el0 is not a system register that can be written"],
    ["cset x0, al", "10: al does not fit: it must be "],
    ["ld1 {v0.4s, v2.4s}, [x0]", "13: v2 does not fit: it must be v1"],
    ["add x0, x1", "11: the instruction ends too soon; expected ','"],
    ["mvo x0, x1", "1: this package has no instruction mvo; did you mean mov?"],
    ["dmb ihs", "5: ihs is not defined; did you mean ish?"],
    ["mrs x0, tpidr_elo", "9: unexpected tpidr_elo; did you mean tpidr_el0?"],
    ["ldr x0, =0x12345", "10: this value needs a literal pool"],
    ["adrp x0, :got:a", "10: :got: needs a linker"],
    ["nop; nop", "6: expected just one instruction"],
    [" // nothing", "1: expected an instruction"],
    ["a: nop", "1: expected an instruction; labels and directives need `assemble`"],
  ])("refuses %s", (line, problem) => {
    expect(problemsOf(() => assembleWord(line))).toEqual([expect.stringContaining(`1:${problem}`)]);
  });

  test("throws the package's AssemblyError, which shows the line and the nearest forms", () => {
    expect(() => assembleWord("\tudiv x0, x1, #3")).toThrow(AssemblyError);
    expect(() => assembleWord("\tudiv x0, x1, #3")).toThrow(
      [
        "1:15: unexpected '#'; expected x<n>",
        "   udiv x0, x1, #3",
        "                ^",
        "  form: UDIV <Xd>, <Xn>, <Xm>",
      ].join("\n"),
    );
  });

  test("refuses arguments of the wrong kind", () => {
    expect(() => assembleWord(5)).toThrow(TypeError);
    expect(() => assembleWord("nop", 1.5)).toThrow(TypeError);
    expect(() => assembleWord("nop", 2n ** 64n)).toThrow(RangeError);
  });
});
