import { groupEdits } from "../groups/groups.js";
import { aspects, type SpecDiff } from "../types.js";
import { formatHtml } from "./html.js";
import { formatMarkdown } from "./markdown.js";
import { formatText } from "./text.js";

export const diffFormats = ["text", "json", "markdown", "html"] as const;

export type DiffFormat = (typeof diffFormats)[number];

/** JSON that an earlier aslgen saved lacks some keys. */
function completed(diff: SpecDiff): SpecDiff {
  const none = { added: [], removed: [], changed: [], edits: [], reachedBy: [] };
  return {
    ...diff,
    functions: { ...diff.functions, overriding: diff.functions.overriding ?? [] },
    systemRegisters: diff.systemRegisters ?? none,
    // A caller may have filtered `changed`, and the report follows that.
    groups: groupEdits(diff, diff.aliases),
    compared: diff.compared ?? {
      aspects,
      functions: diff.notes.length === 0,
      systemRegisters: false,
      unreadable: [],
    },
    witnesses: diff.witnesses?.map((one) => ({
      ...one,
      verdict: one.verdict ?? (one.witness ? "differs" : "unknown"),
    })),
  };
}

/** `colour` adds a terminal's colours to the text format. */
export function formatDiff(diff: SpecDiff, format: DiffFormat, { colour = false } = {}): string {
  switch (format) {
    case "text":
      return formatText(completed(diff), colour);
    case "json":
      return `${JSON.stringify(diff, undefined, 2)}\n`;
    case "markdown":
      return formatMarkdown(completed(diff));
    case "html":
      return formatHtml(completed(diff));
  }
}
