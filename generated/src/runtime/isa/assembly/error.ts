// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export interface AssemblyProblem {
  /** From 1, as is `column`. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** The line, or the part of a long one that is near, and under it a caret at the column. */
  readonly excerpt: string;
  /** More that may help, such as the nearest forms of the mnemonic. */
  readonly notes: readonly string[];
}

/** A problem whose place is an offset into the source. */
export interface Fault {
  readonly at: number;
  readonly message: string;
  readonly notes?: readonly string[];
}

const problemsInMessage = 20;
const widestExcerpt = 100;
const longestQuote = 40;
const mostChoices = 16;

/** Text that cannot be assembled. It holds every problem, in the order of the source. */
export class AssemblyError extends Error {
  override readonly name: string = "AssemblyError";
  readonly problems: readonly AssemblyProblem[];

  constructor(problems: readonly AssemblyProblem[]) {
    const lines = problems
      .slice(0, problemsInMessage)
      .flatMap(({ line, column, message, excerpt, notes }) => [
        `${line}:${column}: ${message}`,
        ...[...excerpt.split("\n"), ...notes].map((text) => `  ${text}`),
      ]);
    const more = problems.length - problemsInMessage;
    super([...lines, ...(more > 0 ? [`and ${more} more`] : [])].join("\n"));
    this.problems = problems;
  }
}

/** A piece of the source, short enough for a message. */
export function shortened(text: string): string {
  return text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text;
}

/** `a, b or c`. */
function either(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

/** Each phrase once, and of many only the first. */
export function choices(phrases: readonly string[]): string {
  const all = [...new Set(phrases)];
  if (all.length <= mostChoices) return either(all);
  return `${all.slice(0, mostChoices / 2).join(", ")} or one of ${all.length - mostChoices / 2} more`;
}

function excerptAt(source: string, lineStart: number, at: number): string {
  const start = Math.max(lineStart, at - widestExcerpt / 2);
  const [rest] = source.slice(start, start + widestExcerpt + 1).split(/[\r\n]/, 1);
  const lead = start > lineStart ? "…" : "";
  const text = rest.length > widestExcerpt ? `${rest.slice(0, -1)}…` : rest;
  return `${lead}${text.replace(/\p{Cc}/gu, " ")}\n${" ".repeat(lead.length + at - start)}^`;
}

/** Finds the lines of offsets that never fall. */
export function lineFinder(source: string): (at: number) => { line: number; lineStart: number } {
  let [line, lineStart, counted] = [1, 0, 0];
  return (at) => {
    for (; counted < at; counted++) {
      const character = source[counted];
      if (character === "\n" || (character === "\r" && source[counted + 1] !== "\n")) {
        line++;
        lineStart = counted + 1;
      }
    }
    return { line, lineStart };
  };
}

export function errorFor(source: string, faults: readonly Fault[]): AssemblyError {
  const problems: AssemblyProblem[] = [];
  const lineAt = lineFinder(source);
  for (const { at, message, notes = [] } of [...faults].sort((a, b) => a.at - b.at)) {
    const { line, lineStart } = lineAt(at);

    const [column, last] = [at - lineStart + 1, problems.at(-1)];
    // A faulty definition is met again by each of its uses.
    if (last?.line === line && last.column === column) continue;
    problems.push({ line, column, message, excerpt: excerptAt(source, lineStart, at), notes });
  }
  return new AssemblyError(problems);
}
