import { readPlatform } from "../compile/fit/files.js";
import { featureOfTest } from "../compile/fit/open-functions.js";
import type { Spec } from "../model/spec.js";
import { expressionsOf } from "../model/syntax.js";
import { InputError } from "../source/diagnostics.js";
import { didYouMean } from "../source/suggest.js";

export interface FeatureChoice {
  readonly has: (name: string) => boolean;
  /** The list in the spec's spelling, as a package records it. */
  readonly items: readonly string[];
  /** What the feature tests without bodies were taken to mean. */
  readonly tests?: readonly (readonly [string, string])[];
}

/** These say that the processor runs A64 at all, so a list of extensions need not name them. */
const alwaysPresent = /^FEAT_AA64/;

/** Every feature that the spec or the platform mentions. */
export function knownFeatures({ pages, libraries }: Spec): string[] {
  const platform = [...readPlatform(""), ...readPlatform("/stand-in")].map(
    ({ source }) => source.text,
  );
  const forms = pages.flatMap((page) => [...page.encodings, ...page.aliases]);
  const code = [
    ...libraries,
    ...pages.flatMap((page) => page.operation ?? []),
    ...pages.flatMap((page) => page.encodings).flatMap(({ decode }) => decode),
    // Some features only give a system operation its name.
    ...pages.flatMap((page) => page.aliases).map(({ preferredWhen }) => preferredWhen),
    ...forms.flatMap(({ syntax }) => syntax.operands).flatMap(expressionsOf),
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

const plain = (feature: string): string => feature.replaceAll("_", "").toLowerCase();

/**
 * A test such as `HaveFooExt()` that has no body asks for FEAT_Foo. This gives the spec's own name for
 * each such feature: the one that is spelt alike, or else the only one on all the encodings that ask.
 */
function featuresOfTests({ pages }: Spec, known: readonly string[]): Map<string, string> {
  const defined = new Set(readPlatform("").flatMap(({ tree }) => tree.map(({ name }) => name)));
  const stated = new Map<string, Set<string>>();
  for (const { decode, features } of pages.flatMap((page) => page.encodings)) {
    const tests = decode.flatMap(({ source }) => source.text.match(/\bHave\w+(?=\(\))/g) ?? []);
    for (const test of tests.filter((name) => !defined.has(name))) {
      const [asked, isAlone] = [featureOfTest(test), new Set(tests).size === 1];
      if (asked)
        stated.set(
          asked,
          new Set([...(stated.get(asked) ?? []), ...(isAlone ? features.flat() : [])]),
        );
    }
  }
  return new Map(
    Array.from(stated, ([asked, named]) => [
      asked,
      known.find((name) => plain(name) === plain(asked)) ??
        (named.size === 1 ? [...named][0] : asked),
    ]),
  );
}

/** The processor that a `--features` list describes, for this spec. */
export function featuresOf(spec: Spec, list: readonly string[]): FeatureChoice {
  const known = knownFeatures(spec);
  const meanings = featuresOfTests(spec, known);
  const { has, items } = chooseFeatures(list, [...new Set([...known, ...meanings.values()])]);
  return { has: (name) => has(meanings.get(name) ?? name), items, tests: [...meanings] };
}
