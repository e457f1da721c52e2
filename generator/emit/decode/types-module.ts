import type { Module } from "../common/module.js";
import { mnemonicParts, possibleMnemonics } from "../common/mnemonic.js";
import type { Encoding } from "../../model/spec.js";
import { identifier } from "../common/names.js";
import { docComment, propertyKey, quote } from "../common/source-text.js";
import { mnemonicOf } from "./decode-module.js";
import { freeFields } from "../../model/fields.js";
import type { NumberedEncoding } from "../common/numbering.js";

/** One interface an encoding. They hold no code, so they cost a program nothing when it runs. */
export function typesModule(encodings: readonly NumberedEncoding[]): Module {
  const members = encodings.map(
    ({ encoding: { name } }) => `${propertyKey(name)}: ${interfaceName(name)};`,
  );
  return {
    path: "instructions",
    imports: [
      { name: "AnyInstruction", from: "runtime/isa/decoding", typeOnly: true },
      { name: "Condition", from: "runtime/isa/text-operands", typeOnly: true },
    ],
    statements: [
      `/** The name of an encoding, as the spec gives it. */
      export type EncodingName = keyof Instructions;`,
      `/** Any instruction: a union discriminated on \`encoding\`, with one member for each. */
      export type Instruction = Instructions[EncodingName];`,
      ...decodedType(encodings),
      `/** The fields of an encoding, as \`decode\` gives them and \`encode\` takes them. */
      export type FieldsOf<Name extends EncodingName> = Instructions[Name]["fields"];`,
      `/** The decoded form of each encoding, by name. */
      export interface Instructions {\n${members.join("\n")}\n}`,
      ...encodings.map(interfaceOf),
    ],
  };
}

/** TypeScript refuses to join or infer a union of over 1,000 object types (TS2590). */
const mostMembers = 900;

/**
 * To pass `decode(word)` as an `Instruction`, TypeScript compares each group with every encoding, and
 * gives up after about this many pairs. An encoding that stands alone it looks up by name.
 */
const mostPairs = 400_000;

/** With more members than this, `a ?? b` may fail in its turn. */
const mostAfterSplitting = 400;

/** Splits the last groups into their encodings, where that is enough. */
function withFewerGroups(groups: readonly string[][]): readonly string[][] {
  const kept = Math.floor(mostPairs / groups.flat().length);
  const alone = groups
    .slice(kept)
    .flat()
    .map((name) => [name]);
  return kept + alone.length <= mostAfterSplitting ? [...groups.slice(0, kept), ...alone] : groups;
}

function decodedType(encodings: readonly NumberedEncoding[]): string[] {
  const comment = `/** What \`decode\` gives: the values of \`Instruction\`, in a form that TypeScript can join with others. */`;
  if (encodings.length <= mostMembers) return [`${comment}\nexport type Decoded = Instruction;`];
  const byFields = new Map<string, string[]>();
  for (const { encoding } of encodings) {
    const key = fieldMembers(encoding).sort().join();
    if (!byFields.has(key)) byFields.set(key, []);
    byFields.get(key)!.push(encoding.name);
  }
  // The right side of `a ?? b` is expanded to every encoding. TypeScript accepts that only if most
  // of them soon meet their own group, so the largest come first.
  const all = withFewerGroups([...byFields.values()].sort((a, b) => b.length - a.length));
  const groups = [...all.slice(0, mostMembers), all.slice(mostMembers).flat()];
  const members = groups
    .filter((names) => names.length > 0)
    .map((names) => `Alike<${names.map(quote).join(" | ")}>`);
  return [
    `/**
     * Encodings with the same fields, as one member of a union. \`NoInfer\` keeps them from being
     * counted one by one, but not from being narrowed. The first part tells two members apart quickly.
     */
    type Alike<Name extends EncodingName> = { readonly encoding: Name } & NoInfer<Instructions[Name]>;`,
    `${comment}\nexport type Decoded = ${members.join(" | ")};`,
  ];
}

function fieldMembers({ diagram }: Encoding): string[] {
  const fields = freeFields(diagram).map((field) => `${propertyKey(field.name)}: number`);
  return diagram.shouldBe.mask === 0 ? fields : [...fields, "flippedBits?: number"];
}

/** The suffix keeps any name clear of this module's own types. */
function interfaceName(encoding: string): string {
  return identifier(`${encoding}_Decoded`);
}

function mnemonicMembers(encoding: Encoding): string {
  const parts = mnemonicParts(encoding.syntax);
  const possible = parts
    ? possibleMnemonics(encoding.syntax, parts.mnemonic)
    : [mnemonicOf(encoding)];
  const mnemonic = `readonly mnemonic: ${possible?.map(quote).join(" | ") ?? "string"};`;
  return parts?.condition ? `${mnemonic} readonly condition: Condition;` : mnemonic;
}

function interfaceOf({ page, encoding }: NumberedEncoding): string {
  const { name, syntax } = encoding;
  const heading = [page.title, page.summary].filter((text) => text !== "").join(": ");
  const title = heading.replace(/\.$/, "").replace(/[\\`*<[@]/g, "\\$&");
  const summary = docComment(`${title}. \`${syntax.template.replaceAll("`", "'")}\``);
  const fields = fieldMembers(encoding);
  const fieldsType = fields.length === 0 ? "Record<string, never>" : `{ ${fields.join("; ")} }`;
  // An editor shows the first comment on the type, and the second on a narrowed value's fields.
  return `${summary}
    export interface ${interfaceName(name)} extends AnyInstruction {
      readonly encoding: ${quote(name)};
      ${mnemonicMembers(encoding)}
      ${summary}
      readonly fields: ${fieldsType};
    }`;
}
