// The bundled spec grows, and a user's file that was written over it must keep its meaning. So what
// was added after the first release gives way to a later SPEC, where the rest would clash or win.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { contains, firstWord, hex, intersection, intersects, subtract } from "../model/patterns.js";
import type { Alias, BitPattern, Encoding, Page } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { bundledPath } from "../source/paths.js";
import { keepForms } from "./layers.js";

const isBundled = ({ location }: Page): boolean =>
  resolve(location.file.path).startsWith(bundledPath("spec", "instructions"));

function firstReleaseNames(): Set<string> {
  const text = readFileSync(bundledPath("spec", "first-release.txt"), "utf8");
  return new Set(text.replace(/\/\/.*/g, "").split(/\s+/));
}

/** The words that `ours` would take from `theirs`, or dispute with it. */
function contested({ diagram: ours }: Encoding, { diagram: theirs }: Encoding): BitPattern[] {
  if (!intersects(ours.fixed, theirs.fixed)) return [];
  const losesAnyway = ours.fixed.mask !== theirs.fixed.mask && contains(ours.fixed, theirs.fixed);
  const shared = intersection(ours.fixed, theirs.fixed);
  return losesAnyway ? [] : [...subtract(shared, [...ours.excluded, ...theirs.excluded])];
}

/** `undefined` where it has no word left. */
function narrowed(
  ours: Encoding,
  rivals: readonly Encoding[],
  given: Map<Encoding, { word: number; names: string[] }>,
): Encoding | undefined {
  const excluded = [...ours.diagram.excluded];
  for (const rival of rivals) {
    const words = contested(ours, rival);
    if (words.length === 0) continue;
    excluded.push(...words);
    const { word = words[0].value, names = [] } = given.get(rival) ?? {};
    given.set(rival, { word, names: [...names, ours.name] });
  }
  if (excluded.length === ours.diagram.excluded.length) return ours;
  if (firstWord(ours.diagram.fixed, excluded) === undefined) return undefined;
  return { ...ours, diagram: { ...ours.diagram, excluded } };
}

export function givingWay(pages: Page[], diagnostics: Diagnostics): Page[] {
  const layer = pages.find(isBundled)?.layer ?? 0;
  const isLater = (page: Page): boolean => (page.layer ?? 0) > layer && !isBundled(page);
  const later = pages.filter(isLater);
  if (later.length === 0 || !pages.some(isBundled)) return pages;

  const old = firstReleaseNames();
  const rivals = later.flatMap(({ encodings }) => encodings);
  const given = new Map<Encoding, { word: number; names: string[] }>();
  const changed = pages.map((page) => {
    if (!isBundled(page)) return page;
    const encodings = page.encodings.flatMap((each) =>
      old.has(each.name) ? each : (narrowed(each, rivals, given) ?? []),
    );
    return { ...page, encodings };
  });
  for (const [{ name, location }, { word, names }] of given) {
    diagnostics.warning(
      `${name} takes words such as ${hex(word)} from the bundled spec's ${names.join(", ")}`,
      location,
      ["to replace an encoding, give yours its name; to keep both, fix other bits"],
    );
  }

  const ours = changed.filter(isBundled).flatMap(({ encodings }) => encodings);
  const names = new Set(ours.map(({ name }) => name));
  const isLeftBehind = (form: Encoding | Alias): boolean =>
    "of" in form && !old.has(form.name) && !names.has(form.of);
  return keepForms(changed, (form, page) => !isBundled(page) || !isLeftBehind(form));
}
