import { CompileError } from "../../compile/error.js";
import { patternOf } from "../../model/patterns.js";
import type { Meaning, Operand, TableRow } from "../../model/syntax.js";
import { allOf, anyOf, enclose, maskTest, textCode } from "./code.js";
import type { Test, Text } from "./code.js";
import type { NumberCode } from "./expressions.js";
import { identifierFor } from "./pool.js";
import type { Lowered, Scope } from "./scope.js";
import { constantText, valueText } from "./values.js";
import type { Base } from "./values.js";

export type Table = Extract<Meaning, { kind: "table" }>;

export interface Row {
  readonly mask: number;
  readonly value: number;
  readonly when: Test;
  /** The row's own text, and the number that follows it. */
  readonly prefix: string;
  readonly number?: NumberCode;
  /** Both together. */
  readonly text: Text;
}

/** What a generated look-up gives for each row, and for a word that has none. */
export interface Column {
  readonly type: string;
  readonly cell: (row: Row) => string;
  readonly none: string;
}

const widestArraySelector = 5;

function isFixed(text: Text): text is readonly string[] {
  return text.every((part) => typeof part === "string");
}

/** Names such as `DAIFSet` keep their case, and so do the others in their table. */
function caseFor(rows: readonly TableRow[]): (text: string) => string {
  const isMixed = rows.some(({ text }) => /[A-Z]{2}[a-z]{2}/.test(text));
  return (text) => (isMixed ? text : text.toLowerCase());
}

export function lowerRows(table: Table, base: Base, { diagram, expressions, pool }: Scope): Row[] {
  const recase = caseFor(table.rows);
  return table.rows
    .map((row) => ({ row, when: expressions.test(diagram, row.when) }))
    .filter(({ when }) => when !== false)
    .map(({ row, when }) => {
      const rowBase = row.text === "" ? base : row.text === "#" ? "hex" : "decimal";
      const number = row.value && expressions.number(diagram, row.value);
      const prefix = recase(row.text);
      return {
        ...patternOf(row.pattern),
        when,
        prefix,
        number,
        text: [prefix, ...(number ? valueText(rowBase, number, pool) : [])],
      };
    });
}

function lookupFunction(
  rows: readonly Row[],
  selector: string,
  width: number,
  { cell, none }: Column,
): string {
  const lines = [`const selector = ${selector};`];
  for (const row of rows) {
    const { mask, value, when } = row;
    const binary = `0b${value.toString(2).padStart(width, "0")}`;
    const matches =
      mask === 2 ** width - 1 ? `selector === ${binary}` : maskTest("selector", mask, value);
    const test = allOf([matches, when]);
    if (test === true) return [...lines, `return ${cell(row)};`].join("\n");
    lines.push(`if (${test}) return ${cell(row)};`);
  }
  return [...lines, `return ${none};`].join("\n");
}

/** The compiler refuses to compare the selector with a pattern of another width. */
function checkWidth({ selector, rows }: Table, { expressions, diagram }: Scope): void {
  const { source, tree } = selector;
  const digits = "0".repeat(rows[0].pattern.length);
  const right = { kind: "bits", at: tree.at, digits } as const;
  try {
    expressions.test(diagram, {
      source: { text: `${source.text} == '${digits}'`, locate: (offset) => source.locate(offset) },
      tree: { kind: "binary", at: tree.at, operator: "==", left: tree, right },
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const message = `this table's patterns have ${digits.length} bits, but ${source.text} has not`;
    throw new CompileError(message, source.locate(0));
  }
}

function rowFor(rows: readonly Row[], bits: number): Row | undefined {
  return rows.find(({ mask, value }) => (bits & mask) === value);
}

/** A small table of constants becomes an array, and any other a function. */
export function lookUpRow(
  { symbol }: Operand,
  table: Table,
  rows: readonly Row[],
  column: Column,
  { pool, expressions, diagram }: Scope,
): string {
  const { type, cell, none } = column;
  const width = table.rows[0].pattern.length;
  const selector = expressions.number(diagram, table.selector).code;
  const wanted = `${identifierFor(symbol)}Table`;
  if (width <= widestArraySelector && rows.every((row) => row.when === true && isFixed(row.text))) {
    const entries = Array.from({ length: 2 ** width }, (_, bits) => rowFor(rows, bits));
    const items = entries.map((row) => (row ? cell(row) : none)).join(", ");
    const write = (name: string): string => `const ${name}: readonly ${type}[] = [${items}];`;
    return `${pool.declare(wanted, write)}[${selector}]`;
  }
  const body = lookupFunction(rows, selector, width, column);
  const write = (name: string): string => `function ${name}(word: number): ${type} {\n${body}\n}`;
  return `${pool.declare(wanted, write)}(word)`;
}

export function lowerTable(operand: Operand, table: Table, base: Base, scope: Scope): Lowered {
  const { pool } = scope;
  const rows = lowerRows(table, base, scope);
  const selector = scope.expressions.number(scope.diagram, table.selector);
  checkWidth(table, scope);

  const defaults = rows.some(({ text }) => textCode(text) === '""') ? [""] : [];
  if (operand.default !== undefined) {
    const isNumber = /^-?\d+$/.test(operand.default) && table.rows.some(({ value }) => value);
    const recase = caseFor(table.rows);
    defaults.push(isNumber ? constantText(Number(operand.default), base) : recase(operand.default));
  }

  const only = selector.constant === undefined ? undefined : rowFor(rows, selector.constant);
  if (only?.when === true && isFixed(only.text)) {
    return { text: only.text, applies: true, isDefault: defaults.includes(only.text.join("")) };
  }

  const none = pool.runtime("text", "reserved");
  const column: Column = { type: "string", cell: ({ text }) => textCode(text), none };
  const lookup = lookUpRow(operand, table, rows, column, scope);
  const code = operand.when ? lookup : scope.bind(`${identifierFor(operand.symbol)}Text`, lookup);
  return {
    text: [{ code }],
    applies: `${enclose(code)} !== ${none}`,
    isDefault: anyOf(defaults.map((text) => `${enclose(code)} === ${JSON.stringify(text)}`)),
  };
}
