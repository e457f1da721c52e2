import { diffArrays } from "diff";
import type { DiffLines } from "./types.js";

const context = 2;

/** Past this many edits two texts have little in common, and aligning them takes quadratic time. */
const mostEdits = 600;

/** Unified-diff lines, with unchanged lines from the new side; `undefined` if the sides are equal. */
export function diffLines<Line>(
  before: readonly Line[],
  after: readonly Line[],
  same: (before: Line, after: Line) => boolean,
  print: (line: Line) => string,
): DiffLines | undefined {
  const runs = diffArrays([...before], [...after], {
    comparator: same,
    maxEditLength: mostEdits,
  }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  if (!runs.some((run) => run.added || run.removed)) return undefined;
  return runs.flatMap(({ value, added, removed }, index) => {
    const lines = value.map((line) => `${added ? "+" : removed ? "-" : " "} ${print(line)}`);
    if (added || removed) return lines;
    const head = index === 0 ? [] : lines.slice(0, context);
    const tail = index === runs.length - 1 ? [] : lines.slice(-context);
    return lines.length > head.length + tail.length + 1 ? [...head, "  ...", ...tail] : lines;
  });
}

export function diffTexts(
  before: readonly string[],
  after: readonly string[],
): DiffLines | undefined {
  return diffLines(before, after, (old, now) => old === now, String);
}
