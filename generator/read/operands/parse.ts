import type { Expression } from "../../asl/ast.js";
import { parseExpression } from "../../asl/parse.js";
import type { Code } from "../../model/code.js";
import { registerForms, valueForms } from "../../model/syntax.js";
import type { Meaning, Operand, OperandForm, Syntax } from "../../model/syntax.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { partOf } from "../../source/snippet.js";
import type { Snippet } from "../../source/source.js";
import { grammar } from "./grammar.js";
import { parseTemplate, symbolsOf, TemplateError, tidyTemplate } from "../../model/template.js";

export interface Span {
  readonly text: string;
  readonly at: number;
}

interface WrittenRow {
  readonly pattern: Span;
  readonly text: string;
  readonly value?: Span;
  readonly when?: Span;
}

type WrittenMeaning =
  | { readonly kind: "value"; readonly form: Span; readonly value: Span }
  | { readonly kind: "table"; readonly selector: Span; readonly rows: readonly WrittenRow[] }
  | { readonly kind: "unread"; readonly cause: string };

interface WrittenOperand {
  readonly symbol: string;
  readonly meaning: WrittenMeaning;
  readonly default?: string;
  readonly when?: Span;
}

const parseWritten = grammar<WrittenOperand>("operand");
const forms: readonly string[] = [...registerForms, ...valueForms];

/** Reads one operand, from its `<symbol>` on. Line breaks count as spaces. */
export function parseOperand(source: Snippet, diagnostics: Diagnostics): Operand | undefined {
  const parsed = parseWritten(source.text);
  if (!parsed.ok) {
    diagnostics.error(`in this operand: ${parsed.message}`, source.locate(parsed.at));
    return undefined;
  }
  let sound = true;

  function fail(message: string, { at }: Span, notes?: string[]): void {
    diagnostics.error(message, source.locate(at), notes);
    sound = false;
  }

  function code({ text, at }: Span): Code<Expression> {
    const snippet = partOf(source, at, at + text.length);
    const tree = parseExpression(snippet, "asl1", diagnostics);
    if (!tree) sound = false;
    return { source: snippet, tree: tree ?? { kind: "discard", at: 0 } };
  }

  function meaningOf(written: WrittenMeaning): Meaning {
    if (written.kind === "unread") return written;
    if (written.kind === "value") {
      const { form, value } = written;
      if (!forms.includes(form.text)) {
        fail(`${form.text} is no operand form`, form, [`the forms are table, ${forms.join(", ")}`]);
      }
      return { kind: "value", form: form.text as OperandForm, value: code(value) };
    }
    const width = written.rows[0].pattern.text.length;
    const rows = written.rows.map(({ pattern, text, value, when }) => {
      if (pattern.text.length !== width || width > 30) {
        fail("a table's patterns must have one width, of at most 30 bits", pattern);
      }
      return { pattern: pattern.text, text, value: value && code(value), when: when && code(when) };
    });
    return { kind: "table", selector: code(written.selector), rows };
  }

  const { meaning, when, ...rest } = parsed.result;
  const operand = { ...rest, meaning: meaningOf(meaning), when: when && code(when) };
  return sound ? operand : undefined;
}

/** Joins a template to the operands that it names. Of several with one symbol, the last counts. */
export function buildSyntax(
  template: Snippet,
  available: readonly Operand[],
  diagnostics: Diagnostics,
): Syntax | undefined {
  const tidy = tidyTemplate(template.text);
  try {
    parseTemplate(template.text.replace(/\s/g, " "));
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    diagnostics.error(`in this template, ${error.message}`, template.locate(error.at));
    return undefined;
  }
  const operands = symbolsOf(tidy).map((symbol) => {
    const operand = available.findLast((candidate) => candidate.symbol === symbol);
    if (!operand) {
      const at = Math.max(0, template.text.indexOf(`<${symbol}>`));
      diagnostics.error(`no operand defines <${symbol}>`, template.locate(at));
    }
    return operand;
  });
  return operands.every((operand) => operand !== undefined)
    ? { template: tidy, operands }
    : undefined;
}
