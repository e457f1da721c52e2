import { straightenPunctuation } from "../../source/decode.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { limits } from "../../source/limits.js";
import { partOf, SnippetBuilder } from "../../source/snippet.js";
import type { Location, Snippet, SourceFile } from "../../source/source.js";
import { Mistake } from "../mistake.js";

interface Line {
  readonly offset: number;
  readonly text: string;
  /** In characters. */
  readonly margin: number;
  /** In columns. Blank lines and comments have none, and end nothing. */
  readonly indent?: number;
}

/** A line with the lines that are indented below it. */
export interface Entry {
  /** The first word, or `<` for an operand. */
  readonly keyword: string;
  readonly location: Location;
  readonly head: Line;
  readonly body: readonly Line[];
  readonly depth: number;
}

const tabWidth = 8;
const quotedOrComment = /"(?:[^"\\]|\\.)*"?|(?<!\S)\/\//g;

function readLine(text: string, offset: number): Line {
  let indent = 0;
  let margin = 0;
  for (; text[margin] === " " || text[margin] === "\t"; margin++) {
    indent += text[margin] === " " ? 1 : tabWidth - (indent % tabWidth);
  }
  const isBlank = margin === text.length || text.startsWith("//", margin);
  return { offset, text, margin, indent: isBlank ? undefined : indent };
}

function withoutComment(text: string): string {
  if (!text.includes("//")) return text.trimEnd();
  const comment = [...text.matchAll(quotedOrComment)].find(([found]) => found === "//");
  return text.slice(0, comment?.index).trimEnd();
}

function group(
  file: SourceFile,
  lines: readonly Line[],
  depth: number,
  found: Diagnostics,
): Entry[] {
  const entries: (Entry & { body: Line[] })[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    const level = last?.head.indent ?? -1;
    // A table's closing brace may stand below its operand.
    const closesTable = last?.keyword === "<" && line.text[line.margin] === "}";
    if (line.indent === undefined || (last && line.indent > level) || closesTable) {
      last?.body.push(line);
      continue;
    }
    const location = { file, offset: line.offset + line.margin };
    if (line.indent < level) found.error("this line is indented unlike those before it", location);
    const keyword = /^(<|[^\s:]+|:)?/.exec(line.text.slice(line.margin))?.[0] ?? "";
    entries.push({ keyword, location, head: line, body: [], depth });
  }
  return entries;
}

export function entriesOfFile(file: SourceFile, diagnostics: Diagnostics): Entry[] {
  let next = 0;
  const lines = file.text.split("\n").map((text) => {
    const offset = next;
    next += text.length + 1;
    if (text.length > limits.lineLength) {
      const message = `this line is longer than the limit of ${limits.lineLength} characters`;
      throw new Mistake(message, { file, offset });
    }
    return readLine(text, offset);
  });
  return group(file, lines, 0, diagnostics);
}

export function entriesBelow({ location, body, depth }: Entry, diagnostics: Diagnostics): Entry[] {
  if (depth >= limits.nesting) {
    throw new Mistake(`this is nested deeper than the limit of ${limits.nesting}`, location);
  }
  return group(location.file, body, depth + 1, diagnostics);
}

function valueStart({ keyword, head }: Entry): number {
  if (keyword === "<") return head.margin;
  const start = head.margin + keyword.length;
  return head.text.length - head.text.slice(start).trimStart().length;
}

function joinLines(entry: Entry, body: readonly Line[]): Snippet {
  const { head, location } = entry;
  const builder = new SnippetBuilder(location);
  const start = valueStart(entry);
  builder.add(withoutComment(head.text.slice(start)), head.offset + start);
  for (const { text, offset, margin } of body) {
    builder.add(`\n${withoutComment(text.slice(margin))}`, offset + margin - 1);
  }
  return builder.build();
}

/** What follows the keyword on its own line. */
export function headOf(entry: Entry): Snippet {
  return joinLines(entry, []);
}

/** What follows the keyword, on its line and those below, without comments and indentation. */
export function valueOf(entry: Entry): Snippet {
  const end = entry.body.findLastIndex(({ indent }) => indent !== undefined) + 1;
  const body = entry.body.slice(0, end);
  return joinLines(
    entry,
    body.filter(({ indent, text, margin }) => indent !== undefined || margin === text.length),
  );
}

/** The same, for a value that is notation rather than prose. */
export function notationOf(entry: Entry): Snippet {
  const value = valueOf(entry);
  return { ...value, text: straightenPunctuation(value.text) };
}

/** The pseudocode after the keyword, with its comments and its own indentation. */
export function codeOf(entry: Entry): Snippet {
  const { head, body, location } = entry;
  const builder = new SnippetBuilder(location);
  const start = valueStart(entry);
  let separator = "";
  function add({ text, offset }: Line, from: number): void {
    builder.add(separator + text.slice(from), offset + from - separator.length);
    separator = "\n";
  }
  if (start < head.text.length) add(head, start);
  const inside = body.filter(({ text, margin }) => margin > head.margin && margin < text.length);
  const end = body.findLastIndex((line) => line.indent !== undefined || line === inside.at(-1));
  const common = inside.reduce((least, { margin }) => Math.min(least, margin), Infinity);
  for (const line of body.slice(0, end + 1)) add(line, Math.min(common, line.margin));
  return builder.build();
}

/** Text as it stands, or a JSON string where it would not survive as it stands. */
export function unquoted(source: Snippet): Snippet | undefined {
  if (!/^\s*"/.test(source.text)) return undefined;
  try {
    return { ...partOf(source, 1), text: JSON.parse(source.text) as string };
  } catch {
    return undefined;
  }
}

/** Paragraphs, each on one line, with an empty line between them. */
export function proseOf(source: Snippet): string {
  const paragraphs = source.text.split(/\n\n+/).map((lines) => lines.replace(/\s+/g, " ").trim());
  return unquoted(source)?.text ?? paragraphs.filter((paragraph) => paragraph).join("\n\n");
}
