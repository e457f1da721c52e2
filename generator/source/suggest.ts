import { distance } from "fastest-levenshtein";

/** Two neighbours typed the wrong way round are one slip, though they are two edits. */
function isTransposed(typed: string, known: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === known[at]) at++;
  return typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2) === known;
}

/** The candidate that a mistyped name most likely stands for, case aside. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  let best: string | undefined;
  let bestCost = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    // Part of a name, such as `ld2q` or `SVE2`, is as near as a slip of two keys.
    const isPart = known.startsWith(`${typed}_`) || known.endsWith(`_${typed}`);
    const slips = isTransposed(typed, known) ? 1 : distance(typed, known);
    const cost = Math.min(slips, isPart ? 1.5 : Infinity);
    if (cost < bestCost && (isPart || cost < typed.length)) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** `; did you mean NAME?` to end a message with, or nothing where no name is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? "" : `; did you mean ${closest}?`;
}
