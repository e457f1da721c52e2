import type { Expression } from "../../asl/ast.js";
import { parseExpression } from "../../asl/parse.js";
import type { Code } from "../../model/code.js";
import type { Meaning, Operand, OperandForm } from "../../model/syntax.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { derivedSnippet } from "../../source/snippet.js";
import type { Location } from "../../source/source.js";
import { UnreadableProse } from "./facts.js";

// An operand as it is worked out from prose, with its expressions still as ASL1 text.

export interface DraftRow {
  readonly pattern: string;
  readonly text: string;
  readonly value?: string;
  readonly when?: string;
}

export type DraftMeaning =
  | { readonly kind: "value"; readonly form: OperandForm; readonly value: string }
  | { readonly kind: "table"; readonly selector: string; readonly rows: readonly DraftRow[] };

export interface Draft {
  readonly symbol: string;
  readonly meaning: DraftMeaning;
  readonly default?: string;
  readonly when?: string;
}

// A release has thousands of operands but only a few hundred expressions.
const trees = new Map<string, Expression | undefined>();

export function finish(draft: Draft, location: Location): Operand {
  function code(text: string): Code<Expression> {
    const source = derivedSnippet(text, location);
    if (!trees.has(text)) trees.set(text, parseExpression(source, "asl1", new Diagnostics()));
    const tree = trees.get(text);
    if (!tree) throw new UnreadableProse(`${text} is no expression`);
    return { source, tree };
  }
  const optional = (text?: string): Code<Expression> | undefined => (text ? code(text) : undefined);

  const { meaning: drafted } = draft;
  const meaning: Meaning =
    drafted.kind === "value"
      ? { ...drafted, value: code(drafted.value) }
      : {
          kind: "table",
          selector: code(drafted.selector),
          rows: drafted.rows.map((row) => ({
            ...row,
            value: optional(row.value),
            when: optional(row.when),
          })),
        };
  return { ...draft, meaning, when: optional(draft.when) };
}
