import { groupingRemarks, keepRemarks, type Remark } from "./remarks.js";
import { AslSyntaxError } from "./syntax-error.js";
import { reservedWords, softKeywords, type Dialect } from "./words.js";

/** How deep a tree may be. Every later stage recurses over it, and must not run out of stack. */
export const maxNesting = 400;

export function tooDeep(offset: number): AslSyntaxError {
  return new AslSyntaxError(`the pseudocode nests more than ${maxNesting} levels deep`, offset);
}

/** What both grammars ask while they run. Its methods are predicates, hence their results. */
export class ParserState {
  private depth = 0;
  private readonly remarks: Remark[] = [];
  private readonly reserved: ReadonlySet<string>;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.reserved = reservedWords[dialect];
  }

  /** Notes a spelling that is read here, and that neither edition of ASL1 has. */
  remark(message: string, at: number): true {
    if (this.dialect === "asl1") this.remarks.push({ at, message });
    return true;
  }

  noteName(name: string, at: number): string {
    if (name.startsWith("__")) this.remark("names that start with __ are reserved", at);
    if (softKeywords.has(name)) this.remark(`${name} is a keyword of ASL1`, at);
    return name;
  }

  noteGrouping(run: readonly { at: number; operator: string }[]): void {
    if (this.dialect === "asl1" && run.length > 1)
      for (const remark of groupingRemarks(run)) this.remarks.push(remark);
  }

  finish<Tree extends object>(tree: Tree): Tree {
    keepRemarks(tree, { dialect: this.dialect, remarks: this.remarks });
    return tree;
  }

  isReserved(word: string): boolean {
    return this.reserved.has(word);
  }

  /** Whether the parenthesis at `offset` holds a whole pattern, and not the start of an expression. */
  opensTuple(offset: number): boolean {
    const token = /"(?:[^"\\\n]|\\.)*"|[()[\]{},;]/g;
    token.lastIndex = offset + 1;
    let isList = false;
    for (let depth = 1; depth > 0;) {
      const text = token.exec(this.text)?.[0] ?? ";";
      if (text === ";" || depth > maxNesting) return isList;
      if (text === ",") isList ||= depth === 1;
      else if ("([{".includes(text)) depth++;
      else if (")]}".includes(text)) depth--;
    }
    const patternEnd = /\s*(?:[,)}]|=>|where\b)/y;
    patternEnd.lastIndex = token.lastIndex;
    return isList && patternEnd.test(this.text);
  }

  enter(offset: number): true {
    if (++this.depth > maxNesting) throw tooDeep(offset);
    return true;
  }

  leave(): true {
    this.depth--;
    return true;
  }

  expected(what: string, offset: number): never {
    throw new AslSyntaxError(`expected ${what}, found ${this.describe(offset)}`, offset);
  }

  /** For a token that closes something: where it is missing from a line's end, point there. */
  expectedAfterLast(what: string, offset: number): never {
    const end = this.text.slice(0, offset).trimEnd().length;
    if (offset < this.text.length && !this.text.slice(end, offset).includes("\n")) {
      this.expected(what, offset);
    }
    throw new AslSyntaxError(`expected ${what}`, end);
  }

  private describe(offset: number): string {
    const token = /^(?:\w+|[-+*/<>=!&|:]{1,3}|[^])/u.exec(this.text.slice(offset, offset + 40));
    if (!token) return "the end of the pseudocode";
    const [text] = token;
    if (text === "\n") return "the end of the line";
    if (text === "'") return "a quote";
    if (/^[ -~]/.test(text)) return `'${text}'`;
    const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `the character U+${code}`;
  }
}
