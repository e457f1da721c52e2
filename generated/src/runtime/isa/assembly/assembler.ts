// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { choices, errorFor, lineFinder, shortened, type Fault } from "./error.js";
import type {
  FormDetails,
  FormEntry,
  Formula,
  InstructionSource,
  OperandEntry,
  Part,
  RowEntry,
  SystemRegisterNames,
  Tables,
} from "./tables.js";
import { conditionNames } from "../text-names.js";
import { formatFloat } from "../text-numbers.js";
import type { Assemble, AssembleWord } from "./types.js";

// text/characters.ts

const char = {
  tab: 0x09,
  newline: 0x0a,
  carriageReturn: 0x0d,
  space: 0x20,
  bang: 0x21,
  doubleQuote: 0x22,
  hash: 0x23,
  quote: 0x27,
  openParenthesis: 0x28,
  closeParenthesis: 0x29,
  plus: 0x2b,
  comma: 0x2c,
  minus: 0x2d,
  dot: 0x2e,
  slash: 0x2f,
  zero: 0x30,
  colon: 0x3a,
  semicolon: 0x3b,
  equals: 0x3d,
  backslash: 0x5c,
  closeBracket: 0x5d,
  letterA: 0x61,
  tilde: 0x7e,
  /** Follows each statement in a `SourceText`. */
  endOfStatement: 0,
} as const;

function members(test: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => +test.test(String.fromCharCode(code)));
}

const nameCharacters = /* @__PURE__ */ members(/[\w.$]/);

/** What a symbol, a mnemonic or a register with its suffix is made of. */
function isNameCharacter(code: number): boolean {
  return code > 0x7f || nameCharacters[code] === 1;
}

function isDigit(code: number): boolean {
  return code >= char.zero && code <= char.zero + 9;
}

/** As in text that was copied from a page. */
const otherSpace = /[\s\u200b]/;

/** Lower case, with one kind of space. */
function fold(code: number): number {
  if (code >= 0x41 && code <= 0x5a) return code + 0x20;
  if (code === char.tab || code === 0x0b || code === 0x0c) return char.space;
  if (code > 0x7f && otherSpace.test(String.fromCharCode(code))) return char.space;
  return code === char.endOfStatement ? 0x7f : code;
}

function foldedCodes(text: string): number[] {
  return Array.from({ length: text.length }, (_, at) => fold(text.charCodeAt(at)));
}

// text/spelling.ts

/** The edits between two names, where two neighbours the wrong way round are one. */
function slips(typed: string, known: string): number {
  let before: number[] = [];
  let last = Array.from({ length: known.length + 1 }, (_, column) => column);
  for (let row = 1; row <= typed.length; row++) {
    const next = [row];
    for (let column = 1; column <= known.length; column++) {
      const change = last[column - 1] + Number(typed[row - 1] !== known[column - 1]);
      const isSwap = typed[row - 1] === known[column - 2] && typed[row - 2] === known[column - 1];
      const swap = isSwap ? before[column - 2] + 1 : Infinity;
      next.push(Math.min(change, swap, last[column] + 1, next[column - 1] + 1));
    }
    [before, last] = [last, next];
  }
  return last[known.length];
}

const longestName = 40;

/** `; did you mean NAME?` to end a message with, or nothing where no name is near. */
function suggestion(name: string, candidates: Iterable<string>): string {
  if (name.length > longestName) return "";
  const typed = name.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  let best: string | undefined;
  let bestCost = typed.length < 3 ? 0.5 : typed.length < 6 ? 1.5 : 2.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > bestCost || candidate === name) continue;
    const known = candidate.toLowerCase();
    let cost = slips(typed, known);
    // Of names that are as near, one with just the same letters is the likeliest.
    if (cost <= bestCost && letters(known) === letters(typed)) cost -= 0.25;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best === undefined ? "" : `; did you mean ${best}?`;
}

// text/values.ts

/** A signed 64-bit integer: a number wherever that is exact, so that `===` compares any two. */
type Value = number | bigint;

const largestExact = /* @__PURE__ */ BigInt(Number.MAX_SAFE_INTEGER);

/** The low 64 bits of an integer. */
function valueOf(integer: number | bigint): Value {
  if (typeof integer === "number" && Number.isSafeInteger(integer)) return integer + 0;
  const signed = BigInt.asIntN(64, BigInt(integer));
  return signed >= -largestExact && signed <= largestExact ? Number(signed) : signed;
}

/** Addresses wrap around. */
function sum(left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") {
    const result = left + right;
    if (Number.isSafeInteger(result)) return result;
  }
  return valueOf(BigInt(left) + BigInt(right));
}

/** The bits under a mask of fewer than 31 low bits. */
function lowBits(value: Value, mask: number): number {
  return typeof value === "number" ? value & mask : Number(value & BigInt(mask));
}

/** Whether so many bits hold it, as a signed or an unsigned number. */
function fitsIn(value: Value, width: number): boolean {
  if (width >= 64) return true;
  const half = width <= 32 ? (1 << (width - 1)) >>> 0 : 2 ** (width - 1);
  return value >= -half && value < 2 * half;
}

function unsigned(value: Value): bigint {
  return BigInt.asUintN(64, BigInt(value));
}

// instruction/inverse.ts

// The way back from an operand's value to the bits of a word. A formula is only ever run forwards:
// a narrow one is tabulated, and a wide one is measured bit by bit.

/** Every combination of the bits of a mask, in rising order. */
function* combinations(mask: number): Generator<number> {
  let bits = 0;
  do yield bits;
  while ((bits = (bits - mask) & mask) !== 0);
}

function bitsOf(mask: number): number[] {
  return Array.from({ length: 32 }, (_, at) => 1 << at).filter((bit) => (mask & bit) !== 0);
}

/** So many bits are quicker to tabulate than to be unsure about. */
const narrowWidth = 13;
/** A formula of up to so many bits can be inverted, whatever it does. */
const widestTable = 20;
const widestSwitch = 8;

type Evaluate = (bits: number) => Value;

/** Outside the range of values, so that nothing written equals it. */
const noValue = 2n ** 64n;

/** Pseudocode may throw for the words that its encoding rejects. */
function evaluator([compute, , fixed]: Formula): Evaluate {
  return (bits) => {
    try {
      return valueOf(compute((bits | fixed) >>> 0) as number | bigint);
    } catch {
      return noValue;
    }
  };
}

/** How far setting a bit moves a formula. */
function weightOf(evaluate: Evaluate, base: number, bit: number): Value {
  return sum(evaluate(base | bit), -evaluate(base & ~bit));
}

/** Whether each of the bits adds a weight of its own, for any one setting of the others. */
function seemsLinear(evaluate: Evaluate, mask: number, linear: number): boolean {
  for (let trial = 0; trial < 12; trial++) {
    const sample = (trial === 0 ? -1 : Math.imul(trial, 0x9e3779b1) ^ (trial << 13)) & mask;
    const origin = sample & ~linear;
    const weights = bitsOf(sample & linear).map((bit) => weightOf(evaluate, origin, bit));
    if (weights.reduce(sum, evaluate(origin)) !== evaluate(sample)) return false;
  }
  return true;
}

/** The few bits, such as a shift's, that have to be tried in turn for the rest to be linear. */
function findSwitches(evaluate: Evaluate, mask: number): number | undefined {
  let switches = 0;
  while (!seemsLinear(evaluate, mask, mask & ~switches)) {
    if (bitsOf(switches).length === widestSwitch) return undefined;
    const rest = bitsOf(mask & ~switches);
    const disturbs = (bit: number, other: number): boolean =>
      [0, mask].some(
        (base) => weightOf(evaluate, base | bit, other) !== weightOf(evaluate, base & ~bit, other),
      );
    const counts = rest.map((bit) => rest.filter((b) => b !== bit && disturbs(bit, b)).length);
    switches |= rest[counts.indexOf(Math.max(...counts))];
  }
  return switches;
}

/** Evenly spaced values. */
interface Progression {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** A formula in which each bit adds its weight. */
class Line {
  /** The bits at which it is least. */
  readonly least: number;
  /** The bits that matter, heaviest first. */
  readonly terms: readonly { readonly bit: number; readonly weight: bigint }[];
  readonly first: Value;

  constructor(evaluate: Evaluate, origin: number, mask: number) {
    const terms = bitsOf(mask)
      .map((bit) => ({ bit, weight: BigInt(weightOf(evaluate, origin, bit)) }))
      .filter(({ weight }) => weight !== 0n);
    this.least = terms.reduce((bits, { bit, weight }) => (weight < 0n ? bits | bit : bits), origin);
    this.terms = terms
      .map(({ bit, weight }) => ({ bit, weight: weight < 0n ? -weight : weight }))
      .sort((a, b) => Number(b.weight - a.weight));
    this.first = evaluate(this.least);
  }

  /** The bits to try for a value. */
  guess(value: Value): number {
    let rest = BigInt.asUintN(64, BigInt(value) - BigInt(this.first));
    let bits = this.least;
    for (const { bit, weight } of this.terms) {
      if (rest >= weight) [rest, bits] = [rest - weight, bits ^ bit];
    }
    return bits;
  }

  get progression(): Progression | undefined {
    const { first, terms } = this;
    const step = terms.at(-1)?.weight ?? 1n;
    const count = 2 ** terms.length;
    const isEven = terms.every(
      ({ weight }, at) => weight === step << BigInt(terms.length - 1 - at),
    );
    if (!isEven || typeof first !== "number" || Number(step) * count > 2 ** 52) return undefined;
    return { first, step: Number(step), count };
  }
}

const none: readonly number[] = [];

class Inverse {
  /** The bits that a value settles. */
  readonly mask: number;
  /** Present where each value has one word, which `place` finds without a search. */
  readonly progression: Progression | undefined;
  private readonly evaluate: Evaluate;
  private readonly table: Map<Value, number[]> | undefined;
  private readonly lines: readonly Line[] = [];
  /** A value is checked by the formula, unless all have been. */
  private readonly isProved: boolean;
  /** For a progression: the bit of the word for each bit of a position, and the first's bits. */
  private readonly places: readonly number[] = [];
  private readonly least: number = 0;
  /** Where those bits are one run, its lowest, and otherwise -1. */
  private readonly shift: number = -1;

  constructor(formula: Formula) {
    const [, mask] = formula;
    const evaluate = evaluator(formula);
    this.evaluate = evaluate;
    const width = bitsOf(mask).length;
    const line = new Line(evaluate, 0, mask);
    this.isProved = width <= narrowWidth;
    const switches = this.isProved ? 0 : findSwitches(evaluate, mask);
    this.mask = line.terms.reduce((bits, { bit }) => bits | bit, 0);
    this.progression = switches === 0 ? line.progression : undefined;
    if (this.progression) {
      this.places = line.terms.map(({ bit }) => bit).reverse();
      this.least = line.least;
      const [lowest = 1] = this.places;
      if (this.places.every((bit, at) => bit === lowest << at))
        this.shift = 31 - Math.clz32(lowest);
      const agrees = (bits: number): boolean => this.place(evaluate(bits)) === (bits & this.mask);
      if (!this.isProved || [...combinations(mask)].every(agrees)) return;
      this.progression = undefined;
    }
    if (this.isProved || (width <= widestTable && switches === undefined)) {
      const all = [...combinations(mask)];
      const values = new Map(all.map((bits) => [bits, evaluate(bits)]));
      const matters = (bit: number): boolean =>
        all.some((bits) => values.get(bits) !== values.get(bits ^ bit));
      this.mask = bitsOf(mask).reduce((bits, bit) => (matters(bit) ? bits | bit : bits), 0);
      this.table = new Map();
      for (const bits of combinations(this.mask)) {
        const value = values.get(bits)!;
        if (!this.table.get(value)?.push(bits)) this.table.set(value, [bits]);
      }
      this.table.delete(noValue);
    } else {
      this.mask = mask | 0;
      const origins = switches === undefined ? [] : [...combinations(switches)];
      this.lines = origins.map((origin) => new Line(evaluate, origin, mask & ~switches!));
    }
  }

  /** For a progression, the bits that give a value. */
  place(value: Value): number | undefined {
    if (typeof value !== "number") return undefined;
    const { first, step, count } = this.progression!;
    const exact = step === 1 ? value - first : (value - first) / step;
    const position = exact >>> 0;
    if (position !== exact || position >= count) return undefined;
    let bits = this.least;
    if (this.shift >= 0) bits ^= position << this.shift;
    else
      for (let at = 0; at < this.places.length; at++)
        bits ^= ((position >>> at) & 1) * this.places[at];
    return this.isProved || this.evaluate(bits) === value ? bits : undefined;
  }

  /** Each setting of the bits that gives a value. */
  solutions(value: Value): readonly number[] {
    if (this.table) return this.table.get(value) ?? none;
    if (this.progression) {
      const bits = this.place(value);
      return bits === undefined ? none : [bits];
    }
    return this.lines
      .map((line) => line.guess(value))
      .filter((bits) => this.evaluate(bits) === value);
  }

  /** What it can give, as far as that can be told briefly. */
  get values(): readonly (Progression | Value)[] {
    if (this.progression) return [this.progression];
    if (this.table) return [...this.table.keys()];
    return this.lines.flatMap((line) => line.progression ?? []);
  }
}

// text/source-text.ts

/** For each ASCII character, its folded form, or 0 where the scanner has to think. */
const plain = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  "\n\r;/\"',".includes(String.fromCharCode(code)) ? 0 : fold(code),
);

const mostInitials = 3;

/** The first character of an operand, as a number from 1 to 63. Digits and rare ones are alike. */
function initialOf(code: number): number {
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
class SourceText {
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

// instruction/immediates.ts

// From an immediate as it is written to the codes that stand for it. These undo text-numbers.ts.

function countOnes(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function highHalf(value: Value): number {
  return typeof value === "number" ? Math.floor(value / 2 ** 32) | 0 : Number(value >> 32n);
}

function lowHalf(value: Value): number {
  return typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** N:immr:imms, with the size of the repeating element. */
function bitmask(value: Value, width: number): { code: number; size: number } | undefined {
  if (!fitsIn(value, width)) return undefined;
  let high = highHalf(value);
  let low = lowHalf(value);
  if (width <= 8) low = (low & 0xff) * 0x101;
  if (width <= 16) low = Math.imul(low & 0xffff, 0x10001);
  if (width <= 32) high = low;
  // Each run of ones starts once in an element.
  const lowStarts = low & ~((low << 1) | (high >>> 31));
  const highStarts = high & ~((high << 1) | (low >>> 31));
  const size = 64 / (countOnes(lowStarts) + countOnes(highStarts));
  if (!Number.isInteger(size)) return undefined;
  if (size < 64 && (high !== low || low !== ((low << size) | (low >>> (32 - size))))) {
    return undefined;
  }
  const start = lowStarts ? countOnes((lowStarts & -lowStarts) - 1) : 63 - Math.clz32(highStarts);
  const ones = ((countOnes(low) + countOnes(high)) * size) / 64;
  const rotation = -start & (size - 1);
  return { code: ((size & 64) << 6) | (rotation << 6) | ((-2 * size) & 63) | (ones - 1), size };
}

function bitmaskCodes(value: Value, width: number, isInverted: boolean): number[] {
  if (!fitsIn(value, width)) return [];
  const bits = isInverted ? BigInt.asIntN(width, ~BigInt(value)) : value;
  const found = bitmask(bits, width);
  return found ? [found.code] : [];
}

/** Of a value that is one element, or a byte of smaller ones. Another operand tells the size. */
function elementBitmaskCodes(value: Value): number[] {
  return [8, 16, 32, 64].flatMap((width) => {
    const found = bitmask(value, width);
    return found && Math.max(found.size, 8) === width ? [found.code] : [];
  });
}

/** hw:imm16. */
function wideCodes(value: Value, width: number, isInverted: boolean): number[] {
  if (!fitsIn(value, width)) return [];
  const flip = isInverted ? -1 : 0;
  const high = width === 32 ? 0 : highHalf(value) ^ flip;
  const low = lowHalf(value) ^ flip;
  const codes: number[] = [];
  if (high === 0 && low >>> 16 === 0) codes.push(low);
  if (high === 0 && (low & 0xffff) === 0) codes.push(0x10000 | (low >>> 16));
  if (width === 32 || low !== 0) return codes;
  if (high >>> 16 === 0) codes.push(0x20000 | high);
  if ((high & 0xffff) === 0) codes.push(0x30000 | (high >>> 16));
  return codes;
}

function bytemaskCodes(value: Value): number[] {
  let code = 0;
  for (let at = 0, bits = unsigned(value); at < 8; at++, bits >>= 8n) {
    if ((bits & 0xffn) === 0xffn) code |= 1 << at;
    else if ((bits & 0xffn) !== 0n) return [];
  }
  return [code];
}

let floatValues: readonly number[] | undefined;

function floatOf(code: number): number | undefined {
  floatValues ??= Array.from({ length: 256 }, (_, each) => Number(formatFloat(each)));
  return floatValues[code];
}

function floatCodes(value: Value): number[] {
  floatOf(0);
  const code = floatValues!.indexOf(Number(value));
  return code < 0 ? [] : [code];
}

// instruction/notations.ts

// How the operand forms that are no registers are read.

interface ValueRead {
  readonly value: Value;
  readonly end: number;
}

interface Notation {
  /** What is expected, for a message. */
  readonly noun: string;
  /** An integer expression is read, unless this says otherwise. */
  readonly read?: (text: SourceText, at: number) => ValueRead | undefined;
  /** What the expression gives: an address, one in the wanted page, or a literal to pool. */
  readonly target?: "address" | "page" | "literal";
  /** Of a literal, in bytes. */
  readonly size?: number;
  /** The operand's values that a written one may stand for. By default it is the value itself. */
  readonly codes?: (written: Value) => readonly number[];
  /** What can be written, where the values of the operand would not tell. */
  readonly range?: string;
  readonly names?: ReadonlyMap<string, number>;
  readonly hasCommas?: true;
  /** Names that are right elsewhere, so that they are no slip of the keys. */
  readonly otherNames?: ReadonlySet<string>;
  /** For one who wrote something else. */
  readonly note?: string;
}

const decimalFraction =
  /([+-]?) *((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]{1,2})(?![\w.])/iy;

/** As in LLVM, a byte in hex is the immediate's own encoding. */
function readFloat(text: SourceText, at: number): ValueRead | undefined {
  const match = text.match(decimalFraction, at);
  if (!match) return undefined;
  const [whole, sign, digits] = match;
  const isCode = /x/i.test(digits);
  if (isCode && sign) return undefined;
  const value = isCode ? floatOf(Number(digits))! : Number(sign + digits);
  // Minus zero, and what is too small for a double, are not the constant 0.0.
  const isNearZero = value === 0 && /^[^e]*[-1-9]/i.test(whole);
  return { value: isNearZero ? Number.MIN_VALUE : value, end: at + whole.length };
}

function readName(
  names: ReadonlyMap<string, number>,
  text: SourceText,
  at: number,
  end = text.endOfName(at),
): ValueRead | undefined {
  const value = names.get(text.source.slice(at, end).toLowerCase());
  return value === undefined ? undefined : { value, end };
}

/** The other names of conditions, of which most are for the flags that SVE sets. */
const otherConditions = {
  ...{ cs: "hs", cc: "lo", none: "eq", any: "ne", nlast: "hs", last: "lo", first: "mi" },
  ...{ nfrst: "pl", pmore: "hi", plast: "ls", tcont: "ge", tstop: "lt" },
};

function condition(): Notation {
  const pairs = [...conditionNames.map((name) => [name, name]), ...Object.entries(otherConditions)];
  const names = new Map(pairs.map(([name, usual]) => [name, conditionNames.indexOf(usual)]));
  return {
    noun: "a condition",
    names,
    // Within a mnemonic, more letters may follow.
    read: (text, at) => readName(names, text, at) ?? readName(names, text, at, at + 2),
  };
}

const tile = /za(?:(\d)\.([bhsd]))?(?![\w.])/iy;

/** A list of ZA tiles, as a mask of the 64-bit tiles that they cover. */
function readTiles(text: SourceText, at: number): ValueRead | undefined {
  for (let value = 0; ; at = text.skipSpaces(at + 1)) {
    const match = text.match(tile, at);
    if (!match) return undefined;
    const [whole, number = "0", size = "b"] = match;
    const sizeIndex = "bhsd".indexOf(size.toLowerCase());
    if (Number(number) >= 1 << sizeIndex) return undefined;
    value |= [0xff, 0x55, 0x11, 0x01][sizeIndex] << Number(number);
    const end = at + whole.length;
    at = text.skipSpaces(end);
    if (text.source[at] !== ",") return { value, end };
  }
}

const genericRegister = /s([0-3])_([0-7])_c(1[0-5]|\d)_c(1[0-5]|\d)_([0-7])(?![\w.])/iy;

function systemRegister(
  noun: string,
  names: ReadonlyMap<number, string>,
  others: ReadonlyMap<number, string>,
): Notation {
  const otherNames = new Set(Array.from(others.values(), (name) => name.toLowerCase()));
  const codes = new Map([...names].map(([code, name]) => [name.toLowerCase(), code]));
  function read(text: SourceText, at: number): ValueRead | undefined {
    const match = text.match(genericRegister, at);
    if (!match) return readName(codes, text, at);
    const [op0, op1, CRn, CRm, op2] = match.slice(1).map(Number);
    const value = (op0 << 14) | (op1 << 11) | (CRn << 7) | (CRm << 3) | op2;
    return { value, end: at + match[0].length };
  }
  const note =
    "any register can be written as in S3_0_C1_C0_0; names beyond EL0's come from a SysReg release";
  return { noun, names: codes, otherNames, read, range: noun, note };
}

const plainNumber: Notation = { noun: "a number" };

function bitmaskNotation(width: number, isInverted: boolean): Notation {
  return {
    ...plainNumber,
    codes: (written) => bitmaskCodes(written, width, isInverted),
    range: `a rotated run of ones that repeats to fill ${width} bits`,
  };
}

function wideNotation(width: number, isInverted: boolean): Notation {
  return {
    ...plainNumber,
    codes: (written) => wideCodes(written, width, isInverted),
    range: `${width} bits that are ${isInverted ? "ones" : "zeros"} outside one halfword`,
  };
}

function notationOf(form: string, registers: SystemRegisterNames): Notation | undefined {
  const [, kind, digits] = /^(.*?)(\d*)$/.exec(form)!;
  const width = Number(digits);
  switch (kind) {
    case "number":
    case "decimal":
    case "hex":
      return plainNumber;
    case "label":
      return { noun: "an address", target: "address" };
    case "page":
      return { noun: "an address", target: "page" };
    case "literal":
      return { ...plainNumber, target: "literal", size: width / 8 };
    case "real":
      return { ...plainNumber, read: readFloat };
    case "float": {
      const range = "±n/16 × 2^e, with n from 16 to 31 and e from -3 to 4";
      return { ...plainNumber, read: readFloat, codes: floatCodes, range };
    }
    case "bitmask":
    case "signed-bitmask":
    case "inverted-bitmask": {
      if (width > 0) return bitmaskNotation(width, kind === "inverted-bitmask");
      const range = "a rotated run of ones that repeats to fill an element";
      return { ...plainNumber, codes: elementBitmaskCodes, range };
    }
    case "wide":
    case "inverse":
      return wideNotation(width, kind === "inverse");
    case "bytemask": {
      const range = "64 bits in which each byte is 0x00 or 0xff";
      return { ...plainNumber, codes: bytemaskCodes, range };
    }
    case "condition":
      return condition();
    case "tiles":
      return { noun: "ZA tiles", read: readTiles, hasCommas: true };
    case "sysreg-read":
      return systemRegister(
        "a system register that can be read",
        registers.readable,
        registers.writable,
      );
    case "sysreg-write":
      return systemRegister(
        "a system register that can be written",
        registers.writable,
        registers.readable,
      );
  }
  return undefined;
}

// instruction/registers.ts

/** Stands for the stack pointer where the zero register is meant, and the other way round. */
const wrongRegister = -1;

/** The registers that an operand form names. */
interface Bank {
  readonly prefix: string;
  readonly prefixCodes: readonly number[];
  /** After the last, a list goes on with the first. */
  readonly size: number;
  /** For general registers, what 31 is called. */
  readonly last: string | undefined;
  readonly names: readonly { readonly codes: readonly number[]; readonly number: number }[];
}

const procedureCallNames = { ip0: 16, ip1: 17, fp: 29, lr: 30 };
const banks = new Map<string, Bank>();

function namesOf(prefix: string, hasStackPointer: boolean): Record<string, number> {
  return {
    [`${prefix}zr`]: hasStackPointer ? wrongRegister : 31,
    [prefix === "w" ? "wsp" : "sp"]: hasStackPointer ? 31 : wrongRegister,
    ...(prefix === "x" && procedureCallNames),
  };
}

/** For the register forms of docs/operands.md. `r` has no prefix. */
function bankOf(form: string): Bank | undefined {
  if (banks.has(form)) return banks.get(form);
  const [, general, stackPointer, other] =
    /^(?:([xwr])(\|sp)?|([bhsdqvzpc]|pn|za))$/.exec(form) ?? [];
  if (!general && !other) return undefined;
  const prefix = other ?? (general === "r" ? "" : general);
  const names = Object.entries(general ? namesOf(prefix, stackPointer !== undefined) : {});
  const bank: Bank = {
    prefix,
    prefixCodes: foldedCodes(prefix),
    size: prefix.startsWith("p") ? 16 : 32,
    last: names.find(([, number]) => number === 31)?.[0],
    names: names.map(([name, number]) => ({ codes: foldedCodes(name), number })),
  };
  banks.set(form, bank);
  return bank;
}

function startsWith(codes: Uint16Array, at: number, wanted: readonly number[]): boolean {
  for (let index = 0; index < wanted.length; index++) {
    if (codes[at + index] !== wanted[index]) return false;
  }
  return true;
}

/** The length of a register's name times 256, plus its number plus 1; or 0 where there is none. */
function readRegister(bank: Bank, codes: Uint16Array, start: number): number {
  const { prefixCodes } = bank;
  let at = start + prefixCodes.length;
  const hasPrefix =
    prefixCodes.length === 1
      ? codes[start] === prefixCodes[0]
      : startsWith(codes, start, prefixCodes);
  if (hasPrefix && isDigit(codes[at])) {
    let number = codes[at++] - char.zero;
    if (number > 0 && isDigit(codes[at])) number = number * 10 + codes[at++] - char.zero;
    if (number > 30 && bank.last !== undefined && (number > 31 || bank.last.endsWith("sp"))) {
      number = wrongRegister;
    }
    return ((at - start) << 8) + number + 1;
  }
  for (const { codes: name, number } of bank.names) {
    if (startsWith(codes, start, name)) return (name.length << 8) + number + 1;
  }
  return 0;
}

const commonBanks = ["x", "w", "v", "z", "p", "b", "h", "s", "d", "q"].map((form) => bankOf(form)!);

/** Whether the name at a place is a register's, which without `#` is never taken for a symbol. */
function isRegisterAt(codes: Uint16Array, at: number): boolean {
  for (const bank of commonBanks) {
    const end = at + (readRegister(bank, codes, at) >> 8);
    if (end > at && (codes[end] === 0x2e || !isNameCharacter(codes[end]))) return true;
  }
  return false;
}

// instruction/operands.ts

// What each thing that may be written for an operand demands of the word.

type Test = (word: number) => unknown;

/** One way to meet an operand: some bits, those that give the written value, and a last test. */
interface Way {
  readonly mask: number;
  readonly bits: number;
  readonly inverse: Inverse | undefined;
  readonly test: Test | undefined;
}

/** One thing that may be written for an operand: fixed text, a value, or text and then a value. */
class Spelling {
  /** Its one way, where that needs no search and no test. Most operands have one. */
  readonly direct: Way | undefined;

  constructor(
    readonly operand: Operand,
    readonly text: string,
    readonly ways: readonly Way[],
    readonly bank?: Bank,
    readonly notation?: Notation,
    /** The features for want of which it has no way. */
    readonly lacks?: string,
  ) {
    const [way] = ways;
    const isDirect = ways.length === 1 && !way.test && !notation?.codes;
    this.direct = isDirect && (!way.inverse || way.inverse.progression) ? way : undefined;
  }

  get hasValue(): boolean {
    return this.bank !== undefined || this.notation !== undefined;
  }
}

interface Operand {
  readonly entry: OperandEntry;
  readonly spellings: Spelling[];
  /** The bits that its value or selector reads. */
  readonly bits: number;
  /** The bits that its tests read. */
  testedBits: number;
}

/** Whether it has something to print for a word. */
function applies({ spellings }: Operand, word: number): boolean {
  return spellings.some(({ ways }) =>
    ways.some(({ mask, bits, test }) => (word & mask) === bits && (!test || test(word))),
  );
}

function both(first: Test | undefined, second: Test | undefined): Test | undefined {
  return first && second ? (word) => first(word) && second(word) : (first ?? second);
}

function patternOf([digits]: RowEntry): { mask: number; bits: number } {
  return {
    mask: parseInt(digits.replaceAll("0", "1").replaceAll("x", "0"), 2),
    bits: parseInt(digits.replaceAll("x", "0"), 2),
  };
}

/** The sets of words for which a selector matches a row: one, where it only gathers bits. */
function wordsOf(row: RowEntry, selector: Formula): { mask: number; bits: number }[] {
  const [, mask] = selector;
  const evaluate = evaluator(selector);
  const pattern = patternOf(row);
  const selected = (bits: number): number => Number(evaluate(bits));
  const matches = (bits: number): boolean => (selected(bits) & pattern.mask) === pattern.bits;
  const changes = bitsOf(mask).map((bit) => ({ bit, change: selected(bit) ^ selected(0) }));
  const wanted = changes.filter(({ change }) => (change & pattern.mask) !== 0);
  const words = {
    mask: wanted.reduce((all, { bit }) => all | bit, 0),
    bits: wanted
      .filter(({ change }) => ((selected(0) ^ pattern.bits) & pattern.mask & change) !== 0)
      .reduce((all, { bit }) => all | bit, 0),
  };
  const agrees = (bits: number): boolean => matches(bits) === ((bits & words.mask) === words.bits);
  const isNarrow = changes.length <= 8;
  const gathers = isNarrow
    ? [...combinations(mask)].every(agrees)
    : changes.every(
        ({ bit }) => agrees(words.bits ^ bit) && agrees((~words.mask & mask) ^ words.bits ^ bit),
      );
  if (gathers && agrees(words.bits)) return [words];
  if (changes.length > 16) return [];
  return [...combinations(mask)].filter(matches).map((bits) => ({ mask: mask | 0, bits }));
}

/** Prepares each operand of the tables when it is first met. */
class Operands {
  private readonly operands: (Operand | undefined)[] = [];
  private readonly inverses: (Inverse | undefined)[] = [];
  private readonly notations = new Map<string, Notation | undefined>();

  constructor(
    private readonly tables: Tables,
    private readonly registers: SystemRegisterNames,
  ) {}

  get(index: number): Operand {
    return (this.operands[index] ??= this.prepare(this.tables.operands[index]));
  }

  notation(form: string): Notation | undefined {
    if (!this.notations.has(form)) this.notations.set(form, notationOf(form, this.registers));
    return this.notations.get(form);
  }

  private inverse(index: number): Inverse {
    return (this.inverses[index] ??= new Inverse(this.tables.formulas[index]));
  }

  private test(index: number | undefined, operand: Operand): Test | undefined {
    if (index === undefined) return undefined;
    const [compute, mask] = this.tables.formulas[index];
    operand.testedBits |= mask;
    return compute;
  }

  private prepare(entry: OperandEntry): Operand {
    const operand: Operand = {
      entry,
      spellings: [],
      bits: this.tables.formulas[entry.value][1],
      testedBits: 0,
    };
    const { form, rows, value, when } = entry;
    if (rows) {
      operand.spellings.push(...this.tableSpellings(operand, rows));
    } else {
      const way = {
        mask: 0,
        bits: 0,
        inverse: this.inverse(value),
        test: this.test(when, operand),
      };
      operand.spellings.push(new Spelling(operand, "", [way], bankOf(form), this.notation(form)));
    }
    return operand;
  }

  private tableSpellings(operand: Operand, rows: readonly RowEntry[]): Spelling[] {
    const groups = new Map<string, { row: RowEntry; ways: Way[] }>();
    for (const row of rows) {
      const key = `${row[2]?.value !== undefined} ${row[1].toLowerCase()}`;
      if (!groups.has(key)) groups.set(key, { row, ways: [] });
      if (row[2]?.lacks === undefined) groups.get(key)!.ways.push(...this.waysOf(operand, row));
    }
    return [...groups.values()].map(({ row: [, text, more], ways }) => {
      const lacks = ways.length === 0 ? more?.lacks : undefined;
      if (more?.value === undefined) {
        return new Spelling(operand, text, ways, undefined, undefined, lacks);
      }
      const bank = bankOf(text.toLowerCase());
      if (bank) return new Spelling(operand, "", ways, bank, undefined, lacks);
      // Where a table numbers the values that have no name, those with one may be numbered too.
      if (text === "#" && more.value === operand.entry.value) {
        const test = this.test(operand.entry.when, operand);
        ways = [{ mask: 0, bits: 0, inverse: this.inverse(more.value), test }];
      }
      return new Spelling(operand, text, ways, undefined, this.notation("number"), lacks);
    });
  }

  /** An earlier row takes words from a later one, unless it has a condition: then it is a synonym. */
  private waysOf(operand: Operand, row: RowEntry): Way[] {
    const { rows = [], value, when } = operand.entry;
    const selector = this.tables.formulas[value];
    const own = patternOf(row);
    const earlier = rows
      .slice(0, rows.indexOf(row))
      .filter(([, , more]) => more?.when === undefined && more?.lacks === undefined)
      .map(patternOf)
      .filter(({ mask, bits }) => ((bits ^ own.bits) & mask & own.mask) === 0);
    let test = both(this.test(when, operand), this.test(row[2]?.when, operand));
    if (earlier.length > 0) {
      const select = this.test(value, operand)!;
      test = both(test, (word) =>
        earlier.every((at) => (Number(select(word)) & at.mask) !== at.bits),
      );
    }
    const inverse = row[2]?.value === undefined ? undefined : this.inverse(row[2].value);
    return wordsOf(row, selector).map(({ mask, bits }) => ({ mask, bits, inverse, test }));
  }
}

// text/operators.ts

// The binary operators of GNU's assembler, with its precedence: `1 + 2 << 3` is 17.

interface Operator {
  readonly precedence: number;
  /** A string says why there is no result. */
  readonly apply: (left: bigint, right: bigint) => bigint | string;
}

const shift =
  (apply: Operator["apply"]): Operator["apply"] =>
  (left, right) =>
    right < 0n || right > 63n ? "a shift must be from 0 to 63" : apply(left, right);

const division =
  (apply: Operator["apply"]): Operator["apply"] =>
  (left, right) =>
    right === 0n ? "this divides by zero" : apply(left, right);

/** A comparison that holds is all ones. */
const truth = (holds: boolean): bigint => (holds ? -1n : 0n);

const levels: readonly Readonly<Record<string, Operator["apply"]>>[] = [
  { "||": (a, b) => BigInt(a !== 0n || b !== 0n) },
  { "&&": (a, b) => BigInt(a !== 0n && b !== 0n) },
  {
    "==": (a, b) => truth(a === b),
    "!=": (a, b) => truth(a !== b),
    "<>": (a, b) => truth(a !== b),
    "<": (a, b) => truth(a < b),
    "<=": (a, b) => truth(a <= b),
    ">": (a, b) => truth(a > b),
    ">=": (a, b) => truth(a >= b),
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "|": (a, b) => a | b, "&": (a, b) => a & b, "^": (a, b) => a ^ b },
  {
    "*": (a, b) => a * b,
    "/": division((a, b) => a / b),
    "%": division((a, b) => a % b),
    "<<": shift((a, b) => a << b),
    ">>": shift((a, b) => unsigned(a) >> b),
  },
];

const operators: ReadonlyMap<string, Operator> = new Map(
  levels.flatMap((level, precedence) =>
    Object.entries(level).map(([sign, apply]) => [sign, { precedence, apply }] as const),
  ),
);

const firstCharacters = new Uint8Array(128);
for (const sign of operators.keys()) firstCharacters[sign.charCodeAt(0)] = 1;

function startsOperator(code: number): boolean {
  return code < 128 && firstCharacters[code] === 1;
}

function applyOperator({ apply }: Operator, left: Value, right: Value): Value | string {
  const result = apply(BigInt(left), BigInt(right));
  if (typeof result === "string") return result;
  return result >> 64n === 0n || result >> 64n === -1n
    ? valueOf(result)
    : "the result does not fit in 64 bits";
}

// instruction/steps.ts

/** The kinds of step. */
const Kind = {
  /** Letters and digits, with no space before them. */
  word: 0,
  /** One character of punctuation, with any spaces around it. */
  mark: 1,
  /** Spaces, which are needed only between two words. */
  gap: 2,
  /** A `#`, which may be left out. */
  hash: 3,
  register: 4,
  /** What a notation reads: an operand's value, or a constant of the template. */
  value: 5,
  /** Reads nothing, and gives an operand a row of its table, its default or its place in a range. */
  implied: 6,
  /** Reads nothing, and makes this reading yield to any that is closer to its template. */
  liberty: 7,
  branch: 8,
  end: 9,
} as const;

type Kind = (typeof Kind)[keyof typeof Kind];

/** A template is matched as a graph of these. One class for all kinds keeps the matcher quick. */
class Step {
  /** Of a word or a mark. */
  text = "";
  codes: readonly number[] = [];
  /** The first of those. */
  code = 0;
  spelling: Spelling | undefined = undefined;
  bank: Bank | undefined = undefined;
  notation: Notation | undefined = undefined;
  /** What a constant has to be, or what is implied. */
  value = 0;
  /** How far into a list of consecutive registers this one is, or else -1. */
  position = -1;
  /** How much of the text a number takes, given what the template has next. */
  extent: "expression" | "term" | "digits" = "expression";
  alternatives: readonly Step[] = [];
  readonly next: Step;

  constructor(
    readonly kind: Kind,
    next?: Step,
  ) {
    this.next = next ?? this;
  }
}

function step(kind: Kind, next: Step, more: Partial<Step> = {}): Step {
  return Object.assign(new Step(kind, next), more);
}

function branch(alternatives: readonly Step[]): Step {
  if (alternatives.length === 1) return alternatives[0];
  return Object.assign(new Step(Kind.branch), { alternatives });
}

/** The steps that could be the next to read something. */
function firstSteps(start: Step, passes: readonly Kind[] = []): Step[] {
  const reached = new Set([start]);
  const found: Step[] = [];
  for (const at of reached) {
    if (at.kind === Kind.branch) for (const each of at.alternatives) reached.add(each);
    else if ([Kind.implied, Kind.liberty, ...passes].includes(at.kind)) reached.add(at.next);
    else found.push(at);
  }
  return found;
}

// instruction/template.ts

// Turns a template into steps, from its end backwards.

const token = /(?<=#)-\d[\w.]*|[\w.$\u0080-\uffff]+|\s+|./g;
const integer = /^-?(0|[1-9]\d*|0x[\da-f]+)$/;
const fraction = /^-?\d+\.\d+$/;

/** A range in a template may be written with commas, up to this length. */
const longestList = 8;

function extentBefore(next: Step): Step["extent"] {
  const following = firstSteps(next);
  const words: readonly Kind[] = [Kind.word, Kind.register, Kind.value];
  if (following.some(({ kind }) => words.includes(kind))) return "digits";
  const isOperator = ({ kind, codes }: Step): boolean =>
    kind === Kind.mark && startsOperator(codes[0]);
  return following.some(isOperator) ? "term" : "expression";
}

class TemplateSteps {
  /** The bits that the operands' tests read. */
  testedBits = 0;
  /** The size of the literal that it takes from a pool, if it does. */
  literalSize = 0;
  readonly start: Step;

  constructor(
    parts: readonly Part[],
    private readonly operands: Operands,
  ) {
    this.start = this.sequence(parts, new Step(Kind.end));
  }

  private operand(index: number): Operand {
    const operand = this.operands.get(index);
    this.testedBits |= operand.testedBits;
    return operand;
  }

  private sequence(parts: readonly Part[], next: Step): Step {
    for (let at = parts.length - 1; at >= 0; at--) {
      const [before, part] = [parts[at - 1], parts[at]];
      const isPair = typeof before === "number" && typeof part === "number";
      const register = isPair && this.sizedRegister(this.operand(before), this.operand(part), next);
      if (register) at--;
      next = register || this.part(part, next);
    }
    return next;
  }

  private part(part: Part, next: Step): Step {
    if (typeof part === "string") return this.text(part, next);
    if (typeof part === "number") {
      return branch(this.operand(part).spellings.map((each) => this.spelling(each, next)));
    }
    if ("list" in part) return this.list(part.list, next);
    if ("choice" in part) return this.choice(part.choice, next);
    return branch([this.sequence(part.optional, next), this.defaults(part.optional, next)]);
  }

  /**
   * Any alternative may be written, such as the number of what has a name. But one that does not
   * give all the bits of an earlier one stands only for the words to which that does not apply.
   */
  private choice(alternatives: readonly (readonly Part[])[], next: Step): Step {
    const operands = alternatives.map((parts) =>
      parts.flatMap((part) => (typeof part === "number" ? this.operand(part) : [])),
    );
    const bitsOf = (some: readonly Operand[]): number =>
      some.reduce((all, { bits, testedBits }) => all | bits | testedBits, 0);
    const steps = alternatives.map((parts, at) => {
      const start = this.sequence(parts, next);
      const earlier = operands
        .slice(0, at)
        .filter((some) => (bitsOf(some) & ~bitsOf(operands[at])) !== 0);
      if (earlier.length === 0) return start;
      this.testedBits |= bitsOf(earlier.flat());
      const test = (word: number): boolean =>
        !earlier.some((some) => some.every((operand) => applies(operand, word)));
      const way = { mask: 0, bits: 0, inverse: undefined, test };
      return step(Kind.implied, start, { spelling: new Spelling(earlier[0][0], "", [way]) });
    });
    return branch(steps);
  }

  private text(text: string, next: Step): Step {
    const tokens = text.toLowerCase().match(token) ?? [];
    return tokens.reduceRight((after, piece) => {
      if (piece === "#") return step(Kind.hash, after);
      if (piece.trim() === "") {
        const isNeeded = after.kind !== Kind.mark && after.kind !== Kind.hash;
        return isNeeded ? step(Kind.gap, after) : after;
      }
      if (integer.test(piece) || fraction.test(piece)) {
        const value = piece[0] === "-" ? -Number(piece.slice(1)) : Number(piece);
        const notation = this.operands.notation(integer.test(piece) ? "number" : "real");
        return step(Kind.value, after, {
          text: piece,
          value,
          notation,
          extent: extentBefore(after),
        });
      }
      const more = { text: piece, codes: foldedCodes(piece), code: piece.charCodeAt(0) };
      if (/[\w.$\u0080-\uffff]/.test(piece)) return step(Kind.word, after, more);
      return step(Kind.mark, after.kind === Kind.gap ? after.next : after, more);
    }, next);
  }

  private spelling(spelling: Spelling, next: Step): Step {
    const { text, bank, notation } = spelling;
    if (bank) return step(Kind.register, next, { spelling, bank });
    if (!notation) return step(Kind.implied, this.text(text, next), { spelling });
    this.literalSize ||= notation.size ?? 0;
    return this.text(
      text,
      step(Kind.value, next, { spelling, notation, extent: extentBefore(next) }),
    );
  }

  /** `<R><m>` is one name, which may be `sp` or `lr`. */
  private sizedRegister(width: Operand, number: Operand, next: Step): Step | undefined {
    const [, rest] = /^r(\|sp|)$/.exec(number.entry.form) ?? [];
    if (rest === undefined || !width.spellings.every(({ text }) => /^[wx]$/i.test(text))) return;
    const [{ ways }] = number.spellings;
    const alternatives = width.spellings.map((spelling) => {
      const bank = bankOf(spelling.text.toLowerCase() + rest);
      const more = { bank, spelling: new Spelling(number, "", ways, bank) };
      return step(Kind.implied, step(Kind.register, next, more), { spelling });
    });
    return branch(alternatives);
  }

  /** What leaving parts out stands for. Without defaults, it is a branch that leads nowhere. */
  private defaults(parts: readonly Part[], next: Step): Step {
    return parts.reduceRight((after: Step, part) => {
      if (typeof part === "string") return after;
      if (typeof part === "number") return this.defaultOf(this.operand(part), after);
      if ("optional" in part) return this.defaults(part.optional, after);
      return branch("choice" in part ? part.choice.map((each) => this.defaults(each, after)) : []);
    }, next);
  }

  private defaultOf(operand: Operand, next: Step): Step {
    const usual = operand.entry.default?.toLowerCase();
    const value = Number(usual ?? NaN);
    const alternatives = operand.spellings.flatMap((spelling) => {
      if (!spelling.hasValue) {
        const isDefault = spelling.text === "" || spelling.text.toLowerCase() === usual;
        return isDefault ? step(Kind.implied, next, { spelling }) : [];
      }
      if (spelling.text !== "" || !Number.isInteger(value)) return [];
      const plain = new Spelling(operand, "", spelling.ways);
      return step(Kind.implied, next, { spelling: plain, value });
    });
    return branch(alternatives);
  }

  private list(parts: readonly Part[], next: Step): Step {
    const close = this.text("}", next);
    const written = this.sequence(parts, close);
    const { items, isRange } = itemsOf(parts);
    const banks = items.map(([first]) =>
      typeof first === "number" ? this.operand(first).spellings[0].bank : undefined,
    );
    const isRegisters = items.length > 1 && banks.every((bank) => bank && bank === banks[0]);
    if (isRegisters && (!isRange || items.length === 2)) {
      const other = isRange ? this.withCommas(items, close) : this.asRange(items, close);
      return this.text("{", branch([written, other]));
    }
    const braced = this.text("{", written);
    // Compilers leave out the braces around one scalable vector.
    const isScalable = firstSteps(written, [Kind.gap]).every(({ bank, text }) =>
      /^(z|za|za0)$/.test(bank?.prefix ?? text),
    );
    if (!isScalable) return braced;
    return branch([braced, step(Kind.liberty, this.sequence(parts, next))]);
  }

  private item(
    [first, ...suffix]: readonly Part[],
    position: number,
    next: Step,
    isBound = true,
  ): Step {
    const [spelling] = this.operand(first as number).spellings;
    const more = { bank: spelling.bank, position, spelling: isBound ? spelling : undefined };
    return step(Kind.register, this.sequence(suffix, next), more);
  }

  private asRange(items: readonly (readonly Part[])[], close: Step): Step {
    let next = this.item(items[items.length - 1], items.length - 1, close);
    for (let position = items.length - 2; position > 0; position--) {
      const [spelling] = this.operand(items[position][0] as number).spellings;
      next = step(Kind.implied, next, { spelling, bank: spelling.bank, position });
    }
    return this.item(items[0], 0, this.text("-", next));
  }

  private withCommas([first, last]: readonly (readonly Part[])[], close: Step): Step {
    let next = this.item(last, longestList - 1, close);
    for (let position = longestList - 2; position > 0; position--) {
      const inner = this.item(first, position, this.text(",", next), false);
      next = branch([this.item(last, position, close), inner]);
    }
    return this.item(first, 0, this.text(",", next));
  }
}

function itemsOf(parts: readonly Part[]): { items: Part[][]; isRange: boolean } {
  const items: Part[][] = [[]];
  for (const part of parts) {
    const pieces =
      typeof part === "string" ? part.split(/[,-]/).map((text) => text.trim()) : [part];
    for (const [at, piece] of pieces.entries()) {
      if (at > 0) items.push([]);
      if (piece !== "") items[items.length - 1].push(piece);
    }
  }
  return { items, isRange: parts.some((part) => typeof part === "string" && part.includes("-")) };
}

// instruction/form.ts

/** One way to write an encoding, ready to be matched. */
interface Form {
  readonly entry: FormEntry;
  readonly details: FormDetails;
  /** Where in the statement its steps begin. */
  readonly stemLength: number;
  readonly steps: TemplateSteps;
  readonly encoding: number;
  /** Both signed. */
  readonly fixedMask: number;
  readonly fixedValue: number;
  readonly excluded: readonly (readonly [mask: number, value: number])[];
  readonly when: Test | undefined;
  readonly preferred: Test | undefined;
  readonly preferredBits: number;
  readonly testedBits: number;
  readonly isSpelling: boolean;
  readonly overlaps: boolean;
}

function prepareForm(entry: FormEntry, steps: TemplateSteps, { formulas }: Tables): Form {
  const [stem, , encoding, fixedMask, fixedValue, details = {}] = entry;
  const [when, preferred] = [details.when, details.preferred].map((index) =>
    index === undefined ? undefined : formulas[index],
  );
  const preferredBits = (preferred?.[1] ?? 0) | 0;
  return {
    entry,
    details,
    stemLength: stem.length,
    steps,
    encoding,
    fixedMask: fixedMask | 0,
    fixedValue: fixedValue | 0,
    excluded: (details.excluded ?? []).map(([mask, value]) => [mask | 0, value | 0]),
    when: when?.[0],
    preferred: preferred?.[0],
    preferredBits,
    testedBits: steps.testedBits | preferredBits | (when?.[1] ?? 0),
    isSpelling: details.isSpelling ?? false,
    overlaps: details.overlaps ?? false,
  };
}

// instruction/ranges.ts

// Puts sets of values into words.

const lastOf = ({ first, step, count }: Progression): number => first + step * (count - 1);

function covers(outer: Progression, inner: Progression): boolean {
  const isInStep = inner.count === 1 || inner.step % outer.step === 0;
  return (
    isInStep &&
    (inner.first - outer.first) % outer.step === 0 &&
    inner.first >= outer.first &&
    lastOf(inner) <= lastOf(outer)
  );
}

/** As few evenly spaced runs as it readily can. Values too large for a number are left out. */
function runsOf(values: readonly (Progression | Value)[]): Progression[] {
  const numbers = [...new Set(values.filter((value) => typeof value === "number"))];
  numbers.sort((a, b) => a - b);
  const runs = values.filter((value) => typeof value === "object");
  for (let at = 0; at < numbers.length;) {
    const step = numbers[at + 1] - numbers[at];
    let count = 1;
    while (numbers[at + count] - numbers[at + count - 1] === step) count++;
    if (count < 4) count = 1;
    runs.push({ first: numbers[at], step: count === 1 ? 1 : step, count });
    at += count;
  }
  const kept: Progression[] = [];
  for (const run of runs.sort((a, b) => b.count - a.count)) {
    if (!kept.some((other) => covers(other, run))) kept.push(run);
  }
  return kept.sort((a, b) => a.first - b.first);
}

function describeNumbers(run: Progression): string {
  const { first, step, count } = run;
  if (count === 1) return String(first);
  const bounds = `from ${first} to ${lastOf(run)}`;
  if (step === 1) return bounds;
  return first % step === 0 ? `a multiple of ${step} ${bounds}` : `${bounds} in steps of ${step}`;
}

function describeRegisters(run: Progression, prefix: string): string {
  const { first, step, count } = run;
  if (count === 1) return prefix + first;
  const second = step === 1 ? " to " : `, ${prefix}${first + step}, … `;
  return `${prefix}${first}${second}${prefix}${lastOf(run)}`;
}

/** Phrases for what may be written in a spelling, given the values that the operand may have. */
function describeValues(
  { bank, notation, text }: Spelling,
  values: readonly (Progression | Value)[],
): string[] {
  if (notation?.range) return [notation.range];
  if (notation?.names) {
    const names = [...notation.names];
    return values.flatMap((value) => names.find(([, code]) => code === value)?.[0] ?? []);
  }
  if (bank) {
    const hasLast = bank.last !== undefined && values.includes(31);
    const runs = runsOf(values.filter((value) => !hasLast || value !== 31));
    return [
      ...runs.map((run) => describeRegisters(run, bank.prefix)),
      ...(hasLast ? [bank.last!] : []),
    ];
  }
  const origin = notation?.target === "page" ? "the instruction's page" : "the instruction";
  return runsOf(values).map((run) => {
    if (notation?.target) return `at a distance from ${origin} that is ${describeNumbers(run)}`;
    return /\w/.test(text)
      ? `${text.toLowerCase()} with a number ${describeNumbers(run)}`
      : describeNumbers(run);
  });
}

// instruction/solver.ts

// Finds a word in which every operand has the value that was written.

/** The operands of one reading of a statement, in order. */
interface Written {
  readonly spellings: Spelling[];
  readonly values: Value[];
  count: number;
}

/** Up to so many bits that no operand settles are all tried; of more, only those that are tested. */
const fewOpenBits = 12;
const mostTrials = 1 << 16;

/** Pseudocode may throw for the words that its encoding rejects. */
function holds(test: Test | undefined, word: number): boolean {
  try {
    return !test || Boolean(test(word >>> 0));
  } catch {
    return false;
  }
}

class Solver {
  /** The latest solution, signed. */
  word = 0;
  /** Whether text would print the word in this form, as far as an alias's condition tells. */
  isPreferred = false;
  private isSolved = false;
  private form!: Form;
  private written!: Written;
  private readonly tests: Test[] = [];

  /** Without `encodingIndex`, it takes any word of the form's diagram. */
  constructor(private readonly encodingIndex?: (word: number) => number) {}

  solve(form: Form, written: Written): boolean {
    this.form = form;
    this.written = written;
    this.isSolved = false;
    this.isPreferred = false;
    this.assign(0, form.fixedValue, form.fixedMask, 0);
    return this.isSolved;
  }

  /** Like the methods that it calls, it gives true once there is nothing better to look for. */
  private assign(index: number, word: number, known: number, tests: number): boolean {
    const { spellings, values, count } = this.written;
    for (; index < count; index++) {
      const way = spellings[index].direct;
      if (!way) return this.search(index, word, known, tests);
      if (((word ^ way.bits) & known & way.mask) !== 0) return false;
      word |= way.bits;
      known |= way.mask;
      if (!way.inverse) continue;
      const bits = way.inverse.place(values[index]);
      if (bits === undefined || ((word ^ bits) & known & way.inverse.mask) !== 0) return false;
      word |= bits;
      known |= way.inverse.mask;
    }
    return this.finish(word, known, tests);
  }

  private search(index: number, word: number, known: number, tests: number): boolean {
    const { ways, notation } = this.written.spellings[index];
    const value = this.written.values[index];
    const codes = notation?.codes?.(value);
    for (const way of ways) {
      if (((word ^ way.bits) & known & way.mask) !== 0) continue;
      if (!codes && this.follow(way, value, index, word, known, tests)) return true;
      if (codes)
        for (const code of codes)
          if (this.follow(way, code, index, word, known, tests)) return true;
    }
    return false;
  }

  private follow(
    way: Way,
    value: Value,
    index: number,
    word: number,
    known: number,
    tests: number,
  ): boolean {
    const { inverse, test } = way;
    word |= way.bits;
    known |= way.mask;
    if (test) this.tests[tests++] = test;
    if (!inverse) return this.assign(index + 1, word, known, tests);
    for (const bits of inverse.solutions(value)) {
      if (((word ^ bits) & known & inverse.mask) !== 0) continue;
      if (this.assign(index + 1, word | bits, known | inverse.mask, tests)) return true;
    }
    return false;
  }

  /** Bits that are still open are tried in turn: `ror` has to repeat a register, for one. */
  private finish(settled: number, known: number, tests: number): boolean {
    const { preferredBits, testedBits } = this.form;
    const open = countOnes(~known) > fewOpenBits ? ~known & testedBits : ~known;
    // Otherwise the condition is part of what the alias means, and no mere preference.
    const mayDisagree = (preferredBits & open) === 0;
    let bits = 0;
    let trials = 0;
    do {
      const word = settled | bits;
      const isPreferred = holds(this.form.preferred, word);
      if ((isPreferred || (mayDisagree && !this.isSolved)) && this.isSound(word, tests)) {
        this.word = word;
        this.isSolved = true;
        this.isPreferred = isPreferred;
        return isPreferred;
      }
    } while ((bits = (bits - open) & open) !== 0 && ++trials < mostTrials);
    return false;
  }

  private isSound(word: number, tests: number): boolean {
    const { when, excluded, encoding, overlaps } = this.form;
    if (!holds(when, word)) return false;
    for (let at = 0; at < tests; at++) if (!holds(this.tests[at], word)) return false;
    for (const pattern of excluded) if ((word & pattern[0]) === pattern[1]) return false;
    const found = this.encodingIndex ? this.encodingIndex(word) : encoding;
    return found === encoding || (overlaps && found >= 0);
  }
}

// instruction/remedies.ts

// What would do in place of an operand, found by trying everything that it could be.

interface Remedy {
  readonly spelling: Spelling;
  /** Empty for a spelling that has no value. */
  readonly values: readonly (Progression | Value)[];
}

/** Of more values than this, only a sample is tried. */
const mostTried = 600;
const sampleSize = 24;

function countOf(values: readonly (Progression | Value)[]): number {
  return values.reduce((all: number, each) => all + (typeof each === "object" ? each.count : 1), 0);
}

/** Every `stride`th of the values. */
function sample(values: readonly (Progression | Value)[], stride: number): Value[] {
  return values.flatMap((each, index) => {
    if (typeof each !== "object") return index % stride === 0 ? [each] : [];
    const length = Math.ceil(each.count / stride);
    return Array.from({ length }, (_, at) => each.first + at * stride * each.step);
  });
}

function inversesOf({ ways }: Spelling): Inverse[] {
  return [...new Set(ways.flatMap(({ inverse }) => inverse ?? []))];
}

/** `places` are positions in `written` of one operand, which all change together. */
function remediesFor(
  solver: Solver,
  form: Form,
  written: Written,
  places: readonly number[],
): Remedy[] {
  const trial = { ...written, spellings: [...written.spellings], values: [...written.values] };
  function works(spelling: Spelling, value: Value): boolean {
    for (const place of places) [trial.spellings[place], trial.values[place]] = [spelling, value];
    return solver.solve(form, trial);
  }

  const own = written.spellings[places[0]];
  const { operand } = own;
  const spellings = own.bank && !operand.entry.rows ? [own] : operand.spellings;
  return spellings.flatMap((spelling): Remedy[] => {
    if (!spelling.hasValue) return works(spelling, 0) ? [{ spelling, values: [] }] : [];
    const coded = new Spelling(operand, "", spelling.ways);
    const all = inversesOf(spelling).flatMap(({ values }) => values);
    const count = countOf(all);
    const isSampled = count > mostTried;
    // An odd stride, so that the sample has odd values and even ones.
    const tried = sample(all, isSampled ? Math.floor(count / sampleSize) | 1 : 1);
    const values = [...new Set(tried)].filter((value) => works(coded, value));
    return values.length === 0 ? [] : [{ spelling, values: isSampled ? all : values }];
  });
}

/** Where a value is one that its operand never has, whatever the others are: all that it can have. */
function remediesAlone(spelling: Spelling, value: Value): Remedy[] {
  const inverses = inversesOf(spelling);
  const codes = spelling.notation?.codes?.(value) ?? [value];
  const isPossible = inverses.some((inverse) =>
    codes.some((code) => inverse.solutions(code).length > 0),
  );
  if (isPossible || inverses.length === 0) return [];
  const all = inverses.flatMap(({ values }) => values);
  return [{ spelling, values: countOf(all) > mostTried ? all : sample(all, 1) }];
}

// instruction/blame.ts

// Of a statement that fits a template but gives no word, finds the operand at fault.

/** A way to read the whole statement, though it gave no word. */
interface Reading extends Written {
  readonly form: Form;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly fault: Fault | undefined;
}

interface Blame {
  readonly reading: Reading;
  readonly index: number;
  readonly remedies: readonly Remedy[];
}

/** The last operand that could put a reading right by changing alone, or wherever it stands. */
function mendable(solver: Solver, reading: Reading): Blame[] {
  const { form, spellings } = reading;
  const indexes = [...spellings.keys()].reverse();
  const everywhere = (index: number): number[] =>
    indexes.filter((other) => spellings[other].operand === spellings[index].operand);
  const repeated = indexes.map(everywhere).filter((places) => places.length > 1);
  for (const places of [...indexes.map((index) => [index]), ...repeated]) {
    const remedies = remediesFor(solver, form, reading, places);
    if (remedies.length > 0) return [{ reading, index: places.at(-1)!, remedies }];
  }
  return [];
}

/** Where more than one operand is wrong, one that could never be right. */
function impossible(reading: Reading): Blame[] {
  const blames = reading.spellings
    .map((spelling, index) => ({
      reading,
      index,
      remedies: remediesAlone(spelling, reading.values[index]),
    }))
    .filter(({ remedies }) => remedies.length > 0);
  // The earlier operands of a further spelling may be right for the form that was meant.
  return reading.form.isSpelling ? blames.slice(-1) : blames.slice(0, 1);
}

/** Where registers depend on each other, as a pair does, the first with which no word begins. */
function firstUnfit(solver: Solver, reading: Reading): Blame[] {
  for (const [index, { bank }] of reading.spellings.entries()) {
    const start = { ...reading, count: index + 1 };
    if (!bank || solver.solve(reading.form, start)) continue;
    const remedies = remediesFor(solver, reading.form, start, [index]);
    return remedies.length > 0 ? [{ reading, index, remedies }] : [];
  }
  return [];
}

const mostRuns = 8;

const placeOf = ({ reading, index }: Blame): number => reading.starts[index];

/** Those of the readings that got furthest, which all blame one place. */
function findBlames(solver: Solver, readings: readonly Reading[]): Blame[] {
  let blames = readings.flatMap((reading) => mendable(solver, reading));
  if (blames.length === 0) blames = readings.flatMap(impossible);
  if (blames.length === 0) blames = readings.flatMap((reading) => firstUnfit(solver, reading));
  const at = Math.max(...blames.map(placeOf));
  return blames.filter((blame) => placeOf(blame) === at);
}

function subjectOf({ reading, index }: Blame, source: string): string {
  const { operand, notation } = reading.spellings[index];
  const [start, end] = [reading.starts[index], reading.ends[index]];
  if (end === start) return `<${operand.entry.symbol}> here`;
  const written = shortened(source.slice(start, end));
  const value = String(reading.values[index]);
  if (notation?.target === "literal") {
    return `the literal pool is ${value} bytes away, so put a .ltorg nearer: it`;
  }
  if (notation?.target) return `${written} is ${value} bytes away: it`;
  const isComputed = notation && !notation.read && !/^-?\d\w*$/.test(written);
  return `${written}${isComputed ? `, which is ${value},` : ""} does not fit: it`;
}

function isNumber({ spelling: { notation, text } }: Remedy): boolean {
  return notation !== undefined && !notation.range && !notation.names && !/\w/.test(text);
}

function faultOf(blames: readonly Blame[], source: string): Fault {
  const remedies = blames.flatMap((blame) => blame.remedies);
  // The numbers of all forms are told together, as the choice among them is ours.
  const numbers = remedies.filter(isNumber);
  const values = numbers.flatMap((remedy) => remedy.values);
  const isNumeral = ({ spelling }: Remedy): boolean =>
    numbers.length > 0 && /^\d+$/.test(spelling.text);
  values.push(...remedies.filter(isNumeral).map(({ spelling }) => Number(spelling.text)));
  const others = remedies
    .filter((remedy) => !isNumber(remedy) && !isNumeral(remedy))
    .flatMap(({ spelling, values }) =>
      spelling.hasValue
        ? describeValues(spelling, values)
        : spelling.text.toLowerCase() || "left out",
    );
  const runs = numbers.length > 0 ? describeValues(numbers[0].spelling, values) : [];
  // Numbers that follow no pattern would only crowd out what can be said in words.
  const phrases = runs.length > mostRuns && others.length > 0 ? others : [...runs, ...others];
  return {
    at: placeOf(blames[0]),
    message: `${subjectOf(blames[0], source)} must be ${choices(phrases)}`,
  };
}

// instruction/mnemonic.ts

// Narrows a mnemonic's forms by a statement's outline: how its operands start, and how it ends.

/** How well steps suit an outline. It is `possible` where a letter would have to start a symbol. */
const fits = { no: 0, possible: 1, likely: 2 };

const mostOutlines = 512;

function endingOf(code: number): number {
  return code === char.closeBracket ? 1 : code === char.bang ? 2 : 0;
}

function initialFit({ kind, codes, bank, notation }: Step, initial: number): number {
  if (kind === Kind.value) {
    const isLetter = initial >= initialOf(char.letterA) && initial <= initialOf(0x7a);
    if (initial === initialOf(0x5b) || initial === initialOf(0x7b)) return fits.no;
    return isLetter && !notation!.read ? fits.possible : fits.likely;
  }
  if (bank?.prefix === "") return fits.likely;
  const starts = bank ? [bank.prefixCodes, ...bank.names.map((name) => name.codes)] : [codes];
  return starts.some(([code]) => initialOf(code) === initial) ? fits.likely : fits.no;
}

/** `initials` has one for each operand, or only for the first few of a long statement. */
function fitOf(start: Step, initials: readonly number[], ending: number, isWhole: boolean): number {
  const known = new Map<Step, number[]>();
  function from(at: Step, operand: number, isFirst: boolean, last: number): number {
    if (at.kind === Kind.end) {
      return operand === initials.length - 1 && last === ending ? fits.likely : fits.no;
    }
    if (at.kind === Kind.branch) {
      const results = known.get(at) ?? [];
      known.set(at, results);
      return (results[operand * 8 + last * 2 + Number(isFirst)] ??= Math.max(
        fits.no,
        ...at.alternatives.map((each) => from(each, operand, isFirst, last)),
      ));
    }
    if (at.notation?.hasCommas) return fits.possible;
    if (at.text === ",") {
      if (operand === mostInitials) return initials.length > mostInitials ? fits.likely : fits.no;
      return operand + 1 < initials.length ? from(at.next, operand + 1, true, 0) : fits.no;
    }
    if (at.kind === Kind.hash && isFirst && initials[operand] === initialOf(char.hash)) {
      return from(at.next, operand, false, last);
    }
    const reads: readonly Kind[] = [Kind.word, Kind.mark, Kind.register, Kind.value];

    if (!reads.includes(at.kind)) return from(at.next, operand, isFirst, last);
    const own = isFirst ? initialFit(at, initials[operand]) : fits.likely;
    return own && Math.min(own, from(at.next, operand, false, endingOf(at.codes[0])));
  }
  return from(start, 0, isWhole, 0);
}

class Mnemonic {
  readonly codes: readonly number[];
  private readonly selections = new Map<number, readonly Form[]>();

  constructor(
    readonly name: string,
    readonly forms: readonly Form[],
  ) {
    this.codes = foldedCodes(name);
  }

  /**
   * The forms that a statement could be: the likeliest first, and further spellings last.
   * `first` and `last` are the ends of its operands, and `outline` is a `SourceText`'s.
   */
  select(first: number, outline: number, last: number): readonly Form[] {
    const key = ((outline << 6) | initialOf(first)) * 4 + endingOf(last);
    const known = this.selections.get(key);
    if (known) return known;
    const initials: number[] = [];
    for (; outline > 0; outline >>= 6) initials.unshift(outline & 63);
    initials.unshift(initialOf(first));
    const ranked = this.forms.flatMap((form) => {
      const isWhole = form.stemLength === this.name.length;
      const fit = fitOf(form.steps.start, initials, endingOf(last), isWhole);
      const rank = 8 * Number(form.isSpelling) - 2 * fit + Number(form.testedBits !== 0);
      return fit === fits.no ? [] : { form, rank };
    });
    const forms = ranked.sort((a, b) => a.rank - b.rank).map(({ form }) => form);
    if (this.selections.size < mostOutlines) this.selections.set(key, forms);
    return forms;
  }
}

// instruction/forms.ts

// Finds the forms that a statement could be.

const longestMnemonic = 64;
const hashMask = 0x3fff;

/** What may follow a stem within the mnemonic. `*` stands for a number or a register. */
function endingsOf(start: Step): string[] {
  return firstSteps(start).flatMap(({ kind, text, notation, next }) => {
    if (kind !== Kind.word && kind !== Kind.value && kind !== Kind.register) return [""];
    const texts = text !== "" ? [text] : notation?.names ? [...notation.names.keys()] : ["*"];
    const rest = endingsOf(next);
    return texts.flatMap((first) => rest.map((ending) => first + ending));
  });
}

class Forms {
  readonly tables: Tables;
  private readonly operands: Operands;
  private readonly byStem = new Map<string, FormEntry[]>();
  private readonly byHash = new Array<Mnemonic | undefined>(hashMask + 1).fill(undefined);
  private readonly byName = new Map<string, Mnemonic>();
  private readonly templates: (TemplateSteps | undefined)[] = [];
  private allNames: readonly string[] | undefined;

  constructor(source: InstructionSource) {
    this.tables = source.tables();
    this.operands = new Operands(this.tables, source.systemRegisters);
    for (const entry of this.tables.forms) {
      if (!this.byStem.get(entry[0])?.push(entry)) this.byStem.set(entry[0], [entry]);
    }
  }

  /** The mnemonic at a place. It makes no string of one that it has met before. */
  find(text: SourceText, start: number): Mnemonic | undefined {
    const { codes } = text;
    let end = start;
    let hash = 0;
    for (; isNameCharacter(codes[end]); end++) hash = (hash * 61 + codes[end]) & hashMask;
    const known = this.byHash[hash];
    if (known?.codes.length === end - start && startsWith(codes, start, known.codes)) return known;
    if (end - start > longestMnemonic) return undefined;
    const mnemonic = this.named(String.fromCharCode(...codes.subarray(start, end)));
    if (mnemonic) this.byHash[hash] = mnemonic;
    return mnemonic;
  }

  /** Every mnemonic, to suggest one from. */
  get names(): readonly string[] {
    const namesOf = (entry: FormEntry): string[] => {
      const [first = " "]: readonly Part[] = this.tables.templates[entry[1]];
      const isWhole = typeof first === "string" && first.startsWith(" ");
      return (isWhole ? [""] : endingsOf(this.stepsOf(entry).start)).map((end) => entry[0] + end);
    };
    return (this.allNames ??= [...new Set(this.tables.forms.flatMap(namesOf))]);
  }

  /** The template, as the spec writes it. */
  describe({ entry: [stem, template] }: Form): string {
    const show = (parts: readonly Part[]): string => parts.map(showPart).join("");
    const showPart = (part: Part): string => {
      if (typeof part === "string") return part;
      if (typeof part === "number") return `<${this.tables.operands[part].symbol}>`;
      if ("choice" in part) return `(${part.choice.map(show).join("|")})`;
      return `{${show("list" in part ? part.list : part.optional)}}`;
    };
    return stem.toUpperCase() + show(this.tables.templates[template]);
  }

  private named(name: string): Mnemonic | undefined {
    if (this.byName.has(name)) return this.byName.get(name);
    const forms: Form[] = [];
    for (let length = name.length; length >= 0; length--) {
      const rest = name.slice(length);
      const fits = (ending: string): boolean =>
        ending === rest ||
        (ending.includes("*") && rest.startsWith(ending.split("*")[0]) && /\d/.test(rest));
      for (const entry of this.byStem.get(name.slice(0, length)) ?? []) {
        const [first] = this.tables.templates[entry[1]];
        if (rest !== "" && typeof first === "string" && first.startsWith(" ")) continue;
        if (endingsOf(this.stepsOf(entry).start).some(fits))
          forms.push(prepareForm(entry, this.stepsOf(entry), this.tables));
      }
    }
    if (forms.length === 0) return undefined;
    const mnemonic = new Mnemonic(
      name,
      forms.sort((a, b) => +a.isSpelling - +b.isSpelling),
    );
    this.byName.set(name, mnemonic);
    return mnemonic;
  }

  private stepsOf([, template]: FormEntry): TemplateSteps {
    const parts = this.tables.templates[template];
    return (this.templates[template] ??= new TemplateSteps(parts, this.operands));
  }
}

// text/strings.ts

const namedEscapes: Readonly<Record<string, number>> = {
  ...{ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 },
  ...{ '"': 0x22, "'": 0x27, "\\": 0x5c },
};

const piece = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]+)|([^\r\n]))|[^\\\r\n]/uy;

function utf8(point: number): number[] {
  if (point < 0x80) return [point];
  const count = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  const rest = Array.from({ length: count }, (_, at) => point >> (6 * (count - 1 - at)));
  return [
    ((0xff80 >> count) & 0xff) | (point >> (6 * count)),
    ...rest.map((bits) => 0x80 | (bits & 0x3f)),
  ];
}

/** Adds the bytes of one character or escape, and gives where it ends. */
function readCharacter(text: SourceText, at: number, bytes: number[]): number | Fault {
  const match = text.match(piece, at);
  if (!match) return { at, message: "the line ends inside a quotation" };
  const [whole, octal, hex, letter] = match;
  if (whole[0] === "\\") {
    const byte = letter ? namedEscapes[letter] : parseInt(octal ?? hex, octal ? 8 : 16);
    if (byte === undefined) return { at, message: `there is no escape \\${letter}` };
    if (byte > 0xff) return { at, message: "this escape does not fit in a byte" };
    bytes.push(byte);
  } else {
    bytes.push(...utf8(whole.codePointAt(0)!));
  }
  return at + whole.length;
}

/** Adds the bytes of a string in double quotes, and gives where it ends. */
function readString(text: SourceText, start: number, bytes: number[]): number | Fault {
  if (text.source[start] !== '"') return { at: start, message: "expected a string in quotes" };
  let at: number | Fault = start + 1;
  while (typeof at === "number" && text.source[at] !== '"') at = readCharacter(text, at, bytes);
  return typeof at === "number" ? at + 1 : at;
}

// text/expression.ts

/** What the names in an expression stand for. */
interface Scope {
  /** Of a symbol, of `.`, or of a numeric label's `1b` or `1f`, as used at an offset. */
  valueOf(name: string, at: number): Value | Fault;
}

const deepestNesting = 32;
const numeral = /^(?:0x0*([\da-f]+)|0b0*([01]+)|0o?([0-7]+)|([1-9]\d*|0))(?:u?l{0,2})$/;
const relocation = /:(\w+):/y;
const mostDigits = 80;

/** Reads and evaluates constant expressions. */
class ExpressionReader {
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

// instruction/matcher.ts

// Reads a statement by a form's steps.

/** An instruction in a source. */
interface Statement {
  readonly text: SourceText;
  readonly expressions: ExpressionReader;
  start: number;
  end: number;
  outline: number;
  /** Absent until its section has been placed. */
  address: Value | undefined;
  /** Where its `=value` is kept. */
  literal: Value | undefined;
}

interface Listener {
  /** Hears of each way to read the whole statement, and gives true to hear no more. */
  read(form: Form, written: Matcher, liberties: number): boolean;
  /** Hears where a reading ends early. With this, one goes on past an expression's fault. */
  readonly stuck: ((step: Step, at: number) => void) | undefined;
}

/** As listings write a target: `4005d0 <main+0x10>`. */
const annotatedTarget = /(?:0x)?([\da-f]{1,16}) +<[\w.$]/iy;
const digits = /0x[\da-f]{1,13}|0|[1-9]\d{0,14}/iy;

function pageOf(address: Value): Value {
  return sum(address, -lowBits(address, 0xfff));
}

class Matcher implements Written {
  readonly spellings: Spelling[] = [];
  readonly values: Value[] = [];
  /** Where each operand stands. One that is implied ends where it starts. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  count = 0;
  /** The first expression of this reading that has no value. */
  fault: Fault | undefined;
  private form!: Form;
  private statement!: Statement;
  private listStart = 0;
  private valueEnd = 0;

  constructor(private readonly listener: Listener) {}

  match(form: Form, statement: Statement): void {
    this.form = form;
    this.statement = statement;
    this.fault = undefined;
    this.follow(form.steps.start, statement.start + form.stemLength, 0, 0);
  }

  private follow(step: Step, at: number, count: number, liberties: number): boolean {
    const { codes } = this.statement.text;
    for (; ; step = step.next) {
      switch (step.kind) {
        case Kind.word:
          if (!startsWith(codes, at, step.codes)) return this.stuck(step, at);
          at += step.codes.length;
          break;
        case Kind.mark:
          while (codes[at] === char.space) at++;
          if (codes[at] !== step.code) return this.stuck(step, at);
          do at++;
          while (codes[at] === char.space);
          break;
        case Kind.gap:
        case Kind.hash:
          if (isNameCharacter(codes[at]) && isNameCharacter(codes[at - 1])) {
            return this.stuck(step, at);
          }
          while (codes[at] === char.space) at++;
          if (step.kind === Kind.gap) break;
          if (codes[at] === char.hash) at = this.statement.text.skipSpaces(at + 1);
          else liberties++;
          break;
        case Kind.register: {
          const found = readRegister(step.bank!, codes, at);
          const number = (found & 0xff) - 1;
          if (step.position === 0) this.listStart = number;
          if (found === 0 || (step.position > 0 && number !== this.listMember(step))) {
            return this.stuck(step, at);
          }
          const end = at + (found >> 8);
          if (step.spelling) this.capture(count++, step.spelling, number, at, end);
          at = end;
          break;
        }
        case Kind.value: {
          if (codes[at] === char.hash && codes[at - 1] !== char.hash && !step.notation!.names) {
            at = this.statement.text.skipSpaces(at + 1);
            liberties++;
          }
          const value = this.readValue(step, at);
          if (value === undefined) return this.stuck(step, at);
          if (step.spelling) this.capture(count++, step.spelling, value, at, this.valueEnd);
          else if (value !== step.value && !this.fault) return this.stuck(step, at);
          at = this.valueEnd;
          break;
        }
        case Kind.implied:
          this.capture(
            count++,
            step.spelling!,
            step.bank ? this.listMember(step) : step.value,
            at,
            at,
          );
          break;
        case Kind.liberty:
          liberties++;
          break;
        case Kind.branch: {
          const { listStart, fault } = this;
          for (const alternative of step.alternatives) {
            if (this.follow(alternative, at, count, liberties)) return true;
            this.listStart = listStart;
            this.fault = fault;
          }
          return false;
        }
        case Kind.end:
          while (codes[at] === char.space) at++;
          if (codes[at] !== char.endOfStatement) return this.stuck(step, at);
          this.count = count;
          return this.listener.read(this.form, this, liberties);
      }
    }
  }

  /** The register that has to stand at a step's place in a list. */
  listMember({ position, bank }: Step): number {
    return (this.listStart + position) % bank!.size;
  }

  private stuck(step: Step, at: number): false {
    this.listener.stuck?.(step, at);
    return false;
  }

  private capture(
    index: number,
    spelling: Spelling,
    value: Value,
    start: number,
    end: number,
  ): void {
    this.spellings[index] = spelling;
    this.values[index] = value;
    if (!this.listener.stuck) return;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  private readValue(step: Step, at: number): Value | undefined {
    const { text, expressions } = this.statement;
    const { codes } = text;
    const { read, target } = step.notation!;
    if (read) {
      const reading = read(text, at);
      this.valueEnd = reading?.end ?? at;
      return reading?.value;
    }
    if (step.extent === "digits" || isNameCharacter(codes[at - 1])) return this.readDigits(at);
    if (target) return this.readTarget(step, at);
    if (codes[at] >= char.letterA && codes[at - 1] !== char.hash && isRegisterAt(codes, at)) return;
    const value = expressions.read(at, step.extent);
    this.valueEnd = expressions.end;
    return value !== undefined && expressions.fault ? this.without(expressions.fault) : value;
  }

  /** A number within a word, such as a register's after its size. */
  private readDigits(at: number): number | undefined {
    const match = this.statement.text.match(digits, at);
    this.valueEnd = at + (match?.[0].length ?? 0);
    return match ? Number(match[0]) : undefined;
  }

  /** Gives the distance from the instruction, or from its page. */
  private readTarget({ notation, extent }: Step, at: number): Value | undefined {
    const { text, expressions, address, literal, end } = this.statement;
    expressions.hasLookedAround = true;
    const annotated = text.codes[end - 1] === 0x3e ? text.match(annotatedTarget, at) : null;
    let target = annotated
      ? valueOf(BigInt(`0x${annotated[1]}`))
      : expressions.read(at, extent === "term" ? extent : "expression");
    this.valueEnd = annotated ? end : expressions.end;
    if (target === undefined) return undefined;
    if (notation!.target === "literal") {
      const message = "this value needs a literal pool, which only `assemble` has room for";
      if (literal === undefined) return this.without({ at, message });
      target = literal;
    } else if (!annotated && expressions.fault) {
      return this.without(expressions.fault);
    }
    if (address === undefined) return undefined;
    return notation!.target === "page"
      ? sum(pageOf(target), -pageOf(address))
      : sum(target, -address);
  }

  private without(fault: Fault): Value | undefined {
    this.fault ??= fault;
    return this.listener.stuck && 0;
  }
}

// instruction/diagnosis.ts

// Says why a statement gives no word, and what would do.

/** Starts the message for a mnemonic that the package lacks. */
const unknownMnemonic = "this package has no instruction";

const mostReadings = 24;
const mostForms = 4;

class Diagnosis implements Listener {
  private readings: Reading[] = [];
  /** By place, the steps that failed there, each with what it wanted. */
  private readonly failures = new Map<number, { step: Step; wanted: string[] }[]>();
  /** How far each form got. */
  private readonly progress = new Map<Form, number>();
  private readonly matcher = new Matcher(this);
  private form!: Form;

  constructor(
    private readonly forms: Forms,
    private readonly solver: Solver,
    private readonly statement: Statement,
    private readonly isThorough: boolean,
  ) {}

  fault(): Fault {
    const { text, start } = this.statement;
    const mnemonic = this.forms.find(text, start);
    if (!mnemonic) {
      const name = text.tokenAt(start);
      if (text.endOfName(start) === start) return { at: start, message: text.unexpectedAt(start) };
      const hint = this.isThorough ? suggestion(name, this.forms.names) : "";
      return { at: start, message: `${unknownMnemonic} ${name}${hint}` };
    }
    for (this.form of mnemonic.forms) this.matcher.match(this.form, this.statement);
    // A pool holds any value, so it is no help to hear that some other form does not.
    const pooled = this.readings.filter(({ form }) => form.steps.literalSize > 0);
    if (pooled.length > 0) this.readings = pooled;
    const found = this.missingFeature() ?? this.faultyExpression() ?? this.unfitOperand();
    if (found) return found;
    const at = Math.max(start, ...this.failures.keys());
    return this.unexpected(at, this.describeToken(at));
  }

  read(form: Form, { spellings, values, starts, ends, count, fault }: Matcher): boolean {
    this.progress.set(form, Infinity);
    const [first, second] = [spellings.slice(0, count), values.slice(0, count)];
    const places = { starts: starts.slice(0, count), ends: ends.slice(0, count) };
    this.readings.push({ form, spellings: first, values: second, count, fault, ...places });
    return this.readings.length >= mostReadings;
  }

  readonly stuck = (step: Step, at: number): void => {
    const { codes } = this.statement.text;
    const isInWord = (place: number): boolean =>
      isNameCharacter(codes[place]) &&
      isNameCharacter(codes[place - 1]) &&
      codes[place - 1] !== char.dot &&
      codes[place] !== char.dot;
    // Part of a word has matched by chance, and tells nothing of what was meant.
    const wanted = isInWord(at) ? [] : this.wantedBy(step);
    while (isInWord(at)) at--;
    this.progress.set(this.form, Math.max(at, this.progress.get(this.form) ?? 0));
    if (!this.failures.get(at)?.push({ step, wanted })) this.failures.set(at, [{ step, wanted }]);
  };

  private wantedBy(step: Step): string[] {
    const { kind, text, bank, notation, next } = step;
    if (kind === Kind.end) return ["the end of the instruction"];
    if (kind === Kind.mark) return [`'${text}'`];
    if (kind === Kind.word)
      return [next.kind === Kind.value && next.spelling ? `${text}<n>` : text];
    if (kind === Kind.value) return [text || notation!.noun];
    if (!bank) return [];
    if (step.position > 0) return [bank.prefix + this.matcher.listMember(step)];
    return [`${bank.prefix}<n>`, ...(bank.last?.endsWith("sp") ? [bank.last] : [])];
  }

  private describeToken(at: number): string {
    const { text } = this.statement;
    if (text.codes[at] === char.endOfStatement) return "the instruction ends too soon";
    return text.unexpectedAt(at);
  }

  private unexpected(at: number, problem: string): Fault {
    const failures = this.failures.get(at) ?? [];
    const wanted = failures.flatMap((failure) => failure.wanted);
    const names = failures.flatMap(({ step }) => [...(step.notation?.names?.keys() ?? [])]);
    const words = [...wanted.filter((word) => /^[a-z]\w*$/.test(word)), ...names];
    const written = this.statement.text.tokenAt(at);
    const misplaced = failures.find(({ step }) =>
      step.notation?.otherNames?.has(written.toLowerCase()),
    );
    if (misplaced) return { at, message: `${written} is not ${misplaced.step.notation!.noun}` };
    const hint = this.isThorough ? suggestion(written, words) : "";
    const message = problem + (hint || (wanted.length > 0 ? `; expected ${choices(wanted)}` : ""));
    const notes = new Set(failures.flatMap(({ step }) => step.notation?.note ?? []));
    const nearest = [...this.progress].sort(([, a], [, b]) => (a === b ? 0 : b - a));
    return { at, message, notes: [...notes, ...this.formNotes(nearest.map(([form]) => form))] };
  }

  private formNotes(forms: readonly Form[]): string[] {
    const own = forms.filter(({ isSpelling }) => !isSpelling);
    const templates = new Set(
      (own.length > 0 ? own : forms).map((form) => this.forms.describe(form)),
    );
    return [...templates].slice(0, mostForms).map((template) => `form: ${template}`);
  }

  private missingFeature(): Fault | undefined {
    const anyWord = new Solver();
    for (const reading of this.readings) {
      const { form, spellings, starts, fault } = reading;
      const index = spellings.findIndex(({ lacks }) => lacks !== undefined);
      const isOff = form.details.lacks && (fault || anyWord.solve(form, reading));
      const lacks = index >= 0 ? spellings[index].lacks : isOff && form.details.lacks;
      if (!lacks) continue;
      const at = index >= 0 ? starts[index] : this.statement.start;
      const name = this.statement.text.tokenAt(at);
      const subject = index >= 0 ? name : `this ${name}`;
      return { at, message: `${subject} needs ${lacks}, which this package was generated without` };
    }
    return undefined;
  }

  private faultyExpression(): Fault | undefined {
    const faults = this.readings.map(({ fault }) => fault);
    if (faults.length === 0 || faults.includes(undefined)) return undefined;

    const [fault] = faults as Fault[];
    const wantsName = this.failures.get(fault.at)?.some(({ step }) => step.kind !== Kind.mark);
    const isName = /^[a-z]/i.test(this.statement.text.tokenAt(fault.at));
    if (!wantsName || !isName || fault.message.endsWith("?")) return fault;
    return this.unexpected(fault.at, fault.message);
  }

  private unfitOperand(): Fault | undefined {
    const readings = this.readings.filter(({ fault }) => !fault);
    if (readings.length === 0) return undefined;
    const blames = this.isThorough ? findBlames(this.solver, readings) : [];
    const suspects = blames.length > 0 ? blames.map(({ reading }) => reading) : readings;
    const notes = this.formNotes(suspects.map(({ form }) => form));
    if (blames.length > 0) return { ...faultOf(blames, this.statement.text.source), notes };
    return { at: this.statement.start, message: "these operands do not go together", notes };
  }
}

// instruction/recent-lines.ts

const slotBits = 12;
const longestLine = 32;

/** Compiled code repeats itself: most lines of a program were seen a short while before. */
class RecentLines {
  /** Of the line that was last found. */
  word = 0;
  private slot = 0;
  private readonly texts = new Uint16Array(longestLine << slotBits);
  private readonly lengths = new Uint8Array(1 << slotBits);
  private readonly words = new Int32Array(1 << slotBits);

  find(codes: Uint16Array, start: number, end: number): boolean {
    const length = end - start;
    if (length > longestLine) return false;
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + codes[at]) | 0;
    const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - slotBits);
    this.slot = slot;
    if (this.lengths[slot] !== length) return false;
    const { texts } = this;
    const shift = slot * longestLine - start;
    for (let at = start; at < end; at++) if (texts[at + shift] !== codes[at]) return false;
    this.word = this.words[slot];
    return true;
  }

  /** For the line that `find` has just missed, if its word follows from its text alone. */
  add(codes: Uint16Array, start: number, end: number, word: number): void {
    if (end - start > longestLine) return;
    const { slot, texts } = this;
    const shift = slot * longestLine - start;
    for (let at = start; at < end; at++) texts[at + shift] = codes[at];
    this.lengths[slot] = end - start;
    this.words[slot] = word;
  }
}

// instruction/encoder.ts

/** Of the readings that give a word, the one with the least cost is taken. */
const costs = { liberty: 1, spelling: 2, unpreferred: 4, none: 8 };

/** Turns one statement into a word. */
class Encoder implements Listener {
  /** The latest word, signed. */
  word = 0;
  readonly stuck: undefined = undefined;
  private cost = costs.none;
  private readonly forms: Forms;
  private readonly solver: Solver;
  private readonly recent = new RecentLines();
  private readonly matcher = new Matcher(this);

  constructor(source: InstructionSource) {
    this.forms = new Forms(source);
    this.solver = new Solver(source.encodingIndex);
  }

  /** Sets `word`, or gives false. */
  encode(statement: Statement): boolean {
    const { recent } = this;
    const { text, expressions, start } = statement;
    while (text.codes[statement.end - 1] === char.space) statement.end--;
    if (recent.find(text.codes, start, statement.end)) {
      this.word = recent.word;
      return true;
    }
    expressions.hasLookedAround = false;
    if (!this.search(statement)) return false;
    if (!expressions.hasLookedAround) recent.add(text.codes, start, statement.end, this.word);
    return true;
  }

  private search(statement: Statement): boolean {
    const { text, start, outline, literal } = statement;
    const mnemonic = this.forms.find(text, start);
    if (!mnemonic) return false;

    const initial = text.codes[text.skipSpaces(start + mnemonic.codes.length)];
    this.cost = costs.none;
    for (const form of mnemonic.select(initial, outline, text.codes[statement.end - 1])) {
      if (this.cost <= (form.isSpelling ? costs.spelling : 0)) break;
      if (literal === undefined || form.steps.literalSize > 0) this.matcher.match(form, statement);
    }
    return this.cost < costs.none;
  }

  read(form: Form, written: Matcher, liberties: number): boolean {
    const least = (form.isSpelling ? costs.spelling : 0) + (liberties > 0 ? costs.liberty : 0);
    if (least >= this.cost || !this.solver.solve(form, written)) return false;
    const cost = least + (this.solver.isPreferred ? 0 : costs.unpreferred);
    if (cost < this.cost) {
      this.cost = cost;
      this.word = this.solver.word;
    }
    return cost === 0;
  }

  /** The size and place of the value that a statement wants from a literal pool. */
  literalOf(statement: Statement): { size: number; at: number } | undefined {
    let found: { size: number; at: number } | undefined;
    const matcher = new Matcher({
      read({ steps }, { spellings, starts }) {
        const index = spellings.findIndex(({ notation }) => notation?.target === "literal");
        found = { size: steps.literalSize, at: starts[index] };
        return true;
      },
      stuck: () => {},
    });
    for (const form of this.forms.find(statement.text, statement.start)?.forms ?? []) {
      if (form.steps.literalSize > 0) matcher.match(form, statement);
    }
    return found;
  }

  /** Why a statement gives no word. Working out what would do takes far longer than encoding. */
  explain(statement: Statement, isThorough: boolean): Fault {
    return new Diagnosis(this.forms, this.solver, statement, isThorough).fault();
  }
}

// program/sections.ts

/** Of all sections together, in bytes. */
const largestProgram: number = 64 * 2 ** 20;

/** Thrown past the statement that asks for too much, as nothing can be placed after it. */
class TooLarge extends Error {}

class Section {
  bytes: Uint8Array = new Uint8Array(0);
  size = 0;
  alignment = 1;
  /** Known from the start for the first section, and for the others once all are complete. */
  address: Value | undefined;

  constructor(
    readonly index: number,
    /** Code is padded with instructions. What only describes a program is left out of it. */
    readonly kind: "code" | "data" | "description",
    private readonly all: { size: number },
  ) {}

  /** Adds zeros, and gives where they start. */
  grow(length: number): number {
    const offset = this.size;
    if (this.all.size + length > largestProgram) throw new TooLarge();
    this.all.size += length;
    this.size += length;
    if (this.size > this.bytes.length) {
      const larger = new Uint8Array(
        Math.max(this.size, Math.min(4 * this.bytes.length, largestProgram), 64),
      );
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return offset;
  }

  putWord(offset: number, word: number): void {
    const { bytes } = this;
    bytes[offset] = word;
    bytes[offset + 1] = word >> 8;
    bytes[offset + 2] = word >> 16;
    bytes[offset + 3] = word >> 24;
  }

  put(offset: number, size: number, value: Value): void {
    let bits = BigInt(value);
    for (let at = 0; at < size; at++, bits >>= 8n) this.bytes[offset + at] = Number(bits & 0xffn);
  }

  /** Repeats the `size` bytes at an offset up to the section's end. */
  repeat(offset: number, size: number): void {
    for (let done = size; offset + done < this.size; done *= 2) {
      this.bytes.copyWithin(
        offset + done,
        offset,
        offset + Math.min(done, this.size - offset - done),
      );
    }
  }

  /** How many bytes lead to the next address that is a multiple of a power of two. */
  paddingFor(alignment: number): number {
    this.alignment = Math.max(this.alignment, alignment);
    return -(lowBits(this.address ?? 0, alignment - 1) + this.size) & (alignment - 1);
  }
}

function kindOf(name: string, flags: string): Section["kind"] {
  if (/^\.(debug|comment|note)/.test(name)) return "description";
  return /^\.(text|init$|fini$)/.test(name) || flags.includes("x") ? "code" : "data";
}

/** `.text` comes first, and the others follow it in the order in which they are first named. */
class Sections {
  current: Section;
  previous: Section;
  readonly all: Section[] = [];
  private readonly byName = new Map<string, Section>();
  private readonly total = { size: 0 };

  constructor(private readonly address: Value) {
    this.current = this.previous = this.named(".text");
    this.current.address = address;
  }

  named(name: string, flags = ""): Section {
    let section = this.byName.get(name);
    if (!section) {
      section = new Section(this.all.length, kindOf(name, flags), this.total);
      this.byName.set(name, section);
      this.all.push(section);
    }
    return section;
  }

  enter(section: Section): void {
    [this.previous, this.current] = [this.current, section];
  }

  /** Gives each its address. */
  place(): void {
    let offset = 0;
    for (const section of this.all) {
      if (section.index > 0 && section.size > 0) {
        const alignment = Math.max(section.alignment, section.kind === "code" ? 4 : 1);
        offset += -lowBits(sum(this.address, offset), alignment - 1) & (alignment - 1);
      }
      section.address = sum(this.address, offset);
      offset += section.size;
      if (offset > largestProgram) throw new TooLarge();
    }
  }

  join(): Uint8Array {
    const offsetOf = ({ address }: Section): number => Number(sum(address!, -this.address));
    const last = this.all[this.all.length - 1];
    const bytes = new Uint8Array(offsetOf(last) + last.size);
    for (const section of this.all)
      bytes.set(section.bytes.subarray(0, section.size), offsetOf(section));
    return bytes;
  }
}

// program/symbols.ts

interface Place {
  readonly section: Section;
  readonly offset: number;
}

/** Once the sections have been placed. */
function addressOf({ section, offset }: Place): Value {
  return sum(section.address!, offset);
}

/** A label, or a symbol that `.equ` gives the value of an expression. */
interface Definition extends Place {
  /** The offset in the source from which it holds. */
  readonly at: number;
  readonly expression?: number;
  /** Where no label goes into it. */
  constant?: Value;
  readonly results: { [stage in Stage]?: Value | Fault };
}

/**
 * While the source is read, an instruction can use only constants. A size or an alignment cannot
 * wait, so it sees the labels so far, with a stand-in for the address of each later section.
 */
type Stage = "constants" | "layout" | "final";

const notYet: Fault = { at: 0, message: "this is not known yet" };
const longestChain = 24;
const mostSuggestions = 20;

/** The number of definitions that hold at an offset, or held before it. */
function countBefore(definitions: readonly Definition[], at: number): number {
  let [low, high] = [0, definitions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (definitions[middle].at <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Symbols implements Scope {
  stage: Stage = "constants";
  /** What `.` stands for. */
  here: Place | undefined;
  private readonly definitions = new Map<string, Definition[]>();
  private readonly equations: Definition[] = [];
  private depth = 0;
  private suggestions = 0;

  constructor(private readonly text: SourceText) {}

  /** Numeric labels, and symbols from `.equ`, may be defined again. */
  define(name: string, at: number, place: Place, expression?: number): boolean {
    const earlier = this.definitions.get(name);
    const mayRepeat =
      /^\d/.test(name) || (expression !== undefined && earlier?.[0].expression !== undefined);
    if (earlier && !mayRepeat) return false;
    const definition: Definition = { ...place, at, expression, results: {} };
    if (expression !== undefined) {
      const value = this.evaluate(definition);
      if (typeof value !== "object") definition.constant = value;
      this.equations.push(definition);
    }
    if (!earlier?.push(definition)) this.definitions.set(name, [definition]);
    return true;
  }

  /** How often a name has been defined so far. */
  versionOf(name: string): number {
    return this.definitions.get(name)?.length ?? 0;
  }

  valueOf(name: string, at: number): Value | Fault {
    if (name === ".") return this.here ? this.valueAt(this.here) : notYet;
    const definition = this.find(name, at);
    if (!definition) return this.undefinedAt(name, at);
    if (definition.expression === undefined) return this.valueAt(definition);
    if (definition.constant !== undefined || this.stage === "constants")
      return definition.constant ?? notYet;
    if (this.depth >= longestChain) {
      return {
        at,
        message: `${shortened(name)} is defined by way of itself, or of too many others`,
      };
    }
    return (definition.results[this.stage] ??= this.evaluate(definition));
  }

  /** Evaluates every `.equ` in order, which keeps the chains short. */
  settle(): Fault[] {
    this.stage = "final";
    return this.equations.flatMap((definition) => {
      const value = definition.constant ?? (definition.results.final ??= this.evaluate(definition));
      return typeof value === "object" ? value : [];
    });
  }

  /** The labels that have names. */
  labels(): Record<string, bigint> {
    const entries: [string, bigint][] = [];
    for (const [name, [first]] of this.definitions) {
      const { expression, section } = first;
      if (expression !== undefined || /^\d/.test(name) || section.kind === "description") continue;
      entries.push([name, unsigned(addressOf(first))]);
    }
    return Object.fromEntries(entries);
  }

  private find(name: string, at: number): Definition | undefined {
    if (this.definitions.size === 0) return undefined;
    const direction = /^\d/.test(name) ? name.at(-1)!.toLowerCase() : undefined;
    const definitions = this.definitions.get(direction ? name.slice(0, -1) : name) ?? [];
    const count = countBefore(definitions, at);
    return definitions[direction === "f" ? count : direction ? count - 1 : Math.max(count - 1, 0)];
  }

  private valueAt({ section, offset }: Place): Value | Fault {
    if (this.stage === "constants") return notYet;
    return sum(section.address ?? section.index * 2 ** 32, offset);
  }

  private evaluate(definition: Definition): Value | Fault {
    const { here } = this;
    this.here = definition;
    this.depth++;
    const reader = new ExpressionReader(this.text, this);
    const value = reader.read(definition.expression!);
    this.depth--;
    this.here = here;
    return reader.fault ?? value!;
  }

  private undefinedAt(name: string, at: number): Fault {
    if (this.stage === "constants") return notYet;
    const shown = shortened(name);
    if (this.stage === "layout") {
      return { at, message: `${shown} has to be defined before this, as the layout depends on it` };
    }
    if (/^\d/.test(name)) {
      const side = /f$/i.test(name) ? "after" : "before";
      return { at, message: `there is no label ${shortened(name.slice(0, -1))}: ${side} this` };
    }
    const hint =
      this.suggestions++ < mostSuggestions ? suggestion(name, this.definitions.keys()) : "";
    const notes = hint ? [] : ["this assembler is no linker: every symbol has to be in the source"];
    return { at, message: `${shown} is not defined${hint}`, notes };
  }
}

// program/layout.ts

// What a source has laid down so far, with the work that has to wait until all labels are known.

/** A value in a literal pool. It has a place once the pool is laid down. */
interface Literal {
  readonly size: number;
  readonly expression: number;
  readonly user: Place;
  place?: Place;
}

const symbolName = /[a-z_$][\w.$]*|\.[\w.$]+/iy;

class Layout {
  readonly text: SourceText;
  readonly symbols: Symbols;
  readonly expressions: ExpressionReader;
  readonly sections: Sections;
  readonly faults: Fault[];
  /** Each instruction with its offset in the source, where somebody wants to know. */
  instructions: (Place & { readonly at: number })[] | undefined;
  private readonly waiting: { readonly here: Place; readonly work: () => void }[] = [];
  private readonly pools = new Map<Section, Map<string, Literal>>();

  /** `padding` is the word that fills gaps in code. */
  constructor(
    source: string,
    address: Value,
    readonly padding: number,
  ) {
    this.text = new SourceText(source);
    this.symbols = new Symbols(this.text);
    this.expressions = new ExpressionReader(this.text, this.symbols);
    this.sections = new Sections(address);
    this.faults = this.text.faults;
  }

  get here(): Place {
    const section = this.sections.current;
    return { section, offset: section.size };
  }

  /** `here` is what `.` will stand for. */
  later(here: Place, work: () => void): void {
    this.waiting.push({ here, work });
  }

  /** Fills a place with the value of an expression that is known to be well formed. */
  putValue(place: Place, size: number, at: number, here: Place = place): void {
    const { expressions } = this;
    const put = (): void => {
      const value = expressions.read(at)!;
      if (expressions.fault) this.faults.push(expressions.fault);
      else if (fitsIn(value, 8 * size)) place.section.put(place.offset, size, value);
      else this.faults.push(tooWide(value, size, at));
    };
    expressions.read(at);
    if (expressions.fault) this.later(here, put);
    else put();
  }

  /** Equal constants, and uses of one symbol, share a literal. */
  addLiteral(size: number, expression: number, user: Place): Literal {
    const { expressions, text } = this;
    const value = expressions.read(expression);
    const name = text.match(symbolName, expression)?.[0];
    const isSymbol = name !== undefined && expression + name.length === expressions.end;
    const shared = isSymbol ? `${name} ${this.symbols.versionOf(name)}` : `at ${expression}`;
    const key = `${size} ${expressions.fault ? shared : value}`;
    const pool = this.pools.get(user.section) ?? new Map<string, Literal>();
    this.pools.set(user.section, pool);
    if (!pool.has(key)) pool.set(key, { size, expression, user });
    return pool.get(key)!;
  }

  placeLiterals(section: Section): void {
    for (const literal of this.pools.get(section)?.values() ?? []) {
      section.grow(section.paddingFor(literal.size));
      literal.place = { section, offset: section.grow(literal.size) };
      this.putValue(literal.place, literal.size, literal.expression, literal.user);
    }
    this.pools.delete(section);
  }

  finish(): void {
    for (const section of this.sections.all) this.placeLiterals(section);
    this.sections.place();
    for (const fault of this.symbols.settle()) this.faults.push(fault);
    for (const { here, work } of this.waiting) {
      this.symbols.here = here;
      work();
    }
  }
}

function tooWide(value: Value, size: number, at: number): Fault {
  const range = `from ${-(2 ** (8 * size - 1))} to ${2 ** (8 * size) - 1}`;
  return { at, message: `${value} does not fit in ${8 * size} bits: it must be ${range}` };
}

// program/arguments.ts

/** Ends a directive. It is no `Error`, whose stack would cost more than the rest of the line. */
class Refusal {
  constructor(readonly fault: Fault) {}
}

/** Reads what follows a directive's name. Each method throws a `Refusal`. */
class Arguments {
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

// program/data.ts

// The directives that lay down bytes.

type Directive = (args: Arguments) => void;

const integers =
  (size: number, isInstruction = false): Directive =>
  (args) =>
    args.each(() => {
      const { layout } = args;
      const at = args.expression();
      const { here } = layout;
      here.section.grow(size);
      if (isInstruction) layout.instructions?.push({ ...here, at });
      layout.putValue(here, size, at);
    });

function append({ layout }: Arguments, bytes: ArrayLike<number>): void {
  const section = layout.sections.current;
  const offset = section.grow(bytes.length);
  section.bytes.set(bytes, offset);
}

const strings =
  (isTerminated: boolean): Directive =>
  (args) =>
    args.each(() => {
      const bytes: number[] = [];
      args.string(bytes);
      if (isTerminated) bytes.push(0);
      append(args, bytes);
    });

const real = /[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)(?![\w.])/iy;

/** A double that lies midway between two singles may have been rounded there, so the digits decide. */
function nearestSingle(written: string, value: number): number {
  const rounded = Math.fround(value);
  const other = 2 * value - rounded;
  if (other === rounded || Math.fround(other) !== other || !Number.isFinite(other)) return rounded;
  const [digits, exponent = "0"] = written.replace(/^[+-]/, "").split("e");
  const [whole, fraction = ""] = digits.split(".");
  const power = BigInt(exponent) - BigInt(fraction.length);
  // In halves of the least single.
  const [exact, middle] = [BigInt(whole + fraction) << 150n, BigInt(Math.abs(value) * 2 ** 150)];
  const excess = power < 0n ? exact - middle * 10n ** -power : exact * 10n ** power - middle;
  return excess !== 0n && excess > 0n === Math.abs(other) > Math.abs(rounded) ? other : rounded;
}

const floats =
  (size: 4 | 8): Directive =>
  (args) =>
    args.each(() => {
      const { at } = args;
      const written = args.take(real, "a decimal number").toLowerCase();
      const value = Number(written.replace(/inf.*/, "Infinity"));
      const rounded = size === 4 ? nearestSingle(written, value) : value;
      const isLost = !Number.isFinite(rounded) || (rounded === 0 && /^[^e]*[1-9]/.test(written));
      if (isLost && /\d/.test(written)) args.refuse(`this does not fit in ${8 * size} bits`, at);
      const view = new DataView(new ArrayBuffer(size));
      if (size === 4) view.setFloat32(0, rounded, true);
      else view.setFloat64(0, value, true);
      append(args, new Uint8Array(view.buffer));
    });

const wideIntegers: Directive = (args) =>
  args.each(() => {
    const bits = BigInt(
      args.take(/0x[\da-f]{1,32}\b|(?:0|[1-9]\d{0,37})\b/iy, "a number of 128 bits"),
    );
    const section = args.layout.sections.current;
    section.put(section.grow(16), 16, bits);
  });

function fillWith(args: Arguments, length: number, size: number, value: number | bigint): void {
  const section = args.layout.sections.current;
  const offset = section.grow(length);
  if (length === 0 || value === 0) return;
  section.put(offset, size, value);
  section.repeat(offset, size);
}

const space: Directive = (args) => {
  const length = args.integer(0, largestProgram);
  fillWith(args, length, 1, args.hasMore() ? args.filler(1) : 0);
};

const fill: Directive = (args) => {
  const count = args.integer(0, largestProgram);
  const size = args.hasMore() ? args.integer(1, 8) : 1;
  const { at } = args;
  const value = args.hasMore() ? args.filler(size) : 0;
  // Other assemblers keep only 32 bits of it.
  if (size > 4 && unsigned(value) >> 32n !== 0n)
    args.refuse(".fill repeats 32 bits at most", at + 1);
  fillWith(args, count * size, size, value);
};

/** Moves on to an offset from the start of the section, or to an address in the first. */
const origin: Directive = (args) => {
  const { section, offset } = args.layout.here;
  const { at } = args;
  const isConstant =
    args.layout.expressions.read(at) !== undefined && !args.layout.expressions.fault;
  const value = args.value();
  if (!isConstant && section.address === undefined) args.refuse("here this must be a constant", at);
  const length = sum(isConstant ? value : sum(value, -section.address!), -offset);
  if (length < 0)
    args.refuse(`the section already has ${offset} bytes, and .org cannot go back`, at);
  fillWith(args, Number(length), 1, args.hasMore() ? args.filler(1) : 0);
};

const largestPower = 24;

function readAlignment(args: Arguments): number {
  const { at } = args;
  const alignment = args.integer(0, 2 ** largestPower) || 1;
  if (lowBits(alignment, alignment - 1) !== 0) args.refuse(`${alignment} is no power of 2`, at);
  return alignment;
}

const align =
  (unit: "bytes" | "power"): Directive =>
  (args) => {
    const { layout } = args;
    const section = layout.sections.current;
    const power = (): number => (args.isAtEnd ? 2 : args.integer(0, largestPower));
    const alignment = unit === "bytes" ? readAlignment(args) : 2 ** power();
    const filler = args.hasMore() ? args.filler(1) : undefined;
    const most = args.hasMore() ? args.integer(0, largestProgram) : 0;
    const length = section.paddingFor(alignment);
    if (most > 0 && length > most) return;
    if (filler !== undefined || section.kind !== "code")
      return fillWith(args, length, 1, filler ?? 0);
    section.grow(length % 4);
    fillWith(args, length - (length % 4), 4, layout.padding);
  };

// program/directives.ts

/** Gives a symbol the value of the expression that comes next. */
function equate(args: Arguments, name: string, at: number): void {
  const { symbols, here } = args.layout;
  if (name === ".") args.refuse("to move on to another address, use .org", at);
  const expression = args.expression();
  if (!symbols.define(name, args.at, here, expression)) {
    args.refuse(`${shortened(name)} is already a label`, at);
  }
}

const set: Directive = (args) => {
  const { at } = args;
  const name = args.name();
  args.comma();
  equate(args, name, at);
};

const enter =
  (name: string): Directive =>
  ({ layout: { sections } }) =>
    sections.enter(sections.named(name));

const section: Directive = (args) => {
  const { sections } = args.layout;
  const name = args.take(/"[^"\r\n]*"|[\w.$-]+/y, "a section's name").replaceAll('"', "");
  const flags = args.hasMore() ? args.take(/"\w*"|#\w+/y, "flags in quotes") : "";
  args.skipRest();
  sections.enter(sections.named(name, flags));
};

/** Room in `.bss`. */
const common: Directive = (args) => {
  const { sections, symbols } = args.layout;
  const { at } = args;
  const name = args.name();
  args.comma();
  const size = args.integer(0, largestProgram);
  const bss = sections.named(".bss");
  bss.grow(bss.paddingFor(args.hasMore() ? readAlignment(args) : 8));
  if (!symbols.define(name, at, { section: bss, offset: bss.grow(size) })) {
    args.refuse(`${shortened(name)} is already defined`, at);
  }
};

const passOver: Directive = (args) => args.skipRest();

const refuse =
  (reason: string): Directive =>
  (args) =>
    args.refuse(`${args.layout.text.tokenAt(args.start)} ${reason}`, args.start);

const groups: readonly (readonly [names: string, directive: Directive])[] = [
  ["byte", integers(1)],
  ["hword short 2byte", integers(2)],
  ["word long int 4byte", integers(4)],
  ["inst", integers(4, true)],
  ["xword dword quad 8byte", integers(8)],
  ["octa", wideIntegers],
  ["float single", floats(4)],
  ["double", floats(8)],
  ["ascii", strings(false)],
  ["asciz string", strings(true)],
  ["space skip zero", space],
  ["fill", fill],
  ["org", origin],
  ["align p2align", align("power")],
  ["balign", align("bytes")],
  ["ltorg pool", ({ layout }) => layout.placeLiterals(layout.sections.current)],
  ["equ set", set],
  ["text", enter(".text")],
  ["data", enter(".data")],
  ["bss", enter(".bss")],
  ["rodata", enter(".rodata")],
  ["section", section],
  ["previous", ({ layout: { sections } }) => sections.enter(sections.previous)],
  ["comm lcomm", common],
  // These describe an object file or choose instructions, and change no byte.
  ["global globl local weak hidden protected internal extern type size variant_pcs", passOver],
  ["file loc ident addrsig addrsig_sym arch arch_extension cpu", passOver],
  [
    "macro endm exitm purgem altmacro rept irp irpc endr req unreq " +
      "if ifdef ifndef ifeq ifne ifc ifnc ifb ifnb else elseif endif",
    refuse("is not supported: this assembler has no macros"),
  ],
  ["include incbin", refuse("is not supported: this assembler reads no files, and has no macros")],
  ["reloc tlsdesccall symver", refuse("needs a linker, which this assembler is not")],
];

const directives: ReadonlyMap<string, Directive> = new Map(
  groups.flatMap(([names, directive]) => names.split(" ").map((name) => [`.${name}`, directive])),
);

/** In a section that is left out, only these count. */
const leavesSection = /^\.(text|data|bss|rodata|section|previous|comm|lcomm|equ|set)$/;

function directiveNamed(name: string, isLeftOut: boolean, isThorough: boolean): Directive {
  if (name.startsWith(".cfi_") || (isLeftOut && !leavesSection.test(name))) return passOver;
  const known = directives.get(name);
  if (known) return known;
  return refuse(`is no directive here${isThorough ? suggestion(name, directives.keys()) : ""}`);
}

// program/program.ts

// Reads a source once. What names a label waits until the end, which changes no instruction's size.

/** So many problems are worked out in full, which keeps a wholly wrong source quick. */
const mostThorough = 100;

/** The ends of the directives that enclose lines. Those lines would only give more errors. */
const blockEnds: ReadonlyMap<string, string> = new Map([
  [".macro", ".endm"],
  ...[".rept", ".irp", ".irpc"].map((name) => [name, ".endr"] as const),
]);

class Program {
  readonly layout: Layout;
  private readonly statement: Statement;
  private blockEnd: string | undefined;
  /** After one instruction that is out of line, the next are as well. */
  private misaligned: Section | undefined;

  constructor(
    source: string,
    address: Value,
    private readonly encoder: Encoder,
    padding: number,
  ) {
    this.layout = new Layout(source, address, padding);
    const { text, expressions } = this.layout;
    const place = { start: 0, end: 0, outline: 0, address: undefined, literal: undefined };
    this.statement = { text, expressions, ...place };
  }

  /** Throws an `AssemblyError`. */
  assemble(): void {
    const { layout } = this;
    const { text, faults } = layout;
    try {
      while (text.next() && this.read());
      layout.finish();
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      const message = `a program can have ${largestProgram / 2 ** 20} MiB at most`;
      faults.push({ at: text.start, message });
    }
    if (faults.length > 0) throw errorFor(text.source, faults);
  }

  private get isThorough(): boolean {
    return this.layout.faults.length < mostThorough;
  }

  /** Gives false at `.end`. */
  private read(): boolean {
    const { text, sections } = this.layout;
    const { codes, source } = text;
    for (let start = text.start; start < text.end;) {
      const end = text.endOfName(start);
      const next = text.skipSpaces(end);
      const isLabel =
        codes[next] === char.colon &&
        end > start &&
        (next === end || !isNameCharacter(codes[next + 1]));
      if (isLabel) {
        if (!this.blockEnd) this.label(source.slice(start, end), start);
        start = text.skipSpaces(next + 1);
        continue;
      }
      if (this.blockEnd) {
        if (source.slice(start, end).toLowerCase() === this.blockEnd) this.blockEnd = undefined;
      } else if (codes[next] === char.equals && end > start && !isDigit(codes[start])) {
        this.run((args) => equate(args, source.slice(start, end), start), start, next + 1);
      } else if (codes[start] === char.dot) {
        const name = source.slice(start, end).toLowerCase();
        if (name === ".end") return false;
        this.blockEnd = blockEnds.get(name);
        const isLeftOut = sections.current.kind === "description";
        this.run(directiveNamed(name, isLeftOut, this.isThorough), start, end);
      } else if (codes[next] === char.dot && source.startsWith(".req ", next)) {
        this.run(directiveNamed(".req", false, false), next, next);
      } else {
        this.instruction(start);
      }
      break;
    }
    return true;
  }

  private label(name: string, at: number): void {
    const { symbols, faults, here } = this.layout;
    if (name === "." || /^\d+\D/.test(name)) {
      faults.push({
        at,
        message: `${shortened(name)} cannot be a label: write a name or a number`,
      });
    } else if (!symbols.define(name, at, here)) {
      faults.push({ at, message: `${shortened(name)} is already defined` });
    }
  }

  private run(directive: Directive, start: number, at: number): void {
    try {
      const args = new Arguments(this.layout, start, at);
      directive(args);
      args.end();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.layout.faults.push(error.fault);
    }
  }

  private instruction(start: number): void {
    const { layout, statement, encoder } = this;
    const section = layout.sections.current;
    const offset = section.grow(4);
    if ((offset & 3) !== 0 || section.kind !== "code") this.checkPlace(section, offset, start);
    layout.instructions?.push({ section, offset, at: start });
    statement.start = start;
    statement.end = layout.text.end;
    statement.outline = layout.text.outline;
    statement.address = section.address === undefined ? undefined : sum(section.address, offset);
    if (encoder.encode(statement)) section.putWord(offset, encoder.word);
    else this.postpone({ section, offset }, { ...statement });
  }

  private checkPlace(section: Section, offset: number, at: number): void {
    const { faults } = this.layout;
    section.paddingFor(4);
    if (section.kind === "description") {
      faults.push({ at, message: "this section is no part of the program; go back to .text" });
    } else if (offset % 4 !== 0 && this.misaligned !== section) {
      this.misaligned = section;
      const message =
        "this instruction is not at a multiple of 4 bytes; put .balign 4 after the data";
      faults.push({ at, message });
    }
  }

  private postpone(here: Place, statement: Statement): void {
    const { layout, encoder } = this;
    const mayPool = layout.text.codes
      .subarray(statement.start, statement.end)
      .includes(char.equals);
    const wanted = mayPool ? encoder.literalOf(statement) : undefined;
    const literal = wanted && layout.addLiteral(wanted.size, wanted.at, here);
    layout.later(here, () => {
      statement.address = addressOf(here);
      statement.literal = literal && addressOf(literal.place!);
      if (encoder.encode(statement)) here.section.putWord(here.offset, encoder.word);
      else layout.faults.push(encoder.explain(statement, this.isThorough));
    });
  }
}

// assembler.ts

function checked(text: unknown, address: unknown): Value {
  if (typeof text !== "string") throw new TypeError("the text to assemble must be a string");
  const isInteger = typeof address === "bigint" || Number.isInteger(address);
  if (!isInteger) throw new TypeError("the address must be an integer or a bigint");
  const integer = address as number | bigint;
  if (integer >= 2 ** 64 || integer < -(2 ** 63)) throw new RangeError("an address has 64 bits");
  return valueOf(integer);
}

/** The scope of one line, in which only `.` has a value. */
class LineScope implements Scope {
  constructor(private readonly address: Value) {}

  valueOf(name: string, at: number): Value | Fault {
    if (name === ".") return this.address;
    return { at, message: `${name.slice(0, 40)} is not defined` };
  }
}

function wordOf(encoder: Encoder, line: string, address: Value): number {
  const text = new SourceText(line);
  const { faults, codes } = text;
  if (!text.next()) {
    if (faults.length === 0) faults.push({ at: 0, message: "expected an instruction" });
    throw errorFor(line, faults);
  }
  const { start, end, outline } = text;
  const expressions = new ExpressionReader(text, new LineScope(address));
  const statement = { text, expressions, start, end, outline, address, literal: undefined };
  if (!encoder.encode(statement)) {
    const isProgram = codes[start] === char.dot || codes[text.endOfName(start)] === char.colon;
    const message = "expected an instruction; labels and directives need `assemble`";
    faults.push(isProgram ? { at: start, message } : encoder.explain(statement, true));
  }
  if (text.next()) faults.push({ at: text.start, message: "expected just one instruction" });
  if (faults.length > 0) throw errorFor(line, faults);
  return encoder.word >>> 0;
}

const encoders = new WeakMap<InstructionSource, Encoder>();

function encoderFor(source: InstructionSource): Encoder {
  let encoder = encoders.get(source);
  if (!encoder) encoders.set(source, (encoder = new Encoder(source)));
  return encoder;
}

export function createAssembleWord(instructions: InstructionSource): AssembleWord {
  let encoder: Encoder | undefined;
  return (line, address = 0) =>
    wordOf((encoder ??= encoderFor(instructions)), line, checked(line, address));
}

/** The package's `nop`, or zeros where it has none. */
function paddingOf(encoder: Encoder): number {
  const text = new SourceText("nop");
  text.next();
  const expressions = new ExpressionReader(text, new LineScope(0));
  const { start, end, outline } = text;
  const statement = { text, expressions, start, end, outline, address: 0, literal: undefined };
  return encoder.encode(statement) ? encoder.word : 0;
}

export function createAssemble(instructions: InstructionSource): Assemble {
  let padding: number | undefined;
  return (source, address = 0, options) => {
    const encoder = encoderFor(instructions);
    padding ??= paddingOf(encoder);
    const program = new Program(source, checked(source, address), encoder, padding);
    const { layout } = program;
    if (options?.onInstruction) layout.instructions = [];
    program.assemble();
    const lineAt = lineFinder(source);
    for (const place of layout.instructions ?? []) {
      options!.onInstruction!(unsigned(addressOf(place)), lineAt(place.at).line);
    }
    return { bytes: layout.sections.join(), labels: layout.symbols.labels() };
  };
}
