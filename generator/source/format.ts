import type { Diagnostic } from "./diagnostics.js";
import { lastStartAtOrBefore } from "./search.js";
import type { Location, SourceFile } from "./source.js";

const widestExcerpt = 120;

export interface Position {
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

const lineStartsOfFile = new WeakMap<SourceFile, number[]>();

function lineStartsOf(file: SourceFile): number[] {
  const starts =
    lineStartsOfFile.get(file) ??
    [0].concat(Array.from(file.text.matchAll(/\n/g), ({ index }) => index + 1));
  lineStartsOfFile.set(file, starts);
  return starts;
}

export function positionOf({ file, offset }: Location): Position {
  const starts = lineStartsOf(file);
  const index = lastStartAtOrBefore(starts, offset);
  return { line: index + 1, column: offset - starts[index] + 1 };
}

/** `path:line:column`, as editors and terminals understand it. */
export function formatLocation(location: Location): string {
  const { line, column } = positionOf(location);
  return `${location.file.path}:${line}:${column}`;
}

/** A tab would put the marker under the wrong column. */
function withoutTabs(text: string): string {
  return printable(text.replace(/\t/g, " "));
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
  return withoutTabs(lines.join("\n"));
}

/** Names from a spec or an archive must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\ufffd");
}
