import type { Module } from "../emit/module.js";
import type { Encoding, Field } from "../model/spec.js";
import { freeFields } from "./fields.js";
import type { NumberedEncoding } from "./numbering.js";
import { hex } from "./patterns.js";
import { propertyKey, quote, SharedConstants } from "./source-text.js";

export function decodeModules(encodings: readonly NumberedEncoding[]): Module[] {
  return [formsModule(encodings), decodeModule];
}

export function mnemonicOf({ mnemonic }: Encoding): string {
  return mnemonic.toLowerCase();
}

function formsModule(encodings: readonly NumberedEncoding[]): Module {
  const featureLists = new SharedConstants();
  const readers = new SharedConstants();

  const rows = encodings.map(({ encoding }) => {
    const features = [...new Set(encoding.features.flat())];
    const fields = freeFields(encoding.diagram);
    const { mask, value } = encoding.diagram.shouldBe;
    const cells = [
      quote(mnemonicOf(encoding)),
      featureLists.nameOf(
        `Object.freeze([${features.map((name) => quote(name)).join(", ")}])`,
        ["needs", ...features.map((name) => name.replace(/^FEAT_/, ""))]
          .join("_")
          .replace(/^needs$/, "base"),
        "Features",
      ),
      readers.nameOf(
        readerOf(fields),
        ["read", ...fields.map(({ name }) => name)].join("_"),
        "Read",
      ),
      ...(mask === 0 ? [] : [hex(mask), hex(value)]),
    ];
    return `[${cells.join(", ")}]`;
  });

  return {
    path: "tables/forms",
    imports: ["Features", "Form", "Read"].map((name) => ({
      name,
      from: "runtime/decoding",
      typeOnly: true,
    })),
    statements: [
      featureLists.statements.join("\n"),
      readers.statements.join("\n"),
      `/** What \`decode\` needs of each encoding, by index. */
      export const forms: readonly Form[] = [${rows.join(", ")}];`,
    ],
  };
}

function readerOf(fields: readonly Field[]): string {
  const properties = fields.map((field) => `${propertyKey(field.name)}: ${valueOf(field)}`);
  return `(${fields.length === 0 ? "" : "word"}) => ({ ${properties.join(", ")} })`;
}

function valueOf({ low, width }: Field): string {
  if (low + width === 32) return `word >>> ${low}`;
  const mask = 2 ** width - 1;
  const literal = width > 6 ? `0x${mask.toString(16)}` : mask;
  return low === 0 ? `word & ${literal}` : `(word >> ${low}) & ${literal}`;
}

const decodeModule: Module = {
  path: "decode",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "Instruction", from: "instructions", typeOnly: true },
    { name: "AnyInstruction", from: "runtime/decoding", typeOnly: true },
    { name: "Decoded", from: "runtime/decoding" },
    { name: "Operand", from: "runtime/text-operands", typeOnly: true },
    { name: "forms", from: "tables/forms" },
    { name: "names", from: "tables/names" },
    { name: "operandsOf", from: "text/operands" },
  ],
  statements: [
    `class DecodedInstruction extends Decoded {
      get operands(): readonly Operand[] {
        return operandsOf(this.word);
      }
    }`,
    `/**
     * A word's encoding with its fields, or \`undefined\` where \`identify\` gives that.
     * Test \`encoding\` to get the type of \`fields\`.
     */
    export function decode(word: number): Instruction | undefined {
      const index = encodingIndex(word);
      if (index < 0) return undefined;
      return new DecodedInstruction(word | 0, names[index], forms[index]) as AnyInstruction as Instruction;
    }`,
  ],
};
