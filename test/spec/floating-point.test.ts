// The bundled spec's floating point, against values worked by hand and against 2025-09.
import { expect, it, test } from "vitest";
import { compareMachines } from "../conformance/execute/compare.js";
import { depth } from "../conformance/execute/depth.js";
import { packageMachine } from "../conformance/execute/package-machine.js";
import { report } from "../conformance/execute/report.js";
import { describeWith } from "../support/needs.js";
import { bundledPackage, releasePackage } from "../support/packages.js";
import { releases } from "../support/settings.js";
import { sampleWords } from "../support/words.js";
import { call, cpu } from "./vector-calls.js";

const [FIZ, AH, NEP, EBF, FZ16] = [1n, 2n, 4n, 1n << 13n, 1n << 19n];
const [UP, DOWN, TO_ZERO] = [1n << 22n, 2n << 22n, 3n << 22n];
const [FZ, DN, AHP] = [1n << 24n, 1n << 25n, 1n << 26n];
const [IOC, DZC, OFC, UFC, IXC, IDC] = [1n, 2n, 4n, 8n, 0x10n, 0x80n];
const [one, quiet, signalling] = [0x3f800000n, 0x7fc00001n, 0x7f800002n];
// Their product is 2^-126 * (1 - 2^-46), which is tiny before rounding and not after.
const nearlyNormal = [0x00800001n, 0x3f7ffffen];

// FPCR, the inputs from z1 on, then z0 and FPSR.
test.each<[string, bigint, bigint[], bigint, bigint]>([
  ["fadd s0, s1, s2", 0n, [one, 0x33800000n], one, IXC],
  ["fadd s0, s1, s2", UP, [one, 0x33800000n], one + 1n, IXC],
  ["fsub s0, s1, s2", DOWN, [one, one], 0x80000000n, 0n],
  ["fmul h0, h1, h2", 0n, [0x7bffn, 0x4000n], 0x7c00n, OFC | IXC],
  ["fmul h0, h1, h2", TO_ZERO, [0x7bffn, 0x4000n], 0x7bffn, OFC | IXC],
  ["fmul s0, s1, s2", 0n, nearlyNormal, 0x00800000n, UFC | IXC],
  ["fmul s0, s1, s2", FZ, nearlyNormal, 0n, UFC],
  ["fmul s0, s1, s2", FZ | AH, nearlyNormal, 0x00800000n, IXC],
  ["fadd s0, s1, s2", FZ, [1n, 0n], 0n, IDC],
  ["fadd s0, s1, s2", FIZ, [1n, 0n], 0n, 0n],
  ["fadd s0, s1, s2", AH, [1n, 0n], 1n, IDC],
  ["fadd h0, h1, h2", FZ16, [1n, 0n], 0n, 0n],
  ["fadd s0, s1, s2", 0n, [quiet, signalling], 0x7fc00002n, IOC],
  ["fadd s0, s1, s2", AH, [quiet, signalling], quiet, IOC],
  ["fadd s0, s1, s2", AH | DN, [quiet, one], 0xffc00000n, 0n],
  ["fadd s0, s1, s2", NEP, [(5n << 64n) | one, one], (5n << 64n) | 0x40000000n, 0n],
  ["fdiv s0, s1, s2", 0n, [one, 0x80000000n], 0xff800000n, DZC],
  ["fsqrt h0, h1", 0n, [0x4000n], 0x3da8n, IXC],
  ["fnmsub s0, s1, s1, s2", 0n, [one + 1n, one + 2n], 0x28800000n, 0n],
  ["fmadd s0, s1, s2, s3", 0n, [0n, 0x7f800000n, quiet], 0x7fc00000n, IOC],
  ["fmax s0, s1, s2", 0n, [0n, 0x80000000n], 0n, 0n],
  ["fmax s0, s1, s2", AH, [0n, 0x80000000n], 0x80000000n, 0n],
  ["fmaxnm s0, s1, s2", 0n, [quiet, one], one, 0n],
  ["fcvt h0, s1", AHP, [0x47800000n], 0x7c00n, 0n],
  ["fcvt h0, s1", AHP, [0x48000000n], 0x7fffn, IOC],
  ["fcvtxn s0, d1", 0n, [0x3ff0000000000001n], one + 1n, IXC],
  ["fcvtas s0, s1", 0n, [0x40200000n], 3n, IXC],
  ["fcvtns s0, s1", 0n, [0x40200000n], 2n, IXC],
  ["fcvtzu s0, s1", 0n, [0xbf800000n], 0n, IOC],
  ["frint32z s0, s1", 0n, [0x4f000000n], 0xcf000000n, IOC],
  ["frecpe s0, s1", 0n, [one], 0x3f7f8000n, 0n],
  ["frecpe s0, s1", AH, [one], 0x3f7ff000n, 0n],
  ["bfcvt h0, s1", 0n, [0x3f808000n], 0x3f80n, IXC],
  // 1 * 1 + 2^-30 * 1, rounded to odd or to nearest.
  ["bfdot v0.2s, v1.4h, v2.4h", 0n, [0x30803f80n, 0x3f803f80n], one + 1n, 0n],
  ["bfdot v0.2s, v1.4h, v2.4h", EBF, [0x30803f80n, 0x3f803f80n], one, 0n],
])("%s with FPCR %s", (line, fpcr, inputs, result, flags) => {
  cpu.set("fpcr", fpcr);
  expect([call(line, 0n, ...inputs), cpu.get("fpsr")]).toEqual([result, flags]);
});

// 448 is the largest number of E4M3, and 480 would have the pattern of its NaN.
test.each([
  [0x40n, 0x5f00n, 0x7en, 0n],
  [0x40n, 0x5f80n, 0x7fn, OFC | IXC],
  [0x8040n, 0x5f80n, 0x7en, OFC | IXC],
])("with FPMR %s, the half %s becomes the byte %s", (fpmr, half, byte, flags) => {
  cpu.set("fpcr", 0n);
  cpu.set("fpmr", fpmr);
  const result = call("fcvtn v0.8b, v1.4h, v2.4h", 0n, half, 0n);
  expect([result, cpu.get("fpsr")]).toEqual([byte, flags]);
});

test("a reduction pads a vector of three segments to four", async () => {
  const a64 = await bundledPackage();
  const long = await a64.createCpu({ vl: 384, lazy: true });
  // Six times -0 would sum to -0, but the two lanes that are lacking count as +0.
  long.set("z1", BigInt(`0x${"8000000000000000".repeat(6)}`));
  long.set("z0", 1n);
  long.set("p0", 2n ** 48n - 1n);
  await long.executeAsync(a64.assembleWord("faddv d0, p0, z1.d"));
  expect(long.get("z0")).toBe(0n);
});

const isFloatingPoint = /^(b?f(?!m_|i_|xil_|c_)|[su]cvtf|urecpe|ursqrte)/i;

function helpersIn(statements): string[] {
  return statements.flatMap((each) => {
    if (each.op === "if") return helpersIn([...each.then, ...each.else]);
    const widths = (values) => values.map(({ width }) => width);
    return each.op === "call"
      ? `${each.function}(${widths(each.args)})${widths(each.results)}`
      : [];
  });
}

describeWith([releases["2025-09"]], "floating point beside that of 2025-09", () => {
  async function differences(name: string, pattern: RegExp, cases: number, cpuOptions = {}) {
    const [theirs, ours] = [await releasePackage("2025-09"), await bundledPackage()];
    const [reference, subject] = [theirs, ours].map((a64) =>
      packageMachine({ createCpu: (options) => a64.createCpu({ ...options, ...cpuOptions }) }),
    );
    const encodings = ours.encodingNames.filter((each) => pattern.test(each));
    expect(encodings.length).toBeGreaterThan(20);
    const options = { ...depth(encodings, cases), newerControls: true };
    const comparisons = await compareMachines(ours, reference, subject, options);
    return report(
      name,
      ours,
      comparisons.flatMap((each) => each.differences),
    );
  }

  it("computes the core operations alike", async () => {
    const core = /^F(ADD|MUL|DIV|SQRT|MADD|MAXNM|CVT|RINTX)_\w+_floatdp|^FR(ECP|SQRT)E_asimd/;
    expect(await differences("floating-point", core, 300)).toEqual([]);
  });

  it("allows the same in streaming mode without FEAT_SME_FA64", async () => {
    expect(await differences("streaming", isFloatingPoint, 4, { fa64: false })).toEqual([]);
  });

  it("lifts to the same helpers", async () => {
    const [theirs, ours] = [await releasePackage("2025-09"), await bundledPackage()];
    const lifters = [await theirs.createLifter({ vl: 128 }), await ours.createLifter({ vl: 128 })];
    for (const name of ours.encodingNames.filter((each) => isFloatingPoint.test(each))) {
      const accept = (word) => ours.identify(word) === name;
      for (const word of sampleWords(ours.describeEncoding(name), 2, { accept })) {
        const [expected, actual] = lifters.map((lift) => new Set(helpersIn(lift(word))));
        expect(actual, name).toEqual(expected);
      }
    }
  });
});
