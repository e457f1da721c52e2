import type { Alias, Encoding, Spec } from "../../model/spec.js";
import {
  aliasEdits,
  describeAlias,
  describeFeatures,
  encodingEdits,
  type Edits,
} from "./aspects.js";
import { breakingReasons } from "./breaking.js";
import { diagramBits } from "./diagram.js";
import { definitionEdits, definitionsOf } from "./functions.js";
import { mapPair, type Pair } from "./pair.js";
import { featureNames, pairForms, type Form, type Pairing, type Placed } from "./pairing.js";
import { Reach } from "./reach.js";
import { selectionOf, type Selection } from "./selection.js";
import {
  aspects,
  type Breakage,
  type Change,
  type DiffOptions,
  type FormChanges,
  type FunctionChanges,
  type Outline,
  type Side,
  type SpecDiff,
} from "./types.js";

/** Compares two specs by meaning. Throws an `InputError` if `options` name what neither has. */
export function diffSpecs(before: Spec, after: Spec, options: DiffOptions = {}): SpecDiff {
  const specs: Pair<Spec> = [before, after];
  const { descriptions = false } = options;
  const isSelected = selectionOf(specs, options);

  const allEncodings = pairForms(mapPair(specs, placedEncodings));
  const byOldName = new Map(
    allEncodings.kept.map(([old, now]) => [old.form.name, [old.form, now.form] as const]),
  );
  const allAliases = pairForms(
    mapPair(specs, placedAliases),
    (old, now) => byOldName.get(old.of)?.[1].name === now.of,
  );
  const editsOfAlias = (pair: Pair<Placed<Alias>>): Edits =>
    aliasEdits(pair, byOldName.get(pair[0].form.of), descriptions);

  const encodings = narrow(allEncodings, isSelected);
  const aliases = narrow(allAliases, isSelected);
  const aliasLines = aliasLinesByEncoding(
    allAliases,
    editsOfAlias,
    (name) => byOldName.get(name)?.[1].name,
  );
  const changes = changesOf(
    encodings,
    (pair) => ({
      ...encodingEdits(pair, descriptions),
      aliases: aliasLines.get(pair[1].form.name),
    }),
    ([old, now]) => breakingReasons([old.form, now.form]).length > 0,
  );
  const aliasChanges = changesOf(aliases, editsOfAlias, () => false);

  const notes = notesOn(specs);
  const isNarrowed = options.only !== undefined || options.features !== undefined;
  const listed = new Set([changes, aliasChanges].flatMap(namesListedIn));
  return {
    ...changes,
    addedByFeature: groupByFeature(encodings.added),
    breaking: breakagesOf(encodings),
    aliases: aliasChanges,
    functions:
      notes.length > 0
        ? { added: [], removed: [], changed: [] }
        : functionChanges(specs, encodings, isNarrowed),
    notes,
    old: sideOf(before, listed),
    new: sideOf(after, listed),
  };
}

/** Whether the diff found no difference. */
export function isEmpty(diff: SpecDiff): boolean {
  const lists = [diff, diff.aliases, diff.functions].flatMap((part) => [
    part.added,
    part.removed,
    part.changed,
  ]);
  return [...lists, diff.renamed, diff.aliases.renamed].every((list) => list.length === 0);
}

export function placedEncodings(spec: Spec): Placed<Encoding>[] {
  return spec.pages.flatMap((page) => page.encodings.map((form) => ({ form, page })));
}

function placedAliases(spec: Spec): Placed<Alias>[] {
  return spec.pages.flatMap((page) => page.aliases.map((form) => ({ form, page })));
}

function narrow<Kind extends Form>(pairing: Pairing<Kind>, isSelected: Selection): Pairing<Kind> {
  return {
    added: pairing.added.filter(isSelected),
    removed: pairing.removed.filter(isSelected),
    kept: pairing.kept.filter((pair) => pair.some(isSelected)),
  };
}

function changesOf<Kind extends Form>(
  { added, removed, kept }: Pairing<Kind>,
  editsOf: (pair: Pair<Placed<Kind>>) => Edits,
  isBreaking: (pair: Pair<Placed<Kind>>) => boolean,
): FormChanges {
  return {
    added: added.map(({ form }) => form.name),
    removed: removed.map(({ form }) => form.name),
    renamed: kept
      .map(([old, now]) => ({ from: old.form.name, to: now.form.name }))
      .filter(({ from, to }) => from !== to),
    changed: kept.flatMap((pair): Change[] => {
      const found = editsOf(pair);
      const changed = aspects.filter((aspect) => found[aspect]);
      if (changed.length === 0) return [];
      const edits = Object.fromEntries(changed.map((aspect) => [aspect, found[aspect]]));
      return [{ encoding: pair[1].form.name, aspects: changed, breaking: isBreaking(pair), edits }];
    }),
  };
}

/** How the aliases of each encoding changed, under the encoding's new name. */
function aliasLinesByEncoding(
  { added, removed, kept }: Pairing<Alias>,
  editsOf: (pair: Pair<Placed<Alias>>) => Edits,
  newNameOf: (encoding: string) => string | undefined,
): Map<string | undefined, string[]> {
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
    const { aliases = [], syntax = [], "fixed-bits": bits = [] } = editsOf([old, now]);
    const edits = [...aliases, ...bits, ...syntax];
    if (edits.length > 0) note(now.form.of, `  ${now.form.name}:`, ...edits);
  }
  return lines;
}

function groupByFeature(added: readonly Placed[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { form } of added) {
    const feature = describeFeatures(form) || "no feature";
    groups.set(feature, [...(groups.get(feature) ?? []), form.name]);
  }
  return Object.fromEntries([...groups].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function breakagesOf({ removed, kept }: Pairing<Encoding>): Breakage[] {
  return [
    ...removed.map(({ form }) => ({ encoding: form.name, reason: "it is removed" })),
    ...kept.flatMap(([{ form: old }, { form: now }]) => {
      const renamed = old.name === now.name ? [] : [`it is renamed to ${now.name}`];
      return [...renamed, ...breakingReasons([old, now])].map((reason) => ({
        encoding: old.name,
        reason,
      }));
    }),
  ];
}

function notesOn(specs: Pair<Spec>): string[] {
  const [hasOld, hasNew] = mapPair(specs, (spec) => spec.libraries.length > 0);
  if (hasOld === hasNew) return [];
  return [
    `Shared functions were not compared: the ${hasOld ? "new" : "old"} spec has no shared pseudocode.`,
  ];
}

/** A narrowed diff keeps only what its encodings reach. */
function functionChanges(
  specs: Pair<Spec>,
  { added, removed, kept }: Pairing<Encoding>,
  isNarrowed: boolean,
): FunctionChanges {
  const [before, after] = mapPair(specs, definitionsOf);
  const keptReach = new Reach(
    after,
    kept.map(([, now]) => now),
  );
  const reaches = isNarrowed
    ? [
        keptReach,
        new Reach(after, added),
        new Reach(before, [...removed, ...kept.map(([old]) => old)]),
      ]
    : [];
  const names = [...new Set([...before.keys(), ...after.keys()])]
    .filter(
      (name) => !isNarrowed || reaches.some((reach) => reach.encodingsReaching(name).length > 0),
    )
    .sort();
  return {
    added: names.filter((name) => !before.has(name)),
    removed: names.filter((name) => !after.has(name)),
    changed: names.flatMap((name) => {
      const [old, now] = [before.get(name), after.get(name)];
      const edits = old && now ? definitionEdits([old, now]) : [];
      return edits.length > 0
        ? [{ name, edits, reachedBy: keptReach.encodingsReaching(name) }]
        : [];
    }),
  };
}

function namesListedIn({ added, removed, renamed, changed }: FormChanges): string[] {
  return [
    ...added,
    ...removed,
    ...renamed.flatMap(({ from, to }) => [from, to]),
    ...changed.map(({ encoding }) => encoding),
  ];
}

function sideOf(spec: Spec, listed: ReadonlySet<string>): Side {
  const outlines = [...placedEncodings(spec), ...placedAliases(spec)]
    .filter(({ form }) => listed.has(form.name))
    .map(({ form, page }): [string, Outline] => [
      form.name,
      {
        page: page.name,
        title: page.title,
        features: featureNames(form),
        syntax: form.syntax.template,
        bits: diagramBits(form.diagram),
        fields: form.diagram.fields,
      },
    ]);
  return { inputs: spec.inputs.map(({ name }) => name), outlines: Object.fromEntries(outlines) };
}
