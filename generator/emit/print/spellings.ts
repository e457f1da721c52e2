// The ways to write a word, numbered as runtime/isa/spellings.ts describes.
import { mnemonicParts } from "../common/mnemonic.js";
import type { Module } from "../common/module.js";
import { quote } from "../common/source-text.js";
import type { Alias, Encoding } from "../../model/spec.js";
import type { TemplatePart } from "../../model/syntax.js";
import { textCode } from "./code.js";
import { preferenceTest } from "./printers.js";
import { expressionScope, type Context } from "./scope.js";
import { TemplateLowering } from "./template.js";

export interface Spelling {
  readonly form: Encoding | Alias;
  readonly encoding: Encoding;
  /** The position of the encoding's own spelling. */
  readonly index: number;
  /** The fixed start of its text. */
  readonly start: string;
}

/** A gap is an encoding that has no text. An encoding's aliases are in the order of preference. */
type Spellings = readonly (Spelling | undefined)[];

export function spellingsModule(spellings: Spellings, context: Context): Module {
  const tests = new Map<number, string>();
  for (const [at, spelling] of spellings.entries()) {
    if (!spelling || !("of" in spelling.form)) continue;
    const { form, encoding, index } = spelling;
    const earlier = tests.get(index) ?? "";
    if (earlier !== "" && !earlier.endsWith(": ")) continue;
    const test = preferenceTest(form, encoding, context);
    tests.set(index, earlier + (test === true ? at : `(${test}) ? ${at} : `));
  }
  const preferences = [...tests].map(([index, code]) =>
    code.endsWith(": ") ? `${index}: (word) => ${code}${index}` : `${index}: (word) => ${code}`,
  );
  context.pool.runtimeType("spellings", "Spellings");
  return context.pool.module("text/spellings", [
    `export const spellings: () => Spellings = () => ({
      starts: [${spellings.map((spelling) => quote(spelling?.start ?? "")).join(", ")}],
      preferences: { ${preferences.join(",\n")} },
    });`,
  ]);
}

export function mnemonicsModule(spellings: Spellings, context: Context): Module {
  const entries = spellings.flatMap((spelling, at) => {
    const parts = spelling && mnemonicParts(spelling.form.syntax);
    if (!parts) return [];
    const { syntax, diagram } = spelling.form;
    const reader = (parts: readonly TemplatePart[]): string => {
      const lowering = new TemplateLowering(syntax, expressionScope(context, diagram));
      const code = textCode(lowering.sequence(parts).text);
      const atZero = code.includes(", address)") ? `((address: number) => ${code})(0)` : code;
      return `(${/\bword\b/.test(code) ? "word" : ""}) => ${atZero}`;
    };
    const conditional = parts.condition
      ? `, condition: ${reader([parts.condition])}, written: ${reader(parts.written)}`
      : "";
    return [`${at}: { mnemonic: ${reader(parts.mnemonic)}${conditional} }`];
  });
  context.pool.runtimeType("spellings", "VaryingMnemonic");
  return context.pool.module("text/mnemonics", [
    `/** By spelling. */
    export const varyingMnemonics: Readonly<Record<number, VaryingMnemonic>> = { ${entries.join(",\n")} };`,
  ]);
}
