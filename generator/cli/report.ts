// The results that `generate` and `check` print.
import type { Omission } from "../emit/common/module.js";
import type { Spec } from "../model/spec.js";
import { isNotForEL0, lossesOf, type Loss } from "../package/losses.js";
import { clearProgress } from "./terminal.js";
import { printable } from "../source/format.js";
import { count, nameLines, someNames } from "../source/wording.js";

export function printResult(lines: readonly string[]): void {
  clearProgress();
  process.stdout.write(printable(lines.map((line) => `${line}\n`).join("")));
}

export function describeSpec({ pages }: Spec): string {
  return [
    count(pages.length, "page"),
    count(pages.flatMap((page) => page.encodings).length, "encoding"),
    count(pages.flatMap((page) => page.aliases).length, "alias", "aliases"),
  ].join(", ");
}

const partHeadings: Readonly<Record<Omission["part"], string>> = {
  decode: "Left out of decoding",
  text: "Left out of disassembly",
  assemble: "Left out of assembly",
  execute: "Left out of execution",
  effects: "Left out of effects",
};

/** From this many encodings on, a cause is told first, with its remedy. */
const many = 10;

function partLines(omissions: readonly Omission[]): string[] {
  return Object.entries(partHeadings).flatMap(([part, heading]) => {
    const ofPart = omissions.filter((omission) => omission.part === part);
    const byCause = new Map(ofPart.map(({ cause }): [string, string[]] => [cause, []]));
    for (const { cause, name } of ofPart) byCause.get(cause)!.push(name);
    const groups = [...byCause].flatMap(([cause, names]) => [`  ${cause}`, ...nameLines(names)]);
    return ofPart.length > 0 ? [`${heading} (${ofPart.length}):`, ...groups] : [];
  });
}

export interface OmissionContext {
  /** The lines that say how to mend a large loss. */
  readonly remedyFor?: (loss: Loss) => readonly string[];
  /** A file that has every name, so that long lists need not be printed. */
  readonly record?: string;
}

function lossLines(loss: Loss, { remedyFor, record }: OmissionContext): string[] {
  const { cause, names, omissions } = loss;
  const parts = new Set(omissions.map(({ part }) => partHeadings[part].split(" ").at(-1)));
  const isPartly = omissions.every((omission) => omission.cause.startsWith("on some paths"));
  const how = `from ${[...parts].join(" and ")}${isPartly ? ", on some paths" : ""}`;
  return [
    `${count(names.length, "encoding")} are lost to one cause, ${how}: ${cause}`,
    ...(remedyFor?.(loss) ?? []).map((line) => `  ${line}`),
    ...(record ? [`  they are ${someNames(names)}, as ${record} lists them`] : nameLines(names)),
  ];
}

/** Large losses first, then every other omission by name, and last a count of what is not for EL0. */
export function omissionLines(
  omissions: readonly Omission[],
  context: OmissionContext = {},
): string[] {
  const large = lossesOf(omissions).filter(({ names }) => names.length >= many);
  const told = new Set(large.flatMap((loss) => loss.omissions));
  const expected = new Set(omissions.filter(isNotForEL0).map(({ name }) => name)).size;
  const where = context.record ? `; ${context.record} lists them` : "";
  return [
    ...large.flatMap((loss) => lossLines(loss, context)),
    ...partLines(omissions.filter((omission) => !told.has(omission) && !isNotForEL0(omission))),
    ...(expected > 0
      ? [
          `As expected, EL0 cannot run ${count(expected, "encoding")}, which trap or are undefined there${where}`,
        ]
      : []),
  ];
}
