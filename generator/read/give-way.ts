// The bundled spec grows, and a user's file that was written over it must keep its meaning. So what
// was added after the first release gives way to a later SPEC, where the rest would clash or win.
import { contains, firstWord, hex, intersection, intersects, subtract } from "../model/patterns.js";
import type { Alias, BitPattern, Encoding, Page } from "../model/spec.js";
import { growthOf, isBundled } from "../source/bundled.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { keepForms } from "./layers.js";

const isOurs = ({ origin, location }: Page): boolean =>
  origin === "own" && isBundled(location.file);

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
  if (pages.every(({ layer }) => layer === undefined)) return pages;
  const layer = pages.find(isOurs)?.layer ?? 0;
  const isLater = (page: Page): boolean => (page.layer ?? 0) > layer && !isOurs(page);
  const later = pages.filter(isLater);
  if (later.length === 0 || !pages.some(isOurs)) return pages;

  const rivals = later.flatMap(({ encodings }) => encodings);
  const given = new Map<Encoding, { word: number; names: string[] }>();
  const changed = pages.map((page) => {
    if (!isOurs(page)) return page;
    const encodings = page.encodings.flatMap((each) =>
      growthOf(each) === "unchanged" ? each : (narrowed(each, rivals, given) ?? []),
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

  const ours = changed.filter(isOurs).flatMap(({ encodings }) => encodings);
  const names = new Set(ours.map(({ name }) => name));
  const isLeftBehind = (form: Encoding | Alias): boolean =>
    "of" in form && growthOf(form) === "added" && !names.has(form.of);
  return keepForms(changed, (form, page) => !isOurs(page) || !isLeftBehind(form));
}
