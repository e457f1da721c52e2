import { isEmpty } from "../diff.js";
import type { SpecDiff } from "../types.js";
import { sectionsOf, type Entry } from "./sections.js";
import { describeSearches, heading, tallies, tallyColumns } from "./summary.js";

const width = 100;
const bold = 1;
const markColours: Partial<Record<string, number>> = { "-": 31, "+": 32, "@": 36 };

/** Text from a spec must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, "\ufffd");
}

function wrapped(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last === undefined || last.length + name.length >= width) lines.push(`  ${name}`);
    else lines[lines.length - 1] += ` ${name}`;
  }
  return lines;
}

/** One line for each of encodings, aliases and shared functions that has any change. */
function summaryLines(diff: SpecDiff): string[] {
  if (isEmpty(diff)) return ["No differences."];
  return tallies(diff).flatMap(({ subject, counts }) => {
    const parts = counts.flatMap((amount, index) =>
      amount ? `${amount.toLocaleString("en")} ${tallyColumns[index]}` : [],
    );
    return parts.length > 0 ? `${subject}: ${parts.join(", ")}` : [];
  });
}

export function formatText(diff: SpecDiff, colour: boolean): string {
  function paint(line: string, code?: number): string {
    return colour && code ? `\x1b[${code}m${printable(line)}\x1b[0m` : printable(line);
  }
  function entryLines({ names, remark, isGroup, lines = [] }: Entry): string[] {
    const head =
      remark === undefined
        ? wrapped(names)
        : names.length === 1 && !isGroup
          ? [`  ${names[0]}: ${remark}`]
          : [`  ${remark}:`, ...wrapped(names).map((line) => `  ${line}`)];
    const body = lines.map((line) => `      ${paint(line, markColours[line[0]])}`);
    return [...head.map((line) => paint(line)), ...body, ...(body.length > 0 ? [""] : [])];
  }
  const searches = diff.witnesses ? [describeSearches(diff.witnesses)] : [];
  const top = [paint(heading(diff), bold), ...summaryLines(diff), ...searches, ...diff.notes];
  const sections = sectionsOf(diff).map(({ title, entries }) => [
    paint(title, bold),
    ...entries.flatMap(entryLines),
  ]);
  return `${[top, ...sections].map((lines) => lines.join("\n").trimEnd()).join("\n\n")}\n`;
}
