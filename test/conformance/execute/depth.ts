import { thorough } from "../../support/settings.js";
import type { CompareOptions } from "./compare.js";

const { ASLGEN_CASES, ASLGEN_SEED, ASLGEN_ENCODINGS } = process.env;

export const isNarrowed = Boolean(ASLGEN_ENCODINGS);

/** Every fourth, for a test that needs nothing from outside and so counts towards `npm test`'s time. */
export function someOf(encodings: readonly string[]): readonly string[] {
  return thorough.isPresent || isNarrowed ? encodings : encodings.filter((_, at) => at % 4 === 0);
}

/** A quick comparison, unless settings ask for another. docs/conformance.md lists them. */
export function depth(encodings: readonly string[], quickCases: number): CompareOptions {
  const pattern = new RegExp(ASLGEN_ENCODINGS ?? "", "i");
  return {
    cases: Number(ASLGEN_CASES || quickCases),
    seed: Number(ASLGEN_SEED || 1),
    encodings: encodings.filter((name) => pattern.test(name)),
  };
}
