import type { Expression } from "../asl/ast.js";
import type { Location } from "../source/source.js";
import type { Code } from "./code.js";

/** Number 31 is the zero register in `x`, `w` and `r`, and the stack pointer with `|sp`. */
export const registerForms = [
  ...["x", "x|sp", "w", "w|sp", "r", "r|sp"],
  ...["b", "h", "s", "d", "q", "v", "z", "p", "pn", "za", "c"],
] as const;

export const valueForms = [
  ...["number", "decimal", "hex", "float", "label", "page", "condition", "tiles"],
  ...["bitmask", "bitmask32", "bitmask64", "bytemask"],
  ...["signed-bitmask32", "signed-bitmask64"],
  ...["wide32", "wide64", "inverse32", "inverse64"],
  ...["sysreg-read", "sysreg-write"],
] as const;

/** How an operand's value is written. docs/operands.md describes each. */
export type OperandForm = (typeof registerForms)[number] | (typeof valueForms)[number];

export interface TableRow {
  /** `0`, `1` and `x`, highest first, as wide as the table's selector. */
  readonly pattern: string;
  /** Empty where nothing is written, which counts as the default. */
  readonly text: string;
  /** A number that is written after the text. */
  readonly value?: Code<Expression>;
  readonly when?: Code<Expression>;
}

export type Meaning =
  /** Bits count as an unsigned number. */
  | { readonly kind: "value"; readonly form: OperandForm; readonly value: Code<Expression> }
  /** The first row that matches. With none, the operand does not apply to the word. */
  | {
      readonly kind: "table";
      readonly selector: Code<Expression>;
      readonly rows: readonly TableRow[];
    }
  /** Prose that could not be read: the form decodes and executes, but has no text. */
  | { readonly kind: "unread"; readonly cause: string; readonly location?: Location };

/** What a template's `<symbol>` stands for. Expressions are ASL over the diagram's fields. */
export interface Operand {
  /** Without its angle brackets. */
  readonly symbol: string;
  readonly meaning: Meaning;
  /** A table's text, or a number, at which an optional part is left out. */
  readonly default?: string;
  /** Where this is false, the operand does not apply to the word. */
  readonly when?: Code<Expression>;
}

export interface Syntax {
  /** On one line with single spaces, such as `LDR <Xt>, [<Xn|SP>{, #<pimm>}]`. */
  readonly template: string;
  /** One for each symbol, in the template's order. */
  readonly operands: readonly Operand[];
}

export type TemplatePart =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "symbol"; readonly symbol: string }
  /** Left out where all its operands have their defaults. */
  | { readonly kind: "optional"; readonly parts: readonly TemplatePart[] }
  /** Registers in braces that are printed. */
  | { readonly kind: "list"; readonly parts: readonly TemplatePart[] }
  /** The first alternative whose operands all apply. */
  | { readonly kind: "choice"; readonly alternatives: readonly (readonly TemplatePart[])[] };

/** Every expression in an operand, for those who check, compare or rewrite them. */
export function expressionsOf({ meaning, when }: Operand): Code<Expression>[] {
  const found = [when];
  if (meaning.kind === "value") found.push(meaning.value);
  if (meaning.kind === "table") {
    found.push(meaning.selector, ...meaning.rows.flatMap((row) => [row.value, row.when]));
  }
  return found.filter((code) => code !== undefined);
}
