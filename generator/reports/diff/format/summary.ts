// Wording that the formats share.

import type { FunctionChange, SpecDiff, WitnessSearch } from "../types.js";

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function heading(diff: SpecDiff): string {
  return `${diff.old.inputs.join(" + ")} → ${diff.new.inputs.join(" + ")}`;
}

export const tallyColumns = ["added", "removed", "renamed", "changed"] as const;

export interface Tally {
  readonly subject: string;
  /** In the order of `tallyColumns`. Functions are never counted as renamed. */
  readonly counts: readonly (number | undefined)[];
}

export function tallies(diff: SpecDiff): Tally[] {
  const parts: Record<
    string,
    Partial<Record<(typeof tallyColumns)[number], readonly unknown[]>>
  > = {
    Encodings: diff,
    Aliases: diff.aliases,
    "Shared functions": diff.functions,
  };
  return Object.entries(parts).map(([subject, part]) => ({
    subject,
    counts: tallyColumns.map((column) => part[column]?.length),
  }));
}

/** Under the encodings' old names. */
export function breakingReasons(diff: SpecDiff): Map<string, string> {
  const reasons = new Map<string, string>();
  for (const { encoding, reason } of diff.breaking) {
    const earlier = reasons.get(encoding);
    reasons.set(encoding, earlier ? `${earlier}; ${reason}` : reason);
  }
  return reasons;
}

export function someOf(names: readonly string[], most: number): string {
  const shown = names.slice(0, most).join(", ");
  return names.length > most
    ? `${shown} and ${(names.length - most).toLocaleString("en")} more`
    : shown;
}

export function describeReach({ reachedBy }: FunctionChange, most: number): string {
  if (reachedBy.length === 0) return "reached by no encoding";
  return `reached by ${count(reachedBy.length, "encoding")}: ${someOf(reachedBy, most)}`;
}

const verbs = { decode: "decodes", text: "prints", execute: "executes" };

export function describeSearch({
  witness,
  wordsTried,
  statesTried,
  notExecuted,
}: WitnessSearch): string {
  if (witness)
    return `${verbs[witness.kind]} differently; replay the line with aslgen ${witness.command}`;
  const tried = `no witness in ${count(wordsTried, "word")} and ${count(statesTried, "state")}`;
  return notExecuted ? `${tried} (${notExecuted})` : tried;
}

export function witnessLines({ witness }: WitnessSearch): string[] {
  return witness ? [witness.line, `- ${witness.old}`, `+ ${witness.new}`] : [];
}

export function describeSearches(searches: readonly WitnessSearch[]): string {
  const found = searches.filter(({ witness }) => witness).length;
  return `Witnesses: found for ${found.toLocaleString("en")} of ${count(searches.length, "encoding")} searched. The others may still differ.`;
}
