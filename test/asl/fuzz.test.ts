import fc from "fast-check";
import { expect, it } from "vitest";
import { parseDeclarations } from "../../generator/asl/parse.js";
import { printDeclarations } from "../../generator/asl/print.js";
import { attempt, bare, declarations, library } from "./support.js";

const tokensOf = (text: string) => text.match(/\w+|\s+|[^]/g)!;
const oddTokens = [
  "/*",
  "//",
  '"',
  "`",
  "\t",
  "\r",
  "\0",
  "“",
  "𝔸",
  "[[",
  "{",
  "}",
  "::",
  "as",
  "try",
];

it.each(["asl0", "asl1"] as const)(
  "mutated %s gives a diagnostic, or a tree that prints",
  (dialect) => {
    const original = tokensOf(library[dialect]);
    const mutation = fc.record({
      place: fc.noBias(fc.nat(original.length)),
      removed: fc.nat(2),
      inserted: fc.array(fc.noBias(fc.constantFrom(...original, ...oddTokens)), { maxLength: 2 }),
    });
    const outcomes = { trees: 0, errors: 0 };
    fc.assert(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 2 }), (mutations) => {
        const tokens = [...original];
        for (const { place, removed, inserted } of mutations)
          tokens.splice(place, removed, ...inserted);
        const { tree, errors } = attempt(parseDeclarations, tokens.join(""), dialect);
        expect(errors.length > 0).toBe(tree === undefined);
        outcomes[tree ? "trees" : "errors"]++;
        if (tree) expect(bare(declarations(printDeclarations(tree)))).toEqual(bare(tree));
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect(Math.min(outcomes.trees, outcomes.errors)).toBeGreaterThan(50);
  },
);
