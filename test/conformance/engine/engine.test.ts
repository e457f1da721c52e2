import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { depth, isNarrowed, someOf } from "../execute/depth.js";
import { compareEngines } from "./compare.js";

async function expectEnginesToAgree(
  name: string,
  a64: ExecutablePackage,
  quickCases: number,
  leastShare: number,
) {
  const { cases, differences, compiled, neverCompiled } = await compareEngines(
    a64,
    depth(someOf(a64.encodingNames), quickCases),
  );
  console.log(
    `${name}: ${cases} cases; ${compiled} encodings ran as WebAssembly, ${neverCompiled.length} only as TypeScript`,
  );
  expect(differences).toEqual([]);
  if (!isNarrowed) expect(compiled / (compiled + neverCompiled.length)).toBeGreaterThan(leastShare);
}

it("the bundled package's encodings end the same in WebAssembly", async () => {
  // Half precision, FP8, and copy and set have no such form.
  await expectEnginesToAgree("bundled", await bundledPackage(), 2, 0.82);
});

describeWith([releases["2025-09"]], "2025-09", () => {
  it("every encoding ends the same in WebAssembly", async () => {
    await expectEnginesToAgree("2025-09", await releasePackage("2025-09"), 2, 0.75);
  });
});
