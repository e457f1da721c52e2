import type { Module } from "../common/module.js";
import { mnemonicParts, possibleMnemonics } from "../common/mnemonic.js";
import type { Encoding } from "../../model/spec.js";
import { identifier } from "../common/names.js";
import { docComment, propertyKey, quote } from "../common/source-text.js";
import { mnemonicOf } from "./decode-module.js";
import { fieldsType, unionTypes } from "./union-types.js";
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
      ...unionTypes(encodings),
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
  // An editor shows the first comment on the type, and the second on a narrowed value's fields.
  return `${summary}
    export interface ${interfaceName(name)} extends AnyInstruction {
      readonly encoding: ${quote(name)};
      ${mnemonicMembers(encoding)}
      ${summary}
      readonly fields: ${fieldsType(encoding)};
    }`;
}
