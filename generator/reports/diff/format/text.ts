import { nameLines } from "../../../source/wording.js";
import { bitsLine, conditionsOf, outlineIn } from "../outlines.js";
import type { SpecDiff } from "../types.js";
import { describeVariants, sectionsOf, subjectOf, type Entry } from "./sections.js";
import { heading, nothingFound, remarks, tallies, tallyColumns } from "./summary.js";

const [bold, faint] = [1, 2];
const markColours: Partial<Record<string, number>> = { "-": 31, "+": 32 };

/** Text from a spec must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, "\ufffd");
}

/** One line for each of encodings, aliases and so on that has a change, or that was not compared. */
function tallyLines(diff: SpecDiff): string[] {
  return tallies(diff).flatMap(({ subject, counts }) => {
    const parts = counts?.flatMap((amount, index) =>
      amount ? `${amount.toLocaleString("en")} ${tallyColumns[index]}` : [],
    ) ?? ["not compared"];
    return parts.length > 0 ? `${subject}: ${parts.join(", ")}` : [];
  });
}

/** An encoding's or alias's name, and under it its syntax and bits. */
export function formLines(diff: SpecDiff, name: string): string[] {
  const outline = outlineIn(diff.new, name);
  const facts = outline ? [outline.syntax, bitsLine(outline), ...conditionsOf(outline)] : [];
  return [name, ...facts.map((line) => `  ${line}`)];
}

function headLines(entry: Entry, diff: SpecDiff): string[] {
  const { names, remark, showsForms } = entry;
  if (showsForms)
    return [
      `  ${remark}:`,
      ...names.flatMap((name) => formLines(diff, name)).map((line) => `    ${line}`),
    ];
  const isListed = names.length > 1 && !entry.variants;
  return [`  ${subjectOf(entry)}: ${remark}`, ...(isListed ? nameLines(names) : [])];
}

export function formatText(diff: SpecDiff, colour: boolean): string {
  function paint(line: string, code?: number): string {
    return colour && code ? `\x1b[${code}m${printable(line)}\x1b[0m` : printable(line);
  }
  function entryLines(entry: Entry): string[] {
    const head = headLines(entry, diff).map((line) => paint(line));
    if (!entry.variants) return head;
    const body = entry.variants[0].lines.map(
      (line) => `      ${paint(line, markColours[line[0]])}`,
    );
    const example = describeVariants(entry);
    const foot = [
      ...(example ? [`    ${example}`] : []),
      ...(entry.names.length > 1 ? nameLines(entry.names) : []),
    ];
    return [...head, ...body, ...foot.map((line) => paint(line, faint)), ""];
  }
  const nothing = nothingFound(diff);
  const summary = [...(nothing ? [nothing] : tallyLines(diff)), ...remarks(diff)];
  const top = [paint(heading(diff), bold), ...summary.map((line) => paint(line))];
  const sections = sectionsOf(diff).map(({ title, entries }) => [
    paint(title, bold),
    ...entries.flatMap(entryLines),
  ]);
  return `${[top, ...sections].map((lines) => lines.join("\n").trimEnd()).join("\n\n")}\n`;
}
