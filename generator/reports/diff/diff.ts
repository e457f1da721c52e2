import type { Alias, Encoding, Spec, Unreadable } from "../../model/spec.js";
import { aliasLinesByEncoding } from "./aliases.js";
import {
  aliasEdits,
  describeFeatures,
  encodingEdits,
  type Context,
  type Edits,
} from "./aspects.js";
import { breakingReasons, withBreakages } from "./breaking.js";
import { damageNotes, sideNames, unreadableDefinitions, withoutLost } from "./damage.js";
import { definitionsOf } from "./definitions.js";
import { groupEdits } from "./groups/groups.js";
import { lacksLibrary, Libraries } from "./libraries.js";
import { outlineOf } from "./outlines.js";
import { mapPair, type Pair } from "./pair.js";
import { pairForms, type Form, type Pairing, type Placed } from "./pairing.js";
import { Vocabulary } from "./pseudocode/vocabulary.js";
import { namesRegisters, registerChanges } from "./registers.js";
import { aspectsOf, selectionOf, type Selection } from "./selection.js";
import type { Breakage, Change, DiffOptions, FormChanges, Side, SpecDiff } from "./types.js";

/** Compares two specs by meaning. Throws an `InputError` if `options` name what neither has. */
export function diffSpecs(before: Spec, after: Spec, options: DiffOptions = {}): SpecDiff {
  const specs: Pair<Spec> = [before, after];
  const aspects = aspectsOf(options);
  const selection = selectionOf(specs, options);
  const vocabulary = new Vocabulary(mapPair(specs, ({ libraries }) => definitionsOf(libraries)));
  const context: Context = { vocabulary, aspects };
  const { encodings, changes, aliasChanges, breaking } = compareForms(specs, selection, context);

  const picksForms = options.only !== undefined || options.features !== undefined;
  const hasPseudocode = aspects.has("decode") && aspects.has("operation");
  const libraries = new Libraries(specs, encodings, context, picksForms || !hasPseudocode);
  const users = encodings.kept.map(([, { form }]) => form).filter(namesRegisters);
  const hasRegisters = aspects.has("syntax") && (!picksForms || users.length > 0);
  function matters({ part, page = "", names }: Unreadable): boolean {
    if (part === "registers") return hasRegisters;
    if (part === "definition")
      return names.length === 0 || names.some((name) => libraries.matters(name));
    return selection.mayHavePage(page) && (part === "page" || part === "form" || aspects.has(part));
  }

  const needsLibrary = aspects.has("decode") || aspects.has("operation");
  const unreadable = damageNotes(specs, matters);
  const listed = new Set([changes, aliasChanges].flatMap(namesListedIn));
  const functions = libraries.changes(unreadableDefinitions(specs));
  const diff: SpecDiff = {
    ...changes,
    addedByFeature: groupByFeature(encodings.added),
    breaking,
    aliases: aliasChanges,
    functions,
    systemRegisters: registerChanges(
      hasRegisters ? specs : [after, after],
      users.map(({ name }) => name),
    ),
    groups: groupEdits(changes, aliasChanges),
    compared: {
      aspects: [...aspects],
      functions: needsLibrary && !specs.some(lacksLibrary),
      systemRegisters: hasRegisters,
      unreadable,
    },
    notes: [...(needsLibrary ? libraryNotes(specs) : []), ...unreadable],
    old: sideOf(before, listed),
    new: sideOf(after, listed),
  };
  return withBreakages(diff, libraries.newUndefinedCases(functions));
}

/** Whether the diff found a difference. That it found none says nothing of what it could not read. */
export function hasDifferences(diff: SpecDiff): boolean {
  const parts = [diff, diff.aliases, diff.functions, diff.systemRegisters];
  const lists = parts.flatMap((part) => [part.added, part.removed, part.changed]);
  return [...lists, diff.renamed, diff.aliases.renamed].some((list) => list.length > 0);
}

/** Whether both specs could be read, and do not differ. */
export function isEmpty(diff: SpecDiff): boolean {
  return !hasDifferences(diff) && diff.compared.unreadable.length === 0;
}

interface Forms {
  /** Those that are selected. */
  readonly encodings: Pairing<Encoding>;
  readonly changes: FormChanges;
  readonly aliasChanges: FormChanges;
  readonly breaking: readonly Breakage[];
}

function compareForms(specs: Pair<Spec>, selection: Selection, context: Context): Forms {
  const paired = pairForms(mapPair(specs, placedEncodings));
  const allEncodings = withoutLost(paired, specs);
  const lost = new Set([...paired.added, ...paired.removed].map(({ form }) => form.name));
  for (const { form } of [...allEncodings.added, ...allEncodings.removed]) lost.delete(form.name);
  const byOldName = new Map(
    allEncodings.kept.map(([old, now]) => [old.form.name, [old.form, now.form] as const]),
  );
  const newNameOf = (name: string): string | undefined => byOldName.get(name)?.[1].name;
  const allAliases = withoutLost(
    pairForms(mapPair(specs, placedAliases), (old, now) => newNameOf(old.of) === now.of),
    specs,
    ({ of }) => lost.has(of),
  );
  const editsOfAlias = (pair: Pair<Placed<Alias>>): Edits =>
    aliasEdits(pair, byOldName.get(pair[0].form.of), context);
  const aliasLines = aliasLinesByEncoding(specs, allAliases, editsOfAlias, newNameOf);

  const encodings = narrow(allEncodings, selection);
  const breaking = encodings.removed.map(({ form }) => ({
    encoding: form.name,
    reason: "it is removed",
  }));
  const changes = changesOf(encodings, context, (pair) => {
    const [old, now] = mapPair(pair, ({ form }) => form.name);
    const edits = { ...encodingEdits(pair, context), aliases: aliasLines.get(now) };
    const reasons = breakingReasons(pair, edits, context);
    for (const reason of old === now ? reasons : [`it is renamed to ${now}`, ...reasons])
      breaking.push({ encoding: old, reason });
    return { edits, breaking: reasons.length > 0 };
  });
  const aliasChanges = changesOf(narrow(allAliases, selection), context, (pair) => ({
    edits: editsOfAlias(pair),
    breaking: false,
  }));
  return { encodings, changes, aliasChanges, breaking };
}

export function placedEncodings(spec: Spec): Placed<Encoding>[] {
  return spec.pages.flatMap((page) => page.encodings.map((form) => ({ form, page })));
}

function placedAliases(spec: Spec): Placed<Alias>[] {
  return spec.pages.flatMap((page) => page.aliases.map((form) => ({ form, page })));
}

function narrow<Kind extends Form>(
  pairing: Pairing<Kind>,
  { has: isSelected }: Selection,
): Pairing<Kind> {
  return {
    added: pairing.added.filter(isSelected),
    removed: pairing.removed.filter(isSelected),
    kept: pairing.kept.filter((pair) => pair.some(isSelected)),
  };
}

function changesOf<Kind extends Form>(
  { added, removed, kept }: Pairing<Kind>,
  { aspects }: Context,
  compare: (pair: Pair<Placed<Kind>>) => Pick<Change, "edits" | "breaking">,
): FormChanges {
  return {
    added: added.map(({ form }) => form.name),
    removed: removed.map(({ form }) => form.name),
    renamed: kept
      .map(([old, now]) => ({ from: old.form.name, to: now.form.name }))
      .filter(({ from, to }) => from !== to),
    changed: kept.flatMap((pair): Change[] => {
      const { edits: found, breaking } = compare(pair);
      const changed = [...aspects].filter((aspect) => found[aspect]);
      if (changed.length === 0) return [];
      const edits = Object.fromEntries(changed.map((aspect) => [aspect, found[aspect]]));
      return [{ encoding: pair[1].form.name, aspects: changed, breaking, edits }];
    }),
  };
}

function groupByFeature(added: readonly Placed[]): Record<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { form } of added) {
    const feature = describeFeatures(form) || "no feature";
    groups.set(feature, [...(groups.get(feature) ?? []), form.name]);
  }
  return Object.fromEntries([...groups].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function libraryNotes(specs: Pair<Spec>): string[] {
  const lacking = sideNames.filter((_, side) => lacksLibrary(specs[side]));
  if (lacking.length === 0) return [];
  const subject = lacking.length === 1 ? `the ${lacking[0]} spec has no` : "neither spec has";
  return [`Shared functions were not compared: ${subject} shared pseudocode.`];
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
    .map((placed) => [placed.form.name, outlineOf(placed)] as const);
  return { inputs: spec.inputs.map(({ name }) => name), outlines: Object.fromEntries(outlines) };
}
