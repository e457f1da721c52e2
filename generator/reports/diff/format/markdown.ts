import { isEmpty } from "../diff.js";
import type { SpecDiff } from "../types.js";
import { escapeHtml } from "./escape.js";
import { sectionsOf, type Entry, type Section } from "./sections.js";
import { count, describeSearches, heading, someOf, tallies, tallyColumns } from "./summary.js";

/** GitHub refuses a pull request's description past 65,536 characters. */
const longestReport = 60_000;
const namesShown = 150;
const namesInSummary = 8;

function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*[\]<>&|~#@!]|(?<!\w)_|_(?!\w)/g, "\\$&");
}

function fenced(lines: readonly string[]): string {
  const text = lines.join("\n");
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}diff\n${text}\n${fence}`;
}

function entryText({ names, remark, isGroup, lines = [] }: Entry): string {
  if (lines.length === 0) {
    const list = escapeMarkdown(someOf(names, namesShown));
    if (remark === undefined) return `${list}\n`;
    const note = escapeMarkdown(remark);
    return names.length === 1 && !isGroup ? `- ${list}: ${note}\n` : `- ${note}: ${list}\n`;
  }
  const summary = `<b>${escapeHtml(someOf(names, namesInSummary))}</b>: ${escapeHtml(remark ?? "")}`;
  return `<details><summary>${summary.replace(/\s+/g, " ")}</summary>\n\n${fenced(lines)}\n\n</details>\n`;
}

function sectionText({ title, entries }: Section, room: number): string {
  let text = `\n## ${title}\n\n`;
  let leftOut = 0;
  for (const entry of entries) {
    const next = entryText(entry);
    if (text.length + next.length <= room) text += next;
    else leftOut += entry.names.length;
  }
  if (leftOut === 0) return text;
  return `${text}\n${count(leftOut, "more name")} would not fit. The text, HTML and JSON formats have all.\n`;
}

export function formatMarkdown(diff: SpecDiff): string {
  const row = (cells: readonly (string | number | undefined)[]): string =>
    `| ${cells.join(" | ")} |`;
  const table = [
    row(["", ...tallyColumns]),
    row(["---", ...tallyColumns.map(() => "---:")]),
    ...tallies(diff).map(({ subject, counts }) => row([subject, ...counts])),
  ];
  const paragraphs = [
    `# ${escapeMarkdown(heading(diff))}`,
    isEmpty(diff) ? "No differences." : table.join("\n"),
    ...(diff.witnesses ? [describeSearches(diff.witnesses)] : []),
    ...diff.notes,
  ];
  let report = `${paragraphs.join("\n\n")}\n`;
  // Each section may take half of what is left, and the last one all of it.
  sectionsOf(diff).forEach((section, index, { length }) => {
    const left = longestReport - report.length;
    report += sectionText(section, index === length - 1 ? left : left / 2);
  });
  return report;
}
