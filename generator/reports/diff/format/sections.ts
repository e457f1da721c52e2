// The report as headings and entries, in the order of what a maintainer must do. Each format lays
// them out in its own way.

import { count } from "../../../source/wording.js";
import { addTo } from "../../common/lists.js";
import { pseudocodeEdits } from "../groups/groups.js";
import type {
  Aspect,
  DiffLines,
  EditGroup,
  FunctionChange,
  SpecDiff,
  WitnessSearch,
} from "../types.js";
import { describeReach, describeVerdicts } from "./summary.js";

export interface Variant {
  readonly lines: DiffLines;
  readonly names: readonly string[];
}

export interface Entry {
  readonly kind:
    "breaking" | "added" | "removed" | "renamed" | "changed" | "differs" | "unknown" | "same";
  /** What is said of all its names. */
  readonly remark: string;
  /** Encodings and aliases, or else what `noun` says. */
  readonly names: readonly string[];
  readonly noun?: string;
  readonly aspect?: Aspect;
  /** The ways in which its edit is written, commonest first. */
  readonly variants?: readonly Variant[];
  /** Each name is shown with its bits and syntax. */
  readonly showsForms?: true;
}

export interface Section {
  readonly title: string;
  /** Where a report must be cut, pseudocode gets only the room that the rest leaves. */
  readonly isPseudocode?: true;
  readonly entries: readonly Entry[];
}

const reachShown = 6;

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups];
}

function listOf(
  kind: Entry["kind"],
  remark: string,
  names: readonly string[],
  more?: Partial<Entry>,
): Entry[] {
  return names.length > 0 ? [{ kind, remark, names, ...more }] : [];
}

/** What breaks every user comes before what breaks only those who leave features out. */
const urgency = [
  /is removed/,
  /is renamed/,
  /no longer this|UNDEFINED(?! without)/,
  /mnemonic|field/,
  /./,
];

function breakingEntries({ breaking }: SpecDiff): Entry[] {
  const rank = (reason: string): number => urgency.findIndex((pattern) => pattern.test(reason));
  return grouped(breaking, ({ reason }) => reason)
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([remark, list]) => ({
      kind: "breaking",
      remark,
      names: list.map(({ encoding }) => encoding),
    }));
}

function editEntries(diff: SpecDiff, ...wanted: Aspect[]): Entry[] {
  const searches = new Map(diff.witnesses?.map((search) => [search.encoding, search]));
  const searchesOf = ({ encodings }: EditGroup): WitnessSearch[] =>
    encodings.flatMap((name) => searches.get(name) ?? []);
  const isHarmless = (group: EditGroup): number =>
    Number(
      group.encodings.length > 0 &&
        group.encodings.every((name) => searches.get(name)?.verdict === "same"),
    );
  return wanted
    .flatMap((aspect) =>
      diff.groups
        .filter((group) => group.aspect === aspect)
        .sort((a, b) => isHarmless(a) - isHarmless(b)),
    )
    .map((group) => {
      const { aspect, summary, encodings, aliases, variants } = group;
      const verdicts = describeVerdicts(searchesOf(group));
      return {
        kind: "changed",
        remark: [aspect, summary && `: ${summary}`, verdicts && ` (${verdicts})`]
          .filter(Boolean)
          .join(""),
        names: [...encodings, ...aliases],
        noun: aliases.length === 0 ? undefined : encodings.length === 0 ? "alias" : "form",
        aspect,
        variants,
      };
    });
}

function registerEntries({
  systemRegisters: { added, removed, changed, edits, reachedBy },
}: SpecDiff): Entry[] {
  const names = [...added, ...removed, ...changed];
  const users = reachedBy.length > 0 ? `, as printed by ${reachedBy.join(", ")}` : "";
  const more = { noun: "register", aspect: "syntax", variants: [{ lines: edits, names }] } as const;
  return listOf("changed", `system registers${users}`, names, more);
}

/** Functions whose only edit is one that others have too are shown together. */
function functionEntries({ functions }: SpecDiff): Entry[] {
  const noun = "function";
  const entryOf = (change: FunctionChange, kind: Entry["kind"], prefix = ""): Entry => ({
    kind,
    remark: prefix + describeReach(change, reachShown),
    names: [change.name],
    noun,
    variants: [{ lines: change.edits, names: [change.name] }],
  });
  function sharedEdit({ name, edits }: FunctionChange): string {
    const [only, ...others] = pseudocodeEdits(edits);
    return (others.length === 0 && only?.summary) || `\n${name}`;
  }
  const overriding = functions.overriding.map((change) => ({
    reach: change.reachedBy.length,
    entry: functions.added.includes(change.name)
      ? entryOf(change, "added", "added where the name was already in use; ")
      : entryOf(change, "removed", "removed where the name is still in use; "),
  }));
  const changed = grouped(functions.changed, sharedEdit).map(([summary, list]) => {
    const reachedBy = [...new Set(list.flatMap((one) => one.reachedBy))];
    const entry = entryOf(
      { ...list[0], reachedBy },
      "changed",
      list.length > 1 ? `${summary}; ` : "",
    );
    const variants = list.map(({ name, edits }) => ({ lines: edits, names: [name] }));
    return {
      reach: reachedBy.length,
      entry: { ...entry, names: list.map(({ name }) => name), variants },
    };
  });
  return [
    ...[...changed, ...overriding].sort((a, b) => b.reach - a.reach).map(({ entry }) => entry),
    ...listOf("added", "added", functions.added, { noun }),
    ...listOf("removed", "removed", functions.removed, { noun }),
  ];
}

const verbs = { decode: "decodes", text: "prints", execute: "executes" };

/** Those that differ only in some special state are shown together, and last. */
function witnessEntries(searches: readonly WitnessSearch[]): Entry[] {
  const found = searches.flatMap(({ encoding, witness }) =>
    witness ? { encoding, ...witness } : [],
  );
  return grouped(found, ({ encoding, needs }) => needs ?? `\n${encoding}`)
    .sort(([, [a]], [, [b]]) => Number(!!a.needs) - Number(!!b.needs))
    .map(([, list]) => {
      const [{ kind, needs, command }] = list;
      return {
        kind: "differs",
        remark: `${verbs[kind]} differently${needs ? ` with ${needs}` : ""}; replay the line with aslgen ${command}`,
        names: list.map(({ encoding }) => encoding),
        variants: list.map((one) => ({
          lines: [one.line, `- ${one.old}`, `+ ${one.new}`],
          names: [one.encoding],
        })),
      };
    });
}

function describeSearch({ doubt, wordsTried, statesTried, notExecuted }: WitnessSearch): string {
  const tried = `no witness in ${count(wordsTried, "word")} and ${count(statesTried, "state")}`;
  return [tried, notExecuted && ` (${notExecuted})`, doubt && `, but ${doubt}`]
    .filter(Boolean)
    .join("");
}

function unknownEntries(searches: readonly WitnessSearch[]): Entry[] {
  const open = searches.filter(({ verdict }) => verdict === "unknown");
  return grouped(open, ({ doubt, notExecuted }) => `${doubt} ${notExecuted}`).map(([, list]) => {
    const least = (key: "wordsTried" | "statesTried"): number =>
      Math.min(...list.map((one) => one[key]));
    const remark = describeSearch({
      ...list[0],
      wordsTried: least("wordsTried"),
      statesTried: least("statesTried"),
    });
    return {
      kind: "unknown",
      remark: list.length === 1 ? remark : remark.replace(" in ", " in at least "),
      names: list.map(({ encoding }) => encoding),
    };
  });
}

/** Empty sections are left out. */
export function sectionsOf(diff: SpecDiff): Section[] {
  const { aliases, witnesses = [] } = diff;
  const same = witnesses
    .filter(({ verdict }) => verdict === "same")
    .map(({ encoding }) => encoding);
  const [noun, showsForms, isPseudocode] = ["alias", true, true] as const;
  const sections: Section[] = [
    { title: "Breaks programs written against the old package", entries: breakingEntries(diff) },
    {
      title: "Added encodings, by feature",
      entries: Object.entries(diff.addedByFeature).flatMap(([feature, names]) =>
        listOf("added", feature, names, { showsForms }),
      ),
    },
    {
      title: "Added aliases",
      entries: listOf("added", "aliases", aliases.added, { noun, showsForms }),
    },
    {
      title: "Bits and syntax",
      entries: [
        ...editEntries(diff, "fixed-bits", "fields", "syntax", "aliases"),
        ...listOf("removed", "removed alias", aliases.removed, { noun }),
        ...aliases.renamed.flatMap(({ from, to }) =>
          listOf("renamed", `this alias is now ${to}`, [from], { noun }),
        ),
        ...registerEntries(diff),
        ...editEntries(diff, "features"),
      ],
    },
    { title: "Decode", isPseudocode, entries: editEntries(diff, "decode") },
    { title: "Operation", isPseudocode, entries: editEntries(diff, "operation") },
    { title: "Shared functions", isPseudocode, entries: functionEntries(diff) },
    { title: "Descriptions", isPseudocode, entries: editEntries(diff, "description") },
    { title: "Verdict: differs", isPseudocode, entries: witnessEntries(witnesses) },
    { title: "Verdict: unknown", isPseudocode, entries: unknownEntries(witnesses) },
    {
      title: "Verdict: same",
      isPseudocode,
      entries: listOf("same", "the same words, text and compiled code", same),
    },
  ];
  return sections.filter(({ entries }) => entries.length > 0);
}

export function countNames({ names, noun = "encoding" }: Entry): string {
  return count(names.length, noun, noun === "alias" ? "aliases" : undefined);
}

/** Its one name, or how many it has. */
export function subjectOf(entry: Entry): string {
  return entry.names.length === 1 ? entry.names[0] : countNames(entry);
}

/** For a format that shows only the first variant. */
export function describeVariants({ variants = [], kind }: Entry): string | undefined {
  if (variants.length < 2) return undefined;
  const [{ names }] = variants;
  const others = count(variants.length - 1, kind === "differs" ? "more line" : "more variant");
  return `As in ${names[0]}; ${others} in HTML and JSON.`;
}
