import type { Block, Declaration, Expression } from "../../asl/ast.js";
import { parseBlock, parseDeclarations } from "../../asl/parse.js";
import { printBlock, printDeclarations, printExpression } from "../../asl/print.js";
import { sameTree } from "../../asl/walk.js";
import type { Code } from "../../model/code.js";
import { straightenPunctuation } from "../../source/decode.js";
import { Diagnostics } from "../../source/diagnostics.js";

const proseWidth = 96;

/** What reading would alter: controls, invisible characters, and any space but the plain one. */
const fragile = /[\p{C}\p{Z}]/gu;

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Puts an empty line between the sections that have any lines. */
export function spaced(...sections: (readonly string[])[]): string[] {
  const filled = sections.filter((lines) => lines.length > 0);
  return filled.flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

function quote(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(fragile, (found) =>
    found === " " ? found : found.split("").map(escape).join(""),
  );
}

function survivesBare(line: string): boolean {
  const hasFragile = line.replaceAll(" ", "").search(fragile) >= 0;
  return !hasFragile && !/^$|^[" ]|(^| )\/\/| {2}| $/.test(line);
}

export function printName(name: string): string {
  return /^\w+$/.test(name) && name !== "where" ? name : quote(name);
}

export function printLine(text: string): string {
  return survivesBare(text) ? text : quote(text);
}

export function printTemplate(template: string): string {
  return straightenPunctuation(template) === template ? printLine(template) : quote(template);
}

function wrap(paragraph: string): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < proseWidth) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function printProse(keyword: string, text: string): string[] {
  if (!text) return [];
  const paragraphs = text.split("\n\n");
  if (!paragraphs.every(survivesBare)) return [`${keyword} ${quote(text)}`];
  const lines = spaced(...paragraphs.map(wrap));
  return lines.length === 1 ? [`${keyword} ${text}`] : [keyword, ...indent(lines)];
}

function section(keyword: string, text: string): string[] {
  const trimmed = text.replace(/^\s*\n/, "").trimEnd();
  const lines = trimmed ? trimmed.split("\n").map((line) => line.trimEnd()) : [];
  return [keyword, ...indent(lines)];
}

/** ASL1 is kept as it was written, comments and all. ASL0 is printed from its tree. */
export function printCode(keyword: string, { source, tree }: Code<Block>): string[] {
  const isAsl1 = sameTree(parseBlock(source, "asl1", new Diagnostics()), tree);
  return section(keyword, isAsl1 ? source.text : printBlock(tree));
}

export function printLibrary({ source, tree }: Code<readonly Declaration[]>): string[] {
  const isAsl1 = sameTree(parseDeclarations(source, "asl1", new Diagnostics()), tree);
  const [openingComment = ""] = /^(?:[ \t]*(?:\/\/.*)?\n)*/.exec(source.text) ?? [];
  return section("library", isAsl1 ? source.text : openingComment + printDeclarations(tree));
}

export function printCondition({ tree }: Code<Expression>): string[] {
  return tree.kind === "boolean" && tree.value ? [] : [`when ${printExpression(tree)}`];
}
