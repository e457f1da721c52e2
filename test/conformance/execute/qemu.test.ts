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

/** Later releases assume a power of two, and may refuse. They must not answer otherwise. */
async function checkOtherLengths(name: string, a64: ExecutablePackage) {
  const isSve = (each: string) =>
    a64.describeEncoding(each).features.some((f) => /SVE|F64MM/.test(f));
  const options = { ...depth(a64.encodingNames.filter(isSve), 3), streaming: false };
  const found = await compareWithQemu(a64, { ...options, vectorLengths: [384, 640, 384] });
  const refused = found.unlisted.filter(({ actual }) => actual.outcome === "unsupported");
  const names = [...new Set(refused.map((each) => each.case.encoding))];
  console.log(`${name} at 384 and 640 bits: ${found.cases} cases; refused: ${names.join(" ")}`);
  expect(
    report(
      name,
      a64,
      found.unlisted.filter((each) => !refused.includes(each)),
    ),
  ).toEqual([]);
  return names;
}

describeWith([qemu, crossCompiler], "the bundled package", () => {
  it("executes as QEMU does", async () => check("bundled", await bundledPackage(), 2500));

  it("does so at vector lengths that are no power of two", async () => {
    expect(await checkOtherLengths("bundled", await bundledPackage())).toEqual([]);
  });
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

describeWith([qemu, crossCompiler, releases["2025-09"]], "2025-09", () => {
  it("refuses only reductions at vector lengths that are no power of two", async () => {
    const refused = await checkOtherLengths("2025-09", await releasePackage("2025-09"));
    expect(refused.filter((name) => !/^f(add|max|min)(nm)?v_/.test(name))).toEqual([]);
  });
});
