import type { BitPattern } from "../../model/spec.js";
import { isMoreSpecific, type Claim } from "./claims.js";
import { contains, intersection, intersects, subtract } from "../../model/patterns.js";

export const noEncoding = -1;

/** In a list of rules, the first that matches a word gives its encoding's index. */
export interface Rule extends BitPattern {
  readonly index: number;
}

/** Flattens claims, which come most specific first, into one list of rules. */
export function rulesOf(claims: readonly Claim[]): Rule[] {
  return claims.flatMap(rulesOfClaim);
}

function isWanted(hole: BitPattern, { fixed }: Claim, by: readonly Claim[]): boolean {
  return (
    intersects(hole, fixed) &&
    by.some((rival) => intersects(rival.fixed, intersection(hole, fixed)))
  );
}

/** What an encoding calls undefined, a peer may still take, but no encoding that is less specific. */
function leftToPeers(claim: Claim): BitPattern[] {
  const peers = claim.rivals.filter((rival) => !isMoreSpecific(claim, rival));
  return claim.undefinedWords.filter((hole) => isWanted(hole, claim, peers));
}

/**
 * A rejected pattern is cheapest as a rule of its own, ahead of the encoding's. That hides it from
 * all later rules, so where a rival may want those words it is cut out of the diagram instead.
 */
function rulesOfClaim(claim: Claim): Rule[] {
  const { fixed, yielded, undefinedWords, rivals, index } = claim;
  const forbidden = rivals
    .filter((rival) => isMoreSpecific(rival, claim))
    .flatMap((rival) =>
      leftToPeers(rival).flatMap((hole) => [
        ...subtract(intersection(hole, rival.fixed), rival.yielded),
      ]),
    );
  const cutOut = [
    ...yielded.filter((hole) => isWanted(hole, claim, rivals)),
    ...leftToPeers(claim),
    ...forbidden,
  ];
  const hidden = [...yielded, ...undefinedWords].filter((hole) => !cutOut.includes(hole));

  return [...subtract(fixed, cutOut)].flatMap((part) => {
    const holes = hidden.filter((hole) => intersects(hole, part));
    if (holes.some((hole) => contains(hole, part))) return [{ ...part, index: noEncoding }];
    return [
      ...holes.map((hole) => ({ ...intersection(hole, part), index: noEncoding })),
      { ...part, index },
    ];
  });
}
