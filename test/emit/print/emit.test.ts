import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { loadPackage } from "../../../generator/host/load-package.js";
import type { GeneratedPackage } from "../../../generator/host/load-package.js";
import { Compiler } from "../../../generator/compile/compiler.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { emitText } from "../../../generator/emit/print/emit.js";
import { aslgenHere } from "../../support/in-process.js";
import { scratchFolder, writeFiles } from "../../support/scratch.js";
import { randomWords } from "../../support/words.js";

const spec = `aslgen 1

page made_up: Made-up instructions
  bits op:8 big:8 two:2 K S Rm:5 00 Rd:5
  <Xd> x Rd
  <Xm> x Rm default 31
  <Wm> w Rm when K == '1'

  encoding OPTIONAL where op=00000001: OPT <Xd>{, <Xm>{, LSL #<n>}}
    <n> number UInt(two) * 5 default 0
  encoding CHOICE where op=00000010: PICK{<S>} (<name>|#<big>), (<Wm>|<Xd>)
    <S> table S { 0 "", 1 S }
    <name> table big { 0000000x LOW, 11111111 TOP when K == '0' }
    <big> number SInt(big) * 16
  encoding LIST where op=00000011: LIST { <Z1>.<T>-<Z3>.<T> }, <R><n|SP>
    <Z1> z Rd
    <Z3> z (UInt(Rd) + 2) MOD 32
    <T> table two { 00 B, 01 H, 1x D }
    <R> table K { 0 W, 1 X }
    <n|SP> r|sp Rm
  encoding JUMP where op=00000100: JUMP.<cond> <to>
    <cond> condition two :: K :: S
    <to> label SInt(big) * 4
  encoding LONG where op=00000101: LONG #<all>
    <all> number Replicate{64}(big)
  encoding PAIR where op=00000110: PAIR <Xd>, <Xm>
    alias TWIN: TWIN <Xd>
      when Rd == Rm
    alias FIRST where Rd=00000 Rm=00000: FIRST
    alias NAMED where K=1: NAMED <name>
      <name> table two { 11 LAST }
  encoding ACCESS where op=00001001: GET <Xd>, [<Xm>{, #<big>, MUL VL}], (<Xd>+<Xm>)
    <big> number SInt(big) default 0
  encoding STEP where op=00001010: STEP <how>, [<Xm>], <by>
    <how> table two { 00 XZR, 01 "LSL #4", 10 #0.5, 11 FAST }
    <by> table K { 0 #-8, 1 X = Rd }
  encoding WRAP where op=00001011: WRAP ZA.S[<Wm>, 2:3, VGx4], #<big>
    <big> number SInt(big) MOD 65536
  encoding MARKUP where op=00000111: ODD \`$&\\ */ <Xd>
`;

describe("generated text", () => {
  const folder = mkdtempSync(join(tmpdir(), "aslgen-test-"));
  let a64: GeneratedPackage;
  afterAll(() => rmSync(folder, { recursive: true }));
  beforeAll(async () => {
    writeFiles(folder, { "made-up.spec": spec });
    const args = ["generate", "made-up.spec", "--no-execute", "--out", "out"];
    expect(await aslgenHere(args, { cwd: folder })).toMatchObject({ status: 0 });
    a64 = await loadPackage(join(folder, "out"));
  });

  test.each([
    [0x01000f81, "opt x1"],
    [0x01000101, "opt x1, x2"],
    [0x0100cf81, "opt x1, xzr, lsl #15"],
    [0x02011003, "picks low, x3"],
    [0x02ff0003, "pick top, x3"],
    [0x02ff2103, "pick #-0x10, w2"],
    [0x03004f84, "list { z4.h - z6.h }, wsp"],
    [0x0300a09f, "list { z31.d, z0.d, z1.d }, x1"],
    [0x04ff2000, "jump.hs 0xffc"],
    [0x05f10000, "long #0xf1f1f1f1f1f1f1f1"],
    [0x06000101, "pair x1, x2"],
    [0x06000081, "twin x1"],
    [0x06000000, "first"],
    [0x0600e101, "named last"],
    [0x06002101, "pair x1, x2"],
    [0x07000001, "odd `$&\\ */ x1"],
    [0x08000000, undefined],
  ])("of word %i is %s", (word, text) => {
    expect(a64.disassemble(word, 0x1000)).toBe(text);
  });

  const x = (number: number) => ({ kind: "register", name: `x${number}`, bank: "x", number });
  const w2 = { ...x(2), name: "w2", bank: "w" };
  const z = (number: number) => ({ ...x(number), name: `z${number}`, bank: "z", element: "d" });
  const immediate = (value: bigint) => ({ kind: "immediate", value });
  const name = (name: string) => ({ kind: "name", name });
  const modifier = (amount: number) => ({ kind: "modifier", operator: "lsl", amount });
  const address = (mode: string, more = {}) => ({ kind: "address", base: x(2), mode, ...more });
  const post = (offset: object) => address("post", { offset });

  test.each([
    [0x01000f81, [x(1)]],
    [0x0100cf81, [x(1), { ...x(31), name: "xzr" }, modifier(15)]],
    [0x02011003, [name("low"), x(3)]],
    [0x02ff2103, [immediate(-16n), w2]],
    [
      0x0300af9f,
      [
        { kind: "list", registers: [z(31), z(0), z(1)] },
        { ...x(31), name: "sp" },
      ],
    ],
    [0x04ff2000, [{ kind: "label", offset: -4n }]],
    [0x05f10000, [immediate(0xf1f1f1f1f1f1f1f1n)]],
    [0x07000001, [name("`$&\\ */ x1")]],
    [0x09000101, [x(1), address("offset"), expect.objectContaining({ kind: "name" })]],
    [
      0x09fd0101,
      [
        x(1),
        address("offset", { offset: immediate(-3n), scaledByVectorLength: true }),
        expect.anything(),
      ],
    ],
    [0x0a000101, [{ ...x(31), name: "xzr" }, post(immediate(-8n))]],
    [0x0a006101, [modifier(4), post(x(1))]],
    [0x0a008101, [{ kind: "float", value: 0.5 }, post(immediate(-8n))]],
    [0x0a00c101, [name("fast"), post(immediate(-8n))]],
    [
      0x0bfe2100,
      [
        {
          kind: "register",
          name: "za",
          bank: "za",
          element: "s",
          index: { register: w2, offset: 2, lastOffset: 3, group: 4 },
        },
        immediate(-2n),
      ],
    ],
  ])("of word %i has operands from the template", (word, operands) => {
    expect(a64.decode(word)?.operands).toStrictEqual(operands);
  });

  test("has a mnemonic's own operands in `mnemonic` and `condition`", () => {
    expect(a64.decode(0x02011003)?.mnemonic).toBe("picks");
    expect(a64.decode(0x04ff2000)).toMatchObject({ mnemonic: "jump", condition: "hs" });
  });

  test("is the same in a buffer", () => {
    const words = Uint32Array.from(randomWords(4000), (word) => (word % 0x0c000000) & ~0x60);
    const lines = Array.from(
      words,
      (word, at) => `${a64.disassemble(word, 4 * at) ?? "<unknown>"}\n`,
    );
    expect(Buffer.from(a64.disassembleBuffer!(words)).toString()).toBe(lines.join(""));
  });

  test("can do without aliases, as the structured operands do", () => {
    expect(a64.disassemble(0x06000081, 0, { aliases: false })).toBe("pair x1, x1");
    expect(a64.decode(0x06000081)?.operands).toMatchObject([{ name: "x1" }, { name: "x1" }]);
  });
});

describe("an operand that is not sound", () => {
  async function emit(operand: string, corrections = "") {
    const folder = scratchFolder({
      "one.spec": `aslgen 1\npage one: One\n  bits 1 rest:26 Rd:5\n  ${operand}\n  encoding ONE: ONE <a>\n`,
      "one.operands": corrections,
    });
    const diagnostics = new Diagnostics();
    const paths = ["one.spec", "one.operands"].map((name) => join(folder, name));
    const loaded = await loadSpec(paths, { diagnostics });
    const compiler = new Compiler(loaded, { optimise: true }, diagnostics);
    const { omissions } = emitText(loaded, compiler, diagnostics);
    return { omissions, found: diagnostics.all, syntax: loaded.pages[0]?.encodings[0].syntax };
  }
  const saying = (severity: string, text: string) => [
    { severity, message: expect.stringContaining(text) },
  ];

  test.each([
    ["<a> x Rn", "Rn"],
    ["<a> x Rd default XZR", "must be a number"],
    ["<a> x Rd when Rd", "condition"],
    ["<a> table Rd { 00 A }", "patterns have 2 bits"],
  ])("is an error in a page of one's own: %s", async (operand, message) => {
    expect((await emit(operand)).found).toMatchObject(saying("error", message));
  });

  test("is reported with its page where it was not read, and its text is left out", async () => {
    const { omissions, found } = await emit(`<a> unread "too odd"`);
    expect(found).toMatchObject(saying("warning", "page one: cannot read operand <a>: too odd"));
    expect(omissions).toEqual([{ part: "text", name: "ONE", cause: "cannot read <a>: too odd" }]);
  });

  test("can be supplied by an .operands file", async () => {
    const corrections = `// Why.\nfor o*\n  <a> number Rd // note\n  <a> in hex\n  replace "<a>" with "[<a>]"`;
    const { omissions, found, syntax } = await emit(`<a> unread "too odd"`, corrections);
    expect([omissions, found]).toEqual([[], []]);
    expect(syntax).toMatchObject({
      template: "ONE [<a>]",
      operands: [{ meaning: { form: "hex" } }],
    });
  });

  test.each([
    ["for two\n  <a> x Rd", "warning", "no page, encoding or alias"],
    ["for one\n  remove <a>", "error", "Expected"],
    [`for one\n  replace "<a>" with "<b>"`, "error", "no operand defines <b>"],
  ])("is not mended by a faulty .operands file: %s", async (corrections, severity, message) => {
    expect((await emit("<a> x Rd", corrections)).found).toMatchObject(saying(severity, message));
  });
});
