// Releases that came without their shared pseudocode, over aslgen's small library.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadPackage } from "../../../generator/host/load-package.js";
import { describeWith } from "../../support/needs.js";
import { generatedFolder } from "../../support/packages.js";
import { llvmMc, llvmObjdump, releases } from "../../support/settings.js";
import { llvmDisassemble } from "../../support/llvm.js";
import { compareText, sampleEncodings } from "../text/compare.js";

const codes = (base: number, count: number, low: number) =>
  Array.from({ length: count }, (_, code) => base + (code << low));

/** Every immediate whose verdict or alias the small library decides. */
const computed = [
  ...[0x13000020, 0x53000020, 0x93400020, 0xd3400020].flatMap((base) => codes(base, 4096, 10)),
  ...[0x12000020, 0x92000020].flatMap((base) => codes(base, 8192, 10)),
  ...codes(0x05c00000, 8192, 5),
];

for (const release of ["2023-03", "2025-03"] as const) {
  describeWith([llvmMc, llvmObjdump, releases[release]], `${release} with --no-execute`, () => {
    it("lacks nothing, and prints as LLVM does", async () => {
      const out = await generatedFolder(`${release}-text`, [
        releases[release].path,
        "--no-execute",
      ]);
      expect(JSON.parse(readFileSync(join(out, "aslgen.json"), "utf8")).omissions).toEqual([]);
      const a64 = await loadPackage(out);
      const { share, compared, known, unlisted } = compareText(
        a64,
        release,
        sampleEncodings(a64, 24),
      );
      console.log(
        `${release}: ${(100 * share).toFixed(3)}% of ${compared} words`,
        known,
        unlisted.length,
      );
      expect(share).toBeGreaterThanOrEqual(0.995);

      expect(compareText(a64, release, computed).unlisted.slice(0, 20)).toEqual([]);
      const texts = llvmDisassemble(computed);
      expect(
        computed.filter((word, index) => !a64.identify(word) !== !texts[index]).slice(0, 20),
      ).toEqual([]);
    });
  });
}
