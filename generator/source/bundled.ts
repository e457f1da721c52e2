// What belongs to the bundled spec, and since when.
import { readdirSync, readFileSync } from "node:fs";
import { bundledPath } from "./paths.js";
import type { Location, SourceFile } from "./source.js";

let texts: ReadonlySet<string> | undefined;
const known = new WeakMap<SourceFile, boolean>();

/** By its text, so that a copy is taken alike wherever it lies, until it is edited. */
export function isBundled(file: SourceFile): boolean {
  texts ??= new Set(
    readdirSync(bundledPath("spec"), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(spec|asl)$/.test(name))
      .map((name) => readFileSync(bundledPath("spec", name), "utf8")),
  );
  if (!known.has(file)) known.set(file, texts.has(file.text));
  return known.get(file)!;
}

let firstNames: ReadonlySet<string> | undefined;

/** What has become of a bundled encoding or alias since the first release. Any other is `unchanged`. */
export function growthOf(form: {
  readonly name: string;
  readonly location: Location;
}): "unchanged" | "widened" | "added" {
  if (!isBundled(form.location.file)) return "unchanged";
  firstNames ??= new Set(
    readFileSync(bundledPath("spec", "first-release.txt"), "utf8")
      .replace(/\/\/.*/g, "")
      .split(/\s+/),
  );
  if (firstNames.has(form.name)) return "unchanged";
  return firstNames.has(`${form.name}+`) ? "widened" : "added";
}
