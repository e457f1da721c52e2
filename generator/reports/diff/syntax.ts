import type { Expression } from "../../asl/ast.js";
import { sameTree } from "../../asl/walk.js";
import { matchesDigits } from "../../model/patterns.js";
import type { Diagram } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import type { Operand, Syntax, TableRow } from "../../model/syntax.js";
import { printOperand } from "../../read/operands/print.js";
import { renamedFields } from "./diagram.js";
import { diffLines, diffTexts } from "./lines.js";
import { mapPair, type Pair } from "./pair.js";
import type { Form } from "./pairing.js";
import { Comparison } from "./pseudocode/comparison.js";
import type { Source } from "./pseudocode/program.js";
import type { Vocabulary } from "./pseudocode/vocabulary.js";
import type { DiffLines } from "./types.js";

type SameCode = (before: Code<Expression>, after: Code<Expression>) => boolean;

/** Compares expressions over the fields of two diagrams. Whether a field has moved is not its business. */
export function codeComparer(diagrams: Pair<Diagram>, vocabulary: Vocabulary): SameCode {
  const renamed = renamedFields(diagrams);
  const sourceOf = ({ tree }: Code<Expression>, { fields }: Diagram): Source => ({
    blocks: [[{ kind: "return", at: tree.at, value: tree }]],
    fields,
  });
  return (before, after) => {
    if (renamed.size === 0 && sameTree(before.tree, after.tree)) return true;
    const sources = [sourceOf(before, diagrams[0]), sourceOf(after, diagrams[1])] as const;
    return new Comparison(sources, { vocabulary, renamed }).isPlainlySame();
  };
}

/** Equal `shape` and code that means the same make two lines equal, whatever their text. */
interface SyntaxLine {
  readonly text: string;
  readonly shape: string;
  readonly code: readonly Code<Expression>[];
}

function syntaxLine(
  text: string,
  facts: readonly (string | undefined)[],
  code: readonly (Code<Expression> | undefined)[],
): SyntaxLine {
  const shape = JSON.stringify([facts, code.map(Boolean)]);
  return { text, shape, code: code.filter((one) => one !== undefined) };
}

/** A table gets a line for each row, so that one new row shows as one line. */
function operandLines(operand: Operand): SyntaxLine[] {
  const { symbol, meaning, when } = operand;
  const facts = [symbol, meaning.kind, operand.default];
  if (meaning.kind === "unread") return [syntaxLine(printOperand(operand), facts, [when])];
  if (meaning.kind === "value") {
    return [syntaxLine(printOperand(operand), [...facts, meaning.form], [when, meaning.value])];
  }
  const head = printOperand({ ...operand, meaning: { ...meaning, rows: [] } });
  const rows = meaning.rows.map((row) => {
    const alone = printOperand({ symbol, meaning: { ...meaning, rows: [row] } });
    const text = `<${symbol}>   ${alone.slice(alone.indexOf(" {") + 2, -1).trim()}`;
    return syntaxLine(text, [symbol, row.pattern, row.text], [row.value, row.when]);
  });
  return [syntaxLine(head.replace(/ \{\s*\}/, ""), facts, [when, meaning.selector]), ...rows];
}

const widestSelector = 10;

/** The rows that may give a selector's text: those that match, up to the first without a condition. */
function rowsFor(value: string, rows: readonly TableRow[]): TableRow[] {
  const matching = rows.filter(({ pattern }) => matchesDigits(value, pattern));
  const last = matching.findIndex((row) => !row.when);
  return last < 0 ? matching : matching.slice(0, last + 1);
}

/** Gives an old table the rows of the new one, if those are only ordered or grouped differently. */
function regrouped(before: Operand, after: Operand | undefined, sameCode: SameCode): Operand {
  const [old, now] = [before.meaning, after?.meaning];
  if (old.kind !== "table" || now?.kind !== "table") return before;
  const width = old.rows[0]?.pattern.length ?? 0;
  if (width > widestSelector || now.rows[0]?.pattern.length !== width) return before;
  const sameIfAny = (a?: Code<Expression>, b?: Code<Expression>): boolean =>
    a && b ? sameCode(a, b) : a === b;
  const sameRow = (a: TableRow, b: TableRow): boolean =>
    a.text === b.text && sameIfAny(a.value, b.value) && sameIfAny(a.when, b.when);
  for (let value = 0; value < 2 ** width; value++) {
    const digits = value.toString(2).padStart(width, "0");
    const [a, b] = [rowsFor(digits, old.rows), rowsFor(digits, now.rows)];
    if (a.length !== b.length || !a.every((row, index) => sameRow(row, b[index]))) return before;
  }
  return { ...before, meaning: { ...old, rows: now.rows } };
}

/**
 * `<Vm>`, from a table whose rows all write `V` before a number, is also spelt `V<m>`. This gives
 * the second spelling to such an operand, where the other template has it.
 */
function withPrefixesOutside(syntax: Syntax, other: Syntax): Syntax {
  let { template } = syntax;
  const operands = syntax.operands.map((operand): Operand => {
    const { symbol, meaning } = operand;
    if (meaning.kind !== "table" || operand.default !== undefined) return operand;
    const prefix = meaning.rows[0]?.text;
    const isShared = meaning.rows.every((row) => row.value && row.text === prefix);
    if (!prefix || !isShared || !symbol.startsWith(prefix)) return operand;
    const rest = symbol.slice(prefix.length);
    const spelling = `${prefix}<${rest}>`;
    if (!other.template.includes(spelling)) return operand;
    template = template.replaceAll(`<${symbol}>`, () => spelling);
    const rows = meaning.rows.map((row) => ({ ...row, text: "" }));
    return { ...operand, symbol: rest, meaning: { ...meaning, rows } };
  });
  return { template, operands };
}

export function syntaxEdits(forms: Pair<Form>, vocabulary: Vocabulary): DiffLines | undefined {
  const sameCode = codeComparer(
    mapPair(forms, (form) => form.diagram),
    vocabulary,
  );
  const [before, after] = mapPair(forms, (form) => form.syntax);
  const [old, now] = [withPrefixesOutside(before, after), withPrefixesOutside(after, before)];
  const operands = old.operands.map((one, index) => regrouped(one, now.operands[index], sameCode));
  const lines = mapPair([{ ...old, operands }, now], ({ template, operands }): SyntaxLine[] => [
    { text: template, shape: template, code: [] },
    ...operands.flatMap(operandLines),
  ]);
  const same = (a: SyntaxLine, b: SyntaxLine): boolean =>
    a.shape === b.shape && a.code.every((code, index) => sameCode(code, b.code[index]));
  return (
    diffLines(...lines, same, ({ text }) => text) ??
    diffTexts(...mapPair(forms, (form) => [`mnemonic ${form.mnemonic}`]))
  );
}
