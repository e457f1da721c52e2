// Which pseudocode is checked as it runs.
import { basename } from "node:path";
import { dialectOf } from "../asl/parse.js";
import { isBundled } from "../source/bundled.js";
import { formatLocation } from "../source/format.js";
import type { Location, Snippet } from "../source/source.js";

/**
 * A release, the platform and the bundled spec are `trusted` to stay within the language's rules.
 * A user's code is held to those of its dialect.
 */
export type Rules = "trusted" | "asl0" | "asl1";

const known = new WeakMap<Snippet, Rules>();

/** `origin` is a page's origin, or a definition's layer. */
export function rulesOf(source: Snippet, origin: string): Rules {
  if (origin !== "own") return "trusted";
  const rules =
    known.get(source) ??
    (isBundled(source.locate(0).file) ? "trusted" : (dialectOf(source) ?? "asl1"));
  known.set(source, rules);
  return rules;
}

/** Without the folder, because a package's bytes must not depend on where its spec lay. */
export function shortLocation(location: Location): string {
  const { path } = location.file;
  return basename(path) + formatLocation(location).slice(path.length);
}

/** What compiled code depends on besides its text: checks name their places. */
export function placeInCode(source: Snippet, origin: string): string {
  const rules = rulesOf(source, origin);
  if (rules === "trusted") return "";
  return [rules, ...[0, source.text.length].map((at) => shortLocation(source.locate(at)))].join();
}
