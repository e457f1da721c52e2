import { expect, it } from "vitest";
import { aslgen, runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { releaseFolder, type WholeRelease } from "../support/packages.js";
import { buildProgram, qemuProcessor } from "../support/programs.js";
import { crossCompiler, qemu, releases } from "../support/settings.js";

const sve2 = "-march=armv9-a";
type Package = WholeRelease | "bundled";

const builds: [Package, flags: string, vl: number][] = [
  ["bundled", "-O0", 128],
  ["bundled", "-O1 -static-pie", 128],
  ["bundled", "-O2", 256],
  ["bundled", "-O3", 128],
  ["bundled", `-O0 ${sve2}`, 128],
  ["bundled", `-O1 ${sve2}`, 256],
  ["bundled", `-O2 ${sve2}`, 512],
  ["bundled", `-O3 ${sve2}`, 2048],
  ["2025-09", "-O0", 128],
  ["2025-09", "-O1 -static-pie", 128],
  ["2025-09", "-O2", 256],
  ["2025-09", "-O3", 128],
  ["2025-09", `-O0 ${sve2}`, 128],
  ["2025-09", `-O1 ${sve2}`, 256],
  ["2025-09", `-O2 ${sve2}`, 512],
  ["2025-09", `-O3 ${sve2}`, 2048],
  ["2019-12", "-O2", 128],
  ["2019-12", `-O3 ${sve2}`, 384],
];

async function expectAsQemu(on: Package, vl: number, command: readonly string[], exitCode: number) {
  const options = { input: "12\n0x7f\n" };
  const expected = await runProgram(qemu.path, [...qemuProcessor(vl), ...command], options);
  const folder = on === "bundled" ? [] : ["--package", await releaseFolder(on)];
  const flags = [...folder, "--vl", String(vl)];
  expect(expected.status).toBe(exitCode);
  expect(await aslgen(["run", ...flags, ...command], options)).toEqual(expected);
}

describeWith([qemu, crossCompiler, releases["2025-09"], releases["2019-12"]], "C programs", () => {
  it.each(builds)(
    "use the C library as under QEMU: %s, %s, %i bits",
    async (release, flags, vl) => {
      const program = buildProgram(
        ["conformance/programs/library.c"],
        [...flags.split(" "), "-lm"],
      );
      await expectAsQemu(release, vl, [program, "two words", "--trace"], 42);
    },
  );

  // These loops run long enough to be compiled.
  it.each([
    ["integer.c", "-O2"],
    ["scalar-fp.c", "-O2 -fno-math-errno"],
    ["vector.c", "-O3"],
    ["vector.c", `-O3 ${sve2}`],
  ])("compute as under QEMU: %s, %s", async (file, flags) => {
    const program = buildProgram([`bench/programs/${file}`], flags.split(" "));
    for (const on of ["bundled", "2025-09"] as const) await expectAsQemu(on, 256, [program], 0);
  });
});
