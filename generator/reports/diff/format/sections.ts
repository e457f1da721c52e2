// The report as headings and entries, which the text and Markdown formats lay out in their own ways.

import type { Change, DiffLines, FormChanges, SpecDiff } from "../types.js";
import { breakingReasons, describeReach, describeSearch, witnessLines } from "./summary.js";

export interface Entry {
  readonly names: readonly string[];
  readonly remark?: string;
  /** The remark heads the names, even where there is only one. */
  readonly isGroup?: true;
  readonly lines?: DiffLines;
}

export interface Section {
  readonly title: string;
  readonly entries: readonly Entry[];
}

const reachShown = 6;

/** Makes one entry of those that differ only in their names. */
function merged(entries: readonly Entry[]): Entry[] {
  const groups = new Map<string, Entry & { names: string[] }>();
  for (const entry of entries) {
    const key = JSON.stringify([entry.remark, entry.lines]);
    const group = groups.get(key) ?? { ...entry, names: [] };
    groups.set(key, group);
    group.names.push(...entry.names);
  }
  return [...groups.values()];
}

function changeEntry({ encoding, aspects, breaking, edits }: Change): Entry {
  return {
    names: [encoding],
    remark: aspects.join(", ") + (breaking ? " (breaking)" : ""),
    lines: aspects.flatMap((aspect) => [`@ ${aspect}`, ...(edits[aspect] ?? [])]),
  };
}

function plainList(names: readonly string[]): Entry[] {
  return names.length > 0 ? [{ names }] : [];
}

function renameEntries({ renamed }: FormChanges): Entry[] {
  return renamed.map(({ from, to }) => ({ names: [from], remark: `now ${to}` }));
}

/** Short lists come first, so that a report that must be cut keeps them. Empty ones are left out. */
export function sectionsOf(diff: SpecDiff): Section[] {
  const { aliases, functions, witnesses = [] } = diff;
  const searches = witnesses.map((search) => ({
    names: [search.encoding],
    remark: describeSearch(search),
    lines: witnessLines(search),
  }));
  const sections: Record<string, Entry[]> = {
    "Breaks programs written against the old package": merged(
      [...breakingReasons(diff)].map(([name, remark]) => ({ names: [name], remark })),
    ),
    "Added encodings, by feature": Object.entries(diff.addedByFeature).map(([remark, names]) => ({
      names,
      remark,
      isGroup: true,
    })),
    "Removed encodings": plainList(diff.removed),
    "Renamed encodings": renameEntries(diff),
    "Added aliases": plainList(aliases.added),
    "Removed aliases": plainList(aliases.removed),
    "Renamed aliases": renameEntries(aliases),
    "Added shared functions": plainList(functions.added),
    "Removed shared functions": plainList(functions.removed),
    "Changed encodings": merged(diff.changed.map(changeEntry)),
    "Changed aliases": merged(aliases.changed.map(changeEntry)),
    "Changed shared functions": functions.changed.map((change) => ({
      names: [change.name],
      remark: describeReach(change, reachShown),
      lines: change.edits,
    })),
    Witnesses: searches.filter(({ lines }) => lines.length > 0),
    "Searched without finding a witness": merged(
      searches.filter(({ lines }) => lines.length === 0),
    ),
  };
  return Object.entries(sections)
    .map(([title, entries]) => ({ title, entries }))
    .filter(({ entries }) => entries.length > 0);
}
