// The program's text, with its margin and its problems.
import { markup, type Content } from "../../../common/markup.js";
import { hashOfWord, hexWord } from "../address.js";
import { element, fill, within } from "../dom.js";
import type { Instruction, Problem } from "./program.js";

export interface Marks {
  readonly instructions?: readonly Instruction[];
  readonly problems?: readonly Problem[];
  /** The line that runs next. */
  readonly next?: number;
}

const [fewestRows, mostProblems] = [12, 20];

function problemMarkup({ line, column, message, notes }: Problem): Content {
  const place = markup`<button class="place" data-line="${line}" data-column="${column}">Line ${line}</button>`;
  return markup`<div class="problem"><p>${place} ${message}</p>${notes.length > 0 && markup`<pre>${notes.join("\n")}</pre>`}</div>`;
}

export class Editor {
  private readonly text = element<HTMLTextAreaElement>("program");
  private readonly margin = element("margin");
  private marks: Marks = {};

  constructor(onEdit: (source: string) => void) {
    this.text.addEventListener("input", () => onEdit(this.text.value));
    element("problems").addEventListener("click", (event) => {
      const { line, column } = within(event, ".place")?.dataset ?? {};
      if (line) this.putCaret(Number(line), Number(column));
    });
  }

  show(source: string): void {
    if (this.text.value !== source) this.text.value = source;
    this.drawMargin();
  }

  mark(marks: Marks): void {
    const hasMoved = marks.next !== this.marks.next;
    this.marks = marks;
    this.drawMargin();
    fill(element("problems"), marks.problems?.slice(0, mostProblems).map(problemMarkup));
    if (hasMoved && document.activeElement !== this.text) this.reveal(marks.next);
  }

  private drawMargin(): void {
    const { instructions = [], problems = [], next } = this.marks;
    const words = new Map(instructions.toReversed().map(({ line, word }) => [line, word]));
    const faulty = new Set(problems.map(({ line }) => line));
    const lines = this.text.value.split("\n").map((_, index) => {
      const line = index + 1;
      const word = words.get(line);
      const link =
        word !== undefined &&
        markup`<a href="${hashOfWord(word)}" tabindex="-1">${hexWord(word)}</a>`;
      const kind = faulty.has(line) ? "faulty" : line === next && "next";
      return markup`<div class="${kind}"><span>${line}</span>${link}</div>`;
    });
    this.text.rows = Math.max(lines.length + 1, fewestRows);
    fill(this.margin, lines);
  }

  /** Scrolls the editor alone, so that the buttons stay under the pointer. */
  private reveal(line: number | undefined): void {
    const [editor, row] = [element("editor"), this.margin.children[(line ?? 0) - 1]];
    if (!(row instanceof HTMLElement)) return;
    const lowest = row.offsetTop + 3 * row.offsetHeight - editor.clientHeight;
    editor.scrollTop = Math.min(
      Math.max(editor.scrollTop, lowest),
      row.offsetTop - row.offsetHeight,
    );
  }

  private putCaret(line: number, column: number): void {
    const above = this.text.value.split("\n").slice(0, line - 1);
    const offset = above.reduce((sum, { length }) => sum + length + 1, column - 1);
    this.text.focus();
    this.text.setSelectionRange(offset, offset);
    this.reveal(line);
  }
}
