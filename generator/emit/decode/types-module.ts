import type { Module } from "../common/module.js";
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
    imports: [{ name: "AnyInstruction", from: "runtime/isa/decoding", typeOnly: true }],
    statements: [
      `/** The name of an encoding, as the spec gives it. */
      export type EncodingName = keyof Instructions;`,
      `/** What \`decode\` gives: a union discriminated on \`encoding\`. */
      export type Instruction = Instructions[EncodingName];`,
      `/** The fields of an encoding, as \`decode\` gives them and \`encode\` takes them. */
      export type FieldsOf<Name extends EncodingName> = Instructions[Name]["fields"];`,
      `/** The decoded form of each encoding, by name. */
      export interface Instructions {\n${members.join("\n")}\n}`,
      ...encodings.map(interfaceOf),
    ],
  };
}

/** The suffix keeps any name clear of this module's own types. */
function interfaceName(encoding: string): string {
  return identifier(`${encoding}_Decoded`);
}

function interfaceOf({ page, encoding }: NumberedEncoding): string {
  const { name, diagram, syntax } = encoding;
  const heading = [page.title, page.summary].filter((text) => text !== "").join(": ");
  const title = heading.replace(/\.$/, "").replace(/[\\`*<[@]/g, "\\$&");
  const summary = docComment(`${title}. \`${syntax.template.replaceAll("`", "'")}\``);
  const fields = freeFields(diagram).map((field) => `${propertyKey(field.name)}: number`);
  if (diagram.shouldBe.mask !== 0) fields.push("flippedBits?: number");
  const fieldsType = fields.length === 0 ? "Record<string, never>" : `{ ${fields.join("; ")} }`;
  // An editor shows the first comment on the type, and the second on a narrowed value's fields.
  return `${summary}
    export interface ${interfaceName(name)} extends AnyInstruction {
      readonly encoding: ${quote(name)};
      readonly mnemonic: ${quote(mnemonicOf(encoding))};
      ${summary}
      readonly fields: ${fieldsType};
    }`;
}
