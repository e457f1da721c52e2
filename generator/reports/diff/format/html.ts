// One page with no outside references. All of it is plain HTML, which its script only filters.

import { readFileSync } from "node:fs";
import { bundledPath } from "../../../source/paths.js";
import { isEmpty } from "../diff.js";
import {
  aspects,
  type DiffLines,
  type FormChanges,
  type Outline,
  type Side,
  type SpecDiff,
} from "../types.js";
import { escapeHtml } from "./escape.js";
import { diagrams } from "./html-diagram.js";
import {
  breakingReasons,
  count,
  describeReach,
  describeSearch,
  describeSearches,
  heading,
  tallies,
  tallyColumns,
  witnessLines,
} from "./summary.js";

const reachShown = 200;

interface Card {
  readonly name: string;
  readonly kind: (typeof tallyColumns)[number] | "searched";
  readonly remark: string;
  readonly features: readonly string[];
  readonly aspects: readonly string[];
  readonly isBreaking: boolean;
  /** HTML. */
  readonly body: string;
}

const lineTags: Partial<Record<string, string>> = { "-": "del", "+": "ins" };

function editsHtml(title: string, lines: DiffLines): string {
  const rows = lines.map((line) => {
    const tag = lineTags[line[0]] ?? "span";
    return `<${tag}>${escapeHtml(line)}\n</${tag}>`;
  });
  return `<h3>${escapeHtml(title)}</h3>${rows.length > 0 ? `<pre>${rows.join("")}</pre>` : ""}`;
}

function outlineIn({ outlines }: Side, name: string): Outline | undefined {
  return Object.hasOwn(outlines, name) ? outlines[name] : undefined;
}

function formCards(diff: SpecDiff, changes: FormChanges, searched: readonly string[]): Card[] {
  const reasons = breakingReasons(diff);
  const oldNames = new Map(changes.renamed.map(({ from, to }) => [to, from]));
  const changed = new Map(changes.changed.map((change) => [change.encoding, change]));
  const searches = new Map(diff.witnesses?.map((search) => [search.encoding, search]));
  function card(name: string, kind: Card["kind"]): Card {
    const oldName = oldNames.get(name) ?? name;
    const [before, after] = [outlineIn(diff.old, oldName), outlineIn(diff.new, name)];
    const [change, reason, search] = [changed.get(name), reasons.get(oldName), searches.get(name)];
    const outline = after ?? before;
    const features = [...new Set([...(after?.features ?? []), ...(before?.features ?? [])])];
    const about = [outline?.page, ...features].filter(Boolean).join(" · ");
    const body = [
      `<p>${escapeHtml(about)}</p>`,
      reason ? `<p class="breaking">Breaking: ${escapeHtml(reason)}.</p>` : "",
      diagrams(before, after),
      ...(change?.aspects ?? []).map((aspect) => editsHtml(aspect, change?.edits[aspect] ?? [])),
      search ? editsHtml(describeSearch(search), witnessLines(search)) : "",
    ];
    return {
      name,
      kind,
      remark: oldName === name ? (outline?.title ?? "") : `was ${oldName}`,
      features,
      aspects: [...(change?.aspects ?? []), ...(search?.witness ? ["witness"] : [])],
      isBreaking: reason !== undefined,
      body: body.join(""),
    };
  }
  const byFeature = changes === diff ? Object.values(diff.addedByFeature).flat() : changes.added;
  return [
    ...changes.removed.map((name) => card(name, "removed")),
    ...byFeature.map((name) => card(name, "added")),
    ...[...oldNames.keys()].map((name) => card(name, "renamed")),
    ...[...changed.keys()]
      .filter((name) => !oldNames.has(name))
      .map((name) => card(name, "changed")),
    ...searched
      .filter((name) => !oldNames.has(name) && !changed.has(name))
      .map((name) => card(name, "searched")),
  ];
}

function functionCards({ functions }: SpecDiff): Card[] {
  const plain = { remark: "", features: [], aspects: [], isBreaking: false, body: "" };
  return [
    ...functions.changed.map((change): Card => ({
      ...plain,
      name: change.name,
      kind: "changed",
      remark: `reached by ${count(change.reachedBy.length, "encoding")}`,
      body: `${editsHtml("definition", change.edits)}<p>${escapeHtml(describeReach(change, reachShown))}</p>`,
    })),
    ...functions.removed.map((name): Card => ({ ...plain, name, kind: "removed" })),
    ...functions.added.map((name): Card => ({ ...plain, name, kind: "added" })),
  ];
}

function cardHtml({ name, kind, remark, features, aspects, isBreaking, body }: Card): string {
  const tags = [...aspects, ...(isBreaking ? ["breaking"] : [])];
  const feature = kind === "added" ? features : [];
  const data = `data-kind="${kind}" data-feature="${escapeHtml(features.join(" "))}" data-aspect="${tags.join(" ")}"`;
  const summary = [
    `<span class="kind ${kind}">${kind}</span>`,
    `<b>${escapeHtml(name)}</b>`,
    `<span class="remark">${escapeHtml(remark)}</span>`,
    ...feature.map((one) => `<span class="tag">${escapeHtml(one)}</span>`),
    ...tags.map((tag) => `<span class="tag ${tag}">${tag}</span>`),
  ];
  return `<details ${data}><summary>${summary.join(" ")}</summary>${body}</details>\n`;
}

function select(id: string, label: string, choices: Iterable<string>): string {
  const options = [...choices].map((choice) => `<option>${escapeHtml(choice)}</option>`);
  return `<label>${label} <select id="${id}"><option value="">any</option>${options.join("")}</select></label>`;
}

function filtersHtml(cards: readonly Card[]): string {
  const used = new Set(
    cards.flatMap((card) => [...card.aspects, card.isBreaking ? "breaking" : ""]),
  );
  return `<form role="search">
<input id="search" type="search" aria-label="Search" placeholder="Search names, syntax and pseudocode">
${select("kind", "Change", new Set(cards.map(({ kind }) => kind)))}
${select("feature", "Feature", new Set(cards.flatMap(({ features }) => features).sort()))}
${select(
  "aspect",
  "Aspect",
  [...aspects, "breaking", "witness"].filter((tag) => used.has(tag)),
)}
<output id="shown"></output>
</form>`;
}

function summaryHtml(diff: SpecDiff): string {
  if (isEmpty(diff)) return "<p>No differences.</p>";
  const rows = tallies(diff).map(
    ({ subject, counts }) =>
      `<tr><th>${subject}${counts.map((amount) => `<td>${amount ?? ""}`).join("")}`,
  );
  const head = `<tr><th>${tallyColumns.map((column) => `<th>${column}`).join("")}`;
  const broken = count(breakingReasons(diff).size, "encoding");
  return `<table id="summary">${head}${rows.join("")}</table>
<p>Changes to ${broken} can break a program written against the old package.</p>`;
}

function asset(name: string): string {
  return readFileSync(bundledPath("generator", "reports", "diff", "format", name), "utf8");
}

export function formatHtml(diff: SpecDiff): string {
  const searched = diff.witnesses?.map(({ encoding }) => encoding) ?? [];
  const groups = Object.entries({
    Encodings: formCards(diff, diff, searched),
    Aliases: formCards(diff, diff.aliases, []),
    "Shared functions": functionCards(diff),
  }).filter(([, cards]) => cards.length > 0);
  const notes = [...(diff.witnesses ? [describeSearches(diff.witnesses)] : []), ...diff.notes];
  const title = escapeHtml(heading(diff));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${asset("report.css")}</style>
<h1>${title}</h1>
${summaryHtml(diff)}
${notes.map((note) => `<p>${escapeHtml(note)}</p>`).join("")}
${filtersHtml(groups.flatMap(([, cards]) => cards))}
${groups.map(([name, cards]) => `<section><h2>${name}</h2>\n${cards.map(cardHtml).join("")}</section>`).join("\n")}
<script>${asset("report.js")}</script>
</html>
`;
}
