// A formal operand, as what it puts in a template: a register, a number, a name and so on.
import type { Expression } from "../../../asl/ast.js";
import { namesIn } from "../../../asl/walk.js";
import type { Code } from "../../../model/code.js";
import { registerForms, type Operand, type OperandForm } from "../../../model/syntax.js";
import { enclose, textCode, type Test, type Text } from "../code.js";
import type { NumberCode } from "../expressions.js";
import type { Scope } from "../scope.js";
import { lookUpRow, lowerRows, type Column, type Row, type Table } from "../table.js";
import { valueText, type Base } from "../values.js";
import { fieldBits } from "../word-bits.js";

export type SlotKind =
  /** The number of a register whose letters stand before it; 31 is the zero register, or SP. */
  | "general"
  | "generalOrSp"
  | "integer"
  | "float"
  | "label"
  | "page"
  | "tiles"
  | "sysreg-read"
  | "sysreg-write"
  | "word";

/** A part of the text that depends on the word. */
export interface Slot {
  readonly kind: SlotKind;
  /** A number, but a string for a `word`. */
  readonly code: string;
  /** An integer in full, where a number may not hold it. */
  readonly exact?: string;
  readonly text: Text;
  /** All that a `word` can be, where that is known. */
  readonly words?: readonly string[];
  /** The bits of the word that give it. */
  readonly bits: number;
}

export type Item = string | Slot;

/** The first filling whose test holds is the one. */
export interface Filling {
  readonly test: Test;
  readonly items: readonly Item[];
}

export const modifierName = /^(lsl|lsr|asr|ror|msl|mul|[su]xt[bhwx])$/;
const registerName = /^(w?sp|[wx]zr|(pn|za|zt|[xwbhsdqvzp])\d+)$/;
const numeral = /^(#?)(-?\d+(\.\d+)?|-?0x[\da-f]+)$/;

const unpackers: Partial<Record<OperandForm, string>> = {
  bitmask: "bitmaskValue",
  bitmask32: "bitmask32Value",
  bitmask64: "bitmask64Value",
  "signed-bitmask32": "signedBitmask32Value",
  "signed-bitmask64": "signedBitmask64Value",
  bytemask: "bytemaskValue",
  wide32: "wide32Value",
  wide64: "wide64Value",
  inverse32: "inverse32Value",
  inverse64: "inverse64Value",
};

/** `SInt(…) MOD n` is how text wraps a negative number round its element. The number is what counts. */
function unwrapped(value: Code<Expression>): Code<Expression> {
  const { source, tree } = value;
  if (tree.kind !== "binary" || tree.operator !== "MOD" || !namesIn(tree.left).has("SInt"))
    return value;
  const text = `${source.text} // unwrapped`;
  return { source: { text, locate: (offset) => source.locate(offset) }, tree: tree.left };
}

function valueItems(
  form: OperandForm,
  written: Code<Expression>,
  base: Base,
  scope: Scope,
): Item[] {
  const { pool, expressions, diagram } = scope;
  const value = expressions.number(diagram, written);
  const slot = (kind: SlotKind, shown: OperandForm, more: Partial<Slot> = {}): Slot => ({
    kind,
    code: value.code,
    text: valueText(shown, value, pool),
    bits: fieldBits(diagram, [written]),
    ...more,
  });
  const unpacker = unpackers[form];
  if (unpacker) {
    const exact = `${pool.runtime("operand-makers", unpacker)}(${value.code})`;
    return [slot("integer", form, { code: `Number(${exact})`, exact })];
  }
  switch (form) {
    case "x":
    case "w":
      return [form, slot("general", "r")];
    case "r":
      return [slot("general", "r")];
    case "x|sp":
    case "w|sp":
      return [form[0], slot("generalOrSp", "r")];
    case "r|sp":
      return [slot("generalOrSp", "r")];
    case "number":
    case "hex":
    case "decimal": {
      const { code, long } = expressions.number(diagram, unwrapped(written));
      return [slot("integer", form === "number" ? base : form, { code, exact: long?.() })];
    }
    case "float":
      return [
        slot(form, form, { code: `${pool.runtime("text-numbers", "floatOf")}(${value.code})` }),
      ];
    case "label":
    case "page":
      return [slot(form, "hex", { exact: value.long?.() })];
    case "condition":
      return [slot("word", form, { code: textCode(valueText(form, value, pool)) })];
    case "tiles":
    case "sysreg-read":
    case "sysreg-write":
      return [slot(form, form)];
    default:
      if (!registerForms.includes(form as never)) throw new Error(`no structure for ${form}`);
      return [form, slot("integer", "decimal")];
  }
}

/** Rows of one sort differ only in a value, so that one slot serves them all. */
interface Sort {
  readonly key: string;
  readonly prefix: string;
  readonly kind?: "integer" | "float" | "word";
}

function sortOf({ prefix, number }: Row): Sort {
  const sort = (prefix: string, kind?: Sort["kind"], mark = ""): Sort => ({
    key: `${kind}${mark} ${prefix}`,
    prefix,
    kind,
  });
  if (number) return sort(prefix, "integer");
  const [, hash, digits, fraction] = numeral.exec(prefix) ?? [];
  if (digits) return sort(hash, fraction ? "float" : "integer");
  if (!/^\w+$/.test(prefix) || registerName.test(prefix)) return sort(prefix);
  return sort("", "word", modifierName.test(prefix) ? " modifier" : "");
}

function numberOf({ prefix, number }: Row): NumberCode {
  if (number) return number;
  const digits = numeral.exec(prefix)![2];
  const code = digits.replace(/^(-?)0+(?=\d)/, "$1");
  const isLong = Math.abs(Number(code.replace("-", ""))) > Number.MAX_SAFE_INTEGER;
  return isLong ? { code: `Number(${code}n)`, long: () => `${code}n` } : { code };
}

function tableFillings(operand: Operand, table: Table, base: Base, scope: Scope): Filling[] {
  const rows = lowerRows(table, base, scope);
  const values = table.rows.flatMap(({ value }) => value ?? []);
  const bits = fieldBits(scope.diagram, [table.selector, ...values]);
  const { constant } = scope.expressions.number(scope.diagram, table.selector);
  const live = rows.filter(({ mask, value }) => ((constant ?? value) & mask) === value);
  const sorts = [...new Map(live.map(sortOf).map((sort) => [sort.key, sort])).values()];
  const lookUp = (column: Column): string => lookUpRow(operand, table, rows, column, scope);

  function itemsOf({ key, prefix, kind }: Sort): Item[] {
    if (kind === undefined) return [prefix];
    const isOurs = (row: Row): boolean => sortOf(row).key === key;
    const column = (type: string, none: string, cell: Column["cell"]): string =>
      lookUp({ type, none, cell: (row) => (isOurs(row) ? cell(row) : none) });
    const after = (row: Row): Text =>
      row.number ? row.text.slice(1) : [row.prefix.slice(prefix.length)];
    const none = scope.pool.runtime("text", "reserved");
    const shown = column("string", none, (row) => textCode(after(row)));
    const [ours, text] = [live.filter(isOurs), [{ code: shown }]];
    if (kind === "word")
      return [{ kind, code: shown, text, bits, words: ours.map((row) => row.prefix) }];
    const code = column("number", "0", (row) => numberOf(row).code);
    const long = (row: Row): string => numberOf(row).long?.() ?? `BigInt(${numberOf(row).code})`;
    const exact = ours.some((row) => numberOf(row).long) ? column("bigint", "0n", long) : undefined;
    return [prefix, { kind, code, exact, text, bits }];
  }

  // A name that has no row is written as `reserved`, like any other name.
  if (sorts.length === 1 && sorts[0].kind === "word")
    return [{ test: true, items: itemsOf(sorts[0]) }];
  const position = (row: Row): number => sorts.findIndex(({ key }) => key === sortOf(row).key);
  const chosen = lookUp({ type: "number", none: "-1", cell: (row) => String(position(row)) });
  const sure = live.filter(({ when }) => when === true);
  const width = table.rows[0].pattern.length;
  const hasRow = (bits: number): boolean => sure.some(({ mask, value }) => (bits & mask) === value);
  const isComplete =
    constant !== undefined
      ? hasRow(constant)
      : sure.some(({ mask }) => mask === 0) ||
        (width <= 8 && Array.from({ length: 2 ** width }).every((_, bits) => hasRow(bits)));
  const fillings = sorts.map((sort, at) => ({
    test: (isComplete && at === sorts.length - 1) || `${enclose(chosen)} === ${at}`,
    items: itemsOf(sort),
  }));
  return isComplete ? fillings : [...fillings, { test: true, items: ["<reserved>"] }];
}

export function fillingsOf(operand: Operand, base: Base, scope: Scope): Filling[] {
  const { meaning, symbol } = operand;
  if (meaning.kind === "unread") throw new Error(`<${symbol}> was not read`);
  if (meaning.kind === "table") return tableFillings(operand, meaning, base, scope);
  return [{ test: true, items: valueItems(meaning.form, meaning.value, base, scope) }];
}
