import type { Field } from "../../model/spec.js";
import { registerForms } from "../../model/syntax.js";
import type { OperandForm } from "../../model/syntax.js";
import { locate } from "./bits.js";
import type { Draft, DraftMeaning } from "./draft.js";
import { factsOf, UnreadableProse } from "./facts.js";
import type { Bits, Facts, Formula } from "./facts.js";
import { readTable, tableFromLists } from "./tables.js";
import type { ValueTable } from "./tables.js";
import { numberExpression, numberMeaning, registerExpression } from "./values.js";

/** What a release says of one symbol, without its markup. */
export interface Explanation {
  readonly symbol: string;
  readonly prose: string;
  readonly table?: ValueTable;
}

export interface Context {
  readonly fields: readonly Field[];
  /** The template's symbols, in order. */
  readonly symbols: readonly string[];
  /** Another operand of the same template. */
  draftOf(symbol: string): Draft;
}

/** `<W(s+1)>` has no encoding of its own: it follows `<Ws>`. */
const successor = /^([A-Z]+)\((\w+)\+(\d+)\)$/;

function registerForm(symbol: string, facts: Facts): OperandForm | undefined {
  const { subject = "", thirtyOne } = facts;
  if (!/\b(register|tile|simd&fp)\b/.test(subject)) return undefined;
  if (subject.startsWith("the number")) {
    if (thirtyOne) return thirtyOne === "SP" ? "r|sp" : "r";
    return subject.includes("general-purpose") ? "r" : "decimal";
  }
  if (!/\bname of\b/.test(subject)) return undefined;
  const bank = /^(PN|ZA|[A-Z])/.exec(symbol)?.[1].toLowerCase();
  const name = /\|W?SP$/.test(symbol) ? `${bank}|sp` : bank;
  const form = registerForms.find((candidate) => candidate === name);
  if (!form) throw new UnreadableProse("it names an unknown kind of register");
  return form;
}

function knownValue(symbol: string, facts: Facts, bits: Bits, context: Context): DraftMeaning {
  const value = (form: OperandForm, pieces: Bits, width: number): DraftMeaning => {
    const located = locate(pieces, context.fields);
    if (located.width !== width)
      throw new UnreadableProse(`${located.text} is not ${width} bits wide`);
    return { kind: "value", form, value: located.text };
  };
  const { form } = facts;
  switch (form) {
    case "bitmask-register": {
      // Prose lists the fields in another order than the word has them, and N only for 64 bits.
      const rest = bits.slice(-2).reverse();
      return bits.length > 2
        ? value("bitmask64", [bits[0], ...rest], 13)
        : value("bitmask32", [{ digits: "0" }, ...rest], 13);
    }
    case "wide32":
    case "wide64":
    case "inverse32":
    case "inverse64":
      return value(form, bits.toReversed(), 18);
    case "sysreg": {
      // The register is the destination where it comes first. The top bit of op0 is always set.
      const access = context.symbols[0] === symbol ? "sysreg-write" : "sysreg-read";
      return value(access, [{ digits: "1" }, ...bits], 16);
    }
    case "condition": {
      const { text } = locate(bits, context.fields);
      return { kind: "value", form, value: facts.inverted ? `${text} XOR '0001'` : text };
    }
    case "bitmask":
      return value(form, bits, 13);
    case "c":
      return value(form, bits, 4);
    case "bytemask":
    case "float":
    case "tiles":
      return value(form, bits, 8);
    default:
      throw new UnreadableProse("it does not say how the value is encoded");
  }
}

/** A number that lies in fewer bits for some values of another operand. */
function narrowedMeaning(
  { bits, symbol, names }: NonNullable<Facts["narrowed"]>,
  usual: string,
  context: Context,
): DraftMeaning {
  const other = context.draftOf(symbol).meaning;
  if (other.kind !== "table") throw new UnreadableProse(`<${symbol}> has no table`);
  const narrow = locate(bits, context.fields).text;
  const rows = other.rows
    .filter(({ text }) => names.includes(text))
    .map(({ pattern }) => ({ pattern, text: "", value: narrow }));
  const otherwise = { pattern: "x".repeat(other.rows[0].pattern.length), text: "", value: usual };
  return { kind: "table", selector: other.selector, rows: [...rows, otherwise] };
}

/** Some pages give `<Zn2>` the very encoding of `<Zn1>`, and leave it unsaid that it comes next. */
function placeInGroup(symbol: string, value: string, context: Context): string {
  const [, stem, place] = /^(\D+)([2-9])$/.exec(symbol) ?? [];
  if (!stem || !context.symbols.includes(`${stem}1`) || !/^\w+$/.test(value)) return value;
  const first = context.draftOf(`${stem}1`).meaning;
  if (first.kind !== "value" || first.value !== value) return value;
  return `(UInt(${value}) + ${Number(place) - 1}) MOD ${first.form === "p" ? 16 : 32}`;
}

function encodedMeaning(
  symbol: string,
  facts: Facts,
  formula: Formula,
  context: Context,
): DraftMeaning {
  const { form, presence, narrowed } = facts;
  const bits = locate(formula.bits, context.fields);
  if (form === "label" || form === "page") {
    return { kind: "value", form, value: numberExpression(facts, formula, bits) };
  }
  if (form) return knownValue(symbol, facts, formula.bits, context);
  if (presence) {
    const rows = ["", presence].map((text, bit) => ({ pattern: String(bit), text }));
    return { kind: "table", selector: bits.text, rows };
  }
  if (narrowed) return narrowedMeaning(narrowed, numberExpression(facts, formula, bits), context);
  const register = registerForm(symbol, facts);
  if (!register) {
    if (
      /^[A-Z]/.test(symbol) ||
      (/\b(name|label|specifier)$/.test(facts.subject ?? "") && !facts.range)
    ) {
      throw new UnreadableProse("it is neither a known register nor a number");
    }
    return numberMeaning(facts, formula, bits);
  }
  const value = registerExpression(facts, formula, bits);
  return { kind: "value", form: register, value: placeInGroup(symbol, value, context) };
}

function meaningOf(explanation: Explanation, facts: Facts, context: Context): DraftMeaning {
  const { symbol, table } = explanation;
  const { fields } = context;
  if (table) {
    const meaning = readTable(table, symbol, facts, fields);
    if (facts.form !== "condition" || meaning.kind !== "table") return meaning;
    return knownValue(symbol, facts, [{ field: meaning.selector }], context);
  }
  if (facts.lists) return tableFromLists(facts.lists, fields);
  if (facts.encoding) return encodedMeaning(symbol, facts, facts.encoding, context);
  if (facts.implicit !== undefined) {
    if (/^\d+$/.test(facts.implicit))
      return { kind: "value", form: "number", value: facts.implicit };
    return { kind: "table", selector: "'0'", rows: [{ pattern: "x", text: facts.implicit }] };
  }
  const [, bank, name, step] = successor.exec(symbol) ?? [];
  const first = bank ? context.draftOf(bank + name).meaning : undefined;
  if (first?.kind === "value") return { ...first, value: `UInt(${first.value}) + ${step}` };
  throw new UnreadableProse("it does not say how the value is encoded");
}

/** Throws `UnreadableProse` rather than guess. */
export function readExplanation(explanation: Explanation, context: Context): Draft {
  const facts = factsOf(explanation.prose);
  const { when, lists, form } = facts;
  const listDefault = lists?.flat().find(({ isDefault }) => isDefault)?.name;
  return {
    symbol: explanation.symbol,
    meaning: meaningOf(explanation, facts, context),
    default: facts.default ?? listDefault ?? (form === "tiles" ? "0" : undefined),
    when: when && `${locate(when.bits, context.fields).text} == '${when.digits}'`,
  };
}
