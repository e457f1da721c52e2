import { count, someNames } from "../../../source/wording.js";
import { escapeHtml } from "../../common/markup.js";
import type { SpecDiff } from "../types.js";
import { describeVariants, sectionsOf, subjectOf, type Entry, type Section } from "./sections.js";
import { heading, nothingFound, remarks, tallies, tallyColumns } from "./summary.js";
import { formLines } from "./text.js";

/** GitHub refuses a pull request's description past 65,536 characters. */
const longestReport = 60_000;
/** In an entry that has had to be made brief. */
const namesShown = 6;
const notesShown = 30;

function escapeMarkdown(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*[\]<>&|~#@!]|(?<!\w)_|_(?!\w)/g, "\\$&");
}

function fenced(lines: readonly string[], language = "diff"): string {
  const text = lines.join("\n");
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

function entryText(entry: Entry, diff: SpecDiff, isBrief: boolean): string {
  const { names, remark, variants, showsForms } = entry;
  const list = escapeMarkdown(
    isBrief && !showsForms ? someNames(names, namesShown) : names.join(", "),
  );
  if (!variants) {
    const note = escapeMarkdown(remark);
    if (!showsForms) return names.length === 1 ? `- ${list}: ${note}\n` : `- ${note}: ${list}\n`;
    const forms = fenced(
      names.flatMap((name) => formLines(diff, name)),
      "text",
    );
    return `- ${note}: ${list}\n${isBrief ? "" : `\n${forms.replace(/^/gm, "  ")}\n\n`}`;
  }
  const summary = `<b>${escapeHtml(subjectOf(entry))}</b>: ${escapeHtml(remark)}`.replace(
    /\s+/g,
    " ",
  );
  const example = describeVariants(entry);
  const parts = [
    fenced(variants[0].lines),
    example && escapeMarkdown(example),
    names.length > 1 && list,
  ];
  return `<details><summary>${summary}</summary>\n\n${parts.filter(Boolean).join("\n\n")}\n\n</details>\n`;
}

/** A section's entries, each in full and in brief. */
class SectionText {
  private readonly texts: readonly { readonly full: string; readonly brief: string }[];
  private readonly head: string;

  constructor(
    private readonly section: Section,
    diff: SpecDiff,
  ) {
    this.head = `\n## ${section.title}\n\n`;
    this.texts = section.entries.map((entry) => ({
      full: entryText(entry, diff, false),
      brief: entryText(entry, diff, true),
    }));
  }

  lengthOf(form: "full" | "brief"): number {
    return this.texts.reduce((sum, text) => sum + text[form].length, this.head.length);
  }

  /** Every entry is there in brief before any is there in full. */
  within(room: number): string {
    let left = room - this.head.length;
    const kept = this.texts.filter(
      ({ brief }) => brief.length <= left && ((left -= brief.length), true),
    );
    const parts = kept.map(({ full, brief }) => {
      const extra = full.length - brief.length;
      return extra <= left ? ((left -= extra), full) : brief;
    });
    const leftOut = this.section.entries.length - kept.length;
    const isCut = leftOut > 0 || parts.some((part, index) => part !== kept[index].full);
    const what = leftOut > 0 ? count(leftOut, "more item") : "Some details";
    const note = isCut
      ? `\n${what} would not fit. The text, HTML and JSON formats have all.\n`
      : "";
    return this.head + parts.join("") + note;
  }
}

/** Gives each what it wants or else an equal share, and takes that from `room`. */
function shareOut(wants: readonly number[], room: number): number[] {
  const shares = wants.map(() => 0);
  const order = [...wants.keys()].sort((a, b) => wants[a] - wants[b]);
  for (const [done, index] of order.entries()) {
    shares[index] = Math.max(0, Math.min(wants[index], room / (order.length - done)));
    room -= shares[index];
  }
  return shares;
}

/** Room goes first to every change of bits and syntax, then to their details, and then to pseudocode. */
function roomsFor(
  sections: readonly Section[],
  texts: readonly SectionText[],
  room: number,
): number[] {
  const rooms = sections.map(() => 0);
  for (const isPseudocode of [undefined, true]) {
    for (const form of ["brief", "full"] as const) {
      const wants = texts.map((text, index) =>
        sections[index].isPseudocode === isPseudocode ? text.lengthOf(form) - rooms[index] : 0,
      );
      const left = room - rooms.reduce((sum, one) => sum + one, 0);
      shareOut(wants, left).forEach((share, index) => (rooms[index] += share));
    }
  }
  return rooms;
}

function tallyTable(diff: SpecDiff): string {
  const row = (cells: readonly (string | number | undefined)[]): string =>
    `| ${cells.join(" | ")} |`;
  return [
    row(["", ...tallyColumns]),
    row(["---", ...tallyColumns.map(() => "---:")]),
    ...tallies(diff).map(({ subject, counts }) =>
      row([
        subject,
        ...(counts ?? tallyColumns.map((_, index) => (index === 0 ? "not compared" : ""))),
      ]),
    ),
  ].join("\n");
}

export function formatMarkdown(diff: SpecDiff): string {
  const notes = remarks(diff);
  const paragraphs = [
    `# ${escapeMarkdown(heading(diff))}`,
    nothingFound(diff) ?? tallyTable(diff),
    ...notes.slice(0, notesShown).map(escapeMarkdown),
    ...(notes.length > notesShown
      ? [`${count(notes.length - notesShown, "more note")} would not fit.`]
      : []),
  ];
  const top = `${paragraphs.join("\n\n")}\n`;
  const sections = sectionsOf(diff);
  const texts = sections.map((section) => new SectionText(section, diff));
  const rooms = roomsFor(sections, texts, longestReport - top.length);
  return top + texts.map((text, index) => text.within(rooms[index])).join("");
}
