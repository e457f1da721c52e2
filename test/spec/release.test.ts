import { beforeAll, expect, test } from "vitest";
import { Capabilities } from "../../generator/host/linux/cpu/capabilities.js";
import { describeWith } from "../support/needs.js";
import { bundledPackage, releasePackage } from "../support/packages.js";
import { releases } from "../support/settings.js";
import { randomWords, sampleWords } from "../support/words.js";
import { aspects, compareExecution, differencesIn, takesFields } from "./agreement.js";

/** By the top-level groups of A64. */
const isScalable = ({ diagram: { fixed } }) =>
  (fixed.value & 0x1e000000) === 0x04000000 || (fixed.value & 0x9e000000) >>> 0 === 0x80000000;

describeWith([releases["2025-09"]], "the bundled spec beside Arm's 2025-09", () => {
  let bundled, release, whole, words;
  beforeAll(async () => {
    [bundled, release] = [await bundledPackage(), await releasePackage("2025-09")];
    whole = new Set(bundled.encodingNames);
    const sampled = bundled.encodingNames.flatMap((name) => [
      ...sampleWords(release.describeEncoding(name), 16),
      ...sampleWords(bundled.describeEncoding(name), 16, { seed: 2, wrongShouldBe: true }),
    ]);
    const hints = Array.from({ length: 128 }, (_, code) => 0xd503201f + (code << 5));
    words = [...new Set([...sampled, ...hints, ...randomWords(50_000)])].filter(
      (word) => bundled.identify(word) !== undefined || whole.has(release.identify(word)),
    );
    console.log(`bundled: ${words.length} words compared with 2025-09`);
  });

  const missing = (isWanted) =>
    release.encodingNames.filter(
      (name) => isWanted(release.describeEncoding(name)) && !whole.has(name),
    );

  test("has everything outside SVE and SME", () => {
    expect(missing((encoding) => !isScalable(encoding))).toEqual([]);
    expect(bundled.encodingNames.length).toBeGreaterThanOrEqual(3100);
  });

  test.each(["FEAT_SVE", "FEAT_SVE2"])("has all that %s alone gives", (feature) => {
    const isGiven = ({ requires }) => requires.some((names) => names.join() === feature);
    expect(release.encodingNames.map(release.describeEncoding).some(isGiven)).toBe(true);
    expect(missing(isGiven)).toEqual([]);
  });

  // A program that is told of two features may use what needs both, such as the SVE forms of FP8.
  test("has all that its features give together, but for two that it does not report", () => {
    const inPart = { FEAT_SME: "sme", FEAT_SVE2p1: "sve2p1" };
    const { names } = new Capabilities({ ...bundled, features: ["all"] });
    expect(names).toContain("sve2");
    expect(Object.values(inPart).filter((name) => names.includes(name))).toEqual([]);

    // It has a feature if it has an encoding that cannot do without it.
    const needed = bundled.encodingNames.flatMap((name) => {
      const { requires } = bundled.describeEncoding(name);
      return requires.flat().filter((feature) => requires.every((way) => way.includes(feature)));
    });
    const had = new Set(needed.filter((feature) => !(feature in inPart)));
    expect([...had]).toEqual(expect.arrayContaining(["FEAT_SVE", "FEAT_SVE2", "FEAT_FP8"]));
    const isGiven = ({ requires }) => requires.some((way) => way.every((each) => had.has(each)));
    expect(missing(isGiven)).toEqual([]);
  });

  test("has the quadword structures, gathers and slices", () => {
    const isQuadword = ({ page }) => /^(ld|st)([234]q_|1q_z_p_ar|1q_za_)/.test(page);
    expect(release.encodingNames.map(release.describeEncoding).some(isQuadword)).toBe(true);
    expect(missing(isQuadword)).toEqual([]);
  });

  test("has each encoding in a page of the same name, and asks the same features for it", () => {
    const described = (a64) =>
      bundled.encodingNames.map((name) => {
        const { page, requires } = a64.describeEncoding(name);
        return { name, page, requires };
      });
    expect(described(bundled)).toEqual(described(release));
  });

  test.each(Object.keys(aspects))("agrees in %s", (aspect) => {
    expect(differencesIn(aspects[aspect], release, bundled, words)).toEqual([]);
  });

  test("has the same fields, so that either encodes what the other decodes", () => {
    const fields = (a64, word) => a64.decode(word)?.fields;
    expect(differencesIn(fields, release, bundled, words)).toEqual([]);
    expect(words.filter((word) => !takesFields(release, bundled, word))).toEqual([]);
  });

  test("executes alike", async () => {
    const { differences, neverCompleted } = await compareExecution(
      "bundled-2025-09",
      release,
      bundled,
      10,
    );
    expect(differences).toEqual([]);
    // Sampled words seldom name a system register that exists; programs/system.c does.
    const needsMore = /_(exception|systemmove(pr)?|sys(tem|pair)instrs)$/;
    const isClosedToEl0 =
      /^(ERET|DRPS|UDF_|GCSST|(LD|STZ?)GM_|ST64BV|RCW.*_(128_|C64_rcwcomswappr))/;
    const neverCompletes = new RegExp(`${needsMore.source}|${isClosedToEl0.source}`);
    // A stage of a copy completes only from few states.
    const encodingNames = neverCompleted.filter((name) => !neverCompletes.test(name));
    const again = await compareExecution("rarer", release, { ...bundled, encodingNames }, 300);
    expect(again).toEqual({ differences: [], neverCompleted: [] });
  });
});
