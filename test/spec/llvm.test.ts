// The text of sampled words is checked in conformance/text, and execution in conformance/execute.
import { expect, test } from "vitest";
import { compareVerdicts } from "../conformance/decode/verdicts.js";
import { compareText } from "../conformance/text/compare.js";
import { aslgen } from "../support/cli.js";
import { llvmDisassemble } from "../support/llvm.js";
import { describeWith } from "../support/needs.js";
import { bundledPackage } from "../support/packages.js";
import { libstdcxx, llvmMc, llvmObjdump } from "../support/settings.js";
import { hexWord, randomWords, sampleWords, textSection } from "../support/words.js";

describeWith([llvmMc, llvmObjdump], "the bundled spec's verdict", () => {
  test("is LLVM's on words that fit its diagrams", async () => {
    const a64 = await bundledPackage();
    const words = a64.encodingNames.flatMap((name) => sampleWords(a64.describeEncoding(name), 64));
    const { compared, share, known, unlisted } = compareVerdicts(a64, "2025-09", words);
    console.log(`bundled verdicts: ${(100 * share).toFixed(3)}% of ${compared} words`, known);
    expect(unlisted).toEqual([]);
    expect(share).toBeGreaterThanOrEqual(0.995);
    const found = new Set(words.map(a64.identify));
    expect(a64.encodingNames.filter((name) => !found.has(name))).toEqual([]);
  });

  test("takes no random word that LLVM refuses", async () => {
    const a64 = await bundledPackage();
    const words = randomWords(200_000).filter((word) => a64.identify(word) !== undefined);
    const texts = llvmDisassemble(words);
    expect(words.length).toBeGreaterThan(50_000);
    expect(words.filter((_, index) => texts[index] === undefined).map(hexWord)).toEqual([]);
  });
});

describeWith([libstdcxx, llvmMc, llvmObjdump], "arm64 libstdc++", () => {
  test("decodes, and prints as LLVM prints it", async () => {
    const { address, words } = textSection(libstdcxx.path);
    const { compared, share } = compareText(await bundledPackage(), "bundled", words, address);
    console.log(`libstdc++: ${compared} of ${words.length} words decode`);
    expect(compared / words.length).toBeGreaterThanOrEqual(0.98);
    expect(share).toBe(1);
  });

  test("is listed by disasm with no --package, with one line on how to get the rest", async () => {
    const { status, stdout, stderr } = await aslgen(["disasm", "--json", libstdcxx.path]);
    const lines = stdout.trimEnd().split("\n");
    const unknown = lines.filter((line) => JSON.parse(line).text === null).length;
    expect(status).toBe(0);
    expect(unknown / lines.length).toBeLessThanOrEqual(0.02);
    expect(stderr).toMatch(
      RegExp(`^note: .* ${unknown} of ${lines.length} words.*aslgen generate.*--package.*\n$`),
    );
  });
});
