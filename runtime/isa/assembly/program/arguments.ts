import type { Fault } from "../error.js";
import { char } from "../text/characters.js";
import { readString } from "../text/strings.js";
import { fitsIn, type Value } from "../text/values.js";
import { tooWide, type Layout } from "./layout.js";

/** Ends a directive. It is no `Error`, whose stack would cost more than the rest of the line. */
export class Refusal {
  constructor(readonly fault: Fault) {}
}

/** Reads what follows a directive's name. Each method throws a `Refusal`. */
export class Arguments {
  constructor(
    readonly layout: Layout,
    /** Where the directive starts. */
    readonly start: number,
    public at: number,
  ) {
    this.moveTo(at);
  }

  refuse(message: string, at: number = this.at): never {
    throw new Refusal({ at, message });
  }

  get isAtEnd(): boolean {
    return this.layout.text.codes[this.at] === char.endOfStatement;
  }

  /** Takes a comma, and tells whether an argument follows it. */
  hasMore(): boolean {
    if (this.layout.text.codes[this.at] !== char.comma) return false;
    this.moveTo(this.at + 1);
    return this.layout.text.codes[this.at] !== char.comma;
  }

  comma(): void {
    if (!this.hasMore()) this.refuse("expected a comma and one more argument");
  }

  /** Reads any number of arguments. */
  each(read: () => void): void {
    if (this.isAtEnd) return;
    do read();
    while (this.hasMore());
  }

  end(): void {
    if (!this.isAtEnd) this.refuse(this.layout.text.unexpectedAt(this.at));
  }

  skipRest(): void {
    this.at = this.layout.text.endOfStatement(this.at);
  }

  /** What a sticky pattern matches. */
  take(pattern: RegExp, expected: string): string {
    const { text } = this.layout;
    const found = text.match(pattern, this.at)?.[0];
    const isWithin = found && !text.codes.subarray(this.at, this.at + found.length).includes(0);
    if (!isWithin) return this.refuse(`expected ${expected}`);
    this.moveTo(this.at + found.length);
    return found;
  }

  name(): string {
    return this.take(/[a-z_.$\u00a1-\ufefe][\w.$\u00a1-\ufefe]*/iy, "a name");
  }

  string(bytes: number[]): void {
    const end = readString(this.layout.text, this.at, bytes);
    if (typeof end !== "number") throw new Refusal(end);
    this.moveTo(end);
  }

  /** Passes over an expression, whose value may not be known yet, and gives where it starts. */
  expression(): number {
    const { expressions, text } = this.layout;
    const start = text.codes[this.at] === char.hash ? this.at + 1 : this.at;
    if (expressions.read(start) === undefined) {
      this.refuse("expected a number or an expression", text.skipSpaces(expressions.end));
    }
    this.moveTo(expressions.end);
    return start;
  }

  /** The value of an expression on which the layout depends. */
  value(): Value {
    const { layout } = this;
    const { expressions, symbols, here } = layout;
    const at = this.expression();
    [symbols.stage, symbols.here] = ["layout", here];
    const value = expressions.read(at)!;
    symbols.stage = "constants";
    if (expressions.fault) throw new Refusal(expressions.fault);
    layout.later(here, () => {
      const message = "the layout depends on this, so it cannot depend on where a section lies";
      if (expressions.read(at) !== value) layout.faults.push({ at, message });
    });
    return value;
  }

  integer(least: number, most: number): number {
    const { at } = this;
    const value = this.value();
    if (value >= least && value <= most) return Number(value);
    return this.refuse(`${value} does not fit: it must be from ${least} to ${most}`, at);
  }

  /** A value for so many bytes. */
  filler(size: number): Value {
    const { at } = this;
    const value = this.value();
    if (!fitsIn(value, 8 * size)) throw new Refusal(tooWide(value, size, at));
    return value;
  }

  private moveTo(at: number): void {
    this.at = this.layout.text.skipSpaces(at);
  }
}
