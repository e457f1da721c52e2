import { readFileSync } from "node:fs";
import type { ExecutablePackage } from "../../../generator/cli/load-package.js";
import { compareMachines, type CompareOptions } from "./compare.js";
import type { Aspect, Difference } from "./differences.js";
import { packageMachine } from "./package-machine.js";
import { canRunUnderQemu, qemuMachine } from "./qemu-machine.js";

interface KnownDifference {
  readonly cause: string;
  /** Names, in which `*` stands for any text. */
  readonly encodings: readonly string[];
  /** Any other difference in these encodings still counts. */
  readonly differsIn: readonly Aspect[];
}

const known: readonly KnownDifference[] = JSON.parse(
  readFileSync(new URL("../known-differences.json", import.meta.url), "utf8"),
).execute;

function isListed({ case: { encoding }, aspects }: Difference): boolean {
  const allowed = known
    .filter(({ encodings }) =>
      encodings.some((name) => new RegExp(`^${name.replaceAll("*", ".*")}$`).test(encoding)),
    )
    .flatMap(({ differsIn }) => differsIn);
  return aspects.every((aspect) => allowed.includes(aspect));
}

export async function compareWithQemu(a64: ExecutablePackage, options: CompareOptions) {
  const comparisons = await compareMachines(a64, qemuMachine(), packageMachine(a64), {
    ...options,
    accept: canRunUnderQemu,
    streaming: a64.encodingNames.some((name) =>
      a64.describeEncoding(name).features.includes("FEAT_SME"),
    ),
  });
  const run = comparisons.filter(({ completedByReference }) => completedByReference > 0);
  const crashes = comparisons
    .filter((each) => each.completedByReference === 0)
    .flatMap(({ differences }) => differences.filter(({ actual }) => actual.outcome === "crash"));
  return {
    run: run.length,
    cases: run.reduce((sum, { cases }) => sum + cases, 0),
    differing: run
      .filter(({ differences }) => differences.length > 0)
      .map(({ encoding }) => encoding),
    unlisted: [
      ...run.flatMap(({ differences }) => differences).filter((each) => !isListed(each)),
      ...crashes,
    ],
  };
}
