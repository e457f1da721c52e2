import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import {
  compareMachines,
  unexpectedlyUnsupported,
  type CompareOptions,
  type Comparison,
} from "./compare.js";
import { knownDifference } from "./known.js";
import { packageMachine } from "./package-machine.js";
import { canRunUnderQemu, qemuMachine } from "./qemu-machine.js";

const usesKey = /^(pac|aut|e?reta|bl?ra[ab]|ldra[ab])/i;

function countCauses(comparisons: readonly Comparison[]) {
  const counts = new Map<string, { encodings: Set<string>; cases: number }>();
  for (const { encoding, classes } of comparisons) {
    for (const cause of classes.map((cause) => cause ?? "Not listed.")) {
      const { encodings, cases } = counts.get(cause) ?? { encodings: new Set<string>(), cases: 0 };
      counts.set(cause, { encodings: encodings.add(encoding), cases: cases + 1 });
    }
  }
  return counts;
}

export async function compareWithQemu(a64: ExecutablePackage, options: CompareOptions) {
  const { encodings = a64.encodingNames } = options;
  const streaming =
    options.streaming ??
    a64.encodingNames.some((name) => a64.describeEncoding(name).features.includes("FEAT_SME"));
  const compare = (processor: string, names: readonly string[]) =>
    compareMachines(a64, qemuMachine(processor), packageMachine(a64), {
      ...options,
      encodings: names,
      streaming,
      accept: canRunUnderQemu,
      classify: (difference) => knownDifference(difference)?.cause,
    });
  const comparisons = [
    ...(await compare(
      "max",
      encodings.filter((name) => !usesKey.test(name)),
    )),
    // QEMU gives a process random keys, and can turn them off only with the whole feature.
    ...(await compare(
      "max,pauth=off",
      encodings.filter((name) => usesKey.test(name)),
    )),
  ];

  const isRun = ({ completedByReference }: Comparison) => completedByReference > 0;
  const run = comparisons.filter(isRun);
  const differing = run.filter(({ differences }) => differences.length > 0);
  return {
    run: run.length,
    cases: run.reduce((sum, { cases }) => sum + cases, 0),
    byCause: countCauses(run),
    unsupported: unexpectedlyUnsupported(comparisons),
    differing: differing.map(({ encoding }) => encoding),
    differingOnOrdinaryCases: differing
      .filter(({ differences }) => differences.some((each) => !knownDifference(each)?.setAside))
      .map(({ encoding }) => encoding),
    unlisted: comparisons.flatMap((comparison) =>
      comparison.differences.filter(
        (each) => each.actual.outcome === "crash" || (isRun(comparison) && !knownDifference(each)),
      ),
    ),
  };
}
