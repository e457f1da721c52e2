import { shortened, type Fault } from "../error.js";
import { char, fold, isNameCharacter } from "./characters.js";

/** For each ASCII character, its folded form, or 0 where the scanner has to think. */
const plain = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  "\n\r;/\"',".includes(String.fromCharCode(code)) ? 0 : fold(code),
);

export const mostInitials = 3;

/** The first character of an operand, as a number from 1 to 63. Digits and rare ones are alike. */
export function initialOf(code: number): number {
  if (code >= 0x5b && code <= 0x7b) return code - 0x59;
  return code === char.hash ? 63 : 1;
}

function extended(outline: number, code: number): number {
  return outline >> (6 * mostInitials - 6) === 0 ? (outline << 6) | initialOf(code) : outline;
}

const preprocessorLine = /#(include|define|undef|ifdef|ifndef|if|elif|else|endif)\b/y;

/** Short sources share one buffer, as making one costs more than assembling a line. */
let sharedCodes: Uint16Array | undefined;
const sharedLength = 1 << 15;

/** A source, which is cut into statements as it is read. Offsets are those of the string. */
export class SourceText {
  /** In lower case, with spaces for comments and `endOfStatement` after each statement. */
  readonly codes: Uint16Array;
  readonly faults: Fault[] = [];
  /** Of the latest statement. */
  start = 0;
  end = -1;
  /** The initial after each of its first commas, in six bits each, the last one lowest. */
  outline = 0;

  constructor(readonly source: string) {
    this.codes =
      source.length < sharedLength
        ? (sharedCodes ??= new Uint16Array(sharedLength))
        : new Uint16Array(source.length + 1);
  }

  /** Moves to the next statement that is not empty, if there is one. */
  next(): boolean {
    while (this.end < this.source.length) {
      const start = this.end + 1;
      this.end = this.scan(start);
      this.codes[this.end] = char.endOfStatement;
      this.start = this.skipSpaces(start);
      if (this.start < this.end) return true;
    }
    return false;
  }

  skipSpaces(at: number): number {
    const { codes } = this;
    while (codes[at] === char.space) at++;
    return at;
  }

  endOfName(at: number): number {
    const { codes } = this;
    while (isNameCharacter(codes[at])) at++;
    return at;
  }

  endOfStatement(at: number): number {
    return this.codes.indexOf(char.endOfStatement, at);
  }

  /** The name or single character at a place, for a message. */
  tokenAt(at: number): string {
    return shortened(this.source.slice(at, Math.max(this.endOfName(at), at + 1)));
  }

  unexpectedAt(at: number): string {
    if (this.endOfName(at) > at) return `unexpected ${this.tokenAt(at)}`;
    return /\p{Cc}/u.test(this.source[at])
      ? "unexpected control character"
      : `unexpected '${this.source[at]}'`;
  }

  /** What a sticky pattern matches at a place. */
  match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source);
  }

  private scan(start: number): number {
    const { source, codes } = this;
    const { length } = source;
    let at = start;
    let outline = 0;
    let afterComma = false;
    while (at < length && fold(source.charCodeAt(at)) === char.space) codes[at++] = char.space;
    if (at < length && source.charCodeAt(at) === char.hash) return this.hashLine(at);
    while (at < length) {
      const code = source.charCodeAt(at);
      const folded = code < 0x80 ? plain[code] : fold(code);
      if (afterComma && folded !== char.space && code !== char.slash) {
        afterComma = false;
        outline = extended(outline, folded);
      }
      if (folded !== 0) {
        codes[at++] = folded;
      } else if (code === char.comma) {
        afterComma = true;
        codes[at++] = code;
      } else if (code === char.newline || code === char.semicolon || code === char.carriageReturn) {
        break;
      } else {
        at = this.commentOrQuotation(at);
      }
    }
    this.outline = afterComma ? extended(outline, char.endOfStatement) : outline;
    return at;
  }

  /** A line that starts with `#` is a comment, such as the `#APP` of compilers. */
  private hashLine(at: number): number {
    const directive = this.match(preprocessorLine, at)?.[0];
    if (directive) {
      const message = `${directive} is for the C preprocessor, and this assembler has no macros`;
      this.faults.push({ at, message });
    }
    return this.blank(at, this.endOfLine(at));
  }

  private commentOrQuotation(at: number): number {
    const { source, codes } = this;
    if (source.startsWith("//", at)) return this.blank(at, this.endOfLine(at));
    if (source.startsWith("/*", at)) {
      const close = source.indexOf("*/", at + 2);
      if (close < 0) this.faults.push({ at, message: "this comment is not closed" });
      return this.blank(at, close < 0 ? source.length : close + 2);
    }
    const end = source[at] === "/" ? at + 1 : this.endOfQuotation(at);
    for (; at < end; at++) codes[at] = fold(source.charCodeAt(at));
    return end;
  }

  /** A quotation that is not closed ends with its line. A character need not be closed. */
  private endOfQuotation(start: number): number {
    const { source } = this;
    const isString = source.charCodeAt(start) === char.doubleQuote;
    let at = start + 1;
    while (!this.endsLine(at)) {
      if (isString && source.charCodeAt(at) === char.doubleQuote) return at + 1;
      at += source.charCodeAt(at) === char.backslash && !this.endsLine(at + 1) ? 2 : 1;
      if (!isString) return source.charCodeAt(at) === char.quote ? at + 1 : at;
    }
    return at;
  }

  private endsLine(at: number): boolean {
    const code = at < this.source.length ? this.source.charCodeAt(at) : char.newline;
    return code === char.newline || code === char.carriageReturn;
  }

  private endOfLine(at: number): number {
    while (!this.endsLine(at)) at++;
    return at;
  }

  private blank(start: number, end: number): number {
    this.codes.fill(char.space, start, end);
    return end;
  }
}
