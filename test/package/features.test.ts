import { expect, it } from "vitest";
import { chooseFeatures, knownFeatures } from "../../generator/package/features.js";
import { load } from "../read/support.js";
import { scratchFolder } from "../support/scratch.js";

const known = ["FEAT_AA64", "FEAT_FP", "FEAT_SME", "FEAT_SME2", "FEAT_SVE"];

it.each([
  ["FP,feat_sve", "AA64 FP SVE"],
  ["all,-SME*", "AA64 FP SVE"],
  ["-SME", "AA64 FP SME2 SVE"],
  ["-S*,+SME", "AA64 FP SME"],
  ["SVE,none", "AA64"],
])("%s gives %s, and is recorded as a list that gives the same", (list, expected) => {
  const choice = chooseFeatures(list.split(","), known);
  const present = known.filter(choice.has);
  expect(present.join(" ").replaceAll("FEAT_", "")).toBe(expected);
  expect(known.filter(chooseFeatures(choice.items, known).has)).toEqual(present);
});

it.each([
  [["SMR2"], "did you mean FEAT_SME2?"],
  [["(SME"], "no feature named (SME"],
  [[], "the list of features is empty"],
])("refuses %j", (list, message) => {
  expect(() => chooseFeatures(list, known)).toThrow(message);
});

it("knows the features that only an operand or an alias asks for", async () => {
  const folder = scratchFolder({
    "mine.spec": `aslgen 1
page mine
  bits 0000000000000001000000000000000 op
  <name> table op { 0 A when IsFeatureImplemented(FEAT_ROW), 1 B }
  encoding MINE: MINE
    alias NAMED: NAMED <name>
      when IsFeatureImplemented(FEAT_ALIAS)
`,
  });
  const { spec } = await load([folder]);
  expect(knownFeatures(spec)).toEqual(expect.arrayContaining(["FEAT_ROW", "FEAT_ALIAS"]));
});
