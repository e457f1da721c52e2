import type { BitPattern, Diagram, Field } from "../model/spec.js";
import type { Location } from "../source/source.js";
import { Mistake } from "./mistake.js";

export const wordWidth = 32;
export const anyWord: BitPattern = { mask: 0, value: 0 };

/** What a diagram's cells or a constraint say about a word. */
export type Constraint = Omit<Diagram, "fields">;

export const unconstrained: Constraint = { fixed: anyWord, shouldBe: anyWord, excluded: [] };

/** The numbers of a run of bits, highest first. */
export function positionsOf({ low, width }: Omit<Field, "name">): number[] {
  const positions: number[] = [];
  for (let position = low + width - 1; position >= low; position--) positions.push(position);
  return positions;
}

/** Puts one digit at each position. Any but `0` and `1` leaves its bit free. */
export function patternAt(positions: readonly number[], digits: string): BitPattern {
  let mask = 0;
  let value = 0;
  positions.forEach((position, index) => {
    if (digits[index] === "0" || digits[index] === "1") mask |= 1 << position;
    if (digits[index] === "1") value |= 1 << position;
  });
  return { mask: mask >>> 0, value: value >>> 0 };
}

/** The bits that both fix, to different values. */
export function clash(one: BitPattern, other: BitPattern): number {
  return (one.mask & other.mask & (one.value ^ other.value)) >>> 0;
}

/** The bits of both patterns, with the second's value where both fix one. */
export function overlay(under: BitPattern, over: BitPattern): BitPattern {
  const value = (under.value & ~over.mask) | over.value;
  return { mask: (under.mask | over.mask) >>> 0, value: value >>> 0 };
}

/** Splits `1x(00)` into its fixed digits, `1xxx`, and its should-be digits, `xx00`. */
export function splitDigits(written: string): { fixed: string; shouldBe: string } {
  if (!written.includes("(")) return { fixed: written, shouldBe: "" };
  const free = (digits: string): string => "x".repeat(digits.length);
  return {
    fixed: written.replace(/\((\w*)\)/g, (_, digits: string) => free(digits)),
    shouldBe: written.replace(/\((\w*)\)|\w/g, (_, digits?: string) => digits ?? "x"),
  };
}

/** That the bits are as written, in `0`, `1`, `x`, `(0)` and `(1)`. */
export function equalTo(positions: readonly number[], written: string): Constraint {
  const { fixed, shouldBe } = splitDigits(written);
  return {
    fixed: patternAt(positions, fixed),
    shouldBe: patternAt(positions, shouldBe),
    excluded: [],
  };
}

export function excluding(excluded: readonly BitPattern[]): Constraint {
  return { ...unconstrained, excluded };
}

/** Exclusions that can still match, once each and in one order, however they were written. */
function tidyExclusions(excluded: readonly BitPattern[], fixed: BitPattern): BitPattern[] {
  if (excluded.length === 0) return [];
  const live = excluded.filter((pattern) => clash(pattern, fixed) === 0);
  const distinct = new Map(live.map((pattern) => [`${pattern.mask}:${pattern.value}`, pattern]));
  return [...distinct.values()].sort((a, b) => b.mask - a.mask || a.value - b.value);
}

/** Adds a constraint. Where it fixes a bit that is fixed already, it wins. */
export function constrain<Base extends Constraint>(base: Base, more: Constraint): Base {
  const fixed = overlay(base.fixed, more.fixed);
  const { mask, value } = overlay(base.shouldBe, more.shouldBe);
  return {
    ...base,
    fixed,
    shouldBe: { mask: (mask & ~fixed.mask) >>> 0, value: (value & ~fixed.mask) >>> 0 },
    excluded: tidyExclusions([...base.excluded, ...more.excluded], fixed),
  };
}

export function requireWholeWord(width: number, location: Location): void {
  if (width === wordWidth) return;
  throw new Mistake(`this diagram has ${width} bits, but an instruction has 32`, location);
}

/** `decode` gives the fields as keys of one object, where these two mean something else. */
const reservedFieldNames = ["__proto__", "flippedBits"];

export function requireUsable({ fixed, excluded, fields }: Diagram, location: Location): void {
  const reserved = fields.find(({ name }) => reservedFieldNames.includes(name));
  if (reserved) throw new Mistake(`a field cannot be named ${reserved.name}`, location);
  if (excluded.every(({ mask }) => (mask & ~fixed.mask) !== 0)) return;
  throw new Mistake("no word is left: the constraints exclude the fixed bits", location);
}
