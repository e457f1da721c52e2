import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesSource } from "../../../../generator/host/binary/byte-source.js";
import { readElf } from "../../../../generator/host/elf/elf.js";
import { describeWith } from "../../../support/needs.js";
import { bundledPackage } from "../../../support/packages.js";
import { llvmMc } from "../../../support/settings.js";
import { problemsOf } from "./support.js";

const { assemble } = await bundledPackage();
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");
const words = (source: string, address = 0n) => [
  ...new Uint32Array(assemble(source, address).bytes.buffer),
];

describe("assemble", () => {
  test("gives the bytes, and the addresses of the labels that have names", () => {
    const source = "start: mov x0, #3\r\n1: subs x0, x0, 1; b.ne 1b // again\r\n  b end\nend:";
    expect(words(source)).toEqual([0xd2800060, 0xf1000400, 0x54ffffe1, 0x14000001]);
    expect(assemble(source, 2n ** 63n).labels).toEqual({ start: 2n ** 63n, end: 2n ** 63n + 16n });
    expect(assemble("")).toEqual({ bytes: new Uint8Array(), labels: {} });
  });

  test("puts other sections after the code, and finds their addresses", () => {
    const source = `
      .data
      .byte 1
      .balign 8
      value: .quad start, size
      size = . - value
      .text
      start: adrp x0, value
      ldr x1, [x0, #:lo12:value]
      add x0, x0, :lo12:value + 8`;
    const { bytes, labels } = assemble(source, 0x1ff0);
    expect(labels).toEqual({ start: 0x1ff0n, value: 0x2008n });
    expect([...new Uint32Array(bytes.buffer)]).toEqual([
      ...[0xb0000000, 0xf9400401, 0x91004000, 0],
      ...[1, 0, 0x1ff0, 0, 16, 0],
    ]);
  });

  test("gives a line another word where its symbol, place or letter is another", () => {
    const source = "n = 1; mov x0, n; n = 2; mov x0, n; b 0; b 0; mov x0, 'a'; mov x0, 'A'";
    expect(words(source)).toEqual([
      0xd2800020, 0xd2800040, 0x17fffffe, 0x17fffffd, 0xd2800c20, 0xd2800820,
    ]);
  });

  test("pools the address of a label once", () => {
    expect(words("a: ldr x0, =a; ldr x1, =a", 0x1000n)).toEqual([
      0x58000040, 0x58000021, 0x1000, 0,
    ]);
  });

  test("lets a label have the name of a register, a condition or an object's property", () => {
    const { bytes, labels } = assemble("b x1; x1: eq: __proto__: constructor: b.eq eq");
    expect(hex(bytes)).toBe("0100001400000054");
    expect(Object.keys(labels)).toEqual(["x1", "eq", "__proto__", "constructor"]);
  });

  test("tells where each instruction lies", () => {
    const heard = [];
    const onInstruction = (address, line) => heard.push([address, line]);
    assemble("nop\n.word 0\n\n.inst 0; b .", 0x100, { onInstruction });
    expect(heard).toEqual([
      [0x100n, 1],
      [0x108n, 4],
      [0x10cn, 4],
    ]);
  });

  test("reports all problems together, in order", () => {
    const source = ["b nowhere", "loop: .byte 256", ".balign 4", "loop: b lopo", ".wrod 1", "b 1f"];
    expect(problemsOf(() => assemble(source.join("\n")))).toEqual([
      "1:3: nowhere is not defined",
      "2:13: 256 does not fit in 8 bits: it must be from -128 to 255",
      "4:1: loop is already defined",
      "4:9: lopo is not defined; did you mean loop?",
      "5:1: .wrod is no directive here; did you mean .word?",
      "6:3: there is no label 1: after this",
    ]);
  });

  test.each([
    [
      ".macro twice a\nadd \\a, \\a\n.endm",
      "1:1: .macro is not supported: this assembler has no macros",
    ],
    ["#define N 4", "1:1: #define is for the C preprocessor, and this assembler has no macros"],
    ["ldr x0, [x0, :got_lo12:a]", "1:14: :got_lo12: needs a linker"],
    ['.ascii "a"\nnop\nnop', "2:1: this instruction is not at a multiple of 4 bytes"],
    [".space n\n.equ n, 4", "1:8: n has to be defined before this"],
    [".data\na: .space a & 0xff; .text; nop", "2:11: the layout depends on this"],
    ["a = b\nb = a", "is defined by way of itself"],
    ["a: .equ a, 1", "1:9: a is already a label"],
    ["a: .word (a", "1:12: expected a number or an expression"],
    [".inst 1 << 32", "1:7: 4294967296 does not fit in 32 bits"],
    [".float 1e39", "1:8: this does not fit in 32 bits"],
    ['.ascii "\\x100"', "1:9: this escape does not fit in a byte"],
    ['.ascii "open\nnop', "1:13: the line ends inside a quotation"],
    ["nop /* open", "1:5: this comment is not closed"],
    [".balign 3", "1:9: 3 is no power of 2"],
    ["nop; .org 2", "1:11: the section already has 4 bytes"],
    [".space 1 << 26; nop", "1:17: a program can have 64 MiB at most"],
    ["ldr x0, =0x12345; .space 1 << 20", "1:10: the literal pool is 1048584 bytes away"],
    ["ldr w0, =1 << 32", "1:10: 4294967296 does not fit in 32 bits"],
  ])("refuses %j", (source, problem) => {
    expect(problemsOf(() => assemble(source))).toEqual([expect.stringContaining(problem)]);
  });
});

describeWith([llvmMc], "assemble gives llvm-mc's bytes", () => {
  function expectLlvmsBytes(source: string) {
    const object = execFileSync(llvmMc.path, ["-triple=aarch64", "-filetype=obj"], {
      input: source,
    });
    const { offset, size } = readElf(bytesSource("LLVM's output", object)).sections.find(
      ({ name }) => name === ".text",
    );
    expect(hex(assemble(source).bytes)).toBe(hex(object.subarray(offset, offset + size)));
  }

  test.each([
    ".byte 1, -1, 'a', '\\n', ';'; .hword 2; .short -2; .word 3; .long 4; .xword -5; .quad 1 << 63",
    '.ascii "a;b//c", "\\t\\101\\x41\\"\\\\"; .asciz "é€😀"; .string ""',
    ".float 1.5, -0.0, 1e-3, inf; .double 0.1, 3; .octa 0x0102030405060708090a0b0c0d0e0f10",
    ".float 1.00000005960464477539062500001, -1.000000178813934326171874999, 16777217, 16777217.0000000001",
    ".byte 1; .align 4; nop; .p2align 5,,7; .byte 2; .balign 8, 0xcc; .p2align 4,,15; .byte 3",
    "a: .space 3; .skip 2, 7; .zero 1; .fill 3, 2, 0x1234; b: .space b - a; .org 40, 1; .byte b - a",
    "ldr x0, =5; ldr w1, =-1; ldr x2, =-1; ldr x3, =-1; b 1f; .ltorg; 1: ldr x4, =-2; nop",
    "1: b 1f; 1: b 1b; 2: b 1f; 10: 1: b 2b; adr x0, 10b + 1; cbz x0, .",
    ".set n, 1; mov x0, #n; .set n, n + 1; mov x0, n; .word later; .equ later, 4; m = 2; .word m",
    "#APP\n  # 1\n/* a\n b */ nop /* c */ ; .inst 0xd503201f, 1\n.globl f\n.type f, %function\nf: ret\n.end\nnop",
  ])("for %j", expectLlvmsBytes);

  test("for random expressions", () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: 0, max: 99 }).map(String),
        fc
          .tuple(fc.constantFrom(..."-~!"), tie("expression"))
          .map(([sign, it]) => `${sign}(${it})`),
        fc
          .tuple(
            tie("expression"),
            fc.constantFrom(..."+-*&|^<", "==", ">=", "&&", "||"),
            tie("expression"),
          )
          .map((parts) => parts.join(" ")),
        fc
          .tuple(
            tie("expression"),
            fc.constantFrom("/", "%", ">>", "<<"),
            fc.integer({ min: 1, max: 3 }),
          )
          .map((parts) => `((${parts[0]}) % 999 ${parts[1]} ${parts[2]} & 0xfff)`),
      ),
    }));
    expectLlvmsBytes(
      fc
        .sample(expression, { numRuns: 500, seed: 1 })
        .map((it) => `.quad ${it}\n`)
        .join(""),
    );
  });
});
