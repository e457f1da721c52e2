import { intersects } from "../../../model/patterns.js";
import type { Encoding, Spec } from "../../../model/spec.js";
import { selectPages } from "../../../read/select.js";
import { placedEncodings } from "../diff.js";
import { mapPair, type Pair } from "../pair.js";
import { featureNames, type Placed } from "../pairing.js";
import type { SpecDiff } from "../types.js";

export type Target = Pair<Placed<Encoding>>;

/** Just the pages that a package needs to treat the targets' words as the whole spec's would. */
export function pagesAround(spec: Spec, targets: readonly Target[]): Spec {
  const patterns = targets.flat().map(({ form }) => form.diagram.fixed);
  const isNear = ({ diagram }: Encoding): boolean =>
    patterns.some((one) => intersects(one, diagram.fixed));
  const names = spec.pages
    .filter(({ encodings }) => encodings.some(isNear))
    .map(({ name }) => name);
  return { ...spec, pages: selectPages(spec.pages, new Set(names)) };
}

export function hasStreamingMode(spec: Spec): boolean {
  return placedEncodings(spec).some(({ form }) =>
    featureNames(form).some((name) => name.startsWith("FEAT_SME")),
  );
}

/** The encodings that changed, or that reach a shared definition or a register that did. */
function affectedIn({ changed, functions, systemRegisters }: SpecDiff): Set<string> {
  return new Set([
    ...changed
      .filter(({ aspects }) => aspects.some((aspect) => aspect !== "description"))
      .map(({ encoding }) => encoding),
    ...[...functions.changed, ...functions.overriding, systemRegisters].flatMap(
      ({ reachedBy }) => reachedBy,
    ),
  ]);
}

export function targetsOf(specs: Pair<Spec>, diff: SpecDiff): Target[] {
  const names = affectedIn(diff);
  const oldNames = new Map(diff.renamed.map(({ from, to }) => [to, from]));
  const [before, after] = mapPair(
    specs,
    (spec) => new Map(placedEncodings(spec).map((placed) => [placed.form.name, placed])),
  );
  return [...after].flatMap(([name, now]): Target[] => {
    const old = before.get(oldNames.get(name) ?? name);
    return old && names.has(name) ? [[old, now]] : [];
  });
}
