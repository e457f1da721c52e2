// The text of sampled words is checked in conformance/text, and execution in conformance/execute.
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compareVerdicts } from "../conformance/decode/verdicts.js";
import { compareText } from "../conformance/text/compare.js";
import { aslgen } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { bundledPackage } from "../support/packages.js";
import { glibc, libstdcxx, llvmMc, llvmObjdump } from "../support/settings.js";
import { randomWords, sampleWords, textSection } from "../support/words.js";

describeWith([llvmMc, llvmObjdump], "the bundled spec's verdict", () => {
  test("is LLVM's on words that fit its diagrams", async () => {
    const a64 = await bundledPackage();
    const words = a64.encodingNames.flatMap((name) => sampleWords(a64.describeEncoding(name), 32));
    const { compared, share, known, unlisted } = compareVerdicts(a64, "2025-09", words);
    console.log(`bundled verdicts: ${(100 * share).toFixed(3)}% of ${compared} words`, known);
    expect(unlisted).toEqual([]);
    expect(share).toBeGreaterThanOrEqual(0.995);
    const found = new Set(words.map(a64.identify));
    expect(a64.encodingNames.filter((name) => !found.has(name))).toEqual([]);
  });

  test("takes no random word that LLVM refuses, but for the known differences", async () => {
    const a64 = await bundledPackage();
    const words = randomWords(200_000).filter((word) => a64.identify(word) !== undefined);
    expect(words.length).toBeGreaterThan(50_000);
    expect(compareVerdicts(a64, "2025-09", words).unlisted).toEqual([]);
  });
});

describeWith([glibc, libstdcxx, llvmMc, llvmObjdump], "Debian's arm64 libraries", () => {
  const libm = join(dirname(glibc.path), "libm.so.6");

  test.each([glibc.path, libm, libstdcxx.path])("%s prints whole, as in LLVM", async (path) => {
    const { address, words } = textSection(path);
    const { compared, share } = compareText(await bundledPackage(), "bundled", words, address);
    console.log(`${basename(path)}: ${compared} of ${words.length} words decode`);
    expect([compared, share]).toEqual([words.length, 1]);
  });

  test("libm is listed by disasm with no --package", async () => {
    const { status, stdout, stderr } = await aslgen(["disasm", "--json", libm]);
    const texts = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).text);
    expect([status, stderr]).toEqual([0, ""]);
    expect(texts.length).toBeGreaterThan(50_000);
    expect(texts).not.toContain(null);
  });
});
