import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { crossCompiler, qemu, releases } from "../../support/settings.js";
import { depth, isNarrowed } from "./depth.js";
import { compareWithQemu } from "./qemu.js";
import { report } from "./report.js";

async function check(name: string, a64: ExecutablePackage, leastRun: number) {
  const found = await compareWithQemu(a64, depth(a64.encodingNames, 12));
  const { run, differing, differingOnOrdinaryCases } = found;
  const agreeing = run - differingOnOrdinaryCases.length;
  const lines = [
    `${name}: QEMU runs ${run} encodings, in ${found.cases} cases.`,
    `${run - differing.length} agree on every case, and ${agreeing} on every case that is not set aside.`,
    `The others: ${differingOnOrdinaryCases.join(" ")}`,
    ...[...found.byCause].map(
      ([cause, { encodings, cases }]) => `  ${encodings.size} encodings, ${cases} cases: ${cause}`,
    ),
  ];
  console.log(lines.join("\n"));
  expect(report(name, a64, found.unlisted)).toEqual([]);
  expect(found.unsupported).toEqual([]);
  if (isNarrowed) return;
  expect(run).toBeGreaterThanOrEqual(leastRun);
  expect(agreeing).toBeGreaterThanOrEqual(run * 0.99);
}

describeWith([qemu, crossCompiler], "the bundled package", () => {
  it("executes as QEMU does", async () => check("bundled", await bundledPackage(), 2500));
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
