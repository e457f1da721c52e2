// A typo in one of a release's diagrams, or a decode that cannot be read, must not cost the whole
// decoder, nor quietly take another encoding's words.
import type { BitPattern } from "../../model/spec.js";
import { firstWord, hex, intersection, patternDigits, subtract } from "../../model/patterns.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { Omission } from "../common/module.js";
import { notAccepted } from "./check.js";
import { isMoreSpecific, type Claim } from "./claims.js";

function giveUp(claim: Claim, words: Iterable<BitPattern>): void {
  Object.assign(claim, { yielded: [...claim.yielded, ...words] });
}

const isOfOneRelease = ({ page: a }: Claim, { page: b }: Claim): boolean =>
  a.origin === "release" && b.origin === "release" && a.layer === b.layer;

/** Words that two encodings of a release accept alike become no instruction, and both are named. */
export function settleDisputes(claims: readonly Claim[], diagnostics: Diagnostics): Omission[] {
  const omissions: Omission[] = [];
  for (const first of claims) {
    for (const second of first.rivals) {
      if (first.index > second.index || (first.diagramOnly && second.diagramOnly)) continue;
      if (isMoreSpecific(first, second) || isMoreSpecific(second, first)) continue;
      const shared = intersection(first.fixed, second.fixed);
      if (first.diagramOnly || second.diagramOnly) {
        const [unsure, sure] = first.diagramOnly ? [first, second] : [second, first];
        giveUp(unsure, subtract(shared, notAccepted(sure)));
        continue;
      }
      if (!isOfOneRelease(first, second)) continue;
      const holes = [...notAccepted(first), ...notAccepted(second)];
      const word = firstWord(shared, holes);
      if (word === undefined) continue;
      const [a, b] = [first, second].map(({ encoding }) => encoding.name);
      const message = `${b} overlaps ${a}: both accept ${hex(word)}, and neither is more specific`;
      const cause = `${a} and ${b} both accept words of ${patternDigits(shared)}, so neither gets them`;
      diagnostics.warning(message, second.encoding.location, [cause]);
      for (const claim of [first, second]) {
        giveUp(claim, subtract(shared, holes));
        omissions.push({ part: "decode", name: claim.encoding.name, cause });
      }
    }
  }
  return omissions;
}
