import { distance } from "fastest-levenshtein";

/** The candidate that a mistyped name most likely stands for, case aside. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    // Part of a name, such as `ld2q` or `SVE2`, is as near as a slip of two keys.
    const isPart = known.startsWith(`${typed}_`) || known.endsWith(`_${typed}`);
    const cost = Math.min(distance(typed, known), isPart ? 1.5 : Infinity);
    if (cost < bestCost && (isPart || cost < typed.length)) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** `; did you mean NAME?` to end a message with, or nothing where no name is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? "" : `; did you mean ${closest}?`;
}
