// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { BitPattern, EncodingDescription, FieldLayout } from "./description.js";

type Identify = (word: number) => string | undefined;
type Values = Readonly<Record<string, unknown>>;

export const maskOf = ({ low, width }: FieldLayout): number => (2 ** width - 1) << low;
const valueOf = (word: number, field: FieldLayout): number => (word & maskOf(field)) >>> field.low;
const place = (word: number, mask: number, bits: number): number =>
  ((word & ~mask) | (bits & mask)) >>> 0;

/** Puts values into a diagram's fields, and makes sure that the word is of that encoding. */
export function assemble(
  encoding: EncodingDescription,
  values: Values,
  identify: Identify,
): number {
  const { fixed, shouldBe, fields } = encoding.diagram;
  if (typeof values !== "object" || values === null) {
    throw new TypeError(`${encoding.name}: the fields must be given as an object`);
  }
  const { flippedBits = 0, ...given } = values;
  for (const key of Object.keys(given)) {
    if (fields.some(({ name }) => name === key)) continue;
    const known = freeFields(encoding).map(({ name }) => name);
    refuse(encoding, `there is no field ${key}; it takes ${known.join(", ") || "none"}`);
  }

  let word = fixed.value | shouldBe.value;
  for (const field of fields) {
    if (given[field.name] === undefined && !isFree(encoding, field)) continue;
    word = place(
      word,
      maskOf(field),
      checkedValue(encoding, field, given[field.name]) << field.low,
    );
  }
  if (!fits(flippedBits, 32) || (flippedBits & ~shouldBe.mask) !== 0) {
    refuse(encoding, `flippedBits may hold only the should-be bits, ${hex(shouldBe.mask)}`);
  }
  word = place(word, flippedBits, ~shouldBe.value);

  if (identify(word) !== encoding.name) refuse(encoding, whyForbidden(encoding, word, identify));
  return word;
}

function refuse({ name }: EncodingDescription, cause: string): never {
  throw new RangeError(`${name}: ${cause}`);
}

function isFree({ diagram }: EncodingDescription, field: FieldLayout): boolean {
  return (maskOf(field) & ~(diagram.fixed.mask | diagram.shouldBe.mask)) !== 0;
}

function freeFields(encoding: EncodingDescription): FieldLayout[] {
  return encoding.diagram.fields.filter((field) => isFree(encoding, field));
}

function fits(value: unknown, width: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** width;
}

function checkedValue(encoding: EncodingDescription, field: FieldLayout, value: unknown): number {
  const { name, low, width } = field;
  if (value === undefined) refuse(encoding, `field ${name} is missing`);
  if (!fits(value, width)) {
    const shown = typeof value === "number" ? value : `a value of type ${typeof value}`;
    const range = `an integer from 0 to ${2 ** width - 1}`;
    refuse(encoding, `field ${name} is out of range: it must be ${range}, not ${shown}`);
  }
  const { fixed } = encoding.diagram;
  if ((((value << low) ^ fixed.value) & fixed.mask & maskOf(field)) !== 0) {
    refuse(encoding, `${name} = ${value} is forbidden: its bits must be ${digitsOf(fixed, field)}`);
  }
  return value;
}

function digitsOf({ mask, value }: BitPattern, { low, width }: FieldLayout): string {
  let digits = "";
  for (let bit = low + width - 1; bit >= low; bit--) {
    digits += (mask >>> bit) & 1 ? (value >>> bit) & 1 : "x";
  }
  return digits;
}

/** Blames each field that could put the word right by changing alone, or failing that, all. */
function whyForbidden(encoding: EncodingDescription, word: number, identify: Identify): string {
  const free = freeFields(encoding);
  const mendable = free.filter((field) =>
    Array.from({ length: Math.min(2 ** field.width, 256) }, (_, value) =>
      place(word, maskOf(field), value << field.low),
    ).some((changed) => identify(changed) === encoding.name),
  );
  const blamed = (mendable.length > 0 ? mendable : free).map(
    (field) => `${field.name} = ${valueOf(word, field)}`,
  );
  const verdict = `${hex(word)} is ${identify(word) ?? "undefined"}`;
  const needs = encoding.requires.map((features) => features.join(" and ")).join(" or ");
  const hint = mendable.length === 0 && needs !== "" ? ` (the encoding needs ${needs})` : "";
  return `${blamed.join(" with ") || "the word"} is forbidden: ${verdict}${hint}`;
}

function hex(word: number): string {
  return `0x${word.toString(16).padStart(8, "0")}`;
}
