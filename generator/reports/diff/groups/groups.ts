// Finds the edits that several encodings share, so that a report can show each once.

import { tellsPrecedence } from "../aliases.js";
import { addTo } from "../../common/lists.js";
import {
  aspects,
  type Aspect,
  type DiffLines,
  type EditGroup,
  type FormChanges,
} from "../types.js";
import { declaredBy, kindOf, shapeOf } from "./kinds.js";
import { withConditionsOnce } from "./rows.js";
import { partnersIn } from "./tokens.js";

export interface Edit {
  readonly key: string;
  readonly summary?: string;
  readonly lines: DiffLines;
}

const gap = "  ...";

const isChanged = (line: string): boolean => line[0] !== " ";

const changedText = (lines: DiffLines): string =>
  lines
    .filter(isChanged)
    .map((line) => line[0] + line.slice(1).trim())
    .join("\n");

function hunksOf(lines: DiffLines): DiffLines[] {
  const hunks: string[][] = [[]];
  for (const line of lines) {
    if (line === gap) hunks.push([]);
    else hunks.at(-1)!.push(line);
  }
  return hunks.filter((hunk) => hunk.some(isChanged));
}

/** Takes out the edits of a known kind, each with the new declarations that only serve it. */
export function pseudocodeEdits(lines: DiffLines): Edit[] {
  const named = new Map<string, number[]>();
  const taken = new Set<number>();
  const partners = partnersIn(lines);
  for (const [old, now] of partners) {
    const kind = old < now ? kindOf(lines[old], lines[now]) : undefined;
    if (!kind) continue;
    const serves = (line: string, index: number): boolean =>
      isChanged(line) && !partners.has(index) && kind.words.includes(declaredBy(line) ?? "\n");
    const own = [...lines.keys()].filter(
      (index) =>
        index === old || index === now || (serves(lines[index], index) && !taken.has(index)),
    );
    for (const index of own) addTo(named, kind.summary, index);
    for (const index of own) taken.add(index);
  }
  // In the hunks that are left, what was taken stands as it is on the new side.
  const rest = lines.flatMap((line, index) =>
    !taken.has(index) ? line : line[0] === "+" ? ` ${line.slice(1)}` : [],
  );
  return [
    ...[...named].map(([summary, indexes]) => ({
      key: summary,
      summary,
      lines: indexes.sort((a, b) => a - b).map((index) => lines[index]),
    })),
    ...hunksOf(rest).map((hunk) => ({ key: shapeOf(hunk.filter(isChanged)), lines: hunk })),
  ];
}

function editsIn(aspect: Aspect, lines: DiffLines): Edit[] {
  if (aspect === "decode" || aspect === "operation") {
    const edits = pseudocodeEdits(lines);
    if (edits.length > 0) return edits;
  }
  // Here names are the very thing, so only equal edits are one. Their context differs, and is left out.
  const needsContext = aspect === "aliases" || !lines.some(isChanged);
  return [
    {
      key: changedText(lines),
      lines: needsContext ? lines : withConditionsOnce(lines.filter(isChanged)),
    },
  ];
}

interface Member {
  readonly name: string;
  readonly isAlias: boolean;
  readonly edit: Edit;
}

function groupOf(aspect: Aspect, members: readonly Member[]): EditGroup {
  const byText = new Map<string, Member[]>();
  for (const member of members) addTo(byText, changedText(member.edit.lines), member);
  const namesOf = (list: readonly Member[]): string[] => [...new Set(list.map(({ name }) => name))];
  return {
    aspect,
    summary: members[0].edit.summary,
    encodings: namesOf(members.filter(({ isAlias }) => !isAlias)),
    aliases: namesOf(members.filter(({ isAlias }) => isAlias)),
    variants: [...byText.values()]
      .map((list) => ({ lines: list[0].edit.lines, names: namesOf(list) }))
      .sort((a, b) => b.names.length - a.names.length),
  };
}

/** By aspect, and within one the most widespread first. */
export function groupEdits(encodings: FormChanges, aliases: FormChanges): EditGroup[] {
  // An encoding's `aliases` repeat what the aliases' own lists say, where those have it.
  const isToldElsewhere = (lines: DiffLines): boolean =>
    !lines.some(tellsPrecedence) &&
    lines.every((line) => {
      const name = /^ {2}(\S+):$/.exec(line)?.[1];
      return name === undefined || aliases.changed.some(({ encoding }) => encoding === name);
    }) &&
    aliases.added.length + aliases.removed.length + aliases.changed.length > 0;
  const known = new Map<string, Edit[]>();
  const size = ({ encodings, aliases }: EditGroup): number => encodings.length + aliases.length;
  return aspects.flatMap((aspect) => {
    const members = new Map<string, Member[]>();
    for (const changes of [encodings, aliases]) {
      const isAlias = changes === aliases;
      for (const { encoding: name, edits } of changes.changed) {
        const lines = edits[aspect];
        if (!lines || (aspect === "aliases" && !isAlias && isToldElsewhere(lines))) continue;
        const text = `${aspect}\n${lines.join("\n")}`;
        if (!known.has(text)) known.set(text, editsIn(aspect, lines));
        for (const edit of known.get(text)!) addTo(members, edit.key, { name, isAlias, edit });
      }
    }
    return [...members.values()]
      .map((list) => groupOf(aspect, list))
      .sort((a, b) => size(b) - size(a));
  });
}
