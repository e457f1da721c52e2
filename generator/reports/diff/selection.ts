import type { Spec } from "../../model/spec.js";
import { InputError } from "../../source/diagnostics.js";
import { didYouMean } from "../../source/suggest.js";
import type { Pair } from "./pair.js";
import { featureNames, type Placed } from "./pairing.js";
import type { DiffOptions } from "./types.js";

export type Selection = (placed: Placed) => boolean;

/** Names are taken in any case, and a feature's with or without `FEAT_`. */
function resolve(given: readonly string[], known: readonly string[], what: string): Set<string> {
  const key = (name: string): string => name.toLowerCase().replace(/^feat_|\.xml$/g, "");
  return new Set(
    given.flatMap((name) => {
      const found = known.filter((candidate) => key(candidate) === key(name));
      if (found.length > 0) return found;
      throw new InputError(`neither spec has a ${what} named ${name}${didYouMean(name, known)}`);
    }),
  );
}

/** Throws an `InputError` for a page or feature that neither side has. */
export function selectionOf(specs: Pair<Spec>, options: DiffOptions): Selection {
  const allPages = specs.flatMap((spec) => spec.pages);
  const allFeatures = allPages.flatMap((page) =>
    [...page.encodings, ...page.aliases].flatMap(featureNames),
  );
  const pages =
    options.only &&
    resolve(
      options.only,
      allPages.map(({ name }) => name),
      "page",
    );
  const features =
    options.features && resolve(options.features, [...new Set(allFeatures)], "feature");
  return ({ form, page }) =>
    (pages?.has(page.name) ?? true) &&
    (!features || featureNames(form).some((name) => features.has(name)));
}
