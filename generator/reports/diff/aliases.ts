import { aliasesByEncoding } from "../../model/forms.js";
import { intersects } from "../../model/patterns.js";
import type { Alias, Spec } from "../../model/spec.js";
import { describeAlias, type Edits } from "./aspects.js";
import { mapPair, type Pair } from "./pair.js";
import type { Pairing, Placed } from "./pairing.js";

const precedence = (first: Alias, second: Alias): string =>
  `${first.name} is preferred to ${second.name}`;

export const tellsPrecedence = (line: string): boolean => line.includes(" is preferred to ");

/** Whether there may be a word for which both are preferred. */
function compete(a: Alias, b: Alias): boolean {
  const isNever = ({ preferredWhen: { tree } }: Alias): boolean =>
    tree.kind === "boolean" && !tree.value;
  return !isNever(a) && !isNever(b) && intersects(a.diagram.fixed, b.diagram.fixed);
}

/** The first alias that fits a word is printed, so two that change places may change its text. */
function reorderings(specs: Pair<Spec>, { kept }: Pairing<Alias>): Map<string, string[]> {
  const [before, after] = mapPair(specs, ({ pages }) => aliasesByEncoding(pages));
  const oldRanks = new Map([...before.values()].flat().map(({ alias }, rank) => [alias, rank]));
  const ranks = new Map(kept.map(([old, now]) => [now.form, oldRanks.get(old.form)!]));
  const linesOf = (aliases: readonly Alias[]): string[] =>
    aliases.flatMap((first, at) =>
      aliases
        .slice(at + 1)
        .filter((second) => ranks.get(second)! < ranks.get(first)! && compete(first, second))
        .flatMap((second) => [`- ${precedence(second, first)}`, `+ ${precedence(first, second)}`]),
    );
  return new Map(
    Array.from(after, ([encoding, placed]) => [
      encoding,
      linesOf(placed.map(({ alias }) => alias).filter((alias) => ranks.has(alias))),
    ]),
  );
}

/** How the aliases of each encoding changed, under the encoding's new name. */
export function aliasLinesByEncoding(
  specs: Pair<Spec>,
  pairing: Pairing<Alias>,
  editsOf: (pair: Pair<Placed<Alias>>) => Edits,
  newNameOf: (encoding: string) => string | undefined,
): Map<string | undefined, string[]> {
  const { added, removed, kept } = pairing;
  const lines = new Map<string | undefined, string[]>();
  function note(encoding: string | undefined, ...more: string[]): void {
    if (more.length > 0) lines.set(encoding, [...(lines.get(encoding) ?? []), ...more]);
  }
  const noteRemoved = ({ form }: Placed<Alias>): void =>
    note(newNameOf(form.of), `- ${describeAlias(form)}`);
  const noteAdded = ({ form }: Placed<Alias>): void => note(form.of, `+ ${describeAlias(form)}`);
  removed.forEach(noteRemoved);
  added.forEach(noteAdded);
  for (const [old, now] of kept) {
    if (newNameOf(old.form.of) !== now.form.of) {
      noteRemoved(old);
      noteAdded(now);
      continue;
    }
    const { aliases = [], syntax = [], "fixed-bits": bits = [], fields = [] } = editsOf([old, now]);
    const edits = [...aliases, ...bits, ...fields, ...syntax];
    if (edits.length > 0) note(now.form.of, `  ${now.form.name}:`, ...edits);
  }
  for (const [encoding, more] of reorderings(specs, pairing)) note(encoding, ...more);
  return lines;
}
