import type { GeneratedPackage } from "../../../generator/host/load-package.js";
import { sampleWords, seededRandom } from "../../support/words.js";
import { differingAspects, type Difference } from "./differences.js";
import type { Case, Machine, Result } from "./machine.js";
import { drawState, steer, withNewerControls, type Mode } from "./states.js";
import { likelyKinds } from "./values.js";

type Described = Pick<
  GeneratedPackage,
  "encodingNames" | "describeEncoding" | "identify" | "disassemble"
>;

export interface CompareOptions {
  /** Cases for each encoding, besides those that retry a fault. */
  readonly cases: number;
  readonly seed?: number;
  /** All of the package's by default. */
  readonly encodings?: readonly string[];
  /** Keeps only such words. */
  readonly accept?: (word: number) => boolean;
  /** Off for a package that has no SME. */
  readonly streaming?: boolean;
  /** Also sets FPMR, and FPCR's AH, FIZ, NEP and EBF. QEMU 7.2 and 2019-12 lack them. */
  readonly newerControls?: boolean;
  /** In place of the usual ones, which are powers of two. */
  readonly vectorLengths?: readonly number[];
  /** Differences of different classes are all kept. */
  readonly classify?: (difference: Difference) => string | undefined;
}

export interface Comparison {
  readonly encoding: string;
  readonly cases: number;
  /** The cases that each machine ran to the end. */
  readonly completedByReference: number;
  readonly completedBySubject: number;
  /** Why the subject could not run some of the cases. */
  readonly unsupported: readonly string[];
  /** The class of each case that differs. */
  readonly classes: readonly (string | undefined)[];
  /** The first case for each way of differing. */
  readonly differences: readonly Difference[];
}

const usualLengths = [128, 512, 128, 256, 128, 256, 512, 128, 2048, 128, 1024];
const casesPerBatch = 4000;
const retriesOfAFault = 3;

/** Runs seeded words and states from each encoding on both machines. */
export async function compareMachines(
  described: Described,
  reference: Machine,
  subject: Machine,
  options: CompareOptions,
): Promise<Comparison[]> {
  const { encodings = described.encodingNames } = options;
  const comparisons: Comparison[] = [];
  const encodingsPerBatch = Math.ceil(casesPerBatch / options.cases);
  for (let start = 0; start < encodings.length; start += encodingsPerBatch) {
    const batch = encodings.slice(start, start + encodingsPerBatch);
    const drafts = batch.flatMap((encoding) => draftCases(described, encoding, options));
    const [cases, expected] = await runRetryingFaults(reference, drafts);
    const actual = await subject(cases);
    const runs = new Map(batch.map((encoding): [string, Difference[]] => [encoding, []]));
    cases.forEach((each, index) => {
      const aspects = differingAspects(expected[index], actual[index]);
      runs
        .get(each.encoding)
        ?.push({ case: each, aspects, expected: expected[index], actual: actual[index] });
    });
    comparisons.push(
      ...[...runs].map(([encoding, ofEncoding]) => summarise(encoding, ofEncoding, options)),
    );
  }
  return comparisons;
}

/** Each call gives a new state for the same word. */
type Draft = () => Case;

export function draftCases(
  described: Described,
  encoding: string,
  options: CompareOptions,
): Draft[] {
  const { cases, seed = 1, accept = () => true, streaming = true, newerControls } = options;
  const { vectorLengths = usualLengths } = options;
  const random = seededRandom(`${seed} states of ${encoding}`);
  const words = sampleWords(described.describeEncoding(encoding), cases, {
    seed,
    accept: (word) => described.identify(word) === encoding && accept(word),
  });
  return Array.from({ length: words.length > 0 ? cases : 0 }, (_, index) => {
    const word = words[index % words.length];
    const kinds = likelyKinds(described.disassemble(word) ?? "");
    const isSme = (word & 0x9e000000) >>> 0 === 0x80000000;
    const mode: Mode = {
      vl: vectorLengths[index % vectorLengths.length],
      streaming: streaming && (isSme ? index % 8 !== 7 : index % 4 === 3),
    };
    return () => {
      const state = drawState(random, word, kinds, mode);
      return { encoding, word, state: newerControls ? withNewerControls(random, state) : state };
    };
  });
}

/** A fault shows little, so each is followed by a case that is more likely to reach memory. */
async function runRetryingFaults(
  machine: Machine,
  drafts: readonly Draft[],
): Promise<[Case[], Result[]]> {
  const [cases, results]: [Case[], Result[]] = [[], []];
  let round = drafts.map((draft) => ({ draft, attempt: draft() }));
  for (let retry = 0; retry <= retriesOfAFault && round.length > 0; retry++) {
    const attempts = round.map(({ attempt }) => attempt);
    const outcomes = await machine(attempts);
    cases.push(...attempts);
    results.push(...outcomes);
    round = round.flatMap(({ draft, attempt }, index) => {
      const result = outcomes[index];
      if (result.outcome !== "fault") return [];
      return [{ draft, attempt: retry % 2 === 0 ? steer(attempt, result.address) : draft() }];
    });
  }
  return [cases, results];
}

function summarise(
  encoding: string,
  runs: readonly Difference[],
  { classify }: CompareOptions,
): Comparison {
  const firstOfKind = new Map<string, Difference>();
  const classes: (string | undefined)[] = [];
  for (const run of runs.filter(({ aspects }) => aspects.length > 0)) {
    classes.push(classify?.(run));
    const kind = `${run.aspects} ${run.expected.outcome} ${run.actual.outcome} ${classes.at(-1)}`;
    if (!firstOfKind.has(kind)) firstOfKind.set(kind, run);
  }
  return {
    encoding,
    cases: runs.length,
    completedByReference: runs.filter(({ expected }) => expected.outcome === "ok").length,
    completedBySubject: runs.filter(({ actual }) => actual.outcome === "ok").length,
    unsupported: [
      ...new Set(
        runs.flatMap(({ actual }) => (actual.outcome === "unsupported" ? [actual.reason] : [])),
      ),
    ],
    classes,
    differences: [...firstOfKind.values()],
  };
}

/** The platform leaves out only the ID registers. Any other reason is a failed assertion or a gap. */
export function unexpectedlyUnsupported(comparisons: readonly Comparison[]): string[] {
  return comparisons.flatMap(({ encoding, unsupported }) =>
    unsupported
      .filter((reason) => !reason.includes("ID_AA64"))
      .map((reason) => `${encoding}: ${reason}`),
  );
}
