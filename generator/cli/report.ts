// The results that `generate` and `check` print.
import type { Omission } from "../emit/common/module.js";
import type { Spec } from "../model/spec.js";
import { clearProgress } from "./terminal.js";
import { printable } from "../source/format.js";

const lineWidth = 100;

export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number.toLocaleString("en")} ${number === 1 ? singular : plural}`;
}

export function printResult(lines: readonly string[]): void {
  clearProgress();
  process.stdout.write(printable(lines.map((line) => `${line}\n`).join("")));
}

/** Names, filled into indented lines. */
export function nameLines(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.at(-1);
    if (last && last.length + name.length < lineWidth) lines[lines.length - 1] += ` ${name}`;
    else lines.push(`    ${name}`);
  }
  return lines;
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
  execute: "Left out of execution",
  effects: "Left out of effects",
};

/** Every omission by name, grouped by part and cause. */
export function omissionLines(omissions: readonly Omission[]): string[] {
  return Object.entries(partHeadings).flatMap(([part, heading]) => {
    const ofPart = omissions.filter((omission) => omission.part === part);
    const byCause = new Map(ofPart.map(({ cause }): [string, string[]] => [cause, []]));
    for (const { cause, name } of ofPart) byCause.get(cause)!.push(name);
    const groups = [...byCause].flatMap(([cause, names]) => [`  ${cause}`, ...nameLines(names)]);
    return ofPart.length > 0 ? [`${heading} (${ofPart.length}):`, ...groups] : [];
  });
}
