// Arm's releases have typos. What cannot be read of one is recorded, and costs only what needs it.
import { basename } from "node:path";
import type { Block } from "../asl/ast.js";
import type { Code } from "../model/code.js";
import type { Page, Unreadable } from "../model/spec.js";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { positionOf } from "../source/format.js";
import { derivedSnippet } from "../source/snippet.js";
import type { Snippet } from "../source/source.js";

/** A fault with its place but no folder, so that it reads alike wherever the release lies. */
export function describeFault({ message, location }: Diagnostic): string {
  if (!location) return message;
  const { line, column } = positionOf(location);
  return `${basename(location.file.path)}:${line}:${column}: ${message}`;
}

function subjectOf({ part, page, names }: Unreadable): string {
  if (part === "page") return `page ${page}`;
  if (part === "registers") return "a page of system registers";
  if (part === "definition") return `the definition of ${names[0] ?? "something shared"}`;
  if (part === "form") return `${names.join(", ") || "an encoding"} of page ${page}`;
  return `the ${part} of ${(part === "decode" && names.join(", ")) || `page ${page}`}`;
}

/** What is lost, where and why, on one line. */
export function describeUnreadable(damage: Unreadable): string {
  return `${subjectOf(damage)} cannot be read (${describeFault(damage.faults[0])})`;
}

const consequences: Readonly<Record<Unreadable["part"], string>> = {
  page: "is left out; a later SPEC can supply the page",
  form: "is left out; a later SPEC can supply it",
  decode: "is left out, so only the diagram decides and nothing executes",
  operation: "is left out, so the page decodes and prints but does not execute",
  definition:
    "is left out, so aslgen's or an earlier SPEC's counts, if any; a later SPEC can supply it",
  registers: "is left out",
};

export function reportUnreadable(
  unreadable: readonly Unreadable[],
  severity: Diagnostic["severity"],
  diagnostics: Diagnostics,
): void {
  for (const damage of unreadable) {
    const consequence = `${subjectOf(damage)} ${consequences[damage.part]}`;
    for (const { notes = [], ...fault } of damage.faults) {
      const all = severity === "warning" ? [...notes, consequence] : notes;
      diagnostics.add({ ...fault, severity, notes: all });
    }
  }
}

/** Takes the place of a block that does not parse. Its text stays as a comment, for `convert`. */
export function unavailableBlock(source: Snippet, fault: Diagnostic): Code<Block> {
  const value = `its pseudocode cannot be read (${describeFault(fault)})`.replace(/[^ -~]/g, "?");
  const comment = source.text.trim().replace(/^/gm, "// ");
  const text = `${comment}\nUnavailable(${JSON.stringify(value)});`;
  return {
    source: derivedSnippet(text, fault.location ?? source.locate(0)),
    tree: [{ kind: "call", at: 0, name: "Unavailable", args: [{ kind: "string", at: 0, value }] }],
    fault,
  };
}

/** The blocks of a page that stand for what did not parse. */
export function unreadableBlocksOf({ name: page, encodings, operation }: Page): Unreadable[] {
  const found = new Map<string, Unreadable>();
  for (const { name, decode } of encodings) {
    for (const [part, blocks] of [
      ["decode", decode] as const,
      ["operation", [operation]] as const,
    ]) {
      for (const fault of blocks.flatMap((block) => block?.fault ?? [])) {
        const key = `${part} ${fault.location?.offset}`;
        const names = [...(found.get(key)?.names ?? []), name];
        found.set(key, { part, page, names, faults: [fault] });
      }
    }
  }
  return [...found.values()];
}

/** Page by page. */
export function inReadingOrder(unreadable: readonly Unreadable[]): Unreadable[] {
  const parts = ["definition", "registers", "page", "decode", "form", "operation"];
  const keyOf = ({ page = "", part }: Unreadable): string => `${page} ${parts.indexOf(part)}`;
  return unreadable.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
