// Prettier, asked about each distinct line only once. Nine in ten lines of a package's functions
// repeat another, and how Prettier lays out a statement depends only on its text and its depth.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { style } from "./layout.js";

/** What Prettier is asked: some code, made whole by lines before and after it that are cut off again. */
interface Question {
  readonly text: string;
  readonly linesBefore: number;
  readonly linesAfter: number;
}

/** A line or part of a module: how it is to look, or what will tell. */
type Piece = string | Question;

interface OpenBlock {
  readonly start: string;
  readonly end: string;
}

const STATEMENTS: OpenBlock = { start: "{", end: "}" };
const CLOSURE: OpenBlock = { start: "{", end: "};" };
const MEMBERS: OpenBlock = { start: "interface _ {", end: "}" };

const comment = /^(\/\/.*|\/\*\*(?:(?!\*\/).)*\*\/)$/;

function blockOpenedBy(line: string): OpenBlock | undefined {
  if (!line.endsWith(" {")) return undefined;
  if (/^(if \(|\} else |(export )?function |([\w$]+: )?(for \(|\{$))/.test(line)) return STATEMENTS;
  if (/^return \(\w*\) => \{$/.test(line)) return CLOSURE;
  return line.startsWith("export interface ") ? MEMBERS : undefined;
}

function questionFor(line: string, around: readonly OpenBlock[], opened?: OpenBlock): Question {
  const before = around.map(({ start }) => start);
  const after = around.map(() => "}");
  if (line.startsWith("}")) before.push("if (_) {", "_;");
  if (opened) after.unshift("_;", opened.end);
  const text = [...before, line, ...after].join("\n");
  return { text, linesBefore: before.length, linesAfter: after.length };
}

/** `undefined` unless each line is whole statements, a comment, or the start or end of a block. */
function linesOf(code: string): Piece[] | undefined {
  if (code.includes("prettier-ignore")) return undefined;
  const pieces: Piece[] = [];
  const open: OpenBlock[] = [];
  let [isAtStart, followsBlank] = [true, false];
  for (const raw of code.split("\n")) {
    const line = raw.trim();
    if (line === "") {
      followsBlank = true;
      continue;
    }
    const opened = comment.test(line) ? undefined : blockOpenedBy(line);
    if (line.startsWith("}")) {
      if (open.pop()?.end !== (opened ? "}" : line) || isAtStart) return undefined;
    } else if (followsBlank && !isAtStart) pieces.push("");
    // Whether one key is quoted depends on the others.
    if (open.at(-1) === MEMBERS && line.startsWith('"')) return undefined;
    if (comment.test(line) || (line.startsWith("}") && !opened))
      pieces.push("  ".repeat(open.length) + line);
    else if (opened || (line.endsWith(";") && !/^else\b/.test(line)))
      pieces.push(questionFor(line, open, opened));
    else return undefined;
    if (opened) open.push(opened);
    isAtStart = opened !== undefined;
    followsBlank = false;
  }
  return open.length === 0 ? pieces : undefined;
}

/** No emitter writes this statement, so it can stand between the questions of one call. */
const SEPARATOR = "\ndebugger;\n";

export class Formatter {
  private readonly answers = new Map<string, string>();

  /** The text that Prettier gives for these parts with a blank line between each two. */
  async format(parts: readonly string[]): Promise<string> {
    const pieces = parts
      .filter((part) => part.trim() !== "")
      .map((part) => linesOf(part) ?? [{ text: part.trim(), linesBefore: 0, linesAfter: 0 }]);
    const open = new Map<string, Question>();
    for (const piece of pieces.flat())
      if (typeof piece !== "string" && !this.answers.has(piece.text)) open.set(piece.text, piece);
    if (open.size > 0) await this.ask([...open.values()]);
    const textOf = (piece: Piece): string =>
      typeof piece === "string" ? piece : this.answers.get(piece.text)!;
    return pieces.map((lines) => `${lines.map(textOf).join("\n")}\n`).join("\n");
  }

  private async ask(questions: readonly Question[]): Promise<void> {
    const code = questions.map(({ text }) => text).join(SEPARATOR);
    const all = await format(code, { ...style, parser: "babel-ts", plugins: [babel, estree] });
    const answers = all.slice(0, -1).split(SEPARATOR);
    if (answers.length !== questions.length) throw new Error("a statement is not whole");
    questions.forEach(({ text, linesBefore, linesAfter }, index) => {
      const lines = answers[index].split("\n");
      this.answers.set(text, lines.slice(linesBefore, lines.length - linesAfter).join("\n"));
    });
  }
}
