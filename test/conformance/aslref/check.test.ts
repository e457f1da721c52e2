// `check --strict` against the verdicts of ASLRef, Arm's reference for ASL1.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkPackage } from "../../../generator/package/stages.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { readAslrefTests } from "../../support/aslref.js";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { aslrefTests } from "../../support/settings.js";

const known: { check: { cause: string; files: string[] }[] } = JSON.parse(
  readFileSync(new URL("../known-differences.json", import.meta.url), "utf8"),
);

describeWith([aslrefTests], "check --strict", () => {
  it("gives ASLRef's verdicts, but for the known differences", async () => {
    const tests = await readAslrefTests();
    const folder = scratchFolder(Object.fromEntries(tests.map(({ name, text }) => [name, text])));
    // One for all, so that the platform is parsed once.
    const diagnostics = new Diagnostics();
    const differences = new Map<string, string>();
    for (const { name, verdict } of tests) {
      checkPackage(await loadSpec([join(folder, name)], { diagnostics }), { diagnostics });
      const [finding] = diagnostics.all.splice(0);
      if ((finding !== undefined) !== (verdict === "refused"))
        differences.set(name, finding?.message ?? "accepted");
    }
    const listed = known.check.flatMap(({ files }) => files);
    expect([...differences].filter(([name]) => !listed.includes(name))).toEqual([]);
    expect(listed.filter((name) => !differences.has(name))).toEqual([]);

    const agreement = (wanted: string) => {
      const all = tests.filter(({ verdict }) => verdict === wanted);
      return all.filter(({ name }) => !differences.has(name)).length / all.length;
    };
    expect(agreement("refused")).toBeGreaterThanOrEqual(0.9);
    expect(agreement("checks")).toBeGreaterThanOrEqual(0.97);
    expect(agreement("runs")).toBeGreaterThanOrEqual(0.97);
  });
});
