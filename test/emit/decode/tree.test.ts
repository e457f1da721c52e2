import fc from "fast-check";
import { expect, test } from "vitest";
import { firstWord, subtract } from "../../../generator/model/patterns.js";
import { noEncoding } from "../../../generator/emit/decode/rules.js";
import { buildTree } from "../../../generator/emit/decode/tree.js";
import { lookUp } from "./support.js";

const word = fc.noBias(fc.integer({ min: 0, max: 2 ** 32 - 1 }));
const patternIn = (bits: number) =>
  fc.tuple(word, word).map(([mask, value]) => ({
    mask: (mask & bits) >>> 0,
    value: (value & mask & bits) >>> 0,
  }));
const matches = (word: number) => (pattern) => (word & pattern.mask) >>> 0 === pattern.value;

test("a tree gives the first rule that matches", () => {
  const rule = fc.tuple(patternIn(0xffe0fc03), fc.integer({ min: noEncoding, max: 50 }));
  const property = fc.property(
    fc.array(rule, { maxLength: 40, size: "max" }),
    fc.array(word, { minLength: 5 }),
    (drawn, noise) => {
      const rules = drawn.map(([pattern, index]) => ({ ...pattern, index }));
      const tree = buildTree(rules);
      const inside = rules.flatMap(({ mask, value }) => noise.map((n) => (n & ~mask) | value));
      const words = [...noise, ...inside];
      expect(words.map((each) => lookUp(tree, each))).toEqual(
        words.map((each) => rules.find(matches(each))?.index ?? noEncoding),
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("subtraction leaves each word outside the holes in just one part", () => {
  const bits = 0xe0000007;
  const words = Array.from({ length: 64 }, (_, n) => (((n >> 3) << 29) | (n & 7)) >>> 0);
  const property = fc.property(patternIn(bits), fc.array(patternIn(bits)), (pattern, holes) => {
    const parts = [...subtract(pattern, holes)];
    const isLeft = (each) => matches(each)(pattern) && !holes.some(matches(each));
    expect(words.map((each) => parts.filter(matches(each)).length)).toEqual(
      words.map((each) => Number(isLeft(each))),
    );
    const found = firstWord(pattern, holes);
    expect(found === undefined ? !words.some(isLeft) : isLeft(found)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
