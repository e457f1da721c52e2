// A mutant that `diff` reports costs only the diff. The others are compiled, one encoding each, and
// are run only if their modules are not the original's.
import { printBlock } from "../../../../generator/asl/print.js";
import type { Spec } from "../../../../generator/model/spec.js";
import { diffSpecs } from "../../../../generator/reports/diff/diff.js";
import type { SpecDiff } from "../../../../generator/reports/diff/types.js";
import { Examiner } from "../../../../generator/reports/diff/witness/examine.js";
import { seededRandom } from "../../../support/words.js";
import { mutantOf, narrowedTo, subjectOf } from "./mutants.js";
import { differenceBetween, Emitted } from "./oracle.js";

/** Of the reported mutants, one in so many also has its verdict checked. */
const verdictsApart = 6;

export interface Trial {
  mutants: number;
  /** Those that `diff` did not report for the encoding. */
  passedOver: number;
  /** Those that it reported, and whose compiled code it called the same. */
  calledSame: number;
  /** Of either kind, those whose package differs. */
  readonly missed: string[];
}

function reports({ changed, functions, systemRegisters }: SpecDiff, name: string): boolean {
  const reached = [...functions.changed, ...(functions.overriding ?? []), systemRegisters];
  return (
    changed.some(({ encoding }) => encoding === name) ||
    reached.some((one) => one?.reachedBy.includes(name))
  );
}

function isCompiledAlike(before: Spec, after: Spec): boolean {
  const target = [subjectOf(before), subjectOf(after)] as const;
  const { doubt, textMayDiffer } = new Examiner([before, after], [target]).examine(target);
  return !doubt && !textMayDiffer;
}

function describe(spec: Spec): string {
  const { page, form } = subjectOf(spec);
  return [...form.decode, ...(page.operation ? [page.operation] : [])]
    .map(({ tree }) => printBlock(tree))
    .join("--\n");
}

export interface TrialOptions {
  readonly count: number;
  /** The same pages in ASL0, to compare the mutants with in place of their originals. */
  readonly older?: Spec;
  readonly diff?: typeof diffSpecs;
}

export async function tryMutants(
  spec: Spec,
  { count, older, diff = diffSpecs }: TrialOptions,
): Promise<Trial> {
  const random = seededRandom(`mutants ${count}`);
  const trial: Trial = { mutants: 0, passedOver: 0, calledSame: 0, missed: [] };
  const names = spec.pages.flatMap(({ encodings }) => encodings).map(({ name }) => name);
  const each = Math.max(10, Math.ceil(count / names.length));
  for (const name of names
    .map((one) => [random(), one] as const)
    .sort()
    .map(([, one]) => one)) {
    if (trial.mutants >= count) break;
    const [original, before] = [spec, older ?? spec].map((one) => narrowedTo(one, name));
    if (older && (before.pages.length === 0 || reports(diff(before, original), name))) continue;
    const reference = new Emitted(before);
    if (!reference.isWhole) continue;
    for (let done = 0; done < each; done++) {
      const mutant = mutantOf(original, random);
      const found = diff(before, mutant.spec);
      const isReported = reports(found, name);
      trial.mutants++;
      if (isReported) {
        if (trial.mutants % verdictsApart > 0 || !isCompiledAlike(before, mutant.spec)) continue;
      }
      const emitted = new Emitted(mutant.spec);
      // A spec with errors has no package. Between dialects, `diff` takes both sides to type-check.
      if (older ? !emitted.isWhole : !emitted.generates) continue;
      trial[isReported ? "calledSame" : "passedOver"]++;
      const difference = await differenceBetween(reference, emitted);
      const claim = isReported ? "was called the same" : "was not reported";
      if (difference)
        trial.missed.push(
          `${name} with ${mutant.kind} ${claim}, but ${difference}:\n${describe(mutant.spec)}`,
        );
    }
  }
  return trial;
}
