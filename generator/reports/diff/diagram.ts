import { freeFields } from "../../model/fields.js";
import { firstWord, intersection, intersects, patternDigits } from "../../model/patterns.js";
import type { BitPattern, Diagram, Field } from "../../model/spec.js";
import { diagramBits, spellBit } from "../common/bits.js";
import { diffTexts } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import type { Renaming } from "./pseudocode/renames.js";
import type { DiffLines } from "./types.js";

function inNibbles(bits: string): string {
  return bits.replace(/.{4}(?!$)/g, "$& ").replace(/[zo]/g, spellBit);
}

/** Sets that between them have the words that fit `before` and not `after`, with some that it excludes. */
export function lostWords([before, after]: Pair<Diagram>): BitPattern[] {
  const outside = [...after.excluded];
  for (let bit = 1; bit !== 0; bit <<= 1) {
    if (after.fixed.mask & bit)
      outside.push({ mask: bit >>> 0, value: (~after.fixed.value & bit) >>> 0 });
  }
  return outside
    .filter((pattern) => intersects(pattern, before.fixed))
    .map((pattern) => intersection(pattern, before.fixed))
    .filter((words) => firstWord(words, before.excluded) !== undefined);
}

const losesWords = (diagrams: Pair<Diagram>): boolean => lostWords(diagrams).length > 0;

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

export function describeField({ name, low, width }: Field): string {
  return width === 1 ? `${name} at bit ${low}` : `${name} at bits ${low + width - 1}:${low}`;
}

/** The names that both sides' code uses, and that are not the same bits on both. */
export function movedFields(diagrams: Pair<Diagram>, used: Pair<ReadonlySet<string>>): string[] {
  const placeOf = (name: string): Pair<string | undefined> =>
    mapPair(
      diagrams,
      ({ fields }) => fields.filter((one) => one.name === name).map(describeField)[0],
    );
  const names = new Set(diagrams.flatMap(({ fields }) => fields.map(({ name }) => name)));
  return [...names].filter((name) => {
    const [before, after] = placeOf(name);
    return before !== after && used.every((side) => side.has(name));
  });
}

/**
 * A field that is fixed on both sides is only a label, unless code reads it. One that is fixed on
 * just one side, and otherwise the same, is a change of fixed bits.
 */
export function fieldEdits(
  diagrams: Pair<Diagram>,
  used: Pair<ReadonlySet<string>>,
): DiffLines | undefined {
  const moved = movedFields(diagrams, used);
  const [before, after] = mapPair(diagrams, (diagram) => {
    const free = freeFields(diagram);
    const read = diagram.fields.filter((one) => moved.includes(one.name) && !free.includes(one));
    return [...free, ...read].sort((a, b) => b.low - a.low).map(describeField);
  });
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
