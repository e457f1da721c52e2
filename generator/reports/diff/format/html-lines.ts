import { escapeHtml } from "../../common/markup.js";
import { changesWithin, partnersIn } from "../groups/tokens.js";
import type { DiffLines } from "../types.js";

const lineTags: Partial<Record<string, string>> = { "-": "del", "+": "ins" };

/** Marks the tokens that its partner on the other side lacks. */
function markedLine(line: string, partner: string): string {
  const isOld = line[0] === "-";
  const [before, after] = (isOld ? [line, partner] : [partner, line]).map((one) => one.slice(2));
  const parts = changesWithin(before, after).map(({ text, kind }) => {
    if (kind === (isOld ? "added" : "removed")) return "";
    return kind === "same" || text.trim() === ""
      ? escapeHtml(text)
      : `<mark>${escapeHtml(text)}</mark>`;
  });
  return line.slice(0, 2) + parts.join("").replace(/<\/mark>( ?)<mark>/g, "$1");
}

export function linesHtml(lines: DiffLines): string {
  const partners = partnersIn(lines);
  const rows = lines.map((line, index) => {
    const [tag, partner] = [lineTags[line[0]] ?? "span", partners.get(index)];
    return `<${tag}>${partner === undefined ? escapeHtml(line) : markedLine(line, lines[partner])}\n</${tag}>`;
  });
  return `<pre>${rows.join("")}</pre>`;
}
