import { intersects } from "../../../model/patterns.js";
import type { Encoding, Spec } from "../../../model/spec.js";
import { selectPages } from "../../../read/select.js";
import { placedEncodings } from "../diff.js";
import { mapPair, type Pair } from "../pair.js";
import { featureNames } from "../pairing.js";
import type { SpecDiff } from "../types.js";

export interface SearchPlan {
  readonly targets: readonly Pair<Encoding>[];
  /** Just the pages that a package needs to treat the targets' words as the whole spec's would. */
  readonly specs: Pair<Spec>;
  /** Where only one side has streaming mode, nearly all would differ there and say nothing new. */
  readonly triesStreaming: boolean;
}

function pagesAround(spec: Spec, targets: readonly Pair<Encoding>[]): Spec {
  const patterns = targets.flat().map(({ diagram }) => diagram.fixed);
  const isNear = ({ diagram }: Encoding): boolean =>
    patterns.some((one) => intersects(one, diagram.fixed));
  const names = spec.pages
    .filter(({ encodings }) => encodings.some(isNear))
    .map(({ name }) => name);
  return { ...spec, pages: selectPages(spec.pages, new Set(names)) };
}

function hasStreamingMode(spec: Spec): boolean {
  return placedEncodings(spec).some(({ form }) =>
    featureNames(form).some((name) => name.startsWith("FEAT_SME")),
  );
}

/** Targets the encodings that changed, or that reach a shared function that did. */
export function planSearch(specs: Pair<Spec>, diff: SpecDiff): SearchPlan {
  const names = new Set([
    ...diff.changed
      .filter(({ aspects }) => aspects.some((aspect) => aspect !== "description"))
      .map(({ encoding }) => encoding),
    ...diff.functions.changed.flatMap(({ reachedBy }) => reachedBy),
  ]);
  const oldNames = new Map(diff.renamed.map(({ from, to }) => [to, from]));
  const [before, after] = mapPair(
    specs,
    (spec) => new Map(placedEncodings(spec).map(({ form }) => [form.name, form])),
  );
  const targets = [...after.values()].flatMap((now): Pair<Encoding>[] => {
    const old = before.get(oldNames.get(now.name) ?? now.name);
    return old && names.has(now.name) ? [[old, now]] : [];
  });
  return {
    targets,
    specs: mapPair(specs, (spec) => pagesAround(spec, targets)),
    triesStreaming: specs.every(hasStreamingMode),
  };
}
