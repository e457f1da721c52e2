import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Capabilities } from "../../../generator/host/linux/cpu/capabilities.js";
import { loadProcessor } from "../../../generator/host/linux/processor.js";
import { describeWith } from "../../support/needs.js";
import { bundledFolder, bundledPackage, releaseFolder } from "../../support/packages.js";
import { scratchFolder } from "../../support/scratch.js";
import { releases } from "../../support/settings.js";

const capabilitiesOf = async (folder: Promise<string>) =>
  new Capabilities(await loadProcessor(await folder));

/** The ID register with this CRm and op2, by its fields of four bits. */
const field = (capabilities: Capabilities, CRm: number, op2: number, low: number) =>
  Number((capabilities.idRegister(CRm, op2) >> BigInt(low)) & 15n);

describe("capabilities", () => {
  const all = { identify: () => "any", encodingNames: [], features: ["all"] };

  it("are none where nothing decodes", () => {
    const none = new Capabilities({ ...all, identify: () => undefined });
    expect(none.hwcaps).toEqual([0n, 0n, 0n]);
    // Floating point and Advanced SIMD are absent where their fields are all ones.
    expect(none.idRegister(4, 0)).toBe(0xff0011n);
  });

  it("follow --features where no word shows a feature", () => {
    const has = (...features: string[]) => new Capabilities({ ...all, features }).has("smefa64");
    expect([has("all"), has("all", "-FEAT_SME_FA64")]).toEqual([true, false]);
    expect([has("none", "FEAT_SME_FA64"), has("none", "FEAT_SME")]).toEqual([true, false]);
  });

  it("leave out what a package has only some pages of", async () => {
    const { identify, describeEncoding } = await bundledPackage();
    const pages = ["crc32", "crc32c", "mrs", "ptrue_p_s", "index_z_ii", "abs_advsimd"];
    const isKept = (name?: string) => name && pages.includes(describeEncoding(name).page);
    const capabilities = new Capabilities({
      ...all,
      identify: (word) => [identify(word)].find(isKept),
    });
    expect(capabilities.names).toEqual(["crc32", "cpuid", "ecv"]);
    expect(capabilities.idRegister(6, 0)).toBe(1n << 16n);
  });

  it("take the features from a package's record", async () => {
    const options = { only: Array(2000).fill("page"), features: ["all", "-FEAT_DIT"] };
    const folder = scratchFolder({ "aslgen.json": JSON.stringify({ options }, null, 2) });
    symlinkSync(join(await bundledFolder(), "lib"), join(folder, "lib"));
    const capabilities = await capabilitiesOf(Promise.resolve(folder));
    expect([capabilities.has("ssbs"), capabilities.has("dit")]).toEqual([true, false]);
  });

  it("have no SME in the bundled package, which has a few of its instructions", async () => {
    const { names } = await capabilitiesOf(bundledFolder());
    expect(names).toContain("crc32");
    expect(names.filter((name) => /^sme|^sve2p/.test(name))).toEqual([]);
  });
});

describeWith([releases["2025-09"], releases["2019-12"]], "the capabilities of a release", () => {
  it("are all of Linux's in 2025-09, but those that the platform keeps off", async () => {
    const capabilities = await capabilitiesOf(releaseFolder("2025-09"));
    const without = (count: bigint, ...bits: bigint[]) =>
      bits.reduce((all, bit) => all - (1n << bit), (1n << count) - 1n);
    // EVTSTRM, PACA, PACG and GCS; RNG, BTI, MTE, MTE3 and POE; MTE_FAR and MTE_STORE_ONLY.
    expect(capabilities.hwcaps).toEqual([
      without(48n, 2n, 30n, 31n, 32n),
      without(64n, 16n, 17n, 18n, 22n, 63n),
      without(12n, 0n, 1n),
    ]);
    // PFR1.SME, SMFR0.SMEver, ZFR0.SVEver and ISAR2.MOPS.
    const fields = [
      [4, 1, 24],
      [4, 5, 56],
      [4, 4, 0],
      [6, 2, 16],
    ] as const;
    expect(fields.map((at) => field(capabilities, ...at))).toEqual([2, 4, 4, 1]);
  });

  it("stop at Armv8.6 in 2019-12", async () => {
    const { hwcaps } = await capabilitiesOf(releaseFolder("2019-12"));
    // The second has DCPODP, bits 7 to 15 from FLAGM2 to DGH, and ECV.
    expect(hwcaps).toEqual([0x3ffffffbn, 0x8ff81n, 0n]);
  });
});
