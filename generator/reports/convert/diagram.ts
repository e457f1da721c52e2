import { boxesOf } from "../../model/fields.js";
import type { BitPattern, Diagram, Field } from "../../model/spec.js";
import { wholeWord } from "../../read/constraints.js";
import { anyWord, clash, positionsOf } from "../../read/diagram.js";

/** A field, or a run of bits between fields. */
interface Box extends Field {
  readonly isField: boolean;
}

function namedBoxes(fields: readonly Field[]): Box[] {
  return boxesOf(fields).map(({ name, low, width }) => ({
    name: name || `${wholeWord.name}[${low + width - 1}:${low}]`,
    low,
    width,
    isField: name !== "",
  }));
}

function digitsOf(box: Box, fixed: BitPattern, shouldBe = anyWord): string {
  const digitOf = ({ mask, value }: BitPattern, position: number): number | undefined =>
    (mask >>> position) & 1 ? (value >>> position) & 1 : undefined;
  const digits = positionsOf(box).map((position) => {
    const wished = digitOf(shouldBe, position);
    return digitOf(fixed, position) ?? (wished === undefined ? "x" : `(${wished})`);
  });
  return digits.join("").replaceAll(")(", "");
}

function isFree(digits: string): boolean {
  return /^x+$/.test(digits);
}

function commonPattern(patterns: readonly BitPattern[]): BitPattern {
  return patterns.reduce((one, other) => {
    const mask = (one.mask & other.mask & ~clash(one, other)) >>> 0;
    return { mask, value: (one.value & mask) >>> 0 };
  });
}

/** The bits on which diagrams with the same fields agree. Exclusions stay with each. */
export function commonDiagram(diagrams: readonly Diagram[]): Diagram {
  return {
    fixed: commonPattern(diagrams.map(({ fixed }) => fixed)),
    shouldBe: commonPattern(diagrams.map(({ shouldBe }) => shouldBe)),
    excluded: [],
    fields: diagrams[0].fields,
  };
}

export function printBits({ fixed, shouldBe, fields }: Diagram): string {
  const boxes = namedBoxes(fields).map((box) => {
    const digits = digitsOf(box, fixed, shouldBe);
    if (!box.isField) return digits;
    if (!isFree(digits)) return `${box.name}=${digits}`;
    return box.width === 1 && !isFree(box.name) ? box.name : `${box.name}:${box.width}`;
  });
  return `bits ${boxes.join(" ")}`;
}

/** What a diagram adds to the one that it shares, as ` where …`. */
export function printWhere(diagram: Diagram, shared: Diagram): string {
  const boxes = namedBoxes(diagram.fields);
  const further = boxes.flatMap((box) => {
    const digits = digitsOf(box, diagram.fixed, diagram.shouldBe);
    return digits === digitsOf(box, shared.fixed, shared.shouldBe) ? [] : `${box.name}=${digits}`;
  });
  const exclusions = diagram.excluded.map((pattern) => {
    const touched = boxes.filter((box) => !isFree(digitsOf(box, pattern)));
    const digits = touched.map((box) => digitsOf(box, pattern)).join("");
    return `${touched.map(({ name }) => name).join(":")}!=${digits}`;
  });
  const terms = [...further, ...exclusions];
  return terms.length > 0 ? ` where ${terms.join(" ")}` : "";
}
