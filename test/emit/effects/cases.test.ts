import fc from "fast-check";
import { expect, test } from "vitest";
import { CaseAlgebra, type Cases } from "../../../generator/emit/effects/cases.js";
import { equality, select, tabulate } from "../../../generator/emit/effects/selection.js";
import { constantSelection } from "../../../generator/emit/effects/selection.js";

const algebra = new CaseAlgebra();
const words = Array.from({ length: 32 }, (_, word) => word);

function valuesAt(cases: Cases, word: number) {
  while (cases.bit >= 0) cases = (word >>> cases.bit) & 1 ? cases.one : cases.zero;
  return cases.possible;
}

/** Sets of five-bit words, as a number with one bit for each. */
const wordSet = fc.noBias(fc.integer());
const casesOf = (set: number) =>
  words
    .filter((word) => (set >>> word) & 1)
    .reduce((all, value) => algebra.or(all, algebra.matching({ mask: 31, value })), algebra.never);
const setOf = (cases: Cases) =>
  words.reduce((set, word) => set | (Number(valuesAt(cases, word)![0]) << word), 0);

test("conditions combine as sets of words, and equal ones are one object", () => {
  const property = fc.property(wordSet, wordSet, (a, b) => {
    expect(setOf(casesOf(a))).toBe(a);
    expect(algebra.and(casesOf(a), casesOf(b)).id).toBe(casesOf(a & b).id);
    expect(algebra.or(casesOf(a), algebra.not(casesOf(b))).id).toBe(casesOf(a | ~b).id);
  });
  fc.assert(property, { seed: 1 });
});

test("simplifying keeps the answer for every word that is cared about", () => {
  const property = fc.property(wordSet, wordSet, (set, care) => {
    expect(setOf(algebra.simplify(casesOf(set), casesOf(care))) & care).toBe(set & care);
  });
  fc.assert(property, { seed: 1 });
});

test("bits that are moved and masked keep their value", () => {
  const field = [0, 1, 2, 3, 4];
  const property = fc.property(fc.nat(3), fc.nat(31), fc.nat(31), (count, mask, wanted) => {
    const constant = (value: number) => constantSelection(BigInt(value))!;
    const moved = select("and", [select("shiftRight", [field, constant(count)])!, constant(mask)])!;
    const expected = words.map((word) => (word >> count) & mask);
    const [table, isEqual] = [tabulate(algebra, moved), equality(algebra, moved, constant(wanted))];
    expect(words.map((word) => valuesAt(table, word))).toEqual(expected.map((n) => [BigInt(n)]));
    expect(words.map((word) => valuesAt(isEqual, word))).toEqual(
      expected.map((n) => [n === wanted]),
    );
  });
  fc.assert(property, { seed: 1 });
});
