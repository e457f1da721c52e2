import { describe, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, generatedPackage, releasePackage } from "../../support/packages.js";
import * as needs from "../../support/settings.js";
import { randomWords, textSection } from "../../support/words.js";
import { compareRoundTrip, compareText, sampleEncodings } from "./compare.js";
import type { Agreement } from "./compare.js";

const llvm = [needs.llvmMc, needs.llvmObjdump];
const wordsPerEncoding = 24;

function expectAgreement(label: string, found: Agreement, least: number) {
  const { compared, share, known, unlisted } = found;
  console.log(`${label}: ${(100 * share).toFixed(3)}% of ${compared} words`, known);
  expect(unlisted.slice(0, 20)).toEqual([]);
  expect(share).toBeGreaterThanOrEqual(least);
}

const codes = (base: number, count: number, registers: number[]) =>
  Array.from({ length: count }, (_, code) => registers.map((rt) => base + (code << 5) + rt)).flat();

for (const release of ["2025-09", "2019-12"] as const) {
  describeWith([...llvm, needs.releases[release], needs.glibc], `text of ${release}`, () => {
    test("is LLVM's for words of every encoding", async () => {
      const a64 = await releasePackage(release);
      const words = sampleEncodings(a64, wordsPerEncoding);
      expect(words.filter((word) => a64.disassemble(word) === undefined)).toEqual([]);
      expectAgreement(`${release} sampled`, compareText(a64, release, words), 0.995);
    });

    test("is LLVM's for random words, at addresses above 2^53", async () => {
      const a64 = await releasePackage(release);
      const found = compareText(a64, release, randomWords(100_000), 0xffff_8000_0000_0000n);
      expectAgreement(`${release} random`, found, 0.995);
    });

    test("is LLVM's for glibc", async () => {
      const { address, words } = textSection(needs.glibc.path);
      const found = compareText(await releasePackage(release), release, words, address);
      expect(found.compared).toBeGreaterThan(0.9999 * words.length);
      expectAgreement(`${release} glibc`, found, 0.9999);
    });

    test("has the aliases that LLVM has, wherever they turn on a computation", async () => {
      const words = [
        ...[0x13000000, 0x33000000, 0x53000000, 0x93400000, 0xb3400000, 0xd3400000, 0x32000000]
          .concat([0xb2000000, 0xb2400000])
          .flatMap((base) =>
            Array.from({ length: 4096 }, (_, code) => base + (code << 10) + 0x3e0),
          ),
        ...codes(0x05c00000, 1 << 13, [0]),
        ...codes(0xd5000000, 1 << 15, [0, 31]),
        ...codes(0xd5280000, 1 << 14, [31]),
        ...codes(0xd5480000, 1 << 14, [31]),
      ];
      const found = compareText(await releasePackage(release), release, words);
      expectAgreement(`${release} aliases`, found, 0.99);
    });

    test.each([true, false])(
      "assembles back to the same instruction (aliases: %s)",
      async (aliases) => {
        const a64 = await releasePackage(release);
        const found = compareRoundTrip(a64, release, sampleEncodings(a64, 8), aliases);
        expectAgreement(`${release} round trip, aliases ${aliases}`, found, 0.98);
      },
    );

    test("never throws, and is there for just the words that decode", async () => {
      const { identify, decode, disassemble } = await releasePackage(release);
      const faults = randomWords(300_000, 2).filter((word) => {
        const texts = [disassemble(word), disassemble(word, 0, { aliases: false })];
        if (identify(word) === undefined) return texts.some((text) => text !== undefined);
        return texts.some((text) => text === undefined || /undefined|NaN|</.test(text));
      });
      expect(faults).toEqual([]);
      const unstructured = randomWords(30_000, 3).flatMap((word) =>
        (decode(word)?.operands ?? []).filter((it) => it.kind === "name" && /\W/.test(it.name)),
      );
      expect(unstructured).toEqual([]);
    });
  });
}

describeWith([needs.releases["2025-09"]], "words that disassemblers get wrong", () => {
  test.each([
    [0x2a0157e0, "orr w0, wzr, w1, lsl #21"],
    [0xb240bfe0, "orr x0, xzr, #0xffffffffffff"],
    [0x38216802, "strb w2, [x0, x1]"],
    [0xf89fc3fc, "prfum #0x1c, [sp, #-0x4]"],
    [0xd50c879f, "tlbi alle1"],
    [0xd50c8780, "sys #0x4, c8, c7, #0x4, x0"],
    [0xc85f0020, "ldxr x0, [x1]"],
    [0xd5381000, "mrs x0, S3_0_C1_C0_0"],
  ])("%i is %s", async (word, text) => {
    expect((await releasePackage("2025-09")).disassemble(word)).toBe(text);
  });

  test("a half-precision conversion decodes only with FEAT_FP16", async () => {
    const [half, single] = [0x6f1fff70, 0x6f3fff70];
    const flags = ["--only", "fcvtzu_advsimd_fix", "--features", "all,-FP16", "--no-execute"];
    const without = await generatedPackage("no-fp16", [needs.releases["2025-09"].path, ...flags]);
    expect((await releasePackage("2025-09")).disassemble(half)).toBe("fcvtzu v16.8h, v27.8h, #0x1");
    expect([half, single].map(without.identify)).toEqual([undefined, "FCVTZU_asimdshf_C"]);
  });
});

describeWith(
  [...llvm, needs.releases["2025-09"], needs.systemRegisters],
  "system registers",
  () => {
    const moves = [...codes(0xd5100000, 1 << 15, [0]), ...codes(0xd5300000, 1 << 15, [0])];

    test("of EL0 have LLVM's names without a SysReg release", async () => {
      const a64 = await releasePackage("2025-09");
      const named = moves.filter((word) => !/S\d_\d_C/.test(a64.disassemble(word)!));
      expect(named.length).toBeGreaterThan(250);
      expectAgreement("EL0 registers", compareText(a64, "2025-09", named), 1);
    });

    test("take their names from a SysReg release", async () => {
      const specs = [needs.releases["2025-09"].path, needs.systemRegisters.path];
      const args = [...specs, "--only", "mrs,msr_reg", "--no-execute"];
      const a64 = await generatedPackage("system-registers", args);
      expect(a64.disassemble(0xd5381000)).toBe("mrs x0, SCTLR_EL1");
      expectAgreement("all system registers", compareText(a64, "2025-09", moves), 0.98);
    });
  },
);

describe("the bundled spec", () => {
  describeWith(llvm, "has text that", () => {
    test("is LLVM's and assembles back", async () => {
      const a64 = await bundledPackage();
      const words = sampleEncodings(a64, wordsPerEncoding);
      expectAgreement("bundled sampled", compareText(a64, "bundled", words), 0.99);
      expectAgreement("bundled round trip", compareRoundTrip(a64, "bundled", words, true), 0.95);
    });
  });
});
