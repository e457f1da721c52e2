import { beforeAll, expect, test } from "vitest";
import { describeEachSource, packageOf, tenPages } from "./sources.js";
import { words } from "./words.js";

describeEachSource("decoding the ten pages", (source) => {
  let a64;
  beforeAll(async () => void (a64 = await packageOf(source)));

  test("they have 14 encodings, and the worked words cover them", () => {
    const names = a64.encodingNames.filter((name) =>
      tenPages.includes(a64.describeEncoding(name).page),
    );
    expect(names).toHaveLength(14);
    expect(new Set(Object.values(words).map(a64.identify))).toEqual(new Set(names));
  });

  test("words print as LLVM prints them, without defaulted operands", () => {
    expect(Object.values(words).map((word) => a64.disassemble(word))).toEqual(Object.keys(words));
  });

  test.each([
    ["LD2Q with an index of XZR", 0xa4bf8000],
    ["ST2Q with an index of XZR", 0xe47f0000],
    ["PRFM with a byte index", 0xf8a10800],
  ])("%s is no instruction", async (_, word) => {
    expect([a64.identify(word), a64.decode(word), a64.disassemble(word)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    const cpu = await a64.createCpu({ lazy: true });
    expect(await cpu.executeAsync(word)).toMatchObject({ outcome: "undefined" });
  });

  test("PRFM's operations from 24 up are RPRFM", () => {
    expect(a64.identify(0xf8a14817)).toBe("PRFM_P_ldst_regoff");
    expect(a64.decode(0xf8a14818)).toMatchObject({
      encoding: "RPRFM_R_ldst_regoff",
      mnemonic: "rprfm",
    });
    expect(a64.disassemble(0xf8a1481f)).toBe("rprfm #0x7, x1, [x0]");
  });

  test("a list of registers wraps from z31 to z0", () => {
    expect(a64.decode(0xa4a1801f).fields).toMatchObject({ Rm: 1, Pg: 0, Rn: 0, Zt: 31 });
    expect(a64.effects(0xa4a1801f)).toEqual({
      reads: ["x0", "x1", "p0"],
      writes: ["z0", "z31"],
      memory: { read: true, write: false },
      branches: false,
    });
  });
});
