import { formsOf } from "../model/forms.js";
import type { Alias, Encoding, Library, Page, SystemRegister, Unreadable } from "../model/spec.js";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { formatLocation } from "../source/format.js";
import type { Location } from "../source/source.js";
import { didYouMean } from "../source/suggest.js";

/** What one SPEC argument holds. */
export interface Layer {
  readonly pages: Page[];
  readonly libraries: Library[];
  readonly systemRegisters: SystemRegister[];
  readonly unreadable: Unreadable[];
}

interface Named {
  readonly name: string;
  readonly location: Location;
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
function firstOfName(
  what: string,
  report: (fault: Diagnostic, name: string, page: Page) => void,
): (item: Named, page: Page) => boolean {
  const seen = new Map<string, Location>();
  return ({ name, location }, page) => {
    const first = seen.get(name);
    if (!first) seen.set(name, location);
    else {
      const message = `there is already ${what} named ${name}`;
      const notes = [
        `it is at ${formatLocation(first)}`,
        "to replace it, give the new one in a later SPEC",
      ];
      report({ severity: "error", message, location, notes }, name, page);
    }
    return !first;
  };
}

/** A later page, encoding or alias replaces an earlier one of its name. */
export function layerPages(layers: readonly Layer[], diagnostics: Diagnostics): Page[] {
  let pages: Page[] = [];
  for (const [index, layer] of layers.entries()) {
    const isFirstPage = firstOfName("a page", (fault) => diagnostics.add(fault));
    const isFirstForm = firstOfName("an encoding or alias", (fault, name, page) => {
      if (!page.isFromXml) diagnostics.add(fault);
      else layer.unreadable.push({ part: "form", page: page.name, names: [name], faults: [fault] });
    });
    const added = keepForms(
      layer.pages.filter((page) => isFirstPage(page, page)),
      isFirstForm,
    );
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

/** What the layers could not read, but for what a later one supplies. */
export function layerUnreadable(layers: readonly Layer[]): Unreadable[] {
  return layers.flatMap(({ unreadable }, index) => {
    if (unreadable.length === 0) return [];
    const later = layers.slice(index + 1);
    const pages = later.flatMap((layer) => layer.pages);
    const declarations = later.flatMap((layer) => layer.libraries).flatMap(({ tree }) => tree);
    const [pageNames, formNames, defined] = [pages, pages.flatMap(formsOf), declarations].map(
      (items) => new Set(items.map(({ name }) => name)),
    );
    return unreadable.filter(({ part, page = "", names }) => {
      if (part === "definition") return !defined.has(names[0]);
      return (
        !pageNames.has(page) && !(names.length > 0 && names.every((name) => formNames.has(name)))
      );
    });
  });
}

/** An alias cannot stand without its encoding. A later layer may take a release's away. */
export function withoutOrphans(
  pages: readonly Page[],
  unreadable: readonly Unreadable[],
  diagnostics: Diagnostics,
): Page[] {
  const encodings = new Set(pages.flatMap((page) => page.encodings).map(({ name }) => name));
  const lost = new Set(unreadable.flatMap(({ names }) => names));
  const { hasErrors } = diagnostics;
  return keepForms(pages, (form, { origin }) => {
    if (!("of" in form) || encodings.has(form.of)) return true;
    const { name, of, location } = form;
    const lack = lost.has(of) ? "cannot be read" : "is no encoding of this spec";
    const message = `${name} is an alias of ${of}, which ${lack}`;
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
