// One page with no outside references. All of it is plain HTML, which its script only filters.

import { count } from "../../../source/wording.js";
import { asset, styleSheet } from "../../common/assets.js";
import { escapeHtml } from "../../common/markup.js";
import { outlineIn } from "../outlines.js";
import { aspects, type Outline, type SpecDiff } from "../types.js";
import { diagrams } from "./html-diagram.js";
import { linesHtml } from "./html-lines.js";
import {
  countNames,
  sectionsOf,
  subjectOf,
  type Entry,
  type Section,
  type Variant,
} from "./sections.js";
import { heading, nothingFound, remarks, tallies, tallyColumns } from "./summary.js";

/** A section with more entries than this starts with them closed. */
const mostOpen = 120;
/** A longer list of names, or of variants, is folded away. */
const namesShown = 12;
const variantsShown = 3;

class Cards {
  private readonly oldNames: ReadonlyMap<string, string>;
  private readonly newNames: ReadonlyMap<string, string>;
  private readonly broken: ReadonlySet<string>;

  constructor(private readonly diff: SpecDiff) {
    const renamed = [...diff.renamed, ...diff.aliases.renamed];
    this.oldNames = new Map(renamed.map(({ from, to }) => [to, from]));
    this.newNames = new Map(renamed.map(({ from, to }) => [from, to]));
    this.broken = new Set(
      diff.changed.filter(({ breaking }) => breaking).map(({ encoding }) => encoding),
    );
  }

  featuresOf(entry: Entry): string[] {
    const outlines = this.formsOf(entry).flatMap((name) => this.outlinesOf(name));
    return [...new Set(outlines.flatMap((outline) => outline?.features ?? []))];
  }

  tagsOf({ aspect, kind, names }: Entry): string[] {
    const isBreaking =
      kind === "breaking" || (kind === "changed" && names.some((name) => this.broken.has(name)));
    return [
      ...(aspect ? [aspect] : []),
      ...(isBreaking ? ["breaking"] : []),
      ...(kind === "differs" ? ["witness"] : []),
    ];
  }

  html(entry: Entry, isOpen: boolean): string {
    const { kind, names, remark, variants = [] } = entry;
    const data = Object.entries({
      kind: [kind],
      feature: this.featuresOf(entry),
      aspect: this.tagsOf(entry),
    })
      .map(([key, values]) => ` data-${key}="${escapeHtml(values.join(" "))}"`)
      .join("");
    const subject = entry.showsForms ? remark : subjectOf(entry);
    const summary = [
      `<span class="kind ${kind}">${kind}</span>`,
      `<b>${escapeHtml(subject)}</b>`,
      `<span class="remark">${escapeHtml(entry.showsForms ? countNames(entry) : remark)}</span>`,
    ];
    const pictured = this.picturedIn(entry);
    const body = [
      variantsHtml(variants),
      names.length > Math.max(pictured.length, 1) && variants.length < 2 ? namesHtml(names) : "",
      ...pictured.map((name) => this.formHtml(name, names.length > 1 || !!entry.showsForms)),
    ];
    return `<details class="card"${data}${isOpen ? " open" : ""}><summary>${summary.join(" ")}</summary>${body.join("")}</details>\n`;
  }

  private formsOf({ names, noun }: Entry): readonly string[] {
    return noun === "function" || noun === "register" ? [] : names;
  }

  /** Those whose bits are the point. */
  private picturedIn(entry: Entry): readonly string[] {
    const { aspect, kind, remark, showsForms } = entry;
    const isGone = kind === "removed" || (kind === "breaking" && remark === "it is removed");
    if (showsForms || isGone) return this.formsOf(entry);
    return aspect === "fixed-bits" || aspect === "fields" ? entry.names.slice(0, 1) : [];
  }

  private outlinesOf(name: string): [Outline | undefined, Outline | undefined] {
    return [
      outlineIn(this.diff.old, this.oldNames.get(name) ?? name),
      outlineIn(this.diff.new, this.newNames.get(name) ?? name),
    ];
  }

  private formHtml(name: string, isNamed: boolean): string {
    const [before, after] = this.outlinesOf(name);
    const { title = "", page = "" } = after ?? before ?? {};
    const about = `<span class="title">${escapeHtml(title)}</span> · ${escapeHtml(page)}`;
    const head = `<p>${isNamed ? `<b>${escapeHtml(name)}</b> ` : ""}<span class="about">${about}</span></p>`;
    return `<div class="form">${head}${diagrams(before, after)}</div>`;
  }
}

function folded(label: string, html: string): string {
  return `<details class="more"><summary>${label}</summary>${html}</details>`;
}

function namesHtml(names: readonly string[]): string {
  const list = (some: readonly string[]): string =>
    `<p class="names">${escapeHtml(some.join(" "))}</p>`;
  if (names.length <= namesShown) return list(names);
  const start = escapeHtml(names.slice(0, 3).join(" "));
  return folded(
    `<span class="names">${start}</span> and ${names.length - 3} more`,
    list(names.slice(3)),
  );
}

function variantsHtml(variants: readonly Variant[]): string {
  const parts = variants.map(
    ({ lines, names }) => linesHtml(lines) + (variants.length > 1 ? namesHtml(names) : ""),
  );
  if (parts.length <= variantsShown) return parts.join("");
  return parts[0] + folded(count(parts.length - 1, "more variant"), parts.slice(1).join(""));
}

function select(id: string, label: string, choices: Iterable<string>): string {
  const options = [...choices].map((choice) => `<option>${escapeHtml(choice)}</option>`);
  return `<label>${label} <select id="${id}"><option value="">any</option>${options.join("")}</select></label>`;
}

function filtersHtml(entries: readonly Entry[], cards: Cards): string {
  const used = new Set(entries.flatMap((entry) => cards.tagsOf(entry)));
  const tags = [...aspects, "breaking", "witness"].filter((tag) => used.has(tag));
  return `<form role="search">
<input id="search" type="search" aria-label="Search" placeholder="Search names, syntax and pseudocode">
${select("kind", "Change", new Set(entries.map(({ kind }) => kind)))}
${select("feature", "Feature", new Set(entries.flatMap((entry) => cards.featuresOf(entry)).sort()))}
${select("aspect", "Aspect", tags)}
<output id="shown"></output>
</form>`;
}

function talliesHtml(diff: SpecDiff): string {
  const rows = tallies(diff).map(({ subject, counts }) => {
    const cells = counts?.map((amount) => `<td>${amount?.toLocaleString("en") ?? ""}`).join("");
    return `<tr><th>${subject}${cells ?? `<td colspan="${tallyColumns.length}" class="absent">not compared`}`;
  });
  const head = `<tr><th>${tallyColumns.map((column) => `<th>${column}`).join("")}`;
  return `<table id="summary">${head}${rows.join("")}</table>`;
}

function contentsHtml(sections: readonly Section[]): string {
  const links = sections.map(
    ({ title, entries }, index) =>
      `<li><a href="#part${index}">${title}</a> <span class="remark">${count(entries.length, "item")}</span>`,
  );
  return `<nav><ol>${links.join("")}</ol></nav>`;
}

export function formatHtml(diff: SpecDiff): string {
  const [sections, cards] = [sectionsOf(diff), new Cards(diff)];
  const parts = sections.map(({ title, entries }, index) => {
    const isOpen = (entry: Entry): boolean =>
      entries.length <= mostOpen && (!entry.showsForms || diff.added.length <= mostOpen);
    const body = entries.map((entry) => cards.html(entry, isOpen(entry))).join("");
    return `<section id="part${index}"><h2>${title}</h2>\n${body}</section>`;
  });
  const entries = sections.flatMap((section) => section.entries);
  const [title, nothing] = [escapeHtml(heading(diff)), nothingFound(diff)];
  const notes = [...(nothing ? [nothing] : []), ...remarks(diff)];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${styleSheet("diff/format/report.css")}</style>
<h1>${title}</h1>
<header><div>${nothing ? "" : talliesHtml(diff)}
${notes.map((note) => `<p>${escapeHtml(note)}</p>`).join("")}</div>${contentsHtml(sections)}</header>
${entries.length > 0 ? filtersHtml(entries, cards) : ""}
${parts.join("\n")}
${entries.length > 0 ? `<script>${asset("diff/format/report.js")}</script>` : ""}
</html>
`;
}
