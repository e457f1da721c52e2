// The host's arithmetic stands in for the pseudocode only where both give the same bits and flags.
import { expect, it } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { seededRandom } from "../../support/words.js";
import { compiledSteps } from "./compare.js";

const both = (line: string) => ["s", "d"].map((size) => line.replaceAll("?", size));
const inLanes = (line: string) => [".4s", ".2d", ".2s"].map((shape) => line.replaceAll("?", shape));

const lines = [
  ..."fadd fsub fmul fdiv fmax fmaxnm fmin fminnm fnmul fabd"
    .split(" ")
    .flatMap((name) => both(`${name} ?0, ?1, ?2`)),
  ..."fsqrt fneg fabs frintn frintp frintm frintz frintx"
    .split(" ")
    .flatMap((name) => both(`${name} ?0, ?1`)),
  ..."fmadd fmsub fnmadd".split(" ").flatMap((name) => both(`${name} ?0, ?1, ?2, ?3`)),
  ..."fcvtzs fcvtzu fcvtns fcvtas fcvtmu fcvtps"
    .split(" ")
    .flatMap((name) => [...both(`${name} x0, ?1`), ...both(`${name} w0, ?1`)]),
  ...[
    "scvtf ?0, x1",
    "ucvtf ?0, x1",
    "scvtf ?0, w1, #7",
    "fcvtzs x0, ?1, #20",
    "fcmp ?1, ?2",
    "fcmpe ?1, #0.0",
  ].flatMap(both),
  ..."fadd fmul fdiv fmla fmax fcmeq fcmge fcmgt faddp"
    .split(" ")
    .flatMap((name) => inLanes(`${name} v3?, v1?, v2?`)),
  ...[
    "fmla z3.?, p1/m, z1.?, z2.?",
    "fdiv z3.?, p1/m, z3.?, z2.?",
    "fcmgt p2.?, p1/z, z1.?, z2.?",
  ].flatMap(both),
  ...["fcvt s0, d1", "fcvt d0, s1"],
];

/** Mostly ordinary numbers, often with few digits so that ties and exact results are common. */
function floatBits(random: () => number, size: 32 | 64, isWild: boolean): bigint {
  const [digits, bias] = size === 32 ? [23, 127] : [52, 1023];
  const edges = [
    0,
    0,
    1,
    2,
    digits + 1,
    bias >> 1,
    bias + (bias >> 1),
    bias + 31,
    bias + 63,
    2 * bias,
    2 * bias + 1,
  ];
  const exponent = isWild
    ? edges[random() % edges.length]
    : bias + (random() % 5) - 2 + (random() % 4 ? 0 : (random() % 60) - 30);
  const noise = (BigInt(random()) << 32n) | BigInt(random());
  const kept = [0, 1, 3, 11, 12, 13, 26, 27, 52][random() % 9];
  const top = BigInt.asUintN(Math.min(kept, digits), noise) << BigInt(Math.max(digits - kept, 0));
  const fraction = BigInt.asUintN(digits, top + BigInt([0, 0, 1, -1][random() % 4]));
  return (
    (BigInt(random() & 1) << BigInt(size - 1)) | (BigInt(exponent) << BigInt(digits)) | fraction
  );
}

describeWith([releases["2025-09"]], "floating point in WebAssembly", () => {
  const cases = ["2025-09", "bundled"].flatMap((name) => lines.map((line) => [name, line]));
  it.each(cases)("%s: %s", async (name, line) => {
    const a64 = await (name === "bundled" ? bundledPackage() : releasePackage("2025-09"));
    const random = seededRandom(line);
    const size =
      /^fcvt s/.test(line) || (/\bd\d|\.2?d/.test(line) && !/^fcvt d/.test(line)) ? 64 : 32;
    const cpus = await Promise.all(
      ([false, "eager"] as const).map((compile) => a64.createCpu({ compile, lazy: true })),
    );
    for (const cpu of cpus) cpu.memory.map(0n, a64.assemble(line).bytes);
    const rounds = Number(process.env.ASLGEN_CASES || 200);
    for (let round = 0; round < rounds; round++) {
      const lane = () => floatBits(random, size, round % 2 === 0 && random() % 3 === 0);
      const vector = () =>
        Array.from({ length: 128 / size }, lane).reduce(
          (high, low) => (high << BigInt(size)) | low,
        );
      const state = {
        z1: vector(),
        z2: vector(),
        z3: vector(),
        x1:
          BigInt.asUintN(64, BigInt(random() | 0) << BigInt(random() % 40)) + BigInt(random() & 1),
        p1: BigInt(random() % 2 ? 0xffff : random() & 0xffff),
        fpcr: [0n, 0n, 0n, 0x1000000n, 0x2000004n, 0x400000n][random() % 6],
        fpsr: random() % 4 ? 0x10n : 0n,
      };
      const endings = [];
      for (const cpu of cpus) {
        cpu.reset();
        for (const [name, value] of Object.entries(state)) cpu.set(name, value);
        await cpu.runAsync({ maxSteps: 1 });
        endings.push(["z0", "z3", "p2", "x0", "nzcv", "fpsr"].map((name) => cpu.get(name)).join());
      }
      if (endings[0] !== endings[1])
        expect({ state, ending: endings[1] }).toEqual({ state, ending: endings[0] });
    }
    expect(compiledSteps(cpus[1])).toBeGreaterThan(rounds / 10);
  });
});
