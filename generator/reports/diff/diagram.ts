import { freeFields } from "../../model/fields.js";
import { firstWord, intersection, intersects, patternDigits } from "../../model/patterns.js";
import type { Diagram, Field } from "../../model/spec.js";
import { diffTexts } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import type { Renaming } from "./pseudocode/locals.js";
import type { DiffLines } from "./types.js";

/** As `Outline.bits` describes. */
export function diagramBits({ fixed, shouldBe }: Diagram): string {
  const wanted = patternDigits(shouldBe).replaceAll("0", "z").replaceAll("1", "o");
  return patternDigits(fixed).replace(/x/g, (_, index: number) => wanted[index]);
}

export function spellBit(bit: string): string {
  return bit === "z" ? "(0)" : bit === "o" ? "(1)" : bit;
}

function inNibbles(bits: string): string {
  return bits.replace(/.{4}(?!$)/g, "$& ").replace(/[zo]/g, spellBit);
}

/** Whether some word fits `before` and not `after`. */
export function losesWords([before, after]: Pair<Diagram>): boolean {
  if (!intersects(before.fixed, after.fixed)) return true;
  const outside = [...after.excluded];
  for (let bit = 1; bit !== 0; bit <<= 1) {
    if (after.fixed.mask & bit)
      outside.push({ mask: bit >>> 0, value: (~after.fixed.value & bit) >>> 0 });
  }
  return outside.some(
    (pattern) =>
      intersects(pattern, before.fixed) &&
      firstWord(intersection(pattern, before.fixed), before.excluded) !== undefined,
  );
}

/** Constraints count by the words that they leave, not by how they are written. */
export function fixedBitEdits(diagrams: Pair<Diagram>): DiffLines | undefined {
  const [before, after] = diagrams;
  const [old, now] = mapPair(diagrams, diagramBits);
  if (old === now && !losesWords(diagrams) && !losesWords([after, before])) return undefined;
  const lines = mapPair(diagrams, (diagram) => [
    `bits ${inNibbles(diagramBits(diagram))}`,
    ...diagram.excluded.map((pattern) => `not  ${inNibbles(patternDigits(pattern))}`).sort(),
  ]);
  return diffTexts(...lines);
}

function describeField({ name, low, width }: Field): string {
  return width === 1 ? `${name} at bit ${low}` : `${name} at bits ${low + width - 1}:${low}`;
}

/**
 * Fields that are fixed on both sides are only labels. One that is fixed on just one side, and
 * otherwise the same, is a change of fixed bits.
 */
export function fieldEdits(diagrams: Pair<Diagram>): DiffLines | undefined {
  const [before, after] = mapPair(diagrams, (diagram) => freeFields(diagram).map(describeField));
  const [oldAll, newAll] = mapPair(diagrams, (diagram) => diagram.fields.map(describeField));
  return diffTexts(
    before.filter((field) => after.includes(field) || !newAll.includes(field)),
    after.filter((field) => before.includes(field) || !oldAll.includes(field)),
  );
}

/** From a name that is gone to the new name on the same bits, so that its uses are no further change. */
export function renamedFields([before, after]: Pair<Diagram>): Renaming {
  const has = ({ fields }: Diagram, name: string): boolean =>
    fields.some((one) => one.name === name);
  const names = new Map<string, string>();
  for (const { name, low, width } of before.fields) {
    const partner = after.fields.find((one) => one.low === low && one.width === width);
    if (partner && !has(after, name) && !has(before, partner.name)) names.set(name, partner.name);
  }
  return names;
}

/** Whether binary digits fit a pattern of `0`, `1` and `x`. */
export function matchesDigits(value: string, digits: string): boolean {
  return [...digits].every((digit, index) => digit === "x" || digit === value[index]);
}
