import type { Diagnostic } from "./diagnostics.js";
import type { Location } from "./source.js";

const widestExcerpt = 120;

export interface Position {
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

export function positionOf({ file, offset }: Location): Position {
  let line = 1;
  let lineStart = 0;
  for (;;) {
    const end = file.text.indexOf("\n", lineStart);
    if (end < 0 || end >= offset) return { line, column: offset - lineStart + 1 };
    line++;
    lineStart = end + 1;
  }
}

/** `path:line:column`, as editors and terminals understand it. */
export function formatLocation(location: Location): string {
  const { line, column } = positionOf(location);
  return `${location.file.path}:${line}:${column}`;
}

/** A spec's text must not be able to drive the terminal. */
function printable(text: string): string {
  return text.replace(/\t/g, " ").replace(/(?!\n)\p{Cc}/gu, "\ufffd");
}

function excerpt(location: Location): string[] {
  const { line, column } = positionOf(location);
  const { text } = location.file;
  const lineStart = location.offset - column + 1;
  const newline = text.indexOf("\n", lineStart);
  const lineEnd = newline < 0 ? text.length : newline;
  // XML has lines of thousands of characters, so show a window around the column.
  const latestStart = Math.min(location.offset - widestExcerpt / 2, lineEnd - widestExcerpt);
  const start = Math.max(lineStart, latestStart);
  const end = Math.min(lineEnd, start + widestExcerpt);
  const lead = start > lineStart ? "…" : "";
  const caret = " ".repeat(lead.length + location.offset - start) + "^";
  return [
    `  ${line} | ${lead}${text.slice(start, end)}${end < lineEnd ? "…" : ""}`,
    `  ${" ".repeat(String(line).length)} | ${caret}`,
  ];
}

/** The place, the message, an excerpt with a caret, and the notes. No final newline. */
export function formatDiagnostic({ severity, message, location, notes = [] }: Diagnostic): string {
  const lines = [
    `${location ? `${formatLocation(location)}: ` : ""}${severity}: ${message}`,
    ...(location ? excerpt(location) : []),
    ...notes.map((note) => `  ${note}`),
  ];
  return printable(lines.join("\n"));
}
