import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/cli/load-package.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { crossCompiler, qemu, releases } from "../../support/settings.js";
import { depth, isNarrowed } from "./depth.js";
import { compareWithQemu } from "./qemu.js";
import { report } from "./report.js";

async function check(name: string, a64: ExecutablePackage, leastRun: number) {
  const { run, cases, differing, differingOnOrdinaryCases, unlisted } = await compareWithQemu(a64, depth(a64.encodingNames, 12));
  const agreeing = run - differingOnOrdinaryCases.length;
  console.log(
    `${name}: QEMU runs ${run} encodings, in ${cases} cases. ${run - differing.length} agree on every case, ` +
      `and ${agreeing} on every case that is not set aside. Not: ${differingOnOrdinaryCases.join(" ")}`,
  );
  expect(report(name, a64, unlisted)).toEqual([]);
  if (isNarrowed) return;
  expect(run).toBeGreaterThanOrEqual(leastRun);
  expect(agreeing).toBeGreaterThanOrEqual(run * 0.99);
}

describeWith([qemu, crossCompiler], "the bundled package", () => {
  it("executes as QEMU does", async () => check("bundled", await bundledPackage(), 100));
});

for (const [release, leastRun] of [
  ["2025-09", 2520],
  ["2019-12", 2160],
] as const) {
  describeWith([qemu, crossCompiler, releases[release]], release, () => {
    it("executes as QEMU does", async () =>
      check(release, await releasePackage(release), leastRun));
  });
}
