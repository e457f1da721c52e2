import { expect, it } from "vitest";
import type { ExecutablePackage } from "../../../generator/cli/load-package.js";
import { describeWith } from "../../support/needs.js";
import { generatedPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { compareMachines, type CompareOptions } from "./compare.js";
import { depth } from "./depth.js";
import { packageMachine } from "./package-machine.js";
import { report } from "./report.js";

async function expectAgreement(
  name: string,
  reference: ExecutablePackage,
  subject: ExecutablePackage,
  options: CompareOptions,
) {
  const comparisons = await compareMachines(
    subject,
    packageMachine(reference),
    packageMachine(subject),
    options,
  );
  expect(
    report(
      name,
      subject,
      comparisons.flatMap(({ differences }) => differences),
    ),
  ).toEqual([]);
  return comparisons.filter(({ completedBySubject }) => completedBySubject > 0).length;
}

describeWith([releases["2025-09"]], "optimised code", () => {
  it("agrees with unoptimised code on every encoding, and never throws", async () => {
    const optimised = await releasePackage("2025-09");
    const plain = await generatedPackage("2025-09-plain", [
      releases["2025-09"].path,
      "--no-optimise",
    ]);
    const options = depth(optimised.encodingNames, 4);
    const completed = await expectAgreement("optimised", plain, optimised, options);
    console.log(
      `${completed} of ${options.encodings?.length} encodings ran to the end in some case`,
    );
    expect(completed).toBeGreaterThan(0);
  });
});
