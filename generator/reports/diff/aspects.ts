// What differs between the old and the new form of one encoding or alias.

import type { Block } from "../../asl/ast.js";
import { printExpression } from "../../asl/print.js";
import { namesIn, sameTree, type Tree } from "../../asl/walk.js";
import type { Code } from "../../model/code.js";
import { conditionDiagram } from "../../model/forms.js";
import type { Alias, Encoding, Page } from "../../model/spec.js";
import { expressionsOf } from "../../model/syntax.js";
import { describeField, fieldEdits, fixedBitEdits, movedFields, renamedFields } from "./diagram.js";
import { diffTexts } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import type { Form, Placed } from "./pairing.js";
import { Comparison } from "./pseudocode/comparison.js";
import { dialectsOf } from "./pseudocode/dialect.js";
import type { Vocabulary } from "./pseudocode/vocabulary.js";
import { codeComparer, syntaxEdits } from "./syntax.js";
import type { Aspect, Change } from "./types.js";

export type Edits = Change["edits"];

export interface Context {
  readonly vocabulary: Vocabulary;
  readonly aspects: ReadonlySet<Aspect>;
}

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

/** The decode and the operation of an encoding. An alias has neither. */
export function pseudocodeOf({ form, page }: Placed): Pair<readonly Code<Block>[]> {
  return "decode" in form ? [form.decode, page.operation ? [page.operation] : []] : [[], []];
}

const namesOfTrees = new WeakMap<Tree, ReadonlySet<string>>();

function namesUsedBy(pieces: readonly Code<Tree>[]): Set<string> {
  return new Set(
    pieces.flatMap(({ tree }) => {
      if (!namesOfTrees.has(tree)) namesOfTrees.set(tree, namesIn(tree));
      return [...namesOfTrees.get(tree)!];
    }),
  );
}

function formEdits(pair: Pair<Placed>, { vocabulary, aspects }: Context): Edits {
  const forms = mapPair(pair, ({ form }) => form);
  const diagrams = mapPair(forms, (form) => form.diagram);
  const used = (placed: Placed): Set<string> =>
    namesUsedBy([
      ...pseudocodeOf(placed).flat(),
      ...placed.form.syntax.operands.flatMap(expressionsOf),
    ]);
  return {
    "fixed-bits": fixedBitEdits(diagrams),
    fields: sameTree(...diagrams) ? undefined : fieldEdits(diagrams, mapPair(pair, used)),
    features: diffTexts(...mapPair(forms, (form) => [describeFeatures(form) || "(none)"])),
    syntax: syntaxEdits(forms, vocabulary),
    description: aspects.has("description")
      ? diffTexts(...mapPair(pair, ({ page }) => sentences(page)))
      : undefined,
  };
}

/** The trees of decode and operation. One that either side could not read is empty on both. */
export function readableBlocks(pair: Pair<Placed<Encoding>>): Pair<readonly Block[]> {
  const pieces = mapPair(pair, pseudocodeOf);
  const isReadable = (index: number): boolean =>
    pieces.every((side) => side[index].every(({ fault }) => !fault));
  return mapPair(pieces, (side) =>
    side.map((codes, index) => (isReadable(index) ? codes.flatMap(({ tree }) => tree) : [])),
  );
}

function pseudocodeEdits(pair: Pair<Placed<Encoding>>, { vocabulary, aspects }: Context): Edits {
  if (!aspects.has("decode") && !aspects.has("operation")) return {};
  const diagrams = mapPair(pair, ({ form }) => form.diagram);
  const [blocks, renamed] = [readableBlocks(pair), renamedFields(diagrams)];
  const dialects = dialectsOf(
    mapPair(pair, (one) => ({ pieces: pseudocodeOf(one).flat(), origin: one.page.origin })),
  );
  if (renamed.size === 0 && !dialects.checksDiffer && sameTree(...blocks)) return {};
  const [decode, operation] = new Comparison(
    [
      { blocks: blocks[0], fields: diagrams[0].fields },
      { blocks: blocks[1], fields: diagrams[1].fields },
    ],
    // Words that only the old side has are a change of fixed bits.
    { vocabulary, ...dialects, renamed, diagram: diagrams[1] },
  ).edits();
  return { decode, operation };
}

export function encodingEdits(pair: Pair<Placed<Encoding>>, context: Context): Edits {
  return { ...formEdits(pair, context), ...pseudocodeEdits(pair, context) };
}

export function describeAlias({ syntax, preferredWhen }: Alias): string {
  return `${syntax.template}, preferred when ${printExpression(preferredWhen.tree)}`;
}

/** `encodings` are those that it is an alias of, where both sides have them. */
export function aliasEdits(
  pair: Pair<Placed<Alias>>,
  encodings: Pair<Encoding> | undefined,
  context: Context,
): Edits {
  const aliases = mapPair(pair, ({ form }) => form);
  const diagrams = mapPair([0, 1], (side) => conditionDiagram(aliases[side], encodings?.[side]));
  const conditions = mapPair(aliases, (alias) => alias.preferredWhen);
  const moved = movedFields(
    diagrams,
    mapPair(conditions, (code) => namesUsedBy([code])),
  );
  const isSame =
    encodings?.[1].name === aliases[1].of &&
    moved.length === 0 &&
    codeComparer(diagrams, context.vocabulary)(...conditions);
  const [before, after] = mapPair([0, 1], (side) => [
    `alias of ${aliases[side].of}, preferred when ${printExpression(conditions[side].tree)}`,
    ...diagrams[side].fields.filter(({ name }) => moved.includes(name)).map(describeField),
  ]);
  return {
    ...formEdits(pair, context),
    aliases: isSame ? undefined : (diffTexts(before, after) ?? [`- ${before[0]}`, `+ ${after[0]}`]),
  };
}
