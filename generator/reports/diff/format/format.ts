import type { SpecDiff } from "../types.js";
import { formatHtml } from "./html.js";
import { formatMarkdown } from "./markdown.js";
import { formatText } from "./text.js";

export const diffFormats = ["text", "json", "markdown", "html"] as const;

export type DiffFormat = (typeof diffFormats)[number];

/** `colour` adds a terminal's colours to the text format. */
export function formatDiff(diff: SpecDiff, format: DiffFormat, { colour = false } = {}): string {
  switch (format) {
    case "text":
      return formatText(diff, colour);
    case "json":
      return `${JSON.stringify(diff, undefined, 2)}\n`;
    case "markdown":
      return formatMarkdown(diff);
    case "html":
      return formatHtml(diff);
  }
}
