import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConstraints } from "../../generator/read/constraints.js";
import { parseFeatures } from "../../generator/read/features.js";
import { wholeFile } from "../../generator/source/source.js";

const snippet = (text) => wholeFile({ path: "a", text });
const fields = [
  { name: "a", low: 29, width: 3 },
  { name: "b", low: 0, width: 2 },
];

function admits(text, a, b) {
  const matches = ({ mask, value }) => (((a << 29) | b) & mask) >>> 0 === value;
  return parseConstraints(snippet(text), fields).every(
    ({ fixed, excluded }) => matches(fixed) && !excluded.some(matches),
  );
}

test("constraints admit just the words that they describe", () => {
  const digits = (count) => fc.stringMatching(new RegExp(`^[01x]{${count}}$`));
  const is = (value, pattern) =>
    new RegExp(pattern.replaceAll("x", ".")).test(value.toString(2).padStart(pattern.length, "0"));
  const sets = fc.array(digits(3), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(sets, digits(2), fc.nat(7), fc.nat(3), (set, one, a, b) => {
      const inSet = set.some((pattern) => is(a, pattern));
      expect(admits(`a in {${set}}`, a, b)).toBe(inSet);
      expect(admits(`!(b == '${one}' && a IN {${set}})`, a, b)).toBe(!(inSet && is(b, one)));
      expect(admits(`b:a!=${one}${set[0]}`, a, b)).toBe(!(is(b, one) && is(a, set[0])));
      expect(admits(`a[2:1]=${one} word[0]=1`, a, b)).toBe(is(a >> 1, one) && b % 2 === 1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["c=1", "unknown field c"],
  ["a=11", "11 has 2 bits, but stands for 3"],
  ["a[3]=1", "a[3] is outside a"],
  ["a:a=111111", "names a bit twice"],
  ["b!=(00)", "should-be bits"],
  ["b=2", "expected bits"],
  ["!(b=00", "expected a field"],
])("%s is refused", (text, message) => {
  expect(() => parseConstraints(snippet(text), fields)).toThrow(message);
});

test("features multiply out into alternatives", () => {
  expect(parseFeatures(snippet("(FEAT_A || FEAT_B) && FEAT_C || FEAT_D"))).toEqual([
    ["FEAT_A", "FEAT_C"],
    ["FEAT_B", "FEAT_C"],
    ["FEAT_D"],
  ]);
  const explosive = Array(30).fill("(FEAT_A || FEAT_B)").join(" && ");
  expect(() => parseFeatures(snippet(explosive))).toThrow("limit of 256");
});
