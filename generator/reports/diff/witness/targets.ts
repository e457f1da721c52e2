import { intersects } from "../../../model/patterns.js";
import type { Encoding, Spec } from "../../../model/spec.js";
import { selectPages } from "../../../read/select.js";
import { diffSpecs, placedEncodings } from "../diff.js";
import { mapPair, type Pair } from "../pair.js";
import { featureNames, type Placed } from "../pairing.js";
import type { SpecDiff } from "../types.js";

export interface Target {
  readonly pair: Pair<Placed<Encoding>>;
  /** Its syntax, an alias, or something that those use has changed. */
  readonly textMayDiffer: boolean;
}

/** Just the pages that a package needs to treat the targets' words as the whole spec's would. */
export function pagesAround(spec: Spec, targets: readonly Target[]): Spec {
  const patterns = targets.flatMap(({ pair }) => pair.map(({ form }) => form.diagram.fixed));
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
  if (names.size === 0) return [];
  // A verdict is on the whole encoding, however the diff was narrowed.
  const ofText = diffSpecs(...specs, { aspects: ["fields", "syntax", "aliases"] });
  const withOtherText = affectedIn(ofText);
  // Names decide between two aliases that both fit.
  for (const { to } of ofText.aliases.renamed) withOtherText.add(ofText.new.outlines[to].of!);
  const oldNames = new Map(diff.renamed.map(({ from, to }) => [to, from]));
  const [before, after] = mapPair(
    specs,
    (spec) => new Map(placedEncodings(spec).map((placed) => [placed.form.name, placed])),
  );
  return [...after].flatMap(([name, now]): Target[] => {
    const old = before.get(oldNames.get(name) ?? name);
    const textMayDiffer = withOtherText.has(name) || ofText.compared.unreadable.length > 0;
    return old && names.has(name) ? [{ pair: [old, now], textMayDiffer }] : [];
  });
}
