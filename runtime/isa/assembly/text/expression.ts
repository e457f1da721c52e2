import { shortened, type Fault } from "../error.js";
import { char, isDigit, isNameCharacter } from "./characters.js";
import { applyOperator, operators, startsOperator } from "./operators.js";
import type { SourceText } from "./source-text.js";
import { readCharacter } from "./strings.js";
import { lowBits, sum, valueOf, type Value } from "./values.js";

/** What the names in an expression stand for. */
export interface Scope {
  /** Of a symbol, of `.`, or of a numeric label's `1b` or `1f`, as used at an offset. */
  valueOf(name: string, at: number): Value | Fault;
}

const deepestNesting = 32;
const numeral = /^(?:0x0*([\da-f]+)|0b0*([01]+)|0o?([0-7]+)|([1-9]\d*|0))(?:u?l{0,2})$/;
const relocation = /:(\w+):/y;
const mostDigits = 80;

/** Reads and evaluates constant expressions. */
export class ExpressionReader {
  /** Where the latest expression ended. */
  end = 0;
  /** Why the latest expression has no value, though it is well formed. */
  fault: Fault | undefined;
  /** Set where a value depends on more than the folded text: a symbol, an address or a letter's case. */
  hasLookedAround = false;
  private depth = 0;
  private isAbandoned = false;

  constructor(
    private readonly text: SourceText,
    private readonly scope: Scope,
  ) {}

  /** Gives `undefined` where no expression starts. A `term` has no operators outside brackets. */
  read(at: number, extent: "expression" | "term" = "expression"): Value | undefined {
    this.fault = undefined;
    this.depth = 0;
    this.isAbandoned = false;
    this.end = at;
    if (this.text.codes[at] === char.colon) return this.partOfAddress(at);
    return extent === "term" ? this.term() : this.binary(0);
  }

  private fail(at: number, message: string): Value {
    this.fault ??= { at, message };
    return 0;
  }

  /** For a fault after which the rest of the statement cannot be read. */
  private abandon(at: number, message: string): Value {
    this.end = this.text.endOfStatement(this.end);
    this.isAbandoned = true;
    return this.fail(at, message);
  }

  private partOfAddress(at: number): Value | undefined {
    const match = this.text.match(relocation, at);
    if (!match) return undefined;
    this.end = at + match[0].length;
    const name = match[1].toLowerCase();
    if (name !== "lo12" && name !== "pg_hi21") {
      const written = shortened(match[0]);
      this.fail(at, `${written} needs a linker, which this assembler is not; it has :lo12:`);
    }
    const value = this.binary(0);
    return value === undefined || name !== "lo12" ? value : lowBits(value, 0xfff);
  }

  private binary(lowest: number): Value | undefined {
    const { text } = this;
    let left = this.term();
    while (left !== undefined) {
      const before = this.end;
      const at = text.skipSpaces(before);
      if (!startsOperator(text.codes[at])) break;
      const pair = text.source.slice(at, at + 2);
      const sign = operators.has(pair) ? pair : pair[0];
      const operator = operators.get(sign);
      if (!operator || operator.precedence < lowest) break;
      this.end = at + sign.length;
      const right = this.binary(operator.precedence + 1);
      if (right === undefined) return undefined;
      const result = applyOperator(operator, left, right);
      left = typeof result === "string" ? this.fail(at, result) : result;
    }
    return left;
  }

  private term(): Value | undefined {
    const at = this.text.skipSpaces(this.end);
    const code = this.text.codes[at];
    if (isDigit(code)) return this.number(at);
    if (isNameCharacter(code)) return this.symbol(at);
    if (code === char.quote) return this.character(at);
    this.end = at;
    const isPrefix =
      code === char.minus || code === char.plus || code === char.tilde || code === char.bang;
    if (!isPrefix && code !== char.openParenthesis) return undefined;
    if (++this.depth > deepestNesting) {
      return this.abandon(at, `an expression can be nested ${deepestNesting} deep at most`);
    }
    this.end = at + 1;
    const value = isPrefix ? this.term() : this.bracketed();
    this.depth--;
    if (value === undefined) return undefined;
    if (code === char.minus) return valueOf(-value);
    if (code === char.tilde) return sum(-value, -1);
    return code === char.bang ? Number(value === 0) : value;
  }

  private bracketed(): Value | undefined {
    const value = this.binary(0);
    if (value === undefined) return undefined;
    this.end = this.text.skipSpaces(this.end);
    if (this.text.codes[this.end] !== char.closeParenthesis)
      return this.isAbandoned ? 0 : undefined;
    this.end++;
    return value;
  }

  /** Most numbers are short, and decimal or hexadecimal. */
  private number(start: number): Value | undefined {
    const { codes } = this.text;
    const isHex = codes[start] === char.zero && codes[start + 1] === 0x78;
    const first = isHex ? start + 2 : start;
    let at = first;
    let value = 0;
    for (; ; at++) {
      const code = codes[at];
      if (isDigit(code)) value = value * (isHex ? 16 : 10) + (code - char.zero);
      else if (isHex && code >= char.letterA && code < char.letterA + 6) {
        value = value * 16 + (code - char.letterA + 10);
      } else break;
    }
    const isOctal = !isHex && codes[start] === char.zero && at > start + 1;
    if (at === first || isOctal || value >= 2 ** 53 || isNameCharacter(codes[at])) {
      return this.unusualNumber(start);
    }
    this.end = at;
    return value;
  }

  private unusualNumber(at: number): Value | undefined {
    this.end = this.text.endOfName(at);
    const written = this.text.source.slice(at, this.end).toLowerCase();
    if (/^\d+[bf]$/.test(written)) return this.symbol(at);
    const [, hex, binary, octal, decimal] =
      (written.length <= mostDigits && numeral.exec(written)) || [];
    const digits = hex ? `0x${hex}` : binary ? `0b${binary}` : octal ? `0o${octal}` : decimal;
    if (digits === undefined) {
      const hint = /^0\d+$/.test(written) ? ", as a leading 0 means octal" : "";
      return this.fail(at, `${shortened(written)} is no integer of 64 bits${hint}`);
    }
    const value = BigInt(digits);
    if (value >> 64n === 0n) return valueOf(value);
    return this.fail(at, `${shortened(written)} does not fit in 64 bits`);
  }

  private symbol(at: number): Value {
    this.hasLookedAround = true;
    this.end = this.text.endOfName(at);
    if (this.fault) return 0;
    const value = this.scope.valueOf(this.text.source.slice(at, this.end), at);
    if (typeof value !== "object") return value;
    this.fault = value;
    return 0;
  }

  private character(at: number): Value {
    this.hasLookedAround = true;
    const bytes: number[] = [];
    const end = readCharacter(this.text, at + 1, bytes);
    if (typeof end !== "number") return this.abandon(end.at, end.message);
    // The scanner knows no escape of several digits, and may have ended the statement within one.
    this.end = at + 1;
    while (this.end < end && this.text.codes[this.end] !== char.endOfStatement) this.end++;
    if (this.text.codes[this.end] === char.quote) this.end++;
    return bytes.length === 1 ? bytes[0] : this.fail(at, "this character is more than one byte");
  }
}
