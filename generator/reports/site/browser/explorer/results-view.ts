// What stands under the box where there is no word: the results of a search, or the spec's contents.
import { count } from "../../../../source/wording.js";
import { markup, type Content } from "../../../common/markup.js";
import type { FormEntry } from "../../data.js";
import { hashOf, hexWord, type Address } from "../address.js";
import type { Catalogue } from "../catalogue.js";
import type { PagePackage } from "../package.js";
import { definitionLink } from "../pseudocode.js";
import { hashOfForm } from "./page-view.js";
import type { Mistake } from "./query.js";
import type { Matches } from "./search.js";

/** More than a screen holds would only slow typing down. */
const mostShown = 30;

function queryLink(text: string): Content {
  return markup`<a href="${hashOf({ text })}">${text}</a>`;
}

function resultMarkup(form: FormEntry, catalogue: Catalogue): Content {
  const { title, summary } = catalogue.index.pages[form.page];
  const lines = [
    markup`<b>${title}</b><span>${summary}</span>`,
    markup`<code>${form.template}</code><small>${[...new Set(form.features.flat())].join(" ")}</small>`,
  ];
  return markup`<li><a class="result" href="${hashOfForm(form, catalogue)}">${lines}</a>`;
}

export function describeMatches({ forms, definitions }: Matches): string {
  const counts = [
    forms.length > 0 && count(forms.length, "page"),
    definitions.length > 0 && count(definitions.length, "definition"),
  ];
  return counts.filter(Boolean).join(" and ") || "Nothing found";
}

export function problemMarkup({ message, excerpt, notes }: Mistake): Content {
  return markup`<div class="problem"><p>${message}</p><pre>${[excerpt, ...notes].join("\n")}</pre></div>`;
}

export function matchesMarkup(matches: Matches, catalogue: Catalogue, address: Address): Content {
  const { forms, definitions } = matches;
  const most = address.show === "all" ? Infinity : mostShown;
  const results = forms.slice(0, most).map((form) => resultMarkup(form, catalogue));
  const links = definitions.slice(0, most).map((name) => definitionLink(name));
  const isCut = forms.length > most || definitions.length > most;
  const all = markup` · <a href="${hashOf({ text: address.text, show: "all" })}" class="aside">show all</a>`;
  return [
    markup`<p class="about">${describeMatches(matches)}${isCut && all}</p>`,
    results.length > 0 && markup`<ol>${results}</ol>`,
    links.length > 0 && markup`<h2>Definitions</h2><p class="links names">${links}</p>`,
  ];
}

/** Above a word whose text is also a search. */
export function otherMatchesMarkup(matches: Matches, { text }: Address): Content {
  const link = markup`<a href="${hashOf({ text, show: "all" })}" class="aside">${describeMatches(matches)}</a>`;
  return matches.forms.length > 1 && markup`<p class="about">As a search, this finds ${link}.</p>`;
}

function hintsMarkup({ index }: Catalogue, a64: PagePackage): Content {
  // A template of some fifty letters shows several fields, and fits on a line.
  const [form] = index.forms
    .filter(({ sample, of }) => sample !== undefined && of === undefined)
    .toSorted((a, b) => Math.abs(a.template.length - 50) - Math.abs(b.template.length - 50));
  if (form?.sample === undefined) return undefined;
  const text = a64.disassemble(form.sample);
  const hints = [
    markup`<dt>a word<dd>${queryLink(hexWord(form.sample))}`,
    text && markup`<dt>assembly<dd>${queryLink(text)}`,
    markup`<dt>a search<dd>${queryLink(form.mnemonic.toLowerCase())}`,
  ];
  return markup`<h2>Try</h2><dl>${hints}</dl>`;
}

export function contentsMarkup(catalogue: Catalogue, a64: PagePackage): Content {
  const { pages, forms } = catalogue.index;
  function list(heading: string, names: readonly string[]): Content {
    const links = [...new Set(names)].sort().map(queryLink);
    const longest = names.reduce((most, { length }) => Math.max(most, length), 0);
    return (
      links.length > 0 &&
      markup`<h2>${heading}</h2><p class="names contents" style="--longest:${longest}ch">${links}</p>`
    );
  }
  const encodings = forms.filter(({ of }) => of === undefined).length;
  const aliases = count(forms.length - encodings, "alias", "aliases");
  return [
    markup`<p class="about">${count(pages.length, "page")}, ${count(encodings, "encoding")} and ${aliases}. <kbd>/</kbd> comes back to the box from anywhere.</p>`,
    hintsMarkup(catalogue, a64),
    list(
      "Features",
      forms.flatMap(({ features }) => features.flat()),
    ),
    list("Instructions", forms.map(({ mnemonic }) => mnemonic).filter(Boolean)),
  ];
}
