import type { Alias, Encoding, Library, Page, SystemRegister } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { formatLocation } from "../source/format.js";
import type { Location } from "../source/source.js";
import { didYouMean } from "../source/suggest.js";

/** What one SPEC argument holds. */
export interface Layer {
  readonly pages: Page[];
  readonly libraries: Library[];
  readonly systemRegisters: SystemRegister[];
}

interface Named {
  readonly name: string;
  readonly location: Location;
}

function formsOf(page: Page): (Encoding | Alias)[] {
  return [...page.encodings, ...page.aliases];
}

/** Keeps the forms that pass a test, and the pages that do not lose them all. */
export function keepForms(
  pages: readonly Page[],
  keep: (form: Encoding | Alias, page: Page) => boolean,
): Page[] {
  return pages.flatMap((page) => {
    const encodings = page.encodings.filter((encoding) => keep(encoding, page));
    const aliases = page.aliases.filter((alias) => keep(alias, page));
    return encodings.length + aliases.length > 0 ? [{ ...page, encodings, aliases }] : [];
  });
}

/** A test that passes the first bearer of each name, and reports the others. */
function firstOfName(what: string, diagnostics: Diagnostics): (item: Named) => boolean {
  const seen = new Map<string, Location>();
  return ({ name, location }) => {
    const first = seen.get(name);
    if (!first) seen.set(name, location);
    else {
      diagnostics.error(`there is already ${what} named ${name}`, location, [
        `it is at ${formatLocation(first)}`,
        "to replace it, give the new one in a later SPEC",
      ]);
    }
    return !first;
  };
}

/** A later page, encoding or alias replaces an earlier one of its name. */
export function layerPages(layers: readonly Layer[], diagnostics: Diagnostics): Page[] {
  let pages: Page[] = [];
  for (const [index, layer] of layers.entries()) {
    const distinct = layer.pages.filter(firstOfName("a page", diagnostics));
    const added = keepForms(distinct, firstOfName("an encoding or alias", diagnostics));
    const pageNames = new Set(added.map(({ name }) => name));
    const formNames = new Set(added.flatMap(formsOf).map(({ name }) => name));
    const kept = keepForms(
      pages,
      (form, page) => !pageNames.has(page.name) && !formNames.has(form.name),
    );
    pages = [...kept, ...added.map((page) => (index > 0 ? { ...page, layer: index } : page))];
  }
  return pages.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** An alias cannot stand without its encoding. A later layer may take a release's away. */
export function withoutOrphans(pages: readonly Page[], diagnostics: Diagnostics): Page[] {
  const encodings = new Set(pages.flatMap((page) => page.encodings).map(({ name }) => name));
  const { hasErrors } = diagnostics;
  return keepForms(pages, (form, { origin }) => {
    if (!("of" in form) || encodings.has(form.of)) return true;
    const { name, of, location } = form;
    const message = `${name} is an alias of ${of}, which is no encoding of this spec`;
    if (origin === "own") diagnostics.error(message + didYouMean(of, encodings), location);
    else if (!hasErrors) diagnostics.warning(`${message}, so it is left out`, location);
    return false;
  });
}

/** Joins the ways to reach each register. A later layer's name for a code replaces earlier ones. */
export function layerRegisters(layers: readonly Layer[]): SystemRegister[] {
  let registers: SystemRegister[] = [];
  for (const { systemRegisters } of layers) {
    const joined = new Map<string, SystemRegister>();
    for (const register of systemRegisters) {
      const key = `${register.code} ${register.name}`;
      const readable = register.readable || joined.get(key)?.readable === true;
      const writable = register.writable || joined.get(key)?.writable === true;
      joined.set(key, { ...register, readable, writable });
    }
    const codes = new Set(systemRegisters.map(({ code }) => code));
    registers = [...registers.filter(({ code }) => !codes.has(code)), ...joined.values()];
  }
  return registers.sort((a, b) => a.code - b.code || (a.name < b.name ? -1 : 1));
}
