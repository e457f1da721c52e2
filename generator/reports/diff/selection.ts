import { formsOf } from "../../model/forms.js";
import type { Spec } from "../../model/spec.js";
import { InputError } from "../../source/diagnostics.js";
import { didYouMean } from "../../source/suggest.js";
import type { Pair } from "./pair.js";
import { featureNames, type Placed } from "./pairing.js";
import { aspects, type Aspect, type DiffOptions } from "./types.js";

export interface Selection {
  readonly has: (placed: Placed) => boolean;
  /** Whether anything on a page of this name could be selected. */
  readonly mayHavePage: (name: string) => boolean;
}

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
  const lostPages = specs.flatMap(({ unreadable = [] }) =>
    unreadable.flatMap(({ page }) => page ?? []),
  );
  const allFeatures = allPages.flatMap((page) => formsOf(page).flatMap(featureNames));
  const pages =
    options.only &&
    resolve(options.only, [...allPages.map(({ name }) => name), ...lostPages], "page");
  const features =
    options.features && resolve(options.features, [...new Set(allFeatures)], "feature");
  const mayHavePage = (name: string): boolean => pages?.has(name) ?? true;
  return {
    mayHavePage,
    has: ({ form, page }) =>
      mayHavePage(page.name) &&
      (!features || featureNames(form).some((name) => features.has(name))),
  };
}

/** Throws an `InputError` for a name that is no aspect. */
export function aspectsOf(options: DiffOptions): Set<Aspect> {
  if (options.aspects?.length === 0) throw new InputError("the list of aspects is empty");
  for (const name of options.aspects ?? []) {
    if (aspects.includes(name)) continue;
    throw new InputError(
      `there is no aspect named ${name}${didYouMean(name, aspects)}\nthe aspects are ${aspects.join(", ")}`,
    );
  }
  return new Set(
    aspects.filter((name) =>
      name === "description" && options.descriptions
        ? true
        : (options.aspects?.includes(name) ?? name !== "description"),
    ),
  );
}
