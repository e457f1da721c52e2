// The corners of SVE that seeded states seldom meet, worked by hand, and a program beside QEMU.
import { describe, expect, test } from "vitest";
import { aslgen, runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { bundledFolder, bundledPackage } from "../support/packages.js";
import { buildProgram, qemuProcessor } from "../support/programs.js";
import { crossCompiler, qemu } from "../support/settings.js";

const [N, Z, C, V] = [8n, 4n, 2n, 1n];
const [dataStart, dataEnd] = [0x8000n, 0x9000n];

const words = (...lanes) =>
  lanes.reduceRight((high, lane) => (high << 32n) | BigInt.asUintN(32, BigInt(lane)), 0n);

/** Three segments, so that no length is a power of two. Each byte of memory is its address's last. */
async function executed(line, registers) {
  const a64 = await bundledPackage();
  const cpu = await a64.createCpu({ vl: 384, lazy: true });
  const data = Uint8Array.from({ length: Number(dataEnd - dataStart) }, (_, index) => index);
  cpu.memory.map(dataStart, data, "rw");
  for (const name in registers) cpu.set(name, registers[name]);
  return { cpu, ...(await cpu.executeAsync(a64.assembleWord(line))) };
}

describe("at 384 bits", () => {
  test.each([
    [
      "sdiv z0.s, p0/m, z0.s, z1.s",
      { p0: 0x0111n, z0: words(-(2 ** 31), 5, -7, 9), z1: words(-1, 0, 2, 3) },
      { z0: words(-(2 ** 31), 0, -3, 9) },
    ],
    ["asrd z0.s, p0/m, z0.s, #2", { p0: 0x111n, z0: words(-7, -8, 7) }, { z0: words(-1, -2, 1) }],
    ["asr z0.s, z1.s, z2.d", { z1: words(-5, 5), z2: 1n << 32n }, { z0: words(-1, 0) }],
    ["sqsub z0.b, z0.b, #255", { z0: 0x7fn }, { z0: BigInt(`0x${"80".repeat(48)}`) }],
    ["sqdecw x0, w0", { x0: 0x80000005n }, { x0: 0xffffffff80000000n }],
    ["uqincp w0, p0.d", { x0: 0x1fffffffdn, p0: 0x010101fe0101n }, { x0: 0xffffffffn }],
    ["cntb x0, pow2", {}, { x0: 32n }],
    ["sminv s0, p0, z1.s", { p0: 0xeeeen }, { z0: 0x7fffffffn }],
    [
      "whilele p0.d, w0, w1",
      { x0: 0x7fffffffn, x1: 0x7fffffffn },
      { p0: 0x010101010101n, nzcv: N },
    ],
    ["whilehs p0.d, x0, x1", { x0: 1n, x1: 0n }, { p0: 0x010101010101n, nzcv: N }],
    ["whilehi p0.d, x0, x1", { x0: 2n, x1: 0n }, { p0: 0x010100000000n, nzcv: 0n }],
    ["whilewr p0.s, x0, x1", { x0: 0x100n, x1: 0x10bn }, { p0: 0x11n, nzcv: N | C }],
    ["whilerw p0.s, x0, x1", { x0: 0x103n, x1: 0x100n }, { p0: 0x111111111111n, nzcv: N }],
    ["ptest p0, p1.b", { p0: 0x000180000000n, p1: 0xff0080000001n }, { nzcv: N | C }],
    [
      "brkbs p0.b, p1/z, p2.b",
      { p1: 0xff00ff00ffn, p2: 0x040100n },
      { p0: 0x0300ffn, nzcv: N | C },
    ],
    ["pnext p0.s, p1, p0.s", { p0: 0x1001n, p1: 0x100002001111n }, { p0: 1n << 44n, nzcv: 0n }],
    ["pnext p0.s, p1, p0.s", { p0: 1n << 44n, p1: 0x100000001111n }, { p0: 0n, nzcv: Z | C }],
    ["ctermeq x0, x1", { x0: 1n, x1: 2n, nzcv: N | Z }, { nzcv: Z | V }],
    ["lasta w0, p0, z1.s", { p0: 1n << 44n, z1: words(7, 8) }, { x0: 7n }],
    ["clastb w0, p0, w0, z1.b", { x0: 0x1234n }, { x0: 0x34n }],
    ["ext z0.b, z0.b, z1.b, #48", { z0: 0x1234n, z1: 0x56n }, { z0: 0x1234n }],
    [
      "tbl z0.s, {z31.s, z0.s}, z1.s",
      { z31: words(0, 5), z0: words(6), z1: words(1, 12, 24) },
      { z0: words(5, 6, 0) },
    ],
    [
      "ld1sh {z0.s}, p0/z, [x0, z1.s, sxtw #1]",
      { p0: 0x101n, x0: dataStart + 0x100n, z1: words(-1, 0x100000, 1) },
      { z0: words(-2, 0, 0x302) },
    ],
    [
      "ldff1h {z0.s}, p0/z, [x0]",
      { p0: 0x1111n, x0: dataEnd - 5n, z0: words(1, 1, 1, 1) },
      { z0: words(0xfcfb, 0xfefd), ffr: 0xffn },
    ],
    ["ldnf1b {z0.b}, p0/z, [x0]", { p0: 0xcn, x0: dataEnd }, { z0: 0n, ffr: 0x3n }],
    ["ld1rw {z0.s}, p0/z, [x0]", { x0: dataEnd, z0: 1n }, { z0: 0n }],
  ])("%s", async (line, before, after) => {
    const { cpu, outcome } = await executed(line, before);
    expect(outcome).toBe("ok");
    expect(Object.fromEntries(Object.keys(after).map((name) => [name, cpu.get(name)]))).toEqual(
      after,
    );
  });

  test.each(["ldff1b {z0.b}, p0/z, [x0]", "ld2b {z0.b, z1.b}, p0/z, [x0]"])(
    "%s changes nothing where its first active lane faults",
    async (line) => {
      const { cpu, outcome } = await executed(line, { p0: 0x2n, x0: dataEnd - 1n, z0: 9n });
      expect([outcome, cpu.get("z0"), cpu.get("ffr")]).toEqual(["fault", 9n, 2n ** 48n - 1n]);
    },
  );
});

describeWith([qemu, crossCompiler], "a program built for SVE", () => {
  test.each([128, 384])("runs at %i bits as QEMU does", async (vl) => {
    const flags = ["-ffreestanding", "-nostdlib", "-O3", "-march=armv8.2-a+sve"];
    const program = buildProgram(["spec/programs/scalable.c"], flags);
    const expected = await runProgram(qemu.path, [...qemuProcessor(vl), program, "hello"]);
    expect(expected.stdout).toContain("strings 0 5 4088\n");
    const options = ["--package", await bundledFolder(), "--vl", String(vl)];
    expect(await aslgen(["run", ...options, program, "hello"])).toEqual(expected);
  });
});
