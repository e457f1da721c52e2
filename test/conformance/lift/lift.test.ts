import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { bundledPath } from "../../../generator/source/paths.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases, thorough } from "../../support/settings.js";
import { depth, isNarrowed, someOf } from "../execute/depth.js";
import { compareLifted } from "./compare.js";

async function expectToEndAsExecute(name: string, a64: ExecutablePackage, quickCases: number) {
  const options = depth(someOf(a64.encodingNames), quickCases);
  const { cases, differences, callers } = await compareLifted(a64, options);
  console.log(`${name}: ${cases} cases of ${options.encodings!.length} encodings lifted`);
  expect(differences).toEqual([]);
  expect(cases).toBeGreaterThanOrEqual(options.encodings!.length);
  return callers;
}

/** Loops whose length is in a register, and changes of mode. */
const mayStayWhole = /^(CPY|SET|MSR_S[IR]_)/;

const systemHelper = /^(probe|prefetch|rangePrefetch|supervisorCall|execute|[gs]et_\w+)$/;

function expectHelpersToBeFew(a64: ExecutablePackage, callers: Map<string, Set<string>>) {
  expect([...(callers.get("execute") ?? [])].filter((name) => !mayStayWhole.test(name))).toEqual(
    [],
  );
  const floating = [...callers].filter(([helper]) => !systemHelper.test(helper));
  const mnemonics = floating.flatMap(([, names]) =>
    [...names].map((name) => a64.describeEncoding(name).mnemonic),
  );
  expect(
    [...new Set(mnemonics)].filter((name) => !/^(b?f|[su]cvtf|(ld|st)b?f)/i.test(name)),
  ).toEqual([]);
}

it("the bundled package's lifted words end as they execute", async () => {
  const a64 = await bundledPackage();
  expectHelpersToBeFew(a64, await expectToEndAsExecute("bundled", a64, 2));
});

describeWith([releases["2025-09"]], "2025-09", () => {
  it("lifted words end as they execute, with the helpers that the manual lists", async () => {
    const a64 = await releasePackage("2025-09");
    const callers = await expectToEndAsExecute("2025-09", a64, 2);
    expectHelpersToBeFew(a64, callers);
    const manual = readFileSync(bundledPath("docs", "lifting.md"), "utf8");
    const unlisted = [...callers.keys()].filter(
      (name) => !manual.includes(`\`${name.replace(/^[gs]et_/, "")}`),
    );
    expect(unlisted).toEqual([]);
    if (!isNarrowed && thorough.isPresent)
      expect(callers.get("FPAdd")).toContain("FADD_D_floatdp2");
  });
});

describeWith([releases["2019-12"]], "2019-12", () => {
  it("lifted words end as they execute", async () => {
    const a64 = await releasePackage("2019-12");
    expectHelpersToBeFew(a64, await expectToEndAsExecute("2019-12", a64, 1));
  });
});
