/** The edits between two names, where two neighbours the wrong way round are one. */
function slips(typed: string, known: string): number {
  let before: number[] = [];
  let last = Array.from({ length: known.length + 1 }, (_, column) => column);
  for (let row = 1; row <= typed.length; row++) {
    const next = [row];
    for (let column = 1; column <= known.length; column++) {
      const change = last[column - 1] + Number(typed[row - 1] !== known[column - 1]);
      const isSwap = typed[row - 1] === known[column - 2] && typed[row - 2] === known[column - 1];
      const swap = isSwap ? before[column - 2] + 1 : Infinity;
      next.push(Math.min(change, swap, last[column] + 1, next[column - 1] + 1));
    }
    [before, last] = [last, next];
  }
  return last[known.length];
}

const longestName = 40;

/** `; did you mean NAME?` to end a message with, or nothing where no name is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  if (name.length > longestName) return "";
  const typed = name.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  let best: string | undefined;
  let bestCost = typed.length < 3 ? 0.5 : typed.length < 6 ? 1.5 : 2.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > bestCost || candidate === name) continue;
    const known = candidate.toLowerCase();
    let cost = slips(typed, known);
    // Of names that are as near, one with just the same letters is the likeliest.
    if (cost <= bestCost && letters(known) === letters(typed)) cost -= 0.25;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best === undefined ? "" : `; did you mean ${best}?`;
}
