// The corners of the base instructions that seeded states seldom meet. Values are worked by hand,
// and words are llvm-mc's.
import { beforeAll, describe, expect, test } from "vitest";
import { bundledPackage } from "../support/packages.js";

const data = 0x1_0000n;
let a64;
beforeAll(async () => void (a64 = await bundledPackage()));

/** Stops at the first statement that does not end in `ok`. `before` is the bytes at `data`, in hex. */
async function run(program, given, before = "") {
  const cpu = await a64.createCpu({ lazy: true });
  cpu.memory.map(data, 4096);
  cpu.memory.write(data, Buffer.from(before, "hex"));
  for (const [name, value] of Object.entries(given)) cpu.set(name, value);
  let outcome = "ok";
  for (const line of program.split(";"))
    if (outcome === "ok") ({ outcome } = await cpu.executeAsync(a64.assembleWord(line)));
  const memory = Buffer.from(cpu.memory.read(data, before.length / 2)).toString("hex");
  return { cpu, outcome, memory };
}

describe("atomics", () => {
  test.each([
    ["casb w1, w2, [x0]", { x1: 0x1aan, x2: 0x55n }, "aabb", "55bb", { x1: 0xaan }],
    ["casb w1, w2, [x0]", { x1: 0xabn, x2: 0x55n }, "aabb", "aabb", { x1: 0xaan }],
    [
      "casp w2, w3, w4, w5, [x0]",
      { x2: 1n, x3: 2n, x4: 3n, x5: 4n },
      "0100000002000000",
      "0300000004000000",
      { x2: 1n, x3: 2n },
    ],
    [
      "casp w2, w3, w4, w5, [x0]",
      { x2: 1n, x3: 9n, x4: 3n, x5: 4n },
      "0100000002000000",
      "0100000002000000",
      { x2: 1n, x3: 2n },
    ],
    ["ldsmaxb w1, w2, [x0]", { x1: 1n }, "80", "01", { x2: 0x80n }],
    ["ldumaxb w1, w2, [x0]", { x1: 1n }, "80", "80", { x2: 0x80n }],
    ["ldaddh w1, w1, [x0]", { x1: 2n }, "ffff00", "010000", { x1: 0xffffn }],
    ["rcwset x1, x2, [x0]", { x1: 2n }, "01", "03", { x2: 1n, nzcv: 0b0010n }],
    ["rcwsset x1, x2, [x0]", { x1: 2n }, "01", "01", { x2: 1n, nzcv: 0b0000n }],
    ["rcwcas x1, x2, [x0]", { x1: 2n, x2: 3n }, "01", "01", { x1: 1n, nzcv: 0b1010n }],
  ])("%s, case %#", async (line, given, before, after, expected) => {
    const { cpu, outcome, memory } = await run(line, { x0: data, ...given }, before);
    expect([outcome, memory]).toEqual(["ok", after]);
    for (const [name, value] of Object.entries(expected)) expect(cpu.get(name), name).toBe(value);
  });

  test.each([
    ["ldadd x1, x2, [x0]", 8n, "ok"],
    ["ldadd x1, x2, [x0]", 9n, "fault"],
    ["ldapur x1, [x0, #1]", 8n, "fault"],
    ["ldapur xzr, [x0, #1]", 8n, "ok"],
    ["ldiapp x1, x2, [x0]", 8n, "ok"],
    ["ldiapp x1, x2, [x0]", 4n, "fault"],
  ])("%s at offset %d of 16 bytes ends in %s", async (line, offset, expected) => {
    expect((await run(line, { x0: data + offset })).outcome).toBe(expected);
  });
});

describe("copy and set", () => {
  const copy = "cpyp [x0]!, [x1]!, x2!; cpym [x0]!, [x1]!, x2!; cpye [x0]!, [x1]!, x2!";
  const bytes = Buffer.from(Array.from({ length: 96 }, (_, index) => index + 1));

  test("a copy is memmove at every distance", async () => {
    for (const count of [0, 1, 16, 37]) {
      for (let to = 0; to < 48; to++) {
        const given = { x0: data + BigInt(to), x1: data + 20n, x2: BigInt(count) };
        const { cpu, memory } = await run(copy, given, bytes.toString("hex"));
        const moved = Buffer.from(bytes).copyWithin(to, 20, 20 + count);
        expect([memory, cpu.x[2]], `${count} to ${to}`).toEqual([moved.toString("hex"), 0n]);
      }
    }
  });

  test("a set fills its bytes and no others, and leaves their end", async () => {
    const set = "setp [x0]!, x2!, x1; setm [x0]!, x2!, x1; sete [x0]!, x2!, x1";
    const given = { x0: data + 3n, x1: 0x1een, x2: 35n };
    const { cpu, memory } = await run(set, given, bytes.toString("hex"));
    expect(memory).toBe(Buffer.from(bytes).fill(0xee, 3, 38).toString("hex"));
    expect([cpu.x[0], cpu.x[2]]).toEqual([data + 38n, 0n]);
  });

  test.each([
    ["setm [x0]!, x2!, x1", "trap"],
    ["cpyp [x0]!, [x1]!, x2!; cpye [x0]!, [x1]!, x2!", "trap"],
    ["setgp [x0]!, x2!, x1", "fault"],
  ])("%s on 5 bytes ends in %s", async (program, expected) => {
    expect((await run(program, { x0: data, x1: data + 64n, x2: 5n })).outcome).toBe(expected);
  });
});

describe("system instructions", () => {
  test.each([
    [0xd508871f, "tlbi vmalle1"],
    [0xd5089323, "tlbi vae1isnxs, x3"],
    [0xd50e879f, "tlbi paall"],
    [0xd5488720, "tlbip vae1, x0, x1"],
    [0xd5087801, "at s1e1r, x1"],
    [0xd50b7482, "dc gzva, x2"],
    [0xd508751f, "ic iallu"],
    [0xd5033e3f, "dsb synxs"],
  ])("word %d is %s", (word, text) => {
    expect([a64.disassemble(word), a64.assembleWord(text)]).toEqual([text, word]);
  });

  test("msr to a mode takes the value alone", () => {
    expect(a64.assembleWord("msr svcrsm, #1")).toBe(0xd503437f);
    expect(a64.disassemble(0xd503437f, 0, { aliases: false })).toBe("msr SVCRSM, #0x1");
  });

  test.each(["tlbi paallnxs", "tlbip vmalle1, x0, x1", "msr svcrsm, #3"])("refuses %s", (line) => {
    expect(() => a64.assembleWord(line)).toThrow(a64.AssemblyError);
  });

  test("what a process cannot run has effects", async () => {
    expect((await run("ldgm x1, [x0]", { x0: data })).outcome).toBe("undefined");
    expect(a64.effects(a64.assembleWord("ldgm x1, [x0]"))).toMatchObject({
      reads: ["x0"],
      writes: ["x1"],
      memory: { read: true, write: false },
    });
    expect(a64.inspect(a64.assembleWord("eretab"))).toMatchObject({
      flow: "return",
      systemReads: ["APIBKeyHi_EL1", "APIBKeyLo_EL1", "ELR_ELx", "SPSR_ELx"],
    });
  });
});
