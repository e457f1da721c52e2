import { limits } from "../source/limits.js";
import type { Location, Snippet } from "../source/source.js";
import { Mistake } from "./mistake.js";

/** A cursor for the one-line notations: diagrams, constraints and features. */
export class Scanner {
  private offset = 0;

  constructor(private readonly source: Snippet) {
    this.skipSpace();
  }

  get location(): Location {
    return this.source.locate(this.offset);
  }

  get atEnd(): boolean {
    return this.offset >= this.source.text.length;
  }

  /** Takes what a sticky pattern matches here, and the white space after it. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source.text);
    if (!match) return undefined;
    this.offset += match[0].length;
    this.skipSpace();
    return match;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(what);
  }

  /** Gives the alternatives that have been read, unless there are too many. */
  limited<List extends readonly unknown[]>(alternatives: List): List {
    if (alternatives.length <= limits.alternatives) return alternatives;
    throw new Mistake(`more alternatives than the limit of ${limits.alternatives}`, this.location);
  }

  fail(expected: string): never {
    throw new Mistake(`expected ${expected}`, this.location);
  }

  private skipSpace(): void {
    while (/\s/.test(this.source.text.charAt(this.offset))) this.offset++;
  }
}
