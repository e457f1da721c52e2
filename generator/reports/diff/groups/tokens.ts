// Lines of a diff as tokens: which old line became which new one, and what changed within it.

import { diffArrays } from "diff";
import type { DiffLines } from "../types.js";

/** Spaces are tokens too, so that the tokens of a line make up the line. */
export function tokensOf(text: string): string[] {
  return (
    text.match(/\s+|"(?:[^"\\]|\\.)*"|'[01x]*'|\w+|[=!<>:]=|&&|\|\||::|<<|>>|[+*]:|./gsu) ?? []
  );
}

const wordsOf = (line: string): string[] => tokensOf(line.slice(2)).filter((one) => /\w/.test(one));

function areAlike(before: readonly string[], after: readonly string[]): boolean {
  const shared = before.filter((word) => after.includes(word)).length;
  return (
    2 * shared >= Math.min(before.length, after.length) &&
    3 * shared >= Math.max(before.length, after.length) &&
    shared > 0
  );
}

/** From the index of a removed line to that of the added line that it became, and back. */
export function partnersIn(lines: DiffLines): Map<number, number> {
  const partners = new Map<number, number>();
  const marks = lines.map((line) => line[0]).join("");
  for (const { index: start, 1: removed, 2: added } of marks.matchAll(/(-+)(\++)/g)) {
    const middle = start + removed.length;
    const [before, after] = [
      lines.slice(start, middle),
      lines.slice(middle, middle + added.length),
    ];
    const isOneForOne = before.length === 1 && after.length === 1;
    const comparator = (a: string[], b: string[]): boolean => isOneForOne || areAlike(a, b);
    let [old, now] = [start, middle];
    for (const run of diffArrays(before.map(wordsOf), after.map(wordsOf), { comparator })) {
      for (let count = 0; count < run.count; count++) {
        if (!run.added && !run.removed) partners.set(old, now).set(now, old);
        if (!run.added) old++;
        if (!run.removed) now++;
      }
    }
  }
  return partners;
}

export interface Stretch {
  readonly text: string;
  readonly kind: "same" | "removed" | "added";
}

/** Bits stand for themselves, one by one. */
const piecesOf = (text: string): string[] =>
  /^(?:bits|not ) [01x(]/.test(text) ? [...text] : tokensOf(text);

export function changesWithin(before: string, after: string): Stretch[] {
  const [old, now] = [piecesOf(before), piecesOf(after)];
  if (old.length === before.length && before.length === after.length && old.length === now.length) {
    return old.flatMap((text, index): Stretch[] =>
      text === now[index]
        ? [{ text, kind: "same" }]
        : [
            { text, kind: "removed" },
            { text: now[index], kind: "added" },
          ],
    );
  }
  return diffArrays(old, now).map(({ value, added, removed }) => ({
    text: value.join(""),
    kind: added ? "added" : removed ? "removed" : "same",
  }));
}
