import type { BitPattern, Field } from "../model/spec.js";
import { limits } from "../source/limits.js";
import type { Location, Snippet } from "../source/source.js";
import { didYouMean } from "../source/suggest.js";
import { anyWord, clash, equalTo, excluding, overlay, patternAt } from "./diagram.js";
import { positionsOf, splitDigits, wordWidth } from "./diagram.js";
import type { Constraint } from "./diagram.js";
import { Mistake } from "./mistake.js";
import { Scanner } from "./scanner.js";

export interface Term extends Constraint {
  readonly location: Location;
}

/** Names bits that lie in no field, as in `word[15:12]`. */
export const wholeWord: Field = { name: "word", low: 0, width: wordWidth };

const fieldPart = /([A-Za-z_]\w*)(?:[[<](\d+)(?::(\d+))?[\]>])?/y;
const bitString = /'?((?:[01x]|\([01]+\))+)'?(?![\w(])/y;
const separator = /,|&&/y;

function readPart(scanner: Scanner, fields: readonly Field[]): number[] {
  const { location } = scanner;
  const [written, name, high, low = high] = scanner.expect(fieldPart, "a field's name");
  const field = [...fields, wholeWord].find((candidate) => candidate.name === name);
  if (!field) {
    const names = fields.map((known) => known.name);
    throw new Mistake(`unknown field ${name}${didYouMean(name, names)}`, location, [
      `the diagram's fields are ${names.join(", ") || "none"}`,
    ]);
  }
  if (high === undefined) return positionsOf(field);
  if (Number(high) >= field.width || Number(low) > Number(high)) {
    throw new Mistake(`${written} is outside ${name}, which has ${field.width} bits`, location);
  }
  return positionsOf({ low: field.low + Number(low), width: Number(high) - Number(low) + 1 });
}

function readPositions(scanner: Scanner, fields: readonly Field[]): number[] {
  const { location } = scanner;
  const positions: number[] = [];
  do {
    positions.push(...readPart(scanner, fields));
    if (new Set(positions).size < positions.length) {
      throw new Mistake("this names a bit twice", location);
    }
  } while (scanner.take(/::?/y));
  return positions;
}

function readDigits(scanner: Scanner, width: number): string {
  const { location } = scanner;
  const [, digits] = scanner.expect(bitString, "bits, such as 01x");
  const given = splitDigits(digits).fixed.length;
  if (given === width) return digits;
  throw new Mistake(`${digits} has ${given} bits, but stands for ${width}`, location);
}

function readPattern(scanner: Scanner, positions: readonly number[]): BitPattern {
  const { location } = scanner;
  const digits = readDigits(scanner, positions.length);
  if (digits.includes("(")) throw new Mistake("should-be bits can only follow =", location);
  return patternAt(positions, digits);
}

function readSet(scanner: Scanner, positions: readonly number[]): BitPattern[] {
  scanner.expect(/\{/y, "a set, such as {00, 1x}");
  const patterns: BitPattern[] = [];
  do patterns.push(readPattern(scanner, positions));
  while (scanner.take(/,/y));
  scanner.expect(/\}/y, "a comma or }");
  return scanner.limited(patterns);
}

/** Disjoint patterns for the words that match the first pattern but not the second. */
function subtract(whole: BitPattern, part: BitPattern): BitPattern[] {
  if (clash(whole, part) !== 0) return [whole];
  const pieces: BitPattern[] = [];
  let rest = whole;
  for (const position of positionsOf(wholeWord)) {
    const mask = 1 << position;
    if ((part.mask & ~whole.mask & mask) === 0) continue;
    pieces.push(overlay(rest, { mask, value: ~part.value & mask }));
    rest = overlay(rest, { mask, value: part.value & mask });
  }
  return pieces;
}

function complement(patterns: readonly BitPattern[], scanner: Scanner): BitPattern[] {
  let others = [anyWord];
  for (const pattern of patterns) {
    const smaller = others.flatMap((other) => subtract(other, pattern));
    others = scanner.limited(smaller);
  }
  return others;
}

/** The words that meet every test up to the closing bracket of `!(…)`. */
function readNegated(scanner: Scanner, fields: readonly Field[]): BitPattern[] {
  let words = [anyWord];
  do {
    const positions = readPositions(scanner, fields);
    const [operator] = scanner.expect(/==?|in\b/iy, "= or in");
    const patterns = operator.startsWith("=")
      ? [readPattern(scanner, positions)]
      : readSet(scanner, positions);
    const both = words.flatMap((word) =>
      patterns.filter((next) => clash(word, next) === 0).map((next) => overlay(word, next)),
    );
    words = scanner.limited(both);
    scanner.take(separator);
  } while (!scanner.take(/\)/y));
  return words;
}

function readTest(scanner: Scanner, positions: readonly number[]): Constraint {
  if (scanner.take(/!=/y)) return excluding([readPattern(scanner, positions)]);
  if (scanner.take(/in\b/iy)) return excluding(complement(readSet(scanner, positions), scanner));
  scanner.expect(/==?/y, "=, != or in");
  return equalTo(positions, readDigits(scanner, positions.length));
}

/** Reads a test of known bits, such as `!= 111x` or `IN {01, 10}`. */
export function parseTest(source: Snippet, positions: readonly number[]): Constraint {
  const scanner = new Scanner(source);
  const constraint = readTest(scanner, positions);
  if (!scanner.atEnd) scanner.fail("the constraint to end");
  return constraint;
}

/** Reads our `sf=0 Rm!=11111` and Arm's `sf == 0 && Rm != 11111` alike. */
export function parseConstraints(source: Snippet, fields: readonly Field[]): Term[] {
  const scanner = new Scanner(source);
  const terms: Term[] = [];
  do {
    const { location } = scanner;
    if (terms.length === limits.alternatives) {
      throw new Mistake(`more constraints than the limit of ${limits.alternatives}`, location);
    }
    const constraint = scanner.take(/!\s*\(/y)
      ? excluding(readNegated(scanner, fields))
      : readTest(scanner, readPositions(scanner, fields));
    terms.push({ ...constraint, location });
  } while (scanner.take(separator) || !scanner.atEnd);
  return terms;
}
