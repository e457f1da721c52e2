import type { Module } from "../common/module.js";
import { propertyKey, quote } from "../common/source-text.js";
import type { Encoding, Field } from "../../model/spec.js";
import { freeFields } from "../../model/fields.js";
import type { NumberedEncoding } from "../common/numbering.js";
import { hex } from "../../model/patterns.js";
import { SharedConstants } from "./shared-constants.js";
import { hasTwoUnions } from "./union-types.js";

export function decodeModules(encodings: readonly NumberedEncoding[]): Module[] {
  return [formsModule(encodings), decodeModule(hasTwoUnions(encodings))];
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
    return `form(${cells.join(", ")})`;
  });

  return {
    path: "tables/forms",
    imports: ["form", "Features", "Form", "Read"].map((name) => ({
      name,
      from: "runtime/isa/decoding",
      typeOnly: name !== "form",
    })),
    statements: [
      featureLists.statements.join("\n"),
      readers.statements.join("\n"),
      `/** What \`decode\` needs of each encoding, by index. */
      export const forms: () => readonly Form[] = () => [${rows.join(", ")}];`,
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

const decodeModule = (isGeneric: boolean): Module => ({
  path: "decode",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: isGeneric ? "DecodedFor" : "Decoded", from: "instructions", typeOnly: true },
    { name: "AnyInstruction", from: "runtime/isa/decoding", typeOnly: true },
    { name: "Features", from: "runtime/isa/decoding", typeOnly: true },
    { name: "toJsonValue", from: "runtime/isa/decoding" },
    { name: "decodingRows", from: "runtime/isa/decoding-rows" },
    { name: "DecodingRow", from: "runtime/isa/decoding-rows", typeOnly: true },
    { name: "OperandTables", from: "runtime/isa/spellings", typeOnly: true },
    { name: "readOperands", from: "runtime/isa/spellings" },
    { name: "Condition", from: "runtime/isa/text-operands", typeOnly: true },
    { name: "Operand", from: "runtime/isa/text-operands", typeOnly: true },
    { name: "forms", from: "tables/forms" },
    { name: "names", from: "tables/names" },
    { name: "varyingMnemonics", from: "text/mnemonics" },
    { name: "operandTables", from: "text/operands" },
  ],
  statements: [
    `// These are made when they are first needed, which keeps importing the package quick.
    let rows: readonly DecodingRow[] | undefined;
    let operands: OperandTables | undefined;`,
    `class DecodedWord implements AnyInstruction {
      // Only declared, because setting each property twice would slow decoding.
      declare readonly encoding: string;
      declare readonly word: number;
      declare readonly mnemonic: string;
      declare readonly condition: Condition | undefined;
      declare readonly features: Features;
      declare readonly unpredictable: boolean;
      declare readonly fields: Record<string, number>;

      constructor(word: number, row: DecodingRow) {
        this.encoding = row.name;
        this.word = word >>> 0;
        this.mnemonic = row.mnemonic;
        this.condition = undefined;
        this.features = row.features;
        this.unpredictable = false;
        this.fields = row.read(word, this);
      }

      get operands(): readonly Operand[] {
        return readOperands((operands ??= operandTables()), encodingIndex(this.word), this.word);
      }

      toJSON(): object {
        return toJsonValue(this);
      }
    }`,
    `/**
     * A word's encoding with its fields, or \`undefined\` where \`identify\` gives that.
     * Test \`encoding\` to get the type of \`fields\`.
     */
    export function decode${isGeneric ? "<Wanted = never>" : ""}(word: number): ${isGeneric ? "DecodedFor<Wanted>" : "Decoded"} | undefined {
      const index = encodingIndex(word);
      if (index < 0) return undefined;
      rows ??= decodingRows(names, forms(), varyingMnemonics);
      return new DecodedWord(word | 0, rows[index]) as never;
    }`,
  ],
});
