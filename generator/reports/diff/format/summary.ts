// Wording that the formats share.

import { count, someNames } from "../../../source/wording.js";
import { hasDifferences } from "../diff.js";
import {
  aspects,
  verdicts,
  type FunctionChange,
  type SpecDiff,
  type WitnessSearch,
} from "../types.js";

export function heading(diff: SpecDiff): string {
  return `${diff.old.inputs.join(" + ")} → ${diff.new.inputs.join(" + ")}`;
}

export const tallyColumns = ["added", "removed", "renamed", "changed"] as const;

export interface Tally {
  readonly subject: string;
  /** In the order of `tallyColumns`, of which not all apply. Absent for what was not compared. */
  readonly counts?: readonly (number | undefined)[];
}

type Lists = Partial<Record<(typeof tallyColumns)[number], readonly unknown[]>>;

export function tallies(diff: SpecDiff): Tally[] {
  const { compared, functions, systemRegisters } = diff;
  const countsOf = (lists: Lists): (number | undefined)[] =>
    tallyColumns.map((column) => lists[column]?.length);
  const hasAny = (lists: Lists): boolean => countsOf(lists).some(Boolean);
  const isInPart = !compared.functions && hasAny(functions);
  return [
    { subject: "Encodings", counts: countsOf(diff) },
    { subject: "Aliases", counts: countsOf(diff.aliases) },
    {
      subject: isInPart ? "Shared functions (compared in part)" : "Shared functions",
      counts: compared.functions || isInPart ? countsOf(functions) : undefined,
    },
    ...(hasAny(systemRegisters)
      ? [{ subject: "System registers", counts: countsOf(systemRegisters) }]
      : []),
  ];
}

function narrowedAspects({ compared }: SpecDiff): string | undefined {
  const isAll = aspects.every(
    (aspect) => aspect === "description" || compared.aspects.includes(aspect),
  );
  return isAll ? undefined : compared.aspects.join(", ");
}

/** What to say in place of the tallies, where there is nothing to count. */
export function nothingFound(diff: SpecDiff): string | undefined {
  if (hasDifferences(diff)) return undefined;
  if (diff.compared.unreadable.length > 0)
    return "The comparison is incomplete. What could be read on both sides is alike.";
  const narrowed = narrowedAspects(diff);
  if (narrowed) return `No differences in ${narrowed}.`;
  const isOneSided = diff.notes.some((note) => / spec has no shared pseudocode/.test(note));
  return isOneSided ? "The pages are alike." : "No differences.";
}

/** The sentences under the tallies. */
export function remarks(diff: SpecDiff): string[] {
  const narrowed = hasDifferences(diff) && narrowedAspects(diff);
  const forms = diff.changed.length + diff.aliases.changed.length;
  return [
    ...(forms > 1 ? [`The changes are ${count(diff.groups.length, "distinct edit")}.`] : []),
    ...(diff.witnesses ? [`Verdicts: ${describeVerdicts(diff.witnesses, true)}.`] : []),
    ...(diff.witnesses?.some(({ verdict }) => verdict === "unknown")
      ? ["An encoding that is unknown may still differ."]
      : []),
    ...(narrowed ? [`Only these aspects were compared: ${narrowed}.`] : []),
    ...diff.notes,
  ];
}

export function describeReach({ reachedBy }: FunctionChange, most: number): string {
  if (reachedBy.length === 0) return "reached by no encoding";
  return `reached by ${count(reachedBy.length, "encoding")}: ${someNames(reachedBy, most)}`;
}

export function describeVerdicts(searches: readonly WitnessSearch[], withZeros = false): string {
  return verdicts
    .map((name) => [searches.filter(({ verdict }) => verdict === name).length, name] as const)
    .filter(([amount]) => withZeros || amount > 0)
    .map(([amount, name]) => `${amount.toLocaleString("en")} ${name}`)
    .join(", ");
}
