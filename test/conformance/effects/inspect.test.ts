// Expected values are worked out by hand from the instructions' pages.
import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";

/** The word, `reads > writes`, the accesses of its operands (`r/rw`: memory, base), its flow, and more. */
type Case = readonly [word: number, effects: string, access: string, flow: string, more?: object];

const everywhere: Record<string, Case> = {
  paciasp: [0xd503233f, "x30 sp > x30", "", "next"],
  eret: [0xd69f03e0, "> nzcv pc", "", "return", { systemReads: ["ELR_ELx", "SPSR_ELx"] }],
  "mrs x0, S3_0_C1_C0_0": [
    0xd5381000,
    "> x0",
    "w r",
    "next",
    {
      operands: [{}, { systemRegister: { op0: 3, op1: 0, CRn: 1, CRm: 0, op2: 0 } }],
      systemReads: ["S3_0_C1_C0_0"],
      systemWrites: [],
    },
  ],
  "msr TPIDR_EL0, x3": [
    0xd51bd043,
    "x3 > tpidr_el0",
    "w r",
    "next",
    { systemWrites: ["TPIDR_EL0"] },
  ],
  "msr PAN, #0x1": [0xd500419f, ">", "- -", "next", { systemWrites: ["PSTATE.PAN"] }],
  "dc zva, x0": [0xd50b7420, "x0 > memory", "- r", "next"],
  "ld1 { v0.16b }, [x0]": [0x4c407000, "x0 memory > v0", "w r/r", "next", { memorySize: 16 }],
  "ld2 { v0.8b, v1.8b }, [x0], #16": [
    0x0cdf8000,
    "x0 memory > x0 v0 v1",
    "w r/rw",
    "next",
    { memorySize: 16 },
  ],
  "ld1 { v0.b }[8], [x0]": [0x4d400000, "x0 v0 memory > v0", "rw r/r", "next", { memorySize: 1 }],
  "stp x29, x30, [sp, #-0x10]!": [
    0xa9bf7bfd,
    "x29 x30 sp > sp memory",
    "r r w/rw",
    "next",
    { memorySize: 16 },
  ],
  "ldr x0, 0x1008": [0x58000040, "memory > x0", "w -", "next", { target: 0x1008n, memorySize: 8 }],
  "ldr z3, [x1]": [0x85804023, "x1 memory > z3", "w r/r", "next"],
  "ldr xzr, [x0]": [0xf940001f, "x0 memory >", "w r/r", "next", { memorySize: 8 }],
  "stxr w0, x1, [x2]": [0xc8007c41, "x1 x2 > x0 memory", "w r w/r", "next", { memorySize: 8 }],
  "prfm pldl1keep, [x0, x1]": [0xf8a16800, "x0 x1 >", "- r/r", "next"],
  "add x0, x0, #0x10": [0x91004000, "x0 > x0", "w r -", "next"],
  "mov sp, x29": [0x910003bf, "x29 > sp", "w r", "next"],
  "cmp x1, x2": [0xeb02003f, "x1 x2 > nzcv", "r r", "next", { systemWrites: ["NZCV"] }],
  "cinc x0, x0, ne": [0x9a800400, "x0 nzcv > x0", "w r -", "next"],
  "movk x0, #0x1, lsl #16": [0xf2a00020, "x0 > x0", "rw - -", "next"],
  "xtn2 v0.16b, v1.8h": [0x4e212820, "v0 v1 > v0", "rw r", "next"],
  "xtn v0.8b, v1.8h": [0x0e212820, "v1 > v0", "w r", "next"],
  "adrp x1, 0x3000": [0xd0000001, "> x1", "w -", "next", { target: 0x3000n }],
  "b.eq 0x1008": [0x54000040, "nzcv > pc", "-", "jump?", { target: 0x1008n, condition: "eq" }],
  "b.al 0x1008": [0x5400004e, "> pc", "-", "jump", { target: 0x1008n, condition: "al" }],
  "tbz w0, #0x0, 0xffc": [0x3607ffe0, "x0 > pc", "r - -", "jump?", { target: 0xffcn }],
  "bl 0x1004": [0x94000001, "> x30 pc", "-", "call", { target: 0x1004n }],
  "blr x30": [0xd63f03c0, "x30 > x30 pc", "r", "call"],
  "br x16": [0xd61f0200, "x16 > pc", "r", "jump"],
  ret: [0xd65f03c0, "x30 > pc", "", "return"],
  "svc #0": [0xd4000001, ">", "-", "exception"],
  "hvc #0": [0xd4000002, ">", "-", "exception"],
  "brk #0": [0xd4200000, ">", "-", "exception"],
  "udf #0x0": [0x00000000, ">", "-", "exception"],
};

const inReleases: Record<string, Case> = {
  "pacia x1, x2": [
    0xdac10041,
    "x1 x2 > x1",
    "rw r",
    "next",
    { systemReads: ["APIAKeyHi_EL1", "APIAKeyLo_EL1"] },
  ],
  "braa x16, x17": [0xd71f0a11, "x16 x17 > pc", "r r", "jump"],
  "stg x0, [x1]": [0xd9200820, "x0 x1 memory > memory", "r w/r", "next"],
  "ldgm x0, [x1]": [0xd9e00020, "x1 memory > x0", "w r/r", "next"],
  "irg x0, x1, x2": [0x9ac21020, "x1 x2 > x0", "w r r", "next"],
  "cas x0, x1, [x2]": [
    0xc8a07c41,
    "x0 x1 x2 memory > x0 memory",
    "rw r rw/r",
    "next",
    { memorySize: 8 },
  ],
  "casp x0, x1, x2, x3, [x4]": [
    0x48207c82,
    "x0 x1 x2 x3 x4 memory > x0 x1 memory",
    "rw rw r r rw/r",
    "next",
    { memorySize: 16 },
  ],
  "at s1e1r, x0": [0xd5087800, "x0 >", "- r", "next", { systemWrites: ["PAR_EL1"] }],
  "add z0.d, p0/m, z0.d, z1.d": [0x04c00020, "z0 z1 p0 > z0", "rw r r r", "next"],
  "mov z0.s, p0/m, z1.s": [0x05a0c020, "z0 z1 p0 > z0", "rw r r", "next"],
  "mov z0.s, #0xfffffffe": [0x25b8dfc0, "> z0", "w -", "next", { operands: [{}, { value: -2n }] }],
};

const in2025: Record<string, Case> = {
  "st64bv x1, x2, [x0]": [
    0xf821b002,
    "x0 x2 x3 x4 x5 x6 x7 x8 x9 > x1 memory",
    "w r w/r",
    "next",
    { memorySize: 64 },
  ],
  "gcsstr x0, [x1]": [0xd91f0c20, "x0 x1 > memory", "r w/r", "next", { memorySize: 8 }],
  "cpye [x0]!, [x1]!, x2!": [
    0x1d810440,
    "x0 x1 x2 nzcv memory > x0 x1 x2 memory",
    "w/rw r/rw rw",
    "next",
  ],
  "mrrs x0, x1, S3_0_C2_C0_0": [0xd5782000, "> x0 x1", "w w r", "next"],
  "retaasppc 0xffc": [0x5500003f, "x30 sp > pc", "-", "return"],
};

const specs = [
  { name: "the bundled spec", needs: [], load: bundledPackage, cases: everywhere },
  {
    name: "2019-12",
    needs: [releases["2019-12"]],
    load: () => releasePackage("2019-12"),
    cases: { ...everywhere, ...inReleases },
  },
  {
    name: "2025-09",
    needs: [releases["2025-09"]],
    load: () => releasePackage("2025-09"),
    cases: { ...everywhere, ...inReleases, ...in2025 },
  },
];

function brief({ reads, writes, memory, branches }) {
  const outputs = [...writes, memory.write && "memory", branches && "pc"];
  return [...reads, memory.read && "memory", ">", ...outputs].filter(Boolean).join(" ");
}

const letters = ({ access, base }) =>
  ({ read: "r", write: "w", readWrite: "rw" })[access ?? ""]?.concat(
    base ? `/${letters(base)}` : "",
  ) ?? "-";

for (const { name, needs, load, cases } of specs) {
  describeWith(needs, `inspect in ${name}`, () => {
    let a64;
    beforeAll(async () => void (a64 = await load()));

    test.each(Object.entries(cases))("%s", (text, [word, effects, access, flow, more = {}]) => {
      const found = a64.inspect(word, 0x1000);
      expect(found).toMatchObject({ text, mnemonic: text.split(" ")[0], ...more });
      expect(brief(a64.effects(word))).toBe(effects);
      expect(found.operands.map(letters).join(" ")).toBe(access);
      expect(found.flow + (found.conditional ? "?" : "")).toBe(flow);
      for (const member of ["target", "memorySize", "condition"])
        expect(member in found).toBe(member in more);
    });

    test("targets wrap at 64 bits, and a word may be signed", () => {
      expect(a64.inspect(0x17ffffff).target).toBe(2n ** 64n - 4n);
      expect(a64.inspect(0x94000002 | 0, 2n ** 64n - 4n).target).toBe(4n);
      expect([0xffffffff, 0.5, NaN, 2 ** 32].map((word) => a64.inspect(word))).toEqual(
        Array(4).fill(undefined),
      );
    });

    test("can do without aliases", () => {
      const { mnemonic, operands } = a64.inspect(0xeb02003f, 0, { aliases: false });
      expect([mnemonic, ...operands.map(letters)]).toEqual(["subs", "w", "r", "r"]);
    });

    test("decode has a condition only where the mnemonic holds one", () => {
      expect(a64.decode(0x54000040)).toMatchObject({
        mnemonic: "b",
        condition: "eq",
        operands: [{ kind: "label", offset: 8n }],
      });
      expect([0x14000002, 0x9a821020].map((word) => a64.decode(word).condition)).toEqual([
        undefined,
        undefined,
      ]);
    });

    test("each name of effects can be given to the CPU", async () => {
      const cpu = await a64.createCpu({ vl: 256, svl: 128 });
      // smstart writes every vector register; the others have the rest of the names.
      const words = [0xd503477f, 0x4e212820, 0xa9bf7bfd, 0xeb02003f, 0xd51bd043, 0xd51b4403];
      for (const word of words.filter((word) => a64.identify(word)))
        for (const register of a64.effects(word).writes)
          expect(cpu.get(register)).toBe(register === "ffr" ? 0xffffffffn : 0n);
      cpu.set("z1", 2n ** 256n - 1n);
      expect(cpu.get("v1")).toBe(2n ** 128n - 1n);
      cpu.set("v1", 5n);
      expect(cpu.get("z1")).toBe(5n);
      cpu.set("za", 3n << 128n);
      expect([cpu.get("za0"), cpu.get("za1"), cpu.get("za")]).toEqual([0n, 3n, 3n << 128n]);
      expect(() => cpu.get("v32")).toThrow(RangeError);
    });

    if (name !== "2025-09") return;

    test("a mnemonic has its suffix", () => {
      const words = [0x6faba293, 0x2faba293, 0x4fcdf240, 0x0fcdf240];
      expect(words.map((word) => a64.decode(word).mnemonic)).toEqual([
        "umull2",
        "umull",
        "bfmlalt",
        "bfmlalb",
      ]);
    });

    test("an index can count vectors", () => {
      expect(a64.decode(0xc04f23f1).operands[0].index).toEqual({
        offset: 2,
        scaledByVectorLength: true,
      });
    });

    test("calls and returns keep the guarded control stack", () => {
      const words = [0x94000001, 0xd65f03c0, 0x14000001];
      expect(words.map((word) => a64.effects(word).controlStack)).toEqual([
        "write",
        "read",
        undefined,
      ]);
    });
  });
}
