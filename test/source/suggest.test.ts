import { expect, test } from "vitest";
import { closestName } from "../../generator/source/suggest.js";

const names = ["ld2q_z_p_br", "prfm_reg", "FEAT_SVE", "FEAT_SVE2", "b", "TRF", "TURN"];

test.each([
  ["prfm_rge", "prfm_reg"],
  ["trun", "TURN"],
  ["ld2q", "ld2q_z_p_br"],
  ["sve2", "FEAT_SVE2"],
  ["feat_sve", "FEAT_SVE"],
  ["x", undefined],
  ["something_else", undefined],
])("%s suggests %s", (typed, expected) => {
  expect(closestName(typed, names)).toBe(expected);
});
