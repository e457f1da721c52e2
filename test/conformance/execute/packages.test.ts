import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWith } from "../../support/needs.js";
import { generatedPackage, releaseFolder, releasePackage } from "../../support/packages.js";
import type { WholeRelease } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { compareMachines, unexpectedlyUnsupported } from "./compare.js";
import { depth, isNarrowed } from "./depth.js";
import { packageMachine } from "./package-machine.js";
import { report } from "./report.js";

/** The encodings that `generate` said it left out of execution. */
async function listedAsLeftOut(release: WholeRelease): Promise<string[]> {
  const path = join(await releaseFolder(release), "aslgen.json");
  const { omissions } = JSON.parse(readFileSync(path, "utf8"));
  return omissions.filter(({ part }) => part === "execute").map(({ name }) => name);
}

describeWith([releases["2025-09"]], "optimised code", () => {
  it("agrees with plain code on every encoding, and completes unless listed", async () => {
    const optimised = await releasePackage("2025-09");
    const args = [releases["2025-09"].path, "--no-optimise"];
    const plain = await generatedPackage("2025-09-plain", args);
    const machines = [packageMachine(plain), packageMachine(optimised)] as const;
    const compare = (encodings: readonly string[], cases: number) =>
      compareMachines(optimised, ...machines, depth(encodings, cases));
    const stoppedIn = (comparisons) =>
      comparisons.filter((each) => each.completedBySubject === 0).map((each) => each.encoding);

    const first = await compare(optimised.encodingNames, 4);
    // Some complete only from a rare state.
    const second = await compare(stoppedIn(first), 100);
    const comparisons = [...first, ...second];
    const differences = comparisons.flatMap((each) => each.differences);
    const stopped = stoppedIn(second);
    console.log(
      `${first.length - stopped.length} of ${first.length} encodings complete in some case`,
    );
    expect(report("optimised", optimised, differences)).toEqual([]);
    expect(unexpectedlyUnsupported(comparisons)).toEqual([]);
    if (isNarrowed) return;

    const listed = await listedAsLeftOut("2025-09");
    // SVC needs a hook, and few words of the others name a system register or operation of EL0.
    const isRare = (name: string) => /^(SVC|MRS|MSR_SR|SYSL?)_/.test(name);
    expect(stopped.filter((name) => !isRare(name)).sort()).toEqual(listed.sort());
    expect(first.length - stopped.length).toBeGreaterThanOrEqual(4200);
  });
});
