import { conditionDiagram } from "../../model/forms.js";
import type { Alias, Diagram, Encoding } from "../../model/spec.js";
import { allOf, maskTest, textCode } from "./code.js";
import type { Test, Text } from "./code.js";
import type { Pool } from "./pool.js";
import { expressionScope, type Context } from "./scope.js";
import { lowerTemplate } from "./template.js";

export interface Printer {
  readonly name: string;
  /** The text's fixed start, which the printer is handed. */
  readonly mnemonic: string;
  readonly usesAddress: boolean;
}

/** An alias, with the words of its encoding for which it is the preferred text. */
export interface Preference {
  readonly printer: Printer;
  readonly test: Test;
}

function signature(name: string, usesAddress: boolean): string {
  return `function ${name}(mnemonic: string, word: number${usesAddress ? ", address: Address" : ""}): string`;
}

/** The fixed start of a text, up to and with its first space, and the rest. */
export function splitMnemonic(text: Text): [string, Text] {
  const firstCode = text.findIndex((part) => typeof part !== "string");
  const fixedParts = firstCode < 0 ? text.length : firstCode;
  const start = text.slice(0, fixedParts).join("");
  const mnemonic = /^\S* ?/.exec(start)?.[0] ?? "";
  return [mnemonic, [start.slice(mnemonic.length), ...text.slice(fixedParts)]];
}

export function declarePrinter(form: Encoding | Alias, context: Context): Printer {
  const locals = new Map<string, string>();
  function bind(name: string, code: string): string {
    if ((locals.get(name) ?? code) !== code) return code;
    locals.set(name, code);
    return name;
  }
  const { text } = lowerTemplate(form.syntax, { ...context, diagram: form.diagram, bind });
  const [mnemonic, rest] = splitMnemonic(text);
  const result = textCode([{ code: "mnemonic" }, ...rest]);
  const lines = [...locals]
    .filter(([name]) => result.includes(name))
    .map(([name, code]) => `const ${name} = ${code};`);
  const body = [...lines, `return ${result};`].join("\n");
  const usesAddress = body.includes(", address)");
  const name = context.pool.declare(
    `print_${form.name}`,
    (name) => `${signature(name, usesAddress)} {\n${body}\n}`,
    form.syntax.template,
  );
  return { name, mnemonic, usesAddress };
}

/** What an alias's diagram asks for beyond its encoding's. */
function diagramTests({ fixed, excluded }: Diagram, base: Diagram): Test[] {
  const extra = (fixed.mask & ~base.fixed.mask) >>> 0;
  const exclusions = excluded
    .filter(
      (own) => !base.excluded.some(({ mask, value }) => mask === own.mask && value === own.value),
    )
    .map(({ mask, value }) => String(maskTest("word", mask, value)).replace("===", "!=="));
  return [maskTest("word", extra, (fixed.value & extra) >>> 0), ...exclusions];
}

/** Whether a word of the encoding can be written as the alias, and that is preferred. */
export function preferenceTest(alias: Alias, encoding: Encoding, context: Context): Test {
  const diagram = conditionDiagram(alias, encoding);
  const preferred = context.expressions.test(diagram, alias.preferredWhen);
  if (preferred === false) return false;
  const { applies } = lowerTemplate(alias.syntax, expressionScope(context, alias.diagram));
  return allOf([...diagramTests(alias.diagram, encoding.diagram), preferred, applies]);
}

/** Undefined for an alias that is never preferred. */
export function declarePreference(
  alias: Alias,
  encoding: Encoding,
  context: Context,
): Preference | undefined {
  const test = preferenceTest(alias, encoding, context);
  return test === false ? undefined : { printer: declarePrinter(alias, context), test };
}

function call({ name, usesAddress }: Printer, mnemonic: string): string {
  return `${name}(${mnemonic}, word${usesAddress ? ", address" : ""})`;
}

/** A printer that takes the first preferred alias, or else the encoding's own text. */
export function declareChoice(
  encoding: Encoding,
  plain: Printer,
  preferences: readonly Preference[],
  pool: Pool,
): string {
  const lines: string[] = [];
  for (const { printer, test } of preferences) {
    const result = `return ${call(printer, JSON.stringify(printer.mnemonic))};`;
    lines.push(test === true ? result : `if (${test}) ${result}`);
    if (test === true) break;
  }
  if (!preferences.some(({ test }) => test === true))
    lines.push(`return ${call(plain, "mnemonic")};`);
  const body = lines.join("\n");
  const usesAddress = body.includes(", address)");
  return pool.declare(
    `prefer_${encoding.name}`,
    (name) => `${signature(name, usesAddress)} {\n${body}\n}`,
  );
}
