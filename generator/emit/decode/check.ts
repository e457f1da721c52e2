import type { BitPattern, Spec } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { collectClaims, isMoreSpecific, type Claim, type Verdicts } from "./claims.js";
import { firstWord, hex, intersection, patternDigits, subtract } from "../../model/patterns.js";

/** Reports what would stop a decoder from being generated, and emits nothing. */
export function checkDecoder(spec: Spec, compiler: Verdicts, diagnostics: Diagnostics): void {
  reportOverlaps(collectClaims(spec, compiler, diagnostics).claims, diagnostics);
}

/** An overlap is a word that two encodings accept, with nothing to say which of them it is. */
export function reportOverlaps(claims: readonly Claim[], diagnostics: Diagnostics): void {
  for (const first of claims) {
    for (const second of first.rivals) {
      if (first.index > second.index || first.diagramOnly || second.diagramOnly) continue;
      if (isMoreSpecific(first, second) || isMoreSpecific(second, first)) continue;
      const word = firstWord(intersection(first.fixed, second.fixed), [
        ...notAccepted(first),
        ...notAccepted(second),
      ]);
      if (word !== undefined) reportOverlap(first, second, word, diagnostics);
    }
  }
}

/** The words that an encoding rejects, or loses to a more specific one. */
export function notAccepted(claim: Claim): BitPattern[] {
  const taken = claim.rivals
    .filter((rival) => isMoreSpecific(rival, claim))
    .flatMap((rival) => [...subtract(rival.fixed, rival.yielded)]);
  return [...claim.yielded, ...claim.undefinedWords, ...taken];
}

function reportOverlap(first: Claim, second: Claim, word: number, diagnostics: Diagnostics): void {
  // The error points at the one that its reader can edit: their own, from the later SPEC.
  const isOwn = ({ page }: Claim): number => Number(page.origin === "own");
  const [other, blamed] = [first, second].sort(
    (a, b) => isOwn(a) - isOwn(b) || (a.page.layer ?? 0) - (b.page.layer ?? 0),
  );
  const describe = ({ encoding, fixed }: Claim) =>
    `${patternDigits(fixed)} ${encoding.name}, in ${encoding.location.file.path}`;
  diagnostics.error(
    `${blamed.encoding.name} overlaps ${other.encoding.name}: both accept ${hex(word)}, and neither is more specific`,
    blamed.encoding.location,
    [
      describe(blamed),
      describe(other),
      "Fix more bits in one of them, add a constraint, or call See() in its decode.",
    ],
  );
}
