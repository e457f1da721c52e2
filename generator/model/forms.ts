// A form is an encoding or an alias: anything that has a diagram and a template.
import { countBits } from "./patterns.js";
import type { Alias, Diagram, Encoding, Page } from "./spec.js";

export interface PlacedAlias {
  readonly page: Page;
  readonly alias: Alias;
}

export function formsOf({ encodings, aliases }: Page): (Encoding | Alias)[] {
  return [...encodings, ...aliases];
}

/**
 * By the name of their encoding, in the order in which text tries them: those that fix more bits
 * first, then those with fewer operands, and otherwise as the spec has them.
 */
export function aliasesByEncoding(pages: readonly Page[]): Map<string, PlacedAlias[]> {
  const placed = pages
    .flatMap((page) => page.aliases.map((alias) => ({ page, alias })))
    .sort(
      ({ alias: left }, { alias: right }) =>
        countBits(right.diagram.fixed.mask) - countBits(left.diagram.fixed.mask) ||
        left.syntax.operands.length - right.syntax.operands.length,
    );
  const groups = new Map<string, PlacedAlias[]>();
  for (const entry of placed) {
    if (!groups.get(entry.alias.of)?.push(entry)) groups.set(entry.alias.of, [entry]);
  }
  return groups;
}

/** An alias's condition sees its encoding's fields, and then its own, with the bits that it fixes. */
export function conditionDiagram(
  { diagram }: Encoding | Alias,
  encoding: Encoding | undefined,
): Diagram {
  const first = encoding?.diagram.fields ?? [];
  const own = diagram.fields.filter(({ name }) => !first.some((one) => one.name === name));
  return { ...diagram, fields: [...first, ...own] };
}
