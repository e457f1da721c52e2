import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../support/needs.js";
import { bundledPackage, releasePackage } from "../support/packages.js";
import { releases } from "../support/settings.js";
import { randomWords, sampleWords } from "../support/words.js";
import { aspects, compareExecution, differencesIn, takesFields } from "./agreement.js";

/** Of SYS, the bundled spec has only what Armv8.0 gives to EL0. */
const partial = "SYS_CR_systeminstrs";

describeWith([releases["2025-09"]], "the bundled spec beside Arm's 2025-09", () => {
  let bundled, release, words;
  beforeAll(async () => {
    [bundled, release] = [await bundledPackage(), await releasePackage("2025-09")];
    const whole = new Set(bundled.encodingNames.filter((name) => name !== partial));
    const sampled = bundled.encodingNames.flatMap((name) => [
      ...sampleWords(release.describeEncoding(name), 32),
      ...sampleWords(bundled.describeEncoding(name), 32, { seed: 2, wrongShouldBe: true }),
    ]);
    const hints = Array.from({ length: 128 }, (_, code) => 0xd503201f + (code << 5));
    words = [...new Set([...sampled, ...hints, ...randomWords(50_000)])].filter(
      (word) => bundled.identify(word) !== undefined || whole.has(release.identify(word)),
    );
    console.log(`bundled: ${words.length} words compared with 2025-09`);
  });

  const missing = (isWanted) =>
    release.encodingNames.filter(
      (name) => isWanted(release.describeEncoding(name)) && !bundled.encodingNames.includes(name),
    );

  test("has all that needs no feature, but for debug state and SYSL", () => {
    expect(missing(({ features }) => features.length === 0)).toEqual([
      ...["DCPS1_DC_exception", "DCPS2_DC_exception", "DCPS3_DC_exception"],
      ...["DRPS_64E_branch_reg", "SYSL_RC_systeminstrs"],
    ]);
  });

  test.each([
    ["prefetches", /^(r?prfm_|prfum|prf[bhwd]_)/],
    ["quadword structures, gathers and slices", /^(ld|st)([234]q_|1q_z_p_ar|1q_za_)/],
    [
      "SVE instructions that a program needs around them",
      /^(ptrue_p_s|whilelt_p_p_rr|index_z|dup_z_|(cnt|inc|dec)[bp]?_r_r?s|(ldr|str)_[zp]_bi)/,
    ],
    ["SIMD&FP loads and stores", /^(ld|st)(r|ur|p|np)_.*fpsimd$/],
    ["SIMD&FP moves", /^(fmov_(float|advsimd)|(movi|mvni|dup|ins|umov|smov)_advsimd)/],
  ])("has all the %s", (_, pages) => {
    expect(
      release.encodingNames.some((name) => pages.test(release.describeEncoding(name).page)),
    ).toBe(true);
    expect(missing(({ page }) => pages.test(page))).toEqual([]);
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
    const fields = (a64, word) => a64.identify(word) === partial || a64.decode(word)?.fields;
    expect(differencesIn(fields, release, bundled, words)).toEqual([]);
    expect(words.filter((word) => !takesFields(release, bundled, word))).toEqual([]);
  });

  test("executes alike", async () => {
    const { differences, neverCompleted } = await compareExecution(
      "bundled-2025-09",
      release,
      bundled,
      16,
    );
    expect(differences).toEqual([]);
    // Sampled words seldom name a system register that exists; programs/system.c does.
    const neverCompletes = /_exception$|_systemmove$|^ERET_|^UDF_/;
    expect(neverCompleted.filter((name) => !neverCompletes.test(name))).toEqual([]);
  });
});
