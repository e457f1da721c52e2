import type { Page } from "../model/spec.js";
import { InputError } from "../source/diagnostics.js";
import { didYouMean } from "../source/suggest.js";
import { keepForms } from "./layers.js";

export function requireKnownPages(only: ReadonlySet<string>, known: ReadonlySet<string>): void {
  const unknown = [...only].filter((name) => !known.has(name));
  if (unknown.length === 0) return;
  const lines = unknown.map((name) => `there is no page named ${name}${didYouMean(name, known)}`);
  throw new InputError(lines.join("\n"));
}

/** The named pages and their aliases. Naming an alias's page brings its instruction. */
export function selectPages(pages: readonly Page[], only: ReadonlySet<string>): Page[] {
  const named = pages.filter(({ name }) => only.has(name));
  const targets = new Set(named.flatMap((page) => page.aliases).map(({ of }) => of));
  const chosen = pages
    .filter((page) => only.has(page.name) || page.encodings.some(({ name }) => targets.has(name)))
    .flatMap((page) => page.encodings);
  const names = new Set(chosen.map(({ name }) => name));
  return keepForms(
    pages,
    (form, page) => only.has(page.name) || names.has("of" in form ? form.of : form.name),
  );
}
