import { readdirSync, readFileSync } from "node:fs";
import type { Spec } from "../model/spec.js";
import { bundledPath } from "../source/paths.js";
import { InputError } from "../source/diagnostics.js";
import { didYouMean } from "../source/suggest.js";

export interface FeatureChoice {
  readonly has: (name: string) => boolean;
  /** The list in the spec's spelling, as a package records it. */
  readonly items: readonly string[];
}

/** These say that the processor runs A64 at all, so a list of extensions need not name them. */
const alwaysPresent = /^FEAT_AA64/;

/** Every feature that the spec or the platform mentions. */
export function knownFeatures({ pages, libraries }: Spec): string[] {
  const platform = readdirSync(bundledPath("spec", "platform"))
    .filter((name) => name.endsWith(".asl"))
    .map((name) => readFileSync(bundledPath("spec", "platform", name), "utf8"));
  const forms = pages.flatMap((page) => [...page.encodings, ...page.aliases]);
  const code = [
    ...libraries,
    ...pages.flatMap((page) => page.operation ?? []),
    ...pages.flatMap((page) => page.encodings).flatMap(({ decode }) => decode),
  ];
  const texts = [
    ...platform,
    ...code.map(({ source }) => source.text),
    ...forms.flatMap(({ features }) => features.flat()),
  ];
  return [...new Set(texts.flatMap((text) => text.match(/\bFEAT_\w+/g) ?? []))].sort();
}

function matching(pattern: string, known: readonly string[]): string[] {
  const bare = pattern.replace(/^FEAT_/i, "");
  const isName = /^[\w*]+$/.test(bare);
  const test = isName ? new RegExp(`^FEAT_${bare.replace(/\*+/g, ".*")}$`, "i") : undefined;
  const found = known.filter((name) => test?.test(name));
  if (found.length > 0) return found;
  const bareNames = known.map((name) => name.slice("FEAT_".length));
  const suggestion = didYouMean(bare, bareNames).replace("mean ", "mean FEAT_");
  throw new InputError(`this spec has no feature named ${pattern}${suggestion}`);
}

/**
 * Reads a `--features` list from left to right: `NAME` adds, `-NAME` takes away, and `*` matches
 * any letters. It starts from every feature where it opens by taking away, and else from none.
 */
export function chooseFeatures(list: readonly string[], known: readonly string[]): FeatureChoice {
  if (list.length === 0) throw new InputError("the list of features is empty; write all or none");
  const overrides = new Map<string, boolean>();
  let others = list[0].startsWith("-");
  for (const item of list) {
    if (/^(all|none)$/i.test(item)) {
      overrides.clear();
      others = item.toLowerCase() === "all";
    } else {
      const names = matching(item.replace(/^[+-]/, ""), known);
      for (const name of names) overrides.set(name, !item.startsWith("-"));
    }
  }
  const exceptions = [...overrides].filter(([, isPresent]) => isPresent !== others);
  return {
    has: (name) => overrides.get(name) ?? (others || alwaysPresent.test(name)),
    items: [
      others ? "all" : "none",
      ...exceptions.map(([name]) => (others ? "-" : "") + name).sort(),
    ],
  };
}
