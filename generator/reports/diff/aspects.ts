// What differs between the old and the new form of one encoding or alias.

import { printExpression } from "../../asl/print.js";
import type { Alias, Diagram, Encoding, Page } from "../../model/spec.js";
import { fieldEdits, fixedBitEdits, renamedFields } from "./diagram.js";
import { diffTexts } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import type { Form, Placed } from "./pairing.js";
import { Comparison } from "./pseudocode/comparison.js";
import { removeDeadBranches } from "./pseudocode/dead-branches.js";
import { normalise } from "./pseudocode/normalise.js";
import { codeComparer, syntaxEdits } from "./syntax.js";
import type { Change } from "./types.js";

export type Edits = Change["edits"];

export function describeFeatures({ features }: Form): string {
  const alternatives = features.map((names) => [...names].sort().join(" and "));
  return [...new Set(alternatives)]
    .sort()
    .join(features.some((names) => names.length > 1) ? ", or " : " or ");
}

function sentences({ title, summary, description }: Page): string[] {
  return [title, summary, description]
    .flatMap((text) =>
      text
        .replace(/\s+/g, " ")
        .trim()
        .split(/(?<=\.) /),
    )
    .filter(Boolean);
}

function formEdits(pair: Pair<Placed>, descriptions: boolean): Edits {
  const forms = mapPair(pair, ({ form }) => form);
  const diagrams = mapPair(forms, (form) => form.diagram);
  return {
    "fixed-bits": fixedBitEdits(diagrams),
    fields: fieldEdits(diagrams),
    features: diffTexts(...mapPair(forms, (form) => [describeFeatures(form) || "(none)"])),
    syntax: syntaxEdits(forms),
    description: descriptions
      ? diffTexts(...mapPair(pair, ({ page }) => sentences(page)))
      : undefined,
  };
}

function pseudocodeEdits(pair: Pair<Placed<Encoding>>): Edits {
  const diagrams = mapPair(pair, ({ form }) => form.diagram);
  const comparison = new Comparison(
    mapPair(pair, ({ form, page }) => [
      form.decode.flatMap(({ tree }) => normalise(tree)),
      page.operation ? normalise(page.operation.tree) : [],
    ]),
    new Set(diagrams.flatMap(({ fields }) => fields.map(({ name }) => name))),
    renamedFields(diagrams),
  );
  const decode = comparison.edits(0, (block) => removeDeadBranches(block, diagrams[1]));
  const operation = comparison.edits(1);
  return (decode ?? operation) && !comparison.isOnlyRenamed() ? { decode, operation } : {};
}

export function encodingEdits(pair: Pair<Placed<Encoding>>, descriptions: boolean): Edits {
  return { ...formEdits(pair, descriptions), ...pseudocodeEdits(pair) };
}

export function describeAlias({ syntax, preferredWhen }: Alias): string {
  return `${syntax.template}, preferred when ${printExpression(preferredWhen.tree)}`;
}

/** `encodings` are those that it is an alias of, where both sides have them. */
export function aliasEdits(
  pair: Pair<Placed<Alias>>,
  encodings: Pair<Encoding> | undefined,
  descriptions: boolean,
): Edits {
  const aliases = mapPair(pair, ({ form }) => form);
  const sameCode = codeComparer(
    mapPair<Form, Diagram>(encodings ?? aliases, (form) => form.diagram),
  );
  const conditions = mapPair(aliases, (alias) => alias.preferredWhen);
  const isSameTarget = encodings?.[1].name === aliases[1].of;
  const [before, after] = mapPair(aliases, ({ of, preferredWhen }) => [
    `alias of ${of}, preferred when ${printExpression(preferredWhen.tree)}`,
  ]);
  return {
    ...formEdits(pair, descriptions),
    aliases: isSameTarget && sameCode(...conditions) ? undefined : diffTexts(before, after),
  };
}
