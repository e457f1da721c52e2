// Reads spec/assembler/spellings.txt, and derives the forms that its entries describe.
import { readFileSync } from "node:fs";
import type { Expression } from "../../asl/ast.js";
import { parseExpression } from "../../asl/parse.js";
import type { Code } from "../../model/code.js";
import type { Alias, Encoding, Page } from "../../model/spec.js";
import type { Operand } from "../../model/syntax.js";
import { parseOperand } from "../../read/operands/parse.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { bundledPath } from "../../source/paths.js";
import { partOf } from "../../source/snippet.js";
import type { Snippet } from "../../source/source.js";

/** A template with all that says how it is read. */
export interface Writing {
  readonly template: string;
  /** Of several with one symbol, the last counts. */
  readonly operands: readonly Operand[];
  /** By symbol, the notations that take the place of operands' forms. */
  readonly notations?: ReadonlyMap<string, string>;
  readonly when?: Code<Expression>;
  readonly isSpelling?: boolean;
  readonly overlaps?: boolean;
}

export interface Rule {
  readonly names: RegExp;
  readonly mnemonics: Map<string, string>;
  /** Each gives `undefined` for a template that it does not fit. */
  readonly edits: ((template: string) => string | undefined)[];
  readonly operands: Operand[];
  readonly notations: Map<string, string>;
  when?: Code<Expression>;
  isInstead?: true;
  overlaps?: true;
}

function globSource(glob: string): string {
  return glob.replace(/[^\w\s*]/g, "\\$&").replaceAll("*", ".*");
}

function emptyRule(selectors: string): Rule {
  const globs = Array.from(selectors.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0]);
  const names = new RegExp(`^(${globs.map(globSource).join("|")})$`, "i");
  return { names, mnemonics: new Map(), edits: [], operands: [], notations: new Map() };
}

function replacing(from: string, to: string): Rule["edits"][number] {
  const pattern = new RegExp(globSource(from), "g");
  return (template) => (template.search(pattern) < 0 ? undefined : template.replace(pattern, to));
}

const swapLastTwo = (template: string): string => template.replace(/(, [^,]+)(, [^,]+)$/, "$2$1");

function addChange(rule: Rule, line: Snippet, diagnostics: Diagnostics): void {
  const { text } = line;
  const replacement = /^replace "(.+)" with "(.*)"$/.exec(text);
  const reading = /^read <(.+)> as (\S+)$/.exec(text);
  if (replacement) rule.edits.push(replacing(replacement[1], replacement[2]));
  else if (reading) rule.notations.set(reading[1], reading[2]);
  else if (text === "swap") rule.edits.push(swapLastTwo);
  else if (text === "instead") rule.isInstead = true;
  else if (text === "overlaps") rule.overlaps = true;
  else if (/^rename \w+ \w+(, \w+ \w+)*$/.test(text)) {
    for (const [, from, to] of text.matchAll(/(\w+) (\w+)(?:,|$)/g)) rule.mnemonics.set(from, to);
  } else if (text.startsWith("when ")) {
    const source = partOf(line, "when ".length);
    const tree = parseExpression(source, "asl1", diagnostics);
    rule.when = tree && { source, tree };
  } else {
    const operand = parseOperand(line, diagnostics);
    if (operand) rule.operands.push(operand);
  }
}

export function readSpellings(diagnostics: Diagnostics): Rule[] {
  const path = bundledPath("spec/assembler/spellings.txt");
  const file = { path, text: readFileSync(path, "utf8") };
  const rules: Rule[] = [];
  for (const { 1: indent, 2: text, index } of file.text.matchAll(/^( *)([^\s/].*)$/gm)) {
    const locate: Snippet["locate"] = (at) => ({ file, offset: index + indent.length + at });
    if (text.startsWith("for ")) rules.push(emptyRule(text.slice("for ".length)));
    else addChange(rules[rules.length - 1], { text, locate }, diagnostics);
  }
  return rules;
}

function derive({ syntax }: Encoding | Alias, rule: Rule): Writing | undefined {
  let template: string | undefined = syntax.template;
  if (rule.mnemonics.size > 0) {
    const [mnemonic] = template.split(" ", 1);
    const renamed = rule.mnemonics.get(mnemonic);
    template = renamed && renamed + template.slice(mnemonic.length);
  }
  for (const edit of rule.edits) template &&= edit(template);
  if (!template) return undefined;
  const { notations, when, overlaps, isInstead } = rule;
  const operands = [...syntax.operands, ...rule.operands];
  return { template, operands, notations, when, overlaps, isSpelling: !isInstead };
}

/** Every way to write a form: its own template, unless a rule replaces that, and the rules'. */
export function writingsOf(page: Page, form: Encoding | Alias, rules: readonly Rule[]): Writing[] {
  const known = [form.name, page.name, form.syntax.template];
  const derived = rules
    .filter(({ names }) => known.some((name) => names.test(name)))
    .flatMap((rule) => derive(form, rule) ?? []);
  return derived.some(({ isSpelling }) => !isSpelling) ? derived : [form.syntax, ...derived];
}
