import { freeFields } from "../../model/fields.js";
import type { Encoding } from "../../model/spec.js";
import type { Context, Edits } from "./aspects.js";
import { lostWords } from "./diagram.js";
import { mapPair, type Pair } from "./pair.js";
import { featureNames, type Placed } from "./pairing.js";
import type { Breakage, SpecDiff } from "./types.js";
import { describeCase, UndefinedCases } from "./undefined-cases.js";

function fieldReasons(encodings: Pair<Encoding>): string[] {
  const [before, after] = mapPair(
    encodings,
    ({ diagram }) => new Map(freeFields(diagram).map(({ name, width }) => [name, width])),
  );
  return [
    ...[...before].flatMap(([name, width]) => {
      if (!after.has(name)) return `field ${name} is gone`;
      return after.get(name) === width
        ? []
        : `field ${name} went from ${width} to ${after.get(name)} bits`;
    }),
    ...[...after.keys()]
      .filter((name) => !before.has(name))
      .map((name) => `encode needs the new field ${name}`),
  ];
}

/** What a program could rely on in the old package's `decode` and `encode`, and no longer can. */
export function breakingReasons(
  pair: Pair<Placed<Encoding>>,
  edits: Edits,
  { vocabulary, aspects }: Context,
): string[] {
  const encodings = mapPair(pair, ({ form }) => form);
  const [before, after] = encodings;
  const hasChanged = (...names: (keyof Edits)[]): boolean =>
    names.some((name) => aspects.has(name) && edits[name]);
  let cases: UndefinedCases | undefined;
  const undefinedCases = (): UndefinedCases => (cases ??= new UndefinedCases(pair, vocabulary));

  const reasons: string[] = [];
  if (hasChanged("syntax") && before.mnemonic !== after.mnemonic)
    reasons.push(`its mnemonic is now ${after.mnemonic}`);
  if (hasChanged("fixed-bits")) {
    // Later releases move tests from the decode into the diagram, which loses nothing.
    const lost = lostWords([before.diagram, after.diagram]);
    if (!lost.every((words) => undefinedCases().oldRejects(words)))
      reasons.push("some of its words are no longer this encoding");
  }
  if (hasChanged("fields", "fixed-bits")) reasons.push(...fieldReasons(encodings));
  if (hasChanged("features")) {
    const [old, now] = mapPair(encodings, featureNames);
    const gone = old.filter((name) => !now.includes(name));
    reasons.push(...gone.map((name) => `it no longer comes with ${name}`));
  }
  const found = hasChanged("decode", "operation") && undefinedCases().find();
  return found ? [...reasons, describeCase(found)] : reasons;
}

/** Adds what was found beyond the pages themselves, and is given under the encodings' new names. */
export function withBreakages(diff: SpecDiff, found: readonly Breakage[]): SpecDiff {
  const oldNames = new Map(diff.renamed.map(({ from, to }) => [to, from]));
  const names = new Set(found.map(({ encoding }) => encoding));
  return {
    ...diff,
    changed: diff.changed.map((one) =>
      names.has(one.encoding) ? { ...one, breaking: true } : one,
    ),
    breaking: [
      ...diff.breaking,
      ...found.map(({ encoding, reason }) => ({
        encoding: oldNames.get(encoding) ?? encoding,
        reason,
      })),
    ],
  };
}
