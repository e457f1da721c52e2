import type { Expression } from "../../asl/ast.js";
import { printExpression } from "../../asl/print.js";
import type { Code } from "../../model/code.js";
import type { Meaning, Operand, TableRow } from "../../model/syntax.js";

const longestInlineTable = 70;

/** Text as a table row or a default holds it: quoted only where it must be. */
function printText(text: string): string {
  const isBare = /^[^\s,{}="]+$/.test(text) && text !== "when" && text !== "default";
  return isBare ? text : JSON.stringify(text);
}

function printWhen(when: Code<Expression> | undefined): string {
  return when ? ` when ${printExpression(when.tree)}` : "";
}

function printRow({ pattern, text, value, when }: TableRow): string {
  const name = text || !value ? ` ${printText(text)}` : "";
  const number = value ? ` = ${printExpression(value.tree)}` : "";
  return pattern + name + number + printWhen(when);
}

function printMeaning(meaning: Meaning): string {
  if (meaning.kind === "unread") return `unread ${JSON.stringify(meaning.cause)}`;
  if (meaning.kind === "value") return `${meaning.form} ${printExpression(meaning.value.tree)}`;
  const rows = meaning.rows.map(printRow);
  const inline = rows.join(", ");
  const body = inline.length > longestInlineTable ? `\n  ${rows.join(",\n  ")}\n` : ` ${inline} `;
  return `table ${printExpression(meaning.selector.tree)} {${body}}`;
}

/** What `parseOperand` reads back. Equal operands print alike. A long table takes several lines. */
export function printOperand(operand: Operand): string {
  const fallback = operand.default === undefined ? "" : ` default ${printText(operand.default)}`;
  return `<${operand.symbol}> ${printMeaning(operand.meaning)}${fallback}${printWhen(operand.when)}`;
}
