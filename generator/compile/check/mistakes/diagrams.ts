// An encoding that takes words from another, because it fixes more of their bits.
import { contains, firstWord, hex } from "../../../model/patterns.js";
import type { BitPattern, Encoding, Page } from "../../../model/spec.js";
import type { Report } from "../code/scope.js";

/** The words of a diagram that a constraint or the decode turns away. */
export type Refused = (encoding: Encoding) => readonly BitPattern[];

/** An encoding that holds this many pages of its own SPEC, as HINT does, is there for the rest. */
const PAGES_IN_A_CATCH_ALL = 3;

export function checkNesting(pages: readonly Page[], refused: Refused, report: Report): void {
  const all = pages.flatMap((page) =>
    page.encodings.map((encoding) => ({ page, encoding, ...encoding.diagram.fixed })),
  );
  const own = all.filter(({ page }) => page.origin === "own");
  for (const outer of all) {
    const isInside = (inner: (typeof all)[number]): boolean =>
      inner.mask !== outer.mask && contains(outer, inner) && inner.page !== outer.page;
    const suspects = (outer.page.origin === "own" ? all : own).filter(isInside);
    if (suspects.length === 0) continue;
    const siblings = all.filter(
      (inner) => isInside(inner) && inner.page.layer === outer.page.layer,
    );
    if (new Set(siblings.map(({ page }) => page)).size >= PAGES_IN_A_CATCH_ALL) continue;
    for (const inner of suspects) {
      const word = firstWord(inner, [...refused(inner.encoding), ...refused(outer.encoding)]);
      if (word === undefined) continue;
      const isLater =
        outer.page.origin === "own" && (outer.page.layer ?? 0) > (inner.page.layer ?? 0);
      const blamed = isLater || inner.page.origin !== "own" ? outer : inner;
      const [taker, loser] = [inner, outer].map(({ encoding }) => encoding.name);
      report(
        `${taker} lies inside the diagram of ${loser}, and takes words such as ${hex(word)} from it`,
        blamed.encoding.location,
        [
          `Choose other bits or, if this is meant, give ${loser} a constraint or a See() for those words.`,
        ],
      );
    }
  }
}
